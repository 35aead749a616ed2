/// A table as text, CSV, LaTeX or HTML. Its cells are plain text in each.
#pragma once

#include <vector>

#include "grammar/text/output.hpp"

namespace elide {

struct Table {
  std::string caption;
  std::size_t text_columns;                    ///< The first ones. The others hold numbers.
  std::vector<std::vector<std::string>> rows;  ///< The first has the headings.
  std::vector<std::string> notes{};            ///< What the columns mean. CSV has no place for them.
};

void write_table_text(const Table& table, Output& out);
void write_table_csv(const Table& table, Output& out);
void write_table_latex(const Table& table, Output& out);
void write_table_html(const Table& table, Output& out);

}  // namespace elide
