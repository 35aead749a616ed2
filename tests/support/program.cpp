#include "tests/support/program.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace elide::test {
namespace {

namespace fs = std::filesystem;

enum class Location : std::uint8_t { Project, Program };

fs::path location(Location wanted) {
  std::ifstream file(fs::read_symlink("/proc/self/exe").parent_path() / "locations.txt");
  std::string line;
  for (int at = 0; at <= static_cast<int>(wanted); ++at) std::getline(file, line);
  return line;
}

void write_file(const fs::path& path, std::string_view content) {
  fs::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << content;
}

}  // namespace

fs::path project_file(const std::string& relative) { return location(Location::Project) / relative; }

std::string read_file(const fs::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

Folder::Folder() {
  std::string name = fs::temp_directory_path() / "elide-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
  base_ = name;
  root_ = base_ / "work";
  fs::create_directory(root_);
}

Folder::~Folder() {
  std::error_code ignored;
  fs::remove_all(base_, ignored);
}

void Folder::write(const std::string& name, std::string_view content) const { write_file(path(name), content); }

std::vector<std::string> Folder::files() const {
  std::vector<std::string> names;
  for (const fs::directory_entry& entry : fs::directory_iterator(root_)) names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

Outcome Folder::run(const std::vector<std::string>& arguments, std::string_view input) const {
  return wait_for(start(arguments, input));
}

Outcome Folder::shell(const std::string& line) const {
  const std::string folder = location(Location::Program).parent_path();
  return wait_for(spawn({"/bin/sh", "-c", "PATH=$0:$PATH; " + line, folder}, {}));
}

pid_t Folder::start(const std::vector<std::string>& arguments, std::string_view input) const {
  std::vector<std::string> words{location(Location::Program)};
  words.insert(words.end(), arguments.begin(), arguments.end());
  return spawn(std::move(words), input);
}

pid_t Folder::spawn(std::vector<std::string> words, std::string_view input) const {
  write_file(base_ / "in", input);
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addchdir_np(&actions, root_.c_str());
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "../in", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "../out", O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "../err", O_WRONLY | O_CREAT | O_TRUNC, 0600);
  pid_t child = 0;
  const int error = posix_spawn(&child, pointers.front(), &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot start " + words.front());
  return child;
}

Outcome Folder::wait_for(pid_t child) const {
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), read_file(base_ / "out"),
          read_file(base_ / "err")};
}

}  // namespace elide::test
