#include "src/names/resolver.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

using Outcome = Match::Outcome;

constexpr std::size_t most_missing_shown = 10;

/// Only its letters and digits, in lower case, so that a local name compares equal to the label that it was made from.
std::string squeezed(std::string_view text) {
  std::string letters = lowered(text);
  std::erase_if(letters, [](char letter) { return is_ascii(letter) && !is_alphanumeric(letter); });
  return letters;
}

/// The cells after the first as one, for a label that has the separator in it and no quotes around it.
Cell rest_of(const ListLine& line) {
  const std::string_view text = line.whole.text;
  return unquoted(text.substr(text.find(line.separator) + 1));
}

std::vector<Symbol> fit_for(Purpose purpose, const Symbols& symbols, const std::vector<Symbol>& named) {
  if (purpose == Purpose::Keep || purpose == Purpose::Exclude) return named;
  if (purpose == Purpose::Annotate) {
    return filtered(named, [&](Symbol name) { return symbols.kind(name) == EntityKind::AnnotationProperty; });
  }
  std::vector<Symbol> forgettable = filtered(named, [&](Symbol name) { return symbols.is_forgettable(name); });
  if (purpose == Purpose::Forget || !forgettable.empty()) return forgettable;
  return filtered(named, [&](Symbol name) {
    const EntityKind kind = symbols.kind(name);
    return kind == EntityKind::AnnotationProperty || kind == EntityKind::NamedIndividual ||
           (kind == EntityKind::DataProperty && !vocabulary::built_in_kind(symbols.iri(name)));
  });
}

}  // namespace

std::string_view what_it_is(const Symbols& symbols, Symbol symbol) {
  if (Symbols::is_built_in(symbol)) return "part of OWL itself";
  constexpr std::array<std::string_view, 7> kinds{
      "a class",       "an object property", "a data property", "an annotation property",
      "an individual", "a datatype",         "an individual"};
  return kinds[index(symbols.kind(symbol))];
}

std::string Resolver::message(const Place& place, std::string_view cause) {
  if (place.source == nullptr) return fmt::format("{}: {}", place.flag, printable(cause));
  return place.source->at(place.offset, cause) + "\n" + excerpt(place.source->text, place.offset);
}

std::string Resolver::spelt(std::span<const Symbol> symbols, std::string_view separator) const {
  return Spelling(ontology_, labels_).names(symbols, separator);
}

void Resolver::take(const Match& match, std::string_view text, const Place& place, Purpose purpose,
                    std::vector<Symbol>& out) {
  const Symbols& symbols = ontology_.expressions.symbols;
  const auto fail = [&](std::string_view cause) { throw InputError(Fault::Input, message(place, cause)); };
  if (match.outcome == Outcome::Ambiguous) {
    fail(fmt::format("'{}' can mean {}; give the IRI", text, spelt(match.symbols, " or ")));
  }
  if (match.outcome == Outcome::UnknownPrefix) {
    fail(fmt::format("the prefix '{0}:' is not known; declare it with --prefix \"{0}: IRI\"",
                     text.substr(0, text.find(':'))));
  }
  if (match.outcome == Outcome::Missing) {
    missing_.emplace_back(text);
    if (missing_.size() > most_missing_shown) return;
    missing_report_ += message(place, fmt::format("'{}' is not in the ontology{}", text, hint_for(text))) + "\n";
    return;
  }
  const std::vector<Symbol> fit = fit_for(purpose, symbols, match.symbols);
  if (fit.empty()) {
    const std::string_view wanted = purpose == Purpose::Annotate ? "an annotation property is wanted here"
                                    : purpose == Purpose::Hide
                                        ? "only classes, properties and individuals can be forgotten"
                                        : "only classes and object properties can be forgotten";
    fail(fmt::format("'{}' is {}; {}", text, what_it_is(symbols, match.symbols.front()), wanted));
  }
  out.insert(out.end(), fit.begin(), fit.end());
  if (purpose == Purpose::Keep) listed_.push_back(fit.front());
}

const ObsoleteTerms& Resolver::obsolete_terms() {
  if (!obsolete_terms_) obsolete_terms_.emplace(ontology_);
  return *obsolete_terms_;
}

