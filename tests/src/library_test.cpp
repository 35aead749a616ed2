/// The public header, through the shared library.
#include <future>

#include <catch2/catch.hpp>

#include "src/elide/elide.hpp"
#include "tests/support/program.hpp"

namespace elide::v1::test {
namespace {

using Texts = std::vector<std::string>;

Ontology ladder() { return Ontology::parse("A ⊑ B\nB ⊑ C\nC ⊑ D\nD ⊑ E\n"); }

}  // namespace

TEST_CASE("the library loads, forgets and saves", "[library]") {
  const elide::test::Folder folder;
  const Ontology whole = ladder();
  const ForgetResult result = forget(whole, {.keep = {"A", "E"}});
  CHECK(result.ontology.axioms() == Texts{"A ⊑ E"});
  CHECK(result.guarantee == Guarantee::Exact);
  CHECK(whole.classes().size() == 5);
  CHECK(result.ontology.save(folder.path("part.ttl")).empty());
  CHECK(Ontology::load(folder.path("part.ttl")).text() == result.ontology.text());
}

TEST_CASE("the library cuts a slim", "[library][subset]") {
  const SubsetResult slim = subset(ladder(), {.ancestors = {"B"}, .exclude = {"C"}, .ontology_iri = "http://e.org/s"});
  CHECK(slim.ontology.axioms() == Texts{"B ⊑ D", "D ⊑ E"});
  CHECK(slim.guarantee == Guarantee::Links);
  CHECK_THAT(slim.ontology.text(), Catch::Contains("Ontology(<http://e.org/s>"));
  CHECK_THROWS_AS(subset(ladder(), {}), Error);
  CHECK_THROWS_AS(subset(ladder(), {.keep = {"Z"}}), Error);

  const SubsetResult stopped = subset(ladder(), {.keep = {"A", "E"}, .control = {.cancel = [] { return true; }}});
  CHECK(stopped.was_stopped);
  CHECK(stopped.guarantee == Guarantee::Sound);
}

TEST_CASE("the library says why a name is left", "[library]") {
  const Ontology cyclic = Ontology::parse("B ⊑ A\nA ⊑ ∃r.A\n");
  const ForgetResult result = forget(cyclic, {.forget = {"A"}, .leftover = Leftover::Helper});
  REQUIRE(result.left.size() == 1);
  CHECK(result.left[0].cause == Cause::Cycle);
  CHECK(result.left[0].axioms == Texts{"A ⊑ ∃r.A"});
  CHECK(result.helpers == Texts{result.left[0].helper});

  const ForgetResult bound = forget(cyclic, {.forget = {"A"}, .leftover = Leftover::Fixpoint});
  CHECK(bound.left.empty());
  CHECK(bound.bound == Texts{"urn:elide:name#A"});
  CHECK(bound.ontology.text("dl") == "B ⊑ νX.∃r.X\n");
}

TEST_CASE("the library bounds the size of an axiom", "[library]") {
  const Ontology nested = Ontology::parse("A ⊑ ∃r.B\nB ⊑ ∃r.C\n");
  CHECK(forget(nested, {.forget = {"B"}, .max_axiom_size = 7}).left.empty());
  const ForgetResult result = forget(nested, {.forget = {"B"}, .max_axiom_size = 6});
  REQUIRE(result.left.size() == 1);
  CHECK(result.left[0].cause == Cause::TooLarge);
}

TEST_CASE("the library takes rule switches, and gives statistics, a derivation and trees", "[library]") {
  const Ontology defined = Ontology::parse("X ≡ A ⊓ B\nC ⊑ ∃r.X\n");
  const ForgetResult result = forget(defined, {.forget = {"X"}, .method = Method::Semantic, .trace = true});
  CHECK(result.statistics.rules.at("definition") == 1);
  CHECK(result.statistics.work > 0);
  CHECK(result.derivation.steps().at(1).lines.at(0).rule == "definition");
  CHECK_FALSE(forget(defined, {.forget = {"X"}, .without = {"definition"}}).statistics.rules.contains("definition"));
  CHECK_THROWS_AS(forget(defined, {.forget = {"X"}, .without = {"magic"}}), Error);
  const Expression tree = Ontology::parse("A ⊑ ≥2 r").axiom_trees().at(0);
  CHECK(tree.kind == "SubClassOf");
  CHECK(tree.parts.at(1).parts.at(0).value == "2");
  CHECK(tree.parts.at(1).parts.at(1).kind == "ObjectProperty");
}

TEST_CASE("a task uses an ontology up only if nothing shares it", "[library]") {
  Ontology one = ladder();
  const Ontology other = one;
  const SubsetResult slim = subset_consuming(std::move(one), {.keep = {"A", "E"}});
  CHECK(slim.ontology.axioms() == Texts{"A ⊑ E"});
  CHECK(other.axioms().size() == 4);
  CHECK(forget_consuming(ladder(), {.keep = {"A", "E"}}).ontology.axioms() == Texts{"A ⊑ E"});
}

TEST_CASE("the library eliminates predicates, verifies, and finds modules and frame conditions", "[library]") {
  const Theory theory = Theory::parse("logic first-order\np(a)\n∀x (p(x) → q(x))\n");
  CHECK(eliminate(theory, {.forget = {"p"}}).theory.formulas() == Texts{"q(a)"});
  CHECK(eliminate(theory, {.keep = {"p"}}).theory.predicates() == Texts{"p"});
  CHECK(eliminate(Theory()).theory.formulas().empty());
  CHECK_THROWS_AS(eliminate(theory, {.forget = {"a"}}), Error);
  CHECK_THROWS_AS(Theory::parse("A ⊑ B"), Error);
  CHECK(correspond("[]p -> p").text == "∀x R(x,x)");
  CHECK(verify(ladder(), Ontology::parse("E ⊑ A")).passes == Answer::No);
  Texts warnings;
  CHECK(locality_module(ladder(), {.keep = {"B", "C"}}, ModuleKind::Star, warnings).axioms() == Texts{"B ⊑ C"});
}

TEST_CASE("the library classifies", "[library]") {
  const Hierarchy found = classify(Ontology::parse("A ⊑ B ⊔ C\nC ⊑ ⊥\nA(a)\n"), {.types = true});
  CHECK(found.ontology.axioms() == Texts{"A ⊑ B", "C ⊑ ⊥", "A(a)"});
  CHECK(found.unsatisfiable.size() == 1);
  CHECK(found.incomplete.empty());
  CHECK(classify(ladder(), {.control = {.cancel = [] { return true; }}}).was_stopped);
}

TEST_CASE("the library throws its own error", "[library]") {
  CHECK_THROWS_WITH(Ontology::parse("A ⊑ B\nA ⊑\n"), Catch::StartsWith("text:2:4: expected"));
  CHECK_THROWS_AS(Ontology::load("no such file"), Error);
  CHECK_THROWS_AS(forget(ladder(), {.forget = {"Z"}}), Error);
  CHECK_THROWS_AS(forget(ladder(), {.forget = {"B"}, .order = "magic"}), Error);
  CHECK_THROWS_AS(ladder().save("no/such/folder.ofn"), Error);
  CHECK_THROWS_AS(ladder().text("nt"), Error);
}

TEST_CASE("the library loses nothing to OBO Graphs in silence", "[library]") {
  CHECK(Ontology::parse(Ontology::parse("A ⊑ B\n").text("json")).axioms().size() == 1);
  const Ontology disjoint = Ontology::parse("disjoint A, B\n");
  CHECK_THROWS_WITH(disjoint.text("json"), Catch::Contains("1 DisjointClasses"));
  Texts warnings;
  CHECK(Ontology::parse(disjoint.text("json", warnings)).classes().size() == 2);
  CHECK(warnings.size() == 1);
}

TEST_CASE("the library follows the caller's heuristic, reports progress, and can be cancelled", "[library]") {
  struct Enough {};
  std::string last_asked;
  const auto rank = [&](const Candidate& name) {
    last_asked = name.iri;
    return name.iri.ends_with('B') ? -2.5 : name.iri.ends_with('D') ? -1.0 : 0.5;
  };
  std::size_t gone = 0;
  const auto note = [&](std::size_t done, std::size_t) { gone = done; };
  forget(ladder(), {.forget = {"C", "D", "B"}, .heuristic = rank, .control = {.progress = note}});
  CHECK(gone == 3);
  CHECK(last_asked == "urn:elide:name#C");

  const ForgetResult stopped = forget(ladder(), {.forget = {"B"}, .control = {.cancel = [] { return true; }}});
  CHECK(stopped.was_stopped);
  CHECK(stopped.ontology.axioms() == ladder().axioms());
  CHECK_THROWS_AS(forget(ladder(), {.forget = {"B"}, .control = {.cancel = []() -> bool { throw Enough{}; }}}), Enough);
}

TEST_CASE("the library reasons and compares", "[library]") {
  CHECK(entails(ladder(), Ontology::parse("A ⊑ E\n")) == Answer::Yes);
  CHECK(entails(ladder(), Ontology::parse("E ⊑ A\n")) == Answer::No);
  CHECK(is_consistent(Ontology()) == Answer::Yes);
  const Difference difference = diff(Ontology::parse("class A, C\n"), ladder());
  CHECK(difference.differs == Answer::Yes);
  REQUIRE(difference.gained.size() == 1);
  CHECK(difference.gained[0].axiom == "A ⊑ C");
  CHECK(difference.gained[0].causes == Texts{"A ⊑ B", "B ⊑ C"});
  CHECK(diff(ladder(), ladder()).differs == Answer::No);
}

TEST_CASE("a comparison that is cancelled claims nothing", "[library]") {
  const Ontology short_cut = Ontology::parse("A ⊑ E\n");
  CHECK(diff(short_cut, ladder()).differs == Answer::No);
  const Difference stopped = diff(short_cut, ladder(), {.control = {.cancel = [] { return true; }}});
  CHECK(stopped.was_stopped);
  CHECK(stopped.differs == Answer::Unknown);
  CHECK_FALSE(stopped.is_conservative_extension);
}

TEST_CASE("two jobs can share one ontology", "[library]") {
  const Ontology whole = ladder();
  auto other = std::async(std::launch::async, [&] { return forget(whole, {.keep = {"A", "D"}}).ontology.axioms(); });
  CHECK(forget(whole, {.keep = {"B", "E"}}).ontology.axioms() == Texts{"B ⊑ E"});
  CHECK(other.get() == Texts{"A ⊑ D"});
}

}  // namespace elide::v1::test
