#include "src/experiments/columns.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/core.h>

namespace elide {
namespace {

using Figure = std::optional<double>;

template <class Measure>
double total_of(const RunList& runs, Measure measure) {
  double sum = 0;
  for (const Record* run : runs) sum += static_cast<double>(std::invoke(measure, *run));
  return sum;
}

template <auto Member>
Figure mean_of(const RunList& runs) {
  return total_of(runs, Member) / static_cast<double>(runs.size());
}

template <RunOutcome Wanted>
Figure percent_with(const RunList& runs) {
  return 100 * total_of(runs, [](const Record& run) { return run.outcome == Wanted; }) /
         static_cast<double>(runs.size());
}

Figure run_count(const RunList& runs) { return static_cast<double>(runs.size()); }

Figure failure_count(const RunList& runs) {
  return total_of(runs, [](const Record& run) { return run.outcome > RunOutcome::Timeout; });
}

Figure percent_gone(const RunList& runs) {
  const double names = total_of(runs, &Record::names);
  return 100 * (names - total_of(runs, &Record::left)) / std::max(1.0, names);
}

Figure median_growth(const RunList& runs) {
  std::vector<double> growths;
  for (const Record* run : runs) {
    if (run->outcome != RunOutcome::Solved || run->size_in == 0) continue;
    growths.push_back(static_cast<double>(run->size_out) / static_cast<double>(run->size_in));
  }
  if (growths.empty()) return std::nullopt;
  std::ranges::sort(growths);
  return (growths[growths.size() / 2] + growths[(growths.size() - 1) / 2]) / 2;
}

Figure mean_work(const RunList& runs) {
  const double known = total_of(runs, [](const Record& run) { return run.work.has_value(); });
  if (known == 0) return std::nullopt;
  return total_of(runs, [](const Record& run) { return run.work.value_or(0); }) / known / 1000;
}

}  // namespace

std::span<const Column> figure_columns() {
  static constexpr auto columns = std::to_array<Column>({
      {"Runs", "one for each input and seed", run_count, 0},
      {"Axioms avg.", "logical axioms of an input, within the fragment", mean_of<&Record::axioms_in>, 0},
      {"Names avg.", "names to forget in a run", mean_of<&Record::names>, 0},
      {"Timeouts %", "runs that reached the time limit", percent_with<RunOutcome::Timeout>, 1},
      {"Failures", "runs that ran out of memory, crashed or could not read their input", failure_count, 0},
      {"Seconds avg.", "of the forgetting alone, over all runs", mean_of<&Record::seconds>, 3, true},
      {"Success %", "runs in which every name went", percent_with<RunOutcome::Solved>, 1, true},
      {"Names gone %", "of the names of all runs together", percent_gone, 2, true},
      {"Growth", "occurrences of names in the result over those in the input; the median of the solved runs",
       median_growth, 2},
      {"Work avg.", "thousands of small steps, which are the same on every machine", mean_work, 1, true},
  });
  return columns;
}

std::optional<double> spread_over_seeds(const Column& column, const RunList& runs) {
  std::map<std::uint64_t, RunList> by_seed;
  for (const Record* run : runs) by_seed[run->parameters.seed].push_back(run);
  std::vector<double> figures;
  for (const auto& entry : by_seed) {
    if (const Figure figure = column.measure(entry.second)) figures.push_back(*figure);
  }
  if (figures.size() < 2) return std::nullopt;
  const auto count = static_cast<double>(figures.size());
  double mean = 0;
  for (const double figure : figures) mean += figure / count;
  double squares = 0;
  for (const double figure : figures) squares += (figure - mean) * (figure - mean);
  return std::sqrt(squares / (count - 1));
}

std::string main_cause(const RunList& runs) {
  std::map<std::string, std::uint64_t> counts;
  std::uint64_t all = 0;
  for (const Record* run : runs) {
    for (const auto& [cause, count] : run->causes) {
      counts[cause] += count;
      all += count;
    }
  }
  if (all == 0) return "";
  const auto most = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
  return fmt::format("{} {:.0f}%", printable(most->first),
                     100 * static_cast<double>(most->second) / static_cast<double>(all));
}

}  // namespace elide
