#include "calculus/first_order/miniscoping.hpp"

#include "calculus/first_order/counting.hpp"
#include "calculus/first_order/quantifiers.hpp"
#include "calculus/first_order/simplifier.hpp"

namespace elide::fo {
namespace {

class Miniscoper {
 public:
  Miniscoper(Engine& engine, Symbol predicate) : engine_(engine), predicate_(predicate) {}

  Formula visit(Formula formula) {
    engine_.read(formula);
    if (formulas_.is_literal(formula) || formulas_.binds_predicate(formula) || !formulas_.holds(formula, predicate_)) {
      return formula;
    }
    if (is_negation(formula)) {
      is_negated_ = !is_negated_;
      const Formula result = negate(visit(negate(formula)));
      is_negated_ = !is_negated_;
      return result;
    }
    if (!formulas_.is_quantifier(formula)) {
      return formulas_.with_parts(formula, mapped(formulas_.parts(formula), [&](Formula part) { return visit(part); }));
    }
    const Lambda inner = formulas_.open(formula);
    const Formula result = close(inner.parameters, visit(inner.body));
    engine_.check_size(formulas_.size(result));
    return result;
  }

 private:
  /// Disjunctions whose conjunction is the formula. Parts without the variables stay whole. Empty if there are too
  /// many.
  FormulaList clauses(Formula formula, const TermList& variables) {
    engine_.meter.spend(4);
    const bool is_inside = std::ranges::any_of(variables, [&](Term one) { return formulas_.mentions(formula, one); });
    if (is_inside && formulas_.is_equivalence(formula))
      return clauses(formulas_.spelt_out(formula, Form::And), variables);
    if (!is_inside || !formulas_.is_junction(formula)) return {formula};
    const bool is_product = formulas_.form(formula) == Form::Or;
    FormulaList result{truth(!is_product)};
    for (const Formula part : formulas_.parts(formula)) {
      const FormulaList own = clauses(part, variables);
      if (own.empty()) return {};
      if (is_product) {
        for (const Formula left : std::exchange(result, {})) {
          for (const Formula right : own) engine_.read(result.emplace_back(formulas_.either(left, right)));
        }
      } else {
        add_new(result, own);
      }
      std::erase(result, Formula::True);
      if (result.size() > engine_.tuning.formula_clauses) return {};
    }
    return result.empty() ? FormulaList{Formula::True} : result;
  }

  Formula close(const TermList& variables, Formula body) {
    const FormulaList found = clauses(body, variables);
    if (found.empty()) return formulas_.for_all(variables, body);
    return simplify(engine_,
                    formulas_.all_of(mapped(found, [&](Formula clause) { return close_clause(variables, clause); })));
  }

  Formula close_clause(const TermList& variables, Formula clause) {
    const auto is_outer = [&](Term one) { return one > last_free_ && !has(variables, one); };
    if (is_negated_) {
      for (const Term own : variables) {
        const std::optional<Formula> counted = count_exception(formulas_, own, clause, predicate_, is_outer);
        if (counted) return close(filtered(variables, [&](Term other) { return other != own; }), *counted);
      }
    } else if (std::ranges::none_of(formulas_.free(clause), is_outer)) {
      if (const std::optional<Formula> named = name_exceptions(formulas_, variables, clause, predicate_)) return *named;
    }
    return quantify(engine_, Form::ForAll, variables, clause);
  }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  Symbol predicate_;
  Term last_free_ = formulas_.fresh_variable();  ///< Later ones stand for bound variables.
  bool is_negated_ = false;
};

}  // namespace

Formula miniscope(Engine& engine, Formula formula, Symbol predicate) {
  return simplify(engine, Miniscoper(engine, predicate).visit(formula));
}

}  // namespace elide::fo
