/// The propositional core of the hypertableau: facts with their reasons, choices, and learning from clashes.
///
/// A fact is either true, and then on the trail, or not known. What is not known when the search ends is false in the
/// model, so a choice is made only for a disjunction whose body is true. A clash is traced back through the reasons to
/// the latest choice that it rests on. What it rests on besides is kept as a nogood, and the search goes back to before
/// that choice (Marques-Silva and Sakallah, IEEE Transactions on Computers 48, 1999).
///
/// A nogood is a rule with no head. Each rule watches one fact of its body. The invariant: that fact is not true,
/// unless the whole body is, and then it is undone with the last of them. So the nogoods that rule out a fact are all
/// in that fact's list, and no negative fact need be kept.
#pragma once

#include <span>
#include <vector>

#include <boost/container/small_vector.hpp>

#include "calculus/logic/ids.hpp"
#include "calculus/state/budget.hpp"

namespace elide {

enum class Fact : std::uint32_t {};

using Facts = boost::container::small_vector<Fact, 6>;

class Trail {
 public:
  using Span = std::span<const Fact>;

  explicit Trail(WorkMeter& meter) : meter_(meter) {}

  Fact add_fact() { return states_.push({}); }

  [[nodiscard]] bool is_true(Fact fact) const { return fact != none<Fact> && states_[fact].place != nowhere; }

  /// Is it true, and does it rest on no choice? It may rest on what is assumed.
  [[nodiscard]] bool is_certain(Fact fact) const { return is_true(fact) && !entry(fact).is_guessed; }

  /// Would it complete a nogood?
  [[nodiscard]] bool is_refuted(Fact fact) const { return !refutation(fact).empty(); }

  /// The reasons are true.
  void derive(Fact fact, Span reasons);

  /// The body is true, so one of the heads must be. They are tried in their order. It is undone as a fact is.
  void require(Span body, Span heads);
  void clash(Span reasons) { require(reasons, {}); }

  /// As require(), for whenever the body is true from now on. Its first fact must be the one that next() has just
  /// given.
  void add_rule(Span body, Span heads);

  /// The next fact whose conclusions are to be drawn, once the rules have seen it. None after a clash.
  Fact next();

  enum class Queue : std::uint8_t { Recent, Deferred };

  /// Meets the next open disjunction of the queue, by a choice if need be. False if there is none.
  bool choose(Queue queue);

  /// Moves all disjunctions so far to the queue of the deferred. Only before the first choice.
  void defer();

  /// Makes the fact true, or else goes back to where it can be tried. False if it holds in no model.
  bool assume(Fact fact);
  void retract(Fact assumption);

  [[nodiscard]] bool has_clash() const { return has_clash_; }

  /// Learns from the clash, and goes back. False if it rests on nothing that could be taken back.
  bool learn();

  /// How many choices and assumptions are in force.
  [[nodiscard]] std::uint32_t level() const { return static_cast<std::uint32_t>(levels_.size()); }
  [[nodiscard]] std::uint32_t level_of(Fact fact) const { return entry(fact).level; }

  /// It goes up with each new fact, disjunction or clash.
  [[nodiscard]] std::uint64_t conclusions() const { return conclusions_; }

  /// How many facts and members of rules it has to keep.
  [[nodiscard]] std::size_t footprint() const { return states_.size() + rule_facts_.size() / 8; }

 private:
  static constexpr std::uint32_t nowhere = UINT32_MAX;

  struct State {
    std::uint32_t place = nowhere;  ///< On the trail.
    std::uint32_t watcher = nowhere;
    bool is_marked = false;
  };
  /// A body and then its heads, as a range of `rule_facts_` or `facts_`.
  struct Implication {
    std::uint32_t first;
    std::uint32_t body_size;
    std::uint32_t head_size;
    std::uint32_t next_watcher = nowhere;
  };
  struct Entry {
    Fact fact;
    std::uint32_t first_reason;
    std::uint32_t reason_count;
    std::uint32_t level;  ///< Of the latest choice that it rests on, which may be far below its place.
    bool is_guessed;
  };
  /// How things stood before a choice.
  struct Level {
    std::size_t entries;
    std::size_t facts;
    std::size_t disjunctions;
    std::size_t next_recent;
    std::size_t next_deferred;
  };

  [[nodiscard]] const Entry& entry(Fact fact) const { return entries_[states_[fact].place]; }
  static Implication store(std::vector<Fact>& facts, Span body, Span heads);
  static Span body_of(const std::vector<Fact>& facts, const Implication& rule) {
    return Span(facts).subspan(rule.first, rule.body_size);
  }
  static Span heads_of(const std::vector<Fact>& facts, const Implication& rule) {
    return Span(facts).subspan(rule.first + rule.body_size, rule.head_size);
  }
  [[nodiscard]] Span refutation(Fact fact) const;
  [[nodiscard]] std::uint32_t highest_level(Span facts) const;
  void watch(std::uint32_t rule, Fact fact);
  void keep(Span body, Span heads, Fact watched);
  void decide(Fact fact, bool is_guess);
  void meet(const Implication& disjunction);
  void go_back(std::uint32_t to_level);

  WorkMeter& meter_;
  IdVector<Fact, State> states_;
  std::vector<Entry> entries_;
  std::size_t next_entry_ = 0;
  std::vector<Fact> facts_;  ///< Of the reasons and the disjunctions.
  std::vector<Implication> disjunctions_;
  std::size_t deferred_ = 0;  ///< So many of the first disjunctions.
  std::size_t next_recent_ = 0;
  std::size_t next_deferred_ = 0;
  std::vector<Level> levels_;
  std::vector<Fact> rule_facts_;
  std::vector<Implication> rules_;
  bool has_clash_ = false;
  std::vector<Fact> clash_;
  std::uint64_t conclusions_ = 0;
};

}  // namespace elide
