/// The role box of a clause set, built again when its role clauses have changed.
#pragma once

#include <optional>

#include "calculus/logic/clause_set.hpp"
#include "calculus/reasoner/role_box.hpp"

namespace elide {

class RoleHierarchy {
 public:
  RoleHierarchy(Terms& terms, const Derivation& derivation, ClauseSet& clauses)
      : terms_(terms), derivation_(derivation), clauses_(clauses) {}

  RoleBox* operator->() { return &**this; }

  RoleBox& operator*() {
    if (version_ != clauses_.role_version()) {
      version_ = clauses_.role_version();
      const auto clause_of = [&](ClauseSet::Entry entry) { return derivation_.clause(entry.id); };
      box_.emplace(terms_, mapped(clauses_.role_clauses(), clause_of));
    }
    return *box_;
  }

 private:
  Terms& terms_;
  const Derivation& derivation_;
  ClauseSet& clauses_;
  std::optional<RoleBox> box_;
  std::uint64_t version_ = 0;
};

}  // namespace elide
