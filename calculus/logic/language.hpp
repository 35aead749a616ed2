/// Which constructs a result may use, and the Horn reading of a clause.
#pragma once

#include <optional>

#include "calculus/logic/clause.hpp"

namespace elide {

/// All of them at first. Cardinalities and data restrictions come only from the input, so they need no entry.
struct Language {
  bool booleans = true;  ///< Otherwise it is EL, with ⊥ and ranges.
  bool inverses = true;
  bool nominals = true;  ///< Beyond those of plain assertions.
  bool universal_role = true;
  bool role_conjunctions = true;
  bool anonymous_nominals = true;  ///< OWL 2 DL has anonymous individuals only in class assertions and edges.

  [[nodiscard]] bool admits(Terms& terms, const Clause& clause) const;

  /// Widens the language so that it admits the clause.
  void extend(Terms& terms, const Clause& clause);

  static Language smallest() {
    return {.booleans = false,
            .inverses = false,
            .nominals = false,
            .universal_role = false,
            .role_conjunctions = false,
            .anonymous_nominals = false};
  }
  friend bool operator==(const Language&, const Language&) = default;
};

/// Is it built with ⊓ and ∃ alone, or with ⊔ too, from names, nominals, Self and restrictions that need a data value?
/// Such a term holds of the image of any element that it holds of. ∇ is not among its roles.
bool is_existential(const Terms& terms, Concept term, bool with_unions = false);

/// A class expression of OWL 2 EL: as above, with no ⊔, and with ∇.
bool is_in_el(const Terms& terms, Concept term);

/// `condition` ⊑ `head`. The condition may have unions, and the head may be ⊥.
struct HornClause {
  Concept condition;
  Concept head;

  /// Is it r(a, b)?
  [[nodiscard]] bool is_asserted_edge(const Terms& terms) const {
    return terms.kind(condition) == Kind::Nominal && terms.is_has_value(head);
  }
  [[nodiscard]] Concept body(Terms& terms) const { return terms.either(negate(condition), head); }
};

/// C ⊑ ∀r.D is read as ∃r⁻.C ⊑ D.
std::optional<HornClause> as_horn(Terms& terms, Concept body);

}  // namespace elide
