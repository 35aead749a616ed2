#include "src/files/subprocess.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <thread>

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "grammar/text/input_error.hpp"

namespace elide {
namespace {

[[noreturn]] void cannot_do(std::string_view what, int error = errno) {
  throw InputError(Fault::System, fmt::format("cannot {}: {}", what, std::generic_category().message(error)));
}

void reap(pid_t child) {
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
  }
}

/// A process group that does not outlive this process. Its leader is a small process that waits on a pipe whose other
/// end only this process has. The kernel closes that end when this process dies, and the leader then kills the group.
///
/// A Ctrl-C at the terminal does not reach the group, so it cannot be mistaken for a crash.
class ProcessGroup {
 public:
  ProcessGroup() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) cannot_do("make a pipe");
    // The leader must not run this process's handlers, nor die of a signal that is meant for it.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    leader_ = fork();
    if (leader_ == 0) lead(ends[0], ends[1]);
    const int error = errno;
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    close(ends[0]);
    lifeline_ = ends[1];
    if (leader_ < 0) {
      close(lifeline_);
      cannot_do("start a process", error);
    }
    setpgid(leader_, leader_);
  }

  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;

  ~ProcessGroup() {
    kill(-leader_, SIGKILL);
    close(lifeline_);
    reap(leader_);
  }

  [[nodiscard]] pid_t id() const { return leader_; }

 private:
  /// Other threads may have held locks at the fork, so it makes system calls only.
  [[noreturn]] static void lead(int reading_end, int writing_end) {
    close(writing_end);
    if (setpgid(0, 0) == 0 && dup2(reading_end, STDIN_FILENO) == STDIN_FILENO) {
      close_range(STDIN_FILENO + 1, ~0U, 0);
      char byte = 0;
      while (read(STDIN_FILENO, &byte, 1) < 0 && errno == EINTR) {
      }
      kill(0, SIGKILL);
    }
    _exit(1);
  }

  pid_t leader_ = 0;
  int lifeline_ = -1;
};

pid_t spawn_in(const ProcessGroup& group, std::vector<std::string>& words,
               const std::vector<const ScratchFile*>& shared, const ScratchFile& log) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, log.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, log.descriptor(), STDERR_FILENO);
  // Duplicating a descriptor onto itself keeps it open in the program.
  for (const ScratchFile* file : shared)
    posix_spawn_file_actions_adddup2(&actions, file->descriptor(), file->descriptor());
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  posix_spawnattr_setpgroup(&attributes, group.id());

  pid_t child = 0;
  const int error = posix_spawnp(&child, pointers.front(), &actions, &attributes, pointers.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) cannot_do("start " + printable(words.front()), error);
  return child;
}

/// Not one of the three standard descriptors, which may be closed here and are set anew in a program.
int new_memory_file() {
  const int first = memfd_create("elide", MFD_CLOEXEC);
  if (first < 0) cannot_do("make a temporary file");
  const int moved = fcntl(first, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  const int error = errno;
  close(first);
  if (moved < 0) cannot_do("make a temporary file", error);
  return moved;
}

}  // namespace

ScratchFile::ScratchFile() : descriptor_(new_memory_file()) {}

ScratchFile::~ScratchFile() { close(descriptor_); }

std::string ScratchFile::path() const { return fmt::format("/dev/fd/{}", descriptor_); }

std::string ScratchFile::text() const {
  std::string text;
  std::array<char, 4096> block{};
  while (true) {
    const ssize_t count = pread(descriptor_, block.data(), block.size(), static_cast<off_t>(text.size()));
    if (count < 0) cannot_do("read a temporary file");
    if (count == 0) return text;
    text.append(block.data(), static_cast<std::size_t>(count));
  }
}

Ending run_program(std::vector<std::string> words, const std::vector<const ScratchFile*>& shared,
                   const ScratchFile& log, WorkMeter& meter) {
  const ProcessGroup group;
  const pid_t child = spawn_in(group, words, shared, log);
  int status = 0;
  try {
    for (int pause = 200; waitpid(child, &status, WNOHANG) == 0; pause = std::min(pause + pause / 8, 20000)) {
      meter.check_now();
      std::this_thread::sleep_for(std::chrono::microseconds(pause));
    }
  } catch (...) {
    kill(child, SIGKILL);
    reap(child);
    throw;
  }
  if (WIFSIGNALED(status)) return {.signal = WTERMSIG(status)};
  return {.exit_code = WEXITSTATUS(status)};
}

}  // namespace elide
