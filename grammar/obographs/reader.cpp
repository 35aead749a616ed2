/// The objects of an OBO Graphs document: graphs, nodes, edges and axioms.
#include <fmt/core.h>

#include "grammar/obographs/axiom_builder.hpp"
#include "grammar/obographs/obographs.hpp"
#include "grammar/text/iri.hpp"

namespace elide::obographs {
namespace {

using enum Construct;

class GraphReader {
 public:
  explicit GraphReader(const Reading& reading)
      : reading_(reading),
        source_(reading.source),
        ontology_(reading.ontology),
        expressions_(ontology_.expressions),
        json_(source_),
        metas_(reading, json_),
        axioms_(reading, metas_),
        lines_(source_.text) {}

  void document() {
    ontology_.set_prefix("obo", vocabulary::obo);
    ontology_.set_prefix("oboInOwl", vocabulary::obo_in_owl);
    find_context();
    bool has_graphs = false;
    const std::size_t start = json_.offset();
    Meta meta;
    read_object(meta, [&](std::string_view key) {
      if (key == "@context") {
        json_.skip_value();
      } else if (key == "graphs") {
        has_graphs = true;
        for (json_.open_array(); json_.next_item();) read_graph();
      } else {
        return false;
      }
      return true;
    });
    json_.finish();
    if (!has_graphs) source_.fail(start, "this JSON has no \"graphs\", so it is not OBO Graphs", Fault::Input);
    add_to_header(std::move(meta));
    axioms_.finish();
    metas_.finish();
  }

 private:
  /// It may come after the ids that need it.
  void find_context() {
    if (source_.text.find("\"@context\"") == std::string::npos) return;
    json::Parser ahead(source_);
    ahead.open_object();
    while (const std::optional<std::string_view> key = ahead.next_key()) {
      if (key == "@context") return metas_.read_context(ahead);
      ahead.skip_value();
    }
  }

  /// `read_field` reads the value of a key, or says that it does not know the key.
  template <class ReadField>
  void read_object(Meta& meta, ReadField read_field) {
    json_.open_object();
    while (const std::optional<std::string_view> key = json_.next_key()) {
      if (key == "meta") {
        metas_.read_meta(meta);
      } else if (!read_field(*key)) {
        metas_.skip_unknown(*key);
      }
    }
  }

  template <class ReadField>
  Pending read_axiom(ReadField read_field) {
    reading_.reached(json_.offset());
    Pending place{.offset = json_.offset(), .line = lines_.line_at(json_.offset())};
    Meta meta;
    read_object(meta, read_field);
    place.annotations = metas_.annotations_of(std::move(meta));
    return place;
  }

  /// Each of these reads the value if the key is the wanted one.
  bool id_field(std::string_view key, std::string_view wanted, Text& id) {
    if (key != wanted) return false;
    metas_.read_id_into(id);
    return true;
  }
  bool ids_field(std::string_view key, std::string_view wanted, std::vector<Text>& ids) {
    if (key != wanted) return false;
    for (json_.open_array(); json_.next_item();) ids.push_back(metas_.read_id());
    return true;
  }
  bool list_field(std::string_view key, std::string_view wanted, void (GraphReader::*read_item)()) {
    if (key != wanted) return false;
    for (json_.open_array(); json_.next_item();) (this->*read_item)();
    return true;
  }

  void require(Text id, std::size_t offset, std::string_view key) const {
    if (id == none<Text>) source_.fail(offset, fmt::format("this object has no \"{}\"", key));
  }

  void add_to_header(Meta meta) {
    for (const Expr annotation : metas_.annotations_of(std::move(meta))) {
      const std::span<const Expr> parts = expressions_.arguments(annotation);
      if (expressions_.text(parts[0]) == imports_property) {
        ontology_.imports.push_back(resolve_iri(reading_.base, obo::text_of_value(expressions_, parts[1])));
      } else {
        ontology_.annotations.push_back(annotation);
      }
    }
  }

