/// Any text is a first-order problem or an InputError. A problem is solved without a crash, and its result can be read
/// again in both syntaxes. The name of the program says which reader is fuzzed.
#include <iostream>

#include "grammar/formulas/theory_writers.hpp"
#include "grammar/tptp/reader.hpp"
#include "src/tasks/formula_problem.hpp"

namespace {

using namespace elide;

bool& reads_tptp() {
  static bool value = false;
  return value;
}

fo::Problem read_formulas(const Source& source, bool is_tptp) {
  if (!is_tptp) return fo::read_first_order_problem(source);
  return fo::read_tptp(
      source, [](const Source& includer, const std::string& name) { return name == "self" ? &includer : nullptr; });
}

void check_result(fo::Theory& theory, bool is_tptp) {
  Output out;
  Warnings warnings;
  (is_tptp ? fo::write_tptp : fo::write_notation)({theory, out, warnings});
  const Source written{"written", out.take()};
  try {
    read_formulas(written, is_tptp);
  } catch (const InputError& error) {
    std::cerr << written.text << error.what() << '\n';
    std::abort();
  }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** words) {
  reads_tptp() = std::string_view(**words).ends_with("tptp");
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) try {
  Warnings warnings;
  fo::Problem problem = read_formulas(decode_source("fuzz", std::string(bytes, size), warnings), reads_tptp());
  int checks = 0;
  const ForgetOptions options{.leftover = Leftover::Fixpoint, .should_stop = [&] {
                                return ++checks > 10 ? std::optional(StopReason::Time) : std::nullopt;
                              }};
  perform(problem, problem.forget, options, warnings);
  for (const bool is_tptp : {false, true}) check_result(problem.theory, is_tptp);
  return 0;
} catch (const InputError&) {
  return 0;
}
