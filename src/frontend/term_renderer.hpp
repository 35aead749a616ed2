/// Terms back to OWL expressions.
#pragma once

#include <map>
#include <unordered_map>

#include "calculus/logic/clause.hpp"
#include "calculus/logic/expressions.hpp"
#include "src/frontend/helper_names.hpp"

namespace elide {

class TermRenderer {
 public:
  TermRenderer(Expressions& expressions, Terms& terms, HelperNames& helpers)
      : expressions_(expressions), terms_(terms), helpers_(helpers) {}

  Expr expression(Concept term);
  Expr expression(Role role);
  Expr entity(Symbol symbol) { return expressions_.entity(helpers_.named(symbol)); }

  /// OWL has no role conjunction, so a new role below each member stands for it. That is exact, because a conjunction
  /// is only ever positive. These are the axioms of the conjunctions that have been rendered.
  [[nodiscard]] const std::vector<Expr>& conjunction_axioms() const { return conjunction_axioms_; }

 private:
  Expr build(Concept term);
  Expr intersection(Concept term);
  Expr alternatives(Concept term);
  Expr cardinality(Construct construct, std::uint32_t count, Role role, Concept filler);
  Expr conjunction(Role role);

  Expressions& expressions_;
  Terms& terms_;
  HelperNames& helpers_;
  std::unordered_map<Concept, Expr> memo_;
  std::map<Role, Expr> conjunctions_;
  std::vector<Expr> conjunction_axioms_;
};

}  // namespace elide
