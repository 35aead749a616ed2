#include "src/names/resolver.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

using Outcome = Match::Outcome;

constexpr std::size_t most_missing_shown = 10;

std::string_view what_it_is(const Symbols& symbols, Symbol symbol) {
  if (Symbols::is_built_in(symbol)) return "part of OWL itself";
  constexpr std::array<std::string_view, 7> kinds{
      "a class",       "an object property", "a data property", "an annotation property",
      "an individual", "a datatype",         "an individual"};
  return kinds[index(symbols.kind(symbol))];
}

}  // namespace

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
    const std::vector<Symbol> near = index_.near(text);
    const std::string hint = near.empty() ? "" : fmt::format("; did you mean {}?", spelt(near, " or "));
    missing_report_ += message(place, fmt::format("'{}' is not in the ontology{}", text, hint)) + "\n";
    return;
  }
  const std::size_t before = out.size();
  std::ranges::copy_if(match.symbols, std::back_inserter(out),
                       [&](Symbol symbol) { return purpose == Purpose::Keep || symbols.is_forgettable(symbol); });
  if (out.size() == before) {
    fail(fmt::format("'{}' is {}; only classes and object properties can be forgotten", text,
                     what_it_is(symbols, match.symbols.front())));
  }
}

void Resolver::add_argument(std::string_view flag, std::string_view text, Purpose purpose, std::vector<Symbol>& out) {
  const Cell cell = unquoted(text);
  take(index_.find(cell.text, cell.quoted), cell.text, {nullptr, 0, flag}, purpose, out);
}

void Resolver::add_iri(const Source& source, std::size_t offset, std::string_view iri, Purpose purpose,
                       std::vector<Symbol>& out) {
  take(index_.find(fmt::format("<{}>", iri)), local_name(iri), {&source, offset, {}}, purpose, out);
}

/// A line is one name. Beside it may stand its label, or cells that name nothing.
Match Resolver::find_in_line(const ListLine& line, const Place& place, std::string& text) {
  text = line.whole.text;
  Match match = index_.find(text, line.whole.quoted);
  if (match.outcome == Outcome::Found || match.outcome == Outcome::Ambiguous) return match;

  std::vector<Cell> cells = line.cells;
  const std::string first = cells.front().text;
  if (const std::size_t space = first.find(' ');
      space != std::string::npos && first.find(':') < space - 1 && !cells.front().quoted) {
    cells.front().text.resize(space);
    cells.push_back(unquoted(first.substr(std::min(first.find_first_not_of(" !", space), first.size()))));
  }
  if (cells.front().text == text) return match;
  match = index_.find(cells.front().text, cells.front().quoted);
  // "cell, striated" is a label that the ontology lacks, not the name "cell".
  const bool is_id = cells.front().text.find(':') != std::string::npos;
  if (!is_id && cells.size() > 1 && text.find(cells.front().text + ", ") == 0 &&
      index_.find(cells[1].text).outcome == Outcome::Missing) {
    return {Outcome::Missing};
  }
  text = cells.front().text;
  for (const Cell& cell : std::span(cells).subspan(1)) {
    const Match other = index_.find(cell.text, cell.quoted);
    if (match.outcome == Outcome::Found && other.outcome == Outcome::Found && other.symbols != match.symbols) {
      throw InputError(
          Fault::Input,
          message(place, fmt::format("this line names both '{}' and '{}'; give one name a line", text, cell.text)));
    }
  }
  return match;
}

void Resolver::add_file(const Source& source, Purpose purpose, std::vector<Symbol>& out) {
  const std::vector<ListLine> lines = list_lines(source);
  for (const ListLine& line : lines) {
    const Place place{&source, line.offset, {}};
    const std::string& first = line.cells.front().text;
    const bool may_be_heading = &line == lines.data() && is_column_heading(first);
    if (may_be_heading && !std::ranges::any_of(index_.find(first).symbols, [&](Symbol symbol) {
          return ontology_.expressions.symbols.is_forgettable(symbol);
        })) {
      continue;
    }
    std::string text;
    const Match match = find_in_line(line, place, text);
    take(match, text, place, purpose, out);
  }
}

void Resolver::finish(bool allow_missing, Warnings& warnings) {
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
