/// Answers a line in another notation with the spelling of problem files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace elide::dl {

/// For a line that is not in the grammar: what it probably should be, or else a remark on the notation that it seems
/// to be in. A line that is proposed has been parsed.
std::optional<std::string> advice_on_notation(std::string_view line);

}  // namespace elide::dl
