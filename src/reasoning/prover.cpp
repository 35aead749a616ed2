#include "src/reasoning/prover.hpp"

#include "calculus/simplify/clausal_form.hpp"
#include "src/reasoning/counterexamples.hpp"

namespace elide {
namespace {

using enum Construct;

template <class Test>
bool any_part(const Expressions& expressions, Expr expr, const Test& test) {
  return test(expr) ||
         std::ranges::any_of(expressions.arguments(expr), [&](Expr part) { return any_part(expressions, part, test); });
}

bool names_an_individual(const Expressions& expressions, Expr axiom) {
  return any_part(expressions, axiom, [&](Expr part) {
    return expressions.is_a(part, EntityKind::NamedIndividual) || expressions.is_blank(part);
  });
}

}  // namespace

std::vector<Expr> logical_axioms(Expressions& expressions, std::span<const Axiom> axioms) {
  std::vector<Expr> found;
  IdSet<Expr> seen;
  for (const Axiom& axiom : axioms) {
    if (!is_logical_axiom(expressions.construct(axiom.expr))) continue;
    if (const Expr bare = expressions.annotated(axiom.expr, {}); seen.insert(bare)) found.push_back(bare);
  }
  return found;
}

Reasoner& Prover::reasoner() {
  if (!reasoner_) {
    std::vector<Clause> clauses;
    unread_.clear();
    for (const Expr axiom : axioms_) {
      interrupt_.spend(30);
      if (expressions_.construct(axiom) == DatatypeDefinition && datatypes_.define(axiom)) continue;
      const Translation translation = translator_.translate(axiom, {});
      if (!translation.complete) unread_.push_back(axiom);
      clauses.insert(clauses.end(), translation.clauses.begin(), translation.clauses.end());
    }
    for (const Expr axiom : std::span(axioms_).first(unread_.empty() ? 0 : axioms_.size())) {
      has_individuals_ = has_individuals_ || names_an_individual(expressions_, axiom);
      has_edges_ = has_edges_ || any_part(expressions_, axiom, [&](Expr part) {
                     return has(std::array{ObjectPropertyAssertion, ObjectHasValue, ObjectHasSelf,
                                           ReflexiveObjectProperty, ObjectOneOf},
                                expressions_.construct(part)) ||
                            expressions_.is(part, Symbols::top_role);
                   });
    }
    DataTheory data;
    data.has_values = [this](std::span<const Concept> ranges, std::uint32_t count) {
      return datatypes_.has_values(ranges, count);
    };
    reasoner_.emplace(terms_, expressions_.symbols, clauses, interrupt_, std::move(data));
  }
  reasoner_->budget = budget_;
  return *reasoner_;
}

/// Keys and rules speak of named individuals only.
bool Prover::could_matter(Expr unread, bool with_individuals) const {
  const Construct construct = expressions_.construct(unread);
  if (with_individuals || (construct != HasKey && construct != DLSafeRule)) return true;
  const auto is_edge = [&](Expr atom) { return expressions_.construct(atom) == ObjectPropertyAtom; };
  return has_individuals_ && (has_edges_ || construct == HasKey ||
                              std::ranges::none_of(expressions_.arguments(expressions_.arguments(unread)[0]), is_edge));
}

bool Prover::can_deny(bool with_individuals) const {
  return std::ranges::none_of(unread_, [&](Expr axiom) { return could_matter(axiom, with_individuals); });
}

Answer Prover::is_consistent() {
  const Answer found = reasoner().is_consistent();
  return found == Answer::Yes && !can_deny(false) ? Answer::Unknown : found;
}

Answer Prover::is_empty(Expr expr) {
  const std::optional<Concept> term = translator_.whole_term(expr);
  if (!term) return Answer::Unknown;
  return all_answers(clausal_form(terms_, negate(*term)), [&](Concept body) { return reasoner().entails(body); });
}

/// For what no class expression without a nominal can test.
Answer Prover::by_role_box(Expr axiom) {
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

Prover* Prover::sequel() {
  if (sequel_ || sequels_left_ == 0) return sequel_.get();
  const unsigned left = std::exchange(sequels_left_, 0);
  std::vector<std::pair<Symbol, Symbol>> pairs = reasoner().namesakes(true);
  is_sequel_a_guess_ = pairs.empty();
  if (is_sequel_a_guess_) pairs = reasoner().namesakes(false);
  if (pairs.empty()) return nullptr;
  std::vector<Expr> axioms = axioms_;
  for (const auto& [one, other] : pairs) {
    axioms.push_back(expressions_.make(SameIndividual, {expressions_.entity(one), expressions_.entity(other)}));
  }
  sequel_ = std::make_unique<Prover>(expressions_, axioms, interrupt_, budget_);
  sequel_->sequels_left_ = left - 1;
  return sequel_.get();
}

Answer Prover::entails(Expr axiom) {
  const Answer found = decide(axiom);
  if (found != Answer::Unknown || sequel() == nullptr) return found;
  const Answer later = sequel_->entails(axiom);
  return later == Answer::Yes && is_sequel_a_guess_ ? Answer::Unknown : later;
}

Answer Prover::decide(Expr axiom) {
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
  const bool is_existential = any_part(expressions_, axiom, [&](Expr part) { return expressions_.is_blank(part); });
  if (found != Answer::Yes && has(axioms_, axiom)) return Answer::Yes;
  return found == Answer::No && (is_existential || !can_deny(names_an_individual(expressions_, axiom)))
             ? Answer::Unknown
             : found;
}

Reasoner::Superclasses Prover::superclasses(Symbol name) {
  if (reasoner().is_consistent() == Answer::No) return {.names = {}, .is_unsatisfiable = true};
  Reasoner::Superclasses found = reasoner().superclasses(name == Symbols::thing ? Concept::Top : terms_.name(name));
  found.is_complete = found.is_complete && (found.is_unsatisfiable || is_consistent() == Answer::Yes);
  if (found.is_complete || sequel() == nullptr) return found;
  Reasoner::Superclasses later = sequel_->superclasses(name);
  if (!is_sequel_a_guess_) return later;
  found.is_complete = later.is_complete && !later.is_unsatisfiable && later.names.size() == found.names.size();
  return found;
}

}  // namespace elide
