/// Building terms and formulas.
#include "calculus/logic/formulas.hpp"

#include <cassert>

namespace elide::fo {
namespace {

/// Shared parts count each time, so a size can be exponential in the memory that is used.
constexpr Size largest_size = Size{1} << 40;

}  // namespace

Formulas::Formulas() { intern({.form = Form::And}); }

Symbol Formulas::declare(EntityKind kind, std::string_view name, std::size_t arity) {
  const Symbol symbol = symbols.intern(kind, name);
  arities_.grow(symbol) = arity;
  return symbol;
}

Symbol Formulas::fresh_symbol(EntityKind kind, std::string_view stem, std::size_t arity) {
  std::size_t& number = stems_.try_emplace(std::string(stem)).first->second;
  for (;;) {
    const std::string spelt = std::string(stem) + std::to_string(++number);
    if (!symbols.find(spelt)) return declare(kind, spelt, arity);
  }
}

TermList Formulas::fresh_variables(std::size_t count) {
  TermList variables(count);
  for (Term& one : variables) one = fresh_variable();
  return variables;
}

Term Formulas::apply(Symbol function, std::span<const Term> arguments) {
  const auto equals = [&](Term id) {
    return terms_[id].function == function && std::ranges::equal(terms_[id].arguments, arguments);
  };
  return term_table_.intern(mix_all(index(function), arguments), equals, [&] {
    TermNode made{.function = function, .arguments = term_arena_.store(arguments), .free = {}, .size = 1, .depth = 0};
    TermList variables;
    for (const Term argument : arguments) {
      add_variables(argument, variables);
      made.size = std::min(made.size + size(argument), largest_size);
      made.depth = std::max(made.depth, depth(argument) + 1);
    }
    sort_unique(variables);
    made.free = term_arena_.store(variables);
    return terms_.push(made);
  });
}

bool Formulas::mentions(Term term, Term variable) const {
  return is_variable(term) ? term == variable : std::ranges::binary_search(terms_[term].free, variable);
}

bool Formulas::mentions(Formula formula, Term variable) const {
  return std::ranges::binary_search(free(formula), variable);
}

void Formulas::add_variables(Term term, TermList& variables) const {
  if (is_variable(term)) return variables.push_back(term);
  variables.insert(variables.end(), terms_[term].free.begin(), terms_[term].free.end());
}

Formulas::Node Formulas::completed(Node made) {
  made.terms = term_arena_.store(made.terms);
  made.bound = term_arena_.store(made.bound);
  made.parts = formula_arena_.store(made.parts);
  const bool keeps_parts = made.form == Form::Iff || made.form == Form::Least;
  made.negated_parts = keeps_parts ? made.parts : formula_arena_.store(mapped(made.parts, negate));
  made.predicates = made.form == Form::Atom ? predicate_bit(made.symbol) : 0;
  made.has_predicate_quantifier = made.form == Form::ForAllPredicates;
  made.has_fixpoint = made.form == Form::Least;
  TermList variables;
  for (const Formula part : made.parts) {
    const Node& inner = node(part);
    for (const Term one : inner.free) {
      if (!has(made.bound, one)) variables.push_back(one);
    }
    made.predicates |= inner.predicates;
    made.size = std::min(made.size + inner.size, largest_size);
    made.depth = std::max(made.depth, inner.depth + 1);
    made.height = std::max(made.height, inner.height);
    made.has_predicate_quantifier |= inner.has_predicate_quantifier;
    made.has_fixpoint |= inner.has_fixpoint;
  }
  for (const Term term : made.terms) {
    add_variables(term, variables);
    made.size = std::min(made.size + size(term), largest_size);
    made.depth = std::max(made.depth, depth(term) + 1);
  }
  for (const Term one : made.bound) {
    made.height = std::max(made.height, static_cast<unsigned>(index(one) - first_variable + 1));
  }
  sort_unique(variables);
  made.free = term_arena_.store(variables);
  return made;
}

Formula Formulas::intern(const Node& key) {
  const std::uint64_t hash =
      mix_all(mix_all(mix_all(mix(index(key.form) << 32U, index(key.symbol)), key.terms), key.bound), key.parts);
  const auto equals = [&](Formula id) {
    const Node& known = node(id);
    return known.form == key.form && known.symbol == key.symbol && std::ranges::equal(known.terms, key.terms) &&
           std::ranges::equal(known.bound, key.bound) && std::ranges::equal(known.parts, key.parts);
  };
  return table_.intern(hash, equals, [&] {
    nodes_.push_back(completed(key));
    return static_cast<Formula>(2 * (nodes_.size() - 1));
  });
}

Formula Formulas::atom(Symbol predicate, std::span<const Term> arguments) {
  assert(arguments.size() == arity(predicate));
  return intern({.form = Form::Atom, .symbol = predicate, .terms = arguments});
}

Formula Formulas::equal(Term one, Term other) {
  const std::array sides{std::min(one, other), std::max(one, other)};
  return one == other ? Formula::True : intern({.form = Form::Equal, .terms = sides});
}

Formula Formulas::equal(std::span<const Term> some, std::span<const Term> others) {
  FormulaList equations;
  for (std::size_t at = 0; at < some.size(); ++at) equations.push_back(equal(some[at], others[at]));
  return all_of(equations);
}

Formula Formulas::junction(Form form, std::span<const Formula> operands) {
  const bool is_and = form == Form::And;
  FormulaList flat;
  flat.reserve(operands.size());
  for (const Formula given : operands) {
    const Formula operand = with_sign(is_and, given);
    if (operand == Formula::False) return truth(!is_and);
    if (this->form(operand) == Form::And) {
      flat.insert(flat.end(), parts(operand).begin(), parts(operand).end());
    } else {
      flat.push_back(operand);
    }
  }
  sort_unique(flat);
  const auto are_opposite = [](Formula one, Formula other) { return one == negate(other); };
  if (std::ranges::adjacent_find(flat, are_opposite) != flat.end()) return truth(!is_and);
  return with_sign(is_and, flat.size() == 1 ? flat.front() : intern({.form = Form::And, .parts = flat}));
}

Formula Formulas::iff(Formula one, Formula other) {
  if (other < one) std::swap(one, other);
  if (is_constant(one)) return with_sign(one == Formula::True, other);
  const std::array sides{with_sign(!is_negation(one), one), with_sign(!is_negation(other), other)};
  return with_sign(is_negation(one) == is_negation(other),
                   sides[0] == sides[1] ? Formula::True : intern({.form = Form::Iff, .parts = sides}));
}

Formula Formulas::bind(Node key, std::span<const Term> variables, Formula body) {
  TermList chosen;
  for (std::size_t number = node(body).height; chosen.size() < variables.size(); ++number) {
    const Term next = variable(number);
    if (!mentions(body, next) || has(variables, next)) chosen.push_back(next);
  }
  const std::array part{substitute(body, paired(variables, chosen))};
  // The quantifiers inside had avoided one of the variables, and have moved down now.
  if (node(part[0]).height < node(body).height) return bind(key, chosen, part[0]);
  key.bound = chosen;
  key.parts = part;
  return intern(key);
}

Formula Formulas::quantified(Form form, std::span<const Term> variables, Formula body) {
  const TermList used = filtered(variables, [&](Term one) { return mentions(body, one); });
  const bool is_all = form == Form::ForAll;
  return used.empty() ? body : with_sign(is_all, bind({.form = Form::ForAll}, used, with_sign(is_all, body)));
}

Formula Formulas::quantified(Form form, Symbol predicate, Formula body) {
  if (!holds(body, predicate)) return body;
  const bool is_all = form == Form::ForAllPredicates;
  const std::array part{with_sign(is_all, body)};
  return with_sign(is_all, intern({.form = Form::ForAllPredicates, .symbol = predicate, .parts = part}));
}

Formula Formulas::least(Symbol predicate, std::span<const Term> parameters, Formula body,
                        std::span<const Term> arguments) {
  if (!holds(body, predicate)) return substitute(body, paired(parameters, arguments));
  return bind({.form = Form::Least, .symbol = predicate, .terms = arguments}, parameters, body);
}

FormulaList Formulas::members(Form junction, Formula formula) const {
  return form(formula) == junction ? FormulaList(parts(formula).begin(), parts(formula).end()) : FormulaList{formula};
}

Formula Formulas::with_parts(Formula formula, std::span<const Formula> parts) {
  if (std::ranges::equal(parts, this->parts(formula))) return formula;
  if (is_junction(formula)) return junction(form(formula), parts);
  if (is_quantifier(formula)) return quantified(form(formula), bound(formula), parts[0]);
  if (is_equivalence(formula)) return with_sign(!is_negation(formula), iff(parts[0], parts[1]));
  if (!is_fixpoint(formula)) return quantified(form(formula), symbol(formula), parts[0]);
  return with_sign(!is_negation(formula), least(symbol(formula), bound(formula), parts[0], terms(formula)));
}

Formula Formulas::with_terms(Formula literal, std::span<const Term> terms) {
  return with_sign(!is_negation(literal),
                   is_equation(literal) ? equal(terms[0], terms[1]) : atom(symbol(literal), terms));
}

Formula Formulas::spelt_out(Formula equivalence, Form junction) {
  if (junction == Form::Or) return negate(spelt_out(negate(equivalence), Form::And));
  const Formula left = parts(equivalence)[0];
  const Formula right = with_sign(!is_negation(equivalence), parts(equivalence)[1]);
  return all_of(std::array{implies(left, right), implies(right, left)});
}

}  // namespace elide::fo
