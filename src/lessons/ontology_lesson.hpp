/// A lesson on the clauses of an ontology: what is said about each move.
#pragma once

#include "src/lessons/ontology_moves.hpp"
#include "src/names/name_index.hpp"

namespace elide {

class OntologyLesson final : public Lesson {
 public:
  /// The options must ask for a trace.
  OntologyLesson(Ontology& ontology, const Labels& labels, std::vector<Symbol> names, const ForgetOptions& options);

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
  std::vector<Symbol> remaining();
  std::map<std::size_t, Expr> current_clauses();
  std::string typed(Symbol name);
  std::string spelt(Pivot pivot);
  std::string numbered(std::span<const ClauseId> ids);
  std::optional<std::string> objection_to(Rule rule, Pivot pivot);
  Lines rewrite(LessonMove move, std::optional<std::size_t> clause);
  Lines why_unreduced(Pivot pivot);
  Lines refusal(const LessonMove& move, const Obstacle& obstacle);
  Lines taken(Checkpoint start);
  bool can_bind(Symbol name);
  void bind(Symbol name);
  [[nodiscard]] bool has_bound_names() const;
  Lines last_resort();

  Ontology& ontology_;
  Spelling spelling_;
  NameIndex index_;
  std::vector<Symbol> names_;
  ForgetOptions options_;
  Job job_;
  Workspace& workspace_ = job_.workspace();
  OntologyMoves moves_;
  std::vector<Checkpoint> history_;
  FixpointBinding planned_;  ///< Of the latest use of the fixpoint rule.
};

}  // namespace elide
