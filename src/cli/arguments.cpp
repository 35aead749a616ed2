#include "src/cli/arguments.hpp"

#include <filesystem>

#include <fmt/format.h>

#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/manual.hpp"
#include "src/cli/tuning_flag.hpp"

namespace elide {
namespace {

enum class Product : std::uint8_t { Text, Ontology };

struct CommandInfo {
  Command command;
  std::string_view name;
  std::string_view operands;
  std::string_view summary;
  void (*declare)(Flags&, Arguments&);
  ExitCode (*run)(const Arguments&);
  Product product = Product::Text;
};

constexpr std::array commands{
    CommandInfo{Command::Solve, "solve", "PROBLEM.dl", "Solve a problem file; the word 'solve' can be left out",
                declare_forget, run_forget, Product::Ontology},
    CommandInfo{Command::Forget, "forget", "ONTOLOGY", "Forget names, or keep only some", declare_forget, run_forget,
                Product::Ontology},
    CommandInfo{Command::Subset, "subset", "ONTOLOGY", "A slim: the listed terms, their hierarchy and their links",
                declare_subset, run_subset, Product::Ontology},
    CommandInfo{Command::Convert, "convert", "ONTOLOGY", "Change the syntax; every axiom and annotation survives",
                declare_convert, run_convert, Product::Ontology},
    CommandInfo{Command::Entails, "entails", "ONTOLOGY GOALS", "Does every axiom of GOALS follow?", declare_entails,
                run_entails},
    CommandInfo{Command::Consistent, "consistent", "ONTOLOGY", "Does the ontology have a model?", declare_consistent,
                run_consistent},
    CommandInfo{Command::Classify, "classify", "ONTOLOGY", "The direct hierarchy that follows, as an ontology",
                declare_classify, run_classify, Product::Ontology},
    CommandInfo{Command::Verify, "verify", "ORIGINAL RESULT",
                "Is a result sound, and does it keep the hierarchy and the links?", declare_verify, run_verify},
    CommandInfo{Command::Diff, "diff", "OLD NEW", "What does one version mean that the other does not?", declare_diff,
                run_diff},
    CommandInfo{Command::Module, "module", "ONTOLOGY", "The locality module of some names", declare_module, run_module,
                Product::Ontology},
    CommandInfo{Command::Abduce, "abduce", "ONTOLOGY OBSERVATION",
                "The weakest condition in some names that explains an observation", declare_abduce, run_abduce,
                Product::Ontology},
    CommandInfo{Command::Orders, "orders", "INPUT...", "Experiments on elimination orders", declare_orders, run_orders},
    CommandInfo{Command::Step, "step", "PROBLEM.dl", "Solve a problem yourself, one rule at a time", declare_step,
                run_step},
    CommandInfo{Command::Check, "check", "PROBLEM ANSWER", "Is an answer to a problem right?", declare_check,
                run_check},
    CommandInfo{Command::Correspond, "correspond", "FORMULA", "The frame condition of a modal formula",
                declare_correspond, run_correspond},
};

std::string overview() {
  std::string text =
      "Elide forgets class and role names from an OWL ontology, and keeps what it says about the rest.\n\nUsage:\n";
  for (const CommandInfo& command : commands) {
    text += fmt::format("  elide {:<24} {}\n", fmt::format("{} {}", command.name, command.operands), command.summary);
  }
  return text +
         "  elide --version | --tuning | --man | --completion\n\nFor the flags of each: elide COMMAND --help.\n"
         "Exit codes: 0 done, or yes; 1 no; 2 bad usage, input or output; 3 incomplete, and what was written is "
         "correct.\n";
}

std::vector<CommandHelp> all_help() {
  std::vector<CommandHelp> all;
  for (const CommandInfo& command : commands) {
    Arguments unused;
    Flags flags("", "");
    command.declare(flags, unused);
    all.push_back({command.name, command.operands, command.summary, flags.list()});
  }
  return all;
}

/// A first word that is no command names a problem file. If it looks like no path and no such file exists, it is more
/// likely a misspelt command.
void check_first_word(std::string_view word) {
  std::error_code error;
  if (word.starts_with('-') || word.find_first_of("./") != std::string_view::npos ||
      std::filesystem::exists(word, error)) {
    return;
  }
  throw UsageError(
      fmt::format("'{}' is neither a file nor one of the commands {}", word, fmt::join(names_in(commands), ", ")));
}

void check_operands_and_choose_syntax(Arguments& arguments) {
  if (arguments.input == "-" && arguments.second_input == "-") {
    throw UsageError("only one of the two inputs can be standard input");
  }

  for (const std::string& path : {arguments.diff.gained, arguments.diff.lost}) {
    if (!path.empty()) syntax_for_output(path);
  }
  if (arguments.writes_an_ontology && arguments.format == nullptr && arguments.output != "-" &&
      !arguments.output.starts_with("/dev/")) {
    arguments.format = &syntax_for_output(arguments.output);
  }
}

}  // namespace

std::variant<Arguments, ExitCode> parse_arguments(std::span<const char* const> words) {
  if (words.empty()) {
    say(overview());
    return ExitCode::Error;
  }
  const std::string_view first = words.front();
  if (first == "--help" || first == "-h" || first == "help" || first == "--version") {
    print(first == "--version" ? "elide " ELIDE_VERSION "\n" : overview());
    return ExitCode::Done;
  }
  if (first == "--tuning") {
    print(tuning_listing());
    return ExitCode::Done;
  }
  if (first == "--man" || first == "--completion") {
    print(first == "--man" ? man_page(all_help()) : bash_completion(all_help()));
    return ExitCode::Done;
  }
  const auto* named = std::ranges::find(commands, first, &CommandInfo::name);
  const bool is_named = named != commands.end();
  const CommandInfo& command = is_named ? *named : commands.front();

  Arguments arguments;
  arguments.command = command.command;
  arguments.run = command.run;
  arguments.writes_an_ontology = command.product == Product::Ontology;
  Flags flags(std::string(command.summary), fmt::format("elide {}", command.name));
  command.declare(flags, arguments);
  try {
    if (!is_named) check_first_word(first);
    if (!flags.parse(words.subspan(is_named ? 1 : 0))) {
      print(flags.help());
      return ExitCode::Done;
    }
    check_operands_and_choose_syntax(arguments);
  } catch (const UsageError& error) {
    say(fmt::format("elide: {}\nSee: elide {}{}--help\n", printable(error.what()), is_named ? command.name : "",
                    is_named ? " " : ""));
    return ExitCode::Error;
  }
  return arguments;
}

}  // namespace elide
