#include "tests/support/model_finder.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include <fmt/core.h>

#include "src/entailment/sat_solver.hpp"

namespace elide::test {
namespace {

using enum Construct;

/// A class or an individual has a literal for each element, and a role has one for each pair, row by row.
using Extension = std::vector<SatSolver::Literal>;

/// The variables of an interpretation of one size, and the operations of OWL on extensions, as gates over them.
class Circuit {
 public:
  using Bit = SatSolver::Literal;

  explicit Circuit(unsigned size) : size_(size) {}

  SatSolver solver;

  [[nodiscard]] unsigned size() const { return size_; }

  /// Elements can be renumbered, so the n-th individual may be taken to be one of the first n.
  Extension new_individual() {
    Extension places = nothing();
    ++individuals_;
    for (unsigned x = 0; x < std::min(size_, individuals_); ++x) {
      places[x] = solver.fresh();
      for (unsigned y = 0; y < x; ++y) solver.add({SatSolver::negated(places[x]), SatSolver::negated(places[y])});
    }
    solver.add(places);
    return places;
  }

  /// The elements that have a name, once all individuals have been asked for.
  Extension named() {
    Extension result = nothing();
    for (const auto& [name, extension] : names_) {
      if (name.first == EntityKind::NamedIndividual) result = either(result, extension);
    }
    return result;
  }

  const Extension& extension_of(EntityKind kind, std::string_view iri) {
    Extension& extension = names_[{kind, iri}];
    if (!extension.empty()) return extension;
    if (kind == EntityKind::NamedIndividual || kind == EntityKind::AnonymousIndividual) {
      extension = new_individual();
    } else {
      extension.resize(kind == EntityKind::Class ? size_ : size_ * size_);
      for (Bit& bit : extension) bit = solver.fresh();
    }
    return extension;
  }

  [[nodiscard]] Extension nothing() const { return constant(size_, SatSolver::falsity); }
  [[nodiscard]] Extension everything() const { return constant(size_, SatSolver::truth); }
  [[nodiscard]] Extension all_pairs() const { return constant(size_ * size_, SatSolver::truth); }
  [[nodiscard]] Extension only(unsigned element) const {
    Extension result = nothing();
    result[element] = SatSolver::truth;
    return result;
  }

  Bit any(Extension bits) {
    if (has(bits, SatSolver::truth)) return SatSolver::truth;
    std::erase(bits, SatSolver::falsity);
    if (bits.empty()) return SatSolver::falsity;
    if (bits.size() == 1) return bits[0];
    const Bit gate = solver.fresh();
    for (const Bit bit : bits) solver.add({SatSolver::negated(bit), gate});
    bits.push_back(SatSolver::negated(gate));
    solver.add(bits);
    return gate;
  }
  Bit all(Extension bits) { return SatSolver::negated(any(complement(std::move(bits)))); }

  static Extension complement(Extension bits) {
    for (Bit& bit : bits) bit = SatSolver::negated(bit);
    return bits;
  }
  Extension either(Extension left, const Extension& right) {
    for (std::size_t at = 0; at < left.size(); ++at) left[at] = any({left[at], right[at]});
    return left;
  }
  Extension both(Extension left, const Extension& right) {
    for (std::size_t at = 0; at < left.size(); ++at) left[at] = all({left[at], right[at]});
    return left;
  }
  Bit overlap(const Extension& left, const Extension& right) { return any(both(left, right)); }

  [[nodiscard]] Extension successors(const Extension& role, unsigned x) const {
    const auto row = std::span(role).subspan(std::size_t{x} * size_, size_);
    return {row.begin(), row.end()};
  }
  [[nodiscard]] Extension inverse(const Extension& role) const {
    Extension result(role.size());
    for (unsigned pair = 0; pair < role.size(); ++pair) result[pair] = role[pair % size_ * size_ + pair / size_];
    return result;
  }
  [[nodiscard]] Extension loops(const Extension& role) const {
    Extension result;
    for (unsigned x = 0; x < size_; ++x) result.push_back(role[x * size_ + x]);
    return result;
  }
  Extension composed(const Extension& first, const Extension& second) {
    const Extension back = inverse(second);
    Extension result;
    for (unsigned pair = 0; pair < first.size(); ++pair) {
      result.push_back(overlap(successors(first, pair / size_), successors(back, pair % size_)));
    }
    return result;
  }
  Extension at_least(unsigned count, const Extension& role, const Extension& filler) {
    Extension result;
    for (unsigned x = 0; x < size_; ++x) result.push_back(at_least(count, both(successors(role, x), filler)));
    return result;
  }

