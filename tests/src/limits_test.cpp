/// Limits and Ctrl-C while files are read and written. A pipe that never ends, or is never emptied, holds the program
/// at the place to be tested.
#include <csignal>

#include <catch2/catch.hpp>
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

/// In every syntax it is more than a pipe holds.
std::string wordy_ontology() {
  return fmt::format(
      "Prefix(:=<http://example.org/>)\nOntology(SubClassOf(:A :B) SubClassOf(:B :C)\n"
      "AnnotationAssertion(rdfs:comment :A \"{}\"))\n",
      std::string(200'000, 'x'));
}

/// A folder with an input, a pipe and an earlier output.
struct PipedFolder : Folder {
  PipedFolder() {
    write("in.ofn", wordy_ontology());
    write("old", "old");
    REQUIRE(mkfifo(path("pipe").c_str(), 0600) == 0);
  }

  /// Returns once the program has opened the other end.
  [[nodiscard]] int open_pipe(int mode) const { return open(path("pipe").c_str(), mode | O_CLOEXEC); }

  void check_untouched() const {
    CHECK(read("old") == "old");
    CHECK(files() == Strings{"in.ofn", "old", "pipe"});
  }
};

}  // namespace

TEST_CASE("Ctrl-C ends the reading of any command", "[limits]") {
  const PipedFolder folder;
  for (auto [arguments, code] : std::vector<std::pair<Strings, int>>{{{"convert", "pipe"}, 3},
                                                                     {{"module", "pipe", "--keep", "A"}, 3},
                                                                     {{"consistent", "pipe"}, 3},
                                                                     {{"entails", "in.ofn", "pipe"}, 3},
                                                                     {{"verify", "in.ofn", "pipe"}, 3},
                                                                     {{"forget", "pipe", "--forget", "A"}, 2},
                                                                     {{"subset", "pipe", "--keep", "A"}, 2},
                                                                     {{"classify", "pipe"}, 2},
                                                                     {{"diff", "in.ofn", "pipe"}, 2}}) {
    INFO(arguments[0]);
    arguments.insert(arguments.end(), {"--stats", "old"});
    const pid_t child = folder.start(arguments);
    const int pipe = folder.open_pipe(O_WRONLY);
    kill(child, SIGINT);
    const Outcome outcome = folder.wait_for(child);
    close(pipe);
    CHECK(outcome.code == code);
    CHECK(outcome.err == "error: Ctrl-C was pressed before there was a result, so nothing was written\n");
    if (arguments[0] == "consistent") CHECK(outcome.out == "% SZS status User for pipe\n");
    folder.check_untouched();
  }
}

TEST_CASE("convert and module keep their limits while they read", "[limits]") {
  const PipedFolder folder;
  for (const std::string command : {"convert -", "module - --keep A"}) {
    for (const auto& [feed, limit] :
         {std::pair("", "--time-limit"), {"head -c 50000000 /dev/zero >&4 3<&- & ", "--memory-limit"}}) {
      const Outcome outcome = folder.shell(fmt::format(
          "exec 3<>pipe 4>pipe; {}elide {} {} {} -o old --format ofn <&3; code=$?; exec 3<&-; wait; exit $code", feed,
          command, limit, *feed == '\0' ? 0 : 1));
      CHECK(outcome.code == 3);
      CHECK_THAT(outcome.err, Catch::Contains(std::string(limit) + " was reached while standard input was being read"));
      folder.check_untouched();
    }
  }
}

TEST_CASE("Ctrl-C ends the writing of any syntax", "[limits]") {
  const PipedFolder folder;
  for (const char* format : {"ofn", "owl", "owx", "ttl", "omn", "obo", "json"}) {
    INFO(format);
    const pid_t child = folder.start({"convert", "in.ofn", "-o", "pipe", "--format", format, "--stats", "old"});
    const int pipe = folder.open_pipe(O_RDONLY);
    kill(child, SIGINT);
    const Outcome outcome = folder.wait_for(child);
    close(pipe);
    CHECK(outcome.code == 2);
    CHECK_THAT(outcome.err, Catch::Contains("Ctrl-C was pressed while pipe was being written, so it is cut off"));
    folder.check_untouched();
  }
}

TEST_CASE("writing that cannot end is stopped, and the file that was ready stays out", "[limits]") {
  // The statistics come last, and wait for a reader. These runs take some seconds of waiting, so they go side by side.
  const std::array<PipedFolder, 3> folders;
  const auto start = [&](std::size_t at, Strings arguments) {
    arguments.insert(arguments.end(), {"in.ofn", "--format", "ofn"});
    return folders[at].start(arguments);
  };
  const std::array children{start(0, {"convert", "-o", "old", "--stats", "pipe", "--time-limit", "1"}),
                            start(1, {"subset", "--keep=A", "-o", "old", "--stats", "pipe", "--time-limit", "1"}),
                            start(2, {"forget", "--forget=B", "-o", "pipe", "--report", "old"})};
  const int pipe = folders[2].open_pipe(O_RDONLY);
  kill(children[2], SIGINT);
  for (std::size_t at = 0; at < folders.size(); ++at) {
    const Outcome outcome = folders[at].wait_for(children[at]);
    CHECK(outcome.code == (at == 0 ? 3 : 2));
    CHECK_THAT(outcome.err, Catch::Contains(at == 2 ? "Ctrl-C was pressed while" : "--time-limit was reached while"));
    folders[at].check_untouched();
  }
  close(pipe);
}

}  // namespace elide::test
