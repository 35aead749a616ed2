/// A first-order problem: its sentences, and what is to be done with them (docs/first-order.md).
#pragma once

#include <optional>

#include "calculus/logic/theory.hpp"
#include "grammar/text/source.hpp"

namespace elide::fo {

/// All other predicates are fixed.
struct Circumscription {
  std::vector<Symbol> minimized;
  std::vector<Symbol> varied;
};

/// The weakest sufficient or the strongest necessary condition of a formula, in the predicates that are not forgotten.
struct Condition {
  bool is_sufficient;
  Statement subject;
};

struct Problem {
  Theory theory;
  std::vector<Symbol> predicates;  ///< The free ones of the axioms and of the condition, in the order of their coming.
  std::vector<Symbol> forget;
  std::optional<std::vector<Symbol>> keep;
  std::vector<Symbol> order;
  std::optional<Circumscription> circumscription;
  std::optional<Condition> condition;
  bool wants_witnesses = false;

  /// The `expect` lines, as they are written, so that they cannot influence the result.
  std::vector<std::string> expected_formulas;
  std::vector<std::string> expected_left;
  std::optional<std::string> expected_status;
};

/// Is `logic first-order` its first statement?
bool is_first_order_problem(std::string_view text);

Problem read_first_order_problem(const Source& source);

}  // namespace elide::fo