  void read_graph() {
    const std::size_t offset = json_.offset();
    std::optional<std::string> iri;
    Meta meta;
    read_object(meta, [&](std::string_view key) {
      if (key == "id") {
        metas_.refuse_repeat(iri.has_value());
        iri = json_.string();
      } else if (key == "lbl") {
        metas_.read_label(meta);
      } else {
        return list_field(key, "nodes", &GraphReader::read_node) || list_field(key, "edges", &GraphReader::read_edge) ||
               list_field(key, "equivalentNodesSets", &GraphReader::read_set) ||
               list_field(key, "logicalDefinitionAxioms", &GraphReader::read_definition) ||
               list_field(key, "domainRangeAxioms", &GraphReader::read_domain_and_range) ||
               list_field(key, "propertyChainAxioms", &GraphReader::read_chain);
      }
      return true;
    });
    if (std::exchange(has_graph_, true)) {
      if (iri || meta.version != none<Text> || !meta.annotations.empty() || !meta.brief.empty()) {
        metas_.left_out(offset, "this graph is merged into the first, and its own id and meta are left out");
      }
      return;
    }
    ontology_.iri = iri.value_or("");
    const std::string_view version = meta.version == none<Text> ? "" : expressions_.symbols.text(meta.version);
    if (has_scheme(version) && !ontology_.iri.empty()) {
      ontology_.version_iri = version;
    } else if (!version.empty()) {
      const Expr info =
          expressions_.entity(EntityKind::AnnotationProperty, std::string(vocabulary::owl) + "versionInfo");
      meta.annotations.push_back(expressions_.make(Annotation, {info, expressions_.literal(version)}));
    }
    add_to_header(std::move(meta));
  }

  EntityKind read_kind(std::span<const KindName> names, std::string_view wanted) {
    const std::size_t offset = json_.offset();
    const auto found = std::ranges::find(names, json_.string(), &KindName::name);
    if (found == names.end()) source_.expected(offset, wanted);
    return found->kind;
  }

  void read_node() {
    const std::size_t offset = json_.offset();
    reading_.reached(offset);
    const std::uint32_t line = lines_.line_at(offset);
    Text id = none<Text>;
    std::optional<EntityKind> type;
    std::optional<EntityKind> property_type;
    Meta meta;
    read_object(meta, [&](std::string_view key) {
      if (key == "lbl") {
        metas_.read_label(meta);
      } else if (key == "type") {
        metas_.refuse_repeat(type.has_value());
        type = read_kind(node_types, R"("CLASS", "PROPERTY" or "INDIVIDUAL")");
      } else if (key == "propertyType") {
        metas_.refuse_repeat(property_type.has_value());
        property_type = read_kind(property_types, R"("OBJECT", "DATA" or "ANNOTATION")");
      } else {
        return id_field(key, "id", id);
      }
      return true;
    });
    require(id, offset, "id");
    if (type == EntityKind::ObjectProperty && !property_type) {
      axioms_.declare_property(id, line);
    } else if (type || property_type) {
      axioms_.declare(type && type != EntityKind::ObjectProperty ? *type : *property_type, id, line);
    }
    axioms_.annotate(id, metas_.annotations_of(std::move(meta)), line);
  }

  Text read_predicate() {
    const std::size_t offset = json_.offset();
    const std::string_view id = json_.string();
    const auto* known = std::ranges::find(edge_names, id, &EdgeName::name);
    if (known != edge_names.end()) return expressions_.symbols.intern(known->iri);
    return metas_.iri_at(offset, id);
  }

  PendingEdge read_any_edge() {
    PendingEdge edge;
    static_cast<Pending&>(edge) = read_axiom([&](std::string_view key) {
      if (key != "pred")
        return id_field(key, "sub", edge.subject) || id_field(key, "subj", edge.subject) ||
               id_field(key, "obj", edge.object);
      metas_.refuse_repeat(edge.predicate != none<Text>);
      edge.predicate = read_predicate();
      return true;
    });
    require(edge.subject, edge.offset, "sub");
    require(edge.predicate, edge.offset, "pred");
    require(edge.object, edge.offset, "obj");
    return edge;
  }

  void read_edge() { axioms_.defer(read_any_edge()); }

