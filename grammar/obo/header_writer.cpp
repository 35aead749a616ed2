#include "grammar/obo/header_writer.hpp"

#include <fmt/core.h>

#include "grammar/functional/writer.hpp"
#include "grammar/obo/identifiers.hpp"
#include "grammar/text/iri.hpp"
#include "grammar/text/proper_lists.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::obo {
namespace {

using enum Construct;

constexpr auto header_order = std::to_array<std::string_view>({"format-version",
                                                               "data-version",
                                                               "date",
                                                               "saved-by",
                                                               "auto-generated-by",
                                                               "subsetdef",
                                                               "synonymtypedef",
                                                               "default-namespace",
                                                               "namespace-id-rule",
                                                               "idspace",
                                                               "id-mapping",
                                                               "treat-xrefs-as-equivalent",
                                                               "treat-xrefs-as-genus-differentia",
                                                               "treat-xrefs-as-relationship",
                                                               "treat-xrefs-as-is_a",
                                                               "remark",
                                                               "import",
                                                               "ontology",
                                                               "property_value",
                                                               "owl-axioms",
                                                               "default-relationship-id-prefix",
                                                               "treat-xrefs-as-has-subclass",
                                                               "treat-xrefs-as-reverse-genus-differentia"});

/// `dd:MM:yyyy HH:mm`, as the OWL API insists.
bool is_header_date(std::string_view text) {
  return std::ranges::equal(text, std::string_view("00:00:0000 00:00"),
                            [](char letter, char model) { return model == '0' ? is_digit(letter) : letter == model; });
}

class HeaderWriter {
 public:
  HeaderWriter(const Writing& writing, Outline& outline, Clauses& clauses)
      : writing_(writing),
        ontology_(writing.ontology),
        expressions_(ontology_.expressions),
        outline_(outline),
        tags_(outline.tags),
        clauses_(clauses) {}

  void write(Expr default_namespace) {
    clauses_.reset(header_order);
    for (const Expr annotation : outline_.annotations) {
      if (!annotation_line(annotation, annotation == default_namespace)) outline_.leave(annotation);
    }
    if (clauses_.count("format-version") == 0) word_line("format-version", "1.4");
    identity();
    definitions();
    for (const auto& [id, iri] : outline_.ids.mappings()) clauses_.start("id-mapping", id).id(id).id(iri).finish();
    // The space at the end is the OWL API's.
    for (const auto& [prefix, iri] : outline_.ids.used_idspaces()) {
      clauses_.start("idspace", prefix).id(prefix).id(std::string(iri) + ' ').finish();
    }
    owl_axioms();
    for (const Clauses::Clause& clause : clauses_.sorted()) writing_.out << clauses_.line(clause);
  }

 private:
  void word_line(std::string_view tag, std::string_view word) { clauses_.start(tag).id(word).finish(); }

  [[nodiscard]] bool may_have_line(std::string_view tag, std::string_view text) const {
    if (tag == "format-version" || tag == "saved-by" || tag == "auto-generated-by") return clauses_.count(tag) == 0;
    if (tag == "date") return clauses_.count(tag) == 0 && is_header_date(text);
    return tag == "remark" || tag == "namespace-id-rule" || tag == "default-relationship-id-prefix" ||
           tag.starts_with("treat-xrefs-as-");
  }

  bool annotation_line(Expr annotation, bool is_default_namespace) {
    const std::span<const Expr> parts = expressions_.arguments(annotation);
    const std::string_view tag = parts[0] == tags_.comment ? "remark" : tag_of_property(expressions_.text(parts[0]));
    // The definitions have this relation in them already, and the OWL API would put it there again.
    if (tag == "logical-definition-view-relation") return false;
    const std::string_view text = text_of_value(expressions_, parts[1]);
    const bool is_simple = is_plain_text(expressions_, parts[1]) && expressions_.annotations(annotation).empty();
    if (is_simple && (is_default_namespace || may_have_line(tag, text)) &&
        clauses_.start(tag, text).text(text).finish()) {
      return true;
    }
    return clauses_.property_value(annotation);
  }

  void identity() {
    const std::string& name = outline_.ids.ontology_name();
    if (!name.empty()) word_line("ontology", name);
    const std::string_view version = ontology_.version_iri;
    const bool has_version = !name.empty() && is_bare_word(version) && is_full_iri(version);
    if (has_version) {
      const std::string before = fmt::format("{}{}/", vocabulary::obo, name);
      const std::string after = fmt::format("/{}.owl", name);
      const bool is_usual =
          version.size() > before.size() + after.size() && version.starts_with(before) && version.ends_with(after);
      const std::string_view release =
          is_usual ? version.substr(before.size(), version.size() - before.size() - after.size()) : version;
      word_line("data-version", is_full_iri(release) ? version : release);
    }
    lacks_identity_ = !ontology_.iri.empty() && (name.empty() || (!version.empty() && !has_version));
    imports_ = ontology_.sorted_imports();
    std::erase_if(imports_, [&](const std::string& iri) {
      if (!is_bare_word(iri) || !has_scheme(iri) || iri.find_first_of("./") == std::string::npos) return false;
      word_line("import", iri);
      return true;
    });
  }

