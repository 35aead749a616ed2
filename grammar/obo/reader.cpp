/// The header and the stanzas of an OBO file as axioms (OBO 1.4, sections 5.1 to 5.5).
#include "grammar/functional/reader.hpp"

#include <fmt/core.h>

#include "grammar/obo/annotations.hpp"
#include "grammar/obo/flattening.hpp"
#include "grammar/obo/obo.hpp"
#include "grammar/text/iri.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::obo {
namespace {

using enum Construct;

/// A tag whose line is an axiom about the stanza's entity and at most one other.
struct Simple {
  EntityKind frame;
  std::string_view tag;
  Construct construct;
};

constexpr std::array simple_tags{
    Simple{EntityKind::Class, "is_a", SubClassOf},
    Simple{EntityKind::Class, "equivalent_to", EquivalentClasses},
    Simple{EntityKind::Class, "disjoint_from", DisjointClasses},
    Simple{EntityKind::ObjectProperty, "is_a", SubObjectPropertyOf},
    Simple{EntityKind::ObjectProperty, "equivalent_to", EquivalentObjectProperties},
    Simple{EntityKind::ObjectProperty, "disjoint_from", DisjointObjectProperties},
    Simple{EntityKind::ObjectProperty, "inverse_of", InverseObjectProperties},
    Simple{EntityKind::ObjectProperty, "domain", ObjectPropertyDomain},
    Simple{EntityKind::ObjectProperty, "range", ObjectPropertyRange},
    Simple{EntityKind::ObjectProperty, "is_functional", FunctionalObjectProperty},
    Simple{EntityKind::ObjectProperty, "is_inverse_functional", InverseFunctionalObjectProperty},
    Simple{EntityKind::ObjectProperty, "is_reflexive", ReflexiveObjectProperty},
    Simple{EntityKind::ObjectProperty, "is_symmetric", SymmetricObjectProperty},
    Simple{EntityKind::ObjectProperty, "is_asymmetric", AsymmetricObjectProperty},
    Simple{EntityKind::ObjectProperty, "is_transitive", TransitiveObjectProperty},
    Simple{EntityKind::AnnotationProperty, "is_a", SubAnnotationPropertyOf},
};

class OboReader {
 public:
  explicit OboReader(const Reading& reading)
      : reading_(reading),
        source_(reading.source),
        ontology_(reading.ontology),
        expressions_(ontology_.expressions),
        frames_(frames(source_)),
        ids_(source_, frames_, ontology_),
        notes_(source_, expressions_, ids_) {}

  void document() {
    read_lines(source_, frames_.front(), lines_);
    const auto view = std::ranges::find(lines_, "logical-definition-view-relation", &Line::tag);
    if (view != lines_.end()) view_relation_ = role_named(only_word(*view));
    for (const Line& line : lines_) header_line(line);
    for (const Frame& frame : std::span(frames_).subspan(1)) {
      reading_.reached(source_.offset_of(frame.kind));
      read_lines(source_, frame, lines_);
      if (frame.kind == "Term" || frame.kind == "Typedef" || frame.kind == "Instance") {
        read_frame(frame);
      } else {
        reading_.left_out(
            source_.at(source_.offset_of(frame.kind), fmt::format("a [{}] stanza maps to no axiom", frame.kind)));
      }
    }
    drop_stand_ins();
  }

 private:
  /// A line that is only the flat form of something in `owl-axioms` adds nothing to it.
  void drop_stand_ins() {
    if (in_owl_axioms_.empty()) return;
    const Tags tags(expressions_);
    Flattener flattened(expressions_, tags);
    IdSet<Expr> stand_ins;
    for (const Expr statement : in_owl_axioms_) stand_ins.insert(flattened(statement));
    for (const Expr statement : in_owl_axioms_) stand_ins.erase(statement);
    std::erase_if(ontology_.axioms, [&](const Axiom& axiom) { return stand_ins.contains(axiom.expr); });
    std::erase_if(ontology_.annotations, [&](Expr annotation) { return stand_ins.contains(annotation); });
  }

  void add(Expr axiom) { ontology_.axioms.push_back({axiom, line_number_}); }
  void add(Construct construct, std::initializer_list<Expr> parts) { add(expressions_.make(construct, parts)); }

  void add(Construct construct, std::initializer_list<Expr> parts, const Line& line) {
    std::vector<Expr> annotations;
    notes_.add_qualifiers(line.qualifiers, annotations);
    if (line.tag == "equivalent_to_chain") {
      annotations.push_back(
          expressions_.make(Annotation, {notes_.property("IAO:isReversiblePropertyChain"), notes_.text("true")}));
    }
    add(with_view(expressions_.annotated(expressions_.make(construct, parts), annotations)));
  }

