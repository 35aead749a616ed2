#include "src/tasks/audit.hpp"

namespace elide {
namespace {

/// How many claims are checked one by one where no shorter list is known.
constexpr std::size_t most_claims = 20'000;
constexpr std::size_t most_claims_for_konclude = 250'000;

/// Each claim that is asked again needs a module of its own.
constexpr std::size_t most_doubts = 500;
constexpr std::size_t first_batch = 8;

/// A comparison may take a share of the steps of one question, some times those of the hierarchy, and some for each
/// name. With Konclude the share is the whole.
constexpr std::int64_t shares_of_a_question = 10;
constexpr std::int64_t times_the_hierarchy = 5;
constexpr std::int64_t steps_per_subject = 100'000;

std::vector<Symbol> kept_above(Reasoner::Superclasses supers, Symbol name, const IdSet<Symbol>& kept) {
  if (supers.is_unsatisfiable) return {Symbols::nothing};
  std::erase_if(supers.names, [&](Symbol super) { return super == name || !kept.contains(super); });
  std::ranges::sort(supers.names);
  return std::move(supers.names);
}

}  // namespace

Audit::Audit(Expressions& store, const Contents& original_contents, const Contents& result_contents,
             const ReasoningOptions& options)
    : expressions(store),
      original(store, logical_axioms(store, original_contents.axioms), options),
      result(store, logical_axioms(store, result_contents.axioms), options),
      has_konclude_(options.reasoner == ReasonerId::Konclude),
      base_budget_(has_konclude_ ? options.budget : options.budget / shares_of_a_question) {}

Expr Audit::inclusion(Symbol sub, Symbol super) {
  return expressions.make(Construct::SubClassOf, {expressions.entity(sub), expressions.entity(super)});
}

Losses Audit::compare_hierarchy(std::vector<Symbol> kept_classes) {
  const std::int64_t work_before = work();
  kept_classes.insert(kept_classes.begin(), Symbols::thing);
  const IdSet<Symbol> kept(kept_classes);
  std::vector<Symbol> open;
  for (const Symbol name : kept_classes) {
    const Reasoner::Superclasses supers = original.superclasses(name);
    std::vector<Symbol> had = kept_above(supers, name, kept);
    std::vector<Symbol> has_now = kept_above(result.superclasses(name), name, kept);
    for (const Symbol super : has_now) {
      if (!supers.is_unsatisfiable && !std::ranges::binary_search(had, super)) {
        new_inclusions.push_back(inclusion(name, super));
      }
    }
    if (has(has_now, Symbols::nothing)) continue;
    for (const Symbol super : had) {
      if (!std::ranges::binary_search(has_now, super)) check(inclusion(name, super), name);
    }
    if (supers.is_unsatisfiable) continue;
    if (!supers.is_complete) open.push_back(name);
    classes.push_back(name);
    above_in_original.grow(name) = std::move(had);
    above_in_result.grow(name) = std::move(has_now);
  }
  base_budget_ += times_the_hierarchy * (work() - work_before);

  begin(open.size());
  const bool checks_all = can_check_all(open.size() * kept_classes.size());
  for (const Symbol name : open) {
    for (const Symbol super : kept_classes) {
      if (!checks_all || must_stop()) {
        leave_unchecked(name);
        break;
      }
      if (super != name) check(inclusion(name, super == Symbols::thing ? Symbols::nothing : super), name);
    }
  }
  return finish();
}

void Audit::begin(std::size_t subjects) {
  work_limit_ = work() + base_budget_ + steps_per_subject * static_cast<std::int64_t>(subjects);
}

bool Audit::must_stop() {
  if (original.stopped() || result.stopped()) return true;
  if (work() < work_limit_) return false;
  ran_out_of_work_ = true;
  return true;
}

bool Audit::can_check_all(std::size_t claims) const {
  return claims <= (has_konclude_ ? most_claims_for_konclude : most_claims);
}

bool Audit::check(Expr claim, Symbol subject) {
  const Answer holds_now = result.ask_whole(claim);
  if (holds_now == Answer::Yes) return true;
  const Answer held = original.ask_whole(claim);
  if (held == Answer::No) return false;
  if (held == Answer::Yes && holds_now == Answer::No) {
    losses_.lost.push_back(claim);
  } else if (doubts_.size() < (has_konclude_ ? most_claims_for_konclude : most_doubts)) {
    doubts_.push_back({.claim = claim, .subject = subject});
  } else {
    leave_unchecked(subject);
  }
  return false;
}

void Audit::settle(std::span<const Doubt> doubts) {
  std::vector<Expr> claims;
  for (const Doubt& doubt : doubts) claims.push_back(doubt.claim);
  const std::vector<Answer> held = original.ask(claims);
  std::vector<std::size_t> places;
  claims.clear();
  for (std::size_t at = 0; at < held.size(); ++at) {
    if (held[at] == Answer::No) continue;
    places.push_back(at);
    claims.push_back(doubts[at].claim);
  }
  const std::vector<Answer> holds_now = result.ask(claims);
  for (std::size_t at = 0; at < places.size(); ++at) {
    if (holds_now[at] == Answer::Yes) continue;
    if (holds_now[at] == Answer::No && held[places[at]] == Answer::Yes) {
      losses_.lost.push_back(claims[at]);
    } else {
      leave_unchecked(doubts[places[at]].subject);
    }
  }
}

Losses Audit::finish() {
  begin(0);
  // The batches double, so that few provers are built, and yet the budget is looked at in time.
  std::span<const Doubt> rest = doubts_;
  for (std::size_t size = first_batch; !rest.empty() && !must_stop(); size *= 2) {
    const std::span<const Doubt> batch = rest.first(std::min(size, rest.size()));
    settle(batch);
    rest = rest.subspan(batch.size());
  }
  for (const Doubt& doubt : rest) leave_unchecked(doubt.subject);
  doubts_.clear();
  sort_unique(losses_.unchecked);
  sort_unique(losses_.lost);
  expressions.sort(losses_.lost);
  return std::exchange(losses_, {});
}

}  // namespace elide
