#include "calculus/reasoner/role_automata.hpp"

#include <algorithm>
#include <optional>

namespace elide {
namespace {

using Letter = RoleAutomaton::Letter;
using Transition = RoleAutomaton::Transition;
using States = std::vector<RoleAutomaton::State>;
using StateSet = std::vector<std::uint32_t>;

/// Both bound the work of building an automaton. Neither changes its language.
constexpr std::size_t most_states_built_in = 32;
constexpr std::size_t most_subsets = 256;

/// Is each step over `sub` one over `super`?
bool covers(RoleBox& box, Letter super, Letter sub) {
  return super == sub || (!super.is_path && !sub.is_path && box.includes(super.role, sub.role));
}

/// Merges the states that no word tells apart, by refining a partition (Moore).
States merge_equivalent(const States& states) {
  StateSet blocks(states.size());
  for (States merged;;) {
    std::map<std::tuple<std::uint32_t, bool, std::vector<Transition>>, std::uint32_t> numbers;
    const std::size_t before = merged.size();
    merged.clear();
    StateSet finer;
    for (const RoleAutomaton::State& state : states) {
      std::vector<Transition> transitions = state.transitions;
      for (Transition& transition : transitions) transition.target = blocks[transition.target];
      sort_unique(transitions);
      const auto [entry, is_new] =
          numbers.try_emplace({blocks[finer.size()], state.is_final, transitions}, merged.size());
      if (is_new) merged.push_back({.is_final = state.is_final, .transitions = std::move(transitions)});
      finer.push_back(entry->second);
    }
    if (merged.size() == before) return merged;
    blocks = std::move(finer);
  }
}

/// Drops each transition that another to the same state covers.
void drop_covered(RoleBox& box, RoleAutomaton::State& state) {
  std::vector<Transition> kept;
  for (const Transition& next : state.transitions) {
    const auto is_above = [&](const Transition& one) {
      return one.target == next.target && covers(box, one.letter, next.letter);
    };
    const auto is_below = [&](const Transition& one) {
      return one.target == next.target && covers(box, next.letter, one.letter);
    };
    if (std::ranges::any_of(kept, is_above)) continue;
    std::erase_if(kept, is_below);
    kept.push_back(next);
  }
  state.transitions = std::move(kept);
}

}  // namespace

/// Each chain below the role is a way from the first state to the last. A chain that begins with the role loops at the
/// last, and one that ends with it at the first.
class RoleAutomata::Builder {
 public:
  Builder(RoleAutomata& automata, Role role) : automata_(automata), box_(automata.box_) {
    const std::uint32_t first = add_state();
    const std::uint32_t last = add_state();
    states_[last].is_final = true;
    states_[first].transitions.push_back({.letter = {.role = role, .is_path = false}, .target = last});
    const auto is_own = [&](Role other) { return box_.are_equivalent(other, role); };
    std::vector<Role> below;
    for (const RoleBox::Chain& chain : box_.chains()) {
      if (!box_.includes(role, chain.super)) continue;
      const std::span<const Role> links = automata.roles_.parts(chain.links);
      if (!is_own(chain.super)) {
        if (!box_.is_transitivity(chain) || !box_.is_transitive(role)) below.push_back(chain.super);
      } else if (links.size() == 2 && is_own(links[0]) && is_own(links[1])) {
        jumps_[last].push_back(first);
      } else if (is_own(links.front())) {
        add_way(last, links.subspan(1), last);
      } else {
        is_own(links.back()) ? add_way(first, links.first(links.size() - 1), first) : add_way(first, links, last);
      }
    }
    sort_unique(below);
    for (const Role other : below) add_link(first, other, last);
  }

  RoleAutomaton finish() {
    std::optional<States> states = deterministic();
    if (!states) {
      states.emplace();
      for (std::uint32_t state = 0; state < states_.size(); ++state) states->push_back(union_of(closure({state})));
    }
    RoleAutomaton made{.states = merge_equivalent(*states), .is_regular = is_regular_};
    for (RoleAutomaton::State& state : made.states) drop_covered(box_, state);
    return made;
  }

