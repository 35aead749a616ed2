/// TPTP and first-order problem files: reading, errors, and writing.
#include <catch2/catch.hpp>

#include "grammar/formulas/printer.hpp"
#include "grammar/formulas/theory_writers.hpp"
#include "grammar/tptp/reader.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

fo::Problem from_tptp(const std::string& text) {
  return fo::read_tptp({"in.p", text}, [](const Source& /*includer*/, const std::string& /*name*/) { return nullptr; });
}

fo::Problem from_notation(const std::string& text) {
  return fo::read_first_order_problem({"in.dl", "logic first-order\n" + text});
}

std::string first_axiom(fo::Problem problem, fo::Style style = fo::Style::Text) {
  return fo::Printer(problem.theory.formulas, style).print(problem.theory.axioms.at(0).formula);
}

}  // namespace

TEST_CASE("TPTP's connectives, clauses, names and comments are read", "[first-order]") {
  const auto [text, meaning] = GENERATE(table<std::string, std::string>({
      {"fof(1, axiom, a <= b).", "b → a"},
      {"fof(a, lemma, (a ~| b) & (c ~& d)).", "¬a ∧ ¬b ∧ ¬(c ∧ d)"},
      {"fof(a, axiom, a <~> b).", "a ↔ ¬b"},
      {"fof(a, axiom, ! [X] : p(X) => q).", "∀x p(x) → q"},
      {"cnf(a, negated_conjecture, (~p(X) | X != f(Y) | $false)).", "∀x∀y (p(x) → f(y) ≠ x)"},
      {"fof('a b', axiom, 'it\\'s so'('X', \"o\", -1.5e3, 'c') /* ) */, file('f)', x), [a, (b)]). % c",
       "'it\\'s so'(X,\"o\",-1.5e3,c)"},
      {"fof(a, axiom, ? [X] : r(X, x)).", "∃y r(y,x)"},
  }));
  CHECK(first_axiom(from_tptp(text)) == meaning);
}

TEST_CASE("the plain and the textbook notation mean the same", "[first-order]") {
  const auto [plain, textbook] = GENERATE(table<std::string, std::string>({
      {"forall x,y. r(x,y) & not s(x) -> x = y | true", "⊤"},
      {"a -> b -> c", "a ∧ b → c"},
      {"a | b & c <-> d", "d ↔ (a ∨ (b ∧ c))"},
      {"forall x p(x) => exists y (y != c and q(y))", "∀x p(x) → ∃x (q(x) ∧ x ≠ c)"},
      {"exists p,x. p(x) & forall q (q(x) or p(c))", "∃p∃x (p(x) ∧ ∀q (p(c) ∨ q(x)))"},
      {"[gfp p(x). forall y (r(x,y) -> p(y)) & ~s(x)](c)", "¬[μp(x). s(x) ∨ ∃y (r(x,y) ∧ p(y))](c)"},
      {"[gfp p(x). exists y (r(x,y) & p(y))](c)", "[νp(x). ∃y (r(x,y) ∧ p(y))](c)"},
      {"'keep'(größe) % comment", "'keep'(größe)"},
  }));
  CHECK(first_axiom(from_notation(plain)) == textbook);
  CHECK(first_axiom(from_notation(textbook)) == textbook);
}

