/// What holds for all syntaxes: the same ontology reads equal in each, however it was saved, and survives being
/// written.
#include <catch2/catch.hpp>

#include "grammar/text/iri.hpp"
#include "grammar/text/utf8.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

constexpr std::array owl_syntaxes{"ofn", "owl", "owx", "ttl", "omn"};

std::string sample(const std::string& name) { return read_file(project_file("tests/data/" + name)); }

/// Without what one syntax has and another need not: declarations, and the ids and cross-references of OBO.
Strings essence(const std::string& text) {
  Strings axioms = structure_of(parse(text).ontology);
  std::erase_if(axioms, [](const std::string& axiom) {
    return axiom.starts_with("Declaration") || axiom.find("oboInOwl") != std::string::npos;
  });
  return axioms;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

/// The sample has no character beyond Latin-1.
std::string encoded(std::string_view text, std::string_view before, std::string_view after) {
  std::string bytes;
  for (CodePoint next; !text.empty(); text.remove_prefix(next.length)) {
    next = decode_utf8(text);
    bytes.append(before).append(1, static_cast<char>(next.value)).append(after);
  }
  return bytes;
}

std::string nested(unsigned levels) {
  std::string text = "Prefix(:=<urn:x#>)\nOntology(SubClassOf(:A ";
  for (unsigned level = 0; level < levels; ++level) {
    text += level % 2 == 0 ? "ObjectUnionOf(:B " : "ObjectSomeValuesFrom(:r ";
  }
  return text + ":C" + std::string(levels + 2, ')');
}

}  // namespace

TEST_CASE("one ontology reads equal in every syntax, however the file was saved", "[syntaxes]") {
  const Strings wanted = essence(sample("small.ofn"));
  REQUIRE(wanted.size() == 4);
  const std::string zero(1, '\0');
  for (const std::string syntax : {"ofn", "owl", "owx", "ttl", "omn", "obo"}) {
    INFO(syntax);
    const std::string text = sample("small." + syntax);
    CHECK(parse(text).syntax->name == syntax);
    CHECK(parse(text).ontology.iri == "http://purl.obolibrary.org/obo/x.owl");
    for (const std::string& saved :
         {text, "\xEF\xBB\xBF" + text, "\n\n" + text, replaced(text, "\n", "\r\n"), replaced(text, "\n", "  \n"),
          encoded(text, "", ""), "\xFF\xFE" + encoded(text, "", zero), "\xFE\xFF" + encoded(text, zero, "")}) {
      CHECK(essence(saved) == wanted);
    }
  }
}

TEST_CASE("every construct survives every syntax, and the bytes are stable", "[syntaxes]") {
  Document original = parse(sample("everything.ofn"));
  const std::string wanted = written(original.ontology);
  for (const char* syntax : {"ofn", "owl", "owx", "ttl", "omn", "dl"}) {
    INFO(syntax);
    const std::string text = written(original.ontology, syntax);
    Warnings warnings;
    Document again = parse(text, &warnings);
    CHECK(again.syntax->name == syntax);
    CHECK(warnings.empty());
    CHECK(written(again.ontology) == wanted);
    CHECK(written(again.ontology, syntax) == text);
  }
}

TEST_CASE("random ontologies survive every syntax", "[syntaxes][property]") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    Document original = parse(Generator(seed, all_features).ontology());
    for (const char* syntax : owl_syntaxes) {
      CHECK(written(parse(written(original.ontology, syntax)).ontology) == written(original.ontology));
    }
  }
}

TEST_CASE("the deepest nesting that is allowed survives every syntax", "[syntaxes]") {
  Document original = parse(nested(max_nesting - 1));
  for (const char* syntax : owl_syntaxes) {
    CHECK(written(parse(written(original.ontology, syntax)).ontology) == written(original.ontology));
  }
  CHECK_THAT(error_of(nested(max_nesting)), Contains("nested more than"));
}

