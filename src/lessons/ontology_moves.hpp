/// The moves that a student can make on the clauses of an ontology, without the words about them.
#pragma once

#include "src/driver/job.hpp"
#include "src/lessons/lesson.hpp"

namespace elide {

/// They bring a clause nearer to the form that the Ackermann rule needs, and remove no name.
inline constexpr std::array rewriting_rules{Rule::Condensing, Rule::Clausify, Rule::Surfacing, Rule::Functionality,
                                            Rule::Skolemization};

/// They change the clauses of a name together, so that another rule can remove it.
inline constexpr std::array preparing_rules{Rule::WayBack,      Rule::Subsumption, Rule::RoleChoice,
                                            Rule::AssertedRole, Rule::FreshEdges,  Rule::PullBack};

class OntologyMoves {
 public:
  OntologyMoves(Job& job, const ForgetOptions& options);

  /// Those that work on all clauses of a name.
  static std::vector<Rule> rules_for_names();

  /// Empty if the rule is not for such a name.
  [[nodiscard]] std::vector<Tactic> tactics_for(Rule rule, Symbol name) const;

  /// A rule that is not exact is only for a method that has it, as its own or to fall back on.
  [[nodiscard]] bool is_in_the_method(Rule rule, Symbol name) const;

  /// A method that has the rule.
  [[nodiscard]] MethodId method_with(Rule rule, Symbol name) const;

  /// The clauses with a class pivot.
  std::vector<ClauseId> clauses_with(Pivot pivot);

  /// Those of them that keep the Ackermann rule from applying.
  std::vector<ClauseId> unreduced(Pivot pivot);

  /// The first rule that is switched on and rewrites the clause.
  std::optional<Rule> cure_for(ClauseId id, Pivot pivot);

  /// The move must have a rewriting rule and a clause. False if the rule does not apply.
  bool rewrite(const LessonMove& move);

  /// Makes any other move, and notes in it whether that took the fallback. Or leaves no mark, and says why not.
  std::optional<Obstacle> apply(LessonMove& move);

  /// Gives the workspace the language that the steps so far have needed. No move may follow.
  void settle_language();

  // As the adviser needs them.
  [[nodiscard]] std::vector<LessonMove> aims_for(Symbol name) const;
  std::vector<LessonMove> pursue(const LessonMove& aim);

 private:
  std::vector<Concept> rewritten(Rule rule, Pivot pivot, Concept body);
  [[nodiscard]] bool offers(const Method& method, Rule rule, Symbol name) const;
  [[nodiscard]] bool is_open(Rule rule, Symbol name) const;
  std::size_t current_stage();
  std::optional<Obstacle> apply_in(const Fallback& stage, const LessonMove& move);
  bool pursue_directly(LessonMove aim, std::vector<LessonMove>& moves);

  Job& job_;
  const ForgetOptions& options_;
  Workspace& workspace_ = job_.workspace();
  ClauseSet::Mark start_ = workspace_.clauses.mark();

  /// The method's own calculus, and then what it falls back on, in ever wider languages.
  std::vector<Fallback> stages_;
};

}  // namespace elide
