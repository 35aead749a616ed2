/// The current clauses, indexed, with an undo log.
///
/// The cost of adding or removing a clause depends on that clause alone. Index entries of removed clauses are dropped
/// when their list is next read.
#pragma once

#include <array>

#include "calculus/logic/derivation.hpp"
#include "calculus/logic/triggers.hpp"

namespace elide {

class ClauseSet {
 public:
  struct Entry {
    ClauseId id;
    std::uint32_t epoch;  ///< Tells this stay of the clause in the set from earlier ones.
  };
  struct Change {
    ClauseId id;
    bool added;
  };
  enum class Mark : std::size_t {};

  ClauseSet(Terms& terms, const Derivation& derivation) : terms_(terms), derivation_(derivation) {}

  /// Keeps occurrence lists and counts for a name. Must come before any clause with the name is added.
  void track(Symbol name) { names_.grow(name).tracked = true; }
  [[nodiscard]] bool is_tracked(Symbol name) const { return names_.holds(name) && names_[name].tracked; }

  /// False, and no change, if an equal clause is in the set.
  bool add(ClauseId id);
  void remove(ClauseId id);

  [[nodiscard]] bool contains(ClauseId id) const { return epochs_.holds(id) && epochs_[id] % 2 == 1; }

  [[nodiscard]] bool has_held(ClauseId id) const { return epochs_.holds(id) && epochs_[id] > 0; }

  /// The clause in the set that equals this one, or none.
  [[nodiscard]] ClauseId find(const Clause& clause) const;

  [[nodiscard]] std::vector<ClauseId> all() const;

  /// The clauses that hold a tracked name, oldest first.
  std::vector<ClauseId> with(Symbol name);
  [[nodiscard]] Polarity polarity(Symbol name) const { return names_[name].polarity; }
  [[nodiscard]] bool holds(Symbol name) const { return polarity(name).total() > 0; }

  /// Of the clauses that hold it, together.
  [[nodiscard]] Size size(Symbol name) const { return names_[name].size; }

  /// Equal whenever the name is in the same clauses.
  [[nodiscard]] std::uint64_t fingerprint(Symbol name) const { return names_[name].fingerprint; }

  /// The tracked names whose clauses have changed since the last call.
  std::vector<Symbol> take_changed();

  /// These spans last until the next change to the set.
  std::span<const Entry> triggered_by(Concept term, Tier tier);
  std::span<const Entry> role_clauses() { return current(role_clauses_); }

  /// Grows with every change to the role clauses.
  [[nodiscard]] std::uint64_t role_version() const { return role_version_; }

  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] std::uint64_t fingerprint() const { return fingerprint_; }

  [[nodiscard]] Mark mark() const { return Mark{log_.size()}; }
  [[nodiscard]] std::span<const Change> changes_since(Mark mark) const { return std::span(log_).subspan(index(mark)); }
  void undo(Mark mark);

  /// Repeats changes that were made from the present state and then undone.
  void redo(std::span<const Change> changes);

 private:
  struct List {
    std::vector<Entry> entries;
    std::uint64_t cleaned_at = 0;
  };
  struct NameEntry {
    List list;
    Polarity polarity;
    Size size = 0;
    std::uint64_t fingerprint = 0;
    std::uint64_t visited_at = 0;
    bool tracked = false;
    bool changed = false;
  };

  void apply(Change change);
  void index_triggers(Entry entry, Concept body);
  std::span<const Entry> current(List& list);

  Terms& terms_;
  const Derivation& derivation_;
  IdVector<ClauseId, std::uint32_t> epochs_;  ///< Odd while the clause is in the set.
  InternTable<ClauseId> first_equal_;         ///< The first line that had each clause,
  IdVector<ClauseId, ClauseId> latest_;       ///< and for that line, the last equal one to be added.
  IdVector<Symbol, NameEntry> names_;
  IdVector<Concept, std::uint32_t> trigger_slots_;
  std::vector<std::array<List, 2>> triggered_ = std::vector<std::array<List, 2>>(1);  ///< Slot 0 stays empty.
  List role_clauses_;
  std::vector<Symbol> changed_;
  std::vector<Change> log_;
  Size size_ = 0;
  std::uint64_t fingerprint_ = 0;
  std::uint64_t clock_ = 0;
  std::uint64_t last_removal_ = 0;
  std::uint64_t role_version_ = 1;
};

}  // namespace elide
