#include "grammar/dl/parser.hpp"

#include <array>

#include <fmt/core.h>

#include "grammar/dl/names.hpp"
#include "grammar/text/spirit.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::dl {
namespace {

using namespace spirit;

/// A spelling that is a word must be the whole word.
bool is_whole_token(std::string_view text, std::string_view spelling) {
  return !is_letter(spelling.front()) || (word_length(text) == spelling.size() && name_length(text) <= spelling.size());
}

using Fixed = Token<Node, Spelt<is_whole_token>>;
using Measured = Token<Node, std::size_t (*)(std::string_view)>;

constexpr Fixed token(Op op, Spellings spellings) { return {op, "", {spellings}}; }
constexpr Fixed mark(const char* what, Spellings spellings) { return {Op::Blank, what, {spellings}}; }

std::size_t number_length(std::string_view text) { return std::min(text.find_first_not_of("0123456789"), text.size()); }
std::size_t prefix_length(std::string_view text) {
  return text.substr(word_length(text)).starts_with(':') ? word_length(text) + 1 : 0;
}
std::size_t iri_length(std::string_view text) { return text.starts_with('<') ? name_length(text) : 0; }

/// μ or ν before a variable. These are letters, and `mu` and `nu` are words, so all are names anywhere else.
struct BinderSign {
  std::string_view letter;
  std::string_view word;
  bool needs_dot;

