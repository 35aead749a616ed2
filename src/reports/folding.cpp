#include "src/reports/folding.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

/// In bytes.
constexpr std::size_t folded_width = 200;
constexpr std::size_t most_folded_lines = 3;

/// At the last space that fits, unless that would leave most of the line empty.
std::size_t break_in(std::string_view text) {
  const std::size_t space = text.rfind(' ', folded_width);
  if (space != std::string_view::npos && space > folded_width / 2) return space;
  std::size_t end = folded_width;
  while (end > 1 && is_continuation(text[end])) --end;
  return end;
}

}  // namespace

std::string folded(std::string_view margin, std::string_view text, std::string_view end, Folding folding) {
  std::string lines(margin);
  for (std::size_t line = 1; folding != Folding::None && text.size() > folded_width; ++line) {
    const std::size_t length = break_in(text);
    lines += text.substr(0, length);
    text.remove_prefix(text[length] == ' ' ? length + 1 : length);
    if (folding == Folding::Cut && line == most_folded_lines && text.size() > folded_width) {
      return lines + fmt::format(" … ({} more characters){}\n", character_count(text), end);
    }
    lines.append("\n").append(margin.size() + 4, ' ');
  }
  return lines.append(text).append(end).append("\n");
}

}  // namespace elide
