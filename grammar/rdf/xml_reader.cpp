/// RDF/XML (W3C, RDF 1.1 XML Syntax). As users' tools do, it lets an rdf:ID repeat and be any text.
#include <fmt/core.h>

#include "grammar/rdf/rdf.hpp"
#include "grammar/text/iri.hpp"
#include "grammar/text/utf8.hpp"
#include "grammar/xml/markup.hpp"

namespace elide::rdf {
namespace {

/// The attributes that are syntax and no properties.
struct Syntactic {
  using Value = const std::string_view*;  ///< Null if it is not given.
  Value about{}, id{}, node_id{}, resource{}, datatype{}, parse_type{};

  [[nodiscard]] bool is_parsed_as(std::string_view type) const { return parse_type != nullptr && *parse_type == type; }

  Value* slot(const xml::Name& name) {
    if (!name.space.empty() && name.space != vocabulary::rdf) return nullptr;
    const std::string_view local = name.local;
    if (local == "about" || local == "resource") return local == "about" ? &about : &resource;
    if (local == "ID" || local == "nodeID") return local == "ID" ? &id : &node_id;
    return local == "datatype" ? &datatype : local == "parseType" ? &parse_type : nullptr;
  }
};

class RdfXmlReader final : public xml::Handler {
 public:
  RdfXmlReader(const Reading& reading, Graph& graph) : reading_(reading), source_(reading.source), graph_(graph) {}

  void prefix(std::string_view name, std::string_view iri) override {
    if (frames_.empty()) reading_.ontology.set_prefix(name, iri);
  }

  void open(const xml::Tag& tag) override {
    const Content content = frames_.empty() ? Content::Nodes : frames_.back().content;
    if (content == Content::Markup) {
      markup_.open(tag);
    } else if (content == Content::Value && datatype_ != none<Node> &&
               vocabulary::is(graph_.text(datatype_), vocabulary::rdf, "XMLLiteral")) {
      // The OWL API takes markup under this datatype too, without rdf:parseType.
      frames_.back().content = Content::Markup;
      markup_.text(text_);
      markup_.open(tag);
    } else if (frames_.empty() && tag.name.is(vocabulary::rdf, "RDF")) {
      frames_.push_back({Content::Nodes});
    } else if (content == Content::Properties) {
      open_property(tag);
    } else if (content == Content::Nothing) {
      source_.expected(tag.offset, "the end of the property, which already has its value");
    } else {
      open_node(tag, content);
    }
  }

  void text(std::string_view piece, std::size_t offset) override {
    const Content content = frames_.back().content;
    if (content == Content::Value) {
      text_ += piece;
    } else if (content == Content::Markup) {
      markup_.text(piece);
    } else {
      xml::expect_no_text(source_, piece, offset);
    }
  }

  void comment(std::string_view text) override {
    if (is_in_markup()) markup_.comment(text);
  }

  void instruction(std::string_view target, std::string_view data) override {
    if (is_in_markup()) markup_.instruction(target, data);
  }

  void close(std::size_t /*offset*/) override {
    if (markup_.has_open_element()) return markup_.close();
    const Frame& frame = frames_.back();
    if (frame.content == Content::Markup) {
      state(frame, graph_.literal(markup_.take(), std::string(vocabulary::rdf) + "XMLLiteral"));
    } else if (frame.content == Content::Value) {
      state(frame, datatype_ == none<Node> ? plain(text_, language_) : graph_.literal(text_, datatype_));
    } else if (frame.content == Content::Items) {
      state(frame, graph_.add_list(std::span(items_).subspan(frame.count), frame.offset));
      items_.resize(frame.count);
    }
    frames_.pop_back();
  }

 private:
  enum class Content : std::uint8_t { Nodes, Properties, Value, Items, Markup, Nothing };

  struct Frame {
    Content content;
    Node subject = none<Node>;
    Node predicate = none<Node>;
    Node statement = none<Node>;  ///< The rdf:ID of a property names its triple.
    std::size_t offset = 0;
    std::size_t count = 0;  ///< Of rdf:li so far; for a collection, of the items of those around it.
  };

  [[nodiscard]] bool is_in_markup() const { return !frames_.empty() && frames_.back().content == Content::Markup; }

  Node plain(std::string_view text, std::string_view language) {
    return Graph::literal(reading_.ontology.expressions.literal(text, language));
  }

  Node resolved(const xml::Tag& tag, std::string_view reference) {
    reference = trimmed(reference);
    return has_scheme(reference) ? graph_.iri(reference) : graph_.iri(resolve_iri(tag.base, reference));
  }

  Node named(const xml::Tag& tag, const xml::Name& name) {
    if (name.number < named_.size() && named_[name.number]) return *named_[name.number];
    if (name.space.empty()) {
      source_.fail(tag.offset, fmt::format("'{}' is in no namespace, so it is no IRI", name.local));
    }
    const Node node = resolved(tag, scratch_.assign(name.space).append(name.local));
    if (name.number != 0 && has_scheme(scratch_)) {
      named_.resize(std::max<std::size_t>(named_.size(), name.number + 1));
      named_[name.number] = node;
    }
    return node;
  }

