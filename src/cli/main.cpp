#include <cstdio>

#include "src/cli/arguments.hpp"
#include "src/cli/console.hpp"
#include "src/cli/heap.hpp"
#include "src/reports/szs.hpp"

namespace elide {
namespace {

ExitCode fail(const Arguments& arguments, std::string_view status, std::string_view message) {
  say(fmt::format("error: {}\n", message));
  if (arguments.command == Command::Solve) {
    static_cast<void>(std::fputs(szs_line(fmt::format("status {}", status), arguments.input).c_str(), stdout));
  }
  return ExitCode::Error;
}

ExitCode run(const Arguments& arguments) {
  if (!arguments.memory_limit && arguments.command != Command::Orders) prefer_large_pages();
  try {
    return arguments.run(arguments);
  } catch (const InputError& error) {
    constexpr std::array<std::string_view, 3> statuses{"SyntaxError", "InputError", "OSError"};
    return fail(arguments, statuses[index(error.fault())], error.what());
  } catch (const std::bad_alloc&) {
    return fail(arguments, "OSError",
                "out of memory; with --memory-limit the work stops in time to write a partial result");
  }
}

}  // namespace
}  // namespace elide

int main(int count, char** words) try {
  elide::report_signals();
  const auto parsed =
      elide::parse_arguments(std::span<const char* const>(words, static_cast<std::size_t>(count)).subspan(1));
  const auto* arguments = std::get_if<elide::Arguments>(&parsed);
  return static_cast<int>(arguments != nullptr ? elide::run(*arguments) : std::get<elide::ExitCode>(parsed));
} catch (const elide::InputError& error) {
  elide::say(std::string("error: ") + error.what() + "\n");
  return static_cast<int>(elide::ExitCode::Error);
} catch (const std::exception& error) {
  elide::say("internal error: ");
  elide::say(error.what());
  elide::say("\n");
  return static_cast<int>(elide::ExitCode::Error);
}
