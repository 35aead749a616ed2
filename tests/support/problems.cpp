#include "tests/support/problems.hpp"

#include "grammar/dl/names.hpp"
#include "grammar/dl/notation.hpp"
#include "src/entailment/modular_reasoner.hpp"

namespace elide::test {

Document parse(std::string text, Warnings* warnings) {
  if (text.find('\n') == std::string::npos) {
    for (std::size_t at = text.find(" ; "); at != std::string::npos; at = text.find(" ; ", at)) {
      text.replace(at, 3, "\n");
    }
  }
  Warnings unread;
  Warnings& list = warnings != nullptr ? *warnings : unread;
  return load(decode_source("test", std::move(text), list), {.imports = Imports::Ignore}, list);
}

std::string error_of(const std::string& text) {
  try {
    parse(text);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

std::string written(Ontology& ontology, std::string_view syntax, Warnings* warnings) {
  Output out;
  Warnings unread;
  syntax_named(syntax)->write({ontology, out, warnings != nullptr ? *warnings : unread});
  return out.take();
}

std::string repeated_text(std::string_view text, int count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

Strings axioms_of(const Ontology& ontology) {
  Output out;
  dl::Notation notation(ontology.expressions, ontology.prefixes, out);
  Strings lines;
  for (const Axiom& axiom : ontology.axioms) {
    if (!is_logical_axiom(ontology.expressions.construct(axiom.expr))) continue;
    notation.write(axiom.expr);
    lines.push_back(out.take());
  }
  sort_unique(lines);
  return lines;
}

Strings axioms_of(const std::string& text) { return text.empty() ? Strings{} : axioms_of(parse(text).ontology); }

Strings descriptions_of(const Ontology& ontology) {
  Output out;
  dl::Notation notation(ontology.expressions, ontology.prefixes, out);
  Strings lines;
  for (const Expr description : ontology.descriptions) {
    notation.write(description);
    lines.push_back(out.take());
  }
  return lines;
}

Answer follows(const Ontology& ontology, const Ontology& goals, Tuning tuning) {
  tuning.question_work = 5'000'000;
  Ontology host;
  const std::vector<Expr> premises = logical_axioms(host.expressions, copy_into(host, ontology).axioms);
  const std::vector<Expr> questions = logical_axioms(host.expressions, copy_into(host, goals).axioms);
  return all_answers(ModularReasoner(host.expressions, premises, {.tuning = tuning}).ask(questions),
                     [](Answer one) { return one; });
}

Answer follows(const Ontology& ontology, const std::string& goals) { return follows(ontology, parse(goals).ontology); }

Strings structure_of(const Ontology& ontology) {
  Output out;
  Abbreviator names(ontology.expressions.symbols, {});
  FunctionalWriter writer(ontology.expressions, names, out);
  Strings lines;
  for (const Expr axiom : ontology.sorted_axioms()) {
    writer.write(axiom);
    lines.push_back(out.take());
  }
  std::ranges::sort(lines);
  return lines;
}

Strings Solution::left() const {
  Strings names;
  for (const LeftName& left : report.left) {
    names.emplace_back(local_name(result.ontology.expressions.symbols.iri(left.name)));
  }
  std::ranges::sort(names);
  return names;
}

Solution solve(const std::string& text, ForgetOptions options) {
  // The check takes time in the size of the problem, after each step.
  constexpr std::size_t longest_checked = 2000;
  options.tuning.check_invariants = text.size() <= longest_checked ? 1 : 0;
  Solution solution{parse(text), parse(text), {}, {}};
  Ontology& ontology = solution.result.ontology;
  std::vector<Symbol> names;
  for (const ListedName& listed : solution.result.problem.forget) {
    solution.forgotten.push_back(listed.iri);
    for (const Symbol name : ontology.expressions.symbols.named(listed.iri)) {
      if (ontology.expressions.symbols.is_forgettable(name)) names.push_back(name);
    }
  }
  options.helper_namespace = dl::default_namespace;
  solution.report = forget(ontology, names, options);
  return solution;
}

ForgetOptions without(std::initializer_list<Rule> rules) {
  ForgetOptions options;
  for (const Rule rule : rules) options.rules.switch_off(rule);
  return options;
}

}  // namespace elide::test
