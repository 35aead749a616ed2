/// The text of an input file, as UTF-8 with plain line ends, whichever way it was saved.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/text/input_error.hpp"

namespace elide {

/// Things about the input that the user should know, but that stop nothing.
using Warnings = std::vector<std::string>;

struct Source {
  std::string name;  ///< For messages.
  std::string text;

  /// Throws an InputError that shows the place.
  [[noreturn]] void fail(std::size_t offset, std::string_view cause, Fault fault = Fault::Syntax) const;
  [[noreturn]] void expected(std::size_t offset, std::string_view what) const;

  [[nodiscard]] std::string at(std::size_t offset, std::string_view cause) const {
    return located(name, text, offset, cause);
  }

  /// `part` must be a view into `text`.
  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - text.data());
  }
};

/// Reads a file, or standard input for "-".
Source load_source(const std::string& path, Warnings& warnings);

/// Unpacks and decodes the bytes of a file.
Source decode_source(std::string name, std::string bytes, Warnings& warnings);

/// Line numbers for offsets that are asked for in rising order.
class LineCounter {
 public:
  explicit LineCounter(std::string_view text) : text_(text) {}
  std::uint32_t line_at(std::size_t offset);

 private:
  std::string_view text_;
  std::size_t counted_ = 0;
  std::uint32_t line_ = 1;
};

}  // namespace elide