TEST_CASE("a bad first-order statement gets its line, column and cause", "[first-order]") {
  using Catch::Contains;
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"fof(a, axiom, p).\nfof(b, axiom, p & q | r).", "in.p:2:21: expected ')', since connectives have no precedence"},
      {"fof(a, axiom, p(X)).", "in.p:1:17: X is free"},
      {"fof(a, axiom, p(c) | p).", "1:22: p is a predicate with 0 arguments here, but was a predicate with 1 argument"},
      {"fof(a, axiom, p(p)).", "1:17: p is a constant here"},
      {"fof(a, axiom, ! [X] : X).", "1:23: X is a term"},
      {"fof(a, axiom, $less(1, 2)).", "1:15: $less has a meaning of its own"},
      {"fof(a, axim, p).", "1:8: expected a role"},
      {"fof(a, axiom, p)", "expected '.'"},
      {"fof(a, axiom, p, [x).", "1:18: expected annotations"},
      {"tff(a, axiom, p).", "1:1: of the languages of TPTP"},
      {"/* fof(a, axiom, p).", "1:1: this comment is never closed"},
      {"include('none.ax').", "1:9: there is no such file"},
      {"% elide: forget q\nfof(a, axiom, p).", "1:17: no axiom has this as a predicate"},
      {"% elide: forgt\nfof(a, axiom, p).", "1:10: expected one of forget"},
      {"fof(a, axiom, " + repeated_text("(", 100'000), "nested more than 1000 levels"},
      {"fof(a, axiom, p(" + repeated_text("f(", 100'000), "nested more than 1000 levels"},
  }));
  CHECK_THROWS_WITH(from_tptp(text), Contains(message));
}

TEST_CASE("a bad line of a first-order problem gets its column and cause", "[first-order]") {
  CHECK_THROWS_WITH(from_notation("∃f p(f(c))"), Catch::Contains("in.dl:2:6: f is bound and used as a function"));
  CHECK_THROWS_WITH(from_notation("∀x (p(x) → x)"), Catch::Contains("2:12: x is bound as an individual"));
  CHECK_THROWS_WITH(from_notation("[μp(x). ¬p(x)](c)"), Catch::Contains("2:3: p must only be positive"));
  CHECK_THROWS_WITH(from_notation("p q"), Catch::Contains("2:3: expected a connective"));
  CHECK_THROWS_WITH(from_notation("p\nsufficient"), Catch::Contains("3:1: say of which formula"));
  CHECK_THROWS_WITH(from_notation(repeated_text("a → ", 100'000) + "a"), Catch::Contains("nested more than"));
}

TEST_CASE("TPTP is told from a problem file by its content", "[first-order]") {
  CHECK(fo::starts_as_tptp("% c\n/* d */ fof ( 'a' , axiom , p)."));
  CHECK(fo::starts_as_tptp("include('a.ax')."));
  for (const char* problem : {"fof(a)", "cnf(a, b)\nA(a)", "include(a)", "logic(a)", "logic ⊑ B", ""}) {
    CHECK_FALSE(fo::starts_as_tptp(problem));
    CHECK_FALSE(fo::is_first_order_problem(problem));
  }
}

TEST_CASE("names stay text in TPTP and LaTeX", "[first-order]") {
  const std::string line = "'a\\\\b$ \\'}'(Größe)";
  CHECK(first_axiom(from_notation(line), fo::Style::Tptp) == "'a\\\\b$ \\'}'('Gr%C3%B6%C3%9Fe')");
  CHECK(first_axiom(from_notation(line), fo::Style::Latex) ==
        "\\textit{a\\(\\backslash\\)b\\char36{} '\\(\\}\\)}(\\textit{Größe})");
}

TEST_CASE("a stored first-order problem file opens whole", "[first-order]") {
  fo::Problem stored = fo::read_first_order_problem({"stored", read_file(project_file("tests/stored/problem-2.dl"))});
  Output out;
  Warnings warnings;
  fo::write_notation({stored.theory, out, warnings});
  CHECK(out.take() ==
        "logic first-order\n∀x (bird(x) → abnormal(x) ∨ flies(x))\n∀x ('is a penguin'(x) → bird(x) ∧ ¬flies(x))\n"
        "∃p (p(tweety) ∧ ¬p(father(tweety)))\n[μq(x). x = tweety ∨ ∃y (q(y) ∧ father(y) = x)](sam)\n");
  CHECK(stored.forget == std::vector{stored.order.at(1), stored.order.at(0)});
  CHECK(stored.circumscription.value().varied.size() == 1);
  CHECK(stored.condition.value().is_sufficient);
}

}  // namespace elide::test
