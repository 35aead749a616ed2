/// LaTeX that compiles with the base packages alone, whatever the names in it.
#pragma once

#include "grammar/text/writing.hpp"

namespace elide {

namespace latex {

inline constexpr std::string_view preamble =
    "\\documentclass{article}\n\\usepackage{amssymb}\n\\usepackage{longtable}\n\\setlength{\\parindent}{0pt}\n\\begin{"
    "document}\n\\raggedright\\frenchspacing\n";
inline constexpr std::string_view ending = "\\end{document}\n";

/// For text mode. The signs of logic are set as mathematics, and all else stays text. A character that the base fonts
/// lack is shown as U+ and its number.
std::string text(std::string_view plain);

}  // namespace latex

/// A document that lists the logical axioms in textbook notation.
void write_latex(const Writing& writing);

}  // namespace elide
