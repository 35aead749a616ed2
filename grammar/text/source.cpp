#include "grammar/text/source.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "grammar/text/encoding.hpp"
#include "grammar/text/gzip.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

[[noreturn]] void cannot_read(const std::string& name) {
  throw InputError(Fault::System,
                   fmt::format("cannot read {}: {}", printable(name), std::generic_category().message(errno)));
}

std::string read_all(std::FILE* file, const std::string& name, std::size_t expected_size) {
  std::string bytes(expected_size + 1, '\0');
  std::size_t size = 0;
  while ((size += std::fread(bytes.data() + size, 1, bytes.size() - size, file)) == bytes.size()) {
    bytes.resize(2 * size + 65536);
  }
  if (std::ferror(file) != 0) cannot_read(name);
  bytes.resize(size);
  return bytes;
}

/// Nothing if there is no room for it.
std::optional<SourceText> unpacked_on_disk(const Source& packed, const Progress& progress) {
  std::error_code error;
  const std::filesystem::path folder = std::filesystem::temp_directory_path(error);
  const int descriptor = error ? -1 : open(folder.c_str(), O_RDWR | O_TMPFILE | O_CLOEXEC, 0600);
  if (descriptor < 0) return std::nullopt;
  const std::unique_ptr<const int, void (*)(const int*)> guard(&descriptor, [](const int* own) { close(*own); });
  std::size_t size = 0;
  const bool is_whole = gunzip(packed.name, packed.text, [&](std::string_view more) {
    size += more.size();
    if (progress) progress("MB unpacked", size >> 20U, 0);
    return write(descriptor, more.data(), more.size()) == std::ssize(more);
  });
  return is_whole ? SourceText::of_file(descriptor, size) : std::nullopt;
}

}  // namespace

SourceText::SourceText(std::string letters) {
  auto owner = std::make_shared<const std::string>(std::move(letters));
  static_cast<std::string_view&>(*this) = *owner;
  owner_ = std::move(owner);
}

std::optional<SourceText> SourceText::of_file(int descriptor, std::size_t size) {
  void* const pages = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  if (pages == MAP_FAILED) return std::nullopt;  // NOLINT(performance-no-int-to-ptr)
  SourceText text;
  text.owner_ = std::shared_ptr<void>(pages, [size](void* start) { munmap(start, size); });
  static_cast<std::string_view&>(text) = {static_cast<const char*>(pages), size};
  text.is_mapped_ = true;
  return text;
}

void SourceText::release(std::size_t from, std::size_t to) const {
  if (!is_mapped_) return;
  const auto* const start = static_cast<const char*>(owner_.get());
  const auto skipped = static_cast<std::size_t>(data() - start);
  // The system maps a whole block of pages when one of them is read, so some before this part may be back.
  from = (std::max(from + skipped, release_step) / release_step - 1) * release_step;
  madvise(const_cast<char*>(start) + from, std::min(to, size()) + skipped - from, MADV_DONTNEED);
}

std::string Source::at(std::size_t offset, std::string_view cause) const {
  const std::string_view before = text.substr(0, offset);
  return fmt::format("{}:{}:{}: {}", printable(name), LineCounter(text).line_at(offset),
                     character_count(before.substr(before.rfind('\n') + 1)) + 1, printable(cause));
}

void Source::fail(std::size_t offset, std::string_view cause, Fault fault) const {
  throw InputError(fault, at(offset, cause) + "\n" + excerpt(text, offset));
}

void Source::expected(std::size_t offset, std::string_view what) const {
  fail(offset, fmt::format("expected {}, found {}", what, describe_next(text, offset)));
}

Source load_source(const std::string& path, Warnings& warnings) {
  if (path == "-") return decode_source("stdin", read_all(stdin, "standard input", 0), warnings);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) cannot_read(path);
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  return decode_source(path, read_all(file.get(), path, unknown ? 0 : size), warnings);
}

Source map_source(const std::string& path, Warnings& warnings, unsigned threads, const Progress& progress,
                  std::size_t least_size) {
  struct stat status {};
  const auto is_large = [&] {
    return S_ISREG(status.st_mode) && static_cast<std::size_t>(status.st_size) >= least_size;
  };
  if (path == "-" || stat(path.c_str(), &status) != 0 || !is_large()) return load_source(path, warnings);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file || fstat(fileno(file.get()), &status) != 0) cannot_read(path);
  std::optional<SourceText> text = SourceText::of_file(fileno(file.get()), static_cast<std::size_t>(status.st_size));
  if (!text) return load_source(path, warnings);
  Source source{path, std::move(*text)};
  if (is_gzip(source.text)) {
    text = unpacked_on_disk(source, progress);
    source.text = text ? std::move(*text) : gunzip(path, source.text);
  }
  decode_text(source, warnings, threads);
  return source;
}

Source decode_source(std::string name, std::string bytes, Warnings& warnings) {
  Source source{std::move(name), std::move(bytes)};
  if (is_gzip(source.text)) source.text = gunzip(source.name, source.text);
  decode_text(source, warnings, 1);
  return source;
}

std::uint32_t line_ends_in(std::string_view text) {
  constexpr std::uint64_t ones = 0x0101010101010101ULL;
  constexpr std::uint64_t low_bits = ones * 0x7F;
  std::uint64_t count = 0;
  for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    word ^= ones * '\n';
    // The highest bit of each byte that is zero now, and then the sum of those bits.
    count += (~(((word & low_bits) + low_bits) | word | low_bits) >> 7U) * ones >> 56U;
  }
  return static_cast<std::uint32_t>(count) + static_cast<std::uint32_t>(std::ranges::count(text, '\n'));
}

std::uint32_t LineCounter::line_at(std::size_t offset) {
  for (offset = std::min(offset, text_.size()); counted_ < offset;) {
    const std::size_t end = std::min(offset, (counted_ / release_step + 1) * release_step);
    line_ += line_ends_in(text_.substr(counted_, end - counted_));
    counted_ = end;
    if (end % release_step == 0) text_.release(end - release_step, end);
  }
  return line_;
}

}  // namespace elide
