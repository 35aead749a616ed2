/// Catch's main program, with one plain closing line that counts the test cases.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>

namespace {

struct ClosingLine : Catch::TestEventListenerBase {
  using TestEventListenerBase::TestEventListenerBase;

  void testRunEnded(const Catch::TestRunStats& run) override {
    std::cout << run.totals.testCases.passed << " passed, " << run.totals.testCases.failed << " failed\n";
  }
};

}  // namespace

CATCH_REGISTER_LISTENER(ClosingLine)
