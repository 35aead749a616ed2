#include <bit>
#include <cmath>

#include "src/driver/limits.hpp"
#include "src/elide/access.hpp"
#include "src/names/resolver.hpp"
#include "src/names/selection.hpp"
#include "src/names/spelling.hpp"
#include "src/tasks/classify.hpp"
#include "src/tasks/diff.hpp"
#include "src/tasks/forget_defaults.hpp"
#include "src/tasks/forgetting.hpp"
#include "src/tasks/subset.hpp"

namespace elide::v1 {
namespace {

// The public enumerations have the order of the program's own.
static_assert(index(Method::Approximate) == index(MethodId::Approximate));
static_assert(index(Leftover::Fixpoint) == index(elide::Leftover::Fixpoint));
static_assert(index(Guarantee::Sound) == index(elide::Guarantee::Sound));
static_assert(index(Cause::TooCostly) == index(elide::Cause::TooCostly));
static_assert(index(Answer::Unknown) == index(elide::Answer::Unknown) &&
              index(Answer::Yes) == index(elide::Answer::Yes));

class CallersOrder final : public Heuristic {
 public:
  CallersOrder(const std::function<double(const Candidate&)>& rank, const Symbols& symbols)
      : rank_(rank), symbols_(symbols) {}

  [[nodiscard]] Score score(const elide::Candidate& candidate) const override {
    const double rank = rank_({symbols_.iri(candidate.name), candidate.is_role, candidate.polarity.positive,
                               candidate.polarity.negative, candidate.size});
    // The bits of a double that is not negative have its order.
    const auto magnitude = std::bit_cast<std::int64_t>(std::abs(rank));
    return {rank < 0 ? -magnitude : magnitude};
  }

