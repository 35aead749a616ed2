#include "src/driver/rounds.hpp"

#include <algorithm>

namespace elide {
namespace {

constexpr Size first_allowance = 40;
constexpr Size allowance_factor = 6;

class Rounds {
 public:
  Rounds(Campaign& campaign, std::span<const Symbol> names)
      : campaign_(campaign),
        clauses_(campaign.workspace.clauses),
        agenda_(campaign.heuristic),
        names_(names.begin(), names.end()) {
    for (std::size_t position = 0; position < names.size(); ++position) {
      states_.grow(names[position]) = {position, true};
    }
  }

  void run() {
    for (;;) {
      names_ = campaign_.remaining(names_);
      if (names_.empty()) return;
      if (run_pass()) continue;
      if (last_resort_) return;
      last_resort_ = allowance_ >= campaign_.room();
      allowance_ = last_resort_ ? campaign_.size_limit : allowance_ * allowance_factor;
    }
  }

 private:
  struct State {
    std::size_t position = 0;
    bool listed = false;
    bool failed = false;
    bool failed_as_last_resort = false;
    std::uint64_t failed_on = 0;  ///< The fingerprint of its clauses.
    Size failed_with = 0;         ///< The allowance.
  };

  [[nodiscard]] Licence licence() const { return {std::min(allowance_, campaign_.room()), last_resort_}; }

  [[nodiscard]] bool is_worth_trying(Symbol name) const {
    const State& state = states_[name];
    if (!state.failed || state.failed_on != clauses_.fingerprint(name)) return true;
    const Obstacle& obstacle = campaign_.obstacles[name];
    const bool has_waited = obstacle.cause == Cause::TooLarge;
    if (state.failed_as_last_resort != last_resort_ &&
        (has_waited || campaign_.method.has_last_resort || campaign_.workspace.patience.lasts(true))) {
      return true;
    }
    const Size allowance = licence().allowance;
    return obstacle.cause == Cause::TooLarge && allowance > state.failed_with &&
           obstacle.growth.saturated() <= allowance;
  }

  void schedule(Symbol name) { agenda_.put(survey_of(campaign_.workspace).candidate(name, states_[name].position)); }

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
    const Licence granted = licence();
    if (std::optional<Obstacle> obstacle =
            campaign_.reserve.eliminate(campaign_.workspace, campaign_.method, name, granted)) {
      campaign_.setbacks.push_back({campaign_.workspace.steps.size(), name, obstacle->cause});
      campaign_.obstacles.grow(name) = std::move(*obstacle);
      states_[name] = {states_[name].position, true, true, last_resort_, clauses_.fingerprint(name), granted.allowance};
      return;
    }
    for (const Symbol other : clauses_.take_changed()) {
      if (!states_.holds(other) || !states_[other].listed) continue;
      if (agenda_.contains(other) ||
          (clauses_.holds(other) && clauses_.polarity(other).is_pure() && is_worth_trying(other))) {
        schedule(other);
      }
    }
    if (campaign_.on_progress) campaign_.on_progress();
  }

  Campaign& campaign_;
  ClauseSet& clauses_;
  Agenda agenda_;
  std::vector<Symbol> names_;
  IdVector<Symbol, State> states_;
  Size allowance_ = first_allowance;
  bool last_resort_ = false;
};

}  // namespace

std::vector<Symbol> Campaign::remaining(std::span<const Symbol> names) const {
  std::vector<Symbol> held;
  std::ranges::copy_if(names, std::back_inserter(held), [&](Symbol name) { return workspace.clauses.holds(name); });
  return held;
}

void run_rounds(Campaign& campaign, std::span<const Symbol> names) { Rounds(campaign, names).run(); }

}  // namespace elide
