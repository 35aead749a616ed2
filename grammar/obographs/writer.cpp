/// An ontology as one OBO Graph.
#include "grammar/functional/writer.hpp"

#include <map>

#include <fmt/format.h>

#include "grammar/obographs/meta_writer.hpp"
#include "grammar/obographs/obographs.hpp"
#include "grammar/text/axiom_groups.hpp"
#include "grammar/text/proper_lists.hpp"

namespace elide::obographs {
namespace {

using enum Construct;

struct Node {
  Text iri;
  std::optional<EntityKind> kind{};
};

struct Edge {
  Expr axiom;
  Expr subject;
  std::string_view predicate;
  Expr object;
};

/// One item of `domainRangeAxioms`. An axiom with annotations has one to itself.
struct Bounds {
  std::vector<Expr> domains;
  std::vector<Expr> ranges;
  std::vector<Edge> universals;
};

class GraphWriter {
 public:
  explicit GraphWriter(const Writing& writing)
      : writing_(writing),
        ontology_(writing.ontology),
        expressions_(ontology_.expressions),
        json_(writing.out),
        metas_(expressions_, json_) {}

  void document() {
    // Declarations come first, so each node has its kind before any edge asks for it.
    for (const Expr axiom : with_proper_lists(writing_, ontology_.declared_axioms(writing_.threads))) {
      if (!place(axiom)) lost_[expressions_.construct(axiom)].add(axiom);
    }
    assertions_.finish();
    // As ROBOT has them: the edges of classes and individuals, and then those of properties. They are
    // sorted by construct.
    std::rotate(edges_.begin(),
                std::ranges::find_if(
                    edges_, [&](const Edge& edge) { return expressions_.construct(edge.axiom) >= SubClassOf; }),
                edges_.end());
    json_.open_object().key("graphs").open_array().open_object();
    write_header();
    json_.list("nodes", nodes_, [&](const Node& node) { write_node(node); });
    json_.list("edges", edges_, [&](const Edge& edge) { write_edge(edge); });
    json_.list("equivalentNodesSets", sets_, [&](Expr axiom) { write_set(axiom); });
    json_.list("logicalDefinitionAxioms", definitions_, [&](Expr axiom) { write_definition(axiom); });
    json_.list("domainRangeAxioms", bounds_, [&](const auto& entry) { write_bounds(entry.first, entry.second); });
    json_.list("propertyChainAxioms", chains_, [&](Expr axiom) { write_chain(axiom); });
    json_.close_object().close_array().close_object();
    writing_.out << '\n';
    report();
  }

 private:
  [[nodiscard]] bool is_name(Expr expr) const { return expressions_.is_entity(expr) && metas_.is_id(expr); }
  [[nodiscard]] bool are_names(std::span<const Expr> exprs) const {
    return std::ranges::all_of(exprs, [&](Expr expr) { return is_name(expr); });
  }
  [[nodiscard]] bool is_link(Expr expr, Construct construct) const {
    return expressions_.construct(expr) == construct && are_names(expressions_.arguments(expr));
  }

  [[nodiscard]] std::span<const Expr> conjuncts(const Expr& expr) const {
    return expressions_.construct(expr) == ObjectIntersectionOf ? expressions_.arguments(expr) : std::span(&expr, 1);
  }

  std::size_t place_of(Expr name) {
    std::uint32_t& place = places_.grow(expressions_.text_id(name));
    if (place == 0) {
      nodes_.push({expressions_.text_id(name)});
      place = static_cast<std::uint32_t>(nodes_.size());
    }
    return place - 1;
  }

  /// As the reader will have it.
  EntityKind kind_of(Expr name) {
    const std::uint32_t place = places_.grow(expressions_.text_id(name));
    return place == 0 ? EntityKind::Class : nodes_[place - 1].kind.value_or(EntityKind::Class);
  }

  /// False if the format has no place for it.
  bool place(Expr axiom) {
    const Construct construct = expressions_.construct(axiom);
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    switch (construct) {
      case Declaration:
        return declare(axiom);
      case AnnotationAssertion:
        if (!metas_.is_id(parts[1])) return false;
        assertions_.add(place_of(parts[1]), axiom);
        return true;
      case SubClassOf:
        return place_inclusion(axiom);
      case SubObjectPropertyOf:
        if (!is_link(parts[0], ObjectPropertyChain)) return add_edge({axiom, parts[0], "subPropertyOf", parts[1]});
        if (is_name(parts[1])) chains_.push_back(axiom);
        return is_name(parts[1]);
      case SubDataPropertyOf:
      case SubAnnotationPropertyOf:
        return add_edge({axiom, parts[0], "subPropertyOf", parts[1]});
      case InverseObjectProperties:
        return add_edge({axiom, parts[0], "inverseOf", parts[1]});
      case ClassAssertion:
        return add_edge({axiom, parts[1], "type", parts[0]});
      case ObjectPropertyAssertion:
        return is_name(parts[0]) && add_edge({axiom, parts[1], expressions_.text(parts[0]), parts[2]});
      case EquivalentClasses:
      case EquivalentObjectProperties:
      case EquivalentDataProperties:
      case SameIndividual:
        return place_equivalence(axiom);
      case ObjectPropertyDomain:
      case ObjectPropertyRange: {
        if (!are_names(parts)) return false;
        Bounds& bounds = bounds_of(parts[0], expressions_.annotations(axiom).empty() ? none<Expr> : axiom);
        (construct == ObjectPropertyDomain ? bounds.domains : bounds.ranges).push_back(parts[1]);
        return true;
      }
      default:
        return false;
    }
  }

