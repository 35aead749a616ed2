/// All reasoning is done on a module. The ⊥-module of the kept terms has each role that one of their links can have,
/// since a link stays false when the names outside that module are made empty.
#include "src/tasks/subset.hpp"

#include "src/entailment/justification.hpp"
#include "src/frontend/dl_safe.hpp"
#include "src/tasks/slim.hpp"

namespace elide {
namespace {

using enum Construct;

/// The names that stay.
class Vocabulary {
 public:
  Vocabulary(const Expressions& expressions, const ChosenTerms& terms)
      : expressions_(expressions), symbols_(expressions.symbols), terms_(terms), excluded_(terms.excluded) {
    for (const Symbol name : terms.names) add(name);
  }

  void add(Symbol name) {
    if (!is_free(name) && stays_.insert(name)) names_.push_back(name);
  }

  [[nodiscard]] const std::vector<Symbol>& names() const { return names_; }
  [[nodiscard]] bool stays(Symbol name) const { return stays_.contains(name) || is_free(name); }

  [[nodiscard]] bool may_stay(Symbol name) const {
    return stays(name) || (symbols_.is_role(name) && !terms_.limits_roles && !excluded_.contains(name));
  }

  /// Sorted by IRI.
  [[nodiscard]] std::vector<Symbol> of_kind(EntityKind kind) const {
    std::vector<Symbol> found = filtered(names_, [&](Symbol name) { return symbols_.kind(name) == kind; });
    symbols_.sort(found);
    return found;
  }

  /// The roles of the input's own statements about kept classes and individuals, and the datatypes of all that stays.
  void add_names_used_by(std::span<const Expr> axioms) {
    for (const Expr axiom : axioms) {
      const Construct construct = expressions_.construct(axiom);
      const bool is_about_terms =
          construct >= EquivalentClasses && !is_key_or_rule(construct) && expressions_.mentions(axiom, stays_);
      const auto is_foreign = [&](Symbol name) { return !may_stay(name) && !is_datatype(name); };
      if (is_about_terms && !has_name(axiom, is_foreign)) add_names_of(axiom);
    }
    for (const Expr axiom : axioms) {
      const auto is_foreign = [&](Symbol name) { return !stays(name) && !is_datatype(name); };
      if (expressions_.construct(axiom) != DatatypeDefinition && !has_name(axiom, is_foreign)) add_names_of(axiom);
    }
    const std::vector<Expr> definitions =
        filtered(axioms, [&](Expr axiom) { return expressions_.construct(axiom) == DatatypeDefinition; });
    for (std::size_t known = 0; known != names_.size();) {
      known = names_.size();
      for (const Expr definition : definitions) {
        if (stays(expressions_.symbol(expressions_.arguments(definition)[0]))) add_names_of(definition);
      }
    }
  }

  /// Does it have only names that stay?
  [[nodiscard]] bool covers(Expr axiom) const {
    return !has_name(axiom, [&](Symbol name) { return !stays(name); });
  }

 private:
  /// A name that OWL itself defines.
  [[nodiscard]] bool is_free(Symbol name) const {
    if (symbols_.kind(name) == EntityKind::Class || symbols_.is_role(name)) return Symbols::is_built_in(name);
    return vocabulary::built_in_kind(symbols_.iri(name)) == symbols_.kind(name);
  }

  [[nodiscard]] bool is_datatype(Symbol name) const { return symbols_.kind(name) == EntityKind::Datatype; }

  template <class Test>
  [[nodiscard]] bool has_name(Expr axiom, Test test) const {
    return expressions_.any_part(
        axiom, [&](Expr part) { return expressions_.is_entity(part) && test(expressions_.symbol(part)); });
  }

  void add_names_of(Expr axiom) {
    expressions_.for_each_symbol(axiom, [&](Symbol name) { add(name); });
  }

