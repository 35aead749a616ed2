#include "src/reports/diff_report.hpp"

#include <fmt/core.h>

#include "grammar/functional/writer.hpp"
#include "src/frontend/locality.hpp"
#include "src/reports/json.hpp"

namespace elide {
namespace {

constexpr int diff_format_version = 1;
constexpr std::size_t most_causes_shown = 12;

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
  std::vector<const DiffWitness*> witnesses{};
};

/// A part for each status and direction that has a witness.
std::vector<Part> parts_of(const Difference& difference) {
  std::vector<Part> parts;
  for (const WitnessStatus status :
       {WitnessStatus::Confirmed, WitnessStatus::Unconfirmed, WitnessStatus::HasUnsharedName}) {
    for (const bool is_gain : {true, false}) {
      const std::string_view own = is_gain ? "new" : "old";
      const std::string_view other = is_gain ? "old" : "new";
      const std::array notes{
          fmt::format("These follow from the {} version, and not from the {} one.", own, other),
          fmt::format(
              "These follow from the {} version. The reasoner could not tell whether they follow from the {} one.", own,
              other),
          fmt::format("These hold a name outside the comparison that could not be forgotten. They may say more than "
                      "the {} version does.",
                      other)};
      const std::array titles{std::string(is_gain ? "Gained" : "Lost"),
                              fmt::format("Perhaps {}: not confirmed", is_gain ? "gained" : "lost"),
                              fmt::format("Perhaps {}: with a name that is not shared", is_gain ? "gained" : "lost")};
      Part part{titles[index(status)], notes[index(status)], is_gain ? '+' : '-'};
      for (const DiffWitness& witness : (is_gain ? difference.gained : difference.lost).witnesses) {
        if (witness.status == status) part.witnesses.push_back(&witness);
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
  Lines lines{differs == Answer::No ? fmt::format("No difference over {}.", names)
              : differs == Answer::Yes
                  ? fmt::format("The versions differ over {}.", names)
                  : fmt::format("It could not be shown whether the versions differ over {}.", names)};
  if (difference.is_conservative_extension) {
    lines.emplace_back("The new version is a conservative extension of the old one.");
  }
  lines.push_back(side_line("Gained", difference.gained));
  lines.push_back(side_line("Lost", difference.lost));
  lines.push_back(fmt::format("Names: {} only in the new version, {} only in the old.",
                              difference.gained.own_names.size(), difference.lost.own_names.size()));
  if (difference.gained.has_isolated_assertions || difference.lost.has_isolated_assertions) {
    lines.emplace_back("Set aside: assertions on individuals that are linked to no shared one.");
  }
  if (difference.stopped) lines.push_back(stop_line(*difference.stopped));
  return lines;
}

template <class Spell>
std::string entry_of(const DiffWitness& witness, char sign, Spell spell) {
  std::string text = fmt::format("{} {}   [{}]\n", sign, spell(witness.axiom), tag_of(witness));
  if (witness.is_explicit) return text;
  for (const Expr& cause : std::span(witness.causes).first(std::min(witness.causes.size(), most_causes_shown))) {
    text += fmt::format("      {} {}\n", &cause == witness.causes.data() ? "from" : " and", spell(cause));
  }
  if (witness.causes.size() > most_causes_shown) {
    text += fmt::format("       and {} more\n", witness.causes.size() - most_causes_shown);
  }
  return witness.is_minimal ? text : text + "      (these were not shown to be minimal)\n";
}

}  // namespace

void DiffReport::write_text(Output& out) const {
  Spelling spelling(ontology, labels);
  out << joined(summary_of(difference));
  for (const Part& part : parts_of(difference)) {
    out << '\n' << part.title << ". " << part.note << '\n';
    for (const DiffWitness* witness : part.witnesses) {
      out << entry_of(*witness, part.sign, [&](Expr axiom) { return spelling.expression(axiom); });
    }
  }
}

/// Users' text stands only in fenced blocks, on lines that cannot close the fence.
void DiffReport::write_markdown(Output& out) const {
  Sentences sentences(ontology, labels);
  out << "## Logical difference\n\n" << joined(summary_of(difference), "- ");
  const std::vector<Part> parts = parts_of(difference);
  for (const Part& part : parts) {
    std::string block;
    std::size_t shown = 0;
    for (; shown < part.witnesses.size(); ++shown) {
      const std::string entry =
          entry_of(*part.witnesses[shown], part.sign, [&](Expr axiom) { return clipped(sentences.axiom(axiom)); });
      if (block.size() + entry.size() > markdown_room / parts.size()) break;
      block += entry;
    }
    out << fmt::format("\n### {} ({})\n\n{}\n\n```diff\n{}```\n", part.title, part.witnesses.size(), part.note, block);
    if (shown < part.witnesses.size()) {
      out << fmt::format("\nAnd {} more, which the other formats list.\n", part.witnesses.size() - shown);
    }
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
  Sentences sentences(ontology, labels);
  write_page(page, sentences, out);
}

Counts counts_of(const Difference& difference) {
  return {{"gained", difference.gained.count(WitnessStatus::Confirmed)},
          {"lost", difference.lost.count(WitnessStatus::Confirmed)},
          {"unconfirmed", difference.count(WitnessStatus::Unconfirmed)},
          {"unshared_name", difference.count(WitnessStatus::HasUnsharedName)}};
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
