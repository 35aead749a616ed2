/// Individuals cannot be forgotten, but those that are linked to no others say nothing about the rest.
///
/// Take a model of their assertions and of the ⊥-module of the names in those, and leave all other names empty in it.
/// Put it beside any model of the other axioms. No class changes at any old element, so the consequences that do not
/// use ∇ are the same with the assertions as without. The two together are a model of all the axioms if each axiom
/// looks only along edges, and so at one side at a time. That is known of:
///
///  - a class, role or data axiom or an assertion without ∇, if it is outside the module or names no individual;
///  - a key outside the module: its class or one of its properties is empty on the new side;
///  - a rule outside the module whose body joins all its variables by edges: a match lies on one side, and the new side
///    has none that matters.
///
/// If there is any other axiom, nothing is set aside.
#pragma once

#include "src/entailment/modular_reasoner.hpp"

namespace elide {

/// The axioms without the assertions on such groups of individuals outside `visible`, if those are shown consistent.
std::vector<Expr> without_isolated_assertions(Expressions& expressions, std::vector<Expr> axioms,
                                              const IdSet<Symbol>& visible, const ReasoningOptions& options);

}  // namespace elide
