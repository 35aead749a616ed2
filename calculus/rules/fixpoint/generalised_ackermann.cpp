#include "calculus/rules/fixpoint/generalised_ackermann.hpp"

#include <unordered_map>

#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

/// Appends the bounds that `condition` ⊑ `term` gives.
void fetch_bounds(Workspace& workspace, Concept term, const IdSet<Concept>& pivots, Concept condition, bool is_surfaced,
                  std::vector<PivotBound>& out) {
  Terms& terms = workspace.terms;
  workspace.meter.spend(terms.size(term));
  if (pivots.contains(term)) out.push_back({term, condition, is_surfaced});
  const Kind kind = terms.kind(term);
  for (const Concept operand : terms.operands(term)) {
    if (!any_subterm(terms, operand, [&](Concept part) { return pivots.contains(part); })) continue;
    assert(terms.is_junction(term) || kind == Kind::All);
    const Concept inner = kind == Kind::Or    ? terms.both(condition, negate(terms.without(term, operand)))
                          : kind == Kind::All ? terms.some(terms.roles.inverse(terms.role(term)), condition)
                                              : condition;
    fetch_bounds(workspace, operand, pivots, inner, is_surfaced || kind == Kind::All, out);
  }
}

/// Puts terms for several literals at once.
class LiteralReplacement {
 public:
  explicit LiteralReplacement(Terms& terms) : terms_(terms) {}

  void set(Concept literal, Concept value) { memo_[literal] = value; }

  Concept operator()(Concept term) {
    if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
    const Concept result = terms_.map(term, *this);
    memo_.emplace(term, result);
    return result;
  }

 private:
  Terms& terms_;
  std::unordered_map<Concept, Concept> memo_;
};

}  // namespace

std::vector<PivotBound> bounds_in(Workspace& workspace, Concept body, const IdSet<Concept>& pivots) {
  std::vector<PivotBound> bounds;
  fetch_bounds(workspace, body, pivots, Concept::Top, false, bounds);
  return bounds;
}

std::vector<FixpointBound> bind_by_fixpoints(Workspace& workspace, std::span<const Pivot> pivots,
                                             const std::map<Symbol, Symbol>& variables) {
  Terms& terms = workspace.terms;
  Derivation& derivation = workspace.derivation;
  Step step{.rule = Rule::Fixpoint, .names = {}, .start = workspace.checkpoint()};
  IdSet<Concept> literals;
  LiteralReplacement replace(terms);
  std::vector<ClauseId> premises;
  for (const Pivot pivot : pivots) {
    step.names.push_back(pivot.name);
    literals.insert(terms.literal(pivot));
    replace.set(terms.literal(pivot), Concept::Top);
    replace.set(terms.literal(pivot.opposite()), terms.literal({variables.at(pivot.name), !pivot.positive}));
    for (const ClauseSet::Entry entry : workspace.clauses.entries_with(pivot.name)) premises.push_back(entry.id);
  }
  sort_unique(premises);

  std::vector<FixpointBound> definitions;
  IdSet<Symbol> defined;
  const auto define = [&](Concept literal, Concept condition, ClauseId parent) {
    const Pivot head{variables.at(terms.symbol(literal)), terms.kind(literal) == Kind::Name};
    const ClauseId line = derivation.add({terms.either(negate(condition), terms.literal(head))}, step.rule, parent);
    step.ends.push_back(line);
    definitions.push_back({head.name, head.positive ? condition : negate(condition), line});
    defined.insert(terms.symbol(literal));
  };
  std::vector<ClauseId> targets;
  for (const ClauseId id : premises) {
    const Concept body = derivation.body(id);
    for (const PivotBound& bound : bounds_in(workspace, body, literals)) {
      const Concept reduced = terms.either(negate(bound.condition), bound.literal);
      const ClauseId parent =
          reduced == body ? id : derivation.add({reduced}, bound.is_surfaced ? Rule::Surfacing : Rule::Clausify, id);
      const Concept condition = negate(replace(negate(bound.condition)));
      for (const Concept part : terms.disjuncts(condition)) define(bound.literal, part, parent);
    }
    derive_clauses(workspace, replace(body), step.rule, id, targets);
    workspace.clauses.remove(id);
  }
  for (const Pivot pivot : pivots) {
    if (!defined.contains(pivot.name)) define(terms.literal(pivot), Concept::Bottom, none<ClauseId>);
  }
  for (const ClauseId id : targets) {
    if (workspace.clauses.add(id)) step.ends.push_back(id);
  }
  workspace.record(std::move(step));
  return definitions;
}

}  // namespace elide
