/// The ids and the `meta` objects of an OBO Graph, as IRIs and annotations.
#pragma once

#include <set>

#include "grammar/json/parser.hpp"
#include "grammar/obographs/values.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/reading.hpp"

namespace elide::obographs {

struct Meta {
  std::vector<Expr> annotations;
  std::vector<Expr> brief;  ///< Those from fields such as `lbl`, which have no room for their own.
  Text version = none<Text>;
};

class MetaReader {
 public:
  MetaReader(const Reading& reading, json::Parser& json)
      : reading_(reading), expressions_(reading.ontology.expressions), tags_(expressions_), json_(json) {}

  /// The prefixes of an `@context`, which `parser` is at.
  void read_context(json::Parser& parser);

  Text read_id();
  Text iri_at(std::size_t offset, std::string_view id);

  /// For a field that an object has once.
  void read_id_into(Text& id);
  void refuse_repeat(bool is_repeat) const;

  void read_meta(Meta& meta, unsigned depth = 1);
  void read_label(Meta& meta);

  /// A brief annotation that is given again with annotations of its own is one annotation.
  std::vector<Expr> annotations_of(Meta meta);

  /// Passes over the value of a key that the format does not have.
  void skip_unknown(std::string_view key);

  /// Only the first few are shown with their place; finish() counts the others.
  void left_out(std::size_t offset, std::string_view cause);
  void finish() const;

  [[nodiscard]] const obo::Tags& tags() const { return tags_; }

 private:
  struct PropertyValue;

  Text iri_of(std::string_view id);
  Expr read_property();
  Expr text_annotation(Expr property);
  Expr value_of(const PropertyValue& read);
  void read_field(std::string_view key, PropertyValue& read, unsigned depth);
  Expr read_property_value(Expr usual_property, unsigned depth);

  const Reading& reading_;
  Expressions& expressions_;
  const obo::Tags tags_;
  json::Parser& json_;
  std::map<std::string, std::string, std::less<>> context_;
  std::set<std::string, std::less<>> unknown_keys_;
  std::size_t left_out_ = 0;
};

}  // namespace elide::obographs
