#include "grammar/obo/lines.hpp"

#include <map>

#include <boost/unordered/unordered_flat_map.hpp>

#include "grammar/text/utf8.hpp"

namespace elide::obo {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// The first of the letters that no backslash escapes, or the end of the text.
std::size_t find_plain(std::string_view text, std::string_view letters, std::size_t from = 0) {
  if (letters.size() == 1) {
    const std::size_t found = std::min(text.find(letters.front(), from), text.size());
    if (found <= from || text[found - 1] != '\\') return found;
  }
  for (std::size_t at = from; at < text.size(); ++at) {
    if (std::find(letters.begin(), letters.end(), text[at]) != letters.end()) return at;
    if (text[at] == '\\') ++at;
  }
  return text.size();
}

bool is_tag_letter(char letter) { return is_alphanumeric(letter) || letter == '_' || letter == '-' || letter == '.'; }

/// Reads `{name="value", …}`, and gives the text after it; nothing if it is not well-formed.
std::optional<std::string_view> read_qualifiers(std::string_view text, std::vector<Qualifier>& qualifiers) {
  qualifiers.clear();
  for (text = trimmed(text.substr(1)); qualifiers.empty() || !text.starts_with('}');) {
    const std::size_t equals = find_plain(text, "={}\", ");
    std::string_view rest = trimmed(text.substr(equals));
    if (equals == 0 || !rest.starts_with('=') || !is_letter(text.front())) return std::nullopt;
    rest = trimmed(rest.substr(1));
    const std::size_t quote = rest.starts_with('"') ? 1 : 0;
    const std::size_t end = find_plain(rest, quote == 1 ? "\"" : ",}", quote);
    if (end == rest.size()) return std::nullopt;
    qualifiers.push_back({text.substr(0, equals), quote == 1 ? rest.substr(1, end - 1) : trimmed(rest.substr(0, end))});
    text = trimmed(rest.substr(end + quote));
    if (text.starts_with(',')) text = trimmed(text.substr(1));
  }
  return trimmed(text.substr(1));
}

/// Cuts the qualifiers and the comment off a value. In free text a quote is a letter like any other, and so is a `!` or
/// a brace inside a word, unless the brace opens a qualifier with its value in quotes.
void cut_ending(Line& line) {
  const std::string_view text = line.value;
  if (text.find('!') == nowhere && text.find('{') == nowhere) return;
  const bool is_free = line.tag == "name" || line.tag == "comment" || line.tag == "remark" || line.tag == "owl-axioms";
  const std::size_t first_free = is_free || line.tag == "xref" ? 0 : text.find('[');
  for (std::size_t at = 0; (at = find_plain(text, is_free ? "!{" : "!{\"", at)) < text.size(); ++at) {
    if (text[at] == '"') {
      at = find_plain(text, "\"", at + 1);
      continue;
    }
    const bool stands_apart = at <= first_free || is_space(text[at - 1]) || text[at - 1] == ']';
    if (text[at] == '!') {
      if (!stands_apart) continue;
      line.qualifiers.clear();
    } else {
      const std::optional<std::string_view> after = read_qualifiers(text.substr(at), line.qualifiers);
      if (!after || !(after->empty() || after->starts_with('!'))) continue;
      if (!stands_apart && text.find("=\"", at) == nowhere) continue;
    }
    line.value = trimmed(text.substr(0, at));
    return;
  }
  line.qualifiers.clear();
}

std::string_view present_name(std::string_view tag) {
  if (tag == "xref_analog" || tag == "xref_unknown" || tag == "xref_unk") return "xref";
  if (tag == "inverse_of_on_instance_level") return "inverse_of";
  if (tag == "instance_level_is_transitive") return "is_transitive";
  return tag;
}

/// Gives the lines of a stanza one by one, without the empty ones and the comments.
class LineReader {
 public:
  LineReader(const Source& source, const Stanza& stanza)
      : source_(source), rest_(stanza.body), number_(stanza.line_number) {}

  std::optional<Line> next() {
    while (!rest_.empty()) {
      const std::uint32_t number = number_;
      const std::string_view text = trimmed(take_line());
      if (text.empty() || text.front() == '!') continue;
      const std::string_view tag(text.begin(), std::ranges::find_if_not(text, is_tag_letter));
      const std::string_view after = trimmed(text.substr(tag.size()));
      if (tag.empty() || !after.starts_with(':')) {
        source_.expected(source_.offset_of(text), "a tag and its colon, or a stanza such as [Term]");
      }
      Line line{.tag = present_name(tag),
                .offset = source_.offset_of(text),
                .value = trimmed(after.substr(1)),
                .number = number};
      cut_ending(line);
      return line;
    }
    return std::nullopt;
  }

 private:
  /// A backslash can put off the end of a line.
  std::string_view take_line() {
    std::size_t end = rest_.find('\n');
    for (; end != nowhere; end = rest_.find('\n', end + 1)) {
      ++number_;
      const std::size_t before = rest_.substr(0, end).find_last_not_of('\\') + 1;
      if ((end - before) % 2 == 0) break;
    }
    const std::string_view line = rest_.substr(0, end);
    rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
    return line;
  }

