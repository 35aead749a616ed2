#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/formula_commands.hpp"
#include "src/cli/heap.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/reports/forget_account.hpp"
#include "src/reports/szs.hpp"
#include "src/reports/verification_lines.hpp"

namespace elide {
namespace {

/// A smaller job takes too little memory to be worth a thread that prepares it.
constexpr std::size_t many_axioms = 30'000;

ForgetOutcome forget_with_progress(const Arguments& arguments, Document& document, const Labels& labels,
                                   const std::vector<Symbol>& names, std::size_t axioms) {
  ForgetTask task{.names = names,
                  .options = forget_options(arguments, document),
                  .conjectures = document.problem.conjectures,
                  .verifies = arguments.verify,
                  .reasoning = reasoning_options(arguments)};
  const std::unique_ptr<Heuristic> order = choose_order(arguments, document, labels);
  ProgressBar bar(!arguments.quiet && arguments.verbosity == 0, "names");
  bar.set(0, names.size());
  ForgetOptions& options = task.options;
  options.order = order.get();
  options.log = attempt_log(arguments, document.ontology, labels);
  options.on_progress = [&](std::size_t gone, std::size_t total) { bar.set(gone, total); };
  std::optional<PagePreparer> pages;
  if (options.threads > 1 && !arguments.memory_limit && !options.by_module && axioms >= many_axioms) pages.emplace();
  options.should_stop = [&] {
    bar.refresh();
    if (pages) pages->keep_ahead();
    return task.reasoning.should_stop();
  };
  return perform(task, document.ontology);
}

/// What is printed beside the result. For a problem it is in comments, so that the output is a problem file again.
std::string account_text(const Arguments& arguments, const ForgetAccount& account, const Narrative* trace) {
  const bool is_problem = arguments.command == Command::Solve;
  const std::string_view margin = is_problem ? "% " : "";
  std::string text;
  if (trace != nullptr) {
    for (const Narrative::Scene& scene : trace->scenes) text += joined(scene_lines(scene), margin);
  }
  if (is_problem) text += szs_line(fmt::format("status {}", account.statistics.status), arguments.input);
  return text + joined(account.lines(arguments.quiet), margin);
}

void write_outputs(const Arguments& arguments, Document& document, const ForgetAccount& account) {
  const bool is_problem = arguments.command == Command::Solve;
  const Syntax& syntax = output_syntax(arguments, document);
  const bool is_typeset = arguments.forgetting.trace && &syntax == syntax_named("latex");
  const bool is_framed = is_problem && arguments.output == "-" && &syntax == syntax_named("dl");
  const Narrative derivation = account.derivation();
  const std::string text =
      account_text(arguments, account, arguments.forgetting.trace && !is_typeset ? &derivation : nullptr);

  OutputSet outputs(arguments);
  if (!arguments.report.empty()) account.write_html(outputs.open(arguments.report));
  if (!arguments.derivation.empty()) {
    write_derivation(arguments.derivation, derivation, outputs.open(arguments.derivation));
  }
  if (is_typeset) {
    write_derivation_latex(derivation, outputs.open(arguments.output));
  } else if (is_framed) {
    outputs.add_ontology(arguments.output, syntax, document.ontology,
                         text + szs_line("output start Ontology", arguments.input),
                         szs_line("output end Ontology", arguments.input));
  } else {
    outputs.add_ontology(arguments.output, syntax, document.ontology);
  }
  outputs.commit(document.ontology, account.outcome.report, account.statistics);
  if (!is_framed) (is_problem && arguments.output != "-" ? print : say)(text);
}

}  // namespace

void declare_forget(Flags& flags, Arguments& arguments) {
  ForgetOptions& options = arguments.forgetting;
  add_input(flags, arguments);
  add_name_flags(flags, arguments.names);
  add_method_flags(flags, arguments);
  static constexpr std::array leftovers{
      Choice<Leftover>{"keep", Leftover::Keep}, Choice<Leftover>{"helper", Leftover::Helper},
      Choice<Leftover>{"approximate", Leftover::Approximate}, Choice<Leftover>{"fixpoint", Leftover::Fixpoint}};
  flags.choice("--leftover", leftovers, "What becomes of a name that cannot go",
               [&](const auto& row) { options.leftover = row.value; });
  flags.whole_number("--max-axiom-size", "How many symbols one derived axiom may have (any number)", 1, UINT32_MAX,
                     [&](std::uint64_t value) { options.max_axiom_size = static_cast<Size>(value); });
  add_formula_flags(flags, arguments);
  add_fragment_flag(flags, arguments);
  flags.choice("--order", heuristics(), "Which name goes next",
               [&](const NamedHeuristic& row) { arguments.order = &row; });
  flags.path("--order-file", arguments.order_file, "Names to try first, in this order");
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_metadata_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
  add_language_flag(flags, arguments);
  flags.path("--report", arguments.report, "Write a page for people, as HTML. It shows the forgotten names");
  add_derivation_flags(flags, arguments);
  add_reasoner_flag(flags, arguments);
  flags.flag("--verify", arguments.verify, "Check the result with the reasoner, and write nothing if it has a fault");
  add_limit_flags(flags, arguments);
  add_rule_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
  add_verbose_flag(flags, arguments);
}

ExitCode run_forget(const Arguments& arguments) {
  check_outputs(arguments);
  Document document = load_input_or_formulas(arguments);
  if (asks_for_formulas(arguments, document)) return forget_in_formulas(arguments, document);
  Ontology& ontology = document.ontology;
  const Labels labels(ontology, arguments.language);
  Warnings warnings;
  const NameChoice choice = choose_names(arguments, document, labels, warnings);
  show_warnings(warnings);
  RunStatistics statistics{.read_seconds = seconds_since(arguments.start),
                           .listed_names = choice.names.size(),
                           .axioms_in = ontology.logical_axiom_count(),
                           .missing = choice.missing};

  if (arguments.identity.is_given()) set_identity(ontology, arguments.identity);
  if (choice.keeps_nothing) make_empty(ontology);
  // The labels of the names to forget stay for now, so that they are looked for in the other texts.
  if (choice.annotation_properties) keep_annotation_properties(ontology, *choice.annotation_properties, choice.names);
  const ForgetOutcome outcome = forget_with_progress(arguments, document, labels, choice.names, statistics.axioms_in);
  if (choice.annotation_properties) keep_annotation_properties(ontology, *choice.annotation_properties);
  statistics.eliminate_seconds =
      std::chrono::duration<double>(outcome.forgotten_at - arguments.start).count() - statistics.read_seconds;
  statistics.work = outcome.report.work;
  statistics.axioms_out = ontology.logical_axiom_count();
  statistics.status = outcome.verdict().status;

  Spelling spelling(ontology, labels);
  ForgetAccount account{outcome, statistics, ontology, labels, spelling, arguments.input};
  if (outcome.verification) {
    account.verification = verification_lines(*outcome.verification, arguments.reasoner, arguments.quiet, spelling);
  }
  if (outcome.has_fault()) {
    say(joined(account.verification) + "The result failed its verification, so nothing was written.\n");
  } else {
    warnings = account.warnings(arguments.quiet);
    show_warnings(warnings);
    write_outputs(arguments, document, account);
  }
  return exit_code(outcome.verdict());
}

}  // namespace elide
