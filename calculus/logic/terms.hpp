/// Shared concept terms in negation normal form: operands flattened and sorted, equal terms equal ids.
///
/// A term is built together with its negation, so negating is free. Every constructor is monotone in its operands,
/// so the polarity of an occurrence can be read from the occurrence alone.
#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "calculus/logic/roles.hpp"

namespace elide {

/// Each kind is followed by its negation.
enum class Kind : std::uint8_t {
  Top,
  Bottom,
  Name,
  NotName,
  Nominal,
  NotNominal,
  Data,  ///< A restriction on data properties. It holds no name that can be forgotten, so it is an atom here.
  NotData,
  Self,
  NotSelf,
  And,
  Or,
  Some,
  All,
  AtLeast,  ///< At least `count` successors are in the filler; `count` is 2 or more.
  AllBut,   ///< Fewer than `count` successors are outside the filler: ≤n r.C is AllBut(n + 1, r, ¬C).
};

constexpr bool is_negation(Kind kind) { return index(kind) % 2 == 1; }

/// A class or role name with a polarity.
struct Pivot {
  Symbol name;
  bool positive;

  [[nodiscard]] Pivot opposite() const { return {name, !positive}; }
};

constexpr Pivot positively(Symbol name) { return {.name = name, .positive = true}; }
constexpr Pivot negatively(Symbol name) { return {.name = name, .positive = false}; }

/// A number of symbols, counted as they would be printed.
using Size = std::int64_t;

constexpr Concept negate(Concept term) { return static_cast<Concept>(index(term) ^ 1U); }

class Terms {
 public:
  Roles roles;

  Terms();

  /// Makes room for the clauses of so many axioms.
  void reserve(std::size_t axioms);

  Concept name(Symbol symbol);
  Concept literal(Pivot pivot) { return pivot.positive ? name(pivot.name) : negate(name(pivot.name)); }
  Concept nominal(Symbol individual);
  Concept data(Expr restriction);
  Concept self(Role role);

  /// What the translator knows of a nominal or a `Data` term: that its individual is anonymous, or that it is false of
  /// an element with no data values.
  void mark_anonymous(Concept nominal) {
    anonymous_.insert(nominal);
    anonymous_.insert(negate(nominal));
    has_anonymous_ = true;
  }
  void mark_needs_a_value(Concept restriction) { needing_a_value_.insert(restriction); }
  [[nodiscard]] bool is_anonymous(Concept term) const { return anonymous_.contains(term); }
  [[nodiscard]] bool has_anonymous() const { return has_anonymous_; }
  [[nodiscard]] bool needs_a_value(Concept term) const { return needing_a_value_.contains(term); }

  /// Also applies the unit, complement and absorption laws.
  Concept conjunction(std::span<const Concept> operands);
  Concept disjunction(std::span<const Concept> operands);
  Concept both(Concept a, Concept b);
  Concept either(Concept a, Concept b) { return negate(both(negate(a), negate(b))); }

  /// Also lifts global parts out of the filler.
  Concept some(Role role, Concept filler);
  Concept all(Role role, Concept filler) { return negate(some(role, negate(filler))); }
  Concept at_least(std::uint32_t count, Role role, Concept filler);

  /// ∃r₁…∃rₙ.`filler` and ∀r₁…∀rₙ.`filler`, for the links of a chain.
  Concept some_along(std::span<const Role> links, Concept filler) {
    for (auto link = links.rbegin(); link != links.rend(); ++link) filler = some(*link, filler);
    return filler;
  }
  Concept all_along(std::span<const Role> links, Concept filler) { return negate(some_along(links, negate(filler))); }

  /// A restriction of the same kind and count as `restriction`.
  Concept like(Concept restriction, Role role, Concept filler);

  /// The term with `change` applied to each operand, or to its filler.
  template <class Change>
  Concept map(Concept term, Change&& change) {
    if (has_filler(term)) return like(term, role(term), change(filler(term)));
    if (!is_junction(term)) return term;
    const std::span<const Concept> given = operands(term);
    std::vector<Concept> changed;
    for (std::size_t at = 0; at < given.size(); ++at) {
      const Concept result = change(given[at]);
      if (changed.empty() && result != given[at]) changed.assign(given.begin(), given.end());
      if (!changed.empty()) changed[at] = result;
    }
    if (changed.empty()) return term;
    return kind(term) == Kind::And ? conjunction(changed) : disjunction(changed);
  }

