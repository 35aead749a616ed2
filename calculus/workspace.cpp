#include "calculus/workspace.hpp"

#include "calculus/reasoner/reasoner.hpp"

namespace elide {
namespace {

/// A side condition that takes longer is given up, and its name with it.
constexpr std::int64_t oracle_budget = 3'000'000;
constexpr std::int64_t budget_per_clause = 2'000;

}  // namespace

Workspace::Workspace(Symbols& names, RuleSet allowed, Interrupt::Check check)
    : symbols(names), rules(allowed), interrupt(std::move(check)) {}

Workspace::~Workspace() = default;

std::unique_ptr<Reasoner> Workspace::reasoner_for(std::span<const Clause> some) {
  interrupt.spend(5'000 + 50 * std::ssize(some));
  auto made = std::make_unique<Reasoner>(terms, symbols, some, interrupt);
  made->budget = oracle_budget + budget_per_clause * std::ssize(some);
  return made;
}

Reasoner& Workspace::oracle() {
  if (!oracle_) {
    std::vector<Clause> input;
    for (std::uint32_t at = 0; at < derivation.size() && derivation.line(ClauseId{at}).rule == Rule::Input; ++at) {
      input.push_back(derivation.clause(ClauseId{at}));
    }
    oracle_ = reasoner_for(input);
  }
  return *oracle_;
}

ClauseId Workspace::add_placeholder() {
  const ClauseId id = derivation.add({}, Rule::Input);
  placeholders_.insert(id);
  return id;
}

Concept Workspace::definer(std::size_t number) {
  while (definers_.size() <= number) definers_.push_back(terms.name(symbols.fresh(EntityKind::Class)));
  return definers_[number];
}

}  // namespace elide
