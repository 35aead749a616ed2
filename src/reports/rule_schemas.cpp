#include "src/reports/rule_schemas.hpp"

#include <algorithm>
#include <array>
#include <span>

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr auto clause_schemas = std::to_array<Schema>({
    {Rule::Purify, "N, with only ¬P", "N[P/⊥]", "Nothing has to be in P, so the empty class serves every clause best."},
    {Rule::CyclePurify, "N", "N[P₁/⊥, …, Pₙ/⊥]",
     "The names of a cycle that nothing enters can all be empty, though each has both polarities."},
    {Rule::Definition, "N,  A ≡ C", "N[A/C]", "The definition leaves no choice for A."},
    {Rule::Ackermann, "N,  C₁ ⊔ P, …, Cₙ ⊔ P", "N[P/¬C₁ ⊔ … ⊔ ¬Cₙ]",
     "P must hold each ¬Cᵢ, and N only gets easier as P shrinks. So if any P will do, the least one will."},
    {Rule::Unrolling, "N,  V₀ ⊑ P,  F(P) ⊑ P", "N[P/Vₖ], with Vᵢ₊₁ = Vᵢ ⊔ F(Vᵢ)",
     "The least P is reached by going round the cycle. If a turn adds nothing, that value is finite."},
    {Rule::RolePurify, "N", "N[r/∇], or N with r empty",
     "A role that only has to hold edges can hold all, and one that is only limited can be empty."},
    {Rule::RoleReplacement, "N,  r ≡ S", "N[r/S]", "The equivalence leaves no choice for r."},
    {Rule::RoleAckermann, "C ⊔ ∃r.D,  E ⊔ ∀r.F,  r ⊑ S", "C ⊔ ∃S.D,  C ⊔ E ⊔ ∃S.(D ⊓ F)",
     "r takes the largest value that its bounds allow; S is ∇ if no role is above it. Where r has only roles below "
     "it, it takes their union."},
    {Rule::CaseSplitting, "N,  ¬{a} ⊔ C₁ ⊔ … ⊔ Cₙ", "N, ¬{a} ⊔ C₁  |  …  |  N, ¬{a} ⊔ Cₙ",
     "One individual is in one of the Cᵢ. The name goes in each case, and the result says that one case holds."},
    {Rule::Combination, "C ⊔ Qr.P,  E ⊔ ∀r.¬P", "C ⊔ E ⊔ Qr.⊥, for Q = ∃ or ∀",
     "A successor cannot be in both P and ¬P. Definers stand for the fillers while they are resolved."},
    {Rule::RoleCombination, "C ⊔ ∃r.D,  E₁ ⊔ ∀r.F₁, …, Eₙ ⊔ ∀r.Fₙ", "C ⊔ E₁ ⊔ … ⊔ Eₙ, if D ⊓ F₁ ⊓ … ⊓ Fₙ ⊑ ⊥",
     "Without r, all that can be said in ALC is which restrictions on it clash."},
    {Rule::Resolution, "C ⊔ P,  E ⊔ ¬P", "C ⊔ E",
     "Definers bring each occurrence to the top of a clause. Restrictions whose definers meet in a resolvent are "
     "combined, and the Ackermann rule takes the definers out again."},
    {Rule::EliClass, "C ⊑ ∃r.F,  ∃r.G ⊑ E", "C ⊑ ∃r.D,  and C ⊑ E if F ⊑ G",
     "The definer D stands for all that follows of F without the name."},
    {Rule::EliRole, "C ⊑ ∃r.F,  ∃r.G ⊑ E", "C ⊑ E, if F ⊑ G",
     "Without r, what is left of a successor is what it lets its parent conclude."},
    {Rule::Approximation, "N,  D ⊑ F(D)", "N[D/F(…F(⊤)…)]",
     "The cycle is followed to a fixed depth, and all that lies deeper is given up."},
    {Rule::Clausify, "C ⊔ (D₁ ⊓ … ⊓ Dₙ)", "C ⊔ D₁, …, C ⊔ Dₙ", "A union distributes over an intersection."},
    {Rule::Surfacing, "C ⊔ ∀r.D", "∀r⁻.C ⊔ D",
     "Both say of each edge that its start is in C or its end is in D. The second says it from the end."},
    {Rule::Skolemization, "¬{a} ⊔ ∃r.D", "¬{a} ⊔ ∃r.{b},  ¬{b} ⊔ D",
     "One individual needs only one such successor, so that can be given a new name b."},
    {Rule::SignSwitching, "N", "N[A/¬A]",
     "Some class will do for A just if some class will do for ¬A. So the pivot may be ¬A, and A then gets its "
     "greatest value."},
    {Rule::Condensing, "C ⊔ ∀r.∀r⁻.(C ⊔ D)", "C ⊔ D ⊔ ∀r.⊥",
     "A path that goes out and comes back can end where it began."},
    {Rule::Definer, "C ⊔ Qr.F", "C ⊔ Qr.D,  ¬D ⊔ F",
     "A new name D stands for the filler, so that what is inside it comes to the top of a clause."},
    {Rule::Fixpoint, "N,  F(P) ⊑ P", "N[P/μX.F(X)]",
     "F is monotone in P, so there is a least P that holds F(P). If any P will do, that one will; or the dual, with "
     "ν."},
    {Rule::Functionality, "C ⊔ ∃r.D,  functional r", "C ⊔ ∃r.⊤,  C ⊔ ∀r.D",
     "If there can be only one successor, then what holds of some holds of all."},
    {Rule::WayBack, "C ⊑ ∃r.(D ⊓ ∃r⁻.E)", "C ⊑ ∃r.D, if C ⊑ E", "The way back can lead to the parent itself."},
    {Rule::RoleChoice, "N[∃r.D],  functional r", "N[∃r.D ⊓ ∀r.D]",
     "If every successor will do, r can keep just one of them."},
    {Rule::RoleAbstraction, "N[L₁, …, Lₙ], for restrictions Lᵢ on r", "N[D₁, …, Dₙ],  ¬Dᵢ ⊔ … ⊔ ¬Dₖ if Lᵢ, …, Lₖ clash",
     "Without r, all that can be said is which restrictions on it clash, and which its given edges make true."},
    {Rule::RolePaths, "C ⊑ ∃r.D,  D ⊑ ∃s.F,  r ∘ s ⊑ t", "C ⊑ ∃t.F",
     "Without r, what is left of its edges are the paths that they are part of."},
    {Rule::FreshEdges, "N,  t ⊑ r,  disjoint r, s", "N,  t ⊑ r,  disjoint t, s",
     "An existential on r can have a successor of its own, which no other edge leads to."},
    {Rule::AssertedRole, "r(a, b),  r(b, c),  r ∘ r ⊑ s", "r(a, b),  r(b, c),  s(a, c)",
     "A role that has only its asserted edges can be worked out."},
    {Rule::ElResolution, "C ⊔ P,  E ⊔ ¬P", "C ⊔ E",
     "As resolution, for successors that have only the edges that some axiom asks for. That is enough for EL."},
    {Rule::PullBack, "C ⊑ ∃r.(D ⊓ ∀r⁻.E)", "C ⊑ ∃r.D ⊓ E",
     "If no axiom asks for an r-predecessor, the parent can be the only one. That is enough for EL."},
});