 private:
  std::uint32_t add_state() {
    states_.emplace_back();
    jumps_.emplace_back();
    return static_cast<std::uint32_t>(states_.size() - 1);
  }

  void add_way(std::uint32_t from, std::span<const Role> links, std::uint32_t to) {
    for (std::size_t at = 0; at < links.size(); ++at) {
      const std::uint32_t next = at + 1 == links.size() ? to : add_state();
      add_link(std::exchange(from, next), links[at], next);
    }
  }

  void add_link(std::uint32_t from, Role link, std::uint32_t to) {
    const bool is_simple = box_.is_simple(link);
    const RoleAutomaton* inner = is_simple || link == Role::Universal ? nullptr : &automata_.of(link);
    if (inner != nullptr && (inner->states.empty() || !inner->is_regular)) is_regular_ = false;
    if (inner == nullptr || inner->states.empty() || inner->states.size() > most_states_built_in) {
      states_[from].transitions.push_back({.letter = {.role = link, .is_path = !is_simple}, .target = to});
      return;
    }
    const auto offset = static_cast<std::uint32_t>(states_.size());
    jumps_[from].push_back(offset);
    for (const RoleAutomaton::State& state : inner->states) {
      const std::uint32_t copy = add_state();
      if (state.is_final) jumps_[copy].push_back(to);
      for (const Transition& transition : state.transitions) {
        states_[copy].transitions.push_back({.letter = transition.letter, .target = offset + transition.target});
      }
    }
  }

  /// With all the states that jumps lead to. Sorted.
  [[nodiscard]] StateSet closure(StateSet members) const {
    sort_unique(members);
    IdSet<std::uint32_t> seen(members);
    for (std::size_t next = 0; next < members.size(); ++next) {
      for (const std::uint32_t target : jumps_[members[next]]) {
        if (seen.insert(target)) members.push_back(target);
      }
    }
    std::ranges::sort(members);
    return members;
  }

  [[nodiscard]] RoleAutomaton::State union_of(const StateSet& members) const {
    RoleAutomaton::State all;
    for (const std::uint32_t member : members) {
      all.is_final = all.is_final || states_[member].is_final;
      std::ranges::copy(states_[member].transitions, std::back_inserter(all.transitions));
    }
    return all;
  }

  /// The subset construction. Nothing if it makes too many.
  std::optional<States> deterministic() {
    std::vector<Letter> letters;
    for (const RoleAutomaton::State& state : states_) {
      for (const Transition& transition : state.transitions) letters.push_back(transition.letter);
    }
    sort_unique(letters);
    std::vector<StateSet> subsets{closure({0})};
    std::map<StateSet, std::uint32_t> numbers{{subsets.front(), 0}};
    States made;
    while (made.size() < subsets.size()) {
      if (subsets.size() > most_subsets) return std::nullopt;
      const RoleAutomaton::State all = union_of(subsets[made.size()]);
      made.push_back({.is_final = all.is_final});
      for (const Letter letter : letters) {
        StateSet targets;
        for (const Transition& transition : all.transitions) {
          if (covers(box_, transition.letter, letter)) targets.push_back(transition.target);
        }
        if (targets.empty()) continue;
        const auto [entry, is_new] = numbers.try_emplace(closure(std::move(targets)), subsets.size());
        if (is_new) subsets.push_back(entry->first);
        made.back().transitions.push_back({.letter = letter, .target = entry->second});
      }
    }
    return made;
  }

  RoleAutomata& automata_;
  RoleBox& box_;
  States states_;
  std::vector<StateSet> jumps_;  ///< From each state, over no letter.
  bool is_regular_ = true;
};

const RoleAutomaton& RoleAutomata::of(Role role) {
  const auto [entry, is_new] = automata_.try_emplace(role);
  if (is_new) entry->second = Builder(*this, role).finish();
  return entry->second;
}

}  // namespace elide
