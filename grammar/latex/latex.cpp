#include "grammar/latex/latex.hpp"

#include <fmt/core.h>

#include "grammar/dl/notation.hpp"
#include "grammar/text/proper_lists.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

struct Spelt {
  char32_t letter;
  std::string_view command;
};

constexpr std::array signs{Spelt{U'⊑', "\\sqsubseteq"},
                           Spelt{U'≡', "\\equiv"},
                           Spelt{U'⊓', "\\sqcap"},
                           Spelt{U'⊔', "\\sqcup"},
                           Spelt{U'¬', "\\neg"},
                           Spelt{U'∃', "\\exists"},
                           Spelt{U'∀', "\\forall"},
                           Spelt{U'⊤', "\\top"},
                           Spelt{U'⊥', "\\bot"},
                           Spelt{U'∇', "\\nabla"},
                           Spelt{U'⁻', "{}^-"},
                           Spelt{U'∘', "\\circ"},
                           Spelt{U'≥', "\\geq"},
                           Spelt{U'≤', "\\leq"},
                           Spelt{U'≠', "\\neq"},
                           Spelt{U'×', "\\times"},
                           Spelt{U'…', "\\ldots"},
                           Spelt{U'⊕', "\\oplus"},
                           Spelt{U'⊖', "\\ominus"},
                           Spelt{U'∧', "\\land"},
                           Spelt{U'∨', "\\lor"},
                           Spelt{U'→', "\\rightarrow"},
                           Spelt{U'↔', "\\leftrightarrow"},
                           Spelt{U'μ', "\\mu"},
                           Spelt{U'ν', "\\nu"},
                           Spelt{U'<', "<"},
                           Spelt{U'>', ">"},
                           Spelt{U'|', "|"},
                           Spelt{U'\\', "\\backslash"},
                           Spelt{U'{', "\\{"},
                           Spelt{U'}', "\\}"},
                           Spelt{U'~', "\\sim"}};

/// The braces keep a character from joining its neighbours in a ligature, or from being read as an option.
constexpr std::array specials{Spelt{U'_', "\\_"},          Spelt{U'$', "\\char36{}"}, Spelt{U'&', "\\&"},
                              Spelt{U'#', "\\#"},          Spelt{U'%', "\\%"},        Spelt{U'^', "\\^{}"},
                              Spelt{U'"', "\\texttt{\"}"}, Spelt{U'`', "{`}"},        Spelt{U'-', "{-}"},
                              Spelt{U'[', "{[}"},          Spelt{U']', "{]}"},        Spelt{U'*', "{*}"}};

constexpr std::size_t longest_line = 1000;

}  // namespace

std::string latex::text(std::string_view plain) {
  std::string result;
  std::size_t line_start = 0;
  while (!plain.empty()) {
    const CodePoint next = decode_utf8(plain);
    const std::string_view bytes = plain.substr(0, std::max<std::size_t>(next.length, 1));
    plain.remove_prefix(bytes.size());
    const bool is_accented = next.value >= 0xC0 && next.value <= 0xFF &&
                             std::u32string_view(U"×÷ÐðÞþ").find(next.value) == std::u32string_view::npos;
    if (const auto* sign = std::ranges::find(signs, next.value, &Spelt::letter); sign != signs.end()) {
      result += fmt::format("\\({}\\)", sign->command);
    } else if (const auto* special = std::ranges::find(specials, next.value, &Spelt::letter);
               special != specials.end()) {
      result += special->command;
    } else {
      result += (next.value >= U' ' && next.value <= U'~') || is_accented
                    ? std::string(bytes)
                    : fmt::format("{{[}}U+{:04X}{{]}}", std::uint32_t{next.value});
    }
    // TeX reads a line at a time, into a buffer of a fixed size.
    if (result.size() - line_start > longest_line && !plain.starts_with(' ')) line_start = result.append("%\n").size();
  }
  return result;
}

void write_latex(const Writing& writing) {
  const Expressions& expressions = writing.ontology.expressions;
  Output line;
  dl::Notation notation(expressions, writing.ontology.prefixes, line);
  const std::vector<Expr> axioms = with_proper_lists(writing, writing.ontology.sorted_axioms());
  const dl::FixpointLayout fixpoints(expressions, axioms, writing.ontology.descriptions, [](Expr) { return true; });
  notation.use(fixpoints);
  writing.out << latex::preamble << "\\sffamily\\everypar{\\hangindent2em}\n";
  const auto write_line = [&](Expr expr) {
    notation.write(expr);
    writing.out << latex::text(line.take()) << "\\par\n";
  };
  std::ranges::for_each(writing.ontology.descriptions, write_line);
  for (const Expr axiom : axioms) {
    if (is_logical_axiom(expressions.construct(axiom)) && !fixpoints.covers(axiom)) write_line(axiom);
  }
  for (const Symbol variable : fixpoints.equations()) {
    notation.write_equation(variable);
    writing.out << latex::text(line.take()) << "\\par\n";
  }
  writing.out << "\\mbox{}\n" << latex::ending;
}

}  // namespace elide
