#include "src/reports/frame_condition.hpp"

#include <fmt/format.h>

#include "grammar/formulas/theory_writers.hpp"
#include "src/reports/rule_notes.hpp"

namespace elide {

std::string printed(Correspondence& found, fo::Formula condition, fo::Style style, Warnings& warnings) {
  fo::Formulas& formulas = found.theory.formulas;
  if (style == fo::Style::Tptp) {
    Output out;
    found.theory.axioms = {{.formula = condition, .name = "frame_condition"}};
    fo::write_tptp({found.theory, out, warnings});
    return out.take();
  }
  const fo::Printer plain(formulas, style);
  fo::Printer printer(formulas, style);
  printer.spelling = [&](Symbol predicate) {
    const std::string name(formulas.name(predicate));
    if (formulas.arity(predicate) != 2) return plain.name(predicate);
    return style == fo::Style::Latex && name.size() > 1 ? "R_{" + name.substr(2) + "}" : "R" + name.substr(1);
  };
  const std::string text = printer.print(condition);
  return style == fo::Style::Latex ? "\\[ " + text + " \\]\n" : text + "\n";
}

std::string failure_text(Correspondence& found, const Symbols& symbols) {
  const std::string reason = found.stuck == none<Symbol>
                                 ? "the search was stopped"
                                 : fmt::format("{} cannot be eliminated, because {}",
                                               local_name(symbols.iri(found.stuck)), cause_in_words(found.cause));
  std::string text = fmt::format(
      "% SZS status {} for formula\nNo first-order condition was found: {}. That does not prove that there is none.\n",
      found.verdict().status, reason);
  if (Warnings none; found.with_fixpoints) {
    text += "With a fixpoint, which --leftover fixpoint accepts, the condition is:\n" +
            printed(found, *found.with_fixpoints, fo::Style::Text, none);
  }
  return text;
}

}  // namespace elide
