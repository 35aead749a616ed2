/// `elide subset`: what a slim states, and what it says about itself.
#include <sstream>

#include <catch2/catch.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

/// In the text, " ; " ends a line. The terms have spaces between them.
Outcome cut(std::string text, const std::string& terms, const Strings& flags = {}) {
  for (std::size_t at = 0; (at = text.find(" ; ", at)) != std::string::npos;) text.replace(at, 3, "\n");
  Strings arguments{"subset", "-"};
  std::istringstream words(terms);
  for (std::string word; words >> word;) arguments.insert(arguments.end(), {"-t", word});
  arguments.insert(arguments.end(), flags.begin(), flags.end());
  return Folder().run(arguments, text + "\n");
}

void check_slim(const std::string& text, const std::string& terms, const std::string& expected) {
  INFO(text << "\nkeeping " << terms);
  const Outcome outcome = cut(text, terms);
  REQUIRE(outcome.code == 0);
  CHECK_THAT(outcome.err, Contains("Guarantee: links"));
  CHECK(axioms_of(outcome.out) == axioms_of(expected));
}

constexpr const char* annotated = R"(Prefix(:=<http://e.org/o#>)
Ontology(<http://e.org/o> <http://e.org/o/v1>
Annotation(owl:versionInfo "one") Annotation(:licence "free")
Declaration(AnnotationProperty(:unused)) AnnotationAssertion(rdfs:label :note "a note")
SubClassOf(Annotation(:evidence "seen") :Heart :Organ) SubClassOf(:Liver :Organ)
AnnotationAssertion(:note :Heart "feeds the liver, http://e.org/o#Liver") AnnotationAssertion(rdfs:seeAlso :Heart :Liver)
AnnotationAssertion(rdfs:label :Heart "heart"@en) AnnotationAssertion(rdfs:label :Heart "coração"@pt)
AnnotationAssertion(rdfs:label :Organ "órgão"@pt) AnnotationAssertion(rdfs:label :Liver "liver")
))";

}  // namespace

TEST_CASE("a slim states the direct parents, equivalent and unsatisfiable classes", "[subset]") {
  check_slim("A ⊑ X ; X ⊑ B ; B ⊑ Y ; Y ⊑ C", "A B C", "A ⊑ B ; B ⊑ C");
  check_slim("A ⊑ X ⊔ Y ; X ⊑ B ; Y ⊑ B", "A B", "A ⊑ B");
  check_slim("A ≡ X ; B ≡ X ; X ⊑ C ; D ⊑ X", "A B C D", "A ≡ B ; A ⊑ C ; B ⊑ C ; D ⊑ A");
  check_slim("A ⊑ ∃r.C ; B ≡ ∃r.C", "A B C", "A ⊑ ∃r.C ; B ≡ ∃r.C ; A ⊑ B ; B ⊑ ∃r.C");
  check_slim("⊤ ⊑ X ; X ⊑ B ; A ⊑ ∃r.Y", "A B", "⊤ ≡ B ; A ⊑ B ; A ⊑ ∃r.B");
  check_slim("A ⊑ X ; X ⊑ ⊥ ; A ⊑ Y ; Y ⊑ B", "A B", "A ⊑ ⊥");
  CHECK_THAT(cut("A ⊑ X ; X ⊑ ⊥", "A", {"-q"}).err, Contains("1 class is unsatisfiable: A"));
  const Outcome inconsistent = cut("X(a) ; X ⊑ ⊥ ; A ⊑ B", "A");
  CHECK(axioms_of(inconsistent.out) == axioms_of("⊤ ⊑ ⊥"));
  CHECK_THAT(inconsistent.err, Contains("inconsistent"));
}

