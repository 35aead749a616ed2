/// Keeps the lines of a report short.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace elide {

enum class Folding : std::uint8_t {
  None,
  Wrap,  ///< A long text goes on over further lines.
  Cut,   ///< The same, but after a few lines it only says how much is left.
};

/// The lines for `margin`, `text` and `end`. The text has no line break, and the other two are short.
std::string folded(std::string_view margin, std::string_view text, std::string_view end, Folding folding);

}  // namespace elide
