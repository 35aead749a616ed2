/// Checks a result against its original with the reasoner alone. No elimination rule, simplifier or driver takes part.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "src/entailment/reasoning_options.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

/// What a result is meant to keep. Each holds the ones before it.
enum class Promise : std::uint8_t {
  Sound,         ///< Nothing: its axioms only follow from the original.
  Links,         ///< Inconsistency, the hierarchy of the kept classes, and their links A ⊑ ∃r.B.
  Consequences,  ///< Also their disjointness, and the types of individuals.
};

inline constexpr Promise default_promise = Promise::Consequences;

/// What the result lacks of one kind of consequence, such as the hierarchy.
struct Losses {
  std::vector<Expr> lost{};         ///< These follow from the original, and not from the result.
  std::vector<Symbol> unchecked{};  ///< More may be lost about these classes or individuals.
};

struct Verification {
  Promise promise = default_promise;

  // Faults.
  std::vector<Axiom> not_entailed{};
  std::vector<Symbol> still_there{};

  // Axioms that could not be checked.
  std::vector<Axiom> undecided{};
  std::vector<Axiom> with_helpers{};  ///< They have a name that the original lacks.

  Answer keeps_consistency = Answer::Yes;  ///< No if only the original is inconsistent.
  Losses hierarchy{};
  Losses links{};
  Losses disjointness{};
  Losses types{};

  bool is_out_of_work = false;
  std::optional<StopReason> stopped{};
  std::string failure{};  ///< How Konclude failed, if it did.
  std::int64_t work = 0;

  std::size_t axioms = 0;
  std::size_t classes = 0;
  std::size_t individuals = 0;

  /// Has the reasoner left something unknown?
  [[nodiscard]] bool has_open_questions() const;
  [[nodiscard]] Answer passes() const;
  [[nodiscard]] Verdict verdict() const { return Verdict::of(passes(), stopped); }
};

/// Both have their expressions in the store of `host`. If the names that were to go are given, all other names of the
/// original count as kept; otherwise those that the result has.
Verification verify(Ontology& host, const Contents& original, const Contents& result,
                    const std::optional<std::vector<Symbol>>& forgotten, Promise promise,
                    const ReasoningOptions& options);

/// The names of the result that the original lacks.
std::vector<Symbol> new_names(const Ontology& host, const Contents& original, const Contents& result);

}  // namespace elide
