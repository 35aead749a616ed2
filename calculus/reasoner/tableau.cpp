#include "calculus/reasoner/tableau.hpp"

#include <algorithm>
#include <utility>

namespace elide {
namespace {

/// Each level of branching has one bit of `Choices`, so the search goes no deeper.
constexpr unsigned most_branch_points = 63;

}  // namespace

bool Tableau::entails(const Clause& clause, SearchMode mode, ClauseId ignored) {
  if (clause.form == ClauseForm::Inclusion) return hierarchy_->includes(clause.super, clause.sub);
  if (clause.form == ClauseForm::Disjoint) return clauses_.find(clause) != none<ClauseId>;
  return refutes(std::array{negate(clause.body)}, mode, ignored);
}

bool Tableau::refutes(std::span<const Concept> assumptions, SearchMode mode, ClauseId ignored) {
  restore(Snapshot{});
  mode_ = mode;
  ignored_ = ignored;
  Size size = 0;
  for (const Concept term : assumptions) size += terms_.size(term);
  const std::int64_t granted =
      (mode == SearchMode::Quick ? tuning_.tableau_quick_work : tuning_.tableau_thorough_work) +
      tuning_.tableau_work_per_symbol * std::min(size, tuning_.tableau_largest_question);
  budget_ = Budget(granted);
  add_node(nil, Role::Universal, 0);
  for (const Concept term : assumptions) add(1, term, 0, Source::Question);
  const bool refuted = search(0).has_value();
  meter_.spend(granted - budget_.left());
  return refuted;
}

Tableau::Snapshot Tableau::snapshot() const {
  return {facts_.size(),        nodes_.size(),        universals_.size(),   watches_.size(),
          disjunctions_.size(), existentials_.size(), settled_order_.size()};
}

void Tableau::restore(const Snapshot& state) {
  for (; universals_.size() > state.universals; universals_.pop_back()) {
    const Fact& fact = facts_[universals_.back().fact];
    nodes_[terms_.is_global(fact.term) ? nil : fact.node].last_universal = universals_.back().previous;
  }
  for (; nodes_.size() > state.nodes; nodes_.pop_back()) {
    nodes_[nodes_.back().parent].last_child = nodes_.back().sibling;
  }
  for (; facts_.size() > state.facts; facts_.pop_back()) {
    const Fact& fact = facts_.back();
    buckets_[bucket(home(fact.node, fact.term), fact.term)].last_fact = fact.previous;
  }
  for (; watches_.size() > state.watches; watches_.pop_back()) {
    buckets_[bucket(watches_.back().node, watches_.back().term)].last_watch = watches_.back().previous;
  }
  for (; settled_order_.size() > state.settled; settled_order_.pop_back()) settled_.erase(settled_order_.back());
  disjunctions_.resize(state.disjunctions);
  existentials_.resize(state.existentials);
  expanded_ = state.facts;
  clash_.reset();
}

Tableau::Index Tableau::find(Index node, Concept term) const {
  node = home(node, term);
  Index at = buckets_[bucket(node, term)].last_fact;
  while (at != nil && ((index(facts_[at].term) ^ index(term)) > 1 || (node != nil && facts_[at].node != node))) {
    at = facts_[at].previous;
  }
  return at;
}

void Tableau::add(Index node, Concept term, Choices choices, Source source) {
  budget_.spend(1);
  if (clash_) return;
  if (term == Concept::Bottom) {
    clash_ = choices;
  } else if (const Index known = find(node, term); known != nil) {
    if (facts_[known].term != term) clash_ = choices | facts_[known].choices;
  } else {
    Index& last = buckets_[bucket(home(node, term), term)].last_fact;
    facts_.push_back({term, node, choices, last, source});
    last = static_cast<Index>(facts_.size() - 1);
  }
}

/// The new node gets what is already known of it: the universals over ∇ and those of its parent, and its edge back.
void Tableau::add_node(Index parent, Role role, Choices choices) {
  const auto node = static_cast<Index>(nodes_.size());
  const unsigned depth = parent == nil ? 0 : nodes_[parent].depth + 1;
  nodes_.push_back(
      {.parent = parent, .role = role, .choices = choices, .depth = depth, .sibling = nodes_[parent].last_child});
  nodes_[parent].last_child = node;
  add(node, Concept::Top, choices, Source::Implied);
  for (Index at = nodes_[nil].last_universal; at != nil; at = universals_[at].previous) {
    push_along(Fact(facts_[universals_[at].fact]), Role::Universal, node, choices);
  }
  if (parent == nil) return;
  for (const Concept back : hierarchy_->implied_existentials(terms_.roles.inverse(role))) {
    add(node, back, choices, Source::Implied);
  }
  for (Index at = nodes_[parent].last_universal; at != nil; at = universals_[at].previous) {
    push_along(Fact(facts_[universals_[at].fact]), role, node, choices);
  }
}

void Tableau::settle(Index fact) {
  settled_.insert(fact);
  settled_order_.push_back(fact);
}

void Tableau::expand(Index at) {
  const Fact fact = facts_[at];
  wake(fact);
  switch (terms_.kind(fact.term)) {
    case Kind::And:
      for (const Concept operand : terms_.operands(fact.term)) add(fact.node, operand, fact.choices, fact.source);
      return;
    case Kind::Or:
      if (!resolve(at)) watch(at);
      return;
    case Kind::All:
      apply_universal(at);
      return;
    case Kind::Some:
    case Kind::AtLeast:
      if (fact.source == Source::Implied) break;
      existentials_.push_back(at);
      for (const Concept implied : hierarchy_->implied_existentials(terms_.role(fact.term))) {
        add(fact.node, implied, fact.choices, Source::Implied);
      }
      break;
    default:
      break;
  }
  apply_triggers(fact);
}

void Tableau::apply_triggers(const Fact& fact) {
  // What would make a negated class of the question true is part of the question.
  const bool asked = fact.source == Source::Question && terms_.kind(fact.term) == Kind::NotName;
  for (const Tier tier : all_tiers) {
    if (tier == Tier::Remote && mode_ == SearchMode::Quick) return;
    for (const ClauseSet::Entry entry : clauses_.triggered_by(fact.term, tier)) {
      if (clash_ || budget_.is_spent()) return;
      if (entry.id != ignored_) {
        add(fact.node, entry.consequence, fact.choices, asked ? Source::Question : Source::Told);
      }
    }
  }
}

/// Sends a universal along the edges that exist. It is also listed, so that add_node() sends it along later ones.
void Tableau::apply_universal(Index at) {
  const Fact fact = facts_[at];
  const bool everywhere = terms_.is_global(fact.term);
  Index& last = nodes_[everywhere ? nil : fact.node].last_universal;
  universals_.push_back({at, last});
  last = static_cast<Index>(universals_.size() - 1);
  if (everywhere) {
    for (Index node = 1; node < nodes_.size(); ++node) push_along(fact, Role::Universal, node, nodes_[node].choices);
    return;
  }
  const Node node = nodes_[fact.node];
  if (node.parent != nil) push_along(fact, terms_.roles.inverse(node.role), node.parent, node.choices);
  for (Index child = node.last_child; child != nil; child = nodes_[child].sibling) {
    push_along(fact, nodes_[child].role, child, nodes_[child].choices);
  }
}

void Tableau::push_along(const Fact& universal, Role edge, Index target, Choices choices) {
  budget_.spend(1);
  const Role role = terms_.role(universal.term);
  if (!hierarchy_->includes(role, edge)) return;
  add(target, terms_.filler(universal.term), universal.choices | choices, universal.source);
  if (hierarchy_->is_transitive(role)) add(target, universal.term, universal.choices | choices, universal.source);
}

/// A told existential gets a successor only if a universal is waiting for one. That keeps the search near the question.
bool Tableau::is_relevant(const Fact& existential) {
  const Node& node = nodes_[existential.node];
  if (node.depth >= tuning_.tableau_depth) return false;
  if (existential.source == Source::Question) return true;
  const bool generous = mode_ == SearchMode::Thorough && node.depth < tuning_.tableau_told_depth;
  for (const Index list : {node.last_universal, nodes_[nil].last_universal}) {
    for (Index at = list; at != nil; at = universals_[at].previous) {
      budget_.spend(1);
      const Fact& universal = facts_[universals_[at].fact];
      if ((generous || universal.source == Source::Question) &&
          hierarchy_->includes(terms_.role(universal.term), terms_.role(existential.term))) {
        return true;
      }
    }
  }
  return generous && node.depth == 0;
}

bool Tableau::create_successors() {
  bool created = false;
  for (const Index at : existentials_) {
    if (clash_ || budget_.is_spent()) break;
    const Fact fact = facts_[at];
    if (settled_.contains(at) || !is_relevant(fact)) continue;
    settle(at);
    add_node(fact.node, terms_.role(fact.term), fact.choices);
    add(static_cast<Index>(nodes_.size() - 1), terms_.filler(fact.term), fact.choices, fact.source);
    created = true;
  }
  budget_.spend(std::ssize(existentials_) / 8);
  return created;
}

/// Settles a disjunction that holds already, or has at most one disjunct left. False if it is still open.
bool Tableau::resolve(Index disjunction) {
  const Fact fact = facts_[disjunction];
  Choices choices = fact.choices;
  Concept candidate = Concept::Bottom;
  for (const Concept disjunct : terms_.operands(fact.term)) {
    budget_.spend(1);
    if (const Index known = find(fact.node, disjunct); known != nil) {
      if (facts_[known].term == disjunct) {
        settle(disjunction);
        return true;
      }
      choices |= facts_[known].choices;
    } else if (std::exchange(candidate, disjunct) != Concept::Bottom) {
      return false;
    }
  }
  settle(disjunction);
  add(fact.node, candidate, choices, fact.source);
  return true;
}

/// Lets an open disjunction be looked at again whenever one of its disjuncts turns out false.
void Tableau::watch(Index disjunction) {
  const Fact& fact = facts_[disjunction];
  if (fact.source == Source::Question || mode_ == SearchMode::Thorough) disjunctions_.push_back(disjunction);
  for (const Concept disjunct : terms_.operands(fact.term)) {
    budget_.spend(1);
    const Index node = home(fact.node, negate(disjunct));
    Index& last = buckets_[bucket(node, negate(disjunct))].last_watch;
    watches_.push_back({negate(disjunct), node, disjunction, last});
    last = static_cast<Index>(watches_.size() - 1);
  }
}

void Tableau::wake(const Fact& fact) {
  const Index node = home(fact.node, fact.term);
  for (Index at = buckets_[bucket(node, fact.term)].last_watch; at != nil; at = watches_[at].previous) {
    const Watch& entry = watches_[at];
    if (entry.term == fact.term && entry.node == node && !settled_.contains(entry.disjunction)) {
      resolve(entry.disjunction);
    }
  }
}

/// The first open disjunction of the question, or else the first of all.
Tableau::Index Tableau::choose_disjunction() {
  budget_.spend(std::ssize(disjunctions_) / 4);
  for (const bool asked : {true, false}) {
    for (const Index at : disjunctions_) {
      const Fact& fact = facts_[at];
      if ((fact.source == Source::Question) != asked || settled_.contains(at)) continue;
      budget_.spend(std::ssize(terms_.operands(fact.term)));
      const auto holds = [&](Concept disjunct) {
        const Index known = find(fact.node, disjunct);
        return known != nil && facts_[known].term == disjunct;
      };
      if (std::ranges::none_of(terms_.operands(fact.term), holds)) return at;
      settle(at);
    }
  }
  return nil;
}

/// Applies the deterministic rules. Returns the disjunction to branch on, if there is one and budget for it.
Tableau::Index Tableau::saturate() {
  do {
    while (expanded_ < facts_.size() && !clash_ && !budget_.is_spent()) expand(static_cast<Index>(expanded_++));
    if (clash_ || budget_.is_spent()) return nil;
  } while (create_successors());
  return budget_.is_spent() ? nil : choose_disjunction();
}

/// The branch points that the refutation depends on, or nothing if none was found.
std::optional<Tableau::Choices> Tableau::search(unsigned level) {
  const Index open = saturate();
  if (clash_) return clash_;
  if (open == nil || level > most_branch_points) return std::nullopt;

  const Fact fact = facts_[open];
  const Choices here = Choices{1} << level;
  Choices reasons = fact.choices;
  settle(open);
  const Snapshot before = snapshot();
  for (const Concept disjunct : terms_.operands(fact.term)) {
    add(fact.node, disjunct, fact.choices | here, fact.source);
    const std::optional<Choices> refutation = search(level + 1);
    // An open branch ends the search. A clash that does not depend on this choice refutes the other disjuncts too.
    if (!refutation || (*refutation & here) == 0) return refutation;
    reasons |= *refutation & ~here;
    restore(before);
  }
  return reasons;
}

}  // namespace elide
