/// `elide step`: reads a student's commands, one a line.
#include <iostream>

#include <unistd.h>

#include "grammar/text/utf8.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/lessons/tutor.hpp"
#include "src/reports/szs.hpp"

namespace elide {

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
