/// What the commands do before their own work: read their files, and turn flags into options.
#pragma once

#include <thread>

#include "src/cli/arguments.hpp"
#include "src/driver/limits.hpp"
#include "src/names/labels.hpp"

namespace elide {

/// Shows the warnings.
Document load_input(const Arguments& arguments);

/// Its axioms are copied into the first's store of expressions, and returned. Unless it is another version, it may use
/// the names of the first without declaring them.
Contents load_second_input(const Arguments& arguments, Document& first);

/// Stops the work in time for the result to be written within the limits. Call it when the input has been read.
StopCheck stop_check(const Arguments& arguments);

/// From the flags, the lines of a problem file, and the defaults of the command, in that order. Without the order.
ForgetOptions forget_options(const Arguments& arguments, const Document& document);

/// With a stop_check() of its own.
ReasoningOptions reasoning_options(const Arguments& arguments);

/// Prints what `-v` or `-vv` asks for on standard error. Empty without them.
std::function<void(const AttemptNote&)> attempt_log(const Arguments& arguments, const Ontology& ontology,
                                                    const Labels& labels);

unsigned thread_count(const Arguments& arguments);

/// See prepare_pages(). It is done only with a second thread, and no memory limit.
[[nodiscard]] std::jthread expect_to_use(const Arguments& arguments, std::size_t bytes);

}  // namespace elide
