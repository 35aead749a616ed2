/// `elide orders` on a grid of runs, or on the records of one.
#include <filesystem>
#include <set>

#include <fmt/format.h>

#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/delivery.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/setting.hpp"
#include "src/cli/summary.hpp"
#include "src/experiments/record_file.hpp"
#include "src/experiments/runner.hpp"
#include "src/experiments/tables.hpp"

namespace elide {
namespace {

constexpr double usual_time_limit = 10;
constexpr double usual_memory_limit = 2000;
constexpr double usual_percent = 30;

std::vector<std::string> files_in(const std::vector<std::string>& paths) {
  std::vector<std::string> files;
  for (const std::string& path : paths) {
    if (path == "-") {
      throw InputError(Fault::Input, "each run reads its input again, so a grid cannot take standard input");
    }
    std::error_code unknown;
    if (!std::filesystem::is_directory(path, unknown)) files.push_back(path);
    for (const auto& entry : std::filesystem::directory_iterator(path, unknown)) {
      const Syntax* syntax = syntax_of_path(entry.path().string());
      if (entry.is_regular_file(unknown) && syntax != nullptr && syntax->read != nullptr) files.push_back(entry.path());
    }
  }
  if (files.empty()) throw InputError(Fault::Input, "there is no ontology in " + printable(paths.front()));
  return files;
}

Grid completed(Grid grid, const Arguments& arguments) {
  const ForgetOptions& options = arguments.forgetting;
  const bool are_problems = std::ranges::all_of(
      grid.paths, [](const std::string& path) { return syntax_of_path(path) == syntax_named("dl"); });
  if (grid.percents.empty()) grid.percents = {are_problems ? 0 : usual_percent};
  if (grid.seeds.empty()) grid.seeds = {0};
  if (grid.methods.empty()) grid.methods = {"semantic"};
  if (grid.orders.empty()) grid.orders = names_in(heuristics());
  grid.switches.emplace_back();
  for (std::string& switches : grid.switches) {
    for (const RuleInfo& row : rule_table) {
      if (!options.rules.allows(row.rule)) switches.append(switches.empty() ? "" : "+").append(row.name);
    }
  }
  grid.common = {.with_roles = arguments.names.forget_roles,
                 .fragment = std::string(options.fragment ? options.fragment->name : ""),
                 .backtrack = options.backtrack,
                 .max_growth = options.max_growth,
                 .time_limit = arguments.time_limit.value_or(usual_time_limit),
                 .memory_limit = arguments.memory_limit.value_or(usual_memory_limit)};
  return grid;
}

/// False if it was stopped. The records of the grid that the file already has are added too.
bool run_grid(const Arguments& arguments, const Grid& grid, std::vector<Record>& records) {
  std::vector<PlannedRun> runs = plan_runs(grid);
  std::optional<RecordFile> file;
  if (!arguments.orders.records.empty()) {
    std::map<RunSetting, const Record*> done;
    for (const Record& record : file.emplace(arguments.orders.records).earlier()) done[record.setting] = &record;
    const std::size_t skipped = std::erase_if(runs, [&](const PlannedRun& run) {
      if (done.contains(run.setting)) records.push_back(*done[run.setting]);
      return done.contains(run.setting);
    });
    if (skipped > 0 && !arguments.quiet) {
      say(fmt::format("Resuming: {} on record, {} to go.\n", counted(skipped, "run"), runs.size()));
    }
  }
  ProgressBar bar(!arguments.quiet, "runs");
  std::size_t count = 0;
  const auto take = [&](const Record& record) {
    if (file) file->append(record);
    records.push_back(record);
    bar.set(++count, runs.size());
  };
  const std::atomic<bool>& interrupted = catch_interrupt();
  return run_all(
      runs, [&](const PlannedRun& run) { return perform_run(run, arguments.loading); }, thread_count(arguments), take,
      [&] { return interrupted.load(); });
}

void warn_of_failures(const std::vector<Record>& records) {
  std::set<std::string> warnings;
  for (const Record& record : records) {
    if (record.outcome >= RunOutcome::Crash) {
      warnings.insert(printable(record.outcome == RunOutcome::BadInput
                                    ? record.message.substr(0, record.message.find('\n'))
                                : record.outcome == RunOutcome::Crash
                                    ? fmt::format("a run on {} crashed: {}", record.setting.input, record.message)
                                    : record.setting.input + " has no name to forget, and is left out of the summary"));
    }
    if (record.program != records.front().program) warnings.insert("the records are from several versions of Elide");
  }
  Warnings list(warnings.begin(), warnings.end());
  show_warnings(list);
}

}  // namespace

ExitCode run_experiment(const Arguments& arguments) {
  check_outputs(arguments);
  Grid grid = arguments.orders.grid;
  std::vector<Record> records;
  Warnings warnings;
  grid.paths = files_in(grid.paths);
  check_outputs_against(arguments, grid);
  std::erase_if(grid.paths, [&](const std::string& path) {
    if (!is_record_file(path)) return false;
    const Source source = load_source(path, warnings);
    Records read = read_records(source);
    if (read.whole_length < source.text.size()) {
      warnings.push_back(source.at(read.whole_length, "the last line was cut short, so its run is left out"));
    }
    std::ranges::move(read.list, std::back_inserter(records));
    return true;
  });
  show_warnings(warnings);
  if (grid.paths.empty() && !arguments.orders.records.empty()) {
    throw InputError(Fault::Input, "--records is for new runs; to merge records into one file, use -o FILE.jsonl");
  }
  const bool is_complete = grid.paths.empty() || run_grid(arguments, completed(grid, arguments), records);
  records = merged(std::move(records));
  warn_of_failures(records);

  const Study study = study_of(records);
  Delivery delivery(arguments);
  if (!arguments.report.empty()) write_study_page(study, delivery.open(arguments.report));
  Output& out = delivery.open(arguments.output);
  const TextFormat format = text_format(arguments, {TextFormat::Csv, TextFormat::Latex, TextFormat::Json});
  if (format == TextFormat::Json || (!arguments.text_format && arguments.output.ends_with(".jsonl"))) {
    for (const Record& record : records) out << record_line(record);
  } else {
    (format == TextFormat::Csv     ? write_table_csv
     : format == TextFormat::Latex ? write_table_latex
                                   : write_table_text)(summary_table(study, arguments.orders.by_size), out);
  }
  delivery.commit({}, {}, {});
  if (!is_complete) {
    say(arguments.orders.records.empty() ? "Stopped. With --records an experiment can be resumed.\n"
                                         : "Stopped. The same command resumes the experiment.\n");
  }
  return is_complete ? ExitCode::Done : ExitCode::Incomplete;
}

}  // namespace elide
