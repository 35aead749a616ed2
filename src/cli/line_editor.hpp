/// Reads lines from a terminal through libedit, with history and completion.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "src/reports/lines.hpp"

struct editline;
struct history;

namespace elide {

class LineEditor {
 public:
  /// Gets the line up to the cursor, and gives the words that its last one may be the beginning of.
  using Completer = std::function<Lines(std::string_view)>;

  explicit LineEditor(Completer completer);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor() = default;

  /// Nothing at the end of the input.
  std::optional<std::string> read_line();

 private:
  static unsigned char complete(editline* editor, int key);

  Completer completer_;
  std::unique_ptr<struct history, void (*)(struct history*)> history_;
  std::unique_ptr<editline, void (*)(editline*)> editor_;
};

}  // namespace elide
