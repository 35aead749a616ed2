/// All the state of one elimination problem. Nothing in the calculus is global, so problems can run side by side.
#pragma once

#include <cassert>
#include <memory>

#include "calculus/logic/symbols.hpp"
#include "calculus/reasoner/answer.hpp"
#include "calculus/reasoner/tableau.hpp"
#include "calculus/state/feature_index.hpp"
#include "calculus/state/obstacle.hpp"
#include "calculus/state/working.hpp"

namespace elide {

class ClauseReasoner;
class StructuralProver;

/// A state of a workspace that it can be rewound to.
struct Checkpoint {
  ClauseSet::Mark mark{};
  std::size_t steps = 0;
};

/// One committed change to the clause set.
struct Step {
  Rule rule;
  std::vector<Symbol> names;      ///< The names that it removed; none for a clean-up.
  bool sign_switched = false;     ///< The pivot was the negation of the name.
  Concept value = none<Concept>;  ///< What was put for the name, if it was one class expression.
  std::vector<ClauseId> ends{};   ///< The last line of each conclusion: a clause that was added, or a ⊤.
  std::size_t definers = 0;       ///< How many it used on the way.
  bool is_cut_at_depth = false;   ///< A greater depth would have kept more.
  bool is_weakening = false;      ///< An approximation that has dropped what it could not afford to unfold.
  Checkpoint start{};             ///< The state before the work on its name began.
  ClauseSet::Mark end{};
  std::int64_t work = 0;  ///< That had been done when it ended.

  std::shared_ptr<const Working> working{};  ///< Of a deductive rule, if the workspace keeps that.
};

/// For `-v`: how an attempt on a name has ended, or one tactic of it.
struct AttemptNote {
  Symbol name;
  std::string_view tactic;  ///< Empty for the whole attempt.
  Size allowance;
  std::int64_t work;
  std::optional<Rule> rule{};          ///< By which the name went.
  std::optional<Obstacle> obstacle{};  ///< If it stays: the most telling obstacle so far, if there is one.
};

struct Workspace {
  Workspace(Symbols& names, RuleSet allowed, const Tuning& values, StopCheck check = {});
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  /// A reasoner for the input clauses. What follows over the names that are left is the same after every step that
  /// keeps the consequences, so one serves the whole run.
  ClauseReasoner& input_reasoner();

  /// While it lives, input_reasoner() is one for the clauses as they were when it was made. That is for questions about
  /// definers, which the input does not know, and for answers that must have no name that has gone.
  class ReasonerScope {
   public:
    explicit ReasonerScope(Workspace& workspace);
    ReasonerScope(const ReasonerScope&) = delete;
    ReasonerScope& operator=(const ReasonerScope&) = delete;
    ~ReasonerScope();

   private:
    Workspace& workspace_;
    std::unique_ptr<ClauseReasoner> outer_;
    std::optional<std::vector<ClauseId>> outer_clauses_;
  };

  /// A reasoner for some other clauses.
  std::unique_ptr<ClauseReasoner> reasoner_for(std::span<const Clause> some);

  /// Is structural subsumption the better quick proof? Beyond EL it misses what the tableau finds.
  [[nodiscard]] bool is_in_el() const { return !language.booleans && !language.inverses && !language.universal_role; }

  /// As those of the tableau. A quick proof is left to whichever prover suits the language.
  bool refutes(std::span<const Concept> assumptions, SearchMode mode = SearchMode::Quick,
               ClauseId ignored = none<ClauseId>);
  bool entails(const Clause& clause, SearchMode mode = SearchMode::Quick, ClauseId ignored = none<ClauseId>);
  bool implies(Concept sub, Concept super) { return refutes(std::array{sub, negate(super)}); }

  const FeatureIndex& features() {
    features_.update(terms, derivation, clauses);
    return features_;
  }

