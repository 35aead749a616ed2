#include "grammar/text/utf8.hpp"
#include "src/cli/answers.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/delivery.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/forget_page.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/setting.hpp"
#include "src/cli/szs.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/cli/verification.hpp"
#include "src/reports/derivation.hpp"

namespace elide {
namespace {

/// Forgetting takes at least about this much memory.
constexpr std::size_t bytes_per_axiom = 300;
constexpr std::size_t bytes_per_name = 2000;

using DerivationWriter = void (*)(const Narrative&, Output&);

DerivationWriter writer_for_derivation(const std::string& path) {
  const std::string name = lowered(path);
  return name.ends_with(".html") || name.ends_with(".htm") ? write_derivation_page
         : syntax_of_path(name) == syntax_named("latex")   ? write_derivation_latex
                                                           : write_derivation_text;
}

class ForgetCommand {
 public:
  explicit ForgetCommand(const Arguments& arguments) : arguments_(arguments), document_(load_input(arguments)) {}

  ExitCode run() {
    Warnings warnings;
    const NameChoice choice = choose_names(arguments_, document_, labels_, warnings);
    show_warnings(warnings);
    figures_ = {.read_seconds = seconds_since(start_),
                .listed_names = choice.names.size(),
                .axioms_in = ontology_.logical_axiom_count(),
                .missing = choice.missing};
    const ReasoningOptions reasoning = reasoning_options(arguments_);
    // Conjectures are about the input, so they may use the names that go.
    conjectures_ = answer_all(ontology_, document_.problem.conjectures, reasoning);
    const Contents original = arguments_.verify ? static_cast<const Contents&>(ontology_) : Contents{};
    eliminate(choice.names, reasoning.should_stop);
    figures_.eliminate_seconds = seconds_since(start_) - figures_.read_seconds;
    figures_.work = report_.work;
    figures_.axioms_out = ontology_.logical_axiom_count();

    Spelling spelling(ontology_, labels_);
    dropped_ = dropped_lines(report_, ontology_.expressions, spelling);
    if (arguments_.verify) {
      checked_ = verify_forgetting(ontology_, original, choice.names, report_, reasoning);
      findings_ = verification_lines(arguments_, checked_, spelling);
    }
    if (checked_.passes() == Answer::No) {
      say(joined(findings_) + "The result failed its verification, so nothing was written.\n");
      return ExitCode::No;
    }
    warnings = leaks(report_, spelling);
    if (!conjectures_.failure.empty()) warnings.push_back(conjectures_.failure);
    if (!ontology_.imports.empty()) {
      warnings.emplace_back("the result keeps the imports that were ignored, and those may bring forgotten names back");
    }
    show_warnings(warnings);

    report_.stopped = report_.stopped ? report_.stopped : conjectures_.stopped;
    const bool is_whole = report_.remaining().empty() && !report_.stopped;
    const ExitCode forgotten = is_whole ? exit_code(checked_.passes()) : ExitCode::Incomplete;
    const bool is_about_conjectures = !conjectures_.list.empty() && !report_.stopped &&
                                      (forgotten == ExitCode::Done || conjectures_.all() == Answer::No);
    figures_.status = is_about_conjectures ? conjectures_.status()
                      : is_whole           ? szs_status(checked_)
                                           : szs_status(report_);
    write(spelling);
    return is_about_conjectures ? exit_code(conjectures_.all()) : forgotten;
  }

 private:
  void eliminate(std::span<const Symbol> names, const StopCheck& should_stop) {
    ProgressBar bar(!arguments_.quiet && arguments_.verbosity == 0, "names");
    bar.set(0, names.size());
    ForgetOptions options = forget_options(arguments_, document_);
    const std::unique_ptr<Heuristic> order = choose_order(arguments_, document_, labels_);
    options.order = order.get();
    options.log = attempt_log(arguments_, ontology_, labels_);
    options.on_progress = [&](std::size_t gone, std::size_t total) { bar.set(gone, total); };
    options.should_stop = [&] {
      bar.refresh();
      return should_stop();
    };
    const std::jthread pages = expect_to_use(
        arguments_, options.by_module ? 0 : figures_.axioms_in * bytes_per_axiom + names.size() * bytes_per_name);
    report_ = forget(ontology_, names, options);
  }

