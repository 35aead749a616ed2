#include "src/tasks/term_changes.hpp"

#include <array>
#include <map>
#include <unordered_map>

#include "calculus/logic/containers.hpp"
#include "calculus/logic/fixpoint_variables.hpp"

namespace elide {
namespace {

constexpr std::string_view skos_namespace = "http://www.w3.org/2004/02/skos/core#";

enum class TermState : std::uint8_t { Absent, InUse, Obsolete, Merged };

/// What one version says about an IRI.
struct TermRecord {
  bool is_entity = false;
  bool is_described = false;  ///< It has an annotation, a parent or a definition.
  bool is_deprecated = false;
  bool has_merging_as_reason = false;
  std::vector<std::string> replacements;
  std::vector<std::string> owners;  ///< They have it as an alternative id.
  std::array<std::vector<TermText>, 3> texts;

  [[nodiscard]] TermState state() const {
    if (is_deprecated) return has_merging_as_reason || !owners.empty() ? TermState::Merged : TermState::Obsolete;
    if (!owners.empty() && !is_described) return TermState::Merged;
    return is_entity ? TermState::InUse : TermState::Absent;
  }
};

bool is_a_term(const Symbols& symbols, Symbol name) {
  using enum EntityKind;
  return has(std::array{Class, ObjectProperty, DataProperty, NamedIndividual}, symbols.kind(name)) &&
         !vocabulary::built_in_kind(symbols.iri(name)) && !binder_of(symbols, name);
}

/// The field that a property fills, and the scope if it is one of OBO's synonyms.
std::optional<std::pair<TermField, std::string_view>> field_of_property(std::string_view iri) {
  using vocabulary::is;
  if (iri == vocabulary::label || is(iri, skos_namespace, "prefLabel")) return {{TermField::Label, ""}};
  if (is(iri, vocabulary::obo, "IAO_0000115") || local_name(iri) == "definition") return {{TermField::Definition, ""}};
  if (is(iri, vocabulary::obo, "IAO_0000118") || is(iri, skos_namespace, "altLabel")) return {{TermField::Synonym, ""}};
  for (const auto& [name, scope] : {std::pair("hasExactSynonym", "exact"),
                                    {"hasNarrowSynonym", "narrow"},
                                    {"hasBroadSynonym", "broad"},
                                    {"hasRelatedSynonym", "related"}}) {
    if (is(iri, vocabulary::obo_in_owl, name)) return {{TermField::Synonym, scope}};
  }
  return std::nullopt;
}

/// A value may refer to a term by an IRI, or by a literal with an IRI or an OBO id.
std::string referred_iri(const Expressions& expressions, Expr value) {
  if (expressions.construct(value) != Construct::Literal) return std::string(expressions.text(value));
  std::string text(expressions.text(expressions.children(value)[0]));
  const std::size_t colon = text.find(':');
  if (colon == std::string::npos || text.find_first_of(":/ ", colon + 1) != std::string::npos) return text;
  text[colon] = '_';
  return std::string(vocabulary::obo) + text;
}

class TermRecords {
 public:
  TermRecords(const Ontology& host, const Contents& version) : expressions_(host.expressions) {
    terms = filtered(host.signature_of(version), [&](Symbol name) { return is_a_term(expressions_.symbols, name); });
    for (const Symbol name : terms) records_[expressions_.symbols.iri_text(name)].is_entity = true;
    for (const Axiom& axiom : version.axioms) read(axiom.expr);
    for (auto& [iri, record] : records_) {
      sort_unique(record.replacements);
      sort_unique(record.owners);
      for (std::vector<TermText>& texts : record.texts) sort_unique(texts);
      has_labels = has_labels || (record.is_entity && !record.texts[index(TermField::Label)].empty());
    }
  }

  [[nodiscard]] const TermRecord& of(Symbol term) const {
    const auto found = records_.find(expressions_.symbols.iri_text(term));
    return found == records_.end() ? absent_ : found->second;
  }

  std::vector<Symbol> terms;
  bool has_labels = false;

 private:
  void read(Expr axiom) {
    using enum Construct;
    const Construct construct = expressions_.construct(axiom);
    std::span<const Expr> parts = expressions_.arguments(axiom);
    if (construct == AnnotationAssertion) return read_annotation(expressions_.text(parts[0]), parts[1], parts[2]);
    if (construct == SubClassOf || construct == SubObjectPropertyOf || construct == SubDataPropertyOf) {
      parts = parts.first(1);
    } else if (construct != EquivalentClasses && construct != ClassAssertion) {
      return;
    }
    for (const Expr part : parts.subspan(construct == ClassAssertion ? 1 : 0)) {
      if (expressions_.is_entity(part)) records_[expressions_.text_id(part)].is_described = true;
    }
  }

