#include "tests/support/oracle.hpp"

#include <bit>
#include <map>
#include <random>
#include <stdexcept>

#include <fmt/core.h>

namespace elide::test {
namespace {

using enum Construct;

/// A class has a bit for each element. A role has three for each element, one for each successor.
using Value = unsigned;
using Name = std::pair<EntityKind, std::string>;

constexpr double most_evaluations = 30000;

class Interpretation {
 public:
  Interpretation(const Ontology& ontology, unsigned size)
      : ontology_(ontology),
        expressions_(ontology.expressions),
        size_(size),
        all_((1U << size) - 1),
        values_(expressions_.symbols.size()) {
    values_[index(Symbols::thing)] = all_;
    values_[index(Symbols::top_role)] = relation([](unsigned, unsigned) { return true; });
  }

  /// How many values a name can take.
  [[nodiscard]] unsigned choices(EntityKind kind) const {
    return kind == EntityKind::Class ? 1U << size_ : kind == EntityKind::ObjectProperty ? 1U << (size_ * size_) : size_;
  }

  void set(Symbol symbol, unsigned choice) {
    const EntityKind kind = expressions_.symbols.kind(symbol);
    const auto has_edge = [&](unsigned x, unsigned y) { return ((choice >> (x * size_ + y)) & 1U) != 0; };
    values_[index(symbol)] = kind == EntityKind::Class            ? choice
                             : kind == EntityKind::ObjectProperty ? relation(has_edge)
                                                                  : 1U << choice;
  }

  [[nodiscard]] bool is_model() const {
    return std::ranges::all_of(ontology_.axioms, [&](const Axiom& axiom) { return holds(axiom.expr); });
  }

  /// Is there a model with some values for these names?
  bool can_expand(std::span<const Symbol> names) {
    if (names.empty()) return is_model();
    for (unsigned choice = 0; choice < choices(expressions_.symbols.kind(names.front())); ++choice) {
      set(names.front(), choice);
      if (can_expand(names.subspan(1))) return true;
    }
    return false;
  }

 private:
  static Value successors(Value role, unsigned x) { return (role >> (3 * x)) & 7U; }
  static bool related(Value role, unsigned x, unsigned y) { return ((successors(role, x) >> y) & 1U) != 0; }
  static bool within(Value part, Value whole) { return (part & ~whole) == 0; }

  template <class Test>
  [[nodiscard]] Value set_of(Test test) const {
    Value result = 0;
    for (unsigned x = 0; x < size_; ++x) result |= test(x) ? 1U << x : 0;
    return result;
  }

  template <class Test>
  [[nodiscard]] Value relation(Test test) const {
    Value result = 0;
    for (unsigned x = 0; x < size_; ++x) result |= set_of([&](unsigned y) { return test(x, y); }) << (3 * x);
    return result;
  }

  [[nodiscard]] Value inverse(Value role) const {
    return relation([&](unsigned x, unsigned y) { return related(role, y, x); });
  }
  [[nodiscard]] Value composed(Value first, Value second) const {
    const Value back = inverse(second);
    return relation([&](unsigned x, unsigned y) { return (successors(first, x) & successors(back, y)) != 0; });
  }
  [[nodiscard]] Value at_least(int count, Value role, Value filler) const {
    return set_of([&](unsigned x) { return std::popcount(successors(role, x) & filler) >= count; });
  }
  [[nodiscard]] Value loops(Value role) const {
    return set_of([&](unsigned x) { return related(role, x, x); });
  }

  [[nodiscard]] Value counted(Construct construct, std::span<const Expr> parts) const {
    const int count = std::stoi(std::string(expressions_.text(parts[0])));
    const Value role = value(parts[1]);
    const Value filler = parts.size() > 2 ? value(parts[2]) : all_;
    return (construct == ObjectMaxCardinality ? all_ : at_least(count, role, filler)) &
           (construct == ObjectMinCardinality ? all_ : ~at_least(count + 1, role, filler));
  }

