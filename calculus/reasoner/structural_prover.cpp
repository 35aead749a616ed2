#include "calculus/reasoner/structural_prover.hpp"

#include <algorithm>

#include <boost/container/small_vector.hpp>

namespace elide {
namespace {

constexpr std::size_t memo_count = 1U << 16U;
constexpr std::size_t most_remembered_parts = 1U << 20U;

/// A step of this search is that much cheaper than a unit of work.
constexpr std::int64_t steps_per_unit = 3;

std::pair<std::size_t, std::uint64_t> filter_bit(Concept atom) {
  const std::size_t hash = index(atom) / 2;
  return {hash / 64 % 4, std::uint64_t{1} << (hash % 64)};
}

}  // namespace

bool StructuralProver::refutes(std::span<const Concept> assumptions, ClauseId ignored) {
  if (std::exchange(ignored_, ignored) != ignored) start_afresh();
  return ask(assumptions, ignored);
}

bool StructuralProver::may_refute(std::span<const Concept> assumptions, ClauseId ignored) {
  if (std::exchange(ignored_, none<ClauseId>) != none<ClauseId>) start_afresh();
  return ask(assumptions, ignored);
}

void StructuralProver::start_afresh() {
  first_element_ = static_cast<ElementId>(index(first_element_) + elements_.size());
  if (memos_.empty() || index(first_element_) > INT32_MAX) {
    memos_.assign(memo_count, {});
    first_element_ = {};
  }
  elements_.assign(1, {});
  atoms_.clear();
  edges_.clear();
  ends_.clear();
  root_mark_.reset();
  removals_ = clauses_.removals();
}

bool StructuralProver::ask(std::span<const Concept> assumptions, ClauseId ignored_at_root) {
  conditions_ = &clauses_.conditions();
  roles_ = &*hierarchy_;
  if (std::exchange(role_version_, clauses_.role_version()) != clauses_.role_version()) {
    paths_ = {};
    start_afresh();
  }
  if (removals_ != clauses_.removals() ||
      elements_.size() + atoms_.size() + edges_.size() + ends_.size() > most_remembered_parts) {
    start_afresh();
  }
  Size size = 0;
  for (const Concept term : assumptions) size += terms_.size(term);
  const std::int64_t granted =
      tuning_.structural_steps + tuning_.structural_steps_per_symbol * std::min(size, tuning_.tableau_largest_question);
  budget_ = Budget(granted);
  find_root(assumptions, ignored_at_root);

  const bool can_clash = conditions_->root(Concept::Bottom) != Branch::None;
  const auto is_refuted = [&](Concept term) {
    return is_negation(terms_.kind(term)) ? holds(root_, negate(term)) : can_clash && has_empty_successor(term);
  };
  const bool is_proved = std::ranges::any_of(assumptions,
                                             [&](Concept term) {
                                               return terms_.kind(term) == Kind::And
                                                          ? std::ranges::any_of(terms_.operands(term), is_refuted)
                                                          : is_refuted(term);
                                             }) ||
                         is_derived(root_, Concept::Bottom);
  meter_.spend(1 + (granted - budget_.left()) / steps_per_unit);
  return is_proved;
}

/// Questions in a row often differ only in their goals.
void StructuralProver::find_root(std::span<const Concept> assumptions, ClauseId ignored) {
  core_.clear();
  std::ranges::remove_copy_if(assumptions, std::back_inserter(core_),
                              [&](Concept term) { return is_negation(terms_.kind(term)); });
  if (root_mark_ == clauses_.mark() && ignored_at_root_ == ignored && root_core_ == core_) return;
  ignored_at_root_ = ignored;
  root_core_.swap(core_);
  root_ = close(root_core_, ignored);
  root_mark_ = budget_.is_spent() ? std::nullopt : std::optional(clauses_.mark());
}

template <class Visit>
void StructuralProver::for_each_range(Role role, ClauseId ignored, Visit visit) {
  for (const Concept edge : roles_->implied_existentials(role)) {
    for (const ClauseSet::Entry entry : clauses_.triggered_by(edge, Tier::Told)) {
      budget_.spend(1);
      const Concept told = entry.consequence;
      if (entry.id != ignored && terms_.kind(told) == Kind::All && roles_->includes(terms_.role(told), role)) {
        visit(terms_.filler(told));
      }
    }
  }
}

StructuralProver::ElementId StructuralProver::close(std::span<const Concept> core, ClauseId ignored) {
  Element made{.first_atom = static_cast<std::uint32_t>(atoms_.size()),
               .first_edge = static_cast<std::uint32_t>(edges_.size())};
  const auto add = [&](Concept term) {
    if (is_in_closure_.insert(term)) closure_.push_back(term);
  };
  const auto follow = [&](Concept trigger) {
    for (const ClauseSet::Entry entry : clauses_.triggered_by(trigger, Tier::Told)) {
      budget_.spend(1);
      if (budget_.is_spent()) return;
      if (entry.id != ignored) add(entry.consequence);
    }
  };
  std::ranges::for_each(core, add);
  follow(Concept::Top);
  for (std::size_t next = 0; next < closure_.size(); ++next) {
    const Concept term = closure_[next];
    const Kind kind = terms_.kind(term);
    budget_.spend(2);
    if (is_negation(kind)) continue;
    if (kind == Kind::And) {
      std::ranges::for_each(terms_.operands(term), add);
    } else if (terms_.has_filler(term)) {
      edges_.push_back({terms_.role(term), terms_.filler(term)});
      if (conditions_->has_domains_or_ranges() && !budget_.is_spent()) {
        std::ranges::for_each(roles_->implied_existentials(terms_.role(term)), follow);
        for_each_range(terms_.roles.inverse(terms_.role(term)), ignored, add);
      }
    } else if (kind != Kind::Top) {
      atoms_.push_back(term);
      made.filter[filter_bit(term).first] |= filter_bit(term).second;
      follow(term);
    }
  }
  for (const Concept term : closure_) is_in_closure_.erase(term);
  closure_.clear();
  made.end_of_atoms = static_cast<std::uint32_t>(atoms_.size());
  made.end_of_edges = static_cast<std::uint32_t>(edges_.size());
  elements_.push_back(made);
  return static_cast<ElementId>(index(first_element_) + elements_.size() - 1);
}

/// An element that is in the filler and in the ranges of the role.
StructuralProver::ElementId StructuralProver::successor(Role role, Concept filler) {
  core_.assign(1, filler);
  if (conditions_->has_domains_or_ranges()) {
    for_each_range(role, ignored_, [&](Concept range) { core_.push_back(range); });
  }
  const Role key = core_.size() > 1 ? role : none<Role>;
  Memo& known = memo(first_element_, filler, key);
  if (known.is_for(first_element_, filler, key)) return ElementId{known.value};
  const ElementId made = close(core_, ignored_);
  if (!budget_.is_spent()) known = {first_element_, filler, key, static_cast<std::uint32_t>(made)};
  return made;
}

bool StructuralProver::is_told(ElementId id, Concept atom) {
  const Element& found = element(id);
  if ((found.filter[filter_bit(atom).first] & filter_bit(atom).second) == 0) return false;
  budget_.spend((found.end_of_atoms - found.first_atom) / 32);
  return has(std::span(atoms_).subspan(found.first_atom, found.end_of_atoms - found.first_atom), atom);
}

/// Which entries collide does not depend on the questions before the latest fresh start.
StructuralProver::Memo& StructuralProver::memo(ElementId id, Concept term, Role role) {
  return memos_[mix(mix((index(id) - index(first_element_)) << 32U, index(term)), index(role)) % memo_count];
}

/// While a search runs, its own question counts as failed, which ends a cycle.
template <class Search>
bool StructuralProver::remembered(ElementId id, Concept term, Role role, Search search) {
  Memo& known = memo(id, term, role);
  if (known.is_for(id, term, role)) return known.value != 0;
  if (budget_.is_spent() || depth_ >= tuning_.structural_depth) return false;
  known = {id, term, role, 0};
  ++depth_;
  const bool is_found = search();
  --depth_;
  known = is_found || !budget_.is_spent() ? Memo{id, term, role, is_found ? 1U : 0U} : Memo{};
  return is_found;
}

bool StructuralProver::holds(ElementId id, Concept goal) {
  budget_.spend(1);
  const Kind kind = terms_.kind(goal);
  if (kind == Kind::Some) return has_path(id, terms_.role(goal), terms_.filler(goal)) || is_derived(id, goal);
  if (kind == Kind::And) {
    // Atoms are the cheaper test.
    return std::ranges::all_of(std::array{true, false}, [&](bool is_atom) {
      return std::ranges::all_of(terms_.operands(goal),
                                 [&](Concept part) { return terms_.is_atom(part) != is_atom || holds(id, part); });
    });
  }
  return kind == Kind::Top || is_told(id, goal) || is_derived(id, goal);
}

/// Calls `visit(edge, rest)` for each edge of the element that begins a path of the role, until a call gives true. The
/// path goes on with one of the role `rest`, or is whole if that is none.
template <class Visit>
bool StructuralProver::any_first_edge(ElementId id, Role role, Visit visit) {
  if (paths_.grow(role).examined.insert(Role::Empty)) {
    for (const RoleBox::Chain& chain : roles_->chains()) {
      const std::span<const Role> links = terms_.roles.parts(chain.links);
      if (links.size() == 2 && roles_->includes(role, chain.super))
        paths_[role].chains.emplace_back(links[0], links[1]);
    }
  }
  const std::uint32_t end = element(id).end_of_edges;
  budget_.spend(1 + (end - element(id).first_edge) / 3);
  for (std::uint32_t at = element(id).first_edge; at < end && !budget_.is_spent(); ++at) {
    const Role edge = edges_[at].role;
    const auto begins = [&](const std::pair<Role, Role>& chain) { return roles_->includes(chain.first, edge); };
    if (Paths& paths = paths_[role]; !paths.first_edges.contains(edge)) {
      if (!paths.examined.insert(edge)) continue;
      if (!roles_->includes(role, edge) && std::ranges::none_of(paths.chains, begins)) continue;
      paths.first_edges.insert(edge);
    }
    budget_.spend(2);
    if (roles_->includes(role, edge) && visit(at, none<Role>)) return true;
    for (std::size_t next = 0; next < paths_[role].chains.size(); ++next) {
      if (const auto chain = paths_[role].chains[next]; begins(chain) && visit(at, chain.second)) return true;
    }
  }
  return false;
}

StructuralProver::ElementId StructuralProver::target(std::uint32_t edge) {
  if (edges_[edge].target != none<ElementId>) return edges_[edge].target;
  const ElementId found = successor(edges_[edge].role, edges_[edge].filler);
  if (!budget_.is_spent()) edges_[edge].target = found;
  return found;
}

bool StructuralProver::has_path(ElementId id, Role role, Concept filler) {
  return remembered(id, filler, role, [&] {
    return any_first_edge(id, role, [&](std::uint32_t edge, Role rest) {
      if (rest != none<Role>) return has_path(target(edge), rest, filler);
      return filler == edges_[edge].filler || filler == Concept::Top || holds(target(edge), filler);
    });
  });
}

/// The place in `ends_` of the nearest elements that paths of the role lead to.
std::uint32_t StructuralProver::ends_of_paths(ElementId id, Role role) {
  if (const Memo& known = memo(id, none<Concept>, role); known.is_for(id, none<Concept>, role)) return known.value;
  const auto first = static_cast<std::uint32_t>(ends_.size());
  open_paths_.assign(1, {id, role});
  const auto follow = [&](std::uint32_t edge, Role rest) {
    const ElementId end = target(edge);
    if (rest == none<Role>) {
      if (!has(std::span(ends_).subspan(first), end)) ends_.push_back(end);
    } else if (!has(open_paths_, std::pair(end, rest))) {
      open_paths_.emplace_back(end, rest);
    }
    return std::max(ends_.size() - first, open_paths_.size()) > tuning_.structural_reach;
  };
  for (std::size_t next = 0; next < open_paths_.size(); ++next) {
    if (any_first_edge(open_paths_[next].first, open_paths_[next].second, follow)) break;
  }
  ends_.push_back(none<ElementId>);
  if (!budget_.is_spent()) memo(id, none<Concept>, role) = {id, none<Concept>, role, first};
  return first;
}

bool StructuralProver::is_derived(ElementId id, Concept head) {
  const Branch root = conditions_->root(head);
  if (root == Branch::None || nested_clauses_ >= tuning_.structural_nesting) return false;
  return remembered(id, head, none<Role>, [&] {
    ++nested_clauses_;
    const bool is_met = meets_a_condition(id, root);
    --nested_clauses_;
    return is_met;
  });
}

/// Follows the tests that the element passes. Where they lead up from it, the branch is added to `ways_up_`.
bool StructuralProver::meets_a_condition(ElementId id, Branch branch) {
  const ConditionIndex& tree = *conditions_;
  budget_.spend(1);
  if (budget_.is_spent() || depth_ >= tuning_.structural_depth) return false;
  if (tree.is_complete(branch, id == root_ ? ignored_at_root_ : ignored_)) return true;
  if (const Branch up = tree.first(branch, Test::Up); up != Branch::None) ways_up_.push_back(up);
  ++depth_;
  const bool is_met = passes_an_atom(id, branch) || passes_an_existential(id, branch);
  --depth_;
  return is_met;
}

/// Among many atoms, only those that are told of the element are tried.
bool StructuralProver::passes_an_atom(ElementId id, Branch branch) {
  const ConditionIndex& tree = *conditions_;
  const std::size_t tests = tree.atom_tests(branch);
  const std::uint32_t end = element(id).end_of_atoms;
  if (tests > std::max<std::size_t>(tuning_.structural_width, end - element(id).first_atom)) {
    for (std::uint32_t at = element(id).first_atom; at < end && !budget_.is_spent(); ++at) {
      budget_.spend(1);
      const Branch child = tree.child(branch, atoms_[at]);
      if (child != Branch::None && meets_a_condition(id, child)) return true;
    }
    return false;
  }
  for (Branch child = tree.first(branch, Test::Atom); child != Branch::None; child = tree.next(child)) {
    budget_.spend(1);
    const Concept atom = tree.atom(child);
    const bool is_passed = is_told(id, atom) || (tests <= tuning_.structural_width && is_derived(id, atom));
    if (is_passed && meets_a_condition(id, child)) return true;
  }
  return false;
}

bool StructuralProver::passes_an_existential(ElementId id, Branch branch) {
  const ConditionIndex& tree = *conditions_;
  for (Branch child = tree.first(branch, Test::Down); child != Branch::None && !budget_.is_spent();
       child = tree.next(child)) {
    budget_.spend(1);
    const std::size_t before = ways_up_.size();
    for (std::uint32_t at = ends_of_paths(id, tree.role(child)); ends_[at] != none<ElementId>; ++at) {
      meets_a_condition(ends_[at], child);
    }
    boost::container::small_vector<Branch, 8> met(ways_up_.begin() + static_cast<std::ptrdiff_t>(before),
                                                  ways_up_.end());
    ways_up_.resize(before);
    sort_unique(met);
    if (std::ranges::any_of(met, [&](Branch rest) { return meets_a_condition(id, rest); })) return true;
  }
  return false;
}

/// Only the existentials that the question spells out are looked into.
bool StructuralProver::has_empty_successor(Concept term) {
  if (is_negation(terms_.kind(term)) || budget_.is_spent()) return false;
  if (terms_.has_filler(term) && is_derived(successor(terms_.role(term), terms_.filler(term)), Concept::Bottom)) {
    return true;
  }
  return std::ranges::any_of(terms_.operands(term), [&](Concept part) { return has_empty_successor(part); });
}

}  // namespace elide
