#include "grammar/formulas/words.hpp"

#include <array>

#include "calculus/logic/containers.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::fo {
namespace {

/// Beyond ASCII: the alphabets, subscript digits and the ideographs, but no sign of logic.
bool is_wide_letter(char32_t value) {
  const bool is_sign = value == U'×' || value == U'÷' || value == U'\u1680';
  return (value >= 0xC0 && value < 0x2000 && !is_sign) || (value >= U'₀' && value <= U'₉') ||
         (value > 0x3000 && value < 0xD800);
}

std::size_t digits_end(std::string_view text, std::size_t from) {
  return std::min(text.find_first_not_of("0123456789", from), text.size());
}

}  // namespace

std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size()) {
    const char next = text[length];
    if (is_letter(next) || (length > 0 && (is_digit(next) || next == '_' || next == '\''))) {
      ++length;
      continue;
    }
    const CodePoint wide = decode_utf8(text.substr(length));
    if (!is_wide_letter(wide.value)) break;
    length += wide.length;
  }
  return length;
}

std::size_t tptp_word_length(std::string_view text) {
  return static_cast<std::size_t>(
      std::ranges::find_if_not(text, [](char next) { return is_alphanumeric(next) || next == '_'; }) - text.begin());
}

std::size_t quoted_length(std::string_view text, char quote) {
  if (!text.starts_with(quote)) return 0;
  for (std::size_t at = 1; at < text.size() && (!is_ascii(text[at]) || (text[at] >= ' ' && text[at] <= '~')); ++at) {
    if (text[at] == quote) return at > 1 || quote == '"' ? at + 1 : 0;
    if (text[at] != '\\') continue;
    if (++at == text.size() || (text[at] != quote && text[at] != '\\')) break;
  }
  return 0;
}

std::size_t literal_length(std::string_view text) {
  if (text.starts_with('"')) return quoted_length(text, '"');
  // Each part is a sign that introduces it, and digits.
  const auto after = [&](std::size_t from, std::string_view marks, bool may_have_a_sign) {
    std::size_t at = from;
    if (!marks.empty() && (at == text.size() || !has(marks, text[at++]))) return from;
    if (may_have_a_sign && at < text.size() && (text[at] == '+' || text[at] == '-')) ++at;
    return digits_end(text, at) > at ? digits_end(text, at) : from;
  };
  const std::size_t whole = after(0, "", true);
  return whole == 0 ? 0 : after(after(whole, "./", false), "eE", true);
}

std::size_t tptp_blank_length(std::string_view text) {
  if (text.starts_with('%')) return std::min(text.find('\n'), text.size());
  if (!text.starts_with("/*")) return !text.empty() && (is_space(text.front()) || text.front() == '\f') ? 1 : 0;
  const std::size_t end = text.find("*/", 2);
  return end == std::string_view::npos ? 0 : end + 2;
}

bool is_reserved(std::string_view word) {
  static constexpr auto words = std::to_array<std::string_view>(
      {"forall", "exists", "not", "and", "or", "true", "false", "lfp", "gfp", "logic", "forget", "keep", "order",
       "witnesses", "circumscribe", "vary", "necessary", "sufficient", "expect"});
  return has(words, word);
}

std::string name_in(std::string_view token) {
  if (!token.starts_with('\'')) return std::string(token);
  std::string name;
  for (std::size_t at = 1; at + 1 < token.size(); ++at) name += token[token[at] == '\\' ? ++at : at];
  return name;
}

std::string in_quotes(std::string_view name) {
  std::string text = "'";
  for (const char letter : name) {
    if (letter == '\'' || letter == '\\') text += '\\';
    text += letter;
  }
  return text + "'";
}

bool is_lower_word(std::string_view name) {
  return !name.empty() && is_lower(name.front()) && tptp_word_length(name) == name.size();
}

}  // namespace elide::fo
