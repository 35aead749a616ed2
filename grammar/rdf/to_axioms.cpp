/// From a graph to an ontology (OWL 2 Mapping to RDF Graphs, section 3), with the allowances that real files need.

#include <fmt/core.h>

#include "grammar/functional/writer.hpp"
#include "grammar/rdf/rdf.hpp"
#include "grammar/rdf/structures.hpp"

namespace elide::rdf {
namespace {

using enum Construct;

constexpr std::size_t most_triples_shown = 5;

using Statement = std::array<Node, 3>;

std::uint32_t place_of(const Triple* triple) { return triple->place; }

std::optional<EntityKind> declared_kind(Word type) {
  if (type == Word::None) return std::nullopt;
  if (type == "owl:OntologyProperty"_w) return EntityKind::AnnotationProperty;
  const auto* found = std::ranges::find(declaring_types, type);
  if (found == declaring_types.end()) return std::nullopt;
  return static_cast<EntityKind>(found - declaring_types.begin());
}

/// Reads the imports and the declarations, which say what the other triples mean. Returns the ontology's node.
Node read_header(Graph& graph, const Reading& reading) {
  Ontology& ontology = reading.ontology;
  std::vector<const Triple*> headers;
  IdSet<Node> mentioned;
  for (Triple& triple : graph.triples()) {
    const Word word = graph.word(triple.predicate);
    const Word type = word == "rdf:type"_w ? graph.word(triple.object) : Word::None;
    if (const std::optional<EntityKind> kind = declared_kind(type); kind && is_iri(triple.subject)) {
      ontology.expressions.symbols.intern(*kind, text_of(triple.subject));
    }
    if (type == "owl:Ontology"_w) headers.push_back(&triple);
    if (word == "owl:imports"_w && is_iri(triple.object)) ontology.imports.emplace_back(graph.text(triple.object));
    triple.used = type == "owl:Ontology"_w || (word == "owl:imports"_w && is_iri(triple.object));
  }
  reading.read_imports();
  if (headers.empty()) return none<Node>;

  // Of several ontologies, this document is one that no other one refers to.
  std::ranges::stable_sort(headers, {}, place_of);
  IdSet<Node> seen;
  for (const Triple* header : headers) {
    if (!seen.insert(header->subject)) continue;
    for (const Triple& triple : graph.about(header->subject)) {
      if (triple.object != triple.subject) mentioned.insert(triple.object);
    }
  }
  const auto own =
      std::ranges::find_if(headers, [&](const Triple* header) { return !mentioned.contains(header->subject); });
  const Node node = (own != headers.end() ? *own : headers.front())->subject;
  if (is_iri(node)) ontology.iri = graph.text(node);
  if (is_iri(node) && is_iri(graph.peek(node, "owl:versionIRI"_w))) {
    ontology.version_iri = graph.text(graph.take(node, "owl:versionIRI"_w));
  }
  return node;
}

class AxiomReader {
 public:
  AxiomReader(Graph& graph, const Reading& reading, Node header)
      : graph_(graph),
        reading_(reading),
        expressions_(reading.ontology.expressions),
        kinds_(graph, expressions_.symbols),
        parts_(graph, kinds_, reading),
        header_(header) {}

  void run() {
    index_nodes();
    reading_.ontology.annotations = annotations_of(header_, 1);
    // Room that is not used takes no memory.
    found_.reserve(graph_.triples().size());
    for (const Triple& triple : graph_.triples()) {
      come_to(triple, 0);
      if (triple.predicate != graph_.iri("rdf:type"_w) || triple.used) continue;
      parts_.move_to(graph_.offset(triple.place));
      read_axiom_node(triple);
    }
    const auto with_nodes = std::ssize(found_);
    for (Triple& triple : graph_.triples()) {
      come_to(triple, 1);
      if (triple.used) continue;
      parts_.move_to(graph_.offset(triple.place));
      const Expr axiom = axiom_of({triple.subject, triple.predicate, triple.object});
      if (axiom == none<Expr>) continue;
      triple.used = true;
      if (!annotated_.contains(axiom)) found_.push_back({axiom, triple.place});
    }
    report();
    graph_.clear();

    const auto middle = found_.begin() + with_nodes;
    for (const std::span<Axiom> run : {std::span(found_.begin(), middle), std::span(middle, found_.end())}) {
      if (!std::ranges::is_sorted(run, {}, &Axiom::line)) std::ranges::stable_sort(run, {}, &Axiom::line);
    }
    std::ranges::inplace_merge(found_, middle, {}, &Axiom::line);
    reading_.find_lines(found_, graph_.offset(1));
    reading_.ontology.axioms = std::move(found_);
  }

