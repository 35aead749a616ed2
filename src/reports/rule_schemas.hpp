/// The rules as a paper draws them, premises over conclusion, each with its idea in a sentence or two.
#pragma once

#include <optional>

#include "calculus/logic/rule.hpp"
#include "src/reports/lines.hpp"

namespace elide {

/// N stands for the other clauses with the name, P for the pivot, and N[P/V] for N with V in the place of P.
struct Schema {
  Rule rule;
  std::string_view premises;
  std::string_view conclusion;
  std::string_view idea;
};

enum class Premises : std::uint8_t { Clauses, Formulas };

std::optional<Schema> schema_of(Rule rule, Premises kind);

/// The drawing, the idea, the side condition and what the rule keeps.
Lines explanation_of(Rule rule, Premises kind, std::string_view condition);

}  // namespace elide
