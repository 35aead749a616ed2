/// Slims of seeded random ontologies: the guarantee `links`, plain axioms, and nothing redundant.
#include <catch2/catch.hpp>
#include <fmt/format.h>

#include "src/tasks/slim.hpp"
#include "tests/support/goal_generator.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/model_finder.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

/// Eight classes and three roles, mostly in the style of OBO. Only s is counted, and it stays simple.
std::string draw_anatomy(Dice& dice) {
  const auto name = [&] { return dice.pick({"A", "B", "C", "D", "E", "F", "G", "H"}); };
  const auto some = [&] { return joined({"∃", dice.pick({"p", "p", "r", "s"}), ".", name()}); };
  std::string text = "class A, B, C, D, E, F, G, H\nrole p, r, s\n";
  for (unsigned count = 6 + dice.below(8); count > 0; --count) {
    const unsigned draw = dice.below(20);
    text += draw < 5     ? joined({name(), " ⊑ ", name()})
            : draw < 12  ? joined({name(), " ⊑ ", some()})
            : draw == 12 ? joined({name(), " ≡ ", name(), " ⊓ ", some()})
            : draw == 13 ? joined({name(), " ⊑ ", some(), " ⊔ ", some()})
            : draw == 14 ? joined({"disjoint ", dice.pick({"A, B", "C, D, E", "F, G", "H, A, C"})})
            : draw == 15 ? joined({dice.pick({"⊤", "A", "B"}), " ⊑ ∀", dice.pick({"p", "s", "r⁻"}), ".", name()})
                         : dice.pick({"transitive p", "transitive p", "s ⊑ p", "p ⊑ r", "r ∘ p ⊑ r", "symmetric s",
                                      "reflexive p", "s ⊑ r"});
    text += "\n";
  }
  return text;
}

/// A slim beside its input, in one store.
struct CutSlim {
  CutSlim(const std::string& text, const Strings& listed) : document(parse(text)) {
    for (const Symbol name : document.ontology.signature()) {
      if (!has(listed, local_name(expressions().symbols.iri(name)))) continue;
      terms.names.push_back(name);
      terms.limits_roles = terms.limits_roles || expressions().symbols.is_role(name);
    }
    roles = filtered(terms.limits_roles ? terms.names : document.ontology.signature(),
                     [&](Symbol name) { return expressions().symbols.is_role(name); });
    input = logical_axioms(expressions(), document.ontology.axioms);
    outcome = perform({.terms = terms}, document.ontology);
    result = logical_axioms(expressions(), document.ontology.axioms);
  }

  Expressions& expressions() { return document.ontology.expressions; }
  Expr make(Construct construct, Symbol one, Symbol other) {
    return expressions().make(construct, {expressions().entity(one), expressions().entity(other)});
  }
  Answer entails(const std::vector<Expr>& axioms, Expr goal) {
    return ModularReasoner(expressions(), axioms, {}).ask_whole(goal);
  }
  bool has_only_names(Expr axiom) {
    return std::ranges::all_of(expressions().arguments(axiom),
                               [&](Expr part) { return expressions().is_entity(part); });
  }

  Document document;
  ChosenTerms terms;
  std::vector<Symbol> roles;  ///< Those whose links must be kept.
  std::vector<Expr> input;
  std::vector<Expr> result;
  SubsetOutcome outcome;
};

