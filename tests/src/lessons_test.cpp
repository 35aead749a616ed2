/// The commands of `elide step`, and `elide check`.
#include <catch2/catch.hpp>

#include "src/lessons/formula_lesson.hpp"
#include "src/lessons/ontology_lesson.hpp"
#include "src/lessons/tutor.hpp"
#include "src/names/selection.hpp"
#include "src/tasks/forget_defaults.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

Tutor tutor_of(Lesson& lesson) {
  return {lesson, [](const std::string&) {}};
}

/// Each move that is advised must be made, and the hints must come to an end. Returns the commands.
Strings follow_hints(Lesson& lesson, bool takes_fixpoints = false) {
  Tutor tutor = tutor_of(lesson);
  Strings commands;
  for (int count = 0;; ++count) {
    REQUIRE(count < 40);
    const std::string advice = tutor.answer("hint").back();
    if (!advice.starts_with("Try: ") || (advice.starts_with("Try: fixpoint") && !takes_fixpoints)) return commands;
    const Lines reply = tutor.answer(commands.emplace_back(advice.substr(5)));
    INFO(advice << "\n" << elide::joined(reply));
    REQUIRE((reply.front().starts_with("Step ") || advice == "Try: undo"));
  }
}

/// A problem file, as `elide step` sets it up.
struct Classroom {
  explicit Classroom(const std::string& text) : document(parse(text)) {}

  static std::vector<Symbol> names_in(const Document& document) {
    const auto named = [&](const std::vector<ListedName>& listed) {
      return mapped(
          listed, [&](const ListedName& name) { return document.ontology.expressions.symbols.named(name.iri).at(0); });
    };
    Selection selection{.forget = named(document.problem.forget)};
    if (!document.problem.keep.empty()) selection.keep = named(document.problem.keep);
    return select_names(document.ontology, document.ontology.signature(), selection);
  }

  Document document;
  Labels labels{document.ontology};
  ForgetOptions options = with_defaults({.trace = true}, {.kind = InputKind::Problem}, document);
  OntologyLesson lesson{document.ontology, labels, names_in(document), options};
};

std::string example_text(const std::string& name) { return read_file(project_file("examples/" + name)); }

}  // namespace

TEST_CASE("following the hints solves every example that can be solved", "[lessons]") {
  int solved = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(project_file("examples"))) {
    if (entry.path().extension() != ".dl" && entry.path().extension() != ".p") continue;
    INFO(entry.path());
    Warnings warnings;
    const Document document = load(entry.path(), {.takes_formulas = true}, warnings);
    if (const fo::Problem* problem = document.formulas.get()) {
      if (problem->forget.empty() || problem->condition || problem->circumscription) continue;
      const ForgetOptions options;
      fo::Run run(document.formulas->theory.formulas, options);
      fo::FormulaLesson lesson(run, fo::plain_axioms(*problem), problem->forget);
      follow_hints(lesson, true);
      CHECK(lesson.names_left().empty());
    } else {
      Classroom room(read_file(entry.path()));
      follow_hints(room.lesson);
      CHECK(room.lesson.names_left().size() == document.problem.expected.left.size());
    }
    ++solved;
  }
  CHECK(solved >= 35);
}

TEST_CASE("after a move that leads nowhere, the hints go back and then solve the problem", "[lessons]") {
  Classroom room(example_text("backtracking.dl"));
  Tutor tutor = tutor_of(room.lesson);
  tutor.answer("A");
  CHECK(tutor.answer("hint").back() == "Try: undo");
  follow_hints(room.lesson);
  CHECK(room.lesson.names_left().empty());
}

