/// Characters in UTF-8 text.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace elide {

struct CodePoint {
  char32_t value = 0;
  std::size_t length = 0;  ///< In bytes; 0 if the text does not begin with a well-formed character.
};

CodePoint decode_utf8(std::string_view text);
void append_utf8(std::string& text, char32_t value);

constexpr bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }
constexpr bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80U; }
constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_lower(char byte) { return byte >= 'a' && byte <= 'z'; }
constexpr bool is_upper(char byte) { return byte >= 'A' && byte <= 'Z'; }
constexpr bool is_letter(char byte) { return is_lower(byte) || is_upper(byte); }
constexpr bool is_alphanumeric(char byte) { return is_letter(byte) || is_digit(byte); }
constexpr bool is_language_letter(char byte) { return is_alphanumeric(byte) || byte == '-' || byte == '_'; }
constexpr bool is_space(char byte) { return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\r'; }

constexpr bool is_number(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

inline std::size_t character_count(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

/// The length in bytes of the white space character that the text begins with, or 0. Beside Unicode's white space,
/// this takes the zero-width space and the byte-order mark, which are as hard to see.
std::size_t space_length(std::string_view text);

/// The offset of the first such character, or the size of the text.
std::size_t find_space(std::string_view text);

/// Without such characters at either end.
std::string_view trimmed(std::string_view text);

/// With the ASCII letters in lower case.
std::string lowered(std::string_view text);

}  // namespace elide
