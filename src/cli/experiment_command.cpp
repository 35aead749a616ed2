/// `elide orders` on a grid of runs, or on the records of one.

#include <fmt/format.h>

#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/experiments/record_file.hpp"
#include "src/experiments/runner.hpp"
#include "src/experiments/tables.hpp"
#include "src/reports/lines.hpp"

namespace elide {
namespace {

/// False if it was stopped. The records of the grid that the file already has are added too.
bool run_grid(const Arguments& arguments, const Grid& grid, std::vector<Record>& records) {
  std::vector<PlannedRun> runs = plan_runs(grid);
  std::optional<RecordFile> file;
  if (!arguments.orders.records.empty()) {
    const std::size_t skipped = skip_recorded(runs, file.emplace(arguments.orders.records).earlier(), records);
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
      runs, [&](const PlannedRun& run) { return perform_run(run, arguments.loading); }, thread_count(arguments.threads),
      take, [&] { return interrupted.load(); });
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
  grid = with_defaults(std::move(grid), arguments.forgetting, forget_choices(arguments), arguments.names.forget_roles);
  const bool is_complete = grid.paths.empty() || run_grid(arguments, grid, records);
  records = merged(std::move(records));
  warnings = failures_in(records);
  show_warnings(warnings);

  const Study study = study_of(records);
  OutputSet outputs(arguments);
  if (!arguments.report.empty()) write_study_page(study, outputs.open(arguments.report));
  Output& out = outputs.open(arguments.output);
  const TextFormat format = text_format(arguments, {TextFormat::Csv, TextFormat::Latex, TextFormat::Json});
  if (format == TextFormat::Json || (!arguments.text_format && arguments.output.ends_with(".jsonl"))) {
    for (const Record& record : records) out << record_line(record);
  } else {
    (format == TextFormat::Csv     ? write_table_csv
     : format == TextFormat::Latex ? write_table_latex
                                   : write_table_text)(summary_table(study, arguments.orders.by_size), out);
  }
  outputs.commit(Symbols(), {}, {});
  if (!is_complete) {
    say(arguments.orders.records.empty() ? "Stopped. With --records an experiment can be resumed.\n"
                                         : "Stopped. The same command resumes the experiment.\n");
  }
  return is_complete ? ExitCode::Done : ExitCode::Incomplete;
}

}  // namespace elide
