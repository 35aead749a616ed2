/// A goal follows from a minimal set of axioms. When a name in the middle of the proof is forgotten, the goal must
/// still follow, if the guarantee covers it. The model finder is the judge.
#include <set>

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/properties/floors.hpp"
#include "tests/support/goal_generator.hpp"
#include "tests/support/model_finder.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

bool is_in_hierarchy_or_link(GoalKind kind) { return kind == GoalKind::Hierarchy || kind == GoalKind::Link; }

/// Does the report promise that a goal of this kind still follows?
bool promises(const ForgetReport& report, GoalKind kind) {
  if (report.guarantee == Guarantee::Exact) return true;
  if (report.guarantee == Guarantee::Sound) return is_in_hierarchy_or_link(kind) && report.links_kept == true;
  return kind != GoalKind::AlcInclusion || report.logic.starts_with("ALC");
}

/// A job for each name that the goal lacks, some with obstacles too, one for a pair, and one for all by their module.
std::vector<ForgetJob> jobs_for(const GoalProblem& problem, const Ontology& goal, unsigned seed, int with_obstacles) {
  Strings middle = forgettable_names(parse(as_lines(problem.axioms)).ontology);
  const Strings kept = forgettable_names(goal);
  std::erase_if(middle, [&](const std::string& name) { return has(kept, name); });
  if (middle.empty()) return {};

  Dice dice(seed);
  std::vector<ForgetJob> jobs;
  for (const std::string& name : middle) jobs.push_back({.axioms = problem.axioms, .names = {name}});
  for (int count = 0; count < with_obstacles; ++count) {
    ForgetJob job{.axioms = problem.axioms, .names = {dice.pick(middle)}};
    for (const std::string& axiom : draw_obstacles(dice, job.names[0])) job.axioms.push_back(axiom);
    jobs.push_back(job);
  }
  const Strings pair{dice.pick(middle), dice.pick(middle)};
  if (pair[0] != pair[1]) jobs.push_back({.axioms = problem.axioms, .names = pair});
  jobs.push_back({.axioms = problem.axioms, .names = middle, .by_module = !kept.empty()});
  return jobs;
}

/// Judges the results of the jobs of one seed. Many are alike, and each is judged once.
class GoalJudge {
 public:
  GoalJudge(unsigned seed, GoalProblem problem)
      : seed_(seed), problem_(std::move(problem)), goal_(parse(problem_.goal + "\n")) {}

  [[nodiscard]] std::vector<ForgetJob> jobs(int with_obstacles) const {
    return jobs_for(problem_, goal_.ontology, seed_, with_obstacles);
  }
  [[nodiscard]] const Ontology& goal() const { return goal_.ontology; }

  void check_kept(const ForgetJob& job, const Solution& solution) {
    if (!promises(solution.report, problem_.kind) || !is_new(solution)) return;
    if (const auto model = find_lost_consequence(solution.input.ontology, solution.result.ontology, goal())) {
      fail(job, fmt::format("loses {}\n# Countermodel, {}", problem_.goal, model->text));
    }
  }

  /// Whatever the guarantee, a model of the input is one of the result, with some values for the helpers.
  void check_not_gained(const ForgetJob& job, const Solution& solution) {
    constexpr unsigned largest_model = 3;
    if (!is_new(solution)) return;
    const auto model = find_countermodel(solution.input.ontology, goal(), largest_model);
    if (model && !find_countermodel(solution.result.ontology, goal(), model->size)) {
      fail(job, fmt::format("excludes a countermodel of {}\n# Model of the input, {}", problem_.goal, model->text));
    }
  }

 private:
  bool is_new(const Solution& solution) {
    return !has_failed_ && judged_.insert(axioms_of(solution.result.ontology)).second;
  }

  void fail(const ForgetJob& job, const std::string& fault) {
    has_failed_ = true;
    // Catch wraps long lines, and the command must stay as it is.
    fmt::print("\n# Seed {} {}\n{}", seed_, fault, job.transcript());
    FAIL_CHECK("seed " << seed_ << " fails, as printed above");
  }

