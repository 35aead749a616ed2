#include <fmt/core.h>

#include "grammar/owlxml/owlxml.hpp"
#include "grammar/text/iri.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/utf8.hpp"
#include "grammar/xml/parser.hpp"

namespace elide {
namespace {

using enum Construct;

class OwlXmlReader final : public xml::Handler {
 public:
  explicit OwlXmlReader(const Reading& reading)
      : reading_(reading),
        source_(reading.source),
        ontology_(reading.ontology),
        expressions_(ontology_.expressions),
        lines_(source_.text) {}

  void open(const xml::Tag& tag) override {
    reading_.check_depth(static_cast<unsigned>(std::max<std::size_t>(frames_.size(), 2) - 2), tag.offset);
    const std::string_view name = tag.name.local;
    if (frames_.empty() != (name == "Ontology")) {
      source_.expected(tag.offset, frames_.empty() ? "<Ontology>" : "an axiom or a part of one");
    }
    if (!frames_.empty() && frames_.back().element > Element::Nested) {
      source_.expected(tag.offset, "the end of the element");
    }
    frames_.push_back({Element::Empty, Entity, tag.offset, parts_.size()});
    text_.clear();
    if (name == "Ontology") return open_document(tag);
    if (name == "Prefix") return declare_prefix(tag);
    if (const std::optional<EntityKind> kind = entity_kind_named(name)) {
      return add(expressions_.entity(*kind, named(tag)));
    }
    if (name == "AnonymousIndividual") {
      const std::string_view label = required(tag, "nodeID");
      return add(reading_.blank(label.substr(label.starts_with("_:") ? 2 : 0)));
    }
    if (name == "Literal" || name == "IRI" || name == "AbbreviatedIRI" || name == "Import") return open_text(tag);
    open_construct(tag);
  }

  void text(std::string_view piece, std::size_t offset) override {
    if (frames_.back().element > Element::Empty) {
      text_ += piece;
    } else if (!trimmed(piece).empty()) {
      source_.expected(offset + piece.find_first_not_of(" \t\n"), "an element");
    }
  }

  void close(std::size_t offset) override {
    const Frame frame = frames_.back();
    switch (frame.element) {
      case Element::Nested: {
        const Expr built = build(frame, offset);
        parts_.resize(frame.first);
        add(built);
        break;
      }
      case Element::Literal:
        add(datatype_ == none<Expr> ? expressions_.literal(text_, language_) : expressions_.literal(text_, datatype_));
        break;
      case Element::Iri:
        add(expressions_.leaf(Iri, resolve_iri(base_, trimmed(text_))));
        break;
      case Element::AbbreviatedIri:
        add(expressions_.leaf(Iri, expanded(trimmed(text_))));
        break;
      case Element::Import:
        ontology_.imports.push_back(resolve_iri(base_, trimmed(text_)));
        break;
      default:
        break;
    }
    frames_.pop_back();
  }

 private:
  /// Those after `Nested` have no child elements, and those after `Empty` have text.
  enum class Element : std::uint8_t { Document, Nested, Empty, Literal, Iri, AbbreviatedIri, Import };

  struct Frame {
    Element element;
    Construct construct;
    std::size_t offset;
    std::size_t first;  ///< Of its parts.
  };
  struct Part {
    Expr expr;
    std::size_t offset;
  };

  [[nodiscard]] std::string_view required(const xml::Tag& tag, std::string_view attribute) const {
    const std::optional<std::string_view> value = tag.find(attribute);
    if (!value) source_.fail(tag.offset, fmt::format("<{}> needs the attribute {}", tag.name.local, attribute));
    return trimmed(*value);
  }

  std::string expanded(std::string_view curie) {
    const std::optional<std::string_view> iri =
        prefixes_.expand(curie.find(':') == std::string_view::npos ? ":" + std::string(curie) : curie);
    if (!iri) source_.fail(frames_.back().offset, fmt::format("the prefix of '{}' is not declared", curie));
    return std::string(*iri);
  }

  /// The OWL API joins a relative name to the base as it stands, and writes its files to be read so.
  [[nodiscard]] std::string resolved(const xml::Tag& tag, std::string_view iri) const {
    return tag.base.ends_with('#') && !has_scheme(iri) && !iri.starts_with('#') ? std::string(tag.base).append(iri)
                                                                                : resolve_iri(tag.base, iri);
  }

  std::string named(const xml::Tag& tag) {
    const std::optional<std::string_view> curie = tag.find("abbreviatedIRI");
    return curie ? expanded(trimmed(*curie)) : resolved(tag, required(tag, "IRI"));
  }

  void open_document(const xml::Tag& tag) {
    frames_.back().element = Element::Document;
    if (const auto iri = tag.find("ontologyIRI")) ontology_.iri = resolve_iri(tag.base, trimmed(*iri));
    if (const auto iri = tag.find("versionIRI")) ontology_.version_iri = resolve_iri(tag.base, trimmed(*iri));
  }

