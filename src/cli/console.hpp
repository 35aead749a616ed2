/// What the program tells the user and how it hears Ctrl-C.
#pragma once

#include <atomic>

#include "grammar/text/source.hpp"
#include "src/driver/limits.hpp"

namespace elide {

void say(std::string_view text);

/// To standard output. Throws an InputError if that fails.
void print(std::string_view text);

void handle_signal(int signal, void (*handler)(int));
bool is_ignored(int signal);

/// A signal that ends the program says so. A closed pipe or a file-size limit becomes a write that fails.
void report_signals();

/// Shows the warnings and empties the list.
void show_warnings(Warnings& warnings);

/// From now on the first Ctrl-C only sets the flag. A second one ends the program.
const std::atomic<bool>& catch_interrupt();
bool was_interrupted();

/// A bar on standard error, if that is a terminal. A short run never shows it.
class ProgressBar {
 public:
  ProgressBar(bool wanted, std::string_view unit, Clock::time_point start = Clock::now());
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { clear(); }

  void set(std::size_t done, std::size_t total);

  /// As a `Progress`. With no total there is only a count.
  void show(std::string_view unit, std::size_t done, std::size_t total);

  /// Makes room for a message.
  void clear();

  /// Draws the bar if it is due.
  void refresh();

 private:
  bool enabled_;
  std::string_view unit_;
  bool drawn_ = false;
  bool is_open_ended_ = false;
  std::size_t done_ = 0;
  std::size_t total_ = 0;
  Clock::time_point start_;
  Clock::time_point last_drawn_ = start_;
};

}  // namespace elide
