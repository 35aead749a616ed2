/// The places of xsd:dateTime and xsd:date literals on the time line.
///
/// One instant in two time zones is two values, which no facet tells apart.
#pragma once

#include "src/entailment/data/values.hpp"

namespace elide::data {

inline constexpr long seconds_a_minute = 60;
inline constexpr long seconds_a_day = 24L * 60 * 60;

/// In minutes, either way.
inline constexpr long widest_offset = 14L * 60;

/// Nothing if the text is ill-formed.
std::optional<Value> read_time(std::string_view text);
std::optional<Value> read_date(std::string_view text);

}  // namespace elide::data
