#include "grammar/obo/annotations.hpp"

#include "grammar/obo/tags.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::obo {

using enum Construct;

Expr Annotations::property(std::string_view tag) {
  const auto [entry, is_new] = properties_.try_emplace(tag);
  if (!is_new) return entry->second;
  if (tag.find(':') != std::string_view::npos) {
    return entry->second = expressions_.entity(EntityKind::AnnotationProperty, ids_.iri(tag));
  }
  return entry->second = expressions_.entity(EntityKind::AnnotationProperty, property_of_tag(tag));
}

Expr Annotations::truth(std::string_view word) {
  if (word != "true" && word != "false") source_.expected(source_.offset_of(word), "'true' or 'false'");
  return expressions_.literal(word,
                              expressions_.entity(EntityKind::Datatype, std::string(vocabulary::xsd) + "boolean"));
}

Expr Annotations::synonym_property(std::string_view scope) {
  for (const auto& [word, tag] : {std::pair("EXACT", "exact_synonym"),
                                  {"RELATED", "related_synonym"},
                                  {"NARROW", "narrow_synonym"},
                                  {"BROAD", "broad_synonym"}}) {
    if (scope == word) return property(tag);
  }
  return none<Expr>;
}

void Annotations::add_qualifiers(std::span<const Qualifier> qualifiers, std::vector<Expr>& out) {
  for (const Qualifier& qualifier : qualifiers) {
    if (!is_shaping_qualifier(qualifier.name)) {
      out.push_back(expressions_.make(Annotation, {property(qualifier.name), text(qualifier.value)}));
    }
  }
}

void Annotations::add_xrefs(ValueReader& value) {
  for (const Xref& xref : value.xrefs()) {
    std::vector<Expr> parts;
    add_qualifiers(xref.qualifiers, parts);
    if (xref.description) parts.push_back(expressions_.make(Annotation, {property("name"), text(*xref.description)}));
    parts.push_back(property("xref"));
    parts.push_back(text(xref.id));
    parts_.push_back(expressions_.make(Annotation, parts));
  }
  value.finish();
}

std::pair<Expr, Expr> Annotations::synonym(const Line& line, ValueReader& value) {
  std::pair result(property(line.tag == "synonym" ? "related_synonym" : line.tag), text(value.quoted()));
  for (int words = 0; words < 2 && !value.at_end() && !value.is_at('['); ++words) {
    const std::string_view word = value.word();
    if (const Expr scoped = words == 0 ? synonym_property(word) : none<Expr>; scoped != none<Expr>) {
      result.first = scoped;
    } else {
      parts_.push_back(expressions_.make(Annotation, {property("hasSynonymType"), reference(word)}));
    }
  }
  add_xrefs(value);
  return result;
}

std::pair<Expr, Expr> Annotations::property_value(ValueReader& value) {
  const Expr named = expressions_.entity(EntityKind::AnnotationProperty, ids_.relation_iri(value.word()));
  const bool is_quoted = value.is_at('"');
  const std::string_view content = is_quoted ? value.quoted() : value.word("a value");
  if (value.at_end()) return {named, is_quoted ? text(content) : reference(content)};
  const Expr datatype = expressions_.entity(EntityKind::Datatype, ids_.iri(value.word()));
  value.finish();
  return {named, expressions_.literal(unescaped(content, buffer_), datatype)};
}

std::pair<Expr, Expr> Annotations::property_and_value(const Line& line) {
  const std::string_view tag = line.tag;
  ValueReader value(source_, line.value);
  if (tag.ends_with("synonym")) return synonym(line, value);
  if (tag == "property_value" || tag == "relationship") return property_value(value);
  if (tag == "def" || tag.starts_with("expand_")) {
    const Expr content = text(value.quoted(true));
    add_xrefs(value);
    return {property(tag), content};
  }
  if (tag == "xref") {
    const Xref xref = value.xref();
    if (!value.at_end()) return {property(tag), text(line.value)};
    if (xref.description) parts_.push_back(expressions_.make(Annotation, {property("name"), text(*xref.description)}));
    return {property(tag), text(xref.id)};
  }
  if (tag == "subset" || tag == "disjoint_over") return {property(tag), reference(line.value)};
  const bool is_flag = (tag.starts_with("is_") || tag == "builtin") && (line.value == "true" || line.value == "false");
  return {property(tag), is_flag || tag == "is_obsolete" ? truth(line.value) : text(line.value)};
}

Expr Annotations::statement(const Line& line, Expr subject) {
  parts_.clear();
  add_qualifiers(line.qualifiers, parts_);
  const auto [named, value] = property_and_value(line);
  parts_.push_back(named);
  if (subject != none<Expr>) parts_.push_back(subject);
  parts_.push_back(value);
  return expressions_.make(subject == none<Expr> ? Annotation : AnnotationAssertion, parts_);
}

}  // namespace elide::obo