  /// Writes an input line for an axiom that has no clauses. The caller files the axiom's features under that line.
  ClauseId add_placeholder();
  FeatureIndex& placeholder_features() { return features_; }

  /// Is the clause in the set, or a placeholder?
  [[nodiscard]] bool is_in_force(ClauseId id) const { return clauses.contains(id) || placeholders_.contains(id); }

  /// Where new individuals come from. Null beside a key or a SWRL rule, which would apply to an element once it is
  /// named.
  [[nodiscard]] Symbols* new_individuals() const {
    return features_.uses(Feature::KeyOrRule).empty() ? &symbols : nullptr;
  }

  /// The definers of the deductive rules never outlive their step, so the same ones serve each.
  Concept definer(std::size_t number);

  [[nodiscard]] Checkpoint checkpoint() const { return {clauses.mark(), steps.size()}; }

  /// The changes since the step before are this step's.
  void record(Step step) {
    step.end = clauses.mark();
    step.work = meter.work();
    steps.push_back(std::move(step));
    if (tuning.check_invariants != 0) check_invariants();
  }

  void rewind(Checkpoint to) {
    clauses.undo(to.mark);
    assert(to.steps <= steps.size());
    steps.resize(to.steps);
    if (tuning.check_invariants != 0) check_invariants();
  }

  [[nodiscard]] Size size_of(std::span<const ClauseId> ids) const {
    Size total = 0;
    for (const ClauseId id : ids) total += size(terms, derivation.clause(id));
    return total;
  }

  Symbols& symbols;
  const Tuning tuning;
  RuleSet rules;
  unsigned threads = 1;
  bool keeps_working = false;
  Language language;
  Size largest_axiom = largest_clause;  ///< That a step may derive.
  WorkMeter meter;

  /// For the thorough searches for a way round a cycle, of all names together. Half is kept for the last round.
  Budget cycle_searches{tuning.cycle_search_work};
  std::int64_t cycle_searches_held_back = tuning.cycle_search_work / 2;
  Budget two_way_failures{tuning.two_way_failure_work};  ///< For resolution with inverse roles that comes to nothing.
  Budget unfolding;  ///< For the cycles that an approximation unfolds, of all names together.

  /// Yes if the input, but for its assertions, has a model with an element in the term and with no individual. No if
  /// the term is unsatisfiable. It knows all of OWL 2, and is dearer than input_reasoner().
  std::function<Answer(Concept)> has_anonymous_model = [](Concept) { return Answer::Unknown; };

  std::function<void(const AttemptNote&)> log;
  Terms terms;
  Derivation derivation;
  ClauseSet clauses{terms, derivation};
  RoleHierarchy hierarchy{terms, derivation, clauses};
  Tableau tableau{terms, clauses, hierarchy, meter, tuning};
  IdSet<Concept> irreducible;  ///< Terms in which the simplifier has found nothing to drop.
  std::vector<Step> steps;

 private:
  void check_invariants();

  std::unique_ptr<StructuralProver> structural_;
  FeatureIndex features_;
  IdSet<ClauseId> placeholders_;
  std::unique_ptr<ClauseReasoner> input_reasoner_;
  std::optional<std::vector<ClauseId>> scope_clauses_;
  std::vector<Concept> definers_;
};

/// Undoes everything done in its lifetime unless it is committed, also when an interrupt unwinds the stack.
template <class Space>
class Transaction {
 public:
  explicit Transaction(Space& workspace) : workspace_(workspace), start_(workspace.checkpoint()) {}
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction() {
    if (committed_) return;
    workspace_.rewind(start_);
    assert(workspace_.clauses.fingerprint() == fingerprint_);
  }

  void commit() { committed_ = true; }
  [[nodiscard]] Checkpoint start() const { return start_; }

 private:
  Space& workspace_;
  Checkpoint start_;
  [[maybe_unused]] std::uint64_t fingerprint_ = workspace_.clauses.fingerprint();
  bool committed_ = false;
};

}  // namespace elide
