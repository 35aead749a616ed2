/// Time and memory limits and the user's stop request, as one check for the calculus to call.
#pragma once

#include <atomic>
#include <chrono>

#include "calculus/state/budget.hpp"

namespace elide {

using Clock = std::chrono::steady_clock;

inline double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

inline Clock::time_point after(Clock::time_point start, double seconds) {
  return start + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
}

struct ResourceLimits {
  std::optional<Clock::time_point> deadline;
  std::optional<double> megabytes;
  const std::atomic<bool>* stop_requested = nullptr;
};

StopCheck check_for(const ResourceLimits& limits);

/// How far a result may grow, so that it can still be written within these limits. The same on every machine.
double writable_symbols(std::optional<double> seconds, std::optional<double> megabytes);

/// How many cores the process may use.
unsigned core_count();

/// The most memory that the process has had resident, in units of 2²⁰ bytes.
double peak_megabytes();

}  // namespace elide
