#include "grammar/xml/scanner.hpp"

#include <array>
#include <bit>
#include <charconv>
#include <cstring>

#include "calculus/logic/interning.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::xml {
namespace {

/// A child of the root that is longer would make a piece too large.
constexpr std::size_t longest_child = std::size_t{16} << 20U;

/// These keep the searches among names and among attributes short.
constexpr std::size_t name_slots = 4096;
constexpr std::size_t longest_name_search = 32;
constexpr std::size_t most_attributes = 32;

constexpr auto is_in_a_name = [] {
  std::array<bool, 256> table{};
  for (std::size_t code = 0; code < 128; ++code) table[code] = is_language_letter(static_cast<char>(code));
  table['.'] = table[':'] = true;
  return table;
}();

bool is_plain_name(std::string_view name) {
  return !name.empty() && (is_letter(name.front()) || name.front() == '_') && name.find(':') == std::string_view::npos;
}

bool is_xml_character(char32_t code) {
  return (code >= 0x20 && code < 0xD800) || (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code < 0x110000) ||
         code == '\t' || code == '\n' || code == '\r';
}

/// Up to eight bytes, the first in the lowest bits.
std::uint64_t word_at(const char* letters, std::size_t size = 8) {
  std::uint64_t word = 0;
  std::memcpy(&word, letters, size);
  return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

/// The lowest bit that is set lies in the first byte that is a control character, is beyond ASCII, or is one of <&"']
std::uint64_t special_bytes(std::uint64_t word) {
  constexpr std::uint64_t ones = 0x0101010101010101ULL;
  const auto equal = [](std::uint64_t bytes, std::uint64_t letter) { return (bytes ^ (ones * letter)) - ones; };
  return (word | (word - ones * ' ') | equal(word, '<') | equal(word | ones, '\'') | equal(word, '"') |
          equal(word, ']')) &
         (ones * 0x80);
}

}  // namespace

std::size_t end_of_root_tag(std::string_view text, std::size_t start) {
  constexpr std::size_t nowhere = std::string_view::npos;
  text = text.substr(0, start + longest_child);
  std::size_t at = text.find('<', start);
  while (at != nowhere && (text.substr(at).starts_with("<?") || text.substr(at).starts_with("<!--"))) {
    at = text.find('<', text[at + 1] == '?' ? text.find("?>", at + 2) : text.find("-->", at + 4));
  }
  if (at == nowhere || text.substr(at).starts_with("<!")) return start;
  while ((at = text.find_first_of("\"'>", at + 1)) != nowhere) {
    if (text[at] == '>') return at + 1;
    if ((at = text.find(text[at], at + 1)) == nowhere) break;
  }
  return start;
}

Scanner::Scanner(std::string_view text, std::size_t offset, Spaces spaces)
    : whole_(text), at_(offset), done_(offset), spaces_(std::move(spaces)), table_(name_slots) {
  spaces_.emplace("", "");
  spaces_.emplace("xml", xml_namespace);
}

bool Scanner::fill(Piece& piece, std::size_t size) {
  piece.start = done_;
  piece.events.resize(0);
  piece.hashes.resize(0);
  piece.decoded.clear();
  piece_ = &piece;
  size = std::min(size, longest_child);
  text_ = whole_.substr(0, done_ + size + longest_child);
  for (std::size_t whole_events = 0;;) {
    if (!step()) {
      piece.events.resize(whole_events);
      return false;
    }
    if (!open_.empty()) continue;
    whole_events = piece.events.size();
    done_ = at_;
    if (done_ - piece.start >= size) return true;
  }
}

[[gnu::always_inline]] inline void Scanner::add(Event::Kind kind, std::size_t offset, std::string_view text,
                                                const Name* name) {
  piece_->events.push({name, text.data(), static_cast<std::uint32_t>(text.size()),
                       static_cast<std::uint32_t>((offset - piece_->start) << 3U | index(kind))});
  if (Event::is_value(kind)) piece_->hashes.push(Symbols::hash_of(text));
}

[[gnu::always_inline]] inline bool Scanner::accept(std::string_view wanted) {
  if (text_.size() - at_ < wanted.size() || std::memcmp(text_.data() + at_, wanted.data(), wanted.size()) != 0) {
    return false;
  }
  at_ += wanted.size();
  return true;
}

inline bool Scanner::skip_space() {
  std::size_t at = at_;
  while (at < text_.size() && (text_[at] == ' ' || text_[at] == '\n' || text_[at] == '\t')) ++at;
  return std::exchange(at_, at) != at;
}

/// It may stop early near the end of the text.
inline void Scanner::skip_ordinary() {
  std::size_t at = at_;
  for (; at + 8 <= text_.size(); at += 8) {
    if (const std::uint64_t special = special_bytes(word_at(text_.data() + at)); special != 0) {
      at += static_cast<std::size_t>(std::countr_zero(special)) / 8;
      break;
    }
  }
  at_ = at;
}

bool Scanner::skip_character() {
  const CodePoint next = decode_utf8(text_.substr(at_));
  at_ += next.length;
  return next.value != '\r' && is_xml_character(next.value);
}

bool Scanner::step() {
  if (peek() != '<') return text();
  if (accept("</")) return end_tag();
  return accept("<!--") ? comment() : start_tag();
}

bool Scanner::text() {
  const std::size_t start = at_;
  if (peek() == '&') {
    std::string& letter = piece_->decoded.emplace_back();
    if (!reference(letter)) return false;
    add(Event::Kind::Text, start, letter);
    return true;
  }
  skip_space();
  const Event::Kind kind = peek() == '<' ? Event::Kind::Space : Event::Kind::Text;
  for (; peek() != '<' && peek() != '&'; skip_ordinary()) {
    if (accept("]]>") || !skip_character()) return false;
  }
  add(kind, start, text_.substr(start, at_ - start));
  return true;
}

bool Scanner::comment() {
  const std::size_t start = at_;
  const std::size_t end = text_.find("--", start);
  if (end == std::string_view::npos) return false;
  for (skip_ordinary(); at_ < end; skip_ordinary()) {
    if (!skip_character()) return false;
  }
  at_ = end;
  add(Event::Kind::Comment, start, text_.substr(start, end - start));
  return accept("-->");
}

bool Scanner::start_tag() {
  const std::size_t start = at_++;
  const std::size_t first = piece_->events.size();
  const Known* const element = name();
  if (element == nullptr) return false;
  while (skip_space() && peek() != '>' && peek() != '/') {
    if (!attribute(first)) return false;
  }
  add(Event::Kind::Open, start, {}, &element->as_element);
  if (accept("/>")) {
    add(Event::Kind::Close, at_);
    return true;
  }
  open_.push_back(element);
  return accept(">");
}

bool Scanner::end_tag() {
  add(Event::Kind::Close, at_ - 2);
  if (open_.empty() || !accept(open_.back()->spelling)) return false;
  open_.pop_back();
  skip_space();
  return accept(">");
}

/// `first` is the place of the element's first attribute among the events.
bool Scanner::attribute(std::size_t first) {
  const Known* const known = name();
  if (known == nullptr || piece_->events.size() - first == most_attributes) return false;
  for (const Event& other : std::span<const Event>(piece_->events).subspan(first)) {
    if (other.name->is(known->as_attribute.space, known->as_attribute.local)) return false;
  }
  skip_space();
  if (!accept("=")) return false;
  skip_space();
  const char quote = peek();
  if (quote != '"' && quote != '\'') return false;
  const std::size_t start = ++at_;
  std::string* decoded = nullptr;
  std::size_t copied = start;
  for (skip_ordinary(); peek() != quote; skip_ordinary()) {
    if (peek() != '&' && peek() != '\n' && peek() != '\t') {
      if (peek() == '<' || !skip_character()) return false;
      continue;
    }
    if (decoded == nullptr) decoded = &piece_->decoded.emplace_back();
    *decoded += text_.substr(copied, at_ - copied);
    if (peek() != '&') {
      *decoded += ' ';
      ++at_;
    } else if (!reference(*decoded)) {
      return false;
    }
    copied = at_;
  }
  const std::string_view rest = text_.substr(copied, at_++ - copied);
  add(Event::Kind::Attribute, start, decoded == nullptr ? rest : decoded->append(rest), &known->as_attribute);
  return true;
}

/// Appends the letter that it stands for.
bool Scanner::reference(std::string& letters) {
  static constexpr std::array<std::pair<std::string_view, char>, 5> entities{
      {{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}}};
  for (const auto& [spelling, letter] : entities) {
    if (!accept(spelling)) continue;
    letters += letter;
    return true;
  }
  if (!accept("&#")) return false;
  const int base = accept("x") ? 16 : 10;
  std::uint32_t code = 0;
  const auto [end, error] = std::from_chars(text_.data() + at_, text_.data() + text_.size(), code, base);
  at_ = static_cast<std::size_t>(end - text_.data());
  if (error != std::errc{} || !is_xml_character(code)) return false;
  append_utf8(letters, code);
  return accept(";");
}

const Scanner::Known* Scanner::name() {
  std::size_t end = at_;
  while (end < text_.size() && is_in_a_name[static_cast<unsigned char>(text_[end])]) ++end;
  const std::string_view spelling = text_.substr(at_, end - at_);
  at_ = end;
  const std::uint64_t hash = spelling.size() < 8
                                 ? mix(mix(0, word_at(spelling.data(), spelling.size())), 0)
                                 : mix(mix(spelling.size(), word_at(spelling.data())), word_at(text_.data() + end - 8));
  for (std::size_t tried = 0; tried < longest_name_search; ++tried) {
    const Known*& slot = table_[((hash >> 32U) + tried) % name_slots];
    if (slot == nullptr) return slot = learn(spelling);
    if (slot->spelling == spelling) return slot;
  }
  return nullptr;
}

const Scanner::Known* Scanner::learn(std::string_view spelling) {
  // A copy, since the text before the present piece is released.
  spelling = spellings_.emplace_back(spelling);
  const std::size_t colon = spelling.find(':');
  const bool has_prefix = colon != std::string_view::npos;
  const std::string_view prefix = spelling.substr(0, has_prefix ? colon : 0);
  const std::string_view local = spelling.substr(colon + 1);
  const auto space = spaces_.find(prefix);
  if (spelling == "xmlns" || colon == 0 || !is_plain_name(local) || space == spaces_.end()) return nullptr;
  const Name element{space->second, local, prefix, ++name_count_};
  return &names_.emplace_back(Known{spelling, element, has_prefix ? element : Name{{}, local, {}, ++name_count_}});
}

}  // namespace elide::xml
