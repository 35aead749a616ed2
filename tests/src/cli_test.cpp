/// The command line as scripts rely on it: exit codes, streams, files and statistics.
#include <csignal>
#include <sstream>
#include <thread>

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "calculus/state/tuning.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

using Catch::Contains;
using nlohmann::json;

constexpr std::string_view chain =
    "Prefix(:=<http://example.org/>)\nOntology(\nSubClassOf(:B :A)\nSubClassOf(:A :C)\n)\n";
constexpr std::string_view cycle = "B ⊑ A\nA ⊑ C ⊓ ∃r.A\nforget A\n";

/// With no bound on growth, this takes minutes: each set of the universals gives a clause.
std::string explosive() {
  std::string text = "K ⊑ ∃r.D\nrole r, s\nr ⊑ s\nforget r\n";
  for (int at = 0; at < 26; ++at) text += fmt::format("E{0} ⊑ ∀r.F{0}\n", at);
  return text;
}

}  // namespace

TEST_CASE("a problem file prints SZS lines around its result", "[cli]") {
  const Outcome outcome = Folder().run({"-"}, "B ⊑ A\nA ⊑ C\nforget A\n");
  CHECK(outcome.code == 0);
  CHECK_THAT(outcome.out, Catch::StartsWith("% SZS status Success for stdin\n"));
  CHECK_THAT(outcome.out, Contains("% SZS output start Ontology for stdin\nB ⊑ C\n% SZS output end"));
  CHECK(outcome.err.empty());
}

TEST_CASE("names that are left give exit code 3 and the reason", "[cli]") {
  const Outcome outcome = Folder().run({"-"}, cycle);
  CHECK(outcome.code == 3);
  CHECK_THAT(outcome.out,
             Contains("SZS status GaveUp") && Contains("A is left: it is on a cycle") && Contains("line 2:"));
  CHECK(Folder().run({"-", "--leftover", "helper"}, cycle).code == 0);
}

TEST_CASE("forget keeps standard output for the ontology", "[cli]") {
  const Outcome outcome = Folder().run({"forget", "-", "--forget", "A"}, chain);
  CHECK(outcome.code == 0);
  CHECK(axioms_of(outcome.out) == Strings{"B ⊑ C"});
  CHECK_THAT(outcome.err, Contains("Forgot 1 of 1 name") && Contains("Guarantee: "));
  CHECK(Folder().run({"forget", "-", "--forget", "A", "--quiet"}, chain).err.empty());
}

TEST_CASE("statistics have the fixed keys", "[cli]") {
  const Folder folder;
  folder.run({"-", "--stats", "s.json"}, cycle);
  const json statistics = json::parse(folder.read("s.json"));
  CHECK(statistics["status"] == "GaveUp");
  CHECK(statistics["guarantee"] == "exact");
  CHECK(statistics["remaining"] == json::array({"urn:elide:name#A"}));
  CHECK(statistics["helpers"] == json::array());
  CHECK(statistics["rules"]["ackermann"] == 0);
  CHECK(statistics["reasons"][0]["cause"] == "cycle");
  for (const char* phase : {"read", "eliminate", "write"}) CHECK(statistics["seconds"][phase].is_number());
  CHECK(statistics["peak_memory_mb"] > 0);
}

TEST_CASE("the trace numbers its lines and gives rule and parents", "[cli]") {
  const Outcome outcome = Folder().run({"-", "--trace"}, "B ⊑ ∀r.A\nD ⊑ ∃s.¬A\nforget A\n");
  CHECK_THAT(outcome.out, Contains("1. ") && Contains("[surfacing 1]") && Contains("[ackermann 2, 3]"));
}

TEST_CASE("a syntax error gives the place, the line and what was expected, and changes no file", "[cli]") {
  const Folder folder;
  folder.write("bad.dl", "A ⊑ B\nB ⊑ ∃r C\n");
  folder.write("out.dl", "old");
  const Outcome outcome = folder.run({"bad.dl", "-o", "out.dl"});
  CHECK(outcome.code == 2);
  CHECK_THAT(outcome.err, Contains("bad.dl:2:8: expected '.', found 'C'\n    B ⊑ ∃r C\n           ^"));
  CHECK_THAT(outcome.out, Contains("SZS status SyntaxError"));
  CHECK(folder.read("out.dl") == "old");
  CHECK(folder.files() == Strings{"bad.dl", "out.dl"});
}

TEST_CASE("an unknown name is an error that suggests near matches", "[cli]") {
  const Outcome outcome = Folder().run({"-"}, "Disease ⊑ Thing1\nforget Desease\n");
  CHECK(outcome.code == 2);
  CHECK_THAT(outcome.err, Contains("stdin:2:8: 'Desease' is not in the ontology; did you mean Disease?"));
}

