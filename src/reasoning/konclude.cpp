#include "src/reasoning/konclude.hpp"

#include <map>

#include <fmt/core.h>

#include "grammar/functional/writer.hpp"
#include "grammar/owlxml/owlxml.hpp"
#include "src/files/output_file.hpp"
#include "src/files/subprocess.hpp"
#include "src/reasoning/counterexamples.hpp"

namespace elide {
namespace {

using enum Construct;

/// The question as an ontology of its own, under plain names, so that nothing in a user's IRIs can trouble Konclude.
class Question {
 public:
  explicit Question(const Expressions& source) : source_(source) { ontology_.iri = "urn:elide:question"; }

  /// False if something has been left out, or is of a kind that Konclude may not see through.
  [[nodiscard]] bool can_trust_denials() const { return !is_weakened_ && !(counts_ && looks_back_); }

  void add_axiom(Expr axiom) {
    const Construct construct = source_.construct(axiom);
    is_weakened_ = is_weakened_ || construct == HasKey || construct == DLSafeRule;
    if (is_logical_axiom(construct) && construct != HasKey && construct != DLSafeRule) {
      ontology_.axioms.push_back({copy(axiom)});
    }
  }

  /// Returns the IRI of a class that is unsatisfiable if the expression is.
  std::string add_test(Expr expr) {
    std::string iri = fmt::format("urn:elide:question#test{}", ontology_.axioms.size());
    ontology_.axioms.push_back({own_.make(SubClassOf, {own_.entity(EntityKind::Class, iri), copy(expr)})});
    return iri;
  }

  void write(const std::string& path) {
    OutputFile file(path);
    Warnings unwanted;
    write_owl_xml({ontology_, file.out(), unwanted});
    file.finish();
    file.commit();
  }

 private:
  Expr name(EntityKind kind, std::string_view stem, Expr original) {
    return own_.entity(kind, fmt::format("urn:elide:question#{}{}", stem, index(original)));
  }

  Expr copy(Expr expr) {
    const Construct construct = source_.construct(expr);
    if (construct == Entity) {
      const EntityKind kind = source_.is_blank(expr) ? EntityKind::NamedIndividual : source_.kind(expr);
      is_weakened_ = is_weakened_ || kind == EntityKind::DataProperty;
      looks_back_ = looks_back_ || kind == EntityKind::NamedIndividual;
      return kind == EntityKind::Datatype || vocabulary::built_in_kind(source_.text(expr))
                 ? own_.entity(kind, source_.text(expr))
                 : name(kind, "n", expr);
    }
    if (is_leaf(construct)) return own_.leaf(construct, source_.text(expr));
    counts_ = counts_ || has(std::array{ObjectMinCardinality, ObjectMaxCardinality, ObjectExactCardinality,
                                        FunctionalObjectProperty, InverseFunctionalObjectProperty},
                             construct);
    looks_back_ = looks_back_ || has(std::array{ObjectInverseOf, InverseObjectProperties, SymmetricObjectProperty,
                                                InverseFunctionalObjectProperty},
                                     construct);
    std::vector<Expr> parts;
    for (const Expr part : source_.arguments(expr)) parts.push_back(copy(part));
    if (construct != ObjectInverseOf) return own_.make(construct, parts);
    if (Symbols::is_built_in(own_.symbol(parts[0]))) return parts[0];
    const Expr inverse = name(EntityKind::ObjectProperty, "inverse", expr);
    if (inverses_.insert(inverse)) {
      ontology_.axioms.push_back({own_.make(InverseObjectProperties, {parts[0], inverse})});
    }
    return inverse;
  }

  const Expressions& source_;
  Ontology ontology_;
  Expressions& own_ = ontology_.expressions;
  IdSet<Expr> inverses_;
  bool is_weakened_ = false;
  bool counts_ = false;
  bool looks_back_ = false;  ///< It has an inverse role or an individual.
};

std::vector<std::string> unsatisfiable_classes(const std::string& path) {
  Warnings unwanted;
  const Source source = load_source(path, unwanted);
  Ontology hierarchy;
  read_owl_xml({source, hierarchy, unwanted});
  const Expressions& expressions = hierarchy.expressions;
  std::vector<std::string> iris;
  for (const Axiom& axiom : hierarchy.axioms) {
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    if (expressions.construct(axiom.expr) != EquivalentClasses ||
        std::ranges::none_of(parts, [&](Expr part) { return expressions.is(part, Symbols::nothing); })) {
      continue;
    }
    for (const Expr part : parts) iris.emplace_back(expressions.text(part));
  }
  std::ranges::sort(iris);
  return iris;
}

bool has_blank(const Expressions& expressions, Expr axiom) {
  bool found = false;
  expressions.for_each_symbol(axiom, [&](Symbol symbol) {
    found = found || expressions.symbols.kind(symbol) == EntityKind::AnonymousIndividual;
  });
  return found;
}

}  // namespace

std::vector<Answer> ask_konclude(Expressions& expressions, std::span<const Expr> axioms, std::span<const Expr> goals,
                                 Interrupt& interrupt) {
  Question question(expressions);
  for (const Expr axiom : axioms) question.add_axiom(axiom);
  std::vector<std::pair<std::vector<std::string>, bool>> tests;
  for (const Expr goal : goals) {
    const Counterexamples reduced = counterexamples(expressions, goal);
    tests.emplace_back(std::vector<std::string>{}, reduced.are_all);
    for (const Expr test : reduced.classes) tests.back().first.push_back(question.add_test(test));
  }

  const TemporaryFolder folder;
  question.write(folder.path("in.owx"));
  // With one worker it never ends.
  run_program({"Konclude", "classification", "-w", "2", "-i", folder.path("in.owx"), "-o", folder.path("out.owx")},
              folder.path("log"), interrupt);
  Warnings unwanted;
  const std::string log = load_source(folder.path("log"), unwanted).text;
  std::vector<Answer> answers(goals.size(),
                              log.find("inconsistent") != std::string::npos ? Answer::Yes : Answer::Unknown);
  if (has(answers, Answer::Yes) || log.find("{error}") != std::string::npos ||
      !std::filesystem::exists(folder.path("out.owx"))) {
    return answers;
  }

  const std::vector<std::string> empty = unsatisfiable_classes(folder.path("out.owx"));
  for (std::size_t at = 0; at < goals.size(); ++at) {
    const bool holds = std::ranges::all_of(
        tests[at].first, [&](const std::string& iri) { return std::ranges::binary_search(empty, iri); });
    if (holds ? tests[at].second : question.can_trust_denials() && !has_blank(expressions, goals[at])) {
      answers[at] = answer(holds);
    }
  }
  return answers;
}

}  // namespace elide
