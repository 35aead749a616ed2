/// Random ontologies in the vocabulary of OBO, with awkward texts and ids, through the OBO format and OBO Graphs.
#include <catch2/catch.hpp>

#include "tests/support/dice.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

class OboLikeOntology {
 public:
  explicit OboLikeOntology(unsigned seed) : dice_(seed) {}

  std::string document() {
    std::string text =
        joined({"Prefix(:=<http://purl.obolibrary.org/obo/>) Prefix(e:=<http://e.org/>)\n"
                "Prefix(x:=<http://purl.obolibrary.org/obo/x#>) Prefix(Y:=<http://y.org/Y_>)\n"
                "Prefix(o:=<http://www.geneontology.org/formats/oboInOwl#>)\nOntology(",
                dice_.pick({"", ":x.owl", ":x.owl <http://purl.obolibrary.org/obo/x/1/x.owl>",
                            "<http://e.org/o> <http://e.org/o/1>", "<tag:o>"}),
                "\n"});
    for (unsigned count = dice_.below(3); count > 0; --count) {
      text += joined({"Annotation(", notes(), dice_.one_in(2) ? header_property() : property(), " ", value(), ")\n"});
    }
    for (unsigned count = dice_.below(25); count > 0; --count) text += statement() + "\n";
    return text + ")";
  }

 private:
  std::string term() {
    return dice_.one_in(4) ? dice_.pick({"x:part_of", "x:slim", "Y:1", ":Y_1", "e:A", "<tag:a>", "owl:Thing",
                                         "<http://purl.obolibrary.org/obo/X#_a_b>", "<http://e.org/a!b>"})
                           : dice_.pick({":X_1", ":X_2", ":X_3"});
  }
  std::string role() { return dice_.pick({":RO_1", ":RO_1", ":R_2", "x:near", "e:r", ":X_3"}); }

  std::string header_property() {
    return dice_.pick({"o:default-namespace", "o:date", "o:saved-by", "o:ontology", "o:id-mapping", "o:owl-axioms",
                       "o:logical-definition-view-relation", "o:treat-xrefs-as-is_a"});
  }

  std::string property() {
    return dice_.pick({"rdfs:label",
                       "rdfs:label",
                       "rdfs:comment",
                       ":IAO_0000115",
                       ":IAO_0100001",
                       "owl:deprecated",
                       "o:hasDbXref",
                       "o:hasDbXref",
                       "o:hasExactSynonym",
                       "o:hasSynonymType",
                       "o:inSubset",
                       "o:hasScope",
                       "o:hasOBONamespace",
                       "o:shorthand",
                       "o:is_metadata_tag",
                       "o:is_class_level",
                       "o:is_transitive",
                       "o:created_by",
                       "o:consider",
                       "o:source",
                       "o:cardinality",
                       "o:name",
                       "o:is_a",
                       "e:p",
                       "x:p",
                       ":R_2",
                       "<tag:p>"});
  }

  std::string text() {
    if (dice_.one_in(2))
      return dice_.pick({"\"part_of\"", "\"RO:1\"", "\"R:2\"", "\"BFO:1\"", "\"true\"", "\"http://e.org/A\""});
    std::string letters;
    for (unsigned count = dice_.below(5); count > 0; --count) {
      letters += dice_.pick({"a", "B", " ", "\t", "\n", "\\\\", "\\\"", "!", "{", "}", "[", "]", ",", ":", "=", "é",
                             "\u00A0", "{a=\\\"b\\\"}", "\\\" ["});
    }
    return '"' + letters + '"';
  }

  std::string value() {
    switch (dice_.below(10)) {
      case 0:
        return term();
      case 1:
        return dice_.pick({"<http://e.org/o#slim>", "x:slim", "<http://e.org/p#slim>", "o:hasExactSynonym", "_:b"});
      case 2:
        return dice_.pick({"\"true\"^^xsd:boolean", "\"false\"^^xsd:boolean"});
      case 3:
        return joined({text(), dice_.pick({"@en", "@de", "^^xsd:anyURI", "^^xsd:date", "^^e:type"})});
      default:
        return text();
    }
  }

