#include "calculus/reasoner/hybrid_reasoner.hpp"

#include <algorithm>
#include <bit>

namespace elide {
namespace {

bool has_universal_role(const Terms& terms, Concept term) {
  return any_subterm(terms, term, [&](Concept part) { return terms.role(part) == Role::Universal; });
}

}  // namespace

HybridReasoner::HybridReasoner(Terms& terms, const Symbols& symbols, std::span<const Clause> clauses,
                               const SafeRules& rules, DataTheory& data, WorkMeter& meter, const Tuning& tuning)
    : terms_(terms),
      rules_(rules),
      data_(data),
      meter_(meter),
      tuning_(tuning),
      clause_reasoner_(terms, symbols, clauses, meter, tuning, &data) {
  const auto atoms = static_cast<std::int64_t>(form_.loaded_atoms());
  long_turns_.credit = tuning.saturation_work + tuning.saturation_work_per_atom * atoms;
  short_turns_.credit = tuning.saturation_work;
  for (const Concept individual : rules.individuals) nominals_.insert(form_.atom(individual));
  const auto is_global = [&](const RuleAtom& atom) {
    return atom.kind == RuleAtom::Kind::Class && has_universal_role(terms, atom.term);
  };
  for (const SafeRule& rule : rules.rules) {
    if (std::ranges::any_of(rule.body, is_global) || std::ranges::any_of(rule.head, is_global))
      form_.has_globals = true;
  }
}

/// Each is a power of two, since a saturation that has failed is tried again with any larger budget.
std::int64_t HybridReasoner::allowance(const Account& account) const {
  const std::int64_t left = account.credit + (meter_.work() - first_work_ - account.wasted) - account.wasted;
  return static_cast<std::int64_t>(std::bit_floor(static_cast<std::uint64_t>(std::max<std::int64_t>(left, 0))));
}

/// False if it has run out. A large part of the input may hang together, and can then be saturated only at one go. So
/// the savings for a long turn are kept apart, and are spent only on a longer one than has failed before.
bool HybridReasoner::try_saturation(Turn turn, const std::function<void()>& saturate) {
  const std::int64_t long_turn = allowance(long_turns_);
  const bool is_long = turn == Turn::Long && long_turn > longest_failure_;
  Account& account = is_long ? long_turns_ : short_turns_;
  const std::int64_t turn_budget =
      is_long ? long_turn : std::max(allowance(short_turns_) / 4, tuning_.saturation_share);
  clause_reasoner_.budget = form_.is_horn || is_abox_too_hard_ ? budget : std::min(budget, turn_budget);

  const std::int64_t start = meter_.work();
  const std::size_t failures = saturation_.failures();
  saturate();
  if (saturation_.failures() == failures) return true;
  account.wasted += meter_.work() - start;
  if (is_long) longest_failure_ = clause_reasoner_.budget;
  return false;
}

Hypertableau::Outcome HybridReasoner::search(Atom question, std::int64_t slice) {
  const auto lookup = [this](Role role, std::vector<Atom> core) {
    const Summary* summary = nullptr;
    try_saturation(Turn::Short,
                   [&] { summary = saturation_.successor(role, std::move(core), clause_reasoner_.budget); });
    return summary;
  };
  try {
    if (!hypertableau_)
      hypertableau_ = std::make_unique<Hypertableau>(terms_, form_, lookup, data_, rules_, meter_, tuning_);
    if (question != none<Atom> && abox_footprint_ == 0) abox_footprint_ = hypertableau_->footprint();
    return hypertableau_->solve(question, slice);
  } catch (...) {
    hypertableau_.reset();
    throw;
  }
}

HybridReasoner::Finding HybridReasoner::take_turns(const std::function<Atom()>& question, const Saturate& saturate,
                                                   First first) {
  if (hypertableau_ && abox_footprint_ > 0 &&
      hypertableau_->footprint() > 4 * abox_footprint_ + tuning_.search_footprint) {
    hypertableau_.reset();
  }
  const std::int64_t until = meter_.work() + budget;
  std::optional<Atom> asked;
  bool has_saturated = false;
  for (std::int64_t slice = tuning_.search_slice;; slice = std::min(2 * slice, budget)) {
    if (!has_saturated && (first == First::Saturation || asked || is_abox_too_hard_)) {
      Answer found = Answer::Unknown;
      has_saturated = try_saturation(Turn::Long, [&] { found = saturate(); });
      if (found != Answer::Unknown) return {.exists = found};
    }
    if (is_abox_too_hard_ || meter_.work() >= until) return {};
    if (!asked) asked = question();
    switch (search(*asked, std::min(slice, until - meter_.work()))) {
      case Hypertableau::Outcome::Model:
        return {.exists = Answer::Yes, .graph = hypertableau_.get()};
      case Hypertableau::Outcome::ModelInDoubt:
        return {.exists = Answer::Unknown, .graph = hypertableau_.get()};
      case Hypertableau::Outcome::NoModel:
        return {.exists = Answer::No};
      case Hypertableau::Outcome::Unfinished:
        break;
    }
  }
}

Answer HybridReasoner::is_consistent() {
  if (consistency_) return *consistency_;
  const auto saturate = [&] {
    const Answer found = clause_reasoner_.is_consistent();
    has_saturated_model_ = found == Answer::Yes && rules_.rules.empty();
    return found == Answer::No || has_saturated_model_ ? found : Answer::Unknown;
  };
  const Finding found = take_turns([] { return none<Atom>; }, saturate,
                                   form_.is_horn && rules_.rules.empty() ? First::Saturation : First::Hypertableau);
  is_abox_too_hard_ = found.exists == Answer::Unknown && found.graph == nullptr;
  return *(consistency_ = found.exists);
}

/// Each individual that the term names must exist, also one that it only denies to be.
Atom HybridReasoner::question_for(Concept term) {
  std::vector<Atom> atoms{form_.atom(term)};
  for_each_subterm(terms_, term, [&](Concept part) {
    if (terms_.kind(part) != Kind::Nominal && terms_.kind(part) != Kind::NotNominal) return;
    const Atom nominal = form_.atom(terms_.kind(part) == Kind::Nominal ? part : negate(part));
    if (!nominals_.contains(nominal)) atoms.push_back(form_.existential(Role::Universal, nominal));
  });
  return form_.conjunction(std::move(atoms));
}

Answer HybridReasoner::entails(Concept body) {
  const Answer consistency = is_consistent();
  if (consistency == Answer::No || body == Concept::Top) return Answer::Yes;
  const Concept subject = terms_.nominal_in(negate(body));
  if (subject != none<Concept>) {
    const Atom known = form_.condition(terms_.without(body, negate(subject)));
    // The model of the ABox has no individual that only the question names.
    const bool is_readable = known != none<Atom> && (form_[known].kind != AtomKind::Nominal || knows(known));
    const Answer plain = is_readable ? is_instance(form_.atom(subject), known) : Answer::Unknown;
    if (plain != Answer::Unknown) return plain;
  }
  const bool needs_abox = subject != none<Concept> || has_universal_role(terms_, body);
  const auto saturate = [&] {
    const Answer found = needs_abox ? clause_reasoner_.entails(body) : clause_reasoner_.entails_without_abox(body);
    return found == Answer::No && needs_abox && !rules_.rules.empty() ? Answer::Unknown : opposite(found);
  };
  const Answer found = opposite(take_turns([&] { return question_for(negate(body)); }, saturate,
                                           needs_abox ? First::Hypertableau : First::Saturation)
                                    .exists);
  return found == Answer::No && consistency != Answer::Yes ? Answer::Unknown : found;
}

Answer HybridReasoner::is_instance(Atom nominal, Atom atom) {
  const Answer consistency = is_consistent();
  if (consistency == Answer::No) return Answer::Yes;
  Answer found = saturation_.is_instance(nominal, atom);
  if (found == Answer::Yes || has_saturated_model_) return found;
  if (is_abox_too_hard_) return Answer::Unknown;
  const Hypertableau::Outcome outcome = search(none<Atom>, budget);
  found = hypertableau_->is_instance(nominal, atom);
  return found == Answer::No && outcome != Hypertableau::Outcome::Model ? Answer::Unknown : found;
}

HybridReasoner::Finding HybridReasoner::find_element(const std::vector<Atom>& core, First first) {
  const Answer consistency = is_consistent();
  if (consistency == Answer::No) return {.exists = Answer::No};
  const Summary* summary = nullptr;
  const auto saturate = [&] {
    summary = saturation_.root(core, {}, clause_reasoner_.budget);
    if (summary != nullptr && summary->has_clash) return Answer::No;
    return summary == nullptr || summary->in_doubt || form_.has_globals ? Answer::Unknown : Answer::Yes;
  };
  Finding found = take_turns([&] { return form_.conjunction(core); }, saturate, first);
  found.summary = summary;
  if (found.exists == Answer::Yes) found.exists = consistency;
  return found;
}

/// Each countermodel rules out all the candidates that its subject is not in.
void HybridReasoner::test_candidates(Atom name, std::vector<Atom> candidates, std::vector<Atom>& confirmed,
                                     bool& is_complete) {
  while (!candidates.empty()) {
    const Atom candidate = candidates.back();
    candidates.pop_back();
    const Finding found = find_element({name, form_.atom(negate(form_[candidate].term))}, First::Hypertableau);
    if (found.exists == Answer::No) confirmed.push_back(candidate);
    if (found.exists == Answer::Unknown) is_complete = false;
    if (found.graph == nullptr) continue;
    const Hypertableau::Element subject = found.graph->subject();
    std::erase_if(candidates, [&](Atom other) {
      return !std::ranges::binary_search(subject.certain, other) &&
             !std::ranges::binary_search(subject.possible, other);
    });
  }
}

/// A name that is not in the model that was found cannot follow, so only the others are asked about.
Superclasses HybridReasoner::superclasses(Concept name) {
  const Atom atom = form_.atom(name);
  const Finding found = find_element({atom});
  if (found.exists == Answer::No) return {.names = {}, .is_unsatisfiable = true};
  const auto names_in = [&](const std::vector<Atom>& atoms) {
    return filtered(atoms, [&](Atom one) { return form_[one].kind == AtomKind::Name; });
  };
  std::vector<Atom> certain;
  std::vector<Atom> candidates;
  if (found.summary != nullptr) {
    certain = names_in(found.summary->certain);
    candidates = names_in(found.summary->possible);
  }
  if (found.graph != nullptr) {
    const Hypertableau::Element subject = found.graph->subject();
    candidates =
        filtered(names_in(subject.possible), [&](Atom one) { return !std::ranges::binary_search(certain, one); });
    std::ranges::copy(names_in(subject.certain), std::back_inserter(certain));
    sort_unique(certain);
  }
  bool is_complete = found.exists == Answer::Yes;
  test_candidates(atom, std::move(candidates), certain, is_complete);
  return {.names = mapped(certain, [&](Atom one) { return terms_.symbol(form_[one].term); }),
          .is_complete = is_complete};
}

}  // namespace elide
