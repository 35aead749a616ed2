/// A printed guarantee is true beside the rest of OWL 2, and a printed reason is true of its name.
#include <set>

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include "src/reports/reasons.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

constexpr std::string_view edge_rule =
    "owl DLSafeRule(Body(ObjectPropertyAtom(:t Variable(:x) Variable(:y))) "
    "Head(ObjectPropertyAtom(:s Variable(:x) Variable(:y))))";

struct Consequence {
  std::string problem;
  const char* goal;
};

/// The name may stay, but then so do its axioms.
void check_kept(const Consequence& one, MethodId method) {
  const Solution solution = solve(one.problem, {.method = method});
  INFO(one.problem << " gives " << Catch::Detail::stringify(axioms_of(solution.result.ontology)));
  CHECK(solution.report.guarantee != Guarantee::Sound);
  if (solution.left().empty()) {
    CHECK(follows(solution.result.ontology, one.goal) == Answer::Yes);
  } else {
    CHECK(axioms_of(solution.result.ontology) == axioms_of(solution.input.ontology));
  }
}

LeftName only_left(const std::string& problem, MethodId method) {
  const Solution solution = solve(problem, {.method = method});
  REQUIRE(solution.report.left.size() == 1);
  return solution.report.left.front();
}

}  // namespace

TEST_CASE("no deductive rule loses a consequence to a feature that it is not complete for", "[guarantees]") {
  const std::vector<Consequence> cases{
      {"A ⊑ ∃r.X ; A ⊑ ∀r.Q ; Q ⊑ R ⊔ S ; ∃r.(X ⊓ R) ⊑ E ; ∃r.(X ⊓ S) ⊑ E ; forget X", "A ⊑ E"},
      {"A ⊑ ∃r.(X ⊓ B) ; ∃r⁻.P ⊓ B ⊑ Q ⊔ R ; X ⊓ Q ⊑ E ; X ⊓ R ⊑ E ; forget X", "A ⊓ P ⊑ ∃r.E"},
      {"A ⊑ ∃s.X ; A ⊑ ∀s.B ; B ⊑ ≥2 r.C ; ∃r⁻.X ⊓ C ⊑ E ; forget X", "A ⊑ ∃s.∃r.E"},
      {"A ⊑ ∃s.(X ⊓ B) ; B ⊑ ∃r.(C ⊓ ¬F) ; ∃r⁻.X ⊓ C ⊑ E ; forget X", "A ⊑ ∃s.∃r.E"},
      {"A ⊑ ∃s.(B ⊓ ∃u.X) ; B ⊑ ∃r⁻.C ; r ∘ u ⊑ r ; ∃r.X ⊓ C ⊑ E ; forget X", "A ⊑ ∃s.∃r⁻.E"},
      {"∃s.A ⊑ E ⊔ F ; F ⊑ E ; A(a) ; s(b, c) ; a = c ; forget A", "E(b)"},
      {"∃s.A ⊑ E ⊔ F ; F ⊑ E ; A(a) ; s(b, c) ; f(e, a) ; f(e, c) ; functional f ; forget A", "E(b)"},
      {fmt::format("∃s.A ⊑ E ⊔ F ; F ⊑ E ; A(a) ; t(b, a) ; {} ; forget A", edge_rule), "∃s.{a} ⊑ E"},
      {"X ⊑ ∀r.A ; ∇ ⊑ r ; Y ⊑ ∀s.(¬A ⊔ B) ; forget A", "X ⊓ Y ⊑ ∀s.B"},
      {"role r, s, t ; r ⊑ s ; r ⊑ t ; ⊤ ⊑ ∀s.P ; ⊤ ⊑ ∀t.Q ; C ⊑ ∃r.⊤ ; forget r", "C ⊑ ∃s.Q"},
      {"role r, s, t ; r ⊑ s ; r ⊑ t ; A ⊑ ∀s.∀u.P ; A ⊑ ∃r.∃u.⊤ ; forget r", "A ⊑ ∃t.∃u.P"},
      {"transitive r ; A ⊑ ∃r⁻.B ; B ⊑ ∀r.G ; A ⊑ ∃r.¬G ; forget r", "A ⊑ ⊥"},
      {"A ⊑ ∃r.X ; X ⊑ Y ; Y ⊑ R ⊔ S ; ∃r.(X ⊓ R) ⊑ E ; ∃r.(X ⊓ S) ⊑ E ; P ⊑ ∀r.R ; t ∘ u ⊑ r ; forget X", "A ⊑ E"},
      {"A ⊑ ∃r.X ; X ⊑ Y ; Y ⊓ K ⊑ R ⊔ S ; ∃r.(X ⊓ R) ⊑ E ; ∃r.(X ⊓ S) ⊑ E ; P ⊑ ∀r.K ; Q ⊑ ∀r.R ; forget X",
       "A ⊓ P ⊑ E"},
      {"transitive r ; transitive s ; r ⊑ s ; A ⊑ ∃r.B ; B ⊑ ∃r.C ; A ⊑ ∀r.Q ; ∃s.(C ⊓ Q) ⊑ E ; forget r", "A ⊑ E"},
      {"r ≡ q ; transitive q ; u ∘ v ⊑ r ; ∃r.X ⊑ E ; C ⊑ ∃v.X ; forget X", "∃r.∃u.C ⊑ E"},
      {"reflexive f ; functional f ; f(a, b) ; r(c, a) ; s(d, b) ; C ⊑ ∀r.X ; D ⊑ ∀s.¬X ; C(c) ; forget X", "(¬D)(d)"},
      {"h ⊑ f ; h ⊑ g ; functional f ; functional g ; f(a, b) ; g(a, c) ; (∃h.⊤)(a) ; r(d, b) ; s(e, c) ; "
       "(∀r.X)(d) ; (E ⊔ ∀s.¬X)(e) ; forget X",
       "E(e)"},
  };
  for (const Consequence& one : cases) {
    for (const MethodId method : {MethodId::Auto, MethodId::Eli, MethodId::Uniform}) check_kept(one, method);
  }
}

