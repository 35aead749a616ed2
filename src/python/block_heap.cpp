#include "src/python/block_heap.hpp"

#include <algorithm>
#include <iterator>

#include <sys/mman.h>

namespace elide {
namespace {

constexpr std::size_t large_page = std::size_t{2} << 20;
constexpr std::size_t smallest_region = 8 * large_page;

/// Free memory goes back to the system once there is this much more of it than of used memory.
constexpr std::size_t spare_bytes = 2 * smallest_region;

constexpr std::size_t rounded_up(std::size_t bytes, std::size_t unit) { return (bytes + unit - 1) / unit * unit; }

std::size_t to_next_page(const char* address) { return -reinterpret_cast<std::uintptr_t>(address) % large_page; }

}  // namespace

BlockHeap::~BlockHeap() {
  for (const Runs* runs : {&used_, &free_}) {
    for (const auto& [start, length] : *runs) munmap(start, length);
  }
}

BlockHeap::Runs::iterator BlockHeap::merged(Runs::iterator run) {
  const auto touches_the_next = [&](Runs::iterator one) {
    return std::next(one) != free_.end() && one->first + one->second == std::next(one)->first;
  };
  if (run != free_.begin() && touches_the_next(std::prev(run))) --run;
  while (touches_the_next(run)) {
    run->second += std::next(run)->second;
    free_.erase(std::next(run));
  }
  return run;
}

BlockHeap::Runs::iterator BlockHeap::map_region(std::size_t bytes) {
  const std::size_t length = std::max(rounded_up(bytes, large_page), smallest_region);
  Runs region{{nullptr, length}};
  void* const found = mmap(nullptr, length + large_page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (found == MAP_FAILED) return free_.end();
  // The system maps downwards, so with the upper end kept this region is likely to touch the one before it.
  const std::size_t lead = to_next_page(static_cast<char*>(found) + 1) + 1;
  char* const start = static_cast<char*>(found) + lead;
  munmap(found, lead);
  if (lead < large_page) munmap(start + length, large_page - lead);
#ifdef MADV_HUGEPAGE
  madvise(start, length, MADV_HUGEPAGE);
#endif
  mapped_ += length;
  Runs::node_type node = region.extract(region.begin());
  node.key() = start;
  return merged(free_.insert(std::move(node)).position);
}

void* BlockHeap::allocate(std::size_t bytes) {
  if (bytes > PTRDIFF_MAX) return nullptr;
  bytes = rounded_up(std::max<std::size_t>(bytes, 1), granule);
  // From the top, where the older regions are: their pages have been touched already.
  const auto fit = std::find_if(free_.rbegin(), free_.rend(), [&](const auto& one) { return one.second >= bytes; });
  const auto run = fit == free_.rend() ? map_region(bytes) : std::prev(fit.base());
  if (run == free_.end()) return nullptr;
  char* const block = run->first + (run->second - bytes);
  used_.emplace(block, bytes);
  used_bytes_ += bytes;
  run->second -= bytes;
  if (run->second == 0) free_.erase(run);
  return block;
}

bool BlockHeap::release(void* block) {
  Runs::node_type node = used_.extract(static_cast<char*>(block));
  if (node.empty()) return false;
  used_bytes_ -= node.mapped();
  released_ += node.mapped();
  merged(free_.insert(std::move(node)).position);
  if (released_ >= large_page && mapped_ > 2 * used_bytes_ + spare_bytes) give_back();
  return true;
}

/// Unmaps the whole large pages of the free runs.
void BlockHeap::give_back() try {
  released_ = 0;
  for (auto run = free_.begin(); run != free_.end() && mapped_ > used_bytes_ + smallest_region;) {
    const auto [start, length] = *run;
    const std::size_t lead = std::min(to_next_page(start), length);
    const std::size_t whole = (length - lead) / large_page * large_page;
    if (whole > 0) {
      if (lead + whole < length) free_.emplace(start + lead + whole, length - lead - whole);
      munmap(start + lead, whole);
      mapped_ -= whole;
      run->second = lead;
    }
    run = run->second == 0 ? free_.erase(run) : std::next(run);
  }
} catch (const std::bad_alloc&) {
  // The rest stays for later blocks.
}

}  // namespace elide
