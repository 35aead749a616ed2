/// Each first-order rule on a case of its own. That they keep the meaning is tested in properties/.
#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "grammar/formulas/printer.hpp"
#include "src/tasks/formula_problem.hpp"

namespace elide::test {
namespace {

struct Eliminated {
  std::string result;
  ForgetReport figures;
};

/// The lines of the result are joined by semicolons.
Eliminated without_p(const std::string& axioms, const ForgetOptions& options = {}) {
  fo::Problem problem = fo::read_first_order_problem({"test", "logic first-order\n" + axioms + "\nforget p"});
  Warnings warnings;
  Eliminated found{"", perform(problem, problem.forget, options, warnings).figures};
  fo::Printer printer(problem.theory.formulas, fo::Style::Text);
  for (const fo::Statement& axiom : problem.theory.axioms)
    found.result += (found.result.empty() ? "" : "; ") + printer.print(axiom.formula);
  return found;
}

}  // namespace

TEST_CASE("each first-order rule removes the predicate that it is for", "[first-order]") {
  const auto [rule, axioms, result] = GENERATE(table<Rule, std::string, std::string>({
      {Rule::Purify, "∀x∃y (r(x,y) ∧ ¬p(y))", "∀x∃y r(x,y)"},
      {Rule::Definition, "∀x∀y (p(y,x) ↔ r(x,y))\n∀x∃y (p(x,y) ↔ ¬p(y,f(x)))", "∀x∃y (r(y,x) ↔ ¬r(f(x),y))"},
      {Rule::Ackermann, "∀x p(x,f(x))\n∀x ¬p(g(x),x)", "∀x (f(g(x)) ≠ x)"},
      {Rule::Ackermann, "∀x∃y (r(x,y) ∧ p(x,y))\n∀x∃y (s(x,y) ∧ ¬p(x,y))", "∀x∃y∃z (r(x,y) ∧ s(x,z) ∧ y ≠ z)"},
      {Rule::CaseSplitting, "∀x∀y (p(x) → p(y))\np(a) ↔ s\np(b) ↔ t", "s ↔ t"},
      {Rule::ConstraintResolution, "∀x∀y (r(x,y) → (p(x,y) ↔ ¬p(y,x)))", "∀x ¬r(x,x)"},
      {Rule::Unrolling, "∀x∀y∀z (r(x,y) ∧ r(y,z) → r(x,z))\np(a)\n∀x∀y (p(x) ∧ r(x,y) → p(y))\n¬p(b)",
       "∀x∀y∀z (r(x,y) ∧ r(y,z) → r(x,z)); a ≠ b; ¬r(a,b)"},
      {Rule::Ackermann, "∀x (s(x) → p(x))\n∀x (p(x) → t(x))\n∀x (t(x) → p(x) ∧ s(x))", "∀x (s(x) ↔ t(x))"},
  }));
  INFO(axioms);
  const Eliminated found = without_p(axioms);
  CHECK(found.result == result);
  CHECK(found.figures.rule_counts[index(rule)] == 1);
}

TEST_CASE("many ground disjunctions are not split, and a chain of ↔ is a definition", "[first-order]") {
  std::string choices;
  std::string chain = "p(x)";
  for (int at = 0; at < 12; ++at) {
    choices += fmt::format("p(a{0}) ∨ p(b{0})\n¬p(c{0}) ∨ ¬p(d{0})\n", at);
    chain = fmt::format("s{}(x) ↔ {}", at, chain);
  }
  CHECK(without_p(choices).figures.rule_counts[index(Rule::Ackermann)] == 1);
  CHECK(without_p("∀x (" + chain + ")\n∃x p(x)").figures.rule_counts[index(Rule::Definition)] == 1);
}

TEST_CASE("monadic formulas with equality count", "[first-order]") {
  CHECK(without_p("∀x∀y (p(x) ∧ p(y) → x = y)\n∀x∀y (p(x) ∨ p(y) ∨ x = y)").result == "∃x∃y∀z (x = z ∨ y = z)");
  CHECK(without_p("∀x∃y (x ≠ y ∧ p(y))\n∀x∃y (x ≠ y ∧ ¬p(y))").figures.left.empty());
}

TEST_CASE("a predicate without a first-order result stays, with its cause", "[first-order]") {
  const auto [cause, axioms] = GENERATE(table<Cause, std::string>({
      {Cause::Cycle, "p(a)\n∀x (p(x) → p(f(x)))\n¬p(b)"},
      {Cause::NoRule, "∀x∀y (r(x,y) → (p(x) ↔ ¬p(y)))"},
      {Cause::NoRule, "∀x∃y (r(x,y) ∧ p(y))\n∀x∃y (s(x,y) ∧ ¬p(y))"},
      // It has only infinite models, so brute force would accept ⊥.
      {Cause::NoRule, "∀x ¬p(x,x)\n∀x∀y∀z (p(x,y) ∧ p(y,z) → p(x,z))\n∀x∃y p(x,y)"},
  }));
  INFO(axioms);
  const ForgetReport figures = without_p(axioms).figures;
  REQUIRE(figures.left.size() == 1);
  CHECK(figures.left[0].cause == cause);
  CHECK(figures.left[0].axioms.front().line == 2);
}

TEST_CASE("a first-order step that is too large is not taken", "[first-order]") {
  std::string axioms;
  for (int at = 0; at < 30; ++at) {
    axioms += fmt::format("∀x (low{0}(x) → p(x))\n∀x∀y∀z (p(x) ∧ p(y) ∧ p(z) → high{0}(x,y,z))\n", at);
  }
  ForgetOptions options{.max_growth = 2};
  options.tuning.growth_slack = 0;
  CHECK(without_p(axioms, options).figures.left.at(0).cause == Cause::TooLarge);
  CHECK(without_p(axioms).figures.left.empty());
}

TEST_CASE("formulas that differ in the names of bound variables are one, and substitution captures none",
          "[first-order]") {
  fo::Problem problem =
      fo::read_first_order_problem({"test", "logic first-order\n∀x∃y r(x,y)\n∀y∃x r(y,x)\n∀y∃x r(x,y)"});
  fo::Formulas& formulas = problem.theory.formulas;
  const std::vector<fo::Statement>& axioms = problem.theory.axioms;
  CHECK(axioms[0].formula == axioms[1].formula);
  CHECK(axioms[0].formula != axioms[2].formula);
  const fo::Formula inner = formulas.body(axioms[0].formula);
  const std::array bound{formulas.bound(inner)[0]};
  const fo::Formula renamed = formulas.substitute(inner, fo::paired(formulas.free(inner), bound));
  CHECK(formulas.for_all(bound, renamed) == axioms[0].formula);
}

}  // namespace elide::test
