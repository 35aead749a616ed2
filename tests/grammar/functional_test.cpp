#include <set>

#include <catch2/catch.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

std::string document(const std::string& axioms) { return "Prefix(:=<urn:x#>)\nOntology(\n" + axioms + "\n)\n"; }

void collect(const Expressions& expressions, Expr expr, std::set<Construct>& seen) {
  seen.insert(expressions.construct(expr));
  for (const Expr child : expressions.children(expr)) collect(expressions, child, seen);
}

}  // namespace

TEST_CASE("the sample ontology has every construct, and survives being written", "[functional]") {
  Document first = parse(read_file(project_file("tests/data/everything.ofn")));
  std::set<Construct> seen;
  for (const Axiom& axiom : first.ontology.axioms) collect(first.ontology.expressions, axiom.expr, seen);
  CHECK(seen.size() == index(Construct::DLSafeRule) + 1);

  const std::string text = written(first.ontology);
  Document second = parse(text);
  CHECK(structure_of(second.ontology) == structure_of(first.ontology));
  CHECK(written(second.ontology) == text);
  CHECK(second.ontology.version_iri == "http://example.org/zoo/2");
  CHECK(second.ontology.imports == Strings{"http://example.org/base"});
  CHECK(second.ontology.annotations.size() == 2);
}

TEST_CASE("the output does not depend on the order of the input", "[functional]") {
  CHECK(written(parse(document("SubClassOf(:B ObjectUnionOf(:D :C)) SubClassOf(:A :B)")).ontology) ==
        written(parse(document("SubClassOf(:A :B) SubClassOf(:B ObjectUnionOf(:C :D)) SubClassOf(:A :B)")).ontology));
}

TEST_CASE("a one-operand intersection is its operand", "[functional]") {
  CHECK_THAT(written(parse(document("SubClassOf(:A ObjectIntersectionOf(:B))")).ontology),
             Contains("SubClassOf(:A :B)"));
}

TEST_CASE("a cardinality has no upper bound", "[functional]") {
  const std::string axiom = "SubClassOf(:A ObjectMinCardinality(123456789012345678901234567890 :r))";
  CHECK_THAT(written(parse(document(axiom)).ontology), Contains(axiom));
}

TEST_CASE("errors in functional syntax give line, column and what was expected", "[functional]") {
  CHECK_THAT(error_of(document("SubClassOf(:A)")), Contains("test:3:14: expected a class expression, found ')'"));
  CHECK_THAT(error_of(document("SubClassOf(:A :B :C)")), Contains("test:3:18: expected ')'"));
  CHECK_THAT(error_of(document("SubclassOf(:A :B)")), Contains("test:3:1: expected an axiom"));
  CHECK_THAT(error_of(document("SubClassOf(x:A :B)")), Contains("the prefix 'x:' is not declared"));
  CHECK_THAT(error_of(document("AnnotationAssertion(:p :A \"open)")),
             Contains("test:3:27: this string has no closing"));
  CHECK_THAT(error_of("Ontology(\nSubClassOf(<a> <b>)\n"), Contains("found the end of the file"));
}

TEST_CASE("nesting beyond the limit is refused", "[functional]") {
  std::string deep = "SubClassOf(:A ";
  for (int level = 0; level < 100000; ++level) deep += "ObjectComplementOf(";
  CHECK_THAT(error_of(document(deep)), Contains("nested more than 1000 levels"));
}

}  // namespace elide::test
