/// The n! orders of n names, numbered in lexicographic order.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace elide {

/// Places in the list of names.
using Permutation = std::vector<std::uint32_t>;

/// n!, in decimal.
std::string order_count(std::size_t names);

/// `rank` is in decimal, and less than n!.
Permutation order_at(std::size_t names, const std::string& rank);

/// All orders if there are no more than `most`, and otherwise that many different ones, drawn uniformly by rank. They
/// are sorted, so those with a common beginning are neighbours. A seed gives the same ones on any machine.
std::vector<Permutation> sample_orders(std::size_t names, std::size_t most, std::uint64_t seed);

}  // namespace elide
