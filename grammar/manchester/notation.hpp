/// Expressions in the Manchester syntax.
#pragma once

#include <functional>

#include "calculus/logic/expressions.hpp"
#include "grammar/text/output.hpp"

namespace elide::manchester {

class Notation {
 public:
  using WriteName = std::function<void(Text iri)>;

  Notation(const Expressions& expressions, Output& out, WriteName write_name)
      : expressions_(expressions), out_(out), write_name_(std::move(write_name)) {}

  /// Any part of an axiom but an annotation; or a rule.
  void write(Expr expr);
  void write_joined(std::span<const Expr> exprs, std::string_view separator);

 private:
  void write_operand(Expr expr);
  void write_restriction(std::string_view word, std::span<const Expr> parts);
  void write_atom(Construct construct, std::span<const Expr> parts);
  void write_data_part(Construct construct, std::span<const Expr> parts);

  const Expressions& expressions_;
  Output& out_;
  WriteName write_name_;
};

}  // namespace elide::manchester