  void read_annotation(std::string_view property, Expr subject, Expr value) {
    using vocabulary::is;
    TermRecord& record = records_[expressions_.text_id(subject)];
    record.is_described = true;
    if (is(property, vocabulary::obo, "IAO_0100001")) {
      record.replacements.push_back(referred_iri(expressions_, value));
    } else if (is(property, vocabulary::obo, "IAO_0000231")) {
      record.has_merging_as_reason |= is(referred_iri(expressions_, value), vocabulary::obo, "IAO_0000227");
    } else if (is(property, vocabulary::obo_in_owl, "hasAlternativeId")) {
      if (const std::optional<Text> old = expressions_.symbols.find(referred_iri(expressions_, value))) {
        records_[*old].owners.emplace_back(expressions_.text(subject));
      }
    } else if (expressions_.construct(value) == Construct::Literal) {
      const std::span<const Expr> parts = expressions_.children(value);
      const std::string_view text = expressions_.text(parts[0]);
      if (is(property, vocabulary::owl, "deprecated")) record.is_deprecated |= text == "true" || text == "1";
      if (const auto field = field_of_property(property)) {
        const bool has_language = parts.size() > 1 && !expressions_.is_entity(parts[1]);
        record.texts[index(field->first)].push_back(
            {text, has_language ? expressions_.text(parts[1]) : "", field->second});
      }
    }
  }

  const Expressions& expressions_;
  std::unordered_map<Text, TermRecord> records_;
  TermRecord absent_;
};

/// A term whose own entry is deleted stays in the signature as long as another refers to it. In a version without any
/// labels that cannot be told from a term at the top.
std::optional<TermChange> fate_of(Symbol term, const TermRecord& before, const TermRecord& after, bool has_labels) {
  using enum TermState;
  const TermState from = before.state();
  const TermState to = after.state();
  TermChange change{.term = term, .fate = TermFate::Removed, .was_obsolete = from == Obsolete || from == Merged};
  change.is_dangling = to == InUse && has_labels && !after.is_described &&
                       (change.was_obsolete || !before.texts[index(TermField::Label)].empty());
  if (change.is_dangling) return change;
  if (from == to || (from == Absent && to == Merged)) return std::nullopt;
  if (to == Absent) return change;
  change.fate = from == Absent || to == InUse ? TermFate::Added : to == Merged ? TermFate::Merged : TermFate::Obsoleted;
  if (change.fate != TermFate::Added) change.replacements = after.owners.empty() ? after.replacements : after.owners;
  return change;
}

std::vector<TermText> texts_outside(const std::vector<TermText>& texts, const std::vector<TermText>& others) {
  return filtered(texts, [&](const TermText& text) { return !std::binary_search(others.begin(), others.end(), text); });
}

}  // namespace

std::size_t TermChanges::count(TermFate fate) const {
  return static_cast<std::size_t>(std::ranges::count(terms, fate, &TermChange::fate));
}

std::size_t TermChanges::count(TermField field) const {
  return static_cast<std::size_t>(std::ranges::count(texts, field, &TextChange::field));
}

TermChanges compare_terms(const Ontology& host, const Contents& old_version, const Contents& new_version,
                          const std::optional<std::vector<Symbol>>& listed) {
  const Symbols& symbols = host.expressions.symbols;
  const TermRecords before(host, old_version);
  const TermRecords after(host, new_version);
  const IdSet<Symbol> wanted(listed.value_or(std::vector<Symbol>{}));
  std::map<std::string_view, Symbol> terms;
  for (const TermRecords* version : {&after, &before}) {
    for (const Symbol term : version->terms) {
      if (!listed || wanted.contains(term)) terms.emplace(symbols.iri(term), term);
    }
  }
  TermChanges changes;
  for (const auto& [iri, term] : terms) {
    if (std::optional<TermChange> change = fate_of(term, before.of(term), after.of(term), after.has_labels)) {
      changes.terms.push_back(std::move(*change));
      continue;
    }
    for (const TermField field : {TermField::Label, TermField::Definition, TermField::Synonym}) {
      const std::vector<TermText>& earlier = before.of(term).texts[index(field)];
      const std::vector<TermText>& later = after.of(term).texts[index(field)];
      if (earlier == later) continue;
      changes.texts.push_back({term, field, texts_outside(earlier, later), texts_outside(later, earlier)});
    }
  }
  return changes;
}

}  // namespace elide
