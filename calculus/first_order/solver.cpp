#include "calculus/first_order/solver.hpp"

#include "calculus/first_order/constraint_resolution.hpp"
#include "calculus/first_order/definition.hpp"
#include "calculus/first_order/fixpoint.hpp"
#include "calculus/first_order/miniscoping.hpp"
#include "calculus/first_order/prover.hpp"
#include "calculus/first_order/pruning.hpp"
#include "calculus/first_order/purity.hpp"
#include "calculus/first_order/quantifier_exchange.hpp"
#include "calculus/first_order/quantifiers.hpp"
#include "calculus/first_order/simplifier.hpp"
#include "calculus/first_order/splitting.hpp"
#include "calculus/first_order/unrolling.hpp"

namespace elide::fo {
namespace {

/// With more disjunctions than this, resolution is tried before they are split.
constexpr std::size_t few_disjunctions = 3;

/// ∃p of a formula, which is simplified.
struct Goal {
  Formula formula;
  Symbol predicate;
  TermList parameters;
  bool is_narrow = false;
  bool is_pruned = false;
};

/// The goal is equivalent to `result` ∨ ∃p `open`.
struct Progress {
  Formula result = Formula::False;
  Formula open = Formula::False;
  std::optional<Formula> witness{};

  [[nodiscard]] bool is_done() const { return open == Formula::False; }
};

class Solver {
 public:
  Solver(Engine& engine, FormulaList context, const SolverOptions& options)
      : engine_(engine), options_(options), context_(std::move(context)) {}

  Solved run(Formula formula, Symbol predicate) {
    const Goal goal{formula, predicate, formulas_.fresh_variables(formulas_.arity(predicate))};
    Progress found = go_on(goal, Rule::Simplification, formula);
    searches_ = Budget(options_.search_work / 4);
    found = settled(found);
    if (!found.is_done()) throw Abandon({cause_});
    Solved solved{simplify(engine_, found.result), cases_ > 0 ? Rule::CaseSplitting : rule_, {}, std::move(moves_)};
    if (rule_ == Rule::Fixpoint) solved.rule = rule_;
    if (found.witness && options_.with_witness) solved.witness = {goal.parameters, *found.witness};
    return solved;
  }

 private:
  void note(Rule rule, Formula formula) {
    if (info(rule).removes_a_name && rule_ != Rule::Fixpoint) rule_ = rule;
    if (options_.with_moves) moves_.push_back({.rule = rule, .formula = formula, .branch = branch_});
  }

  /// Solves the goal with another formula.
  Progress go_on(Goal goal, Rule rule, Formula formula) {
    formula = simplify(engine_, formula);
    if (std::exchange(goal.formula, formula) != formula) note(rule, formula);
    return solve(goal);
  }

  Formula with_value(const Goal& goal, Formula formula, Formula value) {
    return simplify(engine_, engine_.instantiate(formula, goal.predicate, {goal.parameters, value}));
  }

  /// The result is what the simplifier has made of the formula with the value in it.
  Progress substituted(const Goal& goal, Rule rule, Formula formula, Formula value, Formula result) {
    note(rule, result);
    if (options_.with_moves) moves_.back().substitution = {formula, goal.predicate, {goal.parameters, value}};
    return {.result = result, .witness = value};
  }

  Progress put(const Goal& goal, Rule rule, Formula value) {
    return substituted(goal, rule, goal.formula, value, with_value(goal, goal.formula, value));
  }

  Progress solve(const Goal& goal) {
    const Formula formula = goal.formula;
    engine_.read(formula);
    if (!formulas_.holds(formula, goal.predicate)) return {.result = formula, .witness = Formula::False};
    if (const std::optional<Formula> value = pure_value(formulas_, formula, goal.predicate)) {
      return put(goal, Rule::Purify, *value);
    }
    const auto lacks_it = [&](Formula conjunct) { return !formulas_.holds(conjunct, goal.predicate); };
    if (const FormulaList side = filtered(formulas_.conjuncts(formula), lacks_it); !side.empty())
      return beside(goal, side);
    if (allows(Rule::Definition)) {
      if (const std::optional<Formula> value = defined_value(engine_, formula, goal.predicate, goal.parameters)) {
        return put(goal, Rule::Definition, *value);
      }
    }
    const std::array separations{separate(engine_, formula, positively(goal.predicate), goal.parameters),
                                 separate(engine_, formula, negatively(goal.predicate), goal.parameters)};
    if (const auto found = allows(Rule::Ackermann) ? by_lemma(goal, separations, false) : std::nullopt) return *found;
    if (goal.parameters.empty() && allows(Rule::CaseSplitting)) return by_truth_values(goal);
    if (allows(Rule::Skolemization)) {
      if (const Lambda opened = open_existentials(engine_, formula); !opened.parameters.empty())
        return inside(goal, opened);
    }
    if (const std::optional<Progress> found = by_exchange(goal)) return *found;
    if (std::ranges::any_of(separations, [](const Separation& one) { return one.is_whole && one.is_cyclic; }))
      cause_ = Cause::Cycle;
    if (!options_.is_thorough) return {.open = formula};
    if (const auto found = options_.with_fixpoints ? by_lemma(goal, separations, true) : std::nullopt) return *found;
    return thoroughly(goal, separations);
  }

