#include "src/entailment/finite_models.hpp"

#include "src/entailment/sat_solver.hpp"

namespace elide::fo {
namespace {

constexpr std::size_t largest_domain = 5;
constexpr std::size_t most_sat_conflicts = 2'000;
constexpr std::int64_t most_grounding_work = 200'000;

class Grounding {
 public:
  struct CannotGround : std::exception {};

  Grounding(const Formulas& formulas, std::size_t size, WorkMeter& meter)
      : formulas_(formulas), size_(size), meter_(meter) {}

  std::optional<FiniteModel> model_of(std::span<const Formula> sentences) {
    for (const Formula sentence : sentences) solver_.add({truth_of(sentence)});
    if (!solver_.solve(most_sat_conflicts)) return std::nullopt;
    FiniteModel model{.size = size_, .extensions = {}};
    for (const auto& [symbol, table] : tables_) {
      FiniteModel::Extension& extension = model.extensions.emplace_back(
          FiniteModel::Extension{.name = std::string(formulas_.name(symbol)),
                                 .arity = formulas_.arity(symbol),
                                 .is_function = formulas_.symbols.kind(symbol) != Formulas::predicate_kind,
                                 .tuples = {}});
      for (const auto& [tuple, bit] : table) {
        if (solver_.is_true(bit)) extension.tuples.push_back(tuple);
      }
    }
    return model;
  }

 private:
  using Bit = SatSolver::Literal;
  using Bits = std::vector<Bit>;
  using Tuple = FiniteModel::Tuple;

  Bit all(Bits bits) {
    meter_.spend(1 + std::ssize(bits));
    if (has(bits, SatSolver::falsity)) return SatSolver::falsity;
    std::erase(bits, SatSolver::truth);
    if (bits.size() <= 1) return bits.empty() ? SatSolver::truth : bits.front();
    const Bit gate = solver_.fresh();
    for (const Bit bit : bits) solver_.add({SatSolver::negated(gate), bit});
    Bits clause = mapped(bits, SatSolver::negated);
    clause.push_back(gate);
    solver_.add(clause);
    return gate;
  }

  Bit any(const Bits& bits) { return SatSolver::negated(all(mapped(bits, SatSolver::negated))); }

  Bit cell(Symbol symbol, const Tuple& tuple) {
    const auto [entry, is_new] = tables_[symbol].try_emplace(tuple);
    if (is_new) entry->second = solver_.fresh();
    return entry->second;
  }

  /// Gives the function exactly one value at these arguments.
  void define(Symbol function, Tuple tuple) {
    tuple.push_back(0);
    if (tables_[function].contains(tuple)) return;
    Bits values;
    for (; tuple.back() < size_; ++tuple.back()) {
      const Bit value = cell(function, tuple);
      for (const Bit other : values) solver_.add({SatSolver::negated(value), SatSolver::negated(other)});
      values.push_back(value);
    }
    solver_.add(values);
  }

  /// Each tuple that the terms may denote, with the bit that says that they do.
  std::vector<std::pair<Tuple, Bit>> readings_of(std::span<const Term> terms) {
    std::vector<std::pair<Tuple, Bit>> readings{{{}, SatSolver::truth}};
    for (const Term term : terms) {
      const Bits places = value_of(term);
      for (const auto& [tuple, bit] : std::exchange(readings, {})) {
        for (std::size_t element = 0; element < size_; ++element) {
          if (places[element] == SatSolver::falsity) continue;
          readings.emplace_back(tuple, all({bit, places[element]})).first.push_back(element);
        }
      }
    }
    return readings;
  }

  /// For each element, the bit that says that the term denotes it.
  Bits value_of(Term term) {
    if (is_variable(term)) {
      Bits places(size_, SatSolver::falsity);
      places[elements_.at(term)] = SatSolver::truth;
      return places;
    }
    const Symbol function = formulas_.symbol(term);
    if (formulas_.symbols.kind(function) == Formulas::literal_kind) throw CannotGround();
    std::vector<Bits> ways(size_);
    for (auto [tuple, bit] : readings_of(formulas_.arguments(term))) {
      define(function, tuple);
      for (tuple.push_back(0); tuple.back() < size_; ++tuple.back()) {
        ways[tuple.back()].push_back(all({bit, cell(function, tuple)}));
      }
    }
    return mapped(ways, [&](const Bits& some) { return any(some); });
  }

  Bit for_all(std::span<const Term> variables, Formula body) {
    if (variables.empty()) return truth_of(body);
    const std::size_t outer = elements_[variables.front()];
    Bits instances;
    for (std::size_t element = 0; element < size_; ++element) {
      elements_[variables.front()] = element;
      instances.push_back(for_all(variables.subspan(1), body));
    }
    elements_[variables.front()] = outer;
    return all(instances);
  }

  Bit literal(Formula formula) {
    Bits ways;
    for (const auto& [tuple, bit] : readings_of(formulas_.terms(formula))) {
      if (formulas_.is_atomic(formula)) {
        ways.push_back(all({bit, cell(formulas_.symbol(formula), tuple)}));
      } else if (tuple.front() == tuple.back()) {
        ways.push_back(bit);
      }
    }
    return any(ways);
  }

  Bit compound(Formula formula) {
    if (formulas_.is_quantifier(formula)) return for_all(formulas_.bound(formula), formulas_.body(formula));
    if (formulas_.binds_predicate(formula)) throw CannotGround();
    const Bits parts = mapped(formulas_.parts(formula), [&](Formula part) { return truth_of(part); });
    if (!formulas_.is_equivalence(formula)) return all(parts);
    const Bit both = all(parts);
    return any({both, SatSolver::negated(any(parts))});
  }

  Bit truth_of(Formula formula) {
    if (is_negation(formula)) return SatSolver::negated(truth_of(negate(formula)));
    std::pair key(formula, mapped(formulas_.free(formula), [&](Term variable) { return elements_.at(variable); }));
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    const Bit bit = formulas_.is_literal(formula) ? literal(formula) : compound(formula);
    known_.emplace(std::move(key), bit);
    return bit;
  }

  const Formulas& formulas_;
  std::size_t size_;
  WorkMeter& meter_;
  SatSolver solver_;
  std::map<Symbol, std::map<Tuple, Bit>> tables_;
  std::map<Term, std::size_t> elements_;
  std::map<std::pair<Formula, Tuple>, Bit> known_;
};

}  // namespace

std::optional<FiniteModel> find_small_model(const Formulas& formulas, std::span<const Formula> sentences,
                                            WorkMeter& meter) {
  std::optional<FiniteModel> model;
  try {
    Budget(most_grounding_work).limit(meter, [&] {
      for (std::size_t size = 1; size <= largest_domain && !model; ++size) {
        model = Grounding(formulas, size, meter).model_of(sentences);
      }
    });
  } catch (const Grounding::CannotGround&) {
    return std::nullopt;
  }
  return model;
}

}  // namespace elide::fo
