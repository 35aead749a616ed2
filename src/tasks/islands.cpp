#include "src/tasks/islands.hpp"

#include <map>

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

}  // namespace

std::vector<Expr> without_islands(Expressions& expressions, std::vector<Expr> axioms, const IdSet<Symbol>& visible,
                                  const ReasoningOptions& options) {
  std::multimap<Symbol, Expr> assertions;
  std::vector<Symbol> shore;
  std::vector<Expr> terminology;
  for (const Expr axiom : axioms) {
    const bool is_plain = is_plain_assertion(expressions, axiom);
    if (!is_plain) terminology.push_back(axiom);
    expressions.for_each_symbol(axiom, [&](Symbol name) {
      if (name == Symbols::top_role) shore.push_back(name);
      if (!is_individual(expressions.symbols, name)) return;
      if (is_plain) assertions.emplace(name, axiom);
      if (!is_plain || visible.contains(name)) shore.push_back(name);
    });
  }
  if (has(shore, Symbols::top_role)) return axioms;
  IdSet<Expr> mainland;
  while (!shore.empty()) {
    const Symbol name = shore.back();
    shore.pop_back();
    while (const auto entry = assertions.extract(name)) {
      if (mainland.insert(entry.mapped())) {
        std::ranges::copy(individuals_in(expressions, {&entry.mapped(), 1}), std::back_inserter(shore));
      }
    }
  }
  std::vector<Expr> islands;
  for (const auto& entry : assertions) islands.push_back(entry.second);
  sort_unique(islands);
  if (islands.empty()) return axioms;

  std::vector<Expr> there =
      module_of(expressions, std::move(terminology), symbols_in(expressions, islands), ModuleKind::Bottom);
  const auto reaches_across = [&](Expr axiom) {
    return expressions.construct(axiom) == Construct::HasKey || expressions.construct(axiom) == Construct::DLSafeRule;
  };
  if (!individuals_in(expressions, there).empty() || std::ranges::any_of(there, reaches_across)) return axioms;
  there.insert(there.end(), islands.begin(), islands.end());
  if (Entailment(expressions, std::move(there), options).is_consistent() == Answer::Yes) {
    std::erase_if(axioms, [&](Expr axiom) { return std::ranges::binary_search(islands, axiom); });
  }
  return axioms;
}

}  // namespace elide
