/// Decides which data values there are in intersections of data ranges, for the datatype map of OWL 2.
///
/// The ranges of a question cut the data domain into cells (data/cells.hpp), whose sizes are computed and never spelt
/// out. Inequalities are then a problem of colouring, as in Motik and Horrocks, "OWL datatypes: design and
/// implementation". data/membership.hpp says what is assumed of ill-formed literals and of datatypes outside the map.
///
/// A range is ⊤, ⊥, or a `Data` term or its negation. Answers are cached, so one object serves one thread.
#pragma once

#include <memory>
#include <optional>

#include "calculus/logic/expressions.hpp"
#include "calculus/logic/terms.hpp"
#include "calculus/reasoner/data_theory.hpp"

namespace elide {

class Datatypes final : public DataTheory {
 public:
  Datatypes(const Expressions& expressions, const Terms& terms);
  ~Datatypes() override;

  /// Takes note of a DatatypeDefinition. False if the datatype is built in or defined otherwise, or if that is
  /// circular.
  bool define(Expr axiom);

  Answer has_values(Ranges ranges, std::uint32_t count) override;
  Answer can_differ(std::span<const std::vector<Concept>> variables, Pairs pairs) override;
  /// A value that cannot be told from all others has no number, such as that of an ill-formed literal.
  std::optional<std::uint32_t> only_value(Ranges ranges) override;
  Answer holds_built_in(std::string_view iri, std::span<const std::uint32_t> values) override;

  /// False if an answer can be unknown because of this data range or literal. Every pattern counts as such, though
  /// only large ones and those with categories of Unicode are.
  [[nodiscard]] bool is_decided(Expr range) const;

 private:
  class Solver;

  std::unique_ptr<Solver> solver_;
};

}  // namespace elide
