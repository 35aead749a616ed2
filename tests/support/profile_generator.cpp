#include "tests/support/profile_generator.hpp"

#include <fmt/format.h>

#include "tests/support/jobs.hpp"
#include "tests/support/profiles.hpp"

namespace elide::test {
namespace {

/// Draws by the grammar of the profile, in functional syntax, with no regard for the global restrictions.
class AxiomDrawer {
 public:
  AxiomDrawer(Dice& dice, OwlProfile profile) : dice_(dice), is_dl_(profile == OwlProfile::Dl) {}

  std::string axiom() {
    const unsigned draw = dice_.below(is_dl_ ? 22 : 19);
    if (draw < 5) return call("SubClassOf", {class_name(), expression(2)});
    if (draw < 9) return call("SubClassOf", {expression(2), expression(1)});
    if (draw == 9) return call("EquivalentClasses", {class_name(), expression(2)});
    if (draw == 10) return call("DisjointClasses", {expression(1), expression(1)});
    if (draw < 15) return role_axiom();
    if (draw == 15) return data_axiom();
    if (draw < 19) return assertion();
    if (draw == 19) return call("DisjointUnion", {class_name(), class_name(), expression(1)});
    return dl_role_axiom();
  }

 private:
  static std::string call(const std::string& keyword, std::initializer_list<std::string> arguments) {
    return fmt::format("{}({})", keyword, fmt::join(arguments, " "));
  }

  std::string class_name() { return dice_.pick({":A", ":A", ":A", ":B", ":B", ":C", ":D"}); }
  std::string named_individual() { return dice_.pick({":a", ":b"}); }
  std::string individual() { return is_dl_ && dice_.one_in(2) ? dice_.pick({"_:x", "_:y"}) : named_individual(); }
  std::string data_property() { return dice_.pick({":d", ":d", ":e"}); }
  std::string literal() { return dice_.pick({"\"1\"^^xsd:integer", "\"2\"^^xsd:integer", "\"one\""}); }

  std::string role() {
    if (dice_.one_in(30)) return "owl:topObjectProperty";
    std::string name = dice_.pick({":r", ":r", ":s", ":s", ":t"});
    if (is_dl_ && dice_.one_in(6)) return call("ObjectInverseOf", {name});
    return name;
  }

  std::string data_range() {
    if (is_dl_ && dice_.one_in(4)) return call("DataComplementOf", {data_range()});
    if (dice_.one_in(4)) return call("DataOneOf", {literal()});
    return dice_.pick({"xsd:integer", "xsd:string", "rdfs:Literal"});
  }

  std::string expression(int depth) {
    if (depth == 0 || dice_.one_in(5)) {
      return dice_.one_in(20) ? dice_.pick({"owl:Thing", "owl:Nothing"}) : class_name();
    }
    const unsigned draw = dice_.below(is_dl_ ? 22 : 14);
    if (draw < 4) return call("ObjectIntersectionOf", {expression(depth - 1), expression(1)});
    if (draw < 9) return call("ObjectSomeValuesFrom", {role(), expression(depth - 1)});
    if (draw == 9) return call("ObjectHasSelf", {role()});
    if (draw == 10) return call("ObjectOneOf", {named_individual()});
    if (draw == 11) return call("ObjectHasValue", {role(), named_individual()});
    if (draw == 12) return call("DataHasValue", {data_property(), literal()});
    if (draw == 13) return call("DataSomeValuesFrom", {data_property(), data_range()});
    if (draw == 14) return call("ObjectUnionOf", {expression(depth - 1), expression(depth - 1)});
    if (draw == 15) return call("ObjectComplementOf", {expression(depth - 1)});
    if (draw < 18) return call("ObjectAllValuesFrom", {role(), expression(depth - 1)});
    if (draw == 18) return call("DataAllValuesFrom", {data_property(), data_range()});
    const std::string bound = dice_.pick({"ObjectMinCardinality", "ObjectMaxCardinality", "ObjectExactCardinality"});
    return call(bound, {dice_.pick({"1", "2"}), role(), expression(depth - 1)});
  }

  std::string role_axiom() {
    const unsigned draw = dice_.below(12);
    if (draw < 3) return call("SubObjectPropertyOf", {role(), role()});
    if (draw < 5) return call("SubObjectPropertyOf", {call("ObjectPropertyChain", {role(), role()}), role()});
    if (draw == 5) return call("EquivalentObjectProperties", {role(), role()});
    if (draw == 6) return call("TransitiveObjectProperty", {role()});
    if (draw == 7) return call("ReflexiveObjectProperty", {role()});
    if (draw == 8) return call("ObjectPropertyDomain", {role(), expression(1)});
    if (draw == 9) return call("HasKey", {class_name(), call("", {role()}), dice_.pick({"()", "(:d)"})});
    return call("ObjectPropertyRange", {role(), expression(1)});
  }

  std::string dl_role_axiom() {
    if (dice_.one_in(3)) {
      const std::string keyword = dice_.pick({"InverseObjectProperties", "DisjointObjectProperties"});
      return call(keyword, {role(), role()});
    }
    const std::string kind = dice_.pick({"Functional", "InverseFunctional", "Irreflexive", "Symmetric", "Asymmetric"});
    return call(kind + "ObjectProperty", {role()});
  }

  std::string data_axiom() {
    const unsigned draw = dice_.below(6);
    if (draw == 0) return call("SubDataPropertyOf", {data_property(), data_property()});
    if (draw == 1) return call("FunctionalDataProperty", {data_property()});
    if (draw == 2) return call("DataPropertyRange", {data_property(), data_range()});
    if (draw == 3) return call("DataPropertyAssertion", {data_property(), individual(), literal()});
    return call("DataPropertyDomain", {data_property(), expression(1)});
  }

  std::string assertion() {
    const unsigned draw = dice_.below(10);
    if (draw < 5) return call("ClassAssertion", {expression(static_cast<int>(draw % 3)), individual()});
    if (draw < 8) return call("ObjectPropertyAssertion", {role(), individual(), individual()});
    if (draw == 8) return call("NegativeObjectPropertyAssertion", {role(), named_individual(), named_individual()});
    return call(dice_.pick({"SameIndividual", "DifferentIndividuals"}), {":a", ":b"});
  }

  Dice& dice_;
  bool is_dl_;
};

}  // namespace

Strings draw_ontology(Dice& dice, OwlProfile profile) {
  AxiomDrawer drawer(dice, profile);
  for (;;) {
    Strings axioms(3 + dice.below(5));
    for (std::string& axiom : axioms) axiom = "owl " + drawer.axiom();
    if (profile_violation(parse(as_lines(axioms)).ontology, profile).empty()) return axioms;
  }
}

std::string profile_violation(const Ontology& ontology, OwlProfile profile) {
  return profile == OwlProfile::El ? el_violation(ontology) : dl_violation(ontology);
}

}  // namespace elide::test
