/// What a slim says about the roles that stay.
///
/// Their hierarchy, inverses and characteristics are those that the input tells, through any roles that go. The domains
/// of r are the superclasses of a new class below ∃r.⊤, and its ranges those of one below ∃r⁻.⊤.
#include <map>

#include "src/tasks/slim.hpp"

namespace elide {
namespace {

using enum Construct;

class RoleAxioms {
 public:
  RoleAxioms(Slim& slim, std::span<const Symbol> roles)
      : slim_(slim),
        expressions_(slim.expressions),
        told_(slim.source.told_roles()),
        roles_(roles),
        stays_(roles),
        are_for_data_(!expressions_.symbols.is_role(roles.front())) {}

  void run() {
    for (const Symbol role : roles_) state_hierarchy(role);
    if (!are_for_data_) state_inverses();
    state_characteristics();
    state_disjoint_roles();
    if (slim_.nodes.empty()) return;
    const Bounds bounds = find_bounds();
    for (const auto& entry : bounds) state_bounds(entry.first.first, entry.first.second, bounds);
  }

 private:
  /// For a kind of axiom and a role: the lowest kept classes that are its domains or ranges, or owl:Nothing.
  using Bounds = std::map<std::pair<Construct, Symbol>, std::vector<Symbol>>;

  /// The roles that stay and include this one, by their IRIs. It is among them.
  std::vector<Symbol> staying_above(Symbol role) {
    std::vector<Symbol> found;
    for (const DirectedRole super : told_.above({role})) {
      if (!super.is_inverse && stays_.contains(super.name)) found.push_back(super.name);
    }
    expressions_.symbols.sort(found);
    return found;
  }

  void state_hierarchy(Symbol role) {
    const std::vector<Symbol> supers = staying_above(role);
    const std::vector<Symbol> group = filtered(supers, [&](Symbol super) { return told_.includes(role, super); });
    if (group.size() > 1) {
      slim_.state(slim_.make(are_for_data_ ? EquivalentDataProperties : EquivalentObjectProperties, group));
    }
    for (const Symbol super : supers) {
      const auto is_between = [&](Symbol other) { return !has(group, other) && told_.is_strictly_above(super, other); };
      if (has(group, super) || std::ranges::any_of(supers, is_between)) continue;
      slim_.state(slim_.make(are_for_data_ ? SubDataPropertyOf : SubObjectPropertyOf, {role, super}));
    }
  }

  void state_inverses() {
    for (const Symbol role : roles_) {
      for (const DirectedRole other : told_.above({role})) {
        if (other.is_inverse && stays_.contains(other.name) && told_.includes({role}, other) &&
            !told_.includes(role, other.name) &&
            !slim_.states(slim_.make(InverseObjectProperties, {other.name, role}))) {
          slim_.state(slim_.make(InverseObjectProperties, {role, other.name}));
        }
      }
    }
  }

  /// One that a role has from a neighbour in the hierarchy is stated for the neighbour alone.
  void state_characteristics() {
    ToldRoles stated(expressions_, slim_.axioms());
    constexpr std::array of_roles{TransitiveObjectProperty, SymmetricObjectProperty,         ReflexiveObjectProperty,
                                  FunctionalObjectProperty, InverseFunctionalObjectProperty, AsymmetricObjectProperty,
                                  IrreflexiveObjectProperty};
    constexpr std::array of_data{FunctionalDataProperty};
    for (const Construct kind : are_for_data_ ? std::span<const Construct>(of_data) : of_roles) {
      const std::vector<Symbol> holders =
          filtered(roles_, [&](Symbol role) { return told_.has_characteristic({role}, kind); });
      const bool is_passed_on = kind != TransitiveObjectProperty && kind != SymmetricObjectProperty;
      for (const Symbol role : holders) {
        const auto passes_it_on = [&](Symbol other) {
          return kind == ReflexiveObjectProperty ? told_.is_strictly_above(role, other)
                                                 : told_.is_strictly_above(other, role);
        };
        if (stated.has_characteristic({role}, kind) || (is_passed_on && std::ranges::any_of(holders, passes_it_on))) {
          continue;
        }
        slim_.state(slim_.make(kind, {role}));
      }
    }
  }

