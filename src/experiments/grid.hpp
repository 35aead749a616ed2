/// The runs of an experiment: input × share of names × seed × method × heuristic × rule switches.
#pragma once

#include "src/experiments/record.hpp"
#include "src/tasks/forget_defaults.hpp"

namespace elide {

// For `without`: no rules, but switched off like them.
inline constexpr std::string_view backtracking_switch = "backtracking";
inline constexpr std::string_view waiting_switch = "waiting";        ///< Without it, the order is strict.
inline constexpr std::string_view extensions_switch = "extensions";  ///< All rules that the DSQEL paper lacks.

struct Grid {
  std::vector<std::string> paths;
  std::vector<double> percents;
  std::vector<std::uint64_t> seeds;
  std::vector<std::string> methods;
  std::vector<std::string> orders;
  std::vector<std::string> switches;  ///< Each is a value of `without`.
  RunParameters common;
  std::size_t shard = 0;  ///< From 0.
  std::size_t shards = 1;
};

struct PlannedRun {
  std::string path;
  RunParameters parameters;
};

/// Replaces each folder by the ontologies in it. Throws an InputError if no file is left.
std::vector<std::string> files_in(const std::vector<std::string>& paths);

/// Fills each empty dimension with its default, and sets what all runs have in common.
Grid with_defaults(Grid grid, const ForgetOptions& options, const ForgetChoices& choices, bool with_roles);

/// The runs of the shard. They do not depend on the order in which anything was listed.
std::vector<PlannedRun> plan_runs(const Grid& grid);

/// Removes the runs that have an earlier record, adds those records to `records`, and returns how many there were.
std::size_t skip_recorded(std::vector<PlannedRun>& runs, std::span<const Record> earlier, std::vector<Record>& records);

/// Does the run in this process. Bad input does not throw, but is the outcome in its record.
Record perform_run(const PlannedRun& run, const LoadOptions& loading);

}  // namespace elide
