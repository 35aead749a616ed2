/// Resolution on a role: the combination rule for roles (Zhao and others, AAAI 2019, Fig. 2).
///
///      C ⊔ ∃r.D    E₁ ⊔ ∀r.F₁  …  Eₙ ⊔ ∀r.Fₙ
///     ───────────────────────────────────────    r is the name to forget, and D ⊓ F₁ ⊓ … ⊓ Fₙ is unsatisfiable
///               C ⊔ E₁ ⊔ … ⊔ Eₙ
///
/// The reasoner lists the minimal such sets under the whole ontology. Pairs would not be enough, and n may be 0. If r
/// is transitive, the successor is in ∀r.Fᵢ as well as in Fᵢ.
#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/rules/deductive/resolution_rules.hpp"

namespace elide {

void ResolutionRules::resolve_on_role() {
  std::map<Role, Literals> universals;
  for (const Concept pivot : form_.pivots) {
    if (terms_.kind(pivot) == Kind::All) universals[terms_.role(pivot)].push_back(pivot);
  }
  Literals given;
  for (const FlatClause& clause : form_.clauses) {
    if (clause.literals.size() == 1) given.push_back(clause.literals.front());
  }
  for (const Concept pivot : form_.pivots) {
    if (terms_.kind(pivot) != Kind::Some) continue;
    Literals known{terms_.filler(pivot)};  // D, and each F whose universal is a clause by itself.
    Literals open;
    Literals fillers;
    for (const Concept universal : universals[terms_.role(pivot)]) {
      const Concept filler =
          roles_.is_transitive ? terms_.both(terms_.filler(universal), universal) : terms_.filler(universal);
      (has(given, universal) ? known : fillers).push_back(filler);
      if (!has(given, universal)) open.push_back(universal);
    }
    const auto conflicts = workspace_.input_reasoner().conflicts(terms_.conjunction(known), fillers);
    if (!conflicts) {
      give_up(Reason::Undecided);
      continue;
    }
    for (const std::vector<std::size_t>& conflict : *conflicts) {
      Lemma lemma{{pivot}};
      for (const std::size_t place : conflict) lemma.literals.push_back(open[place]);
      add_lemma(std::move(lemma));
    }
  }
}

}  // namespace elide
