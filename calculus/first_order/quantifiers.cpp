#include "calculus/first_order/quantifiers.hpp"

#include "calculus/logic/expressions.hpp"

namespace elide::fo {
namespace {

/// ∀ variables. the disjunction of the parts.
class Block {
 public:
  Block(Engine& engine, std::span<const Term> variables, Formula body)
      : engine_(engine), variables_(variables.begin(), variables.end()), parts_(formulas_.disjuncts(body)) {}

  Formula narrowed() {
    lift_inner_quantifiers();
    if (const std::optional<Formula> found = with_equation_solved()) return *found;
    if (const std::optional<Formula> found = distributed()) return *found;
    push_private_variables();
    return by_components();
  }

 private:
  Formula again(std::span<const Term> variables, Formula body) {
    return quantify(engine_, Form::ForAll, variables, body);
  }

  [[nodiscard]] bool is_inside(Formula part) const {
    return std::ranges::any_of(variables_, [&](Term one) { return formulas_.mentions(part, one); });
  }

  void lift_inner_quantifiers() {
    for (const Formula part : std::exchange(parts_, {})) {
      if (formulas_.form(part) != Form::ForAll || !is_inside(part)) {
        parts_.push_back(part);
        continue;
      }
      const Lambda inner = formulas_.open(part);
      add_new(variables_, inner.parameters);
      std::ranges::copy(formulas_.disjuncts(inner.body), std::back_inserter(parts_));
    }
  }

  /// For x ≠ t, where x is one of the variables and not in t. Of two variables the later one goes.
  [[nodiscard]] std::optional<Binding> solution(Formula part) const {
    if (formulas_.form(part) != Form::Unequal) return std::nullopt;
    const std::span<const Term> sides = formulas_.terms(part);
    for (auto one = variables_.rbegin(); one != variables_.rend(); ++one) {
      const Term other = sides[sides[0] == *one ? 1 : 0];
      if (has(sides, *one) && !formulas_.mentions(other, *one)) return Binding{*one, other};
    }
    return std::nullopt;
  }

  std::optional<Formula> with_equation_solved() {
    const Formula body = formulas_.any_of(parts_);
    if (is_constant(body)) return body;
    for (const Formula part : parts_) {
      const std::optional<Binding> binding = solution(part);
      if (!binding) continue;
      engine_.read(body);
      const Formula solved = formulas_.substitute(body, std::array{*binding});
      const bool fits = formulas_.size(solved) <= formulas_.size(body) + engine_.tuning.formula_scratch &&
                        formulas_.depth(solved) <= std::max(formulas_.depth(body), max_nesting / 2);
      if (fits) return again(variables_, solved);
    }
    return std::nullopt;
  }

  /// Multiplies out a conjunction that stands alone, or that has equations to solve.
  std::optional<Formula> distributed() {
    const auto has_equation = [&](Formula member) {
      return std::ranges::any_of(formulas_.disjuncts(member), [&](Formula one) { return solution(one).has_value(); });
    };
    Size size = 0;
    for (const Formula part : parts_) size += is_inside(part) ? formulas_.size(part) : 0;
    for (const Formula wide : parts_) {
      if (formulas_.form(wide) != Form::And || !is_inside(wide)) continue;
      const bool is_alone = size == formulas_.size(wide);
      if (!is_alone &&
          (size > engine_.tuning.formula_copy || std::ranges::none_of(formulas_.parts(wide), has_equation))) {
        continue;
      }
      const Formula others =
          formulas_.any_of(filtered(parts_, [&](Formula part) { return part != wide && is_inside(part); }));
      FormulaList outside = filtered(parts_, [&](Formula part) { return !is_inside(part); });
      outside.push_back(formulas_.all_of(mapped(
          formulas_.parts(wide), [&](Formula member) { return again(variables_, formulas_.either(others, member)); })));
      return formulas_.any_of(outside);
    }
    return std::nullopt;
  }

  /// A variable that only one of several parts has goes into that part.
  void push_private_variables() {
    if (std::ranges::count_if(parts_, [&](Formula part) { return is_inside(part); }) < 2) return;
    const TermList rare = filtered(variables_, [&](Term one) {
      engine_.meter.spend(std::ssize(parts_));
      return std::ranges::count_if(parts_, [&](Formula part) { return formulas_.mentions(part, one); }) == 1;
    });
    for (Formula& part : parts_) {
      const TermList own = filtered(rare, [&](Term one) { return formulas_.mentions(part, one); });
      // ∀x∀y (r(x,y) → q(x)) reads better than its narrower form.
      const bool is_premise = formulas_.form(part) == Form::NotAtom;
      if (!own.empty() && !is_premise) part = again(own, part);
    }
  }

  /// Parts that share no variable get quantifiers of their own.
  Formula by_components() {
    FormulaList results;
    while (!parts_.empty()) {
      FormulaList group{parts_.back()};
      parts_.pop_back();
      for (std::size_t next = 0; next < group.size(); ++next) {
        const TermList shared = filtered(variables_, [&](Term one) { return formulas_.mentions(group[next], one); });
        if (shared.empty()) break;
        engine_.meter.spend(std::ssize(parts_));
        std::erase_if(parts_, [&](Formula part) {
          const bool joins = std::ranges::any_of(shared, [&](Term one) { return formulas_.mentions(part, one); });
          if (joins) group.push_back(part);
          return joins;
        });
      }
      results.push_back(formulas_.for_all(variables_, formulas_.any_of(group)));
    }
    return formulas_.any_of(results);
  }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  TermList variables_;
  FormulaList parts_;
};

}  // namespace

Formula quantify(Engine& engine, Form form, std::span<const Term> variables, Formula body) {
  if (form == Form::Exists) return negate(quantify(engine, Form::ForAll, variables, negate(body)));
  const TermList used = filtered(variables, [&](Term one) { return engine.formulas.mentions(body, one); });
  if (used.empty()) return body;
  engine.read(body);
  return Block(engine, used, body).narrowed();
}

}  // namespace elide::fo
