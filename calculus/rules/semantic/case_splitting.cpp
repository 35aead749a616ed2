#include "calculus/rules/semantic/case_splitting.hpp"

#include <algorithm>

#include "calculus/rules/semantic/ackermann.hpp"
#include "calculus/rules/semantic/sign_switching.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

/// The ¬{a} that every clause of every case has, or none.
Concept common_anchor(const Terms& terms, const std::vector<std::vector<Concept>>& cases) {
  Concept common = none<Concept>;
  for (const std::vector<Concept>& clauses : cases) {
    for (const Concept clause : clauses) {
      const Concept own = anchor(terms, clause);
      if (own == none<Concept> || (common != none<Concept> && own != common)) return none<Concept>;
      common = own;
    }
  }
  return common;
}

class CaseSearch {
 public:
  CaseSearch(Workspace& workspace, Pivot pivot, Size allowance)
      : workspace_(workspace), pivot_(pivot), allowance_(allowance) {}

  std::optional<std::vector<ClauseId>> solve(std::span<const ClauseId> premises) {
    if (--cases_left_ < 0) return std::nullopt;
    const ReducedForm form = reduce(workspace_, premises, pivot_, NewIndividuals::Allowed, allowance_);
    if (const std::optional<Instantiation> instantiation = ackermann(workspace_, form)) {
      if (predicted_size(workspace_, *instantiation) - workspace_.size_of(premises) > allowance_) return std::nullopt;
      return conclusions(workspace_, *instantiation);
    }
    if (form.overflow != 0) return std::nullopt;

    std::vector<ClauseId> clauses = form.blockers();
    const auto splits = [&](ClauseId id) { return !cases_of(id).empty(); };
    if (!std::ranges::all_of(clauses, splits)) return std::nullopt;
    for (const auto* list : {&form.bounds, &form.targets, &form.free}) {
      clauses.insert(clauses.end(), list->begin(), list->end());
    }
    return solve_each(clauses.front(), std::span(clauses).subspan(1));
  }

 private:
  std::vector<Concept> cases_of(ClauseId id) {
    return split_cases(workspace_.terms, workspace_.derivation.body(id), pivot_.name);
  }

  std::optional<std::vector<ClauseId>> solve_each(ClauseId split, std::span<const ClauseId> others) {
    std::vector<std::vector<Concept>> results;
    std::vector<ClauseId> sides;
    for (const Concept one_case : cases_of(split)) {
      std::vector<ClauseId> clauses(others.begin(), others.end());
      derive_clauses(workspace_, one_case, Rule::CaseSplitting, split, clauses);
      const std::optional<std::vector<ClauseId>> solved = solve(clauses);
      if (!solved) return std::nullopt;
      results.emplace_back();
      for (const ClauseId id : *solved) {
        std::ranges::copy(clausal_form(workspace_.terms, workspace_.derivation.body(id)),
                          std::back_inserter(results.back()));
      }
      sides.insert(sides.end(), solved->begin(), solved->end());
    }
    const Concept joined = join_cases(workspace_.terms, std::move(results));
    return {{workspace_.derivation.add({joined}, Rule::CaseSplitting, split, workspace_.derivation.share(sides))}};
  }

  Workspace& workspace_;
  Pivot pivot_;
  Size allowance_;
  std::int64_t cases_left_ = workspace_.tuning.split_cases;
};

}  // namespace

std::vector<Concept> split_cases(Terms& terms, Concept body, Symbol name) {
  const Concept subject = anchor(terms, body);
  std::vector<Concept> cases;
  std::vector<Concept> rest;
  for (const Concept disjunct : terms.disjuncts(body)) {
    if (disjunct == subject) continue;
    const bool is_case = mentions(terms, disjunct, name) && (subject != none<Concept> || terms.is_global(disjunct));
    (is_case ? cases : rest).push_back(disjunct);
  }
  if (!rest.empty()) cases.push_back(terms.disjunction(rest));
  if (cases.size() < 2) return {};
  if (subject != none<Concept>) {
    for (Concept& one_case : cases) one_case = terms.either(subject, one_case);
  }
  return cases;
}

Concept join_cases(Terms& terms, std::vector<std::vector<Concept>> cases) {
  std::erase_if(cases, [](const std::vector<Concept>& clauses) { return has(clauses, Concept::Bottom); });
  if (cases.empty()) return Concept::Bottom;
  for (std::vector<Concept>& clauses : cases) sort_unique(clauses);
  std::vector<Concept> common = cases.front();
  for (const std::vector<Concept>& clauses : cases) {
    std::erase_if(common, [&](Concept clause) { return !std::ranges::binary_search(clauses, clause); });
  }
  for (std::vector<Concept>& clauses : cases) {
    std::erase_if(clauses, [&](Concept clause) { return std::ranges::binary_search(common, clause); });
  }

  const Concept subject = common_anchor(terms, cases);
  std::vector<Concept> alternatives;
  if (subject != none<Concept>) alternatives.push_back(subject);
  for (std::vector<Concept>& clauses : cases) {
    if (subject != none<Concept>) {
      for (Concept& clause : clauses) clause = terms.without(clause, subject);
    }
    const Concept whole = terms.conjunction(clauses);
    alternatives.push_back(subject != none<Concept> ? whole : terms.all(Role::Universal, whole));
  }
  common.push_back(terms.disjunction(alternatives));
  return terms.conjunction(common);
}

std::optional<std::vector<ClauseId>> eliminate_by_cases(Workspace& workspace, std::span<const ClauseId> premises,
                                                        Symbol name, Size allowance) {
  for (const Pivot pivot : pivots(name, workspace.rules)) {
    if (auto solved = CaseSearch(workspace, pivot, allowance).solve(premises)) return solved;
  }
  return std::nullopt;
}

}  // namespace elide