  Syntactic syntactic(const xml::Tag& tag) {
    Syntactic found;
    others_.clear();
    for (const xml::Attribute& attribute : tag.attributes) {
      if (auto* slot = found.slot(attribute.name)) {
        *slot = &attribute.value;
      } else if (!attribute.name.is("http://www.w3.org/2001/XMLSchema-instance", "schemaLocation")) {
        others_.push_back(attribute);
      }
    }
    return found;
  }

  void add_attributes(const xml::Tag& tag, Node subject) {
    for (const xml::Attribute& attribute : others_) {
      const Node predicate = named(tag, attribute.name);
      graph_.add(subject, predicate,
                 graph_.word(predicate) == "rdf:type"_w ? resolved(tag, attribute.value)
                                                        : plain(attribute.value, tag.language),
                 tag.offset);
    }
  }

  void state(const Frame& property, Node object) {
    graph_.add(property.subject, property.predicate, object, property.offset);
    if (property.statement == none<Node>) return;
    for (const auto& [word, part] : {std::pair("rdf:type"_w, graph_.iri("rdf:Statement"_w)),
                                     {"rdf:subject"_w, property.subject},
                                     {"rdf:predicate"_w, property.predicate},
                                     {"rdf:object"_w, object}}) {
      graph_.add(property.statement, graph_.iri(word), part, property.offset);
    }
  }

  void open_node(const xml::Tag& tag, Content outer) {
    const Syntactic given = syntactic(tag);
    if (given.resource) source_.fail(tag.offset, "rdf:resource belongs on a property; a node takes rdf:about");
    const Node node = given.about     ? resolved(tag, *given.about)
                      : given.id      ? resolved(tag, "#" + std::string(trimmed(*given.id)))
                      : given.node_id ? graph_.blank(*given.node_id)
                                      : graph_.blank();
    if (outer == Content::Items) items_.push_back(node);
    if (outer == Content::Value) {
      if (!trimmed(text_).empty()) {
        source_.fail(tag.offset,
                     "a property has text or a node, not both; for markup it needs rdf:parseType=\"Literal\"");
      }
      state(frames_.back(), node);
      frames_.back().content = Content::Nothing;
    }
    if (!tag.name.is(vocabulary::rdf, "Description")) {
      graph_.add(node, graph_.iri("rdf:type"_w), named(tag, tag.name), tag.offset);
    }
    add_attributes(tag, node);
    frames_.push_back({Content::Properties, node});
  }

  void open_property(const xml::Tag& tag) {
    const Syntactic given = syntactic(tag);
    if (given.about) source_.fail(tag.offset, "rdf:about belongs on a node; a property takes rdf:resource");
    Frame frame{.content = Content::Value, .subject = frames_.back().subject, .offset = tag.offset};
    frame.predicate = tag.name.is(vocabulary::rdf, "li")
                          ? graph_.iri(fmt::format("{}_{}", vocabulary::rdf, ++frames_.back().count))
                          : named(tag, tag.name);
    if (given.id) frame.statement = resolved(tag, "#" + std::string(*given.id));

    if (given.is_parsed_as("Resource")) {
      const Node node = graph_.blank();
      state(frame, node);
      frame = {Content::Properties, node};
    } else if (given.parse_type) {
      frame.content = given.is_parsed_as("Collection") ? Content::Items : Content::Markup;
      frame.count = items_.size();
    } else if (given.resource || given.node_id || !others_.empty()) {
      const Node node = given.resource  ? resolved(tag, *given.resource)
                        : given.node_id ? graph_.blank(*given.node_id)
                                        : graph_.blank();
      state(frame, node);
      add_attributes(tag, node);
      frame.content = Content::Nothing;
    } else {
      text_.clear();
      if (language_ != tag.language) language_ = tag.language;
      datatype_ = given.datatype ? resolved(tag, *given.datatype) : none<Node>;
      if (datatype_ != none<Node> && graph_.text(datatype_).empty()) datatype_ = none<Node>;
    }
    frames_.push_back(frame);
  }

  const Reading& reading_;
  const Source& source_;
  Graph& graph_;
  std::vector<Frame> frames_;
  std::vector<Node> items_;                 ///< Of all collections that are open.
  std::vector<std::optional<Node>> named_;  ///< By the number of the name.
  std::vector<xml::Attribute> others_;
  std::string scratch_;
  std::string text_;  ///< These four belong to the innermost property.
  std::string language_;
  Node datatype_ = none<Node>;
  xml::Markup markup_;
};

}  // namespace
}  // namespace elide::rdf

void elide::read_rdf_xml(const Reading& reading) {
  rdf::Graph graph(reading.ontology.expressions, reading.source.text.size());
  rdf::RdfXmlReader reader(reading, graph);
  xml::parse(reading, reader);
  rdf::read_axioms(graph, reading);
}
