/// Eliminates predicates from a list of first-order statements.
#pragma once

#include "calculus/logic/theory.hpp"
#include "src/driver/forget.hpp"
#include "src/driver/formula_method.hpp"

namespace elide::fo {

struct StepRecord {
  Rule rule;
  std::vector<Symbol> names;
  FormulaList premises;
  std::vector<Move> moves;
  FormulaList conclusions;
};

struct Witness {
  Symbol predicate;
  std::optional<Lambda> value;  ///< Over the predicates that are left. With all values, the result implies the input.
};

struct Report {
  ForgetReport figures;                          ///< Of its axioms, only the lines have a meaning.
  std::size_t listed = 0;                        ///< The predicates that were to go, the bound ones among them.
  std::vector<std::vector<Statement>> blockers;  ///< For each name that is left, the statements that hold it.
  std::vector<StepRecord> trace;
  std::vector<Witness> witnesses;
};

/// What the jobs of one task share. Of the options, those for ontologies only are ignored.
struct Run {
  Run(Formulas& store, const ForgetOptions& settings)
      : formulas(store), options(settings), meter(settings.should_stop) {}

  Engine engine() { return {formulas, meter, options.tuning, options.rules}; }

  /// For work that the result can do without. An interrupt ends it, and after one it is not begun.
  void unless_stopped(const std::function<void()>& work);

  Formulas& formulas;
  const ForgetOptions& options;
  WorkMeter meter;
  Budget pruning{options.tuning.formula_pruning_work};
  Report report;
};

struct JobOptions {
  bool is_main = false;  ///< It has the order and the progress of the options, and its leftovers may become helpers.
  bool with_witnesses = false;
};

class Job {
 public:
  /// The names are distinct. The free variables of the statements must be fresh.
  Job(Run& run, std::vector<Statement> statements, std::span<const Symbol> names, JobOptions options = {});

  /// Rounds, backtracking and, if the options ask for them, fixpoints. An interrupt ends it early.
  void eliminate_all();

  /// The statements that are untouched, and then the derived ones. Adds to the report of the run. Nothing may follow.
  std::vector<Statement> finish();

  Elimination& elimination() { return elimination_; }
  Workspace& workspace() { return workspace_; }
  [[nodiscard]] StepRecord record_of(const Step& step) const;

  /// No construct keeps a predicate from being tried, as a key does in an ontology.
  static bool is_pinned(Symbol /*name*/) { return false; }

 private:
  Size fill();
  [[nodiscard]] bool is_input(ClauseId id) const { return index(id) < statements_.size(); }
  [[nodiscard]] std::vector<ClauseId> derived_sentences() const;
  /// Simplifies each derived sentence under its neighbours.
  void clean_up();
  void join_equivalences();
  void explain(Symbol name);
  void collect_witnesses();

  Run& run_;
  std::vector<Statement> statements_;  ///< Their places are their ids.
  std::vector<Symbol> names_;
  JobOptions options_;
  Workspace workspace_;
  SentenceStatistics statistics_{workspace_, names_};
  std::unique_ptr<Heuristic> usual_order_ = polarity_order();
  Heuristic& order_;
  Size size_limit_;
  Elimination elimination_;
};

}  // namespace elide::fo