  Progress thoroughly(Goal goal, std::span<const Separation> separations) {
    const Formula formula = goal.formula;
    if (!std::exchange(goal.is_narrow, true) && allows(Rule::Miniscoping)) {
      const Formula narrow = miniscope(engine_, formula, goal.predicate);
      if (narrow != formula) return go_on(goal, Rule::Miniscoping, narrow);
    }
    const FormulaList disjunctions = splittable_conjuncts(formulas_, formula, goal.predicate);
    const bool may_split = !disjunctions.empty() && allows(Rule::CaseSplitting) && cases_ < tuning_.formula_cases;
    if (may_split && disjunctions.size() > few_disjunctions && branch_ == 0) {
      if (const std::optional<Progress> found = by_resolution(goal)) return *found;
      const Lambda opened = open_choices(engine_, formula, goal.predicate);
      if (!opened.parameters.empty() && allows(Rule::Skolemization)) return inside(goal, opened);
    }
    if (may_split) return by_cases(goal, split(engine_, formula, disjunctions.front(), goal.predicate));
    if (!std::exchange(goal.is_pruned, true)) {
      const Formula shorter = prune(engine_, formula, context_, searches_);
      if (shorter != formula) return go_on(goal, Rule::Subsumption, shorter);
    }
    // Resolution gives no witness.
    if (const auto found = options_.with_witness ? std::nullopt : by_resolution(goal)) return *found;
    const Progress unrolled = by_unrolling(goal, separations);
    return unrolled.is_done() || !options_.with_witness ? unrolled : by_resolution(goal).value_or(unrolled);
  }

  /// The conjuncts without the predicate stay as they are, and serve the proofs.
  Progress beside(Goal goal, const FormulaList& side) {
    const Formula known = formulas_.all_of(side);
    goal.formula = formulas_.all_of(filtered(formulas_.conjuncts(goal.formula), [&](Formula conjunct) {
      return !std::ranges::binary_search(side, conjunct);
    }));
    context_.push_back(known);
    const Progress found = solve(goal);
    context_.pop_back();
    return {formulas_.both(known, found.result), formulas_.both(known, found.open), found.witness};
  }

  std::optional<Progress> by_lemma(const Goal& goal, std::span<const Separation> separations, bool with_fixpoints) {
    struct Instance {
      Formula rest;
      Formula value;
      Formula result;
    };
    std::vector<Instance> found;
    std::optional<Obstacle> obstacle;
    for (const Separation& one : separations) {
      if (!(with_fixpoints ? one.is_whole : one.fits_the_lemma())) continue;
      if (!one.pivot.positive && !allows(Rule::SignSwitching)) continue;
      const Formula value = with_fixpoints ? fixpoint_value(engine_, one, goal.parameters) : one.value();
      try {
        found.push_back({.rest = one.rest, .value = value, .result = with_value(goal, one.rest, value)});
      } catch (const Abandon& abandon) {
        obstacle = abandon.obstacle;
      }
    }
    if (found.empty() && obstacle) throw Abandon(*obstacle);
    if (found.empty()) return std::nullopt;
    std::ranges::stable_sort(found, {}, [&](const Instance& one) { return formulas_.size(one.result); });
    const Instance& chosen = options_.second_choice ? found.back() : found.front();
    return substituted(goal, with_fixpoints ? Rule::Fixpoint : Rule::Ackermann, chosen.rest, chosen.value,
                       chosen.result);
  }

  /// A predicate without arguments is true or false (Boole, 1854).
  Progress by_truth_values(const Goal& goal) {
    const Formula if_true = put(goal, Rule::CaseSplitting, Formula::True).result;
    const Formula if_false = put(goal, Rule::CaseSplitting, Formula::False).result;
    const Formula result = join_cases(formulas_, {if_true, if_false});
    note(Rule::CaseSplitting, result);
    return {.result = result, .witness = if_true};
  }

  Progress inside(const Goal& goal, const Lambda& opened) {
    const Progress found = go_on(goal, Rule::Skolemization, opened.body);
    const auto is_opened = [&](Term one) { return has(opened.parameters, one); };
    const bool keeps_witness = found.witness && std::ranges::none_of(formulas_.free(*found.witness), is_opened);
    const Formula result = quantify(engine_, Form::Exists, opened.parameters, found.result);
    if (found.is_done()) note(Rule::Unskolemization, result);
    return settled(
        {result, formulas_.exists(opened.parameters, found.open), keeps_witness ? found.witness : std::nullopt});
  }

