/// Lists of names as people save them: ROBOT's term files, and columns from a spreadsheet.
#pragma once

#include "grammar/text/source.hpp"

namespace elide {

struct Cell {
  std::string text;
  bool quoted = false;
};

/// One line that is not blank, without its comment.
struct ListLine {
  std::size_t offset;
  Cell whole;
  std::vector<Cell> cells;  ///< If the line has tabs, commas or semicolons: what stands between them, blanks aside.
};

/// `#` starts a comment at the start of a line or after white space, but not inside quotes.
std::vector<ListLine> list_lines(const Source& source);

/// The text without its quotes, if it is in a pair of them.
Cell unquoted(std::string_view text);

/// Is it a word that heads a column of names, such as "ID" or "Term"?
bool is_column_heading(std::string_view text);

}  // namespace elide
