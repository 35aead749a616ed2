#include "grammar/text/gzip.hpp"

#include <algorithm>
#include <new>

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include "grammar/text/input_error.hpp"

namespace elide {
namespace {

constexpr int gzip_window = 16 + MAX_WBITS;
constexpr std::size_t piece = std::size_t{1} << 18U;

/// Hands zlib the next piece of the input, once it has used up the last.
void feed(z_stream& stream, std::string_view& input) {
  if (stream.avail_in != 0) return;
  stream.next_in = reinterpret_cast<const Bytef*>(input.data());
  stream.avail_in = static_cast<uInt>(std::min(input.size(), piece));
  input.remove_prefix(stream.avail_in);
}

void aim(z_stream& stream, char* output) {
  stream.next_out = reinterpret_cast<Bytef*>(output);
  stream.avail_out = piece;
}

std::size_t most_unpacked(std::string_view bytes) {
  return std::max(always_unpacked_bytes, bytes.size() * largest_unpacking_ratio);
}

/// The last four bytes give the unpacked size of a whole file with one member.
std::size_t stated_size(std::string_view bytes) {
  std::size_t size = 0;
  for (std::size_t back = 1; back <= std::min<std::size_t>(4, bytes.size()); ++back) {
    size = (size << 8U) | static_cast<unsigned char>(bytes[bytes.size() - back]);
  }
  return size;
}

}  // namespace

std::string gunzip(const std::string& name, std::string_view bytes) {
  std::string text;
  text.reserve(std::min(stated_size(bytes), most_unpacked(bytes)));
  gunzip(name, bytes, [&](std::string_view more) {
    text += more;
    return true;
  });
  return text;
}

bool gunzip(const std::string& name, std::string_view bytes, const std::function<bool(std::string_view)>& drain) {
  const auto fail = [&](std::string_view cause) {
    throw InputError(Fault::Input, fmt::format("{}: {}", printable(name), cause));
  };
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, inflateEnd);

  std::string buffer(piece, '\0');
  std::size_t size = 0;
  for (std::string_view rest = bytes;;) {
    feed(stream, rest);
    aim(stream, buffer.data());
    const int status = inflate(&stream, Z_NO_FLUSH);
    size += piece - stream.avail_out;
    if (size > most_unpacked(bytes)) {
      fail(fmt::format("it unpacks to more than {} times its size; if that is right, unpack it first",
                       largest_unpacking_ratio));
    }
    if (status == Z_BUF_ERROR) fail("the gzip data ends too early; the file is cut off");
    if (status != Z_OK && status != Z_STREAM_END) fail("the gzip data is damaged");
    if (!drain(std::string_view(buffer).substr(0, piece - stream.avail_out))) return false;
    if (status == Z_OK) continue;
    if (bytes.find_first_not_of('\0', bytes.size() - rest.size() - stream.avail_in) == std::string_view::npos) {
      return true;
    }
    inflateReset(&stream);  // Another member follows.
  }
}

struct GzipStream::State {
  z_stream stream{};
  std::string buffer = std::string(piece, '\0');
};

GzipStream::GzipStream(std::function<void(std::string_view)> drain)
    : drain_(std::move(drain)), state_(std::make_unique<State>()) {
  if (deflateInit2(&state_->stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window, 8, Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
}

GzipStream::~GzipStream() { deflateEnd(&state_->stream); }

void GzipStream::pack(std::string_view text, bool last) {
  z_stream& stream = state_->stream;
  do {
    feed(stream, text);
    aim(stream, state_->buffer.data());
    deflate(&stream, last ? Z_FINISH : Z_NO_FLUSH);
    drain_(std::string_view(state_->buffer).substr(0, piece - stream.avail_out));
  } while (stream.avail_out == 0 || stream.avail_in != 0 || !text.empty());
}

}  // namespace elide
