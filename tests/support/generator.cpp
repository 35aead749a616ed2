#include "tests/support/generator.hpp"

namespace elide::test {

std::string Generator::role() {
  return joined({pick({"r", "r", "s"}), features_.inverses && below(4) == 0 ? "⁻" : ""});
}

std::string Generator::expression(int depth) {
  if (depth == 0 || below(10) < 3) return below(25) == 0 ? "⊤" : pick({"A", "A", "B", "B", "C", "D"});
  for (;;) {
    const unsigned draw = below(12);
    if (draw < 2) return joined({"(", expression(depth - 1), " ⊓ ", expression(depth - 1), ")"});
    if (draw < 5) return joined({"∃", role(), ".", expression(depth - 1)});
    if (draw == 5 && features_.booleans) return joined({"(", expression(depth - 1), " ⊔ ", expression(depth - 1), ")"});
    if (draw == 6 && features_.booleans) return "¬" + expression(depth - 1);
    if ((draw == 7 || draw == 8) && features_.booleans) return joined({"∀", role(), ".", expression(depth - 1)});
    if (draw == 9 && features_.nominals) return pick({"{a}", "{b}"});
    if (draw == 10 && features_.counting) return joined({pick({"≥2", "≤1", "=1"}), " s.", expression(depth - 1)});
    if (draw == 11 && features_.counting && below(3) == 0) return "∃s.Self";
  }
}

std::string Generator::axiom() {
  const unsigned draw = below(40);
  if (draw < 3 && features_.hierarchy) return features_.counting ? "s ⊑ r" : pick({"r ⊑ s", "s ⊑ r"});
  if (draw == 3 && features_.hierarchy && features_.inverses) return pick({"s ⊑ r⁻", "symmetric r"});
  if (draw >= 4 && draw < 8 && features_.assertions) return joined({"(", expression(2), ")", pick({"(a)", "(b)"})});
  if (draw >= 8 && draw < 10 && features_.assertions) return pick({"r(a, b)", "s(a, b)", "r(b, a)", "r(a, a)"});
  if (draw >= 10 && draw < 12 && features_.transitivity) return "transitive r";
  if (draw == 12 && features_.chains) return pick({"r ∘ s ⊑ r", "s ∘ r ⊑ r", "s ∘ s ⊑ r"});
  if (draw == 13 && features_.counting) return pick({"functional s", "reflexive r", "irreflexive s", "asymmetric s"});
  if (draw >= 35) return joined({expression(0), " ≡ ", expression(2)});
  return joined({expression(std::max(0, static_cast<int>(below(4)) - 1)), " ⊑ ", expression(below(3) == 0 ? 1 : 2)});
}

std::string Generator::ontology() {
  std::string text = "class A, B, C, D\nrole r, s\n";
  for (unsigned count = 2 + below(4); count > 0; --count) text += axiom() + "\n";
  return text;
}

std::string Generator::problem() {
  return joined({ontology(), "forget ", pick({"A", "A", "A", "A, B", "A, B", "r", "s", "A, r", "A, B, s"}), "\n"});
}

}  // namespace elide::test
