#include "grammar/manchester/expression_reader.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide::manchester {

using enum Construct;

namespace {

constexpr std::array<std::string_view, 3> infix_words{"and", "or", "that"};
constexpr std::array<std::string_view, 3> special_floats{"INFf", "-INFf", "NaNf"};

/// A built-in that can be written without its prefix.
struct ShortName {
  std::string_view word;
  EntityKind kind;
  std::string_view space;
};

constexpr std::array short_names{
    ShortName{"Thing", EntityKind::Class, vocabulary::owl},
    ShortName{"Nothing", EntityKind::Class, vocabulary::owl},
    ShortName{"integer", EntityKind::Datatype, vocabulary::xsd},
    ShortName{"decimal", EntityKind::Datatype, vocabulary::xsd},
    ShortName{"float", EntityKind::Datatype, vocabulary::xsd},
    ShortName{"string", EntityKind::Datatype, vocabulary::xsd},
};

}  // namespace

void ExpressionReader::declare(EntityKind kind) {
  const Token& token = peek();
  const bool is_word = token.kind == TokenKind::Word || token.kind == TokenKind::Numeral;
  if (token.kind != TokenKind::FullIri && (!is_word || token.text.starts_with("_:"))) return;
  // A file that declares the prefix xsd: uses it, as the OWL API does. In any other, `Datatype: float` is xsd:float.
  const std::vector<Prefix>& declared = reading_.ontology.prefixes;
  if (kind == EntityKind::Datatype && built_in_iri(token, kind) &&
      std::ranges::find(declared, "xsd", &Prefix::name) == declared.end()) {
    return;
  }
  if (const std::optional<std::string> full = iri_of(token)) expressions_.symbols.intern(kind, *full);
}

void ExpressionReader::rewind() {
  at_ = 0;
  for (const ShortName& name : short_names) {
    if (is_declared({TokenKind::Word, name.word, 0}, name.kind)) own_words_.insert(name.word);
  }
}

bool ExpressionReader::is(std::string_view word, std::size_t ahead) const {
  const Token& token = peek(ahead);
  return token.text == word &&
         (token.kind == TokenKind::Word || token.kind == TokenKind::Keyword || token.kind == TokenKind::Sign);
}

bool ExpressionReader::is_declared(const Token& token, EntityKind kind) const {
  const std::optional<std::string> full = iri_of(token);
  const std::optional<Text> text = full ? expressions_.symbols.find(*full) : std::nullopt;
  return text && expressions_.symbols.find(kind, *text);
}

bool ExpressionReader::is_declared(const Token& token) const {
  const std::optional<std::string> full = iri_of(token);
  return full && !expressions_.symbols.named(*full).empty();
}

/// Does the token begin what a `not` or `inverse` before it would apply to?
bool ExpressionReader::is_operand_of_prefix(std::size_t ahead) const {
  const Token& token = peek(ahead);
  if (token.kind == TokenKind::Sign) return is("{", ahead) || (is("(", ahead) && !is("?", ahead + 1));
  if (token.kind == TokenKind::Numeral) return is_declared(token);
  if (token.kind != TokenKind::Word) return token.kind == TokenKind::FullIri;
  if (restriction_at(ahead) != nullptr || is("o", ahead)) {
    const Token& before = peek(ahead - 1);
    return !is_declared(before, EntityKind::ObjectProperty) && !is_declared(before, EntityKind::DataProperty);
  }
  return !has(infix_words, token.text) || is_declared(token);
}

bool ExpressionReader::is_name(std::size_t ahead) const {
  const Token& token = peek(ahead);
  if (token.kind == TokenKind::Numeral) return is_declared(token);
  if (token.kind != TokenKind::Word) return token.kind == TokenKind::FullIri;
  if (token.text == "not" || token.text == "inverse") return is_declared(token) && !is_operand_of_prefix(ahead + 1);
  return !has(infix_words, token.text) || is_declared(token);
}

bool ExpressionReader::is_literal(std::size_t ahead) const {
  const Token& token = peek(ahead);
  if (token.kind != TokenKind::Word) return token.kind == TokenKind::String || token.kind == TokenKind::Numeral;
  return token.text == "true" || token.text == "false" || has(special_floats, token.text);
}

