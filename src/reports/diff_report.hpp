/// The difference of two versions as text, Markdown, JSON, a page, or an ontology of witnesses.
#pragma once

#include "src/reports/axiom_page.hpp"
#include "src/reports/summary.hpp"
#include "src/tasks/diff.hpp"

namespace elide {

struct DiffReport {
  const Difference& difference;
  const Ontology& ontology;  ///< It has the names and labels of both versions.
  const Labels& labels;
  std::string old_name;
  std::string new_name;
  bool is_full = false;  ///< The text folds nothing.

  void write_text(Output& out) const;
  void write_markdown(Output& out) const;
  void write_json(Output& out) const;
  void write_html(Output& out) const;
};

Counts counts_of(const Difference& difference);

/// The witnesses, each with a comment that says what kind it is, and the labels of their names.
Contents witness_ontology(const OneWayDifference& side, Ontology& host, const Labels& labels);

}  // namespace elide
