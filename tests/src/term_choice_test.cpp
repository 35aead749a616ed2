/// Choosing terms for `subset`, `forget` and `module`, and hiding names that are no class or role.
#include <catch2/catch.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

constexpr const char* organs = R"(format-version: 1.2
ontology: t
subsetdef: small "A slim"
subsetdef: vacant "No term yet"

[Term]
id: T:1
name: organ
subset: small

[Term]
id: T:2
name: hollow organ
intersection_of: T:1
intersection_of: has_part U:1

[Term]
id: T:3
name: heart
alt_id: T:30
subset: small
is_a: T:1
relationship: has_part U:1

[Term]
id: T:4
is_obsolete: true
replaced_by: T:3

[Term]
id: U:1
name: cavity

[Typedef]
id: has_part
)";

Outcome on_organs(const std::string& command, Strings flags) {
  flags.insert(flags.begin(), {command, "-", "--format", "ofn"});
  return Folder().run(flags, organs);
}

/// The classes of the result, as "T_1 T_2".
std::string classes_in(const Outcome& outcome) {
  const Document result = parse(outcome.out);
  const Symbols& symbols = result.ontology.expressions.symbols;
  std::vector<Symbol> names = result.ontology.signature();
  symbols.sort(names);
  std::string list;
  for (const Symbol name : names) {
    if (symbols.kind(name) == EntityKind::Class && name != Symbols::thing)
      list.append(list.empty() ? "" : " ").append(local_name(symbols.iri(name)));
  }
  return list;
}

Outcome forget_from(const std::string& axioms, Strings flags) {
  flags.insert(flags.begin(), {"forget", "-"});
  return Folder().run(flags, axioms);
}

}  // namespace

TEST_CASE("terms are chosen by tag, branch, ancestors and prefix, and can be left out", "[terms]") {
  const std::string command = GENERATE("subset", "forget");
  CHECK(classes_in(on_organs(command, {"--subset", "small"})) == "T_1 T_3");
  CHECK(classes_in(on_organs(command, {"--branch", "hollow organ"})) == "T_2 T_3");
  CHECK(classes_in(on_organs(command, {"--ancestors", "heart"})) == "T_1 T_2 T_3");
  CHECK(classes_in(on_organs(command, {"--keep-prefix", "U", "-t", "T:3"})) == "T_3 U_1");
  CHECK(classes_in(on_organs(command, {"--branch", "T:1", "--exclude", "T:2"})) == "T_1 T_3");
  CHECK(classes_in(on_organs(command, {"--exclude", "T:2", "--exclude", "T:30"})) == "T_1 T_3 T_4 U_1");
}

TEST_CASE("a module takes the same choices", "[terms]") {
  CHECK(on_organs("module", {"--subset", "small"}).out == on_organs("module", {"-t", "T:1", "-t", "T:3"}).out);
  const Outcome named = on_organs("module", {"--branch", "T:2", "--ontology-iri", "http://e.org/m"});
  CHECK(parse(named.out).ontology.iri == "http://e.org/m");
  CHECK_THAT(named.out, Contains("source> obo:t.owl") || Contains("source> <http://purl.obolibrary.org/obo/t.owl>"));
}

TEST_CASE("a role that only has the prefix does not make the other roles go", "[terms]") {
  const std::string command = GENERATE("subset", "forget");
  const Outcome outcome =
      Folder().run({command, "-", "--keep-prefix", "x"}, "prefix x: <http://x.org/>\nx:A ⊑ ∃r.x:B\nrole x:s\n");
  CHECK_THAT(outcome.out, Contains("∃r.x:B"));
}

TEST_CASE("a bad choice of terms is an error that says what there is", "[terms]") {
  const std::string command = GENERATE("subset", "forget", "module");
  CHECK_THAT(on_organs(command, {"--subset", "smal"}).err, Contains("no subset 'smal'; it has small, vacant"));
  CHECK_THAT(on_organs(command, {"--keep-prefix", "V"}).err, Contains("no name in the ontology starts with"));
  CHECK(on_organs(command, {"--branch", "T:9"}).code == 2);
  CHECK_THAT(on_organs(command, {"-t", "T:1", "--annotation-property", "T:1"}).err, Contains("is a class"));

  const Outcome refused = on_organs(command, {"--subset", "vacant"});
  CHECK(refused.code == 2);
  CHECK_THAT(refused.err, Contains("--allow-empty"));
  const Outcome empty = on_organs(command, {"-T", "/dev/null", "--allow-empty"});
  CHECK(empty.code == 0);
  CHECK(classes_in(empty).empty());
  CHECK_THAT(empty.out, !Contains("AnnotationAssertion"));
}

TEST_CASE("an alt_id or an obsolete term in the list is reported with its replacement", "[terms]") {
  const std::string command = GENERATE("subset", "forget", "module");
  const Outcome outcome = on_organs(command, {"-t", "T:30", "-t", "T:4", "-q"});
  CHECK(outcome.code == 0);
  CHECK_THAT(outcome.err,
             Contains("T:30 is an alt_id of T:3 'heart'") && Contains("T:4 is obsolete, and replaced by T:3 'heart'"));

  const char* without_stub =
      "class A\nowl AnnotationAssertion(<http://www.geneontology.org/formats/"
      "oboInOwl#hasAlternativeId> :A \"GO:7\")\n";
  CHECK_THAT(Folder().run({command, "-", "-t", "GO:7"}, without_stub).err, Contains("it is an alt_id of A"));
}