  /// The interpretation that the solver has found.
  [[nodiscard]] std::string model_text() const {
    std::string text;
    for (const auto& [name, extension] : names_) {
      std::string members;
      for (unsigned at = 0; at < extension.size(); ++at) {
        if (!solver.is_true(extension[at])) continue;
        if (!members.empty()) members += ", ";
        members += name.first == EntityKind::ObjectProperty ? fmt::format("{}→{}", at / size_, at % size_)
                                                            : std::to_string(at);
      }
      if (!members.empty()) text += fmt::format(" {} = {{{}}}", local_name(name.second), members);
    }
    return fmt::format("domain of {}:{}", size_, text);
  }

 private:
  static Extension constant(unsigned length, Bit value) { return Extension(length, value); }

  /// A sequential counter: `reached[n]` says that n of the bits so far are true.
  Bit at_least(unsigned count, const Extension& bits) {
    if (count == 1) return any(bits);
    if (count > bits.size()) return SatSolver::falsity;
    Extension reached = constant(count + 1, SatSolver::falsity);
    reached[0] = SatSolver::truth;
    for (const Bit bit : bits) {
      for (unsigned n = count; n > 0; --n) reached[n] = any({reached[n], all({reached[n - 1], bit})});
    }
    return reached[count];
  }

  unsigned size_;
  unsigned individuals_ = 0;
  std::map<std::pair<EntityKind, std::string_view>, Extension> names_;
};

/// Turns the axioms of one ontology into clauses.
class Grounder {
 public:
  using Bit = Circuit::Bit;

  Grounder(const Ontology& ontology, Circuit& circuit)
      : ontology_(ontology), expressions_(ontology.expressions), circuit_(circuit) {
    for (const Symbol name : ontology.signature()) {
      if (expressions_.symbols.kind(name) == EntityKind::NamedIndividual) entity(name);
    }
  }

  /// Adds the clauses that say that all axioms hold.
  void affirm() {
    for (const Axiom& axiom : ontology_.axioms) ground(axiom.expr);
    for (const Extension& clause : clauses_) circuit_.solver.add(clause);
  }

  /// Adds the clauses that say that some axiom fails. A class inclusion must fail at the witness, which spares the
  /// solver the same search at every other element.
  void deny(const Extension& witness) {
    Extension failures;
    for (const Axiom& axiom : ontology_.axioms) {
      if (expressions_.construct(axiom.expr) == SubClassOf) {
        const std::span<const Expr> parts = expressions_.arguments(axiom.expr);
        const Extension members = circuit_.both(witness, value(parts[0]));
        failures.push_back(circuit_.overlap(members, Circuit::complement(value(parts[1]))));
      } else {
        ground(axiom.expr);
      }
    }
    for (const Extension& clause : clauses_) failures.push_back(SatSolver::negated(circuit_.any(clause)));
    circuit_.solver.add(failures);
  }

 private:
  using Binding = std::map<Expr, Extension>;

  [[noreturn]] static void reject(Construct construct) {
    throw std::logic_error("the model finder lacks " + std::string(shape(construct).keyword));
  }

  Extension entity(Symbol name) {
    if (name == Symbols::thing) return circuit_.everything();
    if (name == Symbols::nothing) return circuit_.nothing();
    if (name == Symbols::top_role) return circuit_.all_pairs();
    if (name == Symbols::bottom_role) return Circuit::complement(circuit_.all_pairs());
    return circuit_.extension_of(expressions_.symbols.kind(name), expressions_.symbols.iri(name));
  }

  const Extension& value(Expr expr) {
    Extension& known = values_[expr];
    if (known.empty()) known = expressions_.is_entity(expr) ? entity(expressions_.symbol(expr)) : compound(expr);
    return known;
  }

  Extension cardinality(Construct construct, std::span<const Expr> parts) {
    const auto count = static_cast<unsigned>(std::stoul(std::string(expressions_.text(parts[0]))));
    const Extension filler = parts.size() > 2 ? value(parts[2]) : circuit_.everything();
    if (construct == ObjectMinCardinality) return circuit_.at_least(count, value(parts[1]), filler);
    Extension at_most = Circuit::complement(circuit_.at_least(count + 1, value(parts[1]), filler));
    if (construct == ObjectMaxCardinality) return at_most;
    return circuit_.both(at_most, circuit_.at_least(count, value(parts[1]), filler));
  }

