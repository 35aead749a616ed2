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
  if (options.fragment) report.dropped_axioms = restrict_to(ontology, *options.fragment);
  if (report.dropped_axioms > 0) report.guarantee = Guarantee::Sound;

  std::vector<Symbol> distinct;
  IdSet<Symbol> seen;
  std::ranges::copy_if(names, std::back_inserter(distinct), [&](Symbol name) { return seen.insert(name); });
  ForgetOptions settled = options;
  settled.with_inverses = options.with_inverses || (options.method != MethodId::Semantic && has_inverses(ontology));
  if (options.by_module && options.rules.allows(Rule::Module)) {
    report.rule_counts[index(Rule::Module)] = trim_to_module(ontology, distinct);
  }
  Narrowing narrowing(ontology, distinct, options.allows_unions());
  if (options.may_approximate() && drop_axioms_without_clauses(ontology, distinct, options.allows_unions()) > 0) {
    report.guarantee = Guarantee::Sound;
  }
  report = run_job(ontology, distinct, settled, std::move(report));
  narrowing.restore(report.left);
  return report;
}

}  // namespace elide
