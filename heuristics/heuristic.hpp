/// Which name goes next. A heuristic scores each name, and the lowest score goes first.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <span>
#include <string_view>

#include "calculus/logic/clause.hpp"

namespace elide {

class ClauseStatistics;

struct Candidate {
  Symbol name;
  std::size_t position;  ///< In the user's list. It also breaks ties.
  bool is_role;
  Polarity polarity;  ///< Its occurrences in the current clauses,
  Size size = 0;      ///< and the size of those clauses together.
};

/// Compared from the left.
using Score = std::array<std::int64_t, 4>;

class Heuristic {
 public:
  Heuristic() = default;
  Heuristic(const Heuristic&) = delete;
  Heuristic& operator=(const Heuristic&) = delete;
  virtual ~Heuristic() = default;

  /// Called before the first name goes. The statistics show the current clauses for as long as the job lasts.
  virtual void start(ClauseStatistics& /*statistics*/, std::span<const Symbol> /*names*/) {}

  /// Asked again whenever the clauses of the name have changed.
  [[nodiscard]] virtual Score score(const Candidate& candidate) const = 0;
};

/// A heuristic that needs nothing but the candidate.
std::unique_ptr<Heuristic> order_by(std::function<Score(const Candidate&)> score);

/// How many symbols the step for this name is likely to add (growth.cpp).
Size predicted_growth(const Candidate& candidate);

using OrderSeed = std::uint64_t;

std::unique_ptr<Heuristic> polarity_order(OrderSeed = 0);
std::unique_ptr<Heuristic> fixed_polarity_order(OrderSeed = 0);
std::unique_ptr<Heuristic> given_order(OrderSeed = 0);
std::unique_ptr<Heuristic> random_order(OrderSeed seed = 0);
std::unique_ptr<Heuristic> frequency_order(OrderSeed = 0);
std::unique_ptr<Heuristic> product_order(OrderSeed = 0);
std::unique_ptr<Heuristic> growth_order(OrderSeed = 0);
std::unique_ptr<Heuristic> dependency_order(OrderSeed = 0);
std::unique_ptr<Heuristic> min_fill_order(OrderSeed = 0);
std::unique_ptr<Heuristic> staged_order(OrderSeed = 0);

/// These names first, and then the others as `rest` has them.
std::unique_ptr<Heuristic> listed_order(std::span<const Symbol> first, std::unique_ptr<Heuristic> rest);

struct NamedHeuristic {
  std::string_view name;
  std::unique_ptr<Heuristic> (*make)(OrderSeed);
};

/// The first is the default of `forget`.
std::span<const NamedHeuristic> heuristics();

}  // namespace elide