TEST_CASE("where one calculus may not fire, auto takes the other and names the logic that was kept", "[guarantees]") {
  const Solution by_cases =
      solve("A ⊑ ∃r.X ; A ⊑ ∀r.Q ; Q ⊑ R ⊔ S ; ∃r.(X ⊓ R) ⊑ E ; ∃r.(X ⊓ S) ⊑ E ; forget X", {.method = MethodId::Auto});
  CHECK(by_cases.left().empty());
  CHECK(by_cases.report.method == MethodId::Uniform);
  CHECK(by_cases.report.logic == "ALC");

  const char* beside_an_enumeration = "A ⊑ ∃r.X ; ∃r.X ⊑ D ; K ⊑ {a} ⊔ {b} ; Y ⊑ P ⊔ Q ; forget X, Y";
  const Solution by_trees = solve(beside_an_enumeration, {.method = MethodId::Auto});
  CHECK(by_trees.left().empty());
  CHECK(by_trees.report.logic == "EL");
  CHECK(follows(by_trees.result.ontology, "A ⊑ D") == Answer::Yes);
  CHECK(solve(beside_an_enumeration, {.method = MethodId::Uniform}).left() == Strings{"X"});
}

TEST_CASE("a feature that cannot meet a step does not stop it", "[guarantees]") {
  for (const char* beside : {"functional f", "K ⊑ ∃f.{a}", "irreflexive r", "a = b", "owl HasKey(:K (:f) ())"}) {
    for (const MethodId method : {MethodId::Eli, MethodId::Uniform}) {
      INFO(beside);
      const Solution solution = solve(fmt::format("A ⊑ ∃r.X ; ∃r.X ⊑ D ; {} ; forget X", beside), {.method = method});
      CHECK(solution.left().empty());
      CHECK(follows(solution.result.ontology, "A ⊑ D") == Answer::Yes);
    }
  }
}

TEST_CASE("no individual is made up or lost beside a key or a rule", "[guarantees]") {
  const Solution keyed =
      solve("(∃r.(A ⊓ C ⊓ ¬D))(a) ; F ⊑ ∃s.¬A ; C(b) ; D(b) ; C ⊑ ∃k.{o} ; owl HasKey(:C (:k) ()) ; forget A");
  CHECK(keyed.report.helpers.empty());
  const Solution ruled = solve(
      "A(a) ; owl DLSafeRule(Body(ClassAtom(owl:Thing Variable(:x))) "
      "Head(ClassAtom(:C Variable(:x)))) ; forget A");
  CHECK(has(axioms_of(ruled.result.ontology), "⊤(a)"));
}

TEST_CASE("an anonymous individual stays out of nominals", "[guarantees]") {
  for (const MethodId method : {MethodId::Auto, MethodId::Semantic, MethodId::Uniform}) {
    Solution solution = solve("owl ClassAssertion(:A _:x) ; ∃s.A ⊑ B ; forget A", {.method = method});
    CHECK(solution.left().empty());
    CHECK_THAT(written(solution.result.ontology), !Catch::Contains("HasValue") && !Catch::Contains("OneOf"));
  }
}