  Extension union_of(std::span<const Expr> parts) {
    Extension result = circuit_.nothing();
    for (const Expr part : parts) result = circuit_.either(result, value(part));
    return result;
  }

  Extension compound(Expr expr) {
    const std::span<const Expr> parts = expressions_.arguments(expr);
    const Construct construct = expressions_.construct(expr);
    if (construct >= ObjectMinCardinality && construct <= ObjectExactCardinality) return cardinality(construct, parts);
    if (construct == ObjectOneOf || construct == ObjectUnionOf) return union_of(parts);
    if (parts.empty()) reject(construct);
    Extension result = value(parts[0]);
    switch (construct) {
      case ObjectInverseOf:
        return circuit_.inverse(result);
      case ObjectPropertyChain:
        for (const Expr link : parts.subspan(1)) result = circuit_.composed(result, value(link));
        return result;
      case ObjectIntersectionOf:
        for (const Expr part : parts.subspan(1)) result = circuit_.both(result, value(part));
        return result;
      case ObjectComplementOf:
        return Circuit::complement(result);
      case ObjectSomeValuesFrom:
      case ObjectHasValue:
        return circuit_.at_least(1, result, value(parts[1]));
      case ObjectAllValuesFrom:
        return Circuit::complement(circuit_.at_least(1, result, Circuit::complement(value(parts[1]))));
      case ObjectHasSelf:
        return circuit_.loops(result);
      default:
        reject(construct);
    }
  }

  void include(const Extension& part, const Extension& whole) {
    for (std::size_t at = 0; at < part.size(); ++at) clauses_.push_back({SatSolver::negated(part[at]), whole[at]});
  }
  void equate(const Extension& left, const Extension& right) {
    include(left, right);
    include(right, left);
  }
  void separate(const Extension& left, const Extension& right) { include(left, Circuit::complement(right)); }
  void separate(std::span<const Expr> parts) {
    for (std::size_t at = 0; at < parts.size(); ++at) {
      for (const Expr earlier : parts.first(at)) separate(value(earlier), value(parts[at]));
    }
  }
  Extension with_successors(unsigned count, const Extension& role) {
    return circuit_.at_least(count, role, circuit_.everything());
  }

  /// Two named members of the class that share a named successor for each role of the key are one element.
  void ground_key(std::span<const Expr> parts) {
    if (!expressions_.arguments(parts[2]).empty()) reject(DataKeys);
    const Extension named = circuit_.named();
    const Extension members = circuit_.both(named, value(parts[0]));
    for (unsigned x = 0; x < circuit_.size(); ++x) {
      for (unsigned y = 0; y < x; ++y) {
        Extension conditions{members[x], members[y]};
        for (const Expr role : expressions_.arguments(parts[1])) {
          const Extension shared =
              circuit_.both(circuit_.successors(value(role), x), circuit_.successors(value(role), y));
          conditions.push_back(circuit_.overlap(shared, named));
        }
        clauses_.push_back(Circuit::complement(conditions));
      }
    }
  }

  Bit atom(Expr expr, const Binding& binding) {
    const std::span<const Expr> parts = expressions_.arguments(expr);
    const auto argument = [&](std::size_t at) -> const Extension& {
      return binding.contains(parts[at]) ? binding.at(parts[at]) : value(parts[at]);
    };
    const Extension& first = argument(0);
    const Extension& second = argument(1);
    switch (expressions_.construct(expr)) {
      case ClassAtom:
      case SameIndividualAtom:
        return circuit_.overlap(first, second);
      case DifferentIndividualsAtom:
        return SatSolver::negated(circuit_.overlap(first, second));
      case ObjectPropertyAtom:
        return circuit_.overlap(second, circuit_.at_least(1, first, argument(2)));
      default:
        reject(expressions_.construct(expr));
    }
  }

  void collect_variables(Expr expr, Binding& binding) const {
    if (expressions_.construct(expr) == Variable) binding.try_emplace(expr);
    for (const Expr part : expressions_.arguments(expr)) collect_variables(part, binding);
  }