TEST_CASE("step takes each rule as the trace prints it, and explains it", "[lessons]") {
  using Catch::Contains;
  const auto reply = [](const std::string& problem, const std::string& command) {
    Classroom room(problem);
    return elide::joined(tutor_of(room.lesson).answer(command));
  };
  const std::string role = example_text("tutorial/6-role.dl");
  CHECK_THAT(reply(role, "role-ackermann chases"), Contains("All names are gone."));
  CHECK_THAT(reply(role, "role-combination chases"), Contains("--method uniform"));
  CHECK_THAT(reply(role + "method uniform\n", "role-combination chases"), Contains("All names are gone."));
  CHECK_THAT(reply(example_text("tutorial/3-sign.dl"), "sign-switching Mouse"), Contains("with its sign switched"));
  CHECK_THAT(reply(example_text("tutorial/3-sign.dl"), "tautology Mouse"), Contains("not a move of its own"));
  const std::string vegans = example_text("tutorial/4-surfacing.dl");
  CHECK_THAT(reply(vegans, "hint"), Contains("Try: surfacing Plant 1"));
  CHECK_THAT(reply(vegans, "case-splitting Plant"), Contains("does not apply"));
  CHECK_THAT(reply(role, "explain surfacing"), Contains("∀r⁻.C ⊔ D") && Contains("Side condition"));
  for (const RuleInfo& row : rule_table) {
    CHECK_THAT(reply(role, "explain " + std::string(row.name)), !Contains("Say which rule"));
  }
}

TEST_CASE("a student can take each rule that the method falls back on", "[lessons]") {
  struct Exercise {
    const char* problem;
    Strings commands;
    const char* consequence;
  };
  for (const Exercise& one : std::vector<Exercise>{
           {"N ⊑ {a} ; B ⊑ ∃r.A ; C ⊑ ∃r.¬A ; forget A", {"el-resolution A"}, "B ⊑ ∃r.⊤"},
           {"r ∘ s ⊑ t ; A ⊑ ∃r.B ; B ⊑ ∃s.C ; D ⊑ ∃q⁻.E ; forget r", {"role-paths r"}, "A ⊑ ∃t.C"},
           {"symmetric r ; A ⊑ ∃r.B ; B ⊑ ∀r.C ; forget r", {"role-abstraction r"}, "A ⊑ C"},
           {"r(a, b) ; r(b, c) ; r ∘ r ⊑ s ; forget r", {"asserted-role r", "forget r"}, "s(a, c)"},
           {"asymmetric r ; s ⊑ r ; A ⊑ ∃r.B ; ∃r.B ⊑ C ; forget r", {"fresh-edges r", "forget r"}, "asymmetric s"},
           {"functional r ; A ⊑ ∃r.B ; C ⊑ ∃r.D ; B ⊓ D ⊑ ⊥ ; forget r", {"role-choice r", "forget r"}, "A ⊓ C ⊑ ⊥"},
           {"X ⊑ B ; A ⊑ ∃r.(C ⊓ ∃r⁻.X) ; A ⊑ X ; forget X", {"way-back X", "ackermann X"}, "A ⊑ B ⊓ ∃r.C"},
           {"B ⊑ A ; A ⊑ ∃r.(C ⊓ ∀r⁻.(A ⊔ ¬D)) ; forget A", {"pull-back A", "forget A"}, "B ⊑ ∃r.C"},
           {"functional r ; A ⊑ ∃r.X ; X ⊑ B ; forget X", {"functionality X", "forget X"}, "A ⊑ ∃r.B"},
           {"A ⊑ X ; X ⊑ B ; A ⊓ C ⊑ X ; forget X", {"subsumption X", "ackermann X"}, "A ⊑ B"},
           {"A(a) ; A ⊑ X ; X ⊑ ∃r.X ; ∃r.X ⊑ ⊥ ; forget X", {"inconsistency X"}, "⊤ ⊑ ⊥"},
           {"A ⊑ X ; X ⊑ B ⊓ ∃r.X ; forget X", {"fixpoint X"}, "A ⊑ ∃r.∃r.∃r.B"},
       }) {
    INFO(one.problem);
    Classroom room(std::string(one.problem) + " ; method auto");
    Tutor tutor = tutor_of(room.lesson);
    const Lines before = tutor.answer("show");
    const std::string rule = one.commands[0].substr(0, one.commands[0].find(' '));
    CHECK_THAT(tutor.answer(one.commands[0]).front(), Catch::StartsWith("Step 1: " + rule));
    CHECK(tutor.answer("undo") == before);
    for (const std::string& command : one.commands) tutor.answer(command);
    CHECK(room.lesson.names_left().empty());
    room.lesson.finish();
    CHECK(follows(room.document.ontology, one.consequence) == Answer::Yes);
  }
}

