#include "calculus/logic/fixpoint_variables.hpp"

namespace elide {
namespace {

constexpr std::array<std::string_view, 2> variable_spaces{"urn:elide:mu:", "urn:elide:nu:"};

void find_misplaced(const Expressions& expressions, Expr expr, bool positive, bool negative,
                    std::vector<Symbol>& found) {
  using enum Construct;
  if (expressions.is_entity(expr)) {
    const std::optional<Binder> binder = binder_of(expressions.symbols, expressions.symbol(expr));
    if (binder && (*binder == Binder::Least ? positive : negative)) found.push_back(expressions.symbol(expr));
    return;
  }
  const Construct construct = expressions.construct(expr);
  const bool has_both = construct == ObjectExactCardinality || construct == EquivalentClasses ||
                        construct == DisjointUnion || construct == HasKey || construct == DLSafeRule;
  const bool flips_all =
      construct == ObjectComplementOf || construct == ObjectMaxCardinality || construct == DisjointClasses;
  const std::span<const Expr> parts = expressions.arguments(expr);
  for (const Expr& part : parts) {
    const bool flips = flips_all || (construct == SubClassOf && &part == parts.data());
    find_misplaced(expressions, part, has_both || (flips ? negative : positive),
                   has_both || (flips ? positive : negative), found);
  }
}

}  // namespace

std::optional<Binder> binder_of(std::string_view iri) {
  for (const Binder binder : {Binder::Least, Binder::Greatest}) {
    if (iri.starts_with(variable_spaces[index(binder)])) return binder;
  }
  return std::nullopt;
}

std::optional<Binder> binder_of(const Symbols& symbols, Symbol symbol) {
  if (symbols.kind(symbol) != EntityKind::Class || !symbols.has_iri(symbol)) return std::nullopt;
  return binder_of(symbols.iri(symbol));
}

std::string variable_label(std::string_view iri) {
  return std::string(binder_of(iri) == Binder::Least ? sign_of(Binder::Least) : sign_of(Binder::Greatest))
      .append(local_name(iri));
}

Symbol VariableNames::make(Binder binder) {
  std::string space(variable_spaces[index(binder)]);
  for (unsigned shift = 60; shift >= 16; shift -= 4) space += "0123456789abcdef"[(origin_ >> shift) % 16];
  for (;;) {
    const std::string iri = space + "#X" + std::to_string(++count_);
    if (!symbols_.find(iri)) return symbols_.intern(EntityKind::Class, iri);
  }
}

Expr defining_axiom(Expressions& expressions, Symbol variable, Expr body) {
  const Expr name = expressions.entity(variable);
  const bool is_least = binder_of(expressions.symbols, variable) == Binder::Least;
  return expressions.make(Construct::SubClassOf, {is_least ? body : name, is_least ? name : body});
}

std::optional<VariableBound> as_defining_axiom(const Expressions& expressions, Expr axiom) {
  if (expressions.construct(axiom) != Construct::SubClassOf) return std::nullopt;
  const std::span<const Expr> sides = expressions.arguments(axiom);
  const auto is = [&](Expr side, Binder binder) {
    return expressions.is_entity(side) && binder_of(expressions.symbols, expressions.symbol(side)) == binder;
  };
  if (is(sides[0], Binder::Greatest)) return VariableBound{expressions.symbol(sides[0]), sides[1]};
  if (is(sides[1], Binder::Least)) return VariableBound{expressions.symbol(sides[1]), sides[0]};
  return std::nullopt;
}

std::vector<Symbol> variables_in(const Expressions& expressions, Expr expr) {
  std::vector<Symbol> found;
  expressions.for_each_symbol(expr, [&](Symbol symbol) {
    if (binder_of(expressions.symbols, symbol)) found.push_back(symbol);
  });
  return found;
}

std::vector<Symbol> misplaced_variables(const Expressions& expressions, Expr axiom) {
  std::vector<Symbol> found;
  if (expressions.is_logical(axiom)) find_misplaced(expressions, axiom, true, false, found);
  return found;
}

std::vector<Symbol> misplaced_variables(const Expressions& expressions, const VariableBound& bound) {
  const bool is_least = binder_of(expressions.symbols, bound.variable) == Binder::Least;
  std::vector<Symbol> found;
  find_misplaced(expressions, bound.body, !is_least, is_least, found);
  return found;
}

}  // namespace elide
