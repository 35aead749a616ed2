/// Drops the parts of a clause that a reasoner shows to be needless where they stand.
///
///      K ⊓ C ⊑ D  follows from the other clauses
///      ─────────────────────────────────────────     where K holds, and dually for ⊔
///               C ⊓ D  becomes  C
///
/// K is the context: what is known of every element at which the value of the part matters. An operand of ⊓ matters
/// only where the other operands hold, one of ⊔ only where they fail, and the filler of a restriction on r only in
/// ∃r⁻.K. As ∃r.(C ⊔ D) is ∃r.C ⊔ ∃r.D, its D matters only in ∃r⁻.(K ⊓ ∀r.¬C). So for a transitive r,
/// ∃r.(C ⊔ ∃r.C) becomes ∃r.C. Also ∃r.∃r.C becomes ∃r.C if r is transitive and K ⊓ ∃r.C ⊑ ∃r.∃r.C follows.
///
/// The parts are changed one at a time, each in the context of the others as they are then. So the new clause holds of
/// the same elements as the old one, in every model of the other clauses.
#pragma once

#include <functional>
#include <vector>

#include "calculus/state/workspace.hpp"

namespace elide {

class ContextPruner {
 public:
  /// True only if clauses that stay leave no element in all of the terms.
  using Refuter = std::function<bool(std::span<const Concept>)>;

  /// It asks no more questions once it has done so much work.
  ContextPruner(Workspace& workspace, Refuter refutes, std::int64_t work)
      : workspace_(workspace),
        terms_(workspace.terms),
        refutes_(std::move(refutes)),
        end_(workspace.meter.work() + work) {}

  /// ⊤ if the clause follows.
  Concept prune_clause(Concept body);

 private:
  using Context = std::vector<Concept>;

  [[nodiscard]] bool is_spent() const { return workspace_.meter.work() > end_; }
  bool implies(Context context, Concept term);
  Concept prune(Concept term, const Context& context);
  Concept prune_conjunction(Concept conjunction, const Context& context);
  Concept prune_restriction(Concept restriction, const Context& context);
  Concept prune_alternatives(Concept existential, const Context& context);
  Context across(Role role, const Context& context);

  Workspace& workspace_;
  Terms& terms_;
  Refuter refutes_;
  std::int64_t end_;
};

}  // namespace elide
