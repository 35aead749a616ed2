#include "calculus/rules/semantic/purify.hpp"

#include <algorithm>

namespace elide {

std::optional<Instantiation> purify(const Workspace& workspace, std::span<const ClauseId> premises, Symbol name) {
  for (const bool positive : {true, false}) {
    const auto holds_it = [&](ClauseId id) {
      return occurs(workspace.terms, workspace.derivation.body(id), {name, positive});
    };
    if (std::ranges::none_of(premises, holds_it)) {
      const Concept value = positive ? Concept::Bottom : Concept::Top;
      return Instantiation{.rule = Rule::Purify,
                           .pivot = positively(name),
                           .value = value,
                           .targets = {premises.begin(), premises.end()}};
    }
  }
  return std::nullopt;
}

}  // namespace elide
