#include "grammar/dl/names.hpp"

#include <array>

#include "calculus/logic/symbols.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::dl {
namespace {

/// Beyond ASCII, all but spaces, punctuation, arrows and mathematical operators count as letters.
bool is_word_character(char32_t value) {
  if (value < 0x80) return is_alphanumeric(static_cast<char>(value)) || value == '_' || value == '\'';
  const bool is_prime = value >= U'′' && value <= U'‴';
  const bool is_sign = value < 0xC0 || (value >= 0x2000 && value < 0x2070) || value == U'⁻' ||
                       (value >= 0x2190 && value < 0x2C00) || value == 0x1680 || value == 0x3000 || value == 0xFEFF;
  return is_prime || !is_sign;
}

std::size_t character_length(std::string_view text) {
  const CodePoint next = decode_utf8(text);
  return is_word_character(next.value) ? next.length : 0;
}

}  // namespace

std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  for (;;) {
    const std::size_t hyphen = length > 0 && text.substr(length).starts_with('-') ? 1 : 0;
    const std::size_t next = character_length(text.substr(length + hyphen));
    if (next == 0) return length;
    length += hyphen + next;
  }
}

std::size_t name_length(std::string_view text) {
  if (text.starts_with('<')) {
    const std::size_t end = text.find_first_of("<>\n", 1);
    return text.starts_with("<=") || end == std::string_view::npos || text[end] != '>' ? 0 : end + 1;
  }
  const std::size_t first = word_length(text);
  if (first > 0 && (is_digit(text.front()) || text.front() == '\'')) return 0;
  const std::size_t local = text.substr(first).starts_with(':') ? word_length(text.substr(first + 1)) : 0;
  if (local > 0) return first + 1 + local;
  return is_operator_word(text.substr(0, first)) ? 0 : first;
}

bool is_operator_word(std::string_view word) {
  constexpr std::array<std::string_view, 9> words{"and", "or",     "not",       "exists", "forall",
                                                  "top", "bottom", "universal", "Self"};
  return has(words, word);
}

bool is_statement_word(std::string_view word) {
  constexpr std::array<std::string_view, 21> words{
      "asymmetric", "class",  "concept",    "conjecture",  "disjoint", "expect",    "forget",
      "functional", "import", "individual", "irreflexive", "keep",     "method",    "ontology",
      "order",      "owl",    "prefix",     "reflexive",   "role",     "symmetric", "transitive"};
  return has(words, word);
}

bool looks_like_a_role(std::string_view iri) {
  const std::string_view local = local_name(iri);
  return !local.empty() && is_lower(local.front());
}

}  // namespace elide::dl
