/// The commands, where their input is first-order or is taken as that.
#pragma once

#include "src/cli/arguments.hpp"

namespace elide {

class Flags;

inline bool asks_for_formulas(const Arguments& arguments, const Document& document) {
  return document.formulas || arguments.first_order || arguments.witnesses;
}

/// `elide forget` and `elide PROBLEM`, where asks_for_formulas().
ExitCode forget_in_formulas(const Arguments& arguments, Document& document);

ExitCode convert_formulas(const Arguments& arguments, Document& document);

/// `--first-order` and `--witnesses`.
void add_formula_flags(Flags& flags, Arguments& arguments);

}  // namespace elide
