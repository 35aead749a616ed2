/// The saturation and the hypertableau together: complete for SROIQ with data, keys and DL-safe rules.
///
/// The saturation comes first wherever it may settle a question, so EL never meets the hypertableau. A question that it
/// leaves in doubt goes to the hypertableau, which asks it again about each successor. Where either may be the quicker,
/// they take turns of growing length. Saturations that run out of their turn may waste about as much as all the other
/// work has taken.
///
/// The saturation's model of a class holds no individual. It is a countermodel because it can be put beside a model of
/// the ABox, which neither the ABox nor a rule can see, unless ∇ is in play.
#pragma once

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/reasoner/hypertableau/hypertableau.hpp"
#include "calculus/reasoner/superclasses.hpp"

namespace elide {

class HybridReasoner {
 public:
  /// The rules and the data theory must outlive it.
  HybridReasoner(Terms& terms, const Symbols& symbols, std::span<const Clause> clauses, const SafeRules& rules,
                 DataTheory& data, WorkMeter& meter, const Tuning& tuning);

  /// How much work one question may take.
  std::int64_t budget = 0;

  /// It is worked out once.
  Answer is_consistent();

  /// Is every element of every model in the term?
  Answer entails(Concept body);

  /// `name` is a class name or ⊤.
  Superclasses superclasses(Concept name);

  /// Do the clauses name the individual, or do rules apply to it?
  [[nodiscard]] bool knows(Atom nominal) const { return nominals_.contains(nominal); }

  /// A look at one model of the ABox: yes if the individual is certain to be in the atom, no if it is not in it there.
  Answer is_instance(Atom nominal, Atom atom);

  /// What is known of an element that is in some atoms.
  struct Finding {
    Answer exists = Answer::Unknown;
    const Summary* summary = nullptr;     ///< If the saturation has finished, though it may be in doubt.
    const Hypertableau* graph = nullptr;  ///< If that has a model, or one in doubt. It lasts until the next question.
  };
  /// The atoms have no nominal and no ∇ but those of the clauses.
  Finding find_element(const std::vector<Atom>& core) { return find_element(core, First::Saturation); }

  ClauseReasoner& clause_reasoner() { return clause_reasoner_; }

 private:
  enum class First : std::uint8_t { Saturation, Hypertableau };

  enum class Turn : std::uint8_t { Short, Long };

  /// Failed saturations may take its credit, and as much as all other work has taken.
  struct Account {
    std::int64_t credit = 0;
    std::int64_t wasted = 0;
  };

  /// Has the question a model? It runs with the budget of `clause_reasoner_`.
  using Saturate = std::function<Answer()>;

  Finding find_element(const std::vector<Atom>& core, First first);
  Finding take_turns(const std::function<Atom()>& question, const Saturate& saturate, First first);
  bool try_saturation(Turn turn, const std::function<void()>& saturate);
  [[nodiscard]] std::int64_t allowance(const Account& account) const;
  Hypertableau::Outcome search(Atom question, std::int64_t slice);
  Atom question_for(Concept term);
  void test_candidates(Atom name, std::vector<Atom> candidates, std::vector<Atom>& confirmed, bool& is_complete);

  Terms& terms_;
  const SafeRules& rules_;
  DataTheory& data_;
  WorkMeter& meter_;
  const Tuning& tuning_;
  ClauseReasoner clause_reasoner_;
  NormalForm& form_ = clause_reasoner_.form();
  Saturation& saturation_ = clause_reasoner_.saturation();
  IdSet<Atom> nominals_{form_.nominals};
  std::unique_ptr<Hypertableau> hypertableau_;
  std::size_t abox_footprint_ = 0;  ///< Of the hypertableau before its first question, or 0.
  std::optional<Answer> consistency_;
  bool has_saturated_model_ = false;  ///< Of the ABox.
  bool is_abox_too_hard_ = false;     ///< For the hypertableau, which then has nothing to put a question on.
  std::int64_t first_work_ = meter_.work();
  Account short_turns_;
  Account long_turns_;
  std::int64_t longest_failure_ = 0;
};

}  // namespace elide
