#include "src/reports/json.hpp"

#include <cmath>

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {

void Json::new_line() {
  if (layout_ == Layout::Indented) (out_ << '\n').indent(static_cast<unsigned>(closings_.size()));
}

void Json::separate() {
  if (std::exchange(is_after_key_, false) || closings_.empty()) return;
  if (!std::exchange(is_first_, false)) out_ << ',';
  new_line();
}

Json& Json::word(std::string_view text) {
  separate();
  out_ << text;
  return *this;
}

Json& Json::key(std::string_view name) {
  value(name);
  out_ << (layout_ == Layout::Indented ? ": " : ":");
  is_after_key_ = true;
  return *this;
}

Json& Json::open(char opening, char closing) {
  word({&opening, 1});
  closings_.push_back(closing);
  is_first_ = true;
  return *this;
}

Json& Json::end() {
  const char closing = closings_.back();
  closings_.pop_back();
  if (!std::exchange(is_first_, false)) new_line();
  out_ << closing << (closings_.empty() ? "\n" : "");
  return *this;
}

Json& Json::value(double number) { return word(fmt::format("{}", std::round(number * 1e4) / 1e4)); }

Json& Json::value(std::string_view text) {
  word("\"");
  while (!text.empty()) {
    const char letter = text.front();
    const std::size_t length = is_ascii(letter) ? 1 : decode_utf8(text).length;
    if (letter == '"' || letter == '\\') {
      out_ << '\\' << letter;
    } else if (length == 0 || letter == '<' || (is_ascii(letter) && letter < ' ')) {
      out_ << fmt::format("\\u{:04x}", length == 0 ? 0xFFFD : int{letter});
    } else {
      out_ << text.substr(0, length);
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  out_ << '"';
  return *this;
}

}  // namespace elide
