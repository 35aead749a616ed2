/// A formula as a textbook prints it, with its implications restored: ∀x∀y∀z (R(x,y) ∧ R(y,z) → R(x,z)). Or the same
/// in TPTP, or for LaTeX's math mode.
#pragma once

#include "calculus/logic/formulas.hpp"

namespace elide::fo {

enum class Style : std::uint8_t { Text, Tptp, Latex };

class Printer {
 public:
  Printer(Formulas& formulas, Style style) : formulas_(formulas), style_(style) {}

  /// TPTP has no predicate quantifiers and no fixpoints. A free variable is printed as a constant c1, c2 and so on, the
  /// same in each call.
  std::string print(Formula formula);

  /// p(x,y) := body.
  std::string print(Symbol predicate, const Lambda& value);

  /// The formula with the value written for each atom of the predicate, and nothing simplified.
  std::string print(Formula formula, Symbol predicate, const Lambda& value);

  [[nodiscard]] std::string name(Symbol symbol) const;

  /// If set, it spells the names.
  std::function<std::string(Symbol)> spelling{};

 private:
  struct Letter {
    Term variable;
    std::size_t number;
  };

  [[nodiscard]] bool looks_negative(Formula formula) const;
  [[nodiscard]] std::size_t number_of(Term term) const;
  [[nodiscard]] std::string letter(std::size_t number) const;
  [[nodiscard]] TermList in_reading_order(Formula formula) const;
  std::vector<std::string> bind(std::span<const Term> variables);
  std::string term(Term one);
  std::string arguments(std::span<const Term> terms);
  std::string literal(Formula formula);
  std::string instance(Formula literal);
  std::string operand(Formula formula);
  std::string list(const FormulaList& parts, std::string_view sign);
  std::string side(const FormulaList& parts, std::string_view sign);
  std::string disjunction(Formula formula);
  std::string quantifier(Formula formula);
  std::string fixpoint(Formula formula);

  Formulas& formulas_;
  Style style_;
  std::vector<Letter> scope_;
  std::map<Term, Symbol> constants_;
  Symbol replaced_ = none<Symbol>;
  const Lambda* value_ = nullptr;
  std::map<Term, std::string> arguments_;  ///< For the parameters of that value, while it is printed.
};

}  // namespace elide::fo
