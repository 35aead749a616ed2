#include "src/reports/forget_page.hpp"

#include "calculus/logic/fixpoint_variables.hpp"
#include "src/frontend/locality.hpp"
#include "src/reports/axiom_page.hpp"
#include "src/reports/reasons.hpp"

namespace elide {
namespace {

/// A step uses all the bounds of its name, but each conclusion needs only some.
std::vector<Expr> sources_of(const Expressions& expressions, const Derived& derived) {
  if (derived.origins.size() <= 2) return derived.origins;
  std::vector<Expr> relevant = module_of(expressions, derived.origins, symbols_in(expressions, {&derived.axiom, 1}));
  return relevant.empty() ? derived.origins : relevant;
}

}  // namespace

void write_forget_page(const std::string& input, const Lines& summary, const ForgetReport& report,
                       const Ontology& result, const Labels& labels, Output& out) {
  Sentences sentences(result, labels);
  AxiomPage page{"Forgetting in " + input, summary};
  for (const LeftName& left : report.left) {
    page.left.push_back(
        {left.name,
         (left.helper == none<Symbol> ? "is left: "
                                      : "is replaced by the helper " + sentences.heading(left.helper) + ": ") +
             why(left) + (left.axioms.empty() ? "" : " the axioms below") +
             (hindrance(left).empty() ? "" : ", because " + std::string(hindrance(left))),
         {}});
    for (const Axiom& axiom : left.axioms) page.left.back().axioms.push_back(axiom.expr);
    for (const Axiom& axiom : left.beside) page.left.back().axioms.push_back(axiom.expr);
  }
  IdVector<Expr, const Derived*> derivations;
  for (const Derived& derived : report.derived) derivations.grow(derived.axiom) = &derived;
  page.sections = {{"Derived axioms", "Each opens to show the input axioms that it came from."},
                   {"Axioms kept as they were", ""}};
  if (!report.bound.empty()) {
    page.sections.push_back(
        {"Fixpoints", "Together, each νX is the greatest class that these axioms allow, and each μX the least."});
    page.lists.push_back({"Names that a fixpoint stands for", ""});
  }
  for (const LeftName& bound : report.bound) {
    page.lists.back().text += sentences.id(bound.helper) + ": " + sentences.heading(bound.name) + "\n";
  }
  for (const Expr axiom : result.sorted_axioms()) {
    if (!is_logical_axiom(result.expressions.construct(axiom))) continue;
    const Derived* derived = derivations.grow(axiom);
    const bool is_new = derived != nullptr && derived->is_in_result;
    const bool is_fixpoint = !report.bound.empty() && as_defining_axiom(result.expressions, axiom);
    page.sections[is_fixpoint ? 2
                  : is_new    ? 0
                              : 1]
        .entries.push_back({axiom, "", is_new ? sources_of(result.expressions, *derived) : std::vector<Expr>{}});
  }
  write_page(page, sentences, out);
}

}  // namespace elide
