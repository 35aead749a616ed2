/// Compares the disjointness of kept classes. Groups of them are tested in the original, and settled in the result.
///
/// A class outside the ⊤-module of the empty signature is left out: any model can be changed so that it is everything.
#include "src/tasks/group_testing.hpp"
#include "src/tasks/loss_search.hpp"

namespace elide {
namespace {

Answer can_overlap(ModularReasoner& side, std::span<const Symbol> classes) {
  return side.can_overlap(
      classes, side.tuning().verify_overlap_work + side.tuning().verify_overlap_work_per_class * std::ssize(classes));
}

void check_pair(LossSearch& search, Symbol one, Symbol other) {
  Expressions& expressions = search.expressions;
  search.check(expressions.make(Construct::DisjointClasses, {expressions.entity(one), expressions.entity(other)}), one);
}

GroupTests comparing_tests(LossSearch& search) {
  using Classes = std::span<const Symbol>;
  return {.can_overlap = [&](Classes classes) { return can_overlap(search.original, classes) == Answer::Yes; },
          .are_settled = [&](Classes classes) { return can_overlap(search.result, classes) == Answer::No; },
          .check_pair = [&](Symbol one, Symbol other) { check_pair(search, one, other); },
          .must_stop = [&] { return search.must_stop(); },
          .abandon = [&](Symbol name) { search.leave_unchecked(name); }};
}

}  // namespace

Losses compare_disjointness(LossSearch& search) {
  const std::vector<Expr> module = module_of(search.expressions, search.original.axioms(), {}, ModuleKind::Top);
  if (std::ranges::all_of(module, [&](Expr axiom) { return search.result.states(axiom); })) return {};
  const IdSet<Symbol> constrained(symbols_in(search.expressions, module));

  search.begin(search.classes.size());
  std::vector<Symbol> satisfiable;
  std::vector<Symbol> open;
  for (const Symbol name : search.classes) {
    if (name == Symbols::thing || !constrained.contains(name)) continue;
    const bool is_known = !search.must_stop() && can_overlap(search.original, {&name, 1}) == Answer::Yes;
    (is_known ? satisfiable : open).push_back(name);
  }
  test_groups(satisfiable, search.above_in_result, comparing_tests(search));

  std::vector<Symbol> all = open;
  all.insert(all.end(), satisfiable.begin(), satisfiable.end());
  const bool checks_all = search.can_check_all(open.size() * all.size());
  for (std::size_t at = 0; at < open.size(); ++at) {
    for (const Symbol other : std::span(all).subspan(at + 1)) {
      if (!checks_all || search.must_stop()) {
        search.leave_unchecked(open[at]);
        break;
      }
      check_pair(search, open[at], other);
    }
  }
  return search.finish();
}

}  // namespace elide
