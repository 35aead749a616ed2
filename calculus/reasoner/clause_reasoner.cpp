#include "calculus/reasoner/clause_reasoner.hpp"

#include <algorithm>

namespace elide {

Answer ClauseReasoner::implies(Concept sub, Concept super) { return implies(sub, super, Answer::Unknown); }

Answer ClauseReasoner::derives(Concept sub, Concept super) { return implies(sub, super, Answer::No); }

Answer ClauseReasoner::implies(Concept sub, Concept super, Answer in_doubt) {
  if (super == Concept::Top || sub == super) return Answer::Yes;
  if (terms_.kind(super) == Kind::And) {
    return all_answers(terms_.operands(super), [&](Concept conjunct) { return implies(sub, conjunct, in_doubt); });
  }
  // The context of `sub` alone is shared by all questions about it, and settles most.
  if (const Atom known = super == Concept::Bottom ? Atom::Bottom : form_.condition(super); known != none<Atom>) {
    const Summary* summary = summary_of(sub);
    if (summary == nullptr) return Answer::Unknown;
    if (summary->has_clash || std::ranges::binary_search(summary->certain, known)) return Answer::Yes;
    if (!may_be_in(*summary, known)) return summary->in_doubt || form_.has_globals ? in_doubt : Answer::No;
  }
  // Otherwise try to refute `sub` ⊓ ¬`super`, in a context of its own.
  const Summary* summary = saturation_.root({form_.atom(sub), form_.atom(negate(super))}, {}, budget);
  if (summary == nullptr) return Answer::Unknown;
  if (summary->has_clash) return Answer::Yes;
  return summary->in_doubt || form_.has_globals ? in_doubt : Answer::No;
}

/// The clause is read as an inclusion, so that questions with the same left side share a context.
Answer ClauseReasoner::entails_without_abox(Concept body) {
  const std::vector<Concept> disjuncts = terms_.disjuncts(body);
  const auto head =
      std::ranges::find_if(disjuncts, [&](Concept disjunct) { return !is_negation(terms_.kind(disjunct)); });
  return head == disjuncts.end() ? implies(negate(body), Concept::Bottom)
                                 : implies(negate(terms_.without(body, *head)), *head);
}

/// An individual that only the term names has no point in the model. It can be put beside that, unless ∇ sees it.
Answer ClauseReasoner::is_consistent_with(Concept subject, Concept term) {
  const Answer found = saturation_.is_consistent_with(subject == none<Concept> ? none<Atom> : form_.atom(subject),
                                                      form_.atom(term), budget);
  const auto is_new_individual = [&](Concept part) {
    return terms_.kind(part) == Kind::NotNominal && !has(form_.nominals, form_.atom(negate(part)));
  };
  const auto is_global = [&](Concept part) { return terms_.role(part) == Role::Universal; };
  const bool is_seen = form_.has_globals || any_subterm(terms_, term, is_global);
  return found == Answer::Yes && is_seen && any_subterm(terms_, term, is_new_individual) ? Answer::Unknown : found;
}

Answer ClauseReasoner::entails(Concept body) {
  const Answer consistency = is_consistent();
  if (consistency == Answer::No || body == Concept::Top) return Answer::Yes;
  const Concept counterexample = negate(body);
  // An assertion is looked up in the saturated ABox, and failing that its negation is added to a copy.
  if (const Concept subject = terms_.nominal_in(counterexample); subject != none<Concept>) {
    const Concept claim = terms_.without(body, negate(subject));
    const Atom known = form_.condition(claim);
    const bool is_readable = known != none<Atom> && (terms_.kind(claim) != Kind::Nominal || has(form_.nominals, known));
    const Answer plain = is_readable ? saturation_.is_instance(form_.atom(subject), known) : Answer::Unknown;
    if (plain != Answer::Unknown) return plain;
    const Answer answer = opposite(is_consistent_with(subject, negate(claim)));
    return answer == Answer::Unknown && implies(subject, claim) == Answer::Yes ? Answer::Yes : answer;
  }

  const Answer answer = entails_without_abox(body);
  if (answer == Answer::Yes) return answer;
  // A denial needs a model of the ABox too. Over ∇ the individuals and the counterexample can see each other.
  if (form_.has_globals ||
      any_subterm(terms_, body, [&](Concept part) { return terms_.role(part) == Role::Universal; })) {
    return opposite(is_consistent_with(none<Concept>, counterexample));
  }
  return consistency == Answer::Yes ? answer : Answer::Unknown;
}

Answer ClauseReasoner::has_least_successor(Concept term, Concept existential) {
  const Summary* summary = summary_of(term);
  if (summary == nullptr) return Answer::Unknown;
  if (summary->has_clash) return Answer::Yes;
  const auto found = std::ranges::find(summary->successors, form_.atom(existential), &Summary::Successor::existential);
  if (found == summary->successors.end() || form_.has_globals) return Answer::Unknown;
  const Summary* successor = found->context;
  if (successor->has_choices) return saturation_.has_been_cautious() ? Answer::Unknown : Answer::No;
  return successor->in_doubt ? Answer::Unknown : Answer::Yes;
}

std::optional<std::vector<Concept>> ClauseReasoner::successors(Concept term) {
  const Summary* summary = summary_of(term);
  if (summary == nullptr || summary->in_doubt || summary->has_choices) return std::nullopt;
  std::vector<Concept> found;
  for (const Summary::Successor& successor : summary->successors) {
    const AtomInfo& existential = form_[successor.existential];
    if (existential.term == none<Concept>) return std::nullopt;
    found.push_back(terms_.some(existential.role, existential.term));
  }
  return found;
}

std::optional<std::vector<std::vector<std::size_t>>> ClauseReasoner::conflicts(Concept term,
                                                                               std::span<const Concept> assumptions) {
  std::vector<Atom> atoms;
  std::map<Atom, std::size_t> places;
  for (const Concept assumption : assumptions) {
    atoms.push_back(form_.alias(assumption));
    places.emplace(atoms.back(), places.size());
  }
  const Summary* summary = saturation_.root({form_.atom(term)}, atoms, budget);
  if (summary == nullptr || summary->in_doubt || form_.has_globals) return std::nullopt;
  std::vector<std::vector<std::size_t>> sets;
  for (const Export& message : summary->exports) {
    // An export that tells nothing says that its assumptions clash.
    if (message.told.empty()) sets.push_back(mapped(message.assumed, [&](Atom atom) { return places.at(atom); }));
  }
  return sets;
}

}  // namespace elide
