#include "grammar/text/input_error.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr std::size_t context_bytes = 70;
constexpr std::size_t longest_quote = 40;

std::size_t line_start(std::string_view text, std::size_t offset) { return text.substr(0, offset).rfind('\n') + 1; }

std::size_t character_start(std::string_view text, std::size_t offset) {
  while (offset > 0 && offset < text.size() && is_continuation(text[offset])) --offset;
  return offset;
}

}  // namespace

std::string excerpt(std::string_view text, std::size_t offset) {
  offset = std::min(offset, text.size());
  const std::size_t start = line_start(text, offset);
  const std::size_t end = std::min(text.find('\n', offset), text.size());
  const std::size_t from = offset - start > context_bytes ? character_start(text, offset - context_bytes) : start;
  const std::size_t to = end - offset > context_bytes ? character_start(text, offset + context_bytes) : end;
  const std::string before = (from > start ? "…" : "") + printable(text.substr(from, offset - from));
  return fmt::format("    {}{}{}\n    {}^", before, printable(text.substr(offset, std::max(to, offset) - offset)),
                     to < end ? "…" : "", std::string(character_count(before), ' '));
}

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t at = 0; at < text.size();) {
    const CodePoint next = decode_utf8(text.substr(at));
    if (next.value == '\t' || next.value == '\n') {
      shown += ' ';
    } else if (next.length == 0 || next.value < 0x20 || (next.value >= 0x7F && next.value < 0xA0)) {
      shown += fmt::format("\\x{:02X}",
                           next.length == 0 ? static_cast<unsigned char>(text[at]) : static_cast<unsigned>(next.value));
    } else {
      shown += text.substr(at, next.length);
    }
    at += std::max<std::size_t>(next.length, 1);
  }
  return shown;
}

std::string clipped(std::string_view text) {
  constexpr std::size_t longest = 300;
  return text.size() <= longest ? std::string(text)
                                : std::string(text.substr(0, character_start(text, longest))) + " …";
}

std::string describe_next(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return "the end of the file";
  if (text[offset] == '\n') return "the end of the line";
  const std::string_view rest = text.substr(offset);
  const std::size_t length = std::max<std::size_t>(std::min(rest.find_first_of(" \t\n(),"), rest.size()), 1);
  if (length <= longest_quote) return fmt::format("'{}'", rest.substr(0, length));
  return fmt::format("'{}…'", rest.substr(0, character_start(rest, longest_quote)));
}

}  // namespace elide
