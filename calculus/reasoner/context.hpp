/// A context: what follows for a kind of element, by ordered hyperresolution over the rules of a normal form.
///
/// An anonymous context has one point, and clauses that may also speak of that point's parent. The ground context has
/// a point for each individual. Atoms are ordered by when they were first met in the context, so that a disjunction is
/// explored one branch at a time; what is said of the parent is least, and a clause of that alone is an export.
///
/// The invariant: a clause is resolved on its greatest literal only, and once no work is left, every rule has been
/// resolved with the clauses in every such way. If there is no clash then, the clauses have a model in which only
/// active slots are true. So a slot that is not active does not follow, and needs neither rules nor successors. A
/// clause of one slot is not stored but marked as certain, which is all that Horn clauses ever need.
#pragma once

#include <queue>

#include <boost/unordered/unordered_flat_map.hpp>

#include "calculus/reasoner/normal_form.hpp"
#include "calculus/state/budget.hpp"

namespace elide {

enum class Point : std::uint32_t {};   ///< An element of a context. The first one, `Point{}`, has no name.
enum class SlotId : std::uint32_t {};  ///< An atom at a point.
enum class ContextId : std::uint32_t {};

/// If the parent has all of `assumed`, then it has the filler of one of the universals `told`.
struct Export {  // NOLINT(bugprone-exception-escape): moving a small_vector of one size never allocates.
  boost::container::small_vector<Atom, 2> assumed;
  boost::container::small_vector<Atom, 2> told;
};

class Context {
 public:
  struct Slot {
    Point point;
    Atom atom;
    std::uint32_t last_clause = 0;  ///< The newest clause whose greatest literal this is, or 0.
    std::uint32_t last_waiter = 0;  ///< The newest rule that has this slot in its body, or 0.
    bool is_certain = false;
    bool is_active = false;  ///< It is certain, or the greatest atom of a clause. Only those are in the model.
  };
  struct Existential {
    SlotId slot;
    ContextId target = none<ContextId>;
    SlotId leader = none<SlotId>;  ///< Under a functional role, the existential whose successor this one shares.
    bool is_linked = false;        ///< It has been made an edge between two individuals.
    bool is_parent = false;        ///< Under a functional role, its successor is the parent.

    /// The existential whose successor serves this one: its leader, or itself.
    [[nodiscard]] SlotId owner() const { return leader == none<SlotId> ? slot : leader; }
  };
  /// The active restrictions of a point, which the saturation makes its edges from.
  struct Restrictions {
    std::vector<Existential> existentials;
    std::vector<SlotId> universals;
    std::vector<SlotId> others;  ///< ≤n, loops and tests for loops.
    std::size_t connected = 0;   ///< How many of the existentials have been given their edges.
    std::size_t applied = 0;     ///< How many of the universals have been sent along them.
    bool has_changed = false;    ///< The edges that exist must be looked at again.
    bool is_waiting = false;     ///< The point is in `waiting`.
  };

  /// The parent is reached over `up`. If that is none, any parent is; `Empty` says that there is no parent.
  Context(NormalForm& form, WorkMeter& meter, Role up) : form_(&form), meter_(&meter), up_(up) {}

  /// Makes it as new, but keeps its memory.
  void reuse(Role up);

  void add_fact(Point point, Atom atom);

  /// The atom holds at the first point if the parent has `assumption`.
  void assume(Atom assumption, Atom atom);

  /// Adds the rule that the slots together imply one of the atoms at the point.
  void add_rule(std::span<const SlotId> body, Point point, std::span<const Atom> head);

  /// Draws all conclusions.
  void saturate();

  SlotId slot(Point point, Atom atom);
  [[nodiscard]] const Slot* find(Point point, Atom atom) const;
  [[nodiscard]] const Slot& operator[](SlotId id) const { return slots_[index(id)]; }
  [[nodiscard]] std::span<const Slot> slots() const { return slots_; }
  Restrictions& restrictions(Point point) { return points_[index(point)]; }
  [[nodiscard]] std::size_t point_count() const { return points_.size(); }

  /// Makes this the ground context, with so many points. It must come before any slot is made.
  void make_ground(std::size_t count) {
    points_.resize(count);
    near_.resize(count);
  }

