#include "src/tasks/concealment.hpp"

#include <fmt/core.h>

#include "src/frontend/assembly.hpp"
#include "src/frontend/dl_safe.hpp"
#include "src/frontend/helper_names.hpp"
#include "src/frontend/preprocessing.hpp"
#include "src/tasks/data_forgetting.hpp"
#include "src/tasks/isolated_assertions.hpp"

namespace elide {
namespace {

using enum Construct;

/// Drops the logical axioms that pass the test, which sees them without their annotations.
template <class Test>
void drop_logical_axioms(Ontology& ontology, Test goes) {
  Expressions& expressions = ontology.expressions;
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    return expressions.is_logical(axiom.expr) && goes(expressions.annotated(axiom.expr, {}));
  });
}

void drop_data_outside_the_module(Ontology& ontology, std::span<const Symbol> properties) {
  Expressions& expressions = ontology.expressions;
  const IdSet<Symbol> to_forget(properties);
  const std::vector<Expr> axioms = logical_axioms(expressions, ontology.axioms);
  const std::vector<Symbol> others =
      filtered(symbols_in(expressions, axioms), [&](Symbol name) { return !to_forget.contains(name); });
  const IdSet<Expr> needed(module_of(expressions, axioms, others));
  replace_axioms(ontology, filtered(ontology.axioms, [&](const Axiom& axiom) {
                   return !expressions.is_logical(axiom.expr) || !expressions.mentions(axiom.expr, to_forget) ||
                          needed.contains(expressions.annotated(axiom.expr, {}));
                 }));
}

/// The individuals, and the anonymous ones that hang on them.
IdSet<Symbol> with_anonymous_neighbours(const Expressions& expressions, std::span<const Expr> axioms,
                                        std::span<const Symbol> individuals) {
  IdSet<Symbol> reached(individuals);
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (const Expr axiom : axioms) {
      if (expressions.construct(axiom) != ObjectPropertyAssertion || !expressions.mentions(axiom, reached)) continue;
      for (const Expr part : expressions.arguments(axiom)) {
        if (expressions.is_blank(part) && reached.insert(expressions.symbol(part))) has_grown = true;
      }
    }
  }
  return reached;
}

/// True if any went. A list of different individuals is no tie: two models side by side share no element.
bool drop_isolated_individuals(Ontology& ontology, std::span<const Symbol> individuals,
                               const ReasoningOptions& options) {
  Expressions& expressions = ontology.expressions;
  std::vector<Expr> axioms = logical_axioms(expressions, ontology.axioms);
  const IdSet<Symbol> hidden = with_anonymous_neighbours(expressions, axioms, individuals);
  const auto is_hidden = [&](Expr expr) { return expressions.mentions(expr, hidden); };
  std::map<Expr, std::pair<Expr, std::vector<Expr>>> halves;  // Of a list: the hidden half, and the other members.
  for (Expr& axiom : axioms) {
    if (expressions.construct(axiom) != DifferentIndividuals || !is_hidden(axiom)) continue;
    const std::span<const Expr> members = expressions.arguments(axiom);
    const Expr half = expressions.make(DifferentIndividuals, filtered(members, is_hidden));
    halves[std::exchange(axiom, half)] = {half, filtered(members, std::not_fn(is_hidden))};
  }
  const IdSet<Symbol> visible(
      filtered(symbols_in(expressions, axioms), [&](Symbol name) { return !hidden.contains(name); }));
  const IdSet<Expr> needed(without_isolated_assertions(expressions, axioms, visible, options));

  const std::size_t before = ontology.axioms.size();
  drop_logical_axioms(ontology, [&](Expr axiom) {
    return is_hidden(axiom) && !needed.contains(halves.contains(axiom) ? halves[axiom].first : axiom);
  });
  const bool has_dropped = ontology.axioms.size() < before;
  for (const auto& [whole, parts] : halves) {
    if (needed.contains(parts.first) || parts.second.size() < 2) continue;
    ontology.axioms.push_back({expressions.make(DifferentIndividuals, parts.second)});
  }
  return has_dropped;
}

