#include "src/tasks/order_study.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"
#include "src/driver/formula_job.hpp"
#include "src/driver/job.hpp"

namespace elide {
namespace {

constexpr std::size_t usual_sample = 5040;
constexpr std::size_t most_names_for_all = 10;

/// The most that the number of names times the number of orders may be, since every order is kept.
constexpr std::size_t largest_sample = 50'000'000;

/// The table of pairs is quadratic, and a sample says little about more names.
constexpr std::size_t most_constrained_names = 200;

template <class AnyJob>
class OrderWalk {
 public:
  OrderWalk(AnyJob& job, std::span<const Symbol> names) : job_(job), names_(names) {}

  OrderStudy::Outcome follow(const Permutation& order) {
    auto& workspace = job_.workspace();
    const auto common = static_cast<std::size_t>(std::ranges::mismatch(order, last_.order).in1 - order.begin());
    last_.order = order;
    if (common > last_.reached) return last_;
    if (common < starts_.size()) workspace.rewind(starts_[common]);
    starts_.resize(common);
    for (last_.reached = common; last_.reached < order.size(); ++last_.reached) {
      const Symbol name = names_[order[last_.reached]];
      starts_.push_back(workspace.checkpoint());
      if (!job_.is_pinned(name) && !workspace.clauses.holds(name)) continue;
      ++attempts;
      workspace.meter.spend(100);
      const std::optional<Obstacle> obstacle =
          job_.is_pinned(name) ? Obstacle{Cause::NoRule}
                               : eliminate(workspace, job_.elimination().method, name,
                                           {.allowance = job_.elimination().room(), .last_resort = true});
      if (!obstacle) continue;
      last_.cause = obstacle->cause;
      break;
    }
    last_.size = workspace.clauses.size();
    return last_;
  }

  /// After an interrupt, what was last followed is unknown.
  void restart() {
    if (!starts_.empty()) job_.workspace().rewind(starts_.front());
    last_ = {};
  }

  std::size_t attempts = 0;

 private:
  AnyJob& job_;
  std::span<const Symbol> names_;
  OrderStudy::Outcome last_{};
  std::vector<Checkpoint> starts_;  ///< Before each name of the last order.
};

/// For each pair of names, whether the first comes first in every order that succeeds.
std::vector<std::vector<bool>> common_precedence(const OrderStudy& study, std::size_t count) {
  std::vector always(count, std::vector<bool>(count, true));
  for (const OrderStudy::Outcome& outcome : study.outcomes) {
    if (!outcome.is_success()) continue;
    for (std::size_t later = 0; later < count; ++later) {
      for (std::size_t earlier = 0; earlier <= later; ++earlier) {
        always[outcome.order[later]][outcome.order[earlier]] = false;
      }
    }
  }
  return always;
}

void find_constraints(OrderStudy& study, std::size_t count) {
  const std::vector<std::vector<bool>> always = common_precedence(study, count);
  std::vector<OrderStudy::Constraint> direct;
  for (std::uint32_t before = 0; before < count; ++before) {
    for (std::uint32_t after = 0; after < count; ++after) {
      bool is_direct = always[before][after];
      for (std::size_t between = 0; is_direct && between < count; ++between) {
        is_direct = !always[before][between] || !always[between][after];
      }
      if (is_direct) direct.push_back({before, after});
    }
  }
  std::vector<bool> is_broken(direct.size());
  std::vector<std::size_t> places(count);
  for (const OrderStudy::Outcome& outcome : study.outcomes) {
    for (std::size_t at = 0; at < count; ++at) places[outcome.order[at]] = at;
    bool is_explained = outcome.is_success();
    for (std::size_t at = 0; at < direct.size(); ++at) {
      if (places[direct[at].before] > places[direct[at].after]) is_broken[at] = is_explained = true;
    }
    study.unexplained += is_explained ? 0 : 1;
  }
  for (std::size_t at = 0; at < direct.size(); ++at) {
    if (is_broken[at]) study.constraints.push_back(direct[at]);
  }
}

/// Leaves the job with the smallest result, if there is one.
template <class AnyJob>
OrderStudy walk_orders(AnyJob& job, std::span<const Symbol> names, const ForgetOptions& options, std::size_t most,
                       std::uint64_t seed) {
  OrderStudy study{.total = order_count(names.size())};
  OrderWalk walk(job, names);
  try {
    const std::vector<Permutation> orders = sample_orders(names.size(), most, seed);
    for (const Permutation& order : orders) {
      if (options.on_progress) options.on_progress(study.outcomes.size(), orders.size());
      const OrderStudy::Outcome& outcome = study.outcomes.emplace_back(walk.follow(order));
      if (outcome.is_success() && (!study.smallest || outcome.size < study.outcomes[*study.smallest].size)) {
        study.smallest = study.outcomes.size() - 1;
      }
    }
  } catch (const Interrupted& interrupted) {
    study.stopped = interrupted.reason;
  }
  study.attempts = walk.attempts;
  if (!study.smallest) return study;
  if (names.size() <= most_constrained_names) find_constraints(study, names.size());
  job.workspace().meter.disarm();
  walk.restart();
  walk.follow(study.outcomes[*study.smallest].order);
  return study;
}

}  // namespace

std::size_t orders_to_try(std::size_t names, std::optional<std::size_t> sample, bool wants_all) {
  if (wants_all && names > most_names_for_all) {
    throw InputError(Fault::Input, fmt::format("--all is for up to {} names, and there are {}; use --sample",
                                               most_names_for_all, names));
  }
  return std::min(wants_all ? SIZE_MAX : sample.value_or(usual_sample),
                  largest_sample / std::max<std::size_t>(names, 1));
}

OrderStudy study_orders(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options,
                        std::size_t most, std::uint64_t seed) {
  if (options.fragment) restrict_to(ontology, *options.fragment);
  Job job(ontology, names, options);
  OrderStudy study = walk_orders(job, names, options, most, seed);
  if (study.smallest) job.finish();
  return study;
}

OrderStudy study_orders(fo::Theory& theory, std::span<const Symbol> names, const ForgetOptions& options,
                        std::size_t most, std::uint64_t seed) {
  fo::Run run(theory.formulas, options);
  fo::Job job(run, theory.axioms, names);
  OrderStudy study = walk_orders(job, names, options, most, seed);
  if (study.smallest) theory.axioms = job.finish();
  return study;
}

}  // namespace elide
