#include "calculus/logic/parallel.hpp"

#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace elide {

void in_parallel(unsigned threads, std::size_t pieces, const std::function<void(unsigned, std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  std::once_flag failed;
  std::exception_ptr failure;
  const auto take_pieces = [&](unsigned thread) {
    try {
      for (std::size_t piece = next++; piece < pieces; piece = next++) work(thread, piece);
    } catch (...) {
      next = pieces;
      std::call_once(failed, [&] { failure = std::current_exception(); });
    }
  };
  std::vector<std::jthread> others;
  try {
    for (unsigned thread = 1; thread < threads && thread < pieces; ++thread) others.emplace_back(take_pieces, thread);
  } catch (const std::system_error&) {
    // Those that were started, and this one, take its share.
  }
  take_pieces(0);
  others.clear();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace elide
