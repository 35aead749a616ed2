#include "src/driver/rounds.hpp"

#include <algorithm>

#include "src/driver/forget.hpp"
#include "src/driver/formula_method.hpp"

namespace elide {
namespace {

template <class Run>
class Rounds {
 public:
  Rounds(Run& elimination, std::span<const Symbol> names)
      : elimination_(elimination), names_(names.begin(), names.end()) {
    for (std::size_t position = 0; position < names.size(); ++position) {
      states_.grow(names[position]) = {.position = position};
    }
  }

  void run() {
    if (elimination_.is_strict) return run_strictly();
    for (;;) {
      names_ = elimination_.remaining(names_);
      if (names_.empty()) return;
      if (run_pass()) continue;
      if (last_resort_) return;
      last_resort_ = allowance_ >= elimination_.room();
      allowance_ = last_resort_ ? elimination_.size_limit : allowance_ * elimination_.workspace.tuning.allowance_factor;
    }
  }

 private:
  struct Failure {
    std::uint64_t clauses;  ///< The fingerprint of the name's clauses.
    AttemptLimits limits;
  };
  struct State {
    std::size_t position = 0;
    std::optional<Failure> failure{};  ///< The latest.
  };

  void run_strictly() {
    names_ = elimination_.remaining(names_);
    last_resort_ = true;
    allowance_ = elimination_.size_limit;
    run_pass();
  }

  [[nodiscard]] AttemptLimits limits() const {
    return {.allowance = std::min(allowance_, elimination_.room()), .last_resort = last_resort_};
  }

  /// An attempt that has failed is repeated only if the clauses have changed, or the round now allows what it lacked.
  [[nodiscard]] bool is_worth_trying(Symbol name) const {
    const std::optional<Failure>& failure = states_[name].failure;
    if (!failure) return true;
    if (elimination_.is_strict) return false;
    if (failure->clauses != clauses_.fingerprint(name)) return true;
    const Obstacle& obstacle = elimination_.obstacles[name];
    const bool has_waited = obstacle.cause == Cause::TooLarge;
    if (failure->limits.last_resort != last_resort_ &&
        (has_waited || elimination_.method.has_last_resort || elimination_.workspace.cycle_searches.left() > 0)) {
      return true;
    }
    const Size allowance = limits().allowance;
    return has_waited && allowance > failure->limits.allowance && obstacle.growth.saturated() <= allowance;
  }

  void schedule(Symbol name) {
    agenda_.put(statistics_of(elimination_.workspace).candidate(name, states_[name].position));
  }

  /// False if there was nothing to try.
  bool run_pass() {
    clauses_.take_changed();
    bool any = false;
    for (const Symbol name : names_) {
      if (!is_worth_trying(name)) continue;
      schedule(name);
      any = true;
    }
    while (const std::optional<Symbol> name = agenda_.take()) {
      if (clauses_.holds(*name) && is_worth_trying(*name)) attempt(*name);
    }
    return any;
  }

  void attempt(Symbol name) {
    const AttemptLimits granted = limits();
    if (std::optional<Obstacle> obstacle = elimination_.attempt(name, granted)) {
      elimination_.setbacks.push_back({elimination_.workspace.steps.size(), name, obstacle->cause});
      elimination_.obstacles.grow(name) = std::move(*obstacle);
      states_[name].failure = {.clauses = clauses_.fingerprint(name), .limits = granted};
      return;
    }
    for (const Symbol other : clauses_.take_changed()) {
      if (!states_.holds(other)) continue;
      if (agenda_.contains(other) ||
          (clauses_.holds(other) && clauses_.polarity(other).is_pure() && is_worth_trying(other))) {
        schedule(other);
      }
    }
    if (elimination_.on_progress) elimination_.on_progress();
  }

  Run& elimination_;
  decltype(elimination_.workspace.clauses)& clauses_ = elimination_.workspace.clauses;
  Agenda agenda_{elimination_.heuristic};
  std::vector<Symbol> names_;
  IdMap<Symbol, State> states_;
  Size allowance_ = elimination_.workspace.tuning.first_allowance;
  bool last_resort_ = false;
};

}  // namespace

Size size_limit(Size input_size, const ForgetOptions& options) {
  const auto input = static_cast<double>(input_size);
  return static_cast<Size>(std::min(options.max_growth * input, input + options.most_new_symbols)) +
         options.tuning.growth_slack;
}

Budget scaled_budget(const ForgetOptions& options, std::int64_t work, std::int64_t work_per_symbol, Size symbols) {
  constexpr double largest = 1e18;
  const double usual = static_cast<double>(work) + static_cast<double>(work_per_symbol) * static_cast<double>(symbols);
  return Budget(static_cast<std::int64_t>(std::min(options.patience * usual, largest)));
}

template <class Space, class Way>
std::optional<Obstacle> BasicElimination<Space, Way>::attempt(Symbol name, AttemptLimits limits) {
  const Tuning& tuning = workspace.tuning;
  const std::int64_t start = workspace.meter.work();
  const std::int64_t share = tuning.attempt_work + tuning.attempt_work_per_symbol * workspace.clauses.size();
  std::optional<Obstacle> obstacle = Obstacle{Cause::TooCostly};
  const Budget::Loan loan = failures.lend(workspace.meter, share, failures.left() / 4 * 3,
                                          [&] { obstacle = eliminate(workspace, method, name, limits); });
  if (obstacle) failures.spend(loan.owed);
  log_attempt(workspace,
              {.name = name, .tactic = "", .allowance = limits.allowance, .work = workspace.meter.work() - start},
              obstacle);
  return obstacle;
}

template <class Space, class Way>
void run_rounds(BasicElimination<Space, Way>& elimination, std::span<const Symbol> names) {
  Rounds(elimination, names).run();
}

template struct BasicElimination<Workspace, Method>;
template struct BasicElimination<fo::Workspace, fo::Method>;
template void run_rounds(Elimination&, std::span<const Symbol>);
template void run_rounds(fo::Elimination&, std::span<const Symbol>);

}  // namespace elide
