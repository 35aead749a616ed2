/// Any text is a modal formula or an InputError, and the search for its frame condition ends without a crash.
#include "grammar/modal/parser.hpp"
#include "src/reports/frame_condition.hpp"
#include "src/tasks/correspondence.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace elide;
  try {
    Warnings warnings;
    Expressions expressions;
    const Expr formula = read_modal_formula(decode_source("fuzz", {data, size}, warnings), expressions, warnings);
    int checks = 0;
    Correspondence found = correspond(expressions, formula,
                                      [&] { return ++checks > 20 ? std::optional(StopReason::Time) : std::nullopt; });
    if (found.condition) printed(found, *found.condition, fo::Style::Tptp, warnings);
  } catch (const InputError&) {
    // That is a right answer too.
  }
  return 0;
}
