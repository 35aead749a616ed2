/// People forget names in order to hide them. This takes them out of all that says nothing about models.
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

/// A forgotten name that the result still gives away.
struct Leak {
  Symbol name;
  Expr statement;  ///< An axiom or an annotation of the ontology.
  bool is_label;   ///< Otherwise it is the IRI, in a data value, which cannot be changed without changing the models.
};

inline constexpr std::string_view redaction = "[forgotten]";

/// Removes the declarations of the names, which no logical axiom may hold any more, and every annotation that is about
/// one of them or has it as its value. Inside a text, the IRI and its short forms (`GO:0008150`, `GO_0008150`) are
/// replaced by `redaction`. An IRI that also names an entity which stays is left alone.
///
/// Returns, for each name, the first place where its label stands in a text as whole words.
std::vector<Leak> hide(Ontology& ontology, std::span<const Symbol> names);

}  // namespace elide
