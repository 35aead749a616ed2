/// From an ontology to a graph (OWL 2 Mapping to RDF Graphs, section 2).
#include <malloc.h>

#include "grammar/rdf/rdf.hpp"
#include "grammar/text/proper_lists.hpp"

namespace elide::rdf {
namespace {

using enum Construct;

constexpr Word axiom_type = "owl:Axiom"_w;

class TripleWriter {
 public:
  TripleWriter(Ontology& ontology, Graph& graph)
      : ontology_(ontology), expressions_(ontology.expressions), graph_(graph) {}

  void run(std::span<const Expr> axioms) {
    const Node header = ontology_.iri.empty() ? graph_.blank() : graph_.iri(ontology_.iri);
    add(header, "rdf:type"_w, graph_.iri("owl:Ontology"_w));
    if (!ontology_.iri.empty() && !ontology_.version_iri.empty()) {
      add(header, "owl:versionIRI"_w, graph_.iri(ontology_.version_iri));
    }
    for (const std::string& import : ontology_.sorted_imports()) add(header, "owl:imports"_w, graph_.iri(import));
    annotate(header, ontology_.sorted_annotations());
    for (; !axioms.empty(); axioms = axioms.subspan(1)) {
      expressions_.prefetch(axioms);
      write_axiom(axioms.front());
    }
  }

 private:
  void add(Node subject, Word predicate, Node object) { graph_.add(subject, graph_.iri(predicate), object); }

  Node typed(Word type) {
    const Node made = graph_.blank();
    add(made, "rdf:type"_w, graph_.iri(type));
    return made;
  }

  Node list(std::span<const Expr> exprs) {
    std::vector<Node> items;
    for (const Expr expr : exprs) items.push_back(node(expr));
    return graph_.add_list(items);
  }

  Node xsd(std::string_view text, std::string_view type) {
    return graph_.literal(text, std::string(vocabulary::xsd).append(type));
  }

  void state(Node subject, Node predicate, Node object, std::span<const Expr> annotations, Word type) {
    graph_.add(subject, predicate, object);
    if (annotations.empty()) return;
    const Node about = typed(type);
    add(about, "owl:annotatedSource"_w, subject);
    add(about, "owl:annotatedProperty"_w, predicate);
    add(about, "owl:annotatedTarget"_w, object);
    annotate(about, annotations);
  }

  void annotate(Node subject, std::span<const Expr> annotations) {
    for (const Expr annotation : annotations) {
      const std::span<const Expr> parts = expressions_.arguments(annotation);
      state(subject, node(parts[0]), node(parts[1]), expressions_.annotations(annotation), "owl:Annotation"_w);
    }
  }

  Node node(Expr expr) {
    const Construct construct = expressions_.construct(expr);
    if (expressions_.is_blank(expr)) return graph_.blank(expressions_.text(expr).substr(2));
    if (construct == Entity || construct == Iri) return Graph::iri(expressions_.text_id(expr));
    if (construct == Literal) return Graph::literal(expr);
    const std::span<const Expr> parts = expressions_.arguments(expr);
    if (construct == Variable) {
      if (variables_.insert(expr)) add(node(parts[0]), "rdf:type"_w, graph_.iri("swrl:Variable"_w));
      return node(parts[0]);
    }
    if (const Twins* row = row_for(restrictions, construct)) return restriction(*row, construct, parts);
    if (shape(construct).sort == Sort::Atom) return atom(construct, parts);

    const Sort sort = shape(construct).sort;
    const Node made = sort == Sort::Class       ? typed("owl:Class"_w)
                      : sort == Sort::DataRange ? typed("rdfs:Datatype"_w)
                                                : graph_.blank();
    if (const Twins* row = row_for(junctions, construct)) {
      add(made, row->word, list(parts));
    } else if (construct == FacetRestriction) {
      graph_.add(made, node(parts[0]), node(parts[1]));
    } else if (construct == DatatypeRestriction) {
      add(made, "owl:onDatatype"_w, node(parts[0]));
      add(made, "owl:withRestrictions"_w, list(parts.subspan(1)));
    } else {
      add(made,
          construct == ObjectInverseOf ? "owl:inverseOf"_w
          : sort == Sort::Class        ? "owl:complementOf"_w
                                       : "owl:datatypeComplementOf"_w,
          node(parts[0]));
    }
    return made;
  }

  Node restriction(const Twins& row, Construct construct, std::span<const Expr> parts) {
    const Node made = typed("owl:Restriction"_w);
    if (row.qualified != Word::None) {
      add(made, "owl:onProperty"_w, node(parts[1]));
      add(made, parts.size() > 2 ? row.qualified : row.word, xsd(expressions_.text(parts[0]), "nonNegativeInteger"));
      if (parts.size() > 2) {
        add(made, construct == row.for_data ? "owl:onDataRange"_w : "owl:onClass"_w, node(parts[2]));
      }
      return made;
    }
    add(made, parts.size() > 2 ? "owl:onProperties"_w : "owl:onProperty"_w,
        parts.size() > 2 ? list(parts.first(parts.size() - 1)) : node(parts[0]));
    add(made, row.word, construct == ObjectHasSelf ? xsd("true", "boolean") : node(parts.back()));
    return made;
  }

