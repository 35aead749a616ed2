#include "src/reports/term_change_report.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"

namespace elide {
namespace {

struct FateWords {
  TermFate fate;
  std::string_view key;
  std::string_view count_key;
  std::string_view margin;
  const char* title;
  const char* note;
};

constexpr std::array fate_words{
    FateWords{TermFate::Removed, "removed", "removed_terms", "- ", "Removed terms",
              "The new version neither has these nor marks them obsolete."},
    FateWords{TermFate::Obsoleted, "obsoleted", "obsoleted_terms", "- ", "Obsoleted terms",
              "The new version marks these obsolete."},
    FateWords{TermFate::Merged, "merged", "merged_terms", "- ", "Merged terms",
              "The new version keeps these as ids of other terms."},
    FateWords{TermFate::Added, "added", "added_terms", "+ ", "Added terms", "The old version does not use these."},
};

struct FieldWords {
  TermField field;
  std::string_view key;
  std::string_view count_key;
};

constexpr std::array field_words{FieldWords{TermField::Label, "labels", "changed_labels"},
                                 FieldWords{TermField::Definition, "definitions", "changed_definitions"},
                                 FieldWords{TermField::Synonym, "synonyms", "changed_synonyms"}};

std::string fate_line(const TermChange& change, const Symbols& symbols, Spelling& spelling) {
  std::string line = spelling.name(change.term);
  for (const std::string& iri : change.replacements) {
    const std::vector<Symbol> named = symbols.named(iri);
    line += &iri != change.replacements.data() ? " and "
            : change.fate == TermFate::Merged  ? ", into "
                                               : ", replaced by ";
    line += named.empty() ? printable(iri) : spelling.name(named.front());
  }
  if (change.is_dangling) return line + "   [still referred to]";
  const bool is_notable = change.was_obsolete && (change.fate == TermFate::Removed || change.fate == TermFate::Added);
  return is_notable ? line + "   [was obsolete]" : line;
}

std::string text_lines(std::string_view margin, const std::vector<TermText>& texts, Folding folding) {
  std::string lines;
  for (const TermText& text : texts) {
    const std::string quoted = fmt::format("\"{}\"{}{}", text.text, text.language.empty() ? "" : "@", text.language);
    lines += folded(margin, printable(quoted), text.scope.empty() ? "" : fmt::format("   [{}]", text.scope), folding);
  }
  return lines;
}

void write_term_texts(const std::vector<TermText>& texts, Json& json) {
  json.array();
  for (const TermText& text : texts) {
    json.object().field("text", text.text);
    if (!text.language.empty()) json.field("language", text.language);
    if (!text.scope.empty()) json.field("scope", text.scope);
    json.end();
  }
  json.end();
}

}  // namespace

Lines term_summary(const TermChanges& changes) {
  if (changes.is_empty()) return {"Terms: no change."};
  Lines lines;
  if (!changes.terms.empty()) {
    lines.push_back(fmt::format("Terms: {} added, {} removed, {} obsoleted, {} merged.", changes.count(TermFate::Added),
                                changes.count(TermFate::Removed), changes.count(TermFate::Obsoleted),
                                changes.count(TermFate::Merged)));
  }
  if (!changes.texts.empty()) {
    lines.push_back(fmt::format("Terms with changed labels: {}; definitions: {}; synonyms: {}.",
                                changes.count(TermField::Label), changes.count(TermField::Definition),
                                changes.count(TermField::Synonym)));
  }
  return lines;
}

std::vector<Listing> term_listings(const TermChanges& changes, const Symbols& symbols, Spelling& spelling,
                                   Folding folding) {
  std::vector<Listing> listings;
  for (const FateWords& words : fate_words) {
    Listing& listing = listings.emplace_back(Listing{words.title, words.note});
    for (const TermChange& change : changes.terms) {
      if (change.fate != words.fate) continue;
      listing.entries.push_back(folded(words.margin, fate_line(change, symbols, spelling), "", folding));
    }
  }
  for (const FieldWords& words : field_words) {
    Listing& listing = listings.emplace_back(Listing{fmt::format("Changed {}", words.key), ""});
    for (const TextChange& change : changes.texts) {
      if (change.field != words.field) continue;
      listing.entries.push_back(folded("~ ", spelling.name(change.term), "", folding) +
                                text_lines("-     ", change.removed, folding) +
                                text_lines("+     ", change.added, folding));
    }
  }
  std::erase_if(listings, [](const Listing& listing) { return listing.entries.empty(); });
  return listings;
}

void write_term_changes(const TermChanges& changes, const Symbols& symbols, const Labels& labels, Json& json) {
  const auto begin_term = [&](Symbol term) {
    json.object().field("iri", symbols.iri(term));
    const std::optional<std::string_view> label = labels.of(term);
    label ? json.field("label", *label) : json.key("label").null();
  };
  json.object();
  for (const FateWords& words : fate_words) {
    json.key(words.key).array();
    for (const TermChange& change : changes.terms) {
      if (change.fate != words.fate) continue;
      begin_term(change.term);
      json.field("was_obsolete", change.was_obsolete);
      if (change.fate == TermFate::Removed) json.field("still_referred_to", change.is_dangling);
      if (change.fate == TermFate::Obsoleted || change.fate == TermFate::Merged) {
        json.key("replaced_by").list(change.replacements);
      }
      json.end();
    }
    json.end();
  }
  for (const FieldWords& words : field_words) {
    json.key(words.key).array();
    for (const TextChange& change : changes.texts) {
      if (change.field != words.field) continue;
      begin_term(change.term);
      write_term_texts(change.removed, json.key("removed"));
      write_term_texts(change.added, json.key("added"));
      json.end();
    }
    json.end();
  }
  json.end();
}

Counts counts_of(const TermChanges& changes) {
  Counts counts;
  for (const FateWords& words : fate_words) counts.emplace_back(words.count_key, changes.count(words.fate));
  for (const FieldWords& words : field_words) counts.emplace_back(words.count_key, changes.count(words.field));
  return counts;
}

}  // namespace elide
