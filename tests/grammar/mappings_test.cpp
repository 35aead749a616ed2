/// What is particular to RDF, XML, OBO and the Manchester syntax.
#include <catch2/catch.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

std::string turtle(const std::string& triples) { return "@prefix : <urn:x#> .\n" + triples + "\n"; }

std::string as_functional(const std::string& text) { return written(parse(text).ontology); }

std::string rdf_xml(const std::string& dtd, const std::string& body) {
  return "<?xml version='1.0'?>\n<!DOCTYPE rdf:RDF " + dtd +
         ">\n<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
         "xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#'>\n" +
         body + "</rdf:RDF>";
}

std::string labelled(const std::string& label) {
  return "<rdf:Description rdf:about='urn:a'><rdfs:label>" + label + "</rdfs:label></rdf:Description>";
}

std::string obo(const std::string& lines) { return as_functional("ontology: x\n[Term]\nid: X:1\n" + lines + "\n"); }

}  // namespace

TEST_CASE("triples that map to no axiom are counted and shown, and are an error under --strict", "[rdf]") {
  const std::string text = turtle(":A rdfs:subClassOf :B .\n[] a owl:Restriction ; owl:onProperty :r .");
  Warnings warnings;
  CHECK(parse(text, &warnings).ontology.logical_axiom_count() == 1);
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], Contains("2 triples map to no axiom") && Contains("test:3:24: [] owl:onProperty :r"));
  const Outcome strict = Folder().run({"convert", "-", "--strict"}, text);
  CHECK(strict.code == 2);
  CHECK(strict.out.empty());
}

TEST_CASE("an axiom with a broken or circular part is reported, not guessed at", "[rdf]") {
  for (const char* triples :
       {":A rdfs:subClassOf [ owl:onProperty :r ] .", ":A rdfs:subClassOf _:c . _:c owl:complementOf _:c .",
        ":A rdfs:subClassOf [ owl:unionOf _:l ] . _:l rdf:first :B ; rdf:rest _:l .", ":A rdfs:subClassOf \"B\" ."}) {
    Warnings warnings;
    CHECK(parse(turtle(triples), &warnings).ontology.logical_axiom_count() == 0);
    CHECK(warnings.size() == 1);
  }
}

TEST_CASE("an undeclared property is what its use says, or else gives a warning", "[rdf]") {
  CHECK_THAT(as_functional(turtle(":p rdfs:subPropertyOf :q . :q rdfs:range xsd:int . :a :p 1 .")),
             Contains("SubDataPropertyOf(:p :q)") && Contains("DataPropertyAssertion(:p :a"));
  CHECK_THAT(as_functional(turtle(
                 ":A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 1 ] . :p rdfs:domain :A . :a :p :b .")),
             Contains("ObjectPropertyDomain(:p :A)") && Contains("ObjectPropertyAssertion(:p :a :b)"));
  Warnings warnings;
  CHECK(parse(turtle(":a :p :b ."), &warnings).ontology.logical_axiom_count() == 0);
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], Contains("read as annotation properties: :p"));
}

TEST_CASE("N-Triples is read, and one IRI may be a class and an individual", "[rdf]") {
  const std::string type = " <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> ";
  CHECK_THAT(as_functional("<urn:a>" + type + "<urn:B> .\n<urn:B>" + type + "<urn:C> .\n"),
             Contains("ClassAssertion(<urn:B> <urn:a>)") && Contains("ClassAssertion(<urn:C> <urn:B>)"));
}

TEST_CASE("shared blank nodes that unfold without bound are refused", "[rdf]") {
  std::string triples = ":A rdfs:subClassOf _:n0 . _:n60 owl:complementOf :B .\n";
  for (int at = 0; at < 60; ++at) {
    const std::string next = "_:n" + std::to_string(at + 1);
    triples += "_:n" + std::to_string(at) + " owl:unionOf ( " + next;
    triples += " [ owl:complementOf " + next + " ] ) .\n";
  }
  CHECK_THAT(error_of(turtle(triples)), Contains("unfold"));
}

TEST_CASE("entities may be used very often, but may not grow without bound", "[xml]") {
  std::string uses;
  for (int count = 0; count < 200000; ++count) uses += "&e;";
  CHECK(error_of(rdf_xml("[<!ENTITY e 'http://example.org/a/long/namespace#'>]", labelled(uses))).empty());

  std::string doubling = "<!ENTITY e0 'ha'>";
  std::string chain = doubling;
  for (int at = 1; at < 2000; ++at) {
    const std::string start = "<!ENTITY e" + std::to_string(at) + " '";
    const std::string before = "&e" + std::to_string(at - 1) + ";";
    if (at < 40) doubling.append(start).append(before).append(before).append("'>");
    chain.append(start).append(before).append("'>");
  }
  CHECK_THAT(error_of(rdf_xml("[" + doubling + "]", labelled("&e39;"))), Contains("entities make this file"));
  CHECK_THAT(error_of(rdf_xml("[" + chain + "]", labelled("&e1999;"))), Contains("defined by other entities"));
}

