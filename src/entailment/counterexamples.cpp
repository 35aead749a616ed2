#include "src/entailment/counterexamples.hpp"

namespace elide {
namespace {

using enum Construct;

class Reduction {
 public:
  explicit Reduction(Expressions& expressions)
      : expressions_(expressions), thing_(expressions.entity(Symbols::thing)) {}

  Counterexamples run(Expr axiom) {
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    const Construct construct = expressions_.construct(axiom);
    result_.are_all = about_classes(construct, parts) || about_roles(construct, parts) ||
                      about_individuals(construct, parts) || about_data(construct, parts);
    return std::move(result_);
  }

 private:
  Expr make(Construct construct, std::initializer_list<Expr> parts) { return expressions_.make(construct, parts); }
  Expr negated(Expr expr) { return make(ObjectComplementOf, {expr}); }
  Expr nominal(Expr individual) { return make(ObjectOneOf, {individual}); }
  Expr inverse(Expr role) { return expressions_.inverse(role); }

  /// A name that no ontology has.
  Expr marker(EntityKind kind) { return expressions_.entity(kind, "urn:elide:marker"); }

  bool empty(Expr one, Expr other) {
    result_.classes.push_back(make(ObjectIntersectionOf, {one, other}));
    return true;
  }
  bool included(Expr sub, Expr super) { return empty(sub, negated(super)); }

  template <class Each>
  static bool each_neighbour(std::span<const Expr> parts, Each each) {
    for (std::size_t at = 0; at < parts.size(); ++at) each(parts[at], parts[(at + 1) % parts.size()]);
    return true;
  }

  template <class Each>
  static bool each_pair(std::span<const Expr> operands, Each each) {
    std::vector<Expr> parts(operands.begin(), operands.end());
    sort_unique(parts);
    if (parts.size() == 1 && operands.size() > 1) each(parts[0], parts[0]);
    for (std::size_t at = 0; at < parts.size(); ++at) {
      for (const Expr other : std::span(parts).subspan(at + 1)) each(parts[at], other);
    }
    return true;
  }

  bool about_classes(Construct construct, std::span<const Expr> parts) {
    switch (construct) {
      case SubClassOf:
        return included(parts[0], parts[1]);
      case EquivalentClasses:
        return each_neighbour(parts, [&](Expr sub, Expr super) { included(sub, super); });
      case DisjointClasses:
        return each_pair(parts, [&](Expr one, Expr other) { empty(one, other); });
      case DisjointUnion:
        return about_classes(EquivalentClasses,
                             std::array{parts[0], expressions_.make(ObjectUnionOf, parts.subspan(1))}) &&
               about_classes(DisjointClasses, parts.subspan(1));
      default:
        return false;
    }
  }

  bool role_included(std::span<const Expr> links, Expr super) {
    Expr path = marker(EntityKind::Class);
    for (auto link = links.rbegin(); link != links.rend(); ++link) path = make(ObjectSomeValuesFrom, {*link, path});
    return included(path, make(ObjectSomeValuesFrom, {super, marker(EntityKind::Class)}));
  }

  bool roles_disjoint(Expr one, Expr other) {
    const Expr target = marker(EntityKind::NamedIndividual);
    return empty(make(ObjectHasValue, {one, target}), make(ObjectHasValue, {other, target}));
  }

