#include "src/entailment/told_classes.hpp"

namespace elide {
namespace {

std::vector<Symbol> reached_through(const IdMap<Symbol, std::vector<Symbol>>& steps, std::vector<Symbol> reached) {
  IdSet<Symbol> seen(reached);
  for (std::size_t at = 0; at < reached.size(); ++at) {
    if (!steps.holds(reached[at])) continue;
    std::ranges::copy_if(steps[reached[at]], std::back_inserter(reached),
                         [&](Symbol name) { return seen.insert(name); });
  }
  return reached;
}

}  // namespace

ToldClasses::ToldClasses(const Expressions& expressions, std::span<const Expr> axioms) {
  for (const Expr axiom : axioms) {
    const Construct construct = expressions.construct(axiom);
    if (construct != Construct::SubClassOf && construct != Construct::EquivalentClasses) continue;
    const std::span<const Expr> parts = expressions.arguments(axiom);
    for (const Expr sub : construct == Construct::SubClassOf ? parts.first(1) : parts) {
      if (!expressions.is_entity(sub)) continue;
      for (const Expr super : parts) {
        if (super != sub) include(expressions, super, expressions.symbol(sub));
      }
    }
  }
}

void ToldClasses::include(const Expressions& expressions, Expr super, Symbol sub) {
  const Construct construct = expressions.construct(super);
  const std::span<const Expr> parts = expressions.arguments(super);
  if (construct == Construct::Entity) {
    parents_.grow(sub).push_back(expressions.symbol(super));
    children_.grow(expressions.symbol(super)).push_back(sub);
  } else if (construct == Construct::ObjectIntersectionOf) {
    for (const Expr part : parts) include(expressions, part, sub);
  } else if (construct == Construct::ObjectSomeValuesFrom && expressions.is_entity(parts[0]) &&
             expressions.is_entity(parts[1])) {
    existentials_.grow(sub).emplace_back(expressions.symbol(parts[0]), expressions.symbol(parts[1]));
  }
}

std::vector<Symbol> ToldClasses::above(std::vector<Symbol> classes) const {
  return reached_through(parents_, std::move(classes));
}

std::vector<Symbol> ToldClasses::below(std::vector<Symbol> classes) const {
  return reached_through(children_, std::move(classes));
}

std::vector<std::pair<Symbol, Symbol>> ToldClasses::existentials(Symbol name) const {
  std::vector<std::pair<Symbol, Symbol>> found;
  for (const Symbol super : above({name})) {
    if (existentials_.holds(super)) found.insert(found.end(), existentials_[super].begin(), existentials_[super].end());
  }
  return found;
}

}  // namespace elide
