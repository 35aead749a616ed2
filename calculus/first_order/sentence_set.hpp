/// The current sentences, indexed by predicate, with an undo log. To the driver they are what a `ClauseSet` is for an
/// ontology, and so they go by the ids of clauses.
#pragma once

#include <set>
#include <unordered_map>

#include "calculus/logic/clause_set.hpp"
#include "calculus/logic/formulas.hpp"

namespace elide::fo {

/// Every sentence that has been in the set, with the premises of the step that made it.
class Derivation {
 public:
  struct Line {
    Formula formula;
    ClauseId parent = none<ClauseId>;  ///< None for the input.
    std::span<const ClauseId> sides{};
  };

  /// `premises` must come from share().
  ClauseId add(Formula formula, std::span<const ClauseId> premises = {}) {
    return lines_.push(premises.empty() ? Line{formula} : Line{formula, premises.front(), premises.subspan(1)});
  }
  std::span<const ClauseId> share(std::span<const ClauseId> premises) { return arena_.store(premises); }

  [[nodiscard]] Formula formula(ClauseId id) const { return lines_[id].formula; }
  [[nodiscard]] bool is_input(ClauseId id) const { return lines_[id].parent == none<ClauseId>; }

  template <class Visit>
  void walk(ClauseId id, IdSet<ClauseId>& seen, Visit&& visit) const {
    walk_lines(lines_, id, seen, visit);
  }

 private:
  Arena<ClauseId> arena_;
  IdVector<ClauseId, Line> lines_;
};

class SentenceSet {
 public:
  using Change = ClauseSet::Change;
  using Mark = ClauseSet::Mark;

  SentenceSet(const Formulas& formulas, const Derivation& derivation) : formulas_(formulas), derivation_(derivation) {}

  void add(ClauseId id) { redo(std::array{Change{id, true}}); }
  void remove(ClauseId id) { redo(std::array{Change{id, false}}); }

  [[nodiscard]] bool contains(ClauseId id) const { return members_.contains(id); }
  [[nodiscard]] bool contains(Formula formula) const { return copies_.contains(formula); }

  [[nodiscard]] std::size_t count() const { return members_.size(); }

  /// Oldest first.
  [[nodiscard]] std::vector<ClauseId> all() const { return {members_.begin(), members_.end()}; }
  [[nodiscard]] const std::set<ClauseId>& holders(Symbol name) const { return entry(name).holders; }
  [[nodiscard]] std::vector<ClauseId> with(Symbol name) const { return {holders(name).begin(), holders(name).end()}; }

  [[nodiscard]] Polarity polarity(Symbol name) const { return entry(name).polarity; }
  [[nodiscard]] bool holds(Symbol name) const { return !holders(name).empty(); }
  [[nodiscard]] Size size(Symbol name) const { return entry(name).size; }
  [[nodiscard]] std::uint64_t fingerprint(Symbol name) const { return entry(name).fingerprint; }

  /// The predicates whose sentences have changed since the last call.
  std::vector<Symbol> take_changed();

  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] std::uint64_t fingerprint() const { return fingerprint_; }

  [[nodiscard]] Mark mark() const { return Mark{log_.size()}; }
  [[nodiscard]] std::span<const Change> changes_since(Mark mark) const { return std::span(log_).subspan(index(mark)); }
  void undo(Mark mark);
  void redo(std::span<const Change> changes);

 private:
  struct Entry {
    std::set<ClauseId> holders;
    Polarity polarity;
    Size size = 0;
    std::uint64_t fingerprint = 0;
  };

  [[nodiscard]] const Entry& entry(Symbol name) const { return entries_.holds(name) ? entries_[name] : absent_; }
  void apply(Change change);

  const Formulas& formulas_;
  const Derivation& derivation_;
  std::set<ClauseId> members_;
  std::unordered_map<Formula, Size> copies_;
  IdVector<Symbol, Entry> entries_;
  Entry absent_;
  std::vector<Symbol> changed_;
  std::vector<Change> log_;
  Size size_ = 0;
  std::uint64_t fingerprint_ = 0;
};

}  // namespace elide::fo
