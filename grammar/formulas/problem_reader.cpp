#include "grammar/formulas/problem_reader.hpp"

#include "grammar/formulas/words.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::fo {

void ProblemReader::fail(const Node& node, std::string_view cause) const {
  source_.fail(source_.offset_of(node.text), cause, Fault::Input);
}

void ProblemReader::read_line(std::size_t& offset, bool takes_formulas) {
  const std::uint32_t line = line_at(offset);
  Node node = parse_line(source_, offset);
  if (node.op == Op::Blank) return;
  if (node.op == Op::Expect) {
    const std::size_t from = source_.offset_of(node.text) + node.text.size();
    problem_.expected_formulas.emplace_back(trimmed(std::string_view(source_.text).substr(from, offset - from)));
  } else if (node.op == Op::ExpectStatus) {
    problem_.expected_status = node.children.front().text;
  } else if (node.op == Op::ExpectLeft) {
    for (const Node& name : node.children) problem_.expected_left.push_back(name_in(name.text));
  } else if (node.op >= Op::Forget) {
    requests_.push_back(std::move(node));
  } else {
    if (!takes_formulas)
      fail(node, "expected one of forget, keep, order, witnesses, circumscribe, necessary, sufficient");
    problem_.theory.axioms.emplace_back(elaborator_.statement(source_, node)).line = line;
  }
}

void ProblemReader::add_predicates(std::span<const Node> names, std::vector<Symbol>& list) const {
  const Formulas& formulas = problem_.theory.formulas;
  IdSet<Symbol> listed(list);
  for (const Node& name : names) {
    if (name.op != Op::Name) continue;
    const std::vector<Symbol> found = filtered(formulas.symbols.named(name_in(name.text)), [&](Symbol one) {
      return std::ranges::binary_search(problem_.predicates, one);
    });
    if (found.empty()) fail(name, "no axiom has this as a predicate");
    if (listed.insert(found.front())) list.push_back(found.front());
  }
}

void ProblemReader::take_condition(const Node& node) {
  if (problem_.condition) fail(node, "a problem can ask for only one condition");
  std::vector<Statement>& conjectures = problem_.theory.conjectures;
  if (node.children.empty() && conjectures.size() != 1) {
    fail(node, "say of which formula; without one, the problem must have just one conjecture");
  }
  problem_.condition = {.is_sufficient = node.op == Op::Sufficient,
                        .subject = node.children.empty() ? std::exchange(conjectures, {}).front()
                                                         : elaborator_.statement(source_, node.children.front())};
}

void ProblemReader::take_circumscription(const Node& node) {
  if (problem_.circumscription)
    fail(node, "a problem can have only one circumscription; list all its predicates in one");
  Circumscription& found = problem_.circumscription.emplace();
  add_predicates(node.children, found.minimized);
  if (node.children.back().op == Op::Vary) add_predicates(node.children.back().children, found.varied);
  if (std::ranges::find_first_of(found.minimized, found.varied) != found.minimized.end()) {
    fail(node, "a predicate cannot be both minimized and varied");
  }
}

Problem ProblemReader::finish() {
  for (const Node& node : requests_) {
    if (node.op == Op::Necessary || node.op == Op::Sufficient) take_condition(node);
  }
  std::vector<Symbol>& predicates = problem_.predicates;
  if (problem_.condition) predicates = problem_.condition->subject.predicates;
  for (const Statement& axiom : problem_.theory.axioms) {
    predicates.insert(predicates.end(), axiom.predicates.begin(), axiom.predicates.end());
  }
  sort_unique(predicates);

  for (const Node& node : requests_) {
    if (node.op == Op::Forget) add_predicates(node.children, problem_.forget);
    if (node.op == Op::Order) add_predicates(node.children, problem_.order);
    if (node.op == Op::Keep) add_predicates(node.children, problem_.keep ? *problem_.keep : problem_.keep.emplace());
    if (node.op == Op::Circumscribe) take_circumscription(node);
    if (node.op == Op::Witnesses) problem_.wants_witnesses = true;
  }
  return std::move(problem_);
}

bool is_first_order_problem(std::string_view text) {
  while (const std::size_t length = text.starts_with('%') ? tptp_blank_length(text) : space_length(text)) {
    text.remove_prefix(length);
  }
  constexpr std::string_view keyword = "logic";
  return text.starts_with(keyword) && space_length(text.substr(keyword.size())) > 0 &&
         trimmed(text.substr(keyword.size(), 100)).starts_with("first-order");
}

Problem read_first_order_problem(const Source& source) {
  ProblemReader reader(source);
  for (std::size_t offset = 0; offset < source.text.size();) reader.read_line(offset, true);
  return reader.finish();
}

}  // namespace elide::fo
