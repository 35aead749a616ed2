/// The logical difference of two versions (Zhao and others, AAAI 2019): forget from each the names that the other
/// lacks, and keep the axioms that the other does not entail. If there is none, nothing over the shared names differs.
#pragma once

#include "src/driver/forget.hpp"
#include "src/entailment/reasoning_options.hpp"
#include "src/tasks/term_changes.hpp"
#include "src/tasks/verdict.hpp"
#include "src/tasks/witness_forms.hpp"

namespace elide {

enum class WitnessStatus : std::uint8_t {
  Confirmed,        ///< The other version was shown not to entail it.
  Unconfirmed,      ///< The reasoner could not tell.
  HasUnsharedName,  ///< It holds a name that is not shared, and that could not be forgotten.
};

struct DiffWitness {
  Expr axiom;
  bool is_explicit;  ///< Its version states it.
  WitnessStatus status;
  WitnessForm form;
  std::vector<Expr> causes;  ///< Axioms of its own version that it follows from.
  bool is_minimal;           ///< It was shown that no cause can be left out.
};

/// What one version says and the other does not.
struct OneWayDifference {
  std::vector<DiffWitness> witnesses;  ///< By status and form, the explicit ones first, and then the simpler ones.
  std::vector<Symbol> own_names;       ///< The names that the other version lacks.
  std::string logic;                   ///< In which all consequences were compared; empty for any logic.
  /// Assertions on its own individuals were set aside; see isolated_assertions.hpp.
  bool has_isolated_assertions = false;

  [[nodiscard]] std::size_t count(WitnessStatus status) const;
  [[nodiscard]] bool is_empty() const { return witnesses.empty(); }
};

/// Which differences count for a verdict. The first three are logical ones; the last is the removal of a term.
enum class DiffDirection : std::uint8_t { Any, Gained, Lost, Removed };

struct Difference {
  OneWayDifference gained;
  OneWayDifference lost;
  TermChanges terms;
  bool is_narrowed = false;  ///< Only the names of a given signature were compared.
  std::optional<StopReason> stopped;
  std::string failure;    ///< How Konclude failed, if it did.
  std::int64_t work = 0;  ///< Of the forgetting, and of the reasoners for the two versions.

  /// The new version entails the old one, and nothing more over its names.
  bool is_conservative_extension = false;

  [[nodiscard]] std::size_t count(WitnessStatus status) const { return gained.count(status) + lost.count(status); }

  /// Yes if a witness is confirmed, and no if there is none at all.
  [[nodiscard]] Answer differs(DiffDirection direction = DiffDirection::Any) const;

  /// Yes if the versions do not differ. A run that was stopped is incomplete, whatever it has found.
  [[nodiscard]] Verdict verdict(DiffDirection direction) const {
    return Verdict::of(stopped ? Answer::Unknown : opposite(differs(direction)), stopped);
  }
};

struct DiffOptions {
  /// If given, only these classes count, and only these roles if it has any.
  std::optional<std::vector<Symbol>> signature{};
  ForgetOptions forgetting{.method = MethodId::Auto};
  ReasoningOptions reasoning{};
};

/// Adds the axioms of the new version to the old one, so that the names and labels of both can be looked up in it.
/// Returns the old version as it was.
Contents add_new_version(Ontology& host, const Contents& new_version);

/// Both have their expressions in the store of `host`, whose own contents are left as they are.
Difference diff(Ontology& host, const Contents& old_version, const Contents& new_version, const DiffOptions& options);

}  // namespace elide
