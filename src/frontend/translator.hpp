/// Axioms to clauses.
#pragma once

#include "calculus/logic/clause.hpp"
#include "calculus/logic/expressions.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

struct Translation {
  std::vector<Clause> clauses;

  /// The part of a disjointness axiom that is among kept classes. It stays one axiom, and is not in `clauses`.
  Expr remainder = none<Expr>;

  /// False if `clauses` do not say all that the axiom says. The names in such an axiom cannot be forgotten.
  bool complete = true;
};

enum class DataMode : std::uint8_t {
  Atoms,  ///< A data restriction is one `Data` term, and most axioms about data have no clauses.
  Roles,  ///< For reasoning: a data property is a role, and a data range a `Data` term.
};

class Translator {
 public:
  Translator(Expressions& expressions, Terms& terms, const Tuning& tuning, DataMode mode = DataMode::Atoms)
      : expressions_(expressions), terms_(terms), tuning_(tuning), mode_(mode) {}

  /// `to_forget` are the names to forget; they matter only for where a disjointness axiom is cut.
  Translation translate(Expr axiom, const IdSet<Symbol>& to_forget);

  bool allows_unions = true;  ///< In the clauses of a wide disjointness with a name to forget.

  /// Nothing for an expression that is too large to be a term.
  std::optional<Concept> whole_term(Expr expr);
  Role role(Expr expr);

 private:
  Concept term(Expr expr);
  Concept build(Expr expr);
  Concept cardinality(Construct construct, std::span<const Expr> arguments);
  Concept individual(Expr expr);
  [[nodiscard]] Construct construct_of(Expr expr) const;
  std::vector<Concept> terms(std::span<const Expr> exprs);

  bool translate_class_axiom(Construct construct, std::span<const Expr> arguments, const IdSet<Symbol>& to_forget);
  bool translate_role_axiom(Construct construct, std::span<const Expr> arguments);
  bool translate_assertion(Construct construct, std::span<const Expr> arguments);

  void state(Concept body);
  void state(const Clause& clause);
  void include(Concept sub, Concept super) { state(terms_.either(negate(sub), super)); }
  void equate(std::span<const Expr> classes, const IdSet<Symbol>& to_forget);
  void separate(std::span<const Expr> classes, const IdSet<Symbol>& to_forget);
  void separate_halves(std::span<const Concept> members);

  Expressions& expressions_;
  Terms& terms_;
  const Tuning& tuning_;
  DataMode mode_;
  Translation result_;
};

}  // namespace elide
