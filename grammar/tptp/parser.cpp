/// The FOF and CNF parts of the TPTP grammar (Sutcliffe, Journal of Automated Reasoning 59, 2017): one statement to one
/// syntax tree.
#include "grammar/formulas/tokens.hpp"

namespace elide::fo {
namespace fof {

using namespace tokens;

/// TPTP has only ASCII.
std::size_t ascii_length(std::string_view token) { return std::ranges::all_of(token, is_ascii) ? token.size() : 0; }

std::size_t file_length(std::string_view text) { return quoted_length(text, '\''); }
std::size_t lower_length(std::string_view text) {
  return !text.empty() && is_lower(text[0]) ? tptp_word_length(text) : 0;
}
std::size_t upper_length(std::string_view text) {
  return !text.empty() && is_upper(text[0]) ? tptp_word_length(text) : 0;
}
std::size_t constant_length(std::string_view text) { return ascii_length(text.substr(0, literal_length(text))); }

std::size_t name_length(std::string_view text) {
  if (text.starts_with('\'')) return ascii_length(text.substr(0, file_length(text)));
  const std::size_t dollars = text.starts_with("$$") ? 2 : text.starts_with('$') ? 1 : 0;
  const std::size_t word = lower_length(text.substr(dollars));
  return word == 0 ? 0 : dollars + word;
}

std::size_t label_length(std::string_view text) {
  if (text.starts_with('$')) return 0;
  return std::max(name_length(text), std::min(text.find_first_not_of("0123456789"), text.size()));
}

/// Up to the bracket that closes the statement. They mean nothing to Elide, so only their brackets are checked.
std::size_t annotations_length(std::string_view text) {
  std::string open;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    const char next = rest.front();
    if (next == '(' || next == '[') open.push_back(next == '(' ? ')' : ']');
    if (next == ')' || next == ']') {
      if (!open.ends_with(next)) return open.empty() ? at : 0;
      open.pop_back();
    }
    at += std::max({std::size_t{1}, tptp_blank_length(rest), quoted_length(rest, '\''), quoted_length(rest, '"')});
    if (rest.starts_with("/*") && tptp_blank_length(rest) == 0) break;
  }
  return 0;
}

constexpr Measured name{Op::Name, "a name", name_length};
constexpr Measured label{Op::Name, "the name of a formula", label_length};
constexpr Measured role{Op::Name, "a role, such as axiom", lower_length};
constexpr Measured file{Op::Name, "the name of a file, in single quotes", file_length};
constexpr Measured variable_name{Op::Variable, "a variable", upper_length};
constexpr Measured constant{Op::Literal, "", constant_length};
constexpr Measured annotations{Op::Blank, "annotations, with their brackets closed", annotations_length};
constexpr auto end_of_list = mark("',' or ']'", {"]"});

constexpr x3::rule<class FofTermRule, Node> term = "a term";
constexpr x3::rule<class FofUnitRule, Node> unit = "a formula";
constexpr x3::rule<class FofBinaryRule, Node> binary = "a connective";
constexpr x3::rule<class FofFormulaRule, Node> formula = "a formula";
constexpr x3::rule<class FofStatementRule, Node> statement = "fof, cnf or include";

const auto term_def =
    Guarded(variable_name[start] | constant[start] |
            (name[start] >> -(opening >> (x3::expect[term][add] % comma) >> x3::expect[end_of_arguments])));

const auto quantified = (token(Op::ForAll, {"!"})[start] | token(Op::Exists, {"?"})[start]) >>
                        x3::expect[mark("'['", {"["})] >> (x3::expect[variable_name][add] % comma) >>
                        x3::expect[end_of_list] >> x3::expect[mark("':'", {":"})] >> x3::expect[unit][add];

const auto unit_def = Guarded(
    (token(Op::Not, {"~"})[start] >> x3::expect[unit][add]) | quantified |
    (opening >> x3::expect[formula][start] >> x3::expect[closing]) | token(Op::True, {"$true"})[start] |
    token(Op::False, {"$false"})[start] |
    (term[start] >> -((token(Op::Equal, {"="})[wrap] | token(Op::Unequal, {"!="})[wrap]) >> x3::expect[term][add])));

const auto binary_def = token(Op::Iff, {"<=>"})[start] | token(Op::Implies, {"=>"})[start] |
                        token(Op::ImpliedBy, {"<="})[start] | token(Op::Xor, {"<~>"})[start] |
                        token(Op::Nor, {"~|"})[start] | token(Op::Nand, {"~&"})[start];

constexpr auto and_sign = token(Op::And, {"&"});
constexpr auto or_sign = token(Op::Or, {"|"});

const auto formula_def = unit[start] >> -((binary[wrap] >> x3::expect[unit][add]) |
                                          (and_sign[wrap] >> (x3::expect[unit][add] % and_sign)) |
                                          (or_sign[wrap] >> (x3::expect[unit][add] % or_sign))) >>
                         -(&(binary | and_sign | or_sign) >>
                           missing("')', since connectives have no precedence in TPTP"));

const auto annotated = (token(Op::Fof, {"fof"})[start] | token(Op::Cnf, {"cnf"})[start]) >> x3::expect[opening] >>
                       x3::expect[label][add] >> x3::expect[comma] >> x3::expect[role][add] >> x3::expect[comma] >>
                       x3::expect[formula][add] >> -(comma >> x3::expect[annotations]);

const auto inclusion = token(Op::Include, {"include"})[start] >> x3::expect[opening] >> x3::expect[file][add] >>
                       -(comma >> x3::expect[mark("'['", {"["})] >> (x3::expect[label][add] % comma) >>
                         x3::expect[end_of_list]);

const auto statement_def = (annotated | inclusion) >> x3::expect[closing] >> x3::expect[mark("'.'", {"."})];

BOOST_SPIRIT_DEFINE(term, unit, binary, formula, statement)

}  // namespace fof

Node parse_tptp_statement(const Source& source, std::size_t& offset) {
  return tokens::parse_at(source, offset, fof::statement, {Op::Blank, "", tptp_blank_length});
}

}  // namespace elide::fo
