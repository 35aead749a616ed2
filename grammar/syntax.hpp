/// The syntaxes that Elide reads and writes, and how each is recognised.
#pragma once

#include <span>

#include "grammar/text/reading.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

struct Syntax {
  std::string_view name;  ///< For `--format`, and the extension of its files.
  std::string_view title;
  void (*read)(const Reading&);   ///< Null for a syntax that is only written.
  void (*write)(const Writing&);  ///< Null for a syntax that is only read.
};

std::span<const Syntax> syntaxes();

/// Null if there is none of that name.
const Syntax* syntax_named(std::string_view name);

/// By the extension of the file name, before any `.gz`. Null if it tells nothing.
const Syntax* syntax_of_path(std::string_view path);

/// By content, and by the name of the file only where that tells nothing. Throws an InputError that says what the file
/// is if it is no ontology.
const Syntax& recognise(const Source& source);

}  // namespace elide
