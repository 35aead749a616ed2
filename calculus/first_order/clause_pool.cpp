#include "calculus/first_order/clause_pool.hpp"

#include "calculus/first_order/matching.hpp"

namespace elide::fo {
namespace {

std::uint64_t literal_bit(const Formulas& formulas, Formula literal) {
  return std::uint64_t{1} << ((2 * index(formulas.symbol(literal)) + (is_negation(literal) ? 1 : 0)) % 64);
}

}  // namespace

Literals without(std::span<const Formula> literals, std::size_t place) {
  Literals rest(literals.begin(), literals.end());
  rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(place));
  return rest;
}

/// A constraint s ≠ t removes a variable, or lets the smaller term stand for the larger in the other literals.
bool ClausePool::solve_a_constraint(Literals& literals) {
  for (const Formula constraint : literals) {
    if (formulas_.form(constraint) != Form::Unequal) continue;
    Term small = formulas_.terms(constraint)[0];
    Term large = formulas_.terms(constraint)[1];
    for (const Binding binding : {Binding{large, small}, Binding{small, large}}) {
      if (!is_variable(binding.variable) || is_fresh(binding.variable)) continue;
      if (formulas_.mentions(binding.value, binding.variable)) continue;
      for (Formula& literal : literals) engine_.read(literal = formulas_.substitute(literal, std::array{binding}));
      return true;
    }
    if (formulas_.size(large) < formulas_.size(small)) std::swap(small, large);
    const Literals shorter = mapped(literals, [&](Formula literal) {
      return literal == constraint ? literal : rewritten(formulas_, literal, large, small);
    });
    if (shorter == literals) continue;
    literals = shorter;
    return true;
  }
  return false;
}

void ClausePool::add(Literals literals, Rule rule, std::vector<std::size_t> parents) {
  Formula whole = Formula::False;
  do {
    whole = formulas_.any_of(literals);
    engine_.read(whole);
    if (whole == Formula::True) return;
    literals = formulas_.disjuncts(whole);
  } while (solve_a_constraint(literals));

  TermList variables = universal_variables(formulas_, literals);
  const TermList old = variables;
  for (std::size_t at = 0; at < variables.size(); ++at) variables[at] = variable(at);
  literals = formulas_.disjuncts(formulas_.substitute(whole, paired(old, variables)));
  if (!seen_.insert(literals).second) return;
  std::uint64_t signature = 0;
  for (const Formula literal : literals) signature |= literal_bit(formulas_, literal);
  waiting_.emplace(literals.empty() ? 0 : formulas_.size(whole), entries_.size());
  entries_.push_back({std::move(literals), std::move(variables), signature, rule, std::move(parents)});
}

bool ClausePool::subsumes(const Entry& general, std::span<const Formula> literals, std::uint64_t signature) {
  if ((general.signature & ~signature) != 0) return false;
  if (counted_ == none<Symbol> && general.literals.size() > literals.size()) return false;
  return Matcher(engine_, general.variables).match_all(general.literals, literals, counted_);
}

/// By an active clause that subsumes it, or by itself without a literal that an active clause resolves away.
bool ClausePool::is_replaced(std::size_t number) {
  const Entry& own = entries_[number];
  engine_.meter.spend(std::ssize(active_) * (1 + std::ssize(own.literals)) / 4);
  for (const std::size_t other : active_) {
    if (subsumes(entries_[other], own.literals, own.signature)) return true;
  }
  for (std::size_t at = 0; at < own.literals.size(); ++at) {
    Literals flipped = own.literals;
    flipped[at] = negate(flipped[at]);
    const std::uint64_t bit = literal_bit(formulas_, flipped[at]);
    for (const std::size_t other : active_) {
      if ((entries_[other].signature & bit) == 0 || !subsumes(entries_[other], flipped, own.signature | bit)) continue;
      add(without(own.literals, at), Rule::Subsumption, {number, other});
      return true;
    }
  }
  return false;
}

std::optional<std::size_t> ClausePool::activate_next() {
  while (!waiting_.empty()) {
    const std::size_t number = waiting_.top().second;
    waiting_.pop();
    if (is_replaced(number)) continue;
    std::erase_if(active_, [&](std::size_t other) {
      return subsumes(entries_[number], entries_[other].literals, entries_[other].signature);
    });
    active_.push_back(number);
    return number;
  }
  return std::nullopt;
}

Literals ClausePool::apart(std::size_t number, std::size_t other) {
  const std::size_t shift = entries_[other].variables.size();
  const Bindings renaming = mapped(entries_[number].variables, [&](Term one) {
    return Binding{one, static_cast<Term>(index(one) + shift)};
  });
  return mapped(entries_[number].literals, [&](Formula literal) {
    engine_.read(literal);
    return formulas_.substitute(literal, renaming);
  });
}

}  // namespace elide::fo
