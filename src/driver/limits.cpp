#include "src/driver/limits.hpp"

#include <algorithm>
#include <fstream>
#include <string>

#include <sched.h>
#include <sys/resource.h>

namespace elide {
namespace {

/// Tables double as they grow, and writing the result needs memory too, so the work stops well short of the limit.
constexpr double usable_share = 0.6;

}  // namespace

StopCheck check_for(const ResourceLimits& limits) {
  return [limits]() -> std::optional<StopReason> {
    if (limits.stop_requested != nullptr && limits.stop_requested->load()) return StopReason::User;
    if (limits.deadline && Clock::now() >= *limits.deadline) return StopReason::Time;
    if (limits.megabytes && peak_megabytes() >= usable_share * *limits.megabytes) return StopReason::Memory;
    return std::nullopt;
  };
}

double writable_symbols(std::optional<double> seconds, std::optional<double> megabytes) {
  constexpr double per_second = 100'000;
  constexpr double per_megabyte = 2'000;
  return std::min(per_second * seconds.value_or(1e9), per_megabyte * megabytes.value_or(1e9));
}

unsigned core_count() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? static_cast<unsigned>(CPU_COUNT(&cores)) : 1;
}

double peak_megabytes() {
  // getrusage() also counts what the parent process had before exec, so it is only the fallback.
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) return kilobytes / 1024;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

}  // namespace elide
