/// Brings text to UTF-8 with plain line ends.
///
/// The encoding is taken from a byte-order mark, from the zero bytes of UTF-16 and UTF-32, or from an XML declaration.
/// Other text is UTF-8 if it can be, and else Windows-1252, which includes ISO-8859-1; that guess gives a warning.
/// Line ends are changed only if none is a plain one, because otherwise a carriage return may be part of a literal.
#pragma once

#include "grammar/text/source.hpp"

namespace elide {

void decode_text(Source& source, Warnings& warnings, unsigned threads);

}  // namespace elide
