/// Sets of Unicode code points.
#pragma once

#include <initializer_list>
#include <utility>
#include <vector>

namespace elide::data {

class Characters {
 public:
  Characters() = default;

  /// Each span includes both of its ends.
  Characters(std::initializer_list<std::pair<char32_t, char32_t>> spans);

  [[nodiscard]] bool has(char32_t character) const;
  [[nodiscard]] Characters complement() const;
  [[nodiscard]] Characters with(const Characters& other) const;
  [[nodiscard]] Characters without(const Characters& other) const { return complement().with(other).complement(); }

  /// The code points at which membership changes, in order.
  [[nodiscard]] const std::vector<char32_t>& edges() const { return edges_; }

 private:
  std::vector<char32_t> edges_;
};

/// What a string may consist of.
const Characters& xml_characters();
const Characters& name_start_characters();
const Characters& name_characters();

}  // namespace elide::data
