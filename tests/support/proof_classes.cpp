/// The proof patterns that show an element to be in a class.
#include "tests/support/proof_builder.hpp"

namespace elide::test {

std::string ProofBuilder::derived_name(Element& element, int depth) {
  std::string name = class_name();
  derive(element, name, depth);
  return name;
}

/// A name, or its negation. At a negative depth it is one that the element has from the start.
std::string ProofBuilder::fact(Element& element, int depth) {
  const bool can_be_told = use_.closure && !element.in.empty();
  if (depth < (can_be_told ? 0 : 1) || dice_.one_in(2)) return element.next_class();
  std::string drawn = literal();
  derive(element, drawn, depth);
  return drawn;
}

/// A class that can stand on the left of an axiom.
std::string ProofBuilder::premise(Element& element, int depth) {
  if (chance(use_.inverses && !element.in.empty(), 2)) {
    const Edge edge = dice_.pick(element.in);
    const std::string role = dice_.pick(edge.roles) + "⁻";
    return conjunction({some(role, fact(*edge.from, depth)), fact(element, depth)});
  }
  if (chance(use_.self, 4)) return conjunction({some(loop(element, depth).roles[0], "Self"), fact(element, depth)});
  if (chance(use_.nominals && !element.individual.empty(), 3)) return "{" + element.individual + "}";
  if (chance(use_.counting, 10)) return two_successors(element, depth);
  const unsigned draw = dice_.below(element.in.empty() ? 5 : 8);
  if (draw >= 3 || depth < 0) {
    if (draw % 2 == 0) return fact(element, depth);
    return conjunction({element.next_class(), fact(element, depth)});
  }
  const Edge edge = successor(element, depth);
  const std::string role = dice_.pick(edge.roles);
  std::string seen = some(role, draw == 0 ? premise(*edge.to, depth - 1) : fact(*edge.to, depth));
  if (dice_.one_in(4)) return conjunction({fact(element, depth), seen});
  return seen;
}

std::string ProofBuilder::two_successors(Element& element, int depth) {
  const std::string role = role_name();
  const Strings fillers{class_name(), class_name()};
  for (const std::string& filler : fillers) derive(element, some(role, filler), depth - 1);
  include(conjunction(fillers), "⊥");
  return "≥2 " + role + ".⊤";
}

/// Shows that the element is in the class.
void ProofBuilder::derive(Element& element, const std::string& type, int depth) {
  if (depth <= 0) return derive_at_once(element, type);
  const bool has_parent = !element.in.empty();
  if (chance(use_.cycles, 3)) return derive_by_recursion(element, type, depth - 1);
  if (chance(use_.cases && !type.starts_with("("), 2)) return derive_by_cases(element, type, depth - 1);
  if (chance(use_.universal, 3)) return derive_from_afar(type, depth - 1);
  if (chance(use_.closure && has_parent, 2)) {
    const Edge edge = dice_.pick(element.in);
    const std::string filler = dice_.one_in(3) ? either("¬" + fact(element, depth - 1), type) : type;
    return derive(*edge.from, only(dice_.pick(edge.roles), filler), depth - 1);
  }
  if (chance(use_.ranges && has_parent, 2)) return include("⊤", only(dice_.pick(dice_.pick(element.in).roles), type));
  if (chance(use_.ranges, 4)) return include(some(successor(element, depth - 1).roles.back(), "⊤"), type);
  if (chance(use_.closure && use_.inverses, 5)) {
    const Edge edge = successor(element, depth - 1);
    return derive(*edge.to, only(dice_.pick(edge.roles) + "⁻", type), depth - 1);
  }
  if (chance(use_.rules && !element.individual.empty(), 5)) {
    const std::string body = derived_name(element, depth - 1);
    const std::string head = class_name();
    state_rule("ClassAtom(:" + body + " Variable(:x))", "ClassAtom(:" + head + " Variable(:x))");
    return include(head, type);
  }
  const std::string sub = premise(element, depth - 1);
  state(sub + (chance(type.starts_with("C"), 6) ? " ≡ " : " ⊑ ") + type);
}

/// By one axiom about the classes that the element, or its parent, has from the start.
void ProofBuilder::derive_at_once(Element& element, const std::string& type) {
  const std::string own = element.next_class();
  if (element.in.empty() || !(use_.closure || use_.inverses) || dice_.one_in(3)) return include(own, type);
  const Edge edge = dice_.pick(element.in);
  const std::string role = dice_.pick(edge.roles);
  const std::string parent = edge.from->next_class();
  if (!use_.inverses || chance(use_.closure, 2)) return include(parent, only(role, type));
  include(conjunction({some(role + "⁻", parent), own}), type);
}

/// The same as derive(), or else it derives a new name and puts that below the class.
void ProofBuilder::derive_by_name(Element& element, const std::string& type, int depth) {
  if (dice_.one_in(3)) return derive(element, type, depth);
  include(derived_name(element, depth - 1), type);
}

/// A covering axiom at the element or at a successor. Each case gives the class, or one case is impossible.
void ProofBuilder::derive_by_cases(Element& element, const std::string& type, int depth) {
  const Strings cases{literal(), literal()};
  const unsigned draw = dice_.below(8);
  if (draw < 2) {
    derive(element, either(type, cases[0]), depth);
    if (draw == 0) return include(cases[0], type);
    return include(conjunction({cases[0], fact(element, depth)}), "⊥");
  }
  Element* covered = &element;
  std::string path;
  if (draw >= 3) {
    const Edge edge = successor(element, depth - 1);
    covered = edge.to;
    path = some(dice_.pick(edge.roles), "");
  }
  derive_by_name(*covered, either(cases[0], cases[1]), depth);
  const std::string side = dice_.one_in(5) ? "" : fact(*covered, dice_.one_in(3) ? depth : -1);
  for (const std::string& one : cases) include(path + (side.empty() ? one : conjunction({side, one})), type);
}

/// ∃r.X ⊑ X carries X up a path, or X ⊑ ∃r.X unfolds to one.
void ProofBuilder::derive_by_recursion(Element& element, const std::string& type, int depth) {
  use_.cycles = false;
  const std::string name = class_name();
  const std::string role = role_name();
  std::string path;
  for (unsigned length = 1 + dice_.below(3); length > 0; --length) path += some(role, "");
  if (dice_.one_in(3)) {
    const std::string mark = class_name();
    derive(element, name, depth);
    include(name, conjunction({mark, some(role, name)}));
    return include(path + mark, type);
  }
  const std::string start = class_name();
  derive(element, path + start, depth - 1);
  include(start, name);
  include(some(role, name), name);
  // The rest of the proof can then reach the element only through the cycle.
  element.classes = {name};
  derive(element, type, depth);
}

std::string ProofBuilder::universal_role() {
  if (dice_.one_in(4)) return "∇";
  std::string role = role_name();
  include("∇", role);
  return role;
}

/// Any element reaches all others by a role above ∇.
void ProofBuilder::derive_from_afar(const std::string& type, int depth) {
  use_.universal = false;
  Element& source = elements_[dice_.below(elements_.size())];
  const std::string role = universal_role();
  if (dice_.one_in(3)) return include(some(role, fact(source, depth)), type);
  derive(source, only(role, type), depth);
}

}  // namespace elide::test
