#include "src/tasks/loss_search.hpp"

namespace elide {
namespace {

constexpr std::size_t first_batch = 8;

std::vector<Symbol> kept_above(Superclasses supers, Symbol name, const IdSet<Symbol>& kept) {
  if (supers.is_unsatisfiable) return {Symbols::nothing};
  std::erase_if(supers.names, [&](Symbol super) { return super == name || !kept.contains(super); });
  std::ranges::sort(supers.names);
  return std::move(supers.names);
}

}  // namespace

LossSearch::LossSearch(Expressions& store, const Contents& original_contents, const Contents& result_contents,
                       const ReasoningOptions& options)
    : expressions(store),
      original(store, logical_axioms(store, original_contents.axioms), options),
      result(store, logical_axioms(store, result_contents.axioms), options),
      has_konclude_(options.reasoner == ReasonerId::Konclude),
      base_budget_(has_konclude_ ? options.tuning.question_work
                                 : options.tuning.question_work / original.tuning().verify_share_of_a_question) {}

Expr LossSearch::inclusion(Symbol sub, Symbol super) {
  return expressions.make(Construct::SubClassOf, {expressions.entity(sub), expressions.entity(super)});
}

Losses LossSearch::compare_hierarchy(std::vector<Symbol> kept_classes) {
  const std::int64_t work_before = work();
  kept_classes.insert(kept_classes.begin(), Symbols::thing);
  const IdSet<Symbol> kept(kept_classes);
  std::vector<Symbol> open;
  for (const Symbol name : kept_classes) {
    const Superclasses supers = original.superclasses(name);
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
  base_budget_ += original.tuning().verify_times_the_hierarchy * (work() - work_before);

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

void LossSearch::begin(std::size_t subjects) {
  paid_up_to_ = work();
  budget_ = Budget(base_budget_ + original.tuning().verify_work_per_name * static_cast<std::int64_t>(subjects));
}

bool LossSearch::must_stop() {
  if (original.stopped() || result.stopped()) return true;
  budget_.spend(work() - std::exchange(paid_up_to_, work()));
  if (!budget_.is_spent()) return false;
  ran_out_of_work_ = true;
  return true;
}

bool LossSearch::can_check_all(std::size_t claims) const {
  return claims <= (has_konclude_ ? original.tuning().verify_claims_with_konclude : original.tuning().verify_claims);
}

bool LossSearch::check(Expr claim, Symbol subject) {
  const Answer holds_now = result.ask_whole(claim);
  if (holds_now == Answer::Yes) return true;
  const Answer held = original.ask_whole(claim);
  if (held == Answer::No) return false;
  if (held == Answer::Yes && holds_now == Answer::No) {
    losses_.lost.push_back(claim);
  } else if (open_claims_.size() <
             (has_konclude_ ? original.tuning().verify_claims_with_konclude : original.tuning().verify_doubts)) {
    open_claims_.push_back({.claim = claim, .subject = subject});
  } else {
    leave_unchecked(subject);
  }
  return false;
}

void LossSearch::settle(std::span<const OpenClaim> open_claims) {
  std::vector<Expr> claims;
  for (const OpenClaim& open_claim : open_claims) claims.push_back(open_claim.claim);
  const std::vector<Answer> held = original.ask(claims);
  std::vector<std::size_t> places;
  claims.clear();
  for (std::size_t at = 0; at < held.size(); ++at) {
    if (held[at] == Answer::No) continue;
    places.push_back(at);
    claims.push_back(open_claims[at].claim);
  }
  const std::vector<Answer> holds_now = result.ask(claims);
  for (std::size_t at = 0; at < places.size(); ++at) {
    if (holds_now[at] == Answer::Yes) continue;
    if (holds_now[at] == Answer::No && held[places[at]] == Answer::Yes) {
      losses_.lost.push_back(claims[at]);
    } else {
      leave_unchecked(open_claims[places[at]].subject);
    }
  }
}

Losses LossSearch::finish() {
  begin(0);
  // The batches double, so that few provers are built, and yet the budget is looked at in time.
  std::span<const OpenClaim> rest = open_claims_;
  for (std::size_t size = first_batch; !rest.empty() && !must_stop(); size *= 2) {
    const std::span<const OpenClaim> batch = rest.first(std::min(size, rest.size()));
    settle(batch);
    rest = rest.subspan(batch.size());
  }
  for (const OpenClaim& open_claim : rest) leave_unchecked(open_claim.subject);
  open_claims_.clear();
  sort_unique(losses_.unchecked);
  sort_unique(losses_.lost);
  expressions.sort(losses_.lost);
  return std::exchange(losses_, {});
}

}  // namespace elide
