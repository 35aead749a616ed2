/// One clause back to the axiom that a person would write: A ⊑ ∃r.B, a domain, a range, an assertion.
#pragma once

#include <optional>

#include "calculus/logic/language.hpp"
#include "src/frontend/term_renderer.hpp"

namespace elide {

class AxiomRenderer {
 public:
  AxiomRenderer(Expressions& expressions, Terms& terms, TermRenderer& renderer, const Language& language = {})
      : expressions_(expressions), terms_(terms), renderer_(renderer), is_el_(!language.booleans) {}

  Expr axiom(const Clause& clause);

 private:
  struct Sides {
    std::vector<Concept> left;  ///< Negated disjuncts.
    std::vector<Concept> right;
  };

  Expr role_axiom(const Clause& clause);
  Expr assertion(Concept subject, Concept claim);
  Expr anonymous_assertion(Concept subject, Concept claim);
  std::optional<Expr> about_a_role(Concept body);
  Expr inclusion(Concept body);
  Expr on_role(Construct forwards, Construct backwards, Role role, std::optional<Concept> term = std::nullopt);
  Sides sides(Concept body);
  Expr el_axiom(Concept body);

  Expressions& expressions_;
  Terms& terms_;
  TermRenderer& renderer_;
  bool is_el_;
};

}  // namespace elide
