/// A result stays in the profile of its input, on seeded random ontologies.
#include "tests/support/profiles.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/properties/floors.hpp"
#include "tests/support/profile_generator.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

/// Prints the job without the axioms that the fault does not need.
void report_violation(unsigned seed, ForgetJob job, OwlProfile profile) {
  const auto violation_with = [&](const Strings& axioms) {
    ForgetJob smaller = job;
    smaller.axioms = axioms;
    const Solution solution = smaller.run();
    const auto is_listed = [&](const std::string& name) { return has(job.names, name); };
    // The command needs a name to keep.
    if (job.by_module && std::ranges::all_of(forgettable_names(solution.input.ontology), is_listed))
      return std::string();
    if (!profile_violation(solution.input.ontology, profile).empty()) return std::string();
    return profile_violation(solution.result.ontology, profile);
  };
  job.axioms = minimised(job.axioms, [&](const Strings& axioms) { return !violation_with(axioms).empty(); });
  // Catch wraps long lines, and the command must stay as it is.
  fmt::print("\n# Seed {} leaves the profile with {}\n{}", seed, violation_with(job.axioms), job.transcript());
  FAIL_CHECK("seed " << seed << " fails, as printed above");
}

/// The tally is of the runs that may leave names.
Tally check_profile(OwlProfile profile, std::initializer_list<MethodId> methods, unsigned seeds) {
  Tally tally;
  for (unsigned seed = 0; seed < seed_count(seeds); ++seed) {
    Dice dice(seed);
    ForgetJob job{.axioms = draw_ontology(dice, profile), .depth = seed % 3};
    const Strings names = forgettable_names(parse(as_lines(job.axioms)).ontology);
    if (names.empty()) continue;
    for (unsigned count = 1 + dice.below(3); count > 0; --count) job.names.push_back(dice.pick(names));
    sort_unique(job.names);
    job.by_module = job.names.size() < names.size() && dice.one_in(4);

    const auto stays_in_profile = [&](MethodId method) {
      job.method = method;
      for (const Leftover leftover : {Leftover::Keep, Leftover::Helper, Leftover::Approximate}) {
        job.leftover = leftover;
        const Solution solution = job.run();
        if (leftover == Leftover::Keep && method != MethodId::Approximate) tally.add(solution);
        if (!profile_violation(solution.result.ontology, profile).empty()) return false;
      }
      return true;
    };
    if (!std::ranges::all_of(methods, stays_in_profile)) report_violation(seed, job, profile);
  }
  return tally;
}

}  // namespace

TEST_CASE("the checker of OWL 2 DL knows the global restrictions", "[profiles]") {
  for (const char* text : {
           "transitive r ; s ⊑ r ; A ⊑ ≤1 s.B",
           "r ∘ s ⊑ r ; s ∘ s ⊑ s ; t ∘ r ⊑ r",
           "r ∘ s ∘ r ⊑ ∇ ; ∇ ⊑ t ; A ⊑ ∃∇.B",
           "owl ObjectPropertyAssertion(:r _:x _:y) ; owl ObjectPropertyAssertion(:r :a _:x) ; owl ClassAssertion(:A "
           "_:y)",
       }) {
    INFO(text);
    CHECK(dl_violation(parse(text).ontology).empty());
  }
  const auto [text, reason] = GENERATE(table<const char*, const char*>({
      {"transitive r ; r ⊑ s⁻ ; A ⊑ ≤1 s.B", "not simple"},
      {"r ∘ s ⊑ t ; t ≡ u ; irreflexive u", "not simple"},
      {"∇ ⊑ r ; A ⊑ ∃r.Self", "not simple"},
      {"A ⊑ ≥2 ∇.B", "not simple"},
      {"r ∘ s ⊑ t ; t ⊑ s", "not regular"},
      {"r ∘ s ⊑ r ; r ∘ s ⊑ s", "not regular"},
      {"s ∘ r ∘ s ⊑ r", "not regular"},
      {"r⁻ ∘ s ⊑ r", "not regular"},
      {"owl SubClassOf(:A ObjectHasValue(:r _:x))", "anonymous individual in"},
      {"owl SameIndividual(:a _:x)", "anonymous individual in"},
      {"owl ObjectPropertyAssertion(:r _:x _:y) ; owl ObjectPropertyAssertion(:s _:y _:x)", "trees"},
      {"owl ObjectPropertyAssertion(:r :a _:x) ; owl ObjectPropertyAssertion(:r :b _:x)", "trees"},
      {"owl DataPropertyDomain(owl:topDataProperty :A)", "topDataProperty"},
  }));
  INFO(text);
  CHECK_THAT(dl_violation(parse(std::string(text) + " ; class A").ontology), Catch::Contains(reason));
}

TEST_CASE("the checker of OWL 2 EL knows its grammar and its restriction on ranges", "[profiles]") {
  const auto is_in_el = [](const std::string& text) {
    return el_violation(parse(text + " ; class A").ontology).empty();
  };
  const std::string chain_with_range = "r ∘ s ⊑ t ; owl ObjectPropertyRange(:t :A)";
  CHECK(is_in_el("A ⊓ {a} ⊑ ∃r.Self ⊓ ∃∇.B ; reflexive r ; disjoint A, B ; a ≠ b ; owl HasKey(:A (:r) (:d))"));
  CHECK(is_in_el("owl SubClassOf(DataHasValue(:d \"1\"^^xsd:integer) DataSomeValuesFrom(:d rdfs:Literal))"));
  CHECK(is_in_el(chain_with_range + " ; s ⊑ u ; owl ObjectPropertyRange(:u :A)"));
  CHECK_FALSE(is_in_el(chain_with_range));
  for (const char* text :
       {"A ⊑ B ⊔ C", "A ⊑ ¬B", "A ⊑ ∀r.B", "A ⊑ ∃r⁻.B", "A ⊑ {a, b}", "A ⊑ ≥1 r.B", "functional r", "symmetric r",
        "transitive r ; A ⊑ ∃r.Self", "owl ClassAssertion(:A _:x)", "owl DataPropertyRange(:d xsd:boolean)"}) {
    INFO(text);
    CHECK_FALSE(is_in_el(text));
  }
}

TEST_CASE("OWL 2 EL in gives OWL 2 EL out", "[property][profiles]") {
  using enum MethodId;
  check_floor(check_profile(OwlProfile::El, {Auto, Eli, Approximate}, 1000), floors::el_profile);
}

TEST_CASE("OWL 2 DL in gives OWL 2 DL out", "[property][profiles]") {
  using enum MethodId;
  check_floor(check_profile(OwlProfile::Dl, {Auto, Eli, Uniform, Semantic, Approximate}, 1000), floors::dl_profile);
}

}  // namespace elide::test
