/// Reads a student's commands, and has the lesson carry them out.
#pragma once

#include "src/lessons/lesson.hpp"
#include "src/names/name_index.hpp"
#include "src/reports/lines.hpp"

namespace elide {

class Tutor {
 public:
  Tutor(Lesson& lesson, NameIndex& index, Spelling& spelling) : lesson_(lesson), index_(index), spelling_(spelling) {}

  /// The line must not be blank.
  Lines answer(const std::string& line);

 private:
  std::optional<Pivot> pivot_in(const Lines& words);

  Lesson& lesson_;
  NameIndex& index_;
  Spelling& spelling_;
};

}  // namespace elide
