#include "tests/support/goal_generator.hpp"

#include <deque>

#include <fmt/format.h>

#include "tests/support/jobs.hpp"
#include "tests/support/model_finder.hpp"
#include "tests/support/profiles.hpp"

namespace elide::test {
namespace {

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

/// Patterns that act on each other, and the goals in whose proofs they meet.
struct Theme {
  Patterns patterns;
  std::vector<GoalKind> goals;
};

Theme draw_theme(Dice& dice) {
  using enum GoalKind;
  const std::vector about_classes{Hierarchy, Hierarchy, Link, Link, ElInclusion, AlcInclusion};
  const std::vector about_successors{Link, ElInclusion, ElInclusion, ElInclusion};
  const std::vector about_individuals{Assertion, Assertion, Inconsistency};
  const std::vector about_anything{Hierarchy, Link, ElInclusion, AlcInclusion, Assertion, Inconsistency};
  Theme theme = dice.pick<Theme>({
      {.patterns = {.cases = true, .closure = true}, .goals = about_classes},
      {.patterns = {.cases = true, .closure = true}, .goals = about_anything},
      {.patterns = {.cases = true, .inverses = true}, .goals = about_successors},
      {.patterns = {.inverses = true, .negation = true}, .goals = {ElInclusion}},
      {.patterns = {.inverses = true, .counting = true}, .goals = {ElInclusion}},
      {.patterns = {.closure = true, .inverses = true, .counting = true}, .goals = about_successors},
      {.patterns = {.counting = true}, .goals = about_anything},
      {.patterns = {.closure = true, .hierarchy = true}, .goals = about_successors},
      {.patterns = {.hierarchy = true, .ranges = true, .chains = true}, .goals = about_anything},
      {.patterns = {.closure = true, .inverses = true, .chains = true}, .goals = about_classes},
      {.patterns = {.closure = true, .self = true}, .goals = about_anything},
      {.patterns = {.closure = true, .nominals = true}, .goals = about_anything},
      {.patterns = {.closure = true, .universal = true}, .goals = about_anything},
      {.patterns = {.cases = true, .closure = true, .cycles = true}, .goals = {Hierarchy, Link, Link}},
      {.patterns = {.cycles = true}, .goals = about_classes},
      {.patterns = {.equality = true}, .goals = about_individuals},
      {.patterns = {.keys = dice.one_in(3), .rules = true}, .goals = about_individuals},
  });
  Patterns& use = theme.patterns;
  for (bool* common : {&use.cases, &use.closure, &use.reuse}) {
    if (dice.one_in(5)) *common = true;
  }
  for (bool* rare : {&use.inverses, &use.negation, &use.counting, &use.hierarchy, &use.ranges, &use.chains, &use.self,
                     &use.nominals, &use.universal, &use.cycles, &use.equality, &use.keys, &use.rules}) {
    if (dice.one_in(16)) *rare = true;
  }
  return theme;
}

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

  // Goals.

  std::string prove(GoalKind kind, int depth) {
    if (kind == GoalKind::Assertion) {
      Element& subject = add_individual();
      return fmt::format("{}({})", derived_name(subject, depth), subject.individual);
    }
    if (kind == GoalKind::Inconsistency) {
      derive(add_individual(), "⊥", depth);
      return "⊤ ⊑ ⊥";
    }
    Element& root = add_element({chance(kind == GoalKind::Hierarchy, 8) ? "⊤" : class_name()});
    if (chance(kind == GoalKind::ElInclusion || kind == GoalKind::AlcInclusion, 2))
      root.classes.push_back(class_name());
    const std::string sub = conjunction(root.classes);
    if (kind == GoalKind::Hierarchy) return sub + " ⊑ " + derived_name(root, depth);
    if (kind == GoalKind::Link) return sub + " ⊑ " + derived_path(root, 1, depth);
    return kind == GoalKind::ElInclusion ? prove_el(root, sub, depth) : sub + " ⊑ " + prove_alc(root, depth);
  }

