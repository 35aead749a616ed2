/// The direct hierarchy of an ontology's classes, and the direct types of its individuals.
///
/// Two samples of the classes show what a reasoner costs to set up, and what a further class costs. The rest is cut
/// into as many pieces as pay for a reasoner each. That goes by counted work, so the number of threads changes nothing.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "calculus/state/tuning.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

/// Both callbacks run on the caller's thread.
struct ClassifyOptions {
  bool with_types = false;
  unsigned threads = 0;  ///< 0 for one on each core.
  Tuning tuning{};
  StopCheck should_stop{};
  std::function<void(std::size_t done, std::size_t total)> on_progress{};
};

struct Classification {
  bool is_inconsistent = false;
  std::size_t classes = 0;
  std::size_t inferred = 0;  ///< Inclusions and types of the result that the input does not state.
  std::vector<Symbol> unsatisfiable{};
  std::vector<Symbol> incomplete{};  ///< The classes and individuals that may be below or in further classes.
  std::vector<Axiom> beyond{};       ///< If there are such, the axioms that the reasoner cannot use in full.
  std::optional<StopReason> stopped{};
  std::int64_t work = 0;

  [[nodiscard]] Verdict verdict() const {
    return Verdict::of(incomplete.empty() && !stopped ? Answer::Yes : Answer::Unknown, stopped);
  }
};

/// Replaces the ontology by its hierarchy, with the declarations and labels of the names in it.
Classification classify(Ontology& ontology, const ClassifyOptions& options);

}  // namespace elide
