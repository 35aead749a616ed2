/// One run of an experiment, as a line of JSON (docs/experiments.md).
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "grammar/text/source.hpp"

namespace elide {

/// All that a run's outcome depends on.
struct RunParameters {
  std::string input;  ///< The name of the file, without its folder.
  std::string input_hash;
  std::string method;
  std::string order;
  std::string without;  ///< The rules that are switched off, joined by `+`.
  double percent = 0;   ///< 0 for the names that a problem file lists.
  std::uint64_t seed = 0;
  bool with_roles = false;
  std::string fragment;
  std::uint64_t backtrack = 0;
  double max_growth = 0;
  double time_limit = 0;
  double memory_limit = 0;
  std::map<std::string, std::int64_t> tuning{};  ///< What differs from the defaults.

  friend auto operator<=>(const RunParameters&, const RunParameters&) = default;
};

enum class RunOutcome : std::uint8_t { Solved, Partial, Timeout, MemoryOut, Crash, BadInput, NoNames };

inline constexpr std::array<std::string_view, 7> run_outcome_names{"solved", "partial",   "timeout", "memory",
                                                                   "crash",  "bad-input", "no-names"};

struct Record {
  RunParameters parameters;
  std::string program;
  RunOutcome outcome = RunOutcome::Crash;
  std::string message{};
  std::uint64_t names = 0;
  std::uint64_t left = 0;
  std::uint64_t axioms_in = 0;
  std::uint64_t axioms_out = 0;
  std::uint64_t size_in = 0;  ///< In symbols.
  std::uint64_t size_out = 0;
  double seconds = 0;  ///< Of the forgetting alone.
  double peak_memory_mb = 0;
  std::map<std::string, std::uint64_t> rules{};
  std::optional<std::int64_t> work{};             ///< Unknown after a crash, and in format 1.
  std::map<std::string, std::uint64_t> causes{};  ///< How many names each has left.
};

/// With its line end.
std::string record_line(const Record& record);

struct Records {
  std::vector<Record> list;
  std::size_t whole_length = 0;  ///< Of the text, without a last line that a kill has cut short.
};

/// Throws an InputError for any other line that is no record, and for a later version of the format.
Records read_records(const Source& source);

/// Sorted by their parameters, with one record for each. So the order in which files were joined does not matter.
std::vector<Record> merged(std::vector<Record> records);

}  // namespace elide
