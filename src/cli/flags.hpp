/// Declares flags and parses a command line. CLI11 is slow to compile, so it stays behind this header.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace elide {

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A row of a table that a flag chooses from.
template <class Value>
struct Choice {
  std::string_view name;
  Value value;
};

template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& row : table) names.emplace_back(row.name);
  return names;
}

/// The place of `given` among `allowed`, whatever its case. Throws a UsageError if it has none.
std::size_t place_among(std::string_view flag, const std::vector<std::string>& allowed, std::string_view given);

/// These throw a UsageError too.
double number_within(std::string_view flag, const std::string& text, double least, double most);
std::uint64_t whole_number_within(std::string_view flag, std::string_view text, std::uint64_t least,
                                  std::uint64_t most);

/// A flag, as the manual and the shell's completion list it.
struct FlagInfo {
  std::vector<std::string> names;  ///< Such as -o and --output; or an operand's.
  std::string type;                ///< Empty if it takes no value.
  std::string help;
  std::vector<std::string> values{};  ///< If there are only a few.
};

class Flags {
 public:
  using Take = std::function<void(const std::string&)>;

  Flags(const std::string& summary, const std::string& usage);
  Flags(const Flags&) = delete;
  Flags& operator=(const Flags&) = delete;
  ~Flags();

  /// The heading under which the help lists the flags that follow.
  void group(std::string heading) { group_ = std::move(heading); }

  void positional(const std::string& name, const std::string& type, std::string& target, const std::string& help);
  void positionals(const std::string& name, std::vector<std::string>& target, const std::string& help);
  void flag(const std::string& name, const std::string& help, const std::function<void()>& take);
  void flag(const std::string& name, bool& target, const std::string& help);
  /// A flag that can be given several times, as in `-vv`.
  void counter(const std::string& name, unsigned& count, const std::string& help);
  void option(const std::string& name, const std::string& type, const std::string& help, const Take& take);
  void path(const std::string& name, std::string& target, const std::string& help);
  void repeated(const std::string& name, const std::string& type, const std::string& help, const Take& take);
  void repeated(const std::string& name, const std::string& type, const std::string& help,
                std::vector<std::string>& list);
  void number(const std::string& name, const std::string& type, const std::string& help, double least, double most,
              const std::function<void(double)>& take);
  void whole_number(const std::string& name, const std::string& help, std::uint64_t least, std::uint64_t most,
                    const std::function<void(std::uint64_t)>& take);
  void one_of(const std::string& name, const std::vector<std::string>& allowed, const std::string& help,
              const std::function<void(std::size_t)>& take);

  template <class Table, class TakeRow>
  void choice(const std::string& name, const Table& table, const std::string& help, TakeRow take) {
    one_of(name, names_in(table), help, [rows = std::span(table), take](std::size_t place) { take(rows[place]); });
  }

  /// False if help was asked for. Throws a UsageError.
  bool parse(std::span<const char* const> words);

  [[nodiscard]] std::string help() const;
  [[nodiscard]] const std::vector<FlagInfo>& list() const { return list_; }

 private:
  void add(const std::string& name, const std::string& type, const std::string& help, const Take& take, bool repeats);

  void note(const std::string& names, const std::string& type, const std::string& help);

  std::vector<FlagInfo> list_;
  std::unique_ptr<CLI::App> app_;
  std::string group_ = "Options";
};

}  // namespace elide
