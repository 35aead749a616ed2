/// Combination under a role (role propagation in Koopmann and Schmidt, FroCoS 2013).
///
///      C ⊔ Qr.D₁    E ⊔ ∀s.D₂
///     ────────────────────────    r ⊑ s, Q is any quantifier, and a clause without the name has ¬D₁ ⊔ ¬D₂
///      C ⊔ E ⊔ Qr.(D₁ ⊓ D₂)
///
/// The last condition holds only where the two fillers have let the name resolve, so no other pair is ever combined.
/// More than two restrictions are combined at once, of which at most one is no universal; that is called the
/// existential. Each set of definers gets one new definer, and there are finitely many sets.
#include <algorithm>

#include "calculus/rules/deductive/resolution_rules.hpp"

namespace elide {

/// Adds the lemma that the restrictions of the definers give one restriction, for each role that they share. Its
/// filler is ⊥ if `filler` is, and for ⊤ a new definer that stands for the set.
void ResolutionRules::combine_under_role(const Literals& definers, Concept filler) {
  const Literals boxes = mapped(definers, [&](Concept definer) { return form_.boxes.at(definer).literal; });
  const Concept existential = existential_among(definers);
  for (const Role role : shared_roles(definers)) {
    if (filler == Concept::Top) filler = workspace_.definer(form_.definers + 1 + combined_.size());
    if (filler != Concept::Bottom) combined_[filler] = definers;
    const Concept model = form_.boxes.at(existential != none<Concept> ? existential : definers.front()).literal;
    add_lemma({.literals = boxes, .conclusion = terms_.like(model, role, filler)});
  }
}

/// One successor has to serve all the universals that hold, so for an existential the unions of its sets count too.
void ResolutionRules::combine_with_others(const Literals& definers) {
  const Concept existential = existential_among(definers);
  std::set<Literals>& sets = sets_of_[existential];
  std::vector<Literals> unions{definers};
  if (existential != none<Concept>) {
    std::ranges::transform(sets, std::back_inserter(unions),
                           [&](const Literals& other) { return united(definers, other); });
  }
  for (const Literals& set : unions) {
    spend(std::ssize(set));
    const bool is_impossible =
        std::ranges::any_of(impossible_, [&](const Literals& other) { return std::ranges::includes(set, other); });
    if (!is_impossible && sets.insert(set).second) combine_under_role(set, Concept::Top);
  }
}

/// The highest roles whose successors can be in all of the definers.
std::vector<Role> ResolutionRules::shared_roles(const Literals& definers) {
  RoleBox& box = *workspace_.hierarchy;
  const Concept existential = existential_among(definers);
  const auto is_shared = [&](Role role) {
    return std::ranges::all_of(definers, [&](Concept definer) {
      return definer == existential ||
             (form_.boxes.at(definer).is_universal && box.includes(form_.boxes.at(definer).role, role));
    });
  };
  std::vector<Role> open{form_.boxes.at(existential != none<Concept> ? existential : definers.front()).role};
  std::vector<Role> found;
  for (std::size_t next = 0; next < open.size(); ++next) {
    if (is_shared(open[next])) {
      found.push_back(open[next]);
    } else if (existential == none<Concept>) {
      add_new(open, box.children(open[next]));
    }
  }
  return found;
}

/// Why an element might have to be in all of the definers in a way that the rule does not cover.
std::optional<Obstacle> ResolutionRules::doubt_about(const Literals& definers) {
  if (limits_.depth || definers.size() < 2) return std::nullopt;
  const auto reaches_originals = [&](Concept definer) {
    return form_.boxes.at(definer).is_universal && !form_.boxes.at(definer).is_turned;
  };
  // An element of I keeps all its predecessors, and each may bring a definer.
  if (limits_.copies == Copies::Needed && std::ranges::all_of(definers, reaches_originals)) {
    return Obstacle::no_rule(premises_, Reason::Inverses);
  }
  for (const Concept one : definers) {
    if (const ClauseId id = clause_that_counts_parents(one); id != none<ClauseId>) {
      return Obstacle::no_rule(premises_, Reason::Counting, {id});
    }
    for (const Concept other : definers) {
      const ClauseId id =
          one == other ? none<ClauseId> : clause_that_merges(form_.boxes.at(one), form_.boxes.at(other));
      if (id != none<ClauseId>) return Obstacle::no_rule(premises_, Reason::Counting, {id});
    }
  }
  return std::nullopt;
}

/// A clause whose ≤n may leave an existential no successor but the parent, which any other definer may reach; or none.
ClauseId ResolutionRules::clause_that_counts_parents(Concept definer) {
  const DefinerForm::Box& box = form_.boxes.at(definer);
  return box.is_universal || !workspace_.language.inverses ? none<ClauseId>
                                                           : interaction_.merging().clause_that_counts(box.role);
}

/// A clause whose ≤n may give the two restrictions one successor, though neither role says so; or none.
ClauseId ResolutionRules::clause_that_merges(const DefinerForm::Box& one, const DefinerForm::Box& other) {
  RoleBox& box = *workspace_.hierarchy;
  Merging& merging = interaction_.merging();
  if (!other.is_universal) {
    const bool may_merge = !one.is_universal && has(merging.group(one.role), other.role);
    return may_merge ? merging.clause_that_counts(one.role) : none<ClauseId>;
  }
  if (box.includes(other.role, one.role) || (one.is_universal && box.includes(one.role, other.role))) {
    return none<ClauseId>;
  }
  for (const Role edge : one.is_universal ? box.below(one.role) : std::vector{one.role}) {
    workspace_.meter.spend(1);
    const auto is_covered = [&](Role member) { return box.includes(other.role, member); };
    if (is_covered(edge) || std::ranges::none_of(merging.group(edge), is_covered)) continue;
    return merging.clause_that_counts(merging.is_counted(edge) ? edge : terms_.roles.inverse(edge));
  }
  return none<ClauseId>;
}

/// The bound of the definer of a set: what the clauses about that set say. An existential has one successor, so its
/// set also gets the clauses about each subset that has the existential.
void ResolutionRules::define(Concept definer, const Literals& members) {
  const Concept existential = existential_among(members);
  const std::vector<Role> roles = shared_roles(members);
  Deduction::Definition definition{roles.size() == 1 ? roles.front() : Role::Universal, Concept::Top};
  // What a transitive role passes on is implied by the universal itself.
  const bool passes_on =
      existential == none<Concept> && roles.size() == 1 && workspace_.hierarchy->is_transitive(roles.front());
  Literals parts;
  const auto add_clauses = [&](const std::vector<std::size_t>& clauses) {
    for (const std::size_t clause : clauses) {
      if (passes_on && has(clauses_[clause].literals, terms_.all(roles.front(), definer))) continue;
      parts.push_back(terms_.disjunction(without_definers(clauses_[clause].literals)));
      std::ranges::copy(clauses_[clause].premises, std::back_inserter(definition.premises));
    }
  };
  if (members.size() > 1 && existential != none<Concept>) {
    for (const auto& [definers, clauses] : kept_) {
      workspace_.meter.spend(5);
      if (has(definers, existential) && std::ranges::includes(members, definers)) add_clauses(clauses);
    }
  } else if (const auto own = kept_.find(members); own != kept_.end()) {
    workspace_.meter.spend(5);
    add_clauses(own->second);
  }
  definition.bound = terms_.conjunction(parts);
  sort_unique(definition.premises);
  result_.definitions[definer] = std::move(definition);
}

bool ResolutionRules::is_box(Concept literal) const {
  const auto found = terms_.has_filler(literal) ? form_.boxes.find(terms_.filler(literal)) : form_.boxes.end();
  return found != form_.boxes.end() && found->second.literal == literal;
}

/// The definers that a clause is about, sorted.
Literals ResolutionRules::definers_of(const Literals& literals) const {
  Literals found;
  for (const Concept literal : literals) {
    if (terms_.kind(literal) == Kind::NotName && form_.boxes.contains(negate(literal))) {
      found.push_back(negate(literal));
    }
  }
  return found;
}

Literals ResolutionRules::without_definers(Literals literals) const {
  std::erase_if(literals, [&](Concept literal) { return form_.boxes.contains(negate(literal)); });
  return literals;
}

Concept ResolutionRules::existential_among(const Literals& definers) const {
  const auto found =
      std::ranges::find_if(definers, [&](Concept definer) { return !form_.boxes.at(definer).is_universal; });
  return found == definers.end() ? none<Concept> : *found;
}

}  // namespace elide
