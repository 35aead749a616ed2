/// The heap of the Python module.
#include "src/python/block_heap.hpp"

#include <catch2/catch.hpp>

#include "tests/support/dice.hpp"

namespace elide::test {

TEST_CASE("blocks of the module's heap do not overlap, and go back to the system", "[heap]") {
  struct Block {
    unsigned char* start;
    std::size_t length;
    unsigned char mark;
  };
  BlockHeap heap;
  Dice dice(1);
  std::vector<Block> blocks;
  const auto release = [&](std::size_t at) {
    const Block block = blocks[at];
    blocks.erase(blocks.begin() + static_cast<std::ptrdiff_t>(at));
    REQUIRE((block.start[0] == block.mark && block.start[block.length - 1] == block.mark));
    REQUIRE(heap.release(block.start));
  };
  std::size_t most_mapped = 0;
  for (unsigned turn = 0; turn < 400; ++turn) {
    const std::size_t length = 1 + dice.below(dice.one_in(40) ? 30'000'000 : 300'000);
    const Block made{static_cast<unsigned char*>(heap.allocate(length)), length, static_cast<unsigned char>(turn)};
    REQUIRE(made.start != nullptr);
    REQUIRE(reinterpret_cast<std::uintptr_t>(made.start) % BlockHeap::granule == 0);
    REQUIRE(std::ranges::none_of(blocks, [&](const Block& other) {
      return std::less()(made.start, other.start + other.length) && std::less()(other.start, made.start + length);
    }));
    made.start[0] = made.start[length - 1] = made.mark;
    blocks.push_back(made);
    most_mapped = std::max(most_mapped, heap.mapped_bytes());
    if (dice.one_in(2)) release(dice.below(blocks.size()));
  }
  while (!blocks.empty()) release(dice.below(blocks.size()));
  CHECK(most_mapped > 64'000'000);
  CHECK(heap.mapped_bytes() <= std::size_t{36} << 20);
  CHECK_FALSE(heap.release(&most_mapped));
  CHECK(heap.allocate(SIZE_MAX) == nullptr);
}

}  // namespace elide::test
