/// The outcomes of many orders on one problem, as text, JSON or a table.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/table.hpp"
#include "src/tasks/order_study.hpp"

namespace elide {

struct OrderStudyReport {
  const OrderStudy& study;
  std::span<const Symbol> names;
  const Ontology& result;
  Spelling& spelling;

  /// A row for each order.
  [[nodiscard]] Table table() const;
  void write_text(Output& out) const;
  void write_json(Output& out) const;

 private:
  [[nodiscard]] std::string spelt(const Permutation& order) const;
  void write_constraints(Output& out) const;
};

}  // namespace elide
