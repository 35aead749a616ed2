/// Counts strings by their length and by the patterns that they match, on the product of the patterns' automata.
#pragma once

#include <map>
#include <span>
#include <string>

#include "src/entailment/data/pattern.hpp"
#include "src/entailment/data/size.hpp"

namespace elide::data {

struct StringClass {
  Size size;
  std::optional<std::string> only;  ///< Its one string, if that is known.
};

/// The least length of a span of lengths, and whether each automaton accepts.
using StringKind = std::pair<std::uint64_t, std::vector<bool>>;

/// `starts` are the sorted lengths at which a span begins, from 0. Kinds that have no string are left out.
/// Nothing if the product is too large.
std::optional<std::map<StringKind, StringClass>> string_classes(const Characters& alphabet,
                                                                std::span<const Pattern* const> patterns,
                                                                std::span<const std::uint64_t> starts);

}  // namespace elide::data
