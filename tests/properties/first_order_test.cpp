/// Random first-order problems against brute force on small domains. The input is evaluated as the tree that was drawn,
/// and the result after it has been written and read again.
#include <catch2/catch.hpp>

#include "grammar/formulas/theory_writers.hpp"
#include "grammar/tptp/reader.hpp"
#include "src/tasks/formula_problem.hpp"
#include "tests/support/seeds.hpp"
#include "tests/support/structures.hpp"

namespace elide::test {
namespace {

/// A term or a formula. The first argument of a quantifier is its variable.
struct Drawn {
  std::string head;
  std::vector<Drawn> parts{};

  [[nodiscard]] std::string text() const {
    if (head == "∀" || head == "∃") return head + parts[0].head + " (" + parts[1].text() + ")";
    if (head == "¬") return "¬(" + parts[0].text() + ")";
    const bool is_infix = head[0] < 'a' || head[0] > 'z';
    std::string inside;
    for (const Drawn& part : parts) inside += (inside.empty() ? "" : is_infix ? " " + head + " " : ",") + part.text();
    return (is_infix ? "" : head) + (parts.empty() ? "" : "(" + inside + ")");
  }

  /// A variable is a constant of the structure, for as long as it is bound.
  unsigned value(Structure& structure) const {
    if (head == "∀" || head == "∃") {
      Structure::Table& own = structure.tables[parts[0].head];
      const Structure::Table outer = own;
      unsigned count = 0;
      for (unsigned element = 0; element < structure.size; ++element) {
        own = {element};
        count += parts[1].value(structure);
      }
      own = outer;
      return (head == "∀" ? count == structure.size : count > 0) ? 1 : 0;
    }
    const std::vector<unsigned> values = mapped(parts, [&](const Drawn& part) { return part.value(structure); });
    if (head == "¬") return 1 - values[0];
    if (head == "∧") return values[0] & values[1];
    if (head == "∨") return values[0] | values[1];
    if (head == "→") return (1 - values[0]) | values[1];
    if (head == "↔" || head == "=") return values[0] == values[1] ? 1 : 0;
    return structure.value(head, values);
  }
};

class DrawnProblem {
 public:
  explicit DrawnProblem(unsigned seed) : dice(seed) {
    if (dice.one_in(3)) hidden.emplace_back("q");
    for (const std::string& name : hidden) arities_[name] = std::array{0U, 1U, 1U, 1U, 1U, 2U, 2U}[dice.below(7)];
    for (const char* name : {"r", "s", "t"}) arities_[name] = dice.below(3);
    arities_["r"] = 2;
    for (unsigned count = 3 + dice.below(3); count > 0; --count) {
      axioms_.push_back(formula({}, 2 + dice.below(3), hidden[count % hidden.size()]));
    }
  }

  [[nodiscard]] std::string text() const {
    std::string text = "logic first-order\n";
    for (const Drawn& axiom : axioms_) text += axiom.text() + "\n";
    return text + (hidden.size() == 1 ? "forget p\n" : "forget p, q\n");
  }

  /// With no value for the hidden predicates.
  Structure structure(unsigned size) {
    Structure drawn{size};
    for (const char* name : {"r", "s", "t"}) drawn.draw(dice, name, arities_[name], true);
    drawn.draw(dice, "c", 0, false);
    drawn.draw(dice, "f", 1, false);
    return drawn;
  }

  /// Brute force is too slow beyond it.
  [[nodiscard]] unsigned largest_size() const {
    unsigned bits = 0;
    for (const std::string& name : hidden) bits += Structure{3}.tuples(arities_.at(name));
    return bits <= 6 ? 3 : 2;
  }

  bool holds(Structure& structure) const {
    return std::ranges::all_of(axioms_, [&](const Drawn& axiom) { return axiom.value(structure) == 1; });
  }

  /// For some values of these predicates.
  bool for_some(std::span<const std::string> names, Structure& structure, const std::function<bool()>& test) const {
    if (names.empty()) return test();
    return structure.for_some(names[0], arities_.at(names[0]),
                              [&] { return for_some(names.subspan(1), structure, test); });
  }

  Dice dice;
  std::vector<std::string> hidden{"p"};

 private:
  Drawn term(const std::vector<std::string>& scope) {
    const Drawn base{has_terms_ && dice.one_in(4) ? "c" : dice.pick(scope)};
    return has_terms_ && dice.one_in(6) ? Drawn{"f", {base}} : base;
  }

  /// Variables may hide one another.
  Drawn formula(std::vector<std::string> scope, unsigned atoms, const std::string& first) {
    if (scope.empty() || (scope.size() < 3 && dice.one_in(3))) {
      scope.push_back(dice.pick({"x", "y", "z", "u"}));
      return {dice.pick({"∀", "∀", "∃"}), {{scope.back()}, formula(scope, atoms, first)}};
    }
    if (atoms > 1) {
      const unsigned left = 1 + dice.below(atoms - 1);
      const std::string other = dice.one_in(3) ? dice.pick(hidden) : dice.pick({"r", "r", "s", "s", "t", "="});
      return {dice.pick({"∨", "∨", "∨", "→", "→", "∧", "↔"}),
              {formula(scope, left, first), formula(scope, atoms - left, other)}};
    }
    Drawn atom{first};
    for (unsigned count = first == "=" ? 2 : arities_[first]; count > 0; --count) atom.parts.push_back(term(scope));
    return dice.one_in(2) ? atom : Drawn{"¬", {atom}};
  }

