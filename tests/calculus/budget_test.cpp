/// Budgets, the table of tuning, and that no loop runs for long without counting its work.
#include "calculus/state/budget.hpp"

#include <set>

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include "tests/support/allocations.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {
namespace {

void work_without_end(WorkMeter& meter) {
  for (;;) meter.spend(1);
}

std::string repeated(std::string text, std::string_view line, int count) {
  for (int at = 0; at < count; ++at) text += "\n" + fmt::format(fmt::runtime(line), at, at + 1);
  return text + "\n";
}

/// Each makes one of the searches of the engine exponential.
Strings explosive_problems() {
  return {
      repeated("X ⊑ ∃t.A\nA ⊑ D\n∃s.A ⊑ C\nforget A", "∃r.(A ⊓ B{0}) ⊑ A", 14),
      repeated("X ⊑ ∃r.A\nforget r", "B{0} ⊑ ∀r.C{0}\nC{0} ⊓ C{1} ⊓ A ⊑ D{0}\n∃r.D{0} ⊑ E{0}", 12),
      repeated("X ⊑ ∃r.¬A\nforget A", "B{0} ⊑ ∀r.(A ⊔ C{0})\nE{0} ⊑ ∀r.(¬A ⊔ ¬C{1})", 12),
      repeated("(∃r.A ⊔ ∃s.A)(a)\nB ⊑ ∃r.¬A\nforget A", "(∃r{0}.A ⊔ ∃s{0}.A)(a)", 10),
      repeated("transitive p\np ≡ h⁻\nK ⊑ A0\nA20 ⊑ ∃p.X\n∃h.X ⊑ E\nforget X",
               "A{0} ⊑ ∃h.(A{1} ⊓ B{0}) ⊓ ∃h.A{1}\n∃p.B{0} ⊓ X ⊑ D{0}", 20),
      repeated("concept A\nforget A, r", "r ∘ s{0} ⊑ s{1}\ns{0} ⊑ r{0}\n∃s{1}.A ⊑ B{0}\nC{0} ⊑ ∃s{0}.A", 10),
  };
}

}  // namespace

TEST_CASE("a budget ends its task, and pays for it", "[budget]") {
  WorkMeter meter;
  Budget budget(100);
  CHECK(budget.limit(meter, [&] { meter.spend(60); }));
  CHECK(budget.left() == 40);
  CHECK_FALSE(budget.limit(meter, [&] { work_without_end(meter); }));
  CHECK(budget.is_spent());
  CHECK(meter.work() == 101);
}

TEST_CASE("budgets nest, and the one that is spent first ends its own task", "[budget]") {
  WorkMeter meter;
  int inner_tasks = 0;
  CHECK_FALSE(Budget(250).limit(meter, [&] {
    while (!Budget(100).limit(meter, [&] { work_without_end(meter); })) ++inner_tasks;
  }));
  CHECK(inner_tasks == 2);
  CHECK(meter.work() == 251);
}

TEST_CASE("an interrupt passes through a budget", "[budget]") {
  WorkMeter meter([] { return StopReason::User; });
  CHECK_THROWS_AS(Budget(1'000'000).limit(meter, [&] { work_without_end(meter); }), Interrupted);
}

TEST_CASE("no loop of the engine goes on for long without counting its work", "[budget]") {
  // The meter asks whether to stop every 20,000 units, and no unit is worth more than a few allocations.
  constexpr std::size_t most_allocations = 500'000;
  constexpr int most_checks = 60;
  for (const std::string& problem : explosive_problems()) {
    for (const MethodId method : {MethodId::Semantic, MethodId::Uniform, MethodId::Eli}) {
      INFO(method_names[index(method)] << " on\n" << problem);
      const AllocationLimit limit(most_allocations);
      int checks = 0;
      const StopCheck check = [&]() -> std::optional<StopReason> {
        limit.reset();
        return ++checks > most_checks ? std::optional(StopReason::Time) : std::nullopt;
      };
      CHECK_NOTHROW(
          solve(problem, {.method = method, .depth = 12, .leftover = Leftover::Approximate, .should_stop = check}));
    }
  }
}

TEST_CASE("the count of work is the same in every run, on any number of threads", "[budget]") {
  const std::string problem = repeated("", "A{0} ⊑ X{0} ⊓ ∃r.X{1}\nX{0} ⊑ B{0}\nforget X{0}", 1500);
  const std::int64_t work = solve(problem, {.threads = 1}).report.work;
  CHECK(work > 0);
  CHECK(solve(problem, {.threads = 3}).report.work == work);
}

TEST_CASE("each row of the tuning has a name of its own, a reason, and a default in its range", "[budget]") {
  std::set<std::string> names;
  for (const TuningOption& option : tuning_options()) {
    INFO(option.name());
    CHECK(names.insert(option.name()).second);
    CHECK(option.get({}) == option.usual);
    CHECK((option.least <= option.usual && option.usual <= option.most));
    CHECK_FALSE(option.reason.empty());
  }
}

TEST_CASE("no value of the tuning makes a result wrong", "[budget][property]") {
  unsigned seed = 0;
  for (const TuningOption& option : tuning_options()) {
    for (const std::int64_t value : {option.least, option.most}) {
      for (const MethodId method : {MethodId::Semantic, MethodId::Approximate}) {
        const std::string problem = Generator(++seed, all_features).problem();
        INFO(option.name() << " = " << value << " on\n" << problem);
        ForgetOptions options{.method = method};
        option.set(options.tuning, value);
        const Solution solution = solve(problem, options);
        const Ontology& input = solution.input.ontology;
        CHECK((method == MethodId::Semantic ? model_difference(input, solution.result.ontology, solution.forgotten)
                                            : countermodel(input, solution.result.ontology))
                  .empty());
      }
    }
  }
}

}  // namespace elide::test
