/// Collects the statements of a problem, from a problem file or from TPTP.
#pragma once

#include "grammar/formulas/elaborator.hpp"
#include "grammar/formulas/problem.hpp"

namespace elide::fo {

class ProblemReader {
 public:
  explicit ProblemReader(const Source& source) : source_(source), lines_(source.text) {}

  /// Reads the line of the source from `offset`, and moves that to the next one.
  void read_line(std::size_t& offset, bool takes_formulas);

  /// For offsets that rise.
  std::uint32_t line_at(std::size_t offset) { return lines_.line_at(offset); }

  Elaborator& elaborator() { return elaborator_; }
  Theory& theory() { return problem_.theory; }

  /// Looks up the names that the statements list.
  Problem finish();

 private:
  [[noreturn]] void fail(const Node& node, std::string_view cause) const;
  void add_predicates(std::span<const Node> names, std::vector<Symbol>& list) const;
  void take_condition(const Node& node);
  void take_circumscription(const Node& node);

  const Source& source_;
  LineCounter lines_;
  Problem problem_;
  Elaborator elaborator_{problem_.theory.formulas};
  std::vector<Node> requests_;
};

}  // namespace elide::fo
