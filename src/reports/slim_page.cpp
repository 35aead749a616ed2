#include "src/reports/slim_page.hpp"

#include <filesystem>
#include <map>

#include "src/reports/axiom_page.hpp"

namespace elide {
namespace {

using enum Construct;

/// The named classes of which the axiom says something that the tree does not show by itself.
std::vector<Expr> described_by(const Expressions& expressions, Expr axiom) {
  const std::span<const Expr> parts = expressions.arguments(axiom);
  const auto is_named = [&](Expr part) { return expressions.is_entity(part); };
  if (expressions.construct(axiom) == EquivalentClasses) return filtered(parts, is_named);
  if (expressions.construct(axiom) != SubClassOf || !is_named(parts[0])) return {};
  return is_named(parts[1]) && !expressions.is(parts[1], Symbols::nothing) ? std::vector<Expr>{}
                                                                           : std::vector{parts[0]};
}

}  // namespace

void write_slim_page(const std::string& input, const Lines& summary, const SubsetOutcome& outcome, const Ontology& slim,
                     const Labels& labels, Output& out) {
  const Expressions& expressions = slim.expressions;
  std::map<Expr, const std::vector<Expr>*> sources;
  for (const SubsetOutcome::NewAxiom& added : outcome.new_axioms) sources[added.axiom] = &added.sources;
  const auto entry_for = [&](Expr axiom) {
    const auto found = sources.find(axiom);
    return found == sources.end() ? AxiomPage::Entry{axiom} : AxiomPage::Entry{axiom, "new", *found->second};
  };

  AxiomPage page{"A slim of " + std::filesystem::path(input).filename().string(), summary};
  page.sections = {{"New axioms", "Each opens to show the input axioms behind it."}, {"The input's own axioms", ""}};
  std::map<Symbol, std::size_t> places;
  for (const Symbol name : outcome.classes) {
    places[name] = page.tree.size();
    page.tree.push_back({.name = name});
  }
  for (const Expr inclusion : outcome.direct_inclusions) {
    const std::span<const Expr> sides = expressions.arguments(inclusion);
    if (const auto parent = places.find(expressions.symbol(sides[1])); parent != places.end()) {
      page.tree[places.at(expressions.symbol(sides[0]))].parents.emplace_back(parent->second, entry_for(inclusion));
    }
  }
  for (const Expr axiom : slim.sorted_axioms()) {
    if (!expressions.is_logical(axiom)) continue;
    page.sections[sources.contains(axiom) ? 0 : 1].entries.push_back(entry_for(axiom));
    for (const Expr name : described_by(expressions, axiom)) {
      const auto place = places.find(expressions.symbol(name));
      if (place != places.end()) page.tree[place->second].facts.push_back(entry_for(axiom));
    }
  }
  Sentences sentences(slim, labels);
  write_page(page, sentences, out);
}

}  // namespace elide