TEST_CASE("an import can be skipped by name", "[terms]") {
  const Folder folder;
  folder.write("here.dl", "ontology <http://e.org/here.dl>\nB ⊑ C\n");
  folder.write("in.dl", "import <http://e.org/here.dl>\nimport <http://e.org/far.owl>\nA ⊑ B\n");
  CHECK(folder.run({"subset", "in.dl", "-t", "A", "-t", "C"}).code == 2);
  for (const char* name : {"far", "far.owl", "http://e.org/far.owl"}) {
    CHECK(folder.run({"subset", "in.dl", "-t", "A", "-t", "C", "--skip-import", name}).out == "A ⊑ C\n");
  }
  CHECK_THAT(folder.run({"subset", "in.dl", "-t", "A", "--skip-import", "far", "--skip-import", "near"}).err,
             Contains("no import 'near'"));
}

TEST_CASE("forget hides an annotation property", "[hiding]") {
  const Outcome outcome =
      forget_from("owl SubClassOf(Annotation(:secret \"x\") :A :B)\nowl AnnotationAssertion(:secret :A \"y\")\n",
                  {"--forget", "secret"});
  CHECK(outcome.code == 0);
  CHECK(outcome.out == "A ⊑ B\n");
  CHECK_THAT(outcome.err, Contains("Guarantee: exact"));
}

TEST_CASE("forget hides an individual", "[hiding]") {
  const std::string people =
      "P(pat)\nP(kim)\nowl DataPropertyAssertion(:pay :pat \"100\")\npat ≠ kim\n"
      "owl AnnotationAssertion(rdfs:label :pat \"Pat Example\")\n";
  const Outcome alone = forget_from(people, {"--forget", "pat", "--verify"});
  CHECK(alone.code == 0);
  CHECK(axioms_of(alone.out) == axioms_of("P(kim)"));
  CHECK_THAT(alone.err, Contains("Guarantee: consequences"));

  const std::string tied = people + "knows(pat, kim)\nP ⊑ ∀knows.Q\n";
  const Outcome renamed = forget_from(tied, {"--forget", "pat"});
  CHECK(renamed.code == 0);
  CHECK_THAT(renamed.out, !Contains("pat") && !Contains("Pat"));
  CHECK(follows(parse(renamed.out).ontology, "Q(kim)") == Answer::Yes);

  const Outcome dropped = forget_from(tied, {"--forget", "pat", "--leftover", "approximate"});
  CHECK_THAT(dropped.out, !Contains("100"));
  CHECK_THAT(dropped.err, Contains("Guarantee: sound"));

  // An inconsistency must not go with it.
  CHECK(follows(parse(forget_from("P(pat)\n(¬P)(pat)\n", {"--forget", "pat"}).out).ontology, "⊤ ⊑ ⊥") == Answer::Yes);
}

TEST_CASE("forget hides a data property", "[hiding]") {
  const std::string staff =
      "owl DataPropertyDomain(:pay :E)\nowl DataPropertyRange(:pay xsd:integer)\n"
      "owl SubClassOf(:Boss DataSomeValuesFrom(:pay xsd:integer))\n"
      "owl DataPropertyAssertion(:pay :a \"1\"^^xsd:integer)\n"
      "owl DataPropertyAssertion(:pay :b \"2\"^^xsd:integer)\n";
  const std::string functional = staff + "owl FunctionalDataProperty(:pay)\n";
  for (const auto& [text, guarantee] : {std::pair(staff, "exact"), std::pair(functional, "consequences")}) {
    const Outcome outcome = forget_from(text, {"--forget", "pay"});
    CHECK(axioms_of(outcome.out) == axioms_of("Boss ⊑ E ; E(a) ; E(b)"));
    CHECK_THAT(outcome.err, Contains(std::string("Guarantee: ") + guarantee));
  }
  for (const std::string& harder : {functional + "a = b\n", staff + "owl DataPropertyAssertion(:pay :c \"text\")\n",
                                    staff + "owl SubClassOf(DataHasValue(:pay \"2\"^^xsd:integer) :Rich)\n"}) {
    const Outcome left = forget_from(harder, {"--forget", "pay"});
    CHECK(left.code == 3);
    CHECK_THAT(left.err, Contains("pay is left"));
    CHECK_THAT(forget_from(harder, {"--forget", "pay", "--leftover", "helper"}).out, !Contains("pay"));
  }
}

TEST_CASE("-q makes one line of the warnings about forgotten names in texts", "[hiding]") {
  const char* text =
      "class A, X, Y\nowl AnnotationAssertion(rdfs:label :X \"liver\")\n"
      "owl AnnotationAssertion(rdfs:label :Y \"lung\")\n"
      "owl AnnotationAssertion(rdfs:comment :A \"near the liver and the lung\")\n";
  CHECK(forget_from(text, {"-t", "A", "-q"}).err ==
        "warning: the texts of the result give away 2 forgotten names; --stats lists which\n");
  CHECK_THAT(forget_from(text, {"-t", "A", "--annotation-property", "rdfs:comment"}).err, Contains("'liver' survives"));
}

}  // namespace elide::test
