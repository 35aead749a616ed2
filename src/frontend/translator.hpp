/// Axioms to clauses.
#pragma once

#include "calculus/logic/clause.hpp"
#include "calculus/logic/expressions.hpp"

namespace elide {

struct Translation {
  std::vector<Clause> clauses;

  /// The part of a disjointness axiom that is among kept classes. It stays one axiom, and is not in `clauses`.
  Expr remainder = none<Expr>;

  /// False if `clauses` do not say all that the axiom says. The names in such an axiom cannot be forgotten.
  bool complete = true;
};

class Translator {
 public:
  Translator(Expressions& expressions, Terms& terms) : expressions_(expressions), terms_(terms) {}

  /// `doomed` are the names to forget; they matter only for where a disjointness axiom is cut.
  Translation translate(Expr axiom, const IdSet<Symbol>& doomed);

  Concept term(Expr expr);
  Role role(Expr expr);

 private:
  Concept build(Expr expr);
  Concept cardinality(Construct construct, std::span<const Expr> arguments);
  Concept individual(Expr expr) { return terms_.nominal(expressions_.symbol(expr)); }
  std::vector<Concept> terms(std::span<const Expr> exprs);

  bool translate_class_axiom(Construct construct, std::span<const Expr> arguments, const IdSet<Symbol>& doomed);
  bool translate_role_axiom(Construct construct, std::span<const Expr> arguments);
  bool translate_assertion(Construct construct, std::span<const Expr> arguments);

  void state(Concept body);
  void state(const Clause& clause);
  void include(Concept sub, Concept super) { state(terms_.either(negate(sub), super)); }
  void equate(std::span<const Expr> classes, const IdSet<Symbol>& doomed);
  void separate(std::span<const Expr> classes, const IdSet<Symbol>& doomed);
  void separate_halves(std::span<const Concept> members);

  Expressions& expressions_;
  Terms& terms_;
  Translation result_;
};

}  // namespace elide
