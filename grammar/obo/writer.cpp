/// An ontology as an OBO file.
#include <fmt/core.h>

#include "grammar/obo/header_writer.hpp"
#include "grammar/obo/obo.hpp"
#include "grammar/obo/stanza_writer.hpp"

namespace elide::obo {
namespace {

class OboWriter {
 public:
  explicit OboWriter(const Writing& writing)
      : writing_(writing), outline_(writing.ontology), clauses_(outline_.expressions, outline_.ids) {}

  void document() {
    find_default_namespace();
    StanzaWriter lines(outline_, clauses_);
    // The header holds what the stanzas cannot, so they are spelt first.
    const bool keeps_text = writing_.ontology.axioms.size() <= writing_.many_axioms;
    for (const Entry& entry : outline_.entries) {
      if (!lines.write(entry)) continue;
      // The default would give this entity a namespace that it does not have.
      if (clauses_.count("namespace") == 0) default_namespace_ = none<Expr>;
      if (keeps_text) add_stanza(entry);
    }
    write_header(writing_, outline_, clauses_, default_namespace_);
    write_stanzas();
    for (const Entry& entry : outline_.entries) {
      if (keeps_text || !lines.write(entry)) continue;
      add_stanza(entry);
      write_stanzas();
    }
    writing_.out << '\n';
    if (clauses_.met_carriage_return()) {
      writing_.warnings.emplace_back(
          "the OBO format has no carriage return in a text; each is written as a line break");
    }
  }

 private:
  void find_default_namespace() {
    const Expressions& expressions = outline_.expressions;
    for (const Expr annotation : outline_.annotations) {
      const std::span<const Expr> parts = expressions.children(annotation);
      if (parts.size() == 2 && tag_of_property(expressions.text(parts[0])) == "default-namespace" &&
          is_plain_text(expressions, parts[1]) && is_bare_word(text_of_value(expressions, parts[1]))) {
        default_namespace_ = annotation;
        default_line_ = fmt::format("namespace: {}\n", text_of_value(expressions, parts[1]));
        return;
      }
    }
  }

  void add_stanza(const Entry& entry) {
    const bool is_term = outline_.expressions.kind(entry.entity) == EntityKind::Class;
    stanzas_.append(is_term ? "\n[Term]\nid: " : "\n[Typedef]\nid: ").append(entry.id) += '\n';
    const std::size_t namespaces = clauses_.count("namespace");
    for (const Clauses::Clause& clause : clauses_.sorted()) {
      const std::string_view line = clauses_.line(clause);
      if (namespaces == 1 && line == default_line_) {
        default_places_.push_back(stanzas_.size());
      } else {
        stanzas_ += line;
      }
    }
  }

  void write_stanzas() {
    constexpr std::size_t piece = std::size_t{1} << 16U;
    std::size_t done = 0;
    const auto write_up_to = [&](std::size_t end) {
      for (; done < end; done = std::min(done + piece, end)) {
        writing_.out << std::string_view(stanzas_).substr(done, std::min(piece, end - done));
      }
    };
    if (default_namespace_ != none<Expr>) default_places_.clear();
    for (const std::size_t place : default_places_) {
      write_up_to(place);
      writing_.out << default_line_;
    }
    write_up_to(stanzas_.size());
    stanzas_.clear();
    default_places_.clear();
  }

  const Writing& writing_;
  Outline outline_;
  Clauses clauses_;
  std::string stanzas_;  ///< They wait for the header.

  Expr default_namespace_ = none<Expr>;      ///< The annotation, for as long as the header can have it.
  std::string default_line_;                 ///< The line that it saves,
  std::vector<std::size_t> default_places_;  ///< and where that would be.
};

}  // namespace
}  // namespace elide::obo

void elide::write_obo(const Writing& writing) { obo::OboWriter(writing).document(); }
