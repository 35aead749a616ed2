/// The frames of a document in the Manchester syntax. Beyond the W3C's grammar, a frame may be about an expression.
#include "grammar/functional/reader.hpp"

#include <map>

#include "grammar/manchester/expression_reader.hpp"
#include "grammar/manchester/manchester.hpp"

namespace elide::manchester {
namespace {

using enum Construct;

/// By `EntityKind`.
constexpr std::array subject_sorts{Sort::Class,      Sort::Role,    Sort::DataProperty, Sort::AnnotationProperty,
                                   Sort::Individual, Sort::Datatype};

class FrameReader {
 public:
  explicit FrameReader(const Reading& reading)
      : reading_(reading),
        ontology_(reading.ontology),
        expressions_(ontology_.expressions),
        tokens_(tokenize(reading.source)),
        in_(reading, tokens_.list, prefixes_),
        lines_(reading.source.text) {}

  void document() {
    read_names();
    reading_.read_imports();
    in_.rewind();
    while (in_.peek().kind != TokenKind::End) {
      if (header_line(false)) continue;
      if (in_.accept("Annotations:")) {
        std::ranges::copy(annotation_list(1), std::back_inserter(ontology_.annotations));
      } else if (const std::optional<EntityKind> kind = frame_keyword()) {
        frame(*kind);
      } else {
        loose_axiom();
      }
    }
    read_comments();
  }

 private:
  /// A first pass for the header and the kinds of the names, which may be used before their frames.
  void read_names() {
    while (in_.peek().kind != TokenKind::End) {
      if (header_line(true)) continue;
      const std::optional<EntityKind> kind = frame_keyword();
      if (!kind) {
        in_.take();
      } else if (is_whole_subject()) {
        in_.declare(*kind);
      }
    }
  }

  [[nodiscard]] bool is_whole_subject() const {
    return in_.peek(1).kind == TokenKind::Keyword || in_.peek(1).kind == TokenKind::End;
  }

  bool header_line(bool is_first_pass) {
    if (in_.accept("Prefix:")) {
      if (in_.peek().kind != TokenKind::Keyword) in_.expected("a prefix name with its colon");
      std::string_view name = in_.take().text;
      name.remove_suffix(1);
      if (in_.peek().kind != TokenKind::FullIri) in_.expected("an IRI in '<' and '>'");
      prefixes_.set(name, in_.peek().text);
      ontology_.set_prefix(name, in_.take().text);
    } else if (in_.accept("Ontology:")) {
      if (in_.is_name()) ontology_.iri = in_.iri();
      if (in_.is_name()) ontology_.version_iri = in_.iri();
      if (!prefixes_.find("") && !ontology_.iri.empty()) {
        prefixes_.set("", ontology_.iri + (ontology_.iri.ends_with('#') || ontology_.iri.ends_with('/') ? "" : "#"));
      }
    } else if (in_.accept("Import:")) {
      const std::string iri = in_.iri();
      if (is_first_pass) ontology_.imports.push_back(iri);
    } else {
      return false;
    }
    return true;
  }

  std::optional<EntityKind> frame_keyword() {
    if (in_.peek().kind != TokenKind::Keyword) return std::nullopt;
    const auto* found = std::ranges::find(frame_keywords, in_.peek().text);
    if (found == frame_keywords.end()) return std::nullopt;
    in_.take();
    return static_cast<EntityKind>(found - frame_keywords.begin());
  }

  std::vector<Expr> annotation_list(unsigned depth) {
    reading_.check_depth(depth, in_.peek().offset);
    std::vector<Expr> list;
    do {
      std::vector<Expr> parts = annotations(depth + 1);
      parts.push_back(in_.read(Sort::AnnotationProperty));
      parts.push_back(in_.read(Sort::AnnotationValue));
      list.push_back(expressions_.make(Annotation, parts));
    } while (in_.accept(","));
    return list;
  }

