/// Clauses, and where names occur in them.
#pragma once

#include "calculus/logic/terms.hpp"

namespace elide {

enum class ClauseForm : std::uint8_t {
  Concept,    ///< Every element is in `body`, which is read as a disjunction.
  Inclusion,  ///< sub ⊑ super; `sub` may be a chain.
  Disjoint,   ///< sub ⊓ super is empty.
};

struct Clause {
  Concept body = Concept::Top;
  Role sub = Role::Empty;
  Role super = Role::Empty;
  ClauseForm form = ClauseForm::Concept;

  /// These two turn a trivial statement into the clause ⊤, and spell a statement and its mirror image alike.
  static Clause inclusion(Terms& terms, Role sub, Role super);
  static Clause disjoint(Terms& terms, Role left, Role right);

  [[nodiscard]] bool is_about_roles() const { return form != ClauseForm::Concept; }
  [[nodiscard]] bool is_tautology() const { return !is_about_roles() && body == Concept::Top; }
  [[nodiscard]] std::uint64_t hash() const {
    return mix(mix(mix(mix(0, index(body)), index(sub)), index(super)), index(form));
  }

  friend bool operator==(const Clause&, const Clause&) = default;
};

/// Many walks take a clause as a tree, and cannot be interrupted. No step and no axiom gives a larger one.
inline constexpr Size largest_clause = Size{1} << 22;

struct Polarity {
  Size positive = 0;
  Size negative = 0;

  [[nodiscard]] Size total() const { return positive + negative; }
  [[nodiscard]] bool is_pure() const { return positive == 0 || negative == 0; }
};

Size size(const Terms& terms, const Clause& clause);

/// Calls `visit` with a Pivot for each occurrence of a role name in `role`.
template <class Visit>
void for_each_occurrence(const Terms& terms, Role role, bool positive, Visit&& visit) {
  for (const Role part : terms.roles.parts(role)) {
    if (terms.roles.symbol(part) != none<Symbol>) visit(Pivot{terms.roles.symbol(part), positive});
  }
}

/// Calls `visit` with a Pivot for each occurrence of a class or role name. A role is positive under ∃, ≥ and Self.
template <class Visit>
void for_each_occurrence(const Terms& terms, Concept term, Visit&& visit) {
  const Kind kind = terms.kind(term);
  if (kind == Kind::Name || kind == Kind::NotName) visit(Pivot{terms.symbol(term), kind == Kind::Name});
  if (terms.has_role(term)) for_each_occurrence(terms, terms.role(term), !is_negation(kind), visit);
  for (const Concept operand : terms.operands(term)) for_each_occurrence(terms, operand, visit);
}

template <class Visit>
void for_each_occurrence(const Terms& terms, const Clause& clause, Visit&& visit) {
  if (!clause.is_about_roles()) return for_each_occurrence(terms, clause.body, visit);
  for_each_occurrence(terms, clause.sub, false, visit);
  for_each_occurrence(terms, clause.super, clause.form == ClauseForm::Inclusion, visit);
}

bool occurs(const Terms& terms, Concept term, Pivot pivot);
bool occurs(const Terms& terms, const Clause& clause, Pivot pivot);

template <class Where>
bool mentions(const Terms& terms, const Where& where, Symbol name) {
  return occurs(terms, where, positively(name)) || occurs(terms, where, negatively(name));
}

/// Does a class or role name of the set occur in the term?
bool mentions_any(const Terms& terms, Concept term, const IdSet<Symbol>& names);

/// How often the pivot occurs.
Size occurrences(const Terms& terms, Concept term, Pivot pivot);

/// The disjuncts of `body` in which the pivot occurs.
std::vector<Concept> holders(const Terms& terms, Concept body, Pivot pivot);

/// A role conjunction can be written only where it is positive, so a term with one must not be used in both polarities.
bool has_role_conjunction(const Terms& terms, Concept term);

template <class Visit>
void for_each_subterm(const Terms& terms, Concept term, Visit&& visit) {
  visit(term);
  for (const Concept operand : terms.operands(term)) for_each_subterm(terms, operand, visit);
}

/// Does `test` hold for the term or one inside it?
template <class Test>
bool any_subterm(const Terms& terms, Concept term, Test&& test) {
  return test(term) ||
         std::ranges::any_of(terms.operands(term), [&](Concept operand) { return any_subterm(terms, operand, test); });
}

}  // namespace elide
