#include "src/entailment/taxonomy.hpp"

#include <algorithm>

#include "calculus/logic/containers.hpp"

namespace elide {

Taxonomy::Taxonomy(const Symbols& symbols, std::span<const Symbol> classes, IdMap<Symbol, std::vector<Symbol>> above)
    : above_(std::move(above)) {
  std::vector<Symbol> all{Symbols::nothing, Symbols::thing};
  IdSet<Symbol> is_listed(all);
  std::ranges::copy_if(classes, std::back_inserter(all), [&](Symbol name) { return is_listed.insert(name); });
  for (const Symbol name : all) {
    entries_.grow(name);
    std::erase_if(above_.grow(name),
                  [&](Symbol super) { return super == name || super == Symbols::thing || !is_listed.contains(super); });
    sort_unique(above_[name]);
  }
  const bool is_inconsistent = has(above_[Symbols::thing], Symbols::nothing);
  for (const Symbol name : all) {
    if (name != Symbols::nothing && !is_inconsistent && !has(above_[name], Symbols::nothing)) continue;
    entries_[name].representative = Symbols::nothing;
    if (name != Symbols::nothing) entries_[Symbols::nothing].equivalents.push_back(name);
  }
  for (const Symbol name : all) {
    if (representative(name) == none<Symbol>) add_group(symbols, name);
  }
  for (const Symbol name : representatives_) {
    std::vector<Symbol> supers = above_[name];
    for (const Symbol other : equivalents(name))
      supers.insert(supers.end(), above_[other].begin(), above_[other].end());
    std::erase_if(supers, [&](Symbol super) { return representative(super) == name; });
    entries_[name].parents = most_specific(std::move(supers));
  }
}

void Taxonomy::add_group(const Symbols& symbols, Symbol name) {
  std::vector<Symbol> group = filtered(above_[name], [&](Symbol super) {
    return representative(super) == none<Symbol> &&
           (name == Symbols::thing || std::ranges::binary_search(above_[super], name));
  });
  group.push_back(name);
  std::ranges::sort(group, {}, [&](Symbol member) { return std::pair(member != Symbols::thing, symbols.iri(member)); });
  for (const Symbol member : group) entries_[member].representative = group.front();
  entries_[group.front()].equivalents.assign(group.begin() + 1, group.end());
  if (name != Symbols::thing) representatives_.push_back(group.front());
}

bool Taxonomy::includes(Symbol super, Symbol sub) const {
  return is_unsatisfiable(sub) || representative(super) == Symbols::thing ||
         representative(super) == representative(sub) || std::ranges::binary_search(above_[sub], super);
}

/// A class has more superclasses than each class above it, so the lowest come first.
std::vector<Symbol> Taxonomy::most_specific(std::vector<Symbol> classes) const {
  for (Symbol& name : classes) name = representative(name);
  sort_unique(classes);
  std::ranges::stable_sort(classes, std::greater<>(), [&](Symbol name) { return above_[name].size(); });
  std::vector<Symbol> found;
  for (const Symbol name : classes) {
    const auto is_below = [&](Symbol kept) { return std::ranges::binary_search(above_[kept], name); };
    if (name != Symbols::thing && std::ranges::none_of(found, is_below)) found.push_back(name);
  }
  if (found.empty()) found.push_back(Symbols::thing);
  std::ranges::sort(found);
  return found;
}

ClassTree Taxonomy::tree() const {
  ClassTree children;
  children.grow(Symbols::thing) = equivalents(Symbols::thing);
  for (const Symbol name : representatives_) {
    children.grow(parents(name).front()).push_back(name);
    for (const Symbol other : equivalents(name)) children.grow(name).push_back(other);
  }
  return children;
}

}  // namespace elide
