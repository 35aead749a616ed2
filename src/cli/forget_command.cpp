
#include "src/cli/answers.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/delivery.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/forget_page.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/setting.hpp"
#include "src/cli/summary.hpp"
#include "src/cli/szs.hpp"
#include "src/cli/verification.hpp"
#include "src/frontend/assembly.hpp"

namespace elide {
namespace {

ForgetReport eliminate(const Arguments& arguments, Document& document, std::span<const Symbol> names,
                       const Interrupt::Check& should_stop) {
  ProgressBar bar(!arguments.quiet);
  bar.set(0, names.size());

  ForgetOptions options = forget_options(arguments, document);
  const std::unique_ptr<Heuristic> order = arguments.order != nullptr       ? arguments.order->make()
                                           : document.problem.order.empty() ? polarity_order()
                                                                            : given_order();
  options.order = order.get();
  options.on_progress = [&](std::size_t gone, std::size_t total) { bar.set(gone, total); };
  options.should_stop = [&] {
    bar.refresh();
    return should_stop();
  };
  return forget(document.ontology, names, options);
}

/// The input as `--verify` needs it: within the fragment, and with the helpers that stand for names.
Verification verify_run(const Arguments& arguments, Ontology& result, Contents original, std::vector<Symbol> names,
                        const ForgetReport& report, const Interrupt::Check& should_stop) {
  Expressions& expressions = result.expressions;
  std::map<Symbol, Symbol> helpers;
  for (const LeftName& left : report.left) {
    if (left.helper != none<Symbol>) helpers[left.name] = left.helper;
  }
  const std::optional<Logic>& fragment = arguments.forgetting.fragment;
  std::erase_if(original.axioms, [&](const Axiom& axiom) {
    return fragment && is_logical_axiom(expressions.construct(axiom.expr)) &&
           !is_within(expressions, axiom.expr, *fragment);
  });
  for (Axiom& axiom : std::span(original.axioms).first(helpers.empty() ? 0 : original.axioms.size())) {
    axiom.expr = renamed(expressions, axiom.expr, helpers);
  }
  const IdSet<Symbol> remaining(report.remaining());
  std::erase_if(names, [&](Symbol name) { return remaining.contains(name); });
  return verify(result, original, result, names, {.reasoner = arguments.reasoner, .should_stop = should_stop});
}

}  // namespace

void declare_forget(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_account_flags(flags, arguments);
  ForgetOptions& options = arguments.forgetting;
  flags.path("--report", arguments.report, "Write a page for people, as HTML. It shows the forgotten names");
  flags.flag("--verify", arguments.verify, "Check the result with the reasoner, and write nothing if it has a fault");
  flags.flag("--trace", options.trace, "Show the derivation");
  add_name_flags(flags, arguments.names);
  add_method_flags(flags, arguments);
  static constexpr std::array leftovers{Choice<Leftover>{"keep", Leftover::Keep},
                                        Choice<Leftover>{"helper", Leftover::Helper},
                                        Choice<Leftover>{"approximate", Leftover::Approximate}};
  flags.choice("--leftover", leftovers, "What becomes of a name that cannot go",
               [&](const auto& row) { options.leftover = row.value; });
  flags.choice("--fragment", logics, "First drop the axioms outside a logic",
               [&](const Logic& logic) { options.fragment = logic; });
  flags.choice("--order", heuristics, "Which name goes next",
               [&](const NamedHeuristic& row) { arguments.order = &row; });
  add_reasoner_flag(flags, arguments);
  add_limit_flags(flags, arguments);
  add_rule_flags(flags, arguments);
}

ExitCode run_forget(const Arguments& arguments) {
  const Clock::time_point start = Clock::now();
  check_outputs(arguments);
  Document document = load_input(arguments);
  Warnings warnings;
  const Labels labels(document.ontology);
  const NameChoice choice = choose_names(arguments, document, labels, warnings);
  show_warnings(warnings);

  Figures figures{.read_seconds = seconds_since(start),
                  .listed_names = choice.names.size(),
                  .axioms_in = document.ontology.logical_axiom_count(),
                  .missing = choice.missing};
  const Interrupt::Check should_stop = stop_check(arguments, start);
  // Conjectures are about the input, so they may use the names that go.
  const Answers conjectures = answer_all(document.ontology, document.problem.conjectures,
                                         {.reasoner = arguments.reasoner, .should_stop = should_stop});
  const Contents original = arguments.verify ? static_cast<const Contents&>(document.ontology) : Contents{};
  const ForgetReport report = eliminate(arguments, document, choice.names, should_stop);
  figures.eliminate_seconds = seconds_since(start) - figures.read_seconds;
  figures.axioms_out = document.ontology.logical_axiom_count();

  const bool is_problem = arguments.command == Command::Solve;
  const std::string_view margin = is_problem ? "% " : "";
  Spelling spelling(document.ontology, labels);
  warnings = leaks(report, spelling);
  if (!document.ontology.imports.empty()) {
    warnings.emplace_back("the result keeps the imports that were ignored, and those may bring forgotten names back");
  }
  show_warnings(warnings);
  std::string account = joined(derivation(report, spelling), margin);
  const Verification checked =
      arguments.verify ? verify_run(arguments, document.ontology, original, choice.names, report, should_stop)
                       : Verification{};
  const Lines findings = arguments.verify ? verification_lines(arguments, checked, spelling) : Lines{};
  if (checked.passes() == Answer::No) {
    say(joined(findings) + "The result failed its verification, so nothing was written.\n");
    return ExitCode::No;
  }
  const ExitCode forgotten = report.remaining().empty() ? exit_code(checked.passes()) : ExitCode::Incomplete;
  const bool is_about_conjectures =
      !conjectures.list.empty() && (forgotten == ExitCode::Done || conjectures.all() == Answer::No);
  figures.status = is_about_conjectures         ? conjectures.status()
                   : report.remaining().empty() ? szs_status(checked)
                                                : szs_status(report);
  if (is_problem) account += szs_line(fmt::format("status {}", figures.status), arguments.input);
  account += joined(conjectures.lines(spelling, true), margin);
  if (!arguments.quiet && (conjectures.list.empty() || !choice.names.empty())) {
    account += joined(summary(report, figures), margin);
  }
  account += joined(reasons(report, spelling), margin) + joined(findings, margin);

  const Syntax& syntax = output_syntax(arguments, document);
  const bool is_framed = is_problem && arguments.output == "-" && &syntax == syntax_named("dl");
  Delivery delivery(arguments);
  if (!arguments.report.empty()) {
    Lines lines = summary(report, figures);
    std::ranges::copy(alarms(report, spelling), std::back_inserter(lines));
    std::ranges::copy(findings, std::back_inserter(lines));
    write_forget_page(arguments.input, lines, report, document.ontology, labels, delivery.open(arguments.report));
  }
  delivery.add_ontology(arguments.output, syntax, document.ontology,
                        is_framed ? account + szs_line("output start Ontology", arguments.input) : "",
                        is_framed ? szs_line("output end Ontology", arguments.input) : "");
  delivery.commit(document.ontology, report, figures);
  if (!is_framed) (is_problem && arguments.output != "-" ? print : say)(account);
  return is_about_conjectures ? exit_code(conjectures.all()) : forgotten;
}

}  // namespace elide
