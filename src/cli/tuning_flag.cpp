#include "src/cli/tuning_flag.hpp"

#include <fmt/format.h>

#include "grammar/text/utf8.hpp"
#include "src/names/edit_distance.hpp"

namespace elide {
namespace {

/// The names that are a few edits away from the text or contain it, the nearest first.
std::vector<std::string> near_tuning_names(const std::string& text) {
  constexpr std::size_t most_edits = 3;
  constexpr std::size_t most_names = 5;
  std::vector<std::string> names;
  for (const TuningOption& option : tuning_options()) names.push_back(option.name());
  const auto distance = [&](const std::string& name) { return edit_distance(text, name, most_edits); };
  std::erase_if(names, [&](const std::string& name) {
    return distance(name) > most_edits && name.find(text) == std::string::npos;
  });
  std::ranges::stable_sort(names, {}, distance);
  names.resize(std::min(names.size(), most_names));
  return names;
}

void apply_assignment(std::string_view text, Tuning& tuning) {
  const std::size_t equals = text.find('=');
  const std::string_view given = trimmed(text.substr(0, equals));
  if (equals == std::string_view::npos || given.empty()) {
    throw UsageError(fmt::format("--set takes NAME=VALUE, not '{}'", text));
  }
  std::string name = lowered(given);
  std::ranges::replace(name, '_', '-');
  const auto option = std::ranges::find(tuning_options(), name, &TuningOption::name);
  if (option == tuning_options().end()) {
    const std::vector<std::string> near = near_tuning_names(name);
    throw UsageError(fmt::format("--set knows no '{}'{} elide --tuning lists all names", given,
                                 near.empty() ? ";" : fmt::format("; did you mean {}?", fmt::join(near, " or "))));
  }
  const std::uint64_t value =
      whole_number_within("--set " + name, trimmed(text.substr(equals + 1)), static_cast<std::uint64_t>(option->least),
                          static_cast<std::uint64_t>(option->most));
  option->set(tuning, static_cast<std::int64_t>(value));
}

}  // namespace

void add_tuning_flag(Flags& flags, Arguments& arguments) {
  flags.group("Tuning and debugging");
  flags.repeated("--set", "NAME=VALUE", "Change a number that steers the engine; elide --tuning lists them",
                 [&](const std::string& text) { apply_assignment(text, arguments.forgetting.tuning); });
}

std::string tuning_listing() {
  constexpr std::string_view row = "{:<30} {:>9}  {:<10}  {}\n";
  std::string text = fmt::format(row, "NAME", "DEFAULT", "UNIT", "REASON");
  for (const TuningOption& option : tuning_options()) {
    text += fmt::format(row, option.name(), option.usual, option.unit, option.reason);
  }
  return text;
}

}  // namespace elide
