/// Output that fails, signals, and threads.
#include <csignal>

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

/// Enough to fill a pipe, and for the threads to have work.
std::string large_hierarchy() {
  std::string text = "Prefix(:=<http://example.org/>)\nOntology(\n";
  for (int at = 1; at < 9000; ++at) {
    text += fmt::format("SubClassOf(:C{0} :C{1})\nSubClassOf(:C{0} :C{2})\n", at, at / 2, at / 3);
    if (at % 5 == 0) text += fmt::format("SubClassOf(:C{} ObjectSomeValuesFrom(:r :C{}))\n", at, at / 7);
    if (at % 40 == 0) text += fmt::format("SubClassOf(ObjectSomeValuesFrom(:r :C{}) :D{})\n", at, at % 7);
  }
  return text + ")\n";
}

}  // namespace

TEST_CASE("any number of threads gives the same bytes", "[stress]") {
  const Folder folder;
  folder.write("large.ofn", large_hierarchy());
  const auto result = [&](const char* threads) {
    const Outcome outcome = folder.run({"forget", "large.ofn", "--forget-random", "40", "--threads", threads});
    REQUIRE(outcome.code == 0);
    return outcome.out;
  };
  const bool is_same = result("1") == result("5");
  CHECK(is_same);
}

TEST_CASE("output that fails says so, and leaves the earlier files whole", "[stress]") {
  const Folder folder;
  folder.write("large.ofn", large_hierarchy());
  folder.write("out.ofn", "old");
  folder.write("stats.json", "old");
  for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
           {"elide convert large.ofn --stats stats.json | true", "Broken pipe"},
           {"elide convert large.ofn --stats stats.json >/dev/full", "No space left"},
           {"elide convert large.ofn -o out.ofn --stats /dev/full", "No space left"},
           {"ulimit -f 64; elide convert large.ofn -o out.ofn --stats stats.json", "File too large"},
           {"elide convert large.ofn -o out.ofn --stats large.ofn/stats.json", "Not a directory"},
       }) {
    INFO(line);
    CHECK_THAT(folder.shell(line).err, Catch::Contains("error: cannot write") && Catch::Contains(cause));
    CHECK(folder.read("out.ofn") + folder.read("stats.json") == "oldold");
    CHECK(folder.files() == Strings{"large.ofn", "out.ofn", "stats.json"});
  }
}

TEST_CASE("a kill during writing leaves the earlier file whole", "[stress]") {
  const Folder folder;
  folder.write("large.ofn", large_hierarchy());
  folder.write("page.html", "old");
  // The page is written first. The reader of the pipe then takes one byte, and strikes while the writer waits.
  const Outcome outcome = folder.shell(
      "mkfifo pipe; elide forget large.ofn --forget C9 --report page.html >pipe & exec 3<pipe; head -c 1 <&3; kill $!; "
      "wait $!");
  CHECK(outcome.code == 128 + SIGTERM);
  CHECK_THAT(outcome.err, Catch::Contains("ended by a signal"));
  CHECK(folder.read("page.html") == "old");
}

}  // namespace elide::test