bool ExpressionReader::accept(std::string_view word) {
  if (!is(word)) return false;
  take();
  return true;
}

void ExpressionReader::expect(std::string_view word) {
  if (!accept(word)) expected(fmt::format("'{}'", word));
}

std::optional<std::string> ExpressionReader::iri_of(const Token& token) const {
  if (token.kind == TokenKind::FullIri) return std::string(token.text);
  const bool is_bare = token.text.find(':') == std::string_view::npos;
  const std::optional<std::string_view> full = prefixes_.expand((is_bare ? ":" : "") + std::string(token.text));
  return full ? std::optional<std::string>(*full) : std::nullopt;
}

std::optional<std::string> ExpressionReader::built_in_iri(const Token& token, EntityKind kind) const {
  if (token.kind != TokenKind::Word) return std::nullopt;
  const auto* name = std::ranges::find(short_names, token.text, &ShortName::word);
  if (name == short_names.end() || name->kind != kind || own_words_.contains(name->word)) return std::nullopt;
  return std::string(name->space).append(name->word);
}

Expr ExpressionReader::entity(EntityKind kind, Sort sort) {
  const std::optional<std::string> built_in = built_in_iri(peek(), kind);
  if (!built_in) return expressions_.entity(kind, iri(describe(sort)));
  take();
  return expressions_.entity(kind, *built_in);
}

std::string ExpressionReader::iri(std::string_view wanted) {
  if (!is_name() ||
      (peek().kind == TokenKind::Word && (peek().text.starts_with("_:") || peek().text.starts_with('\'')))) {
    expected(wanted);
  }
  const Token& token = take();
  std::optional<std::string> full = iri_of(token);
  if (!full) {
    reading_.source.fail(
        token.offset,
        fmt::format("the prefix '{}:' is not declared",
                    token.text.substr(0, token.text.find(':') == std::string_view::npos ? 0 : token.text.find(':'))));
  }
  return std::move(*full);
}

bool ExpressionReader::names(EntityKind kind, std::size_t ahead) {
  if (built_in_iri(peek(ahead), kind)) return true;
  const std::optional<std::string> full = is_name(ahead) ? iri_of(peek(ahead)) : std::nullopt;
  if (!full) return false;
  const std::optional<Text> text = expressions_.symbols.find(*full);
  return (text && expressions_.symbols.find(kind, *text)) || vocabulary::built_in_kind(*full) == kind ||
         (kind == EntityKind::Datatype && full->starts_with(vocabulary::xsd));
}

bool ExpressionReader::is_data_range_ahead(std::size_t ahead) {
  while (is("(", ahead) || (is("not", ahead) && !is_name(ahead)) || is("{", ahead)) ++ahead;
  if (is_literal(ahead)) return !names(EntityKind::NamedIndividual, ahead) && !names(EntityKind::Class, ahead);
  return names(EntityKind::Datatype, ahead) && !names(EntityKind::Class, ahead);
}

std::vector<Expr> ExpressionReader::read_list(Sort sort, std::string_view separator, unsigned depth) {
  std::vector<Expr> items{read(sort, depth)};
  while (accept(separator)) items.push_back(read(sort, depth));
  return items;
}

Expr ExpressionReader::read(Sort sort, unsigned depth) {
  if (sort == Sort::Class || sort == Sort::DataRange) return junction(sort == Sort::DataRange, depth);
  if (sort == Sort::Atom) return atom();
  if ((sort == Sort::IndividualArgument || sort == Sort::DataArgument) && accept("?")) return variable();
  if (sort == Sort::Literal || sort == Sort::DataArgument || (sort == Sort::AnnotationValue && is_literal())) {
    return literal();
  }
  if ((sort == Sort::Role || sort == Sort::RoleOrChain) && accept_operator("inverse")) {
    const bool in_parentheses = accept("(");
    const Expr role = expressions_.make(ObjectInverseOf, {read(Sort::RoleName)});
    if (in_parentheses) expect(")");
    return role;
  }
  const std::optional<EntityKind> kind = entity_kind_in(sort);
  if (peek().kind == TokenKind::Word && peek().text.starts_with("_:") &&
      (sort == Sort::AnnotationValue || kind == EntityKind::NamedIndividual)) {
    return reading_.blank(take().text.substr(2));
  }
  return kind ? entity(*kind, sort) : expressions_.leaf(Iri, iri(describe(sort)));
}