  bool about_roles(Construct construct, std::span<const Expr> parts) {
    const Expr role = parts[0];
    switch (construct) {
      case SubObjectPropertyOf:
        return role_included(
            expressions_.construct(role) == ObjectPropertyChain ? expressions_.arguments(role) : parts.first(1),
            parts[1]);
      case EquivalentObjectProperties:
        return each_neighbour(parts, [&](Expr sub, Expr super) { role_included({&sub, 1}, super); });
      case InverseObjectProperties:
        return about_roles(EquivalentObjectProperties, std::array{role, inverse(parts[1])});
      case SymmetricObjectProperty:
        return role_included({&role, 1}, inverse(role));
      case TransitiveObjectProperty:
        return role_included(std::array{role, role}, role);
      case DisjointObjectProperties:
        return each_pair(parts, [&](Expr one, Expr other) { roles_disjoint(one, other); });
      case AsymmetricObjectProperty:
        return roles_disjoint(role, inverse(role));
      case ObjectPropertyDomain:
        return included(make(ObjectSomeValuesFrom, {role, thing_}), parts[1]);
      case ObjectPropertyRange:
        return included(thing_, make(ObjectAllValuesFrom, {role, parts[1]}));
      case FunctionalObjectProperty:
      case InverseFunctionalObjectProperty:
        return empty(thing_,
                     make(ObjectMinCardinality, {expressions_.leaf(Number, "2"),
                                                 construct == FunctionalObjectProperty ? role : inverse(role)}));
      case ReflexiveObjectProperty:
        return included(marker(EntityKind::Class), make(ObjectSomeValuesFrom, {role, marker(EntityKind::Class)}));
      case IrreflexiveObjectProperty:
        return empty(thing_, make(ObjectHasSelf, {role}));
      default:
        return false;
    }
  }

  bool about_individuals(Construct construct, std::span<const Expr> parts) {
    switch (construct) {
      case ClassAssertion:
        return included(nominal(parts[1]), parts[0]);
      case ObjectPropertyAssertion:
      case DataPropertyAssertion:
        return included(nominal(parts[1]),
                        make(construct == DataPropertyAssertion ? DataHasValue : ObjectHasValue, {parts[0], parts[2]}));
      case NegativeObjectPropertyAssertion:
      case NegativeDataPropertyAssertion:
        return empty(nominal(parts[1]), make(construct == NegativeDataPropertyAssertion ? DataHasValue : ObjectHasValue,
                                             {parts[0], parts[2]}));
      case SameIndividual:
        return each_neighbour(parts, [&](Expr one, Expr other) { included(nominal(one), nominal(other)); });
      case DifferentIndividuals:
        return each_pair(parts, [&](Expr one, Expr other) { empty(nominal(one), nominal(other)); });
      default:
        return false;
    }
  }

  /// A new property holds some of the pairs that are in `sub` and not in `super`.
  bool data_included(Expr sub, Expr super) {
    const Expr gap =
        expressions_.entity(EntityKind::DataProperty, "urn:elide:marker:" + std::to_string(result_.classes.size()));
    result_.definitions.push_back(make(SubDataPropertyOf, {gap, sub}));
    result_.definitions.push_back(make(DisjointDataProperties, {gap, super}));
    return empty(thing_, make(DataSomeValuesFrom, {gap, expressions_.entity(Symbols::any_literal)}));
  }

  /// A test of disjoint data properties needs a conjunction of roles, which no class expression has.
  bool about_data(Construct construct, std::span<const Expr> parts) {
    switch (construct) {
      case DataPropertyDomain:
        return included(make(DataSomeValuesFrom, {parts[0], expressions_.entity(Symbols::any_literal)}), parts[1]);
      case DataPropertyRange:
        return included(thing_, make(DataAllValuesFrom, {parts[0], parts[1]}));
      case FunctionalDataProperty:
        return empty(thing_, make(DataMinCardinality, {expressions_.leaf(Number, "2"), parts[0]}));
      case SubDataPropertyOf:
        return data_included(parts[0], parts[1]);
      case EquivalentDataProperties:
        return each_neighbour(parts, [&](Expr sub, Expr super) { data_included(sub, super); });
      default:
        return false;
    }
  }

  Expressions& expressions_;
  Expr thing_;
  Counterexamples result_;
};

}  // namespace

Counterexamples counterexamples(Expressions& expressions, Expr axiom) { return Reduction(expressions).run(axiom); }

}  // namespace elide
