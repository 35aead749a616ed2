#include "tests/support/sroiq_generator.hpp"

#include <fmt/format.h>

#include "tests/support/problems.hpp"
#include "tests/support/profiles.hpp"

namespace elide::test {
namespace {

/// Each problem leaves out some constructs, since with all of them nearly any rule of the reasoner would settle it.
class QuestionDrawer {
 public:
  QuestionDrawer(Dice& dice, unsigned largest_count) : dice_(dice), largest_count_(largest_count) {}

  std::string axiom(bool is_goal) {
    const unsigned draw = dice_.below(20);
    if (draw < 7) return call("SubClassOf", {name(), expression(2)});
    if (draw < 9) return call("SubClassOf", {expression(2), expression(1)});
    if (draw == 9) return call(dice_.pick({"EquivalentClasses", "DisjointClasses"}), {name(), expression(1)});
    if (draw == 10) return call("SubClassOf", {"owl:Thing", expression(1)});
    if (draw < 15) return role_axiom();
    if (draw == 15 && has_rules_ && !is_goal) return dice_.one_in(3) ? key() : rule();
    return has_nominals_ || has_rules_ ? assertion() : call("SubClassOf", {name(), expression(1)});
  }

 private:
  static std::string call(const std::string& keyword, std::initializer_list<std::string> arguments) {
    return fmt::format("{}({})", keyword, fmt::join(arguments, " "));
  }

  std::string name() { return dice_.pick({":A", ":A", ":B", ":B", ":C"}); }
  std::string individual() { return dice_.pick({":a", ":a", ":b", ":c"}); }
  std::string role_name() { return dice_.pick({":r", ":r", ":r", ":s", ":s", ":t"}); }
  std::string role() { return dice_.one_in(3) ? call("ObjectInverseOf", {role_name()}) : role_name(); }

  std::string expression(int depth) {
    if (depth == 0 || dice_.one_in(6)) {
      if (has_nominals_ && dice_.one_in(4)) return call("ObjectOneOf", {individual()});
      if (has_choices_ && dice_.one_in(4)) return call("ObjectComplementOf", {name()});
      return dice_.one_in(6) ? "owl:Thing" : name();
    }
    const unsigned draw = dice_.below(has_choices_ ? 19 : 11);
    if (draw < 3) return call("ObjectIntersectionOf", {expression(depth - 1), expression(depth - 1)});
    if (draw < 7) return call("ObjectSomeValuesFrom", {role_or_top(), expression(depth - 1)});
    if (draw < 9) return call("ObjectAllValuesFrom", {role_or_top(), expression(depth - 1)});
    if (draw == 9) return call("ObjectMaxCardinality", {"1", role()});
    if (draw == 10) return has_loops_ ? call("ObjectHasSelf", {role()}) : name();
    if (draw < 13) return call("ObjectUnionOf", {expression(depth - 1), expression(depth - 1)});
    if (draw == 13) return call("ObjectComplementOf", {expression(depth - 1)});
    const std::string bound = dice_.pick({"ObjectMinCardinality", "ObjectMaxCardinality", "ObjectExactCardinality"});
    return call(bound, {std::to_string(1 + dice_.below(largest_count_)), role(), expression(depth - 1)});
  }

  std::string role_or_top() { return has_top_role_ && dice_.one_in(5) ? "owl:topObjectProperty" : role(); }

  std::string role_axiom() {
    const unsigned draw = dice_.below(has_loops_ ? 14 : 10);
    if (draw < 4) return call("SubObjectPropertyOf", {role(), role()});
    if (draw < 8) return call("FunctionalObjectProperty", {role()});
    if (draw == 8) return call("TransitiveObjectProperty", {":t"});
    if (draw == 9)
      return call("SubObjectPropertyOf",
                  {call("ObjectPropertyChain", {role(), role()}), dice_.pick({":t", ":t", ":s"})});
    if (draw == 10) return call("DisjointObjectProperties", {role(), role()});
    return call(dice_.pick({"Reflexive", "Irreflexive", "Asymmetric"}) + "ObjectProperty", {role()});
  }

  std::string assertion() {
    const unsigned draw = dice_.below(10);
    if (draw < 5) return call("ClassAssertion", {expression(static_cast<int>(draw % 3)), individual()});
    if (draw < 8) return call("ObjectPropertyAssertion", {role(), individual(), individual()});
    if (draw == 8) return call("NegativeObjectPropertyAssertion", {role(), individual(), individual()});
    return call(dice_.pick({"SameIndividual", "DifferentIndividuals"}), {":a", dice_.pick({":b", ":c"})});
  }

  std::string key() { return call("HasKey", {expression(0), call("", {role()}), "()"}); }

  std::string argument() {
    return dice_.one_in(8) ? individual() : call("Variable", {dice_.pick({":x", ":x", ":y", ":y", ":z"})});
  }

  std::string atom() {
    const unsigned draw = dice_.below(8);
    if (draw < 3) return call("ClassAtom", {expression(static_cast<int>(draw / 2)), argument()});
    if (draw < 7) return call("ObjectPropertyAtom", {role_or_top(), argument(), argument()});
    return call(dice_.pick({"SameIndividualAtom", "DifferentIndividualsAtom"}), {argument(), argument()});
  }

  std::string rule() {
    return call("DLSafeRule", {call("Body", {atom(), dice_.one_in(2) ? atom() : ""}), call("Head", {atom()})});
  }

  Dice& dice_;
  unsigned largest_count_;
  bool has_choices_ = !dice_.one_in(3);
  bool has_nominals_ = dice_.one_in(2);
  bool has_loops_ = dice_.one_in(3);
  bool has_rules_ = dice_.one_in(3);
  bool has_top_role_ = dice_.one_in(6);
};

std::string as_ontology(const std::string& axioms) { return "Prefix(:=<urn:x#>) Ontology(\n" + axioms + ")\n"; }

}  // namespace

Question draw_question(Dice& dice, unsigned largest_count) {
  QuestionDrawer drawer(dice, largest_count);
  for (;;) {
    std::string premises;
    for (unsigned left = 3 + dice.below(7); left > 0; --left) premises += drawer.axiom(false) + "\n";
    const std::string goal = drawer.axiom(true) + "\n";
    if (dl_violation(parse(as_ontology(premises + goal)).ontology).empty()) {
      return {.premises = as_ontology(premises), .goal = as_ontology(goal)};
    }
  }
}

}  // namespace elide::test
