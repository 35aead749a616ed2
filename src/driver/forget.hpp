/// The main job: forget names from an ontology.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "calculus/logic/ontology.hpp"
#include "calculus/logic/rule.hpp"
#include "calculus/state/budget.hpp"
#include "calculus/state/obstacle.hpp"
#include "calculus/state/workspace.hpp"
#include "heuristics/heuristic.hpp"
#include "src/frontend/fragment.hpp"
#include "src/frontend/hiding.hpp"

namespace elide {

enum class MethodId : std::uint8_t { Auto, Semantic, Uniform, Eli, Approximate };
enum class Leftover : std::uint8_t { Keep, Helper, Approximate, Fixpoint };

inline constexpr std::array<std::string_view, 5> method_names{"auto", "semantic", "uniform", "eli", "approximate"};

inline constexpr unsigned deepest_cut = 999;

struct ForgetOptions {
  MethodId method = MethodId::Semantic;
  unsigned depth = 2;          ///< At which an approximation cuts cycles.
  bool with_inverses = false;  ///< Keep the consequences with inverse roles, though the input has none.
  bool stays_in_el = false;    ///< The input is in OWL 2 EL. forget() finds that out by itself.
  Heuristic* order = nullptr;  ///< The polarity order if none.
  RuleSet rules{};
  Tuning tuning{};
  unsigned backtrack = 100;
  bool is_strict = false;  ///< Each name is tried once, at its turn in the order. See rounds.hpp.
  double patience = 1;     ///< Scales the work that may go into searches for a way round a cycle, and into failures.
  unsigned threads = 1;
  double max_growth = 10;                ///< The result may be this many times the size of the input, plus a slack.
  double most_new_symbols = 1e15;        ///< Whatever `max_growth` allows. See writable_symbols().
  Size max_axiom_size = largest_clause;  ///< In symbols, of one derived axiom.
  Leftover leftover = Leftover::Keep;
  std::optional<Logic> fragment{};
  std::string helper_namespace{};  ///< If empty, one that depends on the job, so that two results can be merged.
  bool by_module = false;  ///< First set aside what is outside the module of the kept names. It pays if few are kept.
  bool trace = false;
  bool with_origins = false;
  StopCheck should_stop{};
  std::function<void(std::size_t gone, std::size_t total)> on_progress{};
  std::function<void(const AttemptNote&)> log{};

  /// Otherwise the result may have to be in EL.
  [[nodiscard]] bool allows_unions() const { return method == MethodId::Semantic || method == MethodId::Uniform; }

  [[nodiscard]] bool may_approximate() const {
    return method == MethodId::Approximate || leftover == Leftover::Approximate;
  }
};

struct LeftName {
  Symbol name;
  Cause cause;
  Estimate growth{};
  std::vector<Axiom> axioms{};   ///< The input axioms that the cause goes through.
  Symbol helper = none<Symbol>;  ///< What stands for it in the result, under `Leftover::Helper`.
  Reason reason = Reason::None;
  std::vector<Axiom> beside{};  ///< The input axioms that the reason is about.
};

struct TraceLine {
  std::size_t number;
  Expr clause;  ///< A class expression that holds everywhere, or a role axiom.
  Rule rule;
  std::vector<std::size_t> parents;

  std::size_t branch;  ///< The line that opens the case that it is in, or 0.

  Expr unsimplified = none<Expr>;  ///< After a substitution: the parent with the value in the place of the name.
  Expr value = none<Expr>;         ///< In a case: that value.
};

/// A name that was tried in vain.
struct TraceSetback {
  Symbol name;
  Cause cause;
  std::vector<Symbol> undone;  ///< The names that had gone in an order which was then abandoned.
};

struct TraceStep {
  Rule rule;
  std::vector<Symbol> names;
  bool sign_switched = false;
  Expr value = none<Expr>;  ///< What was put for the name, or none.
  std::vector<TraceLine> lines{};
  std::vector<std::size_t> removed{};    ///< The numbers of the clauses that left the set,
  std::vector<std::size_t> added{};      ///< and of those that entered it.
  std::vector<TraceSetback> setbacks{};  ///< Since the step before.
  std::size_t omitted = 0;               ///< Lines of its working that are not listed.
};

/// An axiom that the input does not state, with input axioms that it was derived from. Those that only served to
/// simplify it are not among them.
struct Derived {
  Expr axiom;
  std::vector<Expr> origins;
  bool is_in_result;  ///< Otherwise it follows from the result, and was dropped.
};

struct ForgetReport {
  MethodId method = MethodId::Semantic;  ///< The one that was used.
  Guarantee guarantee = Guarantee::Exact;
  std::string logic;               ///< Of the consequences that are kept.
  bool is_cut_at_depth = false;    ///< A greater depth might keep more.
  std::size_t weakened_names = 0;  ///< Those that an approximation could not afford to unfold.
  /// Only if an approximation was allowed: are the hierarchy and the links between kept classes known to be whole?
  std::optional<bool> links_kept;
  std::size_t definers = 0;
  std::int64_t work = 0;  ///< In the units of budget.hpp.
  std::optional<StopReason> stopped;
  std::vector<LeftName> left;
  std::vector<LeftName> bound;       ///< They went by a fixpoint, whose variable is their `helper`.
  std::vector<Symbol> helpers;       ///< New names in the result.
  std::vector<Symbol> renamed_puns;  ///< Individuals that had the IRI of a forgotten name. Helpers stand for them.
  std::vector<Leak> leaks;
  std::vector<Axiom> dropped;   ///< Outside the fragment.
  std::vector<Axiom> given_up;  ///< For an approximation: the axioms that have a name to forget, and no clauses.
  bool tried_fixpoints = false;
  bool inconsistent = false;  ///< The input was found to be; false says nothing.

  /// Names for a rule that removes names, conclusions for the others.
  std::array<std::size_t, rule_table.size()> rule_counts{};

  /// The first step, of rule `Input`, lists the clauses that hold a name to forget.
  std::vector<TraceStep> trace;

  std::vector<Derived> derived;  ///< Only `with_origins`.

  /// The listed names that the result still holds.
  [[nodiscard]] std::vector<Symbol> remaining() const;
};

/// Rewrites the ontology in place. However the run ends, the ontology then has the same models as before over all
/// names but the forgotten ones and the helpers, unless the report gives a weaker guarantee.
ForgetReport forget(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options);

}  // namespace elide
