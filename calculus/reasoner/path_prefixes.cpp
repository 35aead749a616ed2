#include "calculus/reasoner/path_prefixes.hpp"

#include <algorithm>

namespace elide {
namespace {

using Prefixes = std::vector<PathPrefix>;

class PrefixSearch {
 public:
  PrefixSearch(const Roles& roles, RoleBox& box, const Tuning& tuning) : roles_(roles), box_(box), tuning_(tuning) {}

  /// Follows the automaton of the role: loops at its start, one way to its end, and loops there.
  Prefixes of(Role role, unsigned depth) {
    Prefixes first{{}};                        // Those that end before the last state is reached.
    Prefixes later;                            // Those that end in a loop at the last state.
    std::vector<std::span<const Role>> loops;  // At the first state.
    bool is_transitive = false;                // Its transitivity may be stated for an equivalent role.
    has_failed = has_failed || depth > tuning_.path_nesting;
    for (const RoleBox::Chain& chain : box_.chains()) {
      if (has_failed || !box_.includes(role, chain.super)) continue;
      const std::span<const Role> links = roles_.parts(chain.links);
      if (!box_.are_equivalent(role, chain.super)) {
        if (!box_.is_transitivity(chain) || !box_.is_transitive(role)) add_cuts(first, {&chain.super, 1}, depth);
      } else if (box_.are_equivalent(role, links.front())) {
        add(later, {{role}});
        if (links.size() == 2 && box_.are_equivalent(role, links[1])) {
          is_transitive = true;
        } else {
          add_cuts(later, links.subspan(1), depth, {role});
        }
      } else if (box_.are_equivalent(role, links.back())) {
        loops.push_back(links.first(links.size() - 1));
        add_cuts(first, loops.back(), depth);
      } else {
        add_cuts(first, links, depth);
      }
    }
    for (const std::span<const Role> loop : loops) {
      const bool is_endless = loops.size() > 1 || loop.size() > 1 || !box_.is_transitive(loop.front());
      for (const PathPrefix& prefix : Prefixes(first)) {
        add(first, joined({loop.begin(), loop.end()}, prefix, is_endless));
      }
    }
    Prefixes all = first;
    for (const PathPrefix& prefix : later) add(all, prefix);
    if (is_transitive) {
      for (const PathPrefix& prefix : first) add(all, joined({role}, prefix));
    }
    return all;
  }

  bool has_failed = false;

 private:
  static PathPrefix joined(std::vector<Role> links, const PathPrefix& rest, bool is_endless = false) {
    links.insert(links.end(), rest.links.begin(), rest.links.end());
    return {std::move(links), is_endless || rest.is_endless};
  }

  /// Repeats of a transitive role count as one.
  void add(Prefixes& list, PathPrefix prefix) {
    const auto is_repeat = [&](Role one, Role other) { return one == other && box_.is_transitive(one); };
    prefix.links.erase(std::unique(prefix.links.begin(), prefix.links.end(), is_repeat), prefix.links.end());
    has_failed = has_failed || list.size() >= tuning_.path_prefixes;
    if (!has_failed && !has(list, prefix)) list.push_back(std::move(prefix));
  }

  /// Adds the prefixes that end within one of the links: `before`, the earlier links, and a prefix of that link.
  void add_cuts(Prefixes& list, std::span<const Role> links, unsigned depth, std::vector<Role> before = {}) {
    for (const Role link : links) {
      for (const PathPrefix& prefix : of(link, depth + 1)) add(list, joined(before, prefix));
      before.push_back(link);
    }
  }

  const Roles& roles_;
  RoleBox& box_;
  const Tuning& tuning_;
};

}  // namespace

std::optional<std::vector<PathPrefix>> path_prefixes(const Roles& roles, RoleBox& box, Role role,
                                                     const Tuning& tuning) {
  PrefixSearch search(roles, box, tuning);
  Prefixes found = search.of(role, 0);
  if (search.has_failed) return std::nullopt;
  return found;
}

}  // namespace elide
