/// An ontology holds a fixpoint as a helper class, its variable, with the axioms that define it: X ⊑ F(X) for νX.F(X),
/// and F(X) ⊑ X for μX.F(X). That is exact where ν stands positively and μ negatively
/// (calculus/rules/fixpoint/generalised_ackermann.hpp). The IRI marks the class as a variable, so every syntax keeps
/// the mark.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "calculus/logic/expressions.hpp"

namespace elide {

enum class Binder : std::uint8_t { Least, Greatest };

constexpr std::string_view sign_of(Binder binder) { return binder == Binder::Least ? "μ" : "ν"; }

std::optional<Binder> binder_of(std::string_view iri);

/// Nothing unless the symbol is the variable of a fixpoint.
std::optional<Binder> binder_of(const Symbols& symbols, Symbol symbol);

/// The variable with its sign, as in νX1, for messages and pages.
std::string variable_label(std::string_view iri);

/// Makes variables with IRIs that are not in use. `origin` is a hash of the job or the file, which keeps them apart
/// from those of any other.
class VariableNames {
 public:
  VariableNames(Symbols& symbols, std::uint64_t origin) : symbols_(symbols), origin_(origin) {}

  Symbol make(Binder binder);

 private:
  Symbols& symbols_;
  std::uint64_t origin_;
  unsigned count_ = 0;
};

/// One of the axioms that define the variable.
Expr defining_axiom(Expressions& expressions, Symbol variable, Expr body);

struct VariableBound {
  Symbol variable;
  Expr body;
};

/// The parts of an axiom of that form.
std::optional<VariableBound> as_defining_axiom(const Expressions& expressions, Expr axiom);

/// The variables in an axiom or expression, once for each occurrence.
std::vector<Symbol> variables_in(const Expressions& expressions, Expr expr);

/// The variables that stand where a helper class cannot: one of ν negatively, or one of μ positively.
std::vector<Symbol> misplaced_variables(const Expressions& expressions, Expr axiom);

/// The same for the body of a definition.
std::vector<Symbol> misplaced_variables(const Expressions& expressions, const VariableBound& bound);

}  // namespace elide