TEST_CASE("bad usage exits with 2", "[cli]") {
  const Folder folder;
  for (const Strings& words : std::vector<Strings>{{},
                                                   {"frobnicate"},
                                                   {"forget", "-"},
                                                   {"forget", "missing.ofn", "--forget", "A"},
                                                   {"forget", "-", "--forget", "A", "--method", "magic"},
                                                   {"forget", "-", "--forget", "A", "--time-limit", "soon"},
                                                   {"forget", "-", "--forget-random", "120"},
                                                   {"forget", "-", "--forget", "A", "--keep", "A"},
                                                   {"convert", "-", "-o", "out.xyz"},
                                                   {"convert", "-", "-o", "no/such/folder.ofn"}}) {
    const Outcome outcome = folder.run(words, chain);
    INFO(Catch::Detail::stringify(words));
    CHECK(outcome.code == 2);
    CHECK_FALSE(outcome.err.empty());
  }
  CHECK(folder.files().empty());
}

TEST_CASE("gzipped files are written and read", "[cli]") {
  const Folder folder;
  REQUIRE(folder.run({"convert", "-", "-o", "o.ofn.gz"}, chain).code == 0);
  CHECK(folder.read("o.ofn.gz").starts_with("\x1F\x8B"));
  CHECK(folder.run({"convert", "o.ofn.gz"}).out == folder.run({"convert", "-"}, chain).out);
}

TEST_CASE("a random share depends on the seed alone", "[cli]") {
  std::string text;
  for (int at = 0; at < 39; ++at) text += "A" + std::to_string(at) + " ⊑ A" + std::to_string(at + 1) + "\n";
  const auto sample = [&](const char* seed) {
    return Folder().run({"forget", "-", "--forget-random", "25", "--seed", seed}, text);
  };
  CHECK_THAT(sample("1").err, Contains("Forgot 10 of 10 names"));
  CHECK(sample("1").out == sample("1").out);
  CHECK(sample("1").out != sample("2").out);
}

TEST_CASE("a time or memory limit ends in a partial result", "[cli]") {
  for (const auto& [flag, value, status] :
       {std::tuple("--time-limit", "0", "Timeout"), {"--memory-limit", "1", "MemoryOut"}}) {
    const Outcome outcome = Folder().run({"-", flag, value, "--max-growth", "1e12"}, explosive());
    CHECK(outcome.code == 3);
    CHECK_THAT(outcome.out, Contains(std::string("SZS status ") + status));
    CHECK_FALSE(axioms_of(outcome.out).empty());
  }
}

TEST_CASE("a limit also ends the reading of an input", "[cli]") {
  const Folder folder;
  // The pipe is open for writing too, so its end never comes.
  const std::string endless = "mkfifo pipe; echo old > out.ofn; exec 3<>pipe; ";
  SECTION("and leaves an earlier output whole") {
    const Outcome outcome =
        folder.shell(endless + "elide forget - --forget A --time-limit 0 -o out.ofn <&3; echo $?; cat out.ofn");
    CHECK(outcome.out == "2\nold\n");
    CHECK_THAT(outcome.err, Contains("--time-limit was reached while standard input was being read"));
  }
  SECTION("and a question open") {
    const Outcome outcome = folder.shell(endless + "elide consistent - --time-limit 0 <&3");
    CHECK(outcome.code == 3);
    CHECK(outcome.out == "% SZS status Timeout for stdin\n");
  }
  SECTION("that would fill the memory") {
    const Outcome outcome =
        folder.shell(endless + "head -c 50000000 /dev/zero >pipe 3<&- & elide consistent - --memory-limit 1 <&3");
    CHECK(outcome.code == 3);
    CHECK(outcome.out == "% SZS status MemoryOut for stdin\n");
  }
}

TEST_CASE("Ctrl-C ends in a partial result", "[cli]") {
  const Folder folder;
  const pid_t child = folder.start({"-", "--max-growth", "1e12", "-o", "out.ofn"}, explosive());
  // Until the input has been read, Ctrl-C ends the program. Only the forgetting can take a tenth of a second.
  const auto ticks = [&] {
    std::istringstream status(read_file("/proc/" + std::to_string(child) + "/stat"));
    const Strings fields{std::istream_iterator<std::string>(status), {}};
    return std::stoi(fields.at(13));
  };
  for (int tries = 0; tries < 20000 && ticks() < 10; ++tries) std::this_thread::sleep_for(std::chrono::milliseconds(1));
  kill(child, SIGINT);
  const Outcome outcome = folder.wait_for(child);
  CHECK(outcome.code == 3);
  CHECK_THAT(outcome.out, Contains("SZS status User"));
  CHECK_FALSE(axioms_of(folder.read("out.ofn")).empty());
}

