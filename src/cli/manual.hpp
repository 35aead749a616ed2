/// The man page and the shell's completion. Both are made from the declarations of the flags, so they cannot be stale.
#pragma once

#include "src/cli/flags.hpp"

namespace elide {

struct CommandHelp {
  std::string_view name;
  std::string_view operands;
  std::string_view summary;
  std::vector<FlagInfo> flags;
};

std::string man_page(std::span<const CommandHelp> commands);
std::string bash_completion(std::span<const CommandHelp> commands);

}  // namespace elide
