/// The changes to the terms of a release, in words and as JSON.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/folding.hpp"
#include "src/reports/json.hpp"
#include "src/reports/lines.hpp"
#include "src/reports/statistics.hpp"
#include "src/tasks/term_changes.hpp"

namespace elide {

/// A part of a report in plain text.
struct Listing {
  std::string title;
  std::string note;
  std::vector<std::string> entries{};  ///< Each is one or more whole lines.
  std::size_t left_out = 0;            ///< Further entries.
};

Lines term_summary(const TermChanges& changes);

/// One for each kind of change that there is.
std::vector<Listing> term_listings(const TermChanges& changes, const Symbols& symbols, Spelling& spelling,
                                   Folding folding);

/// An object with a list for each kind of change.
void write_term_changes(const TermChanges& changes, const Symbols& symbols, const Labels& labels, Json& json);

Counts counts_of(const TermChanges& changes);

}  // namespace elide