  [[nodiscard]] Lines with_summary(const Lines& details, bool wants_summary = true) const {
    Lines lines = wants_summary ? dropped_ : Lines{};
    if (wants_summary) std::ranges::copy(summary(report_, figures_), std::back_inserter(lines));
    lines.insert(lines.end(), details.begin(), details.end());
    lines.insert(lines.end(), findings_.begin(), findings_.end());
    return lines;
  }

  Narrative narrative(Spelling& spelling) const {
    Narrative told = narrate(report_.trace, spelling);
    if (told.scenes.empty()) return told;
    told.title = "Derivation for " + std::filesystem::path(arguments_.input).filename().string();
    told.outcome = with_summary(reasons(report_, spelling));
    told.result = spelling.axioms(ontology_);
    return told;
  }

  void write(Spelling& spelling) {
    const bool is_problem = arguments_.command == Command::Solve;
    const std::string_view margin = is_problem ? "% " : "";
    const Syntax& syntax = output_syntax(arguments_, document_);
    const bool is_typeset = arguments_.forgetting.trace && &syntax == syntax_named("latex");
    const Narrative told = narrative(spelling);
    std::string account;
    for (const Narrative::Scene& scene :
         std::span(told.scenes).first(arguments_.forgetting.trace && !is_typeset ? told.scenes.size() : 0)) {
      account += joined(scene_lines(scene), margin);
    }
    if (is_problem) account += szs_line(fmt::format("status {}", figures_.status), arguments_.input);
    account += joined(conjectures_.lines(spelling, true), margin);
    account += joined(with_summary(reasons(report_, spelling),
                                   !arguments_.quiet && (conjectures_.list.empty() || figures_.listed_names > 0)),
                      margin);

    Delivery delivery(arguments_);
    if (!arguments_.report.empty()) {
      write_forget_page(arguments_.input, with_summary(alarms(report_, spelling)), report_, ontology_, labels_,
                        delivery.open(arguments_.report));
    }
    if (!arguments_.derivation.empty()) {
      writer_for_derivation(arguments_.derivation)(told, delivery.open(arguments_.derivation));
    }
    const bool is_framed = is_problem && arguments_.output == "-" && &syntax == syntax_named("dl");
    if (is_typeset) {
      write_derivation_latex(told, delivery.open(arguments_.output));
    } else {
      delivery.add_ontology(arguments_.output, syntax, ontology_,
                            is_framed ? account + szs_line("output start Ontology", arguments_.input) : "",
                            is_framed ? szs_line("output end Ontology", arguments_.input) : "");
    }
    delivery.commit(ontology_, report_, figures_);
    if (!is_framed) (is_problem && arguments_.output != "-" ? print : say)(account);
  }

  const Arguments& arguments_;
  Clock::time_point start_ = arguments_.start;
  Document document_;
  Ontology& ontology_ = document_.ontology;
  Labels labels_{ontology_};
  Figures figures_;
  Answers conjectures_;
  ForgetReport report_;
  Verification checked_;
  Lines dropped_;
  Lines findings_;
};

}  // namespace

void declare_forget(Flags& flags, Arguments& arguments) {
  ForgetOptions& options = arguments.forgetting;
  add_input(flags, arguments);
  add_name_flags(flags, arguments.names);
  add_method_flags(flags, arguments);
  static constexpr std::array leftovers{Choice<Leftover>{"keep", Leftover::Keep},
                                        Choice<Leftover>{"helper", Leftover::Helper},
                                        Choice<Leftover>{"approximate", Leftover::Approximate}};
  flags.choice("--leftover", leftovers, "What becomes of a name that cannot go",
               [&](const auto& row) { options.leftover = row.value; });
  add_fragment_flag(flags, arguments);
  flags.choice("--order", heuristics(), "Which name goes next",
               [&](const NamedHeuristic& row) { arguments.order = &row; });
  flags.path("--order-file", arguments.order_file, "Names to try first, in this order");
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_account_flags(flags, arguments);
  flags.path("--report", arguments.report, "Write a page for people, as HTML. It shows the forgotten names");
  flags.flag("--trace", options.trace, "Show the derivation");
  flags.path("--derivation", arguments.derivation, "Write the derivation: .html to step through, .tex, or else text");
  add_reasoner_flag(flags, arguments);
  flags.flag("--verify", arguments.verify, "Check the result with the reasoner, and write nothing if it has a fault");
  add_limit_flags(flags, arguments);
  add_rule_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
  add_verbose_flag(flags, arguments);
}

ExitCode run_forget(const Arguments& arguments) {
  check_outputs(arguments);
  return ForgetCommand(arguments).run();
}

}  // namespace elide