 private:
  /// Shows the progress, for which each of the two passes counts half, and fetches what a later triple will need.
  void come_to(const Triple& triple, std::size_t pass) const {
    const std::span<const Triple> all = graph_.triples();
    const auto done = static_cast<std::size_t>(&triple - all.data());
    if (constexpr std::size_t ahead = 12; pass == 1 && done + ahead < all.size()) {
      const Node object = all[done + ahead].object;
      if (is_iri(object)) expressions_.symbols.prefetch(text_of(object));
      if (is_literal(object)) expressions_.prefetch(expr_of(object));
    }
    if (done % 65536 == 0 && reading_.progress)
      reading_.progress("triples", (pass * all.size() + done) / 2, all.size());
  }

  /// Finds the blank nodes that are structure and no individuals, and what each owl:Annotation is about.
  void index_nodes() {
    for (const Triple& triple : graph_.triples()) {
      const Word word = graph_.word(triple.predicate);
      const Word type = word == "rdf:type"_w ? graph_.word(triple.object) : Word::None;
      const bool is_about_individuals =
          word == "owl:sameAs"_w || word == "owl:differentFrom"_w ||
          (word == "rdf:type"_w && (type == Word::None || type == "owl:NamedIndividual"_w));
      if (is_blank(triple.subject) && word != Word::None && !is_about_individuals) structural_.insert(triple.subject);
      if (word == "owl:withRestrictions"_w) {
        for (const Node facet : parts_.items(triple.object)) {
          if (is_blank(facet)) structural_.insert(facet);
        }
      }
      if (type == "owl:Annotation"_w || (type == "owl:Axiom"_w && header_ != none<Node> &&
                                         graph_.peek(triple.subject, "owl:annotatedSource"_w) == header_)) {
        notes_.emplace(reified(triple.subject), triple.subject);
      }
    }
  }

  Statement reified(Node node) {
    return {graph_.peek(node, "owl:annotatedSource"_w), graph_.peek(node, "owl:annotatedProperty"_w),
            graph_.peek(node, "owl:annotatedTarget"_w)};
  }

  void take_reification(Node node) {
    for (const Word word : {"owl:annotatedSource"_w, "owl:annotatedProperty"_w, "owl:annotatedTarget"_w}) {
      graph_.take(node, word);
    }
    for (const Word type : {"owl:Axiom"_w, "owl:Annotation"_w}) graph_.take_type(node, type);
  }

  /// Takes the triples of a node that have no reserved predicate.
  std::vector<Expr> annotations_of(Node node, unsigned depth) {
    std::vector<Expr> result;
    for (Triple& triple : graph_.about(node)) {
      if (triple.used || graph_.word(triple.predicate) != Word::None || structural_.contains(triple.object)) continue;
      reading_.check_depth(depth, graph_.offset(triple.place));
      triple.used = true;
      const Expr plain = parts_.make(Annotation, {parts_.read(triple.predicate, Sort::AnnotationProperty),
                                                  parts_.read(triple.object, Sort::AnnotationValue)});
      const auto [first, last] = notes_.equal_range({node, triple.predicate, triple.object});
      if (first == last) result.push_back(plain);
      for (auto note = first; note != last; ++note) {
        take_reification(note->second);
        result.push_back(expressions_.annotated(plain, annotations_of(note->second, depth + 1)));
      }
    }
    return result;
  }

