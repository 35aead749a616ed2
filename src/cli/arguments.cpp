#include "src/cli/arguments.hpp"

#include <charconv>
#include <cmath>
#include <filesystem>
#include <iostream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

#include "grammar/text/prefixes.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr std::string_view overview =
    R"(Elide forgets class and role names from an OWL ontology, and keeps what it says about the rest.

Usage: elide PROBLEM.dl                 solve a problem file; - is standard input
       elide forget ONTOLOGY            forget names, or keep only some
       elide convert ONTOLOGY -o OUT    change the syntax
       elide --version

For the flags of each: elide forget --help, elide convert --help, elide solve --help.
Exit codes: 0 done; 2 bad usage, input or output; 3 names are left, and what was written is correct.
)";

struct CommandInfo {
  Command command;
  std::string_view name;
  std::string_view summary;
};

constexpr std::array commands{
    CommandInfo{Command::Solve, "solve", "Solve a problem file. The word 'solve' can be left out."},
    CommandInfo{Command::Forget, "forget", "Forget names from an ontology, or keep only some."},
    CommandInfo{Command::Convert, "convert", "Change the syntax of an ontology. Every axiom and annotation survives."},
};

template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& row : table) names.emplace_back(row.name);
  return names;
}

std::vector<std::string> writable_syntaxes() {
  std::vector<std::string> names = names_in(syntaxes());
  std::erase_if(names, [](const std::string& name) { return syntax_named(name)->write == nullptr; });
  return names;
}

template <class Value>
struct Choice {
  std::string_view name;
  Value value;
};

class Flags {
 public:
  Flags(CLI::App& app, Arguments& arguments) : app_(app), arguments_(arguments) {}

  void add_files() {
    group_ = "Input and output";
    app_.add_option("INPUT,-i,--input", arguments_.input, "The file to read; - is standard input")
        ->required()
        ->type_name("FILE");
    option("-o,--output", "FILE", "Where to write; the extension gives the syntax",
           [this](const std::string& path) { arguments_.output = path; });
    option("--format", "SYNTAX", fmt::format("The syntax to write: {}", fmt::join(writable_syntaxes(), ", ")),
           [this](const std::string& name) {
             arguments_.packed = name.ends_with(".gz");
             arguments_.format = syntax_for("--format", name, writable_syntaxes());
           });
    option(
        "--input-format", "SYNTAX",
        fmt::format("The syntax to read, if the content should not decide: {}", fmt::join(names_in(syntaxes()), ", ")),
        [this](const std::string& name) {
          arguments_.loading.syntax = syntax_for("--input-format", name, names_in(syntaxes()));
        });
    repeated("--prefix", "\"P: IRI\"", "One more prefix, for names and for the output",
             [this](const std::string& text) { add_prefix(text); });
    static constexpr std::array imports{Choice<Imports>{"follow", Imports::Follow},
                                        Choice<Imports>{"ignore", Imports::Ignore}};
    choice("--imports", imports, "Whether imported ontologies are read",
           [this](const auto& row) { arguments_.loading.imports = row.value; });
    option("--catalog", "FILE", "Where imports are; the default is the catalog-v001.xml beside the input",
           [this](const std::string& path) { arguments_.loading.catalog = path; });
    flag("--strict", arguments_.loading.strict, "Triples that map to no axiom are an error");
    option("--stats", "FILE", "Write figures for scripts, as JSON",
           [this](const std::string& path) { arguments_.stats = path; });
    flag("-q,--quiet", arguments_.quiet,
         "No progress and no summary; warnings and the names that are left are still shown");
  }

  void add_names() {
    group_ = "Names (an IRI, a CURIE, a local name or a label)";
    NameArguments& names = arguments_.names;
    const auto into = [](std::vector<std::string>& list) {
      return [&list](const std::string& text) { list.push_back(text); };
    };
    repeated("--forget", "NAME", "A name to forget", into(names.forget));
    repeated("--forget-file", "FILE", "Names to forget, one a line", into(names.forget_files));
    repeated("-t,--keep,--term", "NAME", "A name to keep; all other classes go", into(names.keep));
    repeated("-T,--keep-file,--term-file", "FILE", "Names to keep, one a line", into(names.keep_files));
    flag("--forget-roles", names.forget_roles, "Roles go too. Otherwise they go only if one is listed");
    number("--forget-random", "PERCENT", "Forget a random share of the names", 0, 100,
           [&names](double value) { names.random_percent = value; });
    whole_number("--seed", "The seed of the random share (0)", UINT64_MAX,
                 [&names](std::uint64_t value) { names.seed = value; });
    flag("--allow-missing", names.allow_missing, "Go on when a listed name is not in the ontology");
  }

