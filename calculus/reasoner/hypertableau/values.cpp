/// Data values (Motik and Horrocks, ISWC 2008). A value is a leaf whose atoms are data ranges. Two such nodes may have
/// the same value unless they are known to be distinct, since that takes no ≤n beyond its number.
#include <algorithm>

#include "calculus/reasoner/hypertableau/hypertableau.hpp"

namespace elide {

Concept Hypertableau::range_of(Atom atom) const {
  return atom == Atom::Top ? Concept::Top : atom == Atom::Bottom ? Concept::Bottom : form_[atom].term;
}

std::vector<Concept> Hypertableau::ranges_of(NodeId value, Facts& reasons) const {
  meter_.spend(10 + 10 * std::ssize(graph_[value].label));
  return mapped(graph_[value].label, [&](const Membership& membership) {
    reasons.push_back(membership.fact);
    return range_of(membership.atom);
  });
}

void Hypertableau::check_value(NodeId id) {
  const Node& own = graph_[id];
  Facts reasons;
  const std::vector<Concept> ranges = ranges_of(id, reasons);
  const Answer exists = data_.has_values(ranges, 1);
  if (exists == Answer::No) return trail_.clash(reasons);
  if (exists == Answer::Unknown) doubt(own.parent);

  // With so many values to choose from, the copies can differ from each other and from all that they must.
  const std::uint32_t copies = weight(id, own.parent);
  std::uint64_t needed = copies;
  for (const Neighbour& other : own.distinct) needed += weight(other.node, graph_[other.node].parent);
  const Answer is_ample = needed == 1           ? exists
                          : needed > UINT32_MAX ? Answer::Unknown
                                                : data_.has_values(ranges, static_cast<std::uint32_t>(needed));
  if (is_ample == Answer::Yes) return;
  if (copies > 1 && is_ample == Answer::No) return add_successor(own.parent, own.origin);
  if (copies > 1) doubt(own.parent);
  if (!own.distinct.empty()) check_distinct_values(id);
}

/// Of all the values that a path of inequalities joins to this one.
void Hypertableau::check_distinct_values(NodeId id) {
  std::vector<NodeId> nodes{id};
  std::map<NodeId, std::size_t> places{{id, 0}};
  std::vector<std::vector<Concept>> variables;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  Facts reasons;
  for (std::size_t next = 0; next < nodes.size(); ++next) {
    variables.push_back(ranges_of(nodes[next], reasons));
    for (const Neighbour& other : graph_[nodes[next]].distinct) {
      meter_.spend(4);
      if (!graph_[other.node].is_live()) continue;
      const auto [entry, is_new] = places.try_emplace(other.node, nodes.size());
      if (is_new) nodes.push_back(other.node);
      if (entry->second < next) continue;
      pairs.emplace_back(next, entry->second);
      reasons.push_back(other.fact);
    }
  }
  const Answer found = data_.can_differ(variables, pairs);
  if (found == Answer::No) trail_.clash(reasons);
  if (found == Answer::Unknown) doubt(graph_[id].parent);
}

}  // namespace elide
