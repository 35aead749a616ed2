/// `elide step`: reads a student's commands, one a line.
#include <csignal>
#include <filesystem>
#include <iostream>

#include <unistd.h>

#include "grammar/text/utf8.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/line_editor.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/predicate_choice.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/lessons/formula_lesson.hpp"
#include "src/lessons/ontology_lesson.hpp"
#include "src/lessons/tutor.hpp"
#include "src/reports/szs.hpp"

namespace elide {
namespace {

volatile std::sig_atomic_t is_line_dropped = 0;

/// Ctrl-C drops the line, as in a shell, and not the student's work.
std::optional<std::string> edit_line(LineEditor& editor) {
  struct sigaction drop {};
  struct sigaction usual {};
  drop.sa_handler = [](int /*signal*/) { is_line_dropped = 1; };
  is_line_dropped = 0;
  sigaction(SIGINT, &drop, &usual);
  std::optional<std::string> line = editor.read_line();
  sigaction(SIGINT, &usual, nullptr);
  if (is_line_dropped == 0) return line;
  print("\nTo leave, type quit or Ctrl-D.\n");
  return "";
}

void converse(Tutor& tutor) {
  const bool is_typed = isatty(STDIN_FILENO) != 0;
  std::optional<LineEditor> editor;
  if (is_typed && isatty(STDOUT_FILENO) != 0) {
    editor.emplace([&](std::string_view line) { return tutor.completions(line); });
  }
  const auto read_line = [&]() -> std::optional<std::string> {
    if (editor) return edit_line(*editor);
    print(is_typed ? "> " : "");
    std::string line;
    return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
  };
  while (const std::optional<std::string> line = read_line()) {
    const std::string_view command = trimmed(*line);
    if (command.find_first_not_of(" \t\v\f") == std::string::npos || command.starts_with('%')) continue;
    if (!is_typed) print("> " + printable(command) + "\n");
    if (command == "quit" || command == "exit") return;
    print(joined(tutor.answer(command)));
  }
  if (is_typed) print("\n");
}

void save_derivation(Arguments arguments, const Document& document, Lesson& lesson, const std::string& path) {
  arguments.derivation = path;
  check_outputs(arguments);
  check_outputs_against(arguments, document);
  Narrative derivation = lesson.derivation();
  derivation.title = "Derivation for " + std::filesystem::path(arguments.input).filename().string();
  OutputSet outputs(arguments);
  write_derivation(path, derivation, outputs.open(path));
  outputs.commit(document.ontology, {}, {});
}

ExitCode teach(const Arguments& arguments, const Document& document, Lesson& lesson) {
  Tutor tutor(lesson, [&](const std::string& path) { save_derivation(arguments, document, lesson, path); });
  print(joined(lesson.show()) + "Type a name, a rule and a name, or help.\n");
  converse(tutor);
  if (!arguments.derivation.empty()) save_derivation(arguments, document, lesson, arguments.derivation);
  const bool is_solved = lesson.names_left().empty();
  print(szs_line(is_solved ? "status Success" : "status GaveUp", arguments.input));
  print(joined(lesson.finish()));
  return is_solved ? ExitCode::Done : ExitCode::Incomplete;
}

ExitCode step_through_formulas(const Arguments& arguments, const Document& document) {
  check_flags_for_formulas(arguments);
  fo::Problem& problem = *document.formulas;
  fo::Run run(problem.theory.formulas, arguments.forgetting);
  fo::FormulaLesson lesson(run, plain_axioms(problem), choose_predicates(arguments, problem).names);
  return teach(arguments, document, lesson);
}

}  // namespace

void declare_step(Flags& flags, Arguments& arguments) {
  flags.positional("PROBLEM", "FILE", arguments.input, "A problem file; the commands are read from standard input");
  add_reading_flags(flags, arguments);
  add_name_flags(flags, arguments.names);
  add_method_flags(flags, arguments);
  add_derivation_file_flag(flags, arguments);
  add_rule_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_step(const Arguments& arguments) {
  if (arguments.input == "-") {
    throw InputError(Fault::Input, "the problem must be a file, because standard input is for the commands");
  }
  check_outputs(arguments);
  Document document = load_input_or_formulas(arguments);
  if (document.formulas) return step_through_formulas(arguments, document);
  Ontology& ontology = document.ontology;
  const Labels labels(ontology);
  Warnings warnings;
  const NameChoice choice = choose_names(arguments, document, labels, warnings);
  show_warnings(warnings);
  ForgetOptions options = forget_options(arguments, document);
  options.trace = true;
  OntologyLesson lesson(ontology, labels, choice.names, options);
  return teach(arguments, document, lesson);
}

}  // namespace elide
