#include "src/driver/backtracking.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "heuristics/feedback_set.hpp"
#include "src/driver/formula_method.hpp"

namespace elide {
namespace {

/// Steps that were taken from a checkpoint, kept so that they can be taken again after a rewind.
template <class Space>
class Recording {
 public:
  Recording(const Space& workspace, Checkpoint from)
      : from_(from), steps_(workspace.steps.begin() + static_cast<std::ptrdiff_t>(from.steps), workspace.steps.end()) {
    std::ranges::copy(workspace.clauses.changes_since(from.mark), std::back_inserter(changes_));
  }

  void restore(Space& workspace) const {
    workspace.rewind(from_);
    workspace.clauses.redo(changes_);
    workspace.steps.insert(workspace.steps.end(), steps_.begin(), steps_.end());
  }

 private:
  Checkpoint from_;
  decltype(Space::steps) steps_;
  std::vector<ClauseSet::Change> changes_;
};

struct Groups {
  std::vector<std::vector<Symbol>> members;  ///< In each, the stuck names come first.
  std::size_t first_step = SIZE_MAX;
};

/// The latest steps that led to the clauses.
template <class Space>
std::vector<std::size_t> steps_behind(const Space& workspace, std::span<const ClauseId> clauses,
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
  steps.resize(std::min(steps.size(), workspace.tuning.backtrack_steps));
  return steps;
}

/// The step of each conclusion, as far back as so much work. A step that alone took more is too dear to take again.
template <class Space>
std::unordered_map<ClauseId, std::size_t> recent_steps(const Space& workspace, std::int64_t horizon) {
  std::unordered_map<ClauseId, std::size_t> step_of;
  for (std::size_t at = 0; at < workspace.steps.size(); ++at) {
    const std::int64_t begun = at == 0 ? 0 : workspace.steps[at - 1].work;
    if (begun < workspace.steps.back().work - horizon) continue;
    for (const ClauseId id : workspace.steps[at].ends) step_of.emplace(id, at);
  }
  return step_of;
}

template <class Space, class Way>
Groups find_groups(BasicElimination<Space, Way>& elimination, std::span<const Symbol> names,
                   std::span<const Symbol> stuck, std::int64_t horizon) {
  Space& workspace = elimination.workspace;
  const std::unordered_map<ClauseId, std::size_t> step_of = recent_steps(workspace, horizon);
  const IdSet<Symbol> listed(names);

  Groups groups;
  for (const Symbol name : stuck.first(std::min(stuck.size(), workspace.tuning.backtrack_names))) {
    std::vector<ClauseId> trouble = elimination.obstacles[name].clauses;
    if (trouble.empty()) trouble = workspace.clauses.with(name);
    std::vector<Symbol> group{name};
    for (const std::size_t at : steps_behind(workspace, trouble, step_of)) {
      // A definer's step starts where the step of its role does.
      for (std::size_t own = workspace.steps[at].start.steps; own <= at; ++own) {
        add_new(group, filtered(workspace.steps[own].names, [&](Symbol suspect) { return listed.contains(suspect); }));
      }
      groups.first_step = std::min(groups.first_step, at);
    }
    if (group.size() == 1) continue;
    // Groups that share a name are one group.
    std::erase_if(groups.members, [&](const std::vector<Symbol>& other) {
      if (std::ranges::none_of(other, [&](Symbol member) { return has(group, member); })) return false;
      add_new(group, other);
      return true;
    });
    std::stable_partition(group.begin(), group.end(), [&](Symbol member) { return workspace.clauses.holds(member); });
    groups.members.push_back(std::move(group));
  }
  return groups;
}

template <class Space, class Way>
class GroupSearch {
 public:
  GroupSearch(BasicElimination<Space, Way>& elimination, std::span<const Symbol> group, unsigned tries,
              std::int64_t work)
      : elimination_(elimination), group_(group), tries_(tries), budget_(work) {}

  /// Leaves the workspace in the best state that it has met.
  void run() {
    search();
    best_.restore(workspace_);
  }

 private:
  [[nodiscard]] bool is_over() const { return fewest_left_ == 0 || tries_ == 0 || budget_.is_spent(); }

  void search() {
    const std::vector<Symbol> left = elimination_.remaining(group_);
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
        const AttemptLimits limits{
            .allowance = elimination_.room(), .last_resort = true, .second_choice = second_choice};
        if (budget_.pay_for(workspace_.meter, [&] { return elimination_.attempt(name, limits); })) continue;
        is_dead_end = false;
        if (seen_.insert(workspace_.clauses.fingerprint()).second) search();
      }
    }
    if (is_dead_end && tries_ > 0) --tries_;
  }

