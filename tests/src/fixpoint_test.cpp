/// `--leftover fixpoint` for ontologies, and problem files with μ and ν.
#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

constexpr std::string_view endless_line = "A ⊑ B\nB ⊑ C ⊓ ∃r.B\n";

std::string with_fixpoints(const std::string& problem, ForgetOptions options = {}) {
  options.leftover = Leftover::Fixpoint;
  return written(solve(problem, options).result.ontology, "dl");
}

std::string rewritten_problem(const std::string& text) { return written(parse(text).ontology, "dl"); }

}  // namespace

TEST_CASE("a class on a cycle is bound by the fixpoint that suits it", "[fixpoint]") {
  const MethodId method = GENERATE(MethodId::Semantic, MethodId::Auto, MethodId::Uniform);
  const auto result = [&](const std::string& problem) { return with_fixpoints(problem, {.method = method}); };
  CHECK(result("A ⊑ B ; B ⊑ C ⊓ ∃r.B ; forget B") == "A ⊑ νX.(C ⊓ ∃r.X)\n");
  // Both pivots would do for these two, but the other one needs an inverse role.
  CHECK(result("A ⊑ B ; ∃r.B ⊑ B ; B ⊑ C ; forget B") == "μX.(A ⊔ ∃r.X) ⊑ C\n");
  CHECK(result("A ⊑ B ; B ⊑ C ⊓ ∀r.B ; forget B") == "A ⊑ νX.(C ⊓ ∀r.X)\n");
  CHECK(result("A ⊑ B ; B ⊑ ∃r.B ; ∃s.B ⊑ C ; forget B") == "A ⊑ νX.(∃r.X ⊓ ∀s⁻.C)\n");
  CHECK(result("X ⊑ B ; B ⊑ ∃r.B ; forget B") == "X ⊑ νX1.∃r.X1\n");
}

TEST_CASE("no equivalence in the result gives a variable both polarities", "[fixpoint]") {
  const std::string text = with_fixpoints("K ⊑ A ⊔ ∃s.B ; A ⊑ K ⊓ ∀s.⊥ ⊓ ∃t.B ; B ⊑ ∃r.B ; forget B");
  CHECK_THAT(text, Catch::Contains("K ⊑ A ⊔ ∃s.νX.∃r.X\n") && Catch::Contains("A ⊑ K\n"));
}

TEST_CASE("a name stays where the lemma does not apply", "[fixpoint]") {
  const auto left = [](const std::string& problem, ForgetOptions options = {}) {
    options.leftover = Leftover::Fixpoint;
    return solve(problem, options).left().size();
  };
  CHECK(left("C ⊑ A ; A ⊑ ∃r.A ⊓ ∃s.¬A ; forget A") == 1);
  CHECK(left("C ⊑ A ; A ⊑ ∃r.A ; ∃s.A ⊓ ∃t.A ⊑ D ; forget A") == 1);
  CHECK(left("C ⊑ A ; A ⊑ ∃r.A ; D ⊑ B ; B ⊑ ∃s.B ; disjoint A, B ; forget A, B") == 1);
  CHECK(left("C ⊑ A ; A ⊑ ∃r.A ; owl HasKey(:A (:s) ()) ; forget A") == 1);
  CHECK(left("C ⊑ A ; A ⊑ ∃r.A ; forget A", without({Rule::SignSwitching})) == 1);
  CHECK(left("C ⊑ A ; A ⊑ ∃r.A ; ∃s.A ⊑ D ; forget A", without({Rule::Surfacing})) == 1);
  // One of the two changes its pivot to make room for the other.
  CHECK(left("C ⊑ A ; A ⊑ ∃r.A ; D ⊑ B ; B ⊑ ∀s.B ; disjoint A, B ; forget A, B") == 0);
}

TEST_CASE("cycles that meet give a system of equations of linear size", "[fixpoint]") {
  constexpr int count = 30;
  std::string problem = "K ⊑ A0\n";
  for (int one = 0; one < count; ++one) {
    problem += fmt::format("A{0} ⊑ C{0} ⊓ ∃r.A{0} ⊓ ∃s.A{1} ⊓ ∃t.A{2}\nforget A{0}\n", one, (one + 1) % count,
                           (one + 7) % count);
  }
  const std::string text = with_fixpoints(problem);
  CHECK_THAT(text, Catch::StartsWith("K ⊑ X") && Catch::Contains("fixpoint νX30 ≡ C") && !Catch::Contains("A"));
  CHECK(text.size() < problem.size() * 2);
  CHECK(rewritten_problem(text) == text);
  CHECK(follows(parse(text).ontology, "K ⊑ ∃s.∃r.∃t.C8") == Answer::Yes);
  CHECK(follows(parse(text).ontology, "K ⊑ ∃s.∃r.∃t.C9") == Answer::No);
}

