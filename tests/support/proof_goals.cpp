/// The proof patterns that a goal of each kind begins with.
#include <fmt/format.h>

#include "tests/support/proof_builder.hpp"

namespace elide::test {

std::string ProofBuilder::prove(GoalKind kind, int depth) {
  if (kind == GoalKind::Assertion) {
    Element& subject = add_individual();
    return fmt::format("{}({})", derived_name(subject, depth), subject.individual);
  }
  if (kind == GoalKind::Inconsistency) {
    derive(add_individual(), "⊥", depth);
    return "⊤ ⊑ ⊥";
  }
  Element& root = add_element({chance(kind == GoalKind::Hierarchy, 8) ? "⊤" : class_name()});
  if (chance(kind == GoalKind::ElInclusion || kind == GoalKind::AlcInclusion, 2)) root.classes.push_back(class_name());
  const std::string sub = conjunction(root.classes);
  if (kind == GoalKind::Hierarchy) return sub + " ⊑ " + derived_name(root, depth);
  if (kind == GoalKind::Link) return sub + " ⊑ " + derived_path(root, 1, depth);
  return kind == GoalKind::ElInclusion ? prove_el(root, sub, depth) : sub + " ⊑ " + prove_alc(root, depth);
}

/// A successor that the goal supposes, so that no axiom has to make it.
ProofBuilder::Edge ProofBuilder::supposed_edge(Element& root) {
  return record({.from = &root, .to = &add_element({class_name()}), .roles = {role_name()}});
}

std::string ProofBuilder::prove_el(Element& root, std::string sub, int depth) {
  if (dice_.one_in(4)) {
    const Edge edge = supposed_edge(root);
    sub += " ⊓ " + some(edge.roles[0], edge.to->classes[0]);
  }
  if (dice_.one_in(6)) {
    derive(root, "⊥", depth);
    return sub + " ⊑ ⊥";
  }
  // A long path takes many axioms by itself, so its steps mostly get short proofs.
  const auto length = dice_.pick<unsigned>({0, 1, 2, 2, 2, 2});
  return sub + " ⊑ " + derived_path(root, length, length == 2 && !dice_.one_in(4) ? 1 : depth);
}

std::string ProofBuilder::prove_alc(Element& root, int depth) {
  if (dice_.one_in(3)) {
    const std::string one = class_name();
    std::string super = dice_.one_in(2) ? "¬" + one : either(one, class_name());
    if (dice_.one_in(2)) {
      derive(root, super, depth);
      return super;
    }
    const Edge edge = successor(root, depth - 1);
    derive(*edge.to, super, depth);
    return some(edge.roles.back(), super);
  }
  const Edge edge = supposed_edge(root);
  const std::string excluded = "¬" + edge.to->classes[0];
  return only(edge.roles[0], either(excluded, derived_path(*edge.to, dice_.below(2), depth)));
}

/// ∃r.∃s. … A, with so many roles.
std::string ProofBuilder::derived_path(Element& element, unsigned length, int depth) {
  if (length == 0) return derived_name(element, depth);
  const Edge edge = successor(element, static_cast<int>(dice_.below(static_cast<unsigned>(depth))));
  return some(edge.roles.back(), derived_path(*edge.to, length - 1, std::max(1, depth - 1)));
}

}  // namespace elide::test