TEST_CASE("an external entity or DTD is never read, and nothing is dropped for that in silence", "[xml]") {
  const Folder folder;
  folder.write("other.txt", "outside");
  const std::string where = "SYSTEM '" + folder.path("other.txt").string() + "'";
  CHECK_THAT(error_of(rdf_xml("[<!ENTITY e " + where + ">]", labelled("&e;"))),
             Contains("external entity") && !Contains("outside"));
  CHECK(error_of(rdf_xml(where, labelled("a &amp; b"))).empty());
  CHECK_THAT(error_of(rdf_xml(where, labelled("&e;"))), Contains("'&e;' is not defined"));
  CHECK_THAT(error_of(rdf_xml(where, "<rdfs:Class rdf:about='&e;A'/>")), Contains("'&e;' is not defined"));
}

TEST_CASE("a packed file that unpacks beyond the limit is refused", "[xml]") {
  CHECK_THAT(Folder().shell("head -c 70000000 /dev/zero | gzip | elide convert -").err, Contains("unpack"));
}

TEST_CASE("OBO lines map to the axioms of the specification", "[obo]") {
  CHECK_THAT(obo("relationship: r X:2"),
             Contains("SubClassOf(obo:X_1 ObjectSomeValuesFrom(<http://purl.obolibrary.org/obo/x#r> obo:X_2))"));
  CHECK_THAT(obo("relationship: R:1 X:2 {cardinality=\"2\"}"), Contains("ObjectExactCardinality(2 obo:R_1 obo:X_2)"));
  CHECK_THAT(obo("relationship: R:1 X:2 {all_only=\"true\"}"), Contains("ObjectAllValuesFrom(obo:R_1 obo:X_2)"));
  CHECK_THAT(obo("is_a: X:2 {gci_relation=\"R:1\", gci_filler=\"X:3\"}"),
             Contains("SubClassOf(ObjectIntersectionOf(obo:X_1 ObjectSomeValuesFrom(obo:R_1 obo:X_3)) obo:X_2)"));
  CHECK_THAT(obo("union_of: X:2\nunion_of: X:3"),
             Contains("EquivalentClasses(obo:X_1 ObjectUnionOf(obo:X_2 obo:X_3))"));
  CHECK_THAT(obo("[Typedef]\nid: R:1\ntransitive_over: R:2"),
             Contains("SubObjectPropertyOf(ObjectPropertyChain(obo:R_1 obo:R_2) obo:R_1)"));
  CHECK_THAT(obo("[Instance]\nid: X:9\ninstance_of: X:1"), Contains("ClassAssertion(obo:X_1 obo:X_9)"));
  CHECK_THAT(obo("relationship: R:1 X:2\n[Typedef]\nid: R:1\nis_metadata_tag: true"),
             Contains("AnnotationAssertion(obo:R_1 obo:X_1 obo:X_2)"));
  CHECK_THAT(
      obo("synonym: \"a ! b\" EXACT [P:1]"),
      Contains(
          R"(AnnotationAssertion(Annotation(oboInOwl:hasDbXref "P:1") oboInOwl:hasExactSynonym obo:X_1 "a ! b"))"));
  CHECK_THAT(obo("alt_id: X:7"), Contains("AnnotationAssertion(obo:IAO_0100001 obo:X_7 obo:X_1)"));
}

TEST_CASE("braces and quotes without a backslash stay in OBO texts", "[obo]") {
  CHECK_THAT(obo("name: N-{2-[oxy]ethyl} amide {x}"), Contains("\"N-{2-[oxy]ethyl} amide {x}\")"));
  CHECK_THAT(obo("name: 5\" rod {source=\"me\"} ! note"),
             Contains(R"(Annotation(oboInOwl:source "me") rdfs:label obo:X_1 "5\" rod"))"));
  CHECK_THAT(obo("def: \"the \"real\" one\" []"), Contains(R"("the \"real\" one")"));
}

TEST_CASE("an axiom with no place in the Manchester syntax has a stand-in for other tools", "[manchester]") {
  std::string text = written(parse("∃r.A ⊑ B").ontology, "omn");
  CHECK_THAT(text, Contains("B and (r some A), r some A") && Contains("\n#owl SubClassOf("));
  CHECK(axioms_of(text) == Strings{"∃r.A ⊑ B"});
  // An edit of the stand-in wins over the comment.
  text.replace(text.find("B and"), 1, "A");
  CHECK(axioms_of(text) == Strings{"A ⊓ ∃r.A ≡ ∃r.A"});

  Warnings warnings;
  Document keyed = parse("owl HasKey(ObjectUnionOf(:A :B) (:r) ())");
  written(keyed.ontology, "omn", &warnings);
  CHECK(warnings.size() == 1);
}

TEST_CASE("the Manchester syntax tells data from objects by declaration or by filler", "[manchester]") {
  CHECK_THAT(as_functional("Prefix: : <urn:x#>\nClass: A SubClassOf: d min 1, e some xsd:double[> 5], r some B or not "
                           "C\nDataProperty: d"),
             Contains("DataMinCardinality(1 :d)") && Contains("xsd:minExclusive \"5\"^^xsd:double") &&
                 Contains("ObjectUnionOf(ObjectComplementOf(:C) ObjectSomeValuesFrom(:r :B))"));
}

}  // namespace elide::test
