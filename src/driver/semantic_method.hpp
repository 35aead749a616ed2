/// Semantic forgetting: DSQEL (Zhao and Schmidt, ISWC 2015) for classes and FAME (IJCAR 2018) for roles. Every step
/// keeps exactly the same models over the other names.
#pragma once

#include "src/driver/method.hpp"

namespace elide {

std::span<const Tactic> semantic_class_tactics();
std::span<const Tactic> semantic_role_tactics();

inline Method semantic_method() { return {semantic_class_tactics(), semantic_role_tactics()}; }

/// The tactic for classes and roles that are on a cycle which nothing enters.
bool try_cycle_purify(Attempt& attempt);

}  // namespace elide