TEST_CASE("deeper nesting is refused in every syntax", "[syntaxes]") {
  const auto times = [](std::string_view text) {
    std::string all;
    for (int count = 0; count < 50000; ++count) all += text;
    return all;
  };
  const std::string owl = "http://www.w3.org/2002/07/owl#";
  for (const std::string& text : {
           "@prefix : <urn:x#> .\n:a :p " + times("[ :p "),
           "@prefix : <urn:x#> .\n:a :p " + times("( "),
           "Prefix: : <urn:x#>\nClass: A SubClassOf: " + times("("),
           "Prefix: : <urn:x#>\nClass: A SubClassOf: " + times("r some "),
           "Prefix: : <urn:x#>\nClass: A " + times("Annotations: "),
           "<Ontology xmlns='" + owl + "'><SubClassOf>" + times("<ObjectComplementOf>"),
           "<Class xmlns='" + owl + "' xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' r:about='urn:x#A'>" +
               times("<complementOf><Class>") + times("</Class></complementOf>") + "</Class>",
       }) {
    CHECK_THAT(error_of(text), Contains("nested more than"));
  }
}

TEST_CASE("a file that is no ontology is called what it is", "[syntaxes]") {
  CHECK_THAT(error_of(""), Contains("the file is empty"));
  CHECK_THAT(error_of(" \n\t\n"), Contains("the file is empty"));
  CHECK_THAT(error_of("<!DOCTYPE html>\n<html><body>404"), Contains("an HTML page"));
  CHECK_THAT(error_of("<?xml version='1.0'?>\n<html xmlns='http://www.w3.org/1999/xhtml'/>"), Contains("an HTML page"));
  CHECK_THAT(error_of("<?xml version='1.0'?>\n<Error/>"), Contains("the root <Error>"));
  CHECK_THAT(error_of("{ \"@graph\": [] }"), Contains("this is JSON"));
  CHECK_THAT(error_of("version https://git-lfs.github.com/spec/v1\n"), Contains("Git LFS pointer"));
  CHECK_THAT(error_of(sample("small.owl").substr(0, 600)), Contains("cut off"));
}

TEST_CASE("errors give line, column and cause in every syntax", "[syntaxes]") {
  CHECK_THAT(error_of("@prefix : <urn:x#> .\n:a :p :b\n:c :p :d ."), Contains("test:3:1: expected '.', ';' or ','"));
  CHECK_THAT(error_of("@prefix : <urn:x#> .\n:a x:p :b ."), Contains("test:2:4: the prefix 'x:' is not declared"));
  CHECK_THAT(error_of("Prefix: : <urn:x#>\nClass: A\n  SubClassOf: r min x"),
             Contains("test:3:21: expected a whole number"));
  CHECK_THAT(error_of("format-version: 1.2\n[Term]\nid: X:1\ndef: no quotes"),
             Contains("test:4:6: expected a text in quotes"));
  CHECK_THAT(
      error_of(
          "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>\n<SubClassOf><Class IRI='a'/></SubClassOf></Ontology>"),
      Contains("test:2:29: expected a class expression"));
  CHECK_THAT(error_of("<?xml version='1.0'?>\n<Ontology><Import></Ontology>"),
             Contains("test:2:") && Contains("mismatched tag"));
}

TEST_CASE("XML refuses to write what it cannot hold", "[syntaxes]") {
  CHECK_THROWS_WITH(written(parse("Ontology(AnnotationAssertion(rdfs:label <urn:a> \"\x01\"))").ontology, "owx"),
                    Contains("control character"));
  CHECK_THROWS_WITH(written(parse("Ontology(AnnotationAssertion(<urn:p/1> <urn:a> \"x\"))").ontology, "owl"),
                    Contains("<urn:p/1>"));
}

TEST_CASE("relative IRIs are resolved as RFC 3986 says", "[syntaxes]") {
  for (const auto& [reference, wanted] : std::vector<std::pair<const char*, const char*>>{{"", "http://h/a/b?q"},
                                                                                          {"#f", "http://h/a/b?q#f"},
                                                                                          {"c", "http://h/a/c"},
                                                                                          {"./c/", "http://h/a/c/"},
                                                                                          {"../c#f", "http://h/c#f"},
                                                                                          {"../../../c", "http://h/c"},
                                                                                          {"/c/./d/..", "http://h/c/"},
                                                                                          {"//g/c", "http://g/c"},
                                                                                          {"?r", "http://h/a/b?r"},
                                                                                          {"urn:x", "urn:x"}}) {
    CHECK(resolve_iri("http://h/a/b?q#old", reference) == wanted);
  }
  CHECK(file_of_iri(iri_of_file("/a b/50%#.owl")) == "/a b/50%#.owl");
  CHECK_FALSE(file_of_iri("file://elsewhere/a.owl"));
}

