#include "grammar/dl/names.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/delivery.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/summary.hpp"
#include "src/cli/szs.hpp"
#include "src/files/output_file.hpp"

namespace elide {
namespace {

/// The result has still to be put together and written, which takes about as long as reading did, and longer if it
/// has grown.
Clock::time_point deadline(Clock::time_point start, double limit) {
  const double reserve = std::min(limit / 2, limit / 20 + seconds_since(start));
  return start + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(limit - reserve));
}

ForgetReport eliminate(const Arguments& arguments, Document& document, std::span<const Symbol> names,
                       Clock::time_point start) {
  Limits limits{std::nullopt, arguments.memory_limit, &catch_interrupt()};
  if (arguments.time_limit) limits.deadline = deadline(start, *arguments.time_limit);
  ProgressBar bar(!arguments.quiet);
  bar.set(0, names.size());

  ForgetOptions options = arguments.forgetting;
  const std::unique_ptr<Heuristic> order = arguments.order != nullptr       ? arguments.order->make()
                                           : document.problem.order.empty() ? polarity_order()
                                                                            : given_order();
  options.order = order.get();
  options.on_progress = [&](std::size_t gone, std::size_t total) { bar.set(gone, total); };
  options.should_stop = [&bar, check = check_for(limits)] {
    bar.refresh();
    return check();
  };
  if (document.syntax == syntax_named("dl") &&
      PrefixMap(document.ontology.prefixes).find("") == dl::default_namespace) {
    options.helper_namespace = dl::default_namespace;
  }
  return forget(document.ontology, names, options);
}

std::string joined(const Lines& lines, std::string_view margin) {
  std::string text;
  for (const std::string& line : lines) text.append(margin).append(line).push_back('\n');
  return text;
}

}  // namespace

ExitCode run_forget(const Arguments& arguments) {
  const Clock::time_point start = Clock::now();
  check_outputs(arguments);
  Warnings warnings;
  Document document = load(arguments.input, arguments.loading, warnings);
  show_warnings(warnings);
  const Labels labels(document.ontology);
  const NameChoice choice = choose_names(arguments, document, labels, warnings);
  show_warnings(warnings);

  Figures figures{.read_seconds = seconds_since(start),
                  .listed_names = choice.names.size(),
                  .axioms_in = document.ontology.logical_axiom_count(),
                  .missing = choice.missing};
  const ForgetReport report = eliminate(arguments, document, choice.names, start);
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
  if (is_problem) account += szs_line(fmt::format("status {}", szs_status(report)), arguments.input);
  if (!arguments.quiet) account += joined(summary(report, figures), margin);
  account += joined(reasons(report, spelling), margin);

  if (is_problem && arguments.output == "-" && &output_syntax(arguments, document) == syntax_named("dl")) {
    deliver(arguments, document, report, figures, account + szs_line("output start Ontology", arguments.input),
            szs_line("output end Ontology", arguments.input));
  } else if (is_problem && arguments.output != "-") {
    deliver(arguments, document, report, figures);
    OutputFile terminal("-");
    terminal.out() << account;
    terminal.finish();
  } else {
    deliver(arguments, document, report, figures);
    say(account);
  }
  return report.remaining().empty() ? ExitCode::Done : ExitCode::Incomplete;
}

}  // namespace elide
