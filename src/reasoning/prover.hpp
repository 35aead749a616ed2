/// Questions about axioms of OWL 2, answered by the embedded reasoner. It shares no code with the elimination rules.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "calculus/reasoner/reasoner.hpp"
#include "src/frontend/translator.hpp"
#include "src/reasoning/datatypes.hpp"

namespace elide {

class Prover {
 public:
  /// The axioms are logical ones. `budget` is how many steps one question may take. An interrupt passes through.
  Prover(Expressions& expressions, std::span<const Expr> axioms, Interrupt& interrupt, std::int64_t budget)
      : expressions_(expressions), interrupt_(interrupt), axioms_(axioms.begin(), axioms.end()), budget_(budget) {}

  Answer entails(Expr axiom);

  Reasoner::Superclasses superclasses(Symbol name);

 private:
  Answer is_consistent();
  Answer decide(Expr axiom);
  Prover* sequel();
  Reasoner& reasoner();
  [[nodiscard]] bool could_matter(Expr unread, bool with_individuals) const;
  [[nodiscard]] bool can_deny(bool with_individuals) const;
  Answer is_empty(Expr expr);
  Answer by_role_box(Expr axiom);

  Expressions& expressions_;
  Interrupt& interrupt_;
  std::vector<Expr> axioms_;
  std::int64_t budget_;
  Terms terms_;
  Translator translator_{expressions_, terms_, DataMode::Roles};
  Datatypes datatypes_{expressions_, terms_};
  std::optional<Reasoner> reasoner_;

  std::vector<Expr> unread_;  ///< Keys, rules, and what else has no clauses.
  /// For the same axioms and some equalities between individuals. If those are guesses, only its denials count.
  std::unique_ptr<Prover> sequel_;
  bool is_sequel_a_guess_ = false;
  unsigned sequels_left_ = 6;

  bool has_individuals_ = false;
  bool has_edges_ = false;  ///< Two individuals could be related.
};

/// The logical axioms of an ontology, without their annotations and without repeats.
std::vector<Expr> logical_axioms(Expressions& expressions, std::span<const Axiom> axioms);

}  // namespace elide