TEST_CASE("Unicode's white space is no part of a name", "[syntaxes]") {
  for (const char* space : {"\u00A0", "\u2003", "\u200B", "\u202F", "\u3000", "\uFEFF"}) {
    for (const char* text :
         {"Prefix: : <urn:x#>\nClass:~A~SubClassOf:~B~\n", "Prefix(:=<urn:x#>)\nOntology(SubClassOf(:A~:B~))",
          "@prefix : <urn:x#> .\n:A~rdfs:subClassOf~:B~.", "A~⊑~B~\n"}) {
      INFO(text);
      CHECK(axioms_of(replaced(text, "~", space)) == Strings{"A ⊑ B"});
    }
    const std::string stanza = "[Term]\nid: X:1~\nintersection_of: X:2~\nintersection_of: R:1~X:3\n";
    CHECK(axioms_of(replaced(stanza, "~", space)) == axioms_of(replaced(stanza, "~", " ")));
  }
}

TEST_CASE("no syntax is given a list of one where OWL wants two", "[syntaxes]") {
  const auto document = [](const std::string& axioms) { return parse("Prefix(:=<urn:x#>) Ontology(" + axioms + ")"); };
  for (const auto& [given, wanted] : std::vector<std::pair<const char*, const char*>>{
           {"EquivalentClasses(:A) DisjointClasses(:A) SameIndividual(:a) DifferentIndividuals(:a)", ""},
           {"EquivalentObjectProperties(:r) DisjointObjectProperties(:r)", ""},
           {"EquivalentDataProperties(:d) DisjointDataProperties(:d)", ""},
           {"EquivalentClasses(:A ObjectUnionOf(:A :A)) SameIndividual(:a :a) DisjointUnion(:A :A)", ""},
           {"DisjointClasses(:A :A :B)", "DisjointClasses(:A :B)"},
           {"DisjointClasses(:A :A)", "SubClassOf(:A owl:Nothing)"},
           {"DifferentIndividuals(:a :a)", "ClassAssertion(owl:Nothing :a)"},
           {"DisjointObjectProperties(:r :r)", "ObjectPropertyDomain(:r owl:Nothing)"},
           {"DisjointDataProperties(:d :d)", "DataPropertyDomain(:d owl:Nothing)"},
           {"DisjointUnion(:U :A)", "EquivalentClasses(:A :U)"},
           {"DisjointUnion(:U :A :A)", "EquivalentClasses(:A :U) SubClassOf(:A owl:Nothing)"},
           {"SameIndividual(Annotation(rdfs:label \"n\") :a)", "SameIndividual(Annotation(rdfs:label \"n\") :a :a)"}}) {
    const Strings axioms = structure_of(document(wanted).ontology);
    for (const char* syntax : owl_syntaxes) {
      INFO(given << " in " << syntax);
      Strings found = structure_of(parse(written(document(given).ontology, syntax)).ontology);
      std::erase_if(found, [](const std::string& axiom) { return axiom.starts_with("Declaration"); });
      CHECK(found == axioms);
    }
  }
  CHECK(axioms_of(written(document("DifferentIndividuals(:a) DisjointUnion(:U :A)").ontology, "dl")) ==
        Strings{"A ≡ U"});
  CHECK(written(document("DisjointClasses(:A :A :B) DifferentIndividuals(:a :a :b)").ontology, "tptp") ==
        written(document("DisjointClasses(:A :B) DifferentIndividuals(:a :b)").ontology, "tptp"));

  Warnings warnings;
  Document annotated = document("DifferentIndividuals(Annotation(rdfs:label \"n\") :a)");
  CHECK_THAT(written(annotated.ontology, "ofn", &warnings),
             Contains("Declaration(NamedIndividual(:a))") && !Contains("Different"));
  CHECK(warnings.size() == 1);
}

}  // namespace elide::test
