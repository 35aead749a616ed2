#include "grammar/formulas/theory_writers.hpp"
#include "grammar/tptp/tptp.hpp"
#include "grammar/tptp/translation.hpp"

namespace elide {
namespace {

bool has_data(const Expressions& expressions, Expr expr) {
  return expressions.is_a(expr, EntityKind::DataProperty) || expressions.is_a(expr, EntityKind::Datatype) ||
         has(std::array{Construct::Literal, Construct::BuiltInAtom}, expressions.construct(expr)) ||
         std::ranges::any_of(expressions.arguments(expr), [&](Expr part) { return has_data(expressions, part); });
}

void write_problem(const Writing& writing, std::optional<std::span<const Expr>> goals,
                   std::span<const Symbol> unknowns) {
  TranslatedOntology translated = translate_ontology(writing.ontology, goals, unknowns, writing.warnings);
  fo::write_tptp({translated.theory, writing.out, writing.warnings, true});
}

}  // namespace

TranslatedOntology translate_ontology(const Ontology& ontology, std::optional<std::span<const Expr>> goals,
                                      std::span<const Symbol> unknowns, Warnings& warnings) {
  const Expressions& expressions = ontology.expressions;
  std::vector<Expr> axioms = ontology.sorted_axioms();
  std::erase_if(axioms, [&](Expr axiom) { return !is_logical_axiom(expressions.construct(axiom)); });
  std::vector<Expr> all = axioms;
  if (goals) all.insert(all.end(), goals->begin(), goals->end());
  const bool with_data = std::ranges::any_of(all, [&](Expr axiom) { return has_data(expressions, axiom); });
  const bool with_named = std::ranges::any_of(all, [&](Expr axiom) {
    return has(std::array{Construct::HasKey, Construct::DLSafeRule}, expressions.construct(axiom));
  });
  std::vector<Symbol> signature;
  IdSet<Symbol> seen(unknowns);
  for (const Expr axiom : all) {
    expressions.for_each_symbol(axiom, [&](Symbol name) {
      if (seen.insert(name)) signature.push_back(name);
    });
  }
  IdVector<Expr, std::uint32_t> lines;
  for (const Axiom& axiom : ontology.axioms) lines.grow(axiom.expr) = axiom.line;

  TranslatedOntology result;
  fo::Formulas& formulas = result.theory.formulas;
  const tptp::Names names(expressions, signature);
  tptp::Translation translation(expressions, names, with_data, formulas);
  const auto state = [&](fo::Formula formula, std::uint32_t line = 0) {
    result.theory.axioms.push_back(
        {.formula = formula, .name = "a" + std::to_string(result.theory.axioms.size() + 1), .line = line});
  };
  if (with_data) {
    warnings.emplace_back("TPTP gets no axioms for datatypes, so a proof holds but a countermodel may not");
    const std::array some{formulas.fresh_variable()};
    state(formulas.exists(some, translation.element(some[0])));
  }
  for (const Symbol name : signature) {
    if (vocabulary::built_in_kind(expressions.symbols.iri(name))) continue;
    if (const fo::Formula formula = translation.typing(name, with_named); formula != fo::Formula::True) state(formula);
  }
  for (const Expr axiom : axioms) state(translation.axiom(axiom), lines.grow(axiom));
  if (goals) {
    const fo::TermList variables = mapped(unknowns, [&](Symbol unknown) { return translation.make_variable(unknown); });
    fo::FormulaList claims = mapped(variables, [&](fo::Term one) { return translation.element(one); });
    for (const Expr goal : *goals) claims.push_back(translation.axiom(goal));
    result.theory.conjectures.push_back(
        {.formula = formulas.exists(variables, formulas.all_of(claims)), .name = "claim", .role = "conjecture"});
  }
  for (const Symbol name : signature) {
    if (!expressions.symbols.is_forgettable(name)) continue;
    result.predicates[name] =
        formulas.declare(fo::Formulas::predicate_kind, names.of(name), expressions.symbols.is_role(name) ? 2 : 1);
  }
  return result;
}

void write_tptp(const Writing& writing) { write_problem(writing, std::nullopt, {}); }

void write_tptp_claim(const Writing& writing, std::span<const Expr> goals, std::span<const Symbol> unknowns) {
  write_problem(writing, goals, unknowns);
}

}  // namespace elide
