/// Annotations as the `meta` objects of an OBO Graph.
#pragma once

#include "grammar/json/printer.hpp"
#include "grammar/obographs/values.hpp"

namespace elide::obographs {

/// The annotations of something, sorted into the fields of a `meta`. Each is an annotation or an assertion.
struct Fields {
  Expr label = none<Expr>;
  Expr definition = none<Expr>;
  Expr deprecated = none<Expr>;
  std::vector<Expr> comments;
  std::vector<Expr> subsets;
  std::vector<Expr> synonyms;
  std::vector<Expr> xrefs;
  std::vector<Expr> others;
  std::vector<std::string> imports;
  std::string_view version;
};

/// How many of a kind the format does not hold, and the first.
struct Loss {
  std::size_t count = 0;
  Expr example = none<Expr>;

  void add(Expr lost) {
    if (count++ == 0) example = lost;
  }
};

class MetaWriter {
 public:
  MetaWriter(Expressions& expressions, json::Printer& json)
      : expressions_(expressions), tags_(expressions), json_(json) {}

  /// The statements are sorted. Only a node has all the fields.
  Fields fields_of_node(std::span<const Expr> assertions);
  Fields fields_of(std::span<const Expr> annotations);

  /// Each writes a member of the open object, unless it would be empty.
  void write_label(const Fields& fields);
  void write_meta(const Fields& fields);

  /// Is the IRI read back as it is, where an id is expected?
  [[nodiscard]] bool is_id(Expr name) const;

  Loss left_out;  ///< Annotations with an anonymous individual, or with a property that has no id.
  Loss changed;   ///< Values that are read back without their language, or as another type.

 private:
  [[nodiscard]] Expr property(Expr statement) const { return expressions_.arguments(statement).front(); }
  [[nodiscard]] Expr value(Expr statement) const { return expressions_.children(statement).back(); }
  [[nodiscard]] std::string_view text(Expr statement) const {
    return obo::text_of_value(expressions_, value(statement));
  }
  [[nodiscard]] bool is_bare(Expr statement) const { return expressions_.annotations(statement).empty(); }
  [[nodiscard]] bool fits_brief_field(Expr statement) const;

  bool can_hold(Expr statement);
  void place_brief(std::span<const Expr> twins, bool is_the_label, Fields& fields);
  void write_value(Expr statement);
  void write_with_xrefs(Expr statement);
  void write_property_value(Expr statement, bool with_property);

  Expressions& expressions_;
  const obo::Tags tags_;
  json::Printer& json_;
};

}  // namespace elide::obographs
