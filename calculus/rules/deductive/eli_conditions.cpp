/// IR1 to IR3: in a condition, the name is replaced by a lower bound.
///
///      C ⊑ A    A ⊓ E ⊑ F              C ⊑ A    ∃S.(A ⊓ E) ⊓ F ⊑ G
///     ────────────────────  IR1       ─────────────────────────────  IR2, and IR3 where S is an inverse
///          C ⊓ E ⊑ F                       ∃S.(C ⊓ E) ⊓ F ⊑ G
///
/// One walk over the condition does all three, at any depth and for each occurrence. C may hold the name too, so the
/// walk goes on into it. If the name is a role, the walk puts the roles below it in its place. A bound
/// ∃S.A ⊑ A with a transitive S is used only once in a row, since ∃S.∃S.A implies ∃S.A.
#include <algorithm>

#include "calculus/rules/deductive/eli_rules.hpp"

namespace elide {
namespace {

/// Variants that are evenly spaced by size. Each stands for those up to the next, so no size is overestimated.
Variants sample_of(const Terms& terms, Variants all, std::size_t length) {
  std::ranges::stable_sort(all, {}, [&](const Variant& variant) { return terms.size(variant.term); });
  const std::size_t stride = (all.size() + length - 1) / length;
  Variants sample;
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (at % stride == 0) {
      sample.push_back(std::move(all[at]));
    } else {
      sample.back().copies += all[at].copies;
    }
  }
  return sample;
}

}  // namespace

/// IR1 to IR3.
Variants EliRules::replace_by_lower_bounds(Concept name, unsigned edges) {
  const auto closure = std::ranges::find_if(inclusions_, [&](const Premise& premise) {
    return has(premise.heads, name) && terms_.kind(premise.condition) == Kind::Some &&
           terms_.filler(premise.condition) == name &&
           workspace_.hierarchy->acts_transitively(terms_.role(premise.condition));
  });
  if (closure == inclusions_.end()) return plain_lower_bounds(name, edges, nullptr);
  Variants found = plain_lower_bounds(name, edges, &*closure);
  Variants passed_on;
  add_edges(passed_on, std::array{terms_.role(closure->condition)}, plain_lower_bounds(name, edges + 1, &*closure));
  replace_by_tree_conditions(passed_on, closure->condition, edges);
  add_edges(found, {}, passed_on, {&closure->id, 1});
  return found;
}

Variants EliRules::plain_lower_bounds(Concept name, unsigned edges, const Premise* closure) {
  Variants found;
  for (const Premise& premise : inclusions_) {
    if (&premise != closure && has(premise.heads, name))
      add_edges(found, {}, variants(premise.condition, edges), {&premise.id, 1});
  }
  return found;
}

/// All the ways for a part of a condition to hold. `edges` says how far below the root of the condition it is.
/// A result that was cut short by a term further up the path holds only there, and so is not remembered.
Variants EliRules::variants(Concept term, unsigned edges) {
  if (!has_name(term)) return {{.term = term}};
  if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
  // Coming back to a term at the same element adds nothing. Further down it is a cycle.
  const auto earlier = std::ranges::count(path_, term, &std::pair<Concept, unsigned>::first);
  if (const bool is_here = has(path_, std::pair(term, edges)); is_here || earlier > limits_.depth.value_or(0)) {
    if (!is_here) give_up({.cause = Cause::Cycle, .clauses = {premises_.begin(), premises_.end()}});
    result_.is_cut_at_depth = result_.is_cut_at_depth || !is_here;
    ++cuts_;
    return {};
  }
  const std::int64_t work = std::ssize(path_) + std::ssize(seeds_) + std::ssize(inclusions_);
  workspace_.meter.spend(1 + work / 8);
  const std::size_t cuts = cuts_;
  path_.emplace_back(term, edges);
  Variants found = terms_.kind(term) == Kind::Some  ? of_existential(term, edges)
                   : terms_.kind(term) == Kind::And ? of_conjunction(term, edges)
                   : terms_.kind(term) == Kind::Or  ? of_union(term, edges)
                                                    : replace_by_lower_bounds(term, edges);
  path_.pop_back();
  std::ranges::stable_sort(found, {}, &Variant::term);
  found.erase(std::unique(found.begin(), found.end(),
                          [](const Variant& one, const Variant& other) { return one.term == other.term; }),
              found.end());
  if (cuts == cuts_ || path_.empty()) {
    memo_[term] = found;
  } else {
    cycle_budget_.spend(work);
    if (cycle_budget_.is_spent()) throw Abandon({.cause = Cause::TooCostly, .reason = Reason::TooManyPaths});
  }
  return found;
}

