#include "grammar/obo/flattening.hpp"

#include "grammar/obo/id_speller.hpp"

namespace elide::obo {

namespace {

using enum Construct;

/// The OWL API refuses a file with any other in a `property_value`, even with xsd:date.
bool has_usual_datatype(const Expressions& expressions, Expr literal) {
  const Expr type = expressions.children(literal).back();
  return expressions.is_entity(type) && expressions.text(type).starts_with(vocabulary::xsd) &&
         vocabulary::built_in_kind(expressions.text(type)) == EntityKind::Datatype;
}

}  // namespace

Expr Flattener::as_text(Expr value) {
  return is_plain_text(expressions_, value) ? value : expressions_.literal(text_of_value(expressions_, value));
}

Expr Flattener::flat_value(const Tag* tag, Expr value) {
  if (expressions_.construct(value) == Literal) {
    const bool keeps_type = (tag == nullptr || !tag->takes_text()) && has_usual_datatype(expressions_, value);
    return keeps_type ? value : as_text(value);
  }
  if (expressions_.is_blank(value) || tag == nullptr || (tag->form != Form::Word && tag->form != Form::Xref)) {
    return value;
  }
  const std::string id = foundry_id(expressions_.text(value));
  return id.empty() ? as_text(value) : expressions_.literal(id);
}

/// Only an xref in a list can have an annotation of its own: its description.
Expr Flattener::flat_qualifier(const Tag* tag, Expr annotation) {
  const Expr property = expressions_.arguments(annotation)[0];
  const Expr value = expressions_.arguments(annotation)[1];
  if (expressions_.annotations(annotation).empty() && is_plain_text(expressions_, value)) return annotation;
  if (tag != nullptr && tag->has_xref_list() && property == tags_.xref) {
    for (const Expr inner : expressions_.annotations(annotation)) {
      const std::span<const Expr> parts = expressions_.arguments(inner);
      if (parts[0] != tags_.label || expressions_.construct(parts[1]) != Literal) continue;
      const Expr description = expressions_.make(Annotation, {tags_.label, as_text(parts[1])});
      return expressions_.make(Annotation, {description, property, as_text(value)});
    }
  }
  return expressions_.make(Annotation, {property, as_text(value)});
}

Expr Flattener::operator()(Expr statement) {
  const Construct construct = expressions_.construct(statement);
  if (construct == Declaration) return expressions_.annotated(statement, {});
  const std::span<const Expr> arguments = expressions_.arguments(statement);
  const Tag* tag = construct == AnnotationAssertion ? tags_.of(arguments[0]) : nullptr;
  bool lacks_type = tag != nullptr && tag->form == Form::Synonym;
  parts_.clear();
  for (const Expr annotation : expressions_.annotations(statement)) {
    const std::span<const Expr> note = expressions_.arguments(annotation);
    if (note[0] == tags_.synonym_type && expressions_.construct(note[1]) == Iri && std::exchange(lacks_type, false)) {
      parts_.push_back(expressions_.annotated(annotation, {}));
    } else if (!expressions_.is_blank(note[1])) {
      parts_.push_back(flat_qualifier(tag, annotation));
    }
  }
  parts_.insert(parts_.end(), arguments.begin(), arguments.end());
  if (construct == AnnotationAssertion || construct == Annotation) parts_.back() = flat_value(tag, parts_.back());
  return std::ranges::equal(parts_, expressions_.children(statement)) ? statement
                                                                      : expressions_.make(construct, parts_);
}

}  // namespace elide::obo
