#include "grammar/formulas/elaborator.hpp"

#include <fmt/core.h>

#include "calculus/logic/expressions.hpp"
#include "grammar/formulas/words.hpp"

namespace elide::fo {
namespace {

std::string use_in_words(EntityKind kind, std::size_t arity) {
  if (kind != Formulas::predicate_kind && arity == 0) return "a constant";
  return fmt::format("a {} with {} argument{}", kind == Formulas::predicate_kind ? "predicate" : "function", arity,
                     arity == 1 ? "" : "s");
}

}  // namespace

void Elaborator::fail(const Node& node, const std::string& cause) const {
  source_->fail(source_->offset_of(node.text), fmt::format("{} {}", clipped(printable(node.text)), cause),
                Fault::Input);
}

Elaborator::Binder* Elaborator::binder_of(const Node& node) {
  // In TPTP a quoted 'X' is no variable.
  const std::string name = node.op == Op::Name ? "'" + name_in(node.text) : std::string(node.text);
  for (std::vector<Binder>* binders : {&scope_, &unbound_}) {
    const auto found =
        std::find_if(binders->rbegin(), binders->rend(), [&](const Binder& one) { return one.name == name; });
    if (found != binders->rend()) return &*found;
  }
  return nullptr;
}

void Elaborator::bind(const Node& node) {
  if (node.op == Op::Literal || !node.children.empty()) fail(node, "cannot be bound");
  if (scope_.size() + unbound_.size() >= max_nesting) {
    fail(node, fmt::format("is one too many: at most {} variables can be bound at once", max_nesting));
  }
  scope_.push_back(
      {node.op == Op::Name ? "'" + name_in(node.text) : std::string(node.text), formulas_.fresh_variable()});
}

Symbol Elaborator::declare(const Node& node, EntityKind kind) {
  if (node.op == Op::Literal) return formulas_.declare(Formulas::literal_kind, node.text, 0);
  if (node.text.starts_with('$'))
    fail(node, "has a meaning of its own in TPTP; of such words Elide knows $true and $false");
  const std::string name = name_in(node.text);
  has_met_needless_quotes_ = has_met_needless_quotes_ || (name != node.text && is_lower_word(name));
  const std::size_t arity = node.children.size();
  const auto [entry, is_new] = declared_.try_emplace(name);
  if (is_new) entry->second = formulas_.declare(kind, name, arity);
  const Symbol symbol = entry->second;
  if (formulas_.symbols.kind(symbol) != kind || formulas_.arity(symbol) != arity) {
    fail(node, fmt::format("is {} here, but was {} before", use_in_words(kind, arity),
                           use_in_words(formulas_.symbols.kind(symbol), formulas_.arity(symbol))));
  }
  return symbol;
}

Term Elaborator::term(const Node& node) {
  Binder* binder = binder_of(node);
  if (binder == nullptr && node.op == Op::Variable) {
    if (!is_clause_) fail(node, "is free; in a fof, every variable needs a quantifier");
    bind(node);
    binder = &unbound_.emplace_back(scope_.back());
    scope_.pop_back();
  }
  if (binder == nullptr) {
    const Symbol function = declare(node, Formulas::function_kind);
    return formulas_.apply(function, terms(node.children));
  }
  if (!node.children.empty())
    fail(node, "is bound and used as a function, but only individuals and predicates can be bound");
  if (binder->predicate != none<Symbol>) fail(node, "is bound as a predicate, but used as a term here");
  binder->is_used_as_term = true;
  return binder->variable;
}

TermList Elaborator::terms(std::span<const Node> nodes) {
  return mapped(nodes, [&](const Node& node) { return term(node); });
}

Formula Elaborator::atom(const Node& node) {
  if (node.op != Op::Name) fail(node, "is a term, where a formula is needed");
  Binder* binder = binder_of(node);
  if (binder != nullptr && binder->is_used_as_term)
    fail(node, "is bound as an individual, but used as a predicate here");
  const Symbol predicate = declare(node, Formulas::predicate_kind);
  if (binder != nullptr) {
    binder->predicate = predicate;
  } else {
    predicates_.push_back(predicate);
  }
  return formulas_.atom(predicate, terms(node.children));
}

Formula Elaborator::quantified(const Node& node) {
  const bool is_all = node.op == Op::ForAll;
  const std::size_t outer = scope_.size();
  const Node* body = &node;
  for (; body->op == node.op; body = &body->children.back()) {
    for (const Node& bound : std::span(body->children).first(body->children.size() - 1)) bind(bound);
  }
  Formula result = formula(*body);
  TermList variables;
  for (const Binder& binder : std::span(scope_).subspan(outer)) variables.push_back(binder.variable);
  result = formulas_.quantified(is_all ? Form::ForAll : Form::Exists, variables, result);
  for (; scope_.size() > outer; scope_.pop_back()) {
    if (scope_.back().predicate == none<Symbol>) continue;
    result =
        formulas_.quantified(is_all ? Form::ForAllPredicates : Form::ExistsPredicate, scope_.back().predicate, result);
  }
  return result;
}

Formula Elaborator::fixpoint(const Node& node) {
  const Node& head = node.children[0];
  const TermList arguments = terms(std::span(node.children).subspan(2));
  if (arguments.size() != head.children.size())
    fail(head, "must have as many parameters as its fixpoint has arguments");
  const std::size_t outer = scope_.size();
  bind({head.op, head.text, {}});
  const Symbol predicate = scope_.back().predicate = declare(head, Formulas::predicate_kind);
  TermList parameters;
  for (const Node& parameter : head.children) {
    bind(parameter);
    scope_.back().is_used_as_term = true;
    parameters.push_back(scope_.back().variable);
  }
  const Formula body = formula(node.children[1]);
  scope_.resize(outer);
  if (formulas_.signs(body, predicate).negative) fail(head, "must only be positive in the body of its fixpoint");
  if (node.op == Op::Least) return formulas_.least(predicate, parameters, body, arguments);
  const TermList own = formulas_.fresh_variables(parameters.size());
  const Formula mirrored = negate(formulas_.replace(body, predicate, {own, negate(formulas_.atom(predicate, own))}));
  return negate(formulas_.least(predicate, parameters, mirrored, arguments));
}

Formula Elaborator::connective(const Node& node) {
  const FormulaList parts = mapped(node.children, [&](const Node& child) { return formula(child); });
  switch (node.op) {
    case Op::And:
    case Op::Nand:
    case Op::True:
      return with_sign(node.op != Op::Nand, formulas_.all_of(parts));
    case Op::Or:
    case Op::False:
      return formulas_.any_of(parts);
    case Op::Implies:
      return formulas_.implies(parts[0], parts[1]);
    case Op::ImpliedBy:
      return formulas_.implies(parts[1], parts[0]);
    case Op::Iff:
    case Op::Xor:
      return with_sign(node.op == Op::Iff, formulas_.iff(parts[0], parts[1]));
    default:
      return negate(formulas_.any_of(parts));
  }
}

Formula Elaborator::formula(const Node& node) {
  if (node.op <= Op::Literal) return atom(node);
  if (node.op == Op::ForAll || node.op == Op::Exists) return quantified(node);
  if (node.op == Op::Least || node.op == Op::Greatest) return fixpoint(node);
  if (node.op != Op::Equal && node.op != Op::Unequal) return connective(node);
  const TermList sides = terms(node.children);
  return with_sign(node.op == Op::Equal, formulas_.equal(sides[0], sides[1]));
}

Statement Elaborator::statement(const Source& source, const Node& node, bool is_clause) {
  source_ = &source;
  is_clause_ = is_clause;
  has_met_needless_quotes_ = false;
  const Formula body = formula(node);
  sort_unique(predicates_);
  const TermList variables = mapped(std::exchange(unbound_, {}), [](const Binder& one) { return one.variable; });
  return {.formula = formulas_.for_all(variables, body), .predicates = std::exchange(predicates_, {})};
}

}  // namespace elide::fo
