/// A lesson on a first-order problem.
#pragma once

#include "src/lessons/lesson.hpp"
#include "src/reports/formula_account.hpp"

namespace elide::fo {

class FormulaLesson final : public Lesson {
 public:
  FormulaLesson(Run& run, std::vector<Statement> statements, std::vector<Symbol> names)
      : names_(std::move(names)), job_(run, std::move(statements), names_), narrator_(run.formulas) {
    job_.elimination().method.with_moves = true;
  }

  [[nodiscard]] std::vector<Rule> rules() const override;
  Lines names_left() override;
  std::optional<Pivot> pivot_named(std::string_view text) override;
  Lines show() override;
  Lines make(LessonMove move, std::optional<std::size_t> clause) override;
  Lines undo() override;
  Lines hint() override;
  Lines explain(Rule rule) override;
  Narrative derivation() override;
  Lines finish() override;

 private:
  std::vector<Symbol> remaining() { return job_.elimination().remaining(names_); }
  std::optional<Obstacle> attempt(const LessonMove& move);
  std::vector<LessonMove> aims();

  std::vector<Symbol> names_;
  Job job_;
  Workspace& workspace_ = job_.workspace();
  Narrator narrator_;
};

}  // namespace elide::fo
