/// Questions in batches. Each batch is put to the embedded reasoner on the module of its names. What that leaves
/// unknown is asked again on a smaller module of its own, and then of Konclude if that is wanted.
///
/// It is the top of the stack of reasoners (docs/architecture.md), and the one that the tasks use. It
/// makes an AxiomReasoner for each module, owns the work meter, and turns an interrupt into "unknown".
#pragma once

#include "src/entailment/axiom_reasoner.hpp"
#include "src/entailment/reasoning_options.hpp"
#include "src/frontend/locality.hpp"

namespace elide {

class ModularReasoner {
 public:
  /// The axioms are as logical_axioms() gives them.
  ModularReasoner(Expressions& expressions, std::vector<Expr> axioms, const ReasoningOptions& options);

  /// After a stop, what is not stated is unknown.
  std::vector<Answer> ask(std::span<const Expr> goals);
  Answer is_consistent();

  /// These are put to one AxiomReasoner for all the axioms, which keeps what it has worked out and describes them.
  Answer ask_whole(Expr goal);
  Superclasses superclasses(Symbol name);
  LinkCandidates links(Symbol name, std::span<const Symbol> roles);
  TypeCandidates types(Symbol individual, const ClassTree& tree);
  Answer can_overlap(std::span<const Symbol> classes, std::int64_t budget);

  /// All of the axioms that can matter to the goals.
  std::vector<Expr> relevant_to(std::span<const Expr> goals, ModuleKind kind);

  /// Those of them that the reasoner cannot use in full; with no goals, those of all the axioms.
  std::vector<Expr> beyond_the_reasoner(std::span<const Expr> goals);

  [[nodiscard]] bool states(Expr axiom) const { return stated_.contains(expressions_.annotated(axiom, {})); }
  [[nodiscard]] const std::vector<Expr>& axioms() const { return axioms_; }
  [[nodiscard]] std::optional<StopReason> stopped() const { return stopped_; }
  [[nodiscard]] const Tuning& tuning() const { return tuning_; }
  [[nodiscard]] std::int64_t work() const { return meter_.work(); }

  /// How Konclude failed, as a sentence; empty if it has not.
  [[nodiscard]] const std::string& failure() const { return failure_; }

 private:
  template <class Work>
  void unless_stopped(Work work);
  AxiomReasoner& whole();

  Expressions& expressions_;
  std::vector<Expr> axioms_;
  IdSet<Expr> stated_;
  ReasonerId reasoner_;
  Tuning tuning_;
  std::int64_t budget_;
  WorkMeter meter_;
  std::optional<Locality> locality_;
  std::optional<AxiomReasoner> whole_;
  std::optional<StopReason> stopped_;
  std::string failure_;
};

}  // namespace elide
