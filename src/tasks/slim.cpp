#include "src/tasks/slim.hpp"

#include <fmt/core.h>

namespace elide {
namespace {

using enum Construct;

ReasoningOptions slim_options(ReasoningOptions options, std::optional<StopReason>& stopped) {
  options.should_stop = [&stopped, check = options.should_stop] {
    if (!stopped && check) stopped = check();
    return stopped;
  };
  return for_many_questions(options);
}

}  // namespace

Slim::Slim(Expressions& store, std::vector<Expr> module, const ReasoningOptions& reasoning, SubsetOutcome& told)
    : expressions(store),
      outcome(told),
      options(slim_options(reasoning, told.stopped)),
      source(store, std::move(module), options),
      kept_(told.classes) {}

ModularReasoner& Slim::reasoner_for(SlimPart part) {
  if (source.has_given_up()) leave_unfinished(part);
  return source.usable();
}

void Slim::classify() {
  IdMap<Symbol, std::vector<Symbol>> superclasses;
  const auto ask = [&](Symbol name) {
    const auto found = source.superclasses(name);
    superclasses.grow(name) = found.is_unsatisfiable
                                  ? std::vector{Symbols::nothing}
                                  : filtered(found.names, [&](Symbol super) { return is_kept(super); });
    return found.is_complete;
  };
  // Whatever may be above owl:Thing may be above each class, so a doubt shows there.
  ask(Symbols::thing);
  outcome.is_inconsistent = has(superclasses[Symbols::thing], Symbols::nothing);
  for (const Symbol name : outcome.classes) {
    if (!outcome.is_inconsistent && !ask(name)) outcome.in_doubt.push_back(name);
  }
  IdMap<Symbol, std::vector<Symbol>> copy;
  copy[Symbols::thing] = superclasses[Symbols::thing];
  for (const Symbol name : outcome.classes) copy[name] = superclasses[name];
  taxonomy_.emplace(expressions.symbols, outcome.classes, std::move(copy));
  if (outcome.is_inconsistent) return;

  for (const Symbol name : outcome.classes) {
    if (taxonomy().is_unsatisfiable(name)) outcome.unsatisfiable.push_back(name);
    if (node(name) != name) continue;
    nodes.push_back(name);
    above.grow(name) =
        filtered(superclasses[name], [&](Symbol super) { return super != name && node(super) == super; });
  }
  std::ranges::stable_sort(nodes, {}, [&](Symbol name) { return above[name].size(); });
}

Symbol Slim::node(Symbol name) const {
  const Symbol representative = taxonomy().representative(name);
  if (representative != Symbols::thing) return representative;
  const std::vector<Symbol>& everything = taxonomy().equivalents(Symbols::thing);
  return everything.empty() ? none<Symbol> : everything.front();
}

std::vector<Symbol> Slim::parents(Symbol name) const {
  std::vector<Symbol> found = mapped(taxonomy().parents(name), [&](Symbol parent) { return node(parent); });
  std::erase(found, none<Symbol>);
  return found;
}

std::vector<Symbol> Slim::most_specific(std::vector<Symbol> classes) const {
  std::erase_if(classes, [&](Symbol name) { return !is_kept(name) || taxonomy().is_unsatisfiable(name); });
  std::vector<Symbol> found = taxonomy().most_specific(std::move(classes));
  std::erase(found, Symbols::thing);
  return found;
}

void Slim::state_hierarchy() {
  if (outcome.is_inconsistent) {
    state(make(SubClassOf, {Symbols::thing, Symbols::nothing}));
    return;
  }
  for (const Symbol name : outcome.unsatisfiable) state(make(SubClassOf, {name, Symbols::nothing}));
  const auto group_of = [&](Symbol name) {
    std::vector<Symbol> group = taxonomy().equivalents(taxonomy().representative(name));
    group.insert(group.begin(), taxonomy().representative(name));
    return group;
  };
  for (const Symbol name : nodes) {
    const std::vector<Symbol> group = group_of(name);
    if (group.size() > 1) state(make(EquivalentClasses, group));
    for (const Symbol parent : parents(name)) {
      for (const Symbol member : group) {
        // The input may have chosen another of the parent's names.
        const auto inclusions = mapped(group_of(parent), [&](Symbol super) {
          return make(SubClassOf, {member, super});
        });
        const auto own = std::ranges::find_if(inclusions, [&](Expr inclusion) { return states(inclusion); });
        outcome.direct_inclusions.push_back(own != inclusions.end() ? *own : make(SubClassOf, {member, parent}));
        state(outcome.direct_inclusions.back());
      }
    }
  }
}

Expr Slim::make(Construct construct, std::span<const Symbol> names) {
  return expressions.make(construct, mapped(names, [&](Symbol name) { return expressions.entity(name); }));
}

/// Each has a namespace of its own, or messages would take theirs for the ontology's.
Symbol Slim::probe() {
  std::string iri;
  do {
    iri = fmt::format("urn:elide:probe:{}#", ++probes_);
  } while (expressions.symbols.find(iri));
  return expressions.symbols.intern(EntityKind::Class, iri);
}

void Slim::keep(Expr axiom) {
  if (stated_.insert(axiom)) axioms_.push_back(axiom);
}

void Slim::state(Expr axiom) {
  if (!states(axiom)) outcome.new_axioms.push_back({axiom});
  keep(axiom);
}

}  // namespace elide
