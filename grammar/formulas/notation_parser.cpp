/// The grammar of first-order problem files (docs/first-order.md): one line to one syntax tree.
#include "grammar/formulas/tokens.hpp"

namespace elide::fo {
namespace notation {

using namespace tokens;

std::size_t name_length(std::string_view text) {
  const std::size_t length = word_length(text);
  return length == 0 ? quoted_length(text, '\'') : is_reserved(text.substr(0, length)) ? 0 : length;
}

std::size_t blank_length(std::string_view text) {
  return text.starts_with('\n') ? 0 : text.starts_with('%') ? tptp_blank_length(text) : space_length(text);
}

constexpr Measured name{Op::Name, "a name", name_length};
constexpr auto dot = mark("'.'", {"."});

constexpr x3::rule<class NotationTermRule, Node> term = "a term";
constexpr x3::rule<class NotationUnitRule, Node> unit = "a formula";
constexpr x3::rule<class NotationAndRule, Node> conjunction = "a formula";
constexpr x3::rule<class NotationOrRule, Node> disjunction = "a formula";
constexpr x3::rule<class NotationFormulaRule, Node> formula = "a formula";
constexpr x3::rule<class NotationImplicationRule, Node> implication = "a formula";
constexpr x3::rule<class NotationVaryRule, Node> varied = "vary";
constexpr x3::rule<class NotationStatementRule, Node> statement = "a formula or a statement";

const auto names = x3::expect[name][add] >> *((comma >> x3::expect[name][add]) | name[add]);
const auto arguments = -(opening >> (x3::expect[term][add] % comma) >> x3::expect[end_of_arguments]);

const auto term_def = Guarded(literal[start] | (name[start] >> arguments));

// After a dot, the scope of a quantifier goes as far as it can.
const auto quantified = (token(Op::ForAll, {"∀", "forall"})[start] | token(Op::Exists, {"∃", "exists"})[start]) >>
                        (x3::expect[name][add] % comma) >> ((dot >> x3::expect[formula][add]) | x3::expect[unit][add]);

const auto fixpoint =
    mark("", {"["}) >> (token(Op::Least, {"μ", "lfp"})[start] | token(Op::Greatest, {"ν", "gfp"})[start] |
                        missing("'μ' (lfp) or 'ν' (gfp)")) >>
    x3::expect[term][add] >> x3::expect[dot] >> x3::expect[formula][add] >> x3::expect[mark("']'", {"]"})] >> arguments;

const auto unit_def =
    Guarded((token(Op::Not, {"¬", "~", "not"})[start] >> x3::expect[unit][add]) | quantified | fixpoint |
            (opening >> x3::expect[formula][start] >> x3::expect[closing]) | token(Op::True, {"⊤", "true"})[start] |
            token(Op::False, {"⊥", "false"})[start] |
            (term[start] >>
             -((token(Op::Equal, {"="})[wrap] | token(Op::Unequal, {"≠", "!="})[wrap]) >> x3::expect[term][add])));

const auto conjunction_def = series(unit, token(Op::And, {"∧", "&", "and"}));
const auto disjunction_def = series(conjunction, token(Op::Or, {"∨", "|", "or"}));
const auto implication_def = disjunction[start] >>
                             -(token(Op::Implies, {"→", "->", "=>"})[wrap] >> Guarded(x3::expect[implication][add]));
const auto formula_def = implication[start] >>
                         -(token(Op::Iff, {"↔", "<->", "<=>"})[wrap] >> Guarded(x3::expect[formula][add]));

const auto varied_def = token(Op::Vary, {"vary"})[start] >> names;

constexpr auto status = token(Op::ExpectStatus, {"status"});
constexpr auto left = token(Op::ExpectLeft, {"left"});
const auto expectation = (&(status >> name) >> status[start] >> name[add]) | (&(left >> name) >> left[start] >> names) |
                         x3::expect[formula][add];

const auto statement_def =
    ((token(Op::Forget, {"forget"})[start] | token(Op::Keep, {"keep"})[start] | token(Op::Order, {"order"})[start]) >>
     names) |
    token(Op::Witnesses, {"witnesses"})[start] |
    (token(Op::Circumscribe, {"circumscribe"})[start] >> names >> -varied[add]) |
    ((token(Op::Necessary, {"necessary"})[start] | token(Op::Sufficient, {"sufficient"})[start]) >> -formula[add]) |
    (token(Op::Expect, {"expect"})[start] >> expectation) |
    (token(Op::Blank, {"logic"})[start] >> x3::expect[mark("'first-order'", {"first-order"})]) | formula[start];

BOOST_SPIRIT_DEFINE(term, unit, conjunction, disjunction, implication, formula, varied, statement)

}  // namespace notation

Node parse_line(const Source& source, std::size_t& offset) {
  const std::string_view text = source.text;
  const auto reaches_the_end = [&] {
    while (const std::size_t length = notation::blank_length(text.substr(offset))) offset += length;
    return offset == text.size() || text[offset] == '\n';
  };
  Node node;
  if (!reaches_the_end()) {
    node = tokens::parse_at(source, offset, notation::statement, {Op::Blank, "", notation::blank_length});
    if (!reaches_the_end()) source.expected(offset, "a connective, or the end of the line");
  }
  offset = std::min(offset + 1, text.size());
  return node;
}

}  // namespace elide::fo
