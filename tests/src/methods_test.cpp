/// What each method promises, and what it reports.
#include <catch2/catch.hpp>
#include <fmt/format.h>

#include "tests/support/problems.hpp"

namespace elide::test {
namespace {

/// C0, C1 and so on are disjoint, each has a subclass, and the even ones are to go.
std::string wide_disjointness(std::string more, int count = 200) {
  Strings members;
  for (int at = 0; at < count; ++at) {
    members.push_back(fmt::format("C{}", at));
    more += fmt::format("\nD{0} ⊑ C{0}\n{1} C{0}", at, at % 2 == 0 ? "forget" : "class");
  }
  return fmt::format("disjoint {}\n{}\n", fmt::join(members, ", "), more);
}

}  // namespace

TEST_CASE("the combination rule has all nine cases", "[methods]") {
  const std::array<const char*, 3> positive{"P ⊑ A", "P ⊑ ∃r.A", "P ⊑ ∀r.A"};
  const std::array<const char*, 3> negative{"N ⊑ ¬A", "N ⊑ ∃r.¬A", "N ⊑ ∀r.¬A"};
  const std::array<const char*, 9> results{"P ⊓ N ⊑ ⊥",           "N ⊑ ∃r.¬P",
                                           "N ⊑ ∀r.¬P",           "P ⊑ ∃r.¬N",
                                           "P ⊑ ∃r.⊤ ; N ⊑ ∃r.⊤", "P ⊑ ∃r.⊤ ; P ⊓ N ⊑ ⊥",
                                           "P ⊑ ∀r.¬N",           "N ⊑ ∃r.⊤ ; P ⊓ N ⊑ ⊥",
                                           "P ⊓ N ⊑ ∀r.⊥"};
  for (std::size_t at = 0; at < results.size(); ++at) {
    const Solution solution =
        solve(fmt::format("{} ; {} ; forget A", positive[at / 3], negative[at % 3]), {.method = MethodId::Uniform});
    INFO(results[at] << " against " << Catch::Detail::stringify(axioms_of(solution.result.ontology)));
    CHECK(follows(solution.result.ontology, results[at]) == Answer::Yes);
    CHECK(follows(parse(results[at]).ontology, solution.result.ontology) == Answer::Yes);
  }
}

TEST_CASE("in ELI the parent speaks to its successor", "[methods]") {
  const ForgetOptions eli{.method = MethodId::Eli};
  CHECK(follows(solve("C ⊑ ∃r.A ; A ⊓ ∃r⁻.E ⊑ F ; forget A", eli).result.ontology, "C ⊓ E ⊑ ∃r.F") == Answer::Yes);
  CHECK(axioms_of(solve("C ⊑ ∃r.D ; ∃r⁻.E ⊑ G ; ∃r.G ⊑ H ; forget r", eli).result.ontology) == Strings{"C ⊓ E ⊑ H"});
}

TEST_CASE("a gap in a transitive role is filled", "[methods]") {
  const Solution solution = solve("X5 ⊑ X4 ; X4 ⊑ ∃p.X3 ; X3 ⊑ ∃p.X2 ; X2 ⊑ ∃p.X1 ; transitive p ; forget X2, X3, X4",
                                  {.method = MethodId::Auto});
  CHECK(solution.left().empty());
  CHECK(follows(solution.result.ontology, "X5 ⊑ ∃p.X1") == Answer::Yes);
}

TEST_CASE("auto takes the ELI method where the job is in its logic", "[methods]") {
  const auto method_for = [](const char* text) { return solve(text, {.method = MethodId::Auto}).report.method; };
  CHECK(method_for("B ⊑ ∃r.A ; ∃r.A ⊑ C ; X ⊑ Y ⊔ Z ; forget A") == MethodId::Eli);
  CHECK(method_for("B ⊑ ∃r.A ; A ⊑ Y ⊔ Z ; forget A") == MethodId::Uniform);
}

TEST_CASE("a name stays if EL cannot say what follows without it", "[methods]") {
  const char* text = "⊤ ⊑ ∀r.A ; A ⊓ B ⊑ C ; forget A";
  const Solution strict = solve(text, {.method = MethodId::Eli});
  REQUIRE(strict.left() == Strings{"A"});
  CHECK(strict.report.left.front().cause == Cause::OutsideLogic);
  CHECK(solve(text, {.method = MethodId::Eli, .with_inverses = true}).left().empty());
}

TEST_CASE("an inverse role counts for the logic also in an axiom that says nothing", "[methods]") {
  const Solution solution = solve("D ≡ ∃r.B ; ⊥ ⊑ ∃r⁻.E ; forget B", {.method = MethodId::Uniform});
  CHECK(solution.report.logic == "ALCI");
  CHECK(follows(solution.result.ontology, "D ⊑ ∃r.∀r⁻.D") == Answer::Yes);
  CHECK(solve("D ≡ ∃r.B ; forget B", {.method = MethodId::Uniform}).report.logic == "ALC");
}

TEST_CASE("an approximation says whether a greater depth could add anything", "[methods]") {
  const Solution cut = solve("B ⊑ A ; A ⊑ C ⊓ ∃r.A ; forget A", {.method = MethodId::Approximate, .depth = 3});
  CHECK(cut.report.guarantee == Guarantee::Sound);
  CHECK(cut.report.is_cut_at_depth);
  CHECK(follows(cut.result.ontology, "B ⊑ ∃r.∃r.∃r.C") == Answer::Yes);
  CHECK_FALSE(solve("B ⊑ A ; A ⊑ C ; forget A", {.method = MethodId::Approximate}).report.is_cut_at_depth);
}

TEST_CASE("an approximation ends on a cycle with very many paths that lead to nothing", "[methods]") {
  std::string text = "X ⊑ ∃t.A\nA ⊑ D\n∃s.A ⊑ C\nforget A";
  for (int at = 0; at < 14; ++at) text += fmt::format("\n∃r.(A ⊓ B{}) ⊑ A", at);
  const Solution solution = solve(text, {.method = MethodId::Eli, .depth = 12, .leftover = Leftover::Approximate});
  CHECK(solution.left().empty());
  CHECK(follows(solution.result.ontology, "X ⊑ ∃t.D") == Answer::Yes);
}

TEST_CASE("an inconsistent input gives an inconsistent result with every method", "[methods]") {
  for (const MethodId method : {MethodId::Semantic, MethodId::Uniform, MethodId::Eli, MethodId::Approximate}) {
    const Solution solution = solve("A(a) ; A ⊑ ∃r.B ; B ⊑ ⊥ ; C ⊑ D ; forget A, B, r", {.method = method});
    CHECK(solution.report.inconsistent);
    CHECK(follows(solution.result.ontology, "⊤ ⊑ ⊥") == Answer::Yes);
  }
}

TEST_CASE("a wide disjointness stays one axiom", "[methods]") {
  for (const MethodId method : {MethodId::Semantic, MethodId::Eli}) {
    const Solution solution = solve(wide_disjointness(""), {.method = method});
    CHECK(solution.left().empty());
    CHECK(solution.result.ontology.logical_axiom_count() == 101);
    CHECK(follows(solution.result.ontology, "disjoint D0, D2, C1, D3") == Answer::Yes);
  }
}

TEST_CASE("a wide disjointness of EL stays in EL when a member has two subclasses", "[methods]") {
  const Solution solution = solve(wide_disjointness("E ⊑ C0"), {.method = MethodId::Eli});
  CHECK(solution.left().empty());
  CHECK_THAT(Catch::Detail::stringify(axioms_of(solution.result.ontology)), !Catch::Contains("⊔"));
  CHECK(follows(solution.result.ontology, "disjoint E, D2, C1") == Answer::Yes);
  CHECK(follows(solution.result.ontology, "disjoint E, D0") == Answer::No);
}

TEST_CASE("a disjointness with too many pairs for EL keeps its names, and still counts", "[methods]") {
  const std::string text = wide_disjointness("E ⊑ C0\nK ⊑ ∃r.(C1 ⊓ C3)\nforget r", 1100);
  const Solution solution = solve(text, {.method = MethodId::Eli});
  CHECK(solution.left().size() == 550);
  CHECK(follows(solution.result.ontology, "K ⊑ ⊥") == Answer::Yes);
  CHECK(solve(text, {.method = MethodId::Eli, .leftover = Leftover::Approximate}).left().empty());
}

TEST_CASE("the names of a wide disjointness keep their meaning when a run is stopped", "[methods]") {
  const Solution solution = solve(wide_disjointness(""), {.should_stop = [] { return StopReason::User; }});
  CHECK(solution.left().size() == 100);
  CHECK(axioms_of(solution.result.ontology) == axioms_of(solution.input.ontology));
}

TEST_CASE("a name that waits for a later round still gets the ELI rules without patience", "[methods]") {
  std::string text = "∃r.A ⊑ C\n∃s.A ⊑ D\nforget A";
  for (int at = 0; at < 100; ++at) text += fmt::format("\nB{0} ⊓ E{0} ⊑ A", at);
  const Solution solution = solve(text, {.method = MethodId::Eli, .patience = 0});
  CHECK(solution.left().empty());
  CHECK(follows(solution.result.ontology, "∃s.(B99 ⊓ E99) ⊑ D") == Answer::Yes);
}

TEST_CASE("without patience only the quick ways round a cycle are found", "[methods]") {
  const char* text = "B ⊑ A ; A ⊑ D ⊔ ∀r.A ; transitive r ; A ⊑ C ; forget A";
  CHECK(solve(text).left().empty());
  CHECK(solve(text, {.patience = 0}).left() == Strings{"A"});
}

}  // namespace elide::test