  /// An axiom that has a node of its own, with its annotations.
  void read_axiom_node(const Triple& typing) {
    const Node node = typing.subject;
    const Word type = graph_.word(typing.object);
    Expr axiom = none<Expr>;
    if (const Twins* row = row_for(groups, type)) axiom = group(node, *row);
    if (type == "owl:NegativePropertyAssertion"_w) axiom = negative_assertion(node);
    if (type == "swrl:Imp"_w) {
      const auto side = [&](Construct construct, Word word) {
        const Node list = graph_.take(node, word);
        return parts_.make(construct,
                           parts_.read_list(list == none<Node> ? graph_.iri("rdf:nil"_w) : list, Sort::Atom));
      };
      axiom = parts_.make(DLSafeRule, {side(Body, "swrl:body"_w), side(Head, "swrl:head"_w)});
    }
    // Some tools type the node of an annotated assertion as an owl:Annotation.
    if (type == "owl:Axiom"_w ||
        (type == "owl:Annotation"_w && is_iri(reified(node)[0]) && !is_reification(reified(node)[0]))) {
      axiom = axiom_of(reified(node));
      if (axiom == none<Expr>) return;
      take_reification(node);
      annotated_.insert(axiom);
    }
    if (axiom == none<Expr>) return;
    graph_.take_type(node, type);
    found_.push_back({expressions_.annotated(axiom, annotations_of(node, 2)), typing.place});
  }

  bool is_reification(Node node) { return graph_.peek(node, "owl:annotatedSource"_w) != none<Node>; }

  Expr group(Node node, const Twins& row) {
    Node list = graph_.take(node, "owl:members"_w);
    if (list == none<Node>) list = graph_.take(node, "owl:distinctMembers"_w);
    const bool on_data = row.for_data != Entity && kinds_.is_about_data(graph_.peek(list, "rdf:first"_w));
    const Construct construct = on_data ? row.for_data : row.for_objects;
    return parts_.make(construct, parts_.read_list(list, shape(construct).slots[0].sort));
  }

  Expr with_arguments(Construct construct, std::initializer_list<Node> nodes) {
    const std::array<Slot, 3>& slots = shape(construct).slots;
    std::array<Expr, 3> arguments{};
    for (std::size_t at = 0; const Node node : nodes) {
      const Sort sort = slots[slots[0].repeats ? 0 : at].sort;
      const bool wants_a_thing =
          sort == Sort::Individual || sort == Sort::AnnotationSubject || sort == Sort::AnnotationValue;
      if (wants_a_thing && structural_.contains(node)) return none<Expr>;
      arguments[at++] = parts_.read(node, sort);
    }
    return parts_.make(construct, std::span(arguments).first(nodes.size()));
  }

  Expr negative_assertion(Node node) {
    const Node value = graph_.take(node, "owl:targetValue"_w);
    const Node property = graph_.take(node, "owl:assertionProperty"_w);
    const Node source = graph_.take(node, "owl:sourceIndividual"_w);
    if (value != none<Node>) return with_arguments(NegativeDataPropertyAssertion, {property, source, value});
    return with_arguments(NegativeObjectPropertyAssertion,
                          {property, source, graph_.take(node, "owl:targetIndividual"_w)});
  }

