/// The page of `elide subset --report`: the slim's tree, and its axioms with those of the input behind each new one.
#pragma once

#include "grammar/text/output.hpp"
#include "src/names/labels.hpp"
#include "src/reports/lines.hpp"
#include "src/tasks/subset.hpp"

namespace elide {

void write_slim_page(const std::string& input, const Lines& summary, const SubsetOutcome& outcome, const Ontology& slim,
                     const Labels& labels, Output& out);

}  // namespace elide
