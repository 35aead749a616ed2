#include "src/names/name_list.hpp"

#include <array>

#include "calculus/logic/interning.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view separators = "\t|,;";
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

ListLine split_at(std::string_view line, std::size_t offset, std::string_view cuts) {
  ListLine result{.offset = offset, .whole = {}, .cells = {}};
  std::size_t start = 0;
  std::size_t at = 0;
  std::size_t column = 0;
  const auto begin_cell = [&](std::size_t from) {
    for (start = from; start < line.size() && !has(cuts, line[start]) && space_length(line.substr(start)) > 0;) {
      start += space_length(line.substr(start));
    }
    at = start + quoted_length(line.substr(start));
  };
  const auto end_cell = [&] {
    Cell cell = unquoted(line.substr(start, at - start));
    cell.column = column++;
    if (!cell.text.empty()) result.cells.push_back(std::move(cell));
  };
  begin_cell(0);
  for (bool follows_space = true; at < line.size() && !(line[at] == '#' && follows_space);) {
    if (has(cuts, line[at])) {
      if (result.separator == 0) result.separator = line[at];
      end_cell();
      const std::size_t cut = at;
      begin_cell(at + 1);
      follows_space = at == start && (start > cut + 1 || line[cut] == '\t');
    } else {
      const std::size_t space = space_length(line.substr(at));
      follows_space = space > 0;
      at += std::max<std::size_t>(space, 1);
    }
  }
  end_cell();
  result.whole = unquoted(line.substr(0, at));
  return result;
}

ListLine split(std::string_view line, std::size_t offset, char preferred) {
  const ListLine at_marks = split_at(line, offset, separators.substr(1));
  for (const char separator : {preferred, '\t', at_marks.separator}) {
    if (separator == 0 || line.find(separator) == nowhere) continue;
    ListLine result = split_at(line, offset, {&separator, 1});
    if (result.cells.size() > 1) return result;
  }
  ListLine result = split_at(line, offset, separators);
  if (result.cells.size() < 2) result.separator = 0;
  return result;
}

/// The fence of a block of Markdown, or the rule under the heading of a table.
bool is_markdown_frame(std::string_view line) {
  return line.starts_with("```") || (line.find('|') != nowhere && line.find_first_not_of("|-: ") == nowhere);
}

/// The length of the first row. That is its line, unless a later cell in double quotes has line breaks in it.
std::size_t row_length(std::string_view text) {
  std::size_t end = std::min(text.find('\n'), text.size());
  for (std::size_t at = 1; at < end; ++at) {
    if (text[at - 1] == '#' && (at == 1 || is_space(text[at - 2]))) break;
    if (text[at] != '"' || !has(separators, text[at - 1])) continue;
    std::size_t close = text.find('"', at + 1);
    while (close != nowhere && text.substr(close).starts_with("\"\"")) close = text.find('"', close + 2);
    if (close == nowhere) break;
    const bool ends_cell = close + 1 == text.size() || has(separators, text[close + 1]) || text[close + 1] == '\n' ||
                           text[close + 1] == '\r';
    if (!ends_cell) continue;
    at = close;
    if (close > end) end = std::min(text.find('\n', close), text.size());
  }
  return end;
}

/// In lower case and in the singular. "Term IDs", "term_id" and "termId" all end in the word "id".
std::string last_word(std::string_view text) {
  text = text.substr(text.find_last_of(" _?") + 1);
  if (text.size() > 2 && (text.ends_with("Id") || text.ends_with("ID")) && is_lower(text[text.size() - 3])) return "id";
  std::string word = lowered(text);
  if (word.ends_with("sses")) word.resize(word.size() - 2);
  if (word.ends_with('s') && !word.ends_with("ss")) word.pop_back();
  return word;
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
    return {.text = std::string(twice ? bare.substr(1, bare.size() - 2) : bare), .quoted = true};
  }
  return {.text = std::string(text)};
}

std::vector<ListLine> list_lines(const Source& source, char separator) {
  const std::string_view text = source.text;
  std::vector<ListLine> lines;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = start + row_length(text.substr(start));
    const std::string_view line = text.substr(start, end - start);
    const std::string_view content = trimmed(line);
    const bool is_excel_hint = start == 0 && unquoted(content).text.starts_with("sep=");
    start = end + 1;
    if (content.empty() || is_excel_hint || is_markdown_frame(content)) continue;
    ListLine next = split(line, source.offset_of(content), separator);
    if (!next.cells.empty()) lines.push_back(std::move(next));
  }
  return lines;
}

bool looks_like_an_id(std::string_view text) {
  constexpr std::size_t shortest_code = 6;
  if (find_space(text) < text.size()) return false;
  if (const std::size_t colon = text.find(':'); colon != nowhere) return colon + 1 < text.size();
  const std::size_t bar = text.rfind('_');
  if (bar != nowhere) return is_number(text.substr(bar + 1));
  return text.size() >= shortest_code && is_number(text.substr(1));
}

std::optional<std::pair<Cell, Cell>> name_and_remark(std::string_view text) {
  const std::size_t space = find_space(text);
  if (space == text.size()) return std::nullopt;
  const std::string_view first = text.substr(0, space);
  const std::size_t open = text.find_last_of("([");
  if (!looks_like_an_id(first) && open != nowhere && (text.ends_with(')') || text.ends_with(']'))) {
    const std::string_view inside = text.substr(open + 1, text.size() - open - 2);
    if (looks_like_an_id(inside)) return std::pair(unquoted(inside), unquoted(text.substr(0, open)));
  }
  std::string_view rest = trimmed(text.substr(space));
  if (rest.starts_with('!') || rest.starts_with("- ")) rest.remove_prefix(1);
  if (rest.starts_with('(') && rest.ends_with(')')) rest = rest.substr(1, rest.size() - 2);
  return std::pair(unquoted(first), unquoted(rest));
}

bool is_id_heading(std::string_view text) {
  constexpr std::array<std::string_view, 9> words{"id",   "identifier", "iri",   "uri",      "curie",
                                                  "code", "accession",  "sctid", "conceptid"};
  return has(words, last_word(text));
}

bool is_column_heading(std::string_view text) {
  constexpr std::array<std::string_view, 7> words{"term", "class", "label", "name", "entity", "concept", "seed"};
  return has(words, last_word(text)) || is_id_heading(text);
}

}  // namespace elide
