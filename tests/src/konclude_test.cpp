/// What is made of Konclude's answers. A script stands in for it, and finds every class satisfiable.
#include <catch2/catch.hpp>

#include "tests/support/program.hpp"

namespace elide::test {
namespace {

Outcome with_stand_in(const std::string& ontology) {
  const Folder folder;
  folder.write("in.dl", ontology);
  folder.write("Konclude", "#!/bin/sh\necho '<Ontology xmlns=\"http://www.w3.org/2002/07/owl#\"/>' >\"$7\"\n");
  return folder.shell("chmod +x Konclude; PATH=$PWD:$PATH elide consistent in.dl --reasoner konclude");
}

}  // namespace

TEST_CASE("a denial by Konclude counts only where it has no known gap", "[reasoner]") {
  const char* inconsistent = "(∃r.(∃r⁻.∀s.P ⊓ ≤1 r⁻) ⊓ ∃s.¬P)(a)\n";
  CHECK(with_stand_in(inconsistent).code != 0);
  const std::string consistent = "⊤ ⊑ ∃r.(A ⊓ ({a} ⊔ {b})) ⊓ ∃s.(¬A ⊓ ({a} ⊔ {b} ⊔ {c})) ⊓ ∃∇.∀∇.(B ⊔ {a})\n";
  CHECK(with_stand_in(consistent).code == 0);
}

}  // namespace elide::test
