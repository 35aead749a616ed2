/// Which stanzas an ontology has in the OBO format, and which axioms belong to each.
#pragma once

#include "grammar/obo/id_speller.hpp"
#include "grammar/obo/tags.hpp"
#include "grammar/text/axiom_groups.hpp"

namespace elide::obo {

/// A class, a role, or an annotation property with `is_metadata_tag`.
struct Entry {
  Expr entity;
  bool is_declared = false;
  std::string_view id;
  std::span<Expr> axioms{};  ///< Flat ones, the best first where a tag takes only one.
};

/// The entities of an ontology.
struct Usage {
  explicit Usage(const Ontology& ontology);

  IdSet<Symbol> all;
  IdSet<Symbol> beyond_declarations;
  LargeVector<Text> terms;  ///< The IRIs of classes, roles and individuals.
};

class Outline {
 public:
  explicit Outline(Ontology& ontology);

  Expressions& expressions;
  const Usage usage;
  const Tags tags;
  IdSpeller ids;

  LargeVector<Entry> entries;     ///< Terms and then Typedefs, each by id.
  std::vector<Expr> annotations;  ///< Of the ontology: flat, and sorted.

  /// What no line says, in no order and maybe twice. It goes into `owl-axioms`.
  std::vector<Expr> rest;

  /// The flat axioms about annotation properties and other things that have no stanza. The header may take some.
  std::vector<Expr> homeless;

  /// To be called for a flat statement that gets no line.
  void leave(Expr flat) {
    if (is_stated(flat)) rest.push_back(flat);
  }

  /// Is it in the ontology, and no mere stand-in?
  [[nodiscard]] bool is_stated(Expr flat) const { return stated_.contains(flat); }

  /// Of a class or role in a logical line. Empty for a built-in one and for an expression.
  std::string_view id_of_term(Expr term);

  /// The value of its `name`, or empty.
  [[nodiscard]] std::string_view name_of(Text iri) const {
    return named_.contains(iri) ? text_of_value(expressions, names_.get(iri)) : "";
  }

  [[nodiscard]] bool is_role(Text iri) const { return is_used(EntityKind::ObjectProperty, iri); }
  [[nodiscard]] bool is_metadata(Text iri) const { return metadata_.contains(iri); }
  [[nodiscard]] bool is_class_level(Text iri) const { return class_level_.contains(iri); }

 private:
  [[nodiscard]] bool is_used(EntityKind kind, Text iri) const;
  Expr assertion(Expr property, Text subject, Expr value);
  template <class Item, class ExprOf>
  LargeVector<Expr> flatten(const std::vector<Item>& items, ExprOf expr_of);
  void find_flags(std::span<const Expr> axioms);
  void give_short_ids(LargeVector<Expr>& axioms);
  void keep_former_id(Text iri, std::string_view id, LargeVector<Expr>& axioms);
  void find_merges(std::span<const Expr> axioms);
  [[nodiscard]] std::optional<EntityKind> entity_kind_of_stanza(Text iri) const;
  Expr entity_with_stanza(Text iri);
  Expr owner(Expr axiom);
  void distribute(LargeVector<Expr> axioms);
  void arrange(Entry& entry);

  IdSet<Expr> stated_;
  IdSet<Expr> english_;  ///< Stand-ins for annotations in English, or in no language.
  IdSet<Expr> implied_;  ///< What the reader makes of other lines.
  IdSet<Text> merged_;   ///< Into another entity.
  IdSet<Text> metadata_;
  IdSet<Text> class_level_;
  IdSet<Text> named_;
  SparseIdVector<Text, Expr> names_;
  AxiomGroups groups_;  ///< Holds the axioms of the entries.
};

}  // namespace elide::obo
