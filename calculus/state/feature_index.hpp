/// Where the clauses use each feature of OWL 2, by role. rules/deductive/interaction.hpp decides from it whether a
/// deductive rule is complete.
///
/// Every construct is filed as a feature, but for names, ⊓, ⊔, and the role inclusions, transitivity, disjoint roles
/// and ¬Self that hold wherever a homomorphic image satisfies them. Each clause is read once, when the index is next
/// asked for. Its uses stay after it has left the set, so a caller checks them with `Workspace::is_in_force`.
#pragma once

#include <array>
#include <map>

#include "calculus/logic/clause_set.hpp"
#include "calculus/logic/language.hpp"

namespace elide {

enum class Feature : std::uint8_t {
  Condition,       ///< ∃r.C on the left of ⊑, at any depth, where C has only ⊓, ⊔ and ∃.
  HornSuccessor,   ///< ∃r.C as a conjunct of the head of a Horn clause.
  OtherSuccessor,  ///< ∃r.C or ≥n r.C in a clause that is not Horn.
  Successor,       ///< ∃r.C or ≥n r.C that an element may be asked for, at any depth, but for an asserted edge.
  Universal,       ///< ∀r.C that cannot be read as a condition.
  AtMost,          ///< ≤n r.C.
  Self,            ///< ∃r.Self.
  HasValue,        ///< ∃r.{b}, unless it is an asserted edge.
  AssertedEdge,    ///< r(a, b).
  DerivedEdge,     ///< r(x, y) in the head of a SWRL rule.
  Chain,           ///< A chain other than transitivity below r.
  Nominal,         ///< {a} on the right of ⊑, so that a class can have only so many elements.
  Equality,        ///< a = b.
  KeyOrRule,
  AboveUniversal,  ///< ∇ on the left of a role inclusion.
  Unread,          ///< An axiom of which nothing is known, since it is too large to be a clause.
};

inline constexpr std::size_t feature_count = index(Feature::Unread) + 1;

class FeatureIndex {
 public:
  struct Use {
    ClauseId clause;
    Concept term = Concept::Top;       ///< The restriction; the object of an asserted edge.
    Concept condition = Concept::Top;  ///< What an element must be for the clause to say this of it.
  };

  /// A feature with no role is filed under the empty role.
  using UsesByRole = std::map<Role, std::vector<Use>>;

  [[nodiscard]] const UsesByRole& uses(Feature feature) const { return uses_[index(feature)]; }

  void update(Terms& terms, const Derivation& derivation, const ClauseSet& clauses);

  /// For an axiom with no clauses, which the line `id` stands for: a feature, or a class that it can ask for.
  void add(Feature feature, Role role, Use use) { uses_[index(feature)][role].push_back(use); }
  void add_term(const Terms& terms, ClauseId id, Concept term) { add_term(terms, id, term, Concept::Top); }

  /// Has every clause been Horn, with no nominal or data value in its head? Then every class has a least model.
  [[nodiscard]] bool has_least_models() const { return has_least_models_; }

  [[nodiscard]] bool is_horn() const { return is_horn_; }

  /// False if no class can be unsatisfiable.
  [[nodiscard]] bool can_clash() const { return can_clash_; }

 private:
  void add_role_clause(const Terms& terms, ClauseId id, const Clause& clause);
  void add_clause(Terms& terms, ClauseId id, Concept body);
  void add_horn_clause(const Terms& terms, ClauseId id, HornClause horn);
  void add_conditions(const Terms& terms, ClauseId id, Concept part, Concept whole);
  void add_term(const Terms& terms, ClauseId id, Concept term, std::optional<Concept> condition);

  std::array<UsesByRole, feature_count> uses_;
  std::size_t read_ = 0;
  bool has_least_models_ = true;
  bool is_horn_ = true;
  bool can_clash_ = false;
};

}  // namespace elide