  std::vector<Expr> annotations(unsigned depth = 2) {
    return in_.accept("Annotations:") ? annotation_list(depth) : std::vector<Expr>{};
  }

  /// Reads the annotations, and then the axiom that they are on.
  template <class Read>
  void add(Read read) {
    const std::size_t offset = in_.peek().offset;
    const std::vector<Expr> notes = annotations();
    const Expr axiom = expressions_.annotated(read(), notes);
    reading_.check_depth(expressions_.depth(axiom), offset);
    reading_.reached(offset);
    ontology_.axioms.push_back({axiom, lines_.line_at(offset)});
  }

  void frame(EntityKind kind) {
    const std::size_t offset = in_.peek().offset;
    const std::vector<Expr> notes = annotations();
    const Expr subject = in_.read(subject_sorts[index(kind)]);
    const bool is_named = expressions_.is_entity(subject) && !expressions_.is_blank(subject);
    if (is_named && !vocabulary::built_in_kind(expressions_.text(subject))) {
      ontology_.axioms.push_back(
          {expressions_.annotated(expressions_.make(Declaration, {subject}), notes), lines_.line_at(offset)});
    }
    for (;;) {
      const bool is_notes = expressions_.is_entity(subject) && in_.is("Annotations:");
      const auto section = std::ranges::find_if(
          sections(), [&](const Section& row) { return row.frame == kind && in_.is(row.keyword); });
      if (!is_notes && section == sections().end()) return;
      in_.take();
      do {
        add([&] {
          if (!is_notes) return item(*section, subject);
          const Expr about = is_named ? expressions_.leaf(Iri, expressions_.text_id(subject)) : subject;
          return expressions_.make(AnnotationAssertion,
                                   {in_.read(Sort::AnnotationProperty), about, in_.read(Sort::AnnotationValue)});
        });
      } while (in_.accept(","));
    }
  }

  Expr item(const Section& section, Expr subject) {
    if (!section.word.empty()) {
      const auto row = std::ranges::find_if(sections(), [&](const Section& other) {
        return other.frame == section.frame && !other.word.empty() && in_.is(other.word);
      });
      if (row == sections().end()) in_.expected("a characteristic such as 'Functional'");
      in_.take();
      return expressions_.make(row->construct, {subject});
    }
    switch (section.construct) {
      case ClassAssertion:
        return expressions_.make(ClassAssertion, {in_.read(Sort::Class), subject});
      case ObjectPropertyAssertion:
        return fact(subject);
      case ObjectPropertyChain:
        return expressions_.make(SubObjectPropertyOf,
                                 {expressions_.make(ObjectPropertyChain, in_.read_list(Sort::Role, "o")), subject});
      case DisjointUnion: {
        if (!expressions_.is_entity(subject)) in_.expected("a section that a class expression can have");
        std::vector<Expr> classes = in_.read_list(Sort::Class);
        classes.insert(classes.begin(), subject);
        return expressions_.make(DisjointUnion, classes);
      }
      case HasKey:
        return key(subject);
      default: {
        const std::array<Slot, 3>& slots = shape(section.construct).slots;
        return expressions_.make(section.construct, {subject, in_.read(slots[slots[0].repeats ? 0 : 1].sort)});
      }
    }
  }

  Expr fact(Expr subject) {
    const bool denied = in_.accept_operator("not");
    const bool names_an_individual = !is_data_property() && in_.names(EntityKind::NamedIndividual, 1);
    if (in_.is_literal(1) && !names_an_individual) {
      return expressions_.make(denied ? NegativeDataPropertyAssertion : DataPropertyAssertion,
                               {in_.read(Sort::DataProperty), subject, in_.read(Sort::Literal)});
    }
    return expressions_.make(denied ? NegativeObjectPropertyAssertion : ObjectPropertyAssertion,
                             {in_.read(Sort::Role), subject, in_.read(Sort::Individual)});
  }

