/// `elide orders`: the orders of one problem, and grids of runs.
#include <csignal>
#include <set>
#include <sstream>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "heuristics/order_space.hpp"
#include "src/experiments/runner.hpp"
#include "src/experiments/tables.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

Strings grid_with(const Strings& more) {
  Strings words{"orders", project_file("examples/tutorial"), "--order", "polarity,random", "--without", "surfacing"};
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

/// The records, sorted, without what differs from run to run.
Strings outcomes_in(const std::string& text) {
  Strings lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) {
    nlohmann::json record = nlohmann::json::parse(line);
    record.erase("seconds");
    record.erase("peak_memory_mb");
    lines.push_back(record.dump());
  }
  std::ranges::sort(lines);
  return lines;
}

}  // namespace

TEST_CASE("orders are counted, ranked and sampled exactly", "[orders]") {
  CHECK(order_count(25) == "15511210043330985984000000");
  CHECK(order_at(4, "0") == Permutation{0, 1, 2, 3});
  CHECK(order_at(4, "9") == Permutation{1, 2, 3, 0});
  CHECK(sample_orders(4, 100, 0).size() == 24);
  const std::vector<Permutation> sample = sample_orders(30, 900, 1);
  CHECK(std::set(sample.begin(), sample.end()).size() == 900);
  CHECK(sample == sample_orders(30, 900, 1));
  const auto in_order = std::ranges::count_if(sample, [](const Permutation& order) { return order[3] < order[29]; });
  CHECK(std::abs(in_order - 450) < 60);
}

TEST_CASE("in the example of DSQEL, B must go before A", "[orders]") {
  const Outcome outcome =
      Folder().run({"orders", project_file("examples/papers/dsqel-order.dl"), "--no-cycle-purify", "--no-unrolling"});
  CHECK_THAT(outcome.out, Catch::Contains("Succeed: 1. Fail: 1.") && Catch::Contains("    B before A\n"));
}

TEST_CASE("a resumed experiment and a sharded one give the outcomes of a plain one", "[orders]") {
  const Folder folder;
  REQUIRE(folder.run(grid_with({"--records", "plain.jsonl"})).code == 0);
  const std::string plain = folder.read("plain.jsonl");
  CHECK(outcomes_in(plain).size() == 28);

  folder.write("killed.jsonl", plain.substr(0, plain.size() / 2 + 7));
  CHECK_THAT(folder.run(grid_with({"--records", "killed.jsonl"})).err, Catch::Contains("Resuming"));
  CHECK(outcomes_in(folder.read("killed.jsonl")) == outcomes_in(plain));

  for (const std::string shard : {"1", "2", "3", "4"})
    folder.run(grid_with({"--shard", shard + "/4", "--records", shard + ".jsonl"}));
  folder.run({"orders", "3.jsonl", "1.jsonl", "4.jsonl", "2.jsonl", "1.jsonl", "-o", "all.jsonl"});
  CHECK(outcomes_in(folder.read("all.jsonl")) == outcomes_in(plain));
}

TEST_CASE("a run that crashes does not stop the others", "[orders]") {
  std::vector<PlannedRun> runs(3);
  for (std::uint64_t seed = 0; seed < runs.size(); ++seed) runs[seed].parameters = {.seed = seed, .time_limit = 100};
  std::multiset<RunOutcome> outcomes;
  const auto perform = [](const PlannedRun& run) {
    if (run.parameters.seed == 1) static_cast<void>(raise(SIGKILL));
    return Record{run.parameters, "test", RunOutcome::Solved};
  };
  CHECK(run_all(
      runs, perform, 2, [&](const Record& record) { outcomes.insert(record.outcome); }, [] { return false; }));
  CHECK(outcomes == std::multiset{RunOutcome::Solved, RunOutcome::Solved, RunOutcome::Crash});
}

