#include "src/driver/backtracking.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace elide {
namespace {

constexpr std::size_t most_suspects = 6;
constexpr std::size_t most_stuck_names = 50;

/// For each order that it may try, the search may do this much work, and undo steps that took as much.
constexpr std::int64_t work_per_try = 20'000;

/// Steps that were taken from a checkpoint, kept so that they can be taken again after a rewind.
class Recording {
 public:
  Recording(const Workspace& workspace, Checkpoint from)
      : from_(from), steps_(workspace.steps.begin() + static_cast<std::ptrdiff_t>(from.steps), workspace.steps.end()) {
    std::ranges::copy(workspace.clauses.changes_since(from.mark), std::back_inserter(changes_));
  }

  void restore(Workspace& workspace) const {
    workspace.rewind(from_);
    workspace.clauses.redo(changes_);
    workspace.steps.insert(workspace.steps.end(), steps_.begin(), steps_.end());
  }

 private:
  Checkpoint from_;
  std::vector<Step> steps_;
  std::vector<ClauseSet::Change> changes_;
};

struct Groups {
  std::vector<std::vector<Symbol>> members;  ///< In each, the stuck names come first.
  std::size_t first_step = SIZE_MAX;
};

/// The latest steps that led to the clauses.
std::vector<std::size_t> steps_behind(const Workspace& workspace, std::span<const ClauseId> clauses,
                                      const std::unordered_map<ClauseId, std::size_t>& step_of) {
  std::vector<std::size_t> steps;
  IdSet<ClauseId> seen;
  for (const ClauseId clause : clauses) {
    workspace.derivation.walk(clause, seen, [&](ClauseId id) {
      if (const auto found = step_of.find(id); found != step_of.end()) steps.push_back(found->second);
    });
  }
  sort_unique(steps);
  std::ranges::reverse(steps);
  steps.resize(std::min(steps.size(), most_suspects));
  return steps;
}

/// The step of each conclusion, as far back as so much work.
std::unordered_map<ClauseId, std::size_t> recent_steps(const Workspace& workspace, std::int64_t horizon) {
  std::unordered_map<ClauseId, std::size_t> step_of;
  for (std::size_t at = 0; at < workspace.steps.size(); ++at) {
    if (workspace.steps[at].work < workspace.steps.back().work - horizon) continue;
    for (const ClauseId id : workspace.steps[at].ends) step_of.emplace(id, at);
  }
  return step_of;
}

Groups find_groups(Campaign& campaign, std::span<const Symbol> names, std::span<const Symbol> stuck,
                   std::int64_t horizon) {
  Workspace& workspace = campaign.workspace;
  const std::unordered_map<ClauseId, std::size_t> step_of = recent_steps(workspace, horizon);
  IdSet<Symbol> listed;
  for (const Symbol name : names) listed.insert(name);

  Groups groups;
  for (const Symbol name : stuck.first(std::min(stuck.size(), most_stuck_names))) {
    std::vector<ClauseId> trouble = campaign.obstacles[name].clauses;
    if (trouble.empty()) trouble = workspace.clauses.with(name);
    std::vector<Symbol> group{name};
    for (const std::size_t at : steps_behind(workspace, trouble, step_of)) {
      // A definer's step starts where the step of its role does.
      for (std::size_t own = workspace.steps[at].start.steps; own <= at; ++own) {
        for (const Symbol suspect : workspace.steps[own].names) {
          if (listed.contains(suspect) && !has(group, suspect)) group.push_back(suspect);
        }
      }
      groups.first_step = std::min(groups.first_step, at);
    }
    if (group.size() == 1) continue;
    // Groups that share a name are one group.
    std::erase_if(groups.members, [&](const std::vector<Symbol>& other) {
      if (std::ranges::none_of(other, [&](Symbol member) { return has(group, member); })) return false;
      for (const Symbol member : other) {
        if (!has(group, member)) group.push_back(member);
      }
      return true;
    });
    std::stable_partition(group.begin(), group.end(), [&](Symbol member) { return workspace.clauses.holds(member); });
    groups.members.push_back(std::move(group));
  }
  return groups;
}

class GroupSearch {
 public:
  GroupSearch(Campaign& campaign, std::span<const Symbol> group, unsigned tries, std::int64_t work)
      : campaign_(campaign),
        workspace_(campaign.workspace),
        group_(group),
        start_(workspace_.checkpoint()),
        best_(workspace_, start_),
        fewest_left_(campaign.remaining(group).size()),
        tries_(tries),
        deadline_(workspace_.interrupt.work() + work) {}

