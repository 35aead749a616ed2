#include "src/driver/working.hpp"

#include <map>

namespace elide {

std::shared_ptr<const Working> working_of(const Workspace& workspace, const Deduction& deduction,
                                          std::span<const ClauseId> unfolded) {
  if (!workspace.keeps_working) return nullptr;
  Working working = deduction.working;
  std::vector<WorkingLine>& lines = working.lines;
  std::map<std::vector<Concept>, std::size_t> places;
  IdSet<Concept> bounded;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    if (lines[at].definer == none<Concept>) {
      places.emplace(lines[at].disjuncts, at);
    } else {
      bounded.insert(lines[at].definer);
    }
  }
  for (std::size_t at = 0; at < unfolded.size(); ++at) {
    const Deduction::Conclusion& conclusion = deduction.conclusions[at];
    if (conclusion.clause.is_about_roles()) continue;
    std::vector<Concept> disjuncts = workspace.terms.disjuncts(conclusion.clause.body);
    std::ranges::sort(disjuncts);
    const auto [place, is_new] = places.try_emplace(disjuncts, lines.size());
    if (is_new) lines.push_back({.disjuncts = disjuncts, .rule = deduction.rule, .premises = conclusion.premises});
    lines[place->second].conclusion = unfolded[at];
  }
  for (const auto& [definer, definition] : deduction.definitions) {
    if (bounded.contains(definer)) continue;
    lines.push_back(
        {.disjuncts = {definition.bound}, .rule = Rule::Definer, .premises = definition.premises, .definer = definer});
  }
  return std::make_shared<const Working>(std::move(working));
}

}  // namespace elide
