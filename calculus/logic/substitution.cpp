#include "calculus/logic/substitution.hpp"

namespace elide {

Substitution Substitution::of_class(Terms& terms, Pivot pivot, Concept value) {
  const Concept literal = terms.literal(pivot);
  return {terms, pivot.name, [=](Concept original, Concept) { return original == literal ? value : negate(value); }};
}

Substitution Substitution::of_role(Terms& terms, Symbol name, Role value) {
  return {terms, name, [&terms, name, value](Concept original, Concept filler) {
            const Role role = terms.roles.replace(terms.role(original), name, value);
            if (terms.has_filler(original)) return terms.like(original, role, filler);
            return terms.kind(original) == Kind::Self ? terms.self(role) : negate(terms.self(role));
          }};
}

Concept Substitution::operator()(Concept term) {
  if (!terms_.may_hold(term, positively(name_)) && !terms_.may_hold(term, negatively(name_))) return term;
  const Kind kind = terms_.kind(term);
  if (kind == Kind::Name || kind == Kind::NotName) {
    return terms_.symbol(term) == name_ ? rewrite_(term, Concept::Top) : term;
  }
  if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
  const bool at_head = terms_.is_on_role(term, name_);
  const Concept result = at_head ? rewrite_(term, terms_.has_filler(term) ? (*this)(terms_.filler(term)) : Concept::Top)
                                 : terms_.map(term, *this);
  memo_.emplace(term, result);
  return result;
}

Clause replace_role(Terms& terms, const Clause& clause, Symbol name, Role value) {
  if (!clause.is_about_roles()) return {Substitution::of_role(terms, name, value)(clause.body)};
  const Role sub = terms.roles.replace(clause.sub, name, value);
  const Role super = terms.roles.replace(clause.super, name, value);
  return clause.form == ClauseForm::Inclusion ? Clause::inclusion(terms, sub, super)
                                              : Clause::disjoint(terms, sub, super);
}

}  // namespace elide
