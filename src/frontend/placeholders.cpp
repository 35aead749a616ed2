#include "src/frontend/placeholders.hpp"

#include <algorithm>

namespace elide {
namespace {

bool is_about_values_alone(const Expressions& expressions, Expr axiom) {
  using enum Construct;
  const Construct construct = expressions.construct(axiom);
  if (!has(std::array{SubDataPropertyOf, EquivalentDataProperties, DisjointDataProperties, DataPropertyRange,
                      FunctionalDataProperty, DatatypeDefinition, DataPropertyAssertion, NegativeDataPropertyAssertion},
           construct)) {
    return false;
  }
  // A property above the top one gives every element values.
  const std::span<const Expr> parts = expressions.arguments(axiom);
  return std::ranges::none_of(construct == SubDataPropertyOf ? parts.first(1) : parts, [&](Expr part) {
    return expressions.is_a(part, EntityKind::DataProperty) &&
           vocabulary::is(expressions.text(part), vocabulary::owl, "topDataProperty");
  });
}

class Placeholder {
 public:
  Placeholder(Workspace& workspace, const Expressions& expressions, Translator& translator)
      : terms_(workspace.terms),
        features_(workspace.placeholder_features()),
        expressions_(expressions),
        translator_(translator),
        line_(workspace.add_placeholder()) {}

  ClauseId file(Expr axiom) {
    const Construct construct = expressions_.construct(axiom);
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    const bool is_understood = construct == Construct::HasKey || construct == Construct::DLSafeRule;
    features_.add(is_understood ? Feature::KeyOrRule : Feature::Unread, Role::Empty, {line_});
    if (construct == Construct::HasKey) file_class(parts[0], Side::Body);
    if (construct == Construct::DLSafeRule) {
      for (const Expr atom : expressions_.arguments(parts[0])) file_atom(atom, Side::Body);
      for (const Expr atom : expressions_.arguments(parts[1])) file_atom(atom, Side::Head);
    }
    return line_;
  }

 private:
  enum class Side : std::uint8_t { Body, Head };

  void file_class(Expr expr, Side side) {
    if (const std::optional<Concept> term = translator_.whole_term(expr)) {
      features_.add_term(terms_, line_, side == Side::Head ? *term : negate(*term));
    } else {
      features_.add(Feature::Unread, Role::Empty, {line_});
    }
  }

  /// The other atoms are about named individuals, their edges and their values, which no change of a model adds to.
  void file_atom(Expr atom, Side side) {
    const Construct construct = expressions_.construct(atom);
    const Expr predicate = expressions_.arguments(atom)[0];
    if (construct == Construct::ClassAtom) file_class(predicate, side);
    if (construct == Construct::ObjectPropertyAtom && side == Side::Head) {
      features_.add(Feature::DerivedEdge, translator_.role(predicate), {line_});
    }
  }

  const Terms& terms_;
  FeatureIndex& features_;
  const Expressions& expressions_;
  Translator& translator_;
  ClauseId line_;
};

}  // namespace

ClauseId add_placeholder(Workspace& workspace, const Expressions& expressions, Translator& translator, Expr axiom) {
  if (is_about_values_alone(expressions, axiom)) return none<ClauseId>;
  return Placeholder(workspace, expressions, translator).file(axiom);
}

}  // namespace elide
