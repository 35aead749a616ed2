/// Turns the flags into the options of a task.
#pragma once

#include "src/cli/arguments.hpp"
#include "src/driver/limits.hpp"
#include "src/names/labels.hpp"

namespace elide {

/// Stops the work in time for the result to be written within the limits. Call it when the input has been read.
StopCheck stop_check(const Arguments& arguments);

ForgetChoices forget_choices(const Arguments& arguments);

/// From the flags, the lines of a problem file, and the defaults of the command, in that order. Without the order.
ForgetOptions forget_options(const Arguments& arguments, const Document& document);

/// It calls stop_check(), so call it too when the input has been read.
ReasoningOptions reasoning_options(const Arguments& arguments);

/// Prints what `-v` or `-vv` asks for on standard error. Empty without them.
std::function<void(const AttemptNote&)> attempt_log(const Arguments& arguments, const Ontology& ontology,
                                                    const Labels& labels);

}  // namespace elide
