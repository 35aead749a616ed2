#include "calculus/simplify/subsumption.hpp"

#include <algorithm>
#include <unordered_set>

#include "calculus/logic/expressions.hpp"
#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "calculus/simplify/pruning.hpp"
#include "calculus/simplify/screening.hpp"

namespace elide {
namespace {

/// Writing a clause as an axiom adds a few levels.
constexpr unsigned deepest_clause = max_nesting - 10;

void sort_by_size(const Workspace& workspace, std::vector<ClauseId>& ids) {
  std::ranges::stable_sort(ids, {},
                           [&](ClauseId id) { return size(workspace.terms, workspace.derivation.clause(id)); });
}

/// The lines of the clausal form of a line: the line itself if it is in that form.
void split(Workspace& workspace, ClauseId id, std::vector<ClauseId>& out) {
  const Clause clause = workspace.derivation.clause(id);
  const std::vector<Concept> parts = clausal_form(workspace.terms, clause.body);
  if (clause.is_about_roles() || clause.is_tautology() || (parts.size() == 1 && parts.front() == clause.body)) {
    out.push_back(id);
  } else if (parts.empty()) {
    out.push_back(workspace.derivation.add({}, Rule::Tautology, id));
  } else {
    for (const Concept part : parts) out.push_back(workspace.derivation.add({part}, Rule::Clausify, id));
  }
}

/// The role clauses, and the other clauses that the terms of a clause can set off, nearest first.
std::vector<Clause> clauses_near(Workspace& workspace, ClauseId centre) {
  Terms& terms = workspace.terms;
  std::vector<Clause> found{workspace.derivation.clause(centre)};
  std::unordered_set<ClauseId> taken{centre};
  std::unordered_set<Concept> seen;
  const auto follow = [&](Concept trigger) {
    if (!seen.insert(trigger).second) return;
    for (const Tier tier : all_tiers) {
      for (const ClauseSet::Entry entry : workspace.clauses.triggered_by(trigger, tier)) {
        if (found.size() < workspace.tuning.redundancy_clauses && taken.insert(entry.id).second) {
          found.push_back(workspace.derivation.clause(entry.id));
        }
      }
    }
  };
  follow(Concept::Top);
  for (std::size_t next = 0; next < found.size(); ++next) {
    for_each_subterm(terms, next == 0 ? negate(found[0].body) : found[next].body, [&](Concept part) {
      if (terms.is_atom(part) && !is_negation(terms.kind(part))) follow(part);
      if (terms.kind(part) != Kind::Some && terms.kind(part) != Kind::AtLeast) return;
      for (const Role role : {terms.role(part), terms.roles.inverse(terms.role(part))}) {
        std::ranges::for_each(workspace.hierarchy->implied_existentials(role), follow);
      }
    });
  }
  found.erase(found.begin());
  for (const ClauseSet::Entry entry : workspace.clauses.role_clauses()) {
    found.push_back(workspace.derivation.clause(entry.id));
  }
  return found;
}

bool are_small_enough(const Workspace& workspace, std::span<const ClauseId> ids) {
  return std::ranges::all_of(ids, [&](ClauseId id) {
    const Clause clause = workspace.derivation.clause(id);
    return clause.is_tautology() || size(workspace.terms, clause) <= workspace.largest_axiom;
  });
}

class Inserter {
 public:
  Inserter(Workspace& workspace, std::vector<ClauseId>& ends)
      : workspace_(workspace), pruner_(workspace), ends_(ends) {}

  void insert(ClauseId id) {
    const Clause clause = workspace_.derivation.clause(id);
    workspace_.meter.spend(size(workspace_.terms, clause));
    if (clause.is_tautology()) {
      ends_.push_back(id);
    } else if (is_subsumed(clause)) {
      ends_.push_back(workspace_.derivation.add({}, Rule::Subsumption, id));
    } else if (const Concept pruned = prune(clause.body); pruned != clause.body) {
      std::vector<ClauseId> parts;
      split(workspace_, workspace_.derivation.add({pruned}, Rule::Simplification, id), parts);
      for (const ClauseId part : parts) insert(part);
    } else if (workspace_.language.admits(workspace_.terms, clause)) {
      workspace_.clauses.add(id);
      ends_.push_back(id);
    } else {
      reject(id);
    }
  }

  ClauseId stray = none<ClauseId>;  ///< A clause that the language does not admit.

 private:
  bool is_subsumed(const Clause& clause) {
    return workspace_.clauses.find(clause) != none<ClauseId> ||
           (workspace_.rules.allows(Rule::Subsumption) && workspace_.entails(clause));
  }

  /// A clause outside EL may yet be redundant by the tableau, which also looks back along an edge.
  void reject(ClauseId id) {
    if (workspace_.is_in_el() && workspace_.rules.allows(Rule::Subsumption) &&
        workspace_.tableau.entails(workspace_.derivation.clause(id), SearchMode::Quick)) {
      ends_.push_back(workspace_.derivation.add({}, Rule::Subsumption, id));
    } else {
      stray = id;
    }
  }

  Concept prune(Concept body) {
    return workspace_.rules.allows(Rule::Simplification)
               ? pruner_.prune_clause(body, workspace_.rules.allows(Rule::Subsumption))
               : body;
  }

