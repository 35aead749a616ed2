#include "src/entailment/fallback_reasoner.hpp"

#include "src/frontend/el_profile.hpp"

namespace elide {

ReasoningOptions for_many_questions(ReasoningOptions options) {
  options.tuning.question_work = std::min(options.tuning.question_work, options.tuning.subset_question_work);
  return options;
}

Superclasses FallbackReasoner::Bounded::superclasses(Symbol name) {
  if (failures.is_spent()) return {.names = {}, .is_complete = false};
  const std::int64_t start = reasoner.work();
  Superclasses found = reasoner.superclasses(name);
  found.is_complete = found.is_complete || found.is_unsatisfiable;
  if (!found.is_complete) failures.spend(reasoner.work() - start);
  return found;
}

LinkCandidates FallbackReasoner::Bounded::links(Symbol name, std::span<const Symbol> roles) {
  if (failures.is_spent()) return {};
  const std::int64_t start = reasoner.work();
  LinkCandidates found = reasoner.links(name, roles);
  if (!found.is_complete) failures.spend(reasoner.work() - start);
  return found;
}

Answer FallbackReasoner::Bounded::ask(Expr goal) {
  if (failures.is_spent()) return Answer::Unknown;
  const std::int64_t start = reasoner.work();
  const Answer found = reasoner.ask_whole(goal);
  if (found == Answer::Unknown) failures.spend(reasoner.work() - start);
  return found;
}

FallbackReasoner::FallbackReasoner(Expressions& expressions, std::vector<Expr> axioms, const ReasoningOptions& options)
    : expressions_(expressions),
      options_(for_many_questions(options)),
      whole_(expressions, std::move(axioms), options_),
      told_roles_(expressions, whole_.reasoner.axioms()) {}

FallbackReasoner::Bounded& FallbackReasoner::el_part() {
  if (!el_part_) {
    el_part_.emplace(expressions_,
                     filtered(axioms(), [&](Expr axiom) { return is_in_el_grammar(expressions_, axiom); }), options_);
  }
  return *el_part_;
}

const ToldClasses& FallbackReasoner::told_classes() {
  if (!told_classes_) told_classes_.emplace(expressions_, axioms());
  return *told_classes_;
}

Superclasses FallbackReasoner::superclasses(Symbol name) {
  Superclasses found = whole_.superclasses(name);
  if (found.is_complete) return found;
  Superclasses in_el = el_part().superclasses(name);
  if (in_el.is_unsatisfiable) return in_el;
  found.names.push_back(name);
  found.names.insert(found.names.end(), in_el.names.begin(), in_el.names.end());
  found.names = told_classes().above(std::move(found.names));
  sort_unique(found.names);
  if (has(found.names, Symbols::nothing)) return {.names = {}, .is_unsatisfiable = true, .is_complete = true};
  return found;
}

std::vector<Link> FallbackReasoner::told_links(Symbol name, std::span<const Symbol> roles) {
  std::vector<Link> links;
  for (const auto& [told_role, told_filler] : told_classes().existentials(name)) {
    const std::vector<Symbol> fillers = told_classes().above({told_filler});
    for (const DirectedRole role : told_roles_.above({told_role})) {
      if (role.is_inverse || !has(roles, role.name)) continue;
      for (const Symbol filler : fillers) links.push_back({.role = role.name, .filler = filler});
    }
  }
  return links;
}

LinkCandidates FallbackReasoner::links(Symbol name, std::span<const Symbol> roles) {
  LinkCandidates found = whole_.links(name, roles);
  if (found.is_complete) return found;
  std::vector<Link> more = el_part().links(name, roles).certain;
  std::ranges::copy(told_links(name, roles), std::back_inserter(more));
  for (std::vector<Link>* links : {&found.links, &found.certain}) {
    links->insert(links->end(), more.begin(), more.end());
    sort_unique(*links);
  }
  return found;
}

Answer FallbackReasoner::ask(Expr goal) {
  const Answer found = whole_.ask(goal);
  return found == Answer::Unknown && el_part().ask(goal) == Answer::Yes ? Answer::Yes : found;
}

ModularReasoner& FallbackReasoner::prover_of(Expr consequence) {
  return el_part_ && el_part_->ask(consequence) == Answer::Yes ? el_part_->reasoner : whole();
}

}  // namespace elide