/// Each claim is put to both sides, one by one, and inclusions must follow from the edges alone.
void compare_claims(CutSlim& slim) {
  using enum Construct;
  Expressions& expressions = slim.expressions();
  ModularReasoner before(expressions, slim.input, {});
  ModularReasoner after(expressions, slim.result, {});
  const auto is_an_edge = [&](Expr axiom) {
    return has(std::array{SubClassOf, EquivalentClasses}, expressions.construct(axiom)) && slim.has_only_names(axiom);
  };
  ModularReasoner edges(expressions, filtered(slim.result, is_an_edge), {});
  const auto compare = [&](ModularReasoner& side, Expr claim) {
    const Answer wanted = before.ask_whole(claim);
    if (wanted != Answer::Unknown) CHECK(side.ask_whole(claim) != opposite(wanted));
  };
  for (const Symbol sub : slim.outcome.classes) {
    for (const Symbol super : slim.outcome.classes) {
      compare(edges, slim.make(SubClassOf, sub, super));
      if (sub < super && slim.outcome.unfinished.empty()) compare(after, slim.make(DisjointClasses, sub, super));
      for (const Symbol role : slim.roles) {
        compare(after,
                expressions.make(SubClassOf, {expressions.entity(sub), slim.make(ObjectSomeValuesFrom, role, super)}));
      }
    }
  }
}

/// Returns the number of new links.
int check_new_axioms(CutSlim& slim) {
  const Expressions& expressions = slim.expressions();
  const std::vector<Expr> graph = filtered(slim.result, [&](Expr axiom) {
    return expressions.construct(axiom) < Construct::EquivalentClasses || slim.has_only_names(axiom) ||
           link_in(expressions, axiom);
  });
  int links = 0;
  for (const SubsetOutcome::NewAxiom& added : slim.outcome.new_axioms) {
    CHECK(slim.entails(slim.input, added.axiom) != Answer::No);
    if (slim.has_only_names(added.axiom)) continue;
    REQUIRE(link_in(expressions, added.axiom));
    CHECK(slim.entails(filtered(graph, [&](Expr other) { return other != added.axiom; }), added.axiom) != Answer::Yes);
    ++links;
  }
  return links;
}

}  // namespace

TEST_CASE("a slim keeps the hierarchy, the links and the disjointness, and has no redundant link",
          "[property][subset]") {
  const unsigned seeds = seed_count(150);
  unsigned whole = 0;
  int links = 0;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    Dice dice(seed);
    const std::string text = draw_anatomy(dice);
    Strings listed = filtered(Strings{"B", "C", "D", "E", "F", "G", "H"}, [&](const auto&) { return dice.one_in(2); });
    listed.emplace_back("A");
    if (dice.one_in(3)) listed.push_back(dice.pick({"p", "r", "s"}));
    CutSlim slim(text, listed);
    INFO(fmt::format("seed {}, keeping {}\n{}gives\n{}", seed, fmt::join(listed, ", "), text,
                     fmt::join(axioms_of(slim.document.ontology), "\n")));
    for (const Symbol name : symbols_in(slim.expressions(), slim.result)) {
      CHECK((Symbols::is_built_in(name) || has(slim.terms.names, name) || has(slim.roles, name)));
    }
    links += check_new_axioms(slim);
    if (!slim.outcome.keeps_links()) continue;
    ++whole;
    compare_claims(slim);
  }
  CHECK(whole * 10 >= seeds * 7);
  CHECK(links * 3 >= static_cast<int>(seeds));
}

TEST_CASE("a slim that promises its links keeps a goal that was drawn with its proof", "[property][subset]") {
  constexpr unsigned largest_model = 3;
  unsigned checked = 0;
  for (unsigned seed = 0; seed < seed_count(300); ++seed) {
    const GoalProblem problem = draw_entailment(seed);
    if (problem.kind != GoalKind::Hierarchy && problem.kind != GoalKind::Link) continue;
    const Document goal = parse(problem.goal + "\n");
    const CutSlim slim(as_lines(problem.axioms), forgettable_names(goal.ontology));
    if (!slim.outcome.keeps_links() || slim.terms.names.size() < forgettable_names(goal.ontology).size() ||
        problem.goal.ends_with("⊤")) {
      continue;
    }
    INFO(fmt::format("seed {}\n{}must keep {}", seed, as_lines(problem.axioms), problem.goal));
    CHECK_FALSE(find_countermodel(slim.document.ontology, goal.ontology, largest_model));
    ++checked;
  }
  CHECK(checked >= 40);
}

}  // namespace elide::test
