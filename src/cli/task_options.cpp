#include "src/cli/task_options.hpp"

#include "src/cli/console.hpp"
#include "src/reports/attempt_log.hpp"

namespace elide {

StopCheck stop_check(const Arguments& arguments) {
  ResourceLimits limits{std::nullopt, arguments.memory_limit, &catch_interrupt()};
  if (const std::optional<double> limit = arguments.time_limit) {
    // Putting the result together and writing it takes about as long as reading did, and longer if it has grown.
    // Functional syntax is the quickest to write.
    const double slowness = arguments.format == nullptr || arguments.format == syntax_named("ofn") ? 1 : 3;
    const double reserve = std::min(*limit / 2, *limit / 20 + slowness * seconds_since(arguments.start));
    limits.deadline = after(arguments.start, *limit - reserve);
  }
  return check_for(limits);
}

ForgetChoices forget_choices(const Arguments& arguments) {
  const bool is_ontology = arguments.command == Command::Forget || arguments.command == Command::Diff;
  return {.kind = is_ontology ? InputKind::Ontology : InputKind::Problem,
          .method = arguments.method,
          .depth = arguments.depth,
          .has_keep_list = arguments.command == Command::Forget && arguments.names.has_keep_list(),
          .threads = arguments.threads,
          .time_limit = arguments.time_limit,
          .memory_limit = arguments.memory_limit};
}

ForgetOptions forget_options(const Arguments& arguments, const Document& document) {
  ForgetOptions options = with_defaults(arguments.forgetting, forget_choices(arguments), document);
  options.trace = options.trace || !arguments.derivation.empty();
  options.with_origins = !arguments.report.empty();
  return options;
}

ReasoningOptions reasoning_options(const Arguments& arguments) {
  return {.reasoner = arguments.reasoner, .tuning = arguments.forgetting.tuning, .should_stop = stop_check(arguments)};
}

std::function<void(const AttemptNote&)> attempt_log(const Arguments& arguments, const Ontology& ontology,
                                                    const Labels& labels) {
  if (arguments.verbosity == 0) return {};
  return [&arguments, &ontology, spelling = std::make_shared<Spelling>(ontology, labels)](const AttemptNote& note) {
    if (note.tactic.empty() || arguments.verbosity > 1)
      say(attempt_line(note, ontology.expressions.symbols, *spelling));
  };
}

}  // namespace elide
