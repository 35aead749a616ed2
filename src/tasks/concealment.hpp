/// Forgetting the names that the calculus does not take: data properties, individuals and annotation properties.
///
/// A data property goes if it is outside the module of the other names, or as data_forgetting.hpp says. Individuals go
/// with their assertions if they have no tie to any that stays (isolated_assertions.hpp). Otherwise they get helper
/// names, since what is known of them may tell about the others. An annotation property says nothing about models.
#pragma once

#include "src/driver/forget.hpp"
#include "src/entailment/reasoning_options.hpp"

namespace elide {

/// Takes the names out of the logical axioms. Of the report it fills in the guarantee and what is left.
ForgetReport conceal_in_axioms(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options,
                               const ReasoningOptions& reasoning);

/// Then, when the other names have been forgotten, takes them out of the rest and adds all to the job's report.
void conceal_in_annotations(Ontology& ontology, std::span<const Symbol> names, const ForgetReport& concealed,
                            ForgetReport& report);

}  // namespace elide
