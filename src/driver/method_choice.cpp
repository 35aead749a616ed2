#include "src/driver/method_choice.hpp"

#include <algorithm>

#include "calculus/simplify/clausal_form.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

/// Do the ELI rules suit the job? They do if all is Horn that the classes and roles of the touched clauses lead to,
/// and nothing else restricts those roles.
bool is_job_in_eli(Workspace& workspace, const Clausification& input) {
  Terms& terms = workspace.terms;
  const FeatureIndex& features = workspace.features();
  if (features.is_horn()) return true;
  const auto is_restricted = [&](Role role) {
    const auto applies = [&](const auto& entry) { return workspace.hierarchy->takes_part(role, entry.first); };
    return std::ranges::any_of(features.uses(Feature::Universal), applies) ||
           std::ranges::any_of(features.uses(Feature::AtMost), applies);
  };
  std::vector<ClauseId> reached;
  IdSet<ClauseId> taken;
  IdSet<Concept> seen;
  for (std::size_t id = index(input.first_touched); id < input.origin.size(); ++id) {
    reached.push_back(static_cast<ClauseId>(id));
  }
  const auto follow = [&](Concept trigger) {
    if (!seen.insert(trigger)) return;
    for (const Tier tier : all_tiers) {
      for (const ClauseSet::Entry entry : workspace.clauses.triggered_by(trigger, tier)) {
        if (input.is_background(entry.id) && taken.insert(entry.id)) reached.push_back(entry.id);
      }
    }
  };
  follow(Concept::Top);
  bool meets_a_restriction = false;
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const Clause clause = workspace.derivation.clause(reached[next]);
    const std::optional<HornClause> horn = as_horn(terms, clause.body);
    if (!horn) return false;
    for_each_subterm(terms, horn->head, [&](Concept part) {
      if (terms.is_atom(part)) return follow(part);
      if (!terms.has_role(part) || seen.contains(terms.some(terms.role(part), Concept::Top))) return;
      for (const Role role : {terms.role(part), terms.roles.inverse(terms.role(part))}) {
        meets_a_restriction = meets_a_restriction || is_restricted(role);
        std::ranges::for_each(workspace.hierarchy->implied_existentials(role), follow);
      }
    });
    if (meets_a_restriction) return false;
  }
  return true;
}

}  // namespace

MethodChoice choose_method(Workspace& workspace, const Clausification& input, const ForgetOptions& options) {
  if (options.method == MethodId::Semantic && !workspace.terms.has_anonymous()) {
    return {MethodId::Semantic, semantic_method()};
  }

  Language whole = Language::smallest();
  bool touches_booleans = false;
  bool has_individuals = false;
  for (std::size_t at = input.origin.size(); at-- > 0;) {
    const auto id = static_cast<ClauseId>(at);
    const Clause clause = workspace.derivation.clause(id);
    whole.extend(workspace.terms, clause);
    if (!input.is_background(id)) touches_booleans = whole.booleans;  // The touched clauses are the last ones.
    has_individuals = has_individuals || anchor(workspace.terms, clause.body) != none<Concept>;
  }
  workspace.language.anonymous_nominals = whole.anonymous_nominals;
  if (options.method == MethodId::Semantic) return {MethodId::Semantic, semantic_method()};

  const bool is_free_choice = options.method == MethodId::Auto || options.method == MethodId::Approximate;
  const bool is_eli = is_free_choice ? options.stays_in_el || (!touches_booleans && is_job_in_eli(workspace, input))
                                     : options.method == MethodId::Eli;
  // OWL 2 EL has nominals, so in EL an assertion is enough to allow them.
  workspace.language = {.booleans = !is_eli || (touches_booleans && !options.stays_in_el),
                        .inverses = whole.inverses || options.with_inverses,
                        .nominals = whole.nominals || (is_eli && has_individuals),
                        .universal_role = whole.universal_role,
                        .role_conjunctions = false,
                        .anonymous_nominals = whole.anonymous_nominals};
  workspace.rules.switch_off(Rule::Skolemization);
  if (!workspace.language.inverses) workspace.rules.switch_off(Rule::Surfacing);
  Fallback fallback{.method = both_calculi_method(),
                    .language = workspace.language,
                    .rules = workspace.rules,
                    .input_has_nominals = whole.nominals};
  fallback.language.booleans =
      workspace.language.booleans || (is_free_choice && whole.booleans && !options.stays_in_el);
  if (!fallback.language.booleans) fallback.rules.switch_off(Rule::Surfacing);
  if (!workspace.language.booleans) workspace.rules.switch_off(Rule::Surfacing);

  MethodChoice choice{is_eli ? MethodId::Eli : MethodId::Uniform, is_eli ? eli_method() : uniform_method()};
  if (options.method == MethodId::Approximate) choice.id = MethodId::Approximate;
  // `uniform` promises the consequences in ALC, which the ELI rules do not keep.
  if (options.method != MethodId::Uniform) choice.fallback = fallback;
  return choice;
}

void name_the_logic(Workspace& workspace, const ForgetOptions& options, ForgetReport& report) {
  const auto count = [&](Rule rule) { return report.rule_counts[index(rule)]; };
  const bool has_eli_steps = count(Rule::EliClass) + count(Rule::EliRole) + count(Rule::RolePaths) +
                                 count(Rule::ElResolution) + count(Rule::PullBack) >
                             0;
  const bool has_alc_steps = count(Rule::Combination) + count(Rule::RoleCombination) + count(Rule::Resolution) +
                                 count(Rule::FreshEdges) + count(Rule::AssertedRole) >
                             0;
  if (options.method == MethodId::Auto && has_eli_steps) {
    report.method = MethodId::Eli;
  } else if (options.method == MethodId::Auto && workspace.language.booleans) {
    report.method = MethodId::Uniform;
  }
  if (has_eli_steps || (report.method == MethodId::Eli && !has_alc_steps)) {
    report.logic = "EL";
  } else {
    const auto is_about_roles = [&](ClauseSet::Change change) {
      return workspace.derivation.clause(change.id).is_about_roles();
    };
    report.logic = std::ranges::any_of(workspace.clauses.changes_since({}), is_about_roles) ? "ALCH" : "ALC";
  }
  if (workspace.language.inverses && count(Rule::RolePaths) == 0) report.logic += "I";
}

}  // namespace elide
