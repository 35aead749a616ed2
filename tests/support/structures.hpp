/// Finite first-order structures, and the truth of formulas in them by the definitions. It shares no logic with the
/// rules.
#pragma once

#include <map>
#include <string>

#include "calculus/logic/theory.hpp"
#include "tests/support/dice.hpp"

namespace elide::test {

/// The elements are 0 to size - 1. A table has a value for each tuple, and a predicate's values are 0 and 1.
struct Structure {
  using Table = std::vector<unsigned>;

  unsigned size;
  std::map<std::string, Table, std::less<>> tables{};

  [[nodiscard]] unsigned tuples(std::size_t arity) const { return arity == 0 ? 1 : size * tuples(arity - 1); }
  [[nodiscard]] unsigned value(std::string_view name, const std::vector<unsigned>& arguments) const;

  /// A predicate gets a density of its own, so that full and empty ones are common.
  void draw(Dice& dice, const std::string& name, std::size_t arity, bool is_predicate);

  /// Is there a value of the predicate with which the test passes? Its table is put back.
  bool for_some(const std::string& name, std::size_t arity, const std::function<bool()>& test);
};

bool is_true(const fo::Formulas& formulas, fo::Formula sentence, Structure& structure);
bool is_model(const fo::Theory& theory, Structure& structure);

/// The predicate that a formula over the parameters defines.
Structure::Table table_of(const fo::Formulas& formulas, const fo::Lambda& value, Structure& structure);

}  // namespace elide::test
