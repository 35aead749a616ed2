/// Gives IRIs to the names that Elide makes up. They are numbered as they are first written, and say nothing about
/// what was forgotten.
#pragma once

#include <array>
#include <string>

#include "calculus/logic/symbols.hpp"

namespace elide {

class HelperNames {
 public:
  HelperNames(Symbols& symbols, std::string space) : symbols_(symbols), space_(std::move(space)) {}

  /// Gives the symbol an IRI that is not in use, unless it has one.
  Symbol named(Symbol symbol) {
    if (symbols_.has_iri(symbol)) return symbol;
    const EntityKind kind = symbols_.kind(symbol);
    const char* stem = kind == EntityKind::Class ? "X" : kind == EntityKind::ObjectProperty ? "h" : "n";
    std::string iri;
    do {
      iri = space_ + stem + std::to_string(++counts_[index(kind)]);
    } while (symbols_.find(iri));
    symbols_.give_iri(symbol, iri);
    made_.push_back(symbol);
    return symbol;
  }

  Symbol make(EntityKind kind) { return named(symbols_.fresh(kind)); }

  [[nodiscard]] const std::vector<Symbol>& made() const { return made_; }
  [[nodiscard]] const std::string& space() const { return space_; }

 private:
  Symbols& symbols_;
  std::string space_;
  std::array<unsigned, index(EntityKind::AnonymousIndividual) + 1> counts_{};
  std::vector<Symbol> made_;
};

}  // namespace elide
