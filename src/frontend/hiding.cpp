#include "src/frontend/hiding.hpp"

#include "grammar/text/utf8.hpp"
#include "src/frontend/phrase_finder.hpp"

namespace elide {
namespace {

using enum Construct;

/// Shorter labels, such as "A" or "to", are in nearly every text.
constexpr std::size_t shortest_label = 3;

class Hider {
 public:
  Hider(Ontology& ontology, std::span<const Symbol> names)
      : ontology_(ontology), expressions_(ontology.expressions), symbols_(expressions_.symbols), gone_(names) {
    for (const Symbol name : names) owners_.grow(symbols_.iri_text(name)) = name;
    for (const Symbol symbol : ontology.signature()) {
      if (!gone_.contains(symbol)) owners_.grow(symbols_.iri_text(symbol)).reset();
    }
  }

  std::vector<Leak> run(std::span<const Symbol> names) {
    const bool has_texts =
        !ontology_.annotations.empty() ||
        std::ranges::any_of(ontology_.axioms, [&](const Axiom& axiom) { return has_literal(axiom.expr); });
    if (has_texts) collect_phrases(names);
    std::erase_if(ontology_.prefixes, [&](const Prefix& prefix) {
      return owner(symbols_.find(prefix.iri).value_or(none<Text>)).has_value();
    });
    ontology_.annotations = cleaned(ontology_.annotations);
    for (Axiom& axiom : ontology_.axioms) axiom.expr = cleaned(axiom.expr);
    std::erase_if(ontology_.axioms, [](const Axiom& axiom) { return axiom.expr == none<Expr>; });
    if (!has_texts) return {};
    for (const Expr annotation : ontology_.annotations) find_leaks(annotation, annotation, /*may_be_data=*/false);
    for (const Axiom& axiom : ontology_.axioms) find_leaks(axiom.expr, axiom.expr, /*may_be_data=*/true);
    return std::move(leaks_);
  }

 private:
  [[nodiscard]] std::optional<Symbol> owner(Text iri) const { return owners_.holds(iri) ? owners_[iri] : std::nullopt; }
  [[nodiscard]] std::string_view text_of(Expr literal) const {
    return expressions_.text(expressions_.children(literal)[0]);
  }

  [[nodiscard]] bool has_literal(Expr expr) const {
    return expressions_.construct(expr) == Literal ||
           std::ranges::any_of(expressions_.children(expr), [&](Expr child) { return has_literal(child); });
  }

  void collect_phrases(std::span<const Symbol> names) {
    for (const Symbol name : names) {
      if (!owner(symbols_.iri_text(name))) continue;
      const std::string_view iri = symbols_.iri(name);
      identifiers_.add(iri, name);
      std::string local(iri.starts_with(vocabulary::obo) ? iri.substr(vocabulary::obo.size()) : "");
      const std::size_t cut = local.rfind('_');
      if (cut == std::string::npos || local.find_first_of("/#") != std::string::npos) continue;
      identifiers_.add(local, name);
      identifiers_.add(local.replace(cut, 1, ":"), name);
    }

    for (const Axiom& axiom : ontology_.axioms) {
      const std::span<const Expr> parts = expressions_.arguments(axiom.expr);
      if (expressions_.construct(axiom.expr) != AnnotationAssertion ||
          expressions_.text(parts[0]) != vocabulary::label || expressions_.construct(parts[2]) != Literal) {
        continue;
      }
      const std::string_view label = trimmed(text_of(parts[2]));
      if (const std::optional<Symbol> name = owner(expressions_.text_id(parts[1]));
          name && character_count(label) >= shortest_label) {
        labels_.add(label, *name);
      }
    }
  }

  [[nodiscard]] bool is_gone(Expr argument) const {
    if (expressions_.is_entity(argument)) return gone_.contains(expressions_.symbol(argument));
    return expressions_.construct(argument) == Iri && owner(expressions_.text_id(argument));
  }

  /// None if the text is just a forgotten name.
  Expr redacted(Expr literal) {
    const std::string_view text = text_of(literal);
    std::string result;
    std::size_t done = 0;
    for (const PhraseFinder::Hit& hit : identifiers_.find(text)) {
      if (hit.length == trimmed(text).size()) return none<Expr>;
      result.append(text.substr(done, hit.offset - done)).append(redaction);
      done = hit.offset + hit.length;
    }
    if (done == 0) return literal;
    std::vector<Expr> parts{expressions_.leaf(String, result.append(text.substr(done)))};
    std::ranges::copy(expressions_.children(literal).subspan(1), std::back_inserter(parts));
    return expressions_.make(Literal, parts);
  }

  /// The axiom or annotation without what must go; none if it must go itself.
  Expr cleaned(Expr expr) {
    const Construct construct = expressions_.construct(expr);
    const std::span<const Expr> arguments = expressions_.arguments(expr);
    if (!is_logical_axiom(construct) &&
        std::ranges::any_of(arguments, [&](Expr argument) { return is_gone(argument); })) {
      return none<Expr>;
    }
    const bool has_text = !is_logical_axiom(construct) && expressions_.construct(arguments.back()) == Literal;
    const Expr value = has_text ? redacted(arguments.back()) : arguments.back();
    if (value == none<Expr>) return value;
    if (value == arguments.back() && expressions_.annotations(expr).empty()) return expr;
    std::vector<Expr> parts = cleaned(expressions_.annotations(expr));
    parts.insert(parts.end(), arguments.begin(), arguments.end());
    parts.back() = value;
    return expressions_.make(construct, parts);
  }

  std::vector<Expr> cleaned(std::span<const Expr> annotations) {
    std::vector<Expr> kept = mapped(annotations, [&](Expr annotation) { return cleaned(annotation); });
    std::erase(kept, none<Expr>);
    return kept;
  }

  void find_leaks(Expr expr, Expr statement, bool may_be_data) {
    if (expressions_.construct(expr) != Literal) {
      may_be_data = may_be_data && expressions_.construct(expr) != Annotation &&
                    expressions_.construct(expr) != AnnotationAssertion;
      for (const Expr child : expressions_.children(expr)) find_leaks(child, statement, may_be_data);
      return;
    }
    for (const bool is_label : {false, true}) {
      if (!is_label && !may_be_data) continue;
      for (const PhraseFinder::Hit& hit : (is_label ? labels_ : identifiers_).find(text_of(expr))) {
        if (leaked_[is_label ? 1 : 0].insert(hit.name)) leaks_.push_back({hit.name, statement, is_label});
      }
    }
  }

  Ontology& ontology_;
  Expressions& expressions_;
  const Symbols& symbols_;
  IdSet<Symbol> gone_;
  IdVector<Text, std::optional<Symbol>> owners_;  ///< Of the IRIs that are to vanish.
  PhraseFinder identifiers_{PhraseFinder::Kind::Identifiers};
  PhraseFinder labels_{PhraseFinder::Kind::Words};
  std::array<IdSet<Symbol>, 2> leaked_;
  std::vector<Leak> leaks_;
};

}  // namespace

std::vector<Leak> hide(Ontology& ontology, std::span<const Symbol> names) { return Hider(ontology, names).run(names); }

}  // namespace elide
