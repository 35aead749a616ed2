/// A derivation as LaTeX. Each step is a block of plain mathematics and tables, with no macro of its own.
#include <fmt/format.h>

#include "grammar/latex/latex.hpp"
#include "grammar/text/utf8.hpp"
#include "src/reports/derivation.hpp"

namespace elide {
namespace {

/// A table cannot be broken between pages.
constexpr std::size_t rows_per_table = 20;
constexpr std::size_t source_line_length = 100;

/// Empty for a character that belongs to a word.
std::string math_sign(std::string_view character) {
  constexpr std::u32string_view subscripts = U"₀₁₂₃₄₅₆₇₈₉₊ᵢₖₙ";
  constexpr std::string_view lowered_letters = "0123456789+ikn";
  if (const std::size_t place = subscripts.find(decode_utf8(character).value); place != std::u32string_view::npos) {
    return fmt::format("{{}}_{{{}}}", lowered_letters[place]);
  }
  if (character == "⊕" || character == "⊖") return character == "⊕" ? "{}^{\\oplus}" : "{}^{\\ominus}";
  if (character.find_first_of("()[].,=/") == 0) return std::string(character);
  const std::string text = latex::text(character);
  return text.starts_with("\\(") ? text.substr(2, text.size() - 4) + " " : "";
}

/// Names and labels stay text.
std::string as_math(std::string_view plain) {
  std::string result = "$";
  std::string word;
  std::size_t line_start = 0;
  const auto end_word = [&] {
    const std::string_view letters = trimmed(word);
    const bool is_gap = word.starts_with("  ") || (word.starts_with(' ') && !letters.empty() && result.ends_with(','));
    if (is_gap) result += "\\ ";
    if (!letters.empty()) {
      result += fmt::format("\\{}{{{}}}", std::ranges::all_of(letters, is_alphanumeric) ? "mathsf" : "textsf",
                            latex::text(letters));
      if (word.ends_with(' ') && letters.find(' ') != std::string_view::npos) result += "\\ ";
    }
    if (word.ends_with(' ') && !result.ends_with(' ')) result += ' ';
    word.clear();
  };
  while (!plain.empty()) {
    const std::string_view character = plain.substr(0, std::max<std::size_t>(decode_utf8(plain).length, 1));
    plain.remove_prefix(character.size());
    const std::string sign = math_sign(character);
    if (sign.empty()) {
      word += character;
      continue;
    }
    end_word();
    if (result.size() - line_start > source_line_length) line_start = result.append("\n    ").size();
    result += sign;
  }
  end_word();
  return result + (result.size() == 1 ? "{}$" : "$");
}

std::string table_row(const std::string& number, std::string_view clause, std::string_view reason) {
  return fmt::format("  {} & \\raggedright {} & \\raggedright\\small {} \\tabularnewline\n", number, as_math(clause),
                     latex::text(reason));
}

void write_rows(std::span<const std::string> rows, Output& out) {
  while (!rows.empty()) {
    const std::span<const std::string> some = rows.first(std::min(rows.size(), rows_per_table));
    out << "\\begin{tabular}{@{}p{.06\\linewidth}p{.6\\linewidth}p{.25\\linewidth}@{}}\n";
    for (const std::string& row : some) out << row;
    out << "\\end{tabular}\\par\n";
    rows = rows.subspan(some.size());
  }
}

void write_block(const Narrative::Scene& scene, bool shows_premises, Output& out) {
  using latex::text;
  out << "\n% ---\n\\par\\bigskip\n";
  for (const std::string& setback : scene.setbacks) out << "\\noindent\\emph{" << text(setback) << "}\\par\n";
  out << "\\noindent\\textbf{" << text(scene.heading) << "}\\par\\nopagebreak\n";
  for (const auto& [schema, is_first_use] : scene.drawings) {
    if (!is_first_use) continue;
    out << fmt::format("\\[ \\frac{{\\mbox{{{}}}}}{{\\mbox{{{}}}}} \\quad \\mbox{{\\small {}}} \\]\n",
                       as_math(schema.premises), as_math(schema.conclusion), text(info(schema.rule).name));
  }
  if (!scene.condition.empty()) out << "\\noindent Side condition: " << text(scene.condition) << ".\\par\n";
  std::vector<std::string> rows;
  for (const auto& [number, clause] : scene.premises) {
    if (shows_premises) rows.push_back(table_row(fmt::format("({})", number), clause, "premise"));
  }
  for (const Narrative::Row& row : scene.rows) {
    const bool is_simplified = !row.unsimplified.empty();
    rows.push_back(
        table_row(fmt::format("{}.", row.number), is_simplified ? row.unsimplified : row.clause, row.reason()));
    if (is_simplified) rows.push_back(table_row("", "= " + row.clause, ""));
  }
  write_rows(rows, out << "\\smallskip\\noindent\n");
  for (const std::string& remark : scene.remarks) out << "\\smallskip\\noindent " << text(remark) << "\\par\n";
}

}  // namespace

void write_derivation_latex(const Narrative& narrative, Output& out) {
  out << "% Each block between two lines of dashes can be pasted into a paper or a frame. It needs no package.\n"
      << latex::preamble << "\\section*{" << latex::text(narrative.title) << "}\n";
  bool begins_a_step = true;
  for (const Narrative::Scene& scene : narrative.scenes) {
    write_block(scene, std::exchange(begins_a_step, !scene.is_partial), out);
  }
  out << "\n% ---\n\\par\\bigskip\n\\noindent\\textbf{Result}\\par\\nopagebreak\\smallskip\\noindent\n";
  write_rows(mapped(narrative.result, [](const std::string& axiom) { return table_row("", axiom, ""); }), out);
  for (const std::string& line : narrative.outcome) out << "\\smallskip\\noindent " << latex::text(line) << "\\par\n";
  out << "\n% ---\n" << latex::ending;
}

}  // namespace elide
