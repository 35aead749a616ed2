#include "grammar/obo/outline.hpp"

#include "grammar/obo/flattening.hpp"

namespace elide::obo {
namespace {

using enum Construct;

void note_entities(const Expressions& expressions, Expr expr, IdSet<Symbol>& found) {
  if (expressions.is_entity(expr)) found.insert(expressions.symbol(expr));
  for (const Expr child : expressions.children(expr)) note_entities(expressions, child, found);
}

/// An annotation assertion about an IRI.
struct Said {
  Expr property = none<Expr>;
  Text subject = none<Text>;
  Expr value = none<Expr>;
  bool is_bare = false;  ///< It has no annotations.
};

Said said_by(const Expressions& expressions, Expr axiom) {
  if (expressions.construct(axiom) != AnnotationAssertion) return {};
  const std::span<const Expr> parts = expressions.arguments(axiom);
  if (expressions.is_blank(parts[1])) return {};
  return {parts[0], expressions.text_id(parts[1]), parts[2], expressions.children(axiom).size() == parts.size()};
}

}  // namespace

Usage::Usage(const Ontology& ontology) {
  const Expressions& expressions = ontology.expressions;
  for (const Expr annotation : ontology.annotations) note_entities(expressions, annotation, beyond_declarations);
  for (const Axiom& axiom : ontology.axioms) {
    note_entities(expressions, axiom.expr,
                  expressions.construct(axiom.expr) == Declaration ? all : beyond_declarations);
  }
  for (std::uint32_t number = 0; number < expressions.symbols.size(); ++number) {
    const Symbol symbol{number};
    if (beyond_declarations.contains(symbol)) all.insert(symbol);
    const bool is_term =
        expressions.symbols.is_forgettable(symbol) || expressions.symbols.kind(symbol) == EntityKind::NamedIndividual;
    if (is_term && all.contains(symbol)) terms.push(expressions.symbols.iri_text(symbol));
  }
}

Outline::Outline(Ontology& ontology)
    : expressions(ontology.expressions), usage(ontology), tags(expressions), ids(ontology, usage.terms) {
  const LargeVector<Expr> header = flatten(ontology.annotations, std::identity());
  annotations.assign(header.begin(), header.end());
  expressions.sort(annotations);
  LargeVector<Expr> axioms = flatten(ontology.axioms, [](const Axiom& axiom) { return axiom.expr; });
  find_flags(axioms);
  give_short_ids(axioms);
  find_merges(axioms);
  distribute(std::move(axioms));
  for (Entry& entry : entries) arrange(entry);
  const auto key = [&](const Entry& entry) {
    return std::pair(expressions.kind(entry.entity) != EntityKind::Class, entry.id);
  };
  // Most files come with their terms in order, and the few Typedefs before them.
  const auto is_term = [&](const Entry& entry) { return !key(entry).first; };
  std::rotate(entries.begin(), std::ranges::find_if(entries, is_term), entries.end());
  if (!std::ranges::is_sorted(entries, {}, key)) std::ranges::sort(entries, {}, key);
}

std::string_view Outline::id_of_term(Expr term) {
  const bool is_name = expressions.is_entity(term) && !Symbols::is_built_in(expressions.symbol(term));
  return is_name ? ids.id(expressions.text_id(term)) : "";
}

bool Outline::is_used(EntityKind kind, Text iri) const {
  const std::optional<Symbol> symbol = expressions.symbols.find(kind, iri);
  return symbol && usage.all.contains(*symbol);
}

Expr Outline::assertion(Expr property, Text subject, Expr value) {
  return expressions.make(AnnotationAssertion, {property, expressions.leaf(Iri, subject), value});
}

template <class Item, class ExprOf>
LargeVector<Expr> Outline::flatten(const std::vector<Item>& items, ExprOf expr_of) {
  Flattener flattened(expressions, tags);
  LargeVector<Expr> flat;
  std::vector<Expr> stand_ins;
  IdSet<Expr> seen;
  for (const Item& item : items) {
    const Expr statement = expr_of(item);
    if (!stated_.insert(statement)) continue;
    const Expr form = flattened(statement);
    if (seen.insert(form)) flat.push(form);
    if (form == statement) continue;
    rest.push_back(statement);
    stand_ins.push_back(form);
    if (language_rank(expressions, expressions.children(statement).back()) < 2) english_.insert(form);
  }
  // The reader would drop a line that is also a stand-in.
  for (const Expr form : stand_ins) leave(form);
  return flat;
}

/// These flags change how other lines are read, so they count only in a form that is sure to get its line.
void Outline::find_flags(std::span<const Expr> axioms) {
  for (const Expr axiom : axioms) {
    const Said said = said_by(expressions, axiom);
    if (said.value != tags.yes || !said.is_bare) continue;
    if (said.property == tags.is_class_level) class_level_.insert(said.subject);
    if (said.property == tags.is_metadata && !is_role(said.subject) && !is_used(EntityKind::Class, said.subject) &&
        is_used(EntityKind::AnnotationProperty, said.subject)) {
      metadata_.insert(said.subject);
    }
  }
}

/// Under another ontology, as in a slim, an id such as `has_role` means the same relation only as short for an xref.
void Outline::keep_former_id(Text iri, std::string_view id, LargeVector<Expr>& axioms) {
  const std::string_view text = expressions.symbols.text(iri);
  if (entity_kind_of_stanza(iri) != EntityKind::ObjectProperty || ids.iri_of(id) == iri ||
      text.substr(text.rfind('#') + 1) != id || ids.prefixed_id(iri).empty() || !ids.give_shorthand(iri, id)) {
    return;
  }
  const Expr xref = assertion(tags.xref, iri, expressions.literal(ids.prefixed_id(iri)));
  if (!has(axioms, xref)) axioms.push(xref);
}

void Outline::give_short_ids(LargeVector<Expr>& axioms) {
  std::vector<Expr> shorthands;
  std::vector<std::pair<Text, std::string_view>> former_ids;
  IdSet<Expr> seen;
  std::vector<Expr> subsets_and_types;
  const auto note = [&](Expr value) {
    if (expressions.construct(value) != Literal && seen.insert(value)) subsets_and_types.push_back(value);
  };
  for (const Expr axiom : axioms) {
    const Said said = said_by(expressions, axiom);
    const std::span<const Expr> arguments = expressions.arguments(axiom);
    if (said.property == tags.shorthand && said.is_bare && is_plain_text(expressions, said.value)) {
      shorthands.push_back(axiom);
    } else if (said.property == tags.id && is_plain_text(expressions, said.value)) {
      former_ids.emplace_back(said.subject, text_of_value(expressions, said.value));
    } else if (said.property == tags.alt_id && is_plain_text(expressions, said.value)) {
      const std::string_view id = text_of_value(expressions, said.value);
      if (const Text old = ids.iri_of(id); old != none<Text>) former_ids.emplace_back(old, id);
    } else if (said.property == tags.subset) {
      note(said.value);
    } else if (expressions.construct(axiom) == SubAnnotationPropertyOf &&
               (arguments[1] == tags.subset_property || arguments[1] == tags.synonym_type_property)) {
      note(expressions.leaf(Iri, expressions.text_id(arguments[0])));
    }
    for (const Expr annotation : expressions.annotations(axiom)) {
      if (expressions.arguments(annotation)[0] == tags.synonym_type) note(expressions.arguments(annotation)[1]);
    }
  }
  expressions.sort(shorthands);
  for (const Expr axiom : shorthands) {
    const Said said = said_by(expressions, axiom);
    if (entity_kind_of_stanza(said.subject).value_or(EntityKind::Class) == EntityKind::Class) continue;
    const std::string_view full = ids.prefixed_id(said.subject);
    if (!full.empty() && is_stated(assertion(tags.xref, said.subject, expressions.literal(full))) &&
        ids.give_shorthand(said.subject, text_of_value(expressions, said.value))) {
      implied_.insert(axiom);
    }
  }
  std::ranges::sort(former_ids);
  for (const auto& [iri, id] : former_ids) keep_former_id(iri, id, axioms);
  for (const auto& [iri, id] : former_ids) ids.prefer(iri, id);
  expressions.sort(subsets_and_types);
  for (const Expr value : subsets_and_types) {
    const Text iri = expressions.text_id(value);
    if (!expressions.is_blank(value) && !is_metadata(iri)) ids.map_if_foreign(iri);
  }
}

/// An `alt_id` says that its entity is obsolete, and was merged into this one.
void Outline::find_merges(std::span<const Expr> axioms) {
  const Expr merged = expressions.leaf(Iri, std::string(vocabulary::obo) + "IAO_0000227");
  for (const Expr axiom : axioms) {
    const Said said = said_by(expressions, axiom);
    if (said.property != tags.alt_id || !said.is_bare || !is_plain_text(expressions, said.value)) continue;
    const Expr heir = entity_with_stanza(said.subject);
    const std::string_view id = text_of_value(expressions, said.value);
    const Text old = ids.iri_of(id);
    if (heir == none<Expr> || old == none<Text> || ids.id(old) != id) continue;
    implied_.insert(expressions.make(Declaration, {expressions.entity(expressions.kind(heir), old)}));
    merged_.insert(old);
    implied_.insert(assertion(tags.deprecated, old, tags.yes));
    implied_.insert(assertion(tags.replaced_by, old, expressions.leaf(Iri, said.subject)));
    implied_.insert(assertion(tags.obsolescence_reason, old, merged));
  }
  // As an IRI, the replacement has a stand-in, which is not needed now.
  Flattener flattened(expressions, tags);
  std::erase_if(rest, [&](Expr axiom) {
    if (!implied_.contains(axiom) || said_by(expressions, axiom).property != tags.replaced_by) return false;
    if (const Expr form = flattened(axiom); !is_stated(form)) implied_.insert(form);
    return true;
  });
}

std::optional<EntityKind> Outline::entity_kind_of_stanza(Text iri) const {
  for (const EntityKind kind : {EntityKind::ObjectProperty, EntityKind::Class}) {
    const std::optional<Symbol> symbol = expressions.symbols.find(kind, iri);
    if (symbol && usage.all.contains(*symbol) && !Symbols::is_built_in(*symbol)) return kind;
  }
  return is_metadata(iri) ? std::optional(EntityKind::AnnotationProperty) : std::nullopt;
}

/// The one that takes the annotations of an IRI, or none.
Expr Outline::entity_with_stanza(Text iri) {
  const std::optional<EntityKind> kind = entity_kind_of_stanza(iri);
  return kind && !ids.id(iri).empty() ? expressions.entity(*kind, iri) : none<Expr>;
}

/// The entity in whose stanza the axiom would be, or none.
Expr Outline::owner(Expr axiom) {
  const Construct construct = expressions.construct(axiom);
  const std::span<const Expr> arguments = expressions.arguments(axiom);
  if (construct == AnnotationAssertion) {
    return expressions.is_blank(arguments[1]) ? none<Expr> : entity_with_stanza(expressions.text_id(arguments[1]));
  }
  if (arguments.empty()) return none<Expr>;
  Expr first = arguments[0];
  if (expressions.construct(first) == ObjectPropertyChain) first = arguments[1];
  if (construct == SubClassOf && expressions.construct(first) == ObjectIntersectionOf) {
    first = expressions.arguments(first)[0];
  }
  if (!expressions.is_entity(first)) return none<Expr>;
  // Either of the two could have the line, and one that is only mentioned should get no stanza for it.
  const auto is_declared = [&](Expr name) { return is_stated(expressions.make(Declaration, {name})); };
  if (ordered_arguments(construct) == 0 && arguments.size() == 2 && expressions.is_entity(arguments[1]) &&
      !is_declared(first) && is_declared(arguments[1])) {
    first = arguments[1];
  }
  const bool has_stanza =
      expressions.symbols.is_forgettable(expressions.symbol(first)) ||
      (expressions.kind(first) == EntityKind::AnnotationProperty && is_metadata(expressions.text_id(first)));
  return has_stanza && !ids.id(expressions.text_id(first)).empty() ? first : none<Expr>;
}

void Outline::distribute(LargeVector<Expr> axioms) {
  LargeVector<std::uint32_t, Symbol> places;  // One more than the place among the entries.
  for (const Expr axiom : axioms) {
    if (implied_.contains(axiom)) continue;
    const Expr entity = owner(axiom);
    if (entity == none<Expr>) {
      homeless.push_back(axiom);
      continue;
    }
    std::uint32_t& place = places.grow(expressions.symbol(entity));
    if (place == 0) {
      entries.push({.entity = entity, .id = ids.id(expressions.text_id(entity))});
      place = static_cast<std::uint32_t>(entries.size());
    }
    if (expressions.construct(axiom) == Declaration) {
      entries[place - 1].is_declared = true;
    } else {
      groups_.add(place - 1, axiom);
    }
  }
  for (std::size_t place = 0; place < entries.size(); ++place) {
    // A merged entity that has a stanza all the same should say there that it is obsolete.
    const Expr entity = entries[place].entity;
    const Text iri = expressions.text_id(entity);
    if (merged_.contains(iri) && entity_with_stanza(iri) == entity) {
      groups_.add(place, assertion(tags.deprecated, iri, tags.yes));
    }
  }
  axioms = {};
  places = {};
  groups_.finish();
  for (std::size_t place = 0; place < entries.size(); ++place) entries[place].axioms = groups_.of(place);
}

void Outline::arrange(Entry& entry) {
  const Text iri = expressions.text_id(entry.entity);
  const auto rank = [&](Expr axiom) { return is_stated(axiom) ? 0 : english_.contains(axiom) ? 1 : 2; };
  std::ranges::sort(entry.axioms, [&](Expr a, Expr b) {
    return rank(a) != rank(b) ? rank(a) < rank(b) : std::is_lt(expressions.compare(a, b));
  });
  for (const Expr axiom : entry.axioms) {
    const Said said = said_by(expressions, axiom);
    if (said.property != tags.label || !is_plain_text(expressions, said.value)) continue;
    named_.insert(iri);
    names_[iri] = said.value;
    break;
  }
}

}  // namespace elide::obo
