#include "src/entailment/data/pattern.hpp"

#include "calculus/logic/containers.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::data {
namespace {

/// Counted repeats are spelt out, so they need a bound.
constexpr std::uint32_t most_pattern_states = 20'000;
constexpr unsigned deepest_group = 100;

Characters just(char32_t character) { return {{character, character}}; }

/// The ASCII characters of a category of Unicode.
std::optional<Characters> ascii_category(std::string_view name) {
  if (name == "L") return Characters{{'A', 'Z'}, {'a', 'z'}};
  if (name == "Lu") return Characters{{'A', 'Z'}};
  if (name == "Ll") return Characters{{'a', 'z'}};
  if (name == "N" || name == "Nd") return Characters{{'0', '9'}};
  return std::nullopt;
}

}  // namespace

/// Each function that takes a state adds a path from there, and gives the state at its end.
class Pattern::Reader {
 public:
  explicit Reader(std::string_view text) : rest_(text) {}

  std::optional<Pattern> read() {
    pattern_.final_ = branches(add_state(), 0);
    if (has_failed_ || !rest_.empty()) return std::nullopt;
    return std::move(pattern_);
  }

 private:
  struct Repeat {
    std::uint32_t least = 1;
    std::optional<std::uint32_t> most = 1;
  };

  void require(bool condition) { has_failed_ = has_failed_ || !condition; }

