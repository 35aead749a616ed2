/// The commands on first-order input, as a user runs them.
#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "src/files/loading.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

constexpr std::string_view chain_of_bounds =
    "fof(a, axiom, ! [X] : (low(X) => p(X))).\nfof(b, axiom, ! [X] : (p(X) => q(X))).\n"
    "fof(c, axiom, ! [X] : (q(X) => high(X))).\nfof(d, hypothesis, low(c) /* as it is */, file('x', d)).\n";

constexpr std::string_view cycle_of_steps =
    "cnf(a, axiom, p(a)).\ncnf(b, axiom, ~p(X) | p(f(X))).\ncnf(c, axiom, ~p(b)).\n";

}  // namespace

TEST_CASE("every first-order example gives what it expects", "[examples][first-order]") {
  const Folder folder;
  int count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(project_file("examples/first-order"))) {
    Warnings warnings;
    const Document document = load(entry.path(), {.takes_formulas = true}, warnings);
    if (!document.formulas) continue;
    INFO(entry.path());
    ++count;
    const fo::Problem& problem = *document.formulas;
    REQUIRE((!problem.expected_formulas.empty() || problem.expected_status));
    folder.run({entry.path(), "--stats", "stats.json", "-o", "result.dl"});
    const auto statistics = nlohmann::json::parse(folder.read("stats.json"));
    CHECK(statistics["status"] == problem.expected_status.value_or("Success"));
    CHECK(statistics["remaining"].get<Strings>() == problem.expected_left);
    std::string expected = "logic first-order\n";
    for (const std::string& line : problem.expected_formulas) expected += line + "\n";
    if (!problem.expected_formulas.empty()) CHECK(folder.read("result.dl") == expected);
    // What the program prints is a problem again.
    CHECK(folder.run({"-"}, folder.run({entry.path()}).out).code == 0);
  }
  CHECK(count >= 8);
}

TEST_CASE("forget takes predicates by flags, and leaves the other formulas as they are", "[first-order]") {
  const Folder folder;
  folder.write("in.p", chain_of_bounds);
  folder.write("keep.txt", "low\nhigh # and the constant\nc\n");
  const std::string result =
      "fof(d, hypothesis, low(c) /* as it is */, file('x', d)).\nfof(derived_1, axiom, ! [X] : (low(X) => high(X))).\n";
  CHECK(folder.run({"forget", "in.p", "--forget", "p", "--forget", "q"}).out == result);
  CHECK(folder.run({"forget", "-", "--keep-file", "keep.txt"}, chain_of_bounds).out == result);
  for (const char* order : {"given", "random", "dependency", "min-fill", "polarity-fixed"}) {
    CHECK(folder.run({"forget", "in.p", "-T", "keep.txt", "--order", order}).out == result);
  }
  CHECK_THAT(folder.run({"forget", "in.p", "--forget-random", "50"}).err, Catch::StartsWith("Forgot 2 of 2"));
  // The predicate is only in the text.
  CHECK(folder.run({"forget", "-", "--forget", "p"}, "fof(a, axiom, q & (p | ~p)).").out == "fof(a, axiom, q).\n");
}

TEST_CASE("what first-order input cannot do is refused, and nothing is written", "[first-order]") {
  const Folder folder;
  folder.write("in.p", chain_of_bounds);
  folder.write("in.dl", "A ⊑ ∃r.A\n");
  const auto [words, message] = GENERATE(table<Strings, std::string>({
      {{"forget", "in.p"}, "say what to forget"},
      {{"forget", "in.p", "--forget", "hihg"}, "did you mean high?"},
      {{"forget", "in.p", "--forget", "c"}, "only predicates can be forgotten"},
      {{"forget", "in.p", "--forget", "p", "--keep", "p"}, "both to keep and to forget"},
      {{"forget", "in.p", "--forget", "p", "--format", "ofn"}, "has no first-order formulas"},
      {{"forget", "in.p", "--forget", "p", "--max-axiom-size", "9"}, "--max-axiom-size is for ontologies"},
      {{"forget", "in.p", "--forget", "p", "--verify"}, "--verify is for ontologies"},
      {{"forget", "in.dl", "--forget", "A", "--witnesses"}, "OWL cannot state most of them"},
      {{"classify", "in.p"}, "an ontology is needed here"},
  }));
  Strings arguments = words;
  arguments.insert(arguments.end(), {"-o", "out.dl"});
  const Outcome outcome = folder.run(arguments);
  CHECK(outcome.code == 2);
  CHECK_THAT(outcome.err, Catch::Contains(message));
  CHECK_FALSE(folder.has("out.dl"));
}

TEST_CASE("includes are followed, selected from, and never overwritten", "[first-order]") {
  const Folder folder;
  std::filesystem::create_directories(folder.path("library/Axioms"));
  folder.write("library/Axioms/bounds.ax", chain_of_bounds);
  folder.write("in.p", "include('Axioms/bounds.ax', [a, b]).\n% elide: forget p\n");
  CHECK(folder.shell("TPTP=library elide forget in.p").out == "fof(derived_1, axiom, ! [X] : (low(X) => q(X))).\n");
  CHECK_THAT(folder.shell("TPTP=library elide forget in.p -o library/Axioms/bounds.ax --format tptp").err,
             Catch::Contains("would overwrite"));
  folder.write("wrong.p", "include('library/Axioms/bounds.ax', [z]).\n");
  CHECK_THAT(folder.run({"wrong.p"}).err, Catch::Contains("wrong.p:1:38: the included file has no formula"));
  folder.write("loop.p", "include('./loop.p').\n");
  CHECK_THAT(folder.run({"loop.p"}).err, Catch::Contains("includes itself"));
}

