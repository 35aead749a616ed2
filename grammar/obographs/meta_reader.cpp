#include "grammar/obographs/meta_reader.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide::obographs {
namespace {

using enum Construct;

constexpr std::size_t places_shown = 10;

}  // namespace

struct MetaReader::PropertyValue {
  Expr property = none<Expr>;
  std::optional<std::string> text;
  Text datatype = none<Text>;
  std::string language;
  Meta meta;
};

void MetaReader::left_out(std::size_t offset, std::string_view cause) {
  if (++left_out_ <= places_shown) reading_.left_out(reading_.source.at(offset, cause));
}

void MetaReader::finish() const {
  if (left_out_ <= places_shown) return;
  reading_.left_out(
      fmt::format("{}: and {} more are left out", printable(reading_.source.name), left_out_ - places_shown));
}

void MetaReader::skip_unknown(std::string_view key) {
  if (unknown_keys_.emplace(key).second) {
    left_out(json_.key_offset(), fmt::format("OBO Graphs has no key \"{}\" here; each is left out", clipped(key)));
  }
  json_.skip_value();
}

void MetaReader::refuse_repeat(bool is_repeat) const {
  if (is_repeat) reading_.source.fail(json_.key_offset(), "the object has this key already");
}

void MetaReader::read_context(json::Parser& parser) {
  if (!parser.is_at('{')) return parser.skip_value();
  parser.open_object();
  while (const std::optional<std::string_view> key = parser.next_key()) {
    const std::string name(*key);
    std::string iri;
    if (parser.is_at('{')) {
      parser.open_object();
      while (const std::optional<std::string_view> inner = parser.next_key()) {
        if (inner == "@id") {
          iri = parser.string();
        } else {
          parser.skip_value();
        }
      }
    } else if (parser.is_at('"')) {
      iri = parser.string();
    } else {
      parser.skip_value();
    }
    if (!name.empty() && is_prefix_name(name) && iri.find(':') != std::string::npos) context_[name] = iri;
  }
}

Text MetaReader::iri_of(std::string_view id) {
  const std::size_t colon = context_.empty() ? std::string_view::npos : id.find(':');
  if (colon != std::string_view::npos && !id.substr(colon).starts_with("://")) {
    if (const auto space = context_.find(id.substr(0, colon)); space != context_.end()) {
      reading_.ontology.set_prefix(space->first, space->second);
      return expressions_.symbols.intern(space->second + std::string(id.substr(colon + 1)));
    }
  }
  const std::string iri = expanded_id(id);
  return expressions_.symbols.intern(iri.empty() ? id : iri);
}

Text MetaReader::read_id() {
  const std::size_t offset = json_.offset();
  return iri_at(offset, json_.string());
}

Text MetaReader::iri_at(std::size_t offset, std::string_view id) {
  if (id.empty()) reading_.source.fail(offset, "this id is empty");
  return iri_of(id);
}

void MetaReader::read_id_into(Text& id) {
  refuse_repeat(id != none<Text>);
  id = read_id();
}

/// A synonym's is written without its namespace.
Expr MetaReader::read_property() {
  const std::string_view id = json_.string();
  if (id.find(':') != std::string_view::npos) return expressions_.entity(EntityKind::AnnotationProperty, iri_of(id));
  return expressions_.entity(EntityKind::AnnotationProperty, obo::property_of_tag(id));
}

Expr MetaReader::text_annotation(Expr property) {
  return expressions_.make(Annotation, {property, expressions_.literal(json_.string())});
}

void MetaReader::read_label(Meta& meta) { meta.brief.push_back(text_annotation(tags_.label)); }

Expr MetaReader::value_of(const PropertyValue& read) {
  const std::string_view text = *read.text;
  if (!read.language.empty()) return expressions_.literal(text, read.language);
  if (read.datatype != none<Text>) {
    return expressions_.literal(text, expressions_.entity(EntityKind::Datatype, read.datatype));
  }
  switch (meaning_of(expressions_, tags_, read.property, text)) {
    case Meaning::Iri:
      return expressions_.leaf(Iri, text);
    case Meaning::Truth:
      return text == "true" ? tags_.yes : tags_.no;
    case Meaning::Text:
      break;
  }
  return expressions_.literal(text);
}

