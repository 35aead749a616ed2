/// Input and result have the same models over the kept names, on seeded random problems.
#include <catch2/catch.hpp>

#include "tests/support/generator.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {
namespace {

/// True if the problem was solved.
bool check_exact(const std::string& problem, const ForgetOptions& options) {
  Solution solution = solve(problem, options);
  const std::string result = written(solution.result.ontology, "dl");
  INFO(problem << "gives\n" << result);
  CHECK(model_difference(solution.input.ontology, solution.result.ontology, solution.forgotten).empty());
  const Symbols& symbols = solution.result.ontology.expressions.symbols;
  for (const Symbol name : solution.result.ontology.signature()) {
    CHECK((!has(solution.forgotten, symbols.iri(name)) || has(solution.report.remaining(), name)));
  }
  return solution.report.left.empty();
}

}  // namespace

TEST_CASE("the oracle tells a right result from one that is too weak or too strong", "[property]") {
  const Document input = parse("B ⊑ ∃r.A ; A ⊑ C ; ∃s.A ⊑ D");
  const Strings hidden{"urn:elide:name#A"};
  const auto difference = [&](const char* result) {
    return model_difference(input.ontology, parse(result).ontology, hidden);
  };
  CHECK(difference("B ⊑ ∃r.(C ⊓ ∀s⁻.D)").empty());
  CHECK_THAT(difference("B ⊑ ∃r.C"), Catch::StartsWith("only the second"));
  CHECK_THAT(difference("B ⊑ ∃r.C ; ∃s.C ⊑ D"), Catch::StartsWith("only the first"));
  CHECK(countermodel(input.ontology, parse("B ⊑ ∃r.C").ontology).empty());
  CHECK_FALSE(countermodel(input.ontology, parse("B ⊑ D").ontology).empty());
}

TEST_CASE("semantic forgetting is exact in ALCOIH", "[property]") {
  constexpr Features alcoih{
      .booleans = true, .inverses = true, .hierarchy = true, .assertions = true, .nominals = true};
  int solved = 0;
  for (unsigned seed = 0; seed < 400; ++seed) solved += check_exact(Generator(seed, alcoih).problem(), {}) ? 1 : 0;
  CHECK(solved > 250);
}

TEST_CASE("semantic forgetting is exact beside counting, chains and Self", "[property]") {
  for (unsigned seed = 1000; seed < 1400; ++seed) check_exact(Generator(seed, all_features).problem(), {});
}

TEST_CASE("semantic forgetting is exact with any rule switched off", "[property]") {
  unsigned seed = 2000;
  for (const RuleInfo& row : rule_table) {
    if (row.switch_help.empty()) continue;
    for (int count = 0; count < 15; ++count) {
      check_exact(Generator(++seed, all_features).problem(), without({row.rule}));
    }
  }
}

TEST_CASE("helpers for the names that are left keep the models", "[property]") {
  for (unsigned seed = 3000; seed < 3100; ++seed) {
    check_exact(Generator(seed, all_features).problem(), {.leftover = Leftover::Helper});
  }
}

}  // namespace elide::test
