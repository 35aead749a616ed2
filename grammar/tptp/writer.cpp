#include <fmt/format.h>

#include "grammar/tptp/formulas.hpp"
#include "grammar/tptp/tptp.hpp"

namespace elide {
namespace {

using tptp::Formulas;

bool has_data(const Expressions& expressions, Expr expr) {
  return expressions.is_a(expr, EntityKind::DataProperty) || expressions.is_a(expr, EntityKind::Datatype) ||
         has(std::array{Construct::Literal, Construct::BuiltInAtom}, expressions.construct(expr)) ||
         std::ranges::any_of(expressions.arguments(expr), [&](Expr part) { return has_data(expressions, part); });
}

/// What is taken for granted about a name, or nothing.
std::string typing(EntityKind kind, const std::string& name, bool with_data, bool with_named) {
  if (kind == EntityKind::NamedIndividual && with_named) {
    return fmt::format("named({0}){1}", name, with_data ? " & thing(" + name + ")" : "");
  }
  if (!with_data) return "";
  if (kind == EntityKind::NamedIndividual || kind == EntityKind::AnonymousIndividual) {
    return fmt::format("thing({})", name);
  }
  if (kind != EntityKind::ObjectProperty && kind != EntityKind::DataProperty) return "";
  return fmt::format("! [X, Y] : ({}(X, Y) => (thing(X) & {}thing(Y)))", name,
                     kind == EntityKind::DataProperty ? "~ " : "");
}

void write_problem(const Writing& writing, std::optional<std::span<const Expr>> goals,
                   std::span<const Symbol> unknowns) {
  const Expressions& expressions = writing.ontology.expressions;
  const Symbols& symbols = expressions.symbols;
  Output& out = writing.out;
  std::vector<Expr> axioms = writing.ontology.sorted_axioms();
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
  const tptp::Names names(expressions, signature);
  Formulas formulas(expressions, names, with_data);

  std::size_t number = 0;
  const auto state = [&](const std::string& formula) {
    out << fmt::format("fof(a{}, axiom, {}).\n", ++number, formula);
  };
  if (with_data) {
    writing.warnings.emplace_back("TPTP gets no axioms for datatypes, so a proof holds but a countermodel may not");
    state("? [X] : thing(X)");
  }
  for (const Symbol name : signature) {
    const std::string formula = typing(symbols.kind(name), names.of(name), with_data, with_named);
    if (!formula.empty() && !vocabulary::built_in_kind(symbols.iri(name))) state(formula);
  }
  for (const Expr axiom : axioms) state(formulas.axiom(axiom));
  if (number == 0) state("$true");
  if (!goals) return;

  std::vector<std::string> variables;
  std::vector<std::string> claims{"$true"};
  for (const Symbol unknown : unknowns) {
    variables.push_back(formulas.make_variable(unknown));
    if (with_data) claims.push_back(fmt::format("thing({})", variables.back()));
  }
  for (const Expr goal : *goals) claims.push_back(formulas.axiom(goal));
  if (claims.size() > 1) claims.erase(claims.begin());
  out << fmt::format("fof(claim, conjecture, {}(\n    {})).\n",
                     variables.empty() ? "" : fmt::format("? [{}] : ", fmt::join(variables, ", ")),
                     fmt::join(claims, "\n  & "));
}

}  // namespace

void write_tptp(const Writing& writing) { write_problem(writing, std::nullopt, {}); }

void write_tptp_claim(const Writing& writing, std::span<const Expr> goals, std::span<const Symbol> unknowns) {
  write_problem(writing, goals, unknowns);
}

}  // namespace elide