  void declare_prefix(const xml::Tag& tag) {
    const std::string_view name = required(tag, "name");
    const std::string iri = resolve_iri(tag.base, required(tag, "IRI"));
    prefixes_.set(name, iri);
    ontology_.set_prefix(name, iri);
  }

  void open_text(const xml::Tag& tag) {
    const std::string_view name = tag.name.local;
    frames_.back().element = name == "Literal"  ? Element::Literal
                             : name == "IRI"    ? Element::Iri
                             : name == "Import" ? Element::Import
                                                : Element::AbbreviatedIri;
    base_ = tag.base;
    language_ = tag.language;
    const std::string type = resolve_iri(tag.base, trimmed(tag.find("datatypeIRI").value_or("")));
    const bool is_plain = !tag.find("datatypeIRI") || vocabulary::is(type, vocabulary::rdf, "PlainLiteral") ||
                          vocabulary::is(type, vocabulary::rdf, "langString");
    datatype_ = is_plain ? none<Expr> : expressions_.entity(EntityKind::Datatype, type);
  }

  void open_construct(const xml::Tag& tag) {
    const std::optional<Construct> construct =
        tag.name.local == "FacetRestriction" ? FacetRestriction : construct_named(tag.name.local);
    if (!construct) source_.fail(tag.offset, fmt::format("<{}> is no element of OWL/XML", tag.name.local));
    frames_.back().element = Element::Nested;
    frames_.back().construct = *construct;
    const auto start_with = [&](Construct leaf, std::string_view text) {
      parts_.push_back({expressions_.leaf(leaf, text), tag.offset});
    };
    if (*construct == FacetRestriction) start_with(Iri, resolve_iri(tag.base, required(tag, "facet")));
    if (*construct == Variable || *construct == BuiltInAtom) start_with(Iri, named(tag));
    if (shape(*construct).slots[0].sort == Sort::Number) {
      const std::string_view digits = required(tag, "cardinality");
      if (!is_number(digits)) source_.fail(tag.offset, fmt::format("the cardinality '{}' is no whole number", digits));
      start_with(Number, canonical_number(digits));
    }
  }

  void add(Expr expr) {
    const std::size_t offset = frames_.back().offset;
    if (frames_.size() > 2) return parts_.push_back({expr, offset});
    if (expressions_.construct(expr) == Annotation) return ontology_.annotations.push_back(expr);
    if (!is_axiom(expressions_.construct(expr))) source_.expected(offset, "an axiom");
    ontology_.axioms.push_back({expr, lines_.line_at(offset)});
  }

  /// The properties of a key stand in a row, where the functional syntax has two lists.
  void group_keys(const Frame& frame) {
    std::array<std::vector<Expr>, 2> keys;
    for (; parts_.size() > frame.first; parts_.pop_back()) {
      const bool is_data = expressions_.is_a(parts_.back().expr, EntityKind::DataProperty);
      if (!is_data && !expressions_.fits(parts_.back().expr, Sort::Role)) break;
      keys[is_data ? 1 : 0].push_back(parts_.back().expr);
    }
    parts_.push_back({expressions_.make(ObjectKeys, keys[0]), frame.offset});
    parts_.push_back({expressions_.make(DataKeys, keys[1]), frame.offset});
  }

  Expr build(const Frame& frame, std::size_t end) {
    if (frame.construct == HasKey) group_keys(frame);
    std::size_t at = frame.first;
    const auto next_is = [&](Sort sort) { return at < parts_.size() && expressions_.fits(parts_[at].expr, sort); };
    while (takes_annotations(frame.construct) && next_is(Sort::Annotation)) ++at;
    for (const Slot slot : shape(frame.construct).slots) {
      if (slot.sort == Sort::None) break;
      const std::size_t first = at;
      while (next_is(slot.sort) && (slot.repeats || at == first)) ++at;
      if (at == first && !slot.optional) {
        source_.expected(at < parts_.size() ? parts_[at].offset : end, describe(slot.sort));
      }
    }
    if (at < parts_.size()) source_.expected(parts_[at].offset, fmt::format("</{}>", shape(frame.construct).keyword));
    children_.clear();
    for (const Part& part : std::span(parts_).subspan(frame.first)) children_.push_back(part.expr);
    return expressions_.make(frame.construct, children_);
  }

  const Reading& reading_;
  const Source& source_;
  Ontology& ontology_;
  Expressions& expressions_;
  LineCounter lines_;
  PrefixMap prefixes_;
  std::vector<Frame> frames_;
  std::vector<Part> parts_;
  std::vector<Expr> children_;
  std::string text_;  ///< These four belong to the element with text that is open.
  std::string base_;
  std::string language_;
  Expr datatype_ = none<Expr>;
};

}  // namespace

void read_owl_xml(const Reading& reading) {
  OwlXmlReader reader(reading);
  xml::parse(reading.source, reading.base, reader);
}

}  // namespace elide
