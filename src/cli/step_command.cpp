/// `elide step`: reads a student's commands, one a line.
#include <iostream>
#include <iterator>
#include <sstream>

#include <fmt/format.h>
#include <unistd.h>

#include "grammar/text/utf8.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/setting.hpp"
#include "src/cli/summary.hpp"
#include "src/cli/szs.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/names/name_index.hpp"
#include "src/tasks/lesson.hpp"

namespace elide {
namespace {

class Tutor {
 public:
  Tutor(Lesson& lesson, NameIndex& index, Spelling& spelling) : lesson_(lesson), index_(index), spelling_(spelling) {}

  Lines answer(const std::string& line) {
    std::istringstream stream(line);
    Lines words{std::istream_iterator<std::string>(stream), {}};
    const std::string first = lowered(words.front());
    if (words.size() == 1 && first == "undo") return lesson_.undo();
    if (words.size() == 1 && first == "show") return lesson_.show();
    if (words.size() == 1 && first == "hint") return lesson_.hint();
    if (words.size() == 1 && (first == "help" || first == "?")) return help();
    // Three letters of a rule are enough.
    const auto rule = std::ranges::find_if(
        Lesson::rules(), [&](Rule one) { return first.size() >= 3 && info(one).name.starts_with(first); });
    if (words.size() == 1 && rule != Lesson::rules().end() && !pivot_in(words)) {
      return {fmt::format("Say for which name, as in: {} NAME", info(*rule).name)};
    }
    const bool has_rule = words.size() > 1 && rule != Lesson::rules().end();
    if (has_rule || (words.size() > 1 && first == "forget")) words.erase(words.begin());
    std::optional<std::size_t> clause;
    if (has_rule && words.size() > 1 && is_number(words.back()) && words.back().size() < 10) {
      clause = std::stoul(words.back());
      words.pop_back();
    }
    const std::optional<Pivot> pivot = pivot_in(words);
    if (!pivot) {
      return {fmt::format("'{}' is no command, and none of the names to forget: {}. Try help.",
                          clipped(printable(fmt::format("{}", fmt::join(words, " ")))),
                          clipped(spelling_.names(lesson_.names())))};
    }
    return has_rule ? lesson_.apply(*rule, *pivot, clause) : lesson_.forget(pivot->name);
  }

 private:
  static Lines help() {
    std::vector<std::string_view> names;
    for (const Rule rule : Lesson::rules()) names.push_back(info(rule).name);
    return {"NAME              forget the name, with whatever rules it takes",
            "RULE NAME         apply one rule; write ¬NAME or ~NAME for the negative pivot",
            "RULE NAME NUMBER  apply a rewriting rule to that clause",
            "undo, show, hint, help, quit",
            fmt::format("Rules: {}.", fmt::join(names, ", ")),
            "⊕ marks a positive occurrence, and ⊖ a negative one."};
  }

  std::optional<Pivot> pivot_in(const Lines& words) {
    std::string text = fmt::format("{}", fmt::join(words, " "));
    bool positive = true;
    for (const std::string_view sign : {"¬", "~", "not "}) {
      if (!text.starts_with(sign)) continue;
      text.erase(0, sign.size());
      positive = false;
    }
    for (const Symbol name : index_.find(trimmed(text)).symbols) {
      if (has(lesson_.names(), name)) return Pivot{name, positive};
    }
    return std::nullopt;
  }

  Lesson& lesson_;
  NameIndex& index_;
  Spelling& spelling_;
};

}  // namespace

void declare_step(Flags& flags, Arguments& arguments) {
  flags.positional("PROBLEM", "FILE", arguments.input, "A problem file; the commands are read from standard input");
  add_reading_flags(flags, arguments);
  add_name_flags(flags, arguments.names);
  add_method_flags(flags, arguments);
  add_rule_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_step(const Arguments& arguments) {
  if (arguments.input == "-") {
    throw InputError(Fault::Input, "the problem must be a file, because standard input is for the commands");
  }
  Document document = load_input(arguments);
  Ontology& ontology = document.ontology;
  const Labels labels(ontology);
  Warnings warnings;
  const NameChoice choice = choose_names(arguments, document, labels, warnings);
  show_warnings(warnings);
  const ForgetOptions options = forget_options(arguments, document);
  Spelling spelling(ontology, labels);
  NameIndex index(ontology, labels);
  Lesson lesson(ontology, choice.names, options, spelling);
  Tutor tutor(lesson, index, spelling);

  print(joined(lesson.show()) + "Type a name, a rule and a name, or help.\n");
  const bool is_typed = isatty(STDIN_FILENO) != 0;
  for (std::string line; print(is_typed ? "> " : ""), std::getline(std::cin, line);) {
    const std::string command(trimmed(std::string_view(line).substr(line.starts_with("\xEF\xBB\xBF") ? 3 : 0)));
    if (command.find_first_not_of(" \t\v\f") == std::string::npos || command.starts_with('%')) continue;
    if (!is_typed) print("> " + printable(command) + "\n");
    if (command == "quit" || command == "exit") break;
    print(joined(tutor.answer(command)));
  }
  const bool is_solved = lesson.remaining().empty();
  lesson.finish();
  print(szs_line(is_solved ? "status Success" : "status GaveUp", arguments.input));
  print(joined(spelling.axioms(ontology)));
  return is_solved ? ExitCode::Done : ExitCode::Incomplete;
}

}  // namespace elide
