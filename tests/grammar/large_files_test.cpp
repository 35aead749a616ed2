/// What makes large files quick and small, tried on small ones: the scanner, the pipeline, mapped text and the tables.
#include <numeric>
#include <thread>

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "calculus/logic/radix_sort.hpp"
#include "grammar/text/pipeline.hpp"
#include "grammar/xml/scanner.hpp"
#include "tests/support/dice.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

/// All that a handler hears. Text may come in any pieces, so only the first of a run has its offset noted.
struct XmlLog final : xml::Handler {
  void note(const std::string& line) {
    lines += "\n" + line;
    is_in_text = false;
  }
  void prefix(std::string_view name, std::string_view iri) override { note(fmt::format("xmlns {} {}", name, iri)); }
  void open(const xml::Tag& tag) override {
    note(fmt::format("<{}|{}|{} {} {} {}", tag.name.space, tag.name.local, tag.name.prefix, tag.offset, tag.base,
                     tag.language));
    for (const std::span<const xml::Attribute> list : {tag.attributes, tag.xml_attributes}) {
      for (const auto& [name, value] : list)
        note(fmt::format("{}|{}|{}={}", name.space, name.local, name.prefix, value));
    }
  }
  void text(std::string_view piece, std::size_t offset) override {
    if (!is_in_text) note(fmt::format("text {} ", offset));
    lines += piece;
    is_in_text = true;
  }
  void comment(std::string_view text) override { note(fmt::format("comment {}", text)); }
  void instruction(std::string_view target, std::string_view data) override {
    note(fmt::format("?{} {}", target, data));
  }
  void close(std::size_t offset) override { note(fmt::format("> {}", offset)); }

  std::string lines;
  bool is_in_text = false;
};

/// With no threads, Expat reads all.
std::string xml_log_of(const std::string& text, unsigned threads, std::size_t piece_size = 1) {
  const Source source{"test", text};
  Ontology ontology;
  Warnings warnings;
  XmlLog log;
  try {
    const Reading reading{
        .source = source, .ontology = ontology, .warnings = warnings, .threads = threads, .piece_size = piece_size};
    threads == 0 ? xml::parse(source, "", log) : xml::parse(reading, log);
  } catch (const InputError& error) {
    log.note(error.what());
  }
  return log.lines;
}

constexpr std::string_view plain_root =
    "\n<?xml version='1.0'?><!-- <a> --><r xmlns='d:' xmlns:p='n:' xmlns:q='n:' z='>'>";
constexpr std::string_view plain_children =
    "\n <p:a p:x=\"1 &amp; 'two'\" y = 'a\tb\n&#10;&#x41;\"' xml:lang='en'>text &lt;]] é &#x1F600; > \"it's\"<b/></p:a "
    ">"
    "<!-- a - note é -->\n<long.name-1 xml:base='http://e.org/'><q:c\n/><c p:y='' y=''>€</c></long.name-1>&quot;<_e/>";

std::string taxa_of(unsigned classes) {
  const Outcome made =
      Folder().shell(fmt::format("awk -v classes={} -f '{}'", classes, project_file("tests/bench/taxa.awk").string()));
  REQUIRE(made.code == 0);
  return made.out;
}

/// The ids, lines, warnings and error that reading gives.
std::string reading_of(const std::string& text, unsigned threads, std::size_t piece_size) {
  const Source source{"test", text};
  Ontology ontology;
  Warnings warnings;
  try {
    recognise(source).read(
        {.source = source, .ontology = ontology, .warnings = warnings, .threads = threads, .piece_size = piece_size});
  } catch (const InputError& error) {
    return error.what();
  }
  std::string all;
  for (const Axiom& axiom : ontology.axioms) all += fmt::format("{}@{} ", index(axiom.expr), axiom.line);
  for (std::uint32_t at = 0; at < ontology.expressions.symbols.size(); ++at) {
    all += ontology.expressions.symbols.iri(Symbol{at});
  }
  return std::accumulate(warnings.begin(), warnings.end(), all + written(ontology));
}

}  // namespace

TEST_CASE("the scanner takes all of a plain document, and stops before the child that is not", "[large]") {
  const std::string plain = std::string(plain_root).append(plain_children);
  REQUIRE(xml::end_of_root_tag(plain, 1) == plain_root.size());
  for (const char* rest : {"</r>", "<a><b xmlns='e:'/></a></r>", "<a>b<![CDATA[c]]></a></r>", "<a><b></a></r>"}) {
    const std::string text = plain + rest;
    xml::Scanner scanner(text, plain_root.size(), {{"", "d:"}, {"p", "n:"}, {"q", "n:"}});
    xml::Piece piece;
    CHECK_FALSE(scanner.fill(piece, 1000));
    CHECK(scanner.offset() == plain.size());
    CHECK(xml_log_of(text, 1) == xml_log_of(text, 0));
  }
}

