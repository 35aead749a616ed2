/// Forgetting jobs for property tests: run in the process, printed as commands, cut down, and counted.
#pragma once

#include <functional>

#include "tests/support/problems.hpp"

namespace elide::test {

/// Each followed by the end of a line.
std::string as_lines(const Strings& lines);

/// Drops each line in turn, if the others still pass the test. If more lines never fail it, the result is minimal.
Strings minimised(Strings lines, const std::function<bool(const Strings&)>& passes);

/// The local names of the classes and roles.
Strings forgettable_names(const Ontology& ontology);

struct ForgetJob {
  Strings axioms;  ///< Lines of a problem file.
  Strings names;   ///< To forget.
  MethodId method = MethodId::Auto;
  Leftover leftover = Leftover::Keep;
  unsigned depth = 2;
  bool by_module = false;  ///< As when the other names are listed with `--keep`.

  [[nodiscard]] Solution run() const;

  /// A shell command that does the same, and then the result and its guarantee as comments.
  [[nodiscard]] std::string transcript() const;
};

/// How many names went in a series of jobs.
struct Tally {
  std::size_t listed = 0;
  std::size_t gone = 0;
  std::size_t gone_deductively = 0;  ///< By a rule that keeps the consequences but not the models.

  void add(const Solution& solution);
};

}  // namespace elide::test
