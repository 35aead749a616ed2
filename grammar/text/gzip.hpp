/// Packing and unpacking with gzip.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace elide {

/// Ontologies unpack to about 10 to 40 times their size. A file may reach this ratio, or the size below if that is
/// more.
inline constexpr std::size_t largest_unpacking_ratio = 300;
inline constexpr std::size_t always_unpacked_bytes = std::size_t{64} << 20U;

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// Throws an InputError about the file `name` if the data is damaged or beyond the limit.
std::string gunzip(const std::string& name, std::string_view bytes);

/// The same, piece by piece. It stops early, and returns false, if `drain` does.
bool gunzip(const std::string& name, std::string_view bytes, const std::function<bool(std::string_view)>& drain);

/// Packs a stream piece by piece. The same text always gives the same bytes.
class GzipStream {
 public:
  explicit GzipStream(std::function<void(std::string_view)> drain);
  GzipStream(const GzipStream&) = delete;
  GzipStream& operator=(const GzipStream&) = delete;
  ~GzipStream();

  void write(std::string_view text) { pack(text, false); }
  void finish() { pack({}, true); }

 private:
  struct State;

  void pack(std::string_view text, bool last);

  std::function<void(std::string_view)> drain_;
  std::unique_ptr<State> state_;
};

}  // namespace elide
