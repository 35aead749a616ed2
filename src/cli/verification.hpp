/// What `verify` found, in words; and claims for a first-order prover.
#pragma once

#include "src/cli/arguments.hpp"
#include "src/cli/summary.hpp"
#include "src/tasks/verify.hpp"

namespace elide {

/// For `--verify`. The input counts as far as it is in the fragment, and with the helpers that stand for its names.
Verification verify_forgetting(Ontology& result, Contents original, std::vector<Symbol> names,
                               const ForgetReport& report, const ReasoningOptions& options);

std::string_view szs_status(const Verification& found);
Lines verification_lines(const Arguments& arguments, const Verification& found, Spelling& spelling);

/// Writes the ontology, and the claim that the goals follow for some choice of the individuals among `helpers`. Goals
/// with other helpers are left out, with a warning.
void deliver_claim(const Arguments& arguments, Document& document, std::span<const Axiom> goals,
                   std::span<const Symbol> helpers);

}  // namespace elide