  const Source& source_;
  std::string_view rest_;
  std::uint32_t number_;
};

std::vector<Stanza> stanzas_of(const Source& source) {
  const std::string_view text = source.text;
  std::vector<Stanza> found{{.kind = {}, .body = text, .line_number = 1}};
  std::uint32_t number = 1;
  for (std::size_t at = 0; at < text.size(); ++number) {
    const std::size_t end = std::min(text.find('\n', at), text.size());
    std::size_t first = at;
    while (first < end && is_space(text[first])) ++first;
    if (first < end && text[first] == '[') {
      const std::size_t close = text.substr(0, end).find(']', first);
      if (close == nowhere) source.expected(end, "']'");
      found.back().body.remove_suffix(text.size() - at);
      found.push_back(
          {.kind = text.substr(first + 1, close - first - 1), .body = text.substr(end), .line_number = number});
    }
    at = end + 1;
  }
  return found;
}

std::string_view id_of(const Source& source, const Stanza& stanza) {
  LineReader lines(source, stanza);
  while (const std::optional<Line> line = lines.next()) {
    if (line->tag == "id") return line->value;
  }
  return {};
}

}  // namespace

std::optional<std::string_view> Line::qualifier(std::string_view name) const {
  const auto found = std::ranges::find(qualifiers, name, &Qualifier::name);
  return found == qualifiers.end() ? std::nullopt : std::optional(found->value);
}

bool Line::has_flag(std::string_view name) const { return lowered(qualifier(name).value_or("")) == "true"; }

std::vector<Frame> frames(const Source& source) {
  using Places = boost::unordered_flat_map<std::string_view, std::size_t, std::hash<std::string_view>>;
  std::map<std::string_view, Places> places_by_kind;
  std::vector<Frame> found;
  for (const Stanza& stanza : stanzas_of(source)) {
    const std::string_view id = found.empty() ? std::string_view() : id_of(source, stanza);
    const std::size_t place =
        id.empty() ? found.size() : places_by_kind[stanza.kind].try_emplace(id, found.size()).first->second;
    if (place == found.size()) found.push_back({.kind = stanza.kind, .id = id, .stanzas = {}});
    found[place].stanzas.push_back(stanza);
  }
  return found;
}

void read_lines(const Source& source, const Frame& frame, std::vector<Line>& lines) {
  lines.clear();
  for (const Stanza& stanza : frame.stanzas) {
    LineReader reader(source, stanza);
    while (std::optional<Line> line = reader.next()) lines.push_back(std::move(*line));
  }
}

std::string_view unescaped(std::string_view text, std::string& buffer) {
  if (text.find('\\') == nowhere) return text;
  buffer.clear();
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\' || at + 1 == text.size()) {
      buffer += text[at];
    } else if (const char next = text[++at]; next != '\n') {
      buffer += next == 'n' ? '\n' : next == 't' ? '\t' : next == 'W' ? ' ' : next;
    }
  }
  return buffer;
}

std::string_view ValueReader::take(std::size_t length) {
  const std::string_view taken = rest_.substr(0, length);
  rest_.remove_prefix(length);
  while (const std::size_t space = space_length(rest_)) rest_.remove_prefix(space);
  return taken;
}

std::string_view ValueReader::word(std::string_view wanted) {
  std::size_t length = 0;
  while (length < rest_.size() && (is_alphanumeric(rest_[length]) || space_length(rest_.substr(length)) == 0)) {
    length += rest_[length] == '\\' && length + 1 < rest_.size() ? 2U : 1U;
  }
  if (length == 0) source_.expected(source_.offset_of(rest_), wanted);
  return take(length);
}

std::string_view ValueReader::quoted(bool may_hold_quotes) {
  if (!is_at('"')) source_.expected(source_.offset_of(rest_), "a text in quotes");
  std::size_t end = find_plain(rest_, "\"", 1);
  // Some files have quotes without a backslash inside a definition. The list of references then marks its end.
  const std::size_t before_list = may_hold_quotes ? rest_.find("\" [", end) : nowhere;
  if (before_list != nowhere && !trimmed(rest_.substr(end + 1)).starts_with('[')) end = before_list;
  if (end == rest_.size()) source_.fail(source_.offset_of(rest_), "this string has no closing '\"'");
  return take(end + 1).substr(1, end - 1);
}

Xref ValueReader::xref() {
  Xref found{trimmed(take(find_plain(rest_, "\""))), std::nullopt};
  if (is_at('"')) found.description = quoted();
  return found;
}

Xref ValueReader::listed_xref() {
  std::vector<Qualifier> qualifiers;
  const auto after_qualifiers = [&](std::size_t at) -> std::optional<std::string_view> {
    if (at == rest_.size() || rest_[at] != '{') return std::nullopt;
    return read_qualifiers(rest_.substr(at), qualifiers);
  };
  // A brace that opens no qualifiers is part of the id.
  std::size_t end = find_plain(rest_, ",\"{");
  while (end < rest_.size() && rest_[end] == '{' && !after_qualifiers(end)) end = find_plain(rest_, ",\"{", end + 1);
  Xref found{trimmed(take(end)), std::nullopt};
  if (is_at('"')) found.description = quoted();
  if (const std::optional<std::string_view> after = after_qualifiers(0)) {
    found.qualifiers = std::move(qualifiers);
    rest_ = *after;
  }
  return found;
}

std::vector<Xref> ValueReader::xrefs() {
  std::vector<Xref> found;
  if (!is_at('[')) return found;
  // An id may hold brackets, so the last one closes the list.
  const std::size_t close = rest_.rfind(']');
  if (close == nowhere) source_.expected(source_.offset_of(rest_) + rest_.size(), "']'");
  for (ValueReader list(source_, take(close + 1).substr(1, close - 1)); !list.at_end();) {
    Xref next = list.listed_xref();
    if (!next.id.empty()) found.push_back(std::move(next));
    if (list.is_at(',')) list.take(1);
  }
  return found;
}

void ValueReader::finish() const {
  if (!at_end()) source_.expected(source_.offset_of(rest_), "the end of the line");
}

}  // namespace elide::obo