TEST_CASE("a stored problem file with fixpoints opens whole", "[fixpoint]") {
  const Document stored = parse(read_file(project_file("tests/stored/problem-3.dl")));
  CHECK(follows(stored.ontology, "A ⊑ ∃r.∃r.C ; ∃s.∃s.B ⊑ D ; B ⊑ ∃s.(D ⊓ ∃s.C)") == Answer::Yes);
  CHECK(follows(stored.ontology, "B ⊑ ∃s.C") == Answer::No);
  CHECK(follows(stored.ontology, ":νX ⊓ :μ ⊑ :mu ⊓ ∃:nu.:fixpoint ⊓ ∃:νr.:νX") == Answer::Yes);
}

TEST_CASE("the words of fixpoints are still names", "[fixpoint]") {
  CHECK(axioms_of("mu o nu ⊑ fixpoint ; fixpoint o mu ⊑ nu ; νX ≡ μY ; νX(a) ; μ ⊑ ≥2 νr.ν") ==
        axioms_of(":mu o :nu ⊑ :fixpoint ; :fixpoint o :mu ⊑ :nu ; :νX ≡ :μY ; :νX(a) ; :μ ⊑ ≥2 :νr.:ν"));
  CHECK(rewritten_problem("X ⊑ νX.(∃r.X ⊓ νX.∃s.X) ⊓ :X") == "X ⊑ X ⊓ νX1.(νX2.∃s.X2 ⊓ ∃r.X1)\n");
}

TEST_CASE("a fixpoint that no helper class can stand for is refused", "[fixpoint]") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"νX.∃r.X ⊑ A", "1:1: X is a greatest fixpoint, which can stand only positively"},
      {"A ⊑ μX.∃r.X", "1:5: X is a least fixpoint, which can stand only negatively"},
      {"A ≡ νX.∃r.X", "1:5: X is a greatest"},
      {"A ⊑ νX.∃r.¬X", "1:5: X is a greatest"},
      {"A ⊑ ≤1 r.νX.∃r.X", "1:10: X is a greatest"},
      {"A ⊑ νX.μY.(∃r.X ⊔ ∃s.Y)", "1:8: Y is a least"},
      {"fixpoint νX ≡ ∃r.X ; A ⊑ X ; X ⊑ B", "3:1: X is a greatest"},
      {"fixpoint νX ≡ ∃r.X ; fixpoint νX ≡ A", "2:11: X is already defined"},
      {"fixpoint νX ⊑ A", "1:13: expected '≡'"},
      {"concept νX.∃r.X", "1:9: a fixpoint cannot stand in a 'concept' line"},
  }));
  CHECK_THAT(error_of(text), Catch::Contains(message));
}

TEST_CASE("fixpoints cannot be nested without end", "[fixpoint]") {
  std::string text = "A ⊑ ";
  for (int level = 0; level < 5000; ++level) text += "νX.";
  CHECK_THAT(error_of(text + "A"), Catch::Contains("nested more than"));
  CHECK_THAT(error_of(text.substr(0, text.size() - 3500 * std::string("νX.").size()) + "A"), Catch::Contains("nested"));
}

TEST_CASE("a variable that has lost the form of a fixpoint is written as a helper class", "[fixpoint]") {
  const std::string text = "A ⊑ <urn:elide:nu:0#X1> ; <urn:elide:nu:0#X1> ⊑ ∃r.<urn:elide:nu:0#X1>";
  CHECK(rewritten_problem(text) == "A ⊑ νX.∃r.X\n");
  CHECK_THAT(rewritten_problem(text + " ; ∃s.<urn:elide:nu:0#X1> ⊑ B"), !Catch::Contains("ν"));
  const std::string with_data =
      with_fixpoints("A ⊑ B ; B ⊑ ∃r.B ; owl SubClassOf(:B DataHasValue(:p \"1\")) ; forget B");
  CHECK_THAT(with_data, !Catch::Contains("ν"));
  CHECK(follows(parse(with_data).ontology, "A ⊑ ∃r.∃r.⊤") == Answer::Yes);
}