/// A rule applies to an individual that is only declared, so that one needs an axiom to be held by.
void assert_individuals_for_rules(Ontology& ontology, std::span<const Symbol> individuals) {
  Expressions& expressions = ontology.expressions;
  const std::vector<Expr> axioms = mapped(ontology.axioms, [](const Axiom& axiom) { return axiom.expr; });
  if (!has_rule(expressions, axioms)) return;
  for (const Symbol name : individuals) {
    ontology.axioms.push_back(
        {expressions.make(ClassAssertion, {expressions.entity(Symbols::thing), expressions.entity(name)})});
  }
}

std::vector<LeftName> still_in_axioms(const Ontology& ontology, std::span<const Symbol> names) {
  const IdSet<Symbol> listed(names);
  std::map<Symbol, std::vector<Axiom>> holders;
  for (const Axiom& axiom : ontology.axioms) {
    if (!ontology.expressions.is_logical(axiom.expr) || !ontology.expressions.mentions(axiom.expr, listed)) continue;
    for (const Symbol name : symbols_in(ontology.expressions, {&axiom.expr, 1})) holders[name].push_back(axiom);
  }
  std::vector<LeftName> left;
  for (const Symbol name : names) {
    if (holders.contains(name)) left.push_back({.name = name, .cause = Cause::NoRule, .axioms = holders[name]});
  }
  return left;
}

void give_helper_names(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options,
                       ForgetReport& report) {
  Expressions& expressions = ontology.expressions;
  HelperNames helpers(ontology, names, options.helper_namespace);
  std::map<Symbol, Symbol> replacements;
  for (LeftName& left : report.left) {
    const EntityKind kind = expressions.symbols.kind(left.name);
    if (kind != EntityKind::NamedIndividual && options.leftover != Leftover::Helper) continue;
    left.helper = replacements[left.name] = helpers.make(kind);
    ontology.axioms.push_back({expressions.make(Declaration, {expressions.entity(left.helper)})});
  }
  rename(ontology, replacements);
  report.helpers = helpers.made();
}

}  // namespace

ForgetReport conceal_in_axioms(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options,
                               const ReasoningOptions& reasoning) {
  const auto of_kind = [&](EntityKind kind) {
    return filtered(names, [&](Symbol name) { return ontology.expressions.symbols.kind(name) == kind; });
  };
  const std::vector<Symbol> properties = of_kind(EntityKind::DataProperty);
  const std::vector<Symbol> individuals = of_kind(EntityKind::NamedIndividual);
  const Guarantee weakest = options.method == MethodId::Semantic ? Guarantee::Exact : Guarantee::Consequences;
  ForgetReport report;

  if (!individuals.empty()) {
    assert_individuals_for_rules(ontology, individuals);
    if (weakest != Guarantee::Exact && drop_isolated_individuals(ontology, individuals, reasoning)) {
      report.guarantee = Guarantee::Consequences;
    }
  }
  if (!properties.empty()) drop_data_outside_the_module(ontology, properties);
  for (const LeftName& left : still_in_axioms(ontology, properties)) {
    const std::optional<Guarantee> earned = forget_data_property(ontology, left.name, weakest, reasoning);
    report.guarantee = std::max(report.guarantee, earned.value_or(Guarantee::Exact));
  }

  if (options.may_approximate() && drop_axioms_with(ontology, names) > 0) report.guarantee = Guarantee::Sound;
  report.left = still_in_axioms(ontology, names);
  give_helper_names(ontology, names, options, report);
  return report;
}

void conceal_in_annotations(Ontology& ontology, std::span<const Symbol> names, const ForgetReport& concealed,
                            ForgetReport& report) {
  const IdSet<Symbol> remaining(concealed.remaining());
  const std::vector<Leak> leaks =
      hide(ontology, filtered(names, [&](Symbol name) { return !remaining.contains(name); }));
  report.leaks.insert(report.leaks.end(), leaks.begin(), leaks.end());
  report.left.insert(report.left.end(), concealed.left.begin(), concealed.left.end());
  report.helpers.insert(report.helpers.end(), concealed.helpers.begin(), concealed.helpers.end());
  report.guarantee = std::max(report.guarantee, concealed.guarantee);
  if (concealed.guarantee == Guarantee::Sound) report.links_kept = false;
}

}  // namespace elide
