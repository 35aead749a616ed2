#include "src/driver/approximation.hpp"

#include "calculus/rules/approximate/abox_completion.hpp"
#include "calculus/rules/approximate/weakening.hpp"
#include "src/driver/tactics.hpp"

namespace elide {

void approximate(Elimination& elimination, std::span<const Symbol> names, unsigned depth) {
  Workspace& workspace = elimination.workspace;
  const std::vector<Symbol> left = elimination.remaining(names);
  if (left.empty()) return;
  complete_abox(workspace, left, depth);
  elimination.method = approximating_method(depth);
  run_rounds(elimination, left);
  drop_names(workspace, left);
}

}  // namespace elide
