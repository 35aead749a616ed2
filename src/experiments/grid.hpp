/// The runs of an experiment: input × share of names × seed × method × heuristic × rule switches.
#pragma once

#include "src/experiments/record.hpp"
#include "src/files/loading.hpp"

namespace elide {

/// For `without`: not a rule, but switched off like one.
inline constexpr std::string_view backtracking_switch = "backtracking";

struct Grid {
  std::vector<std::string> paths;
  std::vector<double> percents;
  std::vector<std::uint64_t> seeds;
  std::vector<std::string> methods;
  std::vector<std::string> orders;
  std::vector<std::string> switches;  ///< Each is a value of `without`.
  RunSetting common;
  std::size_t shard = 0;  ///< From 0.
  std::size_t shards = 1;
};

struct PlannedRun {
  std::string path;
  RunSetting setting;
};

/// The runs of the shard. They do not depend on the order in which anything was listed.
std::vector<PlannedRun> plan_runs(const Grid& grid);

/// In this process. Bad input is an outcome.
Record perform_run(const PlannedRun& run, const LoadOptions& loading);

}  // namespace elide