void MetaReader::read_field(std::string_view key, PropertyValue& read, unsigned depth) {
  std::vector<Expr>& notes = read.meta.annotations;
  if (key == "val") {
    refuse_repeat(read.text.has_value());
    read.text = json_.scalar();
  } else if (key == "pred") {
    refuse_repeat(read.property != none<Expr>);
    read.property = read_property();
  } else if (key == "xrefs") {
    for (json_.open_array(); json_.next_item();) notes.push_back(text_annotation(tags_.xref));
  } else if (key == "meta") {
    read_meta(read.meta, depth + 1);
  } else if (key == "synonymType") {
    if (const std::string_view id = json_.string(); !id.empty()) {
      notes.push_back(expressions_.make(Annotation, {tags_.synonym_type, expressions_.leaf(Iri, iri_of(id))}));
    }
  } else if (key == "lbl") {
    read_label(read.meta);
  } else if (key == "valType") {
    read_id_into(read.datatype);
  } else if (key == "lang") {
    const std::size_t offset = json_.offset();
    read.language = json_.string();
    if (!std::ranges::all_of(read.language, is_language_letter)) reading_.source.expected(offset, "a language tag");
  } else {
    skip_unknown(key);
  }
}

Expr MetaReader::read_property_value(Expr usual_property, unsigned depth) {
  const std::size_t offset = json_.offset();
  reading_.check_depth(depth + 1, offset);
  PropertyValue read;
  json_.open_object();
  while (const std::optional<std::string_view> key = json_.next_key()) read_field(*key, read, depth);
  if (read.property == none<Expr>) read.property = usual_property;
  if (read.property == none<Expr>) reading_.source.fail(offset, "this property value has no \"pred\"");
  if (!read.text) read.text.emplace();  // ROBOT leaves out a field that is empty.
  const Expr value = value_of(read);
  std::vector<Expr> parts = annotations_of(std::move(read.meta));
  parts.insert(parts.end(), {read.property, value});
  return expressions_.make(Annotation, parts);
}

void MetaReader::read_meta(Meta& meta, unsigned depth) {
  const auto read_values = [&](Expr usual_property) {
    for (json_.open_array(); json_.next_item();) {
      const bool is_brief = usual_property == tags_.xref && json_.is_at('"');
      meta.annotations.push_back(is_brief ? text_annotation(tags_.xref) : read_property_value(usual_property, depth));
    }
  };
  json_.open_object();
  while (const std::optional<std::string_view> key = json_.next_key()) {
    if (key == "definition") {
      meta.annotations.push_back(read_property_value(tags_.definition, depth));
    } else if (key == "basicPropertyValues") {
      read_values(none<Expr>);
    } else if (key == "xrefs") {
      read_values(tags_.xref);
    } else if (key == "synonyms") {
      read_values(tags_.related_synonym);
    } else if (key == "comments") {
      for (json_.open_array(); json_.next_item();) meta.brief.push_back(text_annotation(tags_.comment));
    } else if (key == "subsets") {
      for (json_.open_array(); json_.next_item();) {
        meta.brief.push_back(expressions_.make(Annotation, {tags_.subset, expressions_.leaf(Iri, read_id())}));
      }
    } else if (key == "deprecated") {
      if (json_.boolean()) meta.brief.push_back(expressions_.make(Annotation, {tags_.deprecated, tags_.yes}));
    } else if (key == "version") {
      refuse_repeat(meta.version != none<Text>);
      meta.version = expressions_.symbols.intern(json_.string());
    } else {
      skip_unknown(*key);
    }
  }
}

std::vector<Expr> MetaReader::annotations_of(Meta meta) {
  std::vector<Expr> repeated;
  for (const Expr annotation : meta.brief.empty() ? std::span<const Expr>() : meta.annotations) {
    if (!expressions_.annotations(annotation).empty() &&
        is_brief_property(tags_, expressions_.arguments(annotation)[0])) {
      repeated.push_back(expressions_.annotated(annotation, {}));
    }
  }
  std::ranges::sort(repeated);
  for (const Expr annotation : meta.brief) {
    if (!std::ranges::binary_search(repeated, annotation)) meta.annotations.push_back(annotation);
  }
  return std::move(meta.annotations);
}

}  // namespace elide::obographs
