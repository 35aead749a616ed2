#include "src/tasks/isolated_assertions.hpp"

#include <map>

#include "src/frontend/dl_safe.hpp"

namespace elide {
namespace {

bool is_individual(const Symbols& symbols, Symbol name) {
  return symbols.kind(name) == EntityKind::NamedIndividual || symbols.kind(name) == EntityKind::AnonymousIndividual;
}

std::vector<Symbol> individuals_in(const Expressions& expressions, std::span<const Expr> exprs) {
  std::vector<Symbol> names = symbols_in(expressions, exprs);
  std::erase_if(names, [&](Symbol name) { return !is_individual(expressions.symbols, name); });
  return names;
}

bool is_plain_assertion(const Expressions& expressions, Expr axiom) {
  const Construct construct = expressions.construct(axiom);
  return construct >= Construct::ClassAssertion && construct <= Construct::DifferentIndividuals &&
         (construct != Construct::ClassAssertion ||
          individuals_in(expressions, expressions.arguments(axiom).first(1)).empty());
}

/// The test that the header lists.
bool looks_at_one_side(const Expressions& expressions, Expr axiom, bool is_in_module) {
  if (has(symbols_in(expressions, {&axiom, 1}), Symbols::top_role)) return false;
  const Construct construct = expressions.construct(axiom);
  if (construct == Construct::DLSafeRule) return !is_in_module && is_connected(expressions, axiom);
  if (construct == Construct::HasKey) return !is_in_module;
  return !is_in_module || individuals_in(expressions, {&axiom, 1}).empty();
}

}  // namespace

std::vector<Expr> without_isolated_assertions(Expressions& expressions, std::vector<Expr> axioms,
                                              const IdSet<Symbol>& visible, const ReasoningOptions& options) {
  std::multimap<Symbol, Expr> assertions;
  std::vector<Symbol> to_visit;
  std::vector<Expr> terminology;
  for (const Expr axiom : axioms) {
    const bool is_plain = is_plain_assertion(expressions, axiom);
    if (!is_plain) terminology.push_back(axiom);
    expressions.for_each_symbol(axiom, [&](Symbol name) {
      if (!is_individual(expressions.symbols, name)) return;
      if (is_plain) assertions.emplace(name, axiom);
      if (!is_plain || visible.contains(name)) to_visit.push_back(name);
    });
  }
  IdSet<Expr> linked;
  while (!to_visit.empty()) {
    const Symbol name = to_visit.back();
    to_visit.pop_back();
    while (const auto entry = assertions.extract(name)) {
      if (linked.insert(entry.mapped())) {
        std::ranges::copy(individuals_in(expressions, {&entry.mapped(), 1}), std::back_inserter(to_visit));
      }
    }
  }
  std::vector<Expr> isolated;
  for (const auto& entry : assertions) isolated.push_back(entry.second);
  sort_unique(isolated);
  if (isolated.empty()) return axioms;

  std::vector<Expr> with_module =
      module_of(expressions, std::move(terminology), symbols_in(expressions, isolated), ModuleKind::Bottom);
  const IdSet<Expr> in_module(with_module);
  const auto is_safe = [&](Expr axiom) { return looks_at_one_side(expressions, axiom, in_module.contains(axiom)); };
  if (!std::ranges::all_of(axioms, is_safe)) return axioms;
  with_module.insert(with_module.end(), isolated.begin(), isolated.end());
  if (ModularReasoner(expressions, std::move(with_module), options).is_consistent() == Answer::Yes) {
    std::erase_if(axioms, [&](Expr axiom) { return std::ranges::binary_search(isolated, axiom); });
  }
  return axioms;
}

}  // namespace elide
