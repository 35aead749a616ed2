/// Draws a proof backwards from its goal, for goal_generator.hpp.
#pragma once

#include <deque>

#include <fmt/format.h>

#include "tests/support/goal_generator.hpp"

namespace elide::test {

/// The kinds of pattern that a proof may use beside those of EL.
struct Patterns {
  bool cases = false;
  bool closure = false;
  bool inverses = false;
  bool negation = false;
  bool counting = false;
  bool hierarchy = false;
  bool ranges = false;
  bool chains = false;
  bool self = false;
  bool nominals = false;
  bool universal = false;
  bool cycles = false;
  bool reuse = false;
  bool equality = false;
  bool keys = false;
  bool rules = false;
  bool unnamed = false;  ///< Keys and rules are applied, wrongly, to elements without a name.
};

/// Each function states axioms until what it returns is true in every model of them. `depth` bounds the recursion.
class ProofBuilder {
 public:
  ProofBuilder(Dice& dice, Patterns patterns) : dice_(dice), use_(patterns) {}

  GoalProblem build(GoalKind kind) {
    std::string goal = prove(kind, 2 + static_cast<int>(dice_.below(2)));
    return {.kind = kind, .goal = std::move(goal), .axioms = axioms_};
  }

 private:
  struct Element;

  struct Edge {
    Element* from;
    Element* to;
    Strings roles;  ///< It is in each of them.
  };

  struct Element {
    Strings classes;         ///< It is in these from the start.
    std::string individual;  ///< Its name, if it has one.
    std::vector<Edge> out{};
    std::vector<Edge> in{};
    std::size_t uses = 0;

    /// Its classes take turns, so that different steps of a proof rest on different ones.
    std::string next_class() { return classes[uses++ % classes.size()]; }
  };

  static std::string conjunction(Strings parts) {
    sort_unique(parts);
    return parts.size() == 1 ? parts[0] : fmt::format("({})", fmt::join(parts, " ⊓ "));
  }
  static std::string some(const std::string& role, const std::string& filler) { return "∃" + role + "." + filler; }
  static std::string only(const std::string& role, const std::string& filler) { return "∀" + role + "." + filler; }
  static std::string either(const std::string& one, const std::string& other) {
    return "(" + one + " ⊔ " + other + ")";
  }

  bool chance(bool is_allowed, unsigned one_in) { return is_allowed && dice_.one_in(one_in); }

  void state(const std::string& axiom) {
    if (!has(axioms_, axiom)) axioms_.push_back(axiom);
  }
  void include(const std::string& sub, const std::string& super) { state(sub + " ⊑ " + super); }
  void assert_class(const std::string& type, const std::string& individual) {
    state(fmt::format("({})({})", type, individual));
  }
  void assert_role(const std::string& role, const std::string& from, const std::string& to) {
    state(fmt::format("{}({}, {})", role, from, to));
  }
  void state_rule(const std::string& body, const std::string& head) {
    state(fmt::format("owl DLSafeRule(Body({}) Head({}))", body, head));
  }
  static std::string role_atom(const std::string& role) {
    return fmt::format("ObjectPropertyAtom(:{} Variable(:x) Variable(:y))", role);
  }

  std::string next_name(char letter, unsigned& count) {
    const bool is_old = count > 1 && chance(use_.reuse, 4);
    return letter + std::to_string(is_old ? 1 + dice_.below(count) : ++count);
  }
  std::string class_name() { return next_name('C', classes_); }
  std::string role_name() { return next_name('r', roles_); }
  std::string individual_name() { return "a" + std::to_string(++individuals_); }
  std::string literal() { return joined({chance(use_.negation, 3) ? "¬" : "", class_name()}); }

  Strings literals() {
    Strings drawn{literal()};
    if (use_.inverses || dice_.one_in(2)) drawn.push_back(literal());
    return drawn;
  }

  Element& add_element(Strings classes, std::string individual = "") {
    elements_.push_back({.classes = std::move(classes), .individual = std::move(individual)});
    return elements_.back();
  }

  Element& add_individual() {
    Element& element = add_element({literal()});
    element.individual = individual_name();
    assert_class(element.classes[0], element.individual);
    return element;
  }

  static Edge record(const Edge& edge) {
    edge.from->out.push_back(edge);
    edge.to->in.push_back(edge);
    return edge;
  }

  // Goals: proof_goals.cpp.
  std::string prove(GoalKind kind, int depth);
  Edge supposed_edge(Element& root);
  std::string prove_el(Element& root, std::string sub, int depth);
  std::string prove_alc(Element& root, int depth);
  std::string derived_path(Element& element, unsigned length, int depth);

  // Classes that an element is in: proof_classes.cpp.
  std::string derived_name(Element& element, int depth);
  std::string fact(Element& element, int depth);
  std::string premise(Element& element, int depth);
  std::string two_successors(Element& element, int depth);
  void derive(Element& element, const std::string& type, int depth);
  void derive_at_once(Element& element, const std::string& type);
  void derive_by_name(Element& element, const std::string& type, int depth);
  void derive_by_cases(Element& element, const std::string& type, int depth);
  void derive_by_recursion(Element& element, const std::string& type, int depth);
  std::string universal_role();
  void derive_from_afar(const std::string& type, int depth);

  // Edges: proof_edges.cpp.
  Edge successor(Element& element, int depth);
  Edge widened(Edge edge);
  Edge loop(Element& element, int depth);
  Edge direct_edge(Element& element, int depth);
  Strings filler(Element& element, const std::string& role, int depth);
  Strings merged_filler(Element& element, const std::string& role, int depth);
  Element& asserted_successor(const Element& element, const std::string& role);
  std::string keyed(const std::string& individual);
  std::string alias(const std::string& individual);
  Element& unnamed_successor(const Element& element, const std::string& role);

  Dice& dice_;
  Patterns use_;
  Strings axioms_;
  std::deque<Element> elements_;
  unsigned classes_ = 0;
  unsigned roles_ = 0;
  unsigned individuals_ = 0;
};

}  // namespace elide::test
