/// How the clauses as a whole use their roles and individuals. The deductive rules are right only where a model can
/// be copied and grown, and this says where that is.
///
/// It reads each clause once, when it is next asked. What it has noted of a clause stays after the clause has gone,
/// which errs on the side of leaving a name; only the lists of `Use` are for the caller to check against the set.
#pragma once

#include <map>
#include <set>

#include "calculus/logic/clause_set.hpp"
#include "calculus/logic/language.hpp"

namespace elide {

struct Outline {
  /// An existential in a Horn clause.
  struct Use {
    ClauseId clause;
    Concept restriction;
    Concept condition;  ///< Of the clause.
  };
  struct Edge {
    Concept subject;
    Concept object;
  };

  void update(Terms& terms, const Derivation& derivation, const ClauseSet& clauses);

  std::map<Role, std::vector<Use>> in_conditions;  ///< At any depth.
  std::map<Role, std::vector<Use>> in_heads;       ///< At the top.
  std::set<Role> grown;                            ///< Under ∃ in a head, at any depth.
  std::set<Role> wild;                             ///< Restricted in a way that no Horn clause can.
  std::set<Role> counted;                          ///< Under ≤n.
  std::set<Role> looped;                           ///< Under Self.
  std::set<Role> to_individuals;                   ///< In ∃r.{b} that is no plain assertion.
  std::map<Role, std::vector<Edge>> asserted;
  bool has_enumeration = false;  ///< Some class can have only so many elements.
  bool is_horn = true;
  bool can_clash = false;  ///< Some class may be unsatisfiable.

 private:
  void note(Terms& terms, ClauseId id, const Clause& clause);
  void note_any(const Terms& terms, Concept term, bool in_horn_clause);

  std::size_t read_ = 0;
};

}  // namespace elide