  /// An instance for each way to give the variables named elements. An empty head is false.
  void ground_rule(Expr rule) {
    const std::span<const Expr> parts = expressions_.arguments(rule);
    const Extension named = circuit_.named();
    Binding binding;
    collect_variables(rule, binding);
    unsigned instances = 1;
    for (std::size_t count = 0; count < binding.size(); ++count) instances *= circuit_.size();
    for (unsigned instance = 0; instance < instances; ++instance) {
      Extension body;
      unsigned digits = instance;
      for (auto& [variable, element] : binding) {
        element = circuit_.only(digits % circuit_.size());
        body.push_back(named[digits % circuit_.size()]);
        digits /= circuit_.size();
      }
      for (const Expr part : expressions_.arguments(parts[0])) body.push_back(atom(part, binding));
      Extension head;
      for (const Expr part : expressions_.arguments(parts[1])) head.push_back(atom(part, binding));
      if (!head.empty()) body.push_back(SatSolver::negated(circuit_.all(head)));
      clauses_.push_back(Circuit::complement(body));
    }
  }

  void ground(Expr axiom) {
    const Construct construct = expressions_.construct(axiom);
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    if (!is_logical_axiom(construct)) return;
    if (construct == DLSafeRule) return ground_rule(axiom);
    const Extension& first = value(parts[0]);
    switch (construct) {
      case SubClassOf:
      case SubObjectPropertyOf:
        return include(first, value(parts[1]));
      case EquivalentClasses:
      case EquivalentObjectProperties:
      case SameIndividual:
        for (const Expr part : parts.subspan(1)) equate(first, value(part));
        return;
      case DisjointClasses:
      case DisjointObjectProperties:
      case DifferentIndividuals:
        return separate(parts);
      case DisjointUnion:
        equate(first, union_of(parts.subspan(1)));
        return separate(parts.subspan(1));
      case InverseObjectProperties:
        return equate(first, circuit_.inverse(value(parts[1])));
      case ObjectPropertyDomain:
        return include(with_successors(1, first), value(parts[1]));
      case ObjectPropertyRange:
        return include(with_successors(1, circuit_.inverse(first)), value(parts[1]));
      case FunctionalObjectProperty:
        return include(with_successors(2, first), circuit_.nothing());
      case InverseFunctionalObjectProperty:
        return include(with_successors(2, circuit_.inverse(first)), circuit_.nothing());
      case ReflexiveObjectProperty:
        return include(circuit_.everything(), circuit_.loops(first));
      case IrreflexiveObjectProperty:
        return include(circuit_.loops(first), circuit_.nothing());
      case SymmetricObjectProperty:
        return include(first, circuit_.inverse(first));
      case AsymmetricObjectProperty:
        return separate(first, circuit_.inverse(first));
      case TransitiveObjectProperty:
        return include(circuit_.composed(first, first), first);
      case HasKey:
        return ground_key(parts);
      case ClassAssertion:
        return include(value(parts[1]), first);
      case ObjectPropertyAssertion:
      case NegativeObjectPropertyAssertion: {
        const Extension sources = circuit_.at_least(1, first, value(parts[2]));
        return include(value(parts[1]), construct == ObjectPropertyAssertion ? sources : Circuit::complement(sources));
      }
      default:
        reject(construct);
    }
  }

  const Ontology& ontology_;
  const Expressions& expressions_;
  Circuit& circuit_;
  std::map<Expr, Extension> values_;
  std::vector<Extension> clauses_;
};

}  // namespace

std::optional<FiniteModel> find_countermodel(const Ontology& premises, const Ontology& goals, unsigned largest) {
  constexpr unsigned largest_exhaustive = 4;
  constexpr std::size_t most_conflicts = 1000;
  for (unsigned size = 1; size <= largest; ++size) {
    Circuit circuit(size);
    const Extension witness = circuit.new_individual();
    Grounder asked(goals, circuit);
    Grounder given(premises, circuit);
    asked.deny(witness);
    given.affirm();
    if (circuit.solver.solve(size <= largest_exhaustive ? SatSolver::unlimited : most_conflicts)) {
      return FiniteModel{.size = size, .text = circuit.model_text()};
    }
  }
  return std::nullopt;
}

std::optional<FiniteModel> find_lost_consequence(const Ontology& input, const Ontology& result, const Ontology& goals) {
  constexpr unsigned largest_for_result = 3;
  constexpr unsigned largest_for_input = 8;
  std::optional<FiniteModel> model = find_countermodel(result, goals, largest_for_result);
  if (!model || find_countermodel(input, goals, largest_for_input)) return std::nullopt;
  return model;
}

}  // namespace elide::test