  std::string notes() {
    std::string all;
    while (dice_.one_in(4)) all += joined({"Annotation(", notes(), property(), " ", value(), ") "});
    return all;
  }

  std::string expression(unsigned depth) {
    if (depth == 0 || dice_.one_in(3)) return term();
    switch (dice_.below(8)) {
      case 0:
      case 1:
        return joined({dice_.pick({"ObjectIntersectionOf(", "ObjectIntersectionOf(", "ObjectUnionOf("}),
                       expression(depth - 1), " ", expression(depth - 1), ")"});
      case 2:
        return joined({dice_.pick({"ObjectMinCardinality(", "ObjectMaxCardinality(", "ObjectExactCardinality("}),
                       dice_.pick({"0 ", "2 "}), role(), " ", term(), ")"});
      case 3:
        return joined(
            {"ObjectAllValuesFrom(", role(), " ", dice_.one_in(2) ? term() : "ObjectComplementOf(:X_2)", ")"});
      case 4:
        return joined({"ObjectIntersectionOf(", dice_.pick({"ObjectSomeValuesFrom(", "ObjectMinCardinality(1 "}),
                       ":RO_1 :X_1) ", dice_.pick({"ObjectAllValuesFrom(", "ObjectMaxCardinality(2 "}), role(),
                       " :X_1))"});
      default:
        return joined({dice_.one_in(5) ? "ObjectHasValue(" : "ObjectSomeValuesFrom(", role(), " ", term(), ")"});
    }
  }

  /// Axioms that mean something to the format only together.
  std::string idiom() {
    return dice_.pick(
        {R"(TransitiveObjectProperty(:RO_1) AnnotationAssertion(o:shorthand :RO_1 "part_of")
            AnnotationAssertion(o:hasDbXref :RO_1 "RO:1"))",
         R"(Declaration(Class(:X_1)) AnnotationAssertion(o:hasAlternativeId :X_1 "X:2") Declaration(Class(:X_2))
            AnnotationAssertion(owl:deprecated :X_2 "true"^^xsd:boolean) AnnotationAssertion(:IAO_0100001 :X_2 :X_1)
            AnnotationAssertion(:IAO_0000231 :X_2 :IAO_0000227))",
         R"(AnnotationAssertion(o:is_metadata_tag e:p "true"^^xsd:boolean) SubAnnotationPropertyOf(e:p x:p))",
         R"(AnnotationAssertion(o:is_class_level :RO_1 "true"^^xsd:boolean))",
         R"(SubAnnotationPropertyOf(x:slim o:SubsetProperty))",
         R"(SubAnnotationPropertyOf(x:p o:SynonymTypeProperty))"});
  }

  std::string statement() {
    switch (dice_.below(12)) {
      case 0:
        return idiom();
      case 1:
        return dice_.one_in(2) ? joined({"Declaration(", notes(), "Class(", term(), "))"})
                               : joined({"Declaration(ObjectProperty(", role(), "))"});
      case 2:
      case 3:
        return joined({dice_.pick({"SubClassOf(", "SubClassOf(", "EquivalentClasses(", "DisjointClasses("}), notes(),
                       dice_.one_in(4) ? expression(2) : term(), " ", expression(2), ")"});
      case 4:
        return joined({dice_.pick({"SubObjectPropertyOf(", "InverseObjectProperties(", "EquivalentObjectProperties("}),
                       notes(), role(), " ", role(), ")"});
      case 5:
        return dice_.one_in(2) ? joined({"SubObjectPropertyOf(", notes(), "ObjectPropertyChain(", role(), " ", role(),
                                         ") ", role(), ")"})
                               : joined({dice_.pick({"ObjectPropertyDomain(", "ObjectPropertyRange("}), notes(), role(),
                                         " ", term(), ")"});
      case 6:
        return dice_.one_in(2) ? joined({"ClassAssertion(", notes(), term(), " ", term(), ")"})
                               : joined({"ObjectPropertyAssertion(", notes(), role(), " ", term(), " ", term(), ")"});
      default:
        return joined({"AnnotationAssertion(", notes(), property(), " ",
                       dice_.one_in(2)   ? term()
                       : dice_.one_in(3) ? dice_.pick({"e:p", "x:p"})
                                         : role(),
                       " ", value(), ")"});
    }
  }

  Dice dice_;
};

