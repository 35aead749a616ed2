/// The text of an input file, as UTF-8 with plain line ends, whichever way it was saved.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/text/input_error.hpp"

namespace elide {

/// Things about the input that the user should know, but that stop nothing.
using Warnings = std::vector<std::string>;

/// Hears how much of a long piece of work is done. The total is 0 if it is not known.
using Progress = std::function<void(std::string_view unit, std::size_t done, std::size_t total)>;

/// Text that has been read is released in steps of so many bytes.
inline constexpr std::size_t release_step = std::size_t{2} << 20U;

/// More threads that only look through a text would hold more of it at a time, and gain little.
inline constexpr unsigned most_threads_on_text = 4;

/// A text that keeps its letters alive. They are a string, or a file that is mapped into memory.
class SourceText : public std::string_view {
 public:
  SourceText() = default;
  SourceText(std::string letters);
  SourceText(const char* letters) : SourceText(std::string(letters)) {}

  /// Nothing if the system cannot map the file.
  static std::optional<SourceText> of_file(int descriptor, std::size_t size);

  /// Lets the system take back the memory of this part of a file. It stays readable.
  void release(std::size_t from, std::size_t to) const;

 private:
  std::shared_ptr<const void> owner_;
  bool is_mapped_ = false;
};

struct Source {
  std::string name;  ///< For messages.
  SourceText text;

  /// Throws an InputError that shows the place.
  [[noreturn]] void fail(std::size_t offset, std::string_view cause, Fault fault = Fault::Syntax) const;
  [[noreturn]] void expected(std::size_t offset, std::string_view what) const;

  /// "FILE:LINE:COLUMN: cause". Columns count characters, from 1.
  [[nodiscard]] std::string at(std::size_t offset, std::string_view cause) const;

  /// `part` must be a view into `text`.
  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - text.data());
  }
};

/// Reads a file, or standard input for "-".
Source load_source(const std::string& path, Warnings& warnings);

/// The same, but a file of at least this size is mapped into memory, and takes room only where it is being read. If
/// another program then cuts it short, this one gets the signal SIGBUS. If it is packed, it is unpacked into a
/// temporary file that has no name, and that is mapped. Text that must be decoded is kept in memory all the same.
Source map_source(const std::string& path, Warnings& warnings, unsigned threads = 1, const Progress& progress = {},
                  std::size_t least_size = std::size_t{4} << 20U);

/// Unpacks and decodes the bytes of a file.
Source decode_source(std::string name, std::string bytes, Warnings& warnings);

std::uint32_t line_ends_in(std::string_view text);

/// Line numbers for offsets that are asked for in rising order. It releases the text that it has passed.
class LineCounter {
 public:
  explicit LineCounter(SourceText text) : text_(std::move(text)) {}
  std::uint32_t line_at(std::size_t offset);

 private:
  SourceText text_;
  std::size_t counted_ = 0;
  std::uint32_t line_ = 1;
};

}  // namespace elide
