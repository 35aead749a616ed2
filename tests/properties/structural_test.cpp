/// Structural subsumption: what it must find, and that it finds nothing that the complete reasoner denies.
#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/reasoner/structural_prover.hpp"
#include "src/frontend/clausification.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

struct ProverBench {
  explicit ProverBench(const std::string& text, const Tuning& tuning = {})
      : document(parse(text)), workspace(document.ontology.expressions.symbols, {}, tuning) {
    clausify_ontology(document.ontology, {}, workspace, true, Coverage::Whole);
  }

  bool proves(ClauseId goal, ClauseId ignored) {
    return prover.refutes(std::array{negate(workspace.derivation.body(goal))}, ignored);
  }

  /// What the complete reasoner says of the clause, from the others that are in the set.
  Answer judges(ClauseId goal) {
    const std::vector<ClauseId> others = filtered(workspace.clauses.all(), [&](ClauseId id) { return id != goal; });
    return workspace.reasoner_for(mapped(others, [&](ClauseId id) { return workspace.derivation.clause(id); }))
        ->entails(workspace.derivation.body(goal));
  }

  Document document;
  Workspace workspace;
  StructuralProver prover{workspace.terms, workspace.clauses, workspace.hierarchy, workspace.meter, workspace.tuning};
};

bool last_follows_structurally(const std::string& text) {
  ProverBench bench(text);
  const ClauseId last = bench.workspace.clauses.all().back();
  return bench.proves(last, last);
}

}  // namespace

TEST_CASE("structural subsumption follows told clauses, paths and conditions", "[reasoner][structural]") {
  for (const auto& [text, expected] : std::vector<std::pair<const char*, bool>>{
           {"A ⊑ B ; B ⊑ C ; A ⊑ C", true},
           {"A ⊑ B ; B ⊑ A ; A ⊑ C", false},
           {"A ⊑ ∃s.B ; B ⊑ C ; s ⊑ r ; A ⊑ ∃r.C", true},
           {"A ⊑ ∃r.B ; B ⊑ C ; s ⊑ r ; A ⊑ ∃s.C", false},
           {"A ⊑ ∃r.B ; A ⊑ ∃r.C ; A ⊑ ∃r.(B ⊓ C)", false},
           {"A ⊑ ∃r.B ; A ⊑ ∃r.C ; ∃r.(B ⊓ C) ⊑ D ; A ⊑ D", false},
           {"A ⊑ ∃r.B ; A ⊑ ∃r.C ; ∃r.B ⊓ ∃r.C ⊑ D ; A ⊑ D", true},
           {"A ⊑ ∃r.∃s.B ; ∃r.⊤ ⊓ ∃s.B ⊑ D ; A ⊑ D", false},
           {"transitive r ; s ⊑ r ; A ⊑ ∃s.B ; B ⊑ ∃r.C ; A ⊑ ∃r.C", true},
           {"transitive r ; r ⊑ s ; A ⊑ ∃s.B ; B ⊑ ∃r.C ; A ⊑ ∃s.C", false},
           {"r ∘ s ⊑ t ; A ⊑ ∃r.∃s.B ; ∃t.B ⊑ C ; A ⊑ C", true},
           {"r ∘ s ⊑ t ; A ⊑ ∃s.∃r.B ; ∃t.B ⊑ C ; A ⊑ C", false},
           {"⊤ ⊑ ∀r.C ; A ⊑ ∃r.B ; A ⊑ ∃r.(B ⊓ C)", true},
           {"⊤ ⊑ ∀s.C ; s ⊑ r ; A ⊑ ∃r.B ; A ⊑ ∃r.(B ⊓ C)", false},
           {"∃r.⊤ ⊑ B ; B ⊑ C ; A ⊑ ∃r.D ; A ⊑ C", true},
           {"B ⊓ C ⊑ ⊥ ; D ⊑ C ; ∃r.(B ⊓ D) ⊑ A", true},
           {"B ⊓ C ⊑ D ; ∃r.D ⊑ E ; ∃r.(B ⊓ C) ⊑ E", true},
           // The clause that is passed over must not serve further down either.
           {"A ⊑ ∃r.A ; ∃r.B ⊑ B ; A ⊑ B", false},
       }) {
    INFO(text);
    CHECK(last_follows_structurally(text) == expected);
  }
}

TEST_CASE("structural subsumption finds one condition among very many of one head", "[reasoner][structural]") {
  std::string text = "Part ⊑ P70\nKind ⊑ K55\n";
  for (int kind = 0; kind < 60; ++kind) {
    for (int part = 0; part < 80; ++part) text += fmt::format("K{} ⊓ ∃r.(G ⊓ ∃s.P{}) ⊑ H\n", kind, part);
  }
  CHECK(last_follows_structurally(text + "Kind ⊓ ∃r.(G ⊓ ∃s.Part) ⊑ H"));
  CHECK_FALSE(last_follows_structurally(text + "Kind ⊓ ∃r.G ⊓ ∃r.∃s.Part ⊑ H"));
}

TEST_CASE("structural subsumption is sound while clauses come and go", "[property][structural]") {
  constexpr Features el{.hierarchy = true, .transitivity = true, .chains = true};
  int proofs = 0;
  for (unsigned seed = 0; seed < seed_count(150); ++seed) {
    Generator generator(seed, seed % 4 == 0 ? all_features : el);
    std::string text = generator.ontology();
    for (int more = 0; more < 8; ++more) text += generator.axiom() + "\n";
    INFO(text);
    ProverBench bench(text, {.structural_width = seed % 3});
    ClauseSet& clauses = bench.workspace.clauses;
    const std::vector<ClauseId> all = clauses.all();
    for (const ClauseId changed : all) {
      for (const ClauseId goal : all) {
        if (bench.workspace.derivation.clause(goal).is_about_roles()) continue;
        if (!bench.proves(goal, clauses.contains(goal) ? goal : none<ClauseId>)) continue;
        ++proofs;
        INFO("line " << index(goal) << ", before line " << index(changed) << " changes");
        CHECK(bench.judges(goal) != Answer::No);
      }
      const ClauseSet::Mark before = clauses.mark();
      clauses.remove(changed);
      if (index(changed) % 3 == seed % 3) clauses.undo(before);
    }
  }
  CHECK(proofs > 300);
}

}  // namespace elide::test
