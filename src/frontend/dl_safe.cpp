#include "src/frontend/dl_safe.hpp"

namespace elide {
namespace {

using enum Construct;

/// The arguments of an atom that stand for individuals.
std::span<const Expr> subjects_of(const Expressions& expressions, Expr atom) {
  const std::span<const Expr> parts = expressions.arguments(atom);
  switch (expressions.construct(atom)) {
    case ClassAtom:
    case ObjectPropertyAtom:
      return parts.subspan(1);
    case DataPropertyAtom:
      return parts.subspan(1, 1);
    case SameIndividualAtom:
    case DifferentIndividualsAtom:
      return parts;
    default:
      return {};
  }
}

/// Those of the body first.
std::vector<Expr> subjects_of_rule(const Expressions& expressions, Expr rule) {
  std::vector<Expr> subjects;
  for (const Expr side : expressions.arguments(rule)) {
    for (const Expr atom : expressions.arguments(side)) {
      std::ranges::copy(subjects_of(expressions, atom), std::back_inserter(subjects));
    }
  }
  return subjects;
}

}  // namespace

std::vector<Symbol> named_individuals(const Expressions& expressions, std::span<const Expr> axioms) {
  const auto is_named = [&](Symbol name) { return expressions.symbols.kind(name) == EntityKind::NamedIndividual; };
  return filtered(symbols_in(expressions, axioms), is_named);
}

bool has_rule(const Expressions& expressions, std::span<const Expr> axioms) {
  return std::ranges::any_of(axioms, [&](Expr axiom) { return expressions.construct(axiom) == DLSafeRule; });
}

bool is_connected(const Expressions& expressions, Expr rule) {
  const std::vector<Expr> subjects = subjects_of_rule(expressions, rule);
  if (subjects.empty()) return true;
  std::vector<Expr> reached{subjects.front()};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const Expr atom : expressions.arguments(expressions.arguments(rule)[0])) {
      const std::span<const Expr> ends = subjects_of(expressions, atom);
      if (expressions.construct(atom) == ObjectPropertyAtom && has(ends, reached[next])) add_new(reached, ends);
    }
  }
  return std::ranges::all_of(subjects, [&](Expr subject) { return has(reached, subject); });
}

}  // namespace elide
