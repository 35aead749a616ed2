#include "heuristics/feedback_set.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace elide {
namespace {

using Dependency = std::pair<Symbol, Symbol>;

/// From A to each B on the right of an input clause A ⊑ C.
std::vector<Dependency> told_dependencies(const Terms& terms, const Derivation& derivation,
                                          const IdSet<Symbol>& names) {
  std::vector<Dependency> found;
  for (std::uint32_t at = 0; at < derivation.size() && derivation.line(ClauseId{at}).rule == Rule::Input; ++at) {
    const Concept body = derivation.body(ClauseId{at});
    const std::span<const Concept> pair = terms.operands(body);
    if (terms.kind(body) != Kind::Or || pair.size() != 2) continue;
    for (const std::size_t side : {0U, 1U}) {
      if (terms.kind(pair[side]) != Kind::NotName || !names.contains(terms.symbol(pair[side]))) continue;
      for_each_subterm(terms, pair[1 - side], [&](Concept part) {
        if (terms.kind(part) == Kind::Name && names.contains(terms.symbol(part))) {
          found.emplace_back(terms.symbol(pair[side]), terms.symbol(part));
        }
      });
    }
  }
  return found;
}

/// Leaves out the dependencies from which no cycle can be reached. In a hierarchy those are nearly all.
std::vector<Dependency> leading_to_cycles(std::vector<Dependency> all) {
  std::ranges::sort(all, {}, &Dependency::second);
  IdVector<Symbol, std::size_t> open;  // How many of a name's dependencies may still lead to one.
  for (const Dependency& dependency : all) ++open.grow(dependency.first);
  std::vector<Symbol> ends;
  for (const auto& [from, to] : all) {
    if (open.grow(to) == 0 && (ends.empty() || ends.back() != to)) ends.push_back(to);
  }
  while (!ends.empty()) {
    const Symbol end = ends.back();
    ends.pop_back();
    for (auto at = std::ranges::lower_bound(all, end, {}, &Dependency::second); at != all.end() && at->second == end;
         ++at) {
      if (--open[at->first] == 0) ends.push_back(at->first);
    }
  }
  std::erase_if(all, [&](const Dependency& dependency) { return open[dependency.second] == 0; });
  return all;
}

class DependencyGraph {
 public:
  explicit DependencyGraph(std::span<const Dependency> dependencies) {
    for (const auto& [from, to] : dependencies) {
      nodes_[from].out.insert(to);
      nodes_[to].in.insert(from);
    }
    for (const auto& entry : nodes_) changed_.insert(entry.first);
  }

  std::vector<Symbol> break_cycles() {
    std::vector<Symbol> chosen;
    while (!changed_.empty() || !by_paths_.empty()) {
      const bool is_stuck = changed_.empty();
      const Symbol name = is_stuck ? by_paths_.rbegin()->second : *changed_.begin();
      changed_.erase(name);
      Node& node = nodes_.at(name);
      by_paths_.erase({node.paths, name});
      if (is_stuck || node.out.contains(name)) {
        chosen.push_back(name);
        remove(name, /*keeps_paths=*/false);
      } else if (std::min(node.in.size(), node.out.size()) <= 1) {
        remove(name, /*keeps_paths=*/true);
      } else {
        node.paths = node.in.size() * node.out.size();
        by_paths_.emplace(node.paths, name);
      }
    }
    return chosen;
  }

 private:
  struct Node {
    std::set<Symbol> in;
    std::set<Symbol> out;
    std::size_t paths = 0;  ///< Its key in `by_paths_`.
  };

  void remove(Symbol name, bool keeps_paths) {
    Node node = std::move(nodes_.extract(name).mapped());
    node.in.erase(name);
    node.out.erase(name);
    for (const Symbol from : node.in) {
      nodes_.at(from).out.erase(name);
      if (keeps_paths) nodes_.at(from).out.insert(node.out.begin(), node.out.end());
      changed_.insert(from);
    }
    for (const Symbol to : node.out) {
      nodes_.at(to).in.erase(name);
      if (keeps_paths) nodes_.at(to).in.insert(node.in.begin(), node.in.end());
      changed_.insert(to);
    }
  }

  std::map<Symbol, Node> nodes_;
  std::set<Symbol> changed_;
  std::set<std::pair<std::size_t, Symbol>> by_paths_;
};

}  // namespace

std::vector<Symbol> feedback_set(const Terms& terms, const Derivation& derivation, const IdSet<Symbol>& names) {
  return DependencyGraph(leading_to_cycles(told_dependencies(terms, derivation, names))).break_cycles();
}

}  // namespace elide
