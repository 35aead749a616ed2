#include "src/driver/forget.hpp"

#include "src/driver/job.hpp"
#include "src/driver/method_choice.hpp"
#include "src/driver/narrowing.hpp"
#include "src/driver/trimming.hpp"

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

}  // namespace

std::vector<Symbol> ForgetReport::remaining() const {
  std::vector<Symbol> names;
  for (const LeftName& entry : left) {
    if (entry.helper == none<Symbol>) names.push_back(entry.name);
  }
  return names;
}

ForgetReport forget(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options) {
  ForgetReport report;
  if (options.fragment) report.dropped = restrict_to(ontology, *options.fragment);
  if (!report.dropped.empty()) report.guarantee = Guarantee::Sound;

  std::vector<Symbol> distinct;
  IdSet<Symbol> seen;
  std::ranges::copy_if(names, std::back_inserter(distinct), [&](Symbol name) { return seen.insert(name); });
  ForgetOptions settled = options;
  settled.with_inverses = options.with_inverses || (options.method != MethodId::Semantic && has_inverses(ontology));
  settled.stays_in_el = !options.allows_unions() && is_in_el(ontology);
  std::vector<Symbol> outside_module;
  if (options.by_module && options.rules.allows(Rule::Module)) outside_module = trim_to_module(ontology, distinct);
  report.rule_counts[index(Rule::Module)] = outside_module.size();
  Narrowing narrowing(ontology, distinct, options.allows_unions());
  if (options.may_approximate()) {
    report.given_up = drop_axioms_without_clauses(ontology, distinct, options.allows_unions());
    report.links_kept = false;
  }
  if (!report.given_up.empty()) report.guarantee = Guarantee::Sound;
  report = run_job(ontology, distinct, settled, std::move(report));
  narrowing.restore(report.left);
  if (report.links_kept && report.guarantee != Guarantee::Sound) report.links_kept = true;
  if (!report.trace.empty() && !outside_module.empty()) {
    report.trace.insert(report.trace.begin() + 1,
                        {.rule = Rule::Module, .names = outside_module, .sign_switched = false, .value = none<Expr>});
  }
  return report;
}

}  // namespace elide
