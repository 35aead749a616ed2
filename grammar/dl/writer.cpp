#include "grammar/dl/writer.hpp"

#include <algorithm>

#include "grammar/dl/names.hpp"
#include "grammar/dl/notation.hpp"
#include "grammar/text/proper_lists.hpp"

namespace elide {
namespace {

using enum Construct;

/// Decides which axioms the reader would take back unchanged from the textbook notation.
class Legibility {
 public:
  Legibility(const Ontology& ontology, std::span<const Expr> axioms) : expressions_(ontology.expressions) {
    const Symbols& symbols = expressions_.symbols;
    IdSet<Text> seen;
    for (const Symbol symbol : ontology.signature()) {
      if (symbols.is_forgettable(symbol) && !seen.insert(symbols.iri_text(symbol))) {
        for (const Symbol namesake : symbols.named(symbols.iri(symbol))) punned_.insert(namesake);
      }
    }
    for (const Expr axiom : axioms) {
      if (!is_among_bare_names(axiom)) {
        expressions_.for_each_symbol(axiom, [&](Symbol symbol) { settled_.insert(symbol); });
      }
    }
  }

  [[nodiscard]] bool survives(Expr axiom) const {
    if (!expressions_.annotations(axiom).empty() || expressions_.mentions(axiom, punned_) ||
        is_read_as_another(axiom)) {
      return false;
    }
    if (!is_among_bare_names(axiom)) return true;
    const std::span<const Expr> names = expressions_.arguments(axiom);
    const bool about_roles = expressions_.kind(names[0]) == EntityKind::ObjectProperty;
    return std::ranges::any_of(names, [&](Expr name) { return settled_.contains(expressions_.symbol(name)); }) ||
           about_roles ==
               std::ranges::all_of(names, [&](Expr name) { return dl::looks_like_a_role(expressions_.text(name)); });
  }

 private:
  [[nodiscard]] bool is_among_bare_names(Expr axiom) const {
    constexpr std::array relations{SubClassOf,          EquivalentClasses,          DisjointClasses,
                                   SubObjectPropertyOf, EquivalentObjectProperties, DisjointObjectProperties};
    const auto is_bare = [&](Expr part) {
      return expressions_.is_entity(part) && expressions_.symbol(part) > Symbols::top_role;
    };
    return has(relations, expressions_.construct(axiom)) && std::ranges::all_of(expressions_.arguments(axiom), is_bare);
  }

  /// `r ≡ s⁻` is read as InverseObjectProperties, and `∃r.⊤ ⊑ ⊥` as an inclusion.
  [[nodiscard]] bool is_read_as_another(Expr axiom) const {
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    if (expressions_.construct(axiom) == ObjectPropertyDomain) return expressions_.is(parts[1], Symbols::nothing);
    return expressions_.construct(axiom) == EquivalentObjectProperties && parts.size() == 2 &&
           expressions_.is_entity(parts[0]) && !expressions_.is_entity(parts[1]);
  }

  const Expressions& expressions_;
  IdSet<Symbol> punned_;
  IdSet<Symbol> settled_;
};

std::string_view declaring_word(const Expressions& expressions, Expr axiom) {
  if (expressions.construct(axiom) != Declaration) return {};
  const Expr entity = expressions.arguments(axiom)[0];
  if (Symbols::is_built_in(expressions.symbol(entity)) || expressions.text(entity).starts_with('=')) return {};
  if (expressions.kind(entity) == EntityKind::Class) return "class ";
  if (expressions.kind(entity) == EntityKind::ObjectProperty) return "role ";
  return expressions.kind(entity) == EntityKind::NamedIndividual ? "individual " : "";
}

/// The textbook notation allows `A ≡ A`, so only the axioms that go on `owl` lines need OWL's lists of two.
std::vector<Expr> axioms_to_write(const Writing& writing, const dl::Notation& notation) {
  const Expressions& expressions = writing.ontology.expressions;
  std::vector<Expr> spelt;
  std::vector<Expr> others;
  for (const Expr axiom : writing.ontology.sorted_axioms()) {
    (notation.can_spell(axiom) && expressions.annotations(axiom).empty() ? spelt : others).push_back(axiom);
  }
  std::vector<Expr> all;
  std::ranges::set_union(spelt, with_proper_lists(writing, std::move(others)), std::back_inserter(all),
                         [&](Expr one, Expr other) { return std::is_lt(expressions.compare(one, other)); });
  return all;
}

void write_header(const Ontology& ontology, const dl::Notation& notation, Output& out) {
  const std::vector<Prefix> standard =
      with_standard_prefixes(std::array{Prefix{"", std::string(dl::default_namespace)}});
  for (const Prefix& prefix : notation.prefixes()) {
    if (std::ranges::any_of(
            standard, [&](const Prefix& known) { return known.name == prefix.name && known.iri == prefix.iri; })) {
      continue;
    }
    write_full_iri(out << "prefix " << prefix.name << ": ", prefix.iri);
    out << '\n';
  }
  if (!ontology.iri.empty()) {
    write_full_iri(out << "ontology ", ontology.iri);
    if (!ontology.version_iri.empty()) write_full_iri(out << ' ', ontology.version_iri);
    out << '\n';
  }
  for (const std::string& import : ontology.sorted_imports()) {
    write_full_iri(out << "import ", import);
    out << '\n';
  }
}

}  // namespace

void write_dl(const Writing& writing) {
  const Ontology& ontology = writing.ontology;
  Output& out = writing.out;
  const Expressions& expressions = ontology.expressions;
  dl::Notation notation(expressions, ontology.prefixes, out);
  const std::vector<Expr> axioms = axioms_to_write(writing, notation);
  const Legibility legibility(ontology, axioms);
  const dl::FixpointLayout fixpoints(expressions, axioms, ontology.descriptions, [&](Expr axiom) {
    return notation.can_spell(axiom) && legibility.survives(axiom);
  });
  notation.use(fixpoints);
  write_header(ontology, notation, out);
  if (axioms.empty() && ontology.descriptions.empty()) out << "% No axioms.\n";
  for (const Expr description : ontology.descriptions) {
    out << "concept ";
    notation.write(description);
    out << '\n';
  }
  for (const std::vector<Expr>& statements : {ontology.sorted_annotations(), axioms}) {
    for (const Expr statement : statements) {
      if (fixpoints.covers(statement)) continue;
      const std::string_view word = declaring_word(expressions, statement);
      if (!(notation.can_spell(statement) || !word.empty()) || !legibility.survives(statement)) {
        out << "owl ";
        notation.write_functional(statement);
      } else {
        out << word;
        notation.write(word.empty() ? statement : expressions.arguments(statement)[0]);
      }
      out << '\n';
    }
  }
  for (const Symbol variable : fixpoints.equations()) {
    out << "fixpoint ";
    notation.write_equation(variable);
    out << '\n';
  }
}

}  // namespace elide
