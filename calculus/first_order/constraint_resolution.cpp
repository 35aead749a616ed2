#include "calculus/first_order/constraint_resolution.hpp"

#include "calculus/first_order/clause_pool.hpp"
#include "calculus/first_order/unskolemization.hpp"

namespace elide::fo {
namespace {

class Scan {
 public:
  Scan(Engine& engine, Pivot pivot) : engine_(engine), pivot_(pivot) {}

  std::optional<Formula> run(Formula formula, std::span<const Formula> context) {
    for (const Formula known : context) assume(known, Rule::Input);
    if (!assume(formula, Rule::Clausify)) return std::nullopt;
    const std::size_t most = pool_.size() + engine_.tuning.formula_resolvents;
    while (const std::optional<std::size_t> given = pool_.activate_next()) {
      if (pool_.active().size() > most) return std::nullopt;
      factor(*given);
      for (const std::size_t other : pool_.active()) {
        resolve(*given, other);
        resolve(other, *given);
      }
    }
    std::vector<Literals> kept;
    for (const std::size_t number : pool_.active()) {
      const Literals& literals = pool_[number].literals;
      const bool has_pivot = has(mapped(literals, [&](Formula one) { return formulas_.symbol(one); }), pivot_.name);
      if (!has_pivot && pool_[number].rule != Rule::Input) kept.push_back(literals);
    }
    const std::optional<Formula> result = unskolemize(engine_, kept, clausifier_.skolem_functions());
    if (!result) return std::nullopt;
    return clausifier_.expanded(*result);
  }

  /// The clauses of the formula, and those that the last active ones come from.
  void narrate(std::vector<Move>& moves, Formula result) {
    std::vector<bool> is_used(pool_.size());
    for (const std::size_t number : pool_.active()) is_used[number] = pool_[number].rule != Rule::Input;
    for (std::size_t number = pool_.size(); number-- > 0;) {
      if (!is_used[number]) continue;
      for (const std::size_t parent : pool_[number].parents) is_used[parent] = true;
    }
    std::vector<std::size_t> places(pool_.size());
    for (std::size_t number = 0; number < pool_.size(); ++number) {
      const ClausePool::Entry& entry = pool_[number];
      if (!is_used[number] && entry.rule != Rule::Clausify) continue;
      places[number] = moves.size();
      moves.push_back({entry.rule, clausifier_.expanded(closure(formulas_, entry.literals)),
                       mapped(entry.parents, [&](std::size_t parent) { return places[parent]; })});
    }
    if (!clausifier_.skolem_functions().empty()) moves.push_back({Rule::Unskolemization, result});
  }

 private:
  bool assume(Formula formula, Rule rule) {
    const std::optional<std::vector<Literals>> clauses = clausifier_.clauses_of(formula);
    if (!clauses) return false;
    for (const Literals& clause : *clauses) pool_.add(clause, rule);
    return true;
  }

  [[nodiscard]] bool is_pivot(Formula literal, bool positive) const {
    return formulas_.symbol(literal) == pivot_.name && is_negation(literal) != positive;
  }

  /// The place of the first literal that is opposite to the pivot.
  [[nodiscard]] std::optional<std::size_t> selected(const Literals& literals) const {
    const auto found = std::ranges::find_if(literals, [&](Formula one) { return is_pivot(one, !pivot_.positive); });
    if (found == literals.end()) return std::nullopt;
    return static_cast<std::size_t>(found - literals.begin());
  }

  Literals constrained(Literals literals, Formula one, Formula other) {
    literals.push_back(negate(formulas_.equal(formulas_.terms(one), formulas_.terms(other))));
    return literals;
  }

  void factor(std::size_t number) {
    const Literals& literals = pool_[number].literals;
    if (selected(literals)) return;
    for (std::size_t at = 0; at < literals.size(); ++at) {
      for (const Formula earlier : std::span(literals).first(at)) {
        if (!is_pivot(literals[at], pivot_.positive) || !is_pivot(earlier, pivot_.positive)) continue;
        pool_.add(constrained(without(literals, at), literals[at], earlier), Rule::Factoring, {number});
      }
    }
  }

  void resolve(std::size_t source, std::size_t target) {
    engine_.meter.spend(1);
    const Literals& literals = pool_[source].literals;
    const std::optional<std::size_t> there = selected(pool_[target].literals);
    if (!there || selected(literals)) return;
    for (std::size_t at = 0; at < literals.size(); ++at) {
      if (!is_pivot(literals[at], pivot_.positive)) continue;
      const Literals partner = pool_.apart(target, source);
      Literals rest = without(literals, at);
      for (const Formula literal : without(partner, *there)) rest.push_back(literal);
      pool_.add(constrained(std::move(rest), literals[at], partner[*there]), Rule::ConstraintResolution,
                {source, target});
    }
  }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  Pivot pivot_;
  Clausifier clausifier_{engine_, pivot_.name};
  ClausePool pool_{engine_, pivot_.name};
};

}  // namespace

std::optional<Formula> resolve_away(Engine& engine, Formula formula, Pivot pivot, std::span<const Formula> context,
                                    std::vector<Move>* moves) {
  Scan scan(engine, pivot);
  std::optional<Formula> result;
  Budget(engine.tuning.formula_resolution_work).limit(engine.meter, [&] { result = scan.run(formula, context); });
  if (result && moves != nullptr) scan.narrate(*moves, *result);
  return result;
}

}  // namespace elide::fo
