#include "grammar/tptp/reader.hpp"

#include <set>

#include <fmt/core.h>

#include "grammar/formulas/problem_reader.hpp"
#include "grammar/formulas/words.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::fo {
namespace {

constexpr std::size_t deepest_include = 100;
constexpr std::size_t most_includes = 100'000;
constexpr std::string_view request_mark = "elide:";
constexpr auto other_languages = std::to_array<std::string_view>({"tff", "thf", "tcf", "tpi"});

/// The roles whose formulas a prover assumes.
constexpr auto assumed_roles = std::to_array<std::string_view>(
    {"axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "negated_conjecture", "plain",
     "unknown", "fi_domain", "fi_functors", "fi_predicates"});

class TptpReader {
 public:
  TptpReader(const Source& source, const IncludeFinder& find_include) : reader_(source), find_include_(find_include) {}

  Problem run(const Source& source) {
    read(source);
    return reader_.finish();
  }

 private:
  /// The names that an `include` lists, and which of them have been met.
  using Selection = std::map<std::string, bool>;

  void read(const Source& source) {
    open_.push_back(&source);
    const std::string_view text = source.text;
    for (std::size_t offset = 0; offset < text.size();) {
      const std::string_view rest = text.substr(offset);
      const std::size_t blank = tptp_blank_length(rest);
      if (open_.size() == 1 && rest.starts_with('%') && trimmed(rest.substr(1, blank - 1)).starts_with(request_mark)) {
        offset += rest.find(request_mark) + request_mark.size();
        reader_.read_line(offset, false);
      } else if (blank > 0) {
        offset += blank;
      } else {
        read_statement(source, offset);
      }
    }
    open_.pop_back();
  }

  void read_statement(const Source& source, std::size_t& offset) {
    const std::size_t start = offset;
    const std::string_view rest = std::string_view(source.text).substr(start);
    if (rest.starts_with("/*")) source.fail(start, "this comment is never closed");
    if (has(other_languages, rest.substr(0, tptp_word_length(rest)))) {
      source.fail(start, "of the languages of TPTP, Elide reads fof and cnf", Fault::Input);
    }
    const Node node = parse_tptp_statement(source, offset);
    if (node.op == Op::Include) return include(source, node);
    if (!is_selected(name_in(node.children[0].text))) return;

    const std::string_view role = node.children[1].text;
    const bool is_conjecture = role == "conjecture" || role == "question";
    if (!is_conjecture && !has(assumed_roles, role)) {
      source.expected(source.offset_of(role), "a role, such as axiom, hypothesis or conjecture");
    }
    Statement statement = reader_.elaborator().statement(source, node.children[2], node.op == Op::Cnf);
    statement.name = node.children[0].text;
    statement.role = role;
    if (open_.size() == 1) statement.line = reader_.line_at(start);
    if (node.op == Op::Fof && !reader_.elaborator().has_met_needless_quotes())
      statement.text = rest.substr(0, offset - start);
    (is_conjecture ? reader_.theory().conjectures : reader_.theory().axioms).push_back(std::move(statement));
  }

  bool is_selected(const std::string& name) {
    for (auto selection = selections_.rbegin(); selection != selections_.rend(); ++selection) {
      const auto found = selection->find(name);
      if (found != selection->end()) found->second = true;
      if (found == selection->end() && !selection->empty()) return false;
    }
    return true;
  }

  void include(const Source& source, const Node& node) {
    const auto fail = [&](const Node& place, std::string_view cause) {
      source.fail(source.offset_of(place.text), cause, Fault::Input);
    };
    const Node& file = node.children.front();
    const Source* found = find_include_(source, name_in(file.text));
    if (found == nullptr) fail(file, "there is no such file beside this one, or in the folder that $TPTP names");
    if (has(open_, found)) fail(file, "this file includes itself");
    if (open_.size() > deepest_include || ++includes_ > most_includes) {
      fail(file,
           fmt::format("includes may be nested {} levels deep, and be {} in all", deepest_include, most_includes));
    }
    const std::span<const Node> names = std::span(node.children).subspan(1);
    Selection& selection = selections_.emplace_back();
    for (const Node& name : names) selection[name_in(name.text)] = false;
    read(*found);
    for (const Node& name : names) {
      if (!selections_.back()[name_in(name.text)]) fail(name, "the included file has no formula of this name");
    }
    selections_.pop_back();
  }

  ProblemReader reader_;
  const IncludeFinder& find_include_;
  std::vector<const Source*> open_;
  std::vector<Selection> selections_;
  std::size_t includes_ = 0;
};

}  // namespace

bool starts_as_tptp(std::string_view text) {
  const auto next_token = [&] {
    while (const std::size_t length = tptp_blank_length(text)) text.remove_prefix(length);
    const std::string_view token =
        text.substr(0, std::max({tptp_word_length(text), quoted_length(text, '\''), std::size_t{1}}));
    text.remove_prefix(token.size());
    return token;
  };
  const std::string_view keyword = next_token();
  if (next_token() != "(") return false;
  // In a problem file, fof(a) and fof(a, b) are assertions.
  if (keyword == "include") return next_token().starts_with('\'');
  if (keyword != "fof" && keyword != "cnf" && !has(other_languages, keyword)) return false;
  return !next_token().empty() && next_token() == "," && !next_token().empty() && next_token() == ",";
}

Problem read_tptp(const Source& source, const IncludeFinder& find_include) {
  return TptpReader(source, find_include).run(source);
}

}  // namespace elide::fo
