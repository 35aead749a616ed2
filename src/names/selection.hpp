/// Which names a job is to forget, from the lists and samples that were asked for.
#pragma once

#include <optional>

#include "src/frontend/fragment.hpp"
#include "src/names/labels.hpp"

namespace elide {

/// The terms to keep.
struct ChosenTerms {
  std::vector<Symbol> names;  ///< Of any kind, without repeats.

  /// A role was asked for by name, so no other stays. One that only has a tag or a prefix does not count.
  bool limits_roles = false;
  std::vector<Symbol> excluded{};
};

struct Selection {
  std::vector<Symbol> forget;
  std::optional<std::vector<Symbol>> keep;  ///< If given: forget all other classes, and all other roles if it has one.
  std::optional<double> random_percent;     ///< Forget only this share of the classes, and of the roles if they may go.
  std::uint64_t seed = 0;
  bool forget_roles = false;
  bool keeps_other_roles = false;  ///< A role in `keep` does not make the others go.
  std::optional<Logic> fragment;   ///< A sample is drawn from the names in the logical axioms of this logic.
  std::vector<Symbol> order;       ///< These go to the front.
};

/// Makes them the list to keep. What they exclude is forgotten, whatever its kind.
void keep_terms(Selection& selection, const Symbols& symbols, const ChosenTerms& terms);

/// Throws an InputError if a list to keep has no class or role, or if a name is listed both to keep and to forget.
void check_selection(const Selection& selection, const Ontology& ontology, const Labels& labels);

/// The listed names keep their order; the others follow by IRI. The same seed gives the same sample on any machine.
std::vector<Symbol> select_names(const Ontology& ontology, std::span<const Symbol> signature,
                                 const Selection& selection);

/// The names under a declared prefix, an OBO id space, or the start of an IRI. Throws an InputError if there is none,
/// which calls the ontology `where`.
std::vector<Symbol> names_under(const Ontology& ontology, std::string prefix,
                                std::string_view where = "either version");

}  // namespace elide
