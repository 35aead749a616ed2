/// The current clauses, indexed, with an undo log.
///
/// The cost of adding or removing a clause depends on that clause alone. Index entries of removed clauses are dropped
/// when their list is next read.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <tuple>

#include "calculus/logic/derivation.hpp"
#include "calculus/logic/id_map.hpp"
#include "calculus/logic/triggers.hpp"

namespace elide {

class ConditionIndex;

class ClauseSet {
 public:
  struct Entry {
    ClauseId id;
    std::uint32_t epoch;  ///< Tells this stay of the clause in the set from earlier ones.
    Concept consequence;  ///< In the list of a trigger: what the clause says of an element that is in the trigger.
  };
  struct Change {
    ClauseId id;
    bool added;
  };
  enum class Mark : std::size_t {};

  ClauseSet(Terms& terms, const Derivation& derivation);
  ClauseSet(const ClauseSet&) = delete;
  ClauseSet& operator=(const ClauseSet&) = delete;
  ~ClauseSet();

  /// Keeps occurrence lists and counts for a name. Must come before any clause with the name is added.
  void track(Symbol name) { tracked_.insert(name); }
  [[nodiscard]] bool is_tracked(Symbol name) const { return tracked_.contains(name); }

  /// False, and no change, if an equal clause is in the set.
  bool add(ClauseId id);
  void remove(ClauseId id);

  [[nodiscard]] bool contains(ClauseId id) const { return epochs_.holds(id) && epochs_[id] % 2 == 1; }

  [[nodiscard]] bool has_held(ClauseId id) const { return epochs_.holds(id) && epochs_[id] > 0; }

  /// Every clause that has ever been in the set, in the order of its first coming. It only grows.
  [[nodiscard]] std::span<const ClauseId> ever_held() const { return ever_held_; }

  /// The clause in the set that equals this one, or none.
  [[nodiscard]] ClauseId find(const Clause& clause) const;

  [[nodiscard]] std::vector<ClauseId> all() const;

  /// The clauses that hold a tracked name, oldest first.
  std::vector<ClauseId> with(Symbol name);
  /// The same without a copy. The span lasts until the next change to the set.
  std::span<const Entry> entries_with(Symbol name);
  [[nodiscard]] Polarity polarity(Symbol name) const { return names_[name].polarity; }
  [[nodiscard]] bool holds(Symbol name) const { return polarity(name).total() > 0; }

  /// Of the clauses that hold it, together.
  [[nodiscard]] Size size(Symbol name) const { return names_[name].size; }

  /// Equal whenever the name is in the same clauses.
  [[nodiscard]] std::uint64_t fingerprint(Symbol name) const { return names_[name].fingerprint; }

  /// The tracked names whose clauses have changed since the last call.
  std::vector<Symbol> take_changed();

  /// These spans last until the next change to the set.
  std::span<const Entry> triggered_by(Concept term, Tier tier) {
    if (!trigger_slots_.holds(term) || trigger_slots_[term] == 0) return {};
    return current(triggered_[trigger_slots_[term]][index(tier)]);
  }
  std::span<const Entry> role_clauses() { return current(role_clauses_); }

  /// It is built when it is first asked for, and from then on follows every change.
  const ConditionIndex& conditions();

  /// After this, and until the next change, several threads may read the set.
  void settle();

  /// Grows with every change to the role clauses.
  [[nodiscard]] std::uint64_t role_version() const { return role_version_; }

  /// Grows whenever a clause leaves the set.
  [[nodiscard]] std::uint64_t removals() const { return removals_; }

  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] std::uint64_t fingerprint() const { return fingerprint_; }

  [[nodiscard]] Mark mark() const { return Mark{log_.size()}; }
  [[nodiscard]] std::span<const Change> changes_since(Mark mark) const { return std::span(log_).subspan(index(mark)); }
  void undo(Mark mark);

  /// Repeats changes that were made from the present state and then undone.
  void redo(std::span<const Change> changes);

  /// Asserts that the counts, lists and fingerprints are what the clauses give, and that the undo log leads to them.
  void check_invariants();

 private:
  /// Its entries are in the arena.
  struct List {
    Entry* entries = nullptr;
    std::uint32_t size = 0;
    std::uint32_t spare : 31 = 0;
    bool has_removed : 1 = false;
  };
  using Tiers = std::array<List, all_tiers.size()>;
  struct Holder {
    ClauseId id = none<ClauseId>;
  };
  struct NameEntry {
    List list;
    Polarity polarity;
    Size size = 0;
    std::uint64_t fingerprint = 0;
    std::uint64_t visited_at = 0;
    bool changed = false;
    bool is_shuffled = false;  ///< An undo has put an old clause behind newer ones.
  };

  void apply(Change change);
  void index_triggers(Entry entry, Concept body, bool added);
  void note(List& list, Entry entry, bool added);
  void clean(List& list);
  std::span<const Entry> current(List& list) {
    if (list.has_removed) clean(list);
    return {list.entries, list.size};
  }

  Terms& terms_;
  const Derivation& derivation_;
  IdVector<ClauseId, std::uint32_t> epochs_;  ///< Odd while the clause is in the set.
  IdVector<Concept, Holder> by_body_;
  std::map<std::tuple<ClauseForm, Role, Role>, Holder> by_roles_;
  Arena<Entry> arena_;
  std::vector<Trigger> triggers_;  ///< Of the latest clause.
  IdSet<Symbol> tracked_;
  IdMap<Symbol, NameEntry> names_;
  IdVector<Concept, std::uint32_t> trigger_slots_;
  std::vector<Tiers> triggered_ = std::vector<Tiers>(1);  ///< Slot 0 stays empty.
  std::unique_ptr<ConditionIndex> conditions_;
  List role_clauses_;
  std::vector<ClauseId> ever_held_;
  std::vector<Symbol> changed_;
  std::vector<Change> log_;
  Size size_ = 0;
  std::uint64_t fingerprint_ = 0;
  std::uint64_t clock_ = 0;
  std::uint64_t removals_ = 0;
  std::uint64_t role_version_ = 1;
};

}  // namespace elide
