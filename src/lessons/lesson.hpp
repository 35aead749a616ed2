/// A problem that a student solves step by step, with the rules of the prover.
#pragma once

#include "src/reports/derivation.hpp"

namespace elide {

/// What a student asks for.
struct LessonMove {
  std::optional<Rule> rule;  ///< Without one, the name is to go by whatever rules it takes.
  Pivot pivot;
  ClauseId clause = none<ClauseId>;  ///< For a rule that rewrites one. Without it, the first that fits.
  bool falls_back = false;           ///< Once it is made: the method's own calculus could not make it.
};

class Lesson {
 public:
  Lesson() = default;
  Lesson(const Lesson&) = delete;
  Lesson& operator=(const Lesson&) = delete;
  virtual ~Lesson() = default;

  /// The rules that a student can choose, in the order in which an abbreviation is looked up.
  [[nodiscard]] virtual std::vector<Rule> rules() const = 0;

  /// The names that are left, as they are typed.
  virtual Lines names_left() = 0;

  /// One of the names to forget, or its negation.
  virtual std::optional<Pivot> pivot_named(std::string_view text) = 0;

  /// The clauses, and the names that are left.
  virtual Lines show() = 0;

  /// Makes the move, or says why that fails. `clause` is a number that show() has given.
  virtual Lines make(LessonMove move, std::optional<std::size_t> clause) = 0;

  virtual Lines undo() = 0;

  /// If there is a move to advise, the last line is "Try: " and its command.
  virtual Lines hint() = 0;

  virtual Lines explain(Rule rule) = 0;

  /// Of the steps so far, without a title.
  virtual Narrative derivation() = 0;

  /// What the clauses say now. Nothing may follow.
  virtual Lines finish() = 0;
};

}  // namespace elide