  /// Subsets and synonym types. Whatever else has no stanza is left.
  void definitions() {
    std::vector<Expr>& axioms = outline_.homeless;
    expressions_.sort(axioms);
    for (const Expr axiom : axioms) {
      const std::span<const Expr> parts = expressions_.children(axiom);
      if (expressions_.construct(axiom) == AnnotationAssertion && parts.size() == 3 &&
          !expressions_.is_blank(parts[1])) {
        values_.try_emplace({parts[0], expressions_.text_id(parts[1])}, axiom);
      }
    }
    for (const Expr axiom : axioms) {
      if (expressions_.construct(axiom) == SubAnnotationPropertyOf) define(axiom);
    }
    for (const Expr axiom : axioms) {
      if (!written_.contains(axiom) && !is_needless_declaration(axiom)) outline_.leave(axiom);
    }
  }

  /// Its use shows what it is.
  [[nodiscard]] bool is_needless_declaration(Expr axiom) const {
    if (expressions_.construct(axiom) != Declaration) return false;
    const Expr entity = expressions_.arguments(axiom)[0];
    return expressions_.kind(entity) == EntityKind::AnnotationProperty &&
           outline_.usage.beyond_declarations.contains(expressions_.symbol(entity));
  }

  /// The first assertion of that property with no annotations, and its value; or none.
  [[nodiscard]] std::pair<Expr, Expr> said_of(Text subject, Expr property) const {
    const auto found = values_.find({property, subject});
    if (found == values_.end()) return {none<Expr>, none<Expr>};
    return {found->second, expressions_.arguments(found->second)[2]};
  }

  [[nodiscard]] std::string_view scope_named(Expr value) const {
    if (value == none<Expr> || expressions_.construct(value) != Iri) return {};
    const std::optional<Symbol> symbol =
        expressions_.symbols.find(EntityKind::AnnotationProperty, expressions_.text_id(value));
    const Tag* tag = symbol ? tags_.of(expressions_.entity(*symbol)) : nullptr;
    return tag == nullptr ? "" : tag->scope;
  }

  void define(Expr axiom) {
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    const bool is_subset = parts[1] == tags_.subset_property;
    if (!is_subset && parts[1] != tags_.synonym_type_property) return;
    const Text iri = expressions_.text_id(parts[0]);
    const auto [describing, description] = said_of(iri, is_subset ? tags_.comment : tags_.label);
    const auto [scoping, scope_value] = said_of(iri, tags_.scope);
    const bool is_text = description != none<Expr> && is_plain_text(expressions_, description);
    const std::string_view text = is_text ? text_of_value(expressions_, description) : "";
    const std::string_view scope = is_subset ? "" : scope_named(scope_value);
    const std::string_view id = outline_.ids.id(iri);
    clauses_.start(is_subset ? "subsetdef" : "synonymtypedef", id).id(id).quoted(text);
    if (!scope.empty()) clauses_.id(scope);
    if (!clauses_.qualifiers(expressions_.annotations(axiom)).finish()) return;
    written_.insert(axiom);
    if (!text.empty()) written_.insert(describing);
    if (!scope.empty()) written_.insert(scoping);
  }

  void owl_axioms() {
    std::vector<Expr>& rest = outline_.rest;
    sort_unique(rest);
    expressions_.sort(rest);
    const std::vector<Expr> statements = with_proper_lists(writing_, std::move(rest));
    if (statements.empty() && imports_.empty() && !lacks_identity_) return;
    Output text;
    Abbreviator names(expressions_.symbols, {});
    for (const Prefix& prefix : names.prefixes()) text << "Prefix(" << prefix.name << ":=<" << prefix.iri << ">)\n";
    text << "\n\nOntology(";
    if (lacks_identity_) write_full_iri(text, ontology_.iri);
    if (lacks_identity_ && !ontology_.version_iri.empty()) write_full_iri(text << ' ', ontology_.version_iri);
    text << '\n';
    for (const std::string& iri : imports_) {
      write_full_iri(text << "Import(", iri);
      text << ")\n";
    }
    FunctionalWriter writer(expressions_, names, text);
    for (const Expr statement : statements) {
      writer.write(statement);
      text << '\n';
    }
    clauses_.start("owl-axioms").text((text << ')').take()).finish();
  }

  const Writing& writing_;
  Ontology& ontology_;
  Expressions& expressions_;
  Outline& outline_;
  const Tags& tags_;
  Clauses& clauses_;
  bool lacks_identity_ = false;
  std::vector<std::string> imports_;  ///< Those that have no line.
  std::map<std::pair<Expr, Text>, Expr> values_;
  IdSet<Expr> written_;
};

}  // namespace

void write_header(const Writing& writing, Outline& outline, Clauses& clauses, Expr default_namespace) {
  HeaderWriter(writing, outline, clauses).write(default_namespace);
}

}  // namespace elide::obo
