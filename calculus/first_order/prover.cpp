#include "calculus/first_order/prover.hpp"

#include "calculus/first_order/clause_pool.hpp"
#include "calculus/first_order/matching.hpp"

namespace elide::fo {
namespace {

/// About what it takes to turn a symbol into clauses and to make those active.
constexpr std::int64_t work_to_read_a_symbol = 12;

class Refutation {
 public:
  explicit Refutation(Engine& engine) : engine_(engine) {}

  void assume(Formula formula) {
    for (Literals& clause : clausifier_.clauses_of(formula).value_or(std::vector<Literals>{}))
      pool_.add(std::move(clause));
  }

  bool run() {
    while (const std::optional<std::size_t> given = pool_.activate_next()) {
      const Literals& own = pool_[*given].literals;
      if (own.empty()) return true;
      eligible_.resize(pool_.size());
      eligible_[*given] = eligible(own);
      infer_within(own, eligible_[*given]);
      engine_.meter.spend(std::ssize(pool_.active()));
      for (const std::size_t other : pool_.active()) infer_between(*given, other);
    }
    return false;
  }

 private:
  using Places = std::vector<std::size_t>;

  /// Is the one larger than the other in every instance?
  template <class Thing>
  [[nodiscard]] bool outweighs(Thing one, Thing other, std::span<const Term> variables_of_other) const {
    const auto is_shared = [&](Term own) { return is_fresh(own) || formulas_.mentions(one, own); };
    if (!std::ranges::all_of(variables_of_other, is_shared)) return false;
    if (formulas_.size(one) != formulas_.size(other)) return formulas_.size(one) > formulas_.size(other);
    return std::ranges::all_of(variables_of_other, is_fresh) && one > other;
  }

  /// The largest negative atom, or else the largest constraint, or else the literals that no other outweighs.
  [[nodiscard]] Places eligible(const Literals& literals) const {
    const auto rank = [&](Formula one) {
      return std::tuple(is_negation(one), formulas_.is_atomic(one), formulas_.size(one));
    };
    const auto best = std::ranges::max_element(literals, {}, rank);
    if (is_negation(*best)) return {static_cast<std::size_t>(best - literals.begin())};
    Places places;
    for (std::size_t at = 0; at < literals.size(); ++at) {
      const auto is_larger = [&](Formula other) {
        return outweighs(other, literals[at], formulas_.free(literals[at]));
      };
      if (std::ranges::none_of(literals, is_larger)) places.push_back(at);
    }
    return places;
  }

  void conclude(Unifier& unifier, Literals literals) {
    for (Formula& literal : literals) literal = unifier.apply(literal);
    pool_.add(std::move(literals));
  }

  /// If the two literals have a common instance, up to their signs.
  void conclude_if_alike(Formula one, Formula other, const Literals& conclusion) {
    TermList terms(formulas_.terms(one).begin(), formulas_.terms(one).end());
    for (int turn = formulas_.is_equation(one) ? 2 : 1; turn > 0; --turn) {
      if (Unifier unifier(engine_); unifier.unify(terms, formulas_.terms(other))) conclude(unifier, conclusion);
      std::ranges::reverse(terms);
    }
  }

  void infer_within(const Literals& literals, const Places& places) {
    for (const std::size_t at : places) {
      const Formula own = literals[at];
      if (Unifier unifier(engine_);
          formulas_.form(own) == Form::Unequal && unifier.unify(formulas_.terms(own)[0], formulas_.terms(own)[1])) {
        conclude(unifier, literals);
      }
      for (const Formula other : literals) {
        if (other == own || is_negation(own) || formulas_.symbol(other) != formulas_.symbol(own)) continue;
        conclude_if_alike(own, other, literals);
      }
    }
  }

  void infer_between(std::size_t given, std::size_t other) {
    const Literals& own = pool_[given].literals;
    Literals partner;
    for (const std::size_t at : eligible_[given]) {
      for (const std::size_t there : eligible_[other]) {
        const Formula met = pool_[other].literals[there];
        const bool clash =
            formulas_.form(own[at]) == dual(formulas_.form(met)) && formulas_.symbol(own[at]) == formulas_.symbol(met);
        if (!clash && formulas_.form(own[at]) != Form::Equal && formulas_.form(met) != Form::Equal) continue;
        if (partner.empty()) partner = pool_.apart(other, given);
        Literals rest = without(own, at);
        add_new(rest, without(partner, there));
        if (clash) conclude_if_alike(own[at], partner[there], rest);
        paramodulate(own[at], partner[there], rest);
        if (given != other) paramodulate(partner[there], own[at], rest);
      }
    }
  }

  void add_subterms(std::span<const Term> terms, TermList& found) const {
    for (const Term term : terms) {
      if ((is_variable(term) && !is_fresh(term)) || has(found, term)) continue;
      found.push_back(term);
      add_subterms(formulas_.arguments(term), found);
    }
  }

  void paramodulate(Formula equation, Formula target, const Literals& rest) {
    if (formulas_.form(equation) != Form::Equal) return;
    TermList subterms;
    add_subterms(formulas_.terms(target), subterms);
    for (const std::size_t side : {0U, 1U}) {
      const Term from = formulas_.terms(equation)[side];
      const Term to = formulas_.terms(equation)[1 - side];
      for (const Term subterm : subterms) {
        Unifier unifier(engine_);
        if (!unifier.unify(from, subterm)) continue;
        const Term old = unifier.apply(from);
        TermList variables;
        formulas_.add_variables(old, variables);
        if (outweighs(unifier.apply(to), old, variables)) continue;
        Literals conclusion = rest;
        conclusion.push_back(rewritten(formulas_, target, subterm, to));
        conclude(unifier, std::move(conclusion));
      }
    }
  }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  Clausifier clausifier_{engine_};
  ClausePool pool_{engine_};
  std::vector<Places> eligible_;
};

}  // namespace

bool follows(Engine& engine, std::span<const Formula> premises, Formula goal, std::int64_t work, Budget& budget) {
  if (goal == Formula::True || has(premises, goal)) return true;
  if (budget.left() <= 0) return false;
  Size size = engine.formulas.size(goal);
  for (const Formula premise : premises) size += engine.formulas.size(premise);
  return budget.pay_for(engine.meter, [&] {
    bool is_proved = false;
    Budget(std::min(budget.left(), work + work_to_read_a_symbol * size)).limit(engine.meter, [&] {
      Refutation refutation(engine);
      refutation.assume(negate(goal));
      for (const Formula premise : premises) refutation.assume(premise);
      is_proved = refutation.run();
    });
    return is_proved;
  });
}

}  // namespace elide::fo