  std::size_t operator()(std::string_view text) const {
    const bool is_word = text.starts_with(word) && word_length(text) == word.size();
    if (!is_word && !text.starts_with(letter)) return 0;
    const std::size_t length = is_word ? word.size() : letter.size();
    const auto next = [&](std::size_t from) { return std::min(text.find_first_not_of(" \t", from), text.size()); };
    const std::size_t start = next(length);
    const std::size_t variable = word_length(text.substr(start));
    if (variable == 0 || name_length(text.substr(start)) != variable) return 0;
    return !needs_dot || text.substr(next(start + variable)).starts_with('.') ? length : 0;
  }
};

constexpr auto binder(bool needs_dot) {
  return Token<Node, BinderSign>{Op::Least, "", {"μ", "mu", needs_dot}}[start] |
         Token<Node, BinderSign>{Op::Greatest, "", {"ν", "nu", needs_dot}}[start];
}

constexpr auto enclose = [](auto& context) {
  start(context);
  x3::_val(context).in_parentheses = true;
};

constexpr Measured name{Op::Name, "a name", name_length};
constexpr Measured number{Op::Number, "a whole number", number_length};
constexpr Measured iri{Op::Name, "an IRI in '<' and '>'", iri_length};
constexpr Measured prefix{Op::Name, "a prefix with its colon", prefix_length};
constexpr auto comma = mark("','", {","});
constexpr auto dot = mark("'.'", {"."});
constexpr auto open = mark("'('", {"("});
constexpr auto close = mark("')'", {")"});
constexpr auto equivalent = token(Op::Equivalent, {"≡", "==", "<=>"});
constexpr auto inverse = token(Op::Inverse, {"⁻¹", "⁻", "^-1", "^-"});

constexpr x3::rule<class RoleRule, Node> role = "a role";
constexpr x3::rule<class UnaryRule, Node> unary = "a class or role expression";
constexpr x3::rule<class ChainRule, Node> chain = "a class or role expression";
constexpr x3::rule<class AndRule, Node> conjunction = "a class or role expression";
constexpr x3::rule<class OrRule, Node> expression = "a class or role expression";
constexpr x3::rule<class EquationRule, Node> equation = "a fixpoint";
constexpr x3::rule<class AxiomRule, Node> axiom = "an axiom";
constexpr x3::rule<class StatementRule, Node> statement = "a statement";

/// Fails, with this as what was expected.
constexpr auto missing(const char* what) { return x3::expect[mark(what, {})]; }

const auto names = name[add] >> *((comma >> x3::expect[name][add]) | name[add]);

const auto role_def = (name[start] | token(Op::Universal, {"∇", "universal"})[start]) >> -inverse[wrap];

const auto restriction =
    ((token(Op::Some, {"∃", "exists"})[start] | token(Op::All, {"∀", "forall"})[start]) >> x3::expect[role][add] >>
     x3::expect[dot] >> (token(Op::Self, {"Self"})[add] | x3::expect[unary][add])) |
    ((token(Op::AtLeast, {"≥", ">="})[start] | token(Op::AtMost, {"≤", "<="})[start] |
      token(Op::Exactly, {"="})[start]) >>
     x3::expect[number][add] >> x3::expect[role][add] >> -(dot >> x3::expect[unary][add]));

/// These are one alternative, since each takes stack at every level of nesting.
const auto word_or_fixpoint = token(Op::Top, {"⊤", "top"})[start] | token(Op::Bottom, {"⊥", "bottom"})[start] |
                              (binder(true) >> name[add] >> dot >> x3::expect[unary][add]) | role[start];

const auto unary_def = Guarded((token(Op::Not, {"¬", "~", "not"})[start] >> x3::expect[unary][add]) | restriction |
                               (open >> x3::expect[expression][enclose] >> x3::expect[close]) |
                               (token(Op::Nominals, {"{"})[start] >> x3::expect[name][add] >>
                                *(comma >> x3::expect[name][add]) >> x3::expect[mark("',' or '}'", {"}"})]) |
                               word_or_fixpoint);

const auto chain_def = series(unary, token(Op::Chain, {"∘", "o"}));
const auto conjunction_def = series(chain, token(Op::And, {"⊓", "&", "and"}));
const auto expression_def = series(conjunction, token(Op::Or, {"⊔", "|", "or"}));

const auto characteristic = token(Op::Transitive, {"transitive"})[start] | token(Op::Symmetric, {"symmetric"})[start] |
                            token(Op::Asymmetric, {"asymmetric"})[start] | token(Op::Reflexive, {"reflexive"})[start] |
                            token(Op::Irreflexive, {"irreflexive"})[start] |
                            token(Op::Functional, {"functional"})[start];

const auto relation =
    (equivalent[wrap] >> x3::expect[expression][add] >> *(equivalent >> x3::expect[expression][add])) |
    ((token(Op::Included, {"⊑", "<="})[wrap] | token(Op::Includes, {"⊒", ">="})[wrap]) >> x3::expect[expression][add]) |
    ((token(Op::Same, {"="})[wrap] | token(Op::Different, {"≠", "!="})[wrap]) >> x3::expect[name][add]) |
    (token(Op::Assertion, {"("})[wrap] >> x3::expect[name][add] >> -(comma >> x3::expect[name][add]) >>
     x3::expect[close]) |
    missing("'⊑' (<=), '≡' (==) or '('");

const auto axiom_def = token(Op::Owl, {"owl"})[start] |
                       (token(Op::Disjoint, {"disjoint"})[start] >> x3::expect[expression][add] >> x3::expect[comma] >>
                        (x3::expect[expression][add] % comma)) |
                       (characteristic >> (x3::expect[role][add] % comma)) | (expression[start] >> relation);

const auto listing = token(Op::Forget, {"forget"})[start] | token(Op::Keep, {"keep"})[start] |
                     token(Op::Order, {"order"})[start] | token(Op::Classes, {"class"})[start] |
                     token(Op::Roles, {"role"})[start] | token(Op::Individuals, {"individual"})[start];

constexpr auto status = token(Op::ExpectStatus, {"status"});
constexpr auto left = token(Op::ExpectLeft, {"left"});

constexpr x3::rule<class DescriptionRule, Node> described = "a description";
const auto described_def = token(Op::Concept, {"concept"})[start] >> x3::expect[expression][add];
const auto expectation = described[add] | (&(status >> name) >> status[start] >> name[add]) |
                         (&(left >> name) >> left[start] >> names) | x3::expect[axiom][add];

const auto equation_def =
    binder(false) >> name[add] >> x3::expect[mark("'≡' (==)", {"≡", "=="})] >> x3::expect[expression][add];

const auto statement_def = (listing >> (names | missing("a name"))) |
                           (token(Op::Prefix, {"prefix"})[start] >> x3::expect[prefix][add] >> x3::expect[iri][add]) |
                           (token(Op::Ontology, {"ontology"})[start] >> x3::expect[iri][add] >> -iri[add]) |
                           (token(Op::Import, {"import"})[start] >> x3::expect[iri][add]) |
                           (token(Op::Expect, {"expect"})[start] >> expectation) |
                           (token(Op::Conjecture, {"conjecture"})[start] >> x3::expect[axiom][add]) |
                           (token(Op::Method, {"method"})[start] >> x3::expect[name][add] >> -number[add]) |
                           (token(Op::Fixpoint, {"fixpoint"})[start] >> equation[add]) | described[start] |
                           axiom[start];

BOOST_SPIRIT_DEFINE(role, unary, chain, conjunction, expression, axiom, described, equation, statement)

std::size_t blank_length(std::string_view text) { return text.starts_with('\n') ? 0 : space_length(text); }

std::size_t after_blanks(std::string_view text, std::size_t offset) {
  while (const std::size_t length = blank_length(text.substr(offset))) offset += length;
  return offset;
}

bool is_line_end(std::string_view text, std::size_t offset) {
  return offset == text.size() || text[offset] == '\n' || text[offset] == '%';
}

}  // namespace

Node parse_statement(const Source& source, std::size_t& offset) {
  const std::string_view text = source.text;
  offset = after_blanks(text, offset);
  if (is_line_end(text, offset)) return {};
  const auto offset_of = [&](Iterator where) { return static_cast<std::size_t>(where - text.data()); };
  Iterator first = text.data() + offset;
  unsigned depth = 0;
  Node node;
  try {
    x3::phrase_parse(first, text.data() + text.size(), x3::with<TooDeep>(depth)[x3::expect[statement]],
                     Measured{Op::Blank, "", blank_length}, node);
  } catch (const x3::expectation_failure<Iterator>& failure) {
    source.expected(after_blanks(text, offset_of(failure.where())), failure.which());
  } catch (const TooDeep& deep) {
    source.fail(offset_of(deep.where), fmt::format("this is nested more than {} levels deep", max_nesting),
                Fault::Input);
  }
  offset = offset_of(first);
  return node;
}

void finish_line(const Source& source, std::size_t& offset) {
  const std::string_view text = source.text;
  offset = after_blanks(text, offset);
  if (!is_line_end(text, offset)) source.expected(offset, "the end of the line");
  offset = std::min(text.find('\n', offset), text.size() - 1) + 1;
}

}  // namespace elide::dl
