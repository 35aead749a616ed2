/// The frame condition of a random Sahlqvist formula holds of just the small frames on which the formula is valid.
#include <random>

#include <catch2/catch.hpp>

#include "grammar/modal/parser.hpp"
#include "src/reports/frame_condition.hpp"
#include "src/tasks/correspondence.hpp"
#include "tests/support/structures.hpp"

namespace elide::test {
namespace {

class SahlqvistGenerator {
 public:
  explicit SahlqvistGenerator(unsigned seed) : random_(seed) {}

  std::string formula(int depth) {
    if (depth > 0 && below(4) == 0) return "[]" + formula(depth - 1);
    const std::string premise = antecedent(3);
    const std::string implication = pair(premise, " -> ", positive(3));
    return depth > 0 && below(6) == 0 ? pair(implication, " & ", formula(depth - 1)) : implication;
  }

 private:
  unsigned below(unsigned bound) { return static_cast<unsigned>(random_() % bound); }
  static std::string pair(const std::string& left, const char* sign, const std::string& right) {
    return "(" + left + sign + right + ")";
  }
  std::string letter() { return below(3) == 0 ? "q" : "p"; }
  std::string box() { return below(6) == 0 ? "[-]" : "[]"; }
  std::string diamond() { return below(6) == 0 ? "<->" : "<>"; }

  std::string positive(int depth) {
    const unsigned draw = depth == 0 ? 0 : below(7);
    if (draw == 0) return letter();
    const std::string first = positive(depth - 1);
    if (draw <= 4) return (draw <= 2 ? box() : diamond()) + first;
    return pair(first, draw == 5 ? " & " : " | ", positive(depth - 1));
  }

  std::string antecedent(int depth) {
    const unsigned draw = below(depth == 0 ? 3 : 8);
    if (draw < 3) {
      std::string boxes;
      for (unsigned count = 0; count < draw; ++count) boxes += box();
      return boxes + letter();
    }
    if (draw == 3) return "~" + positive(depth - 1);
    const std::string first = antecedent(depth - 1);
    return draw == 4 ? diamond() + first : pair(first, draw == 5 ? " | " : " & ", antecedent(depth - 1));
  }

  std::mt19937 random_;
};

/// Three worlds. A set of them has a bit for each.
struct KripkeFrame {
  static constexpr unsigned worlds = 3;
  static constexpr unsigned all = 7;
  unsigned edges;

  [[nodiscard]] bool has_edge(unsigned from, unsigned to) const { return ((edges >> (from * worlds + to)) & 1U) != 0; }

  [[nodiscard]] unsigned before(unsigned targets, bool is_converse) const {
    unsigned found = 0;
    for (unsigned pair = 0; pair < worlds * worlds; ++pair) {
      const unsigned from = pair / worlds;
      const unsigned to = pair % worlds;
      if (((targets >> to) & 1U) != 0 && (is_converse ? has_edge(to, from) : has_edge(from, to))) found |= 1U << from;
    }
    return found;
  }

  [[nodiscard]] unsigned truth_set(const Expressions& store, Expr formula, unsigned valuation) const {
    if (store.is_entity(formula)) return store.text(formula).ends_with('p') ? valuation & all : valuation >> worlds;
    const std::span<const Expr> parts = store.arguments(formula);
    const Construct construct = store.construct(formula);
    if (construct == Construct::ObjectComplementOf) return all ^ truth_set(store, parts[0], valuation);
    if (construct == Construct::ObjectSomeValuesFrom || construct == Construct::ObjectAllValuesFrom) {
      const unsigned flip = construct == Construct::ObjectAllValuesFrom ? all : 0;
      return flip ^ before(flip ^ truth_set(store, parts[1], valuation), !store.is_entity(parts[0]));
    }
    const unsigned flip = construct == Construct::ObjectIntersectionOf ? all : 0;
    unsigned found = 0;
    for (const Expr part : parts) found |= flip ^ truth_set(store, part, valuation);
    return flip ^ found;
  }

  [[nodiscard]] bool validates(const Expressions& store, Expr formula) const {
    for (unsigned valuation = 0; valuation < 64; ++valuation) {
      if (truth_set(store, formula, valuation) != all) return false;
    }
    return true;
  }

  [[nodiscard]] bool satisfies(const Correspondence& found) const {
    Structure structure{worlds};
    for (unsigned pair = 0; pair < worlds * worlds; ++pair) structure.tables["r"].push_back((edges >> pair) & 1U);
    return is_true(found.theory.formulas, *found.condition, structure);
  }
};

}  // namespace

TEST_CASE("every Sahlqvist formula gets its frame condition", "[property][modal]") {
  for (unsigned seed = 0; seed < 250; ++seed) {
    const std::string text = SahlqvistGenerator(seed).formula(2);
    INFO(text);
    Expressions store;
    Warnings slips;
    const Expr formula = read_modal_formula({"test", text}, store, slips);
    Correspondence found = correspond(store, formula, {});
    REQUIRE(found.condition.has_value());
    Warnings warnings;
    INFO(printed(found, *found.condition, fo::Style::Text, warnings));
    for (unsigned edges = seed % 3; edges < 512; edges += 3) {
      const KripkeFrame frame{edges};
      if (frame.validates(store, formula) != frame.satisfies(found)) FAIL("on the frame " << edges);
    }
  }
}

}  // namespace elide::test