Variants EliRules::of_union(Concept term, unsigned edges) {
  Variants found;
  for (const Concept operand : terms_.operands(term)) {
    std::ranges::copy(variants(operand, edges), std::back_inserter(found));
  }
  return found;
}

Variants EliRules::of_conjunction(Concept term, unsigned edges) {
  std::vector<Concept> operands = terms_.conjuncts(term);
  const auto named =
      std::stable_partition(operands.begin(), operands.end(), [&](Concept operand) { return !has_name(operand); });
  Variants found{{.term = terms_.conjunction({operands.begin(), named})}};
  for (auto operand = named; operand != operands.end() && !found.empty(); ++operand) {
    Variants next = variants(*operand, edges);
    if (const std::size_t length = workspace_.tuning.eli_sample;
        may_sample_ && found.size() * next.size() > 2 * length * length) {
      has_sampled_ = true;
      found = sample_of(terms_, std::move(found), length);
      next = sample_of(terms_, std::move(next), length);
    }
    for (const Variant& first : std::exchange(found, {})) {
      for (const Variant& second : next) {
        add(found, {terms_.both(first.term, second.term), first.premises, first.copies * second.copies},
            second.premises);
      }
    }
  }
  return found;
}

Variants EliRules::of_existential(Concept term, unsigned edges) {
  Variants found;
  const Role role = terms_.role(term);
  const bool is_pivot = terms_.roles.mentions(role, name_);
  for (const Role seen_as : is_pivot ? roles_.oriented(terms_.roles, role, roles_.below) : std::vector{role}) {
    add_edges(found, terms_.roles.parts(seen_as), variants(terms_.filler(term), edges + 1));
  }
  replace_by_tree_conditions(found, term, edges);
  return found;
}

/// Adds a variant, and abandons the step once all of them are far beyond its room.
void EliRules::add(Variants& list, Variant variant, std::span<const ClauseId> more) {
  spent_ += variant.copies * terms_.size(variant.term);
  workspace_.meter.spend(10 + terms_.size(variant.term));
  if (spent_ > 4 * limits_.room) throw Abandon(Obstacle::overflow({4 * limits_.room}));
  variant.premises.insert(variant.premises.end(), more.begin(), more.end());
  if (variant.term != Concept::Bottom) list.push_back(std::move(variant));
}

/// Adds ∃links.V for each variant V of the fillers, with `more` as further premises.
void EliRules::add_edges(Variants& list, std::span<const Role> links, const Variants& fillers,
                         std::span<const ClauseId> more) {
  for (const Variant& filler : fillers) {
    // An element at the end of an edge has that edge as its way back.
    std::vector<Concept> parts = terms_.conjuncts(filler.term);
    std::erase_if(parts, [&](Concept part) {
      return !links.empty() && terms_.kind(part) == Kind::Some && terms_.filler(part) == Concept::Top &&
             workspace_.hierarchy->is_simple(links.back()) &&
             workspace_.hierarchy->includes(terms_.role(part), terms_.roles.inverse(links.back()));
    });
    add(list, {terms_.some_along(links, terms_.conjunction(parts)), filler.premises, filler.copies}, more);
  }
}

}  // namespace elide
