/// Matching and unification of literals. Fresh variables count as constants.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// Binds variables of a pattern so that it becomes a target, whose own variables stay as they are.
class Matcher {
 public:
  /// Only these variables may be bound.
  Matcher(Engine& engine, std::span<const Term> variables) : engine_(engine), variables_(variables) {}

  /// Is there a way to match the literal after which `rest` succeeds? An equation is tried both ways round.
  bool match(Formula pattern, Formula target, const std::function<bool()>& rest);

  /// Does one substitution make each pattern one of the targets? No atom of the predicate `counted` serves twice.
  bool match_all(std::span<const Formula> patterns, std::span<const Formula> targets, Symbol counted = none<Symbol>);

 private:
  bool match(Term pattern, Term target);

  Engine& engine_;
  std::span<const Term> variables_;
  Bindings bindings_;
  FormulaList used_;
};

class Unifier {
 public:
  explicit Unifier(Engine& engine) : engine_(engine) {}

  /// After a failure the unifier is of no further use.
  bool unify(Term one, Term other);
  bool unify(std::span<const Term> some, std::span<const Term> others);

  Term apply(Term term);
  Formula apply(Formula literal);

 private:
  Engine& engine_;
  Bindings bindings_;
};

/// The term or literal with `value` in the place of each occurrence of `old`.
Term rewritten(Formulas& formulas, Term term, Term old, Term value);
Formula rewritten(Formulas& formulas, Formula literal, Term old, Term value);

}  // namespace elide::fo
