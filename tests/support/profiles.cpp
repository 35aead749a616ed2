#include "tests/support/profiles.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace elide::test {
namespace {

using enum Construct;

/// The restrictions treat a property and its inverse alike, so relations on properties are kept on their names.
using NamePairs = std::set<std::pair<Symbol, Symbol>>;

NamePairs transitive_closure(NamePairs pairs) {
  for (std::size_t before = 0; before != pairs.size();) {
    before = pairs.size();
    for (const auto& [low, middle] : pairs) {
      for (const auto& [start, high] : pairs) {
        if (start == middle) pairs.emplace(low, high);
      }
    }
  }
  return pairs;
}

class ProfileChecker {
 public:
  explicit ProfileChecker(const Ontology& ontology) : expressions_(ontology.expressions) {
    for (const Axiom& axiom : ontology.axioms) {
      if (is_logical_axiom(expressions_.construct(axiom.expr))) collect(axiom.expr);
    }
    for (const Expr expr : parts_) note_property_axiom(expr);
    hierarchy_ = transitive_closure(hierarchy_);
  }

  [[nodiscard]] std::string outside_dl() const {
    for (const Expr expr : parts_) {
      if (expressions_.construct(expr) == DLSafeRule) return "a SWRL rule";
      if (lacks_operands(expr)) return "one operand in " + keyword_of(expr);
      if (needs_simple_property(expr) && has_non_simple_property(expr)) {
        return "a property that is not simple in " + keyword_of(expr);
      }
      if (misplaces_anonymous_individual(expr)) return "an anonymous individual in " + keyword_of(expr);
      if (misplaces_top_data_property(expr)) return "owl:topDataProperty in " + keyword_of(expr);
    }
    if (!is_regular()) return "property chains that are not regular";
    if (!anonymous_individuals_form_trees()) return "anonymous individuals that do not form trees";
    return "";
  }

  [[nodiscard]] std::string outside_el() const {
    for (const Expr expr : parts_) {
      if (expressions_.is_blank(expr)) return "an anonymous individual";
      if (expressions_.is_a(expr, EntityKind::Datatype) && !is_el_datatype(expressions_.text(expr))) {
        return "the datatype " + std::string(local_name(expressions_.text(expr)));
      }
      if (!is_el_construct(expr)) return keyword_of(expr);
    }
    for (const Chain& chain : chains_) {
      if (!std::ranges::includes(ranges_of(name_of(chain.links.back())), ranges_of(name_of(chain.super)))) {
        return "a range above a chain that its last property lacks";
      }
    }
    return outside_dl();
  }

 private:
  struct Chain {
    std::span<const Expr> links;
    Expr super;
  };

  void collect(Expr expr) {
    if (!parts_.insert(expr).second) return;
    for (const Expr part : expressions_.arguments(expr)) collect(part);
  }

  [[nodiscard]] std::string keyword_of(Expr expr) const {
    return std::string(shape(expressions_.construct(expr)).keyword);
  }
  [[nodiscard]] bool is_one_of(Expr expr, std::initializer_list<Construct> constructs) const {
    return has(constructs, expressions_.construct(expr));
  }
  [[nodiscard]] Symbol name_of(Expr property) const {
    return expressions_.symbol(expressions_.is_entity(property) ? property : expressions_.arguments(property)[0]);
  }
  [[nodiscard]] bool is_below(Symbol sub, Symbol super) const {
    return sub == super || hierarchy_.contains({sub, super});
  }

  void note_property_axiom(Expr axiom) {
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    if (is_one_of(axiom, {TransitiveObjectProperty})) composite_.insert(name_of(parts[0]));
    if (is_one_of(axiom, {EquivalentObjectProperties, InverseObjectProperties})) {
      for (const Expr one : parts) {
        for (const Expr other : parts) hierarchy_.emplace(name_of(one), name_of(other));
      }
    }
    if (!is_one_of(axiom, {SubObjectPropertyOf})) return;
    if (is_one_of(parts[0], {ObjectPropertyChain})) {
      chains_.push_back({.links = expressions_.arguments(parts[0]), .super = parts[1]});
      composite_.insert(name_of(parts[1]));
    } else {
      hierarchy_.emplace(name_of(parts[0]), name_of(parts[1]));
    }
  }

  [[nodiscard]] bool lacks_operands(Expr expr) const {
    const std::size_t count = expressions_.arguments(expr).size();
    if (is_one_of(expr, {DisjointUnion})) return count < 3;
    return count < 2 &&
           is_one_of(expr, {EquivalentClasses, DisjointClasses, EquivalentObjectProperties, DisjointObjectProperties,
                            EquivalentDataProperties, DisjointDataProperties, SameIndividual, DifferentIndividuals});
  }

  [[nodiscard]] bool needs_simple_property(Expr expr) const {
    return is_one_of(expr, {ObjectMinCardinality, ObjectMaxCardinality, ObjectExactCardinality, ObjectHasSelf,
                            FunctionalObjectProperty, InverseFunctionalObjectProperty, IrreflexiveObjectProperty,
                            AsymmetricObjectProperty, DisjointObjectProperties});
  }

  [[nodiscard]] bool has_non_simple_property(Expr expr) const {
    return std::ranges::any_of(expressions_.arguments(expr), [&](Expr part) {
      if (!expressions_.is_a(part, EntityKind::ObjectProperty) && !is_one_of(part, {ObjectInverseOf})) return false;
      return std::ranges::any_of(composite_, [&](Symbol composite) { return is_below(composite, name_of(part)); });
    });
  }

