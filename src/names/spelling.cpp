#include "src/names/spelling.hpp"

#include <map>

#include "grammar/text/input_error.hpp"

namespace elide {
namespace {

/// The ontology's prefixes, and one for each OBO id space, so that an id is shown as GO:0008150.
/// Without a default prefix, the commonest namespace is taken as that.
std::vector<Prefix> display_prefixes(const Ontology& ontology) {
  const Symbols& symbols = ontology.expressions.symbols;
  std::map<std::string_view, std::size_t> spaces;
  for (std::uint32_t id = 0; id < symbols.size(); ++id) {
    if (!symbols.is_forgettable(Symbol{id}) || !symbols.has_iri(Symbol{id})) continue;
    const std::string_view iri = symbols.iri(Symbol{id});
    const std::size_t local = iri.size() - local_name(iri).size();
    const std::size_t underscore = iri.rfind('_');
    const bool is_obo_id =
        iri.substr(0, local) == vocabulary::obo && underscore != std::string_view::npos && underscore > local;
    ++spaces[iri.substr(0, is_obo_id ? underscore + 1 : local)];
  }
  std::vector<Prefix> prefixes = ontology.prefixes;
  const auto add = [&](std::string_view name, std::string_view iri) {
    const auto clashes = [&](const Prefix& prefix) { return prefix.name == name || prefix.iri == iri; };
    if (std::ranges::none_of(prefixes, clashes)) prefixes.push_back({std::string(name), std::string(iri)});
  };
  for (const auto& [space, count] : spaces) {
    if (space.ends_with('_')) {
      add(space.substr(vocabulary::obo.size(), space.size() - vocabulary::obo.size() - 1), space);
    }
  }
  if (!spaces.empty()) {
    add("", std::ranges::max_element(spaces, {}, [](const auto& entry) { return entry.second; })->first);
  }
  return prefixes;
}

}  // namespace

Spelling::Spelling(const Ontology& ontology, const Labels& labels)
    : expressions_(ontology.expressions),
      notation_(expressions_, display_prefixes(ontology), buffer_, [this, &labels](Output& out, Symbol symbol) {
        if (const std::optional<std::string_view> label = labels.gloss(symbol); label && shows_labels_)
          out << " '" << *label << '\'';
        if (signs_.empty() || !has(pivots_, symbol)) return;
        out << signs_.front();
        signs_.pop_front();
      }) {}

void Spelling::note_signs(Expr expr, bool positive, bool negative) {
  using enum Construct;
  if (expressions_.is_entity(expr) && has(pivots_, expressions_.symbol(expr))) {
    signs_.emplace_back(positive && negative ? "⊕⊖" : positive ? "⊕" : "⊖");
  }
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const bool has_both =
      has(std::array{ObjectExactCardinality, TransitiveObjectProperty, SymmetricObjectProperty}, construct);
  const bool flips_all =
      has(std::array{ObjectComplementOf, ObjectMaxCardinality, DisjointObjectProperties, AsymmetricObjectProperty},
          construct);
  for (const Expr& part : parts) {
    const bool flips =
        flips_all || (&part == parts.data() && (construct == ObjectAllValuesFrom || construct == SubObjectPropertyOf));
    note_signs(part, has_both || (flips ? negative : positive), has_both || (flips ? positive : negative));
  }
}

std::vector<std::string> Spelling::axioms(const Ontology& ontology) {
  std::vector<std::string> lines;
  for (const Expr axiom : ontology.sorted_axioms()) {
    if (is_logical_axiom(expressions_.construct(axiom))) lines.push_back(expression(axiom));
  }
  return lines;
}

std::string Spelling::marked(Expr expr, std::span<const Symbol> pivots) {
  pivots_ = pivots;
  note_signs(expr, true, false);
  std::string text = expression(expr);
  signs_.clear();
  return text;
}

std::string Spelling::name(Symbol symbol) {
  notation_.write_name(symbol);
  return printable(buffer_.take());
}

std::string Spelling::id(Symbol symbol) {
  shows_labels_ = false;
  std::string text = name(symbol);
  shows_labels_ = true;
  return text;
}

std::string Spelling::names(std::span<const Symbol> symbols, std::string_view separator) {
  std::string text;
  for (const Symbol symbol : symbols) text.append(text.empty() ? "" : separator).append(name(symbol));
  return text;
}

std::string Spelling::statement(Expr expr) {
  notation_.write_functional(expr);
  return printable(buffer_.take());
}

std::string Spelling::expression(Expr expr) {
  notation_.write(expr);
  return printable(buffer_.take());
}

}  // namespace elide
