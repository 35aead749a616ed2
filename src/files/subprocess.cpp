#include "src/files/subprocess.hpp"

#include <csignal>
#include <thread>

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "grammar/text/input_error.hpp"

namespace elide {

TemporaryFolder::TemporaryFolder() {
  std::error_code error;
  std::string name = std::filesystem::temp_directory_path(error) / "elide-XXXXXX";
  if (error || mkdtemp(name.data()) == nullptr) {
    throw InputError(Fault::System, "cannot make a temporary folder; see TMPDIR");
  }
  folder_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

int run_program(std::vector<std::string> words, const std::string& log, Interrupt& interrupt) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
  pid_t child = 0;
  const int error = posix_spawnp(&child, pointers.front(), &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw InputError(Fault::System, fmt::format("cannot start {}: {}", printable(words.front()),
                                                std::generic_category().message(error)));
  }

  int status = 0;
  try {
    for (int pause = 200; waitpid(child, &status, WNOHANG) == 0; pause = std::min(pause + pause / 8, 20000)) {
      interrupt.check_now();
      std::this_thread::sleep_for(std::chrono::microseconds(pause));
    }
  } catch (...) {
    kill(child, SIGKILL);
    waitpid(child, &status, 0);
    throw;
  }
  return status;
}

}  // namespace elide