/// The header and the axioms with full IRIs, as the functional syntax has them, but for what reading OBO always adds.
Strings statements_in(Ontology& ontology) {
  Document plain = parse(written(ontology));
  plain.ontology.prefixes.clear();
  for (const Expr annotation : plain.ontology.annotations) plain.ontology.axioms.push_back({annotation});
  Strings all = structure_of(plain.ontology);
  std::erase_if(all, [](const std::string& line) {
    return line.find("oboInOwl#id>") != std::string::npos || line.find("hasOBOFormatVersion") != std::string::npos;
  });
  all.push_back(ontology.iri + " " + ontology.version_iri);
  std::ranges::sort(all);
  return all;
}

Strings missing_from(const Strings& some, const Strings& others) {
  Strings missing;
  std::ranges::set_difference(others, some, std::back_inserter(missing));
  return missing;
}

std::string random_document(unsigned seed) {
  return seed % 8 == 0 ? Generator(seed, all_features).ontology() : OboLikeOntology(seed).document();
}

}  // namespace

TEST_CASE("every axiom comes back from the OBO format", "[obo][property]") {
  for (unsigned seed = 0; seed < seed_count(400); ++seed) {
    Document original = parse(random_document(seed));
    const std::string text = written(original.ontology, "obo");
    INFO("seed " << seed << "\n" << text);
    Warnings warnings;
    Document again = parse(text, &warnings);
    CHECK(warnings.empty());
    const Strings before = statements_in(original.ontology);
    const Strings after = statements_in(again.ontology);
    CHECK_THAT(missing_from(before, after), Catch::Equals(Strings{}));
    // A name that was only in an axiom such as A ≡ A goes with it.
    const Strings stated = structure_of(original.ontology);
    const auto counts = [&](const std::string& line) { return !line.starts_with("Declaration") || has(stated, line); };
    CHECK_THAT(filtered(missing_from(after, before), counts), Catch::Equals(Strings{}));

    std::ranges::reverse(original.ontology.axioms);
    CHECK(written(original.ontology, "obo") == text);
  }
}

TEST_CASE("OBO Graphs invents no logical axiom, and loses nothing in silence", "[obographs][property]") {
  unsigned whole = 0;
  for (unsigned seed = 0; seed < seed_count(400); ++seed) {
    Document original = parse(written(parse(random_document(seed)).ontology));
    Warnings losses;
    const std::string text = written(original.ontology, "json", &losses);
    INFO("seed " << seed << "\n" << text);
    Warnings warnings;
    Document again = parse(text, &warnings);
    CHECK(warnings.empty());
    again.ontology.prefixes = original.ontology.prefixes;
    CHECK_THAT(missing_from(axioms_of(original.ontology), axioms_of(again.ontology)), Catch::Equals(Strings{}));
    if (losses.empty()) {
      CHECK(statements_in(again.ontology) == statements_in(original.ontology));
      ++whole;
    }

    // What it holds, it holds for good.
    losses.clear();
    Document third = parse(written(again.ontology, "json", &losses));
    if (losses.empty()) CHECK(statements_in(third.ontology) == statements_in(again.ontology));
  }
  CHECK(whole > 10);
}

}  // namespace elide::test
