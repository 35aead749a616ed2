/// OBO Graphs JSON.
#include <catch2/catch.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

std::string graph_with(const std::string& members) { return R"({"graphs": [{)" + members + "}]}"; }

}  // namespace

TEST_CASE("every field of OBO Graphs is read, and written again", "[obographs]") {
  Document wanted = parse(R"(Prefix(:=<http://purl.obolibrary.org/obo/>)
    Prefix(o:=<http://www.geneontology.org/formats/oboInOwl#>)
    Ontology(<http://purl.obolibrary.org/obo/x.owl> <http://purl.obolibrary.org/obo/x/1/x.owl>
    AnnotationAssertion(rdfs:label :X_1 "crème brûlée")
    AnnotationAssertion(Annotation(o:hasDbXref "PMID:1") :IAO_0000115 :X_1 "A \"dessert\".")
    AnnotationAssertion(rdfs:comment :X_1 "Sweet.")
    AnnotationAssertion(o:inSubset :X_1 <http://purl.obolibrary.org/obo/x#slim>)
    AnnotationAssertion(Annotation(o:hasSynonymType :X_9) o:hasExactSynonym :X_1 "burnt cream")
    AnnotationAssertion(Annotation(rdfs:label "y") o:hasDbXref :X_1 "Y:1")
    AnnotationAssertion(owl:deprecated :X_1 "true"^^xsd:boolean)
    SubClassOf(:X_3 :X_2) SubClassOf(:X_3 ObjectSomeValuesFrom(:R_1 :X_4))
    ObjectPropertyAssertion(:R_1 :X_7 :X_8) ClassAssertion(:X_1 :X_7)
    SubObjectPropertyOf(:R_1 :R_2) InverseObjectProperties(:R_1 :R_3) EquivalentClasses(:X_4 :X_5)
    EquivalentClasses(:X_1 ObjectIntersectionOf(:X_2 ObjectSomeValuesFrom(:R_1 :X_3)))
    ObjectPropertyDomain(:R_1 :X_2) ObjectPropertyRange(:R_1 :X_6) SubClassOf(:X_2 ObjectAllValuesFrom(:R_1 :X_6))
    SubObjectPropertyOf(ObjectPropertyChain(:R_1 :R_2) :R_2)))");
  Warnings warnings;
  Document read = parse(read_file(project_file("tests/data/small.json")), &warnings);
  CHECK(read.syntax->name == "json");
  Document again = parse(written(read.ontology, "json", &warnings), &warnings);
  CHECK(warnings.empty());
  read.ontology.prefixes = again.ontology.prefixes = wanted.ontology.prefixes;
  CHECK(written(read.ontology) == written(wanted.ontology));
  CHECK(written(again.ontology) == written(wanted.ontology));
}

TEST_CASE("OBO Graphs has ROBOT's layout", "[obographs]") {
  CHECK(written(parse("Ontology(<urn:o> SubClassOf(<urn:a> <urn:b>) AnnotationAssertion(rdfs:comment <urn:b> \"\t\"))")
                    .ontology,
                "json") == R"({
  "graphs" : [ {
    "id" : "urn:o",
    "nodes" : [ {
      "id" : "urn:a",
      "type" : "CLASS"
    }, {
      "id" : "urn:b",
      "type" : "CLASS",
      "meta" : {
        "comments" : [ "\t" ]
      }
    } ],
    "edges" : [ {
      "sub" : "urn:a",
      "pred" : "is_a",
      "obj" : "urn:b"
    } ]
  } ]
}
)");
}

TEST_CASE("what OBO Graphs cannot hold is counted and shown", "[obographs]") {
  Document document = parse(R"(Prefix(:=<urn:x#>) Ontology(DisjointClasses(:A :B) DisjointClasses(:A :C)
    TransitiveObjectProperty(:r) AnnotationAssertion(rdfs:label :A "a"@en) AnnotationAssertion(rdfs:seeAlso :A _:b)))");
  Warnings warnings;
  CHECK_THAT(written(document.ontology, "json", &warnings), Contains(R"("lbl" : "a")"));
  REQUIRE(warnings.size() == 3);
  CHECK_THAT(warnings[0], Contains("left out: 3\n") && Contains("2 DisjointClasses, such as DisjointClasses(:A :B)") &&
                              Contains("1 TransitiveObjectProperty"));
  CHECK_THAT(warnings[1], Contains("left out: 1") && Contains("_:b"));
  CHECK_THAT(warnings[2], Contains("their type: 1") && Contains("\"a\"@en"));
}

TEST_CASE("the keys of OBO Graphs may come in any order", "[obographs]") {
  const std::string text = R"({"graphs": [{"edges": [{"obj": "e:b", "pred": "e:r", "sub": "e:a", "meta": null}],
    "nodes": [{"type": "INDIVIDUAL", "id": "e:a"}]}], "@context": {"e": "urn:e#"}})";
  CHECK_THAT(written(parse(text).ontology), Contains("ObjectPropertyAssertion(e:r e:a e:b)"));
}

TEST_CASE("older OBO Graphs are read as they were meant", "[obographs]") {
  const std::string text = graph_with(R"("nodes": [{"id": "R:1", "type": "PROPERTY"}, {"id": "P:1", "type": "PROPERTY"},
    {"id": "X:1", "meta": {"basicPropertyValues": [{"pred": "P:1", "val": "\ud83d\ude00", "lang": "en"}]}}],
    "edges": [{"sub": "R:1", "pred": "is_a", "obj": "R:2"}, {"sub": "X:1", "pred": "owl:disjointWith", "obj": "X:2"}])");
  CHECK_THAT(written(parse(text).ontology),
             Contains("SubObjectPropertyOf(obo:R_1 obo:R_2)") && Contains("DisjointClasses(obo:X_1 obo:X_2)") &&
                 Contains("AnnotationAssertion(obo:P_1 obo:X_1 \"😀\"@en)") && !Contains("ObjectProperty(obo:P_1)"));
}