  BasicElimination<Space, Way>& elimination_;
  Space& workspace_ = elimination_.workspace;
  std::span<const Symbol> group_;
  Checkpoint start_ = workspace_.checkpoint();
  Recording<Space> best_{workspace_, start_};
  std::size_t fewest_left_ = elimination_.remaining(group_).size();
  unsigned tries_;
  Budget budget_;
  std::unordered_set<std::uint64_t> seen_;
};

/// Goes back to `start` and lets `run` take other steps from there. They stand if they leave fewer of the names, and
/// then their setbacks are returned. Otherwise, and on an interrupt, the first result is put back.
template <class Space, class Way, class Run>
std::optional<std::vector<Setback>> try_again(BasicElimination<Space, Way>& elimination, std::span<const Symbol> names,
                                              Checkpoint start, Run run) {
  Space& workspace = elimination.workspace;
  const std::size_t to_beat = elimination.remaining(names).size();
  const Recording first_result(workspace, start);
  BasicElimination<Space, Way> retry{workspace, elimination.method, elimination.heuristic, elimination.size_limit,
                                     elimination.failures};
  try {
    workspace.rewind(start);
    run(retry);
  } catch (const Interrupted&) {
    first_result.restore(workspace);
    throw;
  }
  if (retry.remaining(names).size() >= to_beat) {
    first_result.restore(workspace);
    return std::nullopt;
  }
  elimination.obstacles = std::move(retry.obstacles);
  return std::move(retry.setbacks);
}

}  // namespace

template <class Space, class Way>
void backtrack(BasicElimination<Space, Way>& elimination, std::span<const Symbol> names, unsigned tries) {
  Space& workspace = elimination.workspace;
  const std::vector<Symbol> stuck = elimination.remaining(names);
  if (tries == 0 || stuck.empty() || elimination.is_strict) return;
  const Groups found = find_groups(elimination, names, stuck, workspace.tuning.backtrack_work * tries);
  const std::vector<std::vector<Symbol>>& groups = found.members;
  if (groups.empty()) return;

  IdSet<Symbol> suspects(stuck);
  for (const std::vector<Symbol>& group : groups) {
    for (const Symbol name : group) suspects.insert(name);
  }
  const std::vector<Symbol> innocent = filtered(names, [&](Symbol name) { return !suspects.contains(name); });
  const std::int64_t work = workspace.tuning.backtrack_work * tries / std::ssize(groups);
  const std::vector<std::size_t> to_beat =
      mapped(groups, [&](const std::vector<Symbol>& group) { return elimination.remaining(group).size(); });

  const Checkpoint start = workspace.steps[found.first_step].start;
  Setback abandoned{.steps = start.steps, .name = stuck.front(), .cause = elimination.obstacles[stuck.front()].cause};
  for (const auto& step : std::span(workspace.steps).subspan(start.steps)) {
    std::ranges::copy_if(step.names, std::back_inserter(abandoned.undone),
                         [&](Symbol name) { return suspects.contains(name); });
  }
  const auto search_the_groups = [&](BasicElimination<Space, Way>& retry) {
    run_rounds(retry, innocent);
    bool has_gained = false;
    for (std::size_t at = 0; at < to_beat.size(); ++at) {
      GroupSearch(retry, groups[at], tries, work).run();
      has_gained = has_gained || retry.remaining(groups[at]).size() < to_beat[at];
    }
    if (has_gained) run_rounds(retry, names);
  };
  if (!try_again(elimination, names, start, search_the_groups)) return;
  std::erase_if(elimination.setbacks, [&](const Setback& setback) { return setback.steps >= start.steps; });
  elimination.setbacks.push_back(std::move(abandoned));
}

void postpone_feedback_set(Elimination& elimination, std::span<const Symbol> names) {
  Workspace& workspace = elimination.workspace;
  if (elimination.is_strict) return;
  const std::vector<Symbol> stuck = elimination.remaining(names);
  const auto on_cycles =
      std::ranges::count(stuck, Cause::Cycle, [&](Symbol name) { return elimination.obstacles[name].cause; });
  if (on_cycles < 2 || workspace.steps.empty() || workspace.meter.work() > workspace.tuning.second_start_work) return;
  const std::vector<Symbol> last = feedback_set(workspace.terms, workspace.derivation, IdSet<Symbol>(names));
  if (last.empty() || std::ssize(last) >= on_cycles) return;

  const IdSet<Symbol> is_last(last);
  const auto take_them_last = [&](Elimination& retry) {
    run_rounds(retry, filtered(names, [&](Symbol name) { return !is_last.contains(name); }));
    run_rounds(retry, names);
  };
  if (auto setbacks = try_again(elimination, names, workspace.steps.front().start, take_them_last)) {
    elimination.setbacks = std::move(*setbacks);
  }
}

template void backtrack(Elimination&, std::span<const Symbol>, unsigned);
template void backtrack(fo::Elimination&, std::span<const Symbol>, unsigned);

}  // namespace elide
