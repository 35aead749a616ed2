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
#include "calculus/reasoner/answer.hpp"

namespace elide {

class Datatypes {
 public:
  Datatypes(const Expressions& expressions, const Terms& terms);
  Datatypes(Datatypes&& other) noexcept;
  ~Datatypes();

  /// Takes note of a DatatypeDefinition. False if the datatype is built in or defined otherwise, or if that is
  /// circular.
  bool define(Expr axiom);

  /// Are there `count` different values that are in all of the ranges?
  Answer has_values(std::span<const Concept> ranges, std::uint32_t count);

  /// Can each variable get a value in all of its ranges, so that the two of each pair differ?
  Answer can_differ(std::span<const std::vector<Concept>> variables,
                    std::span<const std::pair<std::size_t, std::size_t>> pairs);

  /// A number for the value, if the ranges certainly share just one. Values are equal just if their numbers are.
  /// A value that cannot be told from all others has no number, such as that of an ill-formed literal.
  std::optional<std::uint32_t> only_value(std::span<const Concept> ranges);

  /// Does a built-in of SWRL hold of the values with these numbers?
  Answer holds_built_in(std::string_view iri, std::span<const std::uint32_t> values);

  /// False if an answer can be unknown because of this data range or literal. Every pattern counts as such, though
  /// only large ones and those with categories of Unicode are.
  [[nodiscard]] bool is_decided(Expr range) const;

 private:
  class Solver;

  std::unique_ptr<Solver> solver_;
};

}  // namespace elide
