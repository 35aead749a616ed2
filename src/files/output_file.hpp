/// Writes a file so that a failure, a kill or a power cut leaves the old one or the new one whole: to a temporary file,
/// which is synced and then renamed.
#pragma once

#include <optional>
#include <string>

#include "grammar/text/gzip.hpp"
#include "grammar/text/output.hpp"

namespace elide {

/// Every failure is an InputError of the kind `Fault::System`.
class OutputFile {
 public:
  /// "-" is standard output. A name that ends in `.gz` is packed. A device or a pipe is written directly.
  explicit OutputFile(std::string path, bool packed = false);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  /// Fails now, before any work is done, if the file could plainly not be written later.
  static void check(const std::string& path);

  /// False for what is written directly.
  static bool is_replaced(const std::string& path);

  /// The absolute path without symbolic links, also of a file that does not exist yet.
  static std::string destination(const std::string& path);

  /// For a process that is about to end at once. A signal handler may call it.
  static void remove_unfinished();

  Output& out() { return out_; }

  /// `listener` hears the size of each piece of text that is written.
  void on_write(std::function<void(std::size_t)> listener) { listener_ = std::move(listener); }

  /// Writes all that is left. The old file is still in place.
  void finish();

  /// Gives the finished file its temporary name. After this, only the renaming can fail.
  void seal();

  /// Puts the finished file in place.
  void commit();

 private:
  /// Does nothing if it has a name. `create` fails as a system call does.
  void name_temporary(const std::function<int(const char*)>& create);
  void take(std::string_view text);
  void write(std::string_view bytes);

  std::string path_;
  std::string target_;     ///< The path, with symbolic links followed. Empty if it is written directly.
  std::string temporary_;  ///< Empty while there is no such name.
  int descriptor_ = -1;
  std::optional<GzipStream> packer_;
  std::function<void(std::size_t)> listener_;
  Output out_;
};

}  // namespace elide
