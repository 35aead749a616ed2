/// DL-safe rules (Motik, Sattler and Studer, Journal of Web Semantics 3, 2005): their variables stand for named
/// individuals and for data values. A key is such a rule, with an equality as its head.
#pragma once

#include <string_view>
#include <vector>

#include "calculus/logic/ids.hpp"

namespace elide {

enum class RuleVariable : std::uint32_t {};

struct RuleAtom {
  enum class Kind : std::uint8_t { Class, Range, Edge, Value, Same, Different, BuiltIn };

  Kind kind;
  std::vector<RuleVariable> arguments;
  Concept term = none<Concept>;  ///< Of a class or a data range.
  Role role = none<Role>;        ///< Of an edge to an individual or to a value.
  std::string_view built_in{};   ///< Its IRI.
};

struct SafeRule {
  /// A constant is a variable that is fixed: to a nominal, or to the data range of one literal. The others have none.
  IdVector<RuleVariable, Concept> fixed;
  std::vector<RuleAtom> body;
  std::vector<RuleAtom> head;  ///< All of them follow. With none, the body never holds.
};

struct SafeRules {
  std::vector<SafeRule> rules;
  std::vector<Concept> individuals;  ///< The nominals of the named ones.
};

}  // namespace elide