  /// Under the header `logical-definition-view-relation: R`, a definition A ≡ C is short for A ≡ ∃R.C.
  Expr in_view(Expr definition) {
    if (view_relation_ == none<Expr>) return definition;
    return expressions_.make(ObjectSomeValuesFrom, {view_relation_, definition});
  }

  /// Changes an equivalence with exactly one class name, and no other axiom.
  Expr with_view(Expr axiom) {
    if (view_relation_ == none<Expr> || expressions_.construct(axiom) != EquivalentClasses) return axiom;
    const std::span<const Expr> members = expressions_.arguments(axiom);
    if (std::ranges::count_if(members, [&](Expr member) { return expressions_.is_entity(member); }) != 1) return axiom;
    std::vector<Expr> viewed;
    for (const Expr member : members) viewed.push_back(expressions_.is_entity(member) ? member : in_view(member));
    return expressions_.annotated(expressions_.make(EquivalentClasses, viewed), expressions_.annotations(axiom));
  }

  Expr entity(EntityKind kind, std::string_view id) {
    const bool is_relation = kind == EntityKind::ObjectProperty || kind == EntityKind::AnnotationProperty;
    return expressions_.entity(kind, is_relation ? ids_.relation_iri(id) : ids_.iri(id));
  }
  Expr class_named(std::string_view id) { return entity(EntityKind::Class, id); }
  Expr role_named(std::string_view id) { return entity(EntityKind::ObjectProperty, id); }

  std::string_view only_word(const Line& line) {
    ValueReader value(source_, line.value);
    const std::string_view word = value.word();
    value.finish();
    return word;
  }

  void header_line(const Line& line) {
    line_number_ = line.number;
    if (line.tag == "subsetdef" || line.tag == "synonymtypedef") {
      define_property(line);
    } else if (line.tag == "import") {
      const bool is_file = line.value.find_first_of("./") != std::string_view::npos;
      ontology_.imports.push_back(is_file ? resolve_iri(reading_.base, line.value)
                                          : fmt::format("{}{}.owl", vocabulary::obo, line.value));
    } else if (line.tag == "owl-axioms") {
      read_owl_axioms(line);
    } else if (line.tag != "ontology" && line.tag != "data-version" && line.tag != "idspace" &&
               !id_mapping(source_, line)) {
      if (line.tag == "default-namespace") default_namespace_ = notes_.text(line.value);
      ontology_.annotations.push_back(notes_.statement(line));
    }
  }

  void define_property(const Line& line) {
    const bool is_subset = line.tag == "subsetdef";
    ValueReader value(source_, line.value);
    const std::string_view id = value.word();
    add(SubAnnotationPropertyOf,
        {entity(EntityKind::AnnotationProperty, id),
         notes_.property(is_subset ? "SubsetProperty" : "SynonymTypeProperty")},
        line);
    if (const std::string_view description = value.is_at('"') ? value.quoted() : ""; !description.empty()) {
      add(AnnotationAssertion,
          {notes_.property(is_subset ? "comment" : "name"), notes_.reference(id), notes_.text(description)});
    }
    if (const Expr scope = value.at_end() ? none<Expr> : notes_.synonym_property(value.word()); scope != none<Expr>) {
      add(AnnotationAssertion,
          {notes_.property("hasScope"), notes_.reference(id), expressions_.leaf(Iri, expressions_.text_id(scope))});
    }
  }

  /// What the format cannot say stands here, as a whole document in functional syntax.
  void read_owl_axioms(const Line& line) {
    std::string buffer;
    const Source part{fmt::format("{}:{}, in owl-axioms", source_.name, line_number_),
                      std::string(unescaped(line.value, buffer))};
    const std::size_t first = ontology_.axioms.size();
    const std::size_t first_annotation = ontology_.annotations.size();
    const std::pair names(ontology_.iri, ontology_.version_iri);
    read_functional({part, ontology_, reading_.warnings, reading_.blank_suffix});
    if (!names.first.empty()) ontology_.iri = names.first;
    if (!names.second.empty()) ontology_.version_iri = names.second;
    for (Axiom& axiom : std::span(ontology_.axioms).subspan(first)) {
      axiom = {.expr = with_view(axiom.expr), .line = line_number_};
      in_owl_axioms_.push_back(axiom.expr);
    }
    std::ranges::copy(std::span(ontology_.annotations).subspan(first_annotation), std::back_inserter(in_owl_axioms_));
  }