  void read_set() {
    std::vector<Text> members;
    Text representative = none<Text>;
    Pending place = read_axiom([&](std::string_view key) {
      return ids_field(key, "nodeIds", members) || id_field(key, "representativeNodeId", representative);
    });
    if (representative != none<Text>) members.push_back(representative);
    sort_unique(members);
    if (members.size() > 1) axioms_.defer(PendingSet{std::move(place), std::move(members)});
  }

  Expr read_restriction() {
    const std::size_t offset = json_.offset();
    Text property = none<Text>;
    Text filler = none<Text>;
    json_.open_object();
    while (const std::optional<std::string_view> key = json_.next_key()) {
      if (!id_field(*key, "propertyId", property) && !id_field(*key, "fillerId", filler)) metas_.skip_unknown(*key);
    }
    require(property, offset, "propertyId");
    require(filler, offset, "fillerId");
    return expressions_.make(ObjectSomeValuesFrom, {axioms_.role_named(property), axioms_.class_named(filler)});
  }

  void read_definition() {
    Text defined = none<Text>;
    std::vector<Text> genera;
    std::vector<Expr> operands;
    bool is_whole = true;
    const Pending place = read_axiom([&](std::string_view key) {
      if (key != "restrictions") return id_field(key, "definedClassId", defined) || ids_field(key, "genusIds", genera);
      for (json_.open_array(); json_.next_item();) {
        // Older files have null for a restriction that the format cannot hold.
        if (json_.accept_null()) {
          is_whole = false;
        } else {
          operands.push_back(read_restriction());
        }
      }
      return true;
    });
    require(defined, place.offset, "definedClassId");
    for (const Text genus : genera) operands.push_back(axioms_.class_named(genus));
    if (!is_whole || operands.empty())
      return metas_.left_out(place.offset, "this definition lacks a part, and is left out");
    axioms_.add(place, EquivalentClasses,
                {axioms_.class_named(defined), expressions_.make(ObjectIntersectionOf, operands)});
  }

  void read_domain_and_range() {
    Text property = none<Text>;
    std::vector<Text> domains;
    std::vector<Text> ranges;
    const Pending place = read_axiom([&](std::string_view key) {
      return id_field(key, "predicateId", property) || ids_field(key, "domainClassIds", domains) ||
             ids_field(key, "rangeClassIds", ranges) ||
             list_field(key, "allValuesFromEdges", &GraphReader::read_universal_edge);
    });
    require(property, place.offset, "predicateId");
    for (const Text domain : domains)
      axioms_.add(place, ObjectPropertyDomain, {axioms_.role_named(property), axioms_.class_named(domain)});
    for (const Text range : ranges)
      axioms_.add(place, ObjectPropertyRange, {axioms_.role_named(property), axioms_.class_named(range)});
  }

  void read_universal_edge() {
    const PendingEdge edge = read_any_edge();
    if (axiom_of_edge(expressions_.symbols.text(edge.predicate), EntityKind::Class) != ObjectSomeValuesFrom) {
      return metas_.left_out(edge.offset, "this edge maps to no axiom, and is left out");
    }
    const Expr only =
        expressions_.make(ObjectAllValuesFrom, {axioms_.role_named(edge.predicate), axioms_.class_named(edge.object)});
    axioms_.add(edge, SubClassOf, {axioms_.class_named(edge.subject), only});
  }

  void read_chain() {
    Text property = none<Text>;
    std::vector<Text> links;
    const Pending place = read_axiom([&](std::string_view key) {
      return id_field(key, "predicateId", property) || ids_field(key, "chainPredicateIds", links);
    });
    require(property, place.offset, "predicateId");
    require(links.empty() ? none<Text> : links.front(), place.offset, "chainPredicateIds");
    const Expr chain =
        expressions_.make(ObjectPropertyChain, mapped(links, [&](Text id) { return axioms_.role_named(id); }));
    axioms_.add(place, SubObjectPropertyOf, {chain, axioms_.role_named(property)});
  }

  const Reading& reading_;
  const Source& source_;
  Ontology& ontology_;
  Expressions& expressions_;
  json::Parser json_;
  MetaReader metas_;
  AxiomBuilder axioms_;
  LineCounter lines_;
  bool has_graph_ = false;
};

}  // namespace
}  // namespace elide::obographs

void elide::read_obographs(const Reading& reading) { obographs::GraphReader(reading).document(); }