Expr ExpressionReader::junction(bool on_data, unsigned depth) {
  std::vector<Expr> alternatives;
  do {
    std::vector<Expr> conjuncts{primary(on_data, depth)};
    while (accept("and") || accept("that")) conjuncts.push_back(primary(on_data, depth));
    alternatives.push_back(expressions_.make(on_data ? DataIntersectionOf : ObjectIntersectionOf, conjuncts));
  } while (accept("or"));
  return expressions_.make(on_data ? DataUnionOf : ObjectUnionOf, alternatives);
}

const Twins* ExpressionReader::restriction_at(std::size_t ahead) const {
  const auto* found = std::ranges::find_if(restrictions, [&](const Twins& row) { return is(row.word, ahead); });
  return found == restrictions.end() ? nullptr : found;
}

Expr ExpressionReader::primary(bool on_data, unsigned depth) {
  reading_.check_depth(depth / 2, peek().offset);  // A level may take an operator and its parentheses.
  if (accept_operator("not")) {
    return expressions_.make(on_data ? DataComplementOf : ObjectComplementOf, {primary(on_data, depth + 1)});
  }
  if (accept("(")) {
    const Expr inner = junction(on_data, depth + 1);
    expect(")");
    return inner;
  }
  if (accept("{")) {
    const std::vector<Expr> members = read_list(on_data ? Sort::Literal : Sort::Individual);
    expect("}");
    return expressions_.make(on_data ? DataOneOf : ObjectOneOf, members);
  }
  if (on_data) return data_atom();
  if ((is("inverse") && !is_name()) || restriction_at(1) != nullptr) return restriction(depth);
  return entity(EntityKind::Class, Sort::Class);
}

Expr ExpressionReader::data_atom() {
  std::vector<Expr> parts{entity(EntityKind::Datatype, Sort::DataRange)};
  if (!accept("[")) return parts.front();
  do {
    const auto facet = std::ranges::find_if(facets(), [&](const auto& row) { return is(row.first); });
    if (facet == facets().end()) expected("a facet such as '>=' or 'length'");
    take();
    // A whole number as a bound is a value of the restricted type, as the OWL API has it: xsd:double[> 5].
    const bool is_bound = !is_letter(facet->first.front()) && peek().kind == TokenKind::Numeral &&
                          peek().text.find_first_of(".eEfF") == std::string_view::npos &&
                          expressions_.text(parts[0]).starts_with(vocabulary::xsd);
    parts.push_back(expressions_.make(
        FacetRestriction,
        {expressions_.leaf(Iri, facet->second), is_bound ? expressions_.literal(take().text, parts[0]) : literal()}));
  } while (accept(","));
  expect("]");
  return expressions_.make(DatatypeRestriction, parts);
}

/// The filler of a cardinality is optional, so an `and` in its place is a name only if no operand follows.
bool ExpressionReader::is_at_filler() const {
  if (peek().kind == TokenKind::Word && has(infix_words, peek().text)) return is_name() && !is_operand_of_prefix(1);
  return is_name() || is("(") || is("{") || is("not") || is("inverse");
}

