/// The seeds that a property test runs through.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <string>

namespace elide::test {

/// The usual number of seeds, times the environment variable ELIDE_SEED_FACTOR if that is set.
inline unsigned seed_count(unsigned usual) {
  const char* factor = std::getenv("ELIDE_SEED_FACTOR");  // NOLINT(concurrency-mt-unsafe): no test sets it.
  if (factor == nullptr) return usual;
  return usual * static_cast<unsigned>(std::max(1, std::stoi(factor)));
}

}  // namespace elide::test