TEST_CASE("the scanner and Expat agree on damaged documents, on any number of threads", "[large][stress]") {
  const std::string whole = fmt::format("{0}{1}{1}</r>\n", plain_root, plain_children);
  Dice dice(1);
  for (unsigned round = 0; round < 1500; ++round) {
    std::string text = whole;
    for (unsigned changes = 1 + dice.below(2); changes > 0; --changes) {
      const std::string part = dice.pick({"",
                                          "<",
                                          ">",
                                          "/",
                                          "&",
                                          ";",
                                          "'",
                                          "\"",
                                          "=",
                                          ":",
                                          " ",
                                          "\r",
                                          "\r\n",
                                          "\x01",
                                          "\xFF",
                                          "\xEF\xBF\xBE",
                                          "\xC2\xA0",
                                          "]]>",
                                          "--",
                                          "-",
                                          "1",
                                          "x",
                                          "&#0;",
                                          "&#13;",
                                          "&#xD800;",
                                          "&#X41;",
                                          "&#99999999999;",
                                          "&e;",
                                          "<?p d?>",
                                          "<![CDATA[<]]>",
                                          " q:x='2'",
                                          " y='2'",
                                          " u:x='2'",
                                          " xmlns=''",
                                          " xmlns:p='m:'",
                                          "<!DOCTYPE r>",
                                          "</r>",
                                          "<a/>",
                                          " xml:lang='?'",
                                          "<xmlns/>"});
      const std::size_t place = dice.below(text.size());
      text.replace(place, dice.one_in(50) ? text.size() : dice.below(3), part);
      if (text.empty()) text = "<";
    }
    INFO(text);
    REQUIRE(xml_log_of(text, std::array{1U, 2U, 7U}[round % 3], 1 + dice.below(40)) == xml_log_of(text, 0));
  }
}

TEST_CASE("ids, lines, warnings and errors do not depend on threads or pieces", "[large][stress]") {
  const std::string taxa = taxa_of(60);
  const auto with = [&](std::string_view extra) {
    return std::string(taxa).insert(taxa.find("<owl:Class", taxa.size() / 2), extra);
  };
  for (const auto& [text, sign] : std::vector<std::pair<std::string, std::string>>{
           {taxa, "SubClassOf(obo:NCBITaxon_2 obo:NCBITaxon_1)"},
           {written(parse(taxa).ontology, "owx"), "SubClassOf(obo:NCBITaxon_2 obo:NCBITaxon_1)"},
           {with("<owl:Restriction/>"), "1 triple maps to no axiom"},
           {with("<owl:Class rdf:about='x'><rdfs:label><![CDATA[<rare>]]></rdfs:label></owl:Class>"), "\"<rare>\""},
           {with("<owl:Class rdf:resource='x'/>"), "rdf:resource belongs on a property"},
           {with("\n words"), ":2: expected an element, found 'words"},
           {with("</owl:Class>"), "not well-formed XML: mismatched tag"},
           {taxa.substr(0, taxa.size() / 2), "it may be cut off"}}) {
    const std::string expected = reading_of(text, 1, text.size());
    CHECK_THAT(expected, Catch::Contains(sign));
    for (const unsigned threads : {1U, 2U, 7U}) {
      for (const std::size_t size : {1U, 700U}) CHECK(reading_of(text, threads, size) == expected);
    }
  }
}

TEST_CASE("a pipeline hands on the pieces before a failure, in order", "[large][stress]") {
  for (const unsigned threads : {1U, 2U, 7U}) {
    for (const bool maker_fails : {false, true}) {
      std::array<int, pipeline_slots> slots{};
      int made = 0;
      int taken = 0;
      std::thread::id maker;
      const auto make = [&](std::size_t slot) {
        maker = std::this_thread::get_id();
        if (maker_fails && made == 100) throw std::range_error("make");
        slots[slot] = made++;
        return true;
      };
      const auto take = [&](std::size_t slot) {
        if (taken == 100 || slots[slot] != taken) throw std::range_error("take");
        ++taken;
      };
      CHECK_THROWS_WITH(run_pipeline(threads, make, take), maker_fails ? "make" : "take");
      CHECK(taken == 100);
      CHECK((maker == std::this_thread::get_id()) == (threads == 1));
    }
  }
}

