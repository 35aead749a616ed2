#include <set>

#include <catch2/catch.hpp>

#include "tests/support/data_ranges.hpp"
#include "tests/support/dice.hpp"

namespace elide::test {
namespace {

std::string with_bound(const std::string& type, const std::string& facet, const std::string& text) {
  return restricted("xsd:" + type, "xsd:" + facet, typed(text, type));
}

std::string with_length(const std::string& type, const std::string& facet, unsigned length) {
  return restricted(type, "xsd:" + facet, typed(std::to_string(length), "integer"));
}

/// Backslashes are doubled, as functional syntax wants.
std::string with_pattern(const std::string& pattern) {
  std::string quoted = "\"";
  for (const char letter : pattern) quoted.append(letter == '\\' ? 2 : 1, letter);
  return restricted("xsd:string", "xsd:pattern", quoted + '"');
}

std::string in_language(const std::string& range) {
  return restricted("rdf:PlainLiteral", "rdf:langRange", '"' + range + '"');
}

}  // namespace

TEST_CASE("finite data ranges are counted exactly", "[datatypes]") {
  const std::string noon = "2020-02-29T12:00:00";
  for (const auto& [ranges, count] : std::vector<std::pair<Strings, std::uint32_t>>{
           {{"xsd:boolean"}, 2},
           {{"xsd:byte"}, 256},
           {{"xsd:byte", "xsd:unsignedInt", "-" + one_of(typed("5.0", "decimal"))}, 127},
           {{"xsd:int", "xsd:negativeInteger"}, 2'147'483'648},
           {{"xsd:nonNegativeInteger", "xsd:nonPositiveInteger"}, 1},
           {{"xsd:float"}, 4'278'190'083},
           {{"xsd:float", "xsd:double"}, 0},
           {{"owl:real", "xsd:double"}, 0},
           {{"xsd:decimal", "-owl:rational"}, 0},
           {{"-rdfs:Literal"}, 0},
           {{"xsd:integer", with_bound("decimal", "minExclusive", "-1.5"), with_bound("decimal", "maxExclusive", "2")},
            3},
           {{"xsd:decimal", one_of(R"("1/3"^^owl:rational "1/2"^^owl:rational "0.50"^^xsd:decimal)")}, 1},
           {{with_bound("float", "minExclusive", "0"), with_bound("float", "maxExclusive", "1.4e-45")}, 0},
           {{with_bound("double", "minInclusive", "0"), with_bound("double", "maxInclusive", "-0")}, 2},
           {{with_bound("float", "minInclusive", "1"), with_bound("float", "maxExclusive", "2")}, 1U << 23U},
           {{"xsd:double", "-" + with_bound("double", "minInclusive", "-INF")}, 1},
           {{with_bound("double", "minInclusive", "NaN")}, 0},
           {{with_bound("dateTime", "minInclusive", noon), with_bound("dateTime", "maxInclusive", noon)}, 1},
           {{with_bound("dateTime", "minInclusive", noon + "Z"),
             with_bound("dateTime", "maxInclusive", "2020-03-01T00:00:00+12:00")},
            1681},
           {{one_of(typed("2020-03-01T02:00:00", "dateTime")), with_bound("dateTime", "minInclusive", noon + "Z")}, 0},
           {{one_of(typed("2020-03-01T02:00:01", "dateTime")), with_bound("dateTime", "minInclusive", noon + "Z")}, 1},
           {{"xsd:dateTimeStamp", one_of(typed(noon, "dateTime"))}, 0},
           {{with_length("xsd:string", "maxLength", 1)}, 1'112'034},
           {{with_length("xsd:language", "maxLength", 2), "-" + one_of(R"("en" "e1")")}, 52 + 52 * 52 - 1},
           {{with_length("xsd:string", "length", 1), "-xsd:token"}, 4},
           {{"xsd:NCName", "-xsd:NMTOKEN"}, 0},
           {{"xsd:language", "-xsd:token"}, 0},
           {{"xsd:string", "xsd:anyURI"}, 0},
           {{with_length("xsd:hexBinary", "maxLength", 2)}, 1 + 256 + 65'536},
           {{with_length("xsd:base64Binary", "length", 2), one_of(typed("QUI=", "base64Binary"))}, 1},
           {{with_length("xsd:string", "minLength", 900'000), with_length("xsd:string", "maxLength", 800'000)}, 0},
           {{in_language("en"), in_language("de")}, 0},
           {{in_language("en-GB"), "-" + in_language("en")}, 0},
           {{"rdf:PlainLiteral", "-xsd:string", "-" + in_language("*")}, 0},
           {{in_language("EN"), one_of(R"("a"@en-GB "a"@EN-gb "a"@eng "a")")}, 1},
           {{with_pattern("[0-9]{3}-[a-c]?"), "-" + with_pattern("0.*")}, 3600},
           {{with_pattern("a*"), with_length("xsd:string", "maxLength", 5000)}, 5001},
           {{with_pattern("(ab)*"), with_pattern(".*a")}, 0},
       }) {
    INFO(Catch::Detail::stringify(ranges));
    DataQuestions data;
    CHECK(data.has_values(ranges, count) == Answer::Yes);
    CHECK(data.has_values(ranges, count + 1) == Answer::No);
  }
}

TEST_CASE("infinite data ranges have any number of values", "[datatypes]") {
  for (const Strings& ranges : std::vector<Strings>{
           {},
           {"owl:real", "-owl:rational"},
           {"owl:rational", "-xsd:decimal"},
           {with_bound("decimal", "minExclusive", "0"), with_bound("decimal", "maxExclusive", "0.0001")},
           {"xsd:long"},
           {"xsd:dateTime", "-xsd:dateTimeStamp"},
           {"xsd:Name", "-xsd:NCName"},
           {with_length("rdf:PlainLiteral", "length", 0)},
           {in_language("en"), "-" + in_language("en-GB")},
           {"rdf:XMLLiteral"},
           {"xsd:date", "-xsd:string"},
           {"xsd:duration", "-xsd:time"},
       }) {
    INFO(Catch::Detail::stringify(ranges));
    CHECK(DataQuestions().has_values(ranges, 4'294'967'295) == Answer::Yes);
  }
}

TEST_CASE("literals get the same number just if they have the same value", "[datatypes]") {
  const std::vector<Strings> spellings{
      {typed("1", "byte"), typed("+01.0", "decimal"), R"("2/2"^^owl:rational)"},
      {typed("1", "double"), typed("10e-1", "double")},
      {typed("1", "float"), typed("1.00000001", "float")},
      {typed("0", "float")},
      {typed("-0", "float")},
      {typed("NaN", "float")},
      {typed("INF", "float"), typed("1e39", "float")},
      {typed("1", "boolean"), typed("true", "boolean")},
      {R"("1")", typed("1", "token"), R"("1@"^^rdf:PlainLiteral)"},
      {R"("1"@en)", R"("1"@EN)"},
      {typed("1", "anyURI")},
      {typed("4a", "hexBinary"), typed("4A", "hexBinary")},
      {typed("Sg==", "base64Binary"), typed("S g = =", "base64Binary")},
      {typed("1999-12-31T24:00:00Z", "dateTime"), typed("2000-01-01T00:00:00.0-00:00", "dateTimeStamp")},
      {typed("2000-01-01T01:00:00+01:00", "dateTime")},
      {typed("2000-01-01T00:00:00", "dateTime")},
      {R"("<a></a>"^^rdf:XMLLiteral)"},
      {R"(" <a></a>"^^rdf:XMLLiteral)"},
  };
  DataQuestions data;
  std::set<std::uint32_t> numbers;
  for (const Strings& literals : spellings) {
    INFO(literals[0]);
    const std::optional<std::uint32_t> number = data.only_value({one_of(literals[0])});
    REQUIRE(number);
    CHECK(numbers.insert(*number).second);
    for (const std::string& literal : literals) CHECK(data.only_value({one_of(literal)}) == number);
  }
  CHECK(data.only_value({"xsd:positiveInteger", with_bound("decimal", "maxExclusive", "2")}) ==
        data.only_value({one_of(typed("1", "int"))}));
  CHECK(data.only_value({with_pattern("a{3}")}) == data.only_value({one_of(R"("aaa")")}));
  CHECK_FALSE(data.only_value({"xsd:boolean"}));
}

TEST_CASE("patterns are read as XML Schema defines them", "[datatypes]") {
  using enum Answer;
  for (const auto& [pattern, text, expected] : std::vector<std::tuple<std::string, std::string, Answer>>{
           {"a|bc*", "bcc", Yes},
           {"a|bc*", "ab", No},
           {"b", "abc", No},
           {"^a$", "a", No},
           {"(a|b){2,3}", "aba", Yes},
           {"(a|b){2,3}", "abab", No},
           {"(a*b){2,}", "baab", Yes},
           {"(a*)*b{0}", "aa", Yes},
           {"[a-z-[aeiou]]+", "xyz", Yes},
           {"[a-z-[aeiou]]+", "a", No},
           {"[^a-c]", "é", Yes},
           {"[+-]?\\.", "-.", Yes},
           {"\\d{2}\\s\\w", "12 x", Yes},
           {"\\w", "_", No},
           {"\\d", "٣", Unknown},
           {"\\p{Lu}\\P{L}", "A1", Yes},
           {"\\p{IsGreek}", "a", Unknown},
           {"(a", "a", Unknown},
           {"a**", "a", Unknown},
           {"[b-a]", "a", Unknown},
           {"(a{999}){999}", "a", Unknown},
       }) {
    INFO(pattern << " on " << text);
    CHECK(DataQuestions().has_values({with_pattern(pattern), one_of('"' + text + '"')}) == expected);
  }
  CHECK(DataQuestions().has_values({with_pattern("\\d{3}")}, 1000) == Yes);
  CHECK(DataQuestions().has_values({with_pattern("\\d{3}")}, 1001) == Unknown);
}

TEST_CASE("nothing is assumed of unknown datatypes that a sensible reading could deny", "[datatypes]") {
  using enum Answer;
  const std::string day = one_of(typed("2020-01-01", "date"));
  const std::string bad = one_of(typed("many", "integer"));
  for (const auto& [ranges, count, expected] : std::vector<std::tuple<Strings, std::uint32_t, Answer>>{
           {{":T"}, 1, Yes},
           {{":T"}, 2, Unknown},
           {{"-:T"}, 2, Yes},
           {{":T", "-:T"}, 1, No},
           {{"DataIntersectionOf(:T :U)", "-DataUnionOf(:T :V)"}, 1, No},
           {{":T", "-xsd:integer"}, 1, Unknown},
           {{"xsd:integer", "-:T"}, 1, Unknown},
           {{":T", one_of(R"("a"^^:T)")}, 1, Yes},
           {{one_of(R"("a"^^:T "b"^^:T)")}, 2, Unknown},
           {{one_of(R"("a"^^:T "b"^^:T)")}, 3, No},
           {{day, "xsd:date"}, 1, Yes},
           {{day, "xsd:dateTime"}, 1, Unknown},
           {{day, with_bound("date", "minExclusive", "2019-12-31")}, 1, Yes},
           {{day, with_bound("date", "minExclusive", "2020-01-01")}, 1, No},
           {{with_bound("date", "minInclusive", "2020-01-01"), "-" + with_bound("date", "minInclusive", "2019-01-01")},
            1,
            No},
           {{"xsd:date", "xsd:string"}, 1, Unknown},
           {{"xsd:date", one_of(R"("2020-01-01")")}, 1, Unknown},
           {{"xsd:gYear", one_of(typed("2020", "gYear"))}, 1, Yes},
           {{"xsd:integer", one_of(typed("2020", "gYear"))}, 1, Unknown},
           {{one_of(R"("a"^^:T)"), "-xsd:integer", "-DataComplementOf(xsd:integer)"}, 1, No},
           {{bad, "xsd:integer"}, 1, Yes},
           {{bad, "xsd:string"}, 1, Unknown},
           {{bad, "-" + bad}, 1, No},
           {{"xsd:integer", "-" + bad}, 9, Yes},
           {{"xsd:boolean", "-" + bad}, 2, Unknown},
           {{one_of(typed("2021-02-29T00:00:00", "dateTime")), "xsd:dateTimeStamp"}, 1, Unknown},
           {{restricted("xsd:double", "xsd:minInclusive", typed("1", "integer"))}, 1, Unknown},
       }) {
    INFO(Catch::Detail::stringify(ranges) << " for " << count);
    CHECK(DataQuestions().has_values(ranges, count) == expected);
  }
  DataQuestions data;
  CHECK_FALSE(data.only_value({bad}));
  CHECK_FALSE(data.only_value({one_of(R"("<a/>"^^rdf:XMLLiteral)")}));
  CHECK(data.can_differ({{bad}, {bad}}, {{0, 1}}) == No);
  CHECK(data.can_differ({{bad}, {"xsd:boolean"}}, {{0, 1}}) == Yes);
  CHECK(data.can_differ({{bad}, {one_of(typed("1", "integer"))}}, {{0, 1}}) == Unknown);
  CHECK_FALSE(data.is_decided(bad));
  CHECK_FALSE(data.is_decided("DataComplementOf(:T)"));
  CHECK(data.is_decided(with_length("xsd:token", "maxLength", 9)));
}

TEST_CASE("defined datatypes are unfolded", "[datatypes]") {
  DataQuestions data;
  CHECK(data.has_values({":T0"}, 3) == Answer::Unknown);
  CHECK(data.define(":T0", "xsd:boolean"));
  for (int level = 0; level < 60; ++level) {
    const std::string below = ":T" + std::to_string(level);
    CHECK(data.define(":T" + std::to_string(level + 1),
                      joined({"DataUnionOf(", below, " DataIntersectionOf(xsd:integer ", below, "))"})));
  }
  CHECK(data.has_values({":T60"}, 2) == Answer::Yes);
  CHECK(data.has_values({":T60"}, 3) == Answer::No);
  CHECK_FALSE(data.define(":T0", "xsd:string"));
  CHECK_FALSE(data.define("xsd:int", "xsd:string"));
  CHECK(data.define(":A", ":B"));
  CHECK_FALSE(data.define(":B", "DataComplementOf(:A)"));
}

TEST_CASE("many values that must all differ are matched, not tried", "[datatypes]") {
  std::vector<Strings> variables;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  const auto add = [&](const std::string& range) {
    for (std::size_t earlier = 0; earlier < variables.size(); ++earlier) pairs.emplace_back(earlier, variables.size());
    variables.push_back({range, with_bound("integer", "maxExclusive", "40")});
  };
  for (int least = 0; least < 40; ++least) add(with_bound("integer", "minInclusive", std::to_string(least / 2)));
  DataQuestions data;
  CHECK(data.can_differ(variables, pairs) == Answer::Yes);
  add("xsd:nonNegativeInteger");
  CHECK(data.can_differ(variables, pairs) == Answer::No);
}

TEST_CASE("the built-ins of rules compare and compute", "[datatypes]") {
  using enum Answer;
  const auto number = [](const std::string& text) { return typed(text, "decimal"); };
  for (const auto& [name, literals, expected] : std::vector<std::tuple<std::string, Strings, Answer>>{
           {"lessThan", {number("17"), number("17.5")}, Yes},
           {"greaterThanOrEqual", {number("17"), typed("17.5", "double")}, No},
           {"greaterThan", {typed("-2", "float"), number("-3")}, Yes},
           {"equal", {number("0.1"), typed("0.1", "float")}, Unknown},
           {"equal", {typed("0", "float"), typed("-0", "double")}, Yes},
           {"notEqual", {typed("NaN", "double"), typed("NaN", "double")}, Yes},
           {"lessThanOrEqual", {R"("b")", R"("ab")"}, No},
           {"lessThan", {R"("1")", number("2")}, Unknown},
           {"equal", {typed("2000-01-01T01:00:00+01:00", "dateTime"), typed("2000-01-01T00:00:00Z", "dateTime")}, Yes},
           {"add", {number("6"), number("1"), number("2"), number("3")}, Yes},
           {"subtract", {number("1"), number("2"), number("3")}, No},
           {"mod", {number("-1"), number("-7"), number("3")}, Yes},
           {"divide", {number("1"), number("1"), number("0")}, Unknown},
           {"floor", {number("-2"), number("-1.5")}, Yes},
           {"stringConcat", {R"("ab")", R"("a")", R"("b")"}, Yes},
           {"stringLength", {number("1"), R"("é")"}, Yes},
           {"startsWith", {R"("ab")", R"("b")"}, No},
           {"sin", {number("0"), number("0")}, Unknown},
       }) {
    INFO(name << Catch::Detail::stringify(literals));
    CHECK(DataQuestions().holds_built_in(name, literals) == expected);
  }
}

}  // namespace elide::test
