#include "calculus/reasoner/saturation.hpp"

#include <algorithm>
#include <utility>

namespace elide {
namespace {

constexpr std::size_t most_spare = 64;
constexpr std::size_t largest_spare = 1024;  ///< In slots. Clearing a larger table costs more than it saves.

Answer answer_of(const Summary& summary) {
  return summary.has_clash ? Answer::No : summary.in_doubt ? Answer::Unknown : Answer::Yes;
}

/// Doubts and choices spread from a successor to its parent. True if that changes the parent.
bool inherit(Summary& parent, const Summary& successor) {
  const std::pair before(parent.in_doubt, parent.has_choices);
  parent.in_doubt = !parent.has_clash && (parent.in_doubt || successor.in_doubt);
  parent.has_choices = !parent.has_clash && (parent.has_choices || successor.has_choices);
  return before != std::pair(parent.in_doubt, parent.has_choices);
}

}  // namespace

ContextId Saturation::add(std::unique_ptr<Context> context) {
  nodes_.push_back({.summary = {}, .open = std::move(context)});
  const auto id = static_cast<ContextId>(nodes_.size() - 1);
  wake(id);
  return id;
}

void Saturation::normalise(Key& key, bool is_root) const {
  sort_unique(key.core);
  sort_unique(key.assumptions);
  // With no choice to make, one context can serve every parent, as in ELK.
  if (form_.is_horn && key.assumptions.empty() && (!is_root || (key.core.size() == 1 && form_.is_name(key.core[0])))) {
    key.up = none<Role>;
  }
}

ContextId Saturation::context_for(Key key, bool is_root) {
  normalise(key, is_root);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  if (spare_.empty()) spare_.push_back(std::make_unique<Context>(form_, meter_, key.up));
  std::unique_ptr<Context> made = std::move(spare_.back());
  spare_.pop_back();
  Context& context = *made;
  context.reuse(key.up);
  if (key.up != none<Role>) context.core = key.core;
  context.add_fact({}, Atom::Top);
  for (const Atom atom : key.core) context.add_fact({}, atom);
  for (const Atom atom : key.assumptions) context.assume(atom, is_root ? atom : form_[atom].filler);
  const ContextId id = add(std::move(made));
  open_keys_.emplace_back(key, id);
  known_.emplace(std::move(key), id);
  return id;
}

void Saturation::wake(ContextId id) {
  if (!std::exchange(node(id).is_queued, true)) agenda_.push_back(id);
}

/// Makes an export a rule of the parent: the existential and the assumed universals imply one of the told fillers.
void Saturation::deliver(const Export& message, const Edge& edge) {
  const auto reaches_parent = [&](Atom universal) { return form_.roles.includes(form_[universal].role, edge.up); };
  if (!std::ranges::all_of(message.told, reaches_parent)) return;
  Context& parent = *node(edge.parent).open;
  const Point point = parent[edge.existential].point;
  boost::container::small_vector<SlotId, 4> body{edge.existential};
  boost::container::small_vector<Atom, 4> head;
  for (const Atom universal : message.assumed) body.push_back(parent.slot(point, universal));
  for (const Atom universal : message.told) head.push_back(form_[universal].filler);
  parent.add_rule({body.data(), body.size()}, point, {head.data(), head.size()});
  if (parent.has_work() || !parent.exports.empty()) wake(edge.parent);
}

void Saturation::deliver(std::span<const Atom> universals, const Edge& edge) {
  Context& parent = *node(edge.parent).open;
  const Point point = parent[edge.existential].point;
  meter_.spend(std::ssize(universals) / 4);
  for (const Atom universal : universals) {
    const AtomInfo& info = form_[universal];
    if (form_.roles.includes(info.role, edge.up)) parent.add_rule({&edge.existential, 1}, point, {&info.filler, 1});
  }
  if (parent.has_work() || !parent.exports.empty()) wake(edge.parent);
}

/// Saturates what `start` adds, and closes it. False if the budget runs out.
///
/// The strategy that has last served comes first. An eager run that makes very many contexts is put off until the
/// cautious one has failed. If that serves at all, it mostly does so with little work.
bool Saturation::run(std::int64_t budget, const std::function<void()>& start) {
  const std::size_t most = tuning_.eager_contexts == 0 ? 0 : tuning_.eager_contexts + form_.loaded_atoms();
  const Outcome eager =
      strategy_ == Strategy::Eager ? run_with(Strategy::Eager, budget, most, start) : Outcome::TooManyContexts;
  if (eager == Outcome::Finished) return true;
  if (run_with(Strategy::Cautious, budget / tuning_.cautious_share, SIZE_MAX, start) == Outcome::Finished) return true;
  strategy_ = Strategy::Eager;
  const bool has_finished =
      eager == Outcome::TooManyContexts && run_with(Strategy::Eager, budget, SIZE_MAX, start) == Outcome::Finished;
  if (!has_finished) ++failures_;
  return has_finished;
}

/// Works on the open contexts until none has anything new. False if it has made too many contexts.
bool Saturation::saturate(std::size_t most_contexts) {
  while (!agenda_.empty()) {
    if (nodes_.size() - first_open_ > most_contexts) return false;
    const ContextId id = at_work_ = agenda_.back();
    agenda_.pop_back();
    Node& own = node(id);
    own.is_queued = false;
    own.open->saturate();
    if (const std::vector<Atom> told = std::exchange(own.open->plain_exports, {}); !told.empty()) {
      meter_.spend(std::ssize(own.parents));
      for (const Edge& edge : own.parents) deliver(told, edge);
      own.summary.plain_exports.insert(own.summary.plain_exports.end(), told.begin(), told.end());
    }
    for (Export& message : std::exchange(own.open->exports, {})) {
      meter_.spend(std::ssize(own.parents));
      for (const Edge& edge : own.parents) deliver(message, edge);
      own.summary.exports.push_back(std::move(message));
    }
    if (own.open->has_clash() || own.open->waiting.empty()) continue;
    wake(id);
    for (const Point point : std::exchange(own.open->waiting, {})) connect(id, point);
  }
  at_work_ = none<ContextId>;
  return true;
}

Saturation::Outcome Saturation::run_with(Strategy strategy, std::int64_t budget, std::size_t most_contexts,
                                         const std::function<void()>& start) {
  strategy_ = strategy;
  Outcome outcome = Outcome::OutOfBudget;
  try {
    Budget(budget).limit(meter_, [&] {
      start();
      outcome = saturate(most_contexts) ? Outcome::Finished : Outcome::TooManyContexts;
    });
  } catch (...) {
    abandon();
    throw;
  }
  const std::size_t closed = first_open_;
  outcome == Outcome::Finished ? close() : abandon();
  has_been_cautious_ = has_been_cautious_ || (strategy == Strategy::Cautious && first_open_ > closed);
  return outcome;
}

/// Drops the open contexts that are not finished, and closes the others. No closed one refers to a dropped one.
void Saturation::abandon() {
  std::vector<ContextId> unfinished = std::exchange(agenda_, {});
  if (at_work_ != none<ContextId>) unfinished.push_back(std::exchange(at_work_, none<ContextId>));
  while (!unfinished.empty()) {
    Node& own = node(unfinished.back());
    unfinished.pop_back();
    if (own.is_dropped) continue;
    for (const Edge& edge : own.parents) unfinished.push_back(edge.parent);
    own = {.summary = {}, .open = nullptr, .is_dropped = true};
  }
  for (const auto& [key, id] : open_keys_) {
    if (node(id).is_dropped) known_.erase(key);
  }
  while (!nodes_.empty() && nodes_.size() > first_open_ && nodes_.back().is_dropped) nodes_.pop_back();
  close();
}

void Saturation::summarise(Context& context, Summary& summary) {
  summary.has_clash = context.has_clash();
  summary.has_choices = context.has_met_a_choice;
  for (const Context::Slot& slot : context.slots()) {
    summary.has_choices = summary.has_choices || (slot.is_active && !slot.is_certain);
    const AtomKind kind = form_[slot.atom].kind;
    if (slot.is_active && !context.is_ground() && kind <= AtomKind::Nominal) {
      (slot.is_certain ? summary.certain : summary.possible).push_back(slot.atom);
    }
  }
  std::ranges::sort(summary.certain);
  std::ranges::sort(summary.possible);
  for (std::uint32_t point = 0; point < context.point_count(); ++point) {
    for (const Context::Existential& existential : context.restrictions(Point{point}).existentials) {
      if (existential.target == none<ContextId>) continue;
      const Context::Slot& slot = context[existential.slot];
      summary.successors.push_back(
          {.context = &node(existential.target).summary, .existential = slot.atom, .is_certain = slot.is_certain});
      if (index(existential.target) < first_open_) inherit(summary, node(existential.target).summary);
    }
  }
}

/// Replaces each open context by its summary. The doubts come second, since ≤n is checked against the summaries of the
/// successors. Then doubts and choices spread to the parents, also round cycles.
void Saturation::close() {
  std::vector<ContextId> marked;
  open_keys_.clear();
  for (std::size_t at = first_open_; at < nodes_.size(); ++at) {
    if (nodes_[at].open) summarise(*nodes_[at].open, nodes_[at].summary);
  }
  for (std::size_t at = first_open_; at < nodes_.size(); ++at) {
    if (!nodes_[at].open) continue;
    Summary& summary = nodes_[at].summary;
    summary.in_doubt = !summary.has_clash && (summary.in_doubt || is_in_doubt(*nodes_[at].open));
    summary.has_choices = summary.has_choices && !summary.has_clash;
    if (summary.in_doubt || summary.has_choices) marked.push_back(static_cast<ContextId>(at));
  }
  while (!marked.empty()) {
    const Node& own = node(marked.back());
    marked.pop_back();
    for (const Edge& edge : own.parents) {
      const bool is_there = index(edge.parent) < nodes_.size() && !node(edge.parent).is_dropped;
      if (is_there && inherit(node(edge.parent).summary, own.summary)) marked.push_back(edge.parent);
    }
  }
  for (; first_open_ < nodes_.size(); ++first_open_) {
    Node& own = nodes_[first_open_];
    if (own.open && own.open->is_ground() && !ground_) ground_ = std::move(own.open);
    if (own.open && spare_.size() < most_spare && own.open->slots().size() < largest_spare) {
      spare_.push_back(std::move(own.open));
    }
    own.open.reset();
    own.parents = {};
  }
}

const Summary* Saturation::summary_for(Key key, bool is_root, std::int64_t budget) {
  normalise(key, is_root);
  if (const auto found = known_.find(key); found != known_.end()) return &node(found->second).summary;
  if (const auto before = failed_.find(key); before != failed_.end() && before->second >= budget) {
    ++failures_;
    return nullptr;
  }
  ContextId id{};
  if (run(budget, [&] { id = context_for(key, is_root); })) return &node(id).summary;
  failed_[key] = budget;
  return nullptr;
}

const Summary* Saturation::root(std::vector<Atom> core, std::vector<Atom> assumptions, std::int64_t budget) {
  return summary_for({.up = Role::Empty, .core = std::move(core), .assumptions = std::move(assumptions)}, true, budget);
}

const Summary* Saturation::successor(Role role, std::vector<Atom> core, std::int64_t budget) {
  return summary_for({.up = terms_.roles.inverse(role), .core = std::move(core), .assumptions = {}}, false, budget);
}

Answer Saturation::is_consistent(std::int64_t budget) {
  if (consistency_) return *consistency_;
  if (budget <= failed_abox_) {
    ++failures_;
    return Answer::Unknown;
  }
  std::multimap<Atom, Atom> equals;
  for (const auto& [one, other] : form_.equalities) equals.insert({{one, other}, {other, one}});
  points_ = {};
  names_of_points_ = {none<Atom>};
  for (const Atom nominal : form_.nominals) {
    if (point_of(nominal) != none<Point>) continue;
    const auto point = static_cast<Point>(names_of_points_.size());
    names_of_points_.push_back(nominal);
    for (std::vector<Atom> same{nominal}; !same.empty();) {
      const Atom next = same.back();
      same.pop_back();
      if (std::exchange(points_.grow(next), point) == point) continue;
      for (auto [entry, last] = equals.equal_range(next); entry != last; ++entry) same.push_back(entry->second);
    }
  }

  ContextId id{};
  const bool finished = run(budget, [&] {
    Context context(form_, meter_, Role::Empty);
    context.make_ground(names_of_points_.size());
    for (std::uint32_t point = 0; point < names_of_points_.size(); ++point) context.add_fact(Point{point}, Atom::Top);
    for (const Atom nominal : form_.nominals) context.add_fact(point_of(nominal), nominal);
    id = add(std::make_unique<Context>(std::move(context)));
  });
  if (finished) return *(consistency_ = answer_of(node(id).summary));
  failed_abox_ = budget;
  return Answer::Unknown;
}

Answer Saturation::is_consistent_with(Atom nominal, Atom atom, std::int64_t budget) {
  const Answer before = is_consistent(budget);
  if (before == Answer::No || !ground_) return before;
  // An individual that the clauses do not know takes the place of the element with no name.
  const bool is_new = nominal != none<Atom> && point_of(nominal) == none<Point>;
  const Point point = nominal == none<Atom> || is_new ? Point{} : point_of(nominal);
  names_of_points_.front() = is_new ? nominal : none<Atom>;
  ContextId id{};
  const bool finished = run(budget, [&] {
    meter_.spend(std::ssize(ground_->slots()) / 8);
    Context trial = *ground_;
    if (is_new) trial.add_fact(point, nominal);
    trial.add_fact(point, atom);
    id = add(std::make_unique<Context>(std::move(trial)));
  });
  const Answer after = finished ? answer_of(node(id).summary) : Answer::Unknown;
  return after == Answer::Yes ? before : after;
}

Answer Saturation::is_instance(Atom nominal, Atom name) const {
  if (!ground_ || point_of(nominal) == none<Point>) return Answer::Unknown;
  const Context::Slot* slot = ground_->find(point_of(nominal), name);
  if (slot != nullptr && slot->is_active) return slot->is_certain ? Answer::Yes : Answer::Unknown;
  return consistency_ == Answer::Yes ? Answer::No : Answer::Unknown;
}

}  // namespace elide
