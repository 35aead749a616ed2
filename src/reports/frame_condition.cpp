#include "src/reports/frame_condition.hpp"

#include <fmt/format.h>

#include "grammar/formulas/theory_writers.hpp"
#include "grammar/text/utf8.hpp"
#include "src/reports/formula_account.hpp"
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

Narrative derivation_of(Correspondence& found, const Ontology& ontology, Expr formula) {
  const Labels labels(ontology);
  Spelling spelling(ontology, labels);
  const auto in_words = [&](fo::Formula condition) {
    Warnings none;
    return std::string(trimmed(printed(found, condition, fo::Style::Text, none)));
  };
  Narrative narrative;
  std::vector<TraceStep> steps;
  for (const Correspondence::Case& one : found.cases) steps.insert(steps.end(), one.steps.begin(), one.steps.end());
  if (found.cases.empty()) {
    narrative = fo::Narrator(found.theory.formulas).narrate(found.formula_steps);
    narrative.scenes.front().heading = "Suppose that the formula fails at some world. In first-order logic:";
  } else {
    narrative = narrate(steps, spelling);
  }
  std::vector<Narrative::Scene>& scenes = narrative.scenes;
  for (std::size_t at = 0, done = 0; done < found.cases.size(); ++at) {
    if (scenes[at].is_input) {
      scenes[at].heading =
          fmt::format("{}Suppose that the formula fails at the world n1",
                      found.cases.size() == 1 ? "" : fmt::format("Case {} of {}. ", done + 1, found.cases.size()));
    }
    if (at + 1 < scenes.size() && !scenes[at + 1].is_input) continue;
    scenes[at].remarks.push_back(
        "No letter is left. That no choice of worlds makes the clauses true is the condition " +
        in_words(found.cases[done++].condition));
  }
  scenes.front().setbacks.push_back("With ∀r for a box and ∃r for a diamond, the formula is " +
                                    spelling.expression(formula));
  narrative.title = "Derivation of a frame condition";
  const std::optional<fo::Formula> condition = found.condition ? found.condition : found.with_fixpoints;
  if (condition) narrative.result = {in_words(*condition)};
  narrative.outcome = {condition ? "The formula is valid on just the frames that meet this condition."
                                 : "No condition was found."};
  return narrative;
}

}  // namespace elide
