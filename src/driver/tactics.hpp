/// The tactics, and the methods that are lists of them. Each file takes its own from the cheapest to the most
/// desperate.
#pragma once

#include "src/driver/method.hpp"

namespace elide {

/// Takes the step, if it fits the allowance and the language can say it.
bool instantiate(Attempt& attempt, const Instantiation& instantiation);

// Exact, for a class: class_tactics.cpp.
bool try_purify(Attempt& attempt);
bool try_ackermann(Attempt& attempt);
bool try_chosen_pivot(Attempt& attempt);  ///< The Ackermann rule alone; `second_choice` asks for the negative pivot.
bool try_cycle_purify(Attempt& attempt);  ///< For a role too.
bool try_without_redundant_blockers(Attempt& attempt);
bool try_without_ways_back(Attempt& attempt);
bool try_unrolling(Attempt& attempt);
bool try_skolemization(Attempt& attempt);
bool try_case_splitting(Attempt& attempt);

// Exact, for a role: role_tactics.cpp.
bool try_role_purify(Attempt& attempt);
bool try_role_replacement(Attempt& attempt);
bool try_least_role(Attempt& attempt);
bool try_largest_role(Attempt& attempt);
bool try_role_choice(Attempt& attempt);

/// A definer that stayed would be no better than the role, so a role goes only if all its definers do. `size_before`
/// is that of the clause set before the role's step.
bool eliminate_definers(Attempt& attempt, std::vector<Symbol> definers, Size size_before);

// These keep the consequences, for a class or a role: deductive_tactics.cpp.
bool try_eli_rules(Attempt& attempt);
bool try_resolution(Attempt& attempt);
bool try_el_resolution(Attempt& attempt);
bool try_pull_back(Attempt& attempt);
bool try_fresh_edges(Attempt& attempt);
bool try_asserted_role(Attempt& attempt);

/// Calls a rule with the room for its conclusions: that of the premises, and a part of the allowance. If it throws
/// `Abandon`, the obstacle is noted.
bool try_deductive_rule(Attempt& attempt, Size divisor, const std::function<bool(Size)>& rule);

// The same, for a role: abstraction_tactics.cpp.
bool try_role_abstraction(Attempt& attempt);  ///< Only for a role that no other one sees.
bool try_role_paths(Attempt& attempt);        ///< Only for one that others see.

/// Always succeeds.
bool try_approximation(Attempt& attempt);

/// For the log.
std::string_view name_of(Tactic tactic);

/// DSQEL (Zhao and Schmidt, ISWC 2015) for classes and FAME (IJCAR 2018) for roles.
Method semantic_method();

/// Uniform interpolation (Zhao and others, AAAI 2019).
Method uniform_method();

Method eli_method();

/// For the names that one of those two may not take. The rules that keep more come first.
Method both_calculi_method();

/// For the names that another method has left.
Method approximating_method(unsigned depth);

}  // namespace elide