  [[nodiscard]] Value value(Expr expr) const {
    if (expressions_.is_entity(expr)) return values_[index(expressions_.symbol(expr))];
    const std::span<const Expr> parts = expressions_.arguments(expr);
    const Construct construct = expressions_.construct(expr);
    if (construct >= ObjectMinCardinality && construct <= ObjectExactCardinality) return counted(construct, parts);
    Value result = value(parts[0]);
    switch (construct) {
      case ObjectInverseOf:
        return inverse(result);
      case ObjectPropertyChain:
        for (const Expr link : parts.subspan(1)) result = composed(result, value(link));
        return result;
      case ObjectOneOf:
      case ObjectUnionOf:
        for (const Expr part : parts.subspan(1)) result |= value(part);
        return result;
      case ObjectIntersectionOf:
        for (const Expr part : parts.subspan(1)) result &= value(part);
        return result;
      case ObjectComplementOf:
        return all_ & ~result;
      case ObjectSomeValuesFrom:
      case ObjectHasValue:
        return at_least(1, result, value(parts[1]));
      case ObjectAllValuesFrom:
        return all_ & ~at_least(1, result, ~value(parts[1]));
      case ObjectHasSelf:
        return loops(result);
      default:
        throw std::logic_error("the oracle lacks " + std::string(shape(construct).keyword));
    }
  }

  [[nodiscard]] bool are_disjoint(std::span<const Expr> parts) const {
    Value seen = 0;
    return std::ranges::all_of(parts,
                               [&](Expr part) { return (std::exchange(seen, seen | value(part)) & value(part)) == 0; });
  }

  [[nodiscard]] bool holds(Expr axiom) const {
    const Construct construct = expressions_.construct(axiom);
    if (!is_logical_axiom(construct)) return true;
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    const Value first = value(parts[0]);
    switch (construct) {
      case SubClassOf:
      case SubObjectPropertyOf:
        return within(first, value(parts[1]));
      case EquivalentClasses:
      case EquivalentObjectProperties:
      case SameIndividual:
        return std::ranges::all_of(parts, [&](Expr part) { return value(part) == first; });
      case DisjointClasses:
      case DisjointObjectProperties:
      case DifferentIndividuals:
        return are_disjoint(parts);
      case InverseObjectProperties:
        return first == inverse(value(parts[1]));
      case ObjectPropertyDomain:
        return within(at_least(1, first, all_), value(parts[1]));
      case ObjectPropertyRange:
        return within(at_least(1, inverse(first), all_), value(parts[1]));
      case FunctionalObjectProperty:
        return at_least(2, first, all_) == 0;
      case InverseFunctionalObjectProperty:
        return at_least(2, inverse(first), all_) == 0;
      case ReflexiveObjectProperty:
        return loops(first) == all_;
      case IrreflexiveObjectProperty:
        return loops(first) == 0;
      case SymmetricObjectProperty:
        return first == inverse(first);
      case AsymmetricObjectProperty:
        return (first & inverse(first)) == 0;
      case TransitiveObjectProperty:
        return within(composed(first, first), first);
      case ClassAssertion:
        return within(value(parts[1]), first);
      case ObjectPropertyAssertion:
      case NegativeObjectPropertyAssertion:
        return within(value(parts[1]), at_least(1, first, value(parts[2]))) == (construct == ObjectPropertyAssertion);
      default:
        throw std::logic_error("the oracle lacks " + std::string(shape(construct).keyword));
    }
  }

  const Ontology& ontology_;
  const Expressions& expressions_;
  unsigned size_;
  Value all_;
  std::vector<Value> values_;
};

std::map<Name, Symbol> names_of(const Ontology& ontology) {
  const Expressions& expressions = ontology.expressions;
  std::map<Name, Symbol> names;
  for (const Axiom& axiom : ontology.axioms) {
    if (!is_logical_axiom(expressions.construct(axiom.expr))) continue;
    expressions.for_each_symbol(axiom.expr, [&](Symbol symbol) {
      if (Symbols::is_built_in(symbol)) return;
      names[{expressions.symbols.kind(symbol), std::string(expressions.symbols.iri(symbol))}] = symbol;
    });
  }
  return names;
}

/// Two ontologies, with the names that have one meaning in both and those that each has to itself.
struct Pair {
  struct Shared {
    Name name;
    std::array<Symbol, 2> symbols;
  };

