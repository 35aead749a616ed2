/// `elide entails`, `elide consistent` and `elide verify`.
#include "calculus/logic/fixpoint_variables.hpp"
#include "grammar/tptp/tptp.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/reports/answer_lines.hpp"
#include "src/reports/szs.hpp"
#include "src/reports/verification_lines.hpp"
#include "src/tasks/claim.hpp"

namespace elide {
namespace {

void declare_shared(Flags& flags, Arguments& arguments) {
  add_reading_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
  add_language_flag(flags, arguments);
  add_reasoner_flag(flags, arguments);
  add_limit_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

Explained explained(const Arguments& arguments) { return arguments.explain ? Explained::All : Explained::Unknown; }

void write_claim(const Arguments& arguments, Document& document, std::span<const Axiom> goals,
                 std::span<const Symbol> helpers) {
  const FirstOrderClaim claim = first_order_claim(document.ontology, goals, helpers);
  Warnings warnings;
  if (claim.left_out > 0) {
    warnings.push_back(
        fmt::format("the claim leaves out {} with a helper class or role, which no first-order formula can ask for",
                    counted(claim.left_out, "axiom")));
  }
  OutputSet outputs(arguments);
  write_tptp_claim({document.ontology, outputs.open(arguments.output), warnings}, claim.goals, claim.unknowns);
  show_warnings(warnings);
  outputs.commit(document.ontology, {}, {});
}

}  // namespace

void declare_entails(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  flags.positional("GOALS", "FILE", arguments.second_input, "An ontology of the axioms in question");
  flags.flag("--explain", arguments.explain, "Show a minimal set of axioms behind each goal that follows");
  add_text_flags(flags, arguments, {TextFormat::Text, TextFormat::Tptp});
  declare_shared(flags, arguments);
}

ExitCode run_entails(const Arguments& arguments) {
  const Clock::time_point start = arguments.start;
  check_outputs(arguments);
  const bool is_claim = text_format(arguments, {TextFormat::Tptp}) == TextFormat::Tptp;
  if (is_claim && arguments.explain)
    throw InputError(Fault::Input, "--explain needs the reasoner's answer, and TPTP output asks a prover instead");
  Document document = load_input(arguments);
  const Contents goals = load_second_input(arguments, document);
  const bool asks_for_fixpoints = std::ranges::any_of(
      goals.axioms, [&](const Axiom& goal) { return !variables_in(document.ontology.expressions, goal.expr).empty(); });
  if (is_claim) {
    if (asks_for_fixpoints)
      throw InputError(Fault::Input, "a goal has a fixpoint, which no first-order claim can state");
    write_claim(arguments, document, goals.axioms, {});
    return ExitCode::Done;
  }
  RunStatistics statistics{.read_seconds = seconds_since(start), .axioms_in = document.ontology.logical_axiom_count()};
  const Answers answers =
      answer_all(document.ontology, goals.axioms, reasoning_options(arguments), explained(arguments));
  statistics.eliminate_seconds = seconds_since(start) - statistics.read_seconds;
  statistics.work = answers.work;
  statistics.status = answers.verdict().status;
  statistics.counts = counts_of(answers);

  const Labels labels(document.ontology, arguments.language);
  Spelling spelling(document.ontology, labels);
  write_text_result(arguments, document, statistics,
                    szs_line(fmt::format("status {}", statistics.status), arguments.second_input) +
                        joined(answer_lines(answers, GoalsShown::NotProved, spelling)));
  if (answers.list.empty()) say("warning: the goals have no logical axiom, so there was nothing to prove\n");
  if (!arguments.quiet) {
    say(fmt::format("{} of {} shown to follow.\n", answers.count(Answer::Yes), counted(answers.list.size(), "goal")));
  }
  if (asks_for_fixpoints && answers.count(Answer::Unknown) > 0) {
    say("A goal with a fixpoint is never refuted, and seldom proved. Ask for an unfolding of it.\n");
  } else if (answers.count(Answer::Unknown) > 0 || answers.is_explaining_stopped) {
    say(advice(arguments.reasoner, answers.stopped, answers.failure) + "\n" +
        joined(beyond_lines(answers.beyond, spelling)));
  }
  return exit_code(answers.verdict());
}

void declare_consistent(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  flags.flag("--explain", arguments.explain, "Show a minimal set of axioms behind an inconsistency");
  declare_shared(flags, arguments);
}

ExitCode run_consistent(const Arguments& arguments) {
  const Clock::time_point start = arguments.start;
  check_outputs(arguments);
  Document document = load_input(arguments);
  Ontology& ontology = document.ontology;
  RunStatistics statistics{.read_seconds = seconds_since(start), .axioms_in = ontology.logical_axiom_count()};
  const Consistency found = check_consistency(ontology, reasoning_options(arguments), explained(arguments));
  statistics.eliminate_seconds = seconds_since(start) - statistics.read_seconds;
  statistics.work = found.work;
  statistics.status = found.verdict().status;

  const Labels labels(ontology, arguments.language);
  Spelling spelling(ontology, labels);
  write_text_result(arguments, document, statistics,
                    szs_line(fmt::format("status {}", statistics.status), arguments.input) +
                        joined(inconsistency_lines(found, spelling)));
  if (found.verdict().answer == Answer::Unknown) {
    say(advice(arguments.reasoner, found.stopped, found.failure) + "\n" + joined(beyond_lines(found.beyond, spelling)));
  }
  return exit_code(found.verdict());
}

void declare_verify(Flags& flags, Arguments& arguments) {
  flags.positional("ORIGINAL", "FILE", arguments.input, "The ontology that names were forgotten from");
  flags.positional("RESULT", "FILE", arguments.second_input, "What was made of it");
  add_text_flags(flags, arguments, {TextFormat::Text, TextFormat::Tptp});
  static constexpr std::array promises{Choice<Promise>{"consequences", Promise::Consequences},
                                       Choice<Promise>{"links", Promise::Links},
                                       Choice<Promise>{"sound", Promise::Sound}};
  flags.choice("--guarantee", promises, "What the result is meant to keep, and so what is checked",
               [&](const auto& row) { arguments.promise = row.value; });
  add_name_flags(flags, arguments.names);
  declare_shared(flags, arguments);
}

ExitCode run_verify(const Arguments& arguments) {
  const Clock::time_point start = arguments.start;
  check_outputs(arguments);
  Document document = load_input(arguments);
  Ontology& original = document.ontology;
  const Labels labels(original, arguments.language);
  std::optional<std::vector<Symbol>> forgotten;
  if (Warnings warnings; arguments.names.are_given()) {
    forgotten = choose_names(arguments, document, labels, warnings).names;
    show_warnings(warnings);
  }
  const Contents result = load_second_input(arguments, document);
  if (text_format(arguments, {TextFormat::Tptp}) == TextFormat::Tptp) {
    write_claim(arguments, document, result.axioms, new_names(original, original, result));
    return ExitCode::Done;
  }
  RunStatistics statistics{.read_seconds = seconds_since(start), .axioms_in = original.logical_axiom_count()};
  const Verification found =
      verify(original, original, result, forgotten, arguments.promise, reasoning_options(arguments));
  statistics.eliminate_seconds = seconds_since(start) - statistics.read_seconds;
  statistics.axioms_out = found.axioms;
  statistics.work = found.work;
  statistics.status = found.verdict().status;
  statistics.counts = counts_of(found);
  Spelling spelling(original, labels);
  write_text_result(arguments, document, statistics,
                    szs_line(fmt::format("status {}", statistics.status), arguments.second_input) +
                        joined(verification_lines(found, arguments.reasoner, arguments.quiet, spelling)));
  return exit_code(found.verdict());
}

}  // namespace elide
