#include "grammar/text/utf8.hpp"

#include <array>

namespace elide {

CodePoint decode_utf8(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return {lead, 1};
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return {};
  char32_t value = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (!is_continuation(byte)) return {};
    value = (value << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  if (value < least[length] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF)) return {};
  return {value, length};
}

void append_utf8(std::string& text, char32_t value) {
  if (value < 0x80) return text.push_back(static_cast<char>(value));
  unsigned following = value < 0x800 ? 1 : value < 0x10000 ? 2 : 3;
  text.push_back(static_cast<char>((0xFF80U >> following) | (value >> (6 * following))));
  while (following-- > 0) text.push_back(static_cast<char>(0x80U | ((value >> (6 * following)) & 0x3FU)));
}

std::size_t space_length(std::string_view text) {
  if (text.empty()) return 0;
  if (is_ascii(text.front())) return is_space(text.front()) || text.front() == '\f' || text.front() == '\v' ? 1 : 0;
  constexpr std::u32string_view others = U"\x85\xA0\x1680\x2028\x2029\x202F\x205F\x3000\xFEFF";
  const CodePoint next = decode_utf8(text);
  const bool is_typographic = next.value >= 0x2000 && next.value <= 0x200B;
  return is_typographic || others.find(next.value) != std::u32string_view::npos ? next.length : 0;
}

std::size_t find_space(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size() && space_length(text.substr(at)) == 0) ++at;
  return at;
}

std::string_view trimmed(std::string_view text) {
  while (const std::size_t length = space_length(text)) text.remove_prefix(length);
  while (!text.empty()) {
    std::size_t last = text.size() - 1;
    while (last > 0 && is_continuation(text[last])) --last;
    if (space_length(text.substr(last)) != text.size() - last) break;
    text = text.substr(0, last);
  }
  return text;
}

std::string lowered(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (is_upper(letter)) letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

}  // namespace elide
