#include "calculus/first_order/engine.hpp"

#include "calculus/logic/expressions.hpp"

namespace elide::fo {

Formula Engine::instantiate(Formula formula, Symbol predicate, const Lambda& value) {
  check_size(formulas.size(value.body));
  Size size = formulas.size(formula);
  formulas.for_each_atom(formula, [&](Formula atom, Signs /*place*/) {
    if (formulas.symbol(atom) == predicate) size += formulas.size(value.body) - 1;
  });
  check_size(size);
  meter.spend(size);
  const Formula result = formulas.replace(formula, predicate, value);
  check_size(formulas.size(result));
  if (formulas.depth(result) > 2 * max_nesting) throw Abandon({Cause::TooDeep});
  return result;
}

}  // namespace elide::fo
