/// How names are spelt in TPTP and in first-order problem files.
#pragma once

#include <string>
#include <string_view>

namespace elide::fo {

/// Each of these gives the length of such a token at the start of the text, or 0.
std::size_t word_length(std::string_view text);  ///< Letters, digits, `_` and primes, as in problem files.
std::size_t tptp_word_length(std::string_view text);
std::size_t quoted_length(std::string_view text, char quote);
std::size_t literal_length(std::string_view text);  ///< A number, or a text in double quotes.

/// White space, or a comment of TPTP.
std::size_t tptp_blank_length(std::string_view text);

/// A word of problem files that is no name unless it is quoted.
bool is_reserved(std::string_view word);

/// The name that a token stands for: without single quotes and escapes.
std::string name_in(std::string_view token);

std::string in_quotes(std::string_view name);

/// Can TPTP do without the quotes?
bool is_lower_word(std::string_view name);

}  // namespace elide::fo