TEST_CASE("a rule of the fallback names the method that has it, and nothing follows a fixpoint", "[lessons]") {
  Classroom room("A ⊑ X ; X ⊑ B ⊓ ∃r.X ; B ⊑ ∃s.Y ; Y ⊑ C ; forget X, s");
  Tutor tutor = tutor_of(room.lesson);
  CHECK_THAT(tutor.answer("pull-back X").front(), Catch::EndsWith("--method auto."));
  tutor.answer("fixpoint X");
  CHECK_THAT(tutor.answer("s").front(), Catch::StartsWith("No step can follow"));
  tutor.answer("undo");
  CHECK(follow_hints(room.lesson, true).back() == "fixpoint X");
  CHECK_THAT(elide::joined(room.lesson.finish()), Catch::Contains("νX."));
}

TEST_CASE("the hints remove as many names as a whole run does", "[lessons][property]") {
  for (unsigned seed = 0; seed < seed_count(150); ++seed) {
    const auto method =
        std::array{MethodId::Auto, MethodId::Semantic, MethodId::Auto, MethodId::Uniform, MethodId::Eli}[seed % 5];
    const std::string problem = Generator(seed, all_features).problem();
    INFO(problem << method_names[index(method)]);
    Classroom room(problem + "method " + std::string(method_names[index(method)]) + "\n");
    follow_hints(room.lesson);
    const Solution whole = solve(problem, {.method = method});
    CHECK(room.lesson.names_left().size() <= whole.report.left.size());
    room.lesson.finish();
    if (method != MethodId::Semantic) {
      CHECK(follows(whole.input.ontology, room.document.ontology) != Answer::No);
    }
  }
}

TEST_CASE("a first-order derivation shows the substitution before it is simplified", "[lessons]") {
  using Catch::Contains;
  const Folder folder;
  const auto trace = [&](const std::string& problem) {
    folder.write("in.dl", "logic first-order\n" + problem + "\nforget p\n");
    return folder.run({"in.dl", "--trace"}).out;
  };
  CHECK_THAT(trace("p(a)\n∀x (p(x) → q(x))"),
             Contains("p(x) := x = a") && Contains("∀x ((x = a) → q(x))") && Contains("= q(a)"));
  CHECK_THAT(trace("∀x (q(x) ∨ ∃y (r(x,y) ∧ p(y)))"), Contains("p(x) := ⊤") && Contains("r(x,y) ∧ ⊤"));
  // The quantifier of the value does not capture the argument.
  CHECK_THAT(trace("∀x (p(x) ↔ ∃y r(x,y))\n∀x∀y (s(x,y) → p(y))"), Contains("s(x,y) → ∃z r(y,z)"));
}

TEST_CASE("step completes commands, rules and names", "[lessons]") {
  Classroom room("A <= Cat ; Cat <= Carnivore ; Carnivore <= B ; forget Cat, Carnivore");
  Tutor tutor = tutor_of(room.lesson);
  CHECK(tutor.completions("s") ==
        Strings{"save", "show", "sign-switching", "skolemization", "subsumption", "surfacing"});
  CHECK(tutor.completions("ackermann ~Ca") == Strings{"~Carnivore", "~Cat"});
  CHECK(tutor.completions("explain role-ac") == Strings{"role-ackermann"});
  tutor.answer("Cat");
  CHECK(tutor.completions("C") == Strings{"Carnivore"});
}

