#include "calculus/logic/terms.hpp"

#include <algorithm>
#include <array>

#include <boost/container/small_vector.hpp>

namespace elide {
namespace {

using Operands = boost::container::small_vector<Concept, 12>;

std::span<const Concept> view(const Operands& operands) { return {operands.data(), operands.size()}; }

Operands negated(std::span<const Concept> operands) {
  Operands result;
  for (const Concept operand : operands) result.push_back(negate(operand));
  return result;
}

/// A negation has every name in the other polarity.
std::uint64_t swap_polarities(std::uint64_t filter) {
  constexpr std::uint64_t positive = 0x5555555555555555ULL;
  return ((filter & positive) << 1U) | ((filter >> 1U) & positive);
}

}  // namespace

Terms::Terms() { add_twins(Kind::Top, 0, none<Role>, {}); }

Concept Terms::intern(Kind kind, std::uint32_t value, Role role, std::span<const Concept> operands) {
  // The operands of a conjunction are sorted, and a term shares its anchor with its negation.
  return table_.intern_near(
      operands.empty() ? value : index(operands.back()) / 2,
      mix_all(mix(mix(mix(0, index(kind)), value), index(role)), operands),
      [&](Concept id) {
        return this->kind(id) == kind && node(id).value == value && node(id).role == role &&
               std::ranges::equal(this->operands(id), operands);
      },
      [&] { return add_twins(kind, value, role, operands); });
}

Concept Terms::add_twins(Kind kind, std::uint32_t value, Role role, std::span<const Concept> operands) {
  std::uint64_t filter = kind == Kind::Name ? bit(positively(Symbol{value})) : 0;
  Size size = 1;
  unsigned depth = 0;
  bool global = kind == Kind::Top || kind == Kind::And;
  for (const Concept operand : operands) {
    filter |= index(operand) % 2 == 0 ? node(operand).filter : swap_polarities(node(operand).filter);
    size += node(operand).size;
    depth = std::max<unsigned>(depth, this->depth(operand) + 1);
    global = global && is_global(operand);
  }
  if (role != none<Role>) {
    global = role == Role::Universal;
    for (const Role part : roles.parts(role)) {
      ++size;
      if (roles.symbol(part) != none<Symbol>) filter |= bit(positively(roles.symbol(part)));
    }
  }
  Concept* const stored = arena_.allocate(2 * operands.size());
  std::ranges::transform(operands, std::ranges::copy(operands, stored).out, negate);
  nodes_.push_back({.operands = stored,
                    .filter = filter,
                    .arity = static_cast<std::uint32_t>(operands.size()),
                    .value = value,
                    .role = role,
                    .size = static_cast<std::uint32_t>(std::min<Size>(size, INT32_MAX))});

  constexpr unsigned deepest = 2047;
  Tag tag{kind, global, 0};
  tag.depth = std::min(depth, deepest) & deepest;
  const Concept term = tags_.push(tag);
  tag.kind = static_cast<Kind>(index(kind) + 1);
  tags_.push(tag);
  return term;
}

void Terms::reserve(std::size_t axioms) {
  nodes_.reserve(4 * axioms);
  tags_.reserve(8 * axioms);
}

Concept Terms::name(Symbol symbol) {
  Concept& term = names_.grow(symbol);
  if (term == Concept::Top) term = add_twins(Kind::Name, static_cast<std::uint32_t>(symbol), none<Role>, {});
  return term;
}

Concept Terms::nominal(Symbol individual) {
  return intern(Kind::Nominal, static_cast<std::uint32_t>(individual), none<Role>, {});
}

Concept Terms::data(Expr restriction) {
  return intern(Kind::Data, static_cast<std::uint32_t>(restriction), none<Role>, {});
}

Concept Terms::self(Role role) {
  if (role == Role::Universal) return Concept::Top;
  if (role == Role::Empty) return Concept::Bottom;
  return intern(Kind::Self, 0, std::min(role, roles.inverse(role)), {});
}

/// C ⊓ (C ⊔ D) is C, and C ⊓ (¬C ⊔ D) is C ⊓ D: what is left of the disjunction beside its siblings.
Concept Terms::absorbed(Concept disjunction, std::span<const Concept> sorted_siblings) {
  Operands open;
  for (const Concept disjunct : operands(disjunction)) {
    if (std::ranges::binary_search(sorted_siblings, disjunct)) return Concept::Top;
    if (!std::ranges::binary_search(sorted_siblings, negate(disjunct))) open.push_back(disjunct);
  }
  return open.size() == operands(disjunction).size() ? disjunction : this->disjunction(view(open));
}

Concept Terms::conjunction(std::span<const Concept> operands) {
  Operands flat;
  for (const Concept operand : operands) {
    if (operand == Concept::Bottom) return Concept::Bottom;
    if (kind(operand) == Kind::And) {
      flat.insert(flat.end(), this->operands(operand).begin(), this->operands(operand).end());
    } else if (operand != Concept::Top) {
      flat.push_back(operand);
    }
  }
  sort_unique(flat);
  if (flat.size() <= 1) return flat.empty() ? Concept::Top : flat.front();
  if (std::adjacent_find(flat.begin(), flat.end(), [](Concept a, Concept b) { return b == negate(a); }) != flat.end()) {
    return Concept::Bottom;
  }
  if (std::ranges::none_of(flat, [&](Concept operand) { return kind(operand) == Kind::Or; })) {
    return intern(Kind::And, 0, none<Role>, view(flat));
  }
  Operands reduced = flat;
  for (Concept& operand : reduced) {
    if (kind(operand) == Kind::Or) operand = absorbed(operand, view(flat));
  }
  return reduced == flat ? intern(Kind::And, 0, none<Role>, view(flat)) : conjunction(view(reduced));
}

Concept Terms::disjunction(std::span<const Concept> operands) { return negate(conjunction(view(negated(operands)))); }

Concept Terms::both(Concept a, Concept b) {
  const std::array pair{std::min(a, b), std::max(a, b)};
  const bool is_plain = pair[0] > Concept::Bottom && a != b && a != negate(b) && !is_junction(a) && !is_junction(b);
  return is_plain ? intern(Kind::And, 0, none<Role>, pair) : conjunction(pair);
}

Concept Terms::some(Role role, Concept filler) {
  if (role == Role::Empty || filler == Concept::Bottom) return Concept::Bottom;
  const bool universal = role == Role::Universal;
  if (universal && is_global(filler)) return filler;
  if (universal && kind(filler) == Kind::Nominal) return Concept::Top;
  if (filler != Concept::Top && is_global(filler)) return both(filler, some(role, Concept::Top));
  // ∃R.(C ⊓ G) is ∃R.C ⊓ G for a global G, and ∃∇.(C ⊔ G) is ∃∇.C ⊔ G.
  const bool is_and = kind(filler) == Kind::And;
  if (is_and || (universal && kind(filler) == Kind::Or)) {
    Operands local;
    Operands lifted;
    for (const Concept operand : operands(filler)) (is_global(operand) ? lifted : local).push_back(operand);
    if (!lifted.empty()) {
      lifted.push_back(some(role, is_and ? conjunction(view(local)) : disjunction(view(local))));
      return is_and ? conjunction(view(lifted)) : disjunction(view(lifted));
    }
  }
  return intern(Kind::Some, 1, role, {&filler, 1});
}

Concept Terms::at_least(std::uint32_t count, Role role, Concept filler) {
  if (count <= 1) return count == 0 ? Concept::Top : some(role, filler);
  if (role == Role::Empty || filler == Concept::Bottom || nominal_in(filler) != none<Concept>) return Concept::Bottom;
  return intern(Kind::AtLeast, count, role, {&filler, 1});
}

Concept Terms::like(Concept restriction, Role role, Concept filler) {
  if (role == this->role(restriction) && filler == this->filler(restriction)) return restriction;
  if (kind(restriction) == Kind::Some || kind(restriction) == Kind::AtLeast) {
    return at_least(count(restriction), role, filler);
  }
  return negate(at_least(count(restriction), role, negate(filler)));
}

std::vector<Concept> Terms::members(Concept term, Kind junction, Concept unit) const {
  if (kind(term) == junction) return {operands(term).begin(), operands(term).end()};
  if (term == unit) return {};
  return {term};
}

Concept Terms::without(Concept term, Concept disjunct) {
  if (const std::span<const Concept> pair = operands(term); kind(term) == Kind::Or && pair.size() == 2) {
    return pair[0] == disjunct ? pair[1] : pair[1] == disjunct ? pair[0] : term;
  }
  if (kind(term) != Kind::Or) return term == disjunct ? Concept::Bottom : term;
  Operands rest;
  std::ranges::remove_copy(operands(negate(term)), std::back_inserter(rest), negate(disjunct));
  return negate(conjunction(view(rest)));
}

Concept Terms::nominal_in(Concept term) const {
  if (kind(term) == Kind::Nominal) return term;
  if (kind(term) == Kind::And) {
    for (const Concept operand : operands(term)) {
      if (kind(operand) == Kind::Nominal) return operand;
    }
  }
  return none<Concept>;
}

}  // namespace elide
