#include "grammar/dl/other_notations.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include <fmt/core.h>

#include "calculus/logic/constructs.hpp"
#include "grammar/dl/names.hpp"
#include "grammar/dl/parser.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::dl {
namespace {

constexpr std::size_t longest_respelt_line = 400;

struct Respelling {
  std::string_view other;
  std::string_view own;
};

/// A sign stands before those that it begins with. The first rows are the grammar's own.
constexpr auto other_signs = std::to_array<Respelling>({
    {"<=>", "<=>"}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="}, {"^-1", "^-1"}, {"^-", "^-"},
    {"<->", "=="},  {"↔", "≡"},   {"⇔", "≡"},   {":=", "=="}, {"≐", "≡"},   {"-->", "<="},  {"->", "<="},
    {"=>", "<="},   {"→", "⊑"},   {"⇒", "⊑"},   {"⊆", "⊑"},   {"⊂", "⊑"},   {"⊏", "⊑"},     {"[=", "<="},
    {"=<", "<="},   {"<-", ">="}, {"⊇", "⊒"},   {"∧", "⊓"},   {"∩", "⊓"},   {"&&", "&"},    {"/\\", "&"},
    {"^", "&"},     {"∨", "⊔"},   {"∪", "⊔"},   {"||", "|"},  {"\\/", "|"}, {"!", "~"},     {"-", "~"},
    {"∅", "⊥"},     {"#", "%"},   {"//", "%"},  {"<", "<="},
});

/// In lower case.
constexpr auto other_words = std::to_array<Respelling>({
    {"exists", "exists"},    {"exist", "exists"},    {"forall", "forall"}, {"not", "not"},          {"and", "and"},
    {"that", "and"},         {"or", "or"},           {"subclassof", "<="}, {"subpropertyof", "<="}, {"implies", "<="},
    {"isa", "<="},           {"equivalentto", "=="}, {"iff", "=="},        {"sqsubseteq", "<="},    {"sqcap", "&"},
    {"sqcup", "|"},          {"equiv", "=="},        {"neg", "~"},         {"lnot", "~"},           {"sameas", "="},
    {"differentfrom", "!="},
});

/// The words that stand between a role and its filler in the Manchester syntax.
constexpr auto restriction_words = std::to_array<Respelling>(
    {{"some", "exists "}, {"only", "forall "}, {"value", "exists "}, {"min", ">="}, {"max", "<="}, {"exactly", "="}});

template <class Table>
std::optional<std::string_view> own_for(const Table& table, std::string_view other) {
  const auto* found = std::ranges::find(table, other, &Respelling::other);
  return found == table.end() ? std::nullopt : std::optional(found->own);
}

/// A token, with the blanks before it.
struct Piece {
  std::string blanks;
  std::string text;
  bool is_name = false;
};
using Pieces = std::vector<Piece>;

/// Takes the next token from the line, in the grammar's own spelling.
Piece take_piece(std::string_view& rest, bool is_first) {
  const auto take = [&](std::size_t length) {
    return std::string(std::exchange(rest, rest.substr(length)).substr(0, length));
  };
  Piece piece{.blanks = take(std::min(rest.find_first_not_of(" \t"), rest.size())), .text = ""};
  if (rest.starts_with('\\') && word_length(rest.substr(1)) > 0) rest.remove_prefix(1);
  const bool is_iri = rest.starts_with('<') && rest.substr(0, name_length(rest)).find(':') != std::string_view::npos;
  if (const std::size_t length = is_iri ? name_length(rest) : word_length(rest); length > 0) {
    piece.text = take(length);
    const std::string folded = lowered(piece.text);
    const std::optional<std::string_view> own = own_for(other_words, folded);
    if (own && !is_operator_word(*own) && rest.starts_with(':')) rest.remove_prefix(1);
    if (own) piece.text = *own;
    if (is_first && is_statement_word(folded) && rest.size() > 1 &&
        (rest[0] == ':' || word_length(rest.substr(1)) > 0)) {
      piece.text = folded;
      rest.remove_prefix(rest[0] == ':' ? 1 : 0);
    } else {
      piece.is_name = !own && !is_number(piece.text);
    }
    return piece;
  }
  const auto* sign = std::ranges::find_if(other_signs, [&](Respelling row) { return rest.starts_with(row.other); });
  piece.text =
      take(sign != other_signs.end() ? sign->other.size()
                                     : std::min(rest.size(), std::max<std::size_t>(decode_utf8(rest).length, 1)));
  if (sign != other_signs.end()) piece.text = sign->own;
  if (piece.text == "%") piece.text += take(rest.size());
  return piece;
}

std::string spelt_out(std::span<const Piece> pieces) {
  std::string text;
  for (const Piece& piece : pieces) text += piece.blanks + piece.text;
  return std::string(trimmed(text));
}

/// `r some C` becomes `exists r.C`, `r min 2 C` becomes `>=2 r.C`, and `exists r C` gets its dot.
void respell_restrictions(Pieces& pieces) {
  const auto begins_a_filler = [&](std::size_t at) {
    return at < pieces.size() &&
           (pieces[at].is_name || has(std::array<std::string_view, 5>{"(", "{", "not", "~", "¬"}, pieces[at].text));
  };
  for (std::size_t at = 1; at < pieces.size(); ++at) {
    Piece& before = pieces[at - 1];
    if (has(std::array<std::string_view, 4>{"exists", "forall", "∃", "∀"}, before.text) && pieces[at].is_name) {
      if (at + 2 < pieces.size() && (pieces[at + 1].text == ":" || pieces[at + 1].text == ",")) {
        pieces[at + 1] = {.blanks = "", .text = "."};
        pieces[at + 2].blanks.clear();
      } else if (begins_a_filler(at + 1)) {
        pieces[at + 1].blanks = ".";
      }
    }
    const std::optional<std::string_view> own = own_for(restriction_words, pieces[at].text);
    if (!own || !before.is_name || at + 1 == pieces.size()) continue;
    std::size_t filler = at + 1;
    std::string head(*own);
    if (is_number(pieces[filler].text)) head += std::exchange(pieces[filler++], {}).text + " ";
    if (pieces[at].text == "value" && filler < pieces.size()) pieces[filler].text = "{" + pieces[filler].text + "}";
    if (filler < pieces.size() && (pieces[at].text == "value" || begins_a_filler(filler))) pieces[filler].blanks = ".";
    before = {.blanks = before.blanks, .text = head + before.text};
    pieces[at] = {};
  }
}

/// `a : C` becomes `C(a)`, and `(a, b) : r` becomes `r(a, b)`.
std::optional<std::string> as_assertion(std::span<const Piece> pieces) {
  const auto colon =
      std::ranges::find_if(pieces, [](const Piece& piece) { return piece.text == ":" || piece.text == "∈"; });
  const std::span<const Piece> subject(pieces.begin(), colon);
  if (colon == pieces.end() || (subject.size() != 1 && subject.size() != 5)) return std::nullopt;
  const std::span<const Piece> what(colon + 1, pieces.end());
  return fmt::format(fmt::runtime(what.size() == 1 ? "{}({})" : "({})({})"), spelt_out(what),
                     spelt_out(subject.size() == 1 ? subject : subject.subspan(1, 3)));
}

bool is_in_the_grammar(const std::string& line) {
  const Source source{"", line};
  try {
    std::size_t offset = 0;
    const Op op = parse_statement(source, offset).op;
    finish_line(source, offset);
    return op != Op::Owl;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

std::optional<std::string> advice_on_notation(std::string_view line) {
  line = trimmed(line);
  if (line.empty() || line.size() > longest_respelt_line) return std::nullopt;
  const std::size_t first_word = word_length(line);
  if (const std::optional<Construct> construct = construct_named(line.substr(0, first_word));
      construct && is_axiom(*construct) && line.substr(first_word).starts_with('(')) {
    return "An axiom in functional syntax needs the word owl before it, and a colon before each bare name.";
  }
  Pieces pieces;
  for (std::string_view rest = line; !rest.empty();) pieces.push_back(take_piece(rest, pieces.empty()));
  std::string comment;
  if (pieces.back().text.starts_with('%')) {
    comment = pieces.back().blanks + pieces.back().text;
    pieces.pop_back();
  }
  if (!pieces.empty() && (pieces.back().text == "." || pieces.back().text == ";")) pieces.pop_back();
  respell_restrictions(pieces);
  std::vector<std::string> proposals{spelt_out(pieces)};
  if (const std::optional<std::string> assertion = as_assertion(pieces)) proposals.push_back(*assertion);
  if (const auto equals = std::ranges::find(pieces, "=", &Piece::text); equals != pieces.end()) {
    equals->text = "==";
    proposals.push_back(spelt_out(pieces));
  }
  for (const std::string& proposal : proposals) {
    if (proposal + comment != line && is_in_the_grammar(proposal + comment)) {
      return "In a problem file, write: " + printable(proposal + comment);
    }
  }
  return std::nullopt;
}

}  // namespace elide::dl
