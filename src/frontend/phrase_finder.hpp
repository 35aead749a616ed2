/// Finds any of many phrases in texts, as whole words, in one pass over each text.
#pragma once

#include <string_view>

#include <boost/unordered/unordered_flat_map.hpp>

#include "calculus/logic/ids.hpp"

namespace elide {

class PhraseFinder {
 public:
  enum class Kind : std::uint8_t {
    Words,        ///< Found in any case.
    Identifiers,  ///< Not found where `_`, `-`, `.`, `/` or `#` goes on into a longer one.
  };
  struct Hit {
    std::size_t offset;
    std::size_t length;
    Symbol name;
  };

  explicit PhraseFinder(Kind kind) : kind_(kind) {}

  void add(std::string_view phrase, Symbol name);

  /// The longest phrase at each place. Hits do not overlap.
  [[nodiscard]] std::vector<Hit> find(std::string_view text) const;

 private:
  [[nodiscard]] std::uint64_t extended(std::uint64_t hash, std::string_view token) const;
  [[nodiscard]] bool goes_on(std::string_view text, std::size_t end) const;

  Kind kind_;

  /// By the hash of each beginning of a phrase that ends with a token: the phrase's name if it is whole, else none.
  boost::unordered_flat_map<std::uint64_t, Symbol> beginnings_;
};

}  // namespace elide
