#include "src/reports/lines.hpp"

#include <array>

#include <fmt/core.h>

#include "calculus/logic/ids.hpp"

namespace elide {

std::string joined(const Lines& lines, std::string_view margin) {
  std::string text;
  for (const std::string& line : lines) text.append(margin).append(line).push_back('\n');
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : noun.ends_with('s') ? "es" : "s");
}

std::string stop_line(StopReason reason) {
  constexpr std::array<std::string_view, 3> causes{"the time limit", "the memory limit", "Ctrl-C"};
  return fmt::format("Stopped by {}. The result is correct as far as it goes.", causes[index(reason)]);
}

}  // namespace elide
