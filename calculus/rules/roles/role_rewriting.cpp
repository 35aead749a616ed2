#include "calculus/rules/roles/role_rewriting.hpp"

#include "calculus/rules/roles/definers.hpp"
#include "calculus/rules/semantic/clausify.hpp"
#include "calculus/rules/semantic/surfacing.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

class RoleReducer {
 public:
  RoleReducer(Workspace& workspace, Symbol name)
      : workspace_(workspace), terms_(workspace.terms), definers_(workspace), form_{name} {}

  RoleForm run(std::span<const ClauseId> premises) {
    pending_.assign(premises.rbegin(), premises.rend());
    while (!pending_.empty()) {
      const ClauseId id = pending_.back();
      pending_.pop_back();
      const Clause clause = workspace_.derivation.clause(id);
      workspace_.meter.spend(size(terms_, clause));
      if (!occurs(terms_, clause, negatively(form_.name))) {
        (occurs(terms_, clause, positively(form_.name)) ? form_.targets : form_.free).push_back(id);
      } else if (clause.is_about_roles()) {
        sort_role_clause(id, clause);
      } else if (any_subterm(terms_, clause.body, [&](Concept term) { return has_no_rule(term); }) ||
                 (!take_bound(id, clause.body) && !rewrite(id, clause.body))) {
        form_.unreduced.push_back(id);
      }
    }
    if (symmetric_) mirror_bounds();
    form_.definers = definers_.symbols();
    return std::move(form_);
  }

 private:
  [[nodiscard]] bool is_on_role(Concept term, Kind kind) const {
    return terms_.kind(term) == kind && terms_.roles.mentions(terms_.role(term), form_.name);
  }
  [[nodiscard]] bool has_no_rule(Concept term) const {
    return is_on_role(term, Kind::AllBut) || is_on_role(term, Kind::NotSelf);
  }

  void sort_role_clause(ClauseId id, const Clause& clause) {
    if (clause.form == ClauseForm::Disjoint) return form_.unreduced.push_back(id);
    if (terms_.roles.kind(clause.sub) == RoleKind::Chain) return form_.chains.push_back(id);
    form_.bounds.push_back(id);
    if (terms_.roles.mentions(clause.super, form_.name)) {
      symmetric_ = true;
    } else {
      form_.supers.push_back(terms_.roles.oriented_like(clause.sub, clause.super));
    }
  }

  bool take_bound(ClauseId id, Concept body) {
    const std::vector<Concept> found = holders(terms_, body, negatively(form_.name));
    const Concept universal = found.front();
    if (found.size() != 1 || !is_on_role(universal, Kind::All)) return false;
    EdgeCondition condition{terms_.without(body, universal), terms_.filler(universal)};
    if (mentions(terms_, condition.source, form_.name) || mentions(terms_, condition.target, form_.name)) return false;
    if (terms_.roles.kind(terms_.role(universal)) == RoleKind::Inverse) {
      condition = condition.reversed();
      id = workspace_.derivation.add({surface_once(terms_, body, universal)}, Rule::Rewriting, id);
    }
    form_.conditions.push_back(condition);
    form_.bounds.push_back(id);
    return true;
  }

  bool rewrite(ClauseId id, Concept body) {
    const Pivot pivot = negatively(form_.name);
    const std::vector<Concept> found = holders(terms_, body, pivot);
    const bool alone = found.size() == 1 && !mentions(terms_, terms_.without(body, found.front()), form_.name);
    const std::vector<Concept> parts = alone ? clausify(terms_, body, pivot) : std::vector<Concept>{};
    if (!parts.empty()) {
      for (const Concept part : parts) derive_clauses(workspace_, part, Rule::Clausify, id, pending_);
      return true;
    }
    const bool may_surface = alone && workspace_.rules.allows(Rule::Surfacing);
    if (const auto lifted = may_surface ? surface(terms_, body, pivot) : std::nullopt) {
      derive_clauses(workspace_, *lifted, Rule::Surfacing, id, pending_);
      return true;
    }
    if (!workspace_.rules.allows(Rule::Definer)) return false;
    derive_clauses(workspace_, with_definers(id, body, found), Rule::Definer, id, pending_);
    return true;
  }

  /// Keeps one ∀r at the top if it can, and names whatever else holds r.
  Concept with_definers(ClauseId id, Concept body, const std::vector<Concept>& found) {
    const auto kept = std::ranges::find_if(found, [&](Concept term) { return is_on_role(term, Kind::All); });
    if (kept == found.end()) return name_universals(id, body);
    const auto name_if_needed = [&](Concept term) {
      return mentions(terms_, term, form_.name) ? definers_.name_for(term, id, pending_) : term;
    };
    std::vector<Concept> disjuncts = terms_.disjuncts(body);
    for (Concept& disjunct : disjuncts) {
      disjunct = disjunct == *kept ? terms_.map(disjunct, name_if_needed) : name_if_needed(disjunct);
    }
    return terms_.disjunction(disjuncts);
  }

  Concept name_universals(ClauseId id, Concept term) {
    if (!occurs(terms_, term, negatively(form_.name))) return term;
    if (is_on_role(term, Kind::All)) return definers_.name_for(term, id, pending_);
    return terms_.map(term, [&](Concept operand) { return name_universals(id, operand); });
  }

  void mirror_bounds() {
    for (const Role super : std::vector(form_.supers)) form_.supers.push_back(terms_.roles.inverse(super));
    for (const EdgeCondition condition : std::vector(form_.conditions)) {
      form_.conditions.push_back(condition.reversed());
    }
  }

  Workspace& workspace_;
  Terms& terms_;
  Definers definers_;
  RoleForm form_;
  std::vector<ClauseId> pending_;
  bool symmetric_ = false;
};

}  // namespace

RoleForm reduce_role(Workspace& workspace, std::span<const ClauseId> premises, Symbol name) {
  return RoleReducer(workspace, name).run(premises);
}

}  // namespace elide
