/// The proof patterns that give an element an edge.
#include <fmt/format.h>

#include "tests/support/proof_builder.hpp"

namespace elide::test {

/// An old edge from the element, or a new one.
ProofBuilder::Edge ProofBuilder::successor(Element& element, int depth) {
  if (chance(!element.out.empty(), 2)) return dice_.pick(element.out);
  if (chance(use_.self, 4)) return record(widened(loop(element, depth)));
  Edge edge = direct_edge(element, depth);
  if (chance(use_.chains, 2)) {
    const Edge next = direct_edge(*record(edge).to, depth - 1);
    const std::string role = dice_.pick<std::string>({role_name(), edge.roles[0], next.roles[0]});
    if (dice_.one_in(2)) {
      include(edge.roles[0] + " ∘ " + next.roles[0], role);
    } else {
      for (const std::string& part : {edge.roles[0], next.roles[0]}) include(part, role);
      state("transitive " + role);
    }
    edge = {.from = &element, .to = record(next).to, .roles = {role}};
  }
  return record(widened(edge));
}

/// The edge is also in one or two roles above its own.
ProofBuilder::Edge ProofBuilder::widened(Edge edge) {
  if (!use_.hierarchy) return edge;
  const std::string sub = edge.roles[0];
  for (unsigned parents = dice_.pick<unsigned>({0, 1, 2, 2, 2}); parents > 0; --parents) {
    const std::string super = role_name();
    if (chance(use_.inverses, 3)) {
      const std::string back = role_name();
      include(sub, back + "⁻");
      state(fmt::format("{} ≡ {}⁻", super, back));
    } else {
      include(sub, super);
    }
    edge.roles.push_back(super);
  }
  return edge;
}

ProofBuilder::Edge ProofBuilder::loop(Element& element, int depth) {
  const std::string role = role_name();
  if (dice_.one_in(3)) {
    state("reflexive " + role);
  } else {
    derive(element, some(role, "Self"), depth - 1);
  }
  return {.from = &element, .to = &element, .roles = {role}};
}

ProofBuilder::Edge ProofBuilder::direct_edge(Element& element, int depth) {
  const std::string role = role_name();
  if (!element.individual.empty() && !dice_.one_in(4)) {
    return {.from = &element, .to = &asserted_successor(element, role), .roles = {role}};
  }
  if (chance(use_.nominals, 2)) {
    Element& target = add_individual();
    derive(element, some(role, "{" + target.individual + "}"), depth - 1);
    return {.from = &element, .to = &target, .roles = {role}};
  }
  const Strings classes = chance(use_.counting, 4) ? merged_filler(element, role, depth) : filler(element, role, depth);
  return {.from = &element, .to = &add_element(classes), .roles = {role}};
}

/// Makes a successor, and returns its classes.
Strings ProofBuilder::filler(Element& element, const std::string& role, int depth) {
  Strings classes = literals();
  const std::string type = conjunction(classes);
  if (chance(use_.counting, 2)) {
    derive_by_name(element, joined({dice_.pick({"≥2 ", "≥2 ", "=1 "}), role, ".", type}), depth);
  } else if (chance(use_.closure, 6)) {
    derive(element, some(role, "⊤"), depth - 1);
    derive(element, only(role, type), depth);
  } else {
    derive(element, some(role, type), depth);
  }
  return classes;
}

/// Makes two successors, and a bound by which they are one.
Strings ProofBuilder::merged_filler(Element& element, const std::string& role, int depth) {
  Strings classes{literal(), literal()};
  for (const std::string& type : classes) derive(element, some(role, type), depth - 1);
  if (dice_.one_in(2)) {
    state("functional " + role);
  } else {
    const std::string counted = class_name();
    for (const std::string& type : classes) include(type, counted);
    derive(element, "≤1 " + role + "." + counted, depth - 1);
  }
  return classes;
}

ProofBuilder::Element& ProofBuilder::asserted_successor(const Element& element, const std::string& role) {
  if (use_.unnamed) return unnamed_successor(element, role);
  Element& target = add_individual();
  std::string stated = role;
  if (chance(use_.rules, 2)) {
    stated = role_name();
    state_rule(role_atom(stated), role_atom(role));
  }
  const std::string from = chance(use_.equality, 5) ? alias(element.individual) : element.individual;
  assert_role(stated, from, chance(use_.equality || use_.keys, 2) ? alias(target.individual) : target.individual);
  return target;
}

/// Puts the individual under a new key, and returns the class of all that agree with it on that key.
std::string ProofBuilder::keyed(const std::string& individual) {
  const std::string type = class_name();
  const std::string role = role_name();
  const std::string value = individual_name();
  state(fmt::format("owl HasKey(:{} (:{}) ())", type, role));
  assert_class(type, individual);
  assert_role(role, individual, value);
  return conjunction({type, some(role, "{" + value + "}")});
}

/// Another name for the same element.
std::string ProofBuilder::alias(const std::string& individual) {
  std::string other = individual_name();
  if (use_.keys) {
    assert_class(keyed(individual), other);
  } else if (use_.nominals) {
    const std::string type = class_name();
    include(type, "{" + individual + "}");
    assert_class(type, other);
  } else if (chance(use_.rules, 2)) {
    const std::string role = role_name();
    state_rule(role_atom(role), "SameIndividualAtom(Variable(:x) Variable(:y))");
    assert_role(role, individual, other);
  } else if (dice_.one_in(2)) {
    const std::string role = role_name();
    const std::string source = individual_name();
    state("functional " + role);
    for (const std::string& value : {individual, other}) assert_role(role, source, value);
  } else {
    state(individual + " = " + other);
  }
  return other;
}

/// The one unsound pattern: it would be right if the successor had a name.
ProofBuilder::Element& ProofBuilder::unnamed_successor(const Element& element, const std::string& role) {
  const std::string type = class_name();
  if (dice_.one_in(2)) {
    const std::string stated = role_name();
    state_rule(role_atom(stated), role_atom(role));
    assert_class(some(stated, type), element.individual);
    return add_element({type});
  }
  Element& twin = add_individual();
  assert_class(some(role, conjunction({type, keyed(twin.individual)})), element.individual);
  return twin;
}

}  // namespace elide::test
