/// What is particular to RDF, XML, OBO and the Manchester syntax.
#include <catch2/catch.hpp>
#include <fmt/core.h>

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

std::string owl_xml(const std::string& base, const std::string& body, const std::string& trailer = "") {
  return as_functional("<Ontology xmlns='http://www.w3.org/2002/07/owl#' xml:base='" + base + "'>" + body +
                       "</Ontology>" + trailer);
}

std::string declared_class(const std::string& iri) { return "<Declaration><Class IRI='" + iri + "'/></Declaration>"; }

std::string from_manchester(const std::string& frames) { return as_functional("Prefix: : <urn:x#>\n" + frames); }

/// The text of a comment, which the attributes make an XML literal.
std::string xml_literal(const std::string& attributes, const std::string& content) {
  const Document document = parse(rdf_xml("[<!ENTITY org 'Acme'> <!ENTITY bold '<b>&org;</b>'>]",
                                          "<rdfs:Class rdf:about='urn:a' xmlns:h='urn:h'><rdfs:comment " + attributes +
                                              ">" + content + "</rdfs:comment></rdfs:Class>"));
  const Expressions& expressions = document.ontology.expressions;
  const Expr literal = expressions.arguments(document.ontology.axioms.back().expr).back();
  return std::string(expressions.text(expressions.children(literal).front()));
}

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

TEST_CASE("a relative IRI in OWL/XML is joined to the base, as the OWL API cut it off", "[owlxml]") {
  struct Case {
    std::string base;
    std::string written;
    std::string meant;
  };
  for (const Case& row :
       {Case{"http://e.org/o", "#A", "http://e.org/o#A"}, Case{"http://e.org/o", "/A", "http://e.org/o/A"},
        Case{"http://e.org/o", "ther#A", "http://e.org/other#A"}, Case{"http://e.org/o", "", "http://e.org/o"},
        Case{"http://e.org/o/", "A", "http://e.org/o/A"}, Case{"http://e.org/o#", "A", "http://e.org/o#A"},
        Case{"http://e.org/o#", "", "http://e.org/o#"}, Case{"urn:o", ":A", "urn:o:A"},
        Case{"http://e.org/o", "urn:A", "urn:A"}, Case{"http://e.org/o#", "#A", "http://e.org/o#A"},
        Case{"http://e.org/o.owl", "A", "http://e.org/A"}, Case{"http://e.org/o.owl", "/A", "http://e.org/o.owl/A"},
        Case{"http://e.org/o/p", "../A", "http://e.org/A"}}) {
    INFO(row.base + " and " + row.written);
    const std::string label = "<AnnotationAssertion><AnnotationProperty abbreviatedIRI='rdfs:label'/><IRI>" +
                              row.written + "</IRI><Literal>a</Literal></AnnotationAssertion>";
    CHECK_THAT(owl_xml(row.base, declared_class(row.written) + label),
               Contains("Class(<" + row.meant + ">)") && Contains("rdfs:label <" + row.meant + ">"));
  }
  CHECK_THAT(owl_xml("http://e.org/o#", declared_class("#A"), "<!-- Generated by the OWL API (version 5) -->"),
             Contains("<http://e.org/o##A>"));
  CHECK_THAT(
      owl_xml("http://e.org/o", "<Declaration xml:base='p'><Class IRI='/A'/></Declaration>" + declared_class("/B")),
      Contains("<http://e.org/p/A>") && Contains("<http://e.org/o/B>"));
  CHECK_THAT(owl_xml("http://e.org/o",
                     "<Prefix name='p:' IRI='/'/><SubClassOf xmlns:q='urn:q#'><Class abbreviatedIRI='p:A'/><Class "
                     "abbreviatedIRI='q:B'/></SubClassOf>"),
             Contains("Prefix(p:=<http://e.org/o/>)") && Contains("SubClassOf(p:A <urn:q#B>)"));
}

TEST_CASE("an XML literal is in canonical form, and needs nothing from its file", "[xml]") {
  const std::string markup = "rdf:parseType='Literal'";
  CHECK(xml_literal(markup, "<h:p>By &org; <h:br/></h:p><h:p/>") ==
        R"(<h:p xmlns:h="urn:h">By Acme <h:br></h:br></h:p><h:p xmlns:h="urn:h"></h:p>)");
  CHECK(xml_literal(markup, "<a z='&org;\"' xml:lang='en' h:y='1' b='2'/>") ==
        R"(<a xmlns:h="urn:h" b="2" z="Acme&quot;" xml:lang="en" h:y="1"></a>)");
  CHECK(xml_literal(markup + " xmlns='urn:d'", "<a><b xmlns=''/></a>") == R"(<a xmlns="urn:d"><b xmlns=""></b></a>)");
  CHECK(xml_literal(markup, "&bold; &amp; <![CDATA[<x>]]><!--c--><?p q?>") ==
        "<b>Acme</b> &amp; &lt;x&gt;<!--c--><?p q?>");
  const std::string typed = "rdf:datatype='http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral'";
  CHECK(xml_literal(typed, "a &amp; <b/>") == "a &amp; <b></b>");
  CHECK(xml_literal(typed, "&lt;b/>") == "<b/>");
}