  /// What is left of each list of disjoint roles.
  void state_disjoint_roles() {
    const Construct kind = are_for_data_ ? DisjointDataProperties : DisjointObjectProperties;
    for (const Expr axiom : slim_.source.axioms()) {
      if (expressions_.construct(axiom) != kind) continue;
      const std::vector<Expr> members = filtered(expressions_.arguments(axiom), [&](Expr role) {
        return expressions_.is_entity(role) && stays_.contains(expressions_.symbol(role));
      });
      if (members.size() > 1) slim_.state(expressions_.make(kind, members));
    }
  }

  Expr with_an_edge(Symbol role, Construct bound) {
    if (are_for_data_) return slim_.make(DataSomeValuesFrom, {role, Symbols::any_literal});
    const Expr named = expressions_.entity(role);
    return expressions_.make(ObjectSomeValuesFrom, {bound == ObjectPropertyRange ? expressions_.inverse(named) : named,
                                                    expressions_.entity(Symbols::thing)});
  }

  /// The assertions have a model, so they can matter only through an axiom that names an individual or uses ∇.
  std::vector<Expr> axioms_for_bounds() {
    const std::vector<Expr> module =
        module_of(expressions_, slim_.reasoner_for(SlimPart::DomainsAndRanges).axioms(), roles_, ModuleKind::Bottom);
    const auto is_assertion = [&](Expr axiom) { return expressions_.construct(axiom) >= HasKey; };
    const auto reaches_individuals = [&](Expr part) {
      return has(std::array{ObjectOneOf, ObjectHasValue}, expressions_.construct(part)) ||
             expressions_.is(part, Symbols::top_role);
    };
    const bool needs_assertions =
        std::ranges::any_of(module, [&](Expr axiom) { return expressions_.any_part(axiom, reaches_individuals); });
    return needs_assertions ? module : filtered(module, std::not_fn(is_assertion));
  }

  Bounds find_bounds() {
    std::vector<Expr> axioms = axioms_for_bounds();
    std::map<Bounds::key_type, Symbol> probes;
    for (const Symbol role : roles_) {
      for (const Construct kind : {ObjectPropertyDomain, ObjectPropertyRange, DataPropertyDomain}) {
        if (are_for_data_ != (kind == DataPropertyDomain)) continue;
        const Symbol probe = probes[{kind, role}] = slim_.probe();
        axioms.push_back(expressions_.make(SubClassOf, {expressions_.entity(probe), with_an_edge(role, kind)}));
      }
    }
    ReasoningOptions options = slim_.options;
    options.tuning.question_work = std::min(options.tuning.question_work, options.tuning.subset_part_work / 2);
    options.tuning.subset_failure_work = options.tuning.question_work / 2;
    FallbackReasoner reasoner(expressions_, std::move(axioms), options);
    Bounds bounds;
    for (const auto& [key, probe] : probes) {
      const auto found = reasoner.superclasses(probe);
      if (!found.is_complete) slim_.leave_unfinished(SlimPart::DomainsAndRanges);
      bounds[key] = found.is_unsatisfiable ? std::vector{Symbols::nothing} : slim_.most_specific(found.names);
    }
    slim_.outcome.work += reasoner.work();
    return bounds;
  }

  void state_bounds(Construct kind, Symbol role, const Bounds& bounds) {
    const std::vector<Symbol> supers = staying_above(role);
    for (const Symbol name : bounds.at({kind, role})) {
      const auto gives_it = [&](Symbol super) {
        return !told_.includes(role, super) && has(bounds.at({kind, super}), name);
      };
      if (std::ranges::none_of(supers, gives_it)) slim_.state(slim_.make(kind, {role, name}));
    }
  }

  Slim& slim_;
  Expressions& expressions_;
  ToldRoles& told_;
  std::span<const Symbol> roles_;
  IdSet<Symbol> stays_;
  bool are_for_data_;
};

}  // namespace

void state_roles(Slim& slim, std::span<const Symbol> roles) {
  if (!roles.empty()) RoleAxioms(slim, roles).run();
}

}  // namespace elide
