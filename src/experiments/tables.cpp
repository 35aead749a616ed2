#include "src/experiments/tables.hpp"

#include <set>
#include <span>

#include <fmt/format.h>

namespace elide {
namespace {

using Cells = std::vector<std::string>;

constexpr std::array<std::string_view, 10> parameter_columns{"Method",     "Share",       "Order",     "Without",
                                                             "Names",      "Fragment",    "Backtrack", "Max growth",
                                                             "Time limit", "Memory limit"};
constexpr std::size_t order_column = 2;

Cells parameter_cells(const RunParameters& parameters) {
  const auto or_none = [](const std::string& text) { return text.empty() ? "none" : text; };
  Cells cells{parameters.method,
              parameters.percent > 0 ? fmt::format("{}%", parameters.percent) : "listed",
              parameters.order,
              or_none(parameters.without),
              parameters.with_roles    ? "classes and roles"
              : parameters.percent > 0 ? "classes"
                                       : "listed",
              or_none(parameters.fragment),
              std::to_string(parameters.backtrack),
              fmt::format("{}", parameters.max_growth),
              fmt::format("{} s", parameters.time_limit),
              fmt::format("{} MB", parameters.memory_limit)};
  for (std::string& cell : cells) cell = printable(cell);
  return cells;
}

Cells figures_of(const std::vector<const Record*>& runs) {
  const auto total = [&](auto measure) {
    double sum = 0;
    for (const Record* run : runs) sum += static_cast<double>(std::invoke(measure, *run));
    return sum;
  };
  const auto count = static_cast<double>(runs.size());
  const auto share = [&](RunOutcome outcome) {
    return fmt::format("{:.1f}", 100 * total([&](const Record& run) { return run.outcome == outcome; }) / count);
  };
  std::vector<double> growths;
  for (const Record* run : runs) {
    if (run->outcome == RunOutcome::Solved && run->size_in > 0) {
      growths.push_back(static_cast<double>(run->size_out) / static_cast<double>(run->size_in));
    }
  }
  std::ranges::sort(growths);
  return {std::to_string(runs.size()),
          fmt::format("{:.0f}", total(&Record::axioms_in) / count),
          fmt::format("{:.0f}", total(&Record::names) / count),
          share(RunOutcome::Timeout),
          fmt::format("{:.0f}", total([](const Record& run) { return run.outcome > RunOutcome::Timeout; })),
          fmt::format("{:.3f}", total(&Record::seconds) / count),
          share(RunOutcome::Solved),
          fmt::format("{:.2f}",
                      100 * (total(&Record::names) - total(&Record::left)) / std::max(1.0, total(&Record::names))),
          growths.empty()
              ? ""
              : fmt::format("{:.2f}", (growths[growths.size() / 2] + growths[(growths.size() - 1) / 2]) / 2)};
}

}  // namespace

Study study_of(const std::vector<Record>& records) {
  std::map<std::tuple<std::string, double, Cells>, Series> found;
  for (const Record& record : records) {
    if (record.outcome == RunOutcome::NoNames) continue;
    const Cells cells = parameter_cells(record.parameters);
    Cells key = cells;
    key[order_column + 1] = record.parameters.without;
    found.try_emplace({cells.front(), record.parameters.percent, key}, Series{cells, {}})
        .first->second.runs.push_back(&record);
  }
  Study study;
  for (auto& entry : found) study.series.push_back(std::move(entry.second));
  for (std::size_t at = parameter_columns.size(); at-- > 0 && !study.series.empty();) {
    const std::string first = study.series.front().cells[at];
    if (at == order_column ||
        std::ranges::any_of(study.series, [&](const Series& series) { return series.cells[at] != first; })) {
      study.columns.emplace(study.columns.begin(), parameter_columns[at]);
      continue;
    }
    if (first != "none") {
      study.common =
          fmt::format("{}: {}.{}{}", parameter_columns[at], first, study.common.empty() ? "" : " ", study.common);
    }
    for (Series& series : study.series) series.cells.erase(series.cells.begin() + static_cast<std::ptrdiff_t>(at));
  }
  return study;
}

Table summary_table(const Study& study, bool by_size) {
  struct SizeClass {
    std::string_view name;
    std::uint64_t least;
    std::uint64_t most;
  };
  static constexpr std::array classes{SizeClass{"1 to 1000", 0, 1000}, SizeClass{"1001 to 4000", 1001, 4000},
                                      SizeClass{"over 4000", 4001, UINT64_MAX}, SizeClass{"all", 0, UINT64_MAX}};
  Table table{study.common, study.columns.size() + (by_size ? 1 : 0), {study.columns}};
  if (by_size) table.rows.front().emplace_back("Corpus");
  for (const char* heading : {"Runs", "Axioms avg.", "Names avg.", "Timeouts %", "Failures", "Seconds avg.",
                              "Success %", "Names gone %", "Growth"}) {
    table.rows.front().emplace_back(heading);
  }
  for (const Series& series : study.series) {
    for (const SizeClass& size : std::span(classes).last(by_size ? classes.size() : 1)) {
      std::vector<const Record*> runs = series.runs;
      std::erase_if(runs, [&](const Record* run) { return run->axioms_in < size.least || run->axioms_in > size.most; });
      if (runs.empty()) continue;
      Cells& row = table.rows.emplace_back(series.cells);
      if (by_size) row.emplace_back(size.name);
      std::ranges::copy(figures_of(runs), std::back_inserter(row));
    }
  }
  return table;
}

Warnings failures_in(const std::vector<Record>& records) {
  std::set<std::string> warnings;
  for (const Record& record : records) {
    if (record.outcome >= RunOutcome::Crash) {
      warnings.insert(
          printable(record.outcome == RunOutcome::BadInput ? record.message.substr(0, record.message.find('\n'))
                    : record.outcome == RunOutcome::Crash
                        ? fmt::format("a run on {} crashed: {}", record.parameters.input, record.message)
                        : record.parameters.input + " has no name to forget, and is left out of the summary"));
    }
    if (record.program != records.front().program) warnings.insert("the records are from several versions of Elide");
  }
  return {warnings.begin(), warnings.end()};
}

}  // namespace elide
