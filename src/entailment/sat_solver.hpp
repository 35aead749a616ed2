/// A small SAT solver for finding finite models: two watched literals, clause learning at the first unique implication
/// point, and decisions on the variables of the latest conflicts.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace elide {

class SatSolver {
 public:
  /// Twice its variable, plus one if it is negated.
  using Literal = unsigned;
  static constexpr Literal truth = 0;
  static constexpr Literal falsity = 1;
  static constexpr std::size_t unlimited = SIZE_MAX;
  static constexpr Literal negated(Literal literal) { return literal ^ 1U; }

  SatSolver();

  /// The positive literal of a new variable.
  Literal fresh();

  /// All clauses are added before solve() is called.
  void add(std::span<const Literal> clause);
  void add(std::initializer_list<Literal> clause) { add(std::span(clause.begin(), clause.size())); }

  /// True if it finds a satisfying assignment within so many conflicts. Then is_true() reads it.
  bool solve(std::size_t most_conflicts = unlimited);
  [[nodiscard]] bool is_true(Literal literal) const { return is_true_[literal] != 0; }

 private:
  /// A clause's place in `literals_`. The first two literals are watched, and the first is the one that it implies.
  struct Range {
    unsigned start = 0;
    unsigned size = 0;
  };
  struct Variable {
    std::size_t level = 0;
    Range reason{};
    bool is_in_conflict = false;
  };

  [[nodiscard]] bool is_false(Literal literal) const { return is_true(negated(literal)); }
  std::span<Literal> literals_of(Range clause) { return std::span(literals_).subspan(clause.start, clause.size); }
  void assign(Literal literal, Range reason);

  /// Takes the literals from `start` to the end of `literals_` as a clause.
  Range watch_from(std::size_t start);

  /// A clause that has become false, or an empty range.
  Range propagate();
  void learn(Range conflict);
  void backjump(std::size_t level);
  bool decide();

  std::vector<Literal> literals_;
  std::vector<std::vector<Range>> watches_;
  std::vector<std::uint8_t> is_true_;
  std::vector<Variable> variables_;
  std::vector<Literal> trail_;
  std::vector<std::size_t> level_starts_;
  std::size_t propagated_ = 0;
  std::vector<Literal> decision_order_;
  std::size_t next_decision_ = 0;
  bool has_empty_clause_ = false;
};

}  // namespace elide
