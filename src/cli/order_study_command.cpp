/// `elide orders` on one problem.
#include <fmt/format.h>

#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/delivery.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/setting.hpp"
#include "src/cli/summary.hpp"
#include "src/experiments/tables.hpp"
#include "src/reports/json.hpp"
#include "src/tasks/order_study.hpp"

namespace elide {
namespace {

constexpr std::size_t usual_sample = 5040;
constexpr std::size_t most_names_for_all = 10;

/// Names times orders.
constexpr std::size_t largest_sample = 50'000'000;
constexpr std::size_t most_orders_shown = 24;

struct StudyReport {
  const OrderStudy& study;
  std::span<const Symbol> names;
  const Ontology& result;
  Spelling& spelling;

  [[nodiscard]] std::size_t successes() const {
    return static_cast<std::size_t>(std::ranges::count_if(study.outcomes, &OrderStudy::Outcome::is_success));
  }
  [[nodiscard]] bool is_complete() const { return study.total == std::to_string(study.outcomes.size()); }

  [[nodiscard]] std::string spelt(const Permutation& order) const {
    std::string text;
    for (const std::uint32_t place : order) text.append(text.empty() ? "" : ", ").append(spelling.name(names[place]));
    return text;
  }

  [[nodiscard]] Table table(std::size_t most) const {
    Table rows{"", 2, {{"Order", "Outcome", "Size"}}};
    for (const OrderStudy::Outcome& outcome : std::span(study.outcomes).first(std::min(most, study.outcomes.size()))) {
      if (outcome.is_success()) rows.rows.push_back({spelt(outcome.order), "succeeds", std::to_string(outcome.size)});
      if (!outcome.is_success()) {
        rows.rows.push_back({spelt(outcome.order),
                             fmt::format("stuck at {} ({})", spelling.name(names[outcome.order[outcome.reached]]),
                                         cause_names[index(outcome.cause)]),
                             ""});
      }
    }
    return rows;
  }

  void write_constraints(Output& out) const {
    if (successes() == study.outcomes.size()) return;
    if (!study.constraints.empty()) {
      out << (is_complete() ? "Every order that succeeds has:\n" : "Every order of the sample that succeeds has:\n");
    }
    for (const OrderStudy::Constraint& constraint : study.constraints) {
      out << fmt::format("    {} before {}\n", spelling.name(names[constraint.before]),
                         spelling.name(names[constraint.after]));
    }
    out << (study.constraints.empty()
                ? "No constraint on a pair of names was found that separates success from failure.\n"
            : study.unexplained == 0 ? "Every order that fails breaks one of these.\n"
                                     : fmt::format("These are not enough: they hold in {} too.\n",
                                                   counted(study.unexplained, "failing order")));
  }

  void write_text(Output& out) const {
    const std::string total = study.total.size() <= 60 ? study.total
                                                       : fmt::format("{}.{}e{}", study.total[0],
                                                                     study.total.substr(1, 3), study.total.size() - 1);
    out << fmt::format(
        "{}, {} order{}. Tried {}, in {}.\n", counted(names.size(), "name"), total, total == "1" ? "" : "s",
        is_complete() ? "all" : fmt::format("a sample of {}", study.outcomes.size()), counted(study.attempts, "step"));
    out << fmt::format("Succeed: {}. Fail: {}.\n", successes(), study.outcomes.size() - successes());
    if (study.stopped) {
      out << stop_line(*study.stopped)
          << " The orders that were tried are the first of the sample, and so not uniform.\n";
    }
    if (study.outcomes.size() <= most_orders_shown) write_table_text(table(most_orders_shown), out);
    if (!study.smallest) return;
    write_constraints(out << '\n');
    const OrderStudy::Outcome& best = study.outcomes[*study.smallest];
    out << fmt::format("The smallest result has {}, by the order {}:\n",
                       counted(static_cast<std::size_t>(best.size), "symbol"), clipped(spelt(best.order)));
    std::size_t count = 0;
    for (const Expr axiom : result.sorted_axioms()) {
      if (is_logical_axiom(result.expressions.construct(axiom)) && ++count <= most_orders_shown) {
        out << "    " << clipped(spelling.expression(axiom)) << '\n';
      }
    }
    if (count > most_orders_shown) out << fmt::format("    and {} more\n", count - most_orders_shown);
  }

  void write_json(Output& out) const {
    const auto iri = [&](Symbol name) { return result.expressions.symbols.iri(name); };
    Json json(out, Json::Layout::OneLine);
    json.object()
        .field("format", 1)
        .key("names")
        .list(names, iri)
        .field("orders", study.total)
        .field("complete", is_complete())
        .field("successes", successes());
    study.smallest ? json.field("smallest", *study.smallest) : json.key("smallest").null();
    json.field("unexplained", study.unexplained).key("constraints").array();
    for (const OrderStudy::Constraint& constraint : study.constraints) {
      json.object().field("before", iri(names[constraint.before])).field("after", iri(names[constraint.after])).end();
    }
    json.end().key("outcomes").array();
    for (const OrderStudy::Outcome& outcome : study.outcomes) {
      json.object()
          .key("order")
          .list(outcome.order)
          .field("success", outcome.is_success())
          .field("reached", outcome.reached);
      (outcome.is_success() ? json.field("size", outcome.size) : json.field("cause", cause_names[index(outcome.cause)]))
          .end();
    }
    json.end().end();
  }
};

}  // namespace

ExitCode run_order_study(const Arguments& arguments) {
  check_outputs(arguments);
  Document document = load_input(arguments);
  const Labels labels(document.ontology);
  Warnings warnings;
  const std::vector<Symbol> names = choose_names(arguments, document, labels, warnings).names;
  show_warnings(warnings);
  if (arguments.orders.all && names.size() > most_names_for_all) {
    throw InputError(Fault::Input, fmt::format("--all is for up to {} names, and there are {}; use --sample",
                                               most_names_for_all, names.size()));
  }
  const std::size_t most = std::min(arguments.orders.all ? SIZE_MAX : arguments.orders.sample.value_or(usual_sample),
                                    largest_sample / std::max<std::size_t>(names.size(), 1));

  ForgetOptions options = forget_options(arguments, document);
  options.should_stop = stop_check(arguments);
  if (options.fragment) restrict_to(document.ontology, *options.fragment);
  const OrderStudy study = [&] {
    ProgressBar bar(!arguments.quiet, "orders");
    ForgetOptions watched = options;
    watched.on_progress = [&](std::size_t done, std::size_t total) { bar.set(done, total); };
    return study_orders(document.ontology, names, watched, most, arguments.names.seed);
  }();
  Spelling spelling(document.ontology, labels);
  const StudyReport report{study, names, document.ontology, spelling};
  Delivery delivery(arguments);
  Output& out = delivery.open(arguments.output);
  const TextFormat format = text_format(arguments, {TextFormat::Csv, TextFormat::Latex, TextFormat::Json});
  if (format == TextFormat::Text || format == TextFormat::Json) {
    format == TextFormat::Text ? report.write_text(out) : report.write_json(out);
  } else {
    (format == TextFormat::Csv ? write_table_csv : write_table_latex)(report.table(SIZE_MAX), out);
  }
  delivery.commit(document.ontology, {}, {});
  return study.smallest && !study.stopped ? ExitCode::Done : ExitCode::Incomplete;
}

}  // namespace elide
