#include "calculus/logic/expressions.hpp"

#include <algorithm>

#include "calculus/logic/parallel.hpp"
#include "calculus/logic/radix_sort.hpp"

namespace elide {

Expr Expressions::entity(Symbol symbol) {
  Cached& cached = entities_.grow(symbol);
  if (cached.expr == none<Expr>) {
    cached.expr = nodes_.push({static_cast<std::uint32_t>(symbol), Construct::Entity});
  }
  return cached.expr;
}

Expr Expressions::leaf(Construct construct, Text text) {
  const auto value = static_cast<std::uint32_t>(text);
  if (construct == Construct::Iri || construct == Construct::String) {
    Expr& cached = construct == Construct::Iri ? of_text_.grow(text).iri : of_text_.grow(text).string;
    return cached != none<Expr> ? cached : cached = nodes_.push({value, construct});
  }
  return table_.intern(
      mix(mix(0, index(construct)), value),
      [&](Expr id) { return nodes_[id].construct == construct && nodes_[id].value == value; },
      [&] {
        return nodes_.push({value, construct});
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
  std::vector<Expr> parts;
  parts.reserve(annotations.size() + arguments(expr).size());
  parts.assign(annotations.begin(), annotations.end());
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
  const std::uint64_t hash = mix_all(mix(0, index(construct)), children);
  const auto hash_bits = static_cast<std::uint8_t>(hash >> 57U);
  const auto is_it = [&](Expr id) {
    return (nodes_[id].marks & ~annotated_mark) == hash_bits && nodes_[id].construct == construct &&
           std::ranges::equal(this->children(id), children);
  };
  // Chains only grow, so a tree is in the first of its chains that had room when it was made, or else in the table.
  constexpr unsigned longest_chain = 4;
  for (Expr last : children.last(std::min<std::size_t>(2, children.size()))) {
    if (this->construct(last) == Literal) last = this->children(last).front();
    if (!is_leaf(this->construct(last))) continue;
    for (unsigned length = 0; length < longest_chain; ++length) {
      if (nodes_[last].link == none<Expr>) {
        const Expr made = add(construct, children, hash_bits);
        return nodes_[last].link = made;
      }
      last = nodes_[last].link;
      if (is_it(last)) return last;
    }
  }
  return table_.intern(hash, is_it, [&] { return add(construct, children, hash_bits); });
}

Expr Expressions::add(Construct construct, std::span<const Expr> children, std::uint8_t hash_bits) {
  const bool is_long = children.size() >= long_list;
  Node node{arena_.allocate(children.size() + (is_long ? 1 : 0)), construct, hash_bits,
            is_long ? long_list : static_cast<std::uint16_t>(children.size())};
  if (children.empty()) return nodes_.push(node);
  Expr* place = arena_.at(node.value);
  if (is_long) *place++ = static_cast<Expr>(children.size());
  for (const Expr child : children) *place++ = child;
  if (takes_annotations(construct) && this->construct(children.front()) == Construct::Annotation) {
    node.marks |= annotated_mark;
  }
  return nodes_.push(node);
}

std::span<const Expr> Expressions::leading_annotations(Expr expr) const {
  const std::span<const Expr> all = children(expr);
  std::size_t count = 1;
  while (count < all.size() && construct(all[count]) == Construct::Annotation) ++count;
  return all.first(count);
}

void Expressions::prefetch(std::span<const Expr> rest) const {
  if (rest.size() <= 16) return;
  prefetch(rest[16]);
  __builtin_prefetch(children(rest[12]).data());
  const auto last_two = [&](Expr expr) { return children(expr).last(std::min<std::size_t>(2, children(expr).size())); };
  for (const Expr child : last_two(rest[8])) prefetch(child);
  for (const Expr child : last_two(rest[4])) {
    if (!is_leaf(construct(child))) {
      __builtin_prefetch(children(child).data());
    } else if (const Text text = text_id(child); text != none<Text>) {
      symbols.prefetch(text);
    }
  }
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

void Expressions::sort(std::span<Expr> exprs, unsigned threads) const {
  constexpr std::size_t many = 2000;
  if (exprs.size() > many && std::ranges::none_of(exprs, [&](Expr expr) { return is_leaf(construct(expr)); })) {
    return sort_by_ranks(exprs, threads);
  }
  std::sort(exprs.begin(), exprs.end(), [&](Expr a, Expr b) { return std::is_lt(compare(a, b)); });
}

/// Of the entities and IRIs among the first two arguments, from 1 up.
LargeVector<std::uint32_t, Expr> Expressions::ranks_of_leading_names(std::span<const Expr> exprs) const {
  LargeVector<std::uint32_t, Expr> ranks(size());
  LargeVector<Symbol> entities;
  LargeVector<Text> iris;
  for (const Expr expr : exprs) {
    const std::span<const Expr> all = arguments(expr);
    for (const Expr argument : all.first(std::min<std::size_t>(2, all.size()))) {
      if (construct(argument) > Construct::Iri || std::exchange(ranks[argument], 1) != 0) continue;
      is_entity(argument) ? entities.push(symbol(argument)) : iris.push(text_id(argument));
    }
  }
  symbols.sort(entities);
  symbols.sort(iris);
  std::uint32_t rank = 0;
  for (const Symbol name : entities) ranks[entities_[name].expr] = ++rank;
  for (const Text iri : iris) ranks[of_text_[iri].iri] = ++rank;
  return ranks;
}

/// The names are ranked once, so that the first two arguments settle most comparisons without a look at any text.
void Expressions::sort_by_ranks(std::span<Expr> exprs, unsigned threads) const {
  const LargeVector<std::uint32_t, Expr> ranks = ranks_of_leading_names(exprs);
  constexpr std::uint32_t beyond_names = UINT32_MAX - UINT8_MAX;
  const auto rank = [&](Expr expr, std::size_t place) -> std::uint32_t {
    const std::span<const Expr> all = arguments(expr);
    if (place >= all.size() || (place > 0 && construct(all[0]) > Construct::Iri)) return 0;
    const Construct kind = construct(all[place]);
    return kind <= Construct::Iri ? ranks[all[place]] : beyond_names + static_cast<std::uint32_t>(kind);
  };
  struct Keyed {
    std::uint32_t key;
    Expr expr;
  };
  LargeVector<Keyed> keyed;
  keyed.reserve(exprs.size());
  for (const Expr expr : exprs) keyed.push({static_cast<std::uint32_t>(construct(expr)), expr});
  const auto for_each_run = [](std::span<Keyed> all, const auto& visit) {
    radix_sort(all, [](const Keyed& entry) { return entry.key; });
    for (auto first = all.begin(), last = first; first != all.end(); first = last) {
      last = std::find_if(first, all.end(), [&](const Keyed& other) { return other.key != first->key; });
      if (last - first > 1) visit(std::span(first, last));
    }
  };
  const auto sort_ties = [&](std::span<Keyed> ties) {
    std::ranges::sort(ties, [&](const Keyed& a, const Keyed& b) { return std::is_lt(compare(a.expr, b.expr)); });
  };
  const auto sort_by_second = [&](std::span<Keyed> run) {
    for (Keyed& entry : run) entry.key = rank(entry.expr, 1);
    for_each_run(run, sort_ties);
  };
  // Short runs are sorted at once, and the long ones are shared out.
  constexpr std::size_t long_run = 2000;
  std::vector<std::span<Keyed>> long_runs;
  for_each_run(keyed, [&](std::span<Keyed> run) {
    for (Keyed& entry : run) entry.key = rank(entry.expr, 0);
    for_each_run(
        run, [&](std::span<Keyed> part) { part.size() < long_run ? sort_by_second(part) : long_runs.push_back(part); });
  });
  in_parallel(threads, long_runs.size(), [&](unsigned, std::size_t piece) { sort_by_second(long_runs[piece]); });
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