  Workspace& workspace_;
  Pruner pruner_;
  std::vector<ClauseId>& ends_;
};

}  // namespace

Obstacle outside_language(Workspace& workspace, ClauseId id) {
  const Language& given = workspace.language;
  Language needed = given;
  needed.extend(workspace.terms, workspace.derivation.clause(id));
  // C ⊑ ∀r.D is outside EL, but ∃r⁻.C ⊑ D is in ELI.
  if (const std::optional<HornClause> horn = as_horn(workspace.terms, workspace.derivation.body(id));
      horn && !given.booleans) {
    needed.extend(workspace.terms, {horn->body(workspace.terms)});
  }
  const Reason reason = needed.role_conjunctions != given.role_conjunctions     ? Reason::NeedsRoleConjunction
                        : needed.universal_role != given.universal_role         ? Reason::NeedsUniversalRole
                        : needed.anonymous_nominals != given.anonymous_nominals ? Reason::NeedsAnonymousNominal
                        : needed.nominals != given.nominals                     ? Reason::NeedsNominals
                        : needed.inverses != given.inverses                     ? Reason::NeedsInverses
                                                                                : Reason::NeedsBooleans;
  return {.cause = Cause::OutsideLogic, .clauses = {id}, .reason = reason};
}

std::optional<Obstacle> conclude(Workspace& workspace, Step step, std::vector<ClauseId> conclusions,
                                 const Trial& trial) {
  const auto too_deep = [&](ClauseId id) {
    return workspace.terms.depth(workspace.derivation.body(id)) > deepest_clause;
  };
  if (std::ranges::any_of(conclusions, too_deep)) return Obstacle{Cause::TooDeep};

  for (const ClauseId id : std::exchange(conclusions, {})) {
    const Size size = workspace.terms.size(workspace.derivation.body(id));
    if (size > largest_clause) return Obstacle::too_large({size});
    const std::size_t before = conclusions.size();
    split(workspace, id, conclusions);
    workspace.meter.spend(10 * static_cast<std::int64_t>(conclusions.size() - before));
  }
  sort_by_size(workspace, conclusions);  // Small clauses subsume large ones, so they go in first.
  if (trial) {
    const Transaction undone(workspace);
    for (const ClauseId id : conclusions) {
      if (!workspace.derivation.clause(id).is_tautology()) workspace.clauses.add(id);
    }
    if (std::optional<Obstacle> obstacle = trial()) return obstacle;
  }
  Inserter inserter(workspace, step.ends);
  // A clause outside the language comes last, when all that might subsume it is there.
  std::stable_partition(conclusions.begin(), conclusions.end(), [&](ClauseId id) {
    return workspace.language.admits(workspace.terms, workspace.derivation.clause(id));
  });
  for (const ClauseId id : conclusions) {
    inserter.insert(id);
    if (inserter.stray != none<ClauseId>) return outside_language(workspace, inserter.stray);
  }
  // The links that an approximation promises are put back whatever the bound is.
  if (step.rule != Rule::LinkRestoration && !are_small_enough(workspace, step.ends)) {
    // No later round has room for it.
    return Obstacle::overflow({.base = 1, .doublings = 64}, Reason::LargeAxiom);
  }
  workspace.record(std::move(step));
  return std::nullopt;
}

bool remove_by_reasoning(Workspace& workspace, ClauseId candidate) {
  if (!workspace.rules.allows(Rule::Subsumption) || !workspace.clauses.contains(candidate)) return false;
  const std::unique_ptr<ClauseReasoner> reasoner = workspace.reasoner_for(clauses_near(workspace, candidate));
  reasoner->budget = workspace.tuning.redundancy_work;
  if (reasoner->implies(negate(workspace.derivation.body(candidate)), Concept::Bottom) != Answer::Yes) return false;
  const Checkpoint start = workspace.checkpoint();
  workspace.clauses.remove(candidate);
  workspace.record({.rule = Rule::Subsumption,
                    .names = {},
                    .ends = {workspace.derivation.add({}, Rule::Subsumption, candidate)},
                    .start = start});
  return true;
}

bool remove_subsumed(Workspace& workspace, std::vector<ClauseId> candidates, SearchMode mode) {
  if (!workspace.rules.allows(Rule::Subsumption)) return false;
  Transaction transaction(workspace);
  Step step{.rule = Rule::Subsumption, .names = {}, .start = transaction.start()};
  if (candidates.size() >= workspace.tuning.parallel_subsumption) {
    candidates = suspects_among(workspace, candidates, mode);
  }
  sort_by_size(workspace, candidates);
  std::ranges::reverse(candidates);
  for (const ClauseId id : candidates) {
    if (!workspace.clauses.contains(id)) continue;
    const Clause clause = workspace.derivation.clause(id);
    if (!clause.is_about_roles() && !workspace.entails(clause, mode, id)) continue;
    Transaction removal(workspace);
    workspace.clauses.remove(id);
    if (clause.is_about_roles() && !workspace.entails(clause, mode)) continue;
    removal.commit();
    step.ends.push_back(workspace.derivation.add({}, Rule::Subsumption, id));
  }
  if (step.ends.empty()) return false;
  workspace.record(std::move(step));
  transaction.commit();
  return true;
}

}  // namespace elide
