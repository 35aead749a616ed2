/// Reads a student's commands, and has the lesson carry them out.
#pragma once

#include "src/lessons/lesson.hpp"

namespace elide {

class Tutor {
 public:
  /// `save` writes the derivation to a path, or throws an InputError.
  Tutor(Lesson& lesson, std::function<void(const std::string&)> save) : lesson_(lesson), save_(std::move(save)) {}

  /// The line must not be blank.
  Lines answer(std::string_view line);

  /// The words that the last one of the line may be the beginning of.
  Lines completions(std::string_view line);

 private:
  /// By its name in a trace, or by three letters or more of that.
  [[nodiscard]] std::optional<Rule> rule_named(std::string_view word) const;
  [[nodiscard]] Lines rule_names() const;
  [[nodiscard]] Lines list_of_rules(std::string heading) const;
  [[nodiscard]] Lines help() const;
  Lines save(const std::string& path);
  Lines make_move(std::optional<Rule> rule, std::string_view operands);

  Lesson& lesson_;
  std::function<void(const std::string&)> save_;
};

}  // namespace elide
