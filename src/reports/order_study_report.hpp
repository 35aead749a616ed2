/// The outcomes of many orders on one problem, as text, JSON, a table or a page.
#pragma once

#include "src/reports/lines.hpp"
#include "src/reports/table.hpp"
#include "src/tasks/order_study.hpp"

namespace elide {

struct OrderStudyReport {
  const OrderStudy& study;
  Lines names;                                       ///< As they are shown,
  Lines iris;                                        ///< and as scripts know them.
  std::size_t result_size;                           ///< The number of its axioms,
  std::function<std::string(std::size_t)> axiom_at;  ///< and the text of one.

  /// A row for each order.
  [[nodiscard]] Table table() const;
  void write_text(Output& out) const;
  void write_json(Output& out) const;
  void write_html(std::string_view input, Output& out) const;

 private:
  [[nodiscard]] std::string spelt(const Permutation& order) const;
  void write_counts(Output& out) const;
  void write_findings(Output& out) const;
  void write_constraints(Output& out) const;
};

}  // namespace elide
