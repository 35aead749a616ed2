/// The embedded reasoner against brute force, on seeded random problems.
#include <catch2/catch.hpp>

#include "tests/support/generator.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

/// The numbers of "no", "yes" and "unknown", and of the "no" for which the oracle has found no small countermodel.
std::array<int, 4> ask_random_questions(unsigned first_seed, unsigned count, Features features) {
  std::array<int, 4> counts{};
  for (unsigned seed = first_seed; seed < first_seed + count; ++seed) {
    Generator generator(seed, features);
    const std::string premises = generator.ontology();
    const std::string goal = "class A, B, C, D\nrole r, s\n" + generator.axiom() + "\n";
    INFO(premises << "asked for\n" << goal);
    const Document given = parse(premises);
    const Answer found = follows(given.ontology, goal);
    const bool is_refuted = !countermodel(given.ontology, parse(goal).ontology).empty();
    CHECK_FALSE((found == Answer::Yes && is_refuted));
    ++counts[index(found)];
    counts[3] += found == Answer::No && !is_refuted ? 1 : 0;
  }
  return counts;
}

}  // namespace

TEST_CASE("the reasoner decides SHI with assertions and chains", "[property][reasoner]") {
  const auto counts = ask_random_questions(
      0, 400, {.booleans = true, .inverses = true, .hierarchy = true, .assertions = true, .transitivity = true});
  CHECK(counts[index(Answer::Unknown)] == 0);
  CHECK(counts[index(Answer::Yes)] > 30);
  CHECK(counts[3] <= 8);  // The oracle samples, and stops at three elements.
  CHECK(ask_random_questions(500, 150,
                             {.hierarchy = true, .transitivity = true, .chains = true})[index(Answer::Unknown)] == 0);
}

TEST_CASE("the cautious strategy of the reasoner never contradicts the eager one", "[property][reasoner]") {
  constexpr Features shi{
      .booleans = true, .inverses = true, .hierarchy = true, .assertions = true, .transitivity = true};
  for (unsigned seed = 2000; seed < 2000 + seed_count(400); ++seed) {
    const bool is_in_shi = seed % 2 == 0;
    Generator generator(seed, is_in_shi ? shi : all_features);
    const std::string premises = generator.ontology();
    const std::string goal = "class A, B, C, D\nrole r, s\n" + generator.axiom() + "\n";
    INFO(premises << "asked for\n" << goal);
    const Answer eager = follows(parse(premises).ontology, goal);
    const Answer cautious = follows(parse(premises).ontology, parse(goal).ontology, {.eager_contexts = 0});
    CHECK((cautious == eager || (!is_in_shi && (cautious == Answer::Unknown || eager == Answer::Unknown))));
  }
}

TEST_CASE("the reasoner decides problems with all the constructs of the notation", "[property][reasoner]") {
  const auto counts = ask_random_questions(1000, 400, all_features);
  CHECK(counts[index(Answer::Unknown)] < 20);  // Some count a role that is not simple.
  CHECK(counts[3] <= 8);
}

}  // namespace elide::test
