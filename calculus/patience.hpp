/// The work that may go into thorough searches for a way round a cycle. Most find nothing, and a large ontology can
/// have a thousand cycles. So they share one budget, which a success refills in part. Once it is spent, only the quick
/// searches are made. It counts steps, so the outcome is the same on every machine.
#pragma once

#include "calculus/logic/interrupt.hpp"

namespace elide {

class Patience {
 public:
  explicit Patience(const Interrupt& meter) : meter_(meter) {}

  void scale(double factor) { left_ = whole_ = static_cast<std::int64_t>(factor * usual); }

  /// Half of it is kept for the last round.
  [[nodiscard]] bool lasts(bool is_last_round) const { return left_ > (is_last_round ? 0 : whole_ / 2); }

  /// Runs a search, which says whether it has succeeded.
  template <class Search>
  bool spend_on(Search search) {
    const std::int64_t start = meter_.work();
    const bool has_succeeded = search();
    left_ += (has_succeeded ? reward : 0) - (meter_.work() - start);
    return has_succeeded;
  }

 private:
  static constexpr std::int64_t usual = 4'000'000;
  static constexpr std::int64_t reward = 200'000;

  const Interrupt& meter_;
  std::int64_t whole_ = usual;
  std::int64_t left_ = usual;
};

}  // namespace elide