TEST_CASE("EL stays EL beside data, Self, reflexive roles and ∇", "[guarantees]") {
  for (const char* more :
       {"owl SubClassOf(ObjectIntersectionOf(:A DataHasValue(:d \"5\"^^xsd:integer)) :D)", "A ⊓ C ⊑ D ; reflexive q",
        "owl SubClassOf(ObjectIntersectionOf(:A ObjectHasSelf(:q)) :D)", "A ⊓ C ⊑ D ; A ⊑ ∃∇.C"}) {
    for (const MethodId method : {MethodId::Auto, MethodId::Approximate}) {
      Solution solution = solve(fmt::format("B ⊑ ∃r.A ; {} ; forget A", more), {.method = method});
      INFO(more);
      CHECK_THAT(written(solution.result.ontology),
                 !Catch::Contains("UnionOf") && !Catch::Contains("ComplementOf") && !Catch::Contains("AllValuesFrom"));
    }
  }
}

TEST_CASE("a result keeps the global restrictions of its input's profile", "[guarantees]") {
  const Solution ranges =
      solve("t ∘ u ⊑ s ; ⊤ ⊑ ∀s.X ; ⊤ ⊑ ∀u.X ; ⊤ ⊑ ∀u.C ; X ⊑ B ; C ⊑ B ; forget X", {.method = MethodId::Auto});
  CHECK(has(axioms_of(ranges.result.ontology), "⊤ ⊑ ∀u.B"));
  const std::unique_ptr<Heuristic> as_listed = std::ranges::find(heuristics(), "given", &NamedHeuristic::name)->make(0);
  const Solution loop = solve("q ⊑ r ; q ⊑ s ; transitive s ; A ⊑ ∃q.Self ; forget q, r", {.order = as_listed.get()});
  CHECK_FALSE(has(axioms_of(loop.result.ontology), "A ⊑ ∃s.Self"));
}

TEST_CASE("a reason is true of its name", "[guarantees]") {
  CHECK(only_left("r ∘ s ⊑ t ; A ⊑ ∃r.B ; B ⊑ ∃s.C ; forget r", MethodId::Semantic).cause == Cause::NoRule);
  CHECK(only_left("B ⊑ A ; A ⊑ C ⊓ ∃r.A ; forget A", MethodId::Auto).cause == Cause::Cycle);

  const LeftName counted = only_left("X ⊑ ∃f.P ; Z ⊑ ∃f.¬P ; Y ⊑ ≤1 f.⊤ ; forget P", MethodId::Uniform);
  CHECK(counted.cause == Cause::NoRule);
  CHECK(counted.reason == Reason::Counting);
  REQUIRE(counted.beside.size() == 1);
  CHECK(counted.beside.front().line == 3);

  CHECK(only_left("⊤ ⊑ ∀r.A ; A ⊓ B ⊑ C ; forget A", MethodId::Eli).reason == Reason::NeedsInverses);
  CHECK_THAT(why({.name = {}, .cause = Cause::TooLarge, .growth = {4000}, .reason = Reason::Overflow}),
             !Catch::Contains("4000"));
}

TEST_CASE("each reason has words of its own", "[guarantees]") {
  std::set<std::string> texts;
  for (auto number = index(Reason::NotHorn); number <= index(Reason::DeepTree); ++number) {
    const auto reason = static_cast<Reason>(number);
    const Cause cause = reason < Reason::NeedsBooleans   ? Cause::NoRule
                        : reason < Reason::Overflow      ? Cause::OutsideLogic
                        : reason < Reason::TooManyPaths  ? Cause::TooLarge
                        : reason == Reason::TooManyPaths ? Cause::TooCostly
                                                         : Cause::TooDeep;
    const LeftName left{.name = {}, .cause = cause, .reason = reason};
    CHECK(texts.insert(why(left) + std::string(hindrance(left))).second);
  }
}

TEST_CASE("a name that is left comes with what can help", "[guarantees]") {
  const Outcome outcome = Folder().run({"forget", "-", "--forget", "A"}, "top <= forall r.A\nA & B <= C\n");
  CHECK(outcome.code == 3);
  CHECK_THAT(outcome.err, Catch::Contains("--inverses") && Catch::Contains("--leftover helper"));
}

