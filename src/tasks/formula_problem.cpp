#include "src/tasks/formula_problem.hpp"

#include "calculus/first_order/pruning.hpp"
#include "calculus/first_order/simplifier.hpp"
#include "calculus/first_order/splitting.hpp"
#include "src/tasks/predicate_quantifiers.hpp"

namespace elide::fo {
namespace {

std::vector<Statement> without_names(Run& run, std::vector<Statement> statements, std::span<const Symbol> names,
                                     bool with_witnesses) {
  Job job(run, std::move(statements), names, {.is_main = true, .with_witnesses = with_witnesses});
  job.eliminate_all();
  return job.finish();
}

/// Under a theory T, the strongest necessary condition of F is ∃p̄ (T ∧ F), and the weakest sufficient one is
/// ¬∃p̄ (T ∧ ¬F) (Doherty, Łukaszewicz and Szałas, IJCAI 2001). What T implies anyway is left out of both.
Statement condition_of(Run& run, const std::vector<Statement>& theory, const Condition& condition,
                       std::span<const Symbol> names) {
  Formulas& formulas = run.formulas;
  Statement subject{.formula = with_sign(!condition.is_sufficient, condition.subject.formula),
                    .line = condition.subject.line};
  std::vector<Statement> statements = without_predicate_quantifiers(run, {subject});
  statements.insert(statements.begin(), theory.begin(), theory.end());
  Job given(run, theory, {});
  const Workspace& known = given.workspace();
  FormulaList conjuncts;
  Engine engine = run.engine();
  const auto shortened = [&](Formula formula) {
    const FormulaList context = known.context_of(formula, {});
    run.unless_stopped([&] { formula = prune(engine, simplify(engine, formula, context), context, run.pruning); });
    return formula;
  };
  const std::vector<Statement> result = without_names(run, std::move(statements), names, false);
  run.pruning = Budget(2 * run.options.tuning.formula_pruning_work);
  for (const Statement& one : result) {
    if (!known.clauses.contains(one.formula)) conjuncts.push_back(shortened(one.formula));
  }
  const Formula whole = shortened(formulas.all_of(conjuncts));
  return {.formula = condition.is_sufficient ? join_cases(formulas, formulas.disjuncts(negate(whole))) : whole,
          .name = condition.is_sufficient ? "sufficient_condition" : "necessary_condition",
          .is_derived = true};
}

}  // namespace

std::vector<Statement> plain_axioms(const Problem& problem) {
  const auto is_second_order = [&](const Statement& axiom) {
    return problem.theory.formulas.has_predicate_quantifier(axiom.formula);
  };
  if (problem.condition || problem.circumscription || std::ranges::any_of(problem.theory.axioms, is_second_order)) {
    throw InputError(
        Fault::Input,
        "this command forgets listed predicates, and takes no condition, circumscription or predicate quantifier");
  }
  return problem.theory.axioms;
}

Report perform(Problem& problem, std::span<const Symbol> names, const ForgetOptions& options, Warnings& warnings) {
  Theory& theory = problem.theory;
  if (problem.condition) {
    if (options.leftover == Leftover::Helper || problem.wants_witnesses) {
      throw InputError(Fault::Input, "a condition can have no helper names and no witnesses");
    }
    if (!theory.conjectures.empty())
      warnings.emplace_back("the result is the condition alone, without the conjectures");
    theory.conjectures.clear();
  }
  Run run(theory.formulas, options);
  std::vector<Statement> axioms = without_predicate_quantifiers(run, std::move(theory.axioms));
  if (problem.circumscription) {
    const Statement minimal{minimality(theory.formulas, axioms, *problem.circumscription)};
    for (Statement& found : without_predicate_quantifiers(run, {minimal})) axioms.push_back(std::move(found));
  }
  theory.axioms = problem.condition ? std::vector{condition_of(run, axioms, *problem.condition, names)}
                                    : without_names(run, std::move(axioms), names, problem.wants_witnesses);

  IdSet<Symbol> gone(names);
  for (const Symbol name : run.report.figures.remaining()) gone.erase(name);
  std::erase_if(theory.conjectures, [&](const Statement& conjecture) {
    const bool has_lost_a_name =
        std::ranges::any_of(conjecture.predicates, [&](Symbol name) { return gone.contains(name); });
    if (has_lost_a_name)
      warnings.push_back("the conjecture " + conjecture.name + " has a forgotten predicate, and is left out");
    return has_lost_a_name;
  });
  run.report.figures.inconsistent =
      !problem.condition &&
      std::ranges::any_of(theory.axioms, [](const Statement& axiom) { return axiom.formula == Formula::False; });
  run.report.figures.work = run.meter.work();
  return std::move(run.report);
}

}  // namespace elide::fo
