/// `elide step`, `elide correspond` and derivations.
#include <catch2/catch.hpp>

#include "tests/support/program.hpp"

namespace elide::test {

TEST_CASE("a student can undo, and is told why a name cannot go", "[teaching]") {
  using Catch::Contains;
  const Folder folder;
  const Outcome undone =
      folder.run({"step", project_file("examples/tutorial/2-ackermann.dl")}, "purify Cat\nCat\nundo\n");
  CHECK(undone.code == 3);
  CHECK_THAT(undone.out,
             Contains("purify does not apply") && Contains("All names are gone.") && Catch::EndsWith("Tom ⊑ Cat\n"));
  CHECK_THAT(folder.run({"step", project_file("examples/tutorial/7-cycle.dl")}, "Royal\n").out, Contains("cycle"));
  CHECK(folder
            .run({"step", project_file("examples/tutorial/5-skolemization.dl")},
                 "skolemization Doctor\nackermann Doctor\n")
            .code == 0);
}

TEST_CASE("a derivation shows cases and abandoned orders", "[teaching]") {
  const Folder folder;
  CHECK_THAT(folder.run({project_file("examples/rules/case-splitting.dl"), "--trace"}).out,
             Catch::Contains("case 2: "));
  CHECK_THAT(folder.run({project_file("examples/backtracking.dl"), "--trace"}).out,
             Catch::Contains("Abandoned order: after A, B cannot go"));
}

TEST_CASE("a derivation shows schemas, substitutions, each case on its own, definers and resolvents", "[teaching]") {
  using Catch::Contains;
  const Folder folder;
  const auto trace_of = [&](const std::string& problem) { return folder.run({"-", "--trace"}, problem).out; };
  CHECK_THAT(trace_of(read_file(project_file("examples/tutorial/2-ackermann.dl"))),
             Contains("⟹  N[P/¬C₁ ⊔ … ⊔ ¬Cₙ]") && Contains("4. ¬(Kitten ⊔ Tom) ⊔ ∃chases.Mouse") &&
                 Contains("= (¬Kitten ⊓ ¬Tom) ⊔ ∃chases.Mouse"));
  CHECK_THAT(trace_of(read_file(project_file("examples/rules/case-splitting.dl"))),
             Contains("Step 1.1, case 1: ackermann removes Doctor; in its place: {n") &&
                 Contains("Step 1.3: the cases are joined"));
  CHECK_THAT(trace_of(read_file(project_file("examples/rules/combination.dl"))),
             Contains("¬D1 ⊔ ¬D2") && Contains("[definers 1]") && Contains("[combination 4, 6]"));
}

TEST_CASE("correspond has a derivation, by cases and in first-order logic too", "[teaching][modal]") {
  using Catch::Contains;
  const Folder folder;
  for (const auto& [formula, part] :
       std::vector<std::pair<std::string, std::string>>{{"[]p -> [][]p", "ackermann removes p"},
                                                        {"([]p -> p) & (p -> []<>p)", "Case 2 of 2."},
                                                        {"[]([]p -> p) -> []p", "fixpoint removes p"}}) {
    const Outcome traced = folder.run({"correspond", formula, "--derivation", "steps.txt"});
    CHECK(traced.out == folder.run({"correspond", formula}).out);
    CHECK_THAT(folder.read("steps.txt"), Contains(part) && Contains("Result\n      ∀x"));
  }
}

TEST_CASE("frame conditions are printed as in a textbook", "[teaching][modal]") {
  const Folder folder;
  for (const auto& [formula, condition] : std::vector<std::pair<std::string, std::string>>{
           {"[]p -> p", "∀x R(x,x)"},
           {"□p → □□p", "∀x∀y∀z (R(x,y) ∧ R(y,z) → R(x,z))"},
           {"<>p -> []<>p", "∀x∀y∀z (R(x,y) ∧ R(x,z) → R(y,z))"},
           {"<>[]p -> []<>p", "∀x∀y∀z (R(x,y) ∧ R(x,z) → ∃u (R(y,u) ∧ R(z,u)))"},
           {"[]([]p -> q) | []([]q -> p)", "∀x∀y∀z (R(x,y) ∧ R(x,z) → R(y,z) ∨ R(z,y))"},
           {"[a]p -> [b]p", "∀x∀y (R_b(x,y) → R_a(x,y))"},
           {"p -> [-]<>p", "⊤"},
       }) {
    CHECK(folder.run({"correspond", formula}).out == condition + "\n");
  }
  CHECK(folder.run({"correspond", "p & [](<>p -> []q) -> <>[][]q"}).code == 0);  // Inductive, but not Sahlqvist.
}

TEST_CASE("correspond gives up on McKinsey and Löb, and points at a syntax error", "[teaching][modal]") {
  const Folder folder;
  for (const char* formula : {"[]<>p -> <>[]p", "[]([]p -> p) -> []p"}) {
    const Outcome outcome = folder.run({"correspond", formula});
    CHECK(outcome.code == 3);
    CHECK(outcome.out.empty());
  }
  const std::string loeb = "∀x∀y (R(x,y) → [μp(z). R(x,z) ∧ ∀u (R(z,u) → p(u))](y))\n";
  CHECK_THAT(folder.run({"correspond", "[]([]p -> p) -> []p"}).err, Catch::EndsWith(loeb));
  CHECK(folder.run({"correspond", "[]([]p -> p) -> []p", "--leftover", "fixpoint"}).out == loeb);
  CHECK_THAT(folder.run({"correspond", "[]p -> & p"}).err, Catch::Contains("formula:1:8: expected"));
}

}  // namespace elide::test
