/// The part of `verify` that looks for lost consequences: what its comparisons share, and that of the hierarchy.
///
/// Each comparison gets from the original a short list of the claims that could follow, and checks those. A claim is
/// lost only if the original was shown to entail it and the result was shown not to.
#pragma once

#include "calculus/logic/id_map.hpp"
#include "src/entailment/modular_reasoner.hpp"
#include "src/tasks/verify.hpp"

namespace elide {

class LossSearch {
 public:
  LossSearch(Expressions& store, const Contents& original_contents, const Contents& result_contents,
             const ReasoningOptions& options);

  /// Call it before the other comparisons, since it fills in `classes` and the superclasses that they use.
  Losses compare_hierarchy(std::vector<Symbol> kept_classes);

  /// Starts a comparison, with a budget of its own.
  void begin(std::size_t subjects);

  /// Checks a claim about a class or individual. True if the result is known to entail it.
  bool check(Expr claim, Symbol subject);
  void leave_unchecked(Symbol subject) { losses_.unchecked.push_back(subject); }

  /// Is the budget spent, or the run stopped? The caller then leaves the rest unchecked.
  bool must_stop();

  /// Where the list of claims is not complete, all claims are checked if there are only so many.
  [[nodiscard]] bool can_check_all(std::size_t claims) const;

  /// Asks again what is still open, on modules and of Konclude, and ends the comparison.
  Losses finish();

  Expr inclusion(Symbol sub, Symbol super);
  [[nodiscard]] bool ran_out_of_work() const { return ran_out_of_work_; }

  Expressions& expressions;
  ModularReasoner original;
  ModularReasoner result;

  /// owl:Thing and the kept classes, but for those that either side is known to make empty.
  std::vector<Symbol> classes;
  /// The other kept classes that are known to be above each of those, sorted.
  IdMap<Symbol, std::vector<Symbol>> above_in_original;
  IdMap<Symbol, std::vector<Symbol>> above_in_result;
  /// These follow from the result, and were not found in the original.
  std::vector<Expr> new_inclusions;

 private:
  struct OpenClaim {
    Expr claim;
    Symbol subject;
  };

  void settle(std::span<const OpenClaim> open_claims);
  [[nodiscard]] std::int64_t work() const { return original.work() + result.work(); }

  bool has_konclude_;
  std::int64_t base_budget_;
  Budget budget_{INT64_MAX};
  std::int64_t paid_up_to_ = 0;  ///< The work of both reasoners that has been charged to it.
  bool ran_out_of_work_ = false;
  Losses losses_;
  std::vector<OpenClaim> open_claims_;
};

/// A ⊑ ∃r.B, where A and B are kept classes or ⊤, and r is one of the roles.
Losses compare_links(LossSearch& search, std::span<const Symbol> roles);

/// A ⊓ B ⊑ ⊥, where A and B are kept classes.
Losses compare_disjointness(LossSearch& search);

/// A(a), where A is a kept class.
Losses compare_types(LossSearch& search, std::span<const Symbol> individuals);

}  // namespace elide
