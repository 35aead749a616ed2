/// The moves that a student can make on the clauses of an ontology, without the words about them.
#pragma once

#include "src/driver/job.hpp"
#include "src/lessons/lesson.hpp"

namespace elide {

/// They bring a clause nearer to the form that the Ackermann rule needs, and remove no name.
inline constexpr std::array rewriting_rules{Rule::Condensing, Rule::Clausify, Rule::Surfacing, Rule::Skolemization};

class OntologyMoves {
 public:
  OntologyMoves(Job& job, const ForgetOptions& options) : job_(job), options_(options) {}

  static std::vector<Rule> removing_rules();

  /// Empty if the rule is not for such a name.
  [[nodiscard]] std::vector<Tactic> tactics_for(Rule rule, Symbol name) const;

  /// A rule that is not exact is only for a method that has it.
  [[nodiscard]] bool is_in_the_method(Rule rule, Symbol name) const;

  /// The clauses with a class pivot.
  std::vector<ClauseId> clauses_with(Pivot pivot);

  /// Those of them that keep the Ackermann rule from applying.
  std::vector<ClauseId> unreduced(Pivot pivot);

  /// The first rule that is switched on and rewrites the clause.
  std::optional<Rule> cure_for(ClauseId id, Pivot pivot);

  /// The move must have a rewriting rule and a clause. False if the rule does not apply.
  bool rewrite(const LessonMove& move);

  /// Removes the name as the move says, or leaves no mark and says why not.
  std::optional<Obstacle> remove(const LessonMove& move);

  // As the adviser needs them.
  [[nodiscard]] std::vector<LessonMove> aims_for(Symbol name) const;
  std::vector<LessonMove> pursue(const LessonMove& aim);

 private:
  std::vector<Concept> rewritten(Rule rule, Pivot pivot, Concept body);

  Job& job_;
  const ForgetOptions& options_;
  Workspace& workspace_ = job_.workspace();
};

}  // namespace elide
