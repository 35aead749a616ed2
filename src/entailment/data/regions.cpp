#include "src/entailment/data/regions.hpp"

#include <map>

#include "calculus/logic/containers.hpp"
#include "grammar/text/utf8.hpp"
#include "src/entailment/data/calendar.hpp"

namespace elide::data {
namespace {

using RegionTable = std::map<std::string, Region, std::less<>>;

std::string_view name_in_xsd(std::string_view iri) {
  return iri.starts_with(vocabulary::xsd) ? iri.substr(vocabulary::xsd.size()) : "";
}

std::optional<Region> matching(Spaces spaces, std::string_view text) {
  std::optional<Pattern> pattern = Pattern::read(text);
  if (!pattern) return std::nullopt;
  return Region{.spaces = spaces, .pattern = std::make_shared<const Pattern>(std::move(*pattern))};
}

Region integers(const std::optional<mpz_class>& least, const std::optional<mpz_class>& most) {
  Region region{{Space::Integer}};
  if (least) region.bounds.push_back({.spaces = region.spaces, .position = *least, .is_lower = true});
  if (most) region.bounds.push_back({.spaces = region.spaces, .position = *most, .is_lower = false});
  return region;
}

RegionTable datatype_table() {
  using enum Space;
  RegionTable table;
  const auto add = [&](std::string_view name, Region region, std::string_view space = vocabulary::xsd) {
    table.emplace(std::string(space).append(name), std::move(region));
  };
  const auto add_whole = [&](std::string_view name, Spaces spaces, std::string_view space = vocabulary::xsd) {
    add(name, Region{spaces}, space);
  };
  add_whole("real", numbers, vocabulary::owl);
  add_whole("rational", {Integer, Decimal, Rational}, vocabulary::owl);
  add_whole("decimal", {Integer, Decimal});
  add_whole("integer", {Integer});
  add("nonNegativeInteger", integers(0, std::nullopt));
  add("positiveInteger", integers(1, std::nullopt));
  add("nonPositiveInteger", integers(std::nullopt, 0));
  add("negativeInteger", integers(std::nullopt, -1));
  for (const auto& [name, bits] : {std::pair("Byte", 8U), {"Short", 16U}, {"Int", 32U}, {"Long", 64U}}) {
    const mpz_class half = mpz_class(1) << (bits - 1);
    add(lowered(name), integers(mpz_class(-half), mpz_class(half - 1)));
    add(std::string("unsigned") + name, integers(0, mpz_class(2 * half - 1)));
  }
  add_whole("double", {Double, DoubleNan});
  add_whole("float", {Float, FloatNan});
  add_whole("boolean", {Boolean});
  add_whole("dateTime", times);
  add_whole("dateTimeStamp", {ZonedTime});
  add_whole("date", dates);
  add_whole("PlainLiteral", plain_literals, vocabulary::rdf);
  add_whole("langString", {TaggedString}, vocabulary::rdf);
  add_whole("string", {String});
  for (const auto& [name, pattern] : {std::pair("normalizedString", R"([^\t\n\r]*)"),
                                      {"token", R"((\S+( \S+)*)?)"},
                                      {"NMTOKEN", R"(\c+)"},
                                      {"Name", R"(\i\c*)"},
                                      {"NCName", R"([\i-[:]][\c-[:]]*)"},
                                      {"language", "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*"}}) {
    add(name, matching({String}, pattern).value());
  }
  add_whole("anyURI", {Uri});
  add_whole("hexBinary", {HexBinary});
  add_whole("base64Binary", {Base64Binary});
  add_whole("XMLLiteral", {Xml}, vocabulary::rdf);
  return table;
}

/// RFC 4647 has a basic and an extended filter. Where they may differ, as on "de-latn-de" for "de-de", this does not
/// know. A `*` at the end of the tag stands for any subtags.
Answer is_in_language(const std::string& tag, const std::string& range) {
  if (range == "*" || (tag + "-").starts_with(range + "-")) return Answer::Yes;
  const std::size_t first_end = range.find('-');
  if (first_end == std::string::npos || !tag.starts_with(range.substr(0, first_end + 1))) return Answer::No;
  const bool has_last_subtag = (tag + "-").find(range.substr(range.rfind('-')) + "-") != std::string::npos;
  return has_last_subtag || tag.ends_with('*') ? Answer::Unknown : Answer::No;
}

/// A time with a zone and one without are in order only if they are so for every zone.
Region time_region(Bound bound, Space own, Space zoned, Space local) {
  bound.spaces = {own};
  Bound across = bound;
  across.spaces = {own == zoned ? local : zoned};
  across.position += (bound.is_lower ? 1 : -1) * widest_offset * seconds_a_minute;
  across.is_inclusive = false;
  return {{zoned, local}, {bound, across}};
}

std::optional<Region> order_region(Spaces datatype, const Value& value, bool is_lower, bool is_inclusive) {
  using enum Space;
  Bound bound{{value.space}, value.position, is_lower, is_inclusive};
  if (numbers.has(value.space) && datatype.meets(numbers)) {
    bound.spaces = numbers;
    return Region{numbers, {bound}};
  }
  if (times.has(value.space) && datatype.meets(times)) return time_region(bound, value.space, ZonedTime, LocalTime);
  if (!datatype.has(value.space)) return std::nullopt;
  if (dates.has(value.space)) return time_region(bound, value.space, ZonedDate, LocalDate);
  if (value.space == DoubleNan || value.space == FloatNan) return Region{};
  if (value.space != Double && value.space != Float) return std::nullopt;
  // The two zeros are in order with the other numbers, but not with each other.
  if (floating_number(value) == 0) bound.position = is_lower == is_inclusive ? -1 : 0;
  return Region{bound.spaces, {bound}};
}

std::optional<Region> length_region(Spaces datatype, std::string_view name, const Value& value) {
  if (!datatype.meets(texts) && !datatype.meets(binaries)) return std::nullopt;
  if (value.space != Space::Integer || value.position < 0 || value.position >= longest_length) return std::nullopt;
  Region region{datatype};
  if (name != "maxLength") region.bounds.push_back({.spaces = datatype, .position = value.position, .is_lower = true});
  if (name != "minLength") region.bounds.push_back({.spaces = datatype, .position = value.position, .is_lower = false});
  return region;
}

}  // namespace

Answer Region::holds_but_for_pattern(const Value& value) const {
  if (!spaces.has(value.space)) return Answer::No;
  for (const Bound& bound : bounds) {
    if (!bound.spaces.has(value.space)) continue;
    const int order = cmp(value.position, bound.position);
    if (order == 0 ? !bound.is_inclusive : (order > 0) != bound.is_lower) return Answer::No;
  }
  return language_range.empty() ? Answer::Yes : is_in_language(value.tag, language_range);
}

Answer Region::holds(const Value& value) const {
  const Answer found = holds_but_for_pattern(value);
  return found == Answer::Yes && pattern ? pattern->matches(value.text) : found;
}

const Region* known_datatype(std::string_view iri) {
  static const RegionTable table = datatype_table();
  const auto found = table.find(iri);
  return found == table.end() ? nullptr : &found->second;
}

bool is_other_primitive(std::string_view iri) {
  return has(std::array{"time", "duration", "gYear", "gYearMonth", "QName"}, name_in_xsd(iri));
}

std::optional<Region> facet_region(const Region& datatype, std::string_view facet, const Value& value) {
  const std::string_view name = name_in_xsd(facet);
  if (has(std::array{"minInclusive", "minExclusive", "maxInclusive", "maxExclusive"}, name)) {
    return order_region(datatype.spaces, value, name.starts_with("min"), name.ends_with("Inclusive"));
  }
  if (has(std::array{"length", "minLength", "maxLength"}, name)) return length_region(datatype.spaces, name, value);
  if (value.space != Space::String) return std::nullopt;
  if (name == "pattern" && datatype.spaces.meets(texts)) return matching(datatype.spaces, value.text);
  if (!vocabulary::is(facet, vocabulary::rdf, "langRange") || !datatype.spaces.has(Space::TaggedString)) {
    return std::nullopt;
  }
  static const Pattern basic_range = Pattern::read(R"(\*|[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)").value();
  if (basic_range.matches(value.text) != Answer::Yes) return std::nullopt;
  return Region{.spaces = {Space::TaggedString}, .language_range = lowered(value.text)};
}

}  // namespace elide::data
