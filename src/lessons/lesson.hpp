/// A problem that a student solves step by step, with the rules of the prover.
#pragma once

#include "src/driver/job.hpp"
#include "src/names/spelling.hpp"

namespace elide {

class Lesson {
 public:
  using Reply = std::vector<std::string>;

  Lesson(Ontology& ontology, std::vector<Symbol> names, const ForgetOptions& options, Spelling& spelling)
      : job_(ontology, names, options), names_(std::move(names)), spelling_(spelling) {}

  /// The rules that apply() knows.
  static std::span<const Rule> rules();

  /// The clause set, and the counts of the names that are left.
  Reply show();

  /// Removes the name with whatever rules it takes, or says why that fails.
  Reply forget(Symbol name);

  /// Applies one rule and no other, or says why it does not apply. A rule that rewrites a clause takes the first that
  /// fits, unless the number of one is given.
  Reply apply(Rule rule, Pivot pivot, std::optional<std::size_t> clause);

  Reply undo();
  Reply hint();

  [[nodiscard]] const std::vector<Symbol>& names() const { return names_; }
  std::vector<Symbol> remaining();

  /// Rewrites the ontology to what the clauses say now.
  void finish() { job_.finish(); }

 private:
  std::string spelt(Pivot pivot);
  std::string numbered(std::span<const ClauseId> ids);
  std::vector<Concept> rewritten(Rule rule, Pivot pivot, Concept body);
  Reply rewrite(Rule rule, Pivot pivot, std::optional<std::size_t> clause);
  std::optional<Reply> unreduced(Pivot pivot);
  Reply refusal(Rule rule, Symbol name, const Obstacle& obstacle);
  Reply taken(Checkpoint start);

  Job job_;
  Workspace& workspace_ = job_.workspace();
  std::vector<Symbol> names_;
  Spelling& spelling_;
  std::vector<Checkpoint> history_;
};

}  // namespace elide
