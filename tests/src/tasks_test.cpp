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

/// A SWRL rule as a line of a problem file. `body` and `head` are atoms.
std::string swrl(const std::string& body, const std::string& head) {
  return "owl DLSafeRule(Body(" + body + ") Head(" + head + "))";
}

std::string is_in(const std::string& name, const std::string& variable) {
  return "ClassAtom(:" + name + " Variable(:" + variable + ")) ";
}

std::string edge(const std::string& role, const std::string& from, const std::string& to) {
  return "ObjectPropertyAtom(:" + role + " Variable(:" + from + ") Variable(:" + to + ")) ";
}

int consistency_code(const std::string& ontology) {
  return Folder().run({"consistent", "-"}, written(parse(ontology).ontology, "dl")).code;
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

TEST_CASE("verify finds a lost link, however it follows", "[tasks]") {
  const auto lost = [](const std::string& original, const std::string& result) {
    const Outcome outcome = on_two("verify", original, result, {"--forget", "X"});
    CHECK(outcome.code == 1);
    return outcome.out;
  };
  CHECK_THAT(lost("A ⊑ ∃r.X ; X ⊑ B", "A ⊑ ∃r.⊤"), Contains("links that are lost (1)") && Contains("A ⊑ ∃r.B"));
  CHECK_THAT(lost("A ⊑ ∃r.X", "A ⊑ A"), Contains("A ⊑ ∃r.⊤"));
  CHECK_THAT(lost("⊤ ⊑ ∃r.X ; X ⊑ B", "⊤ ⊑ ∃r.⊤"), Contains("⊤ ⊑ ∃r.B"));
  CHECK_THAT(lost("A ⊑ ∃r.X ; X ⊑ ∃s.B ; r ∘ s ⊑ t", "A ⊑ ∃r.∃s.B"), Contains("A ⊑ ∃t.B"));
  CHECK_THAT(lost("A ⊑ ∃r.(X ⊔ C) ; X ⊑ B ; C ⊑ B", "A ⊑ ∃r.⊤ ; C ⊑ B"), Contains("A ⊑ ∃r.B"));
  CHECK_THAT(lost("A ⊑ ∃r.X ; r ∘ r⁻ ⊑ s", "A ⊑ ∃r.⊤"), Contains("A ⊑ ∃s.A"));
  CHECK(on_two("verify", "A ⊑ ∃r.X ⊔ C ; X ⊑ B", "A ⊑ ∃r.B ⊔ C", {"--forget", "X"}).code == 0);
}

TEST_CASE("verify finds lost disjointness, types and inconsistency", "[tasks]") {
  const Outcome overlapping = on_two("verify", "A ⊑ ∃r.X ; B ⊑ ∀r.¬X ; C ⊑ D", "A ⊑ ∃r.⊤ ; B ⊑ B ; C ⊑ D");
  CHECK(overlapping.code == 1);
  CHECK_THAT(overlapping.out, Contains("disjointness that is lost (1)"));
  const Outcome untyped = on_two("verify", "X(a) ; r(a, b) ; X ⊑ ∀r.B", "r(a, b) ; B ⊑ B");
  CHECK(untyped.code == 1);
  CHECK_THAT(untyped.out, Contains("types of individuals that are lost (1)") && Contains("B(b)"));
  CHECK_THAT(on_two("verify", "(X ⊔ C)(a) ; X ⊑ B ; C ⊑ B", "⊤(a) ; C ⊑ B").out, Contains("B(a)"));
  const Outcome mended = on_two("verify", "X(a) ; X ⊑ ⊥ ; A ⊑ B", "A ⊑ B");
  CHECK(mended.code == 1);
  CHECK_THAT(mended.out, Contains("the original is inconsistent"));
}

TEST_CASE("verify finds the one disjoint pair that is lost among many classes", "[tasks]") {
  std::string kept = "P ⊓ Q ⊑ ⊥";
  for (int at = 0; at < 400; ++at) kept += " ; C" + std::to_string(at) + (at % 2 == 0 ? " ⊑ P" : " ⊑ Q");
  const std::string original = kept + " ; C14 ⊑ X ; C250 ⊑ ¬X";
  CHECK_THAT(on_two("verify", original, kept).out, Contains("disjointness that is lost (1)") && Contains("C250"));
  CHECK(on_two("verify", original, kept + " ; C14 ⊓ C250 ⊑ ⊥").code == 0);
}

TEST_CASE("verify asks only for what was promised", "[tasks]") {
  const std::string original = "A ⊑ ∃r.X ; B ⊑ ∀r.¬X";
  CHECK(on_two("verify", original, "A ⊑ ∃r.⊤", {"--forget", "X"}).code == 1);
  CHECK(on_two("verify", original, "A ⊑ ∃r.⊤", {"--forget", "X", "--guarantee", "links"}).code == 0);
  CHECK(on_two("verify", original, "A ⊑ A", {"--forget", "X", "--guarantee", "links"}).code == 1);
  CHECK(on_two("verify", original, "A ⊑ A", {"--forget", "X", "--guarantee", "sound"}).code == 0);
  CHECK(on_two("verify", original, "A ⊑ B", {"--forget", "X", "--guarantee", "sound"}).code == 1);

  // A and B are disjoint, but only five steps along a cycle.
  const char* cyclic = "A ⊑ X\nX ⊑ ∃r.X\nB ⊑ ∀r.∀r.∀r.∀r.∀r.⊥\n";
  const Outcome cut = Folder().run({"forget", "-", "--forget", "X", "--leftover", "approximate", "--verify"}, cyclic);
  CHECK(cut.code == 0);
  CHECK_THAT(cut.err, Contains("Verified"));
}

TEST_CASE("a rule applies to every named individual, wherever that is named", "[tasks]") {
  const std::string clash = "⊤ ⊑ B ; C ⊑ ⊥ ; " + swrl(is_in("B", "x"), is_in("C", "x"));
  CHECK(consistency_code(clash) == 0);
  CHECK(consistency_code(clash + " ; D(b)") == 1);
  CHECK(consistency_code(clash + " ; owl Declaration(NamedIndividual(:b))") == 1);
  CHECK(consistency_code(clash + " ; owl ClassAssertion(:D _:b)") == 0);
  const std::string rule = "⊤ ⊑ B ; " + swrl(is_in("B", "x"), is_in("C", "x"));
  CHECK(on_two("entails", rule, "C(b)").code == 0);
  CHECK(on_two("entails", rule + " ; D(b)", "B ⊑ C").code == 1);
  CHECK(on_two("entails", rule + " ; D(b)", "⊤ ⊑ ∃∇.C").code == 0);
}

TEST_CASE("a denial allows for all that a key or rule could match", "[tasks]") {
  const std::string no_edges = swrl(edge("s", "x", "y"), "");
  CHECK(consistency_code("(∃r.⊤)(a) ; " + no_edges) == 0);
  CHECK(consistency_code("(∃r.⊤)(a) ; r ∘ r⁻ ⊑ s ; " + no_edges) == 1);
  CHECK(consistency_code("r(a, b) ; (∀s.⊥)(b) ; " + swrl(edge("r", "x", "y"), edge("s", "y", "x"))) != 0);
  CHECK(consistency_code(swrl("", "")) != 0);
  const std::string key = "owl HasKey(owl:Thing (:r) ()) ; A(a) ; (¬A)(b)";
  CHECK(consistency_code(key + " ; (∃r.⊤)(a) ; (∃r.⊤)(b)") == 0);
  CHECK(consistency_code(key + " ; r(a, c) ; r(b, c)") != 0);
}

TEST_CASE("a module with a rule keeps an individual for it", "[tasks]") {
  const std::string rule = "⊤ ⊑ B\nC ⊑ ⊥\n" + swrl(is_in("B", "x"), is_in("C", "x")) + "\n";
  for (const char* individual : {"D(b)\n", "owl Declaration(NamedIndividual(:b))\n"}) {
    const Outcome module = Folder().run({"module", "-", "--keep", "C", "--format", "ofn"}, rule + individual);
    CHECK(Folder().run({"consistent", "-"}, module.out).code == 1);
  }
}

TEST_CASE("diff sets an individual aside only if no rule can see it", "[tasks]") {
  const std::string across = "C(a) ; " + swrl(is_in("C", "x") + is_in("D", "y"), is_in("E", "x"));
  CHECK(on_two("diff", across, across + " ; D(b)").code != 0);
  const std::string idle = "⊤ ⊑ B ; C ⊑ ⊥ ; " + swrl(is_in("B", "x"), is_in("C", "x"));
  CHECK(on_two("diff", idle, idle + " ; D(b)").code != 0);
  const std::string along = "C(a) ; " + swrl(edge("r", "x", "y") + is_in("D", "y"), is_in("E", "x"));
  const Outcome apart = on_two("diff", along, along + " ; D(b)");
  CHECK(apart.code == 0);
  CHECK_THAT(apart.out, Contains("Set aside"));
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
