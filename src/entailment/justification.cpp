#include "src/entailment/justification.hpp"

namespace elide {
namespace {

class Shrinker {
 public:
  Shrinker(Expressions& expressions, Expr goal, WorkMeter& meter, const Tuning& tuning)
      : expressions_(expressions), goal_(goal), meter_(meter), tuning_(tuning) {}

  Answer is_enough(std::span<const Expr> axioms) {
    return AxiomReasoner(expressions_, axioms, meter_, tuning_, tuning_.justification_work).entails(goal_);
  }

  Justification shrink(std::span<const Expr> axioms) {
    Justification found{needed(axioms, true)};
    found.is_minimal = !has_doubted_ || std::ranges::all_of(found.axioms, [&](Expr axiom) {
      std::vector<Expr> others = found.axioms;
      std::erase(others, axiom);
      return is_enough(module_of(expressions_, others, symbols_in(expressions_, {&goal_, 1}))) == Answer::No;
    });
    return found;
  }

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
  } catch (const Interrupted&) {
    return {std::move(hint)};
  }
}

}  // namespace elide
