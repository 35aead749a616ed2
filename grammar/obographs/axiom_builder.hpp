/// Axioms for the parts of an OBO Graph. What an edge means depends on the kinds of its nodes, which may come later.
#pragma once

#include "grammar/obographs/meta_reader.hpp"

namespace elide::obographs {

/// An object that will be an axiom once the kinds of all nodes are known.
struct Pending {
  std::size_t offset = 0;
  std::uint32_t line = 0;
  std::vector<Expr> annotations{};
};

struct PendingEdge : Pending {
  Text subject = none<Text>;
  Text predicate = none<Text>;
  Text object = none<Text>;
};

struct PendingSet : Pending {
  std::vector<Text> members{};
};

class AxiomBuilder {
 public:
  AxiomBuilder(const Reading& reading, MetaReader& metas)
      : reading_(reading), ontology_(reading.ontology), expressions_(ontology_.expressions), metas_(metas) {}

  Expr class_named(Text id) { return expressions_.entity(EntityKind::Class, id); }
  Expr role_named(Text id) { return expressions_.entity(EntityKind::ObjectProperty, id); }

  void add(const Pending& place, Construct construct, std::span<const Expr> arguments);
  void add(const Pending& place, Construct construct, std::initializer_list<Expr> arguments) {
    add(place, construct, std::span(arguments.begin(), arguments.size()));
  }
  void annotate(Text id, std::span<const Expr> annotations, std::uint32_t line);
  void declare(EntityKind kind, Text id, std::uint32_t line);

  /// These wait for finish().
  void declare_property(Text id, std::uint32_t line) { vague_properties_.emplace_back(id, line); }
  void defer(PendingEdge edge) { edges_.push_back(std::move(edge)); }
  void defer(PendingSet set) { sets_.push_back(std::move(set)); }

  void finish();

 private:
  [[nodiscard]] bool is_blank(Text id) const { return expressions_.symbols.text(id).starts_with("_:"); }
  Expr blank(Text id) { return reading_.blank(expressions_.symbols.text(id).substr(2)); }
  Expr individual(Text id) { return is_blank(id) ? blank(id) : expressions_.entity(EntityKind::NamedIndividual, id); }
  Expr reference(Text id) { return is_blank(id) ? blank(id) : expressions_.leaf(Construct::Iri, id); }

  EntityKind kind_of(Text id);
  void settle_properties();
  void add_edge(const PendingEdge& edge);
  void add_set(const PendingSet& set);

  const Reading& reading_;
  Ontology& ontology_;
  Expressions& expressions_;
  MetaReader& metas_;
  IdVector<Text, std::optional<EntityKind>> kinds_;
  std::vector<std::pair<Text, std::uint32_t>> vague_properties_;
  std::vector<PendingEdge> edges_;
  std::vector<PendingSet> sets_;
  std::vector<Expr> parts_;
};

}  // namespace elide::obographs
