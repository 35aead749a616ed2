/// What the two X3 grammars of first-order statements share.
#pragma once

#include "grammar/formulas/syntax_tree.hpp"
#include "grammar/formulas/words.hpp"
#include "grammar/text/spirit.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::fo::tokens {

using namespace spirit;

/// A spelling that ends in a letter must be a whole word, and = is not the start of =>.
inline bool is_whole_token(std::string_view text, std::string_view spelling) {
  const std::string_view end = text.substr(spelling.size() - 1);
  return is_letter(spelling.back()) ? word_length(end) == 1 : !end.starts_with("=>");
}

using Fixed = Token<Node, Spelt<is_whole_token>>;
using Measured = Token<Node, std::size_t (*)(std::string_view)>;

constexpr Fixed token(Op op, Spellings spellings) { return {op, "", {spellings}}; }
constexpr Fixed mark(const char* what, Spellings spellings) { return {Op::Blank, what, {spellings}}; }

/// Fails, with this as what was expected.
constexpr auto missing(const char* what) { return x3::expect[mark(what, {})]; }

constexpr auto comma = mark("','", {","});
constexpr auto opening = mark("'('", {"("});
constexpr auto closing = mark("')'", {")"});
constexpr auto end_of_arguments = mark("',' or ')'", {")"});
constexpr Measured literal{Op::Literal, "", literal_length};

/// Parses from `offset`, and moves that on. Throws an InputError with the place.
template <class Grammar>
Node parse_at(const Source& source, std::size_t& offset, const Grammar& grammar, Measured blank) {
  const std::string_view text = source.text;
  const auto offset_of = [&](Iterator where) { return static_cast<std::size_t>(where - text.data()); };
  Iterator first = text.data() + offset;
  unsigned depth = 0;
  Node node;
  try {
    x3::phrase_parse(first, text.data() + text.size(), x3::with<TooDeep>(depth)[x3::expect[grammar]], blank, node,
                     x3::skip_flag::dont_post_skip);
  } catch (const x3::expectation_failure<Iterator>& failure) {
    std::size_t place = offset_of(failure.where());
    while (const std::size_t length = blank.measure(text.substr(place))) place += length;
    source.expected(place, failure.which());
  } catch (const TooDeep& deep) {
    source.fail(offset_of(deep.where), "this is nested more than " + std::to_string(max_nesting) + " levels deep",
                Fault::Input);
  }
  offset = offset_of(first);
  return node;
}

}  // namespace elide::fo::tokens
