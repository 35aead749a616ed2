/// What the reasoners are told about data. A data property is a role to them, whose fillers are data ranges: ⊤, ⊥, and
/// `Data` terms and their negations.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "calculus/logic/ids.hpp"
#include "calculus/reasoner/answer.hpp"

namespace elide {

class DataTheory {
 public:
  using Ranges = std::span<const Concept>;
  using Pairs = std::span<const std::pair<std::size_t, std::size_t>>;

  DataTheory() = default;
  DataTheory(const DataTheory&) = delete;
  DataTheory& operator=(const DataTheory&) = delete;
  virtual ~DataTheory() = default;

  /// Are there `count` different values in all of the ranges?
  virtual Answer has_values(Ranges ranges, std::uint32_t count) = 0;

  /// Can each variable be given a value in all of its ranges, so that the two of each pair differ?
  virtual Answer can_differ(std::span<const std::vector<Concept>> variables, Pairs pairs) = 0;

  /// If the ranges hold just one value, its number. Different numbers stand for different values.
  virtual std::optional<std::uint32_t> only_value(Ranges ranges) = 0;

  /// Does a built-in of SWRL hold of the values with these numbers?
  virtual Answer holds_built_in(std::string_view iri, std::span<const std::uint32_t> values) = 0;
};

}  // namespace elide
