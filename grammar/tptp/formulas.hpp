/// One axiom as a first-order formula.
#pragma once

#include "grammar/tptp/names.hpp"

namespace elide::tptp {

class Formulas {
 public:
  using Formula = std::string;
  using Term = std::string;

  Formulas(const Expressions& expressions, const Names& names, bool with_data)
      : expressions_(expressions), names_(names), with_data_(with_data) {}

  /// Throws an InputError for a cardinality that is too large to spell out.
  Formula axiom(Expr expr);

  /// From now on the individual is a variable, which is returned.
  Term make_variable(Symbol individual);

  static Formula joined(const std::vector<Formula>& parts, std::string_view sign);

 private:
  Term fresh() { return "X" + std::to_string(++variables_); }
  Term term(Expr expr);
  [[nodiscard]] Formula element(const Term& term) const { return with_data_ ? "thing(" + term + ")" : "$true"; }
  Formula edge(Expr property, const Term& from, const Term& to);
  Formula member(Expr expr, const Term& subject);
  Formula successor(std::span<const Expr> parts, const Term& from, const Term& to);
  Formula counted(Construct construct, std::span<const Expr> parts, const Term& subject);
  Formula about_classes(Construct construct, std::span<const Expr> parts);
  Formula about_properties(Construct construct, std::span<const Expr> parts);
  Formula about_individuals(Construct construct, std::span<const Expr> parts);
  Formula key(std::span<const Expr> parts);
  Formula rule(std::span<const Expr> parts);
  Formula rule_atom(Expr expr, std::vector<Formula>& guards);

  const Expressions& expressions_;
  const Names& names_;
  bool with_data_;
  unsigned variables_ = 0;
  std::map<Symbol, Term> unknowns_;
  std::map<Expr, Term> rule_variables_;
};

}  // namespace elide::tptp
