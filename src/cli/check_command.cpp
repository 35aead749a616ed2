/// `elide check`: is a student's answer to a problem right?
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/predicate_choice.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/reports/answer_check_lines.hpp"
#include "src/reports/szs.hpp"

namespace elide {
namespace {

AnswerCheck check_formulas(const Arguments& arguments, fo::Problem& problem) {
  check_flags_for_formulas(arguments);
  Arguments for_answer = arguments;
  for_answer.input = arguments.second_input;
  const Document answer = load_input_or_formulas(for_answer);
  if (!answer.formulas) {
    throw InputError(Fault::Input, printable(arguments.second_input) +
                                       ": the answer to a first-order problem is TPTP, or begins with the line "
                                       "'logic first-order'");
  }
  const PredicateChoice choice = choose_predicates(arguments, problem);
  ForgetOptions options = with_defaults(arguments.forgetting, forget_choices(arguments));
  options.order = choice.order.get();
  options.should_stop = stop_check(arguments);
  return check_answer(problem, choice.names, answer.formulas->theory, options);
}

AnswerCheck check_axioms(const Arguments& arguments, Document& document) {
  const Labels labels(document.ontology);
  Warnings warnings;
  const NameChoice choice = choose_names(arguments, document, labels, warnings);
  show_warnings(warnings);
  const Contents answer = load_second_input(arguments, document);
  const std::unique_ptr<Heuristic> order = choose_order(arguments, document, labels);
  ForgetOptions options = forget_options(arguments, document);
  options.order = order.get();
  options.should_stop = stop_check(arguments);
  return check_answer(document.ontology, labels, choice.names, answer, options, reasoning_options(arguments));
}

}  // namespace

void declare_check(Flags& flags, Arguments& arguments) {
  flags.positional("PROBLEM", "FILE", arguments.input, "A problem file, or an ontology with the flags for its names");
  flags.positional("ANSWER", "FILE", arguments.second_input, "The axioms of the answer; - is standard input");
  add_name_flags(flags, arguments.names);
  add_method_flags(flags, arguments);
  add_reading_flags(flags, arguments);
  add_limit_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_check(const Arguments& arguments) {
  check_outputs(arguments);
  Document document = load_input_or_formulas(arguments);
  const AnswerCheck found =
      document.formulas ? check_formulas(arguments, *document.formulas) : check_axioms(arguments, document);
  const bool is_condition = document.formulas && document.formulas->condition;
  print(szs_line(fmt::format("status {}", found.verdict().status), arguments.second_input) +
        joined(answer_check_lines(found, is_condition ? "the condition" : "the problem")));
  return exit_code(found.verdict());
}

}  // namespace elide
