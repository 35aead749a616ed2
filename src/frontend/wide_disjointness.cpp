#include "src/frontend/wide_disjointness.hpp"

namespace elide {
namespace {

Expr disjointness(Expressions& expressions, const std::vector<Expr>& members) {
  return members.size() < 2 ? none<Expr> : expressions.make(Construct::DisjointClasses, members);
}

}  // namespace

WideDisjointness::WideDisjointness(Ontology& ontology, std::span<const Symbol> names, bool allows_unions,
                                   const Tuning& tuning)
    : ontology_(ontology), to_forget_(names), allows_unions_(allows_unions) {
  const auto is_wide = [&](const Axiom& axiom) {
    return expressions_.construct(axiom.expr) == Construct::DisjointClasses &&
           expressions_.arguments(axiom.expr).size() > tuning.wide_disjointness &&
           expressions_.mentions(axiom.expr, to_forget_);
  };
  if (std::ranges::none_of(ontology.axioms, is_wide)) return;
  find_plain_names();
  for (Axiom& axiom : ontology.axioms) {
    if (const auto narrowed = is_wide(axiom) ? members(axiom.expr, {}) : std::nullopt) {
      axiom.expr = rewritten_.emplace_back(axiom.expr, disjointness(expressions_, *narrowed)).second;
    }
  }
  std::erase_if(ontology.axioms, [](const Axiom& axiom) { return axiom.expr == none<Expr>; });
}

void WideDisjointness::find_plain_names() {
  const auto is_name = [&](Expr part) {
    return expressions_.is_entity(part) && !Symbols::is_built_in(expressions_.symbol(part));
  };
  for (const Axiom& axiom : ontology_.axioms) {
    const Construct construct = expressions_.construct(axiom.expr);
    if (!is_logical_axiom(construct)) continue;
    const std::span<const Expr> parts = expressions_.arguments(axiom.expr);
    if (construct == Construct::SubClassOf && is_name(parts[0]) && is_name(parts[1])) {
      below_.grow(expressions_.symbol(parts[1])).push_back(expressions_.symbol(parts[0]));
      continue;
    }
    for (const Expr& part : parts) {
      const bool is_negative =
          construct == Construct::DisjointClasses || (construct == Construct::SubClassOf && &part == parts.data());
      if (is_negative && is_name(part)) continue;
      expressions_.for_each_symbol(part, [&](Symbol name) { entangled_.insert(name); });
    }
  }
}

/// Nothing if a name is not plain, or is met twice: a set of members cannot say that a class is disjoint from itself.
std::optional<std::vector<Expr>> WideDisjointness::members(Expr axiom, const std::map<Symbol, Symbol>& left) const {
  std::vector<Expr> result;
  IdSet<Symbol> seen;
  for (const Expr member : expressions_.arguments(axiom)) {
    if (!expressions_.is_entity(member)) return std::nullopt;
    std::vector<Expr> united;
    for (std::vector<Symbol> open{expressions_.symbol(member)}; !open.empty();) {
      const Symbol name = open.back();
      open.pop_back();
      if (!seen.insert(name) || (to_forget_.contains(name) && entangled_.contains(name))) return std::nullopt;
      if (const auto stays = left.find(name); stays != left.end() || !to_forget_.contains(name)) {
        united.push_back(expressions_.entity(stays == left.end() ? name : stays->second));
      } else if (below_.holds(name)) {
        if (!allows_unions_ && below_[name].size() > 1) return std::nullopt;
        open.insert(open.end(), below_[name].begin(), below_[name].end());
      }
    }
    if (!united.empty()) result.push_back(expressions_.make(Construct::ObjectUnionOf, united));
  }
  return result;
}

void WideDisjointness::restore(const std::map<Symbol, Symbol>& stays) {
  if (stays.empty()) return;
  for (const auto& [original, narrowed] : rewritten_) {
    const Expr wider = disjointness(expressions_, members(original, stays).value());
    if (wider == narrowed) continue;
    std::erase_if(ontology_.axioms, [weaker = narrowed](const Axiom& axiom) { return axiom.expr == weaker; });
    ontology_.axioms.push_back({wider});
  }
}

}  // namespace elide
