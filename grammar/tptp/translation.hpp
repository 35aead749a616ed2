/// One axiom as a first-order formula.
#pragma once

#include "calculus/logic/formulas.hpp"
#include "grammar/tptp/names.hpp"

namespace elide::tptp {

class Translation {
 public:
  using Formula = fo::Formula;
  using Term = fo::Term;

  Translation(const Expressions& expressions, const Names& names, bool with_data, fo::Formulas& formulas)
      : expressions_(expressions), names_(names), with_data_(with_data), formulas_(formulas) {}

  /// Throws an InputError for a cardinality that is too large to spell out.
  Formula axiom(Expr expr);

  /// What is taken for granted about a name.
  Formula typing(Symbol name, bool with_named);

  /// From now on the individual is a variable, which is returned.
  Term make_variable(Symbol individual) { return unknowns_.try_emplace(individual, fresh()).first->second; }

  Formula element(Term term) { return with_data_ ? atom("thing", {term}) : Formula::True; }

 private:
  Term fresh() { return formulas_.fresh_variable(); }
  Term constant(const std::string& name);
  Formula atom(const std::string& name, const fo::TermList& arguments);

  // The parts are a list, so that they are made in the order in which they are written.
  Formula all(const fo::FormulaList& parts) { return formulas_.all_of(parts); }
  Formula implies(const fo::FormulaList& sides) { return formulas_.implies(sides[0], sides[1]); }
  Formula all_alike(const fo::FormulaList& parts);
  Formula no_two(const fo::FormulaList& parts);
  Formula different(const fo::TermList& terms);

  Term term(Expr expr);
  Formula edge(Expr property, Term from, Term to);
  Formula member(Expr expr, Term subject);
  Formula successor(std::span<const Expr> parts, Term from, Term to);
  Formula counted(Construct construct, std::span<const Expr> parts, Term subject);
  Formula about_classes(Construct construct, std::span<const Expr> parts);
  Formula about_properties(Construct construct, std::span<const Expr> parts, Term x, Term y, Term z);
  Formula about_individuals(Construct construct, std::span<const Expr> parts);
  Formula key(std::span<const Expr> parts);
  Formula rule(std::span<const Expr> parts);
  Formula rule_atom(Expr expr, fo::FormulaList& guards);

  const Expressions& expressions_;
  const Names& names_;
  bool with_data_;
  fo::Formulas& formulas_;
  std::map<Symbol, Term> unknowns_;
  std::map<Expr, Term> rule_variables_;
};

}  // namespace elide::tptp
