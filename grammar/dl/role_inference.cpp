#include "grammar/dl/role_inference.hpp"

#include <utility>

#include "grammar/dl/names.hpp"

namespace elide::dl {

std::size_t RoleInference::entry(const std::string& iri) {
  const auto [place, is_new] = places_.try_emplace(iri, entries_.size());
  if (is_new) entries_.push_back({.parent = place->second, .lower_case = looks_like_a_role(iri)});
  return place->second;
}

std::size_t RoleInference::root(std::size_t at) {
  while (entries_[at].parent != at) at = entries_[at].parent = entries_[entries_[at].parent].parent;
  return at;
}

std::optional<std::size_t> RoleInference::note(const std::string& iri, bool as_role, std::size_t offset) {
  auto& used_as = entries_[entry(iri)].used_as;
  if (!used_as[as_role ? 1 : 0]) used_as[as_role ? 1 : 0] = offset;
  return used_as[as_role ? 0 : 1];
}

void RoleInference::hint(const std::string& iri, bool as_role) {
  entries_[entry(iri)].hinted_as[as_role ? 1 : 0] = true;
}

void RoleInference::connect(const std::string& first, const std::string& second) {
  links_.emplace_back(entry(first), entry(second));
}

bool RoleInference::is_role(const std::string& iri) {
  for (const auto& [first, second] : std::exchange(links_, {})) {
    const Entry merged = entries_[root(first)];
    entries_[root(first)].parent = root(second);
    Entry& group = entries_[root(second)];
    group.lower_case = group.lower_case && merged.lower_case;
    for (const std::size_t kind : {0U, 1U}) {
      if (!group.used_as[kind]) group.used_as[kind] = merged.used_as[kind];
      group.hinted_as[kind] = group.hinted_as[kind] || merged.hinted_as[kind];
    }
  }
  const Entry& group = entries_[root(entry(iri))];
  if (group.used_as[0] || group.used_as[1]) return group.used_as[1].has_value();
  return group.hinted_as[0] != group.hinted_as[1] ? group.hinted_as[1] : group.lower_case;
}

}  // namespace elide::dl
