/// How long work is stopped from outside, without the calculus knowing about clocks or signals.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <functional>
#include <optional>

namespace elide {

enum class StopReason : std::uint8_t { Time, Memory, User };

struct Interrupted : std::exception {
  explicit Interrupted(StopReason why) : reason(why) {}
  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }

  StopReason reason;
};

/// The work has reached the ceiling of a `Quota`.
struct QuotaSpent : std::exception {
  [[nodiscard]] const char* what() const noexcept override { return "the quota of work is spent"; }
};

/// Also counts the work done, so that budgets can be the same on every machine.
class Interrupt {
 public:
  using Check = std::function<std::optional<StopReason>()>;

  explicit Interrupt(Check check = {}) : check_(std::move(check)) {}

  /// Records some units of work, each worth some nanoseconds. Now and then asks whether to stop, and throws if so.
  void spend(std::int64_t units) {
    work_ += units;
    if (work_ >= next_check_) check_now();
  }

  void check_now() {
    if (work_ >= ceiling_) throw QuotaSpent();
    next_check_ = std::min(work_ + interval, ceiling_);
    if (const std::optional<StopReason> reason = check_ ? check_() : std::nullopt) throw Interrupted(*reason);
  }

  /// From now on nothing is interrupted.
  void disarm() { check_ = {}; }

  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  friend class Quota;
  static constexpr std::int64_t interval = 20000;

  Check check_;
  std::int64_t work_ = 0;
  std::int64_t next_check_ = 0;
  std::int64_t ceiling_ = INT64_MAX;
};

/// While it lives, work beyond so many more units throws `QuotaSpent`, at the same step on every machine.
class Quota {
 public:
  Quota(Interrupt& meter, std::int64_t units) : meter_(meter), outer_(meter.ceiling_) {
    meter.ceiling_ = std::min(outer_, meter.work_ + units);
    meter.next_check_ = std::min(meter.next_check_, meter.ceiling_);
  }
  Quota(const Quota&) = delete;
  Quota& operator=(const Quota&) = delete;
  ~Quota() { meter_.ceiling_ = outer_; }

 private:
  Interrupt& meter_;
  std::int64_t outer_;
};

}  // namespace elide
