/// What is said about the solution of a first-order problem.
#pragma once

#include "grammar/formulas/printer.hpp"
#include "src/reports/derivation.hpp"
#include "src/reports/lines.hpp"
#include "src/tasks/formula_problem.hpp"

namespace elide::fo {

/// The summary unless `quiet`, the witnesses, and why each predicate that is left could not go.
Lines account_lines(Problem& solved, const Report& report, std::size_t formulas_in, const ForgetOptions& options,
                    bool quiet);

/// The side condition of a rule that removes a predicate.
std::string_view condition_on_formulas(Rule rule);

/// Turns steps into scenes. A sentence keeps its number from one to the next.
class Narrator {
 public:
  explicit Narrator(Formulas& formulas) : formulas_(formulas), printer_(formulas, Style::Text) {}

  /// The premises that no step has made, and then the steps.
  Narrative narrate(std::span<const StepRecord> trace);

  /// One scene, or more if the step has cases.
  std::vector<Narrative::Scene> scenes_of(const StepRecord& step, std::size_t number);

  /// Gives it the next number if it has none.
  std::size_t number_of(Formula formula);

  Printer& printer() { return printer_; }

 private:
  Formulas& formulas_;
  Printer printer_;
  Illustrator illustrator_{Premises::Formulas};
  std::map<Formula, std::size_t> numbers_;
  std::size_t count_ = 0;
};

}  // namespace elide::fo