  void read_frame(const Frame& frame) {
    line_number_ = frame.stanzas.front().line_number;
    const auto named = std::ranges::find(lines_, "id", &Line::tag);
    if (named == lines_.end()) source_.fail(source_.offset_of(frame.kind) - 1, "this stanza has no id");
    const std::string_view id = only_word(*named);
    kind_ = frame.kind == "Term"       ? EntityKind::Class
            : frame.kind == "Instance" ? EntityKind::NamedIndividual
            : ids_.is_metadata(id)     ? EntityKind::AnnotationProperty
                                       : EntityKind::ObjectProperty;
    subject_ = entity(kind_, id);
    about_ = expressions_.leaf(Iri, expressions_.text_id(subject_));
    add(Declaration, {subject_});
    if (frame.kind == "Typedef" && ids_.is_shorthand(id)) {
      add(AnnotationAssertion, {notes_.property("shorthand"), about_, notes_.text(id)});
    }
    if (default_namespace_ != none<Expr> && std::ranges::find(lines_, "namespace", &Line::tag) == lines_.end()) {
      add(AnnotationAssertion, {notes_.property("namespace"), about_, default_namespace_});
    }
    std::array<bool, 2> joined{};
    for (const Line& line : lines_) {
      line_number_ = line.number;
      if (line.tag == "id" && line.value != id) {
        source_.fail(line.offset, "this stanza has a second id; a line such as [Term] may be missing");
      }
      const bool is_junction = line.tag == "intersection_of" || line.tag == "union_of";
      const bool is_first_operand = is_junction && !std::exchange(joined[line.tag == "union_of" ? 1 : 0], true);
      if (is_junction && kind_ == EntityKind::Class) {
        if (is_first_operand) join(line.tag);
      } else if (!simple_axiom(line) && !relating_axiom(line)) {
        annotate(line);
        if (is_first_operand) warn_of_relation_junction(line);
      }
    }
  }

  void annotate(const Line& line) {
    // OWL 2 DL allows no annotation by an object property, and has no other form for a link between two relations.
    if (line.tag == "relationship" && ids_.is_role(ValueReader(source_, line.value).word())) {
      reading_.warnings.push_back(
          source_.at(line.offset, "a relationship of a Typedef is left out, unless its relation has is_metadata_tag"));
      return;
    }
    add(notes_.statement(line, about_));
    if (line.tag == "alt_id") merge(only_word(line));
  }

  void warn_of_relation_junction(const Line& line) {
    reading_.warnings.push_back(source_.at(
        line.offset, fmt::format("OWL has {} only for classes; here it is kept as an annotation", line.tag)));
  }

  /// An alternative id is that of an entity which was merged into this one.
  void merge(std::string_view id) {
    const Expr old = notes_.reference(id);
    add(Declaration, {entity(kind_, id)});
    add(AnnotationAssertion, {notes_.property("is_obsolete"), old, notes_.truth("true")});
    add(AnnotationAssertion, {notes_.property("replaced_by"), old, about_});
    add(AnnotationAssertion, {notes_.property("obsolescence_reason"), old, notes_.reference("IAO:0000227")});
  }

  /// The stanza's entity, narrowed if the line is a general inclusion.
  Expr subject_of(const Line& line) {
    const std::optional<std::string_view> relation = line.qualifier("gci_relation");
    const std::optional<std::string_view> filler = line.qualifier("gci_filler");
    if (!relation && !filler) return subject_;
    if (!relation || !filler || kind_ != EntityKind::Class) {
      source_.fail(line.offset, "gci_relation and gci_filler go together, in a [Term]");
    }
    return expressions_.make(
        ObjectIntersectionOf,
        {subject_, expressions_.make(ObjectSomeValuesFrom, {role_named(*relation), class_named(*filler)})});
  }

  bool simple_axiom(const Line& line) {
    const auto* row = std::ranges::find_if(
        simple_tags, [&](const Simple& entry) { return entry.frame == kind_ && entry.tag == line.tag; });
    if (row == simple_tags.end()) return false;
    const std::array<Slot, 3>& slots = shape(row->construct).slots;
    const Sort sort = slots[slots[0].repeats ? 0 : 1].sort;
    if (const std::optional<EntityKind> other = entity_kind_in(sort)) {
      add(row->construct, {subject_of(line), entity(*other, only_word(line))}, line);
    } else if (notes_.truth(line.value) == notes_.truth("true")) {
      add(row->construct, {subject_}, line);
    } else {
      return false;
    }
    return true;
  }

  /// A `property_value` that links two ids by a role. The OWL API reads both as individuals, whatever else they are.
  bool is_fact(const Line& line) {
    if (line.tag != "property_value") return false;
    ValueReader value(source_, line.value);
    if (!ids_.is_role(value.word()) || value.is_at('"')) return false;
    value.word("a value");
    return value.at_end();
  }

