/// Runs another program, with no shell between.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "calculus/logic/interrupt.hpp"

namespace elide {

/// A private folder that is removed with all that is in it.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ / name; }

 private:
  std::filesystem::path folder_;
};

/// The first word is looked for on the PATH. Both outputs go to the file `log`. Returns the status as waitpid() gives
/// it. An interrupt kills the program, and passes through.
int run_program(std::vector<std::string> words, const std::string& log, Interrupt& interrupt);

}  // namespace elide