TEST_CASE("a conjecture is not assumed, and can be the subject of a condition", "[first-order]") {
  const Folder folder;
  const std::string problem = "fof(a, axiom, r => p).\nfof(b, axiom, p => q).\nfof(goal, conjecture, q).\n";
  CHECK(folder.run({"forget", "-", "--forget", "p"}, problem).out ==
        "fof(derived_1, axiom, r => q).\nfof(goal, conjecture, q).\n");
  CHECK_THAT(folder.run({"forget", "-", "--forget", "q"}, problem).err,
             Catch::Contains("the conjecture goal has a forgotten"));
  CHECK(folder.run({"forget", "-", "--keep", "r"}, problem + "%elide: sufficient\n").out ==
        "fof(sufficient_condition, axiom, r).\n");
}

TEST_CASE("a predicate that cannot go stays, or becomes a helper or a fixpoint", "[first-order]") {
  const Folder folder;
  const auto run_with = [&](const char* flag, const char* value) {
    return folder.run(
        {"forget", "-", "--forget", "p", flag, value, "--set", "formula-search-work=0", "--stats", "stats.json"},
        cycle_of_steps);
  };
  CHECK(run_with("--leftover", "keep").code == 3);
  const auto reason = nlohmann::json::parse(folder.read("stats.json"))["reasons"][0];
  CHECK(reason == nlohmann::json{{"name", "p"}, {"cause", "cycle"}, {"lines", {1, 2, 3}}});
  CHECK_THAT(run_with("--leftover", "helper").out, Catch::StartsWith("fof(a, axiom, helper1(a))."));
  const Outcome bound = run_with("--leftover", "fixpoint");
  CHECK(bound.code == 0);
  CHECK_THAT(bound.out, Catch::StartsWith("% mu1 is the least") && Catch::Contains(", definition, "));
  CHECK_THAT(bound.err, Catch::Contains("TPTP has no fixpoints"));
  const Outcome stopped = run_with("--time-limit", "0");
  CHECK((stopped.code == 2 || (stopped.code == 3 && stopped.out.starts_with("fof(a, axiom, p(a))."))));
}

TEST_CASE("a second-order quantifier that cannot go stays bound", "[first-order]") {
  const Folder folder;
  const std::string problem = "logic first-order\n∃p∀x∀y (r(x,y) → (p(x) ↔ ¬p(y)))\n";
  const Outcome outcome = folder.run({"-"}, problem);
  CHECK(outcome.code == 3);
  CHECK_THAT(outcome.out, Catch::Contains("\n∃p∀x∀y (") && Catch::Contains("% p is left"));
  CHECK_THAT(folder.run({"-", "--format", "tptp"}, problem).err, Catch::Contains("is only a comment"));
}

TEST_CASE("abduce finds both conditions of an observation", "[first-order]") {
  const Folder folder;
  folder.write("known.dl", "Flu ⊑ Ill ⊓ Feverish\nIll ⊑ Absent\nOther ⊑ ∃r.Other\nOther ⊑ Unrelated\n");
  folder.write("seen.dl", "Ill(ann)\n");
  const Strings words{"abduce", "known.dl", "seen.dl", "--keep", "Flu", "--keep", "Absent"};
  CHECK(folder.run(words).out == "logic first-order\nFlu(ann)\n");
  Strings necessary = words;
  necessary.insert(necessary.end(), {"--necessary", "--format", "tptp"});
  CHECK(folder.run(necessary).out == "fof(necessary_condition, axiom, 'Absent'('ann')).\n");
}

TEST_CASE("step, orders and derivations work on formulas", "[first-order]") {
  using Catch::Contains;
  const Folder folder;
  folder.write("in.p", std::string(chain_of_bounds) + "% elide: forget p q\n");
  const Outcome lesson = folder.run({"step", "in.p"}, "purify p\nhint\nack p\nundo\nq\np\nx\n");
  CHECK(lesson.code == 0);
  CHECK_THAT(lesson.out, Contains("purify does not remove p") && Contains("Try: ackermann p") &&
                             Contains("Step 2: ackermann removes p") && Contains("'x' is no command"));
  CHECK_THAT(folder.run({"orders", "in.p"}).out,
             Contains("Succeed: 2. Fail: 0.") && Contains("    ∀x (low(x) → high(x))"));
  folder.run({"in.p", "--derivation", "steps.txt"});
  CHECK_THAT(folder.read("steps.txt"), Contains("5. ∀x (low(x) → high(x))   [ackermann 3, 4]"));
  CHECK_THAT(folder.run({"forget", "in.p", "-v"}).err, Contains("attempt on p: allowance"));
}

TEST_CASE("the work on a theory grows with its size", "[first-order]") {
  const Folder folder;
  const auto work_for = [&](int links) {
    std::string text = "logic first-order\n";
    for (int at = 0; at < links; ++at) {
      const std::string own = "p" + std::to_string(at);
      text += "∀x (" + own + "(x) → ∃y (r(x,y) ∧ p" + std::to_string(at + 1) + "(y)))\n";
      if (at % 10 == 5) text += "forget " + own + "\n";
    }
    CHECK(folder.run({"-", "--stats", "stats.json", "--set", "formula-pruning-work=0"}, text).code == 0);
    return nlohmann::json::parse(folder.read("stats.json"))["work"].get<double>();
  };
  CHECK(work_for(2000) <= 12 * work_for(200));
}

}  // namespace elide::test
