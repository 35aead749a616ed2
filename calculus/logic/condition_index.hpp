/// The Horn clauses C ⊑ H of a set, by their head H, and for each head as a discrimination tree of the conditions C.
///
/// A condition is spelt as a string of tests. A ⊓ ∃r.(B ⊓ C) ⊓ ∃s.⊤ is: A, down r, B, C, up, down s, up. Forgetting
/// gives one head thousands of conditions that differ in a few places, and in the tree one failed test rules out all
/// that begin alike. A ⊑ H with an atom A is left out, since it is used forwards (triggers.hpp).
#pragma once

#include "calculus/logic/terms.hpp"

namespace elide {

class ConditionIndex {
 public:
  /// The conditions of one head that begin with the same tests.
  enum class Branch : std::uint32_t { None };

  /// Whatever is no conjunction and no existential counts as an atom.
  enum class Test : std::uint8_t { Atom, Down, Up };

  ConditionIndex() { nodes_.push({}); }

  void add(const Terms& terms, ClauseId id, Concept body);
  void remove(const Terms& terms, ClauseId id, Concept body);

  /// These give `None` if there is no such condition. The head of a disjointness is ⊥.
  [[nodiscard]] Branch root(Concept head) const { return roots_.get(head); }
  [[nodiscard]] Branch child(Branch parent, Concept atom) const { return find(parent, letter(Test::Atom, atom)); }

  /// The children with one kind of test, oldest first. The list ends with `None`.
  [[nodiscard]] Branch first(Branch parent, Test test) const { return nodes_[parent].first[index(test)]; }
  [[nodiscard]] Branch next(Branch child) const { return nodes_[child].next; }
  [[nodiscard]] std::size_t atom_tests(Branch parent) const { return nodes_[parent].atom_tests; }

  [[nodiscard]] Concept atom(Branch child) const { return Concept{nodes_[child].operand}; }
  [[nodiscard]] Role role(Branch child) const { return Role{nodes_[child].operand}; }

  /// Does the condition of some clause other than `ignored` end here?
  [[nodiscard]] bool is_complete(Branch branch, ClauseId ignored) const {
    const Node& node = nodes_[branch];
    return node.clauses > 1 || (node.clauses == 1 && node.clause_sum != index(ignored));
  }

  /// False if no clause has ever said something of each element at an end of an edge.
  [[nodiscard]] bool has_domains_or_ranges() const { return has_domains_or_ranges_; }

 private:
  struct Letter {
    Test test;
    std::uint32_t operand;
  };
  struct Node {
    std::uint32_t operand = 0;
    Branch parent{};  ///< Only of a child with an atom.
    Branch next{};
    Branch previous{};  ///< Of the first child, the last.
    std::array<Branch, 3> first{};
    std::uint32_t atom_tests = 0;
    std::uint32_t clauses = 0;     ///< Whose conditions end here.
    std::uint32_t clause_sum = 0;  ///< Of their ids.
  };

  template <class Id>
  static Letter letter(Test test, Id operand) {
    return {test, static_cast<std::uint32_t>(operand)};
  }

  void read(const Terms& terms, Concept body);
  void spell_conjuncts(const Terms& terms, std::size_t first);
  [[nodiscard]] Branch find(Branch parent, Letter wanted) const;
  Branch make_node();
  Branch add_child(Branch parent, Letter added);
  void hash_child(Branch child);
  void unlink(Branch parent, Branch child, Test test);

  IdVector<Branch, Node> nodes_;
  std::vector<Branch> unused_;
  SparseIdVector<Concept, Branch> roots_;
  InternTable<Branch>
      atom_children_;  ///< Of the branches that have many. It may still list a node that has been reused.
  bool has_domains_or_ranges_ = false;

  // Of the latest clause.
  std::vector<Concept> heads_;
  std::vector<Concept> conjuncts_;
  std::vector<Letter> letters_;
  std::vector<Branch> path_;
};

}  // namespace elide
