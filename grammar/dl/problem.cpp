#include "grammar/dl/problem.hpp"

#include <algorithm>

#include "grammar/dl/elaboration.hpp"
#include "grammar/dl/names.hpp"
#include "grammar/dl/other_notations.hpp"
#include "grammar/dl/slips.hpp"
#include "grammar/functional/reader.hpp"

namespace elide {
namespace {

using dl::Node;
using dl::Op;

/// Collects the axioms of one ontology: the problem's own, or the expected result.
class AxiomCollector {
 public:
  AxiomCollector(Reading reading, PrefixMap& prefixes)
      : reading_(std::move(reading)), prefixes_(prefixes), elaborator_(reading_, prefixes) {}

  void take(Node statement, std::uint32_t line, std::size_t& offset) {
    Ontology& ontology = reading_.ontology;
    if (statement.op == Op::Concept) {
      ontology.descriptions.push_back(elaborator_.class_expression(statement.children[0]));
    } else if (statement.op == Op::Fixpoint) {
      const Node& equation = statement.children[0];
      const Expr name = elaborator_.class_expression(equation.children[0]);
      elaborator_.fixpoints().add_equation(equation, name, elaborator_.class_expression(equation.children[1]));
    } else if (statement.op == Op::Owl) {
      const Expr read = read_functional_axiom(reading_, prefixes_, offset);
      elaborator_.learn_from(ontology.expressions, read);
      if (is_axiom(ontology.expressions.construct(read))) {
        ontology.axioms.push_back({read, line});
      } else {
        ontology.annotations.push_back(read);
      }
    } else if (dl::Elaborator::is_ambiguous(statement)) {
      elaborator_.learn_from(statement);
      waiting_.emplace_back(std::move(statement), line);
    } else {
      add(statement, line);
    }
  }

  void finish() {
    for (const auto& [statement, line] : waiting_) add(statement, line);
    elaborator_.fixpoints().finish();
    std::ranges::stable_sort(reading_.ontology.axioms, {}, &Axiom::line);
  }

  dl::Elaborator& elaborator() { return elaborator_; }

 private:
  void add(const Node& statement, std::uint32_t line) {
    for (const Expr axiom : elaborator_.axioms(statement)) reading_.ontology.axioms.push_back({axiom, line});
  }

  Reading reading_;
  PrefixMap& prefixes_;
  dl::Elaborator elaborator_;
  std::vector<std::pair<Node, std::uint32_t>> waiting_;
};

class ProblemReader {
 public:
  ProblemReader(const Reading& reading, Problem& problem)
      : source_(reading.source),
        ontology_(reading.ontology),
        warnings_(reading.warnings),
        problem_(problem),
        axioms_(reading, prefixes_),
        expected_({reading.source, problem.expected.result, reading.warnings}, prefixes_) {
    set_prefix("", dl::default_namespace);
  }

  void run() {
    LineCounter lines(source_.text);
    for (std::size_t offset = 0; offset < source_.text.size();) read_line(lines.line_at(offset), offset);
    axioms_.finish();
    slips_.report(ontology_.expressions.symbols, *prefixes_.find(""), warnings_);
    std::vector<Axiom>& axioms = ontology_.axioms;
    const auto guessed = std::stable_partition(axioms.begin(), axioms.end(),
                                               [&](const Axiom& axiom) { return !has(conjecture_lines_, axiom.line); });
    problem_.conjectures.assign(guessed, axioms.end());
    axioms.erase(guessed, axioms.end());
    if (!problem_.expected.has_axioms) return;
    for (const Axiom& axiom : ontology_.axioms) expected_.elaborator().learn_from(ontology_.expressions, axiom.expr);
    expected_.finish();
    problem_.expected.result.prefixes = ontology_.prefixes;
  }

 private:
  void read_line(std::uint32_t line, std::size_t& offset) {
    const std::string_view rest = std::string_view(source_.text).substr(offset);
    try {
      take(dl::parse_statement(source_, offset), line, offset);
      dl::finish_line(source_, offset);
    } catch (const InputError& error) {
      const std::optional<std::string> advice = dl::advice_on_notation(rest.substr(0, rest.find('\n')));
      if (!advice || error.fault() != Fault::Syntax) throw;
      throw InputError(Fault::Syntax, error.what() + ("\n" + *advice));
    }
  }

  void take(Node statement, std::uint32_t line, std::size_t& offset) {
    const std::vector<Node>& parts = statement.children;
    switch (statement.op) {
      case Op::Blank:
        return;
      case Op::Prefix:
        return declare_prefix(parts[0], parts[1]);
      case Op::Ontology:
        ontology_.iri = iri(parts[0]);
        if (parts.size() > 1) ontology_.version_iri = iri(parts[1]);
        return;
      case Op::Import:
        return ontology_.imports.push_back(iri(parts[0]));
      case Op::Forget:
      case Op::Keep:
        if (!(statement.op == Op::Keep ? problem_.forget : problem_.keep).empty()) {
          fail(statement, "a problem has 'forget' lines or 'keep' lines, not both");
        }
        return list(parts, statement.op == Op::Keep ? problem_.keep : problem_.forget);
      case Op::Order:
        return list(parts, problem_.order);
      case Op::ExpectLeft:
        return list(parts, problem_.expected.left);
      case Op::ExpectStatus:
        problem_.expected.status = parts[0].text;
        return;
      case Op::Expect:
        problem_.expected.has_axioms = has_names_ = true;
        return expected_.take(std::move(statement.children[0]), line, offset);
      case Op::Method:
        problem_.method = {std::string(parts[0].text), source_.offset_of(parts[0].text)};
        if (parts.size() > 1 && parts[1].text.size() > 3) fail(parts[1], "this depth is too great");
        if (parts.size() > 1) problem_.depth = std::stoi(std::string(parts[1].text));
        return;
      case Op::Conjecture:
        has_names_ = true;
        conjecture_lines_.push_back(line);
        slips_.read(statement);
        return axioms_.take(std::move(statement.children[0]), line, offset);
      default:
        has_names_ = true;
        slips_.read(statement);
        return axioms_.take(std::move(statement), line, offset);
    }
  }

  void fail(const Node& node, std::string_view cause) const {
    source_.fail(source_.offset_of(node.text), cause, Fault::Input);
  }
  std::string iri(const Node& name) { return axioms_.elaborator().iri(name); }

  void list(const std::vector<Node>& names, std::vector<ListedName>& out) {
    has_names_ = true;
    for (const Node& name : names) out.push_back({iri(name), source_.offset_of(name.text)});
  }

  void declare_prefix(const Node& name, const Node& value) {
    const std::string_view bare = name.text.substr(0, name.text.size() - 1);
    if (has_names_ && prefixes_.find(bare).value_or(iri(value)) != iri(value)) {
      fail(name, "this prefix already has another meaning; declare it before the first axiom");
    }
    set_prefix(bare, iri(value));
  }

  void set_prefix(std::string_view name, std::string_view value) {
    prefixes_.set(name, value);
    ontology_.set_prefix(name, value);
  }

  const Source& source_;
  Ontology& ontology_;
  Warnings& warnings_;
  Problem& problem_;
  dl::SlipFinder slips_{source_};
  PrefixMap prefixes_;
  AxiomCollector axioms_;
  AxiomCollector expected_;
  std::vector<std::uint32_t> conjecture_lines_;  ///< Conjectures are read among the axioms, whose names they share.
  bool has_names_ = false;
};

}  // namespace

Problem read_problem(const Reading& reading) {
  Problem problem;
  ProblemReader(reading, problem).run();
  return problem;
}

}  // namespace elide
