/// The clauses of a saturation, as in the given-clause loop: the smallest waiting clause is simplified by the active
/// ones, removes those that it subsumes, and becomes active.
#pragma once

#include <deque>
#include <queue>
#include <set>

#include "calculus/first_order/skolemization.hpp"

namespace elide::fo {

class ClausePool {
 public:
  struct Entry {
    Literals literals;
    TermList variables;
    std::uint64_t signature = 0;  ///< A bit for each predicate and sign.
    Rule rule = Rule::Clausify;
    std::vector<std::size_t> parents{};
  };

  /// A clause that subsumes another must have no more atoms of the predicate `counted`, or a clause would subsume its
  /// own factors. Without one, it must have no more literals.
  explicit ClausePool(Engine& engine, Symbol counted = none<Symbol>) : engine_(engine), counted_(counted) {}

  /// Solves the constraints x ≠ t of the clause, and has it wait unless it is a tautology.
  void add(Literals literals, Rule rule = Rule::Clausify, std::vector<std::size_t> parents = {});

  /// Makes a clause active, and returns its number. Nothing if none is waiting.
  std::optional<std::size_t> activate_next();

  /// The reference stays valid.
  const Entry& operator[](std::size_t number) const { return entries_[number]; }
  [[nodiscard]] const std::vector<std::size_t>& active() const { return active_; }
  [[nodiscard]] std::size_t size() const { return entries_.size(); }

  /// The literals of a clause, with variables that another does not have.
  Literals apart(std::size_t number, std::size_t other);

 private:
  bool solve_a_constraint(Literals& literals);
  bool subsumes(const Entry& general, std::span<const Formula> literals, std::uint64_t signature);
  bool is_replaced(std::size_t number);

  using Waiting = std::pair<Size, std::size_t>;

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  Symbol counted_;
  std::deque<Entry> entries_;
  std::set<Literals> seen_;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting_;
  std::vector<std::size_t> active_;
};

/// All but the one at this place.
Literals without(std::span<const Formula> literals, std::size_t place);

}  // namespace elide::fo
