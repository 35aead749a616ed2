/// Bad input, with the place and the cause.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace elide {

enum class Fault : std::uint8_t {
  Syntax,  ///< The text is not in the grammar.
  Input,   ///< It is, but it cannot be used.
  System,  ///< A file could not be read or written.
};

class InputError : public std::runtime_error {
 public:
  InputError(Fault fault, const std::string& message) : std::runtime_error(message), fault_(fault) {}

  [[nodiscard]] Fault fault() const { return fault_; }

 private:
  Fault fault_;
};

/// The line that holds the offset, clipped if it is long, and a line with a mark under the place.
std::string excerpt(std::string_view text, std::size_t offset);

/// The text with control characters made visible, so that a terminal shows it and does not obey it.
std::string printable(std::string_view text);

/// The text, or its first few lines' worth and an ellipsis.
std::string clipped(std::string_view text);

/// What stands at the offset, for "expected X, found Y".
std::string describe_next(std::string_view text, std::size_t offset);

}  // namespace elide
