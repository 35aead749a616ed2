#include "calculus/rules/semantic/reduced_form.hpp"

#include "calculus/rules/semantic/clausify.hpp"
#include "calculus/rules/semantic/condensing.hpp"
#include "calculus/rules/semantic/functionality.hpp"
#include "calculus/rules/semantic/skolemization.hpp"
#include "calculus/rules/semantic/surfacing.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

/// Applies the first rewriting rule that fits, and appends its conclusions to `out`.
bool rewrite(Workspace& workspace, ClauseId id, ReducedForm& form, NewIndividuals individuals,
             std::vector<ClauseId>& out) {
  Terms& terms = workspace.terms;
  const RuleSet& rules = workspace.rules;
  const Concept body = workspace.derivation.body(id);
  const auto derive = [&](Rule rule, std::span<const Concept> conclusions) {
    for (const Concept conclusion : conclusions) derive_clauses(workspace, conclusion, rule, id, out);
    return true;
  };

  if (const auto result = rules.allows(Rule::Condensing) ? condense(terms, body, workspace.tuning) : std::nullopt) {
    return derive(Rule::Condensing, {&*result, 1});
  }
  if (const std::vector<Concept> parts = clausify(terms, body, form.pivot); !parts.empty()) {
    return derive(Rule::Clausify, parts);
  }
  if (const auto result = rules.allows(Rule::Surfacing) ? surface(terms, body, form.pivot) : std::nullopt) {
    if (!terms.is_global(holders(terms, body, form.pivot).front())) ++form.inverses;
    return derive(Rule::Surfacing, {&*result, 1});
  }
  if (const std::vector<Concept> found = holders(terms, body, form.pivot);
      found.size() == 1 && rules.allows(Rule::Surfacing)) {
    if (const std::optional<Concept> universal = as_universal(workspace, found.front(), form.pivot.name)) {
      return derive(Rule::Functionality, std::array{terms.either(terms.without(body, found.front()), *universal)});
    }
  }
  Symbols* source = individuals == NewIndividuals::Allowed ? workspace.new_individuals() : nullptr;
  if (const auto result =
          rules.allows(Rule::Skolemization) ? skolemize(terms, body, form.pivot, source) : std::nullopt) {
    if (result->made_individual) ++form.individuals;
    return derive(Rule::Skolemization, result->clauses);
  }
  return false;
}

}  // namespace

ReducedForm reduce(Workspace& workspace, std::span<const ClauseId> premises, Pivot pivot, NewIndividuals individuals,
                   Size allowance) {
  Terms& terms = workspace.terms;
  ReducedForm form{pivot};
  const Concept literal = terms.literal(pivot);
  const Size start = workspace.size_of(premises);
  Size size = start;

  std::vector<ClauseId> pending(premises.rbegin(), premises.rend());
  while (!pending.empty()) {
    const ClauseId id = pending.back();
    pending.pop_back();
    const Concept body = workspace.derivation.body(id);
    workspace.meter.spend(terms.size(body));
    const bool has_opposite = occurs(terms, body, pivot.opposite());
    const std::vector<Concept> found = holders(terms, body, pivot);
    const std::size_t waiting = pending.size();
    if (found.empty()) {
      (has_opposite ? form.targets : form.free).push_back(id);
    } else if (found == std::vector{literal}) {
      (has_opposite ? form.cyclic : form.bounds).push_back(id);
    } else if (!rewrite(workspace, id, form, individuals, pending)) {
      form.unreduced.push_back(id);
    } else {
      size += workspace.size_of(std::span(pending).subspan(waiting)) - terms.size(body);
      if (size > 2 * start + allowance) {
        form.overflow = size - start;
        break;
      }
    }
  }
  return form;
}

}  // namespace elide
