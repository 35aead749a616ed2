#include "grammar/rdf/structures.hpp"

#include "grammar/text/utf8.hpp"

namespace elide::rdf {
namespace {

using enum Construct;

/// Blank nodes that are shared can stand for exponentially large expressions.
constexpr std::int64_t largest_unfolding = 100;
constexpr std::int64_t always_unfolded = 1'000'000;

}  // namespace

Structures::Structures(Graph& graph, const Kinds& kinds, const Reading& reading)
    : graph_(graph),
      kinds_(kinds),
      reading_(reading),
      expressions_(reading.ontology.expressions),
      most_size_(largest_unfolding * std::ssize(graph.triples()) + always_unfolded) {
  for (const Triple& triple : graph.triples()) {
    if (graph.word(triple.object) == "swrl:Variable"_w) variables_.insert(triple.subject);
  }
}

void Structures::count(std::int64_t size) {
  size_ += size;
  if (size_ > most_size_) {
    reading_.source.fail(offset_, "shared blank nodes unfold to more than 100 times the size of the file",
                         Fault::Input);
  }
}

Expr Structures::make(Construct construct, std::span<const Expr> children) {
  if (construct == Entity || has(children, none<Expr>) || (children.empty() && !shape(construct).slots[0].optional)) {
    return none<Expr>;
  }
  return expressions_.make(construct, children);
}

Expr Structures::read(Node node, Sort sort) {
  count(1);
  if (node == none<Node>) return none<Expr>;
  if (is_literal(node)) {
    if (sort == Sort::Number) return number(node);
    return expressions_.fits(expr_of(node), sort) ? expr_of(node) : none<Expr>;
  }
  if (sort == Sort::Facet || sort == Sort::Atom) return nested(node, sort);
  if ((sort == Sort::IndividualArgument || sort == Sort::DataArgument) && is_iri(node) &&
      (sort == Sort::DataArgument || variables_.contains(node))) {
    return expressions_.make(Variable, {expressions_.leaf(Iri, text_of(node))});
  }
  const std::optional<EntityKind> kind = entity_kind_in(sort);
  const bool is_note = sort == Sort::AnnotationSubject || sort == Sort::AnnotationValue;
  if (is_iri(node)) {
    if (kind) return expressions_.entity(*kind, text_of(node));
    return is_note || sort == Sort::Iri ? expressions_.leaf(Iri, text_of(node)) : none<Expr>;
  }
  if (is_note || kind == EntityKind::NamedIndividual) return reading_.blank(graph_.ensure_label(node));
  return sort == Sort::Class || sort == Sort::DataRange || sort == Sort::Role || sort == Sort::RoleOrChain
             ? nested(node, sort)
             : none<Expr>;
}

/// A node that holds itself is found here with no expression yet, and so gives none.
Expr Structures::nested(Node node, Sort sort) {
  const auto [entry, is_new] = known_.try_emplace(index(node) << 8U | index(sort));
  Known& known = entry->second;
  if (is_new) {
    reading_.check_depth(++depth_, offset_);
    const std::int64_t size = size_;
    const unsigned deepest = std::exchange(deepest_, depth_);
    const Expr expr = describe(node, sort);
    known = {expr, size_ - size, deepest_ - --depth_};
    deepest_ = deepest;
  } else {
    count(known.size);
  }
  deepest_ = std::max(deepest_, depth_ + known.height);
  reading_.check_depth(deepest_, offset_);
  return known.expr;
}

Expr Structures::describe(Node node, Sort sort) {
  if (sort == Sort::DataRange) return described_range(node);
  if (sort == Sort::Facet) return facet(node);
  if (sort == Sort::Atom) return atom(node);
  if (sort != Sort::Class) return make(ObjectInverseOf, {read(graph_.take(node, "owl:inverseOf"_w), Sort::RoleName)});
  for (const Word word : {"owl:onProperty"_w, "owl:onProperties"_w, "owl:intersectionOf"_w, "owl:unionOf"_w,
                          "owl:complementOf"_w, "owl:oneOf"_w}) {
    if (const Node object = graph_.take(node, word); object != none<Node>) return described_class(node, word, object);
  }
  return none<Expr>;
}

std::vector<Node> Structures::items(Node head) {
  std::vector<Node> found;
  // Some files, two of the W3C's tests among them, have lost the "nil" from rdf:nil.
  const auto is_end = [&](Node cell) {
    return graph_.word(cell) == "rdf:nil"_w || (is_iri(cell) && graph_.text(cell) == vocabulary::rdf);
  };
  // A list with more cells than the graph has triples runs in a circle.
  for (Node cell = head; !is_end(cell); cell = graph_.take(cell, "rdf:rest"_w)) {
    count(1);
    found.push_back(graph_.take(cell, "rdf:first"_w));
    if (found.back() == none<Node> || found.size() > graph_.triples().size()) return {none<Node>};
    graph_.take_type(cell, "rdf:List"_w);
    graph_.take_type(cell, "swrl:AtomList"_w);
  }
  return found;
}

std::vector<Expr> Structures::read_list(Node head, Sort sort) {
  std::vector<Expr> exprs;
  for (const Node item : items(head)) exprs.push_back(read(item, sort));
  return exprs;
}

Expr Structures::described_class(Node node, Word predicate, Node object) {
  for (const Word type : {"owl:Class"_w, "rdfs:Class"_w, "owl:Restriction"_w}) {
    if (is_blank(node) || type == "owl:Restriction"_w) graph_.take_type(node, type);
  }
  if (predicate == "owl:complementOf"_w) return make(ObjectComplementOf, {read(object, Sort::Class)});
  const Twins* row = row_for(junctions, predicate);
  if (row == nullptr) return restriction(node);
  const std::vector<Expr> operands = read_list(object, shape(row->for_objects).slots[0].sort);
  if (!operands.empty()) return make(row->for_objects, operands);
  return expressions_.entity(row->for_objects == ObjectIntersectionOf ? Symbols::thing : Symbols::nothing);
}

Expr Structures::described_range(Node node) {
  for (const Word type : {"rdfs:Datatype"_w, "owl:DataRange"_w, "rdfs:Class"_w}) {
    graph_.take_type(node, type);
  }
  for (const Twins& row : junctions) {
    const Node list = graph_.take(node, row.word);
    if (list == graph_.iri("rdf:nil"_w) && row.for_data != DataIntersectionOf) {
      return make(DataComplementOf, {expressions_.entity(Symbols::any_literal)});
    }
    if (list != none<Node>) return make(row.for_data, read_list(list, shape(row.for_data).slots[0].sort));
  }
  if (const Node inner = graph_.take(node, "owl:datatypeComplementOf"_w); inner != none<Node>) {
    return make(DataComplementOf, {read(inner, Sort::DataRange)});
  }
  std::vector<Expr> parts = read_list(graph_.take(node, "owl:withRestrictions"_w), Sort::Facet);
  parts.insert(parts.begin(), read(graph_.take(node, "owl:onDatatype"_w), Sort::Datatype));
  return parts.size() == 1 ? parts.front() : make(DatatypeRestriction, parts);
}

Expr Structures::facet(Node node) {
  const std::span<Triple> triples = graph_.about(node);
  if (triples.size() != 1) return none<Expr>;
  triples[0].used = true;
  return make(FacetRestriction, {read(triples[0].predicate, Sort::Iri), read(triples[0].object, Sort::Literal)});
}

Expr Structures::number(Node node) {
  std::string_view digits = trimmed(expressions_.text(expressions_.children(expr_of(node))[0]));
  if (digits.starts_with('+')) digits.remove_prefix(1);
  return is_number(digits) ? expressions_.leaf(Number, canonical_number(digits)) : none<Expr>;
}

/// Several restrictions on one node, as OWL 1 files have for a minimum with a maximum, all hold.
Expr Structures::restriction(Node node) {
  const Node property = graph_.take(node, "owl:onProperty"_w);
  std::vector<Expr> found;
  for (const Twins& row : restrictions) {
    if (graph_.peek(node, row.word) != none<Node> ||
        (row.qualified != Word::None && graph_.peek(node, row.qualified) != none<Node>)) {
      found.push_back(restriction(node, property, row));
    }
  }
  return make(ObjectIntersectionOf, found);
}

Expr Structures::restriction(Node node, Node property, const Twins& row) {
  Node value = graph_.take(node, row.word);
  if (row.for_objects == ObjectHasSelf) {
    const std::string_view truth =
        is_literal(value) ? trimmed(expressions_.text(expressions_.children(expr_of(value))[0])) : "";
    return truth == "true" || truth == "1" ? make(ObjectHasSelf, {read(property, Sort::Role)}) : none<Expr>;
  }
  std::vector<Expr> parts;
  if (row.qualified != Word::None) {
    parts.push_back(read(value != none<Node> ? value : graph_.take(node, row.qualified), Sort::Number));
    value = graph_.take(node, "owl:onClass"_w);
    if (value == none<Node>) value = graph_.take(node, "owl:onDataRange"_w);
  }
  const bool on_several = property == none<Node> && parts.empty() && row.for_objects != ObjectHasValue;
  const bool on_data = on_several || is_literal(value) || kinds_.is_about_data(property, value) ||
                       (kinds_.is_data_range(value) && !kinds_.is(value, EntityKind::Class) &&
                        !kinds_.is(property, EntityKind::ObjectProperty));
  const Construct construct = on_data ? row.for_data : row.for_objects;
  const std::array<Slot, 3>& slots = shape(construct).slots;
  const Sort filler = slots[parts.size() + 1].sort;
  if (on_several) {
    parts = read_list(graph_.take(node, "owl:onProperties"_w), Sort::DataProperty);
    if (parts.empty()) return none<Expr>;
  } else {
    parts.push_back(read(property, slots[parts.size()].sort));
  }
  if (value != none<Node>) parts.push_back(read(value, filler));
  return make(construct, parts);
}

Expr Structures::atom(Node node) {
  const auto* form = std::ranges::find_if(atoms, [&](const AtomForm& row) { return graph_.has_type(node, row.type); });
  if (form == atoms.end()) return none<Expr>;
  graph_.take_type(node, form->type);
  std::vector<Expr> parts;
  for (std::size_t at = 0; at < form->arguments.size() && form->arguments[at] != Word::None; ++at) {
    const Slot slot = shape(form->construct).slots[at];
    const Node value = graph_.take(node, form->arguments[at]);
    const std::vector<Expr> more = slot.repeats ? read_list(value, slot.sort) : std::vector{read(value, slot.sort)};
    if (more.empty()) return none<Expr>;
    parts.insert(parts.end(), more.begin(), more.end());
  }
  return make(form->construct, parts);
}

}  // namespace elide::rdf
