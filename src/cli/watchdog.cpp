#include "src/cli/watchdog.hpp"

#include <condition_variable>
#include <csignal>
#include <cstdlib>
#include <deque>
#include <mutex>

#include <unistd.h>

#include "src/cli/console.hpp"
#include "src/files/output_file.hpp"
#include "src/reports/szs.hpp"

namespace elide {
namespace {

/// A partial result is worth more than none, so reading and writing may pass the time limit by a little.
constexpr double overtime_factor = 1.1;
constexpr double overtime_seconds = 0.5;

/// However late the work has stopped, writing its result gets this much time.
constexpr double least_share_for_writing = 0.25;
constexpr unsigned least_seconds_for_writing = 2;

/// The work needs the rest of the memory. Small inputs are read, and small results written, under any limit.
constexpr double share_for_reading = 0.75;
constexpr double least_megabytes = 32;

constexpr std::chrono::milliseconds pause_between_looks{2};

/// All that ending the process needs, made ahead for the signal handlers.
struct Ending {
  std::string message;
  std::string status_line;
  ExitCode code;
};

std::atomic<const Ending*>& ending_for(int signal) {
  static constinit std::array<std::atomic<const Ending*>, 2> endings{};
  return endings[signal == SIGBUS ? 1 : 0];
}

[[noreturn]] void end_process(const Ending& ending) {
  OutputFile::remove_unfinished();
  [[maybe_unused]] ssize_t written = write(STDERR_FILENO, ending.message.data(), ending.message.size());
  if (!ending.status_line.empty()) written = write(STDOUT_FILENO, ending.status_line.data(), ending.status_line.size());
  std::_Exit(static_cast<int>(ending.code));
}

void end_by_signal(int signal) { end_process(*ending_for(signal).load()); }

void end_soon(int signal) {
  if (alarm(least_seconds_for_writing) != 0) end_by_signal(signal);
}

void prepare_ending(int signal, Ending ending) {
  // A handler may be reading an earlier one, so none is ever freed.
  static auto* const all = new std::deque<Ending>;
  ending_for(signal) = &all->emplace_back(std::move(ending));
}

bool is_question(Command command) {
  return has(std::array{Command::Entails, Command::Consistent, Command::Verify}, command);
}

bool has_partial_results(Command command) { return command != Command::Convert && command != Command::Module; }

std::string name_in_message(const std::string& path, std::string_view stream) {
  return path == "-" ? std::string(stream) : printable(path);
}

std::string error_line(std::string_view text) {
  return fmt::format("{}error: {}\n", isatty(STDERR_FILENO) != 0 ? "\r\x1B[K" : "", text);
}

/// Where exit 3 promises a correct result, or a stream has been cut off, the command has failed to write its output.
Ending ending_of(const Arguments& arguments, Stage stage, const std::string& path, StopReason reason) {
  const bool is_time = reason == StopReason::Time;
  const bool is_user = reason == StopReason::User;
  const bool cuts_stream = stage == Stage::Writing && !OutputFile::is_replaced(path);
  const std::string cause =
      is_user ? "Ctrl-C was pressed" : fmt::format("--{}-limit was reached", is_time ? "time" : "memory");
  const std::string when = stage == Stage::Writing
                               ? fmt::format("while {} was being written", name_in_message(path, "standard output"))
                           : stage == Stage::Reading && !is_user
                               ? fmt::format("while {} was being read", name_in_message(path, "standard input"))
                               : "before there was a result";
  const bool is_incomplete = is_question(arguments.command) || !has_partial_results(arguments.command);
  Ending ending{.message = error_line(fmt::format("{} {}, so {}", cause, when,
                                                  cuts_stream               ? "it is cut off"
                                                  : stage == Stage::Writing ? "no file was changed"
                                                                            : "nothing was written")),
                .status_line = {},
                .code = is_incomplete && !cuts_stream ? ExitCode::Incomplete : ExitCode::Error};
  if (stage != Stage::Writing && (is_question(arguments.command) || arguments.command == Command::Solve)) {
    ending.status_line = szs_line(is_user   ? "status User"
                                  : is_time ? "status Timeout"
                                            : "status MemoryOut",
                                  arguments.second_input.empty() ? arguments.input : arguments.second_input);
  }
  return ending;
}

struct Allowance {
  std::optional<double> seconds;
  std::optional<double> megabytes;
};

Allowance allowance_for(const Arguments& arguments, Stage stage) {
  Allowance allowance;
  // The limits of `orders` are those of each run.
  if (stage == Stage::Writing && arguments.command == Command::Orders) return allowance;
  const bool saves_work = has_partial_results(arguments.command);
  if (const std::optional<double> limit = arguments.time_limit) {
    const double for_writing = std::max<double>(least_share_for_writing * *limit, least_seconds_for_writing);
    allowance.seconds = saves_work ? overtime_factor * *limit + overtime_seconds : *limit;
    if (saves_work && stage == Stage::Writing) {
      allowance.seconds = std::max(*allowance.seconds, seconds_since(arguments.start) + for_writing);
    }
  }
  if (const std::optional<double> limit = arguments.memory_limit) {
    allowance.megabytes = saves_work && stage == Stage::Writing
                              ? std::max(*limit, peak_megabytes() + least_megabytes)
                              : std::max((saves_work ? share_for_reading : 1) * *limit, least_megabytes);
  }
  return allowance;
}

void watch(const std::stop_token& stop, const Arguments& arguments, Stage stage, const std::string& path,
           const Allowance& allowance) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any bell;
  while (!bell.wait_for(lock, stop, pause_between_looks, [&] { return stop.stop_requested(); })) {
    if (allowance.seconds && seconds_since(arguments.start) > *allowance.seconds) {
      end_process(ending_of(arguments, stage, path, StopReason::Time));
    }
    if (allowance.megabytes && peak_megabytes() > *allowance.megabytes) {
      end_process(ending_of(arguments, stage, path, StopReason::Memory));
    }
  }
}

}  // namespace

Watchdog::Watchdog(const Arguments& arguments, Stage stage, const std::string& path) : stage_(stage) {
  if (stage == Stage::Reading) {
    prepare_ending(
        SIGBUS,
        {error_line(printable(path) + " or an import was cut short while it was being read"), {}, ExitCode::Error});
    handle_signal(SIGBUS, end_by_signal);
  }
  // After a first Ctrl-C the partial result is written, and a second one ends the program.
  hears_interrupt_ = arguments.command != Command::Step && !is_ignored(SIGINT) && !was_interrupted();
  if (hears_interrupt_) {
    prepare_ending(SIGINT, ending_of(arguments, stage, path, StopReason::User));
    const bool saves_work = stage == Stage::Writing && has_partial_results(arguments.command);
    if (saves_work) handle_signal(SIGALRM, end_by_signal);
    handle_signal(SIGINT, saves_work ? end_soon : end_by_signal);
  }
  const Allowance allowance = allowance_for(arguments, stage);
  if (!allowance.seconds && !allowance.megabytes) return;
  try {
    thread_ = std::jthread([&arguments, stage, path, allowance](const std::stop_token& stop) {
      watch(stop, arguments, stage, path, allowance);
    });
  } catch (const std::system_error&) {
    // Without a thread the limits hold only for the work.
  }
}

Watchdog::~Watchdog() {
  if (stage_ != Stage::Writing || !hears_interrupt_) return;
  catch_interrupt();
  alarm(0);
}

}  // namespace elide
