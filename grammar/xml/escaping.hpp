/// Text that goes into XML or HTML, and stays text there.
#pragma once

#include "grammar/text/output.hpp"

namespace elide::xml {

/// These throw an InputError for a control character, which XML 1.0 cannot hold.
void write_text(Output& out, std::string_view text);

/// Writes ` name="value"`.
void write_attribute(Output& out, std::string_view name, std::string_view value);

}  // namespace elide::xml
