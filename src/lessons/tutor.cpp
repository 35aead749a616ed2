#include "src/lessons/tutor.hpp"

#include <fmt/format.h>

#include "grammar/text/input_error.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {

std::optional<Rule> Tutor::rule_named(std::string_view word) const {
  std::vector<Rule> rules = lesson_.rules();
  add_new(rules, mapped(rule_table, [](const RuleInfo& row) { return row.rule; }));
  const std::string name = lowered(word);
  auto found = std::ranges::find_if(rules, [&](Rule rule) { return info(rule).name == name; });
  if (found == rules.end() && name.size() >= 3) {
    found = std::ranges::find_if(rules, [&](Rule rule) { return info(rule).name.starts_with(name); });
  }
  return found == rules.end() ? std::nullopt : std::optional(*found);
}

Lines Tutor::rule_names() const {
  return mapped(lesson_.rules(), [](Rule rule) { return std::string(info(rule).name); });
}

/// In lines that fit a terminal.
Lines Tutor::list_of_rules(std::string heading) const {
  constexpr std::size_t width = 78;
  Lines lines{std::move(heading)};
  for (const std::string& name : rule_names()) {
    if (lines.back().size() + name.size() >= width) lines.emplace_back(" ");
    lines.back() += " " + name + ",";
  }
  lines.back().back() = '.';
  return lines;
}

Lines Tutor::help() const {
  Lines lines{"NAME              forget the name, with whatever rules it takes",
              "RULE NAME         apply one rule; in a clause, write ¬NAME or ~NAME for the negative pivot",
              "RULE NAME NUMBER  apply a rewriting rule to that clause",
              "explain RULE      show the rule, and why it holds",
              "save FILE         write the derivation so far: .html to step through, .tex, or else text",
              "undo, show, hint, help, quit",
              "⊕ marks a positive occurrence, and ⊖ a negative one. Tab completes a word."};
  std::ranges::copy(list_of_rules("Rules:"), std::back_inserter(lines));
  return lines;
}

Lines Tutor::save(const std::string& path) {
  try {
    save_(path);
    return {"Saved the derivation as " + printable(path) + "."};
  } catch (const InputError& error) {
    return {std::string("Nothing was saved: ") + error.what()};
  }
}

Lines Tutor::make_move(std::optional<Rule> rule, std::string_view operands) {
  std::optional<std::size_t> clause;
  const std::string_view last = operands.substr(operands.find_last_of(" \t") + 1);
  if (rule && last.size() < operands.size() && is_number(last) && last.size() < 10) {
    clause = std::stoul(std::string(last));
    operands = trimmed(operands.substr(0, operands.size() - last.size()));
  }
  const std::optional<Pivot> pivot = lesson_.pivot_named(operands);
  if (!pivot) {
    return {fmt::format("'{}' is no command, and none of the names to forget: {}. Try help.",
                        clipped(printable(operands)),
                        clipped(fmt::format("{}", fmt::join(lesson_.names_left(), ", "))))};
  }
  if (rule && !has(lesson_.rules(), *rule)) {
    return {fmt::format("{0} is not a move of its own here. Elide applies it where it is needed; see explain {0}.",
                        info(*rule).name)};
  }
  return lesson_.make({.rule = rule, .pivot = *pivot}, clause);
}

Lines Tutor::answer(std::string_view line) {
  const std::string word = lowered(line.substr(0, find_space(line)));
  const std::string_view rest = trimmed(line.substr(word.size()));
  const std::optional<Rule> rule = rule_named(word);
  const bool asks = word == "explain" || word == "help" || word == "?";
  if (rest.empty()) {
    if (word == "undo") return lesson_.undo();
    if (word == "show") return lesson_.show();
    if (word == "hint") return lesson_.hint();
    if (word == "help" || word == "?") return help();
    if (lesson_.pivot_named(line)) return make_move(std::nullopt, line);
    if (word == "save") return {"Say where, as in: save steps.html"};
    if (rule) return {fmt::format("Say for which name, as in: {} NAME", info(*rule).name)};
  }
  if (asks) {
    const std::optional<Rule> asked = rule_named(rest);
    return asked ? lesson_.explain(*asked) : list_of_rules("Say which rule:");
  }
  if (word == "save") return save(std::string(rest));
  // A label may begin like a rule.
  if (lesson_.pivot_named(line) || rest.empty()) return make_move(std::nullopt, line);
  return make_move(rule, rule || word == "forget" ? rest : line);
}

Lines Tutor::completions(std::string_view line) {
  const std::string_view start = line.substr(line.find_last_of(" \t") + 1);
  const std::string before = lowered(trimmed(line.substr(0, line.size() - start.size())));
  const bool wants_a_rule = before.empty() || before == "explain" || before == "help";
  Lines words = wants_a_rule ? rule_names() : Lines{};
  if (before.empty()) words.insert(words.end(), {"explain", "forget", "help", "hint", "quit", "save", "show", "undo"});
  if (before.empty() || before == "forget" || rule_named(before)) {
    const std::string sign = start.starts_with('~') ? "~" : start.starts_with("¬") ? "¬" : "";
    for (const std::string& name : lesson_.names_left()) words.push_back(sign + name);
  }
  std::erase_if(words, [&](const std::string& word) { return !word.starts_with(start); });
  sort_unique(words);
  return words;
}

}  // namespace elide