TEST_CASE("a slim states the most specific links, and no redundant one", "[subset]") {
  check_slim("A ⊑ ∃p.X ; X ⊑ ∃p.B ; B ⊑ ∃p.Y ; Y ⊑ C ; transitive p", "A B C", "transitive p ; A ⊑ ∃p.B ; B ⊑ ∃p.C");
  check_slim("A ⊑ B ; B ⊑ ∃r.X ; X ⊑ C ; C ⊑ D", "A B C D", "A ⊑ B ; B ⊑ ∃r.C ; C ⊑ D");
  check_slim("A ⊑ ∃r.X ⊔ ∃r.Y ; X ⊑ B ; Y ⊑ B", "A B", "A ⊑ ∃r.B");
  check_slim("A ⊑ ∃r.X ; X ⊑ ∃s.B ; r ∘ s ⊑ t", "A B t", "A ⊑ ∃t.B");
  check_slim("A ⊑ ∃s.X ; X ⊑ B ; s ⊑ r ; C ⊑ ∃u.Y", "A B C", "s ⊑ r ; A ⊑ ∃s.B");
  check_slim("A ⊑ ∃s.X ; X ⊑ B ; s ⊑ r", "A B r", "A ⊑ ∃r.B");
  check_slim("A ⊑ ∃p.X ; X ⊑ B ; B ⊑ ∃p.Y ; Y ⊑ A ; transitive p", "A B", "transitive p ; A ⊑ ∃p.B ; B ⊑ ∃p.A");
  check_slim("A ≡ C ; C ⊑ ∃r.B", "A B C", "A ≡ C ; C ⊑ ∃r.B");
  CHECK(axioms_of(cut("A ⊑ ∃s.B ; s ⊑ r", "A B", {"--exclude", "s"}).out) == axioms_of("A ⊑ ∃r.B"));
}

TEST_CASE("a slim states disjointness at its most general, and grouped", "[subset]") {
  check_slim("disjoint X, Y, Z ; A ⊑ X ; B ⊑ Y ; C ⊑ Z ; D ⊑ A", "A B C D", "disjoint A, B, C ; D ⊑ A");
  check_slim("disjoint A, B, C, X", "A B C", "disjoint A, B, C");
  check_slim("A ⊑ ∀r.X ; B ⊑ ∃r.¬X ; C ⊑ A ; D ⊑ B", "A B C D", "disjoint A, B ; C ⊑ A ; D ⊑ B");

  const Outcome poor = cut("disjoint A, B, X ; C ⊑ Y ; Y ⊑ ¬A", "A B C", {"--set", "subset-part-work=0"});
  CHECK(axioms_of(poor.out) == axioms_of("disjoint A, B"));
  CHECK_THAT(poor.err, Contains("may not have found all of these: the disjoint classes"));
}

TEST_CASE("a slim has the axioms of the roles that stay", "[subset]") {
  check_slim("r ⊑ x ; x ⊑ s ; s ⊑ y ; y ⊑ t", "r s t", "r ⊑ s ; s ⊑ t");
  check_slim("r ⊑ s ; s ⊑ x ; functional x ; t ≡ y⁻ ; transitive y", "r s t", "r ⊑ s ; functional s ; transitive t");
  check_slim("r ⊑ x ; ∃x.⊤ ⊑ X ; X ⊑ A ; A ⊑ B ; ⊤ ⊑ ∀x.B ; s ⊑ r", "r s A B",
             "A ⊑ B ; s ⊑ r ; owl ObjectPropertyDomain(:r :A) ; owl ObjectPropertyRange(:r :B)");
  check_slim("r ≡ x ; x ≡ s⁻", "r s", "owl InverseObjectProperties(:r :s)");
}

TEST_CASE("a slim has the types and edges of listed individuals, and no others", "[subset]") {
  check_slim("X(a) ; X ⊑ A ; A ⊑ B ; A(hidden) ; owl DataPropertyAssertion(:age :a \"7\")", "A B a", "A ⊑ B ; A(a)");
  check_slim("r(a, x) ; r(x, b) ; r(b, y) ; r(y, c) ; transitive r", "a b c", "transitive r ; r(a, b) ; r(b, c)");
  check_slim("s(a, b) ; s ⊑ r", "a b r", "r(a, b)");
  check_slim("owl DataPropertyAssertion(:age :a \"7\")", "a age", "owl DataPropertyAssertion(:age :a \"7\")");
}

