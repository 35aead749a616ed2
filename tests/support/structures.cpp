#include "tests/support/structures.hpp"

namespace elide::test {
namespace {

class Valuation {
 public:
  Valuation(const fo::Formulas& formulas, Structure& structure) : formulas_(formulas), structure_(structure) {}

  bool holds(fo::Formula formula) {
    if (is_negation(formula)) return !holds(negate(formula));
    const std::span<const fo::Formula> parts = formulas_.parts(formula);
    switch (formulas_.form(formula)) {
      case fo::Form::And:
        return std::ranges::all_of(parts, [&](fo::Formula part) { return holds(part); });
      case fo::Form::Atom:
        return structure_.value(name_of(formula), values(formulas_.terms(formula))) != 0;
      case fo::Form::Equal:
        return value(formulas_.terms(formula)[0]) == value(formulas_.terms(formula)[1]);
      case fo::Form::Iff:
        return holds(parts[0]) == holds(parts[1]);
      case fo::Form::ForAll:
        return !has(table(formulas_.bound(formula), parts[0]), 0U);
      case fo::Form::ForAllPredicates:
        return !structure_.for_some(name_of(formula), formulas_.arity(formulas_.symbol(formula)),
                                    [&] { return !holds(parts[0]); });
      default:
        return is_in_least_fixpoint(formula);
    }
  }

  Structure::Table table(std::span<const fo::Term> variables, fo::Formula body) {
    Structure::Table result(structure_.tuples(variables.size()));
    for (unsigned tuple = 0; tuple < result.size(); ++tuple) {
      unsigned rest = tuple;
      for (auto one = variables.rbegin(); one != variables.rend(); ++one, rest /= structure_.size) {
        scope_.emplace_back(*one, rest % structure_.size);
      }
      result[tuple] = holds(body) ? 1 : 0;
      scope_.resize(scope_.size() - variables.size());
    }
    return result;
  }

 private:
  [[nodiscard]] std::string name_of(fo::Formula formula) const {
    return std::string(formulas_.name(formulas_.symbol(formula)));
  }

  std::vector<unsigned> values(std::span<const fo::Term> terms) {
    return mapped(terms, [&](fo::Term term) { return value(term); });
  }

  unsigned value(fo::Term term) {
    if (!is_variable(term))
      return structure_.value(formulas_.name(formulas_.symbol(term)), values(formulas_.arguments(term)));
    const auto found =
        std::find_if(scope_.rbegin(), scope_.rend(), [&](const auto& entry) { return entry.first == term; });
    if (found == scope_.rend()) throw std::logic_error("a variable is free");
    return found->second;
  }

  bool is_in_least_fixpoint(fo::Formula formula) {
    Structure::Table& own = structure_.tables[name_of(formula)];
    const Structure::Table outer =
        std::exchange(own, Structure::Table(structure_.tuples(formulas_.bound(formula).size())));
    for (Structure::Table before; before != own;) {
      before = own;
      own = table(formulas_.bound(formula), formulas_.body(formula));
    }
    const bool is_in = structure_.value(name_of(formula), values(formulas_.terms(formula))) != 0;
    own = outer;
    return is_in;
  }

  const fo::Formulas& formulas_;
  Structure& structure_;
  std::vector<std::pair<fo::Term, unsigned>> scope_;
};

}  // namespace

unsigned Structure::value(std::string_view name, const std::vector<unsigned>& arguments) const {
  unsigned tuple = 0;
  for (const unsigned argument : arguments) tuple = tuple * size + argument;
  const auto found = tables.find(name);
  if (found == tables.end() || found->second.empty()) throw std::logic_error(std::string(name) + " has no value");
  return found->second.at(tuple);
}

void Structure::draw(Dice& dice, const std::string& name, std::size_t arity, bool is_predicate) {
  const unsigned density = 1 + 2 * dice.below(4);
  Table& table = tables[name] = Table(tuples(arity));
  for (unsigned& entry : table) entry = !is_predicate ? dice.below(size) : dice.below(8) < density ? 1 : 0;
}

bool Structure::for_some(const std::string& name, std::size_t arity, const std::function<bool()>& test) {
  Table& own = tables[name];
  const Table outer = std::exchange(own, Table(tuples(arity)));
  bool found = false;
  for (unsigned bits = 0; !found && bits < 1U << own.size(); ++bits) {
    for (std::size_t at = 0; at < own.size(); ++at) own[at] = (bits >> at) & 1U;
    found = test();
  }
  own = outer;
  return found;
}

bool is_true(const fo::Formulas& formulas, fo::Formula sentence, Structure& structure) {
  return Valuation(formulas, structure).holds(sentence);
}

bool is_model(const fo::Theory& theory, Structure& structure) {
  return std::ranges::all_of(
      theory.axioms, [&](const fo::Statement& one) { return is_true(theory.formulas, one.formula, structure); });
}

Structure::Table table_of(const fo::Formulas& formulas, const fo::Lambda& value, Structure& structure) {
  return Valuation(formulas, structure).table(value.parameters, value.body);
}

}  // namespace elide::test
