/// `diff` as the gate of a release: changes to terms, and witnesses that can be read.
#include <sstream>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "tests/support/dice.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;

Outcome diff_of(const Folder& folder, const std::string& before, const std::string& after, Strings flags = {}) {
  folder.write("before", before);
  folder.write("after", after);
  flags.insert(flags.begin(), {"diff", "before", "after"});
  return folder.run(flags);
}

/// An OBO file. A stanza is the number of its term, and its further lines.
std::string release(std::initializer_list<const char*> stanzas) {
  std::string text = "format-version: 1.2\nontology: t\n\n[Term]\nid: T:1\nname: organ\n";
  for (const char* stanza : stanzas) text += joined({"\n[Term]\nid: T:", stanza, "\n"});
  return text;
}

std::size_t longest_line(const std::string& text) {
  std::istringstream lines(text);
  std::size_t longest = 0;
  for (std::string line; std::getline(lines, line);) longest = std::max(longest, line.size());
  return longest;
}

}  // namespace

TEST_CASE("diff lists what happened to the terms, in every format", "[diff]") {
  const std::string before = release({"2\nname: heart\ndef: \"A pump.\" []\nsynonym: \"cor\" EXACT []",
                                      "3\nname: liver", "4\nname: spleen", "5\nname: lung"});
  const std::string after =
      release({"2\nname: kidney\ndef: \"A <b>filter.\" []\nsynonym: \"cor\" BROAD []\nalt_id: T:5",
               "4\nname: obsolete spleen\nis_obsolete: true\nreplaced_by: T:6", "6\nname: skin"});
  const Folder folder;
  const Outcome text = diff_of(folder, before, after, {"--report", "page.html", "--stats", "stats.json"});
  CHECK(text.code == 0);
  CHECK_THAT(text.out, Contains("No logical difference") && Contains("1 added, 1 removed, 1 obsoleted, 1 merged"));
  for (const std::string& report : {text.out, diff_of(folder, before, after, {"--format", "markdown"}).out}) {
    CHECK_THAT(report, Contains("Old: before\nNew: after\n") && Contains("- T:3 'liver'\n") &&
                           Contains("- T:4 'obsolete spleen', replaced by T:6 'skin'\n") &&
                           Contains("- T:5 'lung', into T:2 'kidney'\n") && Contains("+ T:6 'skin'\n") &&
                           Contains("~ T:2 'kidney'\n-     \"heart\"\n+     \"kidney\"\n") && Contains("A pump.") &&
                           Contains("-     \"cor\"   [exact]\n+     \"cor\"   [broad]\n"));
  }
  CHECK_THAT(folder.read("page.html"), Contains("From before to after") && Contains("Removed terms (1)") &&
                                           Contains("liver&#39;\n") && Contains("b&#62;filter") &&
                                           !Contains("<b>filter"));
  CHECK(nlohmann::json::parse(folder.read("stats.json"))["counts"]["merged_terms"] == 1);
  const auto json = nlohmann::json::parse(diff_of(folder, before, after, {"--format", "json"}).out);
  CHECK(json["verdict"] == "same");
  CHECK(json["terms"]["removed"][0]["label"] == "liver");
  CHECK(json["terms"]["merged"][0]["replaced_by"][0] == "http://purl.obolibrary.org/obo/T_2");
  CHECK(json["terms"]["labels"].size() == 1);
  CHECK(json["terms"]["definitions"][0]["removed"][0]["text"] == "A pump.");
  CHECK(json["terms"]["synonyms"][0]["added"][0]["scope"] == "broad");
}

TEST_CASE("--fail-on removed fails on a deleted term, and on nothing else", "[diff]") {
  const char* const child = "2\nname: lobe\nis_a: T:3";
  const std::string before = release({child, "3\nname: liver\nis_a: T:1"});
  const auto code = [&](const std::string& after, Strings flags = {}) {
    flags.insert(flags.end(), {"--fail-on", "removed"});
    return diff_of(Folder(), before, after, flags).code;
  };
  CHECK(code(before) == 0);
  CHECK(code(release({"2\nname: lobe\nis_a: T:1"})) == 1);
  CHECK(code(release({"2\nname: lobe\nis_a: T:1"}), {"--signature", "T:2"}) == 0);
  CHECK(code(release({child})) == 1);
  CHECK(code(release({child, "3\nname: hepar"})) == 0);
  CHECK(code(release({"2\nname: lobe", "3\nis_obsolete: true"})) == 0);
  CHECK(code(release({"2\nname: lobe\nalt_id: T:3"})) == 0);
  const std::string head = "Prefix(:=<http://purl.obolibrary.org/obo/>) Ontology(SubClassOf(:T_2 :T_1) ";
  CHECK(code(head + "SubClassOf(:T_2 :T_3))") == 0);
  CHECK(code(head +
             "AnnotationAssertion(<http://www.geneontology.org/formats/oboInOwl#hasAlternativeId> :T_2 \"T:3\"))") ==
        0);
}

TEST_CASE("changes of the hierarchy and of links come before other witnesses", "[diff]") {
  const std::string out = diff_of(Folder(), "C ⊑ ∃r.D\nA ⊓ B ⊑ ⊤\n", "A ⊑ ∀r.B\nD ⊑ C\nA ⊑ ∃r.C\n").out;
  std::size_t place = 0;
  for (const char* line : {"+ D ⊑ C", "+ A ⊑ ∃r.C", "- C ⊑ ∃r.D", "+ A ⊑ ∀r.B"}) {
    place = out.find(line, place);
    CHECK(place != std::string::npos);
  }
}

TEST_CASE("a witness names an inverse role as both versions do", "[diff]") {
  const std::string roles = "role has_part, part_of\nhas_part ≡ part_of⁻\nA ⊓ B ⊑ ⊤\n";
  for (const std::string role : {"has_part", "part_of"}) {
    const std::string other = role == "has_part" ? "part_of" : "has_part";
    const std::string after = joined({roles, "role s\ns ⊑ ", other, "⁻\nA ⊑ ∃s.B\n"});
    CHECK_THAT(diff_of(Folder(), roles, after).out, Contains(joined({"+ A ⊑ ∃", role, ".B   [implicit]"})));
  }
}

TEST_CASE("what is long is folded, unless --full is given", "[diff]") {
  std::string names = "Name0";
  for (int at = 1; at < 200; ++at) names += " ⊔ Name" + std::to_string(at);
  const std::string before = "A ⊓ (" + names + ") ⊑ ⊤\n";
  const Folder folder;
  for (const char* format : {"text", "markdown"}) {
    const std::string out = diff_of(folder, before, "A ⊑ " + names + "\n", {"--format", format}).out;
    CHECK(longest_line(out) <= 300);
    CHECK_THAT(out, Contains("more characters)   [explicit]"));
  }
  CHECK(longest_line(diff_of(folder, before, "A ⊑ " + names + "\n", {"--full"}).out) > names.size());

  const std::string stanza = "2\ndef: \"" + std::string(900, 'x') + " end\" []";
  const std::string out = diff_of(folder, release({"2\nname: a"}), release({stanza.c_str()})).out;
  CHECK(longest_line(out) <= 300);
  CHECK_THAT(out, Contains("x end\""));
}

}  // namespace elide::test
