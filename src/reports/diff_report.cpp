#include "src/reports/diff_report.hpp"

#include <functional>

#include <fmt/core.h>

#include "grammar/functional/writer.hpp"
#include "grammar/text/input_error.hpp"
#include "src/frontend/locality.hpp"
#include "src/reports/term_change_report.hpp"

namespace elide {
namespace {

constexpr int diff_format_version = 1;
constexpr std::size_t most_causes_shown = 12;
constexpr std::size_t most_doubtful_shown = 20;

/// GitHub takes no comment of more than 65,536 characters.
constexpr std::size_t markdown_room = 56'000;

constexpr std::array<std::string_view, 3> witness_status_names{"confirmed", "unconfirmed", "unshared-name"};

/// By the answer of Difference::differs().
constexpr std::array<std::string_view, 3> verdict_names{"same", "different", "unknown"};

std::string_view tag_of(const DiffWitness& witness) { return witness.is_explicit ? "explicit" : "implicit"; }

struct Part {
  std::string title;
  std::string note;
  char sign;
  bool is_basic = false;  ///< It has the confirmed changes of the hierarchy and of links.
  std::vector<const DiffWitness*> witnesses{};
};

Part empty_part(WitnessStatus status, bool is_gain) {
  const std::string_view own = is_gain ? "new" : "old";
  const std::string_view other = is_gain ? "old" : "new";
  const std::array notes{
      fmt::format("These follow from the {} version, and not from the {} one.", own, other),
      fmt::format("These follow from the {} version. The reasoner could not tell whether they follow from the {} one.",
                  own, other),
      fmt::format("These hold a name outside the comparison that could not be forgotten. They may say more than "
                  "the {} version does.",
                  other)};
  const std::array titles{std::string(is_gain ? "Gained" : "Lost"),
                          fmt::format("Perhaps {}: not confirmed", is_gain ? "gained" : "lost"),
                          fmt::format("Perhaps {}: with a name that is not shared", is_gain ? "gained" : "lost")};
  return {titles[index(status)], notes[index(status)], is_gain ? '+' : '-'};
}

/// A part for each status and direction that has a witness, with the hierarchy and the links apart and first.
std::vector<Part> parts_of(const Difference& difference) {
  using enum WitnessStatus;
  std::vector<Part> parts;
  for (const auto& [status, is_basic] :
       {std::pair(Confirmed, true), {Confirmed, false}, {Unconfirmed, false}, {HasUnsharedName, false}}) {
    for (const bool is_gain : {true, false}) {
      Part part = empty_part(status, is_gain);
      part.is_basic = is_basic;
      if (is_basic) part.title += " parents and links";
      for (const DiffWitness& witness : (is_gain ? difference.gained : difference.lost).witnesses) {
        const bool has_basic_form = witness.status == Confirmed && witness.form != WitnessForm::Other;
        if (witness.status == status && has_basic_form == is_basic) part.witnesses.push_back(&witness);
      }
      if (!part.witnesses.empty()) parts.push_back(std::move(part));
    }
  }
  return parts;
}

std::string side_line(std::string_view word, const OneWayDifference& side) {
  const std::size_t confirmed = side.count(WitnessStatus::Confirmed);
  const auto stated = static_cast<std::size_t>(std::ranges::count_if(side.witnesses, [](const DiffWitness& witness) {
    return witness.status == WitnessStatus::Confirmed && witness.is_explicit;
  }));
  const std::string open =
      confirmed == side.witnesses.size() ? "" : fmt::format("; {} listed apart", side.witnesses.size() - confirmed);
  if (side.is_empty()) {
    return fmt::format("{}: nothing{}.", word, side.logic.empty() ? "" : " that can be said in " + side.logic);
  }
  return fmt::format("{}: {} ({} explicit, {} implicit){}.", word, counted(confirmed, "witness"), stated,
                     confirmed - stated, open);
}

Lines summary_of(const Difference& difference) {
  const std::string_view names = difference.is_narrowed ? "the listed names" : "the shared names";
  const Answer differs = difference.differs();
  const std::string same = difference.terms.is_empty()
                               ? fmt::format("No difference over {}.", names)
                               : fmt::format("No logical difference over {}, but terms have changed.", names);
  Lines lines{differs == Answer::No ? same
              : differs == Answer::Yes
                  ? fmt::format("The versions differ over {}.", names)
                  : fmt::format("It could not be shown whether the versions differ over {}.", names)};
  if (difference.is_conservative_extension) {
    lines.emplace_back("The new version is a conservative extension of the old one.");
  }
  lines.push_back(side_line("Gained", difference.gained));
  lines.push_back(side_line("Lost", difference.lost));
  for (std::string& line : term_summary(difference.terms)) lines.push_back(std::move(line));
  if (difference.gained.has_isolated_assertions || difference.lost.has_isolated_assertions) {
    lines.emplace_back("Set aside: assertions on individuals that are linked to no shared one.");
  }
  if (difference.stopped) lines.push_back(stop_line(*difference.stopped));
  return lines;
}

using SpellAxiom = std::function<std::string(Expr)>;

std::string entry_of(const DiffWitness& witness, char sign, const SpellAxiom& spell, Folding folding) {
  std::string text =
      folded(std::string{sign, ' '}, spell(witness.axiom), fmt::format("   [{}]", tag_of(witness)), folding);
  if (witness.is_explicit) return text;
  const std::size_t shown = std::min(witness.causes.size(), folding == Folding::None ? SIZE_MAX : most_causes_shown);
  for (std::size_t at = 0; at < shown; ++at) {
    text += folded(at == 0 ? "      from " : "       and ", spell(witness.causes[at]), "", folding);
  }
  if (shown < witness.causes.size()) text += fmt::format("       and {} more\n", witness.causes.size() - shown);
  return witness.is_minimal ? text : text + "      (these were not shown to be minimal)\n";
}

Listing listing_of(const Part& part, const SpellAxiom& spell, bool is_full) {
  Listing listing{part.title, part.note};
  for (const DiffWitness* witness : part.witnesses) {
    if (!is_full && witness->status != WitnessStatus::Confirmed && listing.entries.size() == most_doubtful_shown) break;
    listing.entries.push_back(entry_of(*witness, part.sign, spell, is_full ? Folding::None : Folding::Cut));
  }
  listing.left_out = part.witnesses.size() - listing.entries.size();
  return listing;
}

/// The hierarchy and the links, then the terms, and then the other witnesses.
std::vector<Listing> listings_of(const DiffReport& report, const SpellAxiom& spell) {
  const std::vector<Part> parts = parts_of(report.difference);
  std::vector<Listing> listings =
      mapped(parts, [&](const Part& part) { return listing_of(part, spell, report.is_full); });
  Spelling spelling(report.ontology, report.labels);
  const std::vector<Listing> terms = term_listings(report.difference.terms, report.ontology.expressions.symbols,
                                                   spelling, report.is_full ? Folding::None : Folding::Wrap);
  listings.insert(listings.begin() + std::ranges::count_if(parts, &Part::is_basic), terms.begin(), terms.end());
  return listings;
}

std::string file_lines(const DiffReport& report) {
  const Folding folding = report.is_full ? Folding::None : Folding::Wrap;
  const auto shown = [](const std::string& name) { return name == "-" ? "standard input" : printable(name); };
  return folded("Old: ", shown(report.old_name), "", folding) + folded("New: ", shown(report.new_name), "", folding);
}

}  // namespace

void DiffReport::write_text(Output& out) const {
  Spelling spelling(ontology, labels);
  const Lines summary = summary_of(difference);
  out << summary.front() << '\n' << file_lines(*this) << joined({summary.begin() + 1, summary.end()});
  for (const Listing& listing : listings_of(*this, [&](Expr axiom) { return spelling.expression(axiom); })) {
    out << '\n' << listing.title << (listing.note.empty() ? "." : ". ") << listing.note << '\n';
    for (const std::string& entry : listing.entries) out << entry;
    if (listing.left_out > 0) out << fmt::format("And {} more, which --full lists.\n", listing.left_out);
  }
}

/// Users' text stands only in fenced blocks, on lines that cannot close the fence.
void DiffReport::write_markdown(Output& out) const {
  Sentences sentences(ontology, labels);
  out << "## Logical difference\n\n```\n" << file_lines(*this) << "```\n\n" << joined(summary_of(difference), "- ");
  const std::vector<Listing> listings = listings_of(*this, [&](Expr axiom) { return sentences.axiom(axiom); });
  for (const Listing& listing : listings) {
    std::string block;
    std::size_t shown = 0;
    for (; shown < listing.entries.size(); ++shown) {
      if (!is_full && block.size() + listing.entries[shown].size() > markdown_room / listings.size()) break;
      block += listing.entries[shown];
    }
    const std::size_t size = listing.entries.size() + listing.left_out;
    out << fmt::format("\n### {} ({})\n\n{}{}```diff\n{}```\n", listing.title, size, listing.note,
                       listing.note.empty() ? "" : "\n\n", block);
    if (shown < size) out << fmt::format("\nAnd {} more, which `--full` lists.\n", size - shown);
  }
}

void DiffReport::write_json(Output& out) const {
  Sentences sentences(ontology, labels);
  Output buffer;
  Abbreviator full_iris(ontology.expressions.symbols, {});
  FunctionalWriter functional(ontology.expressions, full_iris, buffer);
  Json json(out);
  const auto write_axiom = [&](Expr axiom) {
    functional.write(axiom);
    json.object().field("axiom", buffer.take()).field("text", sentences.axiom(axiom));
  };
  json.object().field("format", diff_format_version).field("old", old_name).field("new", new_name);
  json.field("verdict", verdict_names[index(difference.differs())])
      .field("conservative_extension", difference.is_conservative_extension);
  for (const bool is_gain : {true, false}) {
    const OneWayDifference& side = is_gain ? difference.gained : difference.lost;
    json.key(is_gain ? "gained" : "lost").object();
    side.logic.empty() ? json.key("logic").null() : json.field("logic", side.logic);
    json.key("names").list(side.own_names, [&](Symbol name) { return ontology.expressions.symbols.iri(name); });
    json.key("witnesses").array();
    for (const DiffWitness& witness : side.witnesses) {
      write_axiom(witness.axiom);
      json.field("kind", tag_of(witness))
          .field("standing", witness_status_names[index(witness.status)])
          .field("minimal", witness.is_minimal)
          .key("causes")
          .array();
      for (const Expr cause : witness.causes) {
        write_axiom(cause);
        json.end();
      }
      json.end().end();
    }
    json.end().end();
  }
  write_term_changes(difference.terms, ontology.expressions.symbols, labels, json.key("terms"));
  json.end();
}

void DiffReport::write_html(Output& out) const {
  AxiomPage page{fmt::format("From {} to {}", old_name, new_name), summary_of(difference)};
  for (const Part& part : parts_of(difference)) {
    page.sections.push_back({part.title, part.note + " An implicit one opens to show its causes."});
    for (const DiffWitness* witness : part.witnesses) {
      page.sections.back().entries.push_back(
          {witness->axiom, tag_of(*witness), witness->is_explicit ? std::vector<Expr>{} : witness->causes});
    }
  }
  Spelling spelling(ontology, labels);
  for (const Listing& listing :
       term_listings(difference.terms, ontology.expressions.symbols, spelling, Folding::None)) {
    page.lists.push_back({fmt::format("{} ({})", listing.title, listing.entries.size()), ""});
    for (const std::string& entry : listing.entries) page.lists.back().text += entry;
  }
  Sentences sentences(ontology, labels);
  write_page(page, sentences, out);
}

Counts counts_of(const Difference& difference) {
  Counts counts{{"gained", difference.gained.count(WitnessStatus::Confirmed)},
                {"lost", difference.lost.count(WitnessStatus::Confirmed)},
                {"unconfirmed", difference.count(WitnessStatus::Unconfirmed)},
                {"unshared_name", difference.count(WitnessStatus::HasUnsharedName)}};
  for (const auto& count : counts_of(difference.terms)) counts.push_back(count);
  return counts;
}

Contents witness_ontology(const OneWayDifference& side, Ontology& host, const Labels& labels) {
  using enum Construct;
  Expressions& expressions = host.expressions;
  const Expr comment = expressions.entity(EntityKind::AnnotationProperty, std::string(vocabulary::rdfs) + "comment");
  const Expr label = expressions.entity(EntityKind::AnnotationProperty, vocabulary::label);
  Contents contents;
  contents.prefixes = host.prefixes;
  std::vector<Expr> axioms;
  for (const DiffWitness& witness : side.witnesses) {
    const Expr note = expressions.make(
        Annotation, {comment, expressions.literal(fmt::format("{} witness, {}", tag_of(witness),
                                                              witness_status_names[index(witness.status)]))});
    axioms.push_back(witness.axiom);
    contents.axioms.push_back({expressions.annotated(witness.axiom, {&note, 1})});
  }
  for (const Symbol name : symbols_in(expressions, axioms)) {
    if (const std::optional<std::string_view> text = labels.of(name)) {
      contents.axioms.push_back(
          {expressions.make(AnnotationAssertion, {label, expressions.leaf(Iri, expressions.symbols.iri_text(name)),
                                                  expressions.literal(*text)})});
    }
  }
  return contents;
}

}  // namespace elide