  /// A node has one type, and no room for the annotations of its declaration.
  bool declare(Expr axiom) {
    const Expr entity = expressions_.arguments(axiom)[0];
    const EntityKind kind = expressions_.kind(entity);
    if (kind == EntityKind::Datatype || !is_name(entity)) return false;
    Node& node = nodes_[place_of(entity)];
    if (!node.kind) node.kind = kind;
    if (node.kind != kind) return false;
    for (const Expr annotation : expressions_.annotations(axiom)) metas_.left_out.add(annotation);
    return true;
  }

  /// Only if the reader will take it for the construct that is meant.
  bool add_edge(const Edge& edge, std::optional<Construct> meant = std::nullopt) {
    if (!is_name(edge.subject) || !is_name(edge.object)) return false;
    const auto* known = std::ranges::find(edge_names, edge.predicate, &EdgeName::name);
    const Construct read =
        axiom_of_edge(known == edge_names.end() ? edge.predicate : known->iri, kind_of(edge.subject));
    if (read != meant.value_or(expressions_.construct(edge.axiom))) return false;
    edges_.push(edge);
    return true;
  }

  bool place_inclusion(Expr axiom) {
    const std::span<const Expr> sides = expressions_.arguments(axiom);
    if (expressions_.is_entity(sides[1])) return add_edge({axiom, sides[0], "is_a", sides[1]});
    const bool is_existential = is_link(sides[1], ObjectSomeValuesFrom);
    if (!is_name(sides[0]) || (!is_existential && !is_link(sides[1], ObjectAllValuesFrom))) return false;
    const std::span<const Expr> link = expressions_.arguments(sides[1]);
    const Edge edge{axiom, sides[0], expressions_.text(link[0]), link[1]};
    if (is_existential) return add_edge(edge, ObjectSomeValuesFrom);
    if (axiom_of_edge(edge.predicate, EntityKind::Class) != ObjectSomeValuesFrom) return false;
    bounds_of(link[0], none<Expr>).universals.push_back(edge);
    return true;
  }

  bool place_equivalence(Expr axiom) {
    const std::span<const Expr> members = expressions_.arguments(axiom);
    if (are_names(members)) {
      const auto is_read_right = [&](Expr member) { return kind_of(member) == expressions_.kind(member); };
      if (members[0] == members[1] || !std::ranges::all_of(members, is_read_right)) return false;
      sets_.push_back(axiom);
      return true;
    }
    const auto is_simple = [&](Expr part) { return is_name(part) || is_link(part, ObjectSomeValuesFrom); };
    if (expressions_.construct(axiom) != EquivalentClasses || members.size() != 2 || !is_name(members[0]) ||
        !std::ranges::all_of(conjuncts(members[1]), is_simple)) {
      return false;
    }
    definitions_.push_back(axiom);
    return true;
  }

  /// A property's IRI, the number of its item, and the axiom if the item has the annotations of one.
  using BoundsKey = std::tuple<std::string_view, std::size_t, Expr>;

  Bounds& bounds_of(Expr role, Expr annotated) {
    return bounds_[{expressions_.text(role), annotated == none<Expr> ? 0 : bounds_.size() + 1, annotated}];
  }

  void write_header() {
    if (!ontology_.iri.empty()) json_.field("id", ontology_.iri);
    std::vector<Expr> annotations = ontology_.sorted_annotations();
    std::erase_if(annotations, [&](Expr annotation) {
      const bool looks_like_import = expressions_.text(expressions_.arguments(annotation)[0]) == imports_property;
      if (looks_like_import) metas_.left_out.add(annotation);
      return looks_like_import;
    });
    Fields fields = metas_.fields_of(annotations);
    fields.imports = ontology_.sorted_imports();
    if (!ontology_.iri.empty()) fields.version = ontology_.version_iri;
    metas_.write_meta(fields);
  }

