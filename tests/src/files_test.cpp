/// Imports, name lists, what a result holds, and how it is written.
#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

std::string ontology(const std::string& name, const std::string& body) {
  return "Prefix(:=<urn:x#>)\nOntology(<http://example.org/" + name + ">\n" + body + ")\n";
}
std::string import(const std::string& name) { return "Import(<http://example.org/" + name + ">)\n"; }

constexpr std::string_view terms = R"(ontology: x

[Term]
id: GO:1
name: cell

[Term]
id: GO:2
name: secret organelle
is_a: GO:1

[Term]
id: GO:3
name: lysosome, primary
def: "A Secret Organelle (GO:2, not GO:22); see http://purl.obolibrary.org/obo/GO_2." [GO:2, PMID:1]
property_value: IAO:1 GO:2
is_a: GO:2
is_a: GO:4 {source="GO:2"}

[Term]
id: GO:4
name: twin

[Term]
id: GO:5
name: twin
)";

Outcome keep_listed(const std::string& list, const Strings& flags = {}) {
  const Folder folder;
  folder.write("terms.txt", list);
  Strings words{"forget", "-", "-T", "terms.txt"};
  words.insert(words.end(), flags.begin(), flags.end());
  return folder.run(words, terms);
}

}  // namespace

TEST_CASE("imports are followed through a catalog as Protégé writes it", "[imports]") {
  const Folder folder;
  folder.write("in/main.ofn", ontology("main", import("a") + "SubClassOf(:B :A)"));
  folder.write("in/my imports/one.owl", ontology("a", import("main") + "SubClassOf(:A :C)"));
  folder.write("in/stale.owl", ontology("a", "SubClassOf(:A :Wrong)"));
  folder.write("in/catalog-v001.xml", R"(<catalog prefer="public" xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
    <uri name="duplicate:http://example.org/a" uri="stale.owl"/>
    <uri name="shadowed:http://example.org/a" uri="stale.owl"/>
    <group id="Folder Repository" xml:base="my%20imports/"><uri name="http://example.org/a" uri="one.owl"/></group>
  </catalog>)");
  const Outcome merged = folder.run({"forget", "in/main.ofn", "--forget", "A"});
  CHECK(axioms_of(merged.out) == Strings{"B ⊑ C"});
  CHECK_THAT(merged.out, !Contains("Import"));
  CHECK_THAT(folder.run({"convert", "in/main.ofn"}).out, Contains(import("a")) && !Contains(":C"));
}

TEST_CASE("an import is found beside the input by its IRI, and says what a name is", "[imports]") {
  const Folder folder;
  folder.write("main.ttl",
               "@prefix : <urn:x#> .\n[] a owl:Ontology ; owl:imports <http://example.org/a> .\n:a :r _:b .");
  folder.write("junk.owl", "<html>");
  folder.write("other-name.owl",
               ontology("a", "Declaration(ObjectProperty(:r)) ClassAssertion(:A _:b) SubClassOf(:A :C)"));
  const Outcome outcome = folder.run({"forget", "main.ttl", "--forget", "C"});
  CHECK_THAT(outcome.out, Contains("ObjectPropertyAssertion(:r :a _:b)") && Contains("ClassAssertion(:A _:b-import1)"));
}

TEST_CASE("an import that is not found is an error that names it and the way out", "[imports]") {
  const Folder folder;
  folder.write("main.ofn", ontology("main", import("gone")));
  const Outcome outcome = folder.run({"convert", "main.ofn"});
  CHECK(outcome.code == 2);
  CHECK_THAT(outcome.err, Contains("<http://example.org/gone>") && Contains("--imports ignore"));
  CHECK(folder.run({"convert", "main.ofn", "--imports", "ignore"}).code == 0);
}

TEST_CASE("a chain of imports has a limit", "[imports]") {
  const Folder folder;
  for (unsigned at = 0; at <= deepest_import + 1; ++at) {
    folder.write(std::to_string(at) + ".ofn", ontology(std::to_string(at), import(std::to_string(at + 1))));
  }
  CHECK_THAT(folder.run({"convert", "0.ofn"}).err, Contains("imports are nested more than 100"));
}

