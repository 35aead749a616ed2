/// Data values, and how literals denote them (W3C, OWL 2 Structural Specification, section 4; XML Schema 1.1, part 2).
#pragma once

#include <optional>
#include <string>

#include <gmpxx.h>

#include "calculus/logic/expressions.hpp"

namespace elide::data {

/// The parts of the data domain. No two share a value, but a `Loose` value may be any other.
enum class Space : std::uint8_t {
  Integer,
  Decimal,   ///< Not an integer,
  Rational,  ///< not a decimal,
  Real,      ///< and not rational.
  Double,
  DoubleNan,
  Float,
  FloatNan,
  Boolean,
  ZonedTime,
  LocalTime,
  ZonedDate,
  LocalDate,
  String,
  TaggedString,
  Uri,
  HexBinary,
  Base64Binary,
  Xml,
  Other,  ///< In none of the datatypes above.
  Loose,  ///< What an ill-formed literal denotes, or one whose datatype is not known.
};

class Spaces {
 public:
  constexpr Spaces(std::initializer_list<Space> members = {}) {
    for (const Space member : members) bits_ |= bit(member);
  }

  [[nodiscard]] constexpr bool has(Space space) const { return (bits_ & bit(space)) != 0; }
  [[nodiscard]] constexpr bool meets(Spaces other) const { return (bits_ & other.bits_) != 0; }
  [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }

 private:
  static constexpr std::uint32_t bit(Space space) { return 1U << static_cast<unsigned>(space); }

  std::uint32_t bits_ = 0;
};

inline constexpr Spaces numbers{Space::Integer, Space::Decimal, Space::Rational, Space::Real};
inline constexpr Spaces times{Space::ZonedTime, Space::LocalTime};
inline constexpr Spaces dates{Space::ZonedDate, Space::LocalDate};
inline constexpr Spaces plain_literals{Space::String, Space::TaggedString};
inline constexpr Spaces texts{Space::String, Space::TaggedString, Space::Uri};
inline constexpr Spaces binaries{Space::HexBinary, Space::Base64Binary};

/// Values are the same if all their members are.
struct Value {
  Space space = Space::Other;
  /// What the facets compare: a number, the rank of a floating-point number, seconds on the time line, or a length.
  mpq_class position{};
  std::string text{};  ///< Characters; octets as characters; the offset of a time zone; the spelling of a loose value.
  std::string tag{};   ///< The language; for `Other` and `Loose`, the IRI of the datatype.

  friend bool operator<(const Value& left, const Value& right);
};

enum class ValueId : std::uint32_t {};

Value value_of(const Expressions& expressions, Expr literal);

/// The one of `numbers` that holds it.
Space space_of(const mpq_class& number);

/// Floating-point numbers are counted in their order, from +0. The rank of -0 is -1.
mpq_class rank_of(double number);
mpq_class rank_of(float number);

/// Of a `Double` or `Float`.
double floating_number(const Value& value);

}  // namespace elide::data
