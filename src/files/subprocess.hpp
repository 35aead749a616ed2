/// Runs another program, with no shell between. However this process ends, even by SIGKILL, it leaves neither the
/// program nor a file behind. No signal handler is needed for that, so it also holds inside the library.
#pragma once

#include <string>
#include <vector>

#include "calculus/state/budget.hpp"

namespace elide {

/// A file in memory. It is in no folder, and is gone once no process has it open.
class ScratchFile {
 public:
  ScratchFile();
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  /// By which this process can open it, and so can a program that it is shared with.
  [[nodiscard]] std::string path() const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

struct Ending {
  int exit_code = 0;
  int signal = 0;  ///< That ended the program; 0 if it exited.
};

/// The first word is looked for on the PATH. Both outputs go to `log`. An interrupt kills the program and all that it
/// has started, and passes through.
Ending run_program(std::vector<std::string> words, const std::vector<const ScratchFile*>& shared,
                   const ScratchFile& log, WorkMeter& meter);

}  // namespace elide
