/// Terms, clauses and the clause set.
#include <catch2/catch.hpp>

#include "calculus/logic/substitution.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide::test {
namespace {

struct Fixture {
  Symbols symbols;
  Workspace workspace{symbols, {}, {}};
  Terms& terms = workspace.terms;
  Symbol name = symbols.intern(EntityKind::Class, "A");
  Concept a = terms.name(name);
  Concept b = terms.name(symbols.intern(EntityKind::Class, "B"));
  Concept c = terms.name(symbols.intern(EntityKind::Class, "C"));
  Role r = terms.roles.name(symbols.intern(EntityKind::ObjectProperty, "r"));

  ClauseId add(Concept body) {
    const ClauseId id = workspace.derivation.add({body}, Rule::Input);
    workspace.clauses.add(id);
    return id;
  }
};

}  // namespace

TEST_CASE_METHOD(Fixture, "equal terms have equal ids", "[terms]") {
  CHECK(terms.both(a, terms.both(b, c)) == terms.both(terms.both(c, a), b));
  CHECK(negate(terms.some(r, terms.both(a, b))) == terms.all(r, terms.either(negate(a), negate(b))));
  CHECK(terms.at_least(1, r, a) == terms.some(r, a));
  CHECK(terms.roles.inverse(terms.roles.inverse(r)) == r);
  CHECK(terms.both(a, b) != terms.either(a, b));
}

TEST_CASE_METHOD(Fixture, "the Boolean laws are applied as terms are built", "[terms]") {
  CHECK(terms.both(a, negate(a)) == Concept::Bottom);
  CHECK(terms.either(a, Concept::Top) == Concept::Top);
  CHECK(terms.both(a, terms.either(a, b)) == a);
  CHECK(terms.both(a, terms.either(negate(a), b)) == terms.both(a, b));
  CHECK(terms.some(r, Concept::Bottom) == Concept::Bottom);
  CHECK(terms.all(Role::Empty, a) == Concept::Top);
}

TEST_CASE_METHOD(Fixture, "at-least keeps the polarity of its filler, and at-most flips it", "[terms]") {
  const Concept two = terms.at_least(2, r, a);
  CHECK(occurs(terms, two, {name, true}));
  CHECK_FALSE(occurs(terms, two, {name, false}));
  CHECK(occurs(terms, negate(two), {name, false}));
  CHECK_FALSE(occurs(terms, negate(two), {name, true}));
}

TEST_CASE_METHOD(Fixture, "substitution reaches both polarities at any depth", "[terms]") {
  const Concept term = terms.both(terms.some(r, a), terms.all(r, terms.either(negate(a), c)));
  CHECK(Substitution::of_class(terms, {name, true}, b)(term) ==
        terms.both(terms.some(r, b), terms.all(r, terms.either(negate(b), c))));
}

TEST_CASE_METHOD(Fixture, "clausal form splits a conjunction on the right", "[terms]") {
  CHECK(clausal_form(terms, terms.either(negate(a), terms.both(b, c))) ==
        std::vector{terms.either(negate(a), b), terms.either(negate(a), c)});
  CHECK(clausal_form(terms, Concept::Top).empty());
}

TEST_CASE_METHOD(Fixture, "a transaction that is not committed leaves no mark", "[terms]") {
  workspace.clauses.track(name);
  const ClauseId first = add(terms.either(negate(a), b));
  const std::uint64_t before = workspace.clauses.fingerprint();
  {
    const Transaction undone(workspace);
    workspace.clauses.remove(first);
    add(terms.either(a, c));
    CHECK(workspace.clauses.polarity(name).positive == 1);
    CHECK(workspace.clauses.polarity(name).negative == 0);
  }
  CHECK(workspace.clauses.with(name) == std::vector{first});
  CHECK(workspace.clauses.polarity(name).positive == 0);
  CHECK(workspace.clauses.fingerprint() == before);
}

TEST_CASE_METHOD(Fixture, "the clauses of a name are in the order of their age after an undo", "[terms]") {
  workspace.clauses.track(name);
  const std::vector ids{add(terms.either(negate(a), b)), add(terms.either(a, c))};
  {
    const Transaction undone(workspace);
    workspace.clauses.remove(ids[0]);
    CHECK(workspace.clauses.with(name) == std::vector{ids[1]});
  }
  CHECK(workspace.clauses.with(name) == ids);
}

TEST_CASE_METHOD(Fixture, "the refuter proves through restrictions, and claims nothing else", "[terms]") {
  add(terms.either(negate(a), terms.some(r, b)));
  add(terms.either(negate(b), c));
  CHECK(workspace.tableau.implies(a, terms.some(r, c)));
  CHECK(workspace.tableau.implies(terms.some(r, terms.all(terms.roles.inverse(r), a)), a));
  CHECK_FALSE(workspace.tableau.implies(a, c, SearchMode::Thorough));
  CHECK_FALSE(workspace.tableau.implies(a, terms.all(r, c), SearchMode::Thorough));
}

TEST_CASE("names are sorted by kind and IRI, however long their common beginnings", "[terms]") {
  Symbols symbols;
  std::vector<Symbol> names;
  std::uint64_t state = 0;
  for (int count = 0; count < 3000; ++count) {
    std::string iri;
    while ((state = mix(state, 1)) % 7 != 0) iri += std::array{"a", "b", "é", "http://long/"}[(state >> 8U) % 4];
    names.push_back(symbols.intern(count % 3 == 0 ? EntityKind::ObjectProperty : EntityKind::Class, iri));
  }
  symbols.sort(names);
  CHECK(
      std::ranges::is_sorted(names, {}, [&](Symbol name) { return std::pair(symbols.kind(name), symbols.iri(name)); }));
}

}  // namespace elide::test
