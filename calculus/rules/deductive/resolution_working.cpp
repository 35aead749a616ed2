/// The saturation as lines of a derivation. The loop keeps no parents, so they are found again here.
#include <algorithm>

#include "calculus/rules/deductive/resolution_rules.hpp"

namespace elide {
namespace {

constexpr std::size_t most_listed_clauses = 200;

}  // namespace

Working ResolutionRules::working(std::size_t given) {
  const std::size_t listed = std::min(clauses_.size(), most_listed_clauses);
  Working result{.omitted = clauses_.size() - listed};
  for (std::size_t at = 0; at < listed; ++at) {
    WorkingLine line{.disjuncts = clauses_[at].literals, .rule = at < given ? Rule::Definer : result_.rule};
    if (at >= given) line.parents = parents_of(at);
    if (line.parents.empty()) line.premises = clauses_[at].premises;
    result.lines.push_back(std::move(line));
  }
  if (result.omitted > 0) return result;
  for (const auto& [definer, definition] : result_.definitions) {
    const Literals members = combined_.contains(definer) ? combined_.at(definer) : Literals{definer};
    WorkingLine line{.disjuncts = {definition.bound}, .rule = Rule::Definer, .definer = definer};
    for (const auto& [definers, clauses] : kept_) {
      if (definers.empty() || !std::ranges::includes(members, definers)) continue;
      line.parents.insert(line.parents.end(), clauses.begin(), clauses.end());
    }
    std::ranges::sort(line.parents);
    result.lines.push_back(std::move(line));
  }
  return result;
}

/// Earlier clauses that give it with some lemma. None if it was carried over an asserted edge.
std::vector<std::size_t> ResolutionRules::parents_of(std::size_t resolvent) {
  const Literals& wanted = clauses_[resolvent].literals;
  const auto longest_with = [&](Concept literal) {
    std::optional<std::size_t> best;
    for (const std::size_t other : clauses_with_[literal]) {
      if (other >= resolvent || !std::ranges::includes(wanted, without(other, literal))) continue;
      if (!best || clauses_[other].literals.size() > clauses_[*best].literals.size()) best = other;
    }
    return best;
  };
  for (const Lemma& lemma : lemmas_) {
    if (lemma.conclusion != Concept::Bottom && !has(wanted, lemma.conclusion)) continue;
    std::vector<std::size_t> parents;
    for (const Concept literal : lemma.literals) {
      const std::optional<std::size_t> parent = longest_with(literal);
      if (!parent) break;
      parents.push_back(*parent);
    }
    if (parents.size() < lemma.literals.size()) continue;
    sort_unique(parents);
    return parents;
  }
  return {};
}

}  // namespace elide
