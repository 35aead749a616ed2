/// The text that is written for the OBO format. tests/properties/obo_round_trip_test.cpp reads it back.
#include <catch2/catch.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

Document owl_document(const std::string& axioms) {
  return parse(
      "Prefix(:=<http://purl.obolibrary.org/obo/>) Prefix(o:=<http://www.geneontology.org/formats/oboInOwl#>)\n"
      "Ontology(<http://purl.obolibrary.org/obo/x.owl> " +
      axioms + ")");
}

std::string as_obo(const std::string& axioms) { return written(owl_document(axioms).ontology, "obo"); }

}  // namespace

TEST_CASE("an OBO file in the OWL API's order comes back byte for byte", "[obo]") {
  const std::string text = R"(format-version: 1.2
data-version: releases/2020-01-01
date: 01:01:2020 12:00
subsetdef: slim "A slim"
synonymtypedef: short "Short form" EXACT
default-namespace: body
idspace: dc http://purl.org/dc/elements/1.1/ )"
                           R"(
remark: First.
ontology: x
property_value: dc:title "Body" xsd:string

[Term]
id: X:1
name: heart \{left} \! \"right\"
alt_id: X:9
def: "It \"beats\".\nAlways." [a:b\:c\,d, PMID:1 "a paper"] {source="me"}
comment: A "pump".
subset: slim
synonym: "cor" EXACT short []
synonym: "Ticker" RELATED [Y:1]
xref: Y:2 "the same"
is_a: X:2 ! organ
intersection_of: X:2 ! organ
intersection_of: part_of X:3
disjoint_from: X:3
relationship: part_of X:2 {gci_filler="X:3", gci_relation="part_of"} ! organ
relationship: R:2 X:2 {maxCardinality="2", minCardinality="1"} ! near organ
relationship: R:2 X:3 {all_only="true"} ! near
property_value: dc:date "2020-01-01T00:00:00Z" xsd:dateTime
created_by: someone

[Term]
id: X:2
name: organ
namespace: other
union_of: X:1 ! heart {left} ! "right"
union_of: X:3

[Term]
id: X:3
is_obsolete: true
replaced_by: X:1

[Typedef]
id: R:2
name: near
domain: X:2 ! organ
holds_over_chain: part_of R:2
is_symmetric: true
is_transitive: false
transitive_over: part_of

[Typedef]
id: part_of
xref: BFO:0000050
is_transitive: true
is_a: R:2 ! near

)";
  CHECK(written(parse(text).ontology, "obo") == text);
}

TEST_CASE("what no line can say is in owl-axioms, and is read back", "[obo]") {
  for (const std::string axioms : {
           "SubClassOf(ObjectSomeValuesFrom(:R_1 :X_1) :X_2)",
           "SubClassOf(:X_1 owl:Nothing)",
           "DisjointClasses(:X_1 :X_2 :X_3)",
           "ClassAssertion(:X_1 :X_2)",
           "SubObjectPropertyOf(ObjectPropertyChain(:R_1 :R_2 :R_3) :R_1)",
           "SubClassOf(<tag:a> :X_1)",
           "SubClassOf(:X_1 ObjectMinCardinality(99999999999 :R_1 :X_2))",
       }) {
    INFO(axioms);
    const std::string text = as_obo(axioms);
    CHECK_THAT(text, Contains("\nowl-axioms: Prefix(") && !Contains("[T"));
    CHECK(structure_of(parse(text).ontology) == structure_of(owl_document(axioms).ontology));
  }
  const std::string two =
      "EquivalentClasses(:X_1 ObjectIntersectionOf(:X_2 :X_3)) EquivalentClasses(:X_1 ObjectIntersectionOf(:X_4 :X_5))";
  CHECK_THAT(as_obo(two), Contains("id: X:1\nintersection_of: X:2\nintersection_of: X:3\n\n"));
  CHECK(axioms_of(as_obo(two)).size() == 2);
}

