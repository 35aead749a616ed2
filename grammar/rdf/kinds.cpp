#include "grammar/rdf/kinds.hpp"

namespace elide::rdf {

using enum EntityKind;

namespace {

/// False for the bulk of a large file, which says nothing about kinds beyond its declarations.
bool is_telling(const Graph& graph, const Triple& triple) {
  const Word word = graph.word(triple.predicate);
  const Word object = graph.word(triple.object);
  if (object == "owl:FunctionalProperty"_w) return true;
  if (word == "rdf:type"_w) return object != Word::None && object != "owl:Class"_w && object != "owl:Axiom"_w;
  return word != Word::None && word != "rdfs:subClassOf"_w && word != "owl:annotatedSource"_w &&
         word != "owl:annotatedProperty"_w && word != "owl:annotatedTarget"_w;
}

}  // namespace

const unsigned Kinds::properties = bit(ObjectProperty) | bit(DataProperty) | bit(AnnotationProperty);

Kinds::Kinds(Graph& graph, const Symbols& symbols) : graph_(graph) {
  for (const Triple& triple : graph.triples()) {
    for (const Node node : {triple.subject, triple.predicate, triple.object}) {
      if (is_iri(node) && looked_up_.insert(node)) look_up(node, symbols);
    }
    if (is_literal(triple.object)) has_literals_.insert(triple.predicate);
    if (is_telling(graph, triple)) telling_.push_back(&triple);
  }
  for (const Triple* triple : telling_) note_data_range(*triple);
  for (const Triple* triple : telling_) note_use(*triple);
  constexpr std::array links{"rdfs:subPropertyOf"_w, "owl:equivalentProperty"_w, "owl:propertyDisjointWith"_w};
  spread(links);

  // What follows is weaker evidence. Each of these can only be said of an object or data property.
  for (const Triple* telling : telling_) {
    const Triple& triple = *telling;
    const Word word = graph.word(triple.predicate);
    if (word == "owl:onProperty"_w) guess_by_value(triple.object, none<Node>);
    if (word == "owl:equivalentProperty"_w || word == "owl:propertyDisjointWith"_w ||
        graph.word(triple.object) == "owl:FunctionalProperty"_w) {
      guess_by_value(triple.subject, none<Node>);
    }
  }
  spread(links);
}

bool Kinds::is_about_data(Node property, Node value) const {
  return is(property, DataProperty) && (!is(property, ObjectProperty) || is_literal(value) || is_data_range(value));
}

void Kinds::look_up(Node node, const Symbols& symbols) {
  for (const EntityKind kind : {Class, ObjectProperty, DataProperty, AnnotationProperty, Datatype}) {
    if (symbols.find(kind, text_of(node))) add(node, kind);
  }
  const std::string_view iri = graph_.text(node);
  if (const std::optional<EntityKind> kind = vocabulary::built_in_kind(iri)) add(node, *kind);
  if (iri.starts_with(vocabulary::xsd) || vocabulary::is(iri, vocabulary::rdf, "HTML")) add(node, Datatype);
}

void Kinds::note_data_range(const Triple& triple) {
  const Word word = graph_.word(triple.predicate);
  const Word type = word == "rdf:type"_w ? graph_.word(triple.object) : Word::None;
  const Node first = row_for(junctions, word) != nullptr ? graph_.peek(triple.object, "rdf:first"_w) : none<Node>;
  if (type == "rdfs:Datatype"_w || type == "owl:DataRange"_w || word == "owl:onDatatype"_w ||
      word == "owl:datatypeComplementOf"_w || is_literal(first) ||
      (is_iri(first) && word != "owl:oneOf"_w && is_data_range(first) &&
       !graph_.has_type(triple.subject, "owl:Class"_w))) {
    add(triple.subject, Datatype);
  }
  if (word == "owl:inverseOf"_w && is_blank(triple.subject)) add(triple.subject, ObjectProperty);
}

void Kinds::guess(Node property, EntityKind kind) {
  if (is_iri(property) && !is_property(property)) add(property, kind);
}

/// With no value given, one is sought among the triples that have the property as their predicate.
void Kinds::guess_by_value(Node property, Node value) {
  if (value == none<Node> && has_literals_.contains(property)) return guess(property, DataProperty);
  guess(property, is_literal(value) || is_data_range(value) ? DataProperty : ObjectProperty);
}

void Kinds::note_use(const Triple& triple) {
  const Word word = graph_.word(triple.predicate);
  const Twins* characteristic = word == "rdf:type"_w ? row_for(characteristics, graph_.word(triple.object)) : nullptr;
  if (word == "owl:inverseOf"_w) guess(triple.object, ObjectProperty);
  if (word == "owl:inverseOf"_w || word == "owl:propertyChainAxiom"_w ||
      (characteristic != nullptr && characteristic->for_data == Construct::Entity)) {
    guess(triple.subject, ObjectProperty);
  }
  if (has(std::array{"owl:someValuesFrom"_w, "owl:allValuesFrom"_w, "owl:hasValue"_w, "owl:onClass"_w,
                     "owl:onDataRange"_w},
          word)) {
    guess_by_value(graph_.peek(triple.subject, "owl:onProperty"_w), triple.object);
  }
  if (word == "rdfs:range"_w) guess_by_value(triple.subject, triple.object);
}

/// A property that is linked to one of a known kind is of that kind.
void Kinds::spread(std::span<const Word> links) {
  std::multimap<Node, Node> neighbours;
  std::vector<Node> known;
  for (const Triple* telling : telling_) {
    const Triple& triple = *telling;
    if (!has(links, graph_.word(triple.predicate))) continue;
    for (const auto& [from, to] : {std::pair(triple.subject, triple.object), {triple.object, triple.subject}}) {
      neighbours.emplace(from, to);
      if (is_property(from)) known.push_back(from);
    }
  }
  sort_unique(known);
  for (std::size_t next = 0; next < known.size(); ++next) {
    const auto [first, last] = neighbours.equal_range(known[next]);
    for (auto link = first; link != last; ++link) {
      if (!is_iri(link->second) || is_property(link->second)) continue;
      kinds_[link->second] |= static_cast<std::uint8_t>(kinds_.get(link->first) & properties);
      known.push_back(link->second);
    }
  }
}

}  // namespace elide::rdf