  void add_forgetting() {
    group_ = "Forgetting";
    ForgetOptions& options = arguments_.forgetting;
    static constexpr std::array methods{Choice<MethodId>{"semantic", MethodId::Semantic}};
    choice("--method", methods, "What the result must keep",
           [&options](const auto& row) { options.method = row.value; });
    static constexpr std::array leftovers{Choice<Leftover>{"keep", Leftover::Keep},
                                          Choice<Leftover>{"helper", Leftover::Helper}};
    choice("--leftover", leftovers, "What becomes of a name that cannot go",
           [&options](const auto& row) { options.leftover = row.value; });
    choice("--fragment", logics, "First drop the axioms outside a logic",
           [&options](const Logic& logic) { options.fragment = logic; });
    choice("--order", heuristics, "Which name goes next",
           [this](const NamedHeuristic& row) { arguments_.order = &row; });
    whole_number("--backtrack",
                 fmt::format("How many other orders to try for names that are stuck ({})", options.backtrack),
                 UINT32_MAX, [&options](std::uint64_t value) { options.backtrack = static_cast<unsigned>(value); });
    flag("--trace", options.trace, "Show the derivation");

    group_ = "Limits (on reaching one, the correct partial result is written)";
    number("--max-growth", "FACTOR",
           fmt::format("How many times the size of the input the result may have ({})", options.max_growth), 0, 1e12,
           [&options](double value) { options.max_growth = value; });
    number("--time-limit", "SECONDS", "For the whole run", 0, 1e9,
           [this](double value) { arguments_.time_limit = value; });
    number("--memory-limit", "MB", "For the whole process", 1, 1e9,
           [this](double value) { arguments_.memory_limit = value; });

    for (const RuleInfo& row : rule_table) {
      if (row.switch_help.empty()) continue;
      app_.add_flag_callback(
              fmt::format("--no-{}", row.name), [&options, &row] { options.rules.switch_off(row.rule); },
              fmt::format("Without {}", row.switch_help))
          ->group("Rules");
    }
  }

 private:
  using Take = std::function<void(const std::string&)>;

  static void reject(std::string_view flag, std::string_view wanted, std::string_view given) {
    throw CLI::ValidationError(fmt::format("{} takes {}, not '{}'", flag, wanted, given));
  }

  static const Syntax* syntax_for(std::string_view flag, std::string name, const std::vector<std::string>& allowed) {
    if (name.ends_with(".gz")) name.resize(name.size() - 3);
    if (!has(allowed, name)) reject(flag, fmt::format("one of {}", fmt::join(allowed, ", ")), name);
    return syntax_named(name);
  }

  void add_prefix(std::string_view text) {
    const std::size_t colon = std::min(text.find(':'), text.size());
    const std::string_view name = trimmed(text.substr(0, colon));
    std::string_view iri = trimmed(text.substr(std::min(colon + 1, text.size())));
    if (iri.starts_with('<') && iri.ends_with('>')) iri = iri.substr(1, iri.size() - 2);
    if (!is_prefix_name(name) || iri.find(':') == std::string_view::npos) reject("--prefix", "\"NAME: IRI\"", text);
    arguments_.loading.prefixes.push_back({std::string(name), std::string(iri)});
  }

  void flag(const std::string& name, bool& target, const std::string& help) {
    app_.add_flag(name, target, help)->group(group_);
  }

  CLI::Option* option(const std::string& name, const std::string& type, const std::string& help, const Take& take) {
    const auto take_each = [take](const CLI::results_t& values) {
      std::ranges::for_each(values, take);
      return true;
    };
    return app_.add_option(name, take_each, help)
        ->type_name(type)
        ->group(group_)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  }

