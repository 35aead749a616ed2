#include "calculus/rules/semantic/condensing.hpp"

#include <algorithm>

namespace elide {
namespace {

using Path = std::span<const Role>;

/// Does the path begin with σ σ⁻, for the first `length` roles σ of `model`?
bool begins_with_round_trip(const Roles& roles, Path path, Path model, std::size_t length) {
  if (2 * length > path.size()) return false;
  for (std::size_t at = 0; at < length; ++at) {
    if (path[at] != model[at] || path[2 * length - 1 - at] != roles.inverse(model[at])) return false;
  }
  return true;
}

/// Is the path a series of round trips, each along a beginning of `model`?
bool is_round_trips(const Roles& roles, Path path, Path model) {
  for (std::size_t length = 1; length <= model.size(); ++length) {
    if (begins_with_round_trip(roles, path, model, length) && is_round_trips(roles, path.subspan(2 * length), model)) {
      return true;
    }
  }
  return path.empty();
}

/// σ₁, or σₙ if `last`, if the path is a series of round trips and all others go along a beginning of that one.
std::optional<Path> longest_trip(const Roles& roles, Path path, bool last) {
  for (std::size_t length = 1; 2 * length <= path.size(); ++length) {
    const Path trip = last ? path.last(2 * length) : path.first(2 * length);
    const Path others = last ? path.first(path.size() - 2 * length) : path.subspan(2 * length);
    const Path model = trip.first(length);
    if (begins_with_round_trip(roles, trip, model, length) && is_round_trips(roles, others, model)) return model;
  }
  return std::nullopt;
}

bool is_within(const Terms& terms, Concept part, Concept whole) {
  return std::ranges::includes(terms.disjuncts(whole), terms.disjuncts(part));
}

/// The conclusion from `outside` ⊔ ∀path.`inside`.
std::optional<Concept> condensed(Terms& terms, Concept outside, Path path, Concept inside) {
  std::optional<Path> trip;
  if (is_within(terms, inside, outside)) trip = longest_trip(terms.roles, path, false);
  if (!trip && is_within(terms, outside, inside)) trip = longest_trip(terms.roles, path, true);
  if (!trip) return std::nullopt;
  return terms.disjunction(std::array{outside, inside, terms.all_along(*trip, Concept::Bottom)});
}

}  // namespace

std::optional<Concept> condense(Terms& terms, Concept body, const Tuning& tuning) {
  for (const Concept disjunct : terms.disjuncts(body)) {
    std::vector<Role> path;
    for (Concept inside = disjunct; terms.kind(inside) == Kind::All && path.size() < tuning.condensing_path;) {
      path.push_back(terms.role(inside));
      inside = terms.filler(inside);
      if (path.size() % 2 == 1 || !has(path, terms.roles.inverse(path.front()))) continue;
      if (const auto result = condensed(terms, terms.without(body, disjunct), path, inside)) return result;
    }
  }
  return std::nullopt;
}

}  // namespace elide
