/// The check with which the build refuses an include that goes against the order of the layers.
#include <catch2/catch.hpp>

#include "tests/support/program.hpp"

namespace elide::test {
namespace {

/// Checks a project in which one file has the include on its second line.
Outcome check_include(const std::string& file, const std::string& included) {
  const Folder folder;
  for (const char* top : {"calculus", "grammar", "heuristics", "src"})
    std::filesystem::create_directory(folder.path(top));
  std::filesystem::create_directories(folder.path(file).parent_path());
  folder.write(file, "#include <vector>\n#include " + included + "\n");
  return folder.shell("'" + project_file("src/check-includes").string() + "' . stamp stamp.d");
}

}  // namespace

TEST_CASE("an include may name its own row or an earlier one", "[layers]") {
  CHECK(check_include("src/cli/a.cpp", R"("src/tasks/diff.hpp")").code == 0);
  CHECK(check_include("src/files/a.cpp", R"("src/frontend/locality.hpp")").code == 0);
  CHECK(check_include("src/driver/a.cpp", R"("heuristics/heuristic.hpp")").code == 0);
  CHECK(check_include("grammar/dl/a.cpp", R"("calculus/logic/ids.hpp")").code == 0);
}

TEST_CASE("a wrong-way include is refused, with its file and line", "[layers]") {
  const auto [file, included] = GENERATE(table<std::string, std::string>({
      {"src/tasks/a.hpp", R"("src/reports/json.hpp")"},
      {"src/frontend/a.cpp", "<src/driver/job.hpp>"},
      {"src/frontend/a.cpp", "<driver/job.hpp>"},
      {"src/frontend/a.cpp", R"("../driver/job.hpp")"},
      {"src/cli/a.cpp", R"("tests/support/dice.hpp")"},
      {"calculus/rules/a.cpp", R"("src/driver/job.hpp")"},
      {"calculus/rules/a.cpp", R"("grammar/text/utf8.hpp")"},
      {"calculus/logic/a.cpp", R"("calculus/state/budget.hpp")"},
      {"heuristics/a.cpp", R"("calculus/state/budget.hpp")"},
  }));
  const Outcome outcome = check_include(file, included);
  CHECK(outcome.code != 0);
  CHECK_THAT(outcome.err, Catch::StartsWith(file + ":2: error: "));
}

TEST_CASE("a new folder of src/ must be given a row", "[layers]") {
  CHECK_THAT(check_include("src/new/a.cpp", "<map>").err, Catch::Contains("src/new is in no row"));
}

}  // namespace elide::test
