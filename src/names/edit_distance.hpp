/// How far apart two spellings are, for suggesting the name that was meant.
#pragma once

#include <string_view>

namespace elide {

/// Insertions, deletions, replacements and swaps of neighbours; more than `limit` if it is beyond that.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t limit);

}  // namespace elide