  unsigned seed_;
  GoalProblem problem_;
  Document goal_;
  std::set<Strings> judged_;
  bool has_failed_ = false;
};

/// An axiom that has nothing to do with the proof, and more classes than can be compared pair by pair.
std::string crowd_of_classes() {
  std::string axiom = "Z ⊑ Z0";
  for (int count = 1; count < 600; ++count) axiom += fmt::format(" ⊓ Z{}", count);
  return axiom;
}

}  // namespace

TEST_CASE("the axioms drawn for a goal entail it, and none is spare", "[property][goals]") {
  std::size_t axioms = 0;
  for (unsigned seed = 0; seed < seed_count(100); ++seed) {
    const GoalProblem problem = draw_entailment(seed);
    INFO("seed " << seed << ": " << problem.goal << " from\n" << as_lines(problem.axioms));
    const Document goal = parse(problem.goal + "\n");
    const auto entails = [&](const Strings& lines) {
      return !find_countermodel(parse(as_lines(lines)).ontology, goal.ontology, 4);
    };
    CHECK(entails(problem.axioms));
    CHECK(minimised(problem.axioms, entails) == problem.axioms);
    axioms += problem.axioms.size();
  }
  CHECK(axioms >= 4 * std::size_t{seed_count(100)});
}

TEST_CASE("a goal that the guarantee covers still follows", "[property][goals]") {
  std::array<Tally, method_names.size()> tallies{};
  for (unsigned seed = 0; seed < seed_count(500); ++seed) {
    GoalJudge judge(seed, draw_entailment(seed));
    for (ForgetJob job : judge.jobs(1)) {
      for (const MethodId method : {MethodId::Auto, MethodId::Eli, MethodId::Uniform, MethodId::Semantic}) {
        job.method = method;
        const Solution solution = job.run();
        if (solution.report.guarantee == Guarantee::Sound) FAIL_CHECK("only sound:\n" << job.transcript());
        judge.check_kept(job, solution);
        tallies[index(method)].add(solution);
      }
    }
  }
  check_floor(tallies[index(MethodId::Auto)], floors::goals_auto);
  check_floor(tallies[index(MethodId::Eli)], floors::goals_eli);
  check_floor(tallies[index(MethodId::Uniform)], floors::goals_uniform);
  check_floor(tallies[index(MethodId::Semantic)], floors::goals_semantic);
}

TEST_CASE("approximating the names that are left keeps the hierarchy and the links", "[property][goals]") {
  const unsigned seeds = seed_count(500);
  std::size_t approximated = 0;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    const GoalProblem problem = draw_entailment(seed);
    if (!is_in_hierarchy_or_link(problem.kind)) continue;
    GoalJudge judge(seed, problem);
    for (ForgetJob job : judge.jobs(1)) {
      job.leftover = Leftover::Approximate;
      job.depth = seed % 3;
      const Solution solution = job.run();
      judge.check_kept(job, solution);
      if (solution.report.guarantee != Guarantee::Sound || !promises(solution.report, problem.kind)) continue;
      ++approximated;
      if (seed % 4 != 0) continue;
      job.axioms.push_back(crowd_of_classes());
      judge.check_kept(job, job.run());
    }
  }
  CHECK(per_cent(approximated, seeds) >= floors::approximated_goals);
}

TEST_CASE("a goal that just fails to follow is not gained", "[property][goals]") {
  Tally tally;
  for (unsigned seed = 0; seed < seed_count(100); ++seed) {
    GoalJudge judge(seed, draw_near_miss(seed));
    for (ForgetJob job : judge.jobs(8)) {
      for (const MethodId method : {MethodId::Auto, MethodId::Semantic, MethodId::Approximate}) {
        job.method = method;
        const Solution solution = job.run();
        judge.check_not_gained(job, solution);
        if (method != MethodId::Approximate) tally.add(solution);
      }
    }
  }
  check_floor(tally, floors::near_misses);
}

}  // namespace elide::test