  /// A successor that the goal supposes, so that no axiom has to make it.
  Edge supposed_edge(Element& root) {
    return record({.from = &root, .to = &add_element({class_name()}), .roles = {role_name()}});
  }

  std::string prove_el(Element& root, std::string sub, int depth) {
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

  std::string prove_alc(Element& root, int depth) {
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
  std::string derived_path(Element& element, unsigned length, int depth) {
    if (length == 0) return derived_name(element, depth);
    const Edge edge = successor(element, static_cast<int>(dice_.below(static_cast<unsigned>(depth))));
    return some(edge.roles.back(), derived_path(*edge.to, length - 1, std::max(1, depth - 1)));
  }

  // Classes that an element is in.

  std::string derived_name(Element& element, int depth) {
    std::string name = class_name();
    derive(element, name, depth);
    return name;
  }

  /// A name, or its negation. At a negative depth it is one that the element has from the start.
  std::string fact(Element& element, int depth) {
    const bool can_be_told = use_.closure && !element.in.empty();
    if (depth < (can_be_told ? 0 : 1) || dice_.one_in(2)) return element.next_class();
    std::string drawn = literal();
    derive(element, drawn, depth);
    return drawn;
  }

  /// A class that can stand on the left of an axiom.
  std::string premise(Element& element, int depth) {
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

  std::string two_successors(Element& element, int depth) {
    const std::string role = role_name();
    const Strings fillers{class_name(), class_name()};
    for (const std::string& filler : fillers) derive(element, some(role, filler), depth - 1);
    include(conjunction(fillers), "⊥");
    return "≥2 " + role + ".⊤";
  }

  /// Shows that the element is in the class.
  void derive(Element& element, const std::string& type, int depth) {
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
  void derive_at_once(Element& element, const std::string& type) {
    const std::string own = element.next_class();
    if (element.in.empty() || !(use_.closure || use_.inverses) || dice_.one_in(3)) return include(own, type);
    const Edge edge = dice_.pick(element.in);
    const std::string role = dice_.pick(edge.roles);
    const std::string parent = edge.from->next_class();
    if (!use_.inverses || chance(use_.closure, 2)) return include(parent, only(role, type));
    include(conjunction({some(role + "⁻", parent), own}), type);
  }

  /// The same as derive(), or else it derives a new name and puts that below the class.
  void derive_by_name(Element& element, const std::string& type, int depth) {
    if (dice_.one_in(3)) return derive(element, type, depth);
    include(derived_name(element, depth - 1), type);
  }

  /// A covering axiom at the element or at a successor. Each case gives the class, or one case is impossible.
  void derive_by_cases(Element& element, const std::string& type, int depth) {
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
  void derive_by_recursion(Element& element, const std::string& type, int depth) {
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

  std::string universal_role() {
    if (dice_.one_in(4)) return "∇";
    std::string role = role_name();
    include("∇", role);
    return role;
  }

  /// Any element reaches all others by a role above ∇.
  void derive_from_afar(const std::string& type, int depth) {
    use_.universal = false;
    Element& source = elements_[dice_.below(elements_.size())];
    const std::string role = universal_role();
    if (dice_.one_in(3)) return include(some(role, fact(source, depth)), type);
    derive(source, only(role, type), depth);
  }

  // Edges.

  /// An old edge from the element, or a new one.
  Edge successor(Element& element, int depth) {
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
  Edge widened(Edge edge) {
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

  Edge loop(Element& element, int depth) {
    const std::string role = role_name();
    if (dice_.one_in(3)) {
      state("reflexive " + role);
    } else {
      derive(element, some(role, "Self"), depth - 1);
    }
    return {.from = &element, .to = &element, .roles = {role}};
  }

  Edge direct_edge(Element& element, int depth) {
    const std::string role = role_name();
    if (!element.individual.empty() && !dice_.one_in(4)) {
      return {.from = &element, .to = &asserted_successor(element, role), .roles = {role}};
    }
    if (chance(use_.nominals, 2)) {
      Element& target = add_individual();
      derive(element, some(role, "{" + target.individual + "}"), depth - 1);
      return {.from = &element, .to = &target, .roles = {role}};
    }
    const Strings classes =
        chance(use_.counting, 4) ? merged_filler(element, role, depth) : filler(element, role, depth);
    return {.from = &element, .to = &add_element(classes), .roles = {role}};
  }

  /// Makes a successor, and returns its classes.
  Strings filler(Element& element, const std::string& role, int depth) {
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
  Strings merged_filler(Element& element, const std::string& role, int depth) {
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

  Element& asserted_successor(const Element& element, const std::string& role) {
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
  std::string keyed(const std::string& individual) {
    const std::string type = class_name();
    const std::string role = role_name();
    const std::string value = individual_name();
    state(fmt::format("owl HasKey(:{} (:{}) ())", type, role));
    assert_class(type, individual);
    assert_role(role, individual, value);
    return conjunction({type, some(role, "{" + value + "}")});
  }

  /// Another name for the same element.
  std::string alias(const std::string& individual) {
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
  Element& unnamed_successor(const Element& element, const std::string& role) {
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

  Dice& dice_;
  Patterns use_;
  Strings axioms_;
  std::deque<Element> elements_;
  unsigned classes_ = 0;
  unsigned roles_ = 0;
  unsigned individuals_ = 0;
};

bool is_in_dl_but_for_rules(Strings axioms) {
  std::erase_if(axioms, [](const std::string& axiom) { return axiom.starts_with("owl DLSafeRule"); });
  return dl_violation(parse(as_lines(axioms)).ontology).empty();
}

GoalProblem draw_proof(Dice& dice, Patterns patterns, GoalKind kind) {
  constexpr std::size_t fewest_axioms = 3;
  constexpr std::size_t most_axioms = 12;
  for (;;) {
    GoalProblem problem = ProofBuilder(dice, patterns).build(kind);
    const std::size_t size = problem.axioms.size();
    if (size >= fewest_axioms && size <= most_axioms && is_in_dl_but_for_rules(problem.axioms)) return problem;
  }
}

}  // namespace

GoalProblem draw_entailment(unsigned seed) {
  constexpr unsigned largest_model = 4;
  Dice dice(seed);
  const Theme theme = draw_theme(dice);
  GoalProblem problem = draw_proof(dice, theme.patterns, dice.pick(theme.goals));
  const Document goal = parse(problem.goal + "\n");
  const auto entails = [&](const Strings& axioms) {
    return !find_countermodel(parse(as_lines(axioms)).ontology, goal.ontology, largest_model);
  };
  problem.axioms = minimised(problem.axioms, entails);
  return problem;
}

GoalProblem draw_near_miss(unsigned seed) {
  Dice dice(~seed);
  if (dice.one_in(3)) return draw_proof(dice, {.unnamed = true}, GoalKind::Assertion);
  GoalProblem problem = draw_entailment(seed);
  if (!problem.axioms.empty()) problem.axioms.erase(problem.axioms.begin() + dice.below(problem.axioms.size()));
  return problem;
}

Strings draw_obstacles(Dice& dice, const std::string& name) {
  const std::vector<Strings> for_roles{{"F ⊑ ∃#.G"}, {"∃#.F ⊑ G"}, {"F ⊑ ∀#.G"}};
  const std::vector<Strings> for_classes{
      {"F ⊑ ∃s.¬#"},         {"F ⊑ ∃s.¬#", "G ⊑ ∃s.#"}, {"F ⊑ ∃s.#", "∃s.# ⊑ G"}, {"F ⊑ ∀s.#", "# ⊓ G ⊑ H"},
      {"F ⊑ #", "# ⊑ ∃s.#"}, {"∃s.# ⊑ #", "# ⊑ G"}};
  Strings axioms = dice.pick(name.starts_with('r') ? for_roles : for_classes);
  for (std::string& axiom : axioms) {
    for (std::size_t at = axiom.find('#'); at != std::string::npos; at = axiom.find('#')) axiom.replace(at, 1, name);
  }
  return axioms;
}

}  // namespace elide::test