  bool relating_axiom(const Line& line) {
    ValueReader value(source_, line.value);
    const bool is_relationship = line.tag == "relationship" && !ids_.is_metadata(ValueReader(value).word());
    if (kind_ == EntityKind::Class && is_relationship) {
      add(SubClassOf, {subject_of(line), restriction(line, value)}, line);
    } else if ((kind_ == EntityKind::NamedIndividual && is_relationship) || is_fact(line)) {
      const Expr self = expressions_.entity(EntityKind::NamedIndividual, expressions_.text_id(subject_));
      add(ObjectPropertyAssertion, {role_named(value.word()), self, entity(EntityKind::NamedIndividual, value.word())},
          line);
    } else if (kind_ == EntityKind::NamedIndividual && line.tag == "instance_of") {
      add(ClassAssertion, {class_named(value.word()), subject_}, line);
    } else if (kind_ == EntityKind::ObjectProperty &&
               (line.tag == "transitive_over" || line.tag == "holds_over_chain" || line.tag == "equivalent_to_chain")) {
      std::vector<Expr> links{line.tag == "transitive_over" ? subject_ : role_named(value.word())};
      do {
        links.push_back(role_named(value.word()));
      } while (!value.at_end());
      add(SubObjectPropertyOf, {expressions_.make(ObjectPropertyChain, links), subject_}, line);
    } else {
      return false;
    }
    value.finish();
    return true;
  }

  void join(std::string_view tag) {
    std::vector<Expr> operands;
    std::vector<Expr> annotations;
    for (const Line& line : lines_) {
      if (line.tag != tag) continue;
      ValueReader value(source_, line.value);
      ValueReader ahead = value;
      const std::string_view first = ahead.word();
      operands.push_back(ahead.at_end() ? class_named(first) : restriction(line, value));
      if (!ahead.at_end()) value.finish();
      notes_.add_qualifiers(line.qualifiers, annotations);
    }
    const Expr whole = expressions_.make(tag == "union_of" ? ObjectUnionOf : ObjectIntersectionOf, operands);
    add(expressions_.annotated(expressions_.make(EquivalentClasses, {subject_, in_view(whole)}), annotations));
  }

  std::string_view count(const Line& line, std::string_view name) {
    const std::optional<std::string_view> digits = line.qualifier(name);
    if (digits && !is_number(*digits)) source_.expected(source_.offset_of(*digits), describe(Sort::Number));
    return digits ? canonical_number(*digits) : "";
  }

  Expr restriction(const Line& line, ValueReader& value) {
    const std::string_view relation = value.word();
    const std::string_view target = value.word();
    const Expr role = role_named(relation);
    const auto [exact, least, most] =
        std::array{count(line, "cardinality"), count(line, "minCardinality"), count(line, "maxCardinality")};
    std::vector<Expr> parts;
    const auto counted = [&](Construct construct, std::string_view digits) {
      if (!digits.empty()) {
        parts.push_back(expressions_.make(construct, {expressions_.leaf(Number, digits), role, class_named(target)}));
      }
    };
    if (exact == "0" || most == "0") {
      return expressions_.make(ObjectAllValuesFrom,
                               {role, expressions_.make(ObjectComplementOf, {class_named(target)})});
    }
    counted(ObjectExactCardinality, exact);
    counted(ObjectMinCardinality, least);
    counted(ObjectMaxCardinality, most);
    if (parts.empty() && line.has_flag("all_only")) {
      parts.push_back(expressions_.make(ObjectAllValuesFrom, {role, class_named(target)}));
    }
    if (parts.empty() && ids_.is_class_level(relation)) {
      return expressions_.make(ObjectHasValue, {role, entity(EntityKind::NamedIndividual, target)});
    }
    if (parts.empty() || (line.has_flag("all_some") && line.has_flag("all_only"))) {
      parts.push_back(expressions_.make(ObjectSomeValuesFrom, {role, class_named(target)}));
    }
    return expressions_.make(ObjectIntersectionOf, parts);
  }

  const Reading& reading_;
  const Source& source_;
  Ontology& ontology_;
  Expressions& expressions_;
  std::vector<Frame> frames_;
  Identifiers ids_;
  Annotations notes_;
  Expr view_relation_ = none<Expr>;
  Expr default_namespace_ = none<Expr>;
  std::uint32_t line_number_ = 0;
  std::vector<Expr> in_owl_axioms_;

  // The frame that is being read.
  std::vector<Line> lines_;
  EntityKind kind_ = EntityKind::Class;
  Expr subject_ = none<Expr>;
  Expr about_ = none<Expr>;  ///< Its IRI, as the subject of annotations.
};

}  // namespace
}  // namespace elide::obo

void elide::read_obo(const Reading& reading) { obo::OboReader(reading).document(); }
