/// The driver: what is left and why, limits, backtracking, and how results read.
#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

Strings result_of(const std::string& problem) { return axioms_of(solve(problem).result.ontology); }

std::vector<unsigned> lines_of(const LeftName& left) {
  std::vector<unsigned> lines;
  for (const Axiom& axiom : left.axioms) lines.push_back(axiom.line);
  return lines;
}

/// Each name is used twice in the definition of the one before it, so the result doubles with each.
std::string doubling(int names) {
  std::string text = "Top ⊑ ∃r.A0\n";
  for (int at = 0; at < names; ++at) {
    text += fmt::format("A{0} ⊑ ∃r.A{1} ⊓ ∃s.A{1}\nforget A{0}\n", at, at + 1);
  }
  return text;
}

}  // namespace

TEST_CASE("a name on a cycle is left, with the axioms of the cycle", "[driver]") {
  const Solution solution = solve("C ⊑ A ; A ⊑ ∃r.B ; B ⊑ D ; B ⊑ ∃s.A ; forget A, B");
  REQUIRE(solution.report.left.size() == 1);
  CHECK(solution.report.left[0].cause == Cause::Cycle);
  CHECK(lines_of(solution.report.left[0]) == std::vector<unsigned>{2, 4});
}

TEST_CASE("a name in a construct with no rule is left, with that axiom", "[driver]") {
  const Solution solution = solve("B ⊑ A ; owl HasKey(:A (:r) ()) ; B ⊑ C ; C ⊑ D ; forget A, C");
  REQUIRE(solution.left() == Strings{"A"});
  CHECK(solution.report.left[0].cause == Cause::NoRule);
  CHECK(lines_of(solution.report.left[0]) == std::vector<unsigned>{2});
}

TEST_CASE("a step that is too large is not taken, and its size is given", "[driver]") {
  const Solution solution = solve(doubling(40));
  REQUIRE_FALSE(solution.report.left.empty());
  CHECK(solution.report.left.size() < 10);
  CHECK(solution.report.left[0].cause == Cause::TooLarge);
  CHECK(solution.report.left[0].growth.saturated() > 1000);
  CHECK(solve(doubling(6)).left().empty());
}

TEST_CASE("a stop at any check leaves a correct result", "[driver]") {
  // The padding makes the run long enough for several checks.
  std::string problem = doubling(11) + "B ⊑ ∃r.X\nX ⊑ C\nforget X\n";
  int stopped = 0;
  for (int checks = 0; checks < 6; ++checks) {
    int left = checks;
    const auto should_stop = [&] { return left-- <= 0 ? std::optional(StopReason::User) : std::nullopt; };
    const Solution solution = solve(problem, {.should_stop = should_stop});
    stopped += solution.report.stopped ? 1 : 0;
    CHECK(follows(solution.input.ontology, solution.result.ontology) != Answer::No);
    CHECK(follows(solution.result.ontology, "B ⊑ ∃r.C ; Top ⊑ ∃r.∃s.∃r.⊤") == Answer::Yes);
  }
  CHECK(stopped >= 2);
}

TEST_CASE("a stop while the clauses are made leaves the input as it was", "[driver]") {
  std::string problem = "forget A5, A7\n";
  for (int at = 0; at < 9000; ++at) problem += fmt::format("A{} ⊑ A{}\n", at, at + 1);
  int checks = 0;
  const auto once = [&] { return checks++ == 0 ? std::optional(StopReason::User) : std::nullopt; };

  SECTION("with its names") {
    const Solution solution = solve(problem, {.should_stop = once});
    CHECK(checks == 1);
    CHECK(solution.report.stopped == StopReason::User);
    CHECK(solution.report.guarantee == Guarantee::Exact);
    REQUIRE(solution.left() == Strings{"A5", "A7"});
    CHECK(solution.report.left[0].cause == Cause::Interrupted);
    CHECK(axioms_of(solution.result.ontology) == axioms_of(solution.input.ontology));
  }
  SECTION("with helpers for them") {
    const Solution solution = solve(problem, {.leftover = Leftover::Helper, .should_stop = once});
    CHECK(solution.report.helpers.size() == 2);
    CHECK(solution.result.ontology.logical_axiom_count() == 9000);
  }
  SECTION("or without their axioms, if all names must go") {
    const Solution solution = solve(problem, {.leftover = Leftover::Approximate, .should_stop = once});
    CHECK(solution.left().empty());
    CHECK(solution.report.guarantee == Guarantee::Sound);
    CHECK(solution.result.ontology.logical_axiom_count() == 8996);
  }
}

