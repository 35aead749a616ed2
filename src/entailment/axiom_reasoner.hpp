/// Questions about axioms of OWL 2, answered by the embedded reasoner. It shares no code with the elimination rules.
///
/// It translates the axioms to clauses and rules for one HybridReasoner, and reduces each goal to classes that must be
/// empty (counterexamples.hpp). ModularReasoner stands above it, and chooses the axioms that it is given.
///
/// A proof may use any part of the axioms. A denial needs a model of them all, so it is given only if every axiom has
/// been translated, and the reasoner has no doubt about its model.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "calculus/reasoner/safe_rule.hpp"
#include "calculus/reasoner/superclasses.hpp"
#include "calculus/state/budget.hpp"
#include "src/entailment/candidates.hpp"
#include "src/entailment/datatypes.hpp"
#include "src/entailment/taxonomy.hpp"
#include "src/frontend/translator.hpp"

namespace elide {

class HybridReasoner;
class Readout;

class AxiomReasoner {
 public:
  /// The axioms are logical ones. `budget` is how many steps one question may take. An interrupt passes through.
  AxiomReasoner(Expressions& expressions, std::span<const Expr> axioms, WorkMeter& meter, const Tuning& tuning,
                std::int64_t budget);
  ~AxiomReasoner();

  Answer entails(Expr axiom);

  /// The class may be owl:Thing, here and below.
  Superclasses superclasses(Symbol name);
  LinkCandidates links(Symbol name, std::span<const Symbol> roles);
  TypeCandidates types(Symbol individual, const ClassTree& tree);

  /// Can one element be in all of the classes? It takes at most `budget` steps.
  Answer can_overlap(std::span<const Symbol> classes, std::int64_t budget);

  /// The axioms that it cannot use in full.
  std::vector<Expr> beyond_the_reasoner();

 private:
  HybridReasoner& reasoner();
  void read(Expr axiom, std::vector<Clause>& clauses);
  std::unique_ptr<AxiomReasoner> with(std::vector<Expr> more);
  Answer decide(Expr axiom);
  Answer are_empty(std::span<const Expr> classes);
  Answer by_role_box(Expr axiom);
  bool is_checked(const Clause& clause);
  bool is_checked(Concept term);
  Concept class_term(Symbol name) { return name == Symbols::thing ? Concept::Top : terms_.name(name); }

  Expressions& expressions_;
  WorkMeter& meter_;
  const Tuning& tuning_;
  std::vector<Expr> axioms_;
  std::int64_t budget_;

  Terms terms_;
  Translator translator_{expressions_, terms_, tuning_, DataMode::Roles};
  Datatypes datatypes_{expressions_, terms_};
  SafeRules rules_;
  std::vector<Symbol> individuals_;  ///< The named ones, if there is a key or rule.
  std::vector<Expr> unread_;         ///< The axioms that have no translation.
  std::unique_ptr<HybridReasoner> reasoner_;
  std::unique_ptr<Readout> readout_;
};

/// The logical axioms of an ontology, without their annotations and without repeats. A rule also applies to an
/// individual that is only declared, so if there is one, each such individual is asserted to be a Thing.
std::vector<Expr> logical_axioms(Expressions& expressions, std::span<const Axiom> axioms);

}  // namespace elide
