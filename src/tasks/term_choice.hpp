/// The terms that a job is to keep: listed ones, those with a subset tag or a prefix, branches and ancestors.
#pragma once

#include "src/entailment/reasoning_options.hpp"
#include "src/names/resolver.hpp"
#include "src/names/selection.hpp"

namespace elide {

/// The ways to choose terms, as the user wrote them. All but the last two add to the list.
struct TermSelectors {
  std::vector<std::string> subsets{};
  std::vector<std::string> branches{};   ///< Each with all that is below it.
  std::vector<std::string> ancestors{};  ///< Each with all that is above it.
  std::vector<std::string> prefixes{};
  std::vector<std::string> excluded{};
  std::vector<std::string> excluded_files{};

  [[nodiscard]] bool add_terms() const {
    return !subsets.empty() || !branches.empty() || !ancestors.empty() || !prefixes.empty();
  }
  [[nodiscard]] bool are_given() const { return add_terms() || !excluded.empty() || !excluded_files.empty(); }
};

/// `listed` are the names that were given one by one. If that is nothing and no selector adds a term, all classes are
/// chosen but the excluded ones. Names that the ontology lacks are left for the resolver's finish().
///
/// "Below" and "above" are what follows, not only what is told. An unsatisfiable class has only its told neighbours.
ChosenTerms choose_terms(Ontology& ontology, Resolver& resolver, const std::optional<std::vector<Symbol>>& listed,
                         const TermSelectors& selectors, const ReasoningOptions& options, Warnings& warnings);

}  // namespace elide
