/// Keys and SWRL rules as the reasoner takes them.
#pragma once

#include "calculus/reasoner/safe_rule.hpp"
#include "src/frontend/translator.hpp"

namespace elide {

/// Is it an operator of SQWRL? In a head, that only says how to show the matches.
bool is_query_atom(const Expressions& expressions, Expr atom);

/// Nothing if a class or property in it has no term, or a variable stands both for individuals and for values. The
/// translator takes data properties as roles.
std::optional<SafeRule> translate_key_or_rule(Expressions& expressions, Translator& translator, Expr axiom);

}  // namespace elide
