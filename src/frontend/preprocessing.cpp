#include "src/frontend/preprocessing.hpp"

#include "src/frontend/assembly.hpp"
#include "src/frontend/el_profile.hpp"
#include "src/frontend/locality.hpp"
#include "src/frontend/translator.hpp"

namespace elide {

namespace {

bool has_inverses(const Ontology& ontology) {
  using enum Construct;
  const Expressions& expressions = ontology.expressions;
  constexpr std::array inverses{ObjectInverseOf, InverseObjectProperties, SymmetricObjectProperty,
                                InverseFunctionalObjectProperty};
  const auto is_inverse = [&](Expr part) { return has(inverses, expressions.construct(part)); };
  return std::ranges::any_of(ontology.axioms, [&](const Axiom& axiom) {
    return expressions.is_logical(axiom.expr) && expressions.any_part(axiom.expr, is_inverse);
  });
}

bool is_in_el(const Ontology& ontology) {
  const Expressions& expressions = ontology.expressions;
  return std::ranges::all_of(ontology.axioms, [&](const Axiom& axiom) {
    return !expressions.is_logical(axiom.expr) || is_in_el_grammar(expressions, axiom.expr);
  });
}

/// Returns the names that went.
std::vector<Symbol> trim_to_module(Ontology& ontology, std::span<const Symbol> names) {
  const Expressions& expressions = ontology.expressions;
  const IdSet<Symbol> to_forget(names);
  std::vector<Expr> logical;
  for (const Axiom& axiom : ontology.axioms) {
    if (expressions.is_logical(axiom.expr)) logical.push_back(axiom.expr);
  }
  std::vector<Symbol> kept = symbols_in(expressions, logical);
  std::vector<Symbol> gone = filtered(kept, [&](Symbol name) { return to_forget.contains(name); });
  std::erase_if(kept, [&](Symbol name) { return to_forget.contains(name); });
  const std::vector<Expr> module = module_of(expressions, std::move(logical), kept);

  const IdSet<Symbol> held(symbols_in(expressions, module));
  std::erase_if(gone, [&](Symbol name) { return held.contains(name); });
  const IdSet<Expr> needed(module);
  std::vector<Axiom> axioms = ontology.axioms;
  std::erase_if(axioms, [&](const Axiom& axiom) {
    return expressions.is_logical(axiom.expr) && !needed.contains(axiom.expr) &&
           expressions.mentions(axiom.expr, to_forget);
  });
  replace_axioms(ontology, std::move(axioms));
  return gone;
}

std::vector<Axiom> drop_axioms_without_clauses(Ontology& ontology, std::span<const Symbol> names, bool allows_unions,
                                               const Tuning& tuning) {
  const IdSet<Symbol> to_forget(names);
  Expressions& expressions = ontology.expressions;
  Terms terms;
  Translator translator(expressions, terms, tuning);
  translator.allows_unions = allows_unions;
  std::vector<Axiom> dropped;
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    const bool goes = expressions.is_logical(axiom.expr) && expressions.mentions(axiom.expr, to_forget) &&
                      !translator.translate(axiom.expr, to_forget).complete;
    if (goes) dropped.push_back(axiom);
    return goes;
  });
  return dropped;
}

}  // namespace

Preprocessing preprocess(Ontology& ontology, std::span<const Symbol> names, const PreprocessingOptions& options,
                         const Tuning& tuning) {
  // The fields are initialised in their order, which is that of the steps.
  return {.dropped = options.fragment ? restrict_to(ontology, *options.fragment) : std::vector<Axiom>{},
          .has_inverses = has_inverses(ontology),
          .is_in_el = is_in_el(ontology),
          .outside_module = options.by_module ? trim_to_module(ontology, names) : std::vector<Symbol>{},
          .wide_disjointness = WideDisjointness(ontology, names, options.allows_unions, tuning),
          .given_up = options.may_approximate
                          ? drop_axioms_without_clauses(ontology, names, options.allows_unions, tuning)
                          : std::vector<Axiom>{}};
}

std::size_t drop_axioms_with(Ontology& ontology, std::span<const Symbol> names) {
  const IdSet<Symbol> to_forget(names);
  return std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    return ontology.expressions.is_logical(axiom.expr) && ontology.expressions.mentions(axiom.expr, to_forget);
  });
}

}  // namespace elide
