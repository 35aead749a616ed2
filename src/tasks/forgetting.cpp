#include "src/tasks/forgetting.hpp"

#include <map>

#include "src/frontend/assembly.hpp"
#include "src/tasks/concealment.hpp"

namespace elide {
namespace {

Promise promise_of(const ForgetReport& report) {
  if (report.guarantee != Guarantee::Sound) return Promise::Consequences;
  return report.links_kept.value_or(true) ? Promise::Links : Promise::Sound;
}

/// The input counts as far as it is in the fragment, and with the helpers that stand for its names.
Verification verify_forgetting(Ontology& result, Contents original, std::vector<Symbol> names,
                               const ForgetReport& report, const ReasoningOptions& options) {
  Expressions& expressions = result.expressions;
  std::map<Symbol, Symbol> helpers;
  for (const LeftName& left : report.left) {
    if (left.helper != none<Symbol>) helpers[left.name] = left.helper;
  }
  for (const LeftName& bound : report.bound) helpers[bound.name] = bound.helper;
  IdSet<Expr> dropped;
  for (const Axiom& axiom : report.dropped) dropped.insert(axiom.expr);
  std::erase_if(original.axioms, [&](const Axiom& axiom) { return dropped.contains(axiom.expr); });
  if (!helpers.empty()) {
    for (Axiom& axiom : original.axioms) axiom.expr = renamed(expressions, axiom.expr, helpers);
  }
  const IdSet<Symbol> remaining(report.remaining());
  std::erase_if(names, [&](Symbol name) { return remaining.contains(name); });
  return verify(result, original, result, names, promise_of(report), options);
}

ForgetReport forget_names_of_any_kind(const ForgetTask& task, Ontology& ontology) {
  const auto is_forgettable = [&](Symbol name) { return ontology.expressions.symbols.is_forgettable(name); };
  const std::vector<Symbol> others = filtered(task.names, std::not_fn(is_forgettable));
  if (others.empty()) return forget(ontology, task.names, task.options);
  const ForgetReport concealed = conceal_in_axioms(ontology, others, task.options, task.reasoning);
  ForgetReport report = forget(ontology, filtered(task.names, is_forgettable), task.options);
  conceal_in_annotations(ontology, others, concealed, report);
  return report;
}

}  // namespace

Verdict ForgetOutcome::verdict() const {
  if (has_fault()) return verification->verdict();
  if (report.stopped) return Verdict::incomplete(report.stopped);
  if (conjectures.all() == Answer::No) return conjectures.verdict();
  if (!report.remaining().empty()) return Verdict::incomplete(std::nullopt);
  if (verification && verification->passes() == Answer::Unknown) return verification->verdict();
  return conjectures.list.empty() ? Verdict::of(Answer::Yes, std::nullopt) : conjectures.verdict();
}

ForgetOutcome perform(const ForgetTask& task, Ontology& ontology) {
  ForgetOutcome outcome{.conjectures = answer_all(ontology, task.conjectures, task.reasoning)};
  Contents original;
  if (task.verifies) original = static_cast<const Contents&>(ontology);
  outcome.report = forget_names_of_any_kind(task, ontology);
  outcome.forgotten_at = Clock::now();
  if (task.verifies) {
    outcome.verification = verify_forgetting(ontology, std::move(original), task.names, outcome.report, task.reasoning);
  }
  if (!outcome.report.stopped) outcome.report.stopped = outcome.conjectures.stopped;
  return outcome;
}

}  // namespace elide
