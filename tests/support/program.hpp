/// Runs the built program as a user would, in a folder of its own.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <sys/types.h>

namespace elide::test {

/// A path inside the project's source folder.
std::filesystem::path project_file(const std::string& relative);

std::string read_file(const std::filesystem::path& path);

struct Outcome {
  int code;  ///< The exit code, or minus the signal that ended it.
  std::string out;
  std::string err;
};

/// A temporary folder, removed with all that is in it.
class Folder {
 public:
  Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder();

  [[nodiscard]] std::filesystem::path path(const std::string& name) const { return root_ / name; }
  void write(const std::string& name, std::string_view content) const;
  [[nodiscard]] std::string read(const std::string& name) const { return read_file(path(name)); }
  [[nodiscard]] bool has(const std::string& name) const { return std::filesystem::exists(path(name)); }

  /// The names of the files at the top, sorted.
  [[nodiscard]] std::vector<std::string> files() const;

  /// Runs elide here, with `input` as its standard input.
  Outcome run(const std::vector<std::string>& arguments, std::string_view input = {}) const;

  /// Runs a line of /bin/sh here. In it, `elide` is the built program.
  Outcome shell(const std::string& line) const;

  /// The two halves of run(), for tests that send a signal between them.
  [[nodiscard]] pid_t start(const std::vector<std::string>& arguments, std::string_view input = {}) const;
  Outcome wait_for(pid_t child) const;

 private:
  [[nodiscard]] pid_t spawn(std::vector<std::string> words, std::string_view input) const;

  std::filesystem::path base_;
  std::filesystem::path root_;
};

}  // namespace elide::test
