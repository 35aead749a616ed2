/// A file of records that grows by whole lines, so that a kill loses only the runs that were under way.
#pragma once

#include "src/experiments/record.hpp"

namespace elide {

inline bool is_record_file(std::string_view path) { return path.ends_with(".jsonl") || path.ends_with(".jsonl.gz"); }

class RecordFile {
 public:
  /// Makes the file or reads it, and locks it against other experiments. A line that was cut short is removed.
  explicit RecordFile(std::string path);
  RecordFile(const RecordFile&) = delete;
  RecordFile& operator=(const RecordFile&) = delete;
  ~RecordFile();

  [[nodiscard]] const std::vector<Record>& earlier() const { return earlier_; }
  void append(const Record& record) { write(record_line(record)); }

 private:
  void resume();
  void write(std::string_view text);
  [[noreturn]] void fail() const;

  std::string path_;
  int descriptor_;
  std::vector<Record> earlier_;
};

}  // namespace elide
