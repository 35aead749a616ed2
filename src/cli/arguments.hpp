/// The command line, parsed and checked.
#pragma once

#include <variant>

#include "src/driver/limits.hpp"
#include "src/experiments/grid.hpp"
#include "src/tasks/diff.hpp"
#include "src/tasks/forget_defaults.hpp"
#include "src/tasks/metadata.hpp"
#include "src/tasks/module.hpp"
#include "src/tasks/term_choice.hpp"
#include "src/tasks/verify.hpp"

namespace elide {

enum class Command : std::uint8_t {
  Solve,
  Forget,
  Subset,
  Convert,
  Entails,
  Consistent,
  Classify,
  Verify,
  Diff,
  Module,
  Orders,
  Step,
  Check,
  Abduce,
  Correspond
};

enum class ExitCode : std::uint8_t { Done, No, Error, Incomplete };

constexpr ExitCode exit_code(const Verdict& verdict) {
  if (verdict.answer == Answer::Unknown) return ExitCode::Incomplete;
  return verdict.answer == Answer::Yes ? ExitCode::Done : ExitCode::No;
}

struct NameArguments {
  std::vector<std::string> forget;
  std::vector<std::string> forget_files;
  std::vector<std::string> keep;
  std::vector<std::string> keep_files;
  TermSelectors selectors;
  std::optional<double> random_percent;
  std::uint64_t seed = 0;
  bool forget_roles = false;
  bool allow_missing = false;
  bool allow_empty = false;

  [[nodiscard]] bool has_keep_list() const { return !keep.empty() || !keep_files.empty() || selectors.are_given(); }
  [[nodiscard]] bool are_given() const {
    return has_keep_list() || !forget.empty() || !forget_files.empty() || random_percent || forget_roles;
  }
};

enum class TextFormat : std::uint8_t { Text, Json, Markdown, Csv, Latex, Tptp };

struct DiffArguments {
  std::string gained;
  std::string lost;
  std::vector<std::string> prefixes;
  DiffDirection fail_on = DiffDirection::Any;
  bool is_full = false;
};

struct OrdersArguments {
  Grid grid;
  bool has_grid_flag = false;
  std::string records;
  bool by_size = false;
  std::optional<std::size_t> sample;
  bool all = false;
};

struct Arguments {
  Clock::time_point start = Clock::now();  ///< The time limit counts from here.
  Command command = Command::Solve;
  ExitCode (*run)(const Arguments&) = nullptr;
  std::string input;
  std::string second_input;
  LoadOptions loading;

  std::string output = "-";
  bool writes_an_ontology = false;
  const Syntax* format = nullptr;  ///< From `--format` or the output's extension; null if neither tells.
  bool packed = false;             ///< `--format` ends in .gz.
  std::optional<TextFormat> text_format;
  Identity identity;
  std::vector<std::string> annotation_properties;  ///< If it has any, no other stays.
  std::string language{default_language};
  std::string stats;
  std::string report;
  std::string derivation;
  bool quiet = false;
  unsigned verbosity = 0;  ///< How often `-v` was given.

  NameArguments names;
  ForgetOptions forgetting;        ///< Its tuning is also that of the reasoners.
  std::optional<MethodId> method;  ///< These three win over the lines of a problem file.
  std::optional<unsigned> depth;
  const NamedHeuristic* order = nullptr;
  std::string order_file;
  unsigned threads = 0;  ///< 0 for one on each core.
  ReasonerId reasoner = ReasonerId::Embedded;
  std::optional<double> time_limit;
  std::optional<double> memory_limit;

  bool explain = false;
  bool verify = false;
  bool with_types = false;
  bool first_order = false;
  bool witnesses = false;
  bool necessary = false;
  Promise promise = default_promise;
  ModuleKind module_kind = default_module_kind;
  DiffArguments diff;
  OrdersArguments orders;
};

/// An exit code if there is nothing more to do, because help was asked for or the usage was bad.
std::variant<Arguments, ExitCode> parse_arguments(std::span<const char* const> words);

}  // namespace elide
