#include "grammar/obo/lines.hpp"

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

/// Reads `{name="value", …}`, after which only a comment may follow.
bool read_qualifiers(std::string_view text, std::vector<Qualifier>& qualifiers) {
  for (qualifiers.clear(); !text.starts_with('}');) {
    text = trimmed(text.substr(1));
    const std::size_t equals = find_plain(text, "={}\", ");
    std::string_view rest = trimmed(text.substr(equals));
    if (equals == 0 || !rest.starts_with('=') || !is_letter(text.front())) return false;
    rest = trimmed(rest.substr(1));
    const std::size_t quote = rest.starts_with('"') ? 1 : 0;
    const std::size_t end = find_plain(rest, quote == 1 ? "\"" : ",}", quote);
    if (end == rest.size()) return false;
    qualifiers.push_back({text.substr(0, equals), rest.substr(quote, end - quote)});
    text = trimmed(rest.substr(end + quote));
    if (!text.starts_with(',') && !text.starts_with('}')) return false;
  }
  text = trimmed(text.substr(1));
  return text.empty() || text.starts_with('!');
}

/// Cuts the qualifiers and the comment off a value. In free text a quote is a letter like any other.
void cut_ending(Line& line) {
  const std::string_view text = line.value;
  if (text.find('!') == nowhere && text.find('{') == nowhere) return;
  const bool is_free = line.tag == "name" || line.tag == "comment" || line.tag == "remark" || line.tag == "owl-axioms";
  for (std::size_t at = 0; (at = find_plain(text, is_free ? "!{" : "!{\"", at)) < text.size(); ++at) {
    if (text[at] == '"') {
      at = find_plain(text, "\"", at + 1);
    } else if ((at == 0 || is_space(text[at - 1]) ||
                (!is_free && line.tag != "xref" && text.substr(0, at).find('[') == nowhere) || text[at - 1] == ']') &&
               (text[at] == '!' || read_qualifiers(text.substr(at), line.qualifiers))) {
      if (text[at] == '!') line.qualifiers.clear();
      line.value = trimmed(text.substr(0, at));
      return;
    }
  }
  line.qualifiers.clear();
}

/// The end of a line, which a backslash can put off.
std::size_t line_end(std::string_view text) {
  for (std::size_t end = text.find('\n'); end != nowhere; end = text.find('\n', end + 1)) {
    const std::size_t before = text.substr(0, end).find_last_not_of('\\') + 1;
    if ((end - before) % 2 == 0) return end;
  }
  return text.size();
}

}  // namespace

std::optional<std::string_view> Line::qualifier(std::string_view name) const {
  const auto found = std::ranges::find(qualifiers, name, &Qualifier::name);
  return found == qualifiers.end() ? std::nullopt : std::optional(found->value);
}

std::vector<Stanza> stanzas(const Source& source) {
  const std::string_view text = source.text;
  std::vector<Stanza> found{{{}, text}};
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find('\n', at), text.size());
    std::size_t first = at;
    while (first < end && is_space(text[first])) ++first;
    if (first < end && text[first] == '[') {
      const std::size_t close = text.substr(0, end).find(']', first);
      if (close == nowhere) source.expected(end, "']'");
      found.back().body.remove_suffix(text.size() - at);
      found.push_back({text.substr(first + 1, close - first - 1), text.substr(end)});
    }
    at = end + 1;
  }
  return found;
}

void read_lines(const Source& source, const Stanza& stanza, std::vector<Line>& lines) {
  lines.clear();
  for (std::string_view rest = stanza.body; !rest.empty();) {
    const std::size_t end = line_end(rest);
    const std::string_view text = trimmed(rest.substr(0, end));
    rest.remove_prefix(std::min(end + 1, rest.size()));
    if (text.empty() || text.front() == '!') continue;
    const std::string_view tag(text.begin(), std::ranges::find_if_not(text, is_tag_letter));
    const std::string_view after = trimmed(text.substr(tag.size()));
    if (tag.empty() || !after.starts_with(':')) {
      source.expected(source.offset_of(text), "a tag and its colon, or a stanza such as [Term]");
    }
    lines.push_back({tag, trimmed(after.substr(1))});
    cut_ending(lines.back());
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
  for (rest_.remove_prefix(length); !rest_.empty() && is_space(rest_.front());) rest_.remove_prefix(1);
  return taken;
}

std::string_view ValueReader::word(std::string_view wanted) {
  const std::size_t length = find_plain(rest_, " \t");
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

Xref ValueReader::xref(std::string_view stops) {
  Xref found{trimmed(take(std::min(find_plain(rest_, stops), find_plain(rest_, "\"")))), std::nullopt};
  if (is_at('"')) found.description = quoted();
  return found;
}

std::vector<Xref> ValueReader::xrefs() {
  std::vector<Xref> found;
  if (!is_at('[')) return found;
  // An id may hold brackets, so the last one closes the list.
  const std::size_t close = rest_.rfind(']');
  if (close == nowhere) source_.expected(source_.offset_of(rest_) + rest_.size(), "']'");
  for (ValueReader list(source_, take(close + 1).substr(1, close - 1)); !list.at_end();) {
    const Xref next = list.xref(",");
    if (!next.id.empty()) found.push_back(next);
    if (list.is_at('{')) list.take(std::min(find_plain(list.rest_, "}") + 1, list.rest_.size()));
    if (list.is_at(',')) list.take(1);
  }
  return found;
}

void ValueReader::finish() const {
  if (!at_end()) source_.expected(source_.offset_of(rest_), "the end of the line");
}

}  // namespace elide::obo
