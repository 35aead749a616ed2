/// The reasoner on all of SROIQ with keys and rules: against finite models, and its ways of working against each other.
#include <catch2/catch.hpp>

#include "src/entailment/modular_reasoner.hpp"
#include "tests/support/model_finder.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"
#include "tests/support/sroiq_generator.hpp"

namespace elide::test {
namespace {

/// Without modules, so that all axioms take part.
Answer ask_whole(const Question& question, Tuning tuning = {}) {
  tuning.question_work = 5'000'000;
  Ontology host = parse(question.premises).ontology;
  const Expr goal = logical_axioms(host.expressions, copy_into(host, parse(question.goal).ontology).axioms).front();
  return ModularReasoner(host.expressions, logical_axioms(host.expressions, host.axioms), {.tuning = tuning})
      .ask_whole(goal);
}

/// What the lists say of each pair of names, against the answer to that question alone.
class ListCheck {
 public:
  explicit ListCheck(const std::string& text) : ontology_(parse(text).ontology) {
    for (const Symbol name : ontology_.signature()) {
      const EntityKind kind = expressions_.symbols.kind(name);
      if (kind == EntityKind::Class && name != Symbols::thing) classes_.push_back(name);
      if (kind == EntityKind::ObjectProperty && name != Symbols::top_role) roles_.push_back(name);
      if (kind == EntityKind::NamedIndividual) individuals_.push_back(name);
    }
  }

  void run() {
    if (single_.is_consistent() != Answer::Yes) return;
    for (const Symbol name : classes_) {
      const Superclasses above = lists_.superclasses(name);
      if (above.is_complete) expect(above.is_unsatisfiable, inclusion(name, expressions_.entity(Symbols::nothing)));
      if (above.is_unsatisfiable || !above.is_complete) continue;
      for (const Symbol other : classes_) expect(has(above.names, other), inclusion(name, expressions_.entity(other)));
      check_links(name);
    }
    ClassTree tree;
    tree.grow(Symbols::thing) = classes_;
    for (const Symbol individual : individuals_) {
      const TypeCandidates types = lists_.types(individual, tree);
      for (const Symbol name : classes_) {
        const Expr type = expressions_.entity(name);
        if (!types.is_complete || has(types.classes, name)) continue;
        if (single_.ask_whole(inclusion(Symbols::thing, type)) != Answer::No) continue;
        expect(false, expressions_.make(Construct::ClassAssertion, {type, expressions_.entity(individual)}));
      }
    }
  }

 private:
  Expr inclusion(Symbol sub, Expr super) {
    return expressions_.make(Construct::SubClassOf, {expressions_.entity(sub), super});
  }

  void expect(bool follows, Expr goal) { CHECK(single_.ask({&goal, 1}).front() != answer(!follows)); }

  void check_links(Symbol name) {
    const LinkCandidates found = lists_.links(name, roles_);
    for (const Symbol role : roles_) {
      for (const Symbol filler : classes_) {
        const Link link{.role = role, .filler = filler};
        const Expr goal = inclusion(name, expressions_.make(Construct::ObjectSomeValuesFrom,
                                                            {expressions_.entity(role), expressions_.entity(filler)}));
        if (has(found.certain, link)) expect(true, goal);
        if (found.is_complete && !has(found.links, link)) expect(false, goal);
      }
    }
  }

  Ontology ontology_;
  Expressions& expressions_ = ontology_.expressions;
  ReasoningOptions options_{.tuning = {.question_work = 1'000'000}};
  ModularReasoner lists_{expressions_, logical_axioms(expressions_, ontology_.axioms), options_};
  ModularReasoner single_{expressions_, logical_axioms(expressions_, ontology_.axioms), options_};
  std::vector<Symbol> classes_;
  std::vector<Symbol> roles_;
  std::vector<Symbol> individuals_;
};

}  // namespace

TEST_CASE("the reasoner decides SROIQ with keys and rules", "[property][reasoner][sroiq]") {
  const unsigned count = seed_count(600);
  std::array<unsigned, 3> answers{};
  unsigned without_small_model = 0;
  for (unsigned seed = 0; seed < count; ++seed) {
    Dice dice(seed);
    const Question question = draw_question(dice, 2);
    INFO("seed " << seed << "\n" << question.premises << "asked for\n" << question.goal);
    const Answer found = ask_whole(question);
    ++answers[index(found)];
    const std::optional<FiniteModel> model = find_countermodel(
        parse(question.premises).ontology, parse(question.goal).ontology, found == Answer::No ? 9 : 4);
    CHECK_FALSE((found == Answer::Yes && model));
    if (found == Answer::No && !model) ++without_small_model;
  }
  CHECK(answers[index(Answer::Yes)] > count / 5);
  CHECK(answers[index(Answer::No)] > count / 5);
  CHECK(answers[index(Answer::Unknown)] == 0);
  CHECK(without_small_model <= count / 100);  // Some problems have only infinite ones.
}

TEST_CASE("arithmetic, merging and the hypertableau alone give the same answers", "[property][reasoner][sroiq]") {
  const std::array ways{Tuning{.spelt_out_count = 0}, Tuning{.spelt_out_count = 100},
                        Tuning{.saturation_work = 0, .saturation_work_per_atom = 0, .saturation_share = 0},
                        Tuning{.search_slice = 1, .search_footprint = 0}};
  unsigned compared = 0;
  for (unsigned seed = 0; seed < seed_count(300); ++seed) {
    Dice dice(1'000'000 + seed);
    const Question question = draw_question(dice, 4);
    INFO("seed " << seed << "\n" << question.premises << "asked for\n" << question.goal);
    const Answer usual = ask_whole(question);
    for (const Tuning& tuning : ways) {
      const Answer other = ask_whole(question, tuning);
      if (usual == Answer::Unknown || other == Answer::Unknown) continue;
      CHECK(other == usual);
      ++compared;
    }
  }
  CHECK(compared > seed_count(1'100));
}

TEST_CASE("the lists of superclasses, links and types agree with single questions", "[property][reasoner][sroiq]") {
  for (unsigned seed = 0; seed < seed_count(200); ++seed) {
    Dice dice(2'000'000 + seed);
    const Question question = draw_question(dice, 2);
    INFO("seed " << seed << "\n" << question.premises);
    ListCheck(question.premises).run();
  }
}

}  // namespace elide::test