  [[nodiscard]] Kind kind(Concept term) const { return tags_[term].kind; }
  [[nodiscard]] bool is_junction(Concept term) const { return kind(term) == Kind::And || kind(term) == Kind::Or; }
  [[nodiscard]] bool has_filler(Concept term) const { return kind(term) >= Kind::Some; }
  [[nodiscard]] bool has_role(Concept term) const {
    return has_filler(term) || kind(term) == Kind::Self || kind(term) == Kind::NotSelf;
  }
  [[nodiscard]] bool is_atom(Concept term) const { return kind(term) < Kind::And; }
  /// Is it ∃r.{b}?
  [[nodiscard]] bool is_has_value(Concept term) const {
    return kind(term) == Kind::Some && kind(filler(term)) == Kind::Nominal;
  }
  /// Is it a restriction on the role name, its inverse or a conjunction with either?
  [[nodiscard]] bool is_on_role(Concept term, Symbol name) const {
    return has_role(term) && roles.mentions(role(term), name);
  }

  [[nodiscard]] Symbol symbol(Concept term) const { return Symbol{node(term).value}; }
  [[nodiscard]] Expr restriction(Concept term) const { return Expr{node(term).value}; }
  [[nodiscard]] std::uint32_t count(Concept term) const { return node(term).value; }
  [[nodiscard]] Role role(Concept term) const { return node(term).role; }
  [[nodiscard]] Concept filler(Concept term) const { return node(term).operands[index(term) % 2]; }

  /// The operands of a junction, or the filler of a restriction. The span stays valid as terms are added.
  [[nodiscard]] std::span<const Concept> operands(Concept term) const {
    if (is_atom(term)) return {};
    const Node& own = node(term);
    return {own.operands + (index(term) % 2 == 0 ? 0 : own.arity), own.arity};
  }

  /// The term as a list: none for the unit, itself for anything but that junction.
  [[nodiscard]] std::vector<Concept> conjuncts(Concept term) const { return members(term, Kind::And, Concept::Top); }
  [[nodiscard]] std::vector<Concept> disjuncts(Concept term) const { return members(term, Kind::Or, Concept::Bottom); }

  /// The disjunction of the other disjuncts of `term`.
  Concept without(Concept term, Concept disjunct);

  /// A nominal that is the term or one of its conjuncts, or none.
  [[nodiscard]] Concept nominal_in(Concept term) const;

  [[nodiscard]] Size size(Concept term) const { return node(term).size; }
  /// Up to 2047.
  [[nodiscard]] unsigned depth(Concept term) const { return tags_[term].depth; }

  /// True of every element or of none, as ∃∇.C is.
  [[nodiscard]] bool is_global(Concept term) const { return tags_[term].global; }

  /// A Bloom filter: false means that the pivot does not occur.
  [[nodiscard]] bool may_hold(Concept term, Pivot pivot) const {
    return (node(term).filter & bit(index(term) % 2 == 0 ? pivot : pivot.opposite())) != 0;
  }

 private:
  /// Of a term and its negation.
  struct Node {
    const Concept* operands;  ///< Followed by their negations.
    std::uint64_t filter;     ///< Of the term that is no negation.
    std::uint32_t arity;
    std::uint32_t value;
    Role role;
    std::uint32_t size;
  };
  /// What is asked most often stands apart, where it stays in the cache.
  struct Tag {
    Kind kind : 4;
    bool global : 1;
    std::uint16_t depth : 11;
  };

  [[nodiscard]] const Node& node(Concept term) const { return nodes_[index(term) / 2]; }
  static std::uint64_t bit(Pivot pivot) { return (pivot.positive ? 1ULL : 2ULL) << (2 * (index(pivot.name) % 32)); }

  [[nodiscard]] std::vector<Concept> members(Concept term, Kind junction, Concept unit) const;
  Concept intern(Kind kind, std::uint32_t value, Role role, std::span<const Concept> operands);
  Concept add_twins(Kind kind, std::uint32_t value, Role role, std::span<const Concept> operands);
  Concept absorbed(Concept disjunction, std::span<const Concept> sorted_siblings);

  Arena<Concept> arena_;
  InternTable<Concept> table_;
  std::vector<Node> nodes_;
  IdVector<Concept, Tag> tags_;
  IdVector<Symbol, Concept> names_;  ///< `Top` where there is none yet.
  IdSet<Concept> anonymous_;
  IdSet<Concept> needing_a_value_;
  bool has_anonymous_ = false;
};

}  // namespace elide
