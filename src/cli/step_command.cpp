/// `elide step`: reads a student's commands, one a line.
#include <iostream>

#include <unistd.h>

#include "grammar/text/utf8.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/predicate_choice.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/lessons/formula_lesson.hpp"
#include "src/lessons/tutor.hpp"
#include "src/reports/szs.hpp"

namespace elide {
namespace {

void converse(const Lines& opening, const std::function<Lines(const std::string&)>& answer) {
  print(joined(opening) + "Type a name, a rule and a name, or help.\n");
  const bool is_typed = isatty(STDIN_FILENO) != 0;
  for (std::string line; print(is_typed ? "> " : ""), std::getline(std::cin, line);) {
    const std::string command(trimmed(std::string_view(line).substr(line.starts_with("\xEF\xBB\xBF") ? 3 : 0)));
    if (command.find_first_not_of(" \t\v\f") == std::string::npos || command.starts_with('%')) continue;
    if (!is_typed) print("> " + printable(command) + "\n");
    if (command == "quit" || command == "exit") break;
    print(joined(answer(command)));
  }
}

ExitCode end_lesson(const Arguments& arguments, bool is_solved, const Lines& result) {
  print(szs_line(is_solved ? "status Success" : "status GaveUp", arguments.input));
  print(joined(result));
  return is_solved ? ExitCode::Done : ExitCode::Incomplete;
}

ExitCode step_through_formulas(const Arguments& arguments, fo::Problem& problem) {
  check_flags_for_formulas(arguments);
  fo::Run run(problem.theory.formulas, arguments.forgetting);
  fo::Lesson lesson(run, plain_axioms(problem), choose_predicates(arguments, problem).names);
  converse(lesson.show(), [&](const std::string& command) { return lesson.answer(command); });
  const bool is_solved = lesson.is_solved();
  fo::Printer printer(run.formulas, fo::Style::Text);
  return end_lesson(arguments, is_solved,
                    mapped(lesson.finish(), [&](const fo::Statement& one) { return printer.print(one.formula); }));
}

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
  Document document = load_input_or_formulas(arguments);
  if (document.formulas) return step_through_formulas(arguments, *document.formulas);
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

  converse(lesson.show(), [&](const std::string& command) { return tutor.answer(command); });
  const bool is_solved = lesson.remaining().empty();
  lesson.finish();
  return end_lesson(arguments, is_solved, spelling.axioms(ontology));
}

}  // namespace elide