TEST_CASE("an attempt that takes too much work is undone, and more patience lets it finish", "[driver]") {
  // Each of the 250 x 250 conclusions is tested against a long line of superclasses.
  std::string problem = "X ⊑ B\nB ⊑ C\nforget A, B\n";
  for (int at = 0; at < 250; ++at) {
    problem += fmt::format("L{0} ⊑ A\nA ⊑ U{0}\nL{0} ⊑ T0\nT{0} ⊑ T{1}\n", at, at + 1);
  }
  const Solution hasty = solve(problem, {.patience = 0, .max_growth = 1000});
  REQUIRE(hasty.left() == Strings{"A"});
  CHECK(hasty.report.left[0].cause == Cause::TooCostly);
  CHECK(hasty.result.ontology.logical_axiom_count() == 1001);
  CHECK(solve(problem, {.max_growth = 1000}).left().empty());
}

TEST_CASE("a result grows no further than it could be written within the limits", "[driver]") {
  const Solution solution = solve(doubling(20), {.max_growth = 1e12, .most_new_symbols = 1000});
  REQUIRE_FALSE(solution.report.left.empty());
  CHECK(solution.report.left.front().cause == Cause::TooLarge);
}

TEST_CASE("backtracking solves what the first order cannot", "[driver]") {
  const std::string problem = read_file(project_file("examples/backtracking.dl"));
  CHECK_FALSE(solve(problem, {.backtrack = 0}).left().empty());
  const Solution solution = solve(problem);
  CHECK(solution.left().empty());
  CHECK(model_difference(solution.input.ontology, solution.result.ontology, solution.forgotten).empty());
}

TEST_CASE("a stuck name gets another turn", "[driver]") {
  const auto order = given_order();
  const Solution solution =
      solve(read_file(project_file("examples/papers/dsqel-order.dl")), {.order = order.get(), .backtrack = 0});
  CHECK(solution.left().empty());
}

TEST_CASE("a helper stands for a name that is left", "[driver]") {
  const Solution solution = solve("B ⊑ A ; A ⊑ C ⊓ ∃r.A ; forget A", {.leftover = Leftover::Helper});
  CHECK(axioms_of(solution.result.ontology) == axioms_of("B ⊑ X1 ; X1 ⊑ C ⊓ ∃r.X1"));
  CHECK(solution.report.remaining().empty());
}

TEST_CASE("a fragment drops axioms, and weakens the guarantee only then", "[driver]") {
  const Solution cut = solve("B ⊑ A ; A ⊑ C ; A ⊑ ∀r.D ; forget A", {.fragment = logics[0]});
  CHECK(axioms_of(cut.result.ontology) == axioms_of("B ⊑ C"));
  CHECK(cut.report.dropped.size() == 1);
  CHECK(cut.report.guarantee == Guarantee::Sound);
  CHECK(solve("B ⊑ A ; A ⊑ C ; forget A", {.fragment = logics[0]}).report.guarantee == Guarantee::Exact);
}

TEST_CASE("results read as a person would write them", "[driver]") {
  CHECK(result_of("∃r.⊤ ⊑ A ; ⊤ ⊑ ∀r.A ; A ⊑ B ; forget A") == axioms_of("∃r.⊤ ⊑ B ; ⊤ ⊑ ∀r.B"));
  CHECK(result_of("B ⊑ A ; C ⊑ ¬A ; forget A") == axioms_of("disjoint B, C"));
  CHECK(result_of("A(a) ; A ⊑ ∃r.{b} ; forget A") == axioms_of("r(a, b)"));
  CHECK(result_of("B ≡ C ⊓ ∃r.A ; A ≡ D ; forget A") == axioms_of("B ≡ C ⊓ ∃r.D"));
  CHECK(result_of("disjoint A, B, C, D ; forget A") == axioms_of("disjoint B, C, D"));
}

TEST_CASE("an untouched axiom keeps its spelling and its annotations", "[driver]") {
  const std::string untouched = R"(owl SubClassOf(Annotation(rdfs:comment "why") :C ObjectUnionOf(:C :D)))";
  const Solution solution = solve(untouched + " ; B ⊑ A ; forget A");
  CHECK(structure_of(solution.result.ontology) == structure_of(parse(untouched).ontology));
}

TEST_CASE("class names go from beside data restrictions", "[driver]") {
  const std::string adult = "DataSomeValuesFrom(:age xsd:integer)";
  CHECK(result_of("owl SubClassOf(:A " + adult + ") ; B ⊑ ∃r.A ; forget A") ==
        axioms_of("owl SubClassOf(:B ObjectSomeValuesFrom(:r " + adult + "))"));
}

TEST_CASE("an inconsistent input gives an inconsistent result", "[driver]") {
  const Solution solution = solve("A(a) ; A ⊑ ∃r.B ; B ⊑ ⊥ ; forget A, B, r");
  CHECK(solution.report.inconsistent);
  CHECK(axioms_of(solution.result.ontology) == axioms_of("⊤ ⊑ ⊥"));
}

}  // namespace elide::test