  Expr axiom_of(const Statement& statement) {
    const auto [subject, predicate, object] = statement;
    if (has(statement, none<Node>) || !is_iri(predicate) || is_literal(subject)) return none<Expr>;
    const Word word = graph_.word(predicate);
    if (word == Word::None) return assertion(subject, predicate, object);
    // The words of SWRL are not reserved in OWL 2, so outside a rule they are what the file declares them to be.
    if (word >= "swrl:Imp"_w && kinds_.is(predicate, EntityKind::ObjectProperty)) {
      return parts_.make(ObjectPropertyAssertion,
                         {parts_.read(predicate, Sort::Role), parts_.read(subject, Sort::Individual),
                          parts_.read(object, Sort::Individual)});
    }
    if (word == "rdf:type"_w) return typing(subject, object);
    if (word == "owl:inverseOf"_w && is_blank(subject) && graph_.peek(subject, word) == object) {
      return none<Expr>;  // An expression.
    }
    if (const Relation* row = row_for(relations, word)) {
      return with_arguments(choose(*row, subject, object), {subject, object});
    }
    if (word == "owl:propertyChainAxiom"_w) {
      return parts_.make(SubObjectPropertyOf, {parts_.make(ObjectPropertyChain, parts_.read_list(object, Sort::Role)),
                                               parts_.read(subject, Sort::Role)});
    }
    if (word == "owl:hasKey"_w) return key(subject, object);
    if (word == "owl:disjointUnionOf"_w) {
      std::vector<Expr> classes = parts_.read_list(object, Sort::Class);
      classes.insert(classes.begin(), parts_.read(subject, Sort::ClassName));
      return classes.size() > 1 ? parts_.make(DisjointUnion, classes) : none<Expr>;
    }
    const bool describes =
        row_for(junctions, word) != nullptr || word == "owl:complementOf"_w || word == "owl:onProperty"_w;
    if (!describes || !is_iri(subject) || kinds_.is_data_range(subject)) return none<Expr>;
    return parts_.make(EquivalentClasses,
                       {parts_.read(subject, Sort::Class), parts_.described_class(subject, word, object)});
  }

  Construct choose(const Relation& row, Node subject, Node object) {
    if (row.for_data == Entity) return row.for_objects;
    if (row.for_data == DatatypeDefinition) {
      return kinds_.is_data_range(subject) && !kinds_.is(subject, EntityKind::Class) ? row.for_data : row.for_objects;
    }
    const bool links_properties = shape(row.for_data).slots[1].sort == Sort::None || row.for_data == SubDataPropertyOf;
    const auto both_are = [&](EntityKind kind) {
      return kinds_.is(subject, kind) && (!links_properties || kinds_.is(object, kind));
    };
    if (both_are(EntityKind::DataProperty) && kinds_.is_about_data(subject, object)) return row.for_data;
    if (both_are(EntityKind::ObjectProperty)) return row.for_objects;
    if (both_are(EntityKind::DataProperty)) return row.for_data;
    if (!kinds_.is_property(subject) && is_blank(object) && !links_properties) return row.for_objects;
    if (!kinds_.is_property(subject)) note_guess(subject);
    return row.for_annotations;
  }

  Expr key(Node subject, Node list) {
    std::array<std::vector<Expr>, 2> keys;
    for (const Node property : parts_.items(list)) {
      const bool is_data = kinds_.is_about_data(property);
      keys[is_data ? 1 : 0].push_back(parts_.read(property, is_data ? Sort::DataProperty : Sort::Role));
    }
    return parts_.make(
        HasKey, {parts_.read(subject, Sort::Class), parts_.make(ObjectKeys, keys[0]), parts_.make(DataKeys, keys[1])});
  }

  Expr typing(Node subject, Node type) {
    const Word word = graph_.word(type);
    if (word == Word::None) return with_arguments(ClassAssertion, {type, subject});
    if (const Twins* row = row_for(characteristics, word)) {
      return with_arguments(kinds_.is_about_data(subject) ? row->for_data : row->for_objects, {subject});
    }
    if (!is_iri(subject)) return none<Expr>;
    if (word == "owl:DeprecatedClass"_w || word == "owl:DeprecatedProperty"_w) {
      return assertion(subject, graph_.iri(std::string(vocabulary::owl) + "deprecated"),
                       graph_.literal("true", std::string(vocabulary::xsd) + "boolean"));
    }
    std::optional<EntityKind> kind = declared_kind(word);
    if (word == "rdfs:Class"_w || word == "owl:DataRange"_w) {
      kind = kinds_.is_data_range(subject) ? EntityKind::Datatype : EntityKind::Class;
    }
    return kind ? expressions_.make(Declaration, {expressions_.entity(*kind, text_of(subject))}) : none<Expr>;
  }

