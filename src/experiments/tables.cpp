#include "src/experiments/tables.hpp"

#include <set>
#include <span>

#include <fmt/format.h>

#include "calculus/logic/containers.hpp"
#include "src/experiments/columns.hpp"

namespace elide {
namespace {

using Cells = std::vector<std::string>;

constexpr std::array<std::string_view, 11> parameter_columns{"Method",     "Share",        "Order",     "Without",
                                                             "Names",      "Fragment",     "Backtrack", "Max growth",
                                                             "Time limit", "Memory limit", "Tuning"};
constexpr std::size_t order_column = 2;

Cells parameter_cells(const RunParameters& parameters) {
  const auto or_none = [](const std::string& text) { return text.empty() ? "none" : text; };
  std::string tuning;
  for (const auto& [name, value] : parameters.tuning)
    tuning += fmt::format("{}{}={}", tuning.empty() ? "" : " ", name, value);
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
              fmt::format("{} MB", parameters.memory_limit),
              or_none(tuning)};
  for (std::string& cell : cells) cell = printable(cell);
  return cells;
}

std::string figure_cell(std::optional<double> figure, const Column& column) {
  return figure ? fmt::format("{:.{}f}", *figure, column.decimals) : "";
}

bool has_several_seeds(const Study& study) {
  return std::ranges::any_of(study.series, [](const Series& series) {
    const auto differs = [&](const Record* run) {
      return run->parameters.seed != series.runs.front()->parameters.seed;
    };
    return std::ranges::any_of(series.runs, differs);
  });
}

/// The spreads come last, so that the other columns have the same places in every table.
void add_figure_headings(Table& table, bool with_spread) {
  Cells& headings = table.rows.front();
  for (const Column& column : figure_columns()) {
    headings.emplace_back(column.heading);
    table.notes.push_back(fmt::format("{}: {}.", column.heading, column.meaning));
  }
  headings.emplace_back("Main cause");
  table.notes.emplace_back("Main cause: why most of the names that are left could not go, and its share of them.");
  if (!with_spread) return;
  for (const Column& column : figure_columns()) {
    if (column.has_spread) headings.push_back(fmt::format("{} s.d.", column.heading));
  }
  table.notes.emplace_back("s.d.: the sample standard deviation of that figure, worked out for each seed on its own.");
}

void add_figures(Cells& row, const RunList& runs, bool with_spread) {
  for (const Column& column : figure_columns()) row.push_back(figure_cell(column.measure(runs), column));
  row.push_back(main_cause(runs));
  for (const Column& column : figure_columns()) {
    if (with_spread && column.has_spread) row.push_back(figure_cell(spread_over_seeds(column, runs), column));
  }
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
  const auto define = [&](std::string_view heading, std::string_view meaning) {
    if (has(table.rows.front(), heading)) table.notes.push_back(fmt::format("{}: {}.", heading, meaning));
  };
  if (by_size) table.rows.front().emplace_back("Corpus");
  define("Share", "of the names, drawn by the seed");
  define("Without",
         "what is switched off. Without waiting the order is strict; without extensions the rules are DSQEL's");
  define("Corpus", "the inputs with so many logical axioms");
  const bool with_spread = has_several_seeds(study);
  add_figure_headings(table, with_spread);
  for (const Series& series : study.series) {
    for (const SizeClass& size : std::span(classes).last(by_size ? classes.size() : 1)) {
      std::vector<const Record*> runs = series.runs;
      std::erase_if(runs, [&](const Record* run) { return run->axioms_in < size.least || run->axioms_in > size.most; });
      if (runs.empty()) continue;
      Cells& row = table.rows.emplace_back(series.cells);
      if (by_size) row.emplace_back(size.name);
      add_figures(row, runs, with_spread);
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