TEST_CASE("step saves its derivation, but not over its input", "[lessons]") {
  using Catch::Contains;
  const Folder folder;
  const std::string problem = example_text("tutorial/4-surfacing.dl");
  folder.write("in.dl", problem);
  const Outcome outcome = folder.run({"step", "in.dl", "--derivation", "end.tex"},
                                     "surfacing Plant\nsave half.txt\nsave in.dl\nackermann Plant\n");
  CHECK(outcome.code == 0);
  CHECK_THAT(outcome.out, Contains("Nothing was saved"));
  CHECK(folder.read("in.dl") == problem);
  CHECK_THAT(folder.read("half.txt"), Contains("[surfacing 1]") && !Contains("ackermann"));
  CHECK_THAT(folder.read("end.tex"), Contains("Step 2: ackermann") && Contains("\\forall \\mathsf{eats}{}^-"));
}

TEST_CASE("check takes any right answer, and shows what is wrong with another", "[lessons]") {
  using Catch::Contains;
  const Folder folder;
  const auto check = [&](const std::string& problem, const std::string& answer, int code) {
    const Outcome outcome = folder.run({"check", project_file("examples/" + problem), "-"}, answer);
    INFO(problem << ": " << answer << "\n" << outcome.out << outcome.err);
    CHECK(outcome.code == code);
    return outcome.out;
  };
  const std::string cats = "tutorial/2-ackermann.dl";
  CHECK_THAT(check(cats, "Kitten | Tom <= exists chases.Mouse", 0), Contains("Right."));
  CHECK_THAT(check(cats, "Kitten <= exists chases.Mouse", 1),
             Contains("Missing") && Contains("Tom ⊑ ∃chases.Mouse") && Contains("Tom = {1}"));
  CHECK_THAT(check(cats, "Kitten | Tom == exists chases.Mouse", 1),
             Contains("Too much") && Contains("chases = {(1, 1)}"));
  CHECK_THAT(check(cats, "Kitten <= Cat", 1), Contains("still has Cat"));
  CHECK_THAT(check(cats, "Kitten <= Mose", 1), Contains("has Mose, which the problem does not"));

  const std::string doctors = "tutorial/5-skolemization.dl";
  check(doctors, "hasChild(ann, kid)\nPatient <= exists knows.~{kid}", 0);
  CHECK_THAT(check(doctors, "hasChild(ann, kid)\nPatient <= exists knows.top", 1), Contains("for some choice of"));
  CHECK_THAT(check(doctors, "hasChild(ann, kid)\nPatient <= exists knows.{kid}", 1), Contains("Too much"));
  check("rules/role-conjunction.dl", "both <= loves\nboth <= knows\nSpouse <= exists both.Person", 0);
  check("rules/role-conjunction.dl", "Spouse <= exists loves.Person & exists knows.Person", 3);
  CHECK_THAT(check("tutorial/7-cycle.dl", "King <= Noble & exists hasParent.Noble", 1), Contains("Missing"));
  check("tutorial/7-cycle.dl", "King ⊑ νX.(Noble ⊓ ∃hasParent.X)", 2);

  const std::string arrows = "first-order/orientation.dl";
  check(arrows, "logic first-order\n∀x∀y (edge(x,y) → x ≠ y)", 0);
  CHECK_THAT(check(arrows, "logic first-order\n∀x∀y ¬edge(x,y)", 1), Contains("Too much") && Contains("2 elements"));
  check("first-order/wet-shoes.dl", "logic first-order\n(walked ∧ rain) ∨ (walked ∧ sprinkler)", 0);
  check("first-order/wet-shoes.dl", "logic first-order\nrain ∨ sprinkler", 1);
  check("first-order/reachable.dl", "logic first-order\na ≠ b", 3);
}

}  // namespace elide::test