  [[nodiscard]] bool misplaces_anonymous_individual(Expr expr) const {
    return is_one_of(expr, {SameIndividual, DifferentIndividuals, NegativeObjectPropertyAssertion,
                            NegativeDataPropertyAssertion, ObjectOneOf, ObjectHasValue}) &&
           std::ranges::any_of(expressions_.arguments(expr), [&](Expr part) { return expressions_.is_blank(part); });
  }

  [[nodiscard]] bool misplaces_top_data_property(Expr expr) const {
    std::span<const Expr> parts = expressions_.arguments(expr);
    if (is_one_of(expr, {SubDataPropertyOf})) parts = parts.first(1);
    return std::ranges::any_of(parts, [&](Expr part) {
      return expressions_.is_entity(part) &&
             vocabulary::is(expressions_.text(part), vocabulary::owl, "topDataProperty");
    });
  }

  /// The least order that the chains ask for must be strict, and must not run against the hierarchy.
  [[nodiscard]] bool is_regular() const {
    NamePairs order;
    for (const Chain& chain : chains_) {
      std::span<const Expr> links = chain.links;
      if (expressions_.is(chain.super, Symbols::top_role)) continue;
      if (links.size() == 2 && links[0] == chain.super && links[1] == chain.super) continue;
      if (links.front() == chain.super) {
        links = links.subspan(1);
      } else if (links.back() == chain.super) {
        links = links.first(links.size() - 1);
      }
      for (const Expr link : links) order.emplace(name_of(link), name_of(chain.super));
    }
    return std::ranges::none_of(transitive_closure(order),
                                [&](const auto& pair) { return is_below(pair.second, pair.first); });
  }

  /// No cycle and no double edge, and in each tree a member with at most one edge to a named individual.
  [[nodiscard]] bool anonymous_individuals_form_trees() const {
    std::map<Expr, Expr> parents;
    std::map<Expr, int> named_edges;
    const auto root_of = [&](Expr member) {
      while (parents.contains(member)) member = parents.at(member);
      return member;
    };
    for (const Expr axiom : parts_) {
      if (!is_one_of(axiom, {ObjectPropertyAssertion})) continue;
      std::vector<Expr> ends;
      for (const Expr end : expressions_.arguments(axiom).subspan(1)) {
        if (expressions_.is_blank(end)) ends.push_back(end);
      }
      for (const Expr end : ends) named_edges[end] += ends.size() == 1 ? 1 : 0;
      if (ends.size() < 2) continue;
      if (root_of(ends[0]) == root_of(ends[1])) return false;
      parents.emplace(root_of(ends[0]), root_of(ends[1]));
    }
    std::set<Expr> rooted;
    for (const auto& [member, count] : named_edges) {
      if (count <= 1) rooted.insert(root_of(member));
    }
    return std::ranges::all_of(named_edges, [&](const auto& entry) { return rooted.contains(root_of(entry.first)); });
  }

  /// The profile leaves out the datatypes whose value spaces can have a finite intersection.
  static bool is_el_datatype(std::string_view iri) {
    if (!iri.starts_with(vocabulary::xsd)) return true;
    constexpr std::array<std::string_view, 14> allowed{
        "decimal", "integer", "nonNegativeInteger", "string",       "normalizedString", "token",    "Name",
        "NCName",  "NMTOKEN", "hexBinary",          "base64Binary", "anyURI",           "dateTime", "dateTimeStamp"};
    return has(allowed, iri.substr(vocabulary::xsd.size()));
  }

  [[nodiscard]] bool is_el_construct(Expr expr) const {
    if (is_one_of(expr, {ObjectOneOf, DataOneOf})) return expressions_.arguments(expr).size() == 1;
    return is_leaf(expressions_.construct(expr)) ||
           is_one_of(expr, {Construct::Literal, ObjectKeys, DataKeys, ObjectPropertyChain, DataIntersectionOf}) ||
           is_one_of(expr, {ObjectIntersectionOf, ObjectSomeValuesFrom, ObjectHasValue, ObjectHasSelf,
                            DataSomeValuesFrom, DataHasValue}) ||
           is_one_of(expr, {SubClassOf, EquivalentClasses, DisjointClasses, HasKey, DatatypeDefinition}) ||
           is_one_of(expr, {SubObjectPropertyOf, EquivalentObjectProperties, ObjectPropertyDomain, ObjectPropertyRange,
                            ReflexiveObjectProperty, TransitiveObjectProperty}) ||
           is_one_of(expr, {SubDataPropertyOf, EquivalentDataProperties, DataPropertyDomain, DataPropertyRange,
                            FunctionalDataProperty}) ||
           is_one_of(expr,
                     {ClassAssertion, ObjectPropertyAssertion, NegativeObjectPropertyAssertion, DataPropertyAssertion,
                      NegativeDataPropertyAssertion, SameIndividual, DifferentIndividuals});
  }

  /// The ranges of the property and of those above it.
  [[nodiscard]] std::set<Expr> ranges_of(Symbol property) const {
    std::set<Expr> ranges;
    for (const Expr axiom : parts_) {
      const std::span<const Expr> parts = expressions_.arguments(axiom);
      if (is_one_of(axiom, {ObjectPropertyRange}) && is_below(property, name_of(parts[0]))) ranges.insert(parts[1]);
    }
    return ranges;
  }

  const Expressions& expressions_;
  std::set<Expr> parts_;  ///< The logical axioms, and all expressions in them.
  NamePairs hierarchy_;
  std::set<Symbol> composite_{Symbols::top_role, Symbols::bottom_role};
  std::vector<Chain> chains_;
};

}  // namespace

std::string dl_violation(const Ontology& ontology) { return ProfileChecker(ontology).outside_dl(); }

std::string el_violation(const Ontology& ontology) { return ProfileChecker(ontology).outside_el(); }

}  // namespace elide::test
