#include "src/cli/watchdog.hpp"

#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mutex>

#include "src/cli/console.hpp"
#include "src/reports/szs.hpp"

namespace elide {
namespace {

/// A partial result is worth more than none, so reading may pass the time limit by a little.
constexpr double overtime_factor = 1.1;
constexpr double overtime_seconds = 0.5;

/// Writing needs the rest of the memory. Small inputs are read under any limit.
constexpr double share_for_reading = 0.75;
constexpr double least_megabytes = 32;

constexpr std::chrono::milliseconds pause_between_looks{2};

std::optional<StopReason> passed_limit(const Arguments& arguments) {
  if (arguments.time_limit &&
      seconds_since(arguments.start) > overtime_factor * *arguments.time_limit + overtime_seconds) {
    return StopReason::Time;
  }
  if (arguments.memory_limit &&
      peak_megabytes() > std::max(share_for_reading * *arguments.memory_limit, least_megabytes)) {
    return StopReason::Memory;
  }
  return std::nullopt;
}

/// A question is left unanswered; any other command has failed to write its output.
[[noreturn]] void end_process(const Arguments& arguments, const std::string& path, StopReason reason) {
  const bool is_time = reason == StopReason::Time;
  const bool is_question = has(std::array{Command::Entails, Command::Consistent, Command::Verify}, arguments.command);
  say(fmt::format("error: {} was reached while {} was being read, so nothing was written\n",
                  is_time ? "--time-limit" : "--memory-limit", path == "-" ? "standard input" : printable(path)));
  if (is_question || arguments.command == Command::Solve) {
    const std::string& subject = arguments.second_input.empty() ? arguments.input : arguments.second_input;
    static_cast<void>(std::fputs(szs_line(is_time ? "status Timeout" : "status MemoryOut", subject).c_str(), stdout));
    static_cast<void>(std::fflush(stdout));
  }
  std::_Exit(static_cast<int>(is_question ? ExitCode::Incomplete : ExitCode::Error));
}

}  // namespace

Watchdog::Watchdog(const Arguments& arguments, const std::string& path) {
  if (!arguments.time_limit && !arguments.memory_limit) return;
  try {
    thread_ = std::jthread([&arguments, path](const std::stop_token& stop) {
      std::mutex mutex;
      std::unique_lock lock(mutex);
      std::condition_variable_any alarm;
      while (!alarm.wait_for(lock, stop, pause_between_looks, [&] { return stop.stop_requested(); })) {
        if (const std::optional<StopReason> reason = passed_limit(arguments)) end_process(arguments, path, *reason);
      }
    });
  } catch (const std::system_error&) {
    // Without a thread the limits hold from the end of reading.
  }
}

}  // namespace elide