 private:
  const std::function<double(const Candidate&)>& rank_;
  const Symbols& symbols_;
};

std::unique_ptr<Heuristic> order_for(const ForgetOptions& options, const Symbols& symbols) {
  if (options.heuristic) return std::make_unique<CallersOrder>(options.heuristic, symbols);
  if (options.order.empty()) return default_order(InputKind::Ontology, {}, 0);
  const auto named = std::ranges::find(heuristics(), options.order, &NamedHeuristic::name);
  if (named == heuristics().end()) throw Error("there is no order called '" + printable(options.order) + "'");
  return named->make(0);
}

StopCheck stop_check(const Control& control) {
  constexpr double longest = 1e9;
  ResourceLimits limits;
  if (control.time_limit > 0) limits.deadline = after(Clock::now(), std::min(control.time_limit, longest));
  return [&control, check = check_for(limits)]() -> std::optional<StopReason> {
    return control.cancel && control.cancel() ? StopReason::User : check();
  };
}

elide::ForgetOptions options_for(const Control& control, ForgetChoices choices) {
  choices.threads = control.threads;
  if (control.time_limit > 0) choices.time_limit = control.time_limit;
  return with_defaults({.should_stop = stop_check(control), .on_progress = control.progress}, choices);
}

std::vector<Symbol> resolved(Resolver& resolver, std::string_view field, const std::vector<std::string>& names,
                             Purpose purpose) {
  std::vector<Symbol> symbols;
  for (const std::string& name : names) resolver.add_argument(field, name, purpose, symbols);
  Warnings unused;
  resolver.finish(false, unused);
  return symbols;
}

std::vector<Symbol> names_to_forget(const elide::Ontology& ontology, const Labels& labels,
                                    const ForgetOptions& options) {
  Resolver resolver(ontology, labels);
  Selection selection{.forget = resolved(resolver, "forget", options.forget, Purpose::Hide),
                      .forget_roles = options.forget_roles};
  const std::vector<Symbol> keep = resolved(resolver, "keep", options.keep, Purpose::Keep);
  if (!keep.empty()) selection.keep = keep;
  check_selection(selection, ontology, labels);
  return select_names(ontology, resolver.signature(), selection);
}

/// It also drops the annotations that are not wanted.
ChosenTerms terms_for(const SubsetOptions& options, elide::Ontology& ontology, const Labels& labels,
                      const ReasoningOptions& reasoning, Warnings& warnings) {
  Resolver resolver(ontology, labels);
  std::vector<Symbol> listed;
  std::vector<Symbol> properties;
  for (const std::string& name : options.keep) resolver.add_argument("keep", name, Purpose::Keep, listed);
  for (const std::string& name : options.annotation_properties) {
    resolver.add_argument("annotation_properties", name, Purpose::Annotate, properties);
  }
  const TermSelectors selectors{.subsets = options.subsets,
                                .branches = options.branches,
                                .ancestors = options.ancestors,
                                .prefixes = options.prefixes,
                                .excluded = options.exclude};
  const bool only_excludes = options.keep.empty() && !options.exclude.empty();
  ChosenTerms terms = choose_terms(ontology, resolver, only_excludes ? std::nullopt : std::optional(listed), selectors,
                                   reasoning, warnings);
  resolver.finish(false, warnings);
  if (terms.names.empty()) throw Error("the list of terms to keep is empty");
  if (!properties.empty()) keep_annotation_properties(ontology, properties);
  return terms;
}

std::vector<Witness> witnesses_of(const OneWayDifference& side, Spelling& spelling) {
  std::vector<Witness> witnesses;
  for (const DiffWitness& found : side.witnesses) {
    witnesses.push_back({.axiom = spelling.expression(found.axiom),
                         .is_explicit = found.is_explicit,
                         .is_confirmed = found.status == WitnessStatus::Confirmed});
    for (const Expr cause : found.causes) witnesses.back().causes.push_back(spelling.expression(cause));
  }
  return witnesses;
}

}  // namespace

ForgetResult forget(const Ontology& ontology, const ForgetOptions& options) {
  return with_public_errors([&] {
    elide::ForgetOptions settled = options_for(options.control, {.method = static_cast<MethodId>(options.method),
                                                                 .depth = std::min(options.depth, deepest_cut),
                                                                 .has_keep_list = !options.keep.empty()});
    elide::Ontology work = Access::copy(ontology);
    const Symbols& symbols = work.expressions.symbols;
    const Labels labels(work);
    const std::unique_ptr<Heuristic> order = order_for(options, symbols);
    settled.order = order.get();
    if (options.max_axiom_size > 0) {
      settled.max_axiom_size = static_cast<Size>(std::min<std::size_t>(options.max_axiom_size, largest_clause));
    }
    settled.leftover = static_cast<elide::Leftover>(options.leftover);
    const ForgetReport report = perform({.names = names_to_forget(work, labels, options),
                                         .options = settled,
                                         .reasoning = {.should_stop = settled.should_stop}},
                                        work)
                                    .report;

    ForgetResult result{.method = static_cast<Method>(report.method),
                        .guarantee = static_cast<Guarantee>(report.guarantee),
                        .logic = report.guarantee == elide::Guarantee::Consequences ? report.logic : "",
                        .is_inconsistent = report.inconsistent,
                        .was_stopped = report.stopped.has_value(),
                        .links_kept = report.links_kept.value_or(true)};
    Spelling spelling(work, labels);
    for (const elide::LeftName& left : report.left) {
      LeftName& told =
          result.left.emplace_back(LeftName{std::string(symbols.iri(left.name)), static_cast<Cause>(left.cause)});
      for (const Axiom& axiom : left.axioms) told.axioms.push_back(spelling.expression(axiom.expr));
      if (left.helper != none<Symbol>) told.helper = symbols.iri(left.helper);
    }
    for (const elide::LeftName& bound : report.bound) result.bound.emplace_back(symbols.iri(bound.name));
    for (const Symbol helper : report.helpers) result.helpers.emplace_back(symbols.iri(helper));
    for (const Leak& leak : report.leaks) result.leaked.emplace_back(symbols.iri(leak.name));
    sort_unique(result.leaked);
    result.ontology = Access::wrap(std::move(work));
    return result;
  });
}

SubsetResult subset(const Ontology& ontology, const SubsetOptions& options) {
  return with_public_errors([&] {
    SubsetTask task{.terms = {},
                    .identity = {.ontology_iri = options.ontology_iri, .version_iri = options.version_iri},
                    .reasoning = {.should_stop = stop_check(options.control)}};
    elide::Ontology work = Access::copy(ontology);
    const Labels labels(work);
    SubsetResult result;
    task.terms = terms_for(options, work, labels, task.reasoning, result.warnings);
    const SubsetOutcome outcome = perform(task, work);

    Spelling spelling(work, labels);
    result.guarantee = outcome.keeps_links() ? Guarantee::Links : Guarantee::Sound;
    result.unusable = mapped(outcome.unusable, [&](const Axiom& axiom) { return spelling.expression(axiom.expr); });
    result.is_inconsistent = outcome.is_inconsistent;
    result.was_stopped = outcome.stopped.has_value();
    result.ontology = Access::wrap(std::move(work));
    return result;
  });
}

Answer entails(const Ontology& ontology, const Ontology& goals, const Control& control) {
  elide::Ontology host = Access::copy(ontology);
  const Contents asked = copy_into(host, Access::inside(goals));
  return static_cast<Answer>(answer_all(host, asked.axioms, {.should_stop = stop_check(control)}).all());
}

Answer is_consistent(const Ontology& ontology, const Control& control) {
  elide::Ontology host = Access::copy(ontology);
  return static_cast<Answer>(check_consistency(host, {.should_stop = stop_check(control)}).answer);
}

Hierarchy classify(const Ontology& ontology, const ClassifyOptions& options) {
  elide::Ontology work = Access::copy(ontology);
  const Classification found = elide::classify(work, {.with_types = options.types,
                                                      .threads = options.control.threads,
                                                      .should_stop = stop_check(options.control),
                                                      .on_progress = options.control.progress});
  const auto iri_of = [&](Symbol name) { return std::string(work.expressions.symbols.iri(name)); };
  Hierarchy result{.unsatisfiable = mapped(found.unsatisfiable, iri_of),
                   .incomplete = mapped(found.incomplete, iri_of),
                   .is_inconsistent = found.is_inconsistent,
                   .was_stopped = found.stopped.has_value()};
  result.ontology = Access::wrap(std::move(work));
  return result;
}

Difference diff(const Ontology& old_version, const Ontology& new_version, const DiffOptions& options) {
  return with_public_errors([&] {
    elide::DiffOptions settled{.forgetting = options_for(options.control, {}),
                               .reasoning = {.should_stop = stop_check(options.control)}};
    elide::Ontology both = Access::copy(old_version);
    const Contents later = copy_into(both, Access::inside(new_version));
    const Contents earlier = add_new_version(both, later);
    const Labels labels(both);
    if (!options.signature.empty()) {
      Resolver resolver(both, labels);
      settled.signature = resolved(resolver, "signature", options.signature, Purpose::Keep);
    }
    const elide::Difference found = elide::diff(both, earlier, later, settled);
    Spelling spelling(both, labels);
    return Difference{.differs = static_cast<Answer>(found.differs()),
                      .is_conservative_extension = found.is_conservative_extension,
                      .gained = witnesses_of(found.gained, spelling),
                      .lost = witnesses_of(found.lost, spelling),
                      .was_stopped = found.stopped.has_value()};
  });
}

}  // namespace elide::v1
