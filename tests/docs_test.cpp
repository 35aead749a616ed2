/// Runs the commands of each `console` block in the README and in docs/, and compares what they print.
#include <sstream>

#include <catch2/catch.hpp>

#include "tests/support/program.hpp"

namespace elide::test {
namespace {

struct Exchange {
  std::string command;
  std::string output{};
};

std::vector<Exchange> exchanges_in(const std::filesystem::path& page) {
  std::vector<Exchange> found;
  std::istringstream lines(read_file(page));
  bool is_inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      is_inside = line == "```console";
    } else if (is_inside && line.starts_with("$ ")) {
      found.push_back({line.substr(2)});
    } else if (is_inside) {
      found.back().output.append(line).push_back('\n');
    }
  }
  return found;
}

}  // namespace

TEST_CASE("the manual's commands print what it says", "[docs]") {
  std::vector<std::filesystem::path> pages{project_file("README.md")};
  std::ranges::copy(std::filesystem::directory_iterator(project_file("docs")), std::back_inserter(pages));
  int count = 0;
  for (const std::filesystem::path& page : pages) {
    const Folder folder;
    std::filesystem::create_directory_symlink(project_file("examples"), folder.path("examples"));
    for (const Exchange& exchange : exchanges_in(page)) {
      INFO(page.filename() << ": " << exchange.command);
      CHECK(folder.shell("exec 2>&1; " + exchange.command).out == exchange.output);
      ++count;
    }
  }
  CHECK(count >= 12);
}

TEST_CASE("the man page and the completion know every command and flag", "[docs]") {
  const Folder folder;
  CHECK_THAT(folder.run({"--man"}).out,
             Catch::Contains(".SS elide diff OLD NEW") && Catch::Contains("\\-\\-keep\\-file"));
  folder.write("elide.bash", folder.run({"--completion"}).out);
  const auto completed = [&](const std::string& words, const std::string& place) {
    return folder
        .shell("bash -c '. ./elide.bash; COMP_WORDS=(elide " + words + "); COMP_CWORD=" + place +
               "; _elide; echo ${COMPREPLY[*]}'")
        .out;
  };
  CHECK(completed("co", "1") == "convert consistent correspond\n");
  CHECK(completed("diff --ga", "2") == "--gained\n");
  CHECK(completed("forget x --method u", "4") == "uniform\n");
}

}  // namespace elide::test
