/// Writes the functional-style syntax of OWL 2: sorted, one axiom a line.
#pragma once

#include "grammar/text/prefixes.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

void write_functional(const Writing& writing);

class FunctionalWriter {
 public:
  FunctionalWriter(const Expressions& expressions, Abbreviator& names, Output& out)
      : expressions_(expressions), names_(names), out_(out) {}

  void write(Expr expr);

 private:
  void write_literal(std::span<const Expr> parts);
  void write_list(std::span<const Expr> exprs);

  const Expressions& expressions_;
  Abbreviator& names_;
  Output& out_;
};

/// A string in double quotes, with a backslash before each quote and backslash in it.
void write_quoted(Output& out, std::string_view text);

}  // namespace elide
