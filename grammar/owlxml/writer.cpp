#include "grammar/owlxml/owlxml.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/proper_lists.hpp"
#include "grammar/xml/escaping.hpp"

namespace elide {
namespace {

using enum Construct;

class OwlXmlWriter {
 public:
  explicit OwlXmlWriter(const Writing& writing)
      : writing_(writing),
        ontology_(writing.ontology),
        expressions_(ontology_.expressions),
        out_(writing.out),
        names_(expressions_.symbols, ontology_.prefixes) {}

  void document() {
    out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Ontology";
    xml::write_attribute(out_, "xmlns", vocabulary::owl);
    if (!ontology_.iri.empty()) {
      xml::write_attribute(out_, "ontologyIRI", ontology_.iri);
      if (!ontology_.version_iri.empty()) xml::write_attribute(out_, "versionIRI", ontology_.version_iri);
    }
    out_ << ">\n";
    for (const Prefix& prefix : names_.prefixes()) {
      xml::write_attribute(out_ << "  <Prefix", "name", prefix.name);
      xml::write_attribute(out_, "IRI", prefix.iri);
      out_ << "/>\n";
    }
    for (const std::string& import : ontology_.sorted_imports()) {
      xml::write_text(out_ << "  <Import>", import);
      out_ << "</Import>\n";
    }
    write_all(ontology_.sorted_annotations(), 1);
    write_all(with_proper_lists(writing_, ontology_.declared_axioms(writing_.threads)), 1);
    out_ << "</Ontology>\n";
  }

 private:
  Output& start(std::string_view name, unsigned depth) { return out_.indent(depth) << '<' << name; }

  /// The IRI with a prefix, or empty.
  std::string abbreviated(Expr expr) {
    const Prefix* prefix = names_.prefix_for(expressions_.text_id(expr));
    return prefix == nullptr ? ""
                             : prefix->name + ':' + std::string(expressions_.text(expr).substr(prefix->iri.size()));
  }

  void write_leaf(Expr expr, unsigned depth) {
    const std::string_view text = expressions_.text(expr);
    const std::string curie = abbreviated(expr);
    if (expressions_.construct(expr) == Iri) {
      const std::string_view name = curie.empty() ? "IRI" : "AbbreviatedIRI";
      xml::write_text(start(name, depth) << '>', curie.empty() ? text : curie);
      out_ << "</" << name << ">\n";
      return;
    }
    start(keyword(expressions_.kind(expr)), depth);
    if (expressions_.is_blank(expr)) {
      xml::write_attribute(out_, "nodeID", text.substr(2));
    } else {
      xml::write_attribute(out_, curie.empty() ? "IRI" : "abbreviatedIRI", curie.empty() ? text : curie);
    }
    out_ << "/>\n";
  }

  void write_literal(std::span<const Expr> parts, unsigned depth) {
    start("Literal", depth);
    if (parts.size() > 1) {
      xml::write_attribute(out_, expressions_.is_entity(parts[1]) ? "datatypeIRI" : "xml:lang",
                           expressions_.text(parts[1]));
    }
    xml::write_text(out_ << '>', expressions_.text(parts[0]));
    out_ << "</Literal>\n";
  }

  void write_all(std::span<const Expr> exprs, unsigned depth) {
    for (; !exprs.empty(); exprs = exprs.subspan(1)) {
      expressions_.prefetch(exprs);
      write(exprs.front(), depth);
    }
  }

  void write(Expr expr, unsigned depth) {
    const Construct construct = expressions_.construct(expr);
    std::span<const Expr> children = expressions_.children(expr);
    if (is_leaf(construct)) return write_leaf(expr, depth);
    if (construct == Literal) return write_literal(children, depth);
    if (construct == ObjectKeys || construct == DataKeys) return write_all(children, depth);

    const Shape& form = shape(construct);
    start(form.keyword, depth);
    if (const Sort first = form.slots[0].sort; first == Sort::Number || first == Sort::Iri) {
      xml::write_attribute(out_,
                           first == Sort::Number           ? "cardinality"
                           : construct == FacetRestriction ? "facet"
                                                           : "IRI",
                           expressions_.text(children[0]));
      children = children.subspan(1);
    }
    out_ << (children.empty() ? "/>\n" : ">\n");
    if (children.empty()) return;
    write_all(children, depth + 1);
    out_.indent(depth) << "</" << form.keyword << ">\n";
  }

  const Writing& writing_;
  Ontology& ontology_;
  const Expressions& expressions_;
  Output& out_;
  Abbreviator names_;
};

}  // namespace

void write_owl_xml(const Writing& writing) { OwlXmlWriter(writing).document(); }

}  // namespace elide
