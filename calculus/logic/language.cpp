#include "calculus/logic/language.hpp"

#include <algorithm>

namespace elide {
namespace {

/// A range, or an inclusion between two expressions of EL.
bool is_el_clause(const Terms& terms, Concept body) {
  if (terms.kind(body) == Kind::All && !terms.is_global(body) && is_in_el(terms, terms.filler(body))) return true;
  int heads = 0;
  for (const Concept disjunct :
       terms.kind(body) == Kind::Or ? terms.operands(body) : std::span<const Concept>(&body, 1)) {
    if (!is_in_el(terms, negate(disjunct)) && (++heads > 1 || !is_in_el(terms, disjunct))) return false;
  }
  return true;
}

void note_role(const Roles& roles, Role role, Language& language) {
  language.role_conjunctions = language.role_conjunctions || roles.kind(role) == RoleKind::Conjunction;
  for (const Role part : roles.parts(role)) {
    language.inverses = language.inverses || roles.kind(part) == RoleKind::Inverse;
    language.universal_role = language.universal_role || part == Role::Universal;
  }
}

bool is_nominal(const Terms& terms, Concept term) {
  return terms.kind(term) == Kind::Nominal || terms.kind(term) == Kind::NotNominal;
}

/// Individuals that are the same or different, and edges between individuals that are there or not.
bool is_about_individuals(const Terms& terms, Concept body) {
  if (terms.kind(body) != Kind::Or) return false;
  const std::span<const Concept> disjuncts = terms.operands(body);
  const auto is_subject = [&](Concept term) { return terms.kind(term) == Kind::NotNominal; };
  const auto is_object = [&](Concept term) {
    return is_nominal(terms, term) ||
           (terms.kind(term) == Kind::And && std::ranges::all_of(terms.operands(term), is_subject)) ||
           (terms.is_has_value(term)) || (terms.kind(term) == Kind::All && is_subject(terms.filler(term)));
  };
  return disjuncts.size() == 2 && std::ranges::all_of(disjuncts, is_object) &&
         std::ranges::any_of(disjuncts,
                             [&](Concept term) { return is_subject(term) || terms.kind(term) == Kind::And; });
}

bool has_anonymous_nominal(Terms& terms, Concept body) {
  const auto is_anonymous = [&](Concept part) { return terms.is_anonymous(part); };
  if (!terms.has_anonymous() || !any_subterm(terms, body, is_anonymous)) return false;
  const std::vector<Concept> disjuncts = terms.disjuncts(body);
  const auto subject = std::ranges::find(disjuncts, Kind::NotNominal, [&](Concept term) { return terms.kind(term); });
  if (subject == disjuncts.end()) return true;
  const Concept claim = terms.without(body, *subject);
  const bool is_edge = terms.is_has_value(claim);
  return !is_edge && any_subterm(terms, claim, is_anonymous);
}

bool is_positive_atom(const Terms& terms, Concept term) {
  const Kind kind = terms.kind(term);
  return kind == Kind::Top || kind == Kind::Bottom || kind == Kind::Name || kind == Kind::Nominal ||
         kind == Kind::Self || terms.needs_a_value(term);
}

void note_term(const Terms& terms, Concept term, Language& language, unsigned& nominals) {
  if (terms.has_role(term)) note_role(terms.roles, terms.role(term), language);
  if (is_nominal(terms, term)) ++nominals;
  for (const Concept operand : terms.operands(term)) note_term(terms, operand, language, nominals);
}

}  // namespace

bool is_existential(const Terms& terms, Concept term, bool with_unions) {
  const Kind kind = terms.kind(term);
  if (is_positive_atom(terms, term)) return true;
  if (kind != Kind::And && (kind != Kind::Or || !with_unions) &&
      (kind != Kind::Some || terms.roles.symbol(terms.role(term)) == none<Symbol>)) {
    return false;
  }
  return std::ranges::all_of(terms.operands(term),
                             [&](Concept operand) { return is_existential(terms, operand, with_unions); });
}

bool is_in_el(const Terms& terms, Concept term) {
  if (terms.is_atom(term)) return is_positive_atom(terms, term);
  return (terms.kind(term) == Kind::And || terms.kind(term) == Kind::Some) &&
         std::ranges::all_of(terms.operands(term), [&](Concept operand) { return is_in_el(terms, operand); });
}

void Language::extend(Terms& terms, const Clause& clause) {
  if (clause.is_about_roles()) {
    note_role(terms.roles, clause.sub, *this);
    return note_role(terms.roles, clause.super, *this);
  }
  unsigned count = 0;
  note_term(terms, clause.body, *this, count);
  anonymous_nominals = anonymous_nominals || (count > 0 && has_anonymous_nominal(terms, clause.body));
  if (count > 0 && is_about_individuals(terms, clause.body)) return;
  const auto is_subject = [&](Concept term) { return terms.kind(term) == Kind::NotNominal; };
  const bool is_assertion =
      count == 1 && terms.kind(clause.body) == Kind::Or && std::ranges::any_of(terms.operands(clause.body), is_subject);
  nominals = nominals || (count > 0 && !is_assertion);
  booleans = booleans || !is_el_clause(terms, clause.body);
}

bool Language::admits(Terms& terms, const Clause& clause) const {
  if (*this == Language{}) return true;
  Language wider = *this;
  wider.extend(terms, clause);
  return wider == *this;
}

std::optional<HornClause> as_horn(Terms& terms, Concept body) {
  std::vector<Concept> conditions;
  for (;;) {
    Concept head = Concept::Bottom;
    for (const Concept disjunct : terms.disjuncts(body)) {
      if (is_existential(terms, negate(disjunct), true)) {
        conditions.push_back(negate(disjunct));
      } else if (std::exchange(head, disjunct) != Concept::Bottom) {
        return std::nullopt;
      }
    }
    if (is_existential(terms, head)) return HornClause{terms.conjunction(conditions), head};
    if (terms.kind(head) != Kind::All || terms.is_global(head)) return std::nullopt;
    conditions = {terms.some(terms.roles.inverse(terms.role(head)), terms.conjunction(conditions))};
    body = terms.filler(head);
  }
}

}  // namespace elide
