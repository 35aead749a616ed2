#include "grammar/text/pipeline.hpp"

#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>

namespace elide {
namespace {

class Conveyor {
 public:
  void make_all(const std::function<bool(std::size_t)>& make) {
    for (bool has_more = true; has_more;) {
      std::unique_lock lock(mutex_);
      // A maker that is ahead sleeps until half of the slots are free, so that it is seldom woken.
      if (made_ - taken_ == pipeline_slots) changed_.wait(lock, [&] { return has_room() || is_over_; });
      if (is_over_) return;
      lock.unlock();
      try {
        has_more = make(made_ % pipeline_slots);
      } catch (...) {
        failure_ = std::current_exception();
        break;
      }
      lock.lock();
      ++made_;
      changed_.notify_all();
    }
    end();
  }

  void take_all(const std::function<void(std::size_t)>& take) {
    for (std::unique_lock lock(mutex_);;) {
      changed_.wait(lock, [&] { return taken_ < made_ || is_over_; });
      if (taken_ == made_) break;
      lock.unlock();
      take(taken_ % pipeline_slots);
      lock.lock();
      ++taken_;
      if (has_room()) changed_.notify_all();
    }
    if (failure_) std::rethrow_exception(failure_);
  }

  void end() {
    const std::lock_guard lock(mutex_);
    is_over_ = true;
    changed_.notify_all();
  }

 private:
  [[nodiscard]] bool has_room() const { return made_ - taken_ <= pipeline_slots / 2; }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::size_t made_ = 0;
  std::size_t taken_ = 0;
  bool is_over_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void run_pipeline(unsigned threads, const std::function<bool(std::size_t)>& make,
                  const std::function<void(std::size_t)>& take) {
  Conveyor conveyor;
  std::jthread maker;
  try {
    if (threads > 1) maker = std::jthread([&] { conveyor.make_all(make); });
  } catch (const std::system_error&) {
    // This thread does both.
  }
  if (!maker.joinable()) {
    for (bool has_more = true; has_more; take(0)) has_more = make(0);
    return;
  }
  try {
    conveyor.take_all(take);
  } catch (...) {
    conveyor.end();
    throw;
  }
}

}  // namespace elide
