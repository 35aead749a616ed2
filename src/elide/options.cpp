#include "src/elide/options.hpp"

#include <bit>
#include <cmath>

#include <fmt/core.h>

#include "src/driver/dsqel_rules.hpp"

namespace elide::v1 {
namespace {

class CallersOrder final : public Heuristic {
 public:
  CallersOrder(const std::function<double(const Candidate&)>& rank, const Symbols& symbols)
      : rank_(rank), symbols_(symbols) {}

  [[nodiscard]] Score score(const elide::Candidate& candidate) const override {
    const double rank = rank_({symbols_.iri(candidate.name), candidate.is_role, candidate.polarity.positive,
                               candidate.polarity.negative, candidate.size});
    // The bits of a double that is not negative have its order.
    const auto magnitude = std::bit_cast<std::int64_t>(std::abs(rank));
    return {rank < 0 ? -magnitude : magnitude};
  }

 private:
  const std::function<double(const Candidate&)>& rank_;
  const Symbols& symbols_;
};

double within(std::string_view field, double value, double most) {
  if (value >= 0 && value <= most) return value;
  throw Error(fmt::format("{} must be from 0 to {}, not {}", field, most, value));
}

RuleSet rules_for(const ForgetOptions& options) {
  RuleSet rules;
  if (options.dsqel_rules) keep_dsqel_rules(rules);
  for (const std::string& name : options.without) {
    const auto* row = std::ranges::find(rule_table, name, &RuleInfo::name);
    if (row == rule_table.end() || row->switch_help.empty()) {
      throw Error("'" + printable(name) + "' is no rule that can be switched off");
    }
    rules.switch_off(row->rule);
  }
  return rules;
}

Tuning tuning_for(const ForgetOptions& options) {
  Tuning tuning;
  for (const auto& [given, value] : options.tuning) {
    std::string name = given;
    std::ranges::replace(name, '_', '-');
    const auto option = std::ranges::find(tuning_options(), name, &TuningOption::name);
    if (option == tuning_options().end()) {
      throw Error("the tuning has no '" + printable(given) + "'; elide --tuning lists all names");
    }
    if (value < option->least || value > option->most) {
      throw Error(fmt::format("{} must be from {} to {}, not {}", name, option->least, option->most, value));
    }
    option->set(tuning, value);
  }
  return tuning;
}

}  // namespace

std::unique_ptr<Heuristic> order_for(const ForgetOptions& options, const Symbols& symbols) {
  if (options.heuristic) return std::make_unique<CallersOrder>(options.heuristic, symbols);
  if (options.order.empty()) return default_order(InputKind::Ontology, {}, options.seed);
  const auto named = std::ranges::find(heuristics(), options.order, &NamedHeuristic::name);
  if (named == heuristics().end()) throw Error("there is no order called '" + printable(options.order) + "'");
  return named->make(options.seed);
}

StopCheck stop_check(const Control& control) {
  constexpr double longest = 1e9;
  ResourceLimits limits;
  if (control.time_limit > 0) limits.deadline = after(Clock::now(), std::min(control.time_limit, longest));
  if (control.memory_limit > 0) limits.megabytes = control.memory_limit;
  return [&control, check = check_for(limits)]() -> std::optional<StopReason> {
    return control.cancel && control.cancel() ? StopReason::User : check();
  };
}

elide::ForgetOptions options_for(const Control& control, ForgetChoices choices) {
  choices.threads = control.threads;
  if (control.time_limit > 0) choices.time_limit = control.time_limit;
  if (control.memory_limit > 0) choices.memory_limit = control.memory_limit;
  return with_defaults({.should_stop = stop_check(control), .on_progress = control.progress}, choices);
}

elide::ForgetOptions options_for(const ForgetOptions& options) {
  elide::ForgetOptions settled = options_for(options.control, {.method = static_cast<MethodId>(options.method),
                                                               .depth = std::min(options.depth, deepest_cut),
                                                               .has_keep_list = !options.keep.empty()});
  within("forget_random", options.forget_random, 100);
  settled.leftover = static_cast<elide::Leftover>(options.leftover);
  settled.with_inverses = options.inverses;
  settled.backtrack = options.backtrack;
  settled.max_growth = within("max_growth", options.max_growth, 1e12);
  settled.patience = within("patience", options.patience, 1e9);
  settled.is_strict = options.strict_order;
  settled.rules = rules_for(options);
  settled.tuning = tuning_for(options);
  settled.trace = options.trace;
  if (!options.fragment.empty()) {
    const auto* logic = std::ranges::find(logics, options.fragment, &Logic::name);
    if (logic == logics.end()) throw Error("there is no fragment called '" + printable(options.fragment) + "'");
    settled.fragment = *logic;
  }
  return settled;
}

Statistics statistics_of(const ForgetReport& report, Clock::time_point start) {
  Statistics statistics{.work = report.work, .seconds = seconds_since(start)};
  for (const RuleInfo& row : rule_table) {
    const std::size_t count = report.rule_counts[index(row.rule)];
    if (count > 0) statistics.rules[std::string(row.name)] = count;
  }
  return statistics;
}

}  // namespace elide::v1
