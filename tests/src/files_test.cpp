/// Imports, name lists, what a result holds, and how it is written.
#include <map>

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

std::string catalog(const std::string& entries) { return "<catalog>" + entries + "</catalog>"; }
std::string entry_for_a(const std::string& target) { return "<uri name='http://example.org/a' uri='" + target + "'/>"; }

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

TEST_CASE("a stale catalog does not hide an import", "[imports]") {
  struct Case {
    std::string catalog;
    std::string file;
    std::string warning;
  };
  for (const Case& row :
       {Case{catalog(entry_for_a("file:/C:/Users/me/old.ofn")), "one.ofn", "which is not there"},
        Case{catalog(entry_for_a("file:/home/me/work/sub/one.ofn")), "sub/one.ofn", "which is not there"},
        Case{catalog(entry_for_a("gone.ofn") + entry_for_a("sub/one.ofn")), "sub/one.ofn", "which is not there"},
        Case{catalog(entry_for_a("C:\\work\\sub\\one.ofn")), "sub/one.ofn", ""},
        Case{catalog(entry_for_a("sub\\one.ofn")), "sub/one.ofn", ""},
        Case{catalog(entry_for_a("file:sub/one.ofn")), "sub/one.ofn", ""},
        Case{"<catalog><uri", "one.ofn", "this catalog is passed over"}}) {
    INFO(row.catalog);
    const Folder folder;
    folder.write("main.ofn", ontology("main", import("a") + "SubClassOf(:B :A)"));
    folder.write(row.file, ontology("a", "SubClassOf(:A :C)"));
    folder.write("catalog-v001.xml", row.catalog);
    const Outcome outcome = folder.run({"forget", "main.ofn", "--forget", "A"});
    REQUIRE(outcome.code == 0);
    CHECK(axioms_of(outcome.out) == Strings{"B ⊑ C"});
    if (row.warning.empty()) {
      CHECK_THAT(outcome.err, !Contains("warning"));
    } else {
      CHECK_THAT(outcome.err, Contains(row.warning));
    }
  }
}

TEST_CASE("an import that calls itself by another IRI gives a warning", "[imports]") {
  const Folder folder;
  folder.write("main.ofn", ontology("main", import("a")));
  folder.write("one.ofn", ontology("other", ""));
  folder.write("catalog-v001.xml", catalog(entry_for_a("one.ofn")));
  CHECK_THAT(folder.run({"convert", "main.ofn"}).err, Contains("but calls itself <http://example.org/other>"));
}

TEST_CASE("a name in a list may have its label or other columns beside it", "[names]") {
  const std::string wanted = keep_listed("GO:1\nGO:3\n").out;
  for (const char* list :
       {"id, label\nGO_1, the cell\nGO_3, lysosome, primary\n", "GO:1;cell\nGO:3;lysosome, primary\n",
        "GO:1\tcell, twin\nGO:3\tcell, primary\n", "label,id\ntwin cell,GO:1\n\"lysosome, primary\",GO:3\n",
        "No.\tconceptId\tparent\n1\tGO:1\n\tGO:3\tGO:2\n", "| id | label |\n|---|---|\n| GO:1 | cell |\n| GO:3 | |\n",
        "id,note\nGO:1,\"see also\nGO:2\n\"\nGO:3,\n", "```\nGO:1\nGO:3\n```\n", "cell (GO:1)\nlysosome [GO:3]\n",
        "GO_1 cell\nGO:3\u00A0lysosome\u3000\n", "GO:1\u00A0# cell\nGO:3\t# twin\n"}) {
    INFO(list);
    CHECK(keep_listed(list).out == wanted);
  }
  CHECK_THAT(keep_listed("cell, striated\n").err, Contains("'cell, striated' is not in the ontology"));
  for (const char* list : {"GO:1, GO:3\n", "GO:1 GO:3 GO:4\n", "GO:1 |a|, GO:3 |b|\n", "GO:1\tGO:3,GO:4\n"}) {
    INFO(list);
    CHECK_THAT(keep_listed(list).err, Contains("names both 'GO:1' and 'GO:3'"));
  }
}

