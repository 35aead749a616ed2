/// Lists of names as people save them: ROBOT's term files, and columns from a spreadsheet.
#pragma once

#include <optional>

#include "grammar/text/source.hpp"

namespace elide {

struct Cell {
  std::string text;
  bool quoted = false;
  std::size_t column = 0;
};

/// One line that is not blank, without its comment.
struct ListLine {
  std::size_t offset;
  Cell whole;
  std::vector<Cell> cells;  ///< What stands between the separators, blanks aside. There is at least one.
  char separator = 0;       ///< Zero if there is only one cell.
};

/// `#` starts a comment at the start of a line or after white space, but not inside quotes. A line is cut at one
/// kind of separator: at `separator` if it has that, or else at tabs, or at whichever of `|`, `,` and `;` comes first.
std::vector<ListLine> list_lines(const Source& source, char separator = 0);

/// For a name with a remark after it, as in `GO:1 ! cell`, or a label with its id after it, as in `cell (GO:1)`: the
/// name or id, and the rest. Nothing if the text is one word.
std::optional<std::pair<Cell, Cell>> name_and_remark(std::string_view text);

/// Is it a CURIE, an IRI or a code such as GO_1 or 22298006, and so no word of a label?
bool looks_like_an_id(std::string_view text);

/// The text without its quotes, if it is in a pair of them.
Cell unquoted(std::string_view text);

/// Is it a word that heads a column of names, such as "ID" or "Term"?
bool is_column_heading(std::string_view text);

/// Is it one that heads a column of ids, such as "IRI" or "conceptId"?
bool is_id_heading(std::string_view text);

}  // namespace elide