  bool is_data_property() { return in_.names(EntityKind::DataProperty) && !in_.names(EntityKind::ObjectProperty); }

  /// The W3C's grammar has spaces between the properties, and the OWL API commas.
  Expr key(Expr subject) {
    std::array<std::vector<Expr>, 2> keys;
    do {
      const bool is_data = is_data_property();
      keys[is_data ? 1 : 0].push_back(in_.read(is_data ? Sort::DataProperty : Sort::Role));
    } while (in_.accept(",") || in_.is_name() || in_.is("inverse"));
    return expressions_.make(HasKey,
                             {subject, expressions_.make(ObjectKeys, keys[0]), expressions_.make(DataKeys, keys[1])});
  }

  void loose_axiom() {
    if (in_.accept("Rule:")) {
      return add([&] {
        const Expr body = expressions_.make(Body, in_.is("->") ? std::vector<Expr>{} : in_.read_list(Sort::Atom));
        in_.expect("->");
        const bool is_empty = in_.peek().kind == TokenKind::Keyword || in_.peek().kind == TokenKind::End;
        return expressions_.make(
            DLSafeRule, {body, expressions_.make(Head, is_empty ? std::vector<Expr>{} : in_.read_list(Sort::Atom))});
      });
    }
    const auto* row = std::ranges::find_if(lists, [&](const Twins& entry) { return in_.is(entry.word); });
    if (row == lists.end()) in_.expected("',', a section of this frame, or a new frame such as 'Class:'");
    in_.take();
    add([&] {
      const Construct construct = row->for_data != Entity && is_data_property() ? row->for_data : row->for_objects;
      return expressions_.make(construct, in_.read_list(shape(construct).slots[0].sort));
    });
  }

  Expr commented(const Token& comment) {
    std::string text;
    for (std::string_view rest = comment.text; !rest.empty();) {
      const std::size_t end = std::min(rest.find('\n'), rest.size());
      text += rest.substr(0, end + 1);
      rest.remove_prefix(std::min(end + comment_continuation.size(), rest.size()));
    }
    const Source part{reading_.source.name, std::move(text)};
    try {
      std::size_t offset = 0;
      return read_functional_axiom({part, ontology_, reading_.warnings, reading_.blank_suffix}, prefixes_, offset);
    } catch (const InputError&) {
      reading_.source.fail(comment.offset, "this #owl comment holds no axiom in functional syntax");
    }
  }

  /// If the axiom that stood in for a comment has been edited or removed, the comment is out of date.
  void read_comments() {
    std::multimap<Expr, Expr> originals;
    for (const Token& comment : tokens_.comments) {
      const Expr statement = commented(comment);
      if (!is_axiom(expressions_.construct(statement))) {
        ontology_.annotations.push_back(statement);
      } else if (const Expr other = stand_in(expressions_, statement); other != none<Expr>) {
        originals.emplace(other, statement);
      } else {
        ontology_.axioms.push_back({statement, lines_.line_at(comment.offset)});
        const Expr bare = expressions_.annotated(statement, {});
        if (expressions_.construct(statement) == Declaration && bare != statement) bare_declarations_.insert(bare);
      }
    }
    for (Axiom& axiom : ontology_.axioms) {
      if (const auto original = originals.extract(axiom.expr)) axiom.expr = original.mapped();
    }
    std::erase_if(ontology_.axioms, [&](const Axiom& axiom) { return bare_declarations_.contains(axiom.expr); });
  }

  const Reading& reading_;
  Ontology& ontology_;
  Expressions& expressions_;
  Tokens tokens_;
  PrefixMap prefixes_;
  ExpressionReader in_;
  LineCounter lines_;
  IdSet<Expr> bare_declarations_;  ///< What the frames of entities with an annotated declaration were read as.
};

}  // namespace
}  // namespace elide::manchester

void elide::read_manchester(const Reading& reading) { manchester::FrameReader(reading).document(); }
