#include "grammar/json/parser.hpp"

#include <charconv>
#include <utility>

#include "grammar/text/utf8.hpp"

namespace elide::json {

std::size_t Parser::offset() {
  while (at_ < text_.size() && is_space(text_[at_])) ++at_;
  return at_;
}

bool Parser::accept(std::string_view word) {
  if (!is_at(word.front()) || !text_.substr(at_).starts_with(word)) return false;
  at_ += word.size();
  return true;
}

void Parser::open(char bracket, std::string_view what) {
  if (!is_at(bracket)) source_.expected(at_, what);
  ++at_;
  is_first_ = true;
}

bool Parser::next(char closing) {
  const bool is_first = std::exchange(is_first_, false);
  if (is_at(closing)) {
    ++at_;
    return false;
  }
  if (!is_first && !accept(",")) source_.expected(at_, closing == '}' ? "',' or '}'" : "',' or ']'");
  return true;
}

std::optional<std::string_view> Parser::next_key() {
  while (next('}')) {
    if (!is_at('"')) source_.expected(at_, "a key in quotes");
    key_offset_ = at_;
    const std::string_view key = string();
    if (!accept(":")) source_.expected(at_, "':'");
    if (!accept_null()) return key;
  }
  return std::nullopt;
}

char32_t Parser::code_unit() {
  const std::string_view digits = text_.substr(at_, 4);
  std::uint32_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value, 16).ptr - digits.data() != 4) {
    source_.expected(at_, "four hexadecimal digits");
  }
  at_ += 4;
  return value;
}

/// The cursor is on a backslash.
void Parser::unescape() {
  constexpr std::string_view letters = "\"\\/bfnrtu";
  constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
  const std::size_t start = at_++;
  const std::size_t place = at_ < text_.size() ? letters.find(text_[at_]) : std::string_view::npos;
  if (place == std::string_view::npos) source_.expected(at_, R"(one of " \ / b f n r t u after the backslash)");
  ++at_;
  if (place < meanings.size()) {
    buffer_ += meanings[place];
    return;
  }
  char32_t value = code_unit();
  if (value >= 0xD800 && value < 0xDC00 && text_.substr(at_).starts_with("\\u")) {
    at_ += 2;
    const char32_t low = code_unit();
    if (low >= 0xDC00 && low < 0xE000) value = 0x10000 + ((value - 0xD800) << 10U) + (low - 0xDC00);
  }
  if (value >= 0xD800 && value < 0xE000) source_.fail(start, "this is half of a surrogate pair, and so no character");
  append_utf8(buffer_, value);
}

std::string_view Parser::string() {
  if (!is_at('"')) source_.expected(at_, "a string");
  const std::size_t quote = at_++;
  const auto is_plain = [](char letter) {
    return letter != '"' && letter != '\\' && static_cast<unsigned char>(letter) >= ' ';
  };
  buffer_.clear();
  for (;;) {
    const std::string_view rest = text_.substr(at_);
    const std::string_view run(rest.begin(), std::ranges::find_if_not(rest, is_plain));
    at_ += run.size();
    if (at_ == text_.size() || text_[at_] == '\n') source_.fail(quote, "this string has no closing '\"' on its line");
    if (text_[at_] == '"') {
      ++at_;
      return buffer_.empty() ? run : buffer_.append(run);
    }
    if (text_[at_] != '\\') source_.fail(at_, "a control character in a string must be written as an escape");
    buffer_ += run;
    unescape();
  }
}

std::string_view Parser::number() {
  const std::size_t start = at_;
  const auto take = [&](std::string_view letters) {
    const bool is_there = at_ < text_.size() && letters.find(text_[at_]) != std::string_view::npos;
    if (is_there) ++at_;
    return is_there;
  };
  const auto digits = [&] {
    if (at_ == text_.size() || !is_digit(text_[at_])) source_.expected(at_, at_ == start ? "a value" : "a digit");
    while (at_ < text_.size() && is_digit(text_[at_])) ++at_;
  };
  take("-");
  if (!take("0")) digits();
  if (take(".")) digits();
  if (take("eE")) {
    take("+-");
    digits();
  }
  return text_.substr(start, at_ - start);
}

std::string_view Parser::scalar() {
  if (is_at('"') || is_at('{') || is_at('[')) return string();
  if (accept("true")) return "true";
  return accept("false") ? "false" : number();
}

bool Parser::boolean() {
  if (accept("true")) return true;
  if (!accept("false")) source_.expected(at_, "'true' or 'false'");
  return false;
}

void Parser::skip_value() {
  std::vector<bool> in_object;
  do {
    if (is_at('{') || is_at('[')) {
      in_object.push_back(is_at('{'));
      open(text_[at_], "");
    } else if (!accept_null()) {
      scalar();
    }
    while (!in_object.empty() && !(in_object.back() ? next_key().has_value() : next_item())) in_object.pop_back();
  } while (!in_object.empty());
}

void Parser::finish() {
  if (offset() < text_.size()) source_.expected(at_, "the end of the file");
}

}  // namespace elide::json
