/// The check of an answer to a first-order problem, by the small prover and by small countermodels.
#include "calculus/first_order/prover.hpp"
#include "grammar/formulas/printer.hpp"
#include "src/tasks/answer_check.hpp"
#include "src/tasks/formula_problem.hpp"

namespace elide {
namespace {

constexpr std::int64_t answer_proof_work = 3'000'000;

/// Copies an answer into the store of its problem, and notes the symbols that the problem lacks.
class AnswerTransfer {
 public:
  AnswerTransfer(fo::Formulas& from, fo::Formulas& to) : from_(from), to_(to) {}

  fo::Formula copy(fo::Formula formula) {
    if (is_negation(formula)) return negate(copy(negate(formula)));
    if (from_.binds_predicate(formula)) {
      throw InputError(Fault::Input, "an answer with a fixpoint or a predicate quantifier cannot be checked");
    }
    if (from_.is_quantifier(formula)) {
      const fo::Lambda opened = from_.open(formula);
      const fo::TermList variables = copy(opened.parameters);
      return to_.for_all(variables, copy(opened.body));
    }
    if (from_.is_literal(formula)) {
      const fo::TermList terms = copy(from_.terms(formula));
      return from_.is_atomic(formula) ? to_.atom(copy(from_.symbol(formula)), terms) : to_.equal(terms[0], terms[1]);
    }
    const fo::FormulaList parts = mapped(from_.parts(formula), [&](fo::Formula part) { return copy(part); });
    return from_.is_equivalence(formula) ? to_.iff(parts[0], parts[1]) : to_.all_of(parts);
  }

  std::vector<std::string> unknown_names;

 private:
  Symbol copy(Symbol symbol) {
    const EntityKind kind = from_.symbols.kind(symbol);
    for (const Symbol known : to_.symbols.named(from_.name(symbol))) {
      if (to_.symbols.kind(known) == kind && to_.arity(known) == from_.arity(symbol)) return known;
    }
    const std::string name = printable(from_.name(symbol)) + "/" + std::to_string(from_.arity(symbol));
    if (!has(unknown_names, name)) unknown_names.push_back(name);
    return to_.fresh_symbol(kind, "unknown", from_.arity(symbol));
  }

  fo::TermList copy(std::span<const fo::Term> terms) {
    return mapped(terms, [&](fo::Term term) {
      if (is_variable(term)) return variables_.try_emplace(term, to_.fresh_variable()).first->second;
      const fo::TermList arguments = copy(from_.arguments(term));
      return to_.apply(copy(from_.symbol(term)), arguments);
    });
  }

  fo::Formulas& from_;
  fo::Formulas& to_;
  std::map<fo::Term, fo::Term> variables_;
};

fo::FormulaList formulas_in(std::span<const fo::Statement> statements) {
  return mapped(statements, [](const fo::Statement& one) { return one.formula; });
}

/// Notes the first goal that does not follow.
void require_formulas(fo::Engine& engine, Flaw::Kind kind, fo::FormulaList premises, const fo::FormulaList& background,
                      const fo::FormulaList& goals, AnswerCheck& found) {
  premises.insert(premises.end(), background.begin(), background.end());
  fo::Formulas& formulas = engine.formulas;
  for (const fo::Formula goal : goals) {
    if (has(premises, goal)) continue;
    fo::FormulaList refutation = premises;
    refutation.push_back(negate(goal));
    const Flaw flaw{.kind = kind,
                    .subjects = {fo::Printer(formulas, fo::Style::Text).print(goal)},
                    .countermodel = find_small_model(formulas, refutation, engine.meter)};
    if (flaw.countermodel) return found.flaws.push_back(flaw);
    if (Budget budget(answer_proof_work); !follows(engine, premises, goal, answer_proof_work, budget)) {
      found.doubts.push_back(flaw);
    }
  }
}

}  // namespace

AnswerCheck check_answer(fo::Problem& problem, std::span<const Symbol> names, fo::Theory& answer,
                         const ForgetOptions& options) {
  fo::Formulas& formulas = problem.theory.formulas;
  AnswerTransfer transfer(answer.formulas, formulas);
  const fo::FormulaList given =
      mapped(answer.axioms, [&](const fo::Statement& one) { return transfer.copy(one.formula); });
  AnswerCheck found;
  fo::Printer printer(formulas, fo::Style::Text);
  const std::vector<Symbol> used =
      filtered(names, [&](Symbol name) { return formulas.holds(formulas.all_of(given), name); });
  if (!used.empty()) {
    found.flaws.push_back({Flaw::Kind::ForgottenName, mapped(used, [&](Symbol name) { return printer.name(name); })});
  }
  if (!transfer.unknown_names.empty()) found.flaws.push_back({Flaw::Kind::UnknownName, transfer.unknown_names});
  if (!found.flaws.empty()) return found;

  // A condition is one under the axioms.
  const fo::FormulaList background = problem.condition ? formulas_in(problem.theory.axioms) : fo::FormulaList{};
  Warnings unwanted;
  const fo::Report report = perform(problem, names, options, unwanted);
  const std::vector<Symbol> left = report.figures.remaining();
  found.has_whole_result = left.empty();
  found.stopped = report.figures.stopped;
  if (problem.condition && !found.has_whole_result) return found;
  const fo::FormulaList result = formulas_in(problem.theory.axioms);
  const fo::FormulaList finished = filtered(result, [&](fo::Formula formula) {
    return std::ranges::none_of(left, [&](Symbol name) { return formulas.holds(formula, name); });
  });
  WorkMeter meter(options.should_stop);
  fo::Engine engine{formulas, meter, options.tuning};
  try {
    require_formulas(engine, Flaw::Kind::TooMuch, result, background, given, found);
    require_formulas(engine, Flaw::Kind::Missing, given, background, finished, found);
  } catch (const Interrupted& interrupted) {
    found.stopped = interrupted.reason;
  }
  return found;
}

}  // namespace elide
