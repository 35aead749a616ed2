#include "src/tasks/verify.hpp"

#include "src/tasks/audit.hpp"

namespace elide {
namespace {

void note_iris(const Expressions& expressions, Expr expr, IdSet<Text>& iris, IdSet<Symbol>& entities) {
  if (expressions.construct(expr) == Construct::Iri) iris.insert(expressions.text_id(expr));
  if (expressions.is_entity(expr)) entities.insert(expressions.symbol(expr));
  for (const Expr child : expressions.children(expr)) note_iris(expressions, child, iris, entities);
}

/// An IRI in an annotation counts, unless an entity of another kind has it too.
std::vector<Symbol> those_in(const Expressions& expressions, const Contents& result, std::vector<Symbol> names) {
  IdSet<Text> iris;
  IdSet<Symbol> entities;
  for (const Axiom& axiom : result.axioms) note_iris(expressions, axiom.expr, iris, entities);
  for (const Expr annotation : result.annotations) note_iris(expressions, annotation, iris, entities);
  const Symbols& symbols = expressions.symbols;
  std::erase_if(names, [&](Symbol name) {
    return !entities.contains(name) && (!iris.contains(symbols.iri_text(name)) ||
                                        std::ranges::any_of(symbols.named(symbols.iri(name)),
                                                            [&](Symbol other) { return entities.contains(other); }));
  });
  return names;
}

void check_axioms(Audit& audit, const Contents& result, const IdSet<Symbol>& helpers, Verification& found) {
  std::vector<Axiom> asked;
  std::vector<Expr> goals;
  for (const Axiom& axiom : result.axioms) {
    if (!is_logical_axiom(audit.expressions.construct(axiom.expr))) continue;
    asked.push_back(axiom);
    goals.push_back(axiom.expr);
  }
  found.axioms = asked.size();
  const std::vector<Answer> answers = audit.original.ask(goals);
  for (std::size_t at = 0; at < asked.size(); ++at) {
    if (answers[at] == Answer::Yes) continue;
    if (audit.expressions.mentions(goals[at], helpers)) {
      found.with_helpers.push_back(asked[at]);
    } else {
      (answers[at] == Answer::No ? found.not_entailed : found.undecided).push_back(asked[at]);
    }
  }
}

/// The names of the original that the result speaks for. An individual with the IRI of a forgotten name goes with it.
std::vector<Symbol> kept_names_of(const Ontology& host, const Contents& original, const Contents& result,
                                  const std::optional<std::vector<Symbol>>& forgotten) {
  const Symbols& symbols = host.expressions.symbols;
  const IdSet<Symbol> in_result(host.signature_of(result));
  IdSet<Symbol> listed;
  IdSet<Text> listed_iris;
  for (const Symbol name : forgotten.value_or(std::vector<Symbol>{})) {
    listed.insert(name);
    listed_iris.insert(symbols.iri_text(name));
  }
  std::vector<Symbol> kept = host.signature_of(original);
  std::erase_if(kept, [&](Symbol name) {
    if (Symbols::is_built_in(name)) return true;
    if (in_result.contains(name)) return false;
    if (!forgotten || listed.contains(name)) return true;
    return symbols.kind(name) == EntityKind::NamedIndividual && listed_iris.contains(symbols.iri_text(name));
  });
  return kept;
}

std::vector<Symbol> of_kind(const Symbols& symbols, std::vector<Symbol> names, EntityKind kind) {
  std::erase_if(names, [&](Symbol name) { return symbols.kind(name) != kind; });
  return names;
}

/// Then it has every consequence over the kept names, whatever the reasoner can tell.
bool states_the_module(const Audit& audit, std::span<const Symbol> kept) {
  return std::ranges::all_of(module_of(audit.expressions, audit.original.axioms(), kept),
                             [&](Expr axiom) { return audit.result.states(axiom); });
}

/// What the result has beyond the original shows in its axioms, unless those could not be checked.
void note_surplus(Audit& audit, Verification& found) {
  if (!found.not_entailed.empty() || (found.with_helpers.empty() && found.undecided.empty())) return;
  const std::vector<Answer> answers = audit.original.ask(audit.new_inclusions);
  for (std::size_t at = 0; at < answers.size(); ++at) {
    if (answers[at] == Answer::No) found.not_entailed.push_back({audit.new_inclusions[at]});
  }
}

void compare_consequences(Audit& audit, const std::vector<Symbol>& kept, Verification& found) {
  const Answer was_consistent = audit.original.is_consistent();
  const Answer is_consistent = audit.result.is_consistent();
  if (is_consistent == Answer::No) {
    audit.new_inclusions.push_back(audit.inclusion(Symbols::thing, Symbols::nothing));
    note_surplus(audit, found);
    return;
  }
  if (was_consistent == Answer::No) {
    found.keeps_consistency = opposite(is_consistent);
    return;
  }
  found.keeps_consistency = was_consistent;

  const Symbols& symbols = audit.expressions.symbols;
  found.hierarchy = audit.compare_hierarchy(of_kind(symbols, kept, EntityKind::Class));
  note_surplus(audit, found);
  found.links = compare_links(audit, of_kind(symbols, kept, EntityKind::ObjectProperty));
  if (found.promise == Promise::Consequences) {
    found.disjointness = compare_disjointness(audit);
    found.types = compare_types(audit, of_kind(symbols, kept, EntityKind::NamedIndividual));
  }
}

}  // namespace

bool Verification::has_open_questions() const {
  return !undecided.empty() || keeps_consistency == Answer::Unknown || !hierarchy.unchecked.empty() ||
         !links.unchecked.empty() || !disjointness.unchecked.empty() || !types.unchecked.empty();
}

Answer Verification::passes() const {
  const bool has_lost = keeps_consistency == Answer::No || !hierarchy.lost.empty() || !links.lost.empty() ||
                        !disjointness.lost.empty() || !types.lost.empty();
  if (has_lost || !not_entailed.empty() || !still_there.empty()) return Answer::No;
  return has_open_questions() || !with_helpers.empty() ? Answer::Unknown : Answer::Yes;
}

std::vector<Symbol> new_names(const Ontology& host, const Contents& original, const Contents& result) {
  const IdSet<Symbol> known(host.signature_of(original));
  const Symbols& symbols = host.expressions.symbols;
  std::vector<Symbol> names = host.signature_of(result);
  std::erase_if(names,
                [&](Symbol name) { return known.contains(name) || vocabulary::built_in_kind(symbols.iri(name)); });
  return names;
}

Verification verify(Ontology& host, const Contents& original, const Contents& result,
                    const std::optional<std::vector<Symbol>>& forgotten, Promise promise,
                    const ReasoningOptions& options) {
  const Symbols& symbols = host.expressions.symbols;
  Audit audit(host.expressions, original, result, options);
  Verification found{.promise = promise};
  if (forgotten) found.still_there = those_in(host.expressions, result, *forgotten);
  check_axioms(audit, result, IdSet<Symbol>(new_names(host, original, result)), found);

  const std::vector<Symbol> kept = kept_names_of(host, original, result, forgotten);
  found.classes = of_kind(symbols, kept, EntityKind::Class).size();
  found.individuals = of_kind(symbols, kept, EntityKind::NamedIndividual).size();
  const bool is_sound = found.with_helpers.empty() && found.undecided.empty();
  if (promise != Promise::Sound && !(is_sound && states_the_module(audit, kept))) {
    compare_consequences(audit, kept, found);
  }
  found.work = audit.original.work() + audit.result.work();
  found.is_out_of_work = audit.ran_out_of_work();
  found.stopped = audit.original.stopped() ? audit.original.stopped() : audit.result.stopped();
  found.failure = audit.original.failure().empty() ? audit.result.failure() : audit.original.failure();
  return found;
}

}  // namespace elide
