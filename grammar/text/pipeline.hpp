/// Two stages of reading, side by side: one makes pieces, and the other takes them in the same order.
#pragma once

#include <cstddef>
#include <functional>

namespace elide {

/// How many pieces can be under way. The caller has a slot for each.
inline constexpr std::size_t pipeline_slots = 8;

/// `make` fills a slot, and returns false if that piece is the last. `take` runs on the caller's thread, and so does
/// `make` if there is to be no second one. An exception from `make` is thrown once the earlier pieces have been taken,
/// so nothing depends on the number of threads.
void run_pipeline(unsigned threads, const std::function<bool(std::size_t)>& make,
                  const std::function<void(std::size_t)>& take);

}  // namespace elide
