#include "calculus/rules/roles/definers.hpp"

#include "calculus/simplify/clausal_form.hpp"

namespace elide {

Concept Definers::name_for(Concept term, ClauseId parent, std::vector<ClauseId>& out) {
  const auto [entry, is_new] = known_.try_emplace(term);
  if (is_new) {
    const Symbol symbol = workspace_.symbols.fresh(EntityKind::Class);
    symbols_.push_back(symbol);
    workspace_.clauses.track(symbol);
    entry->second = workspace_.terms.name(symbol);
    derive_clauses(workspace_, workspace_.terms.either(negate(entry->second), term), Rule::Definer, parent, out);
  }
  return entry->second;
}

}  // namespace elide
