#include "grammar/functional/writer.hpp"

#include <fmt/core.h>

#include "grammar/manchester/forms.hpp"
#include "grammar/manchester/manchester.hpp"
#include "grammar/manchester/notation.hpp"
#include "grammar/text/axiom_groups.hpp"
#include "grammar/text/proper_lists.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::manchester {
namespace {

using enum Construct;

class ManchesterWriter {
 public:
  explicit ManchesterWriter(const Writing& writing)
      : writing_(writing),
        ontology_(writing.ontology),
        expressions_(ontology_.expressions),
        out_(writing.out),
        names_(expressions_.symbols, ontology_.prefixes),
        notation_(expressions_, out_, [this](Text iri) { write_name(iri); }) {}

  void document() {
    write_header();
    sort_into_frames(with_proper_lists(writing_, ontology_.declared_axioms(writing_.threads)));
    frames_.finish();
    expressions_.symbols.sort(subjects_);
    for (const Symbol subject : subjects_) write_frame(expressions_.entity(subject), frames_.of(index(subject)));
    for (const Expr axiom : loose_) write_loose(axiom);
    write_comments();
  }

 private:
  void write_name(Text iri) {
    const std::string_view text = expressions_.symbols.text(iri);
    const Prefix* prefix = names_.prefix_for(iri);
    const std::string_view local = prefix == nullptr ? "" : text.substr(prefix->iri.size());
    if (prefix == nullptr || (prefix->name.empty() && is_digit(local.front()))) return write_full_iri(out_, text);
    if (!prefix->name.empty() || is_reserved(local)) out_ << prefix->name << ':';
    out_ << local;
  }

  void write_header() {
    for (const Prefix& prefix : names_.prefixes()) {
      write_full_iri(out_ << "Prefix: " << prefix.name << ": ", prefix.iri);
      out_ << '\n';
    }
    out_ << "\nOntology:";
    if (!ontology_.iri.empty()) write_full_iri(out_ << ' ', ontology_.iri);
    if (!ontology_.iri.empty() && !ontology_.version_iri.empty()) write_full_iri(out_ << ' ', ontology_.version_iri);
    for (const std::string& import : ontology_.sorted_imports()) write_full_iri(out_ << "\nImport: ", import);
    for (const Expr annotation : ontology_.sorted_annotations()) {
      if (is_native(expressions_, annotation)) {
        out_ << '\n';
        write_annotations({&annotation, 1});
      } else {
        comments_.push_back(annotation);
      }
    }
    out_ << '\n';
  }

  void sort_into_frames(std::span<const Expr> axioms) {
    LargeVector<std::optional<Expr>, Text> frame_named;
    for (const Expr axiom : axioms) {
      // The OWL API knows even a built-in property only by its frame.
      expressions_.for_each_symbol(axiom, [&](Symbol symbol) {
        const EntityKind kind = expressions_.symbols.kind(symbol);
        const bool is_property = kind == EntityKind::ObjectProperty || kind == EntityKind::DataProperty;
        if (is_property || expressions_.construct(axiom) == Declaration) give_frame(symbol);
      });
      const Expr first = expressions_.arguments(axiom)[0];
      if (expressions_.construct(axiom) == Declaration && !frame_named.grow(expressions_.text_id(first))) {
        frame_named[expressions_.text_id(first)] = first;
      }
    }
    for (Expr axiom : axioms) {
      const Construct construct = expressions_.construct(axiom);
      Expr frame = none<Expr>;
      if (construct == AnnotationAssertion) {
        const Expr subject = expressions_.arguments(axiom)[1];
        frame = expressions_.is_blank(subject) ? subject
                                               : frame_named.grow(expressions_.text_id(subject)).value_or(none<Expr>);
      }
      if (!is_native(expressions_, axiom) || (construct == AnnotationAssertion && frame == none<Expr>)) {
        comments_.push_back(axiom);
        axiom = stand_in(expressions_, axiom);
        if (axiom == none<Expr> && construct != Declaration) ++unseen_;
      }
      if (axiom == none<Expr> || construct == Declaration) continue;
      if (construct != AnnotationAssertion) frame = frame_of(expressions_, axiom);
      if (frame == none<Expr>) {
        loose_.push_back(axiom);
      } else {
        give_frame(expressions_.symbol(frame));
        frames_.add(index(expressions_.symbol(frame)), axiom);
      }
    }
  }

  void give_frame(Symbol subject) {
    if (has_frame_.insert(subject)) subjects_.push(subject);
  }

  /// An IRI as a value is written in full, since the OWL API takes a short name only for an entity.
  void write_value(Expr value) {
    if (expressions_.construct(value) == Iri) return write_full_iri(out_, expressions_.text(value));
    notation_.write(value);
  }

