#include "src/experiments/grid.hpp"

#include <cmath>
#include <filesystem>

#include <fmt/core.h>

#include "src/driver/dsqel_rules.hpp"
#include "src/driver/forget.hpp"
#include "src/driver/limits.hpp"
#include "src/names/selection.hpp"

namespace elide {
namespace {

constexpr double usual_time_limit = 10;
constexpr double usual_memory_limit = 2000;
constexpr double usual_percent = 30;

/// FNV-1a of the text, so it does not matter how the file is packed or encoded.
std::string hash_of_file(const std::string& path) {
  Warnings unwanted;
  std::uint64_t hash = 0xCBF29CE484222325ULL;
  try {
    for (const char letter : load_source(path, unwanted).text) {
      hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001B3ULL;
    }
  } catch (const InputError& error) {
    if (error.fault() == Fault::System) throw;
  }
  return fmt::format("{:016x}", hash);
}

/// As a record keeps it, so that a resumed experiment knows its runs again.
double as_recorded(double value) { return std::round(value * 1e4) / 1e4; }

template <class Values, class Member>
void multiply(std::vector<PlannedRun>& runs, const Values& values, Member member) {
  for (const PlannedRun& run : std::exchange(runs, {})) {
    for (const auto& value : values) runs.emplace_back(run).parameters.*member = value;
  }
}

std::uint64_t symbol_count(const Ontology& ontology, const std::optional<Logic>& fragment) {
  std::uint64_t count = 0;
  for (const Axiom& axiom : ontology.axioms) {
    if (!is_logical_axiom(ontology.expressions.construct(axiom.expr)) ||
        (fragment && !is_within(ontology.expressions, axiom.expr, *fragment))) {
      continue;
    }
    ontology.expressions.for_each_symbol(axiom.expr, [&](Symbol) { ++count; });
  }
  return count;
}

ForgetOptions options_for(const RunParameters& parameters) {
  ForgetOptions options;
  options.method = static_cast<MethodId>(std::ranges::find(method_names, parameters.method) - method_names.begin());
  const auto is_off = [&](std::string_view name) {
    return ("+" + parameters.without + "+").find(fmt::format("+{}+", name)) != std::string::npos;
  };
  for (const RuleInfo& row : rule_table) {
    if (is_off(row.name)) options.rules.switch_off(row.rule);
  }
  if (is_off(extensions_switch)) keep_dsqel_rules(options.rules);
  for (const TuningOption& option : tuning_options()) {
    const auto changed = parameters.tuning.find(option.name());
    if (changed != parameters.tuning.end()) option.set(options.tuning, changed->second);
  }
  options.is_strict = is_off(waiting_switch);
  options.backtrack = is_off(backtracking_switch) ? 0 : static_cast<unsigned>(parameters.backtrack);
  options.max_growth = parameters.max_growth;
  options.most_new_symbols = writable_symbols(parameters.time_limit, parameters.memory_limit);
  if (!parameters.fragment.empty()) options.fragment = *std::ranges::find(logics, parameters.fragment, &Logic::name);
  return options;
}

std::vector<Symbol> names_for(const RunParameters& parameters, const Document& document,
                              const std::optional<Logic>& fragment) {
  const Symbols& symbols = document.ontology.expressions.symbols;
  Selection selection{.seed = parameters.seed, .forget_roles = parameters.with_roles, .fragment = fragment};
  const auto resolve = [&](const std::vector<ListedName>& listed, std::vector<Symbol>& out) {
    for (const ListedName& name : listed) {
      std::ranges::copy_if(symbols.named(name.iri), std::back_inserter(out),
                           [&](Symbol one) { return symbols.is_forgettable(one); });
    }
  };
  if (parameters.percent > 0) {
    selection.random_percent = parameters.percent;
  } else {
    resolve(document.problem.forget, selection.forget);
    resolve(document.problem.order, selection.order);
    if (!document.problem.keep.empty()) resolve(document.problem.keep, selection.keep.emplace());
  }
  return select_names(document.ontology, document.ontology.signature(), selection);
}

void measure(Record& record, Document& document) {
  const RunParameters& parameters = record.parameters;
  ForgetOptions options = options_for(parameters);
  const std::vector<Symbol> names = names_for(parameters, document, options.fragment);
  const std::unique_ptr<Heuristic> order =
      std::ranges::find(heuristics(), parameters.order, &NamedHeuristic::name)->make(parameters.seed);
  options.order = order.get();
  record.names = names.size();
  record.axioms_in = document.ontology.logical_axiom_count();
  record.size_in = symbol_count(document.ontology, options.fragment);

  const Clock::time_point start = Clock::now();
  options.should_stop = check_for({after(start, parameters.time_limit), parameters.memory_limit});
  const ForgetReport report = forget(document.ontology, names, options);
  record.seconds = seconds_since(start);
  record.work = report.work;
  record.left = report.left.size();
  for (const LeftName& left : report.left) ++record.causes[std::string(cause_names[index(left.cause)])];
  record.axioms_in -= report.dropped.size();
  record.axioms_out = document.ontology.logical_axiom_count();
  record.size_out = symbol_count(document.ontology, std::nullopt);
  record.outcome = names.empty()                        ? RunOutcome::NoNames
                   : report.left.empty()                ? RunOutcome::Solved
                   : !report.stopped                    ? RunOutcome::Partial
                   : report.stopped == StopReason::Time ? RunOutcome::Timeout
                                                        : RunOutcome::MemoryOut;
  for (const RuleInfo& row : rule_table) {
    if (const std::size_t count = report.rule_counts[index(row.rule)]; count > 0) {
      record.rules[std::string(row.name)] = count;
    }
  }
}

/// What the flags switch off for all runs.
std::vector<std::string_view> switches_of(const ForgetOptions& options) {
  std::vector<std::string_view> switches;
  const bool has_extensions = std::ranges::any_of(
      rule_table, [&](const RuleInfo& row) { return extends_dsqel(row) && options.rules.allows(row.rule); });
  if (!has_extensions) switches.push_back(extensions_switch);
  for (const RuleInfo& row : rule_table) {
    if (!options.rules.allows(row.rule) && (has_extensions || !extends_dsqel(row))) switches.push_back(row.name);
  }
  if (options.is_strict) switches.push_back(waiting_switch);
  return switches;
}

/// By its name; but JSON may as well be the statistics of a run.
bool is_ontology_file(const std::string& path) {
  const Syntax* syntax = syntax_of_path(path);
  if (syntax != syntax_named("json")) return syntax != nullptr && syntax->read != nullptr;
  try {
    Warnings unwanted;
    return &recognise(load_source(path, unwanted)) == syntax;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

std::vector<std::string> files_in(const std::vector<std::string>& paths) {
  std::vector<std::string> files;
  for (const std::string& path : paths) {
    if (path == "-") {
      throw InputError(Fault::Input, "each run reads its input again, so a grid cannot take standard input");
    }
    std::error_code unknown;
    if (!std::filesystem::is_directory(path, unknown)) files.push_back(path);
    for (const auto& entry : std::filesystem::directory_iterator(path, unknown)) {
      if (entry.is_regular_file(unknown) && is_ontology_file(entry.path())) files.push_back(entry.path());
    }
  }
  if (files.empty()) throw InputError(Fault::Input, "there is no ontology in " + printable(paths.front()));
  return files;
}

Grid with_defaults(Grid grid, const ForgetOptions& options, const ForgetChoices& choices, bool with_roles) {
  const bool are_problems = std::ranges::all_of(
      grid.paths, [](const std::string& path) { return syntax_of_path(path) == syntax_named("dl"); });
  if (grid.percents.empty()) grid.percents = {are_problems ? 0 : usual_percent};
  if (grid.seeds.empty()) grid.seeds = {0};
  if (grid.methods.empty()) grid.methods = {"semantic"};
  if (grid.orders.empty()) {
    for (const NamedHeuristic& order : heuristics()) grid.orders.emplace_back(order.name);
  }
  grid.switches.emplace_back();
  for (std::string& switches : grid.switches) {
    for (const std::string_view name : switches_of(options)) switches.append(switches.empty() ? "" : "+").append(name);
  }
  grid.common = {.with_roles = with_roles,
                 .fragment = std::string(options.fragment ? options.fragment->name : ""),
                 .backtrack = options.backtrack,
                 .max_growth = options.max_growth,
                 .time_limit = choices.time_limit.value_or(usual_time_limit),
                 .memory_limit = choices.memory_limit.value_or(usual_memory_limit)};
  for (const TuningOption& option : tuning_options()) {
    if (option.get(options.tuning) != option.usual) grid.common.tuning[option.name()] = option.get(options.tuning);
  }
  return grid;
}

std::vector<PlannedRun> plan_runs(const Grid& grid) {
  std::vector<PlannedRun> runs;
  for (const std::string& path : grid.paths) {
    RunParameters& parameters = runs.emplace_back(PlannedRun{path, grid.common}).parameters;
    parameters.input = printable(std::filesystem::path(path).filename().string());
    parameters.input_hash = hash_of_file(path);
  }
  multiply(runs, grid.percents, &RunParameters::percent);
  multiply(runs, grid.seeds, &RunParameters::seed);
  multiply(runs, grid.methods, &RunParameters::method);
  multiply(runs, grid.orders, &RunParameters::order);
  multiply(runs, grid.switches, &RunParameters::without);
  for (PlannedRun& run : runs) {
    for (double* value : {&run.parameters.percent, &run.parameters.max_growth, &run.parameters.time_limit,
                          &run.parameters.memory_limit}) {
      *value = as_recorded(*value);
    }
  }
  std::ranges::stable_sort(runs, {}, &PlannedRun::parameters);
  runs.erase(
      std::unique(runs.begin(), runs.end(),
                  [](const PlannedRun& one, const PlannedRun& other) { return one.parameters == other.parameters; }),
      runs.end());
  std::vector<PlannedRun> own;
  for (std::size_t at = grid.shard; at < runs.size(); at += grid.shards) own.push_back(std::move(runs[at]));
  return own;
}

std::size_t skip_recorded(std::vector<PlannedRun>& runs, std::span<const Record> earlier,
                          std::vector<Record>& records) {
  std::map<RunParameters, const Record*> done;
  for (const Record& record : earlier) done[record.parameters] = &record;
  return std::erase_if(runs, [&](const PlannedRun& run) {
    if (done.contains(run.parameters)) records.push_back(*done[run.parameters]);
    return done.contains(run.parameters);
  });
}

Record perform_run(const PlannedRun& run, const LoadOptions& loading) {
  Record record{run.parameters, ELIDE_VERSION};
  try {
    Warnings unwanted;
    Document document = load(run.path, loading, unwanted);
    measure(record, document);
  } catch (const InputError& error) {
    record.outcome = RunOutcome::BadInput;
    record.message = clipped(error.what());
  } catch (const std::bad_alloc&) {
    record.outcome = RunOutcome::MemoryOut;
  }
  record.peak_memory_mb = peak_megabytes();
  return record;
}

}  // namespace elide
