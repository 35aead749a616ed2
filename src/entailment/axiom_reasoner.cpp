#include "src/entailment/axiom_reasoner.hpp"

#include "calculus/simplify/clausal_form.hpp"
#include "src/entailment/counterexamples.hpp"
#include "src/frontend/dl_safe.hpp"

namespace elide {
namespace {

using enum Construct;

}  // namespace

std::vector<Expr> logical_axioms(Expressions& expressions, std::span<const Axiom> axioms) {
  std::vector<Expr> found;
  IdSet<Expr> seen;
  for (const Axiom& axiom : axioms) {
    if (!expressions.is_logical(axiom.expr)) continue;
    if (const Expr bare = expressions.annotated(axiom.expr, {}); seen.insert(bare)) found.push_back(bare);
  }
  if (!has_rule(expressions, found)) return found;
  IdSet<Symbol> mentioned(named_individuals(expressions, found));
  for (const Axiom& axiom : axioms) {
    if (expressions.construct(axiom.expr) != Declaration) continue;
    const Expr entity = expressions.arguments(axiom.expr)[0];
    if (expressions.is_a(entity, EntityKind::NamedIndividual) && mentioned.insert(expressions.symbol(entity))) {
      found.push_back(expressions.make(ClassAssertion, {expressions.entity(Symbols::thing), entity}));
    }
  }
  return found;
}

AxiomReasoner::AxiomReasoner(Expressions& expressions, std::span<const Expr> axioms, WorkMeter& meter,
                             const Tuning& tuning, std::int64_t budget)
    : expressions_(expressions), meter_(meter), tuning_(tuning), budget_(budget) {
  for (const Expr axiom : axioms) {
    if (!is_key_or_rule(expressions.construct(axiom))) {
      axioms_.push_back(axiom);
      continue;
    }
    keys_and_rules_.push_back(axiom);
    if (expressions.any_part(axiom, [&](Expr part) { return expressions.is(part, Symbols::top_role); })) {
      has_global_rule_ = true;
    }
  }
  if (!keys_and_rules_.empty()) individuals_ = named_individuals(expressions, axioms);
}

DataTheory AxiomReasoner::data_theory() {
  return [this](std::span<const Concept> ranges, std::uint32_t count) { return datatypes_.has_values(ranges, count); };
}

ClauseReasoner& AxiomReasoner::reasoner() {
  if (!reasoner_) {
    clauses_.clear();
    for (const Expr axiom : axioms_) {
      meter_.spend(30);
      if (expressions_.construct(axiom) == DatatypeDefinition && datatypes_.define(axiom)) continue;
      const Translation translation = translator_.translate(axiom, {});
      if (!translation.complete) has_read_all_ = false;
      clauses_.insert(clauses_.end(), translation.clauses.begin(), translation.clauses.end());
    }
    reasoner_.emplace(terms_, expressions_.symbols, clauses_, meter_, tuning_, data_theory());
  }
  reasoner_->budget = budget_;
  return *reasoner_;
}

Readout& AxiomReasoner::readout() {
  if (!readout_) {
    reasoner();
    readout_.emplace(terms_, expressions_.symbols, clauses_, meter_, tuning_, data_theory());
  }
  return *readout_;
}

Answer AxiomReasoner::is_empty(Expr expr) {
  const std::optional<Concept> term = translator_.whole_term(expr);
  if (!term) return Answer::Unknown;
  return all_answers(clausal_form(terms_, negate(*term)), [&](Concept body) { return reasoner().entails(body); });
}

/// For what no class expression without a nominal can test.
Answer AxiomReasoner::by_role_box(Expr axiom) {
  const Translation translation = translator_.translate(axiom, {});
  if (!translation.complete) return Answer::Unknown;
  return all_answers(translation.clauses, [&](const Clause& clause) {
    if (!clause.is_about_roles()) return reasoner().entails(clause.body);
    if (clause.form == ClauseForm::Inclusion) {
      return reasoner().roles().includes(clause.super, clause.sub) ? Answer::Yes : Answer::Unknown;
    }
    if (!reasoner().roles().is_simple(clause.sub) || !reasoner().roles().is_simple(clause.super)) {
      return Answer::Unknown;
    }
    return reasoner().entails(
        terms_.all(terms_.roles.conjunction(std::array{clause.sub, clause.super}), Concept::Bottom));
  });
}

/// A reasoner with the equalities between individuals that this one has met, or else guessed. Null if there are none.
AxiomReasoner* AxiomReasoner::merged() {
  if (merged_ || merges_left_ == 0) return merged_.get();
  const unsigned left = std::exchange(merges_left_, 0);
  std::vector<std::pair<Symbol, Symbol>> pairs = reasoner().equal_individuals(true);
  const bool is_guess = pairs.empty();
  if (is_guess) pairs = reasoner().equal_individuals(false);
  if (pairs.empty()) return nullptr;
  std::vector<Expr> axioms = axioms_;
  for (const auto& [one, other] : pairs) {
    axioms.push_back(expressions_.make(SameIndividual, {expressions_.entity(one), expressions_.entity(other)}));
  }
  merged_ = std::make_unique<AxiomReasoner>(expressions_, axioms, meter_, tuning_, budget_);
  merged_->merges_left_ = left - 1;
  merged_->is_stronger_ = is_guess;
  return merged_.get();
}

std::unique_ptr<AxiomReasoner> AxiomReasoner::replaced_for(std::span<const Symbol> individuals) {
  Replacement replacement = replace_keys_and_rules(expressions_, keys_and_rules_, individuals);
  replacement.axioms.insert(replacement.axioms.begin(), axioms_.begin(), axioms_.end());
  auto other = std::make_unique<AxiomReasoner>(expressions_, replacement.axioms, meter_, tuning_, budget_);
  other->is_stronger_ = !replacement.is_exact;
  return other;
}

AxiomReasoner& AxiomReasoner::replaced() {
  if (!replaced_) replaced_ = replaced_for(individuals_);
  return *replaced_;
}

/// A reasoner whose axioms imply all of this one's, and which has found a model of them. Null if there is none.
AxiomReasoner* AxiomReasoner::with_model() {
  if (!keys_and_rules_.empty()) return replaced().with_model();
  const Answer is_consistent = reasoner().is_consistent();
  if (is_consistent == Answer::No || !has_read_all_) return nullptr;
  if (is_consistent == Answer::Yes) return this;
  return merged() == nullptr ? nullptr : merged_->with_model();
}

Answer AxiomReasoner::entails(Expr axiom) {
  Answer found = by_clauses(axiom);
  if (found != Answer::Yes && !keys_and_rules_.empty()) found = by_replacement(axiom);
  if (found == Answer::Unknown && (has(axioms_, axiom) || has(keys_and_rules_, axiom))) return Answer::Yes;
  return found;
}

/// Without the keys and rules.
Answer AxiomReasoner::by_clauses(Expr axiom) {
  const Answer found = decide(axiom);
  if (found != Answer::Unknown || merged() == nullptr) return found;
  const Answer later = merged_->entails(axiom);
  return later == Answer::Yes && merged_->is_stronger_ ? Answer::Unknown : later;
}

Answer AxiomReasoner::by_replacement(Expr axiom) {
  std::vector<Symbol> named = named_individuals(expressions_, {&axiom, 1});
  std::erase_if(named, [&](Symbol name) { return std::ranges::binary_search(individuals_, name); });
  std::unique_ptr<AxiomReasoner> for_this_goal;
  if (!named.empty()) {
    named.insert(named.end(), individuals_.begin(), individuals_.end());
    for_this_goal = replaced_for(named);
  }
  AxiomReasoner& other = for_this_goal ? *for_this_goal : replaced();
  const Answer found = other.entails(axiom);
  return found == Answer::Yes && other.is_stronger_ ? Answer::Unknown : found;
}

Answer AxiomReasoner::decide(Expr axiom) {
  const Construct construct = expressions_.construct(axiom);
  if (reasoner().is_consistent() == Answer::No) return Answer::Yes;
  Answer found = Answer::Unknown;
  if (has(std::array{DisjointObjectProperties, AsymmetricObjectProperty, SubDataPropertyOf, EquivalentDataProperties,
                     DisjointDataProperties},
          construct)) {
    found = by_role_box(axiom);
  }
  if (found == Answer::Unknown) {
    const Counterexamples tests = counterexamples(expressions_, axiom);
    found = all_answers(tests.classes, [&](Expr test) { return is_empty(test); });
    if (found == Answer::Yes && !tests.are_all) found = Answer::Unknown;
  }
  // In a conclusion an anonymous individual means "something", and only one particular thing has been tried.
  const bool is_existential = expressions_.any_part(axiom, [&](Expr part) { return expressions_.is_blank(part); });
  return found == Answer::No && (is_existential || !has_read_all_) ? Answer::Unknown : found;
}

ClauseReasoner::Superclasses AxiomReasoner::superclasses(Symbol name) {
  if (reasoner().is_consistent() == Answer::No) return {.names = {}, .is_unsatisfiable = true};
  ClauseReasoner::Superclasses found = reasoner().superclasses(class_term(name));
  found.is_complete = found.is_complete && (found.is_unsatisfiable || can_extend_a_model());
  if (found.is_complete || merged() == nullptr || merged_->is_stronger_) return found;
  // The reasoner with the equalities proves more, but it has not seen the keys and rules.
  found = merged_->superclasses(name);
  found.is_complete = found.is_complete && (found.is_unsatisfiable || keys_and_rules_.empty());
  return found;
}

LinkCandidates AxiomReasoner::links(Symbol name, std::span<const Symbol> roles) {
  LinkCandidates found = readout().links(class_term(name), roles, budget_);
  found.is_complete = found.is_complete && can_extend_a_model();
  return found;
}

TypeCandidates AxiomReasoner::types(Symbol individual, const ClassTree& tree) {
  if (AxiomReasoner* other = with_model()) return other->readout().types(individual, tree, budget_);
  return {.classes = readout().types(individual, tree, budget_).classes, .is_complete = false};
}

std::vector<Expr> AxiomReasoner::beyond_the_reasoner() {
  return filtered(axioms_, [&](Expr axiom) {
    return expressions_.construct(axiom) != DatatypeDefinition && !translator_.translate(axiom, {}).complete;
  });
}

Answer AxiomReasoner::can_overlap(std::span<const Symbol> classes, std::int64_t budget) {
  meter_.spend(100 + 10 * std::ssize(classes));
  const std::vector<Concept> members = mapped(classes, [&](Symbol name) { return class_term(name); });
  ClauseReasoner& own = reasoner();
  own.budget = std::min(budget, budget_);
  const Answer found = opposite(own.implies(terms_.conjunction(members), Concept::Bottom));
  return found == Answer::Yes && !can_extend_a_model() ? Answer::Unknown : found;
}

}  // namespace elide
