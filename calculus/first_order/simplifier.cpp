#include "calculus/first_order/simplifier.hpp"

#include "calculus/first_order/matching.hpp"
#include "calculus/first_order/quantifiers.hpp"

namespace elide::fo {
namespace {

class Simplifier {
 public:
  Simplifier(Engine& engine, std::span<const Formula> context)
      : engine_(engine),
        known_(context.begin(), context.end()),
        given_(mapped(context, [&](Formula one) { return fact_of(one); })),
        facts_(mapped(given_, [](const Fact& fact) { return &fact; })) {}

  Formula visit(Formula formula) {
    if (is_constant(formula)) return formula;
    if (is_negation(formula)) return negate(visit(negate(formula)));
    engine_.meter.spend(2 + std::ssize(facts_) / 4);
    if (formulas_.is_literal(formula)) return decided(with_equations(formula));
    if (const Formula known = decided(formula); is_constant(known)) return known;
    if (formulas_.is_junction(formula)) return conjunction(formula);
    if (formulas_.is_quantifier(formula)) return universal(formula);
    // What is assumed of a predicate does not hold of a bound one with its name.
    Simplifier apart(engine_, {});
    Simplifier& inner = formulas_.binds_predicate(formula) ? apart : *this;
    return formulas_.with_parts(formula,
                                mapped(formulas_.parts(formula), [&](Formula part) { return inner.visit(part); }));
  }

 private:
  /// An assumption. It says that for all values of the variables some of the conditions fails.
  struct Fact {
    Formula formula;
    TermList variables{};
    FormulaList conditions{};
  };

  Fact fact_of(Formula formula) {
    if (formulas_.form(formula) != Form::ForAll && formulas_.form(formula) != Form::Or) return {formula};
    Fact fact{formula};
    for (FormulaList open{formula}; !open.empty() && fact.conditions.size() <= engine_.tuning.formula_width;) {
      const Formula next = open.back();
      open.pop_back();
      if (formulas_.form(next) == Form::Or) {
        open.insert(open.end(), formulas_.parts(next).begin(), formulas_.parts(next).end());
      } else if (formulas_.form(next) == Form::ForAll && is_apart(formulas_.bound(next), fact)) {
        add_new(fact.variables, formulas_.bound(next));
        open.push_back(formulas_.body(next));
      } else {
        fact.conditions.push_back(negate(next));
      }
    }
    return fact.conditions.size() <= engine_.tuning.formula_width ? fact : Fact{formula};
  }

  [[nodiscard]] bool is_apart(std::span<const Term> variables, const Fact& fact) const {
    return std::ranges::none_of(
        variables, [&](Term one) { return has(fact.variables, one) || formulas_.mentions(fact.formula, one); });
  }

  /// Would the formula, with what is assumed, meet all the conditions of the fact?
  bool is_refuted_by(const Fact& fact, Formula formula) {
    for (const Formula condition : fact.conditions) {
      if (formulas_.form(condition) != formulas_.form(formula)) continue;
      if (formulas_.symbol(condition) != formulas_.symbol(formula)) continue;
      Matcher matcher(engine_, fact.variables);
      const auto others_hold = [&] {
        FormulaList known = known_;
        known.push_back(formula);
        return matcher.match_all(fact.conditions, known);
      };
      // Matching a long clause is a search.
      bool found = false;
      Budget(engine_.tuning.tableau_quick_work).limit(engine_.meter, [&] {
        found = matcher.match(condition, formula, others_hold);
      });
      if (found) return true;
    }
    return false;
  }

  bool is_refuted(Formula formula) {
    return has(known_, negate(formula)) ||
           std::ranges::any_of(facts_, [&](const Fact* fact) { return is_refuted_by(*fact, formula); });
  }

  /// ∃x̄ of a conjunction whose members are all assumed, for some x̄.
  bool has_instance(Formula formula) {
    if (formulas_.form(formula) != Form::Exists || known_.empty()) return false;
    const Fact denial = fact_of(negate(formula));
    bool found = false;
    Budget(engine_.tuning.tableau_quick_work).limit(engine_.meter, [&] {
      found = !denial.conditions.empty() && Matcher(engine_, denial.variables).match_all(denial.conditions, known_);
    });
    return found;
  }

  Formula decided(Formula formula) {
    if (is_constant(formula)) return formula;
    if (is_refuted(formula) || has_instance(negate(formula))) return Formula::False;
    return is_refuted(negate(formula)) || has_instance(formula) ? Formula::True : formula;
  }

  /// May `value` stand for `old`? It must be no larger, and must not bring a variable into a literal.
  [[nodiscard]] bool is_simpler(Term value, Term old) const {
    if (is_variable(old) && is_variable(value)) return value > old;
    TermList variables;
    formulas_.add_variables(value, variables);
    return std::ranges::all_of(variables, [&](Term one) { return formulas_.mentions(old, one); }) &&
           std::pair(formulas_.size(value), value) < std::pair(formulas_.size(old), old);
  }

  Formula with_equations(Formula literal) {
    for (const Formula known : known_) {
      if (formulas_.form(known) != Form::Equal) continue;
      const std::span<const Term> sides = formulas_.terms(known);
      for (const std::size_t from : {0U, 1U}) {
        if (is_simpler(sides[1 - from], sides[from]))
          literal = rewritten(formulas_, literal, sides[from], sides[1 - from]);
      }
    }
    return literal;
  }

  Formula conjunction(Formula formula) {
    FormulaList parts = formulas_.conjuncts(formula);
    if (parts.size() > engine_.tuning.formula_width) {
      return formulas_.all_of(mapped(parts, [&](Formula part) { return visit(part); }));
    }
    std::ranges::stable_sort(parts, std::greater(), [&](Formula part) { return formulas_.size(part); });
    std::vector<Fact> own = mapped(parts, [&](Formula part) { return fact_of(part); });
    const std::size_t known_before = known_.size();
    const std::size_t facts_before = facts_.size();
    for (std::size_t at = 0; at < parts.size(); ++at) {
      for (const Fact& other : own) {
        if (&other == &own[at] || other.formula == Formula::True) continue;
        known_.push_back(other.formula);
        if (!other.conditions.empty()) facts_.push_back(&other);
      }
      const Formula simpler = visit(parts[at]);
      known_.resize(known_before);
      facts_.resize(facts_before);
      if (simpler == Formula::False) return simpler;
      if (std::exchange(parts[at], simpler) != simpler) own[at] = fact_of(simpler);
    }
    return formulas_.all_of(parts);
  }

  Formula universal(Formula formula) {
    const std::span<const Term> bound = formulas_.bound(formula);
    const bool hides_a_variable = std::ranges::any_of(bound, [&](Term one) {
      return std::ranges::any_of(known_, [&](Formula known) { return formulas_.mentions(known, one); });
    });
    const Lambda inner =
        hides_a_variable ? formulas_.open(formula) : Lambda{{bound.begin(), bound.end()}, formulas_.body(formula)};
    return quantify(engine_, Form::ForAll, inner.parameters, visit(inner.body));
  }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  FormulaList known_;
  std::vector<Fact> given_;
  std::vector<const Fact*> facts_;  ///< Those of the known formulas that are clauses.
};

}  // namespace

Formula simplify(Engine& engine, Formula formula, std::span<const Formula> context) {
  Simplifier simplifier(engine, context);
  for (std::size_t pass = 0; pass < engine.tuning.formula_passes; ++pass) {
    const Formula before = std::exchange(formula, simplifier.visit(formula));
    if (formula == before) break;
  }
  return formula;
}

}  // namespace elide::fo
