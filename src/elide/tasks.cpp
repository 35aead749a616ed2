#include "src/elide/access.hpp"
#include "src/elide/options.hpp"
#include "src/names/resolver.hpp"
#include "src/names/selection.hpp"
#include "src/names/spelling.hpp"
#include "src/reports/summary.hpp"
#include "src/tasks/classify.hpp"
#include "src/tasks/diff.hpp"
#include "src/tasks/forgetting.hpp"
#include "src/tasks/module.hpp"
#include "src/tasks/subset.hpp"

namespace elide::v1 {
namespace {

// The public enumerations have the order of the program's own.
static_assert(index(Method::Approximate) == index(MethodId::Approximate));
static_assert(index(Leftover::Fixpoint) == index(elide::Leftover::Fixpoint));
static_assert(index(ModuleKind::Star) == index(elide::ModuleKind::Star));
static_assert(index(Guarantee::Sound) == index(elide::Guarantee::Sound));
static_assert(index(Cause::TooCostly) == index(elide::Cause::TooCostly));
static_assert(index(Answer::Unknown) == index(elide::Answer::Unknown) &&
              index(Answer::Yes) == index(elide::Answer::Yes));

std::vector<Symbol> resolved(Resolver& resolver, std::string_view field, const std::vector<std::string>& names,
                             Purpose purpose) {
  std::vector<Symbol> symbols;
  for (const std::string& name : names) resolver.add_argument(field, name, purpose, symbols);
  Warnings unused;
  resolver.finish(false, unused);
  return symbols;
}

std::vector<Symbol> names_to_forget(const elide::Ontology& ontology, const Labels& labels, const ForgetOptions& options,
                                    const std::optional<Logic>& fragment) {
  Resolver resolver(ontology, labels);
  Selection selection{.forget = resolved(resolver, "forget", options.forget, Purpose::Hide),
                      .seed = options.seed,
                      .forget_roles = options.forget_roles,
                      .fragment = fragment};
  if (options.forget_random > 0) selection.random_percent = options.forget_random;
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

Derivation derivation_of(const ForgetReport& report, const Statistics& statistics, const elide::Ontology& result,
                         Spelling& spelling) {
  Narrative narrative = narrate(report.trace, spelling);
  narrative.title = "Derivation";
  narrative.outcome = summary(
      report,
      {.listed_names = statistics.names, .axioms_in = statistics.axioms_in, .axioms_out = statistics.axioms_out});
  narrative.result = spelling.axioms(result);
  return Access::wrap(std::move(narrative));
}

}  // namespace

ForgetResult forget(const Ontology& ontology, const ForgetOptions& options) {
  return forget_consuming(ontology, options);
}

ForgetResult forget_consuming(Ontology ontology, const ForgetOptions& options) {
  if (options.witnesses) throw Error("witnesses are for a first-order theory, since OWL cannot state most of them");
  return with_public_errors([&] {
    elide::ForgetOptions settled = options_for(options);
    elide::Ontology work = Access::take(ontology);
    const Symbols& symbols = work.expressions.symbols;
    const Labels labels(work);
    const std::unique_ptr<Heuristic> order = order_for(options, symbols);
    settled.order = order.get();
    if (options.max_axiom_size > 0) {
      settled.max_axiom_size = static_cast<Size>(std::min<std::size_t>(options.max_axiom_size, largest_clause));
    }
    const ForgetTask task{.names = names_to_forget(work, labels, options, settled.fragment),
                          .options = settled,
                          .reasoning = {.tuning = settled.tuning, .should_stop = settled.should_stop}};
    const std::size_t axioms_in = work.logical_axiom_count();
    const Clock::time_point start = Clock::now();
    const ForgetReport report = perform(task, work).report;

    ForgetResult result{.method = static_cast<Method>(report.method),
                        .guarantee = static_cast<Guarantee>(report.guarantee),
                        .logic = report.guarantee == elide::Guarantee::Consequences ? report.logic : "",
                        .is_inconsistent = report.inconsistent,
                        .was_stopped = report.stopped.has_value(),
                        .links_kept = report.links_kept.value_or(true),
                        .statistics = statistics_of(report, start)};
    result.statistics.names = task.names.size();
    result.statistics.axioms_in = axioms_in;
    result.statistics.axioms_out = work.logical_axiom_count();
    Spelling spelling(work, labels);
    if (options.trace) result.derivation = derivation_of(report, result.statistics, work, spelling);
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
  return subset_consuming(ontology, options);
}

SubsetResult subset_consuming(Ontology ontology, const SubsetOptions& options) {
  return with_public_errors([&] {
    SubsetTask task{.terms = {},
                    .identity = {.ontology_iri = options.ontology_iri, .version_iri = options.version_iri},
                    .reasoning = {.should_stop = stop_check(options.control)}};
    elide::Ontology work = Access::take(ontology);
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

Ontology locality_module(Ontology ontology, const SubsetOptions& terms, ModuleKind kind,
                         std::vector<std::string>& warnings) {
  return with_public_errors([&] {
    elide::Ontology work = Access::take(ontology);
    // It is not stopped: with a part of the terms, it would be a wrong module and no partial one.
    const ChosenTerms chosen = terms_for(terms, work, Labels(work), {}, warnings);
    const Identity identity{.ontology_iri = terms.ontology_iri, .version_iri = terms.version_iri};
    if (identity.is_given()) set_identity(work, identity);
    reduce_to_module(work, chosen.names, static_cast<elide::ModuleKind>(kind));
    return Access::wrap(std::move(work));
  });
}

Verification verify(const Ontology& original, const Ontology& result, const VerifyOptions& options) {
  return with_public_errors([&] {
    elide::Ontology host = Access::copy(original);
    const Labels labels(host);
    std::optional<std::vector<Symbol>> forgotten;
    if (!options.forget.empty()) {
      Resolver resolver(host, labels);
      forgotten = resolved(resolver, "forget", options.forget, Purpose::Hide);
    }
    const Contents made = copy_into(host, Access::inside(result));
    const Promise promise = options.guarantee == Guarantee::Sound   ? Promise::Sound
                            : options.guarantee == Guarantee::Links ? Promise::Links
                                                                    : Promise::Consequences;
    const elide::Verification found =
        elide::verify(host, host, made, forgotten, promise, {.should_stop = stop_check(options.control)});

    Spelling spelling(host, labels);
    const auto iri_of = [&](Symbol name) { return std::string(host.expressions.symbols.iri(name)); };
    const auto text_of = [&](const Axiom& axiom) { return spelling.expression(axiom.expr); };
    Verification told{.passes = static_cast<Answer>(found.passes()),
                      .not_entailed = mapped(found.not_entailed, text_of),
                      .still_there = mapped(found.still_there, iri_of),
                      .unchecked = mapped(found.undecided, text_of),
                      .was_stopped = found.stopped.has_value()};
    std::ranges::transform(found.with_helpers, std::back_inserter(told.unchecked), text_of);
    if (found.keeps_consistency != elide::Answer::Yes) {
      (found.keeps_consistency == elide::Answer::No ? told.lost : told.unchecked).emplace_back("⊤ ⊑ ⊥");
    }
    for (const Losses* losses : {&found.hierarchy, &found.links, &found.disjointness, &found.types}) {
      for (const Expr axiom : losses->lost) told.lost.push_back(spelling.expression(axiom));
      std::ranges::transform(losses->unchecked, std::back_inserter(told.unchecked), iri_of);
    }
    sort_unique(told.unchecked);
    return told;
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

Hierarchy classify(Ontology ontology, const ClassifyOptions& options) {
  elide::Ontology work = Access::take(ontology);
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