TEST_CASE("local names and SNOMED CT's codes may have labels beside them", "[names]") {
  const Folder folder;
  folder.write(
      "in.ofn",
      ontology("o",
               "SubClassOf(:900001 :Mid) SubClassOf(:Mid :900002) SubClassOf(:Heart :Mid) SubClassOf(:Mid :Body)"));
  const auto kept = [&](const std::string& list) { return folder.run({"forget", "in.ofn", "-T", "-"}, list).out; };
  for (const char* list :
       {"id, label\nHeart, a muscle\nBody, body\n", "Heart, a muscle\nBody, all of it\n", "Heart\nBody, body\n"}) {
    CHECK_THAT(kept(list), Contains("SubClassOf(:Heart :Body)"));
  }
  for (const char* list : {"900001 |Fever, mild; #2 (disorder)|\n900002|Body|\n", "900001 Fever\n900002 | Pain |\n"}) {
    CHECK_THAT(kept(list), Contains("SubClassOf(:900001 :900002)"));
  }
  CHECK_THAT(folder.run({"forget", "in.ofn", "--keep", "900001 |Fever|", "--keep", "Body"}).out,
             Contains("SubClassOf(:900001 :Body)"));
}

TEST_CASE("a list to keep must have a class or a role", "[names]") {
  const std::string text =
      ontology("o", "Declaration(AnnotationProperty(:slim)) ClassAssertion(:A :a) DataPropertyDomain(:d :A)");
  for (const char* name : {"slim", "a", "d", "owl:Thing"}) {
    const Outcome outcome = Folder().run({"forget", "-", "--keep", name}, text);
    CHECK(outcome.code == 2);
    CHECK_THAT(outcome.err, Contains("has no class or object property"));
  }
  CHECK(Folder().run({"forget", "-", "--keep", "slim", "--keep", "A"}, text).code == 0);
  CHECK(Folder().run({"module", "-", "--keep", "slim"}, text).code == 2);
}

TEST_CASE("no output overwrites an input or another output", "[output]") {
  const Folder folder;
  const std::map<std::string, std::string> inputs{{"in.ofn", ontology("main", import("a") + "SubClassOf(:B :A)")},
                                                  {"new.ofn", ontology("new", "SubClassOf(:B :C)")},
                                                  {"a.ofn", ontology("a", "SubClassOf(:A :C)")},
                                                  {"terms.txt", "B\nC\n"},
                                                  {"catalog-v001.xml", catalog("<nextCatalog catalog='next.xml'/>")},
                                                  {"next.xml", catalog(entry_for_a("a.ofn"))}};
  for (const auto& [name, text] : inputs) folder.write(name, text);
  REQUIRE(folder.shell("ln in.ofn hard; ln -s in.ofn soft; ln -s out.ofn ahead; ln -s . here").code == 0);
  const std::string forget = "forget in.ofn -T terms.txt ";
  for (const std::string& line : Strings{
           forget + "--stats in.ofn", forget + "--stats hard", forget + "--report soft",
           forget + "--derivation here/./in.ofn", forget + "--stats terms.txt", forget + "--stats a.ofn",
           forget + "-o a.ofn", forget + "--report catalog-v001.xml", forget + "--stats next.xml",
           "convert in.ofn --stats a.ofn", "convert - --stats new.ofn <new.ofn", "diff in.ofn new.ofn --gained new.ofn",
           "diff new.ofn in.ofn --lost a.ofn", "diff in.ofn new.ofn -o in.ofn", "orders in.ofn --records in.ofn",
           "orders in.ofn --records a.ofn", "orders . --report new.ofn"}) {
    INFO(line);
    const Outcome outcome = folder.shell("elide " + line);
    CHECK(outcome.code == 2);
    CHECK_THAT(outcome.err, Contains("would overwrite the"));
  }
  for (const char* flags : {"-o out.ofn --stats ahead", "-o out.ofn --report here/out.ofn", "--stats s.json >s.json"}) {
    CHECK_THAT(folder.shell("elide " + forget + flags).err, Contains("two outputs would go to the same place"));
  }
  for (const auto& [name, text] : inputs) CHECK(folder.read(name) == text);

  CHECK(folder.shell("elide " + forget + "-o in.ofn").code == 0);
  CHECK(axioms_of(folder.read("in.ofn")) == Strings{"B ⊑ C"});
}

}  // namespace elide::test
