/// One clause back to the axiom that a person would write: A ⊑ ∃r.B, a domain, a range, an assertion.
#pragma once

#include <optional>

#include "src/frontend/term_renderer.hpp"

namespace elide {

class AxiomRenderer {
 public:
  AxiomRenderer(Expressions& expressions, Terms& terms, TermRenderer& renderer)
      : expressions_(expressions), terms_(terms), renderer_(renderer) {}

  Expr axiom(const Clause& clause);

 private:
  struct Sides {
    std::vector<Concept> left;  ///< Negated disjuncts.
    std::vector<Concept> right;
  };

  Expr role_axiom(const Clause& clause);
  Expr assertion(Concept subject, Concept claim);
  std::optional<Expr> about_a_role(Concept body);
  Expr inclusion(Concept body);
  Expr on_role(Construct forwards, Construct backwards, Role role, std::optional<Concept> term = std::nullopt);
  Sides sides(Concept body);
  Concept with_fewer_inverses(Concept body);

  Expressions& expressions_;
  Terms& terms_;
  TermRenderer& renderer_;
};

}  // namespace elide
