#include "calculus/simplify/clausal_form.hpp"

#include <algorithm>

namespace elide {
namespace {

/// How much of a clause may be repeated for each conjunct: three atoms, or one restriction such as ∃r.A.
constexpr Size largest_copy = 3;

/// The term, given that the sorted `falsehoods` are false of the same element.
Concept given_false(Terms& terms, Concept term, std::span<const Concept> falsehoods) {
  if (std::ranges::binary_search(falsehoods, term)) return Concept::Bottom;
  if (std::ranges::binary_search(falsehoods, negate(term))) return Concept::Top;
  if (!terms.is_junction(term)) return term;
  return terms.map(term, [&](Concept operand) { return given_false(terms, operand, falsehoods); });
}

void collect(Terms& terms, Concept body, std::vector<Concept>& out);

/// {a} ⊑ G is G for a global G, and {a} ⊑ ∃r.({b} ⊓ C) is r(a, b) and C(b).
bool collect_assertion(Terms& terms, Concept body, std::vector<Concept>& out) {
  const Concept subject = anchor(terms, body);
  if (subject == none<Concept>) return false;
  const Concept claim = terms.without(body, subject);
  if (terms.is_global(claim)) {
    collect(terms, claim, out);
    return true;
  }
  if (terms.kind(claim) != Kind::Some) return false;
  const Concept object = terms.nominal_in(terms.filler(claim));
  if (object == none<Concept> || object == terms.filler(claim)) return false;
  out.push_back(terms.either(subject, terms.some(terms.role(claim), object)));
  collect(terms, terms.either(negate(object), terms.filler(claim)), out);
  return true;
}

void collect_disjunction(Terms& terms, Concept body, std::vector<Concept>& out) {
  if (std::ranges::none_of(terms.operands(body), [&](Concept part) { return terms.kind(part) == Kind::And; })) {
    if (!collect_assertion(terms, body, out)) out.push_back(body);
    return;
  }
  std::vector<Concept> plain;
  std::vector<Concept> conjunctions;
  Size copied = 0;
  for (const Concept disjunct : terms.operands(body)) {
    const bool is_and = terms.kind(disjunct) == Kind::And;
    (is_and ? conjunctions : plain).push_back(disjunct);
    if (!is_and) copied += terms.size(disjunct);
  }
  const Concept reduced = terms.map(body, [&](Concept disjunct) {
    return terms.kind(disjunct) == Kind::And ? given_false(terms, disjunct, plain) : disjunct;
  });
  if (reduced != body) {
    collect(terms, reduced, out);
  } else if (conjunctions.size() == 1 && copied <= largest_copy) {
    const Concept rest = terms.disjunction(plain);
    for (const Concept conjunct : terms.operands(conjunctions.front())) {
      collect(terms, terms.either(rest, conjunct), out);
    }
  } else if (!collect_assertion(terms, body, out)) {
    out.push_back(body);
  }
}

void collect(Terms& terms, Concept body, std::vector<Concept>& out) {
  const Kind kind = terms.kind(body);
  const bool over_everything = terms.role(body) == Role::Universal;
  if (kind == Kind::And) {
    for (const Concept conjunct : terms.operands(body)) collect(terms, conjunct, out);
  } else if (kind == Kind::Or) {
    collect_disjunction(terms, body, out);
  } else if (kind == Kind::All && over_everything) {
    collect(terms, terms.filler(body), out);
  } else if (kind == Kind::Some && over_everything && terms.nominal_in(terms.filler(body)) != none<Concept>) {
    collect(terms, terms.either(negate(terms.nominal_in(terms.filler(body))), terms.filler(body)), out);
  } else if (kind == Kind::NotNominal) {
    out.push_back(Concept::Bottom);
  } else if (kind != Kind::Top) {
    out.push_back(body);
  }
}

}  // namespace

std::vector<Concept> clausal_form(Terms& terms, Concept body) {
  std::vector<Concept> clauses;
  collect(terms, body, clauses);
  return clauses;
}

void derive_clauses(Workspace& workspace, Concept body, Rule rule, ClauseId parent, std::vector<ClauseId>& out) {
  workspace.meter.spend(workspace.terms.size(body));
  for (const Concept clause : clausal_form(workspace.terms, body)) {
    out.push_back(workspace.derivation.add({clause}, rule, parent));
  }
}

Concept anchor(const Terms& terms, Concept body) {
  if (terms.kind(body) == Kind::Or) {
    for (const Concept disjunct : terms.operands(body)) {
      if (terms.kind(disjunct) == Kind::NotNominal) return disjunct;
    }
  }
  return none<Concept>;
}

}  // namespace elide
