#include "src/tasks/verify.hpp"

#include "calculus/logic/fixpoint_variables.hpp"
#include "src/tasks/loss_search.hpp"

namespace elide {
namespace {

void note_iris(const Expressions& expressions, Expr expr, IdSet<Text>& iris, IdSet<Symbol>& entities) {
  if (expressions.construct(expr) == Construct::Iri) iris.insert(expressions.text_id(expr));
  if (expressions.is_entity(expr)) entities.insert(expressions.symbol(expr));
  for (const Expr child : expressions.children(expr)) note_iris(expressions, child, iris, entities);
}

/// An IRI in an annotation counts, unless an entity of another kind has it too.
std::vector<Symbol> names_still_in(const Expressions& expressions, const Contents& result, std::vector<Symbol> names) {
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

void check_axioms(LossSearch& search, const Contents& result, const IdSet<Symbol>& helpers, Verification& found) {
  std::vector<Axiom> asked;
  std::vector<Expr> goals;
  for (const Axiom& axiom : result.axioms) {
    if (!is_logical_axiom(search.expressions.construct(axiom.expr))) continue;
    asked.push_back(axiom);
    goals.push_back(axiom.expr);
  }
  found.axioms = asked.size();
  const std::vector<Answer> answers = search.original.ask(goals);
  for (std::size_t at = 0; at < asked.size(); ++at) {
    if (answers[at] == Answer::Yes) continue;
    if (search.expressions.mentions(goals[at], helpers)) {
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
    if (Symbols::is_built_in(name) || binder_of(symbols, name)) return true;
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

/// A result that states the original's module for the kept names has every consequence over them, so that nothing
/// needs to be compared.
bool states_the_module(const LossSearch& search, std::span<const Symbol> kept) {
  return std::ranges::all_of(module_of(search.expressions, search.original.axioms(), kept),
                             [&](Expr axiom) { return search.result.states(axiom); });
}

/// What the result has beyond the original shows in its axioms, unless those could not be checked.
void check_new_inclusions(LossSearch& search, Verification& found) {
  if (!found.not_entailed.empty() || (found.with_helpers.empty() && found.undecided.empty())) return;
  const std::vector<Answer> answers = search.original.ask(search.new_inclusions);
  for (std::size_t at = 0; at < answers.size(); ++at) {
    if (answers[at] == Answer::No) found.not_entailed.push_back({search.new_inclusions[at]});
  }
}

void compare_consequences(LossSearch& search, const std::vector<Symbol>& kept, Verification& found) {
  const Answer was_consistent = search.original.is_consistent();
  const Answer is_consistent = search.result.is_consistent();
  if (is_consistent == Answer::No) {
    search.new_inclusions.push_back(search.inclusion(Symbols::thing, Symbols::nothing));
    check_new_inclusions(search, found);
    return;
  }
  if (was_consistent == Answer::No) {
    found.keeps_consistency = opposite(is_consistent);
    return;
  }
  found.keeps_consistency = was_consistent;

  const Symbols& symbols = search.expressions.symbols;
  found.hierarchy = search.compare_hierarchy(of_kind(symbols, kept, EntityKind::Class));
  check_new_inclusions(search, found);
  found.links = compare_links(search, of_kind(symbols, kept, EntityKind::ObjectProperty));
  if (found.promise == Promise::Consequences) {
    found.disjointness = compare_disjointness(search);
    found.types = compare_types(search, of_kind(symbols, kept, EntityKind::NamedIndividual));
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
  LossSearch search(host.expressions, original, result, options);
  Verification found{.promise = promise};
  if (forgotten) found.still_there = names_still_in(host.expressions, result, *forgotten);
  check_axioms(search, result, IdSet<Symbol>(new_names(host, original, result)), found);

  const std::vector<Symbol> kept = kept_names_of(host, original, result, forgotten);
  found.classes = of_kind(symbols, kept, EntityKind::Class).size();
  found.individuals = of_kind(symbols, kept, EntityKind::NamedIndividual).size();
  const bool is_sound = found.with_helpers.empty() && found.undecided.empty();
  if (promise != Promise::Sound && !(is_sound && states_the_module(search, kept))) {
    compare_consequences(search, kept, found);
  }
  found.work = search.original.work() + search.result.work();
  found.is_out_of_work = search.ran_out_of_work();
  found.stopped = search.original.stopped() ? search.original.stopped() : search.result.stopped();
  found.failure = search.original.failure().empty() ? search.result.failure() : search.original.failure();
  return found;
}

}  // namespace elide
