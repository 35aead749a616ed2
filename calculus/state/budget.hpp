/// How work is counted, bounded and stopped, without the calculus knowing about clocks or signals.
///
/// A unit of work is one small step, worth some tens of nanoseconds. Every loop that can run for long spends units on
/// the meter. Budgets are in those units, never in seconds, so a result is the same on every machine.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <functional>
#include <optional>
#include <utility>

namespace elide {

enum class StopReason : std::uint8_t { Time, Memory, User };

/// Says whether the run must stop. It is asked many times a second.
using StopCheck = std::function<std::optional<StopReason>()>;

struct Interrupted : std::exception {
  explicit Interrupted(StopReason why) : reason(why) {}
  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }
  StopReason reason;
};

class WorkMeter {
 public:
  explicit WorkMeter(StopCheck check = {}) : check_(std::move(check)) {}

  /// Counts some units. Now and then it asks whether to stop, and throws `Interrupted` if so.
  void spend(std::int64_t units) {
    work_ += units;
    if (work_ >= next_check_) check_now();
  }

  void check_now() {
    if (work_ >= ceiling_) throw CeilingReached();
    next_check_ = std::min(work_ + units_between_checks, ceiling_);
    if (const std::optional<StopReason> reason = check_ ? check_() : std::nullopt) throw Interrupted(*reason);
  }

  /// From now on nothing is interrupted.
  void disarm() { check_ = {}; }

  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  friend class Budget;

  /// Unwinds to the Budget::limit() that has set the ceiling, and is never seen beyond it.
  struct CeilingReached : std::exception {};

  static constexpr std::int64_t units_between_checks = 20'000;

  StopCheck check_;
  std::int64_t work_ = 0;
  std::int64_t next_check_ = 0;
  std::int64_t ceiling_ = INT64_MAX;
};

/// An amount of work that may still be done. It can serve one task, or be shared by many.
class Budget {
 public:
  explicit Budget(std::int64_t units = 0) : left_(units) {}

  [[nodiscard]] std::int64_t left() const { return left_; }
  [[nodiscard]] bool is_spent() const { return left_ < 0; }
  void spend(std::int64_t units) { left_ -= units; }
  void add(std::int64_t units) { left_ += units; }

  /// Runs the task to its end, and pays for what it has spent on the meter.
  template <class Task>
  auto pay_for(const WorkMeter& meter, Task task) {
    const std::int64_t start = meter.work();
    auto result = task();
    spend(meter.work() - start);
    return result;
  }

  /// The same, but the task is broken off when the budget is spent, and then the answer is false. Budgets nest: if one
  /// further out is spent first, it is that one's task that ends.
  template <class Task>
  bool limit(WorkMeter& meter, Task task) {
    const Ceiling ceiling(meter, left_);
    try {
      task();
    } catch (const WorkMeter::CeilingReached&) {
      if (meter.work_ >= ceiling.outer) throw;
    }
    spend(meter.work_ - ceiling.start);
    return !is_spent();
  }

  struct Loan {
    bool is_finished;
    std::int64_t owed;  ///< What the task took beyond its share, and no more than is left here.
  };

  /// Runs a task within a share of its own and some credit from this budget. The caller decides whether it pays.
  template <class Task>
  Loan lend(WorkMeter& meter, std::int64_t share, std::int64_t credit, Task task) const {
    Budget granted(share + credit);
    const bool is_finished = granted.limit(meter, task);
    return {is_finished, std::clamp<std::int64_t>(credit - granted.left(), 0, left_)};
  }

 private:
  struct Ceiling {
    Ceiling(WorkMeter& lowered, std::int64_t units) : meter(lowered), start(meter.work_), outer(meter.ceiling_) {
      meter.ceiling_ = std::min(outer, start + units + 1);
      meter.next_check_ = std::min(meter.next_check_, meter.ceiling_);
    }
    Ceiling(const Ceiling&) = delete;
    Ceiling& operator=(const Ceiling&) = delete;
    ~Ceiling() { meter.ceiling_ = outer; }

    WorkMeter& meter;
    std::int64_t start;
    std::int64_t outer;
  };

  std::int64_t left_;
};

}  // namespace elide
