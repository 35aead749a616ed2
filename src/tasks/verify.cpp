#include "src/tasks/verify.hpp"

#include "src/reasoning/entailment.hpp"

namespace elide {
namespace {

/// With more kept classes, each is not tried against each other one.
constexpr std::size_t most_class_pairs = 250'000;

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

class Verifier {
 public:
  Verifier(Ontology& host, const Contents& original, const Contents& result, const ReasoningOptions& options)
      : expressions_(host.expressions),
        before_(expressions_, logical_axioms(expressions_, original.axioms), options),
        after_(expressions_, logical_axioms(expressions_, result.axioms), options),
        has_konclude_(options.reasoner == ReasonerId::Konclude) {}

  void check_axioms(const Contents& result, const IdSet<Symbol>& helpers) {
    std::vector<Axiom> asked;
    std::vector<Expr> goals;
    for (const Axiom& axiom : result.axioms) {
      if (!is_logical_axiom(expressions_.construct(axiom.expr))) continue;
      asked.push_back(axiom);
      goals.push_back(axiom.expr);
    }
    found.axioms = asked.size();
    const std::vector<Answer> answers = before_.ask(goals);
    for (std::size_t at = 0; at < asked.size(); ++at) {
      if (answers[at] == Answer::Yes) continue;
      (expressions_.mentions(goals[at], helpers) ? found.with_helpers
       : answers[at] == Answer::No               ? found.not_entailed
                                                 : found.undecided)
          .push_back(asked[at]);
    }
  }

  void check_hierarchy(std::vector<Symbol> classes) {
    found.classes = classes.size();
    classes.insert(classes.begin(), Symbols::thing);
    const IdSet<Symbol> kept(classes);
    std::vector<Symbol> open;
    for (const Symbol name : classes) {
      const std::vector<Symbol> had = above(before_, name, kept);
      const bool is_known = is_complete_;
      const std::vector<Symbol> has_now = above(after_, name, kept);
      std::vector<Symbol> different;
      std::ranges::set_symmetric_difference(had, has_now, std::back_inserter(different));
      for (const Symbol super : different) doubts_.push_back(inclusion(name, super));
      if (!is_known) open.push_back(name);
    }
    // Soundness covers what the result has beyond the original, so only what the original may have is open.
    const bool can_try_all = has_konclude_ && open.size() * classes.size() <= most_class_pairs;
    if (!can_try_all) found.unplaced = open;
    classes.front() = Symbols::nothing;
    for (const Symbol name : std::span(open).first(can_try_all ? open.size() : 0)) {
      for (const Symbol super : classes) doubts_.push_back(inclusion(name, super));
    }
    settle_doubts();
    found.stopped = before_.stopped() ? before_.stopped() : after_.stopped();
  }

  Verification found;

 private:
  Expr inclusion(Symbol sub, Symbol super) {
    return expressions_.make(Construct::SubClassOf, {expressions_.entity(sub), expressions_.entity(super)});
  }

  std::vector<Symbol> above(Entailment& side, Symbol name, const IdSet<Symbol>& kept) {
    Reasoner::Superclasses supers = side.superclasses(name);
    is_complete_ = supers.is_complete;
    if (supers.is_unsatisfiable) return {Symbols::nothing};
    std::erase_if(supers.names, [&](Symbol super) { return super == name || !kept.contains(super); });
    std::ranges::sort(supers.names);
    return supers.names;
  }

  void settle_doubts() {
    sort_unique(doubts_);
    const std::vector<Answer> had = before_.ask(doubts_);
    const std::vector<Answer> has_now = after_.ask(doubts_);
    const bool is_explained = !found.not_entailed.empty();
    for (std::size_t at = 0; at < doubts_.size(); ++at) {
      if (had[at] == Answer::Yes && has_now[at] == Answer::No) {
        found.lost.push_back(doubts_[at]);
      } else if (had[at] == Answer::No && has_now[at] == Answer::Yes) {
        if (!is_explained) found.not_entailed.push_back({doubts_[at]});
      } else if (had[at] != Answer::No && has_now[at] != Answer::Yes) {
        found.unplaced.push_back(expressions_.symbol(expressions_.arguments(doubts_[at])[0]));
      }
    }
    sort_unique(found.unplaced);
    expressions_.sort(found.lost);
  }

  Expressions& expressions_;
  Entailment before_;
  Entailment after_;
  bool has_konclude_;
  bool is_complete_ = true;  ///< The last answer of above() was.
  std::vector<Expr> doubts_;
};

}  // namespace

Answer Verification::passes() const {
  if (!not_entailed.empty() || !lost.empty() || !still_there.empty()) return Answer::No;
  return undecided.empty() && with_helpers.empty() && unplaced.empty() ? Answer::Yes : Answer::Unknown;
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
                    const std::optional<std::vector<Symbol>>& forgotten, const ReasoningOptions& options) {
  const Symbols& symbols = host.expressions.symbols;
  Verifier verifier(host, original, result, options);
  if (forgotten) verifier.found.still_there = those_in(host.expressions, result, *forgotten);
  verifier.check_axioms(result, IdSet<Symbol>(new_names(host, original, result)));

  const IdSet<Symbol> in_result(host.signature_of(result));
  const IdSet<Symbol> listed(forgotten.value_or(std::vector<Symbol>{}));
  std::vector<Symbol> kept = host.signature_of(original);
  std::erase_if(kept, [&](Symbol name) {
    return Symbols::is_built_in(name) || symbols.kind(name) != EntityKind::Class ||
           (!in_result.contains(name) && (!forgotten || listed.contains(name)));
  });
  verifier.check_hierarchy(std::move(kept));
  return std::move(verifier.found);
}

}  // namespace elide