  const Expressions& expressions_;
  const Symbols& symbols_;
  const ChosenTerms& terms_;
  IdSet<Symbol> excluded_;
  IdSet<Symbol> stays_;
  std::vector<Symbol> names_;
};

/// Does a slim hold all that the axiom can add to what is known about the kept names? An assertion about an individual
/// that stays out counts as held: that is what was asked for.
bool fits_a_slim(const Expressions& expressions, Expr axiom, const Vocabulary& kept) {
  const Construct construct = expressions.construct(axiom);
  const std::span<const Expr> parts = expressions.arguments(axiom);
  if (const std::optional<ClassLink> link = link_in(expressions, axiom)) {
    return kept.stays(link->link.role) && kept.stays(link->link.filler) && link->link.filler != Symbols::thing;
  }
  if (construct == ClassAssertion && !kept.stays(expressions.symbol(parts[1]))) return true;
  if (construct > ClassAssertion && construct <= DifferentIndividuals) return true;
  return construct != DisjointUnion &&
         std::ranges::all_of(parts, [&](Expr part) { return expressions.is_entity(part); });
}

/// The axioms as the input has them, with their lines.
std::vector<Axiom> as_in_the_input(Ontology& ontology, std::span<const Expr> axioms) {
  IdSet<Expr> wanted(axioms);
  std::vector<Axiom> found;
  for (const Axiom& axiom : ontology.axioms) {
    if (axioms.empty() || !ontology.expressions.is_logical(axiom.expr)) continue;
    const Expr bare = ontology.expressions.annotated(axiom.expr, {});
    if (wanted.contains(bare)) found.push_back({.expr = bare, .line = axiom.line});
    wanted.erase(bare);
  }
  return found;
}

/// Why the slim may lack something.
void explain_gaps(Slim& slim, Ontology& ontology, const Vocabulary& kept) {
  Expressions& expressions = slim.expressions;
  SubsetOutcome& outcome = slim.outcome;
  sort_unique(outcome.in_doubt);
  expressions.symbols.sort(outcome.in_doubt);
  if (!outcome.in_doubt.empty())
    outcome.unusable = as_in_the_input(ontology, slim.source.whole().beyond_the_reasoner({}));
  if (outcome.is_inconsistent) return;
  std::vector<Expr> richer = module_of(expressions, slim.source.axioms(), kept.names());
  std::erase_if(richer, [&](Expr axiom) { return slim.states(axiom) || fits_a_slim(expressions, axiom, kept); });
  outcome.richer = as_in_the_input(ontology, richer);
  const IdSet<Symbol> classes(outcome.classes);
  std::stable_partition(outcome.richer.begin(), outcome.richer.end(),
                        [&](const Axiom& axiom) { return expressions.mentions(axiom.expr, classes); });
}

void replace_contents(Ontology& ontology, const Vocabulary& kept, const SubsetOutcome& outcome) {
  const Expressions& expressions = ontology.expressions;
  std::erase_if(ontology.axioms,
                [&](const Axiom& axiom) { return expressions.is_logical(axiom.expr) && !kept.covers(axiom.expr); });
  for (const SubsetOutcome::NewAxiom& added : outcome.new_axioms) ontology.axioms.push_back({added.axiom});
  ontology.imports.clear();
  ontology.descriptions.clear();
  keep_only_metadata_of(ontology, kept.names());
}

}  // namespace

SubsetOutcome perform(const SubsetTask& task, Ontology& ontology) {
  Expressions& expressions = ontology.expressions;
  const Symbols& symbols = expressions.symbols;
  set_identity(ontology, task.identity);
  if (task.terms.names.empty()) {
    make_empty(ontology);
    return {};
  }
  const std::vector<Expr> input = logical_axioms(expressions, ontology.axioms);
  Vocabulary kept(expressions, task.terms);
  kept.add_names_used_by(input);

  std::vector<Expr> module = module_of(expressions, input, kept.names(), ModuleKind::Bottom);
  std::vector<Symbol> roles = filtered(symbols_in(expressions, module), [&](Symbol name) {
    return symbols.is_role(name) && !Symbols::is_built_in(name) && kept.may_stay(name);
  });
  symbols.sort(roles);
  std::vector<Symbol> signature = kept.names();
  signature.insert(signature.end(), roles.begin(), roles.end());

  SubsetOutcome outcome;
  outcome.classes = kept.of_kind(EntityKind::Class);
  outcome.individuals = kept.of_kind(EntityKind::NamedIndividual);
  Slim slim(expressions, module_of(expressions, std::move(module), signature), task.reasoning, outcome);
  slim.classify();
  const FoundLinks links = find_links(slim, roles);
  const FoundEdges edges = find_edges(slim, roles);
  for (const Symbol role : links.roles) kept.add(role);
  for (const RoleEdge edge : edges.edges) kept.add(edge.role);
  outcome.roles = kept.of_kind(EntityKind::ObjectProperty);

  for (const Expr axiom : input) {
    if (kept.covers(axiom)) slim.keep(axiom);
  }
  slim.state_hierarchy();
  if (!outcome.is_inconsistent) {
    state_roles(slim, outcome.roles);
    state_roles(slim, kept.of_kind(EntityKind::DataProperty));
    state_links(slim, links.specific);
    state_disjointness(slim);
    state_assertions(slim, edges);
  }
  explain_gaps(slim, ontology, kept);
  for (SubsetOutcome::NewAxiom& added : outcome.new_axioms) {
    if (!task.explains) break;
    added.sources = justify(expressions, slim.source.prover_of(added.axiom), added.axiom, {}, slim.options).axioms;
  }
  outcome.has_given_up = slim.source.has_given_up();
  outcome.work += slim.source.work();
  replace_contents(ontology, kept, outcome);
  return outcome;
}

}  // namespace elide
