/// A locality module as an ontology of its own.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "src/frontend/locality.hpp"

namespace elide {

inline constexpr ModuleKind default_module_kind = ModuleKind::Star;

/// Keeps the logical axioms of the module as they are, with the declarations and annotations of its names.
void reduce_to_module(Ontology& ontology, std::span<const Symbol> signature, ModuleKind kind);

}  // namespace elide
