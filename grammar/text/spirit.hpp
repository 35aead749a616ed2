/// What the Spirit X3 grammars share. Each builds a tree whose nodes have an `op`, a `text` and `children`.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include <boost/spirit/home/x3.hpp>

#include "calculus/logic/expressions.hpp"

namespace elide::spirit {

namespace x3 = boost::spirit::x3;
using Iterator = const char*;

/// A token, as a leaf of the tree. `Measure` gives its length at the start of a text, or 0.
template <class Node, class Measure>
struct Token : x3::parser<Token<Node, Measure>> {
  using Op = decltype(Node::op);
  using attribute_type = Node;
  static constexpr bool has_attribute = true;

  constexpr Token(Op kind, const char* description, Measure length) : op(kind), what(description), measure(length) {}

  template <class Context, class RuleContext, class Attribute>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext&& /*rule*/,
             Attribute& node) const {
    x3::skip_over(first, last, context);
    const std::size_t length = measure(std::string_view(first, last));
    if (length == 0) return false;
    if constexpr (std::is_same_v<Attribute, Node>) node = {op, {first, length}, {}};
    first += length;
    return true;
  }

  Op op;
  const char* what;
  Measure measure;
};

using Spellings = std::array<std::string_view, 4>;

/// Measures the first of some spellings that a text begins with, and that `IsWhole` finds not to run on there.
template <bool (*IsWhole)(std::string_view text, std::string_view spelling)>
struct Spelt {
  Spellings spellings;

  std::size_t operator()(std::string_view text) const {
    for (const std::string_view spelling : spellings) {
      if (!spelling.empty() && text.starts_with(spelling) && IsWhole(text, spelling)) return spelling.size();
    }
    return 0;
  }
};

struct TooDeep {
  Iterator where;
};

/// Counts how deep its subject is nested in itself, so that no input overflows the stack.
template <class Subject>
struct Guarded : x3::unary_parser<Subject, Guarded<Subject>> {
  static constexpr bool is_pass_through_unary = true;
  constexpr explicit Guarded(const Subject& inner) : x3::unary_parser<Subject, Guarded>(inner) {}

  template <class Context, class RuleContext, class Attribute>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext& rule,
             Attribute& attribute) const {
    unsigned& depth = x3::get<TooDeep>(context);
    if (++depth > 2 * max_nesting) throw TooDeep{first};
    const bool matched = this->subject.parse(first, last, context, rule, attribute);
    --depth;
    return matched;
  }
};

// What a rule does with the node that it has just read.
constexpr auto start = [](auto& context) { x3::_val(context) = std::move(x3::_attr(context)); };
constexpr auto add = [](auto& context) { x3::_val(context).children.push_back(std::move(x3::_attr(context))); };
constexpr auto wrap = [](auto& context) {
  x3::_attr(context).children.push_back(std::move(x3::_val(context)));
  x3::_val(context) = std::move(x3::_attr(context));
};

/// One operand, or several under one node.
template <class Operand, class Sign>
constexpr auto series(const Operand& operand, const Sign& sign) {
  return operand[start] >> -(sign[wrap] >> (x3::expect[operand][add] % sign));
}

}  // namespace elide::spirit

template <class Node, class Measure>
struct boost::spirit::x3::get_info<elide::spirit::Token<Node, Measure>> {
  using result_type = std::string;
  std::string operator()(const elide::spirit::Token<Node, Measure>& token) const { return token.what; }
};
