/// The commands that reason: entails, consistent, verify, module and diff.
#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

/// Runs a command on two problem files, whose lines are joined by " ; ".
Outcome on_two(const Folder& folder, const char* command, const std::string& first, const std::string& second,
               Strings flags = {}) {
  folder.write("first.dl", written(parse(first).ontology, "dl"));
  folder.write("second.dl", written(parse(second).ontology, "dl"));
  flags.insert(flags.begin(), {command, "first.dl", "second.dl"});
  return folder.run(flags);
}

Outcome on_two(const char* command, const std::string& first, const std::string& second, Strings flags = {}) {
  return on_two(Folder(), command, first, second, std::move(flags));
}

}  // namespace

TEST_CASE("entails and consistent give their answer as the exit code", "[tasks]") {
  CHECK(on_two("entails", "A ⊑ B ; B ⊑ C", "A ⊑ C").code == 0);
  const Outcome refuted = on_two("entails", "A ⊑ B ; B ⊑ C", "A ⊑ C ; C ⊑ A");
  CHECK(refuted.code == 1);
  CHECK_THAT(refuted.out, Contains("CounterSatisfiable") && Contains("C ⊑ A") && !Contains("A ⊑ C"));
  CHECK(Folder().run({"consistent", "-"}, "A(a)\nA ⊑ ∃r.A\n").code == 0);
  CHECK(Folder().run({"consistent", "-"}, "A(a)\nA ⊑ ∃r.⊥\n").code == 1);
}

TEST_CASE("verify rejects an axiom too many, one too few, and a name that is still there", "[tasks]") {
  const std::string original = "B ⊑ A ; A ⊑ C ; C ⊑ D";
  CHECK(on_two("verify", original, "B ⊑ C ; C ⊑ D", {"--forget", "A"}).code == 0);
  const Outcome unsound = on_two("verify", original, "B ⊑ C ; C ⊑ D ; D ⊑ ∃r.B");
  CHECK(unsound.code != 0);
  CHECK_THAT(unsound.out, Contains("D ⊑ ∃r.B"));
  CHECK(on_two("verify", original, "B ⊑ C ; C ⊑ D ; D ⊑ B").code == 1);
  const Outcome lossy = on_two("verify", original, "B ⊑ D ; C ⊑ D");
  CHECK(lossy.code == 1);
  CHECK_THAT(lossy.out, Contains("B ⊑ C"));
  CHECK(on_two("verify", original, original, {"--forget", "A"}).code == 1);
}

TEST_CASE("verify says what it could not check", "[tasks]") {
  const Outcome outcome = on_two("verify", "B ⊑ A ; A ⊑ ∃r.A", "B ⊑ H ; H ⊑ ∃r.H");
  CHECK(outcome.code == 3);
  CHECK_THAT(outcome.out, Contains("B ⊑ H"));
}

TEST_CASE("the three kinds of module", "[tasks]") {
  const auto module = [](const char* kind) {
    return axioms_of(
        Folder()
            .run({"module", "-", "--keep", "B", "--keep", "D", "--kind", kind}, "A ⊑ B\nB ⊑ C\nC ⊑ D\nD ⊑ E\nX ⊑ Y\n")
            .out);
  };
  CHECK(module("bot") == Strings{"B ⊑ C", "C ⊑ D", "D ⊑ E"});
  CHECK(module("top") == Strings{"A ⊑ B", "B ⊑ C", "C ⊑ D"});
  CHECK(module("star") == Strings{"B ⊑ C", "C ⊑ D"});
}

TEST_CASE("diff gives the witnesses of the paper's example, with their causes", "[tasks]") {
  const Folder folder;
  const Outcome outcome = on_two(folder, "diff", "A ⊑ B ; C ⊑ E", "A ⊑ B ; C ⊑ E ; B ⊑ C ; F ⊑ C ; A ⊑ F",
                                 {"--gained", "gained.ofn", "--lost", "lost.ofn"});
  CHECK(outcome.code == 1);
  CHECK_THAT(outcome.out,
             Contains("B ⊑ C   [explicit]") && Contains("A ⊑ C   [implicit]\n      from A ⊑ F\n       and F ⊑ C"));
  CHECK(axioms_of(folder.read("gained.ofn")) == Strings{"A ⊑ C", "B ⊑ C"});
  CHECK(axioms_of(folder.read("lost.ofn")).empty());
  CHECK(folder.run({"diff", "first.dl", "second.dl", "--fail-on", "lost"}).code == 0);
  CHECK(folder.run({"diff", "first.dl", "second.dl", "--signature", "C", "--signature", "E"}).code == 0);
  CHECK(nlohmann::json::parse(folder.run({"diff", "first.dl", "second.dl", "--format", "json"}).out)["format"] == 1);
}

TEST_CASE("rewording is no difference, and new definitions are a conservative extension", "[tasks]") {
  CHECK(on_two("diff", "A ⊑ B ⊓ C", "¬B ⊑ ¬A ; A ⊑ C").code == 0);
  const Outcome outcome = on_two("diff", "A ⊑ ∃r.B", "A ⊑ ∃r.B ; N ≡ ∃r.B ; M ⊑ A");
  CHECK(outcome.code == 0);
  CHECK_THAT(outcome.out, Contains("conservative extension"));
}

TEST_CASE("diff never says that there is no difference unless that was shown", "[tasks]") {
  const Outcome outcome = on_two("diff", "B ⊑ ∃r.∃r.∃r.∃r.∃r.∃r.⊤", "B ⊑ N ; N ⊑ ∃r.N");
  CHECK(outcome.code != 0);
  CHECK_THAT(outcome.out, !Contains("conservative extension"));
}

TEST_CASE("one ontology in two syntaxes has no difference", "[tasks]") {
  const Folder folder;
  const std::string everything = project_file("tests/data/everything.ofn");
  REQUIRE(folder.run({"convert", everything, "--imports", "ignore", "-o", "copy.owx"}).code == 0);
  CHECK(folder.run({"diff", everything, "copy.owx", "--imports", "ignore"}).code == 0);
}

TEST_CASE("a label stays text in every report", "[tasks]") {
  const Folder folder;
  const std::string head =
      "Prefix(:=<http://example.org/>) Ontology(Declaration(Class(:C_0001)) Declaration(Class(:B)) "
      "AnnotationAssertion(rdfs:label :C_0001 \"</script><img src=x> | \\\\end{document}\") ";
  folder.write("old.ofn", head + ")");
  folder.write("new.ofn", head + "SubClassOf(:C_0001 :A) SubClassOf(:A :B))");
  const Outcome markdown = folder.run({"diff", "old.ofn", "new.ofn", "--format", "markdown", "--report", "diff.html"});
  folder.run({"forget", "new.ofn", "--forget", "A", "--report", "forget.html", "--derivation", "steps.html"});
  folder.run({"forget", "new.ofn", "--forget", "A", "--derivation", "steps.tex"});
  for (const char* page : {"diff.html", "forget.html", "steps.html"})
    CHECK_THAT(folder.read(page), Contains("img src") && !Contains("<img"));
  CHECK_THAT(folder.read("steps.tex"), Contains("img src") && !Contains("| \\end{document}"));
  CHECK(markdown.code == 1);
}

}  // namespace elide::test
