#include "grammar/dl/fixpoint_reader.hpp"

#include <fmt/core.h>

#include "calculus/logic/containers.hpp"

namespace elide::dl {

Symbol FixpointReader::new_variable(const Node& node) {
  if (!names_) {
    std::uint64_t origin = 0;
    for (const char letter : reading_.source.text) origin = mix(origin, static_cast<unsigned char>(letter));
    names_.emplace(expressions_.symbols, origin);
  }
  return names_->make(node.op == Op::Least ? Binder::Least : Binder::Greatest);
}

Expr FixpointReader::bind(const Node& node, const std::function<Expr()>& read_body) {
  const Symbol variable = new_variable(node);
  scope_.emplace_back(node.children[0].text, variable);
  const Expr body = read_body();
  scope_.pop_back();
  definitions_.push_back({variable, body, node.text, node.children[0].text});
  return expressions_.entity(variable);
}

Expr FixpointReader::in_scope(const Node& name) const {
  for (auto entry = scope_.rbegin(); entry != scope_.rend(); ++entry) {
    if (entry->first == name.text) return expressions_.entity(entry->second);
  }
  return none<Expr>;
}

void FixpointReader::add_equation(const Node& node, Expr name, Expr body) {
  const Symbol variable = new_variable(node);
  const std::string_view spelt = node.children[0].text;
  const Symbol hidden = expressions_.symbol(name);
  if (Symbols::is_built_in(hidden) || !equations_.emplace(hidden, variable).second) {
    reading_.source.fail(reading_.source.offset_of(spelt), fmt::format("{} is already defined", spelt), Fault::Input);
  }
  definitions_.push_back({variable, body, node.text, spelt});
}

Expr FixpointReader::with_variables(Expr expr) {
  if (equations_.empty()) return expr;
  if (expressions_.is_entity(expr)) {
    const auto found = equations_.find(expressions_.symbol(expr));
    return found == equations_.end() ? expr : expressions_.entity(found->second);
  }
  if (is_leaf(expressions_.construct(expr))) return expr;
  const std::span<const Expr> children = expressions_.children(expr);
  const std::vector<Expr> changed = mapped(children, [&](Expr child) { return with_variables(child); });
  return std::ranges::equal(changed, children) ? expr : expressions_.make(expressions_.construct(expr), changed);
}

/// A variable that the file spells as an IRI is a class like any other.
void FixpointReader::refuse_any(std::span<const Symbol> misplaced, std::uint32_t line) const {
  const Source& source = reading_.source;
  for (const Symbol variable : misplaced) {
    const auto found = std::ranges::find(definitions_, variable, &Definition::variable);
    if (found == definitions_.end()) continue;
    std::size_t offset = source.offset_of(found->sign);
    if (LineCounter(source.text).line_at(offset) != line) {
      offset = 0;
      for (std::uint32_t at = 1; at < line; ++at) offset = source.text.find('\n', offset) + 1;
    }
    const bool is_least = binder_of(expressions_.symbols, variable) == Binder::Least;
    source.fail(offset,
                fmt::format("{} is a {} fixpoint, which can stand only {}, as on the {} of '⊑'; no helper class can "
                            "take its place here",
                            found->name, is_least ? "least" : "greatest", is_least ? "negatively" : "positively",
                            is_least ? "left" : "right"),
                Fault::Input);
  }
}

void FixpointReader::finish() {
  if (definitions_.empty()) return;
  const Source& source = reading_.source;
  Ontology& ontology = reading_.ontology;
  for (const Expr description : ontology.descriptions) {
    for (const Symbol variable : variables_in(expressions_, with_variables(description))) {
      const auto found = std::ranges::find(definitions_, variable, &Definition::variable);
      if (found == definitions_.end()) continue;
      source.fail(source.offset_of(found->sign), "a fixpoint cannot stand in a 'concept' line", Fault::Input);
    }
  }
  for (Axiom& axiom : ontology.axioms) {
    axiom.expr = with_variables(axiom.expr);
    refuse_any(misplaced_variables(expressions_, axiom.expr), axiom.line);
  }
  std::ranges::sort(definitions_, {}, [&](const Definition& definition) { return source.offset_of(definition.sign); });
  LineCounter lines(source.text);
  for (const Definition& definition : definitions_) {
    const VariableBound bound{definition.variable, with_variables(definition.body)};
    const std::uint32_t line = lines.line_at(source.offset_of(definition.sign));
    refuse_any(misplaced_variables(expressions_, bound), line);
    ontology.axioms.push_back({defining_axiom(expressions_, bound.variable, bound.body), line});
  }
}

}  // namespace elide::dl
