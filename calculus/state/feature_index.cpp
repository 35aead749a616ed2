#include "calculus/state/feature_index.hpp"

#include <algorithm>

namespace elide {
namespace {

bool is_pair_of(const Terms& terms, Concept body, Kind one, Kind other) {
  const std::span<const Concept> pair = terms.operands(body);
  return terms.kind(body) == Kind::Or && pair.size() == 2 &&
         ((terms.kind(pair[0]) == one && terms.kind(pair[1]) == other) ||
          (terms.kind(pair[0]) == other && terms.kind(pair[1]) == one));
}

}  // namespace

void FeatureIndex::update(Terms& terms, const Derivation& derivation, const ClauseSet& clauses) {
  for (; read_ < clauses.ever_held().size(); ++read_) {
    const ClauseId id = clauses.ever_held()[read_];
    if (const Clause clause = derivation.clause(id); clause.is_about_roles()) {
      add_role_clause(terms, id, clause);
    } else {
      add_clause(terms, id, clause.body);
    }
  }
}

void FeatureIndex::add_role_clause(const Terms& terms, ClauseId id, const Clause& clause) {
  const std::span<const Role> links = terms.roles.parts(clause.sub);
  if (has(links, Role::Universal)) add(Feature::AboveUniversal, Role::Empty, {id});
  if (clause.form == ClauseForm::Disjoint) {
    can_clash_ = true;
  } else if (links.size() > 1 && !std::ranges::equal(links, std::array{clause.super, clause.super})) {
    add(Feature::Chain, clause.super, {id});
  }
}

void FeatureIndex::add_clause(Terms& terms, ClauseId id, Concept body) {
  if (is_pair_of(terms, body, Kind::NotName, Kind::Name)) return;
  if (is_pair_of(terms, body, Kind::NotNominal, Kind::Nominal)) return add(Feature::Equality, Role::Empty, {id});
  if (const std::optional<HornClause> horn = as_horn(terms, body)) return add_horn_clause(terms, id, *horn);
  is_horn_ = has_least_models_ = false;
  can_clash_ = true;
  std::vector<Concept> conditions;
  for (const Concept disjunct : terms.disjuncts(body)) {
    if (is_existential(terms, negate(disjunct), true)) conditions.push_back(negate(disjunct));
  }
  add_term(terms, id, body, terms.conjunction(conditions));
}

void FeatureIndex::add_horn_clause(const Terms& terms, ClauseId id, HornClause horn) {
  can_clash_ = can_clash_ || horn.head == Concept::Bottom;
  if (horn.is_asserted_edge(terms)) {
    return add(Feature::AssertedEdge, terms.role(horn.head), {id, terms.filler(horn.head), horn.condition});
  }
  add_conditions(terms, id, horn.condition, horn.condition);
  for (const Concept part : terms.conjuncts(horn.head)) {
    if (terms.kind(part) == Kind::Some) add(Feature::HornSuccessor, terms.role(part), {id, part, horn.condition});
  }
  add_term(terms, id, horn.head, std::nullopt);
}

void FeatureIndex::add_conditions(const Terms& terms, ClauseId id, Concept part, Concept whole) {
  for_each_subterm(terms, part, [&](Concept inner) {
    if (terms.kind(inner) == Kind::Some) add(Feature::Condition, terms.role(inner), {id, inner, whole});
  });
}

/// The clause asks for `term` only of elements in `condition`. That is nothing for the head of a Horn clause and below
/// an existential, whose successors are found through the existential itself.
void FeatureIndex::add_term(const Terms& terms, ClauseId id, Concept term, std::optional<Concept> condition) {
  const Role role = terms.role(term);
  switch (terms.kind(term)) {
    case Kind::Top:
    case Kind::Bottom:
    case Kind::Name:
    case Kind::NotName:
    case Kind::NotNominal:
    case Kind::NotSelf:
    case Kind::And:
    case Kind::Or:
      break;
    case Kind::Data:
    case Kind::NotData:
      // The values of an element concern that element alone, but the reasoner does not compare them.
      has_least_models_ = false;
      can_clash_ = true;
      break;
    case Kind::Nominal:
      has_least_models_ = false;
      add(Feature::Nominal, Role::Empty, {id, term});
      break;
    case Kind::Self:
      add(Feature::Self, role, {id, term});
      break;
    case Kind::Some:
    case Kind::AtLeast:
      add(Feature::Successor, role, {id, term});
      if (condition) add(Feature::OtherSuccessor, role, {id, term, *condition});
      if (terms.is_has_value(term)) {
        has_least_models_ = false;
        return add(Feature::HasValue, role, {id, term});
      }
      condition.reset();
      break;
    case Kind::All:
      if (is_existential(terms, negate(term), true)) return add_conditions(terms, id, negate(term), Concept::Top);
      add(Feature::Universal, role, {id, term});
      condition = Concept::Top;
      break;
    case Kind::AllBut:
      add(Feature::AtMost, role, {id, term});
      condition = Concept::Top;
      break;
  }
  for (const Concept operand : terms.operands(term)) add_term(terms, id, operand, condition);
}

}  // namespace elide
