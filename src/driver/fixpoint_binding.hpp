/// `--leftover fixpoint`: binds the classes that are left at the end of a job by μ and ν.
#pragma once

#include "calculus/rules/fixpoint/generalised_ackermann.hpp"
#include "src/driver/forget.hpp"
#include "src/driver/rounds.hpp"
#include "src/frontend/assembly.hpp"

namespace elide {

class FixpointBinding {
 public:
  /// Finds the names that can be bound, those on a cycle first. It can be interrupted, and changes no clause.
  void plan(Elimination& elimination, std::span<const Symbol> names, const ForgetOptions& options);

  /// Takes the step, and moves its names from `report.left` to `report.bound`. No other step may follow, since the
  /// clause set lacks the definitions of the variables.
  void bind(Workspace& workspace, const Ontology& input, ForgetReport& report);

  void add_definitions(Workspace& workspace, Expressions& expressions, TermRenderer& renderer,
                       Assembly& assembly) const;

 private:
  std::vector<Pivot> pivots_;
  std::vector<FixpointBound> bounds_;
};

}  // namespace elide