  void write_node(const Node& node) {
    const Fields fields = metas_.fields_of_node(assertions_.of(static_cast<std::size_t>(&node - nodes_.begin())));
    json_.open_object().field("id", expressions_.symbols.text(node.iri));
    metas_.write_label(fields);
    if (node.kind) {
      const auto* property = std::ranges::find(property_types, *node.kind, &KindName::kind);
      const bool is_property = property != property_types.end();
      json_.field("type", is_property ? "PROPERTY" : std::ranges::find(node_types, *node.kind, &KindName::kind)->name);
      if (is_property) json_.field("propertyType", property->name);
    }
    metas_.write_meta(fields);
    json_.close_object();
  }

  void write_ids(std::string_view key, std::span<const Expr> names) {
    json_.list(key, names, [&](Expr name) { json_.string(expressions_.text(name)); });
  }

  void close_axiom(Expr axiom) {
    if (axiom != none<Expr>) metas_.write_meta(metas_.fields_of(expressions_.annotations(axiom)));
    json_.close_object();
  }

  void write_edge(const Edge& edge) {
    json_.open_object().field("sub", expressions_.text(edge.subject)).field("pred", edge.predicate);
    json_.field("obj", expressions_.text(edge.object));
    close_axiom(edge.axiom);
  }

  void write_set(Expr axiom) {
    const std::span<const Expr> members = expressions_.arguments(axiom);
    json_.open_object().field("representativeNodeId", expressions_.text(members[0]));
    write_ids("nodeIds", members);
    close_axiom(axiom);
  }

  void write_definition(Expr axiom) {
    const std::span<const Expr> sides = expressions_.arguments(axiom);
    const std::span<const Expr> parts = conjuncts(sides[1]);
    const auto genera =
        static_cast<std::size_t>(std::ranges::count_if(parts, [&](Expr part) { return expressions_.is_entity(part); }));
    json_.open_object().field("definedClassId", expressions_.text(sides[0]));
    write_ids("genusIds", parts.first(genera));
    json_.list("restrictions", parts.subspan(genera), [&](Expr restriction) {
      const std::span<const Expr> link = expressions_.arguments(restriction);
      json_.open_object().field("propertyId", expressions_.text(link[0]));
      json_.field("fillerId", expressions_.text(link[1])).close_object();
    });
    close_axiom(axiom);
  }

  void write_bounds(const BoundsKey& key, const Bounds& bounds) {
    json_.open_object().field("predicateId", std::get<std::string_view>(key));
    write_ids("domainClassIds", bounds.domains);
    write_ids("rangeClassIds", bounds.ranges);
    json_.list("allValuesFromEdges", bounds.universals, [&](const Edge& edge) { write_edge(edge); });
    close_axiom(std::get<Expr>(key));
  }

  void write_chain(Expr axiom) {
    const std::span<const Expr> sides = expressions_.arguments(axiom);
    json_.open_object().field("predicateId", expressions_.text(sides[1]));
    write_ids("chainPredicateIds", expressions_.arguments(sides[0]));
    close_axiom(axiom);
  }

  void report() {
    Abbreviator names(expressions_.symbols, ontology_.prefixes);
    const auto example = [&](const Loss& loss) {
      Output text;
      FunctionalWriter(expressions_, names, text).write(loss.example);
      return printable(clipped(text.take()));
    };
    std::size_t total = 0;
    std::string kinds;
    for (const auto& [construct, loss] : lost_) {
      total += loss.count;
      kinds += fmt::format("\n  {} {}, such as {}", loss.count, shape(construct).keyword, example(loss));
    }
    Warnings& warnings = writing_.warnings;
    if (total > 0)
      warnings.push_back(fmt::format("axioms that OBO Graphs cannot hold are left out: {}{}", total, kinds));
    if (metas_.left_out.count > 0) {
      warnings.push_back(fmt::format("annotations that OBO Graphs cannot hold are left out: {}, such as {}",
                                     metas_.left_out.count, example(metas_.left_out)));
    }
    if (metas_.changed.count > 0) {
      warnings.push_back(fmt::format(
          "in OBO Graphs a value is only a string; values that lose their language or their type: {}, such as {}",
          metas_.changed.count, example(metas_.changed)));
    }
  }

  const Writing& writing_;
  Ontology& ontology_;
  Expressions& expressions_;
  json::Printer json_;
  MetaWriter metas_;
  LargeVector<Node> nodes_;
  AxiomGroups assertions_;                   ///< By node.
  LargeVector<std::uint32_t, Text> places_;  ///< One more than the place among the nodes.
  LargeVector<Edge> edges_;
  std::vector<Expr> sets_;
  std::vector<Expr> definitions_;
  std::map<BoundsKey, Bounds> bounds_;
  std::vector<Expr> chains_;
  std::map<Construct, Loss> lost_;
};

}  // namespace
}  // namespace elide::obographs

void elide::write_obographs(const Writing& writing) { obographs::GraphWriter(writing).document(); }
