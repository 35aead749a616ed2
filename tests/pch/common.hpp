/// The headers that nearly every file needs. `./dev sanitize` compiles them once, since it builds file by file.

#include <algorithm>
#include <array>
#include <chrono>
#include <deque>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include <boost/container/small_vector.hpp>
#include <boost/unordered/unordered_flat_map.hpp>

#ifdef FMT_SHARED
#include <fmt/format.h>
#endif

#ifdef ELIDE_INTERNAL
#include <catch2/catch.hpp>
#endif
