/// What all pages share. A page is one file, and its policy lets it load nothing.
#pragma once

#include "grammar/text/output.hpp"

namespace elide::html {

/// For an element's content or a quoted attribute.
std::string text(std::string_view plain);

/// Up to and including the heading. `style` is added to the common one.
void begin_page(Output& out, std::string_view title, std::string_view style);

/// JSON for the script goes between these two, and is there as `data`. The script must put users' text into the page
/// through `textContent` only, as add() in assets/common.js does.
void begin_data(Output& out);
void end_with_script(Output& out, std::string_view script);

}  // namespace elide::html
