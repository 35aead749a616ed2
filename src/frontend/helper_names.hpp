/// Gives IRIs to the names that Elide makes up. They are numbered as they are first written, and say nothing about
/// what was forgotten.
#pragma once

#include <array>
#include <string>

#include "calculus/logic/ontology.hpp"

namespace elide {

/// Of what the logical axioms say, and of the names. Two results that gave the same IRI to different helpers could not
/// be merged, so the IRIs are made from this.
std::uint64_t hash_of_job(const Ontology& ontology, std::span<const Symbol> names);

class HelperNames {
 public:
  HelperNames(Symbols& symbols, std::string space) : symbols_(symbols), space_(std::move(space)) {}

  /// If `space` is empty, it is made from the ontology as it is when the first helper is named. That and the names
  /// must outlive this.
  HelperNames(Ontology& ontology, std::span<const Symbol> names, std::string space)
      : symbols_(ontology.expressions.symbols), space_(std::move(space)), ontology_(&ontology), names_(names) {}

  /// Gives the symbol an IRI that is not in use, unless it has one.
  Symbol named(Symbol symbol) {
    if (symbols_.has_iri(symbol)) return symbol;
    const EntityKind kind = symbols_.kind(symbol);
    const char* stem = kind == EntityKind::Class ? "X" : kind == EntityKind::ObjectProperty ? "h" : "n";
    std::string iri;
    do {
      iri = space() + stem + std::to_string(++counts_[index(kind)]);
    } while (symbols_.find(iri));
    symbols_.give_iri(symbol, iri);
    made_.push_back(symbol);
    return symbol;
  }

  Symbol make(EntityKind kind) { return named(symbols_.fresh(kind)); }

  [[nodiscard]] const std::vector<Symbol>& made() const { return made_; }
  const std::string& space();

 private:
  Symbols& symbols_;
  std::string space_;
  const Ontology* ontology_ = nullptr;
  std::span<const Symbol> names_;
  std::array<unsigned, index(EntityKind::AnonymousIndividual) + 1> counts_{};
  std::vector<Symbol> made_;
};

}  // namespace elide