  void repeated(const std::string& name, const std::string& type, const std::string& help, const Take& take) {
    option(name, type, help + " (repeats)", take)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }

  template <class Table, class TakeRow>
  void choice(const std::string& name, const Table& table, const std::string& help, TakeRow take) {
    const std::string allowed = fmt::format("{}", fmt::join(names_in(table), ", "));
    option(name, "NAME", help + ": " + allowed, [=, &table](const std::string& value) {
      const auto found = std::ranges::find(table, lowered(value), &Table::value_type::name);
      if (found == table.end()) reject(name, "one of " + allowed, value);
      take(*found);
    });
  }

  void number(const std::string& name, const std::string& type, const std::string& help, double least, double most,
              const std::function<void(double)>& take) {
    option(name, type, help, [=](const std::string& text) {
      char* end = nullptr;
      const double value = std::strtod(text.c_str(), &end);
      const bool is_whole_text =
          end != text.c_str() && (*end == '\0' || (type == "PERCENT" && std::string_view(end) == "%"));
      if (!is_whole_text || std::isnan(value) || value < least || value > most) {
        reject(name, fmt::format("a number from {} to {}", least, most), text);
      }
      take(value);
    });
  }

  void whole_number(const std::string& name, const std::string& help, std::uint64_t most,
                    const std::function<void(std::uint64_t)>& take) {
    option(name, "N", help, [=](const std::string& text) {
      std::uint64_t value = 0;
      if (!is_number(text) || std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc{} ||
          value > most) {
        reject(name, fmt::format("a whole number from 0 to {}", most), text);
      }
      take(value);
    });
  }

  CLI::App& app_;
  Arguments& arguments_;
  std::string group_;
};

void settle_format(Arguments& arguments) {
  if (arguments.format != nullptr || arguments.output == "-" || arguments.output.starts_with("/dev/")) return;
  arguments.format = syntax_of_path(arguments.output);
  if (arguments.format == nullptr || arguments.format->write == nullptr) {
    throw CLI::ValidationError(
        fmt::format("the name '{}' gives no syntax that can be written; end it in .{} or give --format",
                    arguments.output, fmt::join(writable_syntaxes(), ", .")));
  }
}

/// A first word that is no command is a problem file, unless it plainly is not.
void check_first_word(std::string_view word) {
  std::error_code error;
  if (word.starts_with('-') || word.find_first_of("./") != std::string_view::npos ||
      std::filesystem::exists(word, error)) {
    return;
  }
  throw CLI::ValidationError(
      fmt::format("'{}' is neither a file nor one of the commands {}", word, fmt::join(names_in(commands), ", ")));
}

}  // namespace

std::variant<Arguments, ExitCode> parse_arguments(std::span<const char* const> words) {
  const std::string_view first = words.empty() ? "" : words.front();
  if (words.empty() || first == "--help" || first == "-h" || first == "help") {
    (words.empty() ? std::cerr : std::cout) << overview;
    return words.empty() ? ExitCode::Error : ExitCode::Done;
  }
  if (first == "--version") {
    std::cout << "elide " ELIDE_VERSION "\n";
    return ExitCode::Done;
  }
  const auto* named = std::ranges::find(commands, first, &CommandInfo::name);
  const CommandInfo& command = named != commands.end() ? *named : commands.front();

  Arguments arguments;
  arguments.command = command.command;
  CLI::App app(std::string(command.summary), fmt::format("elide {}", command.name));
  app.get_formatter()->column_width(36);
  Flags flags(app, arguments);
  flags.add_files();
  if (command.command != Command::Convert) {
    flags.add_names();
    flags.add_forgetting();
  }
  try {
    if (named == commands.end()) check_first_word(first);
    app.parse(std::vector<std::string>(words.rbegin(), words.rend() - (named != commands.end() ? 1 : 0)));
    settle_format(arguments);
  } catch (const CLI::CallForHelp&) {
    std::cout << app.help();
    return ExitCode::Done;
  } catch (const CLI::Error& error) {
    std::cerr << "elide: " << printable(error.what()) << "\nSee: elide "
              << (named != commands.end() ? std::string(command.name) + " " : "") << "--help\n";
    return ExitCode::Error;
  }
  return arguments;
}

}  // namespace elide
