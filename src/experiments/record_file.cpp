#include "src/experiments/record_file.hpp"

#include <array>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

namespace elide {

RecordFile::RecordFile(std::string path)
    : path_(std::move(path)), descriptor_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail();
  try {
    resume();
  } catch (...) {
    close(descriptor_);
    throw;
  }
}

RecordFile::~RecordFile() { close(descriptor_); }

void RecordFile::fail() const {
  throw InputError(Fault::System,
                   fmt::format("cannot write {}: {}", printable(path_), std::generic_category().message(errno)));
}

void RecordFile::resume() {
  // This kind of lock is not inherited, so it ends with the experiment and not with its last run.
  if (lockf(descriptor_, F_TLOCK, 0) != 0 && (errno == EACCES || errno == EAGAIN)) {
    throw InputError(Fault::System,
                     printable(path_) + " is in use by another experiment; give each shard a file of its own");
  }
  std::string text;
  std::array<char, 65536> block{};
  for (ssize_t count = 0; lseek(descriptor_, 0, SEEK_END) > std::ssize(text);
       text.append(block.data(), static_cast<std::size_t>(count))) {
    count = pread(descriptor_, block.data(), block.size(), std::ssize(text));
    if (count <= 0) fail();
  }
  const Source source{path_, std::move(text)};
  Records records = read_records(source);
  earlier_ = std::move(records.list);
  if (records.whole_length < source.text.size() &&
      ftruncate(descriptor_, static_cast<off_t>(records.whole_length)) != 0) {
    fail();
  }
  if (records.whole_length > 0 && source.text[records.whole_length - 1] != '\n') write("\n");
}

void RecordFile::write(std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor_, text.data(), text.size());
    if (written < 0 && errno != EINTR) fail();
    text.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
  }
}

}  // namespace elide
