#include "src/reports/table.hpp"

#include <fmt/format.h>

#include "grammar/latex/latex.hpp"
#include "grammar/text/utf8.hpp"
#include "src/reports/html.hpp"

namespace elide {
namespace {

/// A spreadsheet would run a cell that starts like a formula.
std::string csv_cell(std::string text) {
  if (!text.empty() && std::string_view("=+-@").find(text.front()) != std::string_view::npos) text.insert(0, "'");
  if (text.find_first_of(",\";") == std::string::npos) return text;
  Output out;
  out.escaped(
      text, [](char letter) { return letter == '"'; }, [](char) { return "\"\""; });
  return '"' + out.take() + '"';
}

}  // namespace

void write_table_text(const Table& table, Output& out) {
  std::vector<std::size_t> widths(table.rows.front().size());
  for (const std::vector<std::string>& row : table.rows) {
    for (std::size_t at = 0; at < row.size(); ++at) widths[at] = std::max(widths[at], character_count(row[at]));
  }
  out << table.caption << '\n';
  for (const std::vector<std::string>& row : table.rows) {
    for (std::size_t at = 0; at < row.size(); ++at) {
      const std::string padding(widths[at] - character_count(row[at]), ' ');
      out << (at == 0 ? "" : "  ") << (at < table.text_columns ? row[at] + padding : padding + row[at]);
    }
    out << '\n';
  }
  if (!table.notes.empty()) out << fmt::format("\n{}\n", fmt::join(table.notes, "\n"));
}

void write_table_csv(const Table& table, Output& out) {
  for (std::vector<std::string> row : table.rows) {
    std::ranges::transform(row, row.begin(), csv_cell);
    out << fmt::format("{}\n", fmt::join(row, ","));
  }
}

void write_table_latex(const Table& table, Output& out) {
  const std::string layout =
      std::string(table.text_columns, 'l') + std::string(table.rows.front().size() - table.text_columns, 'r');
  out << latex::preamble << latex::text(table.caption)
      << "\n{\\scriptsize\\setlength{\\tabcolsep}{3pt}\\setlength{\\LTleft}{0pt minus 1fill}\\setlength{\\LTright}{0pt "
         "minus 1fill}\n\\begin{longtable}{"
      << layout << "}\n\\hline\n";
  for (const std::vector<std::string>& plain : table.rows) {
    std::vector<std::string> row(plain.size());
    std::ranges::transform(plain, row.begin(), latex::text);
    out << fmt::format("{} \\\\{}\n", fmt::join(row, " & "), &plain == table.rows.data() ? "\n\\hline\\endhead" : "");
  }
  out << "\\hline\n\\end{longtable}\n";
  for (const std::string& note : table.notes) out << latex::text(note) << "\\par\n";
  out << "}\n" << latex::ending;
}

void write_table_html(const Table& table, Output& out) {
  out << "<div class=\"wide\"><table>\n";
  for (const std::vector<std::string>& row : table.rows) {
    out << "<tr>";
    for (std::size_t at = 0; at < row.size(); ++at) {
      out << (&row == table.rows.data() ? "<th" : "<td") << (at < table.text_columns ? ">" : " class=\"number\">")
          << html::text(row[at]);
    }
    out << '\n';
  }
  out << "</table></div>\n";
  if (table.notes.empty()) return;
  out << "<ul class=\"dim notes\">\n";
  for (const std::string& note : table.notes) out << "<li>" << html::text(note) << '\n';
  out << "</ul>\n";
}

}  // namespace elide
