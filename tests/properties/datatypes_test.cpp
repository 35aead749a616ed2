/// Random data ranges within a small set of values, against the sets that they stand for.
#include <bitset>

#include <catch2/catch.hpp>

#include "tests/support/data_ranges.hpp"
#include "tests/support/dice.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

/// The integers from -2 to 2, a half, the two truth values, and the strings of up to two letters `a` and `b`.
const Strings small_domain{typed("-2", "int"),
                           typed("-1", "integer"),
                           typed("0", "byte"),
                           typed("1.0", "decimal"),
                           typed("2", "long"),
                           typed("0.5", "decimal"),
                           typed("0", "boolean"),
                           typed("1", "boolean"),
                           R"("")",
                           R"("a")",
                           R"("b")",
                           R"("aa")",
                           R"("ab")",
                           R"("ba")",
                           R"("bb")"};

using Members = std::bitset<15>;

template <class Test>
Members members_where(std::size_t first, std::size_t last, Test test) {
  Members members;
  for (std::size_t at = first; at <= last; ++at) members[at] = test(at);
  return members;
}

Members members_from(std::size_t first, std::size_t last) {
  return members_where(first, last, [](std::size_t /*at*/) { return true; });
}

struct DrawnRange {
  std::string text;
  Members members;
};

/// It says which values there are without naming most of them.
std::string small_domain_range() {
  return R"(DataUnionOf(xsd:boolean DataOneOf("1/2"^^owl:rational) DatatypeRestriction(xsd:string xsd:pattern "[ab]{0,2}")
      DatatypeRestriction(xsd:integer xsd:minInclusive "-2"^^xsd:int xsd:maxExclusive "3"^^xsd:int)))";
}

DrawnRange draw_bound(Dice& dice) {
  const int halves = static_cast<int>(dice.below(11)) - 5;
  const bool is_lower = dice.one_in(2);
  const bool is_inclusive = dice.one_in(2);
  return {restricted("owl:real", joined({is_lower ? "xsd:min" : "xsd:max", is_inclusive ? "Inclusive" : "Exclusive"}),
                     joined({"\"", std::to_string(halves), "/2\"^^owl:rational"})),
          members_where(0, 5, [&](std::size_t at) {
            const int own = at == 5 ? 1 : 2 * static_cast<int>(at) - 4;
            return own == halves ? is_inclusive : (own > halves) == is_lower;
          })};
}

DrawnRange draw_leaf(Dice& dice) {
  if (dice.one_in(3)) return draw_bound(dice);
  if (dice.one_in(3)) {
    DrawnRange range;
    for (unsigned count = 1 + dice.below(4); count > 0; --count) {
      const std::size_t at = dice.below(small_domain.size());
      range.text += small_domain[at] + " ";
      range.members.set(at);
    }
    return {one_of(range.text), range.members};
  }
  return dice.pick(std::vector<DrawnRange>{
      {"xsd:integer", members_from(0, 4)},
      {"xsd:decimal", members_from(0, 5)},
      {"xsd:unsignedByte", members_from(2, 4)},
      {"xsd:negativeInteger", members_from(0, 1)},
      {"xsd:boolean", members_from(6, 7)},
      {"xsd:NMTOKEN", members_from(9, 14)},
      {restricted("xsd:string", "xsd:maxLength", typed("1", "int")), members_from(8, 10)},
      {restricted("rdf:PlainLiteral", "xsd:length", typed("2", "int")), members_from(11, 14)},
      {restricted("xsd:string", "xsd:pattern", R"("a.+")"), members_from(11, 12)},
      {restricted("xsd:string", "xsd:pattern", R"p("(.*a)?")p"), members_from(8, 9).set(11).set(13)},
  });
}

DrawnRange draw_range(Dice& dice, int depth) {
  if (depth == 0 || dice.one_in(3)) return draw_leaf(dice);
  const DrawnRange one = draw_range(dice, depth - 1);
  if (dice.one_in(4)) return {"DataComplementOf(" + one.text + ")", ~one.members};
  const DrawnRange other = draw_range(dice, depth - 1);
  if (dice.one_in(2)) return {"DataUnionOf(" + one.text + " " + other.text + ")", one.members | other.members};
  return {"DataIntersectionOf(" + one.text + " " + other.text + ")", one.members & other.members};
}

using VariablePairs = std::vector<std::pair<std::size_t, std::size_t>>;

bool can_choose(const std::vector<Members>& domains, const VariablePairs& pairs, std::vector<std::size_t> chosen) {
  if (chosen.size() == domains.size()) return true;
  const std::size_t variable = chosen.size();
  for (chosen.push_back(0); chosen.back() < small_domain.size(); ++chosen.back()) {
    const bool clashes = std::ranges::any_of(
        pairs, [&](const auto& pair) { return pair.second == variable && chosen[pair.first] == chosen.back(); });
    if (domains[variable][chosen.back()] && !clashes && can_choose(domains, pairs, chosen)) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("data ranges have as many values as brute force finds", "[datatypes][property]") {
  for (unsigned seed = 0; seed < seed_count(150); ++seed) {
    Dice dice(seed);
    const DrawnRange inside = draw_range(dice, 3);
    const DrawnRange outside = draw_range(dice, 2);
    const Members members = inside.members & ~outside.members;
    const Strings ranges{small_domain_range(), inside.text, "-" + outside.text};
    INFO("seed " << seed << ": " << inside.text << " without " << outside.text);
    DataQuestions data;
    const auto count = static_cast<std::uint32_t>(members.count());
    CHECK(data.has_values(ranges, count) == Answer::Yes);
    CHECK(data.has_values(ranges, count + 1) == Answer::No);
    const std::optional<std::uint32_t> only = data.only_value(ranges);
    for (std::size_t at = 0; only && at < small_domain.size(); ++at) {
      CHECK((only == data.only_value({one_of(small_domain[at])})) == members[at]);
    }
  }
}

TEST_CASE("data values can differ just if brute force finds such values", "[datatypes][property]") {
  std::array<unsigned, 2> outcomes{};
  for (unsigned seed = 0; seed < seed_count(100); ++seed) {
    Dice dice(seed);
    const auto draw_small = [&] {
      DrawnRange range;
      while (range.members.none() || range.members.count() > 4) range = draw_range(dice, 1);
      return range;
    };
    const std::vector<DrawnRange> choices{draw_small(), draw_small()};
    std::vector<Strings> variables;
    std::vector<Members> domains;
    VariablePairs pairs;
    for (std::size_t variable = 0, count = 4 + dice.below(5); variable < count; ++variable) {
      const DrawnRange range = dice.pick(choices);
      variables.push_back({small_domain_range(), range.text});
      domains.push_back(range.members);
      for (std::size_t earlier = 0; earlier < variable; ++earlier) {
        if (!dice.one_in(3)) pairs.emplace_back(earlier, variable);
      }
    }
    INFO("seed " << seed);
    const bool expected = can_choose(domains, pairs, {});
    CHECK(DataQuestions().can_differ(variables, pairs) == answer(expected));
    ++outcomes[expected ? 1 : 0];
  }
  CHECK(std::min(outcomes[0], outcomes[1]) >= 20);
}

}  // namespace elide::test
