/// Writes JSON. Its strings are also safe inside an HTML script element.
#pragma once

#include <concepts>
#include <vector>

#include "grammar/text/output.hpp"

namespace elide {

class Json {
 public:
  enum class Layout : std::uint8_t { Indented, OneLine };

  explicit Json(Output& out, Layout layout = Layout::Indented) : out_(out), layout_(layout) {}

  Json& key(std::string_view name);
  Json& object() { return open('{', '}'); }
  Json& array() { return open('[', ']'); }

  /// Closes the latest object or array. After the outermost one the line ends.
  Json& end();

  /// A byte that is no part of a UTF-8 character becomes U+FFFD.
  Json& value(std::string_view text);
  Json& value(double number);
  Json& null() { return word("null"); }

  template <std::integral Number>
  Json& value(Number number) {
    if constexpr (std::same_as<Number, bool>) return word(number ? "true" : "false");
    return word(std::to_string(number));
  }

  template <class Value>
  Json& field(std::string_view name, const Value& content) {
    return key(name).value(content);
  }

  /// An array of what `show` gives for each item.
  template <class Items, class Show = std::identity>
  Json& list(const Items& items, Show show = {}) {
    array();
    for (const auto& item : items) value(show(item));
    return end();
  }

 private:
  Json& open(char opening, char closing);
  Json& word(std::string_view text);
  void separate();
  void new_line();

  Output& out_;
  Layout layout_;
  std::string closings_;
  bool is_first_ = true;
  bool is_after_key_ = false;
};

}  // namespace elide
