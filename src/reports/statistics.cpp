#include "src/reports/statistics.hpp"

#include "src/driver/limits.hpp"
#include "src/reports/json.hpp"
#include "src/reports/reasons.hpp"
#include "src/reports/summary.hpp"

namespace elide {
namespace {

constexpr int statistics_format_version = 1;

void write_reasons(Json& json, const ForgetReport& report, const Symbols& symbols) {
  json.key("reasons").array();
  for (const LeftName& left : report.left) {
    json.object().field("name", symbols.iri(left.name)).field("cause", cause_names[index(left.cause)]);
    json.key("lines").list(left.axioms, [](const Axiom& axiom) { return axiom.line; });
    if (!left.beside.empty()) json.key("beside").list(left.beside, [](const Axiom& axiom) { return axiom.line; });
    if (has_estimate(left)) json.field("growth", decimal(left.growth));
    if (left.helper != none<Symbol>) json.field("helper", symbols.iri(left.helper));
    json.end();
  }
  json.end();
}

}  // namespace

void write_statistics(const ForgetReport& report, const RunStatistics& statistics, const Tuning& tuning,
                      const Symbols& symbols, Output& out) {
  const auto iri = [&](Symbol name) { return symbols.iri(name); };
  Json json(out);
  json.object().field("format", statistics_format_version).field("status", statistics.status);
  json.field("guarantee", statistics.guarantee.empty() ? name_of(report.guarantee) : statistics.guarantee);
  json.field("method", statistics.method.empty() ? method_names[index(report.method)] : statistics.method);
  report.guarantee == Guarantee::Consequences ? json.field("logic", report.logic) : json.key("logic").null();
  json.field("cut_at_depth", report.is_cut_at_depth).field("inconsistent", report.inconsistent);
  if (report.links_kept) json.field("links_kept", *report.links_kept);
  json.field("definers", report.definers).field("listed", statistics.listed_names);
  json.key("remaining").list(report.remaining(), iri).key("helpers").list(report.helpers, iri);
  json.key("bound").list(report.bound, [&](const LeftName& bound) { return iri(bound.name); });
  json.key("missing").list(statistics.missing).key("leaks").array();
  for (const Leak& leak : report.leaks) {
    json.object().field("name", iri(leak.name)).field("as", leak.is_label ? "label" : "iri").end();
  }
  write_reasons(json.end(), report, symbols);
  json.key("axioms")
      .object()
      .field("input", statistics.axioms_in)
      .field("dropped", report.dropped.size())
      .field("output", statistics.axioms_out)
      .end();
  json.key("dropped_lines").list(report.dropped, [](const Axiom& axiom) { return axiom.line; });
  json.key("rules").object();
  for (const RuleInfo& row : rule_table) json.field(row.name, report.rule_counts[index(row.rule)]);
  json.end().key("counts").object();
  for (const auto& [name, count] : statistics.counts) json.field(name, count);
  json.end().key("tuning").object();
  for (const TuningOption& option : tuning_options()) {
    if (option.get(tuning) != option.usual) json.field(option.name(), option.get(tuning));
  }
  json.end().field("work", statistics.work);
  json.key("seconds")
      .object()
      .field("read", statistics.read_seconds)
      .field("eliminate", statistics.eliminate_seconds)
      .field("write", statistics.write_seconds)
      .end();
  json.field("peak_memory_mb", peak_megabytes()).end();
}

}  // namespace elide
