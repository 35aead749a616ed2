/// First-order formulas over binary relations and equality, in negation normal form. Building one simplifies it.
#pragma once

#include <compare>
#include <vector>

#include "calculus/logic/ids.hpp"

namespace elide {

enum class World : std::uint32_t {};  ///< A variable.

struct FirstOrder {
  /// Each is followed by its dual. An empty conjunction is truth, and an empty disjunction falsehood.
  enum class Form : std::uint8_t { Edge, NoEdge, Equal, Unequal, And, Or, Exists, ForAll };

  Form form;
  Symbol relation = none<Symbol>;
  std::vector<World> worlds{};  ///< The two arguments of an atom, or the variables that are bound.
  std::vector<FirstOrder> parts{};

  static FirstOrder atom(Form form, Symbol relation, World from, World to);

  /// Flattens, and uses each literal to simplify its siblings.
  static FirstOrder junction(Form form, std::vector<FirstOrder> parts);

  /// Joins quantifiers of one kind, and removes the variables that an equality defines. The variables must be bound
  /// nowhere else.
  static FirstOrder quantified(Form form, std::vector<World> worlds, const FirstOrder& body);

  [[nodiscard]] bool is_atom() const { return form < Form::And; }
  [[nodiscard]] FirstOrder negated() const;
  [[nodiscard]] bool mentions(World world) const;
  [[nodiscard]] std::size_t size() const;

  /// The parts if it is this junction, and otherwise itself.
  [[nodiscard]] std::vector<FirstOrder> members(Form junction) const {
    return form == junction ? parts : std::vector{*this};
  }

  bool operator==(const FirstOrder& other) const;
};

}  // namespace elide