std::string Resolver::hint_for(std::string_view missing) {
  if (const std::optional<Symbol> owner = obsolete_terms().owner_of(missing)) {
    return fmt::format("; it is an alt_id of {}", spelt({&*owner, 1}, ""));
  }
  const std::vector<Symbol> near = index_.near(missing);
  return near.empty() ? "" : fmt::format("; did you mean {}?", spelt(near, " or "));
}

void Resolver::warn_of_obsolete_terms(Warnings& warnings) {
  IdSet<Symbol> seen;
  const std::vector<Symbol> obsolete = filtered(std::exchange(listed_, {}), [&](Symbol name) {
    return obsolete_terms().has_remark_on(name) && seen.insert(name);
  });
  if (obsolete.empty()) return;
  Spelling spelling(ontology_, labels_);
  for (const Symbol name : obsolete) {
    warnings.push_back(
        fmt::format("the listed {} {}", spelling.name(name), obsolete_terms().remark_on(name, spelling)));
  }
}

void Resolver::add_argument(std::string_view flag, std::string_view text, Purpose purpose, std::vector<Symbol>& out) {
  Cell cell = unquoted(text);
  // SNOMED CT writes a concept as `id |label|`.
  const std::string id(trimmed(std::string_view(cell.text).substr(0, cell.text.find('|'))));
  if (is_number(id) && cell.text.ends_with('|') && std::ranges::count(cell.text, '|') == 2) cell = {.text = id};
  take(find(cell), cell.text, {nullptr, 0, flag}, purpose, out);
}

void Resolver::add_iri(const Source& source, std::size_t offset, std::string_view iri, Purpose purpose,
                       std::vector<Symbol>& out) {
  take(index_.find(fmt::format("<{}>", iri)), local_name(iri), {&source, offset, {}}, purpose, out);
}

bool Resolver::names_a_class_or_role(const Cell& cell) {
  return std::ranges::any_of(find(cell).symbols,
                             [&](Symbol symbol) { return ontology_.expressions.symbols.is_forgettable(symbol); });
}

bool Resolver::is_heading(const ListLine& line) {
  if (names_a_class_or_role(line.cells.front())) return false;
  if (is_column_heading(line.cells.front().text)) return true;
  const auto is_name = [&](const Cell& cell) { return looks_like_an_id(cell.text) || names_a_class_or_role(cell); };
  return std::ranges::any_of(line.cells, is_id_heading, &Cell::text) && std::ranges::none_of(line.cells, is_name);
}

/// Is the first of several cells a name, and not just the beginning of a label?
bool Resolver::is_name_with_remarks(const ListLine& line) {
  const Cell& first = line.cells.front();
  return line.cells.size() > 1 && find(first).outcome == Outcome::Found && !index_.is_label(first.text);
}

bool Resolver::says_the_same(const Cell& name, const Cell& remark) {
  const Match match = find(name);
  return match.outcome == Outcome::Found &&
         (squeezed(name.text) == squeezed(remark.text) ||
          std::ranges::find_first_of(match.symbols, find(remark).symbols) != match.symbols.end());
}

Resolver::Layout Resolver::layout_of(std::span<const ListLine> lines, bool has_heading) {
  Layout layout;
  if (has_heading && lines.front().cells.size() > 1) {
    layout.is_table = true;
    for (const Cell& cell : lines.front().cells) {
      if (!layout.id_column && is_id_heading(cell.text)) layout.id_column = cell.column;
      if (!is_column_heading(cell.text)) layout.unrelated_columns.push_back(cell.column);
    }
    // In `term,parent id` the first column is the one that is meant.
    const Cell& first = lines.front().cells.front();
    if (is_column_heading(first.text) && lines.size() > 1 && looks_like_an_id(lines[1].cells.front().text) &&
        lines[1].cells.front().column == first.column) {
      layout.id_column = first.column;
    }
    return layout;
  }
  const std::span<const ListLine> rows = lines.subspan(has_heading ? 1 : 0);
  layout.is_table =
      rows.size() > 1 && std::ranges::all_of(rows, [&](const ListLine& line) { return is_name_with_remarks(line); });
  return layout;
}

