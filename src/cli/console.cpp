#include "src/cli/console.hpp"

#include <csignal>
#include <cstdio>

#include <fmt/core.h>
#include <unistd.h>

#include "src/files/output_file.hpp"

namespace elide {
namespace {

std::atomic<bool>& interrupt_flag() {
  static constinit std::atomic<bool> flag = false;
  return flag;
}

void say_and_die(int signal) {
  OutputFile::remove_unfinished();
  constexpr std::string_view message = "\nelide: ended by a signal; no output file is left half written\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

}  // namespace

void handle_signal(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(signal, &action, nullptr);
}

bool is_ignored(int signal) {
  struct sigaction old {};
  return sigaction(signal, nullptr, &old) != 0 || old.sa_handler == SIG_IGN;
}

void report_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (!is_ignored(signal)) handle_signal(signal, say_and_die);
  }
  handle_signal(SIGPIPE, SIG_IGN);
  handle_signal(SIGXFSZ, SIG_IGN);
}

void say(std::string_view text) {
  // If standard error is closed there is nobody left to tell.
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

void print(std::string_view text) {
  OutputFile terminal("-");
  terminal.out() << text;
  terminal.finish();
}

void show_warnings(Warnings& warnings) {
  for (const std::string& warning : warnings) say(fmt::format("warning: {}\n", warning));
  warnings.clear();
}

const std::atomic<bool>& catch_interrupt() {
  handle_signal(SIGINT, [](int signal) {
    if (interrupt_flag().exchange(true)) say_and_die(signal);
  });
  return interrupt_flag();
}

bool was_interrupted() { return interrupt_flag(); }

ProgressBar::ProgressBar(bool wanted, std::string_view unit, Clock::time_point start)
    : enabled_(wanted && isatty(STDERR_FILENO) != 0), unit_(unit), start_(start) {}

void ProgressBar::clear() {
  if (std::exchange(drawn_, false)) say("\r\x1B[K");
}

void ProgressBar::show(std::string_view unit, std::size_t done, std::size_t total) {
  unit_ = unit;
  is_open_ended_ = total == 0;
  set(done, is_open_ended_ ? SIZE_MAX : total);
}

void ProgressBar::set(std::size_t done, std::size_t total) {
  done_ = std::min(done, total);
  total_ = total;
  refresh();
}

void ProgressBar::refresh() {
  constexpr std::size_t width = 30;
  if (!enabled_ || total_ == 0 || Clock::now() - last_drawn_ < std::chrono::milliseconds(150)) return;
  last_drawn_ = Clock::now();
  drawn_ = true;
  if (is_open_ended_) return say(fmt::format("\r{} {}, {:.1f} s\x1B[K", done_, unit_, seconds_since(start_)));
  const std::size_t filled = width * done_ / total_;
  say(fmt::format("\r[{}{}] {} of {} {}, {:.1f} s\x1B[K", std::string(filled, '#'), std::string(width - filled, '.'),
                  done_, total_, unit_, seconds_since(start_)));
}

}  // namespace elide
