#include "src/names/name_list.hpp"

#include <array>

#include "calculus/logic/interning.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view separators = "\t,;";
constexpr std::array<std::pair<std::string_view, std::string_view>, 4> quote_pairs{
    {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}}};

/// The length of the quoted text at the start, quotes included, or 0. Only a quote that ends a cell closes it.
std::size_t quoted_length(std::string_view text) {
  for (const auto& [open, close] : quote_pairs) {
    if (!text.starts_with(open)) continue;
    for (std::size_t at = text.find(close, open.size()); at != nowhere; at = text.find(close, at + 1)) {
      const std::string_view rest = text.substr(at + close.size());
      if (rest.starts_with(close)) {
        at += close.size();
      } else if (const std::size_t next = rest.find_first_not_of(" \r");
                 next == nowhere || has(separators, rest[next]) || rest[next] == '#') {
        return at + close.size();
      }
    }
  }
  return 0;
}

ListLine split(std::string_view line, std::size_t offset) {
  ListLine result{offset, {}, {}};
  std::size_t start = 0;
  std::size_t at = quoted_length(line);
  const auto end_cell = [&] {
    if (Cell cell = unquoted(line.substr(start, at - start)); !cell.text.empty()) {
      result.cells.push_back(std::move(cell));
    }
  };
  while (at < line.size() && !(line[at] == '#' && (at == 0 || is_space(line[at - 1])))) {
    if (!has(separators, line[at])) {
      ++at;
      continue;
    }
    end_cell();
    start = std::min(line.find_first_not_of(' ', at + 1), line.size());
    at = start + quoted_length(line.substr(start));
  }
  end_cell();
  result.whole = unquoted(line.substr(0, at));
  return result;
}

}  // namespace

Cell unquoted(std::string_view text) {
  text = trimmed(text);
  for (const auto& [open, close] : quote_pairs) {
    if (!text.starts_with(open) || quoted_length(text) != text.size()) continue;
    std::string inner(text.substr(open.size(), text.size() - open.size() - close.size()));
    for (std::size_t at = inner.find("\"\""); open == "\"" && at != nowhere; at = inner.find("\"\"", at + 1)) {
      inner.erase(at, 1);
    }
    // A spreadsheet puts its own quotes around those of the user.
    const std::string_view bare = trimmed(inner);
    const bool twice = bare.size() > 2 && (bare.front() == '"' || bare.front() == '\'') && bare.back() == bare.front();
    return {std::string(twice ? bare.substr(1, bare.size() - 2) : bare), true};
  }
  return {std::string(text), false};
}

std::vector<ListLine> list_lines(const Source& source) {
  const std::string_view text = source.text;
  std::vector<ListLine> lines;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string_view line = trimmed(text.substr(start, end - start));
    const bool is_excel_hint = start == 0 && line.starts_with("sep=");
    start = end + 1;
    if (ListLine next = split(line, source.offset_of(line)); !next.cells.empty() && !is_excel_hint) {
      lines.push_back(std::move(next));
    }
  }
  return lines;
}

bool is_column_heading(std::string_view text) {
  constexpr std::array<std::string_view, 14> words{"id",      "identifier", "iri",       "uri",  "curie",
                                                   "term",    "class",      "label",     "name", "entity",
                                                   "concept", "code",       "accession", "seed"};
  std::string last = lowered(text.substr(text.find_last_of(" _?") + 1));
  if (last.ends_with("sses")) last.resize(last.size() - 2);
  return has(words, last) || (last.ends_with('s') && has(words, last.substr(0, last.size() - 1)));
}

}  // namespace elide
