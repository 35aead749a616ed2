/// Questions about axioms of OWL 2, answered by the embedded reasoner. It shares no code with the elimination rules.
///
/// It translates the axioms to clauses for one ClauseReasoner, and reduces each goal to classes that must be empty
/// (counterexamples.hpp). It adds what that reasoner lacks: datatypes, equalities between individuals, keys and rules.
/// ModularReasoner stands above it, and chooses the axioms that it is given.
///
/// A proof may use any part of the axioms. A denial needs a model of them all, so it is given only if every axiom has
/// clauses, or is a key or rule whose replacement has (see dl_safe.hpp), and the reasoner has no doubt about its model.
///
/// The lists of superclasses and links come from a model of the TBox that holds no individual. They are complete if
/// that can be put beside a model of all the axioms. Keys and rules see no change then, unless they use ∇.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "calculus/reasoner/clause_reasoner.hpp"
#include "src/entailment/datatypes.hpp"
#include "src/entailment/readout.hpp"
#include "src/frontend/translator.hpp"

namespace elide {

class AxiomReasoner {
 public:
  /// The axioms are logical ones. `budget` is how many steps one question may take. An interrupt passes through.
  AxiomReasoner(Expressions& expressions, std::span<const Expr> axioms, WorkMeter& meter, const Tuning& tuning,
                std::int64_t budget);

  Answer entails(Expr axiom);

  /// The class may be owl:Thing, here and below.
  ClauseReasoner::Superclasses superclasses(Symbol name);
  LinkCandidates links(Symbol name, std::span<const Symbol> roles);
  TypeCandidates types(Symbol individual, const ClassTree& tree);

  /// Can one element be in all of the classes? It takes at most `budget` steps.
  Answer can_overlap(std::span<const Symbol> classes, std::int64_t budget);

  /// The axioms that it cannot use in full.
  std::vector<Expr> beyond_the_reasoner();

 private:
  Answer by_clauses(Expr axiom);
  Answer by_replacement(Expr axiom);
  Answer decide(Expr axiom);
  Answer is_empty(Expr expr);
  Answer by_role_box(Expr axiom);

  ClauseReasoner& reasoner();
  Readout& readout();
  DataTheory data_theory();
  Concept class_term(Symbol name) { return name == Symbols::thing ? Concept::Top : terms_.name(name); }

  AxiomReasoner* merged();
  AxiomReasoner& replaced();
  std::unique_ptr<AxiomReasoner> replaced_for(std::span<const Symbol> individuals);
  AxiomReasoner* with_model();
  bool can_extend_a_model() { return !has_global_rule_ && with_model() != nullptr; }

  Expressions& expressions_;
  WorkMeter& meter_;
  const Tuning& tuning_;
  std::vector<Expr> axioms_;  ///< All but the keys and rules.
  std::vector<Expr> keys_and_rules_;
  std::vector<Symbol> individuals_;  ///< The named ones, if there is a key or rule.
  bool has_global_rule_ = false;     ///< A key or rule uses ∇.
  std::int64_t budget_;

  Terms terms_;
  Translator translator_{expressions_, terms_, tuning_, DataMode::Roles};
  Datatypes datatypes_{expressions_, terms_};
  std::vector<Clause> clauses_;
  bool has_read_all_ = true;  ///< The clauses say all that `axioms_` say.
  std::optional<ClauseReasoner> reasoner_;
  std::optional<Readout> readout_;

  /// For `axioms_` and the replacement of the keys and rules.
  std::unique_ptr<AxiomReasoner> replaced_;
  /// For `axioms_` and some equalities between individuals.
  std::unique_ptr<AxiomReasoner> merged_;
  unsigned merges_left_ = 6;
  /// This reasoner has axioms that the one which made it does not entail, so only its denials count there.
  bool is_stronger_ = false;
};

/// The logical axioms of an ontology, without their annotations and without repeats. A rule also applies to an
/// individual that is only declared, so if there is one, each such individual is asserted to be a Thing.
std::vector<Expr> logical_axioms(Expressions& expressions, std::span<const Axiom> axioms);

}  // namespace elide
