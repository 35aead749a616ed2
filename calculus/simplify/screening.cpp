#include "calculus/simplify/screening.hpp"

#include "calculus/logic/parallel.hpp"
#include "calculus/reasoner/structural_prover.hpp"

namespace elide {
namespace {

/// The provers of one thread.
class Screen {
 public:
  Screen(Workspace& shared, SearchMode mode) : shared_(shared), mode_(mode) {}

  /// Puts none for each clause that is needed.
  void sift(std::span<ClauseId> ids) {
    const bool is_structural = mode_ == SearchMode::Quick && shared_.is_in_el();
    if (is_structural) structural_.start_afresh();
    for (ClauseId& id : ids) {
      const Clause clause = shared_.derivation.clause(id);
      if (clause.is_about_roles()) continue;
      const std::array counterexample{negate(clause.body)};
      if (!(is_structural ? structural_.may_refute(counterexample, id) : tableau_.refutes(counterexample, mode_, id))) {
        id = none<ClauseId>;
      }
    }
  }

  [[nodiscard]] std::int64_t work() const { return meter_.work(); }

 private:
  Workspace& shared_;
  SearchMode mode_;
  WorkMeter meter_;
  Tableau tableau_{shared_.terms, shared_.clauses, shared_.hierarchy, meter_, shared_.tuning};
  StructuralProver structural_{shared_.terms, shared_.clauses, shared_.hierarchy, meter_, shared_.tuning};
};

}  // namespace

std::vector<ClauseId> suspects_among(Workspace& workspace, std::span<const ClauseId> ids, SearchMode mode) {
  if (workspace.is_in_el()) workspace.clauses.conditions();
  workspace.clauses.settle();
  workspace.hierarchy->settle();
  const std::size_t length = workspace.tuning.parallel_piece;
  std::vector<std::unique_ptr<Screen>> screens(workspace.threads);
  std::vector<ClauseId> suspects(ids.begin(), ids.end());
  in_parallel(workspace.threads, (ids.size() + length - 1) / length, [&](unsigned thread, std::size_t piece) {
    if (thread == 0) workspace.meter.check_now();
    if (!screens[thread]) screens[thread] = std::make_unique<Screen>(workspace, mode);
    screens[thread]->sift(std::span(suspects).subspan(piece * length, std::min(length, ids.size() - piece * length)));
  });
  std::int64_t work = 0;
  for (const std::unique_ptr<Screen>& screen : screens) work += screen ? screen->work() : 0;
  workspace.meter.spend(work);
  std::erase(suspects, none<ClauseId>);
  return suspects;
}

}  // namespace elide
