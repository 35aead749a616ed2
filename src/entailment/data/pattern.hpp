/// The regular expressions of XML Schema, as nondeterministic automata.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "calculus/reasoner/answer.hpp"
#include "src/entailment/data/characters.hpp"

namespace elide::data {

class Pattern {
 public:
  /// The states that some text leads to, sorted.
  using States = std::vector<std::uint32_t>;

  /// Nothing if it is ill-formed, too large, or names a block or a rare category of Unicode.
  static std::optional<Pattern> read(std::string_view text);

  [[nodiscard]] Answer matches(std::string_view text) const;

  /// It names a category of Unicode, such as `\d`, so the automaton is right only about ASCII text.
  [[nodiscard]] bool needs_ascii() const { return needs_ascii_; }

  [[nodiscard]] States start() const { return closure({0}); }
  [[nodiscard]] States step(const States& from, char32_t character) const;
  [[nodiscard]] States run(std::string_view text) const;
  [[nodiscard]] bool accepts(const States& reached) const;

  /// Between two of these code points all characters are alike.
  [[nodiscard]] std::vector<char32_t> edges() const;

 private:
  class Reader;

  struct State {
    Characters characters;  ///< These lead to the next state.
    States jumps;           ///< These need no character.
  };

  [[nodiscard]] States closure(States pending) const;

  std::vector<State> states_;
  std::uint32_t final_ = 0;
  bool needs_ascii_ = false;
};

}  // namespace elide::data