  std::array<const Ontology*, 2> sides;
  std::vector<Shared> shared{};
  std::array<std::vector<Symbol>, 2> own{};

  /// The first interpretation of the shared names in which `is_wrong(can expand first, can expand second)`.
  [[nodiscard]] std::string search(bool (*is_wrong)(bool, bool)) const {
    std::mt19937 random(1);
    for (unsigned size = 1; size <= 3; ++size) {
      std::array models{Interpretation(*sides[0], size), Interpretation(*sides[1], size)};
      double interpretations = 1;
      for (const Shared& entry : shared) interpretations *= models[0].choices(entry.name.first);
      const double samples = std::min(interpretations, most_evaluations / (cost(0, models[0]) + cost(1, models[1])));
      std::vector<unsigned> picks(shared.size());
      for (unsigned sample = 0; sample + 1 <= samples; ++sample) {
        unsigned rest = sample;
        for (std::size_t at = 0; at < shared.size(); ++at) {
          const unsigned choices = models[0].choices(shared[at].name.first);
          picks[at] =
              samples == interpretations ? std::exchange(rest, rest / choices) % choices : draw(random, choices);
          set(models, shared[at], picks[at]);
        }
        const bool first = models[0].can_expand(own[0]);
        if (is_wrong(first, models[1].can_expand(own[1]))) return describe(size, first, picks);
      }
    }
    return "";
  }

  /// Evenly filled interpretations are seldom models, so some values are sparse and some are dense.
  static unsigned draw(std::mt19937& random, unsigned choices) {
    const auto bits = [&] { return static_cast<unsigned>(random()); };
    const unsigned one = bits();
    const unsigned other = bits();
    const std::array mixes{one, one & other, one | other};
    return mixes[bits() % 3] % choices;
  }

  static void set(std::array<Interpretation, 2>& models, const Shared& entry, unsigned choice) {
    for (std::size_t side = 0; side < 2; ++side) {
      if (entry.symbols[side] != none<Symbol>) models[side].set(entry.symbols[side], choice);
    }
  }

  [[nodiscard]] double cost(std::size_t side, const Interpretation& model) const {
    double total = 1;
    for (const Symbol name : own[side]) total *= model.choices(sides[side]->expressions.symbols.kind(name));
    return total;
  }

  [[nodiscard]] std::string describe(unsigned size, bool first, const std::vector<unsigned>& picks) const {
    std::string text = fmt::format("only the {} has this model of {} elements:", first ? "first" : "second", size);
    for (std::size_t at = 0; at < shared.size(); ++at) {
      text += fmt::format(" {}={:b}", local_name(shared[at].name.second), picks[at]);
    }
    return text;
  }
};

}  // namespace

std::string model_difference(const Ontology& first, const Ontology& second, std::span<const std::string> hidden) {
  Pair pair{{&first, &second}};
  std::map<Name, Symbol> others = names_of(second);
  for (const auto& [name, symbol] : names_of(first)) {
    const auto twin = others.extract(name);
    if (!twin && has(hidden, name.second)) {
      pair.own[0].push_back(symbol);
    } else {
      pair.shared.push_back({name, {symbol, twin ? twin.mapped() : none<Symbol>}});
    }
  }
  for (const auto& entry : others) pair.own[1].push_back(entry.second);
  return pair.search([](bool one, bool other) { return one != other; });
}

std::string countermodel(const Ontology& premises, const Ontology& conclusions) {
  Pair pair{{&premises, &conclusions}};
  std::map<Name, Symbol> others = names_of(conclusions);
  for (const auto& [name, symbol] : names_of(premises)) {
    const auto twin = others.extract(name);
    pair.shared.push_back({name, {symbol, twin ? twin.mapped() : none<Symbol>}});
  }
  for (const auto& [name, symbol] : others) pair.shared.push_back({name, {none<Symbol>, symbol}});
  return pair.search([](bool one, bool other) { return one && !other; });
}

}  // namespace elide::test