  [[nodiscard]] Role up() const { return up_; }
  [[nodiscard]] bool is_ground() const { return !near_.empty(); }
  [[nodiscard]] bool has_clash() const { return has_clash_; }
  [[nodiscard]] bool has_work() const { return !has_clash_ && (!facts_.empty() || !pending_.empty()); }

  /// These are for the saturation to take: points with new restrictions, and new exports.
  std::vector<Point> waiting;
  std::vector<Export> exports;
  std::vector<Atom> plain_exports;  ///< The universal of each that assumes nothing and tells one thing.

  /// A rule with several heads has applied, or successors were merged. That counts even if one head was certain
  /// already, so a context with no choice has none either when it is told less.
  bool has_met_a_choice = false;
  std::vector<Atom> core;  ///< What it has started from. It is kept only if a ≤n could need it.

 private:
  /// A slot, or below all slots, a literal about the parent.
  enum class Literal : std::uint32_t {};
  using Literals = boost::container::small_vector<Literal, 8>;

  /// A clause, as a range of `literals_`.
  struct Stored {
    std::uint32_t first;
    std::uint32_t size;
    std::uint32_t previous;   ///< With the same greatest literal.
    std::uint64_t signature;  ///< A bit for each literal, to rule out most subsumers at once.
  };
  /// A rule at a point, without the slots of its body that were certain when it was added.
  struct Instance {
    std::uint32_t first;  ///< Its body slots, and then its head atoms, are in `members_`.
    std::uint32_t body_size;
    std::uint32_t head_size;
    Point point;
  };
  /// An entry in a slot's list of instances.
  struct Waiter {
    std::uint32_t instance;
    std::uint32_t previous;
  };

  /// The first slots of a point, side by side: in one table for all points, each look-up would miss the cache.
  struct Near {
    Atom atom = none<Atom>;
    SlotId slot{};
  };
  using NearSlots = std::array<Near, 8>;

  static constexpr std::uint32_t first_slot = 1U << 31U;
  static Literal literal(SlotId id) { return static_cast<Literal>(first_slot + index(id)); }
  /// The parent lacks the universal, or the parent is in the universal's filler.
  static Literal assumed(Atom universal) { return static_cast<Literal>(index(universal) * 2 + 1); }
  static Literal told(Atom universal) { return static_cast<Literal>(index(universal) * 2); }
  static bool is_slot(Literal literal) { return index(literal) >= first_slot; }
  static SlotId slot_of(Literal literal) { return static_cast<SlotId>(index(literal) - first_slot); }

  [[nodiscard]] std::span<const Literal> literals(std::uint32_t clause) const {
    return std::span(literals_).subspan(clauses_[clause].first, clauses_[clause].size);
  }
  [[nodiscard]] bool is_true(std::span<const Literal> clause) const;
  bool is_subsumed(std::uint32_t clause);
  void make_certain(SlotId id);
  void conclude(Literals clause);
  void conclude(const Literals& rest, Point point, std::span<const Atom> head);
  void take_clause(std::uint32_t clause);
  void fire(SlotId id, const Literals& rest);
  void note_restriction(SlotId id, bool is_first);
  void join(const Instance& instance, std::uint32_t from, SlotId given, const Literals& rest);

  NormalForm* form_;
  WorkMeter* meter_;
  Role up_;
  bool has_clash_ = false;
  std::vector<Slot> slots_;
  std::vector<NearSlots> near_;                             ///< Of each point, in the ground context only.
  boost::unordered_flat_map<std::uint64_t, SlotId> index_;  ///< All the other slots.
  std::vector<Restrictions> points_{1};
  std::vector<SlotId> facts_;  ///< Certain slots whose conclusions are still to be drawn.
  std::vector<Literal> literals_;
  std::vector<Stored> clauses_{1};  ///< Entry 0 is unused, here and in `waiters_`, so that 0 can end a list.
  using Pending = std::pair<std::uint32_t, std::uint32_t>;  ///< The length of a clause, and its number.
  std::priority_queue<Pending, std::vector<Pending>, std::greater<>> pending_;
  boost::unordered_flat_map<std::uint32_t, std::uint32_t> last_export_;  ///< By its greatest literal.
  std::vector<std::uint32_t> members_;
  std::vector<Instance> instances_;
  std::vector<Waiter> waiters_{1};
};

}  // namespace elide
