#include "src/lessons/tutor.hpp"

#include <iterator>
#include <sstream>

#include <fmt/format.h>

#include "grammar/text/input_error.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

Lines command_help() {
  std::vector<std::string_view> names;
  for (const Rule rule : Lesson::rules()) names.push_back(info(rule).name);
  return {"NAME              forget the name, with whatever rules it takes",
          "RULE NAME         apply one rule; write ¬NAME or ~NAME for the negative pivot",
          "RULE NAME NUMBER  apply a rewriting rule to that clause",
          "undo, show, hint, help, quit",
          fmt::format("Rules: {}.", fmt::join(names, ", ")),
          "⊕ marks a positive occurrence, and ⊖ a negative one."};
}

}  // namespace

Lines Tutor::answer(const std::string& line) {
  std::istringstream stream(line);
  Lines words{std::istream_iterator<std::string>(stream), {}};
  const std::string first = lowered(words.front());
  if (words.size() == 1 && first == "undo") return lesson_.undo();
  if (words.size() == 1 && first == "show") return lesson_.show();
  if (words.size() == 1 && first == "hint") return lesson_.hint();
  if (words.size() == 1 && (first == "help" || first == "?")) return command_help();
  // Three letters of a rule are enough.
  const auto rule = std::ranges::find_if(
      Lesson::rules(), [&](Rule one) { return first.size() >= 3 && info(one).name.starts_with(first); });
  if (words.size() == 1 && rule != Lesson::rules().end() && !pivot_in(words)) {
    return {fmt::format("Say for which name, as in: {} NAME", info(*rule).name)};
  }
  const bool has_rule = words.size() > 1 && rule != Lesson::rules().end();
  if (has_rule || (words.size() > 1 && first == "forget")) words.erase(words.begin());
  std::optional<std::size_t> clause;
  if (has_rule && words.size() > 1 && is_number(words.back()) && words.back().size() < 10) {
    clause = std::stoul(words.back());
    words.pop_back();
  }
  const std::optional<Pivot> pivot = pivot_in(words);
  if (!pivot) {
    return {fmt::format("'{}' is no command, and none of the names to forget: {}. Try help.",
                        clipped(printable(fmt::format("{}", fmt::join(words, " ")))),
                        clipped(spelling_.names(lesson_.names())))};
  }
  return has_rule ? lesson_.apply(*rule, *pivot, clause) : lesson_.forget(pivot->name);
}

std::optional<Pivot> Tutor::pivot_in(const Lines& words) {
  std::string text = fmt::format("{}", fmt::join(words, " "));
  bool positive = true;
  for (const std::string_view sign : {"¬", "~", "not "}) {
    if (!text.starts_with(sign)) continue;
    text.erase(0, sign.size());
    positive = false;
  }
  for (const Symbol name : index_.find(trimmed(text)).symbols) {
    if (has(lesson_.names(), name)) return Pivot{name, positive};
  }
  return std::nullopt;
}

}  // namespace elide
