/// Which name goes next. A heuristic scores each name, and the lowest score goes first.
#pragma once

#include <array>
#include <memory>
#include <span>
#include <string_view>

#include "calculus/logic/clause.hpp"

namespace elide {

struct Candidate {
  Symbol name;
  std::size_t position;  ///< In the user's list. It also breaks ties.
  bool is_role;
  Polarity polarity;  ///< Its occurrences in the current clauses.
};

/// Compared from the left.
using Score = std::array<std::int64_t, 4>;

class Heuristic {
 public:
  Heuristic() = default;
  Heuristic(const Heuristic&) = delete;
  Heuristic& operator=(const Heuristic&) = delete;
  virtual ~Heuristic() = default;

  /// Asked again whenever the clauses of the name have changed.
  [[nodiscard]] virtual Score score(const Candidate& candidate) const = 0;
};

std::unique_ptr<Heuristic> polarity_order();
std::unique_ptr<Heuristic> given_order();

struct NamedHeuristic {
  std::string_view name;
  std::unique_ptr<Heuristic> (*make)();
};

inline constexpr std::array heuristics{
    NamedHeuristic{"polarity", polarity_order},
    NamedHeuristic{"given", given_order},
};

}  // namespace elide
