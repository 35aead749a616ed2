#include "src/cli/formula_commands.hpp"

#include "grammar/formulas/theory_writers.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/predicate_choice.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/reports/attempt_log.hpp"
#include "src/reports/formula_account.hpp"
#include "src/reports/szs.hpp"
#include "src/tasks/ontology_formulas.hpp"

namespace elide {
namespace {

/// A problem, and how its solution is to be written.
struct FormulaTask {
  fo::Problem& problem;
  PredicateChoice choice;
  const Syntax& syntax;
  const std::map<Symbol, std::string>* iris = nullptr;  ///< If it comes from an ontology.
};

void write_formulas(const FormulaTask& task, Output& out) {
  Warnings warnings;
  const fo::TheoryWriting writing{task.problem.theory, out, warnings, task.iris != nullptr};
  if (task.syntax.name == "tptp") {
    fo::write_tptp(writing);
  } else {
    (task.syntax.name == "dl" ? fo::write_notation : fo::write_latex)(writing);
  }
  show_warnings(warnings);
}

fo::Report solve_with_progress(const Arguments& arguments, const FormulaTask& task) {
  ForgetOptions options = with_defaults(arguments.forgetting, forget_choices(arguments));
  ProgressBar bar(!arguments.quiet && arguments.verbosity == 0, "predicates");
  const StopCheck should_stop = stop_check(arguments);
  options.trace = options.trace || !arguments.derivation.empty();
  options.order = task.choice.order.get();
  options.on_progress = [&](std::size_t gone, std::size_t total) { bar.set(gone, total); };
  options.should_stop = [&] {
    bar.refresh();
    return should_stop();
  };
  if (arguments.verbosity > 0) {
    options.log = [&](const AttemptNote& note) {
      say(attempt_line(note, task.problem.theory.formulas.name(note.name)));
    };
  }
  task.problem.wants_witnesses = task.problem.wants_witnesses || arguments.witnesses;
  Warnings warnings;
  fo::Report report = perform(task.problem, task.choice.names, options, warnings);
  show_warnings(warnings);
  return report;
}

/// The statistics name the predicates of an ontology by their IRIs.
void commit_with_figures(OutputSet& outputs, const FormulaTask& task, ForgetReport figures,
                         const RunStatistics& statistics) {
  Symbols& symbols = task.problem.theory.formulas.symbols;
  for (LeftName& left : figures.left) {
    if (task.iris != nullptr) left.name = symbols.intern(EntityKind::Class, task.iris->at(left.name));
  }
  outputs.commit(symbols, figures, statistics);
}

ExitCode solve_and_write(const Arguments& arguments, const FormulaTask& task) {
  fo::Theory& theory = task.problem.theory;
  RunStatistics statistics{.read_seconds = seconds_since(arguments.start),
                           .axioms_in = theory.axioms.size(),
                           .missing = task.choice.missing};
  const fo::Report report = solve_with_progress(arguments, task);
  statistics.eliminate_seconds = seconds_since(arguments.start) - statistics.read_seconds;
  statistics.work = report.figures.work;
  statistics.listed_names = report.listed;
  statistics.axioms_out = theory.axioms.size();
  statistics.status = verdict_of(report).status;

  const bool is_problem = arguments.command == Command::Solve;
  const bool is_typeset = arguments.forgetting.trace && task.syntax.name == "latex";
  const bool is_framed = is_problem && arguments.output == "-" && task.syntax.name != "latex";
  const std::string_view margin = is_problem ? "% " : "";
  fo::Narrator narrator(theory.formulas);
  Narrative derivation = narrator.narrate(report.trace);
  if (is_typeset || !arguments.derivation.empty()) {
    derivation.title = "Elimination of predicates";
    derivation.outcome = account_lines(task.problem, report, statistics.axioms_in, arguments.forgetting, false);
    for (const fo::Statement& axiom : theory.axioms)
      derivation.result.push_back(narrator.printer().print(axiom.formula));
  }
  std::string text;
  if (arguments.forgetting.trace && !is_typeset) {
    for (const Narrative::Scene& scene : derivation.scenes) text += joined(scene_lines(scene), margin);
  }
  if (is_problem) text += szs_line(fmt::format("status {}", statistics.status), arguments.input);
  text +=
      joined(account_lines(task.problem, report, statistics.axioms_in, arguments.forgetting, arguments.quiet), margin);

  OutputSet outputs(arguments);
  if (!arguments.derivation.empty())
    write_derivation(arguments.derivation, derivation, outputs.open(arguments.derivation));
  Output& out = outputs.open(arguments.output, arguments.packed);
  if (is_framed) out << text << szs_line("output start ListOfFormulae", arguments.input);
  is_typeset ? write_derivation_latex(derivation, out) : write_formulas(task, out);
  if (is_framed) out << szs_line("output end ListOfFormulae", arguments.input);
  commit_with_figures(outputs, task, report.figures, statistics);
  if (!is_framed) (is_problem && arguments.output != "-" ? print : say)(text);
  return exit_code(verdict_of(report));
}

const Syntax& syntax_or(const Arguments& arguments, std::string_view usual) {
  return arguments.format != nullptr ? *arguments.format : *syntax_named(usual);
}

ExitCode solve_for_ontology(const Arguments& arguments, fo::OntologyProblem translated, const NameChoice& choice,
                            std::string_view usual_syntax) {
  if (!arguments.order_file.empty()) throw InputError(Fault::Input, "--order-file does not go with --first-order");
  return solve_and_write(
      arguments, {translated.problem,
                  {translated.problem.forget, choice.missing,
                   (arguments.order != nullptr ? *arguments.order : heuristics().front()).make(arguments.names.seed)},
                  syntax_or(arguments, usual_syntax),
                  &translated.iris});
}

}  // namespace

void add_formula_flags(Flags& flags, Arguments& arguments) {
  flags.group("Forgetting");
  flags.flag("--first-order", arguments.first_order,
             "Translate the ontology and forget in first-order logic, where a role in a chain can go too; write TPTP");
  flags.flag("--witnesses", arguments.witnesses,
             "In first-order logic: show a definition for each predicate that goes");
}

ExitCode forget_in_formulas(const Arguments& arguments, Document& document) {
  if (!document.formulas && !arguments.first_order) {
    throw InputError(Fault::Input,
                     "--witnesses is for first-order formulas, since OWL cannot state most of them; with "
                     "--first-order the ontology is translated to them");
  }
  check_flags_for_formulas(arguments);
  if (document.formulas) {
    return solve_and_write(arguments, {*document.formulas, choose_predicates(arguments, *document.formulas),
                                       syntax_or(arguments, document.syntax->name)});
  }
  if (!document.problem.conjectures.empty() || !document.ontology.descriptions.empty()) {
    throw InputError(Fault::Input, "--first-order takes no conjecture or concept lines");
  }
  Warnings warnings;
  const NameChoice choice = choose_names(arguments, document, Labels(document.ontology, arguments.language), warnings);
  fo::OntologyProblem translated = fo::forgetting_problem(document.ontology, choice.names, warnings);
  show_warnings(warnings);
  return solve_for_ontology(arguments, std::move(translated), choice, "tptp");
}

ExitCode convert_formulas(const Arguments& arguments, Document& document) {
  check_flags_for_formulas(arguments);
  fo::Problem& problem = *document.formulas;
  if (problem.condition || problem.circumscription || problem.keep || !problem.forget.empty()) {
    say("warning: only the formulas are converted, and not the statements that say what to do with them\n");
  }
  const std::size_t count = problem.theory.axioms.size();
  OutputSet outputs(arguments);
  write_formulas({problem, {}, syntax_or(arguments, document.syntax->name)},
                 outputs.open(arguments.output, arguments.packed));
  outputs.commit(problem.theory.formulas.symbols, {},
                 {.read_seconds = seconds_since(arguments.start), .axioms_in = count, .axioms_out = count});
  return ExitCode::Done;
}

void declare_abduce(Flags& flags, Arguments& arguments) {
  flags.positional("ONTOLOGY", "FILE", arguments.input, "What is known; - is standard input");
  flags.positional("OBSERVATION", "FILE", arguments.second_input, "The axioms that are to be explained");
  flags.flag("--necessary", arguments.necessary,
             "The strongest condition that follows, and not the weakest that suffices");
  add_name_flags(flags, arguments.names);
  flags.group("Forgetting");
  add_fixpoint_flag(flags, arguments);
  add_bound_flags(flags, arguments);
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
  flags.flag("--trace", arguments.forgetting.trace, "Show the derivation");
  add_limit_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_abduce(const Arguments& arguments) {
  check_flags_for_formulas(arguments);
  check_outputs(arguments);
  Document document = load_input(arguments);
  Ontology& ontology = document.ontology;
  const std::vector<Axiom> observation = load_second_input(arguments, document).axioms;
  // The names of the observation can be listed too.
  const std::vector<Axiom> known = ontology.axioms;
  ontology.axioms.insert(ontology.axioms.end(), observation.begin(), observation.end());
  Warnings warnings;
  const NameChoice choice = choose_names(arguments, document, Labels(ontology), warnings);
  ontology.axioms = known;
  fo::OntologyProblem translated =
      fo::condition_problem(ontology, observation, !arguments.necessary, choice.names, warnings);
  show_warnings(warnings);
  return solve_for_ontology(arguments, std::move(translated), choice, "dl");
}

}  // namespace elide
