/// The values of literals, and the built-in datatypes of OWL 2 (W3C, Structural Specification, section 4).
#pragma once

#include <gmpxx.h>

#include "calculus/logic/expressions.hpp"
#include "calculus/reasoner/answer.hpp"

namespace elide {

/// The values of different families differ, but nothing is known of `Other`.
enum class Family : std::uint8_t {
  Number,
  Double,
  Float,
  Text,
  Boolean,
  Uri,
  Time,
  HexBinary,
  Base64Binary,
  Xml,
  Other
};

struct DataValue {
  Family family = Family::Other;
  std::string_view type{};  ///< The IRI of a datatype that it is in; empty for a literal that is ill-formed.
  std::string text{};       ///< As written; for a value that was made up, a mark that no literal has.
  std::string language{};
  mpq_class number{};
  bool is_exact = false;  ///< `number` or `text` is the value itself, and not one of several spellings.
};

struct BuiltInType {
  Family family = Family::Other;
  bool is_whole = false;    ///< Of the numbers, only integers,
  bool is_decimal = false;  ///< or only those with a finite decimal form,
  std::optional<mpz_class> least{};
  std::optional<mpz_class> most{};
};

BuiltInType built_in_type(std::string_view iri);
DataValue value_of(const Expressions& expressions, Expr literal);

Answer are_equal(const DataValue& one, const DataValue& other);
Answer is_of_type(const DataValue& value, std::string_view iri);

/// `facet` is an IRI such as that of xsd:minInclusive.
Answer meets(const DataValue& value, std::string_view facet, const DataValue& bound);

}  // namespace elide
