/// Lists of superclasses and links that come in bounded time, and are as full as that allows.
///
/// The questions that get no full answer share one budget, and when that is spent the reasoner gives up. Where its
/// answer is not full, it adds what follows from the axioms that are in OWL 2 EL, and what the others tell outright.
#pragma once

#include "src/entailment/modular_reasoner.hpp"
#include "src/entailment/told_classes.hpp"
#include "src/entailment/told_roles.hpp"

namespace elide {

class FallbackReasoner {
 public:
  /// The axioms are as logical_axioms() gives them.
  FallbackReasoner(Expressions& expressions, std::vector<Expr> axioms, const ReasoningOptions& options);

  Superclasses superclasses(Symbol name);
  LinkCandidates links(Symbol name, std::span<const Symbol> roles);
  Answer ask(Expr goal);

  [[nodiscard]] bool has_given_up() const { return whole_.failures.is_spent(); }

  /// The reasoner for all the axioms, or after it has given up, that for those in EL.
  ModularReasoner& usable() { return has_given_up() ? el_part().reasoner : whole(); }
  ModularReasoner& whole() { return whole_.reasoner; }
  /// The one to find the reasons for a consequence in.
  ModularReasoner& prover_of(Expr consequence);

  ToldRoles& told_roles() { return told_roles_; }
  [[nodiscard]] const std::vector<Expr>& axioms() const { return whole_.reasoner.axioms(); }
  [[nodiscard]] std::int64_t work() const {
    return whole_.reasoner.work() + (el_part_ ? el_part_->reasoner.work() : 0);
  }

 private:
  struct Bounded {
    Bounded(Expressions& expressions, std::vector<Expr> axioms, const ReasoningOptions& options)
        : reasoner(expressions, std::move(axioms), options), failures(options.tuning.subset_failure_work) {}

    Superclasses superclasses(Symbol name);
    LinkCandidates links(Symbol name, std::span<const Symbol> roles);
    Answer ask(Expr goal);

    ModularReasoner reasoner;
    Budget failures;
  };

  Bounded& el_part();
  const ToldClasses& told_classes();
  std::vector<Link> told_links(Symbol name, std::span<const Symbol> roles);

  Expressions& expressions_;
  ReasoningOptions options_;
  Bounded whole_;
  ToldRoles told_roles_;
  std::optional<Bounded> el_part_;
  std::optional<ToldClasses> told_classes_;
};

/// With the bound on one question that suits a task which asks about each of many classes.
ReasoningOptions for_many_questions(ReasoningOptions options);

}  // namespace elide
