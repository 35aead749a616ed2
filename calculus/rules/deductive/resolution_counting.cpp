/// Resolution between a lower and an upper bound on the same successors. (Koopmann and Schmidt, Count and Forget, IJCAR
/// 2014, treat any two fillers.)
///
///      C ⊔ ≥n r.F    E ⊔ ≤m r.F
///     ──────────────────────────    n > m, and the name is in F under no restriction
///               C ⊔ E
///
/// That is all that the two say together. Each successor can be put in F, or outside it, or either way. The conclusions
/// about each restriction alone say that at most m must be in F, and that at least n can. So any number between will
/// do, and no successor needs the definers of both. If the name resolves between a ≤m and any other restriction but a
/// universal, the step is given up (resolution_combination.cpp).
#include <algorithm>

#include "calculus/rules/deductive/resolution_rules.hpp"

namespace elide {

void ResolutionRules::resolve_counts() {
  for (const auto& [upper, at_most] : form_.boxes) {
    if (terms_.kind(at_most.literal) != Kind::AllBut) continue;
    workspace_.meter.spend(std::ssize(form_.boxes));
    for (const auto& [lower, at_least] : form_.boxes) {
      if (are_opposite_counts(lower, upper) && terms_.count(at_least.literal) >= terms_.count(at_most.literal)) {
        add_lemma({.literals = {at_least.literal, at_most.literal}});
      }
    }
  }
}

/// Are these the definers of ≥n r.F and ≤m r.F?
bool ResolutionRules::are_opposite_counts(Concept lower, Concept upper) const {
  const DefinerForm::Box& at_least = form_.boxes.at(lower);
  const DefinerForm::Box& at_most = form_.boxes.at(upper);
  const auto hides_the_name = [&](Concept part) { return terms_.has_role(part) && has_name(part); };
  return terms_.kind(at_most.literal) == Kind::AllBut && !is_negation(terms_.kind(at_least.literal)) &&
         at_least.role == at_most.role && at_least.filler == negate(at_most.filler) &&
         !any_subterm(terms_, at_least.filler, hides_the_name);
}

bool ResolutionRules::has_opposite_counts(const Literals& definers) const {
  return std::ranges::any_of(definers, [&](Concept upper) {
    return terms_.kind(form_.boxes.at(upper).literal) == Kind::AllBut &&
           std::ranges::any_of(definers, [&](Concept lower) { return are_opposite_counts(lower, upper); });
  });
}

}  // namespace elide
