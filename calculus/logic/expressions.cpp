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

Expr Expressions::leaf(Construct construct, std::string_view text) {
  const auto value = static_cast<std::uint32_t>(symbols.intern(text));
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
  return table_.intern(
      mix_all(mix(0, index(construct)), children),
      [&](Expr id) { return nodes_[id].construct == construct && std::ranges::equal(this->children(id), children); },
      [&] {
        return nodes_.push({arena_.store(children).data(), static_cast<std::uint32_t>(children.size()), construct});
      });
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
  std::stable_sort(exprs.begin(), exprs.end(), [&](Expr a, Expr b) { return std::is_lt(compare(a, b)); });
}

bool Expressions::mentions(Expr expr, const IdSet<Symbol>& wanted) const {
  if (is_entity(expr)) return wanted.contains(symbol(expr));
  return std::ranges::any_of(arguments(expr), [&](Expr child) { return mentions(child, wanted); });
}

}  // namespace elide
