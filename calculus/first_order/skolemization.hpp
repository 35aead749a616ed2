/// Clause form. An existential variable becomes a new function of the universal ones that its formula depends on.
///
///     ∀x ∃y A(x,y)
///     ────────────    exact, if f is read as "for some f"
///      A(x, f(x))
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// A disjunction of literals. Its variables are universal, but for the fresh ones.
using Literals = FormulaList;

class Clausifier {
 public:
  /// For a proof, in which any new predicate may name a part.
  explicit Clausifier(Engine& engine) : engine_(engine) {}

  /// For the elimination of a predicate. Quantifiers without it are not opened: a new predicate abbreviates each.
  Clausifier(Engine& engine, Symbol pivot) : engine_(engine), pivot_(pivot) {}

  /// All free variables of the formula must be fresh. Nothing if there would be too many clauses, or if the pivot is
  /// inside a fixpoint or under a predicate quantifier.
  std::optional<std::vector<Literals>> clauses_of(Formula formula);

  [[nodiscard]] const std::vector<Symbol>& skolem_functions() const { return skolem_functions_; }

  /// With the abbreviations spelt out again.
  Formula expanded(Formula formula);

 private:
  using Clauses = std::vector<Literals>;

  Clauses convert(Formula formula, const Bindings& scope, bool is_at_top);
  Clauses convert_quantifier(Formula formula, const Bindings& scope, bool is_at_top);
  Clauses multiply_out(Formula formula, const Bindings& scope);
  Clauses abbreviate(Formula formula, const Bindings& scope);
  Clauses define(const Clauses& clauses);

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  Symbol pivot_ = none<Symbol>;
  bool has_failed_ = false;
  std::size_t variables_ = 0;
  Clauses definitions_;
  std::vector<Symbol> skolem_functions_;
  TermList parameters_;
  std::map<Formula, Symbol> abbreviations_;  ///< Their formulas are over the first of `parameters_`.
};

/// Those that are not fresh, sorted.
TermList universal_variables(const Formulas& formulas, std::span<const Formula> literals);

/// The clause as a sentence.
Formula closure(Formulas& formulas, std::span<const Formula> literals);

}  // namespace elide::fo
