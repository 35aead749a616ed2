#include "calculus/logic/large_vector.hpp"

#include <cstdlib>
#include <cstring>
#include <new>

#include <sys/mman.h>

namespace elide {
namespace {

/// From this size on the bytes are a mapping of their own, made of such pages.
constexpr std::size_t huge_page = std::size_t{2} << 20U;

void* mapped_pages(std::size_t size) {
  void* const pages = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  madvise(pages, size, MADV_HUGEPAGE);
  return pages;
}

}  // namespace

Pages::~Pages() {
  if (size_ < huge_page) {
    std::free(data_);
  } else {
    munmap(data_, size_);
  }
}

void Pages::grow(std::size_t least) {
  std::size_t size = std::max({least, 2 * size_, std::size_t{256}});
  if (size < huge_page) {
    void* const moved = std::realloc(data_, size);
    if (moved == nullptr) throw std::bad_alloc();
    data_ = moved;
    size_ = size;
    return;
  }
  size = (size + huge_page - 1) / huge_page * huge_page;
  Pages larger;
  larger.data_ = mapped_pages(size);
  larger.size_ = size;
  if (size_ >= huge_page && mremap(data_, size_, size, MREMAP_MAYMOVE | MREMAP_FIXED, larger.data_) == larger.data_) {
    data_ = nullptr;
    size_ = 0;
  } else if (size_ >= huge_page) {
    // A failure may have unmapped the new addresses already, and another thread may have them by now.
    larger.data_ = nullptr;
    larger.size_ = 0;
    throw std::bad_alloc();
  } else if (size_ > 0) {
    std::memcpy(larger.data_, data_, size_);
  }
  *this = std::move(larger);
}

}  // namespace elide
