/// The state of forgetting one name by resolution (resolution.hpp). Only the files of its rules include this.
///
/// Every rule is applied in the same way. It states a lemma, L₁ ⊓ … ⊓ Lₙ ⊑ M, and the saturation loop resolves that
/// with all the clauses C₁ ⊔ L₁ … Cₙ ⊔ Lₙ, which gives C₁ ⊔ … ⊔ Cₙ ⊔ M.
#pragma once

#include <deque>
#include <queue>
#include <unordered_map>

#include <boost/unordered/unordered_flat_set.hpp>

#include "calculus/rules/deductive/definer_form.hpp"

namespace elide {

using Literals = std::vector<Concept>;

/// Its literals cannot all hold, unless `conclusion` does.
struct Lemma {
  Literals literals;
  Concept conclusion = Concept::Bottom;
};

/// Of two sorted lists.
Literals united(const Literals& one, const Literals& other);

class ResolutionRules : DeductiveStep {
 public:
  ResolutionRules(const DeductiveStep& step, const RoleContext& roles) : DeductiveStep(step), roles_(roles) {}

  Deduction run();

 private:
  // The saturation loop: resolution.cpp.
  void offer(FlatClause clause);
  void take(std::size_t at);
  bool keep(std::size_t at);
  void add_lemma(Lemma lemma);
  void resolve(const Lemma& lemma, std::size_t from, Concept given, const FlatClause& so_far);
  [[nodiscard]] Literals without(std::size_t clause, Concept literal) const;
  bool is_void(const Literals& literals);
  bool is_subsumed(const Literals& literals);
  void spend(Size size);
  void write_conclusions();

  // The rules on the name: resolution_on_class.cpp and resolution_on_role.cpp.
  void resolve_on_class();
  void resolve_on_role();

  // Sets of definers: resolution_combination.cpp.
  void combine_under_role(const Literals& definers, Concept filler);
  void combine_with_others(const Literals& definers);
  std::vector<Role> shared_roles(const Literals& definers);
  std::optional<Obstacle> doubt_about(const Literals& definers);
  ClauseId clause_that_counts_parents(Concept definer);
  ClauseId clause_that_merges(const DefinerForm::Box& one, const DefinerForm::Box& other);
  void define(Concept definer, const Literals& members);
  [[nodiscard]] bool is_box(Concept literal) const;
  [[nodiscard]] Literals definers_of(const Literals& literals) const;
  [[nodiscard]] Literals without_definers(Literals literals) const;
  [[nodiscard]] Concept existential_among(const Literals& definers) const;

  // At least and at most: resolution_counting.cpp.
  void resolve_counts();
  [[nodiscard]] bool are_opposite_counts(Concept lower, Concept upper) const;
  [[nodiscard]] bool has_opposite_counts(const Literals& definers) const;

  // Individuals: resolution_asserted_edges.cpp.
  void resolve_over_asserted_edges(const Literals& definers, const Literals& rest, Concept individual);
  bool all_reach(const Literals& definers, Concept individual);
  bool meet_at_an_individual(const Literals& definers);
  const std::multimap<Concept, AssertedEdge>& edges_into(Concept definer);
  void require_separate_individuals(const Literals& definers);

  // For a derivation: resolution_working.cpp. The first `given` clauses are those of the definer form.
  Working working(std::size_t given);
  std::vector<std::size_t> parents_of(std::size_t resolvent);

  const RoleContext& roles_;
  Interaction interaction_{workspace_, premises_, name_, limits_.copies};
  DefinerForm form_ = definer_form(*this, roles_, interaction_);
  Deduction result_{Rule::Resolution};
  Size spent_ = 0;
  bool are_individuals_separate_ = false;

  std::deque<FlatClause> clauses_;  ///< All that were offered. The other lists hold places in it.
  boost::unordered_flat_set<Literals> seen_;
  using Waiting = std::pair<std::size_t, std::size_t>;  ///< The length of a clause, and its place.
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting_;
  std::unordered_map<Concept, std::vector<std::size_t>> clauses_with_;  ///< By the literals that may be resolved.
  std::unordered_map<Concept, std::vector<std::size_t>> watched_by_;    ///< Each clause under one of its literals.
  std::deque<Lemma> lemmas_;
  std::unordered_map<Concept, std::vector<std::size_t>> lemmas_with_;

  std::map<Literals, std::vector<std::size_t>> kept_;  ///< The clauses without the name, by their definers.
  std::map<Concept, std::set<Literals>> sets_of_;      ///< The sets that have been combined, by their existential.
  std::vector<Literals> impossible_;                   ///< The sets that no element can be in.
  std::map<Concept, Literals> combined_;               ///< The definer of each set.
  std::map<Concept, std::multimap<Concept, AssertedEdge>> edges_;  ///< What edges_into() has found.
};

}  // namespace elide
