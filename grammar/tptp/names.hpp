/// The names in TPTP of entities and literals. Different things never get the same one.
#pragma once

#include <map>
#include <string>

#include "calculus/logic/expressions.hpp"

namespace elide::tptp {

/// Any text as a name that can stand in quotes. All but plain printable ASCII is percent-encoded.
std::string encoded(std::string_view text);

class Names {
 public:
  Names(const Expressions& expressions, std::span<const Symbol> signature);

  /// The local name if no other entity has it, and otherwise the kind and the IRI.
  [[nodiscard]] std::string of(Symbol symbol) const;

  /// A literal or a datatype restriction.
  [[nodiscard]] std::string spelt_out(Expr expr) const;

 private:
  const Expressions& expressions_;
  std::map<std::string_view, unsigned> uses_{{"", 1}, {"thing", 1}, {"named", 1}};
};

}  // namespace elide::tptp
