/// How names are spelt in problem files. The reader and the writer share this.
#pragma once

#include <string_view>

namespace elide::dl {

/// Bare names get this prefix unless the file declares `prefix : <IRI>`.
inline constexpr std::string_view default_namespace = "urn:elide:name#";

/// The length of the word at the start of the text: letters, digits, `_` and primes, with single hyphens inside.
std::size_t word_length(std::string_view text);

/// The length of the name at the start of the text: a word, `prefix:word`, `:word` or `<IRI>`. 0 if there is none.
std::size_t name_length(std::string_view text);

/// Words that are never names.
bool is_operator_word(std::string_view word);

/// Words that are no names at the start of a line.
bool is_statement_word(std::string_view word);

/// Where nothing else tells a role from a class, a name that begins in lower case is a role.
bool looks_like_a_role(std::string_view iri);

}  // namespace elide::dl