/// The cells of a line, with the one that is its name in front.
std::vector<Cell> Resolver::name_first(const ListLine& line, const Layout& layout) {
  const Outcome as_a_whole = find(line.whole).outcome;
  if (as_a_whole == Outcome::Found || as_a_whole == Outcome::Ambiguous) return {line.whole};

  std::vector<Cell> cells = line.cells;
  if (cells.size() > 2 && says_the_same(cells.front(), rest_of(line))) return {cells.front()};
  // In SNOMED CT's `id |label|` the label is only a comment.
  if (line.separator == '|' && cells.size() > 1 && is_number(cells.front().text)) cells.erase(cells.begin() + 1);
  const auto is_id = [&](const Cell& cell) { return cell.column == layout.id_column; };
  if (const auto id = std::ranges::find_if(cells, is_id); id != cells.end()) {
    std::rotate(cells.begin(), id, id + 1);
  }
  const auto is_unrelated = [&](const Cell& cell) { return has(layout.unrelated_columns, cell.column); };
  cells.erase(std::remove_if(cells.begin() + 1, cells.end(), is_unrelated), cells.end());

  const Cell first = cells.front();
  const Outcome outcome = find(first).outcome;
  if (outcome == Outcome::Ambiguous && cells.size() > 1 && says_the_same(cells[1], first)) return {cells[1]};
  if (const auto parts = name_and_remark(first.text);
      parts && !first.quoted && outcome != Outcome::Found && outcome != Outcome::Ambiguous &&
      (looks_like_an_id(parts->first.text) || says_the_same(parts->first, parts->second))) {
    cells.front() = parts->first;
    cells.push_back(parts->second);
    return cells;
  }
  // "cell, striated" is a label that the ontology lacks, not the name "cell".
  const bool may_be_one_label = !layout.is_table && cells.size() > 1 && !looks_like_an_id(first.text) &&
                                line.whole.text.starts_with(first.text + ", ");
  if (may_be_one_label && find(cells[1]).outcome == Outcome::Missing && !says_the_same(first, cells[1]))
    return {line.whole};
  return cells;
}

/// A line is one name. Beside it may stand its label, or cells that name nothing.
void Resolver::check_for_second_name(std::span<const Cell> cells, const Match& match, const Place& place) {
  const auto check = [&](const Cell& cell) {
    const Match other = find(cell);
    if (other.outcome != Outcome::Found || other.symbols == match.symbols) return;
    throw InputError(Fault::Input,
                     message(place, fmt::format("this line names both '{}' and '{}'; give one name a line",
                                                cells.front().text, cell.text)));
  };
  for (const Cell& cell : cells.subspan(1)) {
    check(cell);
    if (cell.quoted || find(cell).outcome == Outcome::Found) continue;
    // The cell may be the rest of a row of ids, with spaces or another separator between them.
    const std::string_view text = cell.text;
    const std::string_view rest = trimmed(text.substr(std::min(text.find_first_not_of(",;+"), text.size())));
    const std::string_view word = rest.substr(0, std::min(find_space(rest), rest.find_first_of(",;|")));
    if (looks_like_an_id(word)) check({.text = std::string(word)});
  }
}

void Resolver::take_line(const ListLine& line, const Layout& layout, const Place& place, Purpose purpose,
                         std::vector<Symbol>& out) {
  const std::vector<Cell> cells = name_first(line, layout);
  const Match match = find(cells.front());
  if (match.outcome == Outcome::Found) check_for_second_name(cells, match, place);
  take(match, cells.front().text, place, purpose, out);
}

void Resolver::add_file(const Source& source, Purpose purpose, std::vector<Symbol>& out) {
  std::vector<ListLine> lines = list_lines(source);
  const bool has_heading = !lines.empty() && is_heading(lines.front());
  if (has_heading && lines.front().separator != 0) lines = list_lines(source, lines.front().separator);
  const Layout layout = layout_of(lines, has_heading);
  for (const ListLine& line : std::span(lines).subspan(has_heading ? 1 : 0)) {
    take_line(line, layout, {&source, line.offset, {}}, purpose, out);
  }
}

void Resolver::finish(bool allow_missing, Warnings& warnings) {
  warn_of_obsolete_terms(warnings);
  if (missing_.empty()) return;
  std::string report = missing_report_;
  if (missing_.size() > most_missing_shown) {
    report += fmt::format("and {} more names are not in the ontology\n", missing_.size() - most_missing_shown);
  }
  if (!allow_missing) throw InputError(Fault::Input, report + "To go on without such names, give --allow-missing.");
  report.pop_back();
  warnings.push_back(std::move(report));
}

}  // namespace elide