TEST_CASE("OBO stanzas with one id are one entity", "[obo]") {
  const std::string again = "\n[Term]\nid: X:9\n[Term]\nid: X:1\n";
  CHECK_THAT(
      obo("intersection_of: X:2" + again + "intersection_of: R:1 X:3"),
      Contains("EquivalentClasses(obo:X_1 ObjectIntersectionOf(obo:X_2 ObjectSomeValuesFrom(obo:R_1 obo:X_3)))"));
  CHECK_THAT(obo("union_of: X:2" + again + "union_of: X:3"), Contains("ObjectUnionOf(obo:X_2 obo:X_3)"));
  CHECK_THAT(obo("relationship: r X:2\n[Typedef]\nid: r\nis_metadata_tag: true\n[Typedef]\nid: r\nxref: R:1"),
             Contains("AnnotationAssertion(obo:R_1 obo:X_1 obo:X_2)"));
  CHECK_THAT(as_functional("default-namespace: all\n[Instance]\nid: X:1\n[Instance]\nid: X:1\nnamespace: own"),
             Contains("obo:X_1 \"own\"") && !Contains("obo:X_1 \"all\""));

  const Document split = parse("[Term]\nid: X:1\n[Term]\nid: X:2\nis_a: X:3\n[Term]\nid: X:1\nis_a: X:2\n");
  std::vector<std::uint32_t> lines;
  for (const Axiom& axiom : split.ontology.axioms) {
    if (split.ontology.expressions.construct(axiom.expr) == Construct::SubClassOf) lines.push_back(axiom.line);
  }
  CHECK(lines == std::vector<std::uint32_t>{8, 5});
}

TEST_CASE("an OBO relation is the same by its shorthand and by its xref", "[obo]") {
  for (const std::string name : {"r", "RO:1"}) {
    const std::string use = "relationship: " + name + " X:2\n[Typedef]\nid: r\nxref: RO:1\n";
    CHECK_THAT(obo(use + "is_metadata_tag: true"),
               Contains("AnnotationAssertion(obo:RO_1 obo:X_1 obo:X_2)") && !Contains("ObjectProperty"));
    CHECK_THAT(obo(use + "is_class_level: true"), Contains("ObjectHasValue(obo:RO_1 obo:X_2)"));
  }
  CHECK_THAT(obo("relationship: R:1 X:2\n[Typedef]\nid: R:1\nxref: RO:7"),
             Contains("ObjectSomeValuesFrom(obo:RO_7 obo:X_2)"));
}

TEST_CASE("a view relation wraps each OBO definition", "[obo]") {
  const std::string header = "logical-definition-view-relation: V:1\n[Term]\nid: X:1\n";
  CHECK_THAT(
      as_functional(header + "intersection_of: X:2\nintersection_of: X:3\nequivalent_to: X:4"),
      Contains("EquivalentClasses(obo:X_1 ObjectSomeValuesFrom(obo:V_1 ObjectIntersectionOf(obo:X_2 obo:X_3)))") &&
          Contains("EquivalentClasses(obo:X_1 obo:X_4)"));
  CHECK_THAT(as_functional(header + "union_of: X:2\nunion_of: X:3"),
             Contains("ObjectSomeValuesFrom(obo:V_1 ObjectUnionOf("));
  CHECK_THAT(as_functional("owl-axioms: Ontology(EquivalentClasses(<urn:A> ObjectComplementOf(<urn:B>)))\n" + header),
             Contains("ObjectSomeValuesFrom(obo:V_1 ObjectComplementOf(<urn:B>))"));
}

TEST_CASE("qualifiers are no part of an OBO xref", "[obo]") {
  CHECK_THAT(obo(R"(def: "d" [P:1 {source="a, b]"}, P:2{x="1" y="2"}, P:3 "three" {z="3"}, P:4\,{5}] {q="r"})"),
             Contains(R"(Annotation(Annotation(oboInOwl:source "a, b]") oboInOwl:hasDbXref "P:1"))") &&
                 Contains(R"(Annotation(oboInOwl:y "2") oboInOwl:hasDbXref "P:2"))") &&
                 Contains(R"(Annotation(oboInOwl:z "3") Annotation(rdfs:label "three") oboInOwl:hasDbXref "P:3"))") &&
                 Contains(R"(hasDbXref "P:4,{5}")") && Contains(R"(Annotation(oboInOwl:q "r") obo:IAO_0000115)"));
  CHECK_THAT(obo(R"(xref: P:1{source="a"})"),
             Contains(R"(Annotation(oboInOwl:source "a") oboInOwl:hasDbXref obo:X_1 "P:1")"));
}

