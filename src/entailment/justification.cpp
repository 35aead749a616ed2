#include "src/entailment/justification.hpp"

namespace elide {
namespace {

class Shrinker {
 public:
  Shrinker(Expressions& expressions, Expr goal, WorkMeter& meter, const Tuning& tuning)
      : expressions_(expressions), goal_(goal), meter_(meter), tuning_(tuning) {}

  Answer is_enough(std::span<const Expr> axioms) {
    const Answer found =
        AxiomReasoner(expressions_, axioms, meter_, tuning_, tuning_.justification_work).entails(goal_);
    if (found == Answer::Yes && (!fewest || axioms.size() < fewest->size()))
      fewest.emplace(axioms.begin(), axioms.end());
    return found;
  }

  /// After an unknown answer each axiom is tried again, now that few others are left.
  Justification shrink(std::span<const Expr> axioms) {
    Justification found{.axioms = needed(axioms, true), .is_minimal = true};
    for (std::size_t at = 0; has_doubted_ && at < found.axioms.size();) {
      std::vector<Expr> others = found.axioms;
      std::erase(others, found.axioms[at++]);
      const Answer without = is_enough(module_of(expressions_, others, symbols_in(expressions_, {&goal_, 1})));
      if (without == Answer::Unknown) found.is_minimal = false;
      if (without != Answer::Yes) continue;
      found = {.axioms = std::move(others), .is_minimal = true};
      at = 0;
    }
    return found;
  }

  std::optional<std::vector<Expr>> fewest;  ///< That were shown to be enough.

 private:
  /// Those of the candidates that are needed beside the axioms that are taken.
  std::vector<Expr> needed(std::span<const Expr> candidates, bool has_taken_more) {
    const Answer without = has_taken_more ? is_enough(taken_) : Answer::No;
    has_doubted_ = has_doubted_ || without == Answer::Unknown;
    if (without == Answer::Yes) return {};
    if (candidates.size() <= 1) return {candidates.begin(), candidates.end()};
    const std::span<const Expr> first = candidates.first(candidates.size() / 2);
    std::vector<Expr> found = needed_beside(first, candidates.subspan(first.size()));
    std::ranges::copy(needed_beside(found, first), std::back_inserter(found));
    return found;
  }

  std::vector<Expr> needed_beside(std::span<const Expr> more, std::span<const Expr> candidates) {
    taken_.insert(taken_.end(), more.begin(), more.end());
    std::vector<Expr> found = needed(candidates, !more.empty());
    taken_.resize(taken_.size() - more.size());
    return found;
  }

  Expressions& expressions_;
  Expr goal_;
  WorkMeter& meter_;
  const Tuning& tuning_;
  std::vector<Expr> taken_;
  bool has_doubted_ = false;
};

}  // namespace

Justification justify(Expressions& expressions, ModularReasoner& premises, Expr goal, std::vector<Expr> hint,
                      const ReasoningOptions& options) {
  if (premises.states(goal)) return {.axioms = {goal}, .is_minimal = true};
  WorkMeter meter(options.should_stop);
  Shrinker shrinker(expressions, goal, meter, options.tuning);
  try {
    meter.check_now();
    std::vector<Expr> axioms = module_of(expressions, hint, symbols_in(expressions, {&goal, 1}));
    if (shrinker.is_enough(axioms) == Answer::Yes) return shrinker.shrink(axioms);
    axioms = premises.relevant_to({&goal, 1}, ModuleKind::Star);
    return shrinker.is_enough(axioms) == Answer::Yes ? shrinker.shrink(axioms) : Justification{axioms};
  } catch (const Interrupted& interrupted) {
    return {.axioms = shrinker.fewest.value_or(std::move(hint)),
            .is_enough = shrinker.fewest.has_value(),
            .stopped = interrupted.reason};
  }
}

}  // namespace elide
