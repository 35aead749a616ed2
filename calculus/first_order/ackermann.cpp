#include "calculus/first_order/ackermann.hpp"

#include "calculus/first_order/quantifiers.hpp"
#include "calculus/first_order/simplifier.hpp"

namespace elide::fo {
namespace {

class Separator {
 public:
  struct Halves {
    Formula bound;
    Formula rest;
  };

  Separator(Engine& engine, Pivot pivot, std::span<const Term> parameters)
      : engine_(engine), pivot_(pivot), parameters_(parameters) {}

  [[nodiscard]] bool has_pivot(Formula formula) const {
    return formulas_.signs(formula, pivot_.name).has(pivot_.positive);
  }

  Halves visit(Formula formula) {
    engine_.read(formula);
    const Halves untouched{.bound = Formula::False, .rest = formula};
    if (!has_pivot(formula)) return untouched;
    if (formulas_.is_atomic(formula)) return {formulas_.equal(parameters_, formulas_.terms(formula)), Formula::True};
    if (formulas_.is_equivalence(formula)) return visit(formulas_.spelt_out(formula, Form::And));
    if (formulas_.form(formula) == Form::And) return conjunction(formula);
    if (formulas_.form(formula) == Form::ForAll) {
      const Lambda inner = formulas_.open(formula);
      const Halves found = visit(inner.body);
      return {quantify(engine_, Form::Exists, inner.parameters, found.bound),
              formulas_.for_all(inner.parameters, found.rest)};
    }
    if (formulas_.form(formula) != Form::Or) return untouched;
    const FormulaList holders = filtered(formulas_.parts(formula), [&](Formula part) { return has_pivot(part); });
    if (holders.size() > 1) return untouched;
    const Formula others =
        formulas_.any_of(filtered(formulas_.parts(formula), [&](Formula part) { return part != holders[0]; }));
    const Halves found = visit(holders[0]);
    return {formulas_.both(negate(others), found.bound), formulas_.either(others, found.rest)};
  }

 private:
  Halves conjunction(Formula formula) {
    const std::vector<Halves> all = mapped(formulas_.parts(formula), [&](Formula part) { return visit(part); });
    const Halves found{formulas_.any_of(mapped(all, [](Halves one) { return one.bound; })),
                       formulas_.all_of(mapped(all, [](Halves one) { return one.rest; }))};
    engine_.check_size(std::max(formulas_.size(found.bound), formulas_.size(found.rest)));
    return found;
  }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  Pivot pivot_;
  std::span<const Term> parameters_;
};

}  // namespace

Separation separate(Engine& engine, Formula formula, Pivot pivot, std::span<const Term> parameters) {
  Separator separator(engine, pivot, parameters);
  const Separator::Halves found = separator.visit(formula);
  const Formula bound = simplify(engine, found.bound);
  const Formula rest = separator.has_pivot(found.rest) ? simplify(engine, found.rest) : found.rest;
  return {.pivot = pivot,
          .bound = bound,
          .rest = rest,
          .is_whole = !separator.has_pivot(rest),
          .is_cyclic = engine.formulas.holds(bound, pivot.name)};
}

}  // namespace elide::fo
