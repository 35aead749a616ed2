#include "src/frontend/dl_safe.hpp"

#include <set>

namespace elide {
namespace {

using enum Construct;

/// Edges that are farther from the subject are left out.
constexpr unsigned deepest_roll_up = 32;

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

/// A class that holds the subject in every match of a body.
class RollUp {
 public:
  RollUp(Expressions& expressions, Expr named, std::span<const Expr> body)
      : expressions_(expressions), named_(named), body_(body) {}

  Expr from(Expr subject, unsigned depth = 0) {
    visited_.insert(subject);
    const bool is_variable = expressions_.construct(subject) == Variable;
    std::vector<Expr> conditions{is_variable ? named_ : expressions_.make(ObjectOneOf, {subject})};
    for (const Expr atom : body_) {
      if (!has(subjects_of(expressions_, atom), subject)) continue;
      if (const std::optional<Expr> condition = condition_on(subject, atom, depth)) conditions.push_back(*condition);
    }
    return expressions_.make(ObjectIntersectionOf, conditions);
  }

  /// Does the class say all that the body says?
  [[nodiscard]] bool is_whole() const {
    return std::ranges::all_of(body_, [&](Expr atom) { return expressed_.contains(atom); });
  }

 private:
  std::optional<Expr> condition_on(Expr subject, Expr atom, unsigned depth) {
    const Construct construct = expressions_.construct(atom);
    const std::span<const Expr> parts = expressions_.arguments(atom);
    if (construct == ClassAtom) {
      expressed_.insert(atom);
      return parts[0];
    }
    if (construct == DataPropertyAtom) {
      if (expressions_.construct(parts[2]) != Literal) {
        return expressions_.make(DataSomeValuesFrom, {parts[0], expressions_.entity(Symbols::any_literal)});
      }
      expressed_.insert(atom);
      return expressions_.make(DataHasValue, {parts[0], parts[2]});
    }
    if (construct != ObjectPropertyAtom || depth == deepest_roll_up) return std::nullopt;
    const bool is_forward = parts[1] == subject;
    const Expr neighbour = is_forward ? parts[2] : parts[1];
    if (visited_.contains(neighbour)) return std::nullopt;
    expressed_.insert(atom);
    const Expr role = is_forward ? parts[0] : expressions_.inverse(parts[0]);
    return expressions_.make(ObjectSomeValuesFrom, {role, from(neighbour, depth + 1)});
  }

  Expressions& expressions_;
  Expr named_;
  std::span<const Expr> body_;
  std::set<Expr> visited_;
  std::set<Expr> expressed_;
};

void replace_rule(Expressions& expressions, Expr named, Expr rule, Replacement& replacement) {
  const std::span<const Expr> body = expressions.arguments(expressions.arguments(rule)[0]);
  const std::span<const Expr> head = expressions.arguments(expressions.arguments(rule)[1]);
  const Expr nothing = expressions.entity(Symbols::nothing);
  const auto conclude = [&](Expr subject, Expr conclusion) {
    RollUp roll_up(expressions, named, body);
    replacement.axioms.push_back(expressions.make(SubClassOf, {roll_up.from(subject), conclusion}));
    if (!roll_up.is_whole()) replacement.is_exact = false;
  };

  if (!head.empty() && std::ranges::all_of(head, [&](Expr atom) { return expressions.construct(atom) == ClassAtom; })) {
    for (const Expr atom : head) conclude(expressions.arguments(atom)[1], expressions.arguments(atom)[0]);
    return;
  }
  const std::vector<Expr> subjects = subjects_of_rule(expressions, rule);
  if (!head.empty() || subjects.empty()) replacement.is_exact = false;
  if (subjects.empty()) {
    replacement.axioms.push_back(expressions.make(SubClassOf, {expressions.entity(Symbols::thing), nothing}));
  } else {
    conclude(subjects.front(), nothing);
  }
}

void replace_key(Expressions& expressions, Expr named, Expr key, Replacement& replacement) {
  const std::span<const Expr> parts = expressions.arguments(key);
  std::vector<Expr> conditions{named, parts[0]};
  for (const Expr role : expressions.arguments(parts[1])) {
    conditions.push_back(expressions.make(ObjectSomeValuesFrom, {role, named}));
  }
  for (const Expr property : expressions.arguments(parts[2])) {
    conditions.push_back(expressions.make(DataSomeValuesFrom, {property, expressions.entity(Symbols::any_literal)}));
  }
  replacement.axioms.push_back(expressions.make(
      SubClassOf, {expressions.make(ObjectIntersectionOf, conditions), expressions.entity(Symbols::nothing)}));
  replacement.is_exact = false;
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

Replacement replace_keys_and_rules(Expressions& expressions, std::span<const Expr> keys_and_rules,
                                   std::span<const Symbol> individuals) {
  const Expr named = expressions.entity(EntityKind::Class, "urn:elide:named-individual");
  Replacement replacement;
  for (const Symbol individual : individuals) {
    replacement.axioms.push_back(expressions.make(ClassAssertion, {named, expressions.entity(individual)}));
  }
  for (const Expr axiom : keys_and_rules) {
    if (expressions.construct(axiom) == DLSafeRule) {
      replace_rule(expressions, named, axiom, replacement);
    } else if (individuals.size() > 1) {
      // With fewer individuals a key has nothing to equate.
      replace_key(expressions, named, axiom, replacement);
    }
  }
  return replacement;
}

}  // namespace elide
