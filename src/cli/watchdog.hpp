/// Keeps the time and memory limits while an input is read. Until that is done there is no result, not even a partial
/// one, so the process ends with a message, before any output file is opened.
#pragma once

#include <thread>

#include "src/cli/arguments.hpp"

namespace elide {

/// It watches for as long as it lives. Without a limit it does nothing.
class Watchdog {
 public:
  Watchdog(const Arguments& arguments, const std::string& path);

 private:
  std::jthread thread_;
};

}  // namespace elide
