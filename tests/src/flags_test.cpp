/// The flags that name a file or ask for a check, as a user gives them.
#include <catch2/catch.hpp>

#include "tests/support/program.hpp"

namespace elide::test {

TEST_CASE("--verify checks the result, as far as its guarantee goes", "[flags]") {
  const Folder folder;
  folder.write("in.dl", "A <= exists r.X\nX <= B\nA(a)\nK <= Y\nY <= B & exists r.Y\n");
  const Outcome exact = folder.run({"forget", "in.dl", "--forget", "X", "--verify"});
  CHECK(exact.code == 0);
  CHECK_THAT(exact.err, Catch::Contains("Verified") && Catch::Contains("disjointness and types"));

  const Outcome cut = folder.run({"forget", "in.dl", "--forget", "Y", "--leftover", "approximate", "--verify"});
  CHECK(cut.code == 0);
  CHECK_THAT(cut.err, Catch::Contains("the same hierarchy and links"));

  CHECK(folder.run({"forget", "in.dl", "--forget", "Y", "--leftover", "helper", "--verify"}).code == 0);
  CHECK(folder.run({"forget", "in.dl", "--forget", "X", "--fragment", "el", "--verify"}).code == 0);
}

TEST_CASE("--order-file says which names go first", "[flags]") {
  const Folder folder;
  folder.write("in.dl", "A <= X\nX <= B\nC <= Y\nY <= D\nforget X, Y\n");
  for (const auto& [order, first] : {std::pair("X\nY\n", "X"), std::pair("Y\nX\n", "Y")}) {
    folder.write("order.txt", order);
    CHECK_THAT(folder.run({"in.dl", "--order-file", "order.txt", "--trace"}).out,
               Catch::Contains(std::string("Step 1: ackermann removes ") + first));
  }
  folder.write("order.txt", "Z\n");
  const Outcome unknown = folder.run({"in.dl", "--order-file", "order.txt"});
  CHECK(unknown.code == 2);
  CHECK_THAT(unknown.err, Catch::Contains("order.txt:1"));
}

TEST_CASE("--signature-file and --signature-prefix narrow a diff", "[flags]") {
  const Folder folder;
  folder.write("old.dl", "prefix x: <http://x.org/>\nA <= B\nclass C, x:D, x:E\n");
  folder.write("new.dl", "prefix x: <http://x.org/>\nA <= B\nB <= C\nclass x:D, x:E\n");
  folder.write("same.txt", "A\nB\n");
  folder.write("changed.txt", "A\nC\n");
  CHECK(folder.run({"diff", "old.dl", "new.dl", "--signature-file", "same.txt"}).code == 0);
  CHECK(folder.run({"diff", "old.dl", "new.dl", "--signature-prefix", "x"}).code == 0);
  const Outcome changed = folder.run({"diff", "old.dl", "new.dl", "--signature-file", "changed.txt"});
  CHECK(changed.code == 1);
  CHECK_THAT(changed.out, Catch::Contains("+ A ⊑ C") && !Catch::Contains("+ B ⊑ C"));
}

TEST_CASE("--catalog finds an import", "[flags]") {
  const Folder folder;
  std::filesystem::create_directory(folder.path("elsewhere"));
  folder.write("in.ofn", "Prefix(:=<http://e.org/>) Ontology(Import(<http://e.org/upper>) SubClassOf(:A :X))");
  folder.write("elsewhere/copy.ofn", "Prefix(:=<http://e.org/>) Ontology(<http://e.org/upper> SubClassOf(:X :B))");
  folder.write("elsewhere/own.xml", R"(<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">)"
                                    R"(<uri name="http://e.org/upper" uri="copy.ofn"/></catalog>)");
  CHECK(folder.run({"forget", "in.ofn", "--forget", "X"}).code == 2);
  CHECK_THAT(folder.run({"forget", "in.ofn", "--forget", "X", "--catalog", "elsewhere/own.xml"}).out,
             Catch::Contains("SubClassOf(:A :B)"));
}

TEST_CASE("verify writes its claim for a first-order prover", "[flags]") {
  const Folder folder;
  folder.write("in.dl", "A <= X\nX <= B\n");
  folder.write("out.dl", "A <= B\n");
  const Outcome claim = folder.run({"verify", "in.dl", "out.dl", "--format", "tptp"});
  CHECK(claim.code == 0);
  CHECK_THAT(claim.out, Catch::Contains(", axiom,") && Catch::Contains(", conjecture,"));
}

TEST_CASE("derived axioms about a role are written as its characteristics", "[flags]") {
  const Outcome outcome = Folder().run(
      {"forget", "-", "--forget", "r", "--forget", "q", "--format", "ofn"},
      "role r, s, q, t\nr == s\nfunctional r\nasymmetric r\nq == t\ntransitive q\nreflexive q\nsymmetric q\n");
  for (const char* axiom :
       {"FunctionalObjectProperty(:s)", "AsymmetricObjectProperty(:s)", "TransitiveObjectProperty(:t)",
        "ReflexiveObjectProperty(:t)", "SymmetricObjectProperty(:t)"}) {
    CHECK_THAT(outcome.out, Catch::Contains(axiom));
  }
}

TEST_CASE("hint names a move, and says when there is none", "[flags]") {
  const Folder folder;
  folder.write("easy.dl", "A <= X\nX <= B\nforget X\n");
  CHECK_THAT(folder.run({"step", "easy.dl"}, "hint\nX\n").out,
             Catch::Contains("X can go by ackermann, with the pivot X") && Catch::Contains("All names are gone."));
  folder.write("cycle.dl", "A <= X\nX <= B & exists r.X\nC <= Y\nforget X, Y\n");
  CHECK_THAT(folder.run({"step", "cycle.dl"}, "Y\nhint\nX\nundo\nundo\n").out,
             Catch::Contains("Try: fixpoint X") && Catch::Contains("X cannot go now, because it is on a cycle") &&
                 Catch::Contains("There is nothing to undo."));
  folder.write("unbound.dl", "A <= X\nX <= exists r.X & exists s.~X\nC <= Y\nforget X, Y\n");
  CHECK_THAT(folder.run({"step", "unbound.dl"}, "Y\nhint\n").out, Catch::Contains("No name can go from here"));
}

}  // namespace elide::test
