#include "src/files/output_file.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "grammar/text/input_error.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_write(const std::string& path, int error = errno) {
  throw InputError(Fault::System,
                   fmt::format("cannot write {}: {}", path == "-" ? "to standard output" : printable(path),
                               std::generic_category().message(error)));
}

bool is_special(const std::string& path) {
  struct stat status {};
  return path.starts_with("/dev/std") || path.starts_with("/dev/fd/") ||
         (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode));
}

fs::path followed(const std::string& path) {
  constexpr int most_links = 40;
  fs::path target = path;
  std::error_code error;
  for (int links = 0; links < most_links && fs::is_symlink(target, error); ++links) {
    target = target.parent_path() / fs::read_symlink(target, error);
  }
  return target;
}

fs::path folder_of(const fs::path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

/// Makes a rename in the folder last. The new file is in place by now, so a failure can no longer fail the command.
void sync_folder(const fs::path& folder) {
  const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return;
  fsync(descriptor);
  close(descriptor);
}

/// The temporary names that exist. A command has only a few outputs.
std::array<std::atomic<const char*>, 16>& temporary_names() {
  static constinit std::array<std::atomic<const char*>, 16> names{};
  return names;
}

void replace_temporary_name(const char* old, const char* name) {
  for (std::atomic<const char*>& entry : temporary_names()) {
    if (const char* expected = old; entry.compare_exchange_strong(expected, name)) return;
  }
}

}  // namespace

void OutputFile::remove_unfinished() {
  for (const std::atomic<const char*>& entry : temporary_names()) {
    if (const char* name = entry.load()) unlink(name);
  }
}

void OutputFile::check(const std::string& path) {
  if (path == "-") return;
  std::error_code error;
  if (fs::is_directory(path, error)) cannot_write(path, EISDIR);
  if (access(path.c_str(), W_OK) != 0 && errno != ENOENT) cannot_write(path);
  if (!is_special(path) && access(folder_of(followed(path)).c_str(), W_OK | X_OK) != 0) cannot_write(path);
}

bool OutputFile::is_replaced(const std::string& path) { return path != "-" && !is_special(path); }

std::string OutputFile::destination(const std::string& path) {
  std::error_code unknown;
  return fs::weakly_canonical(fs::absolute(is_replaced(path) ? followed(path) : fs::path(path), unknown), unknown);
}

OutputFile::OutputFile(std::string path, bool packed)
    : path_(std::move(path)), out_([this](std::string_view text) { take(text); }) {
  if (packed || lowered(path_).ends_with(".gz")) packer_.emplace([this](std::string_view bytes) { write(bytes); });
  if (path_ == "-") {
    descriptor_ = dup(STDOUT_FILENO);
  } else if (is_special(path_)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  } else {
    target_ = followed(path_);
    // A file with no name vanishes with a process that is killed. It can be given one only through /proc.
    if (access("/proc/self/fd", X_OK) == 0)
      descriptor_ = open(folder_of(target_).c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
    if (descriptor_ < 0) {
      name_temporary(
          [&](const char* name) { return descriptor_ = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666); });
    }
    if (struct stat old{}; stat(target_.c_str(), &old) == 0) {
      fchmod(descriptor_, old.st_mode & 0777U);
    }
  }
  if (descriptor_ < 0) cannot_write(path_);
}

void OutputFile::name_temporary(const std::function<int(const char*)>& create) {
  for (unsigned attempt = 0; temporary_.empty(); ++attempt) {
    const fs::path name = folder_of(target_) / fmt::format(".elide-{}-{}.tmp", getpid(), attempt);
    if (create(name.c_str()) >= 0) {
      temporary_ = name;
      replace_temporary_name(nullptr, temporary_.c_str());
    } else if (errno != EEXIST) {
      cannot_write(path_);
    }
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  replace_temporary_name(temporary_.c_str(), nullptr);
}

void OutputFile::take(std::string_view text) {
  packer_ ? packer_->write(text) : write(text);
  if (listener_) listener_(text.size());
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) cannot_write(path_);
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
  }
}

void OutputFile::finish() {
  out_.flush();
  if (packer_) packer_->finish();
  if (target_.empty()) return seal();
  // Otherwise a power cut could leave the new name on an empty file. Some file systems have no way to sync.
  if (fsync(descriptor_) != 0 && errno != EINVAL && errno != ENOTSUP && errno != ENOSYS) cannot_write(path_);
}

void OutputFile::seal() {
  if (descriptor_ < 0) return;
  if (!target_.empty()) {
    const std::string link = fmt::format("/proc/self/fd/{}", descriptor_);
    name_temporary([&](const char* name) { return linkat(AT_FDCWD, link.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW); });
  }
  if (close(std::exchange(descriptor_, -1)) != 0) cannot_write(path_);
}

void OutputFile::commit() {
  seal();
  if (temporary_.empty()) return;
  if (std::rename(temporary_.c_str(), target_.c_str()) != 0) cannot_write(path_);
  replace_temporary_name(temporary_.c_str(), nullptr);
  temporary_.clear();
  sync_folder(folder_of(target_));
}

}  // namespace elide