TEST_CASE("a mapped file gives the text and the messages of one that is read", "[large][stress]") {
  const Folder folder;
  // A letter of three bytes lies across the end of the first piece.
  const std::string start = repeated_text(std::string(63, 'a') + '\n', release_step / 64).substr(1) + "€\n";
  for (const auto& [text, expected] :
       std::vector<std::pair<std::string, std::string>>{{start + "end", "a\n€\nend"},
                                                        {"\xEF\xBB\xBF"
                                                         "a\r\nb\r\n",
                                                         "a\nb\n"},
                                                        {"a\xE9", "aé"},
                                                        {start + "b\xE9", ":32770:2: this byte is not UTF-8"},
                                                        {start + "bc" + '\0', ":32770:3: this is no text file"}}) {
    for (const unsigned threads : {1U, 2U, 7U}) {
      folder.write("file", text);
      if (threads == 7) REQUIRE(folder.shell("gzip -1 file && mv file.gz file").code == 0);
      std::string found;
      try {
        Warnings warnings;
        const Source source = map_source(folder.path("file"), warnings, threads, {}, 1);
        source.text.release(0, source.text.size());
        found = source.text.substr(source.text.size() - std::min<std::size_t>(source.text.size(), 20));
      } catch (const InputError& error) {
        found = error.what();
      }
      CHECK_THAT(found, Catch::Contains(expected));
    }
  }
}

TEST_CASE("OBO stanzas that are spelt twice are the same", "[large]") {
  for (const char* last : {"", "namespace: m\n"}) {
    Document document = parse(taxa_of(30));
    Document spaces = parse(std::string("default-namespace: n\n[Term]\nid: A:1\nis_a: A:2\n[Term]\nid: A:2\n") + last);
    for (Ontology* ontology : {&document.ontology, &spaces.ontology}) {
      Output out;
      Warnings warnings;
      syntax_named("obo")->write({.ontology = *ontology, .out = out, .warnings = warnings, .many_axioms = 0});
      CHECK(out.take() == written(*ontology, "obo"));
    }
  }
}

TEST_CASE("many axioms are sorted as few are, on any number of threads", "[large][stress]") {
  Expressions expressions;
  Dice dice(2);
  const auto iri = [&] { return fmt::format("http://e.org/{}", dice.below(3000)); };
  const auto name = [&] { return expressions.entity(EntityKind::Class, iri()); };
  std::vector<Expr> axioms;
  for (unsigned at = 0; at < 7000; ++at) {
    const Expr property = expressions.entity(EntityKind::AnnotationProperty, at % 2 == 0 ? "p:a" : "p:b");
    const Expr subject = expressions.leaf(Construct::Iri, iri());
    axioms.push_back(expressions.make(Construct::AnnotationAssertion, {property, subject, expressions.literal(iri())}));
    const Expr negation = expressions.make(Construct::ObjectComplementOf, {name()});
    axioms.push_back(
        expressions.make(Construct::SubClassOf, {at % 3 == 0 ? negation : name(), at % 5 == 0 ? negation : name()}));
  }
  std::vector<Expr> expected = axioms;
  std::ranges::sort(expected, [&](Expr a, Expr b) { return std::is_lt(expressions.compare(a, b)); });
  for (const unsigned threads : {1U, 2U, 7U}) {
    std::vector<Expr> sorted = axioms;
    expressions.sort(sorted, threads);
    CHECK((sorted == expected));
  }
}

TEST_CASE("equal trees have equal ids, however full their chains and long their lists", "[large]") {
  Expressions expressions;
  std::vector<Expr> names;
  for (unsigned at = 0; at < 70000; ++at)
    names.push_back(expressions.entity(EntityKind::ObjectProperty, std::to_string(at)));
  const auto all_pairs = [&] {
    std::vector<Expr> pairs;
    for (std::size_t at = 0; at < 400; ++at) {
      pairs.push_back(expressions.make(Construct::SubObjectPropertyOf, {names[at / 20], names[at % 20]}));
    }
    return pairs;
  };
  std::vector<Expr> pairs = all_pairs();
  CHECK((pairs == all_pairs()));
  sort_unique(pairs);
  CHECK(pairs.size() == 400);
  for (const std::size_t size : {4096U, 65534U, 65535U, 70000U}) {
    const std::span<const Expr> roles = std::span(names).first(size);
    const Expr chain = expressions.make(Construct::ObjectPropertyChain, roles);
    CHECK(std::ranges::equal(expressions.children(chain), roles));
    CHECK(chain == expressions.make(Construct::ObjectPropertyChain, roles));
  }
}

TEST_CASE("a large vector keeps its values as it moves, and the radix sort sorts them", "[large]") {
  LargeVector<std::uint64_t> values;
  std::vector<std::uint64_t> expected;
  for (std::uint64_t at = 0; at < 600'000; ++at) values.push(expected.emplace_back(mix(1, at) >> (at % 64)));
  CHECK(std::ranges::equal(LargeVector<std::uint64_t>(values), expected));
  values.resize(20'000);
  expected.resize(20'000);
  radix_sort(std::span<std::uint64_t>(values), [](std::uint64_t value) { return value; });
  std::ranges::sort(expected);
  CHECK(std::ranges::equal(values, expected));
}

}  // namespace elide::test
