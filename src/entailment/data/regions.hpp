/// The sets of values that one datatype or one facet stands for.
#pragma once

#include <memory>

#include "src/entailment/data/pattern.hpp"
#include "src/entailment/data/values.hpp"

namespace elide::data {

/// A limit on the positions of the values in some spaces.
struct Bound {
  Spaces spaces;
  mpq_class position;
  bool is_lower = true;
  bool is_inclusive = true;
};

/// The values in `spaces` that meet all of the conditions.
struct Region {
  Spaces spaces;
  std::vector<Bound> bounds{};
  std::shared_ptr<const Pattern> pattern{};
  std::string language_range{};

  [[nodiscard]] Answer holds(const Value& value) const;
  [[nodiscard]] Answer holds_but_for_pattern(const Value& value) const;
};

/// A datatype of OWL 2's map other than rdfs:Literal, or xsd:date. Null for any other.
const Region* known_datatype(std::string_view iri);

/// Is it one of the other primitive datatypes of XML Schema that have infinitely many values?
bool is_other_primitive(std::string_view iri);

/// What a facet leaves of a datatype. Nothing if OWL 2 gives the pair no meaning there.
std::optional<Region> facet_region(const Region& datatype, std::string_view facet, const Value& value);

/// Lengths from here on are not told apart.
inline constexpr std::uint64_t longest_length = std::uint64_t{1} << 60U;

}  // namespace elide::data
