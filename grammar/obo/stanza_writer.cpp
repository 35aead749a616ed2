#include "grammar/obo/stanza_writer.hpp"

#include "grammar/text/utf8.hpp"

namespace elide::obo {
namespace {

using enum Construct;

constexpr auto term_order = std::to_array<std::string_view>({"is_anonymous",
                                                             "name",
                                                             "namespace",
                                                             "alt_id",
                                                             "def",
                                                             "comment",
                                                             "subset",
                                                             "synonym",
                                                             "xref",
                                                             "builtin",
                                                             "is_a",
                                                             "intersection_of",
                                                             "union_of",
                                                             "equivalent_to",
                                                             "disjoint_from",
                                                             "relationship",
                                                             "property_value",
                                                             "is_obsolete",
                                                             "replaced_by",
                                                             "consider",
                                                             "created_by",
                                                             "creation_date"});

constexpr auto typedef_order = std::to_array<std::string_view>({"is_anonymous",
                                                                "name",
                                                                "namespace",
                                                                "alt_id",
                                                                "def",
                                                                "comment",
                                                                "subset",
                                                                "synonym",
                                                                "xref",
                                                                "property_value",
                                                                "domain",
                                                                "range",
                                                                "builtin",
                                                                "holds_over_chain",
                                                                "is_anti_symmetric",
                                                                "is_cyclic",
                                                                "is_reflexive",
                                                                "is_symmetric",
                                                                "is_transitive",
                                                                "is_functional",
                                                                "is_inverse_functional",
                                                                "is_a",
                                                                "equivalent_to",
                                                                "disjoint_from",
                                                                "inverse_of",
                                                                "transitive_over",
                                                                "equivalent_to_chain",
                                                                "disjoint_over",
                                                                "relationship",
                                                                "is_obsolete",
                                                                "replaced_by",
                                                                "consider",
                                                                "created_by",
                                                                "creation_date",
                                                                "expand_assertion_to",
                                                                "expand_expression_to",
                                                                "is_metadata_tag",
                                                                "is_class_level",
                                                                "is_asymmetric"});

}  // namespace

bool StanzaWriter::write(const Entry& entry) {
  bool says_something = entry.is_declared;
  entry_ = &entry;
  iri_ = expressions_.text_id(entry.entity);
  clauses_.reset(expressions_.kind(entry.entity) == EntityKind::Class ? std::span<const std::string_view>(term_order)
                                                                      : typedef_order);
  // Logical axioms come first, so that `is_transitive: false` cannot take the place of one.
  for (const bool wants_annotations : {false, true}) {
    for (const Expr axiom : entry.axioms) {
      if ((expressions_.construct(axiom) == AnnotationAssertion) != wants_annotations) continue;
      if (wants_annotations ? annotation(axiom) : logical(axiom)) {
        says_something = true;
      } else {
        outline_.leave(axiom);
      }
    }
  }
  return says_something;
}

bool StanzaWriter::annotation(Expr axiom) {
  const std::span<const Expr> parts = expressions_.arguments(axiom);
  // The id line says this.
  if (parts[0] == tags_.id && expressions_.annotations(axiom).empty() && is_plain_text(expressions_, parts[2]) &&
      text_of_value(expressions_, parts[2]) == entry_->id) {
    return true;
  }
  if (const Tag* tag = tags_.of(parts[0])) {
    if (!tag->is_single || is_first(tag->name)) {
      if (tag_line(*tag, axiom)) return true;
    } else if (!outline_.is_stated(axiom)) {
      return false;  // A name in a second language needs no stand-in.
    }
  }
  return other_annotation(axiom);
}

bool StanzaWriter::tag_line(const Tag& tag, Expr axiom) {
  const Expr property = expressions_.arguments(axiom)[0];
  const Expr value = expressions_.arguments(axiom)[2];
  if (tag.takes_text() && !is_plain_text(expressions_, value)) return false;
  const std::string_view text = text_of_value(expressions_, value);
  switch (tag.form) {
    case Form::Quoted:
    case Form::Synonym:
      return text_with_xrefs(tag, axiom);
    case Form::Xref:
      return xref(axiom);
    case Form::Free:
      clauses_.start(tag.name, text).text(text, property == tags_.comment ? Place::Comment : Place::Value);
      break;
    case Form::Word:
      if (!is_bare_word(text)) return false;
      clauses_.start(tag.name, text).id(text);
      break;
    case Form::Reference: {
      if (expressions_.construct(value) != Iri) return false;
      const std::string_view id = outline_.ids.id(expressions_.text_id(value));
      clauses_.start(tag.name, id).id(id);
      break;
    }
    case Form::Flag:
    case Form::Denial: {
      const bool is_true = value == tags_.yes;
      if (is_true ? tag.form == Form::Denial : value != tags_.no) return false;
      // These two say how other lines are read, so they must agree with the outline.
      if (property == tags_.is_metadata && is_true != outline_.is_metadata(iri_)) return false;
      if (property == tags_.is_class_level && is_true != outline_.is_class_level(iri_)) return false;
      clauses_.start(tag.name).id(text);
      break;
    }
  }
  return clauses_.qualifiers(expressions_.annotations(axiom)).finish();
}

bool StanzaWriter::text_with_xrefs(const Tag& tag, Expr axiom) {
  const std::string_view text = text_of_value(expressions_, expressions_.arguments(axiom)[2]);
  const bool is_synonym = tag.form == Form::Synonym;
  clauses_.start(is_synonym ? "synonym" : tag.name, text, tag.scope).quoted(text);
  if (is_synonym) clauses_.id(tag.scope);
  xrefs_.clear();
  others_.clear();
  for (const Expr note : expressions_.annotations(axiom)) {
    const std::span<const Expr> parts = expressions_.arguments(note);
    if (expressions_.construct(parts[1]) == Iri) {
      clauses_.id(outline_.ids.id(expressions_.text_id(parts[1])));  // In a flat axiom, only the type is an IRI.
    } else {
      const bool is_xref = parts[0] == tags_.xref && is_free_text(text_of_value(expressions_, parts[1]));
      (is_xref ? xrefs_ : others_).push_back(note);
    }
  }
  return clauses_.xref_list(xrefs_).qualifiers(others_).finish();
}

/// A Typedef stands for one of its xrefs if its id has no prefix, or if the xref is into the Relation Ontology.
bool StanzaWriter::would_rename_relation(std::string_view target) const {
  if (expressions_.kind(entry_->entity) == EntityKind::Class || target.find(':') == std::string_view::npos)
    return false;
  if (entry_->id.find(':') != std::string_view::npos) return target.starts_with("RO:") && target != entry_->id;
  if (!outline_.ids.has_shorthand(iri_)) return true;
  const auto is_preferred = [](std::string_view id) { return id.starts_with("BFO") || id.starts_with("RO"); };
  const std::string_view own = outline_.ids.prefixed_id(iri_);
  return target != own && (is_preferred(target) || !is_preferred(own));
}

bool StanzaWriter::xref(Expr axiom) {
  const std::string_view target = text_of_value(expressions_, expressions_.arguments(axiom)[2]);
  if (would_rename_relation(target)) return false;
  const std::span<const Expr> notes = expressions_.annotations(axiom);
  others_.assign(notes.begin(), notes.end());
  const auto label =
      std::ranges::find(others_, tags_.label, [&](Expr note) { return expressions_.arguments(note)[0]; });
  if (label == others_.end()) {
    clauses_.start("xref", target).text(target, Place::Xref);
  } else {
    const std::string_view description = text_of_value(expressions_, expressions_.arguments(*label)[1]);
    clauses_.start("xref", target, description).text(target, Place::Xref).quoted(description);
    others_.erase(label);
  }
  return clauses_.qualifiers(others_).finish();
}

bool StanzaWriter::other_annotation(Expr axiom) {
  const std::span<const Expr> parts = expressions_.arguments(axiom);
  const Text property = expressions_.text_id(parts[0]);
  if (expressions_.construct(parts[2]) != Iri) return clauses_.property_value(axiom);
  if (outline_.is_role(property)) return false;  // The line would be a fact about two individuals.
  if (!outline_.is_metadata(property)) return clauses_.property_value(axiom);
  const std::string_view relation = outline_.ids.id(property);
  const std::string_view target = outline_.ids.id(expressions_.text_id(parts[2]));
  clauses_.start("relationship", relation, target).id(relation).id(target);
  name_in_comment(parts[0], false);
  name_in_comment(parts[2], true);
  return finish_logical(expressions_.annotations(axiom));
}

/// As in the OWL API, a relation is named only if its id is a number.
void StanzaWriter::name_in_comment(Expr term, bool is_last) {
  const std::string_view id = outline_.ids.id(expressions_.text_id(term));
  const std::size_t colon = id.find(':');
  if (is_last || (colon != std::string_view::npos && is_number(id.substr(colon + 1)))) {
    comment_[is_last ? 1 : 0] = outline_.name_of(expressions_.text_id(term));
  }
}

bool StanzaWriter::finish_logical(std::span<const Expr> annotations) {
  const auto [relation, target] = std::exchange(comment_, {});
  return clauses_.qualifiers(annotations).finish(relation, target);
}

}  // namespace elide::obo
