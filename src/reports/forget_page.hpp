/// The page of `forget --report`.
#pragma once

#include "src/reports/summary.hpp"

namespace elide {

void write_forget_page(const std::string& input, const Lines& summary, const ForgetReport& report,
                       const Ontology& result, const Labels& labels, Output& out);

}  // namespace elide
