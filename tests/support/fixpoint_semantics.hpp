/// The meaning of a problem file with μ and ν, by brute force over domains of up to three elements.
///
/// It evaluates the syntax tree, and finds each fixpoint by iteration. So it does not rest on helper classes.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "grammar/dl/parser.hpp"

namespace elide::test {

struct SmallModel {
  unsigned size = 1;
  std::map<std::string, unsigned, std::less<>> sets;   ///< Of classes and individuals, a bit for each element.
  std::map<std::string, unsigned, std::less<>> edges;  ///< Of roles, a bit for each pair.
};

/// Class axioms, assertions, `fixpoint` lines, and the characteristics that a class axiom can state.
class FixpointTheory {
 public:
  explicit FixpointTheory(std::string text);
  FixpointTheory(const FixpointTheory&) = delete;
  FixpointTheory& operator=(const FixpointTheory&) = delete;
  ~FixpointTheory() = default;

  [[nodiscard]] bool holds_in(SmallModel model) const;

 private:
  Source source_;
  std::vector<dl::Node> axioms_;
  std::vector<dl::Node> equations_;
};

}  // namespace elide::test
