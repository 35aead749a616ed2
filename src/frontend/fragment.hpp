/// Cuts an ontology down to a description logic, as the experiments of the forgetting papers do.
#pragma once

#include <array>

#include "calculus/logic/ontology.hpp"

namespace elide {

/// EL (inclusions, equivalences, domains, ⊓ and ∃) with some extensions.
struct Logic {
  std::string_view name;
  bool booleans = false;       ///< ¬, ⊔, ∀, ⊥, disjointness and ranges.
  bool inverses = false;       ///< Inverse roles, and so ranges.
  bool hierarchy = false;      ///< Role inclusions without chains.
  bool nominals = false;       ///< Nominals and assertions.
  bool is_el_profile = false;  ///< All of OWL 2 EL, whatever the other fields say.
};

inline constexpr std::array logics{
    Logic{"el"},
    Logic{.name = "eli", .inverses = true},
    Logic{.name = "owl2el", .is_el_profile = true},
    Logic{.name = "alc", .booleans = true},
    Logic{.name = "alch", .booleans = true, .hierarchy = true},
    Logic{.name = "alci", .booleans = true, .inverses = true},
    Logic{.name = "alchi", .booleans = true, .inverses = true, .hierarchy = true},
    Logic{.name = "alcoi", .booleans = true, .inverses = true, .nominals = true},
    Logic{.name = "alcoih", .booleans = true, .inverses = true, .hierarchy = true, .nominals = true},
};

bool is_within(const Expressions& expressions, Expr expr, const Logic& logic);

/// Drops the logical axioms outside the logic, whole, and returns them.
std::vector<Axiom> restrict_to(Ontology& ontology, const Logic& logic);

}  // namespace elide
