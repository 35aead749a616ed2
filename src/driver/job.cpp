#include "src/driver/job.hpp"

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/rules/approximate/weakening.hpp"
#include "calculus/rules/deductive/descriptions.hpp"
#include "calculus/simplify/shrinking.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "src/driver/approximation.hpp"
#include "src/driver/backtracking.hpp"
#include "src/driver/explanation.hpp"
#include "src/driver/fallback.hpp"
#include "src/driver/link_restoration.hpp"
#include "src/driver/origins.hpp"
#include "src/entailment/axiom_reasoner.hpp"
#include "src/frontend/el_profile.hpp"
#include "src/frontend/translator.hpp"

namespace elide {
namespace {

/// Drops derived clauses that later ones have made redundant.
void clean_up(Workspace& workspace) {
  const auto is_derived = [&](ClauseId id) { return workspace.derivation.line(id).rule != Rule::Input; };
  remove_subsumed(workspace, filtered(workspace.clauses.all(), is_derived), SearchMode::Quick);
  shrink(workspace, filtered(workspace.clauses.all(), is_derived));
}

/// False if that cannot be shown at little cost.
bool is_inconsistent(Workspace& workspace) {
  // Otherwise one element that is in no class and has no edge is a model.
  const auto is_a_nominal = [&](Concept part) { return workspace.terms.kind(part) == Kind::NotNominal; };
  const auto applies_always = [&](Tier tier) { return !workspace.clauses.triggered_by(Concept::Top, tier).empty(); };
  const bool needs_more =
      std::ranges::any_of(all_tiers, applies_always) || std::ranges::any_of(workspace.clauses.all(), [&](ClauseId id) {
        return any_subterm(workspace.terms, workspace.derivation.body(id), is_a_nominal);
      });
  if (!needs_more || !workspace.features().can_clash()) return false;
  ClauseReasoner& reasoner = workspace.input_reasoner();
  const std::int64_t usual =
      std::exchange(reasoner.budget, workspace.tuning.consistency_work +
                                         workspace.tuning.consistency_work_per_symbol * workspace.clauses.size());
  const Answer found = reasoner.is_consistent();
  reasoner.budget = usual;
  return found == Answer::No;
}

/// OWL 2 EL wants some ranges stated, though they follow from others and the simplifier has dropped them.
void state_ranges(Workspace& workspace, Expressions& expressions, std::vector<Axiom>& axioms) {
  Translator translator(expressions, workspace.terms, workspace.tuning);
  const auto follows = [&](const Clause& clause) { return workspace.entails(clause, SearchMode::Thorough); };
  IdSet<Expr> tried;
  for (std::size_t before = 0; before != axioms.size();) {
    before = axioms.size();
    for (const UnstatedRange& range : unstated_ranges(expressions, axioms)) {
      if (tried.insert(range.missing) &&
          std::ranges::all_of(translator.translate(range.missing, {}).clauses, follows)) {
        axioms.push_back({range.missing});
      }
    }
  }
}

void replace_by_falsehood(Workspace& workspace, const std::vector<Symbol>& names) {
  const Step step{.rule = Rule::Inconsistency,
                  .names = names,
                  .ends = {workspace.derivation.add({Concept::Bottom}, Rule::Inconsistency)},
                  .start = workspace.checkpoint()};
  for (const Symbol name : names) {
    for (const ClauseId id : workspace.clauses.with(name)) workspace.clauses.remove(id);
  }
  workspace.clauses.add(step.ends.front());
  workspace.record(step);
}

}  // namespace

Job::Job(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options, ForgetReport report,
         Coverage coverage)
    : ontology_(ontology),
      names_(names.begin(), names.end()),
      options_(options),
      report_(std::move(report)),
      workspace_(ontology.expressions.symbols, options.rules, options.tuning, options.should_stop),
      input_(clausify_ontology(ontology, names, workspace_, options.allows_unions(), coverage)),
      helpers_(ontology, names_, options.helper_namespace),
      renderer_(ontology.expressions, workspace_.terms, helpers_),
      statistics_(statistics_of(workspace_)),
      elimination_{workspace_,
                   {},
                   options.order != nullptr ? *options.order : *usual_order_,
                   size_limit(workspace_.clauses.size(), options),
                   scaled_budget(options, options.tuning.failure_work, options.tuning.failure_work_per_symbol,
                                 size_limit(workspace_.clauses.size(), options))} {
  workspace_.threads = options.threads;
  workspace_.log = options.log;
  workspace_.has_anonymous_model = [this](Concept term) { return anonymous_models_.has(renderer_.expression(term)); };
  workspace_.largest_axiom = options.max_axiom_size;
  workspace_.keeps_working = options.trace;
  elimination_.is_strict = options.is_strict;
  workspace_.cycle_searches = scaled_budget(options, options.tuning.cycle_search_work, 0, 0);
  workspace_.cycle_searches_held_back = workspace_.cycle_searches.left() / 2;
  workspace_.two_way_failures = scaled_budget(options, options.tuning.two_way_failure_work, 0, 0);
  workspace_.unfolding = scaled_budget(options, options.tuning.unfolding_work, options.tuning.unfolding_work_per_symbol,
                                       workspace_.clauses.size());
  const MethodChoice choice = choose_method(workspace_, input_, options_);
  elimination_.method = choice.method;
  report_.method = choice.id;
  fallback_ = choice.fallback;
}

void Job::eliminate_all() {
  const std::vector<Symbol> names = filtered(names_, [&](Symbol name) { return !is_pinned(name); });
  std::size_t gone = names.size() - elimination_.remaining(names).size();
  if (options_.on_progress) elimination_.on_progress = [&] { options_.on_progress(++gone, names_.size()); };
  try {
    workspace_.meter.check_now();
    if (options_.order != nullptr) options_.order->start(statistics_, names);
    remove_if_inconsistent();
    run_rounds(elimination_, names);
    if (options_.backtrack > 0) postpone_feedback_set(elimination_, names);
    backtrack(elimination_, names, options_.backtrack);
    if (fallback_) fall_back(elimination_, *fallback_, names);
    if (options_.may_approximate()) approximate_the_rest(names);
    clean_up(workspace_);
    if (options_.leftover == Leftover::Fixpoint && !options_.may_approximate()) {
      fixpoints_.plan(elimination_, names, options_);
    }
  } catch (const Interrupted& interrupted) {
    report_.stopped = interrupted.reason;
  }
  elimination_.on_progress = {};
  workspace_.meter.disarm();
  if (options_.may_approximate()) drop_names(workspace_, names);
}

bool Job::remove_if_inconsistent() {
  if (!is_inconsistent(workspace_)) return false;
  const std::vector<Symbol> names = filtered(names_, [&](Symbol name) { return !is_pinned(name); });
  replace_by_falsehood(workspace_, elimination_.remaining(names));
  return true;
}

void Job::approximate_the_rest(std::span<const Symbol> names) {
  approximate(elimination_, names, options_.depth);
  const auto is_approximation = [](const Step& step) { return step.rule == Rule::Approximation; };
  if (report_.given_up.empty() && std::ranges::none_of(workspace_.steps, is_approximation)) return;
  std::vector<Axiom> input = ontology_.axioms;
  input.insert(input.end(), report_.given_up.begin(), report_.given_up.end());
  Expressions& expressions = ontology_.expressions;
  report_.links_kept =
      restore_links(workspace_, expressions, logical_axioms(expressions, input), names_) && report_.dropped.empty();
}

ForgetReport Job::finish() {
  workspace_.meter.disarm();
  explain_leftovers();
  fixpoints_.bind(workspace_, ontology_, report_);
  count_rules(workspace_, report_);
  name_the_logic(workspace_, options_, report_);
  forget_in_descriptions();
  report_.inconsistent = workspace_.clauses.find({Concept::Bottom}) != none<ClauseId>;
  write_result();
  report_.work = workspace_.meter.work();
  if (options_.trace) report_.trace = trace().steps;
  return std::move(report_);
}

void Job::forget_in_descriptions() {
  Translator translator(ontology_.expressions, workspace_.terms, workspace_.tuning);
  for (Expr& description : ontology_.descriptions) {
    const std::optional<Concept> term = translator.whole_term(description);
    const Description result = term ? forget_in_description(workspace_, *term, names_)
                                    : Description{.term = Concept::Top, .is_complete = false};
    if (result.term == term) continue;
    description = renderer_.expression(result.term);
    report_.guarantee = std::max(report_.guarantee, result.is_complete ? Guarantee::Consequences : Guarantee::Sound);
  }
}

void Job::explain_leftovers() {
  for (const Symbol name : names_) {
    if (const auto pinned = input_.pinned.find(name); pinned != input_.pinned.end()) {
      LeftName& left =
          report_.left.emplace_back(LeftName{name, pinned->second.empty() ? Cause::Interrupted : Cause::NoRule});
      for (const std::size_t place : pinned->second) left.axioms.push_back(ontology_.axioms[place]);
    } else if (workspace_.clauses.holds(name)) {
      Obstacle obstacle = elimination_.obstacles.grow(name);
      // A step that was too large for an early round says nothing about the rounds that never came.
      if (report_.stopped && obstacle.cause == Cause::TooLarge && obstacle.growth.saturated() <= elimination_.room()) {
        obstacle = {};
      }
      report_.left.push_back(explain(name, obstacle, workspace_, input_, ontology_));
    }
  }
}

void Job::write_result() {
  Assembly assembly = assemble(ontology_, input_, workspace_, renderer_);
  fixpoints_.add_definitions(workspace_, ontology_.expressions, renderer_, assembly);
  report_.rule_counts[index(Rule::Grouping)] =
      static_cast<std::size_t>(std::ranges::count(assembly.derived, true, &Rendered::is_grouped));
  if (options_.with_origins) {
    report_.derived = trace_origins(workspace_, input_, ontology_, renderer_, assembly.derived);
  }
  if (options_.stays_in_el && unstated_ranges(ontology_.expressions, ontology_.axioms).empty()) {
    state_ranges(workspace_, ontology_.expressions, assembly.axioms);
  }
  replace_axioms(ontology_, std::move(assembly.axioms));
  std::map<Symbol, Symbol> replacements;
  IdSet<Symbol> stays;
  for (LeftName& left : report_.left) {
    if (options_.leftover == Leftover::Helper) {
      left.helper = replacements[left.name] = helpers_.make(workspace_.symbols.kind(left.name));
    } else {
      stays.insert(left.name);
    }
  }
  std::vector<Symbol> gone = filtered(names_, [&](Symbol name) { return !stays.contains(name); });
  for (const Symbol pun : puns_of(ontology_, gone)) {
    replacements[pun] = helpers_.make(workspace_.symbols.kind(pun));
    report_.renamed_puns.push_back(pun);
    gone.push_back(pun);
  }
  if (!replacements.empty()) {
    rename(ontology_, replacements);
    for (Derived& derived : report_.derived) {
      derived.axiom = renamed(ontology_.expressions, derived.axiom, replacements);
    }
  }
  report_.leaks = hide(ontology_, gone);

  report_.helpers = helpers_.made();
  for (const LeftName& bound : report_.bound) report_.helpers.push_back(bound.helper);
  Expressions& expressions = ontology_.expressions;
  for (const Symbol helper : report_.helpers) {
    ontology_.axioms.push_back({expressions.make(Construct::Declaration, {expressions.entity(helper)})});
  }
}

}  // namespace elide
