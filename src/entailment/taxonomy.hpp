/// The direct hierarchy of some classes, from the lists of all their superclasses.
///
/// Equivalent classes form a group, for which one of them stands: owl:Thing or owl:Nothing if it is among them, and
/// else the first by its IRI. If the lists are incomplete, the hierarchy still says all that they say.
#pragma once

#include <span>
#include <vector>

#include "calculus/logic/id_map.hpp"
#include "calculus/logic/symbols.hpp"

namespace elide {

/// The classes below each class, from owl:Thing down. Each is listed under one of its superclasses.
using ClassTree = IdMap<Symbol, std::vector<Symbol>>;

class Taxonomy {
 public:
  /// `above` has a list for owl:Thing and for each of the classes, in any order. Names that are not among the classes
  /// are passed over. The list of an unsatisfiable class has owl:Nothing.
  Taxonomy(const Symbols& symbols, std::span<const Symbol> classes, IdMap<Symbol, std::vector<Symbol>> above);

  /// The classes that stand for their groups, without owl:Thing and owl:Nothing.
  [[nodiscard]] const std::vector<Symbol>& representatives() const { return representatives_; }
  [[nodiscard]] Symbol representative(Symbol name) const { return entries_[name].representative; }
  [[nodiscard]] bool is_unsatisfiable(Symbol name) const { return representative(name) == Symbols::nothing; }

  /// The other members of a representative's group.
  [[nodiscard]] const std::vector<Symbol>& equivalents(Symbol name) const { return entries_[name].equivalents; }

  /// The representatives directly above a satisfiable class. It is owl:Thing only if there is no other.
  [[nodiscard]] const std::vector<Symbol>& parents(Symbol name) const { return entries_[representative(name)].parents; }

  /// Does `sub` ⊑ `super` hold?
  [[nodiscard]] bool includes(Symbol super, Symbol sub) const;

  /// The representatives of those of the classes that are above no other of them.
  [[nodiscard]] std::vector<Symbol> most_specific(std::vector<Symbol> classes) const;

  /// Of the satisfiable classes.
  [[nodiscard]] ClassTree tree() const;

 private:
  struct Entry {
    Symbol representative = none<Symbol>;
    std::vector<Symbol> equivalents{};
    std::vector<Symbol> parents{};
  };

  void add_group(const Symbols& symbols, Symbol name);

  IdMap<Symbol, std::vector<Symbol>> above_;  ///< Sorted, and without the class itself and owl:Thing.
  IdMap<Symbol, Entry> entries_;
  std::vector<Symbol> representatives_;
};

}  // namespace elide
