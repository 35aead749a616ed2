/// Writes JSON in the layout of Jackson, which wrote most OBO Graphs: a line for each member of an object.
#pragma once

#include <cstdint>

#include "grammar/text/output.hpp"

namespace elide::json {

class Printer {
 public:
  explicit Printer(Output& out) : out_(out) {}

  Printer& key(std::string_view name);
  Printer& string(std::string_view text);
  Printer& field(std::string_view name, std::string_view text) { return key(name).string(text); }

  /// A number, `true`, `false` or `null`.
  Printer& word(std::string_view text);

  Printer& open_object();
  Printer& close_object();
  Printer& open_array();
  Printer& close_array();

  /// A member with an array that `write` fills, item by item. Nothing if there are no items.
  template <class Items, class Write>
  void list(std::string_view name, const Items& items, Write write) {
    if (items.empty()) return;
    key(name).open_array();
    for (const auto& item : items) write(item);
    close_array();
  }

 private:
  enum class State : std::uint8_t { AfterKey, AfterOpening, AfterValue };

  void begin_value();

  Output& out_;
  unsigned depth_ = 0;
  State state_ = State::AfterKey;
};

}  // namespace elide::json
