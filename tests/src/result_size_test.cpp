/// What makes a result smaller: redundant parts, shared parts, and the bound on one axiom.
#include <catch2/catch.hpp>

#include "src/reports/reasons.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/profiles.hpp"

namespace elide::test {
namespace {

/// The result of forgetting X, which must have the models of the input.
Strings without_x(const std::string& axioms, const ForgetOptions& options = {}) {
  const Solution solution = solve(axioms + " ; forget X", options);
  CHECK(solution.left().empty());
  CHECK(model_difference(solution.input.ontology, solution.result.ontology, solution.forgotten).empty());
  return axioms_of(solution.result.ontology);
}

ForgetOptions grouping_at_any_gain(MethodId method = MethodId::Semantic) {
  ForgetOptions options{.method = method};
  options.tuning.grouping_saving = 1;
  return options;
}

}  // namespace

TEST_CASE("a part of an axiom is judged where it stands", "[size]") {
  CHECK(without_x("A ⊑ ∀r.C ; A ⊑ ∃r.(B ⊓ X) ; X ⊑ C") == axioms_of("A ⊑ ∀r.C ; A ⊑ ∃r.B"));
  CHECK(without_x("D ⊑ ∀r.C ; A ⊑ ∃r.(B ⊓ X) ; X ⊑ C") == axioms_of("D ⊑ ∀r.C ; A ⊑ ∃r.(B ⊓ C)"));
}

TEST_CASE("a path over a transitive role is shortened only where that is equivalent", "[size]") {
  CHECK(without_x("transitive r ; A ⊑ ∀r.(B ⊓ X) ; X ⊑ ∀r.B") == axioms_of("transitive r ; A ⊑ ∀r.B"));
  CHECK(without_x("A ⊑ ∀r.(B ⊓ X) ; X ⊑ ∀r.B") == axioms_of("A ⊑ ∀r.(B ⊓ ∀r.B)"));
  CHECK(without_x("transitive r ; A ⊑ ∃r.X ; X ⊑ ∃r.B") == axioms_of("transitive r ; A ⊑ ∃r.∃r.B"));
  CHECK(without_x("transitive r ; B ⊑ ∃r.B ; A ⊑ ∃r.X ; X ⊑ ∃r.B") == axioms_of("transitive r ; B ⊑ ∃r.B ; A ⊑ ∃r.B"));
  CHECK(without_x("B ⊑ ∃r.B ; A ⊑ ∃r.X ; X ⊑ ∃r.B") == axioms_of("B ⊑ ∃r.B ; A ⊑ ∃r.∃r.B"));
}

TEST_CASE("of two derived axioms that follow from each other, one stays", "[size]") {
  // Only the chains show that the two paths are equivalent.
  const std::string given = "r ∘ s ⊑ r ; B ⊑ ∃s.B ; A ⊑ X ; X ⊑ ∃t.∃r.B ; X ⊑ ∃t.∃r.∃s.B";
  for (const std::size_t batches : {1U, 2U}) {
    ForgetOptions options;
    options.tuning.shrinking_batches = batches;
    CHECK(without_x(given, options).size() == 3);
  }
}

TEST_CASE("shared parts are written once", "[size]") {
  const ForgetOptions eager = grouping_at_any_gain();
  CHECK(without_x("A ⊑ ∃s.X ; X ⊑ ∃r.(B ⊓ C) ⊔ ∃r.(B ⊓ D)", eager) == axioms_of("A ⊑ ∃s.∃r.(B ⊓ (C ⊔ D))"));
  CHECK(without_x("∃r.(A ⊓ B) ⊑ X ; X ⊑ C ; X ⊑ D", eager) == axioms_of("∃r.(A ⊓ B) ⊑ C ⊓ D"));
  CHECK(without_x("A ⊑ X ; B ⊑ X ; X ⊑ ∃r.C ; X ⊑ D ⊔ E", eager).size() == 4);
}

TEST_CASE("disjointness is grouped", "[size]") {
  const std::string sides = "A ⊑ X ; B ⊑ X ; X ⊓ ∃r.⊤ ⊑ ⊥ ; X ⊓ ∃s.⊤ ⊑ ⊥ ; X ⊑ C ⊔ D";
  CHECK(without_x(sides, grouping_at_any_gain()) == axioms_of("disjoint A ⊔ B, ∃r.⊤ ⊔ ∃s.⊤ ; A ⊑ C ⊔ D ; B ⊑ C ⊔ D"));
  const std::string pairs = "∃r.⊤ ⊑ X ; X ⊓ ∃s.⊤ ⊑ ⊥ ; X ⊓ A ⊑ ⊥ ; ∃s.⊤ ⊓ A ⊑ X";
  CHECK(without_x(pairs, {.method = MethodId::Eli}) == axioms_of("disjoint A, ∃r.⊤, ∃s.⊤"));
}

TEST_CASE("grouping keeps a result in EL", "[size]") {
  const Solution solution =
      solve("A ⊑ ∃r.∃s.X ; B ⊑ ∃r.∃s.X ; X ⊑ C ⊓ ∃r.(D ⊓ E) ; forget X", grouping_at_any_gain(MethodId::Auto));
  CHECK(axioms_of(solution.result.ontology).size() == 2);
  CHECK(el_violation(solution.result.ontology).empty());
}

TEST_CASE("a step that would pass the bound on an axiom is not taken", "[size]") {
  const std::string problem = "A ⊑ ∃r.X ; X ⊑ ∃r.(C ⊓ D) ; E ⊑ Y ; Y ⊑ A ; forget X, Y";
  for (const MethodId method : {MethodId::Semantic, MethodId::Uniform, MethodId::Eli}) {
    CHECK(solve(problem, {.method = method, .max_axiom_size = 9}).left().empty());
    const Solution bounded = solve(problem, {.method = method, .max_axiom_size = 8});
    REQUIRE(bounded.left() == Strings{"X"});
    CHECK(bounded.report.left[0].cause == Cause::TooLarge);
    CHECK_THAT(why(bounded.report.left[0]), Catch::Contains("--max-axiom-size"));
    CHECK(axioms_of(bounded.result.ontology) == axioms_of("A ⊑ ∃r.X ; X ⊑ ∃r.(C ⊓ D) ; E ⊑ A"));
  }
  const Solution helped = solve(problem, {.max_axiom_size = 8, .leftover = Leftover::Helper});
  CHECK(helped.report.helpers.size() == 1);
  CHECK(helped.report.remaining().empty());
}

TEST_CASE("axioms are not grouped beyond the bound", "[size]") {
  const std::string given = "A ⊑ ∃r.∃s.X ; B ⊑ ∃r.∃s.X ; X ⊑ C ⊔ ∃r.(D ⊓ E)";
  CHECK(without_x(given, {.max_axiom_size = 15}).size() == 1);
  CHECK(without_x(given, {.max_axiom_size = 14}).size() == 2);
}

TEST_CASE("an approximation keeps to the bound, and keeps its links", "[size]") {
  const Solution solution =
      solve("A ⊑ ∃r.X ; X ⊑ B ; X ⊑ ∃r.(C ⊓ D) ; forget X", {.method = MethodId::Approximate, .max_axiom_size = 4});
  CHECK(solution.report.guarantee == Guarantee::Sound);
  CHECK(axioms_of(solution.result.ontology) == axioms_of("A ⊑ ∃r.B"));
}

TEST_CASE("a sample of a product neither changes the result nor refuses a step that fits", "[size]") {
  std::string text = "∃r.X ⊓ ∃s.X ⊑ D ; forget X ; ∃t.K";
  for (int at = 0; at < 60; ++at) text += " ⊓ ∃t.K" + std::to_string(at);
  text += " ⊑ X";
  for (int at = 0; at < 19; ++at) text += " ; B" + std::to_string(at) + " ⊑ X";
  ForgetOptions options;
  options.tuning.growth_slack = 10'000;
  options.tuning.eli_sample = 1'000;
  const Solution exact = solve(text, options);
  REQUIRE(exact.left().empty());
  options.tuning.eli_sample = 2;
  CHECK(axioms_of(solve(text, options).result.ontology) == axioms_of(exact.result.ontology));
}

}  // namespace elide::test
