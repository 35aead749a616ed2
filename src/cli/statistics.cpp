#include "src/cli/statistics.hpp"

#include <cmath>

#include <nlohmann/json.hpp>

#include "src/cli/summary.hpp"
#include "src/driver/limits.hpp"

namespace elide {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

double rounded(double value) { return std::round(value * 1e4) / 1e4; }

Json iris(std::span<const Symbol> names, const Symbols& symbols) {
  Json list = Json::array();
  for (const Symbol name : names) list.push_back(symbols.iri(name));
  return list;
}

Json reasons(const ForgetReport& report, const Symbols& symbols) {
  constexpr std::array<std::string_view, 6> causes{"cycle",   "too-large",   "too-deep",
                                                   "no-rule", "interrupted", "outside-logic"};
  Json list = Json::array();
  for (const LeftName& left : report.left) {
    Json entry{{"name", symbols.iri(left.name)}, {"cause", causes[index(left.cause)]}, {"lines", Json::array()}};
    for (const Axiom& axiom : left.axioms) entry["lines"].push_back(axiom.line);
    if (left.cause == Cause::TooLarge) entry["growth"] = decimal(left.growth);
    if (left.helper != none<Symbol>) entry["helper"] = symbols.iri(left.helper);
    list.push_back(std::move(entry));
  }
  return list;
}

}  // namespace

void write_statistics(const ForgetReport& report, const Figures& figures, const Symbols& symbols, Output& out) {
  Json rules = Json::object();
  for (const RuleInfo& row : rule_table) rules[std::string(row.name)] = report.rule_counts[index(row.rule)];
  Json leaks = Json::array();
  for (const Leak& leak : report.leaks) {
    leaks.push_back({{"name", symbols.iri(leak.name)}, {"as", leak.is_label ? "label" : "iri"}});
  }
  Json statistics{
      {"format", format_version},
      {"status", figures.status.empty() ? szs_status(report) : figures.status},
      {"guarantee", name_of(report.guarantee)},
      {"method", method_names[index(report.method)]},
      {"logic", report.guarantee == Guarantee::Consequences ? Json(report.logic) : Json()},
      {"cut_at_depth", report.is_cut_at_depth},
      {"inconsistent", report.inconsistent},
      {"definers", report.definers},
      {"listed", figures.listed_names},
      {"remaining", iris(report.remaining(), symbols)},
      {"helpers", iris(report.helpers, symbols)},
      {"missing", figures.missing},
      {"leaks", leaks},
      {"reasons", reasons(report, symbols)},
      {"axioms", {{"input", figures.axioms_in}, {"dropped", report.dropped_axioms}, {"output", figures.axioms_out}}},
      {"rules", rules},
      {"seconds",
       {{"read", rounded(figures.read_seconds)},
        {"eliminate", rounded(figures.eliminate_seconds)},
        {"write", rounded(figures.write_seconds)}}},
      {"peak_memory_mb", rounded(peak_megabytes())},
  };
  for (const auto& [name, count] : figures.counts) statistics["counts"][std::string(name)] = count;
  out << statistics.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

}  // namespace elide