  bool has_terms_ = dice.one_in(2);
  std::map<std::string, unsigned> arities_;
  std::vector<Drawn> axioms_;
};

std::string formulas_written(fo::Theory& theory, void (*write)(const fo::TheoryWriting&)) {
  Output out;
  Warnings warnings;
  write({theory, out, warnings});
  return out.take();
}

/// Where the result holds, the witnesses must make the input true.
void check_witnesses(const DrawnProblem& drawn, const fo::Problem& problem, const fo::Report& report,
                     Structure structure) {
  for (const auto& [predicate, value] : report.witnesses) {
    if (!value) return;
    const fo::Formulas& formulas = problem.theory.formulas;
    const Structure::Table table = table_of(formulas, *value, structure);
    structure.tables[std::string(formulas.name(predicate))] = table;
  }
  if (!drawn.holds(structure)) FAIL("a witness is wrong on size " << structure.size);
}

/// Checks the result, and returns the figures of the run.
ForgetReport check_elimination(unsigned seed, const ForgetOptions& options, bool with_witnesses) {
  DrawnProblem drawn(seed);
  const Source source{"drawn", drawn.text()};
  INFO("seed " << seed << "\n" << source.text);
  fo::Problem problem = fo::read_first_order_problem(source);
  problem.wants_witnesses = with_witnesses;
  Warnings warnings;
  const fo::Report report = perform(problem, problem.forget, options, warnings);
  const bool is_tptp = seed % 2 == 0 && options.leftover != Leftover::Fixpoint;
  const Source written{"result", formulas_written(problem.theory, is_tptp ? fo::write_tptp : fo::write_notation)};
  INFO(written.text);
  const fo::Problem result = is_tptp ? fo::read_tptp(written, {}) : fo::read_first_order_problem(written);

  const std::vector<std::string> left =
      mapped(report.figures.remaining(), [&](Symbol name) { return std::string(problem.theory.formulas.name(name)); });
  const std::vector<std::string> gone =
      filtered(drawn.hidden, [&](const std::string& name) { return !has(left, name); });
  for (unsigned size = 1; size <= drawn.largest_size(); ++size) {
    for (unsigned sample = 0; sample < 5 * size; ++sample) {
      Structure structure = drawn.structure(size);
      const bool differs = drawn.for_some(left, structure, [&] {
        const bool is_expected = drawn.for_some(gone, structure, [&] { return drawn.holds(structure); });
        if (is_expected && with_witnesses) check_witnesses(drawn, problem, report, structure);
        return is_expected != is_model(result.theory, structure);
      });
      if (differs) FAIL("the result is wrong on size " << size);
    }
  }
  return report.figures;
}

}  // namespace

TEST_CASE("first-order elimination is exact, and nearly always succeeds", "[property][first-order]") {
  const unsigned seeds = seed_count(200);
  unsigned solved = 0;
  for (unsigned seed = 0; seed < seeds; ++seed) solved += check_elimination(seed, {}, false).left.empty() ? 1U : 0U;
  CHECK(solved * 100 >= seeds * 85);
}

TEST_CASE("fixpoints are exact, and witnesses make the input true", "[property][first-order]") {
  std::size_t fixpoints = 0;
  for (unsigned seed = 0; seed < seed_count(150); ++seed) {
    ForgetOptions options{.leftover = Leftover::Fixpoint};
    if (seed % 2 == 0) options.tuning.formula_search_work = 0;
    fixpoints += check_elimination(1'000'000 + seed, options, true).rule_counts[index(Rule::Fixpoint)];
  }
  CHECK(fixpoints > 0);
}

TEST_CASE("resolution and unrolling are exact on their own", "[property][first-order]") {
  for (const Rule rule : {Rule::ConstraintResolution, Rule::Unrolling}) {
    ForgetOptions options;
    for (const Rule other :
         {Rule::Definition, Rule::Ackermann, Rule::CaseSplitting, Rule::Miniscoping, Rule::QuantifierExchange,
          Rule::Subsumption, Rule::ConstraintResolution, Rule::Unrolling}) {
      if (other != rule) options.rules.switch_off(other);
    }
    options.tuning.formula_search_work = 100'000;
    std::size_t uses = 0;
    for (unsigned seed = 0; seed < seed_count(80); ++seed) {
      uses += check_elimination(2'000'000 + seed, options, rule == Rule::Unrolling).rule_counts[index(rule)];
    }
    CHECK(uses >= 10);
  }
}

TEST_CASE("a first-order run that is stopped at any point is still exact", "[property][first-order]") {
  unsigned stopped = 0;
  for (unsigned seed = 0; seed < seed_count(60); ++seed) {
    unsigned checks = 0;
    const ForgetOptions options{
        .should_stop = [&] { return checks++ >= seed % 3 ? std::optional(StopReason::User) : std::nullopt; }};
    stopped += check_elimination(3'000'000 + seed, options, false).stopped ? 1U : 0U;
  }
  CHECK(stopped > 20);
}

TEST_CASE("a choice among atoms can stand for their cases", "[property][first-order]") {
  Dice dice(1);
  for (unsigned seed = 0; seed < seed_count(10); ++seed) {
    std::string text = "logic first-order\nforget p\n";
    for (unsigned count = 0; count < 7; ++count) {
      const auto atom = [&] {
        return joined({count % 2 == 0 ? "p(" : "¬p(", dice.pick({"c", "d", "f(c)", "f(d)", "f(f(c))"}), ")"});
      };
      text += joined({atom(), " ∨ ", atom(), dice.one_in(3) ? " ∨ r(c,d)\n" : "\n"});
    }
    INFO(text);
    const fo::Problem input = fo::read_first_order_problem({"drawn", text});
    fo::Problem problem = fo::read_first_order_problem({"drawn", text});
    ForgetOptions options;
    options.rules.switch_off(Rule::ConstraintResolution);
    Warnings warnings;
    REQUIRE(perform(problem, problem.forget, options, warnings).figures.left.empty());
    for (unsigned sample = 0; sample < 20; ++sample) {
      Structure structure{2 + sample % 2};
      structure.draw(dice, "r", 2, true);
      structure.draw(dice, "f", 1, false);
      for (const char* name : {"c", "d"}) structure.draw(dice, name, 0, false);
      CHECK(structure.for_some("p", 1, [&] { return is_model(input.theory, structure); }) ==
            is_model(problem.theory, structure));
    }
  }
}

TEST_CASE("a circumscription has just the minimal models", "[property][first-order]") {
  for (unsigned seed = 0; seed < seed_count(60); ++seed) {
    DrawnProblem drawn(4'000'000 + seed);
    std::string text = drawn.text();
    text.replace(text.find("forget"), std::string::npos,
                 drawn.hidden.size() == 1 ? "circumscribe p" : "circumscribe p vary q");
    INFO(text);
    fo::Problem problem = fo::read_first_order_problem({"drawn", text});
    ForgetOptions options;
    options.tuning.formula_search_work = 100'000;
    Warnings warnings;
    perform(problem, {}, options, warnings);
    for (unsigned sample = 0; sample < 4; ++sample) {
      Structure structure = drawn.structure(2);
      const bool differs = drawn.for_some(drawn.hidden, structure, [&] {
        const Structure::Table own = structure.tables["p"];
        const auto is_a_smaller_model = [&] {
          const Structure::Table& other = structure.tables["p"];
          return other != own && std::ranges::equal(other, own, std::less_equal()) && drawn.holds(structure);
        };
        return (drawn.holds(structure) && !drawn.for_some(drawn.hidden, structure, is_a_smaller_model)) !=
               is_model(problem.theory, structure);
      });
      CHECK_FALSE(differs);
    }
  }
}

TEST_CASE("reachability, induction and Löb's axiom get their fixpoints", "[property][first-order]") {
  for (const std::string axiom : {"p(c) ∧ ∀x∀y (p(x) ∧ r(x,y) → p(y)) ∧ ¬p(d)", "p(c) ∧ ∀x (p(x) → p(f(x))) ∧ ∃x ¬p(x)",
                                  "¬∀x (∀y (r(x,y) → (∀z (r(y,z) → p(z)) → p(y))) → ∀y (r(x,y) → p(y)))"}) {
    const Source source{"cycle", "logic first-order\n" + axiom + "\nforget p\n"};
    const fo::Problem input = fo::read_first_order_problem(source);
    fo::Problem problem = fo::read_first_order_problem(source);
    Warnings warnings;
    const fo::Report report = perform(problem, problem.forget, {.leftover = Leftover::Fixpoint}, warnings);
    CHECK(report.figures.rule_counts[index(Rule::Fixpoint)] == 1);
    const Source written{"result", formulas_written(problem.theory, fo::write_notation)};
    INFO(written.text);
    const fo::Problem result = fo::read_first_order_problem(written);
    Dice dice(1);
    std::array<unsigned, 2> outcomes{};
    for (unsigned sample = 0; sample < 200; ++sample) {
      Structure structure{1 + sample % 4};
      structure.draw(dice, "r", 2, true);
      structure.draw(dice, "f", 1, false);
      for (const char* name : {"c", "d"}) structure.draw(dice, name, 0, false);
      const bool is_expected = structure.for_some("p", 1, [&] { return is_model(input.theory, structure); });
      if (is_expected != is_model(result.theory, structure)) FAIL("the result is wrong on size " << structure.size);
      ++outcomes[is_expected ? 1 : 0];
    }
    CHECK(std::ranges::min(outcomes) > 10);
  }
}

}  // namespace elide::test