TEST_CASE("a label with a language gives the name, and keeps its language", "[obo]") {
  const std::string text = as_obo(R"(Declaration(Class(:X_1)) AnnotationAssertion(rdfs:label :X_1 "Herz"@de)
                                     AnnotationAssertion(rdfs:label :X_1 "heart"@en))");
  CHECK_THAT(text, Catch::EndsWith("[Term]\nid: X:1\nname: heart\n\n"));
  CHECK_THAT(written(parse(text).ontology),
             Contains("\"Herz\"@de") && Contains("\"heart\"@en") && !Contains("\"heart\")"));
}

TEST_CASE("a tag that a stanza may have once is written once", "[obo]") {
  CHECK_THAT(as_obo(R"(Declaration(Class(:X_1)) AnnotationAssertion(rdfs:comment :X_1 "a")
                       AnnotationAssertion(rdfs:comment :X_1 "b"))"),
             Contains("id: X:1\ncomment: a\nproperty_value: rdfs:comment \"b\" xsd:string\n"));
}

TEST_CASE("a subset keeps its name and its IRI under another ontology", "[obo]") {
  const std::string text =
      as_obo("Declaration(Class(:X_1)) AnnotationAssertion(o:inSubset :X_1 <http://purl.obolibrary.org/obo/go#slim>)");
  CHECK_THAT(text,
             Contains("\nid-mapping: slim http://purl.obolibrary.org/obo/go#slim\n") && Contains("\nsubset: slim\n"));
  CHECK_THAT(written(parse(text).ontology), Contains("obo/go#slim>") && !Contains("x#slim") && !Contains("id-mapping"));
}

TEST_CASE("a relation keeps its id and its IRI under another ontology", "[obo]") {
  Document source = parse("ontology: x\n[Term]\nid: X:1\nrelationship: near X:2\n[Typedef]\nid: near\n");
  source.ontology.iri = "http://purl.obolibrary.org/obo/x/slim.owl";
  const std::string text = written(source.ontology, "obo");
  CHECK_THAT(text, Contains("relationship: near X:2\n") &&
                       Contains("id: near\nxref: http://purl.obolibrary.org/obo/x#near\n\n"));
  CHECK(axioms_of(text) == axioms_of(source.ontology));
}

TEST_CASE("no line is written that would change what another means", "[obo]") {
  CHECK_THAT(as_obo("Annotation(o:default-namespace \"n\") Declaration(Class(:X_1))"),
             !Contains("\ndefault-namespace"));
  CHECK_THAT(as_obo("TransitiveObjectProperty(:R_1) AnnotationAssertion(o:hasDbXref :R_1 \"RO:1\")"),
             !Contains("\nxref"));
  const std::string viewed =
      "format-version: 1.4\nlogical-definition-view-relation: R:1\n[Term]\nid: X:1\nunion_of: X:2\nunion_of: X:3\n";
  CHECK(axioms_of(written(parse(viewed).ontology, "obo")) == axioms_of(viewed));
}

TEST_CASE("an identity that the header cannot hold survives", "[obo]") {
  const Document again = parse(written(parse("Ontology(<tag:a> <tag:b> Import(<tag:c>))").ontology, "obo"));
  CHECK(again.ontology.iri == "tag:a");
  CHECK(again.ontology.version_iri == "tag:b");
  CHECK(again.ontology.imports == Strings{"tag:c"});
}

TEST_CASE("a carriage return becomes a line break, with a warning", "[obo]") {
  Document document = parse(R"({"graphs": [{"nodes": [{"id": "X:1", "type": "CLASS", "lbl": "a\r\nb\rc"}]}]})");
  Warnings warnings;
  CHECK_THAT(written(document.ontology, "obo", &warnings), Contains("name: a\\nb\\nc\n"));
  CHECK(warnings.size() == 1);
}

}  // namespace elide::test