TEST_CASE("term files work as ROBOT takes them and as spreadsheets save them", "[names]") {
  const std::string wanted = keep_listed("GO:1\nGO:3\n").out;
  REQUIRE(axioms_of(wanted) == Strings{"obo:GO_3 ⊑ obo:GO_1"});
  for (const char* list :
       {"# a slim\nGO:1 # cell\n\nGO:3\nGO:1",
        "http://purl.obolibrary.org/obo/GO_1\n<http://purl.obolibrary.org/obo/GO_3>\n", "obo:GO_1\nGO_3\n",
        "cell\nlysosome, primary\n", "\xEF\xBB\xBFID,Label\r\nGO:1,cell\r\nGO:3,\"lysosome, primary\"\r\n,\r\n",
        "GO:1\tcell\nGO:3 ! lysosome\n"}) {
    INFO(list);
    CHECK(keep_listed(list).out == wanted);
  }
}

TEST_CASE("a list that is unclear is an error with its line", "[names]") {
  CHECK_THAT(keep_listed("GO:1\ntwin\n").err, Contains("terms.txt:2:1: 'twin' can mean"));
  CHECK_THAT(keep_listed("GO:1\nmy-own:3\n").err, Contains("terms.txt:2:1: the prefix 'my-own:' is not known"));
  CHECK_THAT(keep_listed("GO:1\nGO:9\n").err,
             Contains("terms.txt:2:1: 'GO:9' is not in the ontology") && Contains("--allow-missing"));
  CHECK(keep_listed("GO:1\nGO:9\n", {"--allow-missing"}).code == 0);
  CHECK(keep_listed("# nothing\n").code == 2);
}

TEST_CASE("a forgotten name is nowhere in the result, and a label that survives gives a warning", "[hiding]") {
  const Folder folder;
  const Outcome outcome = folder.run({"forget", "-", "--forget", "secret organelle", "--stats", "s.json"}, terms);
  CHECK(outcome.code == 0);
  CHECK_THAT(outcome.out, !Contains("GO_2") && !Contains("\"GO:2\"") && !Contains("secret organelle"));
  CHECK_THAT(outcome.out,
             Contains("\"lysosome, primary\"") && Contains("PMID:1") && Contains("SubClassOf(obo:GO_3 obo:GO_4)"));
  CHECK_THAT(outcome.out, Contains("A Secret Organelle ([forgotten], not GO:22); see [forgotten]."));
  CHECK_THAT(outcome.err, Contains("warning: the label of the forgotten GO:2") && Contains("secret organelle"));
  CHECK(nlohmann::json::parse(folder.read("s.json"))["leaks"].size() == 1);
}

TEST_CASE("a name in a rule is left, or is replaced by a helper there too", "[hiding]") {
  const std::string text = ontology(
      "o", "SubClassOf(:B :Secret) DLSafeRule(Body(ClassAtom(:Secret Variable(:x))) Head(ClassAtom(:C Variable(:x))))");
  CHECK(Folder().run({"forget", "-", "--forget", "Secret"}, text).code == 3);
  CHECK_THAT(Folder().run({"forget", "-", "--forget", "Secret", "--leftover", "helper"}, text).out,
             Contains("DLSafeRule") && !Contains("Secret"));
}

TEST_CASE("a subset fills the gaps along a transitive role", "[hiding]") {
  const Outcome outcome =
      Folder().run({"forget", "-", "--keep", "X1", "--keep", "X5"},
                   "X5 ⊑ X4\nX4 ⊑ ∃part_of.X3\nX3 ⊑ ∃part_of.X2\nX2 ⊑ ∃part_of.X1\ntransitive part_of\n");
  CHECK(outcome.code == 0);
  CHECK(countermodel(parse(outcome.out).ontology, parse("X5 ⊑ ∃part_of.X1").ontology).empty());
}

TEST_CASE("a write that fails leaves the old output whole", "[output]") {
  const Folder folder;
  folder.write("in.ofn", read_file(project_file("tests/data/everything.ofn")));
  folder.write("out.owl", "old");
  const Outcome outcome = folder.shell("ulimit -f 2; elide convert in.ofn --imports ignore -o out.owl");
  CHECK(outcome.code == 2);
  CHECK_THAT(outcome.err, Contains("cannot write out.owl"));
  CHECK(folder.read("out.owl") == "old");
  CHECK(folder.files() == Strings{"in.ofn", "out.owl"});
  CHECK_THAT(folder.shell("elide convert in.ofn --imports ignore >/dev/full").err, Contains("No space left"));
}

}  // namespace elide::test
