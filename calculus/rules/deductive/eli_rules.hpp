/// The state of forgetting one name by the ELI rules (eli.hpp). Only the files of those rules include this.
#pragma once

#include <set>
#include <unordered_map>

#include "calculus/rules/deductive/eli_trees.hpp"

namespace elide {

/// One way for a condition to hold, without the name.
struct Variant {
  Concept term;
  std::vector<ClauseId> premises{};
  Size copies = 1;  ///< In a sample: how many it stands for.
};
using Variants = std::vector<Variant>;

/// Where a tree is attached: C ⊑ ∃r.F with the name in ∃r.F.
struct TreeSeed {
  ClauseId premise;
  Concept condition;  ///< C, with the facts.
  Concept existential;
  Concept facts = Concept::Top;  ///< About the parent of the tree.
};

/// V ⊑ `head` for each variant V.
struct Inclusions {
  ClauseId premise;
  Variants conditions;
  Concept head;
};

class EliRules : EliTrees {
 public:
  using EliTrees::EliTrees;

  Deduction run();

 private:
  // The conclusions: eli.cpp.
  void check_size();
  Concept head_of(Concept existential, Concept facts);
  bool is_unsatisfiable(Concept term);
  void plan_all();
  void plan(ClauseId premise, Variants conditions, Concept head);
  void conclude(const Inclusions& planned);

  // IR1 to IR3, and the walk over a condition: eli_conditions.cpp.
  Variants replace_by_lower_bounds(Concept name, unsigned edges);
  Variants plain_lower_bounds(Concept name, unsigned edges, const Premise* closure);
  Variants variants(Concept term, unsigned edges = 0);
  Variants of_union(Concept term, unsigned edges);
  Variants of_conjunction(Concept term, unsigned edges);
  Variants of_existential(Concept term, unsigned edges);
  void add(Variants& list, Variant variant, std::span<const ClauseId> more);
  void add_edges(Variants& list, std::span<const Role> links, const Variants& fillers,
                 std::span<const ClauseId> more = {});

  // IR5, IR6 and IR8 to IR13: eli_successors.cpp.
  void replace_by_tree_conditions(Variants& found, Concept term, unsigned edges);
  std::span<const PathPrefix> leads_into(Concept existential, Concept part);
  bool satisfies(const PathPrefix& prefix, Concept existential, Concept facts, Concept part);

  // What a parent tells its tree: eli_parent_facts.cpp.
  void add_seeds(const Premise& premise, Concept existential);
  std::vector<Concept> outcome(Concept existential, Concept facts);
  bool is_same(std::span<const Concept> one, std::span<const Concept> other);
  bool simulates(Concept stronger, Concept weaker, std::set<std::pair<Concept, Concept>>& assumed);

  std::vector<TreeSeed> seeds_;
  std::vector<Inclusions> planned_;
  bool may_sample_ = limits_.room < Size{1} << 28;  ///< With more room, the counts of copies could overflow.
  bool has_sampled_ = false;
  std::unordered_map<Concept, Variants> memo_;
  std::vector<std::pair<Concept, unsigned>> path_;  ///< The terms being worked on, and how many edges down each is.
  std::size_t cuts_ = 0;                            ///< How often the walk has come back to a term on its path.
  Budget cycle_budget_{workspace_.tuning.eli_cycle_work};  ///< For the variants that cannot be remembered.
  Size spent_ = 0;                                         ///< The size of all variants.
  Size written_ = 0;                                       ///< The size of all conclusions.
};

}  // namespace elide
