/// The logical difference of two versions (Zhao and others, AAAI 2019): forget from each the names that the other
/// lacks, and keep the axioms that the other does not entail. If there is none, nothing over the shared names differs.
#pragma once

#include "src/driver/forget.hpp"
#include "src/entailment/reasoning_options.hpp"

namespace elide {

enum class Standing : std::uint8_t {
  Confirmed,    ///< The other version was shown not to entail it.
  Unconfirmed,  ///< The reasoner could not tell.
  Impure,       ///< It holds a name that is not shared, and that could not be forgotten.
};

struct Finding {
  Expr axiom;
  bool is_explicit;
  Standing standing;
  std::vector<Expr> causes;  ///< Axioms of its own version that it follows from.
  bool is_minimal;
};

/// What one version says and the other does not.
struct Surplus {
  std::vector<Finding> witnesses;  ///< By standing, the explicit ones first, and then in the order of output.
  std::vector<Symbol> own_names;   ///< That the other version lacks.
  std::string logic;               ///< In which all consequences were compared; empty for any logic.
  bool has_isolated_assertions =
      false;  ///< Assertions on its own individuals were set aside; see isolated_assertions.hpp.

  [[nodiscard]] std::size_t count(Standing standing) const;
  [[nodiscard]] bool is_shown_empty() const { return witnesses.empty(); }
};

struct Difference {
  Surplus gained;
  Surplus lost;
  bool is_narrowed = false;
  std::optional<StopReason> stopped;
  std::string failure;    ///< How Konclude failed, if it did.
  std::int64_t work = 0;  ///< Of the forgetting, and of the reasoners for the two versions.

  /// The new version entails the old one, and nothing more over its names.
  bool is_conservative_extension = false;
};

struct DiffOptions {
  /// If given, only these classes count, and only these roles if it has any.
  std::optional<std::vector<Symbol>> signature{};
  ForgetOptions forgetting{.method = MethodId::Auto};
  ReasoningOptions reasoning{};
};

/// Both have their expressions in the store of `host`, whose own contents are left as they are.
Difference diff(Ontology& host, const Contents& old_version, const Contents& new_version, const DiffOptions& options);

}  // namespace elide
