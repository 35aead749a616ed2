#include "src/reports/rule_notes.hpp"

namespace elide {

std::string_view side_condition(Rule rule) {
  static constexpr auto notes = std::to_array<std::pair<Rule, std::string_view>>({
      {Rule::Purify, "the name has one polarity only"},
      {Rule::CyclePurify, "with the names as ⊥ or ⊤, each clause that this could make false is a tautology"},
      {Rule::Definition, "the clauses make the name equivalent to an expression without it"},
      {Rule::Ackermann, "wherever the pivot P occurs, the clause is C ⊔ P, with the name not in C"},
      {Rule::Unrolling, "after a few turns round its cycle, the bound of the name provably stays the same"},
      {Rule::Fixpoint, "each name has one polarity outside its bounds, and the bounds are monotone in the names"},
      {Rule::RolePurify, "the role has one polarity only"},
      {Rule::RoleReplacement, "the clauses make the role equivalent to another, or to an inverse"},
      {Rule::RoleAckermann, "the occurrences of one polarity are all bounds on the role"},
      {Rule::CaseSplitting, "a disjunction is about one individual, and the name can go in each of its cases"},
      {Rule::Combination, "each clause has the name once, alone or as the filler of one restriction"},
      {Rule::RoleCombination, "the reasoner finds all sets of restrictions on the role that clash"},
      {Rule::Resolution, "no definer depends on itself"},
      {Rule::EliClass, "the clauses are Horn, and no tree that they ask for holds the name without end"},
      {Rule::EliRole, "the clauses are Horn, and no tree that they ask for holds the role without end"},
      {Rule::Approximation, "consequences may be lost"},
      {Rule::Inconsistency, "the input has no model"},
      {Rule::Module, "the axioms with these names are outside the module of the kept names, and have no clauses here"},
      {Rule::WideDisjointness, "the names of a wide disjointness are only below or above other names"},
      {Rule::Clausify, "a clause is C ⊔ (D ⊓ E), with the pivot in D or E"},
      {Rule::Surfacing, "a clause is C ⊔ ∀r.D, with the pivot in D and not in C"},
      {Rule::Skolemization, "a clause is ¬{a} ⊔ C ⊔ ∃r.D, with the pivot in D and not in C"},
      {Rule::Condensing, "a whole clause is C ⊔ ∀r.∀r⁻.C, or has a longer path out and back"},
      {Rule::LinkRestoration, "the input entails it, and the approximation may have lost it"},
      {Rule::Functionality, "a clause is C ⊔ ∃r.D, with the pivot in D and r functional"},
      {Rule::WayBack, "a successor needs an edge back to an element such as its parent is"},
      {Rule::RoleChoice, "the role is under ≤1, and all its existentials have that direction"},
      {Rule::RoleAbstraction,
       "no other role includes the role, and the reasoner finds all its restrictions that clash"},
      {Rule::RolePaths, "only existentials give the role edges, and their trees are Horn and do not look back"},
      {Rule::FreshEdges, "only existentials and other roles give the role edges, and none is counted"},
      {Rule::ElResolution, "no definer depends on itself, and the name does not resolve between universals alone"},
      {Rule::PullBack, "no axiom gives a successor an edge of the role that its universal is on"},
      {Rule::AssertedRole, "only assertions give the role edges, and nothing can make two individuals one"},
      {Rule::Subsumption, "the other clauses imply it"},
      {Rule::Grouping, "operands or clauses share a part"},
  });
  const auto* found = std::ranges::find(notes, rule, &std::pair<Rule, std::string_view>::first);
  return found == notes.end() ? "" : found->second;
}

std::string_view cause_in_words(Cause cause) {
  constexpr std::array<std::string_view, cause_names.size()> words{
      "it is on a cycle",
      "the step would be too large",
      "the result would be nested too deeply",
      "no rule can bring its clauses into the form that is needed",
      "the run was stopped",
      "the result that the rules find would leave the logic of the input",
      "the attempt took too much work"};
  return words[index(cause)];
}

}  // namespace elide
