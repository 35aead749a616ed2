/// Elide's output in the programs that it is meant for. These run only under `./dev test-tools`, which installs them.
#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <unistd.h>

#include "tests/support/program.hpp"

namespace elide::test {
namespace {

std::string example(const std::string& name) { return project_file("examples/" + name); }

/// What the page shows once its scripts have run, without those and their data.
std::string rendered(const Folder& folder, const std::string& page) {
  std::string text =
      folder
          .shell(fmt::format(
              "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
              "--disable-component-update --disable-sync --user-data-dir=$PWD/profile {} --dump-dom \"file://$PWD/{}\"",
              geteuid() == 0 ? "--no-sandbox" : "", page))
          .out;
  return text.substr(0, text.find("<script"));
}

}  // namespace

TEST_CASE("eprover proves that a result is sound, and refutes one that is not", "[.][tools]") {
  const Folder folder;
  const auto verdict = [&](const std::string& problem) {
    folder.run({"verify", example(problem), "result.dl", "-o", "claim.p"});
    return folder.shell("eprover --auto --cpu-limit=20 -s claim.p").out;
  };
  for (const char* problem :
       {"flu.dl", "tutorial/4-surfacing.dl", "tutorial/5-skolemization.dl", "tutorial/6-role.dl"}) {
    folder.run({example(problem), "-o", "result.dl"});
    CHECK_THAT(verdict(problem), Catch::Contains("SZS status Theorem"));
  }
  folder.write("result.dl", "Kitten ⊑ Tom\n");
  CHECK_THAT(verdict("tutorial/2-ackermann.dl"), Catch::Contains("SZS status CounterSatisfiable"));
}

TEST_CASE("eprover reads each first-order result, and proves it from a TPTP input", "[.][tools]") {
  const Folder folder;
  for (const auto& entry : std::filesystem::directory_iterator(example("first-order"))) {
    INFO(entry.path());
    CHECK(folder.run({entry.path(), "--first-order", "--leftover", "fixpoint", "-o", "result.p"}).code == 0);
    CHECK(folder.shell("eprover --cnf -s result.p").code == 0);
  }
  const std::string input = example("first-order/grandparents.p");
  CHECK_THAT(folder
                 .shell(fmt::format(
                     "(cat {0}; elide forget {0} | sed -n '/derived/s/axiom/conjecture/p') | eprover --auto -s", input))
                 .out,
             Catch::Contains("SZS status Theorem"));
}

TEST_CASE("LaTeX compiles derivations, ontologies and tables", "[.][tools]") {
  const Folder folder;
  folder.run({example("rules/case-splitting.dl"), "--derivation", "steps.tex"});
  folder.run({"convert", project_file("tests/data/everything.ofn"), "--imports", "ignore", "-o", "ontology.tex"});
  folder.run({"orders", example("tutorial"), "-o", "table.tex"});
  folder.run({example("first-order/reachable.dl"), "--leftover", "fixpoint", "-o", "formulas.tex", "--derivation",
              "working.tex"});
  folder.run({"correspond", "<>[]p -> []<>p", "--derivation", "frames.tex"});
  // One block of a derivation, in a document with no packages.
  const std::string steps = folder.read("steps.tex");
  const std::size_t block = steps.rfind("% ---", steps.find("Step 1:"));
  folder.write("pasted.tex", "\\documentclass{article}\\begin{document}\n" +
                                 steps.substr(block, steps.find("% ---", block + 1) - block) + "\\end{document}\n");
  for (const std::string name : {"steps", "ontology", "table", "formulas", "working", "frames", "pasted"})
    CHECK(folder.shell("pdflatex -interaction=batchmode " + name).code == 0);
}

TEST_CASE("the pages work in Chromium", "[.][tools]") {
  using Catch::Contains;
  const Folder folder;
  folder.run({example("flu.dl"), "--report", "forget.html", "--derivation", "steps.html"});
  folder.run(
      {"diff", example("papers/difference-old.dl"), example("papers/difference-new.dl"), "--report", "diff.html"});
  folder.run({"orders", example("tutorial"), "--report", "study.html"});
  folder.run({"subset", example("flu.dl"), "-t", "Influenza", "-t", "Disease", "--report", "slim.html"});
  CHECK_THAT(rendered(folder, "slim.html"), Contains("Tree (2)") && Contains("<b>Influenza</b>"));
  CHECK_THAT(rendered(folder, "forget.html"), Contains("Guarantee: exact") && Contains("attacks"));
  CHECK_THAT(rendered(folder, "steps.html#2"),
             Contains("2 of 4") && Contains("class=\"fraction\"") && Contains("<mark"));
  CHECK_THAT(rendered(folder, "diff.html"), Contains("Gained parents and links (2)") && Contains("implicit"));
  CHECK_THAT(rendered(folder, "study.html"),
             Contains("<polyline") && Contains("<circle") && Contains("href=\"data:image/svg+xml,%3Csvg"));
}

TEST_CASE("Konclude decides what the embedded reasoner cannot", "[.][tools]") {
  const char* ontology = "⊤ ⊑ ∃r.(A ⊓ ({a} ⊔ {b})) ⊓ ∃s.(¬A ⊓ ({a} ⊔ {b} ⊔ {c}))\n";
  CHECK(Folder().run({"consistent", "-", "--set", "question-work=0"}, ontology).code == 3);
  CHECK(Folder().run({"consistent", "-", "--reasoner", "konclude", "--set", "question-work=0"}, ontology).code == 0);
}

TEST_CASE("Konclude's known wrong answers are not passed on", "[.][tools]") {
  const auto consistent = [](const char* ontology) {
    return Folder().run({"consistent", "-", "--reasoner", "konclude", "--set", "question-work=0"}, ontology).code;
  };
  CHECK(consistent("A ≡ {a}\nB ⊑ ∃s.A\nB(a)\nasymmetric s\n") != 0);
  CHECK(consistent("∇ ⊑ r\n(∀r.A)(a)\n(¬A)(b)\n") != 0);
  CHECK(consistent("≤1 s.¬E ⊑ ⊥\n⊤ ⊑ ∃r.({a} ⊔ {b})\n") != 1);
}

}  // namespace elide::test
