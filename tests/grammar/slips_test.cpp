/// Warnings for slips, and answers to other notations.
#include <catch2/catch.hpp>

#include "grammar/modal/parser.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {
namespace {

std::string slips_in(const std::string& text) {
  Warnings warnings;
  parse(text, &warnings);
  std::string all;
  for (const std::string& warning : warnings) all += warning + "\n";
  return all;
}

}  // namespace

TEST_CASE("a slip keeps its meaning, and gets a warning with the spelling that was meant", "[slips]") {
  using Catch::Contains;
  CHECK(axioms_of("A & B <= Bottom") == Strings{"A ⊓ B ⊑ Bottom"});
  CHECK_THAT(slips_in("A & B <= Bottom"), Contains(":1:10: Bottom is an ordinary class") && Contains("bottom or ⊥"));
  CHECK_THAT(slips_in("A <= exists r.T"), Contains("top or ⊤"));
  CHECK_THAT(slips_in("A <= B ; conjecture A <= Nothing"), Contains(":2:17: Nothing"));
  CHECK_THAT(slips_in("Parent = Mother"), Contains("Parent == Mother"));
  CHECK_THAT(slips_in("r = s ; A <= exists r.B"), Contains("r == s"));
  CHECK_THAT(slips_in("Cat != Dog ; Cat(tom)"), Contains("disjoint Cat, Dog"));
  CHECK_THAT(slips_in("Cat <= Animal ; Kitten <= cat"), Contains(":2:11: cat and Cat are two names"));
  CHECK_THAT(slips_in("Kitten <= Cat ; cat <= animal"), Contains("cat is a role here, and Cat is a class"));
  CHECK_THAT(slips_in("hasChild(a, b) ; A <= exists haschild.B"), Contains("haschild and hasChild"));
}

TEST_CASE("what is no slip gets no warning", "[slips]") {
  for (const char* text : {"A & B <= bottom", "A <= :Bottom", "a = b ; A(a)", ":Parent = :Mother", "Cat(cat)",
                           "individual Ann, Anna ; Ann = Anna", "Parent == exists parent.top", "Cat <= :cat",
                           "A <= exists thing.B", "r <= s ; R <= A"}) {
    INFO(text);
    CHECK(slips_in(text).empty());
  }
}

TEST_CASE("another notation is answered with the right spelling", "[slips]") {
  for (const auto& [other, own] : std::vector<std::pair<std::string, std::string>>{
           {"a : A", "A(a)"},
           {"a:A", "A(a)"},
           {"a : A & B", "(A & B)(a)"},
           {"(a, b) : r", "r(a, b)"},
           {"A -> B", "A <= B"},
           {"A <-> B", "A == B"},
           {"A = B & C", "A == B & C"},
           {"A <= r some B", "A <= exists r.B"},
           {"A SubClassOf: r only (B or s value b)", "A <= forall r.(B or exists s.{b})"},
           {"A <= r min 2 B and s max 1", "A <= >=2 r.B and <=1 s"},
           {"A <= Exists r.B", "A <= exists r.B"},
           {"A <= exists r B", "A <= exists r.B"},
           {"A ∧ B ⊆ C ∨ D", "A ⊓ B ⊑ C ⊔ D"},
           {"A \\sqsubseteq \\exists r.B", "A <= exists r.B"},
           {"A <= B.", "A <= B"},
           {"Forget A", "forget A"},
           {"# a comment", "% a comment"},
           {"A <= B // why", "A <= B % why"},
       }) {
    CHECK_THAT(error_of("C <= D\n" + other),
               Catch::Contains(":2:") && Catch::EndsWith("\nIn a problem file, write: " + own));
  }
  CHECK_THAT(error_of("C <= D\nSubClassOf(:A :B)"), Catch::Contains("needs the word owl"));
  CHECK_THAT(error_of("A <= (B"), !Catch::Contains("write"));
}

TEST_CASE("a modal letter that looks like a constant gets a warning", "[slips]") {
  Expressions store;
  Warnings warnings;
  read_modal_formula({"formula", "<>true -> p"}, store, warnings);
  CHECK(warnings.empty());
  read_modal_formula({"formula", "<>T & T | p & P"}, store, warnings);
  REQUIRE(warnings.size() == 2);
  CHECK_THAT(warnings[0], Catch::StartsWith("formula:1:3: T is a letter") && Catch::EndsWith("true or ⊤"));
  CHECK_THAT(warnings[1], Catch::Contains("P and p are two letters"));
}

}  // namespace elide::test
