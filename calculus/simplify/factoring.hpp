/// Writes only once what the operands of a junction share, at any depth.
///
///      (P ⊓ Q) ⊔ (P ⊓ R)        ∃r.C ⊔ ∃r.D
///      ─────────────────        ───────────        and dually for ⊓
///         P ⊓ (Q ⊔ R)           ∃r.(C ⊔ D)
///
/// Both hold in every interpretation. They bring in no constructor that the term lacks, and change no polarity.
#pragma once

#include <unordered_map>
#include <vector>

#include "calculus/logic/terms.hpp"
#include "calculus/state/budget.hpp"

namespace elide {

class Factorer {
 public:
  Factorer(Terms& terms, WorkMeter& meter) : terms_(terms), meter_(meter) {}

  /// An equivalent term that is no larger.
  Concept factor(Concept term);

 private:
  Concept join_existentials(Concept disjunction);
  Concept pull_out_conjuncts(Concept disjunction);
  Concept with_common_part(std::span<const Concept> disjuncts);

  Terms& terms_;
  WorkMeter& meter_;
  std::unordered_map<Concept, Concept> memo_;
};

}  // namespace elide