  std::optional<Progress> by_exchange(const Goal& goal) {
    if (!allows(Rule::QuantifierExchange)) return std::nullopt;
    const std::optional<Exchange> exchange = exchange_quantifiers(engine_, goal.formula, goal.predicate);
    if (!exchange) return std::nullopt;
    const Term fixed = goal.parameters[exchange->place];
    const std::size_t moves = moves_.size();
    const TermList others = filtered(goal.parameters, [&](Term one) { return one != fixed; });
    Progress found = go_on({goal.formula, exchange->predicate, others}, Rule::QuantifierExchange, exchange->formula);
    if (!found.is_done()) {
      moves_.resize(moves);
      return std::nullopt;
    }
    found.result = quantify(engine_, Form::ForAll, std::array{exchange->variable}, found.result);
    if (found.witness)
      found.witness = formulas_.substitute(*found.witness, std::array{Binding{exchange->variable, fixed}});
    note(Rule::QuantifierExchange, found.result);
    return found;
  }

  /// The first case that holds gives the witness.
  Progress joined(const std::vector<Progress>& cases) {
    Progress all{.result = join_cases(formulas_, mapped(cases, [](const Progress& one) { return one.result; })),
                 .open = formulas_.any_of(mapped(cases, [](const Progress& one) { return one.open; }))};
    engine_.check_size(formulas_.size(all.result));
    if (!options_.with_witness) return all;
    for (auto one = cases.rbegin(); one != cases.rend(); ++one) {
      if (one->result == Formula::False) continue;
      if (!one->witness) return {all.result, all.open};
      all.witness = !all.witness || all.witness == one->witness
                        ? *one->witness
                        : formulas_.any_of(std::array{formulas_.both(one->result, *one->witness),
                                                      formulas_.both(negate(one->result), *all.witness)});
    }
    return {all.result, all.open, all.witness.value_or(Formula::False)};
  }

  Progress by_cases(Goal goal, const FormulaList& formulas) {
    const std::size_t outer = branch_;
    goal.is_pruned = false;
    std::vector<Progress> cases;
    for (const Formula one : formulas) {
      branch_ = ++cases_;
      cases.push_back(go_on(goal, Rule::CaseSplitting, one));
      if (cases.back().result != Formula::True) continue;
      cases = {{.result = Formula::True, .witness = cases.back().witness}};
      break;
    }
    branch_ = outer;
    const Progress all = settled(joined(cases));
    if (all.is_done()) note(Rule::CaseSplitting, all.result);
    return all;
  }

  std::optional<Progress> by_resolution(const Goal& goal) {
    if (!allows(Rule::ConstraintResolution)) return std::nullopt;
    for (const bool positive : {true, false}) {
      if (searches_.left() <= 0) break;
      const std::size_t moves = moves_.size();
      const std::optional<Formula> result = searches_.pay_for(engine_.meter, [&] {
        return resolve_away(engine_, goal.formula, {goal.predicate, positive}, context_,
                            options_.with_moves ? &moves_ : nullptr);
      });
      if (!result) continue;
      for (Move& move : std::span(moves_).subspan(moves)) move.branch = branch_;
      if (rule_ != Rule::Fixpoint) rule_ = Rule::ConstraintResolution;
      return Progress{.result = simplify(engine_, *result)};
    }
    return std::nullopt;
  }

  Progress by_unrolling(const Goal& goal, std::span<const Separation> separations) {
    std::vector<Unrolled> tried = unroll(engine_, goal.formula, separations, goal.parameters, context_, searches_);
    if (!tried.empty() && tried.back().is_necessary) {
      const Unrolled& last = tried.back();
      return substituted(goal, is_constant(last.value) ? Rule::CyclePurify : Rule::Unrolling, goal.formula, last.value,
                         last.instance);
    }
    // The simplest instances may be necessary together, or with those of other cases.
    tried.resize(std::min(tried.size(), 2 * separations.size()));
    std::vector<Progress> cases{{.open = goal.formula}};
    for (const Unrolled& one : tried) {
      if (formulas_.size(one.instance) <= tuning_.pruning_size)
        cases.push_back({.result = one.instance, .witness = one.value});
    }
    return settled(joined(cases));
  }

  /// What is open adds nothing if it implies the result.
  Progress settled(Progress found) {
    if (found.is_done() || !options_.is_thorough || !allows(Rule::Unrolling)) return found;
    found.result = simplify(engine_, found.result);
    const auto adds_nothing = [&](Formula open) {
      FormulaList premises = context_;
      premises.push_back(open);
      return follows(engine_, premises, found.result, tuning_.formula_proof_work, searches_);
    };
    FormulaList open = formulas_.disjuncts(found.open);
    std::erase_if(open, adds_nothing);
    found.open = formulas_.any_of(open);
    if (found.is_done()) note(Rule::Unrolling, found.result);
    return found;
  }

  [[nodiscard]] bool allows(Rule rule) const { return engine_.rules.allows(rule); }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  const Tuning& tuning_ = engine_.tuning;
  const SolverOptions& options_;
  FormulaList context_;
  Budget searches_{options_.search_work};
  std::size_t cases_ = 0;
  std::size_t branch_ = 0;
  Rule rule_ = Rule::Purify;
  Cause cause_ = Cause::NoRule;
  std::vector<Move> moves_;
};

}  // namespace

Solved solve(Engine& engine, Formula formula, Symbol predicate, FormulaList context, const SolverOptions& options) {
  return Solver(engine, std::move(context), options).run(formula, predicate);
}

}  // namespace elide::fo
