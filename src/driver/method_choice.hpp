/// Which method a job gets, and which language its result must stay in.
///
/// This is a matter of preference only. Whether a rule keeps the consequences is decided at each of its steps, in
/// calculus/rules/deductive/interaction.hpp.
#pragma once

#include "src/driver/forget.hpp"
#include "src/driver/method.hpp"
#include "src/frontend/clausification.hpp"

namespace elide {

/// For the names that the method's own calculus may not take.
struct Fallback {
  Method method;
  Language language;
  RuleSet rules;
  bool input_has_nominals;  ///< Beyond those of plain assertions.
};

struct MethodChoice {
  MethodId id;  ///< Never `Auto`.
  Method method;
  std::optional<Fallback> fallback{};
};

/// Also sets the language of the workspace, and switches off the rules that would only ever leave it.
MethodChoice choose_method(Workspace& workspace, const Clausification& input, const ForgetOptions& options);

/// The method and the logic, such as "ALCH", whose consequences the steps so far have kept.
void name_the_logic(Workspace& workspace, const ForgetOptions& options, ForgetReport& report);

}  // namespace elide
