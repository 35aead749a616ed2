#include "src/reports/order_study_report.hpp"

#include <filesystem>
#include <sstream>

#include <fmt/format.h>

#include "grammar/text/input_error.hpp"
#include "src/reports/assets.hpp"
#include "src/reports/html.hpp"
#include "src/reports/json.hpp"
#include "src/reports/lines.hpp"

namespace elide {
namespace {

constexpr std::size_t most_orders_shown = 24;
constexpr std::size_t most_orders_on_a_page = 5040;

void write_box(const std::string& text, Output& out) {
  std::istringstream lines(text);
  out << "<div class=\"box\">\n";
  for (std::string line; std::getline(lines, line);) out << "<p>" << html::text(line) << "</p>\n";
  out << "</div>\n";
}

}  // namespace

std::string OrderStudyReport::spelt(const Permutation& order) const {
  std::string text;
  for (const std::uint32_t place : order) text.append(text.empty() ? "" : ", ").append(names[place]);
  return text;
}

Table OrderStudyReport::table() const {
  Table rows{.caption = "",
             .text_columns = 2,
             .rows = {{"Order", "Outcome", "Size"}},
             .notes = {"Outcome: the first name that could not go at its turn, and why.",
                       "Size: the symbols in the clauses of the result."}};
  for (const OrderStudy::Outcome& outcome : study.outcomes) {
    if (outcome.is_success()) {
      rows.rows.push_back({spelt(outcome.order), "succeeds", std::to_string(outcome.size)});
    } else {
      rows.rows.push_back(
          {spelt(outcome.order),
           fmt::format("stuck at {} ({})", names[outcome.order[outcome.reached]], cause_names[index(outcome.cause)]),
           ""});
    }
  }
  return rows;
}

void OrderStudyReport::write_constraints(Output& out) const {
  if (study.successes() == study.outcomes.size()) return;
  if (!study.constraints.empty()) {
    out << (study.is_complete() ? "Every order that succeeds has:\n"
                                : "Every order of the sample that succeeds has:\n");
  }
  for (const OrderStudy::Constraint& constraint : study.constraints) {
    out << fmt::format("    {} before {}\n", names[constraint.before], names[constraint.after]);
  }
  out << (study.constraints.empty()
              ? "No constraint on a pair of names was found that separates success from failure.\n"
          : study.unexplained == 0 ? "Every order that fails breaks one of these.\n"
                                   : fmt::format("These are not enough: they hold in {} too.\n",
                                                 counted(study.unexplained, "failing order")));
}

void OrderStudyReport::write_counts(Output& out) const {
  const std::string total = study.total.size() <= 60 ? study.total
                                                     : fmt::format("{}.{}e{}", study.total[0], study.total.substr(1, 3),
                                                                   study.total.size() - 1);
  out << fmt::format("{}, {} order{}. Tried {}, in {}.\n", counted(names.size(), "name"), total,
                     total == "1" ? "" : "s",
                     study.is_complete() ? "all" : fmt::format("a sample of {}", study.outcomes.size()),
                     counted(study.attempts, "step"));
  out << fmt::format("Succeed: {}. Fail: {}.\n", study.successes(), study.outcomes.size() - study.successes());
  if (study.stopped) {
    out << stop_line(*study.stopped)
        << " The orders that were tried are the first of the sample, and so not uniform.\n";
  }
}

void OrderStudyReport::write_text(Output& out) const {
  write_counts(out);
  if (study.outcomes.size() <= most_orders_shown) write_table_text(table(), out);
  if (study.smallest) write_findings(out << '\n');
}

void OrderStudyReport::write_html(std::string_view input, Output& out) const {
  html::begin_page(out, "Orders for " + std::filesystem::path(input).filename().string(), assets::study_page_css);
  Output summary;
  write_counts(summary);
  if (study.smallest) write_findings(summary);
  write_box(summary.take(), out);
  Table orders = table();
  if (study.outcomes.size() > most_orders_on_a_page) {
    orders.rows.resize(most_orders_on_a_page + 1);
    orders.notes.push_back(fmt::format("These are the first {}; --format csv lists all.", most_orders_on_a_page));
  }
  write_table_html(orders, out << "<h2>Each order</h2>\n");
  out << "</html>\n";
}

void OrderStudyReport::write_findings(Output& out) const {
  write_constraints(out);
  const OrderStudy::Outcome& best = study.outcomes[*study.smallest];
  out << fmt::format("The smallest result has {}, by the order {}:\n",
                     counted(static_cast<std::size_t>(best.size), "symbol"), clipped(spelt(best.order)));
  for (std::size_t at = 0; at < std::min(result_size, most_orders_shown); ++at)
    out << "    " << clipped(axiom_at(at)) << '\n';
  if (result_size > most_orders_shown) out << fmt::format("    and {} more\n", result_size - most_orders_shown);
}

void OrderStudyReport::write_json(Output& out) const {
  Json json(out, Json::Layout::OneLine);
  json.object()
      .field("format", 1)
      .key("names")
      .list(iris)
      .field("orders", study.total)
      .field("complete", study.is_complete())
      .field("successes", study.successes());
  study.smallest ? json.field("smallest", *study.smallest) : json.key("smallest").null();
  json.field("unexplained", study.unexplained).key("constraints").array();
  for (const OrderStudy::Constraint& constraint : study.constraints) {
    json.object().field("before", iris[constraint.before]).field("after", iris[constraint.after]).end();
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

}  // namespace elide
