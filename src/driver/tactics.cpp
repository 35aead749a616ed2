#include "src/driver/tactics.hpp"

namespace elide {

std::string_view name_of(Tactic tactic) {
  static constexpr auto names = std::to_array<std::pair<Tactic, std::string_view>>({
      {try_purify, "purify"},
      {try_ackermann, "ackermann"},
      {try_cycle_purify, "cycle-purify"},
      {try_without_redundant_blockers, "without-redundant-blockers"},
      {try_unrolling, "unrolling"},
      {try_skolemization, "skolemization"},
      {try_case_splitting, "case-splitting"},
      {try_role_purify, "role-purify"},
      {try_role_replacement, "role-replacement"},
      {try_least_role, "least-role"},
      {try_largest_role, "largest-role"},
      {try_eli_rules, "eli-rules"},
      {try_resolution, "resolution"},
      {try_without_ways_back, "way-back"},
      {try_role_choice, "role-choice"},
      {try_el_resolution, "el-resolution"},
      {try_pull_back, "pull-back"},
      {try_role_abstraction, "role-abstraction"},
      {try_role_paths, "role-paths"},
      {try_fresh_edges, "fresh-edges"},
      {try_asserted_role, "asserted-role"},
      {try_approximation, "approximation"},
  });
  const auto* found = std::ranges::find(names, tactic, &std::pair<Tactic, std::string_view>::first);
  return found == names.end() ? "single-rule" : found->second;
}

Method semantic_method() {
  static constexpr std::array classes{
      try_purify,    try_ackermann,     try_cycle_purify,  try_without_ways_back, try_without_redundant_blockers,
      try_unrolling, try_skolemization, try_case_splitting};
  static constexpr std::array roles{try_role_purify, try_role_replacement, try_cycle_purify,
                                    try_least_role,  try_largest_role,     try_role_choice};
  return {classes, roles};
}

Method uniform_method() {
  static constexpr std::array classes{try_purify,       try_ackermann,
                                      try_cycle_purify, try_without_ways_back,
                                      try_resolution,   try_without_redundant_blockers,
                                      try_unrolling};
  static constexpr std::array roles{try_role_purify,   try_role_replacement, try_cycle_purify,     try_least_role,
                                    try_resolution,    try_largest_role,     try_role_abstraction, try_role_choice,
                                    try_asserted_role, try_fresh_edges};
  return {.for_classes = classes, .for_roles = roles, .has_last_resort = false};
}

Method eli_method() {
  static constexpr std::array classes{try_purify,       try_ackermann,
                                      try_cycle_purify, try_without_ways_back,
                                      try_eli_rules,    try_without_redundant_blockers,
                                      try_unrolling};
  static constexpr std::array roles{try_role_purify, try_role_replacement, try_cycle_purify,    try_least_role,
                                    try_eli_rules,   try_largest_role,     try_role_abstraction};
  return {.for_classes = classes, .for_roles = roles, .has_last_resort = false};
}

Method both_calculi_method() {
  static constexpr std::array classes{try_purify,       try_ackermann,
                                      try_cycle_purify, try_without_ways_back,
                                      try_resolution,   try_without_redundant_blockers,
                                      try_unrolling,    try_case_splitting,
                                      try_eli_rules,    try_pull_back,
                                      try_el_resolution};
  static constexpr std::array roles{try_role_purify,   try_role_replacement, try_cycle_purify,     try_least_role,
                                    try_resolution,    try_largest_role,     try_role_abstraction, try_role_choice,
                                    try_asserted_role, try_fresh_edges,      try_eli_rules,        try_role_paths};
  return {.for_classes = classes, .for_roles = roles, .has_last_resort = false};
}

Method approximating_method(unsigned depth) {
  static constexpr std::array classes{try_purify, try_ackermann, try_approximation};
  static constexpr std::array roles{try_role_purify, try_approximation};
  return {.for_classes = classes, .for_roles = roles, .depth = depth};
}

}  // namespace elide
