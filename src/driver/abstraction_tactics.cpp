/// Removing a role by naming what its restrictions say, and then removing those names.
#include <algorithm>

#include "calculus/rules/deductive/role_abstraction.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

/// Gives a workspace another language for a while.
class LanguageScope {
 public:
  explicit LanguageScope(Workspace& workspace) : workspace_(workspace) {}
  LanguageScope(const LanguageScope&) = delete;
  LanguageScope& operator=(const LanguageScope&) = delete;
  ~LanguageScope() { workspace_.language = outer; }

 private:
  Workspace& workspace_;

 public:
  const Language outer = workspace_.language;
};

/// The lemmas may be outside the language while they have definers. Throws `Abandon`, and then leaves no mark.
bool abstract(Attempt& attempt, DeductionLimits rule_limits) {
  Workspace& workspace = attempt.workspace;
  Transaction transaction(workspace);
  const Size size_before = workspace.clauses.size();
  Abstraction found = abstract_role(DeductiveStep(workspace, attempt.premises, attempt.name, rule_limits));
  {
    const LanguageScope scope(workspace);
    workspace.language = {};
    const Step step{.rule = found.rule, .names = {attempt.name}, .definers = found.definers.size()};
    if (!attempt.replace(attempt.premises, step, std::move(found.conclusions))) return false;
    workspace.language = scope.outer;
    if (found.has_universal_role) workspace.language.nominals = workspace.language.universal_role = true;
    if (!eliminate_definers(attempt, std::move(found.definers), size_before)) return false;
  }
  for (const ClauseSet::Change change : workspace.clauses.changes_since(transaction.start().mark)) {
    if (workspace.clauses.contains(change.id) &&
        !workspace.language.admits(workspace.terms, workspace.derivation.clause(change.id))) {
      throw Abandon(outside_language(workspace, change.id));
    }
  }
  transaction.commit();
  return true;
}

bool is_seen_by_other_roles(const Attempt& attempt) {
  const Workspace& workspace = attempt.workspace;
  return std::ranges::any_of(attempt.premises, [&](ClauseId id) {
    const Clause clause = workspace.derivation.clause(id);
    return clause.form == ClauseForm::Inclusion && !workspace.terms.roles.mentions(clause.super, attempt.name);
  });
}

bool try_abstracting(Attempt& attempt) {
  return try_deductive_rule(attempt, 1, [&](Size room) { return abstract(attempt, {.room = room}); });
}

}  // namespace

bool try_role_abstraction(Attempt& attempt) {
  return !attempt.can_wait() && !is_seen_by_other_roles(attempt) && try_abstracting(attempt);
}

bool try_role_paths(Attempt& attempt) {
  return !attempt.can_wait() && is_seen_by_other_roles(attempt) && try_abstracting(attempt);
}

}  // namespace elide
