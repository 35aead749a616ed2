/// What a student is told about an answer.
#pragma once

#include "src/reports/lines.hpp"
#include "src/tasks/answer_check.hpp"

namespace elide {

/// `source` is what a right answer follows from, such as "the problem".
Lines answer_check_lines(const AnswerCheck& found, std::string_view source);

}  // namespace elide
