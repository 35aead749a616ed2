#include "src/frontend/locality.hpp"

#include <utility>

#include "src/frontend/dl_safe.hpp"

namespace elide {

using enum Construct;

Locality::Locality(const Expressions& expressions, std::vector<Expr> axioms, ModuleKind kind)
    : expressions_(expressions),
      axioms_(std::move(axioms)),
      outside_(kind == ModuleKind::Top ? Extreme::Full : Extreme::Empty),
      has_rule_(has_rule(expressions, axioms_)) {
  symbols_.reserve(std::min(axioms_.size(), expressions.symbols.size()));
  for (std::uint32_t at = 0; at < axioms_.size(); ++at) {
    const Gate gate = is_local(axioms_[at]);
    if (gate == Gate::Never) never_local_.push_back(at);
    if (gate > Gate::Always) connect(gate, {.target = at, .to_axiom = true});
  }
}

void Locality::connect(Gate from, Wire wire) {
  wire.previous = std::exchange(nodes_[from].last_wire, static_cast<std::uint32_t>(wires_.size()));
  wires_.push(wire);
}

Locality::Gate Locality::at_least(std::ptrdiff_t count, Gates inputs) {
  count -= static_cast<std::ptrdiff_t>(std::erase(inputs, Gate::Always));
  std::erase(inputs, Gate::Never);
  if (count <= 0 || count > std::ssize(inputs)) return count <= 0 ? Gate::Always : Gate::Never;
  if (inputs.size() == 1) return inputs.front();
  const Gate gate = nodes_.push({static_cast<std::int32_t>(std::ssize(inputs) - count)});
  for (const Gate input : inputs) connect(input, {.target = static_cast<std::uint32_t>(gate), .to_axiom = false});
  return gate;
}

/// As any(), but with no list for the commonest cases.
Locality::Gate Locality::either(Gate first, Gate second) {
  return first == Gate::Never ? second : second == Gate::Never ? first : any({first, second});
}

Locality::Gate Locality::is_outside(Expr entity) {
  const auto [entry, is_new] = symbols_.try_emplace(expressions_.symbol(entity));
  if (is_new) entry->second = nodes_.push({});
  return entry->second;
}

/// A data range counts as everything if it is rdfs:Literal, and never as empty.
Locality::Gate Locality::of_entity(Extreme extreme, Expr entity) {
  const Symbol symbol = expressions_.symbol(entity);
  const auto is_data_property = [&](std::string_view name) {
    return expressions_.kind(entity) == EntityKind::DataProperty &&
           vocabulary::is(expressions_.text(entity), vocabulary::owl, name);
  };
  const bool is_empty =
      symbol == Symbols::nothing || symbol == Symbols::bottom_role || is_data_property("bottomDataProperty");
  if (is_empty || Symbols::is_built_in(symbol) || is_data_property("topDataProperty")) {
    return is_empty == (extreme == Extreme::Empty) ? Gate::Always : Gate::Never;
  }
  return extreme == outside_ && expressions_.kind(entity) != EntityKind::Datatype ? is_outside(entity) : Gate::Never;
}

Locality::Gate Locality::is(Extreme extreme, Expr expr) {
  if (expressions_.is_entity(expr)) return of_entity(extreme, expr);
  const std::uint64_t key = 2 * index(expr) + index(extreme);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  const Gate gate = of_class(extreme, expr);
  return known_[key] = gate;
}

Locality::Gates Locality::each(Extreme extreme, std::span<const Expr> exprs) {
  Gates gates;
  for (const Expr expr : exprs) gates.push_back(is(extreme, expr));
  return gates;
}

/// Of "at least `count` successors are in the filler, or in its complement". The parts are a property and perhaps a
/// filler. A domain may have a single element, so only for data can more than one successor be counted on.
Locality::Gate Locality::has_successors(Extreme extreme, std::string_view count, std::span<const Expr> parts,
                                        bool in_complement) {
  if (count == "0") return extreme == Extreme::Full ? Gate::Always : Gate::Never;
  Gates gates{is(extreme, parts.front())};
  const bool is_data = expressions_.is_a(parts.front(), EntityKind::DataProperty);
  const bool is_built_in_type = parts.size() == 2 && expressions_.is_a(parts.back(), EntityKind::Datatype) &&
                                vocabulary::built_in_kind(expressions_.text(parts.back()));
  const bool has_some_value =
      is_built_in_type && count == "1" && !(in_complement && expressions_.is(parts.back(), Symbols::any_literal));
  if (parts.size() > 1 && !(has_some_value && extreme == Extreme::Full)) {
    gates.push_back(is(in_complement == (extreme == Extreme::Full) ? Extreme::Empty : Extreme::Full, parts.back()));
  }
  return extreme == Extreme::Empty ? any(gates) : count == "1" || is_data ? all(gates) : Gate::Never;
}

Locality::Gate Locality::of_class(Extreme extreme, Expr expr) {
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const Extreme other = extreme == Extreme::Empty ? Extreme::Full : Extreme::Empty;
  const auto at_least_so_many = [&] { return has_successors(extreme, expressions_.text(parts[0]), parts.subspan(1)); };
  const auto at_most_so_many = [&] {
    return has_successors(other, expressions_.text(parts[0]) == "0" ? "1" : "more", parts.subspan(1));
  };
  switch (expressions_.construct(expr)) {
    case ObjectInverseOf:
    case ObjectHasValue:
    case ObjectHasSelf:
    case DataHasValue:
      return is(extreme, parts[0]);
    case ObjectComplementOf:
      return is(other, parts[0]);
    case ObjectIntersectionOf:
    case ObjectPropertyChain:
      return extreme == Extreme::Empty ? any(each(extreme, parts)) : all(each(extreme, parts));
    case ObjectUnionOf:
      return extreme == Extreme::Full ? any(each(extreme, parts)) : all(each(extreme, parts));
    case ObjectSomeValuesFrom:
    case DataSomeValuesFrom:
      return parts.size() == 2 ? has_successors(extreme, "1", parts) : Gate::Never;
    case ObjectAllValuesFrom:
    case DataAllValuesFrom:
      return parts.size() == 2 ? has_successors(other, "1", parts, true) : Gate::Never;
    case ObjectMinCardinality:
    case DataMinCardinality:
      return at_least_so_many();
    case ObjectMaxCardinality:
    case DataMaxCardinality:
      return at_most_so_many();
    case ObjectExactCardinality:
    case DataExactCardinality:
      return at_least(extreme == Extreme::Empty ? 1 : 2, {at_least_so_many(), at_most_so_many()});
    default:
      return Gate::Never;
  }
}

Locality::Gate Locality::is_local_rule(std::span<const Expr> parts) {
  const auto atoms = [&](Extreme extreme, Expr list) {
    Gates gates;
    for (const Expr atom : expressions_.arguments(list)) {
      const bool has_a_name =
          has(std::array{ClassAtom, ObjectPropertyAtom, DataPropertyAtom}, expressions_.construct(atom));
      gates.push_back(has_a_name ? is(extreme, expressions_.arguments(atom)[0]) : Gate::Never);
    }
    return gates;
  };
  const Gates head = atoms(Extreme::Full, parts[1]);
  return any({any(atoms(Extreme::Empty, parts[0])), head.empty() ? Gate::Never : all(head)});
}

Locality::Gate Locality::is_local(Expr axiom) {
  const std::span<const Expr> parts = expressions_.arguments(axiom);
  const auto are_disjoint = [&](std::span<const Expr> members) {
    return at_least(std::ssize(members) - 1, each(Extreme::Empty, members));
  };
  switch (expressions_.construct(axiom)) {
    case SubClassOf:
    case SubObjectPropertyOf:
    case SubDataPropertyOf:
    case ObjectPropertyDomain:
    case ObjectPropertyRange:
    case DataPropertyDomain:
    case DataPropertyRange:
      return either(is(Extreme::Empty, parts[0]), is(Extreme::Full, parts[1]));
    case EquivalentClasses:
    case EquivalentObjectProperties:
    case EquivalentDataProperties:
    case InverseObjectProperties:
    case SymmetricObjectProperty:
    case TransitiveObjectProperty:
      return any({all(each(Extreme::Empty, parts)), all(each(Extreme::Full, parts))});
    case DisjointClasses:
    case DisjointObjectProperties:
    case DisjointDataProperties:
      return are_disjoint(parts);
    case DisjointUnion:
      return any({all(each(Extreme::Empty, parts)),
                  all({is(Extreme::Full, parts[0]), any(each(Extreme::Full, parts.subspan(1))),
                       are_disjoint(parts.subspan(1))})});
    case FunctionalObjectProperty:
    case InverseFunctionalObjectProperty:
    case IrreflexiveObjectProperty:
    case AsymmetricObjectProperty:
    case FunctionalDataProperty:
    case NegativeObjectPropertyAssertion:
    case NegativeDataPropertyAssertion:
      return is(Extreme::Empty, parts[0]);
    case ReflexiveObjectProperty:
    case ClassAssertion:
    case ObjectPropertyAssertion:
    case DataPropertyAssertion:
      return is(Extreme::Full, parts[0]);
    case DatatypeDefinition:
      return is_outside(parts[0]);
    case HasKey:
      return any({is(Extreme::Empty, parts[0]), any(each(Extreme::Empty, expressions_.arguments(parts[1]))),
                  any(each(Extreme::Empty, expressions_.arguments(parts[2])))});
    case DLSafeRule:
      return is_local_rule(parts);
    default:
      return Gate::Never;
  }
}

/// The place of an axiom that names an individual, if those that are taken have a rule and name none.
std::optional<std::uint32_t> Locality::individual_for_rules(std::span<const std::uint32_t> taken) const {
  const auto is_rule = [&](std::uint32_t place) { return expressions_.construct(axioms_[place]) == DLSafeRule; };
  const auto names_one = [&](std::uint32_t place) {
    return !named_individuals(expressions_, {&axioms_[place], 1}).empty();
  };
  if (!has_rule_ || std::ranges::none_of(taken, is_rule) || std::ranges::any_of(taken, names_one)) return std::nullopt;
  for (std::uint32_t place = 0; place < axioms_.size(); ++place) {
    if (names_one(place)) return place;
  }
  return std::nullopt;
}

std::vector<Expr> Locality::module(std::span<const Symbol> signature) {
  std::vector<std::uint32_t> taken;
  Gates failed;
  Gates lowered;
  const auto lower = [&](Gate gate) {
    lowered.push_back(gate);
    if (--nodes_[gate].slack == -1) failed.push_back(gate);
  };
  const auto add_symbol = [&](Symbol symbol) {
    if (const auto found = symbols_.find(symbol); found != symbols_.end() && nodes_[found->second].slack == 0) {
      lower(found->second);
    }
  };
  const auto take = [&](std::uint32_t place) {
    taken.push_back(place);
    expressions_.for_each_symbol(axioms_[place], add_symbol);
  };
  const auto propagate = [&] {
    while (!failed.empty()) {
      const Gate gate = failed.back();
      failed.pop_back();
      for (std::uint32_t at = nodes_[gate].last_wire; at != 0; at = wires_[at].previous) {
        wires_[at].to_axiom ? take(wires_[at].target) : lower(Gate{wires_[at].target});
      }
    }
  };
  std::ranges::for_each(signature, add_symbol);
  std::ranges::for_each(never_local_, take);
  propagate();
  if (const std::optional<std::uint32_t> place = individual_for_rules(taken)) {
    take(*place);
    propagate();
  }
  for (const Gate gate : lowered) ++nodes_[gate].slack;

  sort_unique(taken);
  return mapped(taken, [&](std::uint32_t place) { return axioms_[place]; });
}

std::vector<Expr> module_of(const Expressions& expressions, std::vector<Expr> axioms, std::span<const Symbol> signature,
                            ModuleKind kind) {
  if (kind != ModuleKind::Star) return Locality(expressions, std::move(axioms), kind).module(signature);
  for (std::size_t turn = 0;; ++turn) {
    const std::size_t before = axioms.size();
    axioms = Locality(expressions, std::move(axioms), turn % 2 == 0 ? ModuleKind::Bottom : ModuleKind::Top)
                 .module(signature);
    if (turn > 0 && axioms.size() == before) return axioms;
  }
}

}  // namespace elide
