#include "src/driver/forget.hpp"

#include "src/driver/job.hpp"
#include "src/frontend/preprocessing.hpp"

namespace elide {
namespace {

ForgetReport run_job(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options,
                     ForgetReport report) {
  std::optional<Job> job;
  try {
    job.emplace(ontology, names, options, report, Coverage::UntilInterrupted);
  } catch (const Interrupted& interrupted) {
    report.stopped = interrupted.reason;
    if (options.may_approximate() && drop_axioms_with(ontology, names) > 0) report.guarantee = Guarantee::Sound;
    return Job(ontology, names, options, std::move(report), Coverage::Nothing).finish();
  }
  job->eliminate_all();
  return job->finish();
}

/// Counts the steps of preprocessing and puts them first in the trace. They work on axioms, so they list no clauses.
void report_preprocessing(const Preprocessing& done, ForgetReport& report) {
  report.rule_counts[index(Rule::Module)] = done.outside_module.size();
  report.rule_counts[index(Rule::WideDisjointness)] = done.wide_disjointness.rewritten().size();
  std::vector<TraceStep> steps;
  if (!done.outside_module.empty()) steps.push_back({.rule = Rule::Module, .names = done.outside_module});
  for (const auto& [original, narrowed] : done.wide_disjointness.rewritten()) {
    steps.push_back({.rule = Rule::WideDisjointness, .names = {}, .value = narrowed});
  }
  if (!report.trace.empty()) report.trace.insert(report.trace.begin() + 1, steps.begin(), steps.end());
}

}  // namespace

std::vector<Symbol> ForgetReport::remaining() const {
  std::vector<Symbol> names;
  for (const LeftName& entry : left) {
    if (entry.helper == none<Symbol>) names.push_back(entry.name);
  }
  return names;
}

ForgetReport forget(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options) {
  IdSet<Symbol> seen;
  const std::vector<Symbol> distinct = filtered(names, [&](Symbol name) { return seen.insert(name); });
  Preprocessing done = preprocess(ontology, distinct,
                                  {.fragment = options.fragment,
                                   .by_module = options.by_module && options.rules.allows(Rule::Module),
                                   .allows_unions = options.allows_unions(),
                                   .may_approximate = options.may_approximate()},
                                  options.tuning);

  ForgetOptions settled = options;
  settled.with_inverses = options.with_inverses || (options.method != MethodId::Semantic && done.has_inverses);
  settled.stays_in_el = !options.allows_unions() && done.is_in_el;
  ForgetReport report{.dropped = done.dropped, .given_up = done.given_up};
  if (!done.dropped.empty() || !done.given_up.empty()) report.guarantee = Guarantee::Sound;
  if (options.may_approximate()) report.links_kept = false;
  report.tried_fixpoints = options.leftover == Leftover::Fixpoint;
  report = run_job(ontology, distinct, settled, std::move(report));
  if (report.links_kept && report.guarantee != Guarantee::Sound) report.links_kept = true;

  std::map<Symbol, Symbol> stays;
  for (const LeftName& left : report.left) stays[left.name] = left.helper == none<Symbol> ? left.name : left.helper;
  done.wide_disjointness.restore(stays);
  report_preprocessing(done, report);
  return report;
}

}  // namespace elide