  Expr assertion(Node subject, Node predicate, Node object) {
    const EntityKind fitting = is_literal(object) ? EntityKind::DataProperty : EntityKind::ObjectProperty;
    if (kinds_.is(predicate, fitting) && !kinds_.is(predicate, EntityKind::AnnotationProperty)) {
      return with_arguments(is_literal(object) ? DataPropertyAssertion : ObjectPropertyAssertion,
                            {predicate, subject, object});
    }
    const Expr axiom = with_arguments(AnnotationAssertion, {predicate, subject, object});
    // Notes on classes and properties can be nothing else, but those on individuals might be facts.
    const bool is_plainly_a_note = kinds_.is(subject, EntityKind::Class) || kinds_.is_property(subject);
    if (axiom != none<Expr> && !kinds_.is(predicate, EntityKind::AnnotationProperty) && !is_plainly_a_note) {
      note_guess(predicate);
    }
    return axiom;
  }

  void note_guess(Node property) {
    if (is_iri(property) && guessed_set_.insert(property)) guessed_.push_back(property);
  }

  /// A type that adds nothing to what the other triples say.
  [[nodiscard]] bool is_redundant(const Triple& triple) const {
    if (graph_.word(triple.predicate) != "rdf:type"_w) return false;
    const Word type = graph_.word(triple.object);
    if (type == "rdf:Property"_w) return kinds_.is_property(triple.subject) || guessed_set_.contains(triple.subject);
    return type == "swrl:Variable"_w || type == "swrl:Builtin"_w || type == "owl:NamedIndividual"_w ||
           type == "owl:ObjectProperty"_w;
  }

  void report() {
    const Source& source = reading_.source;
    Output out;
    Abbreviator names(expressions_.symbols, reading_.ontology.prefixes);
    const auto show = [&](Node node) {
      out << ' ';
      if (is_iri(node)) return names.write(out, text_of(node));
      if (is_literal(node)) return FunctionalWriter(expressions_, names, out).write(expr_of(node));
      out << "[]";
    };
    if (!guessed_.empty()) {
      std::ranges::for_each(std::span(guessed_).first(std::min(guessed_.size(), most_triples_shown)), show);
      reading_.warnings.push_back(fmt::format(
          "{}: no declaration says what these are used for, so they are read as annotation properties:{}{}",
          printable(source.name), printable(out.take()),
          guessed_.size() > most_triples_shown ? fmt::format(" and {} more", guessed_.size() - most_triples_shown)
                                               : ""));
    }

    std::vector<const Triple*> unused;
    for (const Triple& triple : graph_.triples()) {
      if (!triple.used && !is_redundant(triple)) unused.push_back(&triple);
    }
    if (unused.empty()) return;
    std::ranges::stable_sort(unused, {}, place_of);
    std::string message = fmt::format("{}: {} {} to no axiom", printable(source.name), unused.size(),
                                      unused.size() == 1 ? "triple maps" : "triples map");
    for (const Triple* triple : std::span(unused).first(std::min(unused.size(), most_triples_shown))) {
      for (const Node node : {triple->subject, triple->predicate, triple->object}) show(node);
      message += "\n    " + source.at(graph_.offset(triple->place), clipped(out.take().substr(1)));
    }
    if (unused.size() > most_triples_shown) {
      message += fmt::format("\n    and {} more", unused.size() - most_triples_shown);
    }
    reading_.left_out(message);
  }

  Graph& graph_;
  const Reading& reading_;
  Expressions& expressions_;
  Kinds kinds_;
  Structures parts_;
  Node header_;
  IdSet<Node> structural_;
  std::multimap<Statement, Node> notes_;
  IdSet<Expr> annotated_;     ///< Axioms that have been read with annotations, without them.
  std::vector<Axiom> found_;  ///< Until the end, each has its place for a line.
  std::vector<Node> guessed_;
  IdSet<Node> guessed_set_;
};

}  // namespace

void read_axioms(Graph& graph, const Reading& reading) {
  graph.finish();
  const Node header = read_header(graph, reading);
  AxiomReader(graph, reading, header).run();
}

}  // namespace elide::rdf
