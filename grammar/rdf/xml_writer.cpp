#include <fmt/core.h>

#include "grammar/rdf/layout.hpp"
#include "grammar/rdf/rdf.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/utf8.hpp"
#include "grammar/xml/escaping.hpp"
#include "grammar/xml/parser.hpp"

namespace elide::rdf {
namespace {

/// The letters that every edition of XML allows in a name: those of ASCII, Latin-1, Russian, kana and Chinese.
bool is_name_start(char32_t code) {
  const auto within = [&](char32_t first, char32_t last) { return code >= first && code <= last; };
  return code == '_' || within('a', 'z') || within('A', 'Z') || (within(0xC0, 0x131) && code != 0xD7 && code != 0xF7) ||
         within(0x410, 0x44F) || within(0x3041, 0x3094) || within(0x30A1, 0x30FA) || within(0x4E00, 0x9FA5);
}

/// Where the longest end of the IRI starts that is a name in XML.
std::size_t name_start(std::string_view iri) {
  std::size_t start = iri.size();
  for (std::size_t at = iri.size(); at-- > 1;) {
    if (is_continuation(iri[at])) continue;
    if (is_name_start(decode_utf8(iri.substr(at)).value)) {
      start = at;
    } else if (!is_digit(iri[at]) && iri[at] != '-' && iri[at] != '.') {
      break;
    }
  }
  return start;
}

class RdfXmlWriter {
 public:
  explicit RdfXmlWriter(const Writing& writing)
      : expressions_(writing.ontology.expressions), out_(writing.out), graph_(graph_of(writing)), layout_(graph_) {
    const Abbreviator given(expressions_.symbols, writing.ontology.prefixes);
    spaces_.push_back({"rdf", std::string(vocabulary::rdf)});
    for (const Prefix& prefix : given.prefixes()) {
      if (prefix.name != "rdf" && !lowered(prefix.name).starts_with("xml") && prefix.iri != xml::xml_namespace) {
        spaces_.push_back(prefix);
      }
    }
    while (std::ranges::find(spaces_, spare_prefix_, &Prefix::name) != spaces_.end()) spare_prefix_ += '_';
  }

  void document() {
    out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF";
    std::vector<Prefix> sorted = spaces_;
    std::ranges::sort(sorted, {}, &Prefix::name);
    for (const Prefix& space : sorted) {
      xml::write_attribute(out_ << "\n   ", space.name.empty() ? "xmlns" : "xmlns:" + space.name, space.iri);
    }
    out_ << ">\n";
    for (const Node root : layout_.roots()) {
      write_node(root, 1);
      while (!cells_.empty()) {
        for (const Node cell : std::exchange(cells_, {})) write_node(cell, 1);
      }
    }
    out_ << "</rdf:RDF>\n";
  }

 private:
  /// A namespace that the ontology has no prefix for is declared on the element, so that it gains no prefix.
  struct Element {
    std::string name;
    std::string_view own_space;
  };

  std::string_view open(Node iri, unsigned depth) {
    const Element& element = element_for(iri);
    out_.indent(depth) << '<' << element.name;
    if (!element.own_space.empty()) xml::write_attribute(out_, "xmlns:" + spare_prefix_, element.own_space);
    return element.name;
  }

  const Element& element_for(Node iri) {
    Element& element = elements_[iri];
    if (!element.name.empty()) return element;
    const std::string_view text = graph_.text(iri);
    const std::size_t start = name_start(text);
    if (start == text.size()) {
      throw InputError(
          Fault::Input,
          fmt::format("RDF/XML cannot hold the property <{}>, whose end is no XML name; write ttl, owx, ofn or omn",
                      printable(text)));
    }
    const auto space = std::ranges::find(spaces_, text.substr(0, start), &Prefix::iri);
    if (space == spaces_.end()) element.own_space = text.substr(0, start);
    const std::string& prefix = space == spaces_.end() ? spare_prefix_ : space->name;
    element.name = (prefix.empty() ? "" : prefix + ':').append(text.substr(start));
    return element;
  }

  /// `name` is the attribute for an IRI.
  void write_reference(Node node, std::string_view name) {
    if (is_iri(node)) return xml::write_attribute(out_, name, graph_.text(node));
    xml::write_attribute(out_, "rdf:nodeID", graph_.ensure_label(node));
  }

  void write_node(Node node, unsigned depth) {
    std::span<const Triple> triples = graph_.about(node);
    const bool is_typed =
        graph_.word(triples[0].predicate) == "rdf:type"_w && graph_.word(triples[0].object) != Word::None;
    const std::string_view name = is_typed ? open(triples[0].object, depth) : "rdf:Description";
    if (is_typed) {
      triples = triples.subspan(1);
    } else {
      out_.indent(depth) << '<' << name;
    }
    if (is_iri(node) || (layout_.needs_label(node) && !layout_.is_nested(node))) write_reference(node, "rdf:about");
    out_ << (triples.empty() ? "/>\n" : ">\n");
    for (const Triple& triple : triples) write_property(triple, depth + 1);
    if (!triples.empty()) out_.indent(depth) << "</" << name << ">\n";
  }

  void write_items(std::span<const Node> items, unsigned depth) {
    for (const Node item : items) {
      if (layout_.is_nested(item)) {
        write_node(item, depth);
      } else {
        out_.indent(depth) << "<rdf:Description";
        write_reference(item, "rdf:about");
        out_ << "/>\n";
      }
    }
  }

  void write_property(const Triple& triple, unsigned depth) {
    const std::string_view name = open(triple.predicate, depth);
    const Node object = triple.object;
    if (is_literal(object)) {
      const std::span<const Expr> parts = expressions_.children(expr_of(object));
      if (parts.size() > 1) {
        xml::write_attribute(out_, expressions_.is_entity(parts[1]) ? "rdf:datatype" : "xml:lang",
                             expressions_.text(parts[1]));
      }
      xml::write_text(out_ << '>', expressions_.text(parts[0]));
      out_ << "</" << name << ">\n";
      return;
    }
    // A collection holds no literal. The cells of such a list follow at the top, so that it is not nested by its
    // length.
    const bool follows_a_cell = graph_.word(triple.predicate) == "rdf:rest"_w;
    const std::vector<Node> items = follows_a_cell ? std::vector<Node>{} : layout_.list_at(object);
    const bool is_cell = layout_.is_nested(object) && (follows_a_cell || std::ranges::any_of(items, is_literal));
    if (is_cell) cells_.push_back(object);
    if (is_cell || !layout_.is_nested(object)) {
      write_reference(object, "rdf:resource");
      out_ << "/>\n";
      return;
    }
    out_ << (items.empty() ? ">\n" : " rdf:parseType=\"Collection\">\n");
    write_items(items.empty() ? std::span(&object, 1) : items, depth + 1);
    out_.indent(depth) << "</" << name << ">\n";
  }

  const Expressions& expressions_;
  Output& out_;
  Graph graph_;
  Layout layout_;
  std::vector<Prefix> spaces_;
  std::string spare_prefix_ = "ns";
  std::map<Node, Element> elements_;
  std::vector<Node> cells_;
};

}  // namespace
}  // namespace elide::rdf

void elide::write_rdf_xml(const Writing& writing) { rdf::RdfXmlWriter(writing).document(); }