TEST_CASE("a part of OBO Graphs that maps to no axiom gives a warning", "[obographs]") {
  for (const auto& [members, said] : std::vector<std::pair<const char*, const char*>>{
           {R"("logicalDefinitionAxioms": [{"definedClassId": "X:1", "genusIds": ["X:2"], "restrictions": [null]}])",
            "test:1:42: this definition lacks a part"},
           {R"("edges": [{"sub": "X:1", "pred": "owl:complementOf", "obj": "X:2"}])",
            "test:1:24: this edge maps to no"},
           {R"("nodes": [{"id": "X:1", "colour": [1, {"a": -2.5e3}]}, {"id": "X:2", "colour": true}])",
            "test:1:38: OBO Graphs has no key \"colour\""},
           {R"("id": "urn:a"}, {"id": "urn:b")", "merged into the first"}}) {
    Warnings warnings;
    CHECK(axioms_of(parse(graph_with(members), &warnings).ontology).empty());
    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings[0], Contains(said));
  }
}

TEST_CASE("bad JSON gives line, column and cause", "[obographs]") {
  for (const auto& [rest, said] : std::vector<std::pair<const char*, const char*>>{
           {R"("id": "a" "nodes": []}]})", "test:2:11: expected ',' or '}'"},
           {R"("id": "a",}]})", "test:2:11: expected a key in quotes"},
           {R"("id" "a"}]})", "test:2:6: expected ':'"},
           {R"("id": "a)", "test:2:7: this string has no closing"},
           {R"("id": "\x"}]})", "test:2:9: expected one of"},
           {R"("id": "\u12"}]})", "test:2:10: expected four hexadecimal digits"},
           {R"("id": "\ud800a"}]})", "test:2:8: this is half of a surrogate pair"},
           {R"("id": "a", "id": "b"}]})", "test:2:12: the object has this key already"},
           {R"("nodes": {}}]})", "test:2:10: expected an array"},
           {R"("nodes": [{"id": "a"},]}]})", "test:2:23: expected an object"},
           {R"("nodes": [{"lbl": "a"}]}]})", "test:2:11: this object has no \"id\""},
           {R"("nodes": [{"id": "a", "type": "TERM"}]}]})", "test:2:31: expected \"CLASS\""},
           {R"("edges": [{"sub": "a", "obj": "b"}]}]})", "test:2:11: this object has no \"pred\""},
           {R"("x": 1.}]})", "test:2:8: expected a digit"},
           {R"(}]} {})", "test:2:5: expected the end of the file"},
           {R"("nodes": [)", "test:2:11: expected an object"}}) {
    CHECK_THAT(error_of(std::string("{\"graphs\": [{\n") + rest), Contains(said));
  }
  CHECK_THAT(error_of(R"({"a": {"graphs": []}})"), Contains("test:1:1: this JSON has no \"graphs\""));
}

TEST_CASE("deep JSON does not overflow the stack", "[obographs]") {
  constexpr int levels = 200000;
  CHECK(
      error_of(graph_with("\"x\": " + repeated_text("[{\"a\":", levels) + "1" + repeated_text("}]", levels))).empty());
  const std::string opening = R"("meta": {"xrefs": [{"val": "a", )";
  CHECK_THAT(error_of(graph_with(repeated_text(opening, levels))), Contains("nested more than"));
  const int most = max_nesting - 1;
  Document deepest = parse(graph_with(repeated_text(opening, most) + "\"lbl\": null" + repeated_text("}]}", most)));
  CHECK(written(parse(written(deepest.ontology, "json")).ontology) == written(deepest.ontology));
  CHECK(error_of(written(deepest.ontology)).empty());
}

TEST_CASE("an import is taken from OBO Graphs only if no other syntax has it", "[obographs][cli]") {
  const Folder folder;
  folder.write("main.obo", "import: http://purl.obolibrary.org/obo/x.owl\n");
  folder.write("goal.obo", "[Term]\nid: X:1\ndisjoint_from: X:2\n");
  folder.write("x.json", graph_with(R"("id": "http://purl.obolibrary.org/obo/x.owl")"));
  CHECK(folder.run({"entails", "main.obo", "goal.obo"}).code == 1);
  folder.write("x.obo", "ontology: x\n" + folder.read("goal.obo"));
  CHECK(folder.run({"entails", "main.obo", "goal.obo"}).code == 0);
}

TEST_CASE("each command that writes an ontology writes OBO and OBO Graphs", "[obographs][cli]") {
  const Folder folder;
  folder.write("in.obo", "ontology: x\n[Term]\nid: X:1\nis_a: X:2\n[Term]\nid: X:2\nis_a: X:3\n");
  for (const std::string out : {"out.obo", "out.json"}) {
    for (Strings words :
         {Strings{"convert"}, {"forget", "--forget", "X:2"}, {"module", "--keep", "X:1", "--keep", "X:3"}}) {
      words.insert(words.end(), {"in.obo", "-o", out});
      CHECK(folder.run(words).code == 0);
      CHECK(follows(parse(folder.read(out)).ontology, parse("[Term]\nid: X:1\nis_a: X:3\n").ontology) == Answer::Yes);
    }
  }
}

}  // namespace elide::test
