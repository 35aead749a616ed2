#include "src/reports/answer_check_lines.hpp"

#include <fmt/format.h>

namespace elide {
namespace {

std::string tuple_text(std::span<const std::size_t> tuple) {
  const std::string elements = fmt::format("{}", fmt::join(mapped(tuple, [](std::size_t at) { return at + 1; }), ", "));
  return tuple.size() == 1 ? elements : "(" + elements + ")";
}

std::string extension_text(const fo::FiniteModel::Extension& extension) {
  const std::string name = printable(extension.name);
  if (extension.arity == 0 && extension.is_function) return name + " = " + tuple_text(extension.tuples.front());
  if (extension.arity == 0) return name + (extension.tuples.empty() ? " is false" : " is true");
  const Lines entries = mapped(extension.tuples, [&](std::span<const std::size_t> tuple) {
    return extension.is_function ? tuple_text(tuple.first(extension.arity)) + " ↦ " + tuple_text(tuple.last(1))
                                 : tuple_text(tuple);
  });
  return fmt::format("{} = {{{}}}", name, fmt::join(entries, ", "));
}

void add_countermodel(const fo::FiniteModel& model, std::string_view of, Lines& lines) {
  lines.push_back(fmt::format("It fails in this model of {}, which has {}:", of, counted(model.size, "element")));
  Lines values;
  Lines empty;
  for (const fo::FiniteModel::Extension& extension : model.extensions) {
    if (extension.tuples.empty() && extension.arity > 0) {
      empty.push_back(printable(extension.name));
    } else {
      values.push_back("    " + extension_text(extension));
    }
  }
  std::ranges::sort(values);
  std::ranges::sort(empty);
  lines.insert(lines.end(), values.begin(), values.end());
  if (!empty.empty()) lines.push_back("    empty: " + clipped(fmt::format("{}", fmt::join(empty, ", "))));
}

void add_subjects(const Flaw& flaw, Lines& lines) {
  for (const std::string& subject : flaw.subjects) lines.push_back("    " + clipped(subject));
  if (!flaw.unknowns.empty()) lines.push_back("    for some choice of " + clipped(flaw.unknowns));
}

}  // namespace

Lines answer_check_lines(const AnswerCheck& found, std::string_view source) {
  if (found.verdict().answer == Answer::Yes) return {"Right."};
  Lines lines;
  for (const Flaw& flaw : found.flaws) {
    const std::string names = clipped(fmt::format("{}", fmt::join(flaw.subjects, ", ")));
    if (flaw.kind == Flaw::Kind::ForgottenName) {
      lines.push_back("The answer still has " + names + ", which should be gone.");
    } else if (flaw.kind == Flaw::Kind::UnknownName) {
      lines.push_back("The answer has " + names + ", which the problem does not have.");
    } else {
      const bool is_missing = flaw.kind == Flaw::Kind::Missing;
      lines.push_back(is_missing
                          ? fmt::format("Missing: this follows from {}, and not from the answer.", source)
                          : fmt::format("Too much: the answer says this, and it does not follow from {}.", source));
      add_subjects(flaw, lines);
      if (flaw.countermodel) add_countermodel(*flaw.countermodel, is_missing ? "the answer" : source, lines);
    }
  }
  if (!lines.empty()) return lines;
  lines.emplace_back("No fault was found, but the answer could not be shown to be right.");
  for (const Flaw& doubt : found.doubts) {
    lines.push_back(fmt::format("It is not known whether this follows from {}:",
                                doubt.kind == Flaw::Kind::Missing ? "the answer" : source));
    add_subjects(doubt, lines);
  }
  if (!found.has_whole_result) lines.emplace_back("Elide cannot solve the problem itself, so more may be missing.");
  if (found.stopped) lines.push_back(stop_line(*found.stopped));
  return lines;
}

}  // namespace elide