constexpr auto formula_schemas = std::to_array<Schema>({
    {Rule::Purify, "∃p F, with p only negative", "F[p/⊥]", "Nothing has to be in p, so it may be empty; or the dual."},
    {Rule::Definition, "∃p (∀x (p(x) ↔ D) ∧ F)", "F[p/D]", "The definition leaves no choice for p."},
    {Rule::Ackermann, "∃p (∀x (B → p(x)) ∧ F), with p only negative in F", "F[p/B]",
     "p must hold B, and F only gets easier as p shrinks. So if any p will do, B will; or the dual."},
    {Rule::Skolemization, "∃p ∃x F", "∃x ∃p F", "Two existential quantifiers can change places."},
    {Rule::CaseSplitting, "∃p (F ∨ G)", "∃p F ∨ ∃p G", "An existential quantifier distributes over a disjunction."},
    {Rule::Unrolling, "∃p (∀x (B(p) → p(x)) ∧ F)", "F[p/B(…B(⊥)…)]",
     "The least p is reached by going round the cycle. If a turn adds nothing, that value is first-order."},
    {Rule::ConstraintResolution, "C ∨ p(s),  D ∨ ¬p(t)", "C ∨ D ∨ s ≠ t",
     "When all resolvents on p are there, the clauses with p say nothing more about the rest."},
    {Rule::Factoring, "C ∨ p(s) ∨ p(t)", "C ∨ p(s) ∨ s ≠ t", "Two atoms are one if their arguments are equal."},
    {Rule::Fixpoint, "∃p (∀x (B(p) → p(x)) ∧ F), with p only negative in F", "F[p/μp(x).B(p)]",
     "B is monotone in p, so there is a least p that holds B(p). If any p will do, that one will."},
});

}  // namespace

std::optional<Schema> schema_of(Rule rule, Premises kind) {
  const auto table = kind == Premises::Clauses ? std::span<const Schema>(clause_schemas) : formula_schemas;
  const auto found = std::ranges::find(table, rule, &Schema::rule);
  return found == table.end() ? std::nullopt : std::optional(*found);
}

Lines explanation_of(Rule rule, Premises kind, std::string_view condition) {
  Lines lines;
  const RuleInfo& row = info(rule);
  if (const std::optional<Schema> schema = schema_of(rule, kind)) {
    const std::size_t width = std::max(character_count(schema->premises), character_count(schema->conclusion)) + 2;
    const auto centred = [&](std::string_view text) {
      return std::string(4 + (width - character_count(text)) / 2, ' ').append(text);
    };
    lines = {centred(schema->premises), fmt::format("    {:─<{}}  {}", "", width, row.name),
             centred(schema->conclusion), std::string(schema->idea)};
  } else if (!row.switch_help.empty()) {
    lines.push_back(fmt::format("{} stands for {}.", row.name, row.switch_help));
  } else if (condition.empty()) {
    return {fmt::format("{} marks lines that Elide writes by itself, as a part of a step.", row.name)};
  }
  if (!condition.empty()) lines.push_back(fmt::format("Side condition: {}.", condition));
  constexpr std::array<std::string_view, 3> kept{"It is exact.", "It keeps the consequences, but not the models.",
                                                 "It is sound, and may lose consequences."};
  lines.emplace_back(kept[index(row.guarantee)]);
  return lines;
}

}  // namespace elide
