/// Keeps the limits and hears Ctrl-C where no partial result can be had: while an input is read, in `module`, and while
/// the outputs are written. It ends the process with a message, and no output file is made or changed.
#pragma once

#include <thread>

#include "src/cli/arguments.hpp"

namespace elide {

enum class Stage : std::uint8_t { Reading, Working, Writing };

/// It watches the limits for as long as it lives. Ctrl-C is its business until the next stage or catch_interrupt().
class Watchdog {
 public:
  /// The path is what is being read or written.
  Watchdog(const Arguments& arguments, Stage stage, const std::string& path = {});
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog();

 private:
  Stage stage_;
  bool hears_interrupt_ = false;
  std::jthread thread_;
};

}  // namespace elide