Expr ExpressionReader::restriction(unsigned depth) {
  const bool may_be_either = names(EntityKind::DataProperty) == names(EntityKind::ObjectProperty);
  const bool is_counted = is("min", 1) || is("max", 1) || is("exactly", 1);
  const bool on_data = is_name() && !is("Self", 1) &&
                       (may_be_either ? is_data_range_ahead(is_counted ? 3 : 2) : names(EntityKind::DataProperty));
  std::vector<Expr> parts{read(on_data ? Sort::DataProperty : Sort::Role)};
  const Twins* row = restriction_at(0);
  if (row == nullptr) expected("'some', 'only', 'value', 'Self', 'min', 'max' or 'exactly'");
  take();
  if (row->for_objects == ObjectHasSelf ||
      (row->word == "some" && !on_data && is("Self") && !is_declared(peek(), EntityKind::Class) &&
       restriction_at(1) == nullptr && accept("Self"))) {
    return expressions_.make(ObjectHasSelf, parts);
  }

  const Construct construct = on_data ? row->for_data : row->for_objects;
  const bool has_number = shape(construct).slots[0].sort == Sort::Number;
  if (has_number) {
    if (peek().kind != TokenKind::Numeral || !is_number(peek().text)) expected(describe(Sort::Number));
    parts.insert(parts.begin(), expressions_.leaf(Number, canonical_number(take().text)));
  }
  if (row->word == "value") {
    parts.push_back(read(on_data ? Sort::Literal : Sort::Individual));
  } else if (!has_number || is_at_filler()) {
    parts.push_back(primary(on_data, depth + 1));
  }
  return expressions_.make(construct, parts);
}

Expr ExpressionReader::literal() {
  if (!is_literal()) expected(describe(Sort::Literal));
  const Token& token = take();
  if (token.kind != TokenKind::String) {
    const bool is_float = token.text.ends_with('f') || token.text.ends_with('F');
    const char* type = is_float                                                   ? "float"
                       : token.kind == TokenKind::Word                            ? "boolean"
                       : token.text.find_first_of("eE") != std::string_view::npos ? "double"
                       : token.text.find('.') != std::string_view::npos           ? "decimal"
                                                                                  : "integer";
    return expressions_.literal(token.text.substr(0, token.text.size() - (is_float ? 1 : 0)),
                                expressions_.entity(EntityKind::Datatype, std::string(vocabulary::xsd) + type));
  }
  std::string text;
  for (std::size_t at = 0; at < token.text.size(); ++at) {
    if (token.text[at] == '\\' && std::string_view("\"'\\").find(token.text[at + 1]) != std::string_view::npos) ++at;
    text += token.text[at];
  }
  if (accept("^^")) return expressions_.literal(text, read(Sort::Datatype));
  return expressions_.literal(text, peek().kind == TokenKind::Language ? take().text : "");
}

Expr ExpressionReader::variable() {
  const bool is_bare = peek().kind == TokenKind::Word && peek().text.find(':') == std::string_view::npos;
  return expressions_.make(Variable,
                           {expressions_.leaf(Iri, is_bare ? std::string(variable_namespace).append(take().text)
                                                           : iri(describe(Sort::Variable)))});
}

Expr ExpressionReader::atom() {
  const bool has_one_argument = is(")", is("?", 2) ? 4 : 3);
  Construct construct = BuiltInAtom;
  if ((is("SameAs") || is("DifferentFrom")) && !is_declared(peek())) {
    construct = take().text == "SameAs" ? SameIndividualAtom : DifferentIndividualsAtom;
  } else if ((is("inverse") && !is_name()) || (!has_one_argument && names(EntityKind::ObjectProperty))) {
    construct = ObjectPropertyAtom;
  } else if (is_data_range_ahead()) {
    construct = DataRangeAtom;
  } else if (!has_one_argument && names(EntityKind::DataProperty)) {
    construct = DataPropertyAtom;
  } else if (!is_name() || names(EntityKind::Class)) {
    construct = ClassAtom;
  } else if (iri_of(peek()).value_or("").find("swrl") == std::string::npos) {
    reading_.source.fail(peek().offset, "this name in a rule is not declared, and is no SWRL built-in", Fault::Input);
  }

  std::vector<Expr> parts;
  std::span<const Slot> slots = shape(construct).slots;
  if (slots[0].sort != Sort::IndividualArgument) {
    parts.push_back(read(slots[0].sort));
    slots = slots.subspan(1);
  }
  expect("(");
  if (slots[0].repeats) {
    std::ranges::copy(read_list(slots[0].sort), std::back_inserter(parts));
  } else {
    parts.push_back(read(slots[0].sort));
  }
  if (slots[1].sort != Sort::None) {
    expect(",");
    parts.push_back(read(slots[1].sort));
  }
  expect(")");
  return expressions_.make(construct, parts);
}

}  // namespace elide::manchester
