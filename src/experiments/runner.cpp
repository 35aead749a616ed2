#include "src/experiments/runner.hpp"

#include <csignal>
#include <list>
#include <system_error>

#include <fmt/core.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "src/driver/limits.hpp"

namespace elide {
namespace {

/// Beyond twice its limit, a run has this long to read its input and to stop by itself.
constexpr double grace_seconds = 5;
constexpr int poll_milliseconds = 100;

[[noreturn]] void cannot_start() {
  throw InputError(Fault::System, "cannot start a run: " + std::generic_category().message(errno));
}

class Worker {
 public:
  Worker(const PlannedRun& run, const std::function<Record(const PlannedRun&)>& perform) : run_(run) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) cannot_start();
    const pid_t parent = getpid();
    process_ = fork();
    if (process_ == 0) work(parent, ends[1], perform);
    close(ends[1]);
    pipe_ = ends[0];
    if (process_ < 0) cannot_start();
  }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() {
    if (process_ > 0) static_cast<void>(end());
    close(pipe_);
  }

  [[nodiscard]] int descriptor() const { return pipe_; }
  [[nodiscard]] bool is_overdue() const {
    return seconds_since(start_) > 2 * run_.parameters.time_limit + grace_seconds;
  }

  /// False at the end of its output.
  bool read_some() {
    std::array<char, 4096> block{};
    const ssize_t count = read(pipe_, block.data(), block.size());
    if (count > 0) text_.append(block.data(), static_cast<std::size_t>(count));
    return count != 0;
  }

  /// Nothing if it was told to stop from outside.
  std::optional<Record> finish() {
    const bool was_overdue = is_overdue();
    const int status = end();
    if (text_.ends_with('\n')) return read_records({"a run", text_}).list.front();
    if (WIFSIGNALED(status) && has(std::array{SIGINT, SIGTERM, SIGHUP}, WTERMSIG(status))) return std::nullopt;
    Record record{run_.parameters, ELIDE_VERSION, was_overdue ? RunOutcome::Timeout : RunOutcome::Crash};
    record.message = was_overdue           ? "it had to be killed"
                     : WIFSIGNALED(status) ? fmt::format("signal {}", WTERMSIG(status))
                                           : fmt::format("exit code {}", WEXITSTATUS(status));
    record.seconds = seconds_since(start_);
    return record;
  }

 private:
  [[noreturn]] void work(pid_t parent, int out,
                         const std::function<Record(const PlannedRun&)>& perform) const noexcept {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    for (const int signal : {SIGINT, SIGTERM}) static_cast<void>(std::signal(signal, SIG_DFL));
    try {
      const std::string line = getppid() == parent ? record_line(perform(run_)) : "";
      _exit(write(out, line.data(), line.size()) == std::ssize(line) ? 0 : 1);
    } catch (...) {
      _exit(1);
    }
  }

  /// A process that has ended keeps its own status.
  int end() {
    int status = 0;
    kill(process_, SIGKILL);
    while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
    }
    process_ = 0;
    return status;
  }

  const PlannedRun& run_;
  Clock::time_point start_ = Clock::now();
  pid_t process_ = 0;
  int pipe_ = -1;
  std::string text_;
};

}  // namespace

bool run_all(std::span<const PlannedRun> runs, const std::function<Record(const PlannedRun&)>& perform,
             unsigned processes, const std::function<void(const Record&)>& take,
             const std::function<bool()>& should_stop) {
  std::list<Worker> workers;
  while (!runs.empty() || !workers.empty()) {
    if (should_stop()) return false;
    for (; !runs.empty() && workers.size() < processes; runs = runs.subspan(1)) {
      workers.emplace_back(runs.front(), perform);
    }
    std::vector<pollfd> pipes;
    for (const Worker& worker : workers) pipes.push_back({worker.descriptor(), POLLIN, 0});
    poll(pipes.data(), pipes.size(), poll_milliseconds);
    auto worker = workers.begin();
    for (const pollfd& entry : pipes) {
      if (entry.revents != 0 ? worker->read_some() : !worker->is_overdue()) {
        ++worker;
        continue;
      }
      const std::optional<Record> record = worker->finish();
      if (!record) return false;
      take(*record);
      worker = workers.erase(worker);
    }
  }
  return true;
}

}  // namespace elide
