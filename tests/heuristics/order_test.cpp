#include <catch2/catch.hpp>

#include "heuristics/agenda.hpp"

namespace elide::test {
namespace {

void put(Agenda& agenda, unsigned number, Polarity polarity, bool is_role = false) {
  agenda.put({Symbol{number}, number, is_role, polarity});
}

std::vector<std::size_t> drained(Agenda& agenda) {
  std::vector<std::size_t> order;
  while (const std::optional<Symbol> name = agenda.take()) order.push_back(index(*name));
  return order;
}

}  // namespace

TEST_CASE("the polarity order gives Table 1 of the DSQEL paper", "[order]") {
  const auto heuristic = polarity_order();
  Agenda agenda(*heuristic);
  unsigned number = 0;
  for (const Polarity counts : {Polarity{6, 1}, {3, 2}, {2, 3}, {0, 8}, {2, 4}, {1, 1}}) put(agenda, ++number, counts);
  CHECK(drained(agenda) == std::vector<std::size_t>{4, 6, 1, 3, 2, 5});
}

TEST_CASE("pure names go first, then roles, then classes", "[order]") {
  const auto heuristic = polarity_order();
  Agenda agenda(*heuristic);
  put(agenda, 1, {1, 1});
  put(agenda, 2, {9, 9}, true);
  put(agenda, 3, {50, 0});
  CHECK(drained(agenda) == std::vector<std::size_t>{3, 2, 1});
}

TEST_CASE("a name moves when its counts change", "[order]") {
  const auto heuristic = polarity_order();
  Agenda agenda(*heuristic);
  put(agenda, 1, {1, 1});
  put(agenda, 2, {2, 2});
  put(agenda, 1, {5, 5});
  CHECK(drained(agenda) == std::vector<std::size_t>{2, 1});
}

TEST_CASE("the given order ignores the counts", "[order]") {
  const auto heuristic = given_order();
  Agenda agenda(*heuristic);
  put(agenda, 2, {0, 1});
  put(agenda, 1, {9, 9});
  CHECK(drained(agenda) == std::vector<std::size_t>{1, 2});
}

}  // namespace elide::test
