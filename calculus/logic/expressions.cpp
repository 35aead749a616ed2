#include "calculus/logic/expressions.hpp"

#include <algorithm>

namespace elide {

Expr Expressions::entity(Symbol symbol) {
  Cached& cached = entities_.grow(symbol);
  if (cached.expr == none<Expr>) {
    cached.expr = nodes_.push({nullptr, static_cast<std::uint32_t>(symbol), Construct::Entity});
  }
  return cached.expr;
}

Expr Expressions::leaf(Construct construct, Text text) {
  const auto value = static_cast<std::uint32_t>(text);
  if (construct == Construct::Iri || construct == Construct::String) {
    Expr& cached = construct == Construct::Iri ? of_text_.grow(text).iri : of_text_.grow(text).string;
    return cached != none<Expr> ? cached : cached = nodes_.push({nullptr, value, construct});
  }
  return table_.intern(
      mix(mix(0, index(construct)), value),
      [&](Expr id) { return nodes_[id].construct == construct && nodes_[id].value == value; },
      [&] {
        return nodes_.push({nullptr, value, construct});
      });
}

Expr Expressions::make(Construct construct, std::span<const Expr> children) {
  const auto is_annotation = [&](Expr child) { return this->construct(child) == Construct::Annotation; };
  const auto notes = static_cast<std::size_t>(std::ranges::find_if_not(children, is_annotation) - children.begin());
  const std::size_t fixed = notes + std::min(ordered_arguments(construct), children.size() - notes);
  const auto is_set = [&](std::span<const Expr> members) {
    return std::ranges::adjacent_find(members, [&](Expr a, Expr b) { return std::is_gteq(compare(a, b)); }) ==
           members.end();
  };
  if (is_set(children.first(notes)) && is_set(children.subspan(fixed))) return intern(construct, children);

  std::vector<Expr> sorted;
  const auto append_set = [&](std::span<const Expr> members, bool keep_repeats) {
    const auto first = sorted.insert(sorted.end(), members.begin(), members.end());
    sort({first, sorted.end()});
    if (!keep_repeats) sorted.erase(std::unique(first, sorted.end()), sorted.end());
  };
  append_set(children.first(notes), false);
  std::ranges::copy(children.subspan(notes, fixed - notes), std::back_inserter(sorted));
  append_set(children.subspan(fixed), is_axiom(construct));
  return intern(construct, sorted);
}

Expr Expressions::annotated(Expr expr, std::span<const Expr> annotations) {
  if (annotations.empty() && this->annotations(expr).empty()) return expr;
  std::vector<Expr> parts(annotations.begin(), annotations.end());
  std::ranges::copy(arguments(expr), std::back_inserter(parts));
  return make(construct(expr), parts);
}

Expr Expressions::literal(std::string_view text, Expr datatype) {
  const std::string_view type = this->text(datatype);
  if (vocabulary::is(type, vocabulary::xsd, "string")) return literal(text);
  if (const std::size_t at = text.rfind('@'); vocabulary::is(type, vocabulary::rdf, "PlainLiteral")) {
    return at == std::string_view::npos ? literal(text) : literal(text.substr(0, at), text.substr(at + 1));
  }
  return intern(Construct::Literal, std::array{leaf(Construct::String, text), datatype});
}

Expr Expressions::literal(std::string_view text, std::string_view language) {
  const Expr string = leaf(Construct::String, text);
  if (language.empty()) return intern(Construct::Literal, {&string, 1});
  return intern(Construct::Literal, std::array{string, leaf(Construct::LanguageTag, language)});
}

Expr Expressions::intern(Construct construct, std::span<const Expr> children) {
  using enum Construct;
  if (children.size() == 1 &&
      (construct == ObjectIntersectionOf || construct == ObjectUnionOf || construct == DataIntersectionOf ||
       construct == DataUnionOf || construct == ObjectPropertyChain)) {
    return children.front();
  }
  if (construct == Literal && children.size() == 1) {
    Expr& cached = of_text_[text_id(children.front())].literal;
    return cached != none<Expr> ? cached : cached = add(construct, children);
  }
  return table_.intern_near(
      children.empty() ? 0 : index(std::ranges::max(children)), mix_all(mix(0, index(construct)), children),
      [&](Expr id) { return nodes_[id].construct == construct && std::ranges::equal(this->children(id), children); },
      [&] { return add(construct, children); });
}

Expr Expressions::add(Construct construct, std::span<const Expr> children) {
  return nodes_.push({arena_.store(children).data(), static_cast<std::uint32_t>(children.size()), construct});
}

std::span<const Expr> Expressions::annotations(Expr expr) const {
  if (!takes_annotations(construct(expr))) return {};
  const std::span<const Expr> all = children(expr);
  std::size_t count = 0;
  while (count < all.size() && construct(all[count]) == Construct::Annotation) ++count;
  return all.first(count);
}

std::strong_ordering Expressions::compare(Expr left, Expr right) const {
  if (left == right) return std::strong_ordering::equal;
  if (construct(left) != construct(right)) return construct(left) <=> construct(right);
  if (is_entity(left) && symbols.kind(symbol(left)) != symbols.kind(symbol(right))) {
    return symbols.kind(symbol(left)) <=> symbols.kind(symbol(right));
  }
  if (is_leaf(construct(left))) return text(left) <=> text(right);
  const std::strong_ordering order = compare(arguments(left), arguments(right));
  return std::is_neq(order) ? order : compare(annotations(left), annotations(right));
}

std::strong_ordering Expressions::compare(std::span<const Expr> left, std::span<const Expr> right) const {
  const auto [a, b] = std::ranges::mismatch(left, right);
  return a == left.end() || b == right.end() ? left.size() <=> right.size() : compare(*a, *b);
}

void Expressions::sort(std::span<Expr> exprs) const {
  constexpr std::size_t many = 2000;
  if (exprs.size() > many && std::ranges::none_of(exprs, [&](Expr expr) { return is_leaf(construct(expr)); })) {
    return sort_by_ranks(exprs);
  }
  std::sort(exprs.begin(), exprs.end(), [&](Expr a, Expr b) { return std::is_lt(compare(a, b)); });
}

/// The names are ranked once, so that the first two arguments settle most comparisons without a look at any text.
void Expressions::sort_by_ranks(std::span<Expr> exprs) const {
  const auto is_name = [&](Expr expr) { return construct(expr) <= Construct::Iri; };
  const auto leading = [&](Expr expr) {
    return arguments(expr).first(std::min<std::size_t>(2, arguments(expr).size()));
  };
  std::vector<Expr> names;
  std::vector<std::uint32_t> ranks(size());
  for (const Expr expr : exprs) {
    for (const Expr argument : leading(expr)) {
      if (is_name(argument) && std::exchange(ranks[index(argument)], 1) == 0) names.push_back(argument);
    }
  }
  const auto iris = std::partition(names.begin(), names.end(), [&](Expr name) { return is_entity(name); });
  std::vector<Symbol> entities(static_cast<std::size_t>(iris - names.begin()));
  std::transform(names.begin(), iris, entities.begin(), [&](Expr name) { return symbol(name); });
  symbols.sort(entities);
  std::ranges::transform(entities, names.begin(), [&](Symbol name) { return entities_[name].expr; });
  std::stable_sort(iris, names.end(), [&](Expr a, Expr b) { return std::is_lt(compare(a, b)); });
  for (std::uint32_t at = 0; at < names.size(); ++at) ranks[index(names[at])] = at + 1;

  struct Keyed {
    std::uint64_t key;
    Construct construct;
    Expr expr;
  };
  std::vector<Keyed> keyed;
  keyed.reserve(exprs.size());
  for (const Expr expr : exprs) {
    std::array<std::uint64_t, 2> parts{};
    for (std::size_t at = 0; const Expr argument : leading(expr)) {
      parts[at++] = is_name(argument) ? ranks[index(argument)] : names.size() + index(construct(argument));
      if (!is_name(argument)) break;
    }
    keyed.push_back({parts[0] << 32U | parts[1], construct(expr), expr});
  }
  std::ranges::sort(keyed, [&](const Keyed& a, const Keyed& b) {
    if (a.construct != b.construct) return a.construct < b.construct;
    return a.key != b.key ? a.key < b.key : std::is_lt(compare(a.expr, b.expr));
  });
  std::ranges::transform(keyed, exprs.begin(), &Keyed::expr);
}

unsigned Expressions::depth(Expr expr) const {
  if (construct(expr) <= Construct::FacetRestriction) return 0;
  unsigned deepest = 0;
  for (const Expr child : children(expr)) deepest = std::max(deepest, depth(child));
  return deepest + 1;
}

bool Expressions::fits(Expr expr, Sort place) const {
  const bool is_note = place == Sort::AnnotationSubject || place == Sort::AnnotationValue;
  switch (construct(expr)) {
    case Construct::Entity:
      if (is_blank(expr)) return is_note || entity_kind_in(place) == EntityKind::NamedIndividual;
      return place == Sort::Entity || entity_kind_in(place) == kind(expr);
    case Construct::Iri:
      return is_note || place == Sort::Iri;
    case Construct::Number:
      return place == Sort::Number;
    case Construct::Literal:
      return place == Sort::Literal || place == Sort::AnnotationValue || place == Sort::DataArgument;
    case Construct::FacetRestriction:
      return place == Sort::Facet;
    case Construct::ObjectKeys:
      return place == Sort::ObjectKeys;
    case Construct::DataKeys:
      return place == Sort::DataKeys;
    default:
      return elide::fits(construct(expr), place);
  }
}

bool Expressions::mentions(Expr expr, const IdSet<Symbol>& wanted) const {
  if (is_entity(expr)) return wanted.contains(symbol(expr));
  return std::ranges::any_of(arguments(expr), [&](Expr child) { return mentions(child, wanted); });
}

std::vector<Symbol> symbols_in(const Expressions& expressions, std::span<const Expr> axioms) {
  std::vector<Symbol> found;
  for (const Expr axiom : axioms) expressions.for_each_symbol(axiom, [&](Symbol symbol) { found.push_back(symbol); });
  sort_unique(found);
  return found;
}

Expr Transfer::operator()(Expr expr) {
  Expr& copy = copies_[index(expr)];
  if (copy != none<Expr>) return copy;
  if (from_.is_entity(expr)) return copy = to_.entity(from_.kind(expr), from_.text(expr));
  if (is_leaf(from_.construct(expr))) return copy = to_.leaf(from_.construct(expr), from_.text(expr));
  std::vector<Expr> children;
  for (const Expr child : from_.children(expr)) children.push_back((*this)(child));
  return copy = to_.make(from_.construct(expr), children);
}

}  // namespace elide