TEST_CASE("in strict order no name waits, and DSQEL's rules are those of the paper", "[orders]") {
  const Folder folder;
  const std::string problem = project_file("examples/papers/dsqel-order.dl");
  folder.write("a.txt", "A\n");
  folder.write("b.txt", "B\n");
  CHECK(folder.run({problem, "--order-file", "a.txt", "--strict-order"}).code == 0);
  CHECK(folder.run({problem, "--order-file", "a.txt", "--dsqel-rules"}).code == 0);
  CHECK(folder.run({problem, "--order-file", "a.txt", "--dsqel-rules", "--strict-order"}).code == 3);
  CHECK(folder.run({problem, "--order-file", "b.txt", "--dsqel-rules", "--strict-order"}).code == 0);
  const Strings grid{"orders", problem, "--order", "given", "--format", "json"};
  const auto records = [&](const Strings& more) {
    Strings words = grid;
    words.insert(words.end(), more.begin(), more.end());
    return outcomes_in(folder.run(words).out);
  };
  const Strings by_flags = records({"--strict-order", "--dsqel-rules"});
  REQUIRE(by_flags.size() == 1);
  CHECK(has(records({"--without", "waiting+extensions"}), by_flags.front()));
}

TEST_CASE("a record has the work, the causes and the tuning, and a table the spread over seeds", "[orders]") {
  const Folder folder;
  const std::string cycle = project_file("examples/cycle.dl");
  const nlohmann::json record = nlohmann::json::parse(
      folder.run({"orders", cycle, "--order", "given", "--set", "first-allowance=7", "--format", "json"}).out);
  CHECK(record["work"] > 0);
  CHECK(record["causes"] == nlohmann::json{{"cycle", 1}});
  CHECK(record["tuning"] == nlohmann::json{{"first-allowance", 7}});

  Record solved{{.input = "a", .order = "given", .seed = 0}, "test", RunOutcome::Solved};
  Record stuck{{.input = "a", .order = "given", .seed = 1}, "test", RunOutcome::Partial};
  const std::vector<Record> two{solved, stuck};
  const Table table = summary_table(study_of(two), false);
  const auto column = std::ranges::find(table.rows.front(), "Success % s.d.") - table.rows.front().begin();
  CHECK(table.rows.back().at(static_cast<std::size_t>(column)) == "70.7");
  CHECK(has(table.notes, "Success %: runs in which every name went."));
}

TEST_CASE("orders takes a list to keep, and reports the orders of one problem", "[orders]") {
  const Folder folder;
  folder.write("in.dl", "A <= X\nX <= Y\nY <= B\n");
  const Outcome outcome = folder.run({"orders", "in.dl", "--keep", "A", "--keep", "B", "--report", "page.html"});
  CHECK_THAT(outcome.out, Catch::Contains("2 names, 2 orders"));
  CHECK_THAT(folder.read("page.html"), Catch::Contains("<td>Y, X<td>succeeds") && Catch::Contains("A ⊑ B"));
  CHECK(folder.run({"orders", "in.dl", "--keep", "A", "--order", "all"}).code == 2);
}

TEST_CASE("records of formats 1 and 2 open, and those of a later format are refused", "[orders]") {
  const Folder folder;
  const Outcome stored = folder.run({"orders", project_file("tests/stored/records-1.jsonl"), "--format", "csv"});
  CHECK(stored.code == 0);
  CHECK_THAT(stored.out, Catch::Contains("polarity,7,") && Catch::Contains(",85.7,"));
  const std::string second = project_file("tests/stored/records-2.jsonl");
  CHECK_THAT(folder.run({"orders", second}).out,
             Catch::Contains("Tuning: first-allowance=7") && Catch::Contains("cycle 100%"));
  CHECK(folder.run({"orders", second, "--format", "json"}).out == read_file(second));
  folder.write("later.jsonl", "{\"format\":3}\n");
  CHECK_THAT(folder.run({"orders", "later.jsonl"}).err, Catch::Contains("later.jsonl:1:1: this record has format 3"));
}

}  // namespace elide::test
