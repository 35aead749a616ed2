/// A first-order problem that a student solves step by step.
#pragma once

#include "src/reports/formula_account.hpp"

namespace elide::fo {

class Lesson {
 public:
  Lesson(Run& run, std::vector<Statement> statements, std::vector<Symbol> names)
      : names_(std::move(names)), job_(run, std::move(statements), names_), narrator_(run.formulas) {
    job_.elimination().method.with_moves = true;
  }

  /// The sentences, and the predicates that are left with their counts.
  Lines show();

  /// Carries out a command. The line must not be blank.
  Lines answer(const std::string& line);

  [[nodiscard]] bool is_solved() { return job_.elimination().remaining(names_).empty(); }
  std::vector<Statement> finish() { return job_.finish(); }

 private:
  std::optional<Obstacle> attempt(Symbol name, std::optional<Rule> only);
  Lines apply(Symbol name, std::optional<Rule> only);
  Lines undo();
  Lines hint();

  std::vector<Symbol> names_;
  Job job_;
  Workspace& workspace_ = job_.workspace();
  Narrator narrator_;
};

}  // namespace elide::fo
