#include "grammar/obographs/axiom_builder.hpp"

namespace elide::obographs {

using enum Construct;

void AxiomBuilder::add(const Pending& place, Construct construct, std::span<const Expr> arguments) {
  parts_.assign(place.annotations.begin(), place.annotations.end());
  parts_.insert(parts_.end(), arguments.begin(), arguments.end());
  ontology_.axioms.push_back({expressions_.make(construct, parts_), place.line});
}

void AxiomBuilder::annotate(Text id, std::span<const Expr> annotations, std::uint32_t line) {
  const Expr subject = reference(id);
  for (const Expr annotation : annotations) {
    const std::span<const Expr> children = expressions_.children(annotation);
    parts_.assign(children.begin(), children.end());
    parts_.insert(parts_.end() - 1, subject);
    ontology_.axioms.push_back({expressions_.make(AnnotationAssertion, parts_), line});
  }
}

void AxiomBuilder::declare(EntityKind kind, Text id, std::uint32_t line) {
  if (is_blank(id)) return;
  if (!kinds_.grow(id)) kinds_[id] = kind;
  add({.line = line}, Declaration, {expressions_.entity(kind, id)});
}

/// Older files do not say what kind of property a node is, so its use must.
void AxiomBuilder::settle_properties() {
  if (vague_properties_.empty()) return;
  IdSet<Text> in_annotations;
  const auto note = [&](Expr property, Expr value) {
    in_annotations.insert(expressions_.text_id(property));
    const bool is_tag = property == metas_.tags().subset || property == metas_.tags().synonym_type;
    if (is_tag && expressions_.construct(value) == Iri) in_annotations.insert(expressions_.text_id(value));
  };
  const auto note_all = [&](Expr statement) {
    const std::span<const Expr> parts = expressions_.arguments(statement);
    if (!is_axiom(expressions_.construct(statement)) || expressions_.construct(statement) == AnnotationAssertion) {
      note(parts.front(), parts.back());
    }
    for (const Expr inner : expressions_.annotations(statement)) {
      note(expressions_.arguments(inner)[0], expressions_.arguments(inner)[1]);
    }
  };
  for (const Expr annotation : ontology_.annotations) note_all(annotation);
  for (const Axiom& axiom : ontology_.axioms) note_all(axiom.expr);
  for (const PendingEdge& edge : edges_) std::ranges::for_each(edge.annotations, note_all);
  for (const PendingEdge& edge : edges_) in_annotations.erase(edge.predicate);
  for (const auto& [id, line] : vague_properties_) {
    const std::string_view iri = expressions_.symbols.text(id);
    const bool annotates = in_annotations.contains(id) || iri.starts_with(vocabulary::obo_in_owl) ||
                           vocabulary::built_in_kind(iri) == EntityKind::AnnotationProperty;
    declare(annotates ? EntityKind::AnnotationProperty : EntityKind::ObjectProperty, id, line);
  }
}

EntityKind AxiomBuilder::kind_of(Text id) {
  return is_blank(id) ? EntityKind::NamedIndividual : kinds_.grow(id).value_or(EntityKind::Class);
}

void AxiomBuilder::add_edge(const PendingEdge& edge) {
  const std::string_view predicate = expressions_.symbols.text(edge.predicate);
  const Construct construct = axiom_of_edge(predicate, kind_of(edge.subject));
  if (construct == ClassAssertion && !is_blank(edge.object)) {
    return add(edge, construct, {class_named(edge.object), individual(edge.subject)});
  }
  if (construct == ObjectPropertyAssertion) {
    return add(edge, construct, {role_named(edge.predicate), individual(edge.subject), individual(edge.object)});
  }
  if (construct == AnnotationAssertion) {
    const Expr property = expressions_.entity(EntityKind::AnnotationProperty, edge.predicate);
    return add(edge, construct, {property, reference(edge.subject), reference(edge.object)});
  }
  if (construct == Entity || is_blank(edge.subject) || is_blank(edge.object)) {
    return metas_.left_out(edge.offset, "this edge maps to no axiom, and is left out");
  }
  if (construct == ObjectSomeValuesFrom) {
    const Expr link = expressions_.make(construct, {role_named(edge.predicate), class_named(edge.object)});
    return add(edge, SubClassOf, {class_named(edge.subject), link});
  }
  const EntityKind kind = entity_kind_in(shape(construct).slots[0].sort).value_or(EntityKind::ObjectProperty);
  add(edge, construct, {expressions_.entity(kind, edge.subject), expressions_.entity(kind, edge.object)});
}

void AxiomBuilder::add_set(const PendingSet& set) {
  // A node of no stated kind goes by the others.
  const auto typed = std::ranges::find_if(set.members, [&](Text id) { return kinds_.grow(id).has_value(); });
  const EntityKind kind = kind_of(typed == set.members.end() ? set.members.front() : *typed);
  const auto differs = [&](Text id) { return is_blank(id) || kinds_.grow(id).value_or(kind) != kind; };
  if (kind == EntityKind::AnnotationProperty || std::ranges::any_of(set.members, differs)) {
    return metas_.left_out(set.offset, "OWL has no equivalence between nodes of these kinds; it is left out");
  }
  const Construct construct = kind == EntityKind::Class            ? EquivalentClasses
                              : kind == EntityKind::ObjectProperty ? EquivalentObjectProperties
                              : kind == EntityKind::DataProperty   ? EquivalentDataProperties
                                                                   : SameIndividual;
  add(set, construct, mapped(set.members, [&](Text id) { return expressions_.entity(kind, id); }));
}

void AxiomBuilder::finish() {
  settle_properties();
  for (const PendingEdge& edge : edges_) add_edge(edge);
  for (const PendingSet& set : sets_) add_set(set);
}

}  // namespace elide::obographs
