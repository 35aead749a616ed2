/// What is made of Konclude's answers and of its failures. A script stands in for it.
#include <catch2/catch.hpp>

#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

/// It is consistent and in SHOI, and the embedded reasoner is given no work to decide it with.
constexpr std::string_view open_question = "⊤ ⊑ ∃r.(A ⊓ ({a} ⊔ {b})) ⊓ ∃s.(¬A ⊓ ({a} ⊔ {b} ⊔ {c}))\n";

/// The stand-in's fifth argument is the question, and its seventh the file for the verdict.
constexpr const char* says_consistent = "echo true >\"$7\"";
constexpr const char* says_inconsistent = "echo false >\"$7\"";

constexpr const char* ask_stand_in =
    "TMPDIR=$PWD/tmp PATH=$PWD:$PATH elide consistent in.dl --reasoner konclude --set question-work=0";

void set_up_stand_in(const Folder& folder, const std::string& script, const std::string& more_axioms = {}) {
  folder.write("in.dl", std::string(open_question) + more_axioms + "\n");
  folder.write("Konclude", "#!/bin/sh\n" + script + "\n");
  REQUIRE(folder.shell("chmod +x Konclude; mkdir tmp").code == 0);
}

Outcome with_stand_in(const std::string& script, const std::string& more_axioms = {}) {
  const Folder folder;
  set_up_stand_in(folder, script, more_axioms);
  return folder.shell(ask_stand_in);
}

}  // namespace

TEST_CASE("a denial by Konclude counts only inside its fragment", "[reasoner]") {
  CHECK(with_stand_in(says_consistent).code == 0);
  CHECK(with_stand_in(says_consistent, "A ⊑ ∀r⁻.(A ⊔ {c})").code == 0);
  const char* outside = GENERATE("A ⊑ ≤1 r", "A ⊔ {c} ⊑ ∃s.A", "asymmetric s", "∇ ⊑ r", "r ∘ r ⊑ t\nA ⊑ ∀t.A",
                                 "owl IrreflexiveObjectProperty(:r)", "owl SubClassOf(:A ObjectHasSelf(:r))",
                                 "owl DisjointObjectProperties(:r :s)", "owl HasKey(:A (:r) ())",
                                 "owl SubClassOf(DataSomeValuesFrom(:d xsd:int) DataAllValuesFrom(:d xsd:byte))\nowl "
                                 "DataPropertyAssertion(:d :a \"x\")");
  CAPTURE(outside);
  CHECK(with_stand_in(says_consistent, outside).code == 3);
}

TEST_CASE("Konclude is given nothing outside the fragment for its proofs", "[reasoner]") {
  CHECK(with_stand_in(says_inconsistent).code == 1);
  const auto trips_on = [](const std::string& word) {
    return "if grep -q " + word + " \"$5\"; then " + says_inconsistent + "; else " + says_consistent + "; fi";
  };
  CHECK(with_stand_in(trips_on("ObjectOneOf")).code == 1);
  CHECK(with_stand_in(trips_on("Data"), "owl DataPropertyRange(:d xsd:token)\nowl DataPropertyAssertion(:d :a \"x\")")
            .code == 3);
  CHECK(with_stand_in(trips_on("Cardinality"), "≤2 s.A ⊑ A").code == 3);
  CHECK(with_stand_in(trips_on("topObjectProperty"), "∇ ⊑ r").code == 3);
  CHECK(with_stand_in(trips_on("Cardinality"), "owl TransitiveObjectProperty(:r)\nA ⊑ ≤1 r").code == 3);
}

TEST_CASE("Konclude's verdict is read from its result", "[reasoner]") {
  CHECK(with_stand_in(std::string("echo 'Ontology is inconsistent.'; ") + says_consistent).code == 0);
  const Outcome silent = with_stand_in("echo 'Ontology is inconsistent.'");
  CHECK(silent.code == 3);
  CHECK_THAT(silent.err, Contains("wrote no verdict"));
  const Outcome unread = with_stand_in(std::string("echo '{error} All parsers failed'; ") + says_consistent);
  CHECK(unread.code == 3);
  CHECK_THAT(unread.err, Contains("All parsers failed"));
}

TEST_CASE("a crash of Konclude is reported, and its verdict is not used", "[reasoner]") {
  const Outcome killed = with_stand_in(std::string(says_inconsistent) + "; kill -KILL $$");
  CHECK(killed.code == 3);
  CHECK_THAT(killed.err, Contains("Konclude crashed") && Contains("signal 9"));
  CHECK_THAT(with_stand_in("exit 7").err, Contains("Konclude crashed") && Contains("code 7"));
}

TEST_CASE("no signal leaves Konclude running or a file behind", "[reasoner]") {
  const std::string signal = GENERATE("INT", "TERM", "HUP", "KILL");
  CAPTURE(signal);
  const Folder folder;
  set_up_stand_in(folder, "touch started; (sleep 20; touch survived) & kill -" + signal + " $PPID; wait");
  // All that Elide starts inherits descriptor 9, so `cat` ends only when the last of those processes has.
  const Outcome outcome = folder.shell(std::string(ask_stand_in) + " 9>&1 | cat");
  CHECK_THAT(outcome.err, !Contains("crashed"));
  CHECK(folder.has("started"));
  CHECK(!folder.has("survived"));
  CHECK(std::filesystem::is_empty(folder.path("tmp")));
}

}  // namespace elide::test
