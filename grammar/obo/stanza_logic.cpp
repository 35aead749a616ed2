/// The lines of a stanza that are logical axioms.
#include "grammar/obo/stanza_writer.hpp"

namespace elide::obo {
namespace {

using enum Construct;

std::string_view characteristic_tag(Construct construct) {
  switch (construct) {
    case FunctionalObjectProperty:
      return "is_functional";
    case InverseFunctionalObjectProperty:
      return "is_inverse_functional";
    case ReflexiveObjectProperty:
      return "is_reflexive";
    case SymmetricObjectProperty:
      return "is_symmetric";
    case AsymmetricObjectProperty:
      return "is_asymmetric";
    case TransitiveObjectProperty:
      return "is_transitive";
    default:
      return {};
  }
}

}  // namespace

bool StanzaWriter::logical(Expr axiom) {
  const Construct construct = expressions_.construct(axiom);
  const std::span<const Expr> parts = expressions_.arguments(axiom);
  if (const std::string_view tag = characteristic_tag(construct); !tag.empty()) {
    return is_first(tag) && clauses_.start(tag).id("true").qualifiers(expressions_.annotations(axiom)).finish();
  }
  if (parts.size() != 2) return false;
  const bool are_distinct = parts[0] != parts[1];
  const Expr other = parts[parts[0] == entry_->entity ? 1 : 0];
  switch (construct) {
    case SubClassOf:
      return inclusion(axiom);
    case SubObjectPropertyOf:
      return expressions_.is_entity(parts[0]) ? link("is_a", parts[1], axiom) : chain(axiom);
    case SubAnnotationPropertyOf:
      return link("is_a", parts[1], axiom);
    case EquivalentClasses:
      if (!expressions_.is_entity(parts[1])) return definition(axiom);
      [[fallthrough]];
    case EquivalentObjectProperties:
      return are_distinct && link("equivalent_to", other, axiom);
    case DisjointClasses:
    case DisjointObjectProperties:
      return are_distinct && link("disjoint_from", other, axiom);
    case InverseObjectProperties:
      return link("inverse_of", other, axiom);
    case ObjectPropertyDomain:
      return is_first("domain") && link("domain", parts[1], axiom);
    case ObjectPropertyRange:
      return is_first("range") && link("range", parts[1], axiom);
    default:
      return false;
  }
}

bool StanzaWriter::link(std::string_view tag, Expr target, Expr axiom) {
  return start_operand(tag, {}, target) && finish_logical(expressions_.annotations(axiom));
}

/// A relation and a class, with the qualifiers that say how they are put together.
struct StanzaWriter::Restriction {
  Expr role;
  Expr filler;
  std::array<std::pair<std::string_view, std::string_view>, 2> qualifiers{};
};

std::optional<StanzaWriter::Restriction> StanzaWriter::restriction_in(Expr expr) const {
  constexpr std::size_t most_digits = 9;  // The OWL API reads a Java int.
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  switch (construct) {
    case ObjectSomeValuesFrom:
    case ObjectHasValue: {
      if (!expressions_.is_entity(parts[0]) || expressions_.is_blank(parts[1])) return std::nullopt;
      if (outline_.is_class_level(expressions_.text_id(parts[0])) != (construct == ObjectHasValue)) return std::nullopt;
      return Restriction{parts[0], parts[1]};
    }
    case ObjectAllValuesFrom:
      if (expressions_.construct(parts[1]) == ObjectComplementOf) {
        return Restriction{parts[0], expressions_.arguments(parts[1])[0], {{{"cardinality", "0"}}}};
      }
      return Restriction{parts[0], parts[1], {{{"all_only", "true"}}}};
    case ObjectMinCardinality:
    case ObjectMaxCardinality:
    case ObjectExactCardinality: {
      const std::string_view count = expressions_.text(parts[0]);
      if (parts.size() < 3 || count.size() > most_digits || (count == "0" && construct != ObjectMinCardinality)) {
        return std::nullopt;
      }
      const std::string_view name = construct == ObjectMinCardinality   ? "minCardinality"
                                    : construct == ObjectMaxCardinality ? "maxCardinality"
                                                                        : "cardinality";
      return Restriction{parts[1], parts[2], {{{name, count}}}};
    }
    case ObjectIntersectionOf: {
      const std::pair constructs(expressions_.construct(parts[0]), expressions_.construct(parts.back()));
      const bool is_range = constructs == std::pair(ObjectMinCardinality, ObjectMaxCardinality);
      if (parts.size() != 2 || (!is_range && constructs != std::pair(ObjectSomeValuesFrom, ObjectAllValuesFrom))) {
        return std::nullopt;
      }
      const std::optional<Restriction> least = restriction_in(parts[0]);
      std::optional<Restriction> both = restriction_in(parts[1]);
      if (!least || !both || least->role != both->role || least->filler != both->filler ||
          both->qualifiers[0].first == "cardinality") {
        return std::nullopt;
      }
      both->qualifiers[1] =
          is_range ? least->qualifiers[0] : std::pair<std::string_view, std::string_view>("all_some", "true");
      return both;
    }
    default:
      return std::nullopt;
  }
}

/// Begins the line of a name or a restriction. An empty tag allows none of that kind.
bool StanzaWriter::start_operand(std::string_view tag_of_name, std::string_view tag_of_restriction, Expr operand) {
  if (const std::string_view id = outline_.id_of_term(operand); !id.empty()) {
    clauses_.start(tag_of_name, id).id(id);
    name_in_comment(operand, true);
    return true;
  }
  const std::optional<Restriction> found = tag_of_restriction.empty() ? std::nullopt : restriction_in(operand);
  if (!found) return false;
  const std::string_view relation = outline_.id_of_term(found->role);
  const std::string_view target = outline_.id_of_term(found->filler);
  if (relation.empty() || target.empty()) return false;
  clauses_.start(tag_of_restriction, relation, target).id(relation).id(target);
  for (const auto& [name, value] : found->qualifiers) {
    if (!name.empty()) clauses_.qualifier(name, value);
  }
  name_in_comment(found->role, false);
  name_in_comment(found->filler, true);
  return true;
}

bool StanzaWriter::inclusion(Expr axiom) {
  const std::span<const Expr> sides = expressions_.arguments(axiom);
  std::string_view relation;
  std::string_view filler;
  if (!expressions_.is_entity(sides[0])) {
    const std::span<const Expr> operands = expressions_.arguments(sides[0]);
    if (operands.size() != 2 || expressions_.construct(operands[1]) != ObjectSomeValuesFrom) return false;
    relation = outline_.id_of_term(expressions_.arguments(operands[1])[0]);
    filler = outline_.id_of_term(expressions_.arguments(operands[1])[1]);
    if (relation.empty() || filler.empty()) return false;
  }
  if (!start_operand("is_a", "relationship", sides[1])) return false;
  if (!relation.empty()) clauses_.qualifier("gci_relation", relation).qualifier("gci_filler", filler);
  return finish_logical(expressions_.annotations(axiom));
}

/// All the `intersection_of` of a stanza are one definition, and so are all its `union_of`.
bool StanzaWriter::definition(Expr axiom) {
  const Expr whole = expressions_.arguments(axiom)[1];
  const bool is_union = expressions_.construct(whole) == ObjectUnionOf;
  const std::string_view tag = is_union ? "union_of" : "intersection_of";
  if ((!is_union && expressions_.construct(whole) != ObjectIntersectionOf) || !is_first(tag)) return false;
  const std::size_t before = clauses_.size();
  for (const Expr operand : expressions_.arguments(whole)) {
    if (start_operand(tag, is_union ? "" : tag, operand) && finish_logical(expressions_.annotations(axiom))) continue;
    clauses_.truncate(before);
    return false;
  }
  return true;
}

bool StanzaWriter::chain(Expr axiom) {
  const std::span<const Expr> links = expressions_.arguments(expressions_.arguments(axiom)[0]);
  if (links.size() != 2) return false;
  const Expr reversible = expressions_.make(
      Annotation, {expressions_.entity(EntityKind::AnnotationProperty,
                                       std::string(vocabulary::obo) + "IAO_isReversiblePropertyChain"),
                   expressions_.literal("true")});
  const std::span<const Expr> notes = expressions_.annotations(axiom);
  others_.assign(notes.begin(), notes.end());
  const bool is_equivalence = std::erase(others_, reversible) > 0;
  if (links[0] == entry_->entity && !is_equivalence) return link("transitive_over", links[1], axiom);
  const std::string_view first = outline_.id_of_term(links[0]);
  const std::string_view second = outline_.id_of_term(links[1]);
  clauses_.start(is_equivalence ? "equivalent_to_chain" : "holds_over_chain", first, second).id(first).id(second);
  return clauses_.qualifiers(others_).finish();
}

}  // namespace elide::obo