TEST_CASE("a slim leaves annotations as they are, and has its own identity", "[subset]") {
  const Outcome slim = cut(annotated, "Heart Organ");
  CHECK_THAT(slim.out, Contains(R"(SubClassOf(Annotation(:evidence "seen") :Heart :Organ))") &&
                           Contains("feeds the liver, http://e.org/o#Liver") &&
                           Contains("rdfs:seeAlso :Heart :Liver") && Contains("a note") && Contains(":licence"));
  CHECK_THAT(slim.out, !Contains("Class(:Liver)") && !Contains("\"liver\"") && !Contains("unused"));
  CHECK_THAT(slim.out, Contains("source> <http://e.org/o/v1>") && !Contains("versionInfo"));
  CHECK(parse(slim.out).ontology.version_iri.empty());
  CHECK_THAT(slim.err, !Contains("warning"));

  const Document named =
      parse(cut(annotated, "Heart", {"--ontology-iri", "http://e.org/s", "--version-iri", "http://e.org/s/2"}).out);
  CHECK(named.ontology.iri == "http://e.org/s");
  CHECK(named.ontology.version_iri == "http://e.org/s/2");
  CHECK(cut(annotated, "Heart", {"--ontology-iri", "my slim"}).code == 2);
  CHECK(cut("A ⊑ B", "A", {"--version-iri", "http://e.org/s/2"}).code == 2);

  CHECK_THAT(cut(annotated, "Heart Organ", {"--annotation-property", "rdfs:label"}).out,
             Contains("\"heart\"") && Contains(":licence") && !Contains("note") && !Contains("evidence"));
}

TEST_CASE("the summary of a slim says what it may lack", "[subset]") {
  CHECK_THAT(cut("A ⊑ X ; X ⊑ B", "A B").err, !Contains("forget"));
  CHECK_THAT(cut("A ⊑ ∀r.X ; X ⊑ B", "A B r").err, Contains("line 1: A ⊑ ∀r.X") && Contains("elide forget"));

  const Folder folder;
  folder.write("in.dl",
               "A ⊑ X\nX ⊑ B\nC(a)\n"
               "owl DLSafeRule(Body(ClassAtom(:C Variable(:x)) BuiltInAtom(:odd Variable(:y))) Head())\n");
  const Outcome doubted = folder.run({"subset", "in.dl", "-t", "A", "-t", "B", "-q", "--stats", "stats.json"});
  CHECK(doubted.code == 0);
  CHECK(axioms_of(doubted.out) == axioms_of("A ⊑ B"));
  CHECK_THAT(doubted.err, Contains("Guarantee: sound") && Contains("line 4: "));
  CHECK_THAT(folder.read("stats.json"), Contains(R"("guarantee": "sound")"));

  const Outcome in_el =
      cut("A ⊑ ∃r.X ; ∃r.X ⊑ B ; A ⊑ Y ⊔ Z ; Y ⊑ C ; Z ⊑ C ; K(a) ; "
          "owl DLSafeRule(Body(ClassAtom(:K Variable(:x)) BuiltInAtom(:odd Variable(:y))) Head())",
          "A B C", {"--set", "subset-failure-work=0"});
  CHECK(axioms_of(in_el.out) == axioms_of("A ⊑ B"));
  CHECK_THAT(in_el.err, Contains("went on with the axioms in OWL 2 EL"));

  const Outcome stopped = cut("A ⊑ X ; X ⊑ B ⊓ ∃r.Y ; Y ⊑ C", "A B C", {"--time-limit", "0"});
  CHECK(axioms_of(stopped.out) == axioms_of("A ⊑ B ; A ⊑ ∃r.C"));
  CHECK(stopped.code == 3);
  CHECK_THAT(stopped.err, Contains("Guarantee: sound") && Contains("time limit"));
}

TEST_CASE("the report of a slim has its tree and the reasons for new edges", "[subset]") {
  const Folder folder;
  folder.write("in.dl", "A ⊑ X\nX ⊑ B\nA ⊑ Y\nowl AnnotationAssertion(rdfs:label :A \"</script><b>\")\n");
  CHECK(folder.run({"subset", "in.dl", "-t", "A", "-t", "B", "--report", "slim.html"}).code == 0);
  CHECK_THAT(folder.read("slim.html"), Contains("X SubClassOf B") && !Contains("SubClassOf Y") &&
                                           !Contains("</script><b>") && Contains("showTree"));
}

TEST_CASE("labels follow --language", "[subset]") {
  const Folder folder;
  folder.write("in.ofn", annotated);
  folder.run({"subset", "in.ofn", "-t", "Heart", "-t", "órgão", "--report", "en.html"});
  folder.run({"subset", "in.ofn", "-t", "Heart", "-t", "Organ", "--report", "pt.html", "--language", "pt-BR"});
  CHECK_THAT(folder.read("en.html"), Contains("heart SubClassOf Organ"));
  CHECK_THAT(folder.read("pt.html"), Contains("coração SubClassOf órgão"));
  CHECK(folder.run({"subset", "in.ofn", "-t", "Heart", "--language", "a b"}).code == 2);
}

}  // namespace elide::test