  bool take(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  [[nodiscard]] bool is_at(std::string_view letters) const {
    return !rest_.empty() && letters.find(rest_.front()) != std::string_view::npos;
  }

  char32_t take_character() {
    const CodePoint next = rest_.empty() ? CodePoint{} : decode_utf8(rest_);
    require(next.length != 0);
    rest_.remove_prefix(next.length);
    return next.value;
  }

  std::uint32_t add_state() {
    require(pattern_.states_.size() < most_pattern_states);
    pattern_.states_.emplace_back();
    return static_cast<std::uint32_t>(pattern_.states_.size() - 1);
  }

  void jump(std::uint32_t from, std::uint32_t to) { pattern_.states_[from].jumps.push_back(to); }

  std::uint32_t branches(std::uint32_t from, unsigned depth) {
    require(depth < deepest_group);
    const std::uint32_t end = add_state();
    do {
      std::uint32_t last = from;
      while (!has_failed_ && !rest_.empty() && !is_at("|)")) last = piece(last, depth);
      jump(last, end);
    } while (!has_failed_ && take("|"));
    return end;
  }

  /// The atom is read again for each copy.
  std::uint32_t piece(std::uint32_t from, unsigned depth) {
    const std::string_view start = rest_;
    std::uint32_t entry = add_state();
    std::uint32_t exit = atom(entry, depth);
    const Repeat count = repeat();
    const std::string_view after = rest_;
    const std::uint32_t end = add_state();
    for (std::uint32_t copy = 0; copy < count.most.value_or(std::max(count.least, 1U)) && !has_failed_; ++copy) {
      if (copy > 0) {
        rest_ = start;
        entry = add_state();
        exit = atom(entry, depth);
      }
      if (copy >= count.least) jump(from, end);
      jump(from, entry);
      from = exit;
    }
    if (!count.most) jump(exit, entry);
    jump(from, end);
    rest_ = after;
    return end;
  }

  std::uint32_t number() {
    require(is_at("0123456789"));
    std::uint32_t value = 0;
    while (!has_failed_ && is_at("0123456789")) {
      value = value * 10 + (take_character() - '0');
      require(value < most_pattern_states);
    }
    return value;
  }

  Repeat repeat() {
    if (take("?")) return {0, 1};
    if (take("*")) return {0, std::nullopt};
    if (take("+")) return {1, std::nullopt};
    if (!take("{")) return {};
    const std::uint32_t least = number();
    if (take(",}")) return {least, std::nullopt};
    const std::uint32_t most = take(",") ? number() : least;
    require(take("}") && least <= most);
    return {least, most};
  }

  /// `entry` is the newest state.
  std::uint32_t atom(std::uint32_t entry, unsigned depth) {
    if (take("(")) {
      const std::uint32_t end = branches(entry, depth + 1);
      require(take(")"));
      return end;
    }
    require(!is_at("?*+{}]"));
    pattern_.states_[entry].characters = take(".")   ? Characters{{'\n', '\n'}, {'\r', '\r'}}.complement()
                                         : take("[") ? group(depth + 1)
                                                     : member();
    return add_state();
  }

  /// After its opening bracket.
  Characters group(unsigned depth) {
    require(depth < deepest_group);
    const bool is_negative = take("^");
    Characters all;
    do {
      // A bare hyphen may stand only at either end.
      require(!is_at("[]") && (!is_at("-") || all.edges().empty() || rest_.starts_with("-]")));
      all = all.with(span());
    } while (!has_failed_ && !is_at("]") && !rest_.starts_with("-["));
    if (is_negative) all = all.complement();
    if (!has_failed_ && take("-[")) all = all.without(group(depth + 1));
    require(take("]"));
    return all;
  }

  Characters span() {
    const bool is_hyphen = is_at("-");
    Characters first = member();
    if (rest_.starts_with("-]") || rest_.starts_with("-[") || !take("-")) return first;
    require(!is_hyphen && !is_at("-"));
    const Characters last = member();
    const auto is_single = [](const Characters& set) {
      return set.edges().size() == 2 && set.edges()[0] + 1 == set.edges()[1];
    };
    require(is_single(first) && is_single(last) && first.edges()[0] <= last.edges()[0]);
    return has_failed_ ? first : Characters{{first.edges()[0], last.edges()[0]}};
  }

  /// A character or an escape.
  Characters member() {
    if (!take("\\") || is_at("\\|.?*+(){}-[]^")) return just(take_character());
    if (take("n")) return just('\n');
    if (take("r")) return just('\r');
    if (take("t")) return just('\t');
    const char32_t letter = take_character();
    const bool is_negative = letter >= 'A' && letter <= 'Z';
    const Characters named = escape(is_negative ? letter - 'A' + 'a' : letter);
    return is_negative ? named.complement() : named;
  }

  Characters escape(char32_t letter) {
    if (letter == 's') return {{' ', ' '}, {'\t', '\n'}, {'\r', '\r'}};
    if (letter == 'i') return name_start_characters();
    if (letter == 'c') return name_characters();
    pattern_.needs_ascii_ = true;
    if (letter == 'd') return {{'0', '9'}};
    // All but punctuation, separators and controls.
    if (letter == 'w') {
      return {{'$', '$'}, {'+', '+'}, {'0', '9'}, {'<', '>'}, {'A', 'Z'},
              {'^', '^'}, {'`', 'z'}, {'|', '|'}, {'~', '~'}};
    }
    require(letter == 'p' && take("{"));
    const std::string_view name = rest_.substr(0, rest_.find('}'));
    const std::optional<Characters> category = ascii_category(name);
    require(category && take(name) && take("}"));
    return category.value_or(Characters());
  }

  std::string_view rest_;
  Pattern pattern_;
  bool has_failed_ = false;
};

std::optional<Pattern> Pattern::read(std::string_view text) { return Reader(text).read(); }

Pattern::States Pattern::closure(States pending) const {
  std::vector<bool> is_seen(pending.empty() ? 0 : states_.size());
  States reached;
  while (!pending.empty()) {
    const std::uint32_t state = pending.back();
    pending.pop_back();
    if (is_seen[state]) continue;
    is_seen[state] = true;
    if (state == final_ || !states_[state].characters.edges().empty()) reached.push_back(state);
    pending.insert(pending.end(), states_[state].jumps.begin(), states_[state].jumps.end());
  }
  std::sort(reached.begin(), reached.end());
  return reached;
}

Pattern::States Pattern::step(const States& from, char32_t character) const {
  States next;
  for (const std::uint32_t state : from) {
    if (states_[state].characters.has(character)) next.push_back(state + 1);
  }
  return closure(std::move(next));
}

Pattern::States Pattern::run(std::string_view text) const {
  States reached = start();
  while (!text.empty() && !reached.empty()) {
    const CodePoint next = decode_utf8(text);
    reached = step(reached, next.value);
    text.remove_prefix(std::max<std::size_t>(next.length, 1));
  }
  return reached;
}

bool Pattern::accepts(const States& reached) const { return has(reached, final_); }

Answer Pattern::matches(std::string_view text) const {
  if (needs_ascii_ && !std::all_of(text.begin(), text.end(), is_ascii)) return Answer::Unknown;
  return answer(accepts(run(text)));
}

std::vector<char32_t> Pattern::edges() const {
  std::vector<char32_t> all;
  for (const State& state : states_) {
    all.insert(all.end(), state.characters.edges().begin(), state.characters.edges().end());
  }
  sort_unique(all);
  return all;
}

}  // namespace elide::data