  /// Leaves the workspace in the best state that it has met.
  void run() {
    search();
    best_.restore(workspace_);
  }

 private:
  [[nodiscard]] bool is_over() const {
    return fewest_left_ == 0 || tries_ == 0 || workspace_.interrupt.work() > deadline_;
  }

  void search() {
    const std::vector<Symbol> left = campaign_.remaining(group_);
    if (left.size() < fewest_left_) {
      fewest_left_ = left.size();
      best_ = Recording(workspace_, start_);
    }
    bool is_dead_end = true;
    for (const bool second_choice : {false, true}) {
      for (const Symbol name : left) {
        if (is_over()) return;
        if (second_choice && workspace_.symbols.is_role(name)) continue;
        const Transaction undone(workspace_);
        const Licence licence{campaign_.room(), true, second_choice};
        if (campaign_.reserve.eliminate(workspace_, campaign_.method, name, licence)) continue;
        is_dead_end = false;
        if (seen_.insert(workspace_.clauses.fingerprint()).second) search();
      }
    }
    if (is_dead_end && tries_ > 0) --tries_;
  }

  Campaign& campaign_;
  Workspace& workspace_;
  std::span<const Symbol> group_;
  Checkpoint start_;
  Recording best_;
  std::size_t fewest_left_;
  unsigned tries_;
  std::int64_t deadline_;
  std::unordered_set<std::uint64_t> seen_;
};

}  // namespace

void backtrack(Campaign& campaign, std::span<const Symbol> names, unsigned tries) {
  Workspace& workspace = campaign.workspace;
  const std::vector<Symbol> stuck = campaign.remaining(names);
  if (tries == 0 || stuck.empty()) return;
  const Groups groups = find_groups(campaign, names, stuck, work_per_try * tries);
  if (groups.members.empty()) return;

  IdSet<Symbol> suspects;
  for (const Symbol name : stuck) suspects.insert(name);
  for (const std::vector<Symbol>& group : groups.members) {
    for (const Symbol name : group) suspects.insert(name);
  }
  std::vector<Symbol> innocent;
  std::ranges::copy_if(names, std::back_inserter(innocent), [&](Symbol name) { return !suspects.contains(name); });
  const std::int64_t work = work_per_try * tries / std::ssize(groups.members);
  std::vector<std::size_t> to_beat;
  for (const std::vector<Symbol>& group : groups.members) to_beat.push_back(campaign.remaining(group).size());

  const Checkpoint start = workspace.steps[groups.first_step].start;
  const Recording first_result(workspace, start);
  Setback abandoned{start.steps, stuck.front(), campaign.obstacles[stuck.front()].cause};
  for (const Step& step : std::span(workspace.steps).subspan(start.steps)) {
    std::ranges::copy_if(step.names, std::back_inserter(abandoned.undone),
                         [&](Symbol name) { return suspects.contains(name); });
  }
  Campaign retry{workspace, campaign.method, campaign.heuristic, campaign.size_limit, campaign.reserve};
  try {
    workspace.rewind(start);
    run_rounds(retry, innocent);
    bool has_gained = false;
    for (std::size_t at = 0; at < to_beat.size(); ++at) {
      GroupSearch(retry, groups.members[at], tries, work).run();
      has_gained = has_gained || retry.remaining(groups.members[at]).size() < to_beat[at];
    }
    if (has_gained) run_rounds(retry, names);
  } catch (const Interrupted&) {
    first_result.restore(workspace);
    throw;
  }
  if (retry.remaining(names).size() < stuck.size()) {
    campaign.obstacles = std::move(retry.obstacles);
    std::erase_if(campaign.setbacks, [&](const Setback& setback) { return setback.steps >= start.steps; });
    campaign.setbacks.push_back(std::move(abandoned));
  } else {
    first_result.restore(workspace);
  }
}

}  // namespace elide