  Node atom(Construct construct, std::span<const Expr> parts) {
    const AtomForm& form = *std::ranges::find(atoms, construct, &AtomForm::construct);
    const Node made = typed(form.type);
    for (std::size_t at = 0; at < form.arguments.size() && form.arguments[at] != Word::None; ++at) {
      add(made, form.arguments[at], shape(construct).slots[at].repeats ? list(parts.subspan(at)) : node(parts[at]));
    }
    return made;
  }

  /// An axiom that has a node of its own. False for the others.
  bool write_as_node(Construct construct, std::span<const Expr> parts, std::span<const Expr> annotations) {
    Node made = none<Node>;
    if (const Twins* row = row_for(groups, construct); row != nullptr && parts.size() != 2) {
      made = typed(row->word);
      add(made, "owl:members"_w, list(parts));
    } else if (construct == NegativeObjectPropertyAssertion || construct == NegativeDataPropertyAssertion) {
      made = typed("owl:NegativePropertyAssertion"_w);
      add(made, "owl:sourceIndividual"_w, node(parts[1]));
      add(made, "owl:assertionProperty"_w, node(parts[0]));
      add(made, construct == NegativeDataPropertyAssertion ? "owl:targetValue"_w : "owl:targetIndividual"_w,
          node(parts[2]));
    } else if (construct == DLSafeRule) {
      made = typed("swrl:Imp"_w);
      add(made, "swrl:body"_w, list(expressions_.arguments(parts[0])));
      add(made, "swrl:head"_w, list(expressions_.arguments(parts[1])));
    } else {
      return false;
    }
    annotate(made, annotations);
    return true;
  }

  void write_axiom(Expr axiom) {
    const Construct construct = expressions_.construct(axiom);
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    const std::span<const Expr> annotations = expressions_.annotations(axiom);
    if (write_as_node(construct, parts, annotations)) return;
    // The subject's node is made first, so that it comes before the object's in the graph.
    const auto main = [&](Expr subject, Word predicate, auto object) {
      const Node first = node(subject);
      state(first, graph_.iri(predicate), object(), annotations, axiom_type);
    };
    const auto type = [&](Word word) { main(parts[0], "rdf:type"_w, [&] { return graph_.iri(word); }); };

    if (construct == Declaration) return type(declaring_types[index(expressions_.kind(parts[0]))]);
    if (const Twins* row = row_for(characteristics, construct)) return type(row->word);
    if (construct == ClassAssertion) return main(parts[1], "rdf:type"_w, [&] { return node(parts[0]); });
    if (construct == DisjointUnion) {
      return main(parts[0], "owl:disjointUnionOf"_w, [&] { return list(parts.subspan(1)); });
    }
    if (construct == HasKey) {
      std::vector<Expr> keys;
      for (const Expr side : parts.subspan(1)) {
        std::ranges::copy(expressions_.arguments(side), std::back_inserter(keys));
      }
      return main(parts[0], "owl:hasKey"_w, [&] { return list(keys); });
    }
    if (expressions_.construct(parts[0]) == ObjectPropertyChain) {
      return main(parts[1], "owl:propertyChainAxiom"_w, [&] { return list(expressions_.arguments(parts[0])); });
    }
    if (const Relation* row = row_for(relations, construct)) {
      // More than two equals are written as pairs.
      for (std::size_t at = 1; at < parts.size(); ++at) {
        main(parts[0], row->word, [&] { return node(parts[at]); });
      }
      return;
    }
    const bool backwards = expressions_.construct(parts[0]) == ObjectInverseOf;
    const Node subject = node(parts[backwards ? 2 : 1]);
    state(subject, node(backwards ? expressions_.arguments(parts[0])[0] : parts[0]), node(parts[backwards ? 1 : 2]),
          annotations, axiom_type);
  }

  Ontology& ontology_;
  const Expressions& expressions_;
  Graph& graph_;
  IdSet<Expr> variables_;
};

}  // namespace

Graph graph_of(const Writing& writing) {
  Ontology& ontology = writing.ontology;
  Graph graph(ontology.expressions);
  TripleWriter(ontology, graph).run(with_proper_lists(writing, ontology.declared_axioms(writing.threads)));
#ifdef __GLIBC__
  // The list of axioms is free again, but the heap would keep its memory while the graph needs the most.
  if (ontology.axioms.size() > writing.many_axioms) malloc_trim(0);
#endif
  graph.finish();
  return graph;
}

}  // namespace elide::rdf