TEST_CASE("a trace does not change the result", "[guarantees]") {
  const Folder folder;
  folder.write("in.dl", "A <= B\nB <= C\nX <= exists r.X\nX <= A\n");
  const Outcome plain = folder.run({"forget", "in.dl", "--keep", "A", "--keep", "C"});
  const Outcome traced = folder.run({"forget", "in.dl", "--keep", "A", "--keep", "C", "--trace"});
  CHECK(traced.out == plain.out);
  CHECK_THAT(traced.err, Catch::Contains("module removes X"));
}

TEST_CASE("a fragment lists what it drops, and owl2el keeps all of the profile", "[guarantees]") {
  const Folder folder;
  folder.write("in.dl", "transitive r\nA <= exists r.B\nA <= C | D\nr o s <= t\ntop <= forall t.C\n");
  const Outcome el = folder.run({"forget", "in.dl", "--forget", "B", "--fragment", "el"});
  CHECK_THAT(el.err, Catch::Contains("line 1: transitive r"));

  folder.write(
      "in.ofn",
      "Prefix(:=<http://e.org/>) Ontology(TransitiveObjectProperty(:r) SubClassOf(:A ObjectUnionOf(:B :C))\n"
      "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) ObjectPropertyRange(:t :C) ObjectPropertyRange(:r :C)\n"
      "SubClassOf(:D DataSomeValuesFrom(:d xsd:double)) SubClassOf(:D :E))");
  const Outcome profile = folder.run({"forget", "in.ofn", "--forget", "E", "--fragment", "owl2el"});
  CHECK_THAT(profile.err,
             Catch::Contains("Dropped 3 axioms outside the fragment: 1 ObjectPropertyRange, 2 SubClassOf."));
  CHECK_THAT(profile.out,
             Catch::Contains("TransitiveObjectProperty(:r)") && Catch::Contains("ObjectPropertyRange(:r :C)"));
}

TEST_CASE("an approximation keeps the hierarchy and the links", "[guarantees]") {
  const std::string cycle = "A ⊑ ∃r.∃r.∃r.B\nB ⊑ X\n∃r.X ⊑ X\nforget X\n";
  std::string many = cycle + "X ⊑ ∃s.K\n";
  for (int at = 0; at < 600; ++at) many += fmt::format("F{} ⊑ G\n", at);
  const std::vector<Consequence> cases{
      {many, "A ⊑ ∃s.K"},
      {cycle + "X ⊑ ∃s.⊤\nX ⊑ P ⊔ Q\nP ⊑ ∀s.K\nQ ⊑ ∀s.K", "A ⊑ ∃s.K"},
      {cycle + "X ⊑ ∃s.⊤", "A ⊑ ∃s.⊤"},
      {cycle + "⊤ ⊑ ∃r.∃r.∃r.∃r.B\nX ⊑ K ⊓ ∃s.L", "⊤ ⊑ K ⊓ ∃s.L"},
      {cycle + "X ⊑ ∃s.∃s.K\ntransitive s", "A ⊑ ∃s.K"},
      {cycle + "X ⊓ A ⊑ ⊥", "A ⊑ ⊥"},
  };
  for (const Consequence& one : cases) {
    const Solution solution = solve(one.problem, {.method = MethodId::Auto, .leftover = Leftover::Approximate});
    INFO(one.goal);
    CHECK(solution.left().empty());
    CHECK(solution.report.links_kept == true);
    CHECK(follows(solution.result.ontology, one.goal) == Answer::Yes);
  }
}

TEST_CASE("an approximation says where the reasoner cannot tell", "[guarantees]") {
  const Solution counted =
      solve("A ⊑ ∃f.C ⊓ ∃f.D ⊓ ≤1 f.E ; C ⊔ D ⊑ E ; ∃f.(C ⊓ D) ⊑ ∃r.∃r.∃r.B ; B ⊑ X ; ∃r.X ⊑ X ; X ⊑ K ; forget X",
            {.method = MethodId::Auto, .leftover = Leftover::Approximate});
  CHECK((counted.report.links_kept == false || follows(counted.result.ontology, "A ⊑ K") == Answer::Yes));
}

TEST_CASE("a time or memory limit keeps an approximation from promising the links", "[guarantees]") {
  const Folder folder;
  folder.write("in.dl", "A <= B\nB <= C\n");
  const Outcome stopped = folder.run({"forget", "in.dl", "--forget", "B", "--leftover", "approximate", "--memory-limit",
                                      "1", "--stats", "stats.json"});
  CHECK(stopped.code == 3);
  CHECK_THAT(folder.read("stats.json"), Catch::Contains("MemoryOut") && Catch::Contains("\"links_kept\": false"));
}

}  // namespace elide::test