  void write_annotations(std::span<const Expr> annotations) {
    for (const Expr& annotation : annotations) {
      out_ << (&annotation == annotations.data() ? "Annotations: " : ", ");
      write_item(annotation);
    }
  }

  void write_own_annotations(Expr statement) {
    write_annotations(expressions_.annotations(statement));
    if (!expressions_.annotations(statement).empty()) out_ << ' ';
  }

  [[nodiscard]] const Section* section_of(Expr axiom) const {
    const bool is_chain = expressions_.construct(expressions_.arguments(axiom)[0]) == ObjectPropertyChain;
    const auto found = std::ranges::find(sections(), is_chain ? ObjectPropertyChain : expressions_.construct(axiom),
                                         &Section::construct);
    return found == sections().end() ? nullptr : &*found;
  }

  void write_item(Expr statement) {
    const Construct construct = expressions_.construct(statement);
    const std::span<const Expr> parts = expressions_.arguments(statement);
    write_own_annotations(statement);
    if (construct == Annotation || construct == AnnotationAssertion ||
        (construct >= ObjectPropertyAssertion && construct <= NegativeDataPropertyAssertion)) {
      if (construct == NegativeObjectPropertyAssertion || construct == NegativeDataPropertyAssertion) out_ << "not ";
      notation_.write(parts[0]);
      out_ << ' ';
      write_value(parts.back());
    } else if (parts.size() == 1) {
      out_ << section_of(statement)->word;
    } else if (construct == HasKey) {
      std::vector<Expr> keys;
      for (const Expr side : parts.subspan(1)) {
        std::ranges::copy(expressions_.arguments(side), std::back_inserter(keys));
      }
      notation_.write_joined(keys, ", ");
    } else if (construct == DisjointUnion) {
      notation_.write_joined(parts.subspan(1), ", ");
    } else {
      write_value(
          parts[construct == ClassAssertion || expressions_.construct(parts[0]) == ObjectPropertyChain ? 0 : 1]);
    }
  }

  void write_frame(Expr subject, std::span<Expr> axioms) {
    out_ << '\n' << frame_keywords[index(expressions_.kind(subject))] << ' ';
    notation_.write(subject);
    std::ranges::stable_sort(axioms, std::less<>(), [&](Expr axiom) { return section_of(axiom); });
    std::string_view open;
    for (const Expr axiom : axioms) {
      const Section* section = section_of(axiom);
      const std::string_view keyword = section == nullptr ? "Annotations:" : section->keyword;
      const bool takes_one =
          section != nullptr &&
          (has(std::array{DisjointUnion, HasKey, ObjectPropertyChain, DatatypeDefinition}, section->construct));
      if (std::exchange(open, keyword) == keyword && !takes_one) {
        out_ << ",\n        ";
      } else {
        out_ << "\n    " << keyword << "\n        ";
      }
      write_item(axiom);
    }
    out_ << '\n';
  }

  void write_loose(Expr axiom) {
    const Twins* row = twins_for(lists, expressions_.construct(axiom));
    out_ << '\n' << (row != nullptr ? row->word : "Rule:") << "\n    ";
    write_own_annotations(axiom);
    notation_.write_joined(expressions_.arguments(axiom), row != nullptr ? ", " : " -> ");
    out_ << '\n';
  }

  void write_comments() {
    Output line;
    FunctionalWriter functional(expressions_, names_, line);
    if (!comments_.empty()) out_ << "\n# This syntax has no place for the following. Elide reads them back.\n";
    for (const Expr statement : comments_) {
      functional.write(statement);
      (out_ << comment_mark)
          .escaped(
              line.take(), [](char letter) { return letter == '\n'; }, [](char) { return comment_continuation; });
      out_ << '\n';
    }
    if (unseen_ == 0) return;
    writing_.warnings.push_back(
        fmt::format("the Manchester syntax has no place for {} of the axioms; they are on #owl comment lines, which "
                    "only Elide reads",
                    unseen_));
  }

  const Writing& writing_;
  Ontology& ontology_;
  Expressions& expressions_;
  Output& out_;
  Abbreviator names_;
  Notation notation_;
  IdSet<Symbol> has_frame_;
  LargeVector<Symbol> subjects_;
  AxiomGroups frames_;  ///< By symbol.
  std::vector<Expr> loose_;
  std::vector<Expr> comments_;
  std::size_t unseen_ = 0;  ///< Comments that no axiom stands in for.
};

}  // namespace
}  // namespace elide::manchester

void elide::write_manchester(const Writing& writing) { manchester::ManchesterWriter(writing).document(); }
