/// Where writers put their text: a buffer that is handed on whenever it has filled.
#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace elide {

class Output {
 public:
  using Drain = std::function<void(std::string_view)>;

  /// With no drain, the text is collected for take().
  explicit Output(Drain drain = {}) : drain_(std::move(drain)) {}

  Output& operator<<(std::string_view text) {
    buffer_.append(text);
    if (buffer_.size() >= capacity) flush();
    return *this;
  }

  Output& operator<<(char letter) {
    buffer_.push_back(letter);
    return *this;
  }

  /// Two spaces a level, up to a depth at which more would not help the reader.
  Output& indent(unsigned depth) {
    buffer_.append(std::size_t{2} * std::min(depth, 24U), ' ');
    return *this;
  }

  /// Writes the text, with `escape(letter)` in the place of each letter that `is_special`.
  template <class IsSpecial, class Escape>
  void escaped(std::string_view text, IsSpecial is_special, Escape escape) {
    std::size_t start = 0;
    std::size_t at = 0;
    // Compilers make vector code of a loop of a fixed length.
    for (constexpr std::size_t block = 16; at + block <= text.size(); at += block) {
      unsigned char found = 0;
      for (std::size_t next = 0; next < block; ++next) found |= static_cast<unsigned char>(is_special(text[at + next]));
      if (found != 0) break;
    }
    for (; at < text.size(); ++at) {
      if (!is_special(text[at])) continue;
      *this << text.substr(start, at - start) << escape(text[at]);
      start = at + 1;
    }
    *this << text.substr(start);
  }

  void flush() {
    if (!drain_) return;
    drain_(buffer_);
    buffer_.clear();
  }

  void move_to(Output& other) {
    other.flush();
    other.drain_ ? other.drain_(buffer_) : void(other.buffer_.append(buffer_));
    buffer_.clear();
  }

  std::string take() { return std::exchange(buffer_, {}); }

 private:
  static constexpr std::size_t capacity = std::size_t{1} << 17U;

  Drain drain_;
  std::string buffer_;
};

}  // namespace elide
