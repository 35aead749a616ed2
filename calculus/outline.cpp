#include "calculus/outline.hpp"

namespace elide {

void Outline::update(Terms& terms, const Derivation& derivation, const ClauseSet& clauses) {
  for (; read_ < derivation.size(); ++read_) {
    if (const auto id = static_cast<ClauseId>(read_); clauses.has_held(id)) note(terms, id, derivation.clause(id));
  }
}

void Outline::note_any(const Terms& terms, Concept term, bool in_horn_clause) {
  const Kind kind = terms.kind(term);
  const Role role = terms.role(term);
  if (kind == Kind::AllBut) counted.insert(role);
  if (kind == Kind::Self) looped.insert(role);
  if (kind == Kind::AllBut || kind == Kind::NotSelf ||
      (kind == Kind::All && !in_horn_clause && !is_existential(terms, negate(term), true))) {
    wild.insert(role);
  }
  has_enumeration = has_enumeration || kind == Kind::Nominal;
  if (kind == Kind::Some && terms.kind(terms.filler(term)) == Kind::Nominal) {
    to_individuals.insert(role);
    return;
  }
  for (const Concept operand : terms.operands(term)) note_any(terms, operand, in_horn_clause);
}

void Outline::note(Terms& terms, ClauseId id, const Clause& clause) {
  if (clause.form == ClauseForm::Disjoint) {
    wild.insert({clause.sub, clause.super, terms.roles.inverse(clause.sub), terms.roles.inverse(clause.super)});
    can_clash = true;
  }
  if (clause.is_about_roles()) return;
  if (const std::span<const Concept> pair = terms.operands(clause.body);
      terms.kind(clause.body) == Kind::Or && pair.size() == 2) {
    const auto has_kinds = [&](Kind one, Kind other) {
      return (terms.kind(pair[0]) == one && terms.kind(pair[1]) == other) ||
             (terms.kind(pair[0]) == other && terms.kind(pair[1]) == one);
    };
    if (has_kinds(Kind::NotName, Kind::Name) || has_kinds(Kind::NotNominal, Kind::Nominal)) return;
  }
  const std::optional<HornClause> horn = as_horn(terms, clause.body);
  is_horn = is_horn && horn;
  can_clash = can_clash || !horn || horn->head == Concept::Bottom;
  if (horn && terms.kind(horn->condition) == Kind::Nominal && terms.kind(horn->head) == Kind::Some &&
      terms.kind(terms.filler(horn->head)) == Kind::Nominal) {
    return asserted[terms.role(horn->head)].push_back({horn->condition, terms.filler(horn->head)});
  }
  note_any(terms, clause.body, horn.has_value());
  if (!horn) return;
  for_each_subterm(terms, horn->condition, [&](Concept part) {
    if (terms.kind(part) == Kind::Some) in_conditions[terms.role(part)].push_back({id, part, horn->condition});
  });
  for_each_subterm(terms, horn->head, [&](Concept part) {
    if (terms.kind(part) == Kind::Some) grown.insert(terms.role(part));
  });
  for (const Concept part : terms.conjuncts(horn->head)) {
    if (terms.kind(part) == Kind::Some) in_heads[terms.role(part)].push_back({id, part, horn->condition});
  }
}

}  // namespace elide