TEST_CASE("--set reaches every row of the tuning, and --stats records what differs", "[cli][tuning]") {
  const Folder folder;
  const std::string listing = folder.run({"--tuning"}).out;
  Strings arguments{"forget", "-", "--forget", "A", "--stats", "stats.json"};
  REQUIRE(folder.run(arguments, chain).code == 0);
  CHECK(json::parse(folder.read("stats.json"))["tuning"] == json::object());
  CHECK(json::parse(folder.read("stats.json"))["work"] > 0);

  json changed;
  for (const TuningOption& option : tuning_options()) {
    CHECK_THAT(listing, Contains("\n" + option.name() + " ") && Contains(std::string(option.reason)));
    changed[option.name()] = option.usual + 1;
    arguments.insert(arguments.end(), {"--set", fmt::format("{}={}", option.name(), option.usual + 1)});
  }
  REQUIRE(folder.run(arguments, chain).code == 0);
  CHECK(json::parse(folder.read("stats.json"))["tuning"] == changed);
}

TEST_CASE("--set steers the forgetting and the reasoners", "[cli][tuning]") {
  const Folder folder;
  folder.write("chain.ofn", chain);
  folder.write("goal.ofn", "Prefix(:=<http://example.org/>)\nOntology(SubClassOf(:B :C))\n");
  CHECK_THAT(folder.run({"forget", "chain.ofn", "--forget", "A", "-v", "--set", "first_allowance=77"}).err,
             Contains("allowance 77,"));
  for (const std::string command : {"entails", "verify"}) {
    INFO(command);
    CHECK(folder.run({command, "chain.ofn", "goal.ofn", "--stats", "stats.json"}).code == 0);
    CHECK(json::parse(folder.read("stats.json"))["work"] > 0);
    CHECK(folder.run({command, "chain.ofn", "goal.ofn", "--set", "question-work=0"}).code == 3);
  }
  for (Strings command : {Strings{"consistent", "chain.ofn"}, Strings{"diff", "chain.ofn", "chain.ofn"},
                          Strings{"correspond", "[]p -> p"}}) {
    command.insert(command.end(), {"--set", "tableau-depth=9", "--stats", "stats.json"});
    CHECK(folder.run(command).code == 0);
    CHECK(json::parse(folder.read("stats.json"))["tuning"] == json{{"tableau-depth", 9}});
  }
  CHECK(folder.run({"orders", "chain.ofn", "--forget", "A", "--set", "tableau-depth=9"}).code == 0);
}

TEST_CASE("a bad --set is a usage error", "[cli][tuning]") {
  const Folder folder;
  folder.write("cycle.dl", cycle);
  const auto error_for = [&](const Strings& arguments) {
    const Outcome outcome = folder.run(arguments);
    CHECK(outcome.code == 2);
    CHECK(outcome.out.empty());
    return outcome.err;
  };
  CHECK_THAT(error_for({"cycle.dl", "--set", "tablaeu-depth=3"}), Contains("did you mean tableau-depth?"));
  CHECK_THAT(error_for({"cycle.dl", "--set", "allowance=3"}), Contains("first-allowance or allowance-factor"));
  CHECK_THAT(error_for({"cycle.dl", "--set", "zzz=3"}), Contains("no 'zzz'; elide --tuning lists"));
  for (const std::string text : {"tableau-depth", "=3"}) {
    CHECK_THAT(error_for({"cycle.dl", "--set", text}), Contains("NAME=VALUE"));
  }
  for (const std::string value : {"1", "1001", "-2", "2.5", "", "99999999999999999999"}) {
    CHECK_THAT(error_for({"cycle.dl", "--set", "allowance-factor=" + value}), Contains("from 2 to 1000"));
  }
}

TEST_CASE("-v shows each attempt and -vv each tactic, and neither changes the result", "[cli][tuning]") {
  const Folder folder;
  folder.write("problem.dl", "B ⊑ A\nA ⊑ C ⊓ ∃r.A\nE ⊑ F\nF ⊑ G\nforget A, F\n");
  const Outcome plain = folder.run({"problem.dl", "--stats", "plain.json"});
  const Outcome attempts = folder.run({"problem.dl", "-v"});
  const Outcome tactics = folder.run({"problem.dl", "-vv", "--stats", "logged.json"});
  CHECK(plain.err.empty());
  CHECK_THAT(attempts.err, Contains("attempt on F: allowance 40, work ") && Contains("gone by ackermann") &&
                               Contains("attempt on A: ") && Contains("stays (cycle)") && !Contains("tactic"));
  CHECK_THAT(tactics.err, Contains("attempt on F: ") && Contains("  tactic "));
  CHECK(attempts.out == plain.out);
  CHECK(tactics.out == plain.out);
  CHECK(json::parse(folder.read("logged.json"))["work"] == json::parse(folder.read("plain.json"))["work"]);

  folder.write("old.dl", "B ⊑ A\nA ⊑ C\n");
  folder.write("new.dl", "B ⊑ C\n");
  CHECK_THAT(folder.run({"diff", "old.dl", "new.dl", "-v"}).err, Contains("attempt on A: "));
}

}  // namespace elide::test
