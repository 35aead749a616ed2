#include "grammar/text/source.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include <fmt/core.h>

#include "grammar/text/encoding.hpp"
#include "grammar/text/gzip.hpp"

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

}  // namespace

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

Source decode_source(std::string name, std::string bytes, Warnings& warnings) {
  Source source{std::move(name), std::move(bytes)};
  if (is_gzip(source.text)) source.text = gunzip(source.name, source.text);
  decode_text(source, warnings);
  return source;
}

std::uint32_t LineCounter::line_at(std::size_t offset) {
  const std::string_view before = text_.substr(0, offset);
  for (std::size_t at = before.find('\n', counted_); at != std::string_view::npos; at = before.find('\n', at + 1)) {
    ++line_;
  }
  counted_ = std::max(counted_, offset);
  return line_;
}

}  // namespace elide