TEST_CASE("each output shows a fixpoint in its own way", "[fixpoint]") {
  const Folder folder;
  folder.write("in.dl", endless_line);
  CHECK_THAT(folder.run({"forget", "in.dl", "--forget", "B"}).err, Catch::Contains("--leftover fixpoint binds"));
  const Outcome outcome = folder.run({"forget", "in.dl", "--forget", "B", "--leftover", "fixpoint", "-o", "out.ofn",
                                      "--verify", "--stats", "stats.json", "--report", "page.html"});
  CHECK(outcome.code == 0);
  CHECK_THAT(outcome.err, Catch::Contains("Forgot 1 of 1") && Catch::Contains("Bound 1 name by μ or ν"));
  const auto statistics = nlohmann::json::parse(folder.read("stats.json"));
  CHECK(statistics["bound"].get<Strings>() == Strings{"urn:elide:name#B"});
  CHECK(statistics["remaining"].empty());
  CHECK(statistics["rules"]["fixpoint"] == 1);
  CHECK_THAT(folder.read("out.ofn"),
             Catch::Contains("Declaration(Class(<" + statistics["helpers"].at(0).get<std::string>() + ">))"));
  CHECK_THAT(folder.read("page.html"), Catch::Contains("νX1 SubClassOf r some νX1"));
  CHECK_THAT(folder.run({"convert", "out.ofn", "--format", "dl"}).out, Catch::EndsWith("A ⊑ νX.(C ⊓ ∃r.X)\n"));
  CHECK_THAT(folder.run({"convert", "out.ofn", "--format", "latex"}).out, Catch::Contains("\\(\\nu\\)X.(C"));
}

TEST_CASE("the commands are never wrong about a file with fixpoints", "[fixpoint]") {
  const Folder folder;
  folder.write("in.dl", endless_line);
  folder.write("out.dl", "A ⊑ νX.(C ⊓ ∃r.X)\n");
  CHECK(folder.run({"entails", "out.dl", "-"}, "A ⊑ ∃r.∃r.∃r.C").code == 0);
  CHECK(folder.run({"entails", "out.dl", "-"}, "C ⊑ A").code == 1);
  CHECK(folder.run({"entails", "in.dl", "out.dl"}).code == 3);
  CHECK(folder.run({"entails", "in.dl", "out.dl", "--format", "tptp"}).code == 2);
  CHECK(folder.run({"-"}, std::string(endless_line) + "conjecture A ⊑ νX.∃r.X").code == 3);
  CHECK(folder.run({"verify", "in.dl", "out.dl"}).code == 3);
  CHECK(folder.run({"verify", "in.dl", "-"}, "A ⊑ νX.∃r.X\nclass C").code == 1);
  CHECK(folder.run({"classify", "out.dl"}).out == "class A\nclass C\nA ⊑ C\n");
  CHECK_THAT(folder.run({"diff", "out.dl", "-"}, "A ⊑ νY.(C ⊓ ∃r.Y)").out, !Catch::Contains("Removed terms"));
  CHECK(folder.run({"forget", "out.dl", "--forget", "C"}).out == "A ⊑ νX.∃r.X\n");
  CHECK(folder.run({"forget", "out.dl", "--keep", "A", "--leftover", "fixpoint"}).out == "A ⊑ νX.∃r.X\n");
}

TEST_CASE("ontologies of the same shape get different helpers, so their results can be merged", "[fixpoint]") {
  const char* leftover = GENERATE("fixpoint", "helper");
  const Folder folder;
  const auto namespace_for = [&](std::string_view kept) {
    folder.write("in.ofn", fmt::format("Prefix(:=<urn:x#>) Ontology(SubClassOf(:{0} :B) SubClassOf(:B "
                                       "ObjectSomeValuesFrom(:r :B)))",
                                       kept));
    const std::string result = folder.run({"forget", "in.ofn", "--forget", "B", "--leftover", leftover}).out;
    const std::size_t start = result.find("urn:elide:");
    REQUIRE(start != std::string::npos);
    return result.substr(start, result.find('#', start) - start);
  };
  CHECK(namespace_for("A") != namespace_for("P"));
  CHECK(namespace_for("A") == namespace_for("A"));
}

TEST_CASE("the bounds of all fixpoints together keep to the growth that is allowed", "[fixpoint]") {
  constexpr int count = 12;
  std::string text;
  std::string any;
  std::string context;
  for (int at = 0; at < count; ++at) {
    text += fmt::format("A{0} ⊑ X{0} ; X{0} ⊑ ∃r.X{0} ; forget X{0} ; ", at);
    any += fmt::format("{}X{}", at == 0 ? "" : " ⊔ ", at);
    context += fmt::format(" ⊓ ∃t.K{}", at);
  }
  text += fmt::format("∃s.({}){} ⊑ L", any, context);
  ForgetOptions options{.method = MethodId::Semantic};
  options.leftover = Leftover::Fixpoint;
  CHECK(solve(text, options).report.bound.size() == count);
  options.max_growth = 1;
  options.tuning.growth_slack = 100;
  const Solution tight = solve(text, options);
  CHECK_FALSE(tight.report.bound.empty());
  CHECK_FALSE(tight.left().empty());
}

}  // namespace elide::test
