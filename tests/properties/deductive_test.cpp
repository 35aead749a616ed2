/// Input and result answer the same questions about the kept names, on seeded random problems. The judge is the
/// model finder, since the deductive rules themselves consult the embedded reasoner.
#include <catch2/catch.hpp>

#include "tests/properties/floors.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/model_finder.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

constexpr Features alch{.booleans = true, .hierarchy = true};
constexpr Features obo_style{.hierarchy = true, .assertions = true, .transitivity = true, .chains = true};

bool holds_a_forgotten_name(const Solution& solution, const Ontology& ontology) {
  return std::ranges::any_of(ontology.signature(), [&](Symbol name) {
    return has(solution.forgotten, ontology.expressions.symbols.iri(name));
  });
}

bool has_any(const std::string& text, std::initializer_list<const char*> signs) {
  return std::ranges::any_of(signs, [&](const char* sign) { return text.find(sign) != std::string::npos; });
}

Tally check_consequences(MethodId method, Features features, unsigned first_seed, unsigned count) {
  Tally tally;
  for (unsigned seed = first_seed; seed < first_seed + seed_count(count); ++seed) {
    const std::string problem = Generator(seed, features).problem();
    Solution solution = solve(problem, {.method = method});
    const Ontology& result = solution.result.ontology;
    const std::string text = as_lines(axioms_of(result));
    INFO(problem << "method " << method_names[index(method)] << "\n% Seed " << seed << " gives\n" << text);
    tally.add(solution);
    CHECK(solution.report.guarantee != Guarantee::Sound);
    CHECK(solution.report.helpers.empty());
    if (const auto model = find_countermodel(solution.input.ontology, result, 3)) {
      FAIL_CHECK("the result is false in a model of the input, " << model->text);
    }
    CHECK((has_any(problem, {"⁻", "symmetric"}) || !has_any(text, {"⁻"})));
    CHECK((features.booleans || !has_any(text, {"⊔", "¬", "∇"})));

    // Where the method may choose, the questions are those of the logic that it names.
    const bool is_free = method == MethodId::Auto && solution.report.guarantee == Guarantee::Consequences;
    const std::string& logic = solution.report.logic;
    Generator questions(seed, {.booleans = is_free ? logic.starts_with("ALC") : features.booleans,
                               .inverses = is_free ? logic.ends_with("I") : has_any(problem, {"⁻"})});
    for (int asked = 0; asked < 60; ++asked) {
      const std::string sub = questions.expression(2);
      const Document goal = parse("⊤ ⊓ " + sub + " ⊑ " + questions.expression(asked % 3) + "\n");
      if (holds_a_forgotten_name(solution, goal.ontology)) continue;
      if (const auto model = find_lost_consequence(solution.input.ontology, result, goal.ontology)) {
        FAIL_CHECK(axioms_of(goal.ontology).front() << " is lost; countermodel, " << model->text);
      }
    }
  }
  return tally;
}

}  // namespace

TEST_CASE("uniform interpolation keeps the consequences, and only a cycle stops it in ALCH", "[property]") {
  check_floor(check_consequences(MethodId::Uniform, alch, 0, 200), floors::uniform_alch);
  for (unsigned seed = 0; seed < seed_count(600); ++seed) {
    const std::string problem = Generator(seed, alch).problem();
    INFO(problem);
    for (const LeftName& left : solve(problem, {.method = MethodId::Uniform}).report.left)
      CHECK(left.cause == Cause::Cycle);
  }
}

TEST_CASE("uniform interpolation is right beside inverses, transitivity and assertions", "[property]") {
  check_floor(check_consequences(MethodId::Uniform, {true, true, true, true, false, true}, 1000, 200),
              floors::uniform_shi);
}

TEST_CASE("the ELI method keeps the consequences, and EL stays EL", "[property]") {
  check_floor(check_consequences(MethodId::Eli, {.inverses = true, .hierarchy = true}, 2000, 200), floors::eli);
  check_floor(check_consequences(MethodId::Eli, obo_style, 3000, 200), floors::eli_obo_style);
}

TEST_CASE("the default method keeps the consequences that it names, beside all of SROIQ", "[property]") {
  check_floor(check_consequences(MethodId::Auto, all_features, 6000, 250), floors::auto_sroiq);
  check_floor(check_consequences(MethodId::Auto, {.booleans = true, .hierarchy = true, .counting = true}, 7000, 150),
              floors::auto_counting);
}

TEST_CASE("an approximation removes every name, and is sound", "[property]") {
  for (unsigned seed = 4000; seed < 4000 + seed_count(300); ++seed) {
    const std::string problem = Generator(seed, all_features).problem();
    INFO(problem);
    const Solution solution = solve(problem, {.method = MethodId::Approximate, .depth = seed % 3});
    CHECK_FALSE(holds_a_forgotten_name(solution, solution.result.ontology));
    CHECK(countermodel(solution.input.ontology, solution.result.ontology).empty());
  }
}

TEST_CASE("every order of elimination gives an exact result", "[property]") {
  unsigned seed = 5000;
  for (const NamedHeuristic& heuristic : heuristics()) {
    for (int count = 0; count < 12; ++count) {
      const std::string problem = Generator(++seed, all_features).ontology() + "forget A, B, s\n";
      INFO(heuristic.name << " on\n" << problem);
      const std::unique_ptr<Heuristic> order = heuristic.make(seed);
      const Solution solution = solve(problem, {.order = order.get()});
      CHECK(model_difference(solution.input.ontology, solution.result.ontology, solution.forgotten).empty());
    }
  }
}

}  // namespace elide::test
