/// Structural subsumption with a fixed budget: the quick proofs of a run whose result is in EL.
///
/// Like the tableau it is sound for any clause set and incomplete, but it never branches. An element is the told
/// closure of a term: the atoms and existentials that the clauses A ⊑ C lead to. A goal holds of an element if
///
///   - it is an atom of the closure, or a conjunction of goals that hold;
///   - it is ∃r.G, and an existential of the closure begins an r-path, maybe a chain, to an element of which G holds;
///   - it is the head of a clause whose condition holds (condition_index.hpp).
///
/// The conclusions of one step share most of their parts. So successors and answers are remembered, until a clause
/// leaves the set. A clause that is added meanwhile may be missed below the element that is asked about.
#pragma once

#include "calculus/logic/condition_index.hpp"
#include "calculus/reasoner/role_hierarchy.hpp"
#include "calculus/state/budget.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

class StructuralProver {
 public:
  StructuralProver(const Terms& terms, ClauseSet& clauses, RoleHierarchy& hierarchy, WorkMeter& meter,
                   const Tuning& tuning)
      : terms_(terms), clauses_(clauses), hierarchy_(hierarchy), meter_(meter), tuning_(tuning) {}

  /// Can no element be in all of these terms, by the clauses other than `ignored`? False means unknown.
  bool refutes(std::span<const Concept> assumptions, ClauseId ignored);

  /// The same, but the clause is passed over only at the element that is asked about. So "true" is no proof, and in
  /// return all such questions share what is remembered.
  bool may_refute(std::span<const Concept> assumptions, ClauseId ignored);

  /// Later answers then do not depend on earlier questions.
  void start_afresh();

 private:
  using Branch = ConditionIndex::Branch;
  using Test = ConditionIndex::Test;

  /// These are not used again after a fresh start, so that old entries of the memo match nothing.
  enum class ElementId : std::uint32_t {};

  struct Element {
    std::uint32_t first_atom, end_of_atoms;
    std::uint32_t first_edge, end_of_edges;
    std::array<std::uint64_t, 4> filter;  ///< A Bloom filter of the atoms.
  };
  struct Edge {
    Role role;
    Concept filler;
    ElementId target = none<ElementId>;
  };
  /// How the paths of a role begin.
  struct Paths {
    std::vector<std::pair<Role, Role>> chains;  ///< Those of two links that lead to it.
    IdSet<Role> first_edges;
    IdSet<Role> examined;  ///< The roles that are known to be among the first edges or not.
  };
  /// A newer entry overwrites an older one with the same hash.
  struct Memo {
    ElementId element = none<ElementId>;
    Concept term{};
    Role role{};
    std::uint32_t value = 0;

    [[nodiscard]] bool is_for(ElementId id, Concept about, Role over) const {
      return element == id && term == about && role == over;
    }
  };

  bool ask(std::span<const Concept> assumptions, ClauseId ignored_at_root);
  void find_root(std::span<const Concept> assumptions, ClauseId ignored);
  template <class Visit>
  void for_each_range(Role role, ClauseId ignored, Visit visit);
  ElementId close(std::span<const Concept> core, ClauseId ignored);
  ElementId successor(Role role, Concept filler);
  [[nodiscard]] const Element& element(ElementId id) const { return elements_[index(id) - index(first_element_)]; }
  bool is_told(ElementId id, Concept atom);
  Memo& memo(ElementId id, Concept term, Role role);
  template <class Search>
  bool remembered(ElementId id, Concept term, Role role, Search search);

  bool holds(ElementId id, Concept goal);
  bool has_path(ElementId id, Role role, Concept filler);
  template <class Visit>
  bool any_first_edge(ElementId id, Role role, Visit visit);
  ElementId target(std::uint32_t edge);
  std::uint32_t ends_of_paths(ElementId id, Role role);
  bool is_derived(ElementId id, Concept head);
  bool meets_a_condition(ElementId id, Branch branch);
  bool passes_an_atom(ElementId id, Branch branch);
  bool passes_an_existential(ElementId id, Branch branch);
  bool has_empty_successor(Concept term);

  const Terms& terms_;
  ClauseSet& clauses_;
  RoleHierarchy& hierarchy_;
  WorkMeter& meter_;
  const Tuning& tuning_;

  const ConditionIndex* conditions_ = nullptr;
  RoleBox* roles_ = nullptr;
  IdVector<Role, Paths> paths_;
  std::uint64_t role_version_ = 0;

  std::vector<Element> elements_;
  std::vector<Concept> atoms_;
  std::vector<Edge> edges_;
  std::vector<ElementId> ends_;  ///< Lists, each ended by none.
  std::vector<Memo> memos_;
  ElementId first_element_{};  ///< It stands for no element, and successors are remembered under it.
  std::uint64_t removals_ = 0;
  ClauseId ignored_ = none<ClauseId>;

  std::vector<Concept> closure_;  ///< These two serve close().
  IdSet<Concept> is_in_closure_;
  std::vector<Concept> core_;
  std::vector<std::pair<ElementId, Role>> open_paths_;
  std::vector<Branch> ways_up_;  ///< Where the conditions go on whose fillers have been met.

  ElementId root_{};  ///< The element that is asked about.
  std::vector<Concept> root_core_;
  std::optional<ClauseSet::Mark> root_mark_;  ///< Of the set that it was closed under.
  ClauseId ignored_at_root_ = none<ClauseId>;
  Budget budget_;
  std::size_t depth_ = 0;
  std::size_t nested_clauses_ = 0;
};

}  // namespace elide
