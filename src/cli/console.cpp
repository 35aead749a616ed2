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

}  // namespace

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
  struct sigaction action {};
  action.sa_handler = [](int) { interrupt_flag() = true; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  sigaction(SIGINT, &action, nullptr);
  return interrupt_flag();
}

ProgressBar::ProgressBar(bool wanted, std::string_view unit)
    : enabled_(wanted && isatty(STDERR_FILENO) != 0), unit_(unit) {}

ProgressBar::~ProgressBar() {
  if (drawn_) say("\r\x1B[K");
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
  const std::size_t filled = width * done_ / total_;
  say(fmt::format("\r[{}{}] {} of {} {}, {:.1f} s\x1B[K", std::string(filled, '#'), std::string(width - filled, '.'),
                  done_, total_, unit_, seconds_since(start_)));
}

}  // namespace elide
