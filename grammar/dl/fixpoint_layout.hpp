/// Finds the fixpoints among the axioms of an ontology, and decides how each is written: in its place as νX.C if that
/// is small, and otherwise as a variable with a `fixpoint` line. Either way the text grows only linearly.
///
/// A variable that stands where the generalised Ackermann lemma does not apply to it stays a helper class.
#pragma once

#include <functional>
#include <map>

#include "calculus/logic/fixpoint_variables.hpp"

namespace elide::dl {

class FixpointLayout {
 public:
  struct Fixpoint {
    Binder binder = Binder::Least;
    std::string name;
    std::vector<Expr> bodies;  ///< To be joined by ⊓ for ν, and by ⊔ for μ.
    bool is_inline = false;
  };

  /// A variable in a description, or in an axiom that `is_in_notation` refuses, stays a helper class too.
  FixpointLayout(const Expressions& expressions, std::span<const Expr> axioms, std::span<const Expr> descriptions,
                 const std::function<bool(Expr)>& is_in_notation);

  /// Null unless the symbol is written as a fixpoint.
  [[nodiscard]] const Fixpoint* find(Symbol symbol) const;

  /// Does the axiom define or declare one of the fixpoints? Then it is not written.
  [[nodiscard]] bool covers(Expr axiom) const;

  /// The variables that need a line of their own.
  [[nodiscard]] std::vector<Symbol> equations() const;

 private:
  void give_names(std::span<const Expr> statements);
  void choose_inline(std::span<const Expr> axioms);
  bool fits(Expr expr, std::vector<Symbol>& open, std::int64_t& room) const;

  const Expressions& expressions_;
  std::map<Symbol, Fixpoint> fixpoints_;
  std::vector<Symbol> order_;
};

}  // namespace elide::dl
