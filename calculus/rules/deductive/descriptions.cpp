#include "calculus/rules/deductive/descriptions.hpp"

#include <algorithm>

namespace elide {
namespace {

/// The conjunction with one of its conjuncts replaced.
Concept with_conjunct(Terms& terms, std::vector<Concept> conjuncts, Concept old, Concept replacement) {
  std::ranges::replace(conjuncts, old, replacement);
  return terms.conjunction(conjuncts);
}

class Forgetter {
 public:
  Forgetter(Workspace& workspace, std::span<const Symbol> names) : workspace_(workspace), names_(names) {}

  /// With `everything` the answer is ⊤ or ⊥, and says whether the term is satisfiable.
  Concept forget(Concept term, bool everything) {
    workspace_.meter.spend(terms_.size(term));
    const auto is_touched = [&](Concept part) { return everything || has_a_name(part); };
    if (term == Concept::Top || term == Concept::Bottom || !is_touched(term)) return term;
    const std::vector<Concept> conjuncts = terms_.conjuncts(term);
    const auto split = std::ranges::find_if(
        conjuncts, [&](Concept part) { return terms_.kind(part) == Kind::Or && is_touched(part); });
    std::vector<Concept> parts;
    if (split == conjuncts.end()) {
      for (const Concept part : conjuncts) {
        parts.push_back(is_touched(part) ? literal(part, conjuncts, everything) : part);
      }
      return terms_.conjunction(parts);
    }
    for (const Concept choice : terms_.operands(*split)) {
      parts.push_back(forget(with_conjunct(terms_, conjuncts, *split, choice), everything));
      if (parts.back() == Concept::Top) break;
    }
    return terms_.disjunction(parts);
  }

 private:
  [[nodiscard]] bool has_a_name(Concept term) const { return mentions_any(terms_, term, names_); }

  Concept literal(Concept part, std::span<const Concept> siblings, bool everything) {
    const Kind kind = terms_.kind(part);
    if (kind != Kind::Some && kind != Kind::All) return Concept::Top;
    const Role role = terms_.role(part);
    std::vector<Concept> fillers{terms_.filler(part)};
    for (const Concept other : siblings) {
      if (terms_.kind(other) == Kind::All && terms_.role(other) == role && (everything || has_a_name(other))) {
        fillers.push_back(terms_.filler(other));
      }
    }
    const bool goes = everything || names_.contains(terms_.roles.symbol(role));
    if (goes) return kind == Kind::All ? Concept::Top : forget(terms_.conjunction(fillers), true);
    return terms_.like(part, role, forget(terms_.conjunction(fillers), false));
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  IdSet<Symbol> names_;
};

Concept universal_part(Workspace& workspace, Concept term, Role role, int& cases) {
  Terms& terms = workspace.terms;
  workspace.meter.spend(terms.size(term));
  const auto reaches = [&](Concept part) {
    return terms.kind(part) == Kind::All && workspace.hierarchy->includes(terms.role(part), role);
  };
  if (reaches(term)) return terms.filler(term);
  if (!terms.is_junction(term)) return term == Concept::Bottom ? term : Concept::Top;
  const std::vector<Concept> conjuncts = terms.conjuncts(term);
  const auto split = std::ranges::find_if(
      conjuncts, [&](Concept part) { return terms.kind(part) == Kind::Or && any_subterm(terms, part, reaches); });
  if (terms.kind(term) == Kind::Or || split == conjuncts.end() ||
      (cases += static_cast<int>(terms.operands(*split).size())) > workspace.tuning.description_cases) {
    return terms.map(term, [&](Concept operand) { return universal_part(workspace, operand, role, cases); });
  }
  return terms.map(*split, [&](Concept choice) {
    return universal_part(workspace, with_conjunct(terms, conjuncts, *split, choice), role, cases);
  });
}

}  // namespace

Description forget_in_description(Workspace& workspace, Concept term, std::span<const Symbol> names) {
  const Terms& terms = workspace.terms;
  const Concept result = Forgetter(workspace, names).forget(term, false);
  const auto is_beyond = [&](Concept part) {
    const Kind kind = terms.kind(part);
    return (kind >= Kind::Nominal && kind < Kind::And) || kind >= Kind::AtLeast ||
           (terms.has_role(part) && terms.roles.kind(terms.role(part)) != RoleKind::Name);
  };
  return {.term = result, .is_complete = result == term || !any_subterm(terms, term, is_beyond)};
}

Concept universal_part(Workspace& workspace, Concept term, Role role) {
  int cases = 0;
  return universal_part(workspace, term, role, cases);
}

}  // namespace elide