TEST_CASE("the rarer OBO tags mean what they do to the OWL API", "[obo]") {
  const std::string relation = "[Typedef]\nid: R:1\n";
  CHECK_THAT(obo(relation + "inverse_of_on_instance_level: R:2\ninstance_level_is_transitive: true"),
             Contains("InverseObjectProperties(obo:R_1 obo:R_2)") && Contains("TransitiveObjectProperty(obo:R_1)"));
  CHECK_THAT(obo(relation + "equivalent_to_chain: R:2 R:3"), Contains("obo:IAO_isReversiblePropertyChain \"true\""));
  CHECK_THAT(obo(relation + "[Instance]\nid: X:8\nproperty_value: R:1 X:9"),
             Contains("ObjectPropertyAssertion(obo:R_1 obo:X_8 obo:X_9)"));
  CHECK_THAT(obo("relationship: R:1 X:2 {all_only=\"TRUE\"}"), Contains("ObjectAllValuesFrom(obo:R_1 obo:X_2)"));
  Warnings warnings;
  parse(relation + "relationship: R:1 R:2\nunion_of: R:2\nunion_of: R:3", &warnings);
  REQUIRE(warnings.size() == 2);
  CHECK_THAT(warnings[0], Contains("test:3:1: a relationship of a Typedef is left out"));
  CHECK_THAT(warnings[1], Contains("test:4:1: OWL has union_of only for classes"));
}

TEST_CASE("in the Manchester syntax a declared name wins over a keyword or a built-in", "[manchester]") {
  for (const std::string word : {"Thing", "Nothing", "float", "string", "Self", "not", "inverse", "and", "or", "that",
                                 "some", "min", "o", "true", "42"}) {
    INFO(word);
    const auto with_word = [&](const char* text) { return fmt::format(fmt::runtime(text), word); };
    CHECK_THAT(
        from_manchester(
            with_word("ObjectProperty: r Class: A SubClassOf: {0}, r some {0}, not {0}, r min 2 {0} Class: {0}")),
        Contains(with_word("SubClassOf(:A :{})")) && Contains(with_word("ObjectSomeValuesFrom(:r :{})")) &&
            Contains(with_word("ObjectComplementOf(:{})")) && Contains(with_word("ObjectMinCardinality(2 :r :{})")));
    CHECK_THAT(from_manchester(with_word("Class: A SubClassOf: {0} only A ObjectProperty: {0}")),
               Contains(with_word("ObjectAllValuesFrom(:{} :A)")));
    CHECK_THAT(from_manchester(with_word("ObjectProperty: r Individual: a Facts: r {0} Individual: {0}")),
               Contains(with_word("ObjectPropertyAssertion(:r :a :{})")));
    const std::string text =
        written(parse(with_word("Prefix(:=<urn:x#>) Ontology(SubClassOf(:A :{}))")).ontology, "omn");
    CHECK_THAT(text, !Contains(with_word(" {}\n")));
    CHECK_THAT(as_functional(text), Contains(with_word("SubClassOf(:A :{})")));
  }
}

TEST_CASE("in the Manchester syntax an undeclared short name is the built-in", "[manchester]") {
  CHECK_THAT(from_manchester("Class: A SubClassOf: Thing, r only Nothing, r some Self, d some float, d value INFf"),
             Contains("SubClassOf(:A owl:Thing)") && Contains("ObjectAllValuesFrom(:r owl:Nothing)") &&
                 Contains("ObjectHasSelf(:r)") && Contains("DataSomeValuesFrom(:d xsd:float)") &&
                 Contains("\"INF\"^^xsd:float"));
  CHECK_THAT(from_manchester("Class: float DataProperty: d Range: float"),
             Contains("Class(:float)") && Contains("Range(:d xsd:float)"));
  const std::string frames = "Datatype: float DataProperty: d Range: float";
  CHECK_THAT(from_manchester(frames), Contains("Range(:d xsd:float)"));
  CHECK_THAT(from_manchester("Prefix: xsd: <http://www.w3.org/2001/XMLSchema#>\n" + frames),
             Contains("Range(:d :float)"));
}

}  // namespace elide::test
