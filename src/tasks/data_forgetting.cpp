#include "src/tasks/data_forgetting.hpp"

#include "src/entailment/modular_reasoner.hpp"
#include "src/frontend/assembly.hpp"

namespace elide {
namespace {

using enum Construct;

bool can_equate_individuals(const Expressions& expressions, Expr axiom) {
  constexpr std::array equating{ObjectOneOf,
                                ObjectHasValue,
                                ObjectMinCardinality,
                                ObjectMaxCardinality,
                                ObjectExactCardinality,
                                FunctionalObjectProperty,
                                InverseFunctionalObjectProperty,
                                SameIndividual,
                                HasKey,
                                DLSafeRule};
  return expressions.any_part(axiom, [&](Expr part) { return has(equating, expressions.construct(part)); });
}

class DataForgetter {
 public:
  DataForgetter(Ontology& ontology, Symbol property)
      : ontology_(ontology), expressions_(ontology.expressions), property_(std::array{property}) {}

  std::optional<Guarantee> run(Guarantee weakest, const ReasoningOptions& options) {
    std::vector<Expr> own;
    std::vector<Axiom> result;
    bool can_equate = false;
    for (const Axiom& axiom : ontology_.axioms) {
      const bool is_logical = expressions_.is_logical(axiom.expr);
      can_equate = can_equate || (is_logical && can_equate_individuals(expressions_, axiom.expr));
      if (expressions_.construct(axiom.expr) == DatatypeDefinition)
        test_.push_back(expressions_.annotated(axiom.expr, {}));
      if (is_logical && mentions_it(axiom.expr)) {
        own.push_back(expressions_.annotated(axiom.expr, {}));
      } else {
        result.push_back(axiom);
      }
    }
    for (const Expr axiom : own) {
      if (expressions_.construct(axiom) == DataPropertyDomain) domains_.push_back(expressions_.arguments(axiom)[1]);
    }
    for (const Expr axiom : own) {
      if (!rewrite(axiom)) return {};
    }
    sort_unique(owners_);
    const bool tells_apart = is_bounded_ && owners_.size() > 1;
    if (tells_apart && (can_equate || weakest == Guarantee::Exact)) return {};
    if (!can_meet_all_demands(options)) return {};

    IdSet<Expr> stated;
    for (const Axiom& axiom : result) stated.insert(axiom.expr);
    for (const Expr axiom : derived_) {
      if (stated.insert(axiom)) result.push_back({axiom});
    }
    replace_axioms(ontology_, std::move(result));
    return tells_apart ? Guarantee::Consequences : Guarantee::Exact;
  }

 private:
  [[nodiscard]] bool mentions_it(Expr expr) const { return expressions_.mentions(expr, property_); }
  Expr thing() { return expressions_.entity(Symbols::thing); }

  Expr conjunction(std::vector<Expr> operands) {
    std::erase(operands, thing());
    sort_unique(operands);
    return operands.empty() ? thing() : expressions_.make(ObjectIntersectionOf, operands);
  }

  /// False if the axiom is of no kind that the header lists.
  bool rewrite(Expr axiom) {
    const Construct construct = expressions_.construct(axiom);
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    switch (construct) {
      case DataPropertyDomain:
        return !mentions_it(parts[1]);
      case SubDataPropertyOf:
        return vocabulary::is(expressions_.text(parts[1]), vocabulary::owl, "topDataProperty");
      case FunctionalDataProperty:
        is_bounded_ = true;
        [[fallthrough]];
      case DataPropertyRange:
        test_.push_back(axiom);
        return true;
      case DataPropertyAssertion:
        test_.push_back(axiom);
        owners_.push_back(parts[1]);
        for (const Expr domain : domains_) {
          if (domain != thing()) derived_.push_back(expressions_.make(ClassAssertion, {domain, parts[1]}));
        }
        return true;
      case SubClassOf:
      case ClassAssertion: {
        const std::size_t demanded = construct == SubClassOf ? 1 : 0;
        std::vector<Expr> sides(parts.begin(), parts.end());
        sides[demanded] = weakened(parts[demanded]);
        const bool is_trivial = sides[demanded] == thing() || sides[0] == sides[1];
        if (!is_trivial) derived_.push_back(expressions_.make(construct, sides));
        return !mentions_it(parts[1 - demanded]) && !mentions_it(sides[demanded]);
      }
      default:
        return false;
    }
  }

  /// With the restrictions replaced that are demanded. Any other stays.
  Expr weakened(Expr expr) {
    if (!mentions_it(expr)) return expr;
    const Construct construct = expressions_.construct(expr);
    const std::span<const Expr> parts = expressions_.arguments(expr);
    if (construct >= DataSomeValuesFrom && construct <= DataExactCardinality) {
      if (construct <= DataAllValuesFrom && parts.size() > 2) return expr;
      demands_.push_back(expr);
      is_bounded_ = is_bounded_ || construct >= DataMaxCardinality;
      const bool forces_a_value = construct != DataAllValuesFrom && construct != DataMaxCardinality &&
                                  (construct < DataMinCardinality || expressions_.text(parts[0]) != "0");
      return forces_a_value ? conjunction(domains_) : thing();
    }
    if (!has(std::array{ObjectIntersectionOf, ObjectUnionOf, ObjectSomeValuesFrom, ObjectAllValuesFrom}, construct)) {
      return expr;
    }
    const std::vector<Expr> operands = mapped(parts, [&](Expr part) { return weakened(part); });
    if (construct == ObjectIntersectionOf) return conjunction(operands);
    return construct != ObjectSomeValuesFrom && has(operands, thing()) ? thing()
                                                                       : expressions_.make(construct, operands);
  }

  /// For each individual with the values that it has, and for one that has none yet.
  bool can_meet_all_demands(const ReasoningOptions& options) {
    const Expr demand = conjunction(demands_);
    owners_.push_back(expressions_.entity(EntityKind::NamedIndividual, "urn:elide:probe:owner"));
    for (const Expr owner : owners_) test_.push_back(expressions_.make(ClassAssertion, {demand, owner}));
    return ModularReasoner(expressions_, test_, options).is_consistent() == Answer::Yes;
  }

  Ontology& ontology_;
  Expressions& expressions_;
  IdSet<Symbol> property_;
  std::vector<Expr> domains_;
  std::vector<Expr> demands_;
  std::vector<Expr> owners_;  ///< The individuals with an asserted value.
  bool is_bounded_ = false;
  std::vector<Expr> test_;  ///< Axioms about the values alone.
  std::vector<Expr> derived_;
};

}  // namespace

std::optional<Guarantee> forget_data_property(Ontology& ontology, Symbol property, Guarantee weakest,
                                              const ReasoningOptions& options) {
  return DataForgetter(ontology, property).run(weakest, options);
}

}  // namespace elide
