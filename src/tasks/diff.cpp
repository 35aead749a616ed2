#include "src/tasks/diff.hpp"

#include <map>

#include "calculus/logic/fixpoint_variables.hpp"
#include "src/entailment/justification.hpp"
#include "src/frontend/dl_safe.hpp"
#include "src/tasks/isolated_assertions.hpp"

namespace elide {
namespace {

/// A datatype means the same in both versions and an annotation property has no meaning, so neither is compared.
bool counts_as_a_name(const Symbols& symbols, Symbol name) {
  return symbols.kind(name) != EntityKind::Datatype && symbols.kind(name) != EntityKind::AnnotationProperty &&
         !vocabulary::built_in_kind(symbols.iri(name));
}

struct WitnessCandidate {
  std::vector<Expr> origins{};
  bool is_needed = true;  ///< Otherwise it follows from other candidates, and counts only if it is confirmed.
};

/// Finds the witnesses of one direction: what follows from the version `own` and not from `other`.
class Comparison {
 public:
  Comparison(Ontology& host, ModularReasoner& own, ModularReasoner& other, std::span<const Symbol> shared,
             const DiffOptions& options)
      : host_(host),
        expressions_(host.expressions),
        own_(own),
        other_(other),
        shared_(shared),
        visible_(shared),
        options_(options),
        other_has_idle_rules_(has_rule(expressions_, other.axioms()) &&
                              named_individuals(expressions_, other.axioms()).empty()) {}

  void run(OneWayDifference& side) {
    if (std::ranges::all_of(own_.axioms(), [&](Expr axiom) { return other_.states(axiom); })) return;
    for (const Expr axiom : own_.axioms()) {
      expressions_.for_each_symbol(axiom, [&](Symbol name) {
        if (!visible_.contains(name) && counts_as_a_name(expressions_.symbols, name)) hidden_.insert(name);
      });
    }
    std::vector<Expr> module = own_.axioms();
    if (!is_stopped()) {
      module = without_isolated_assertions(expressions_, std::move(module), visible_, options_.reasoning);
      side.has_isolated_assertions = module.size() < own_.axioms().size();
      module = module_of(expressions_, std::move(module), shared_);
    }
    if (other_has_idle_rules_ && has_rule(expressions_, module)) propose_an_individual(module);
    const bool has_only_shared_names =
        std::ranges::none_of(module, [&](Expr axiom) { return expressions_.mentions(axiom, hidden_); });
    if (!has_only_shared_names && options_.signature && is_all_entailed(module)) return;
    if (!has_only_shared_names && !is_stopped()) module = interpolant(module, side);
    for (const Expr axiom : module) propose(axiom, {.is_needed = true});
    decide(side);
  }

  std::optional<StopReason> stopped;
  std::int64_t forgetting_work = 0;

 private:
  /// The passes over a whole version cannot be interrupted, so after a stop its axioms are judged as they stand.
  bool is_stopped() {
    if (!stopped && options_.reasoning.should_stop) stopped = options_.reasoning.should_stop();
    return stopped.has_value();
  }

  /// That there is a named individual at all can have consequences, and no step of forgetting may lose that.
  void propose_an_individual(std::span<const Expr> axioms) {
    const std::vector<Symbol> individuals = named_individuals(expressions_, axioms);
    if (individuals.empty()) return;
    propose(expressions_.make(Construct::ClassAssertion,
                              {expressions_.entity(Symbols::thing), expressions_.entity(individuals.front())}),
            {.is_needed = true});
  }

  /// A goal that names an individual would set off idle rules, which the other version alone does not.
  std::vector<Answer> ask_other(std::span<const Expr> goals) {
    std::vector<Answer> answers = other_.ask(goals);
    if (!other_has_idle_rules_) return answers;
    for (std::size_t at = 0; at < goals.size(); ++at) {
      if (!named_individuals(expressions_, goals.subspan(at, 1)).empty()) answers[at] = Answer::Unknown;
    }
    return answers;
  }

  bool is_all_entailed(std::span<const Expr> axioms) {
    return std::ranges::all_of(ask_other(axioms), [](Answer given) { return given == Answer::Yes; });
  }

  void propose(Expr axiom, const WitnessCandidate& candidate) {
    if (!other_.states(axiom)) {
      candidates_.try_emplace(axiom, candidate).first->second.is_needed |= candidate.is_needed;
    }
  }

  ForgetReport forget_hidden(std::vector<Expr>& axioms, Leftover leftover) {
    std::vector<Symbol> names = symbols_in(expressions_, axioms);
    std::erase_if(names,
                  [&](Symbol name) { return !hidden_.contains(name) || !expressions_.symbols.is_forgettable(name); });
    std::ranges::sort(names, {}, [&](Symbol name) { return expressions_.symbols.iri(name); });
    ForgetOptions options = options_.forgetting;
    options.leftover = leftover;
    options.with_origins = true;
    // Each clause is a candidate witness, and one that says less shows better what has changed.
    options.rules.switch_off(Rule::Grouping);
    options.tuning.shrinking_most_work = 0;
    options.should_stop = options_.reasoning.should_stop;

    Contents contents;
    for (const Expr axiom : axioms) contents.axioms.push_back({axiom});
    std::swap<Contents>(host_, contents);
    ForgetReport report = forget(host_, names, options);
    std::swap<Contents>(host_, contents);
    axioms = logical_axioms(expressions_, contents.axioms);
    for (const Symbol helper : report.helpers) hidden_.insert(helper);
    forgetting_work += report.work;
    if (report.stopped) stopped = report.stopped;
    for (Derived& derived : report.derived) {
      propose(derived.axiom, {.is_needed = false});
      if (!candidates_.contains(derived.axiom)) continue;
      std::erase_if(derived.origins, [&](Expr origin) { return !own_.states(origin); });
      candidates_[derived.axiom].origins = std::move(derived.origins);
    }
    return report;
  }

  /// Where names are left, an approximation can still find witnesses without them.
  std::vector<Expr> interpolant(std::vector<Expr> axioms, OneWayDifference& side) {
    const ForgetReport report = forget_hidden(axioms, Leftover::Keep);
    if (report.guarantee != Guarantee::Exact) side.logic = report.logic;
    if (!report.left.empty() && !report.stopped) {
      std::vector<Expr> weaker = axioms;
      forget_hidden(weaker, Leftover::Approximate);
    }
    return axioms;
  }

  /// The pairs of inverse roles that can stand for each other with no change in the status of a witness.
  [[nodiscard]] std::vector<Expr> harmless_inverses() const {
    std::vector<Expr> found = filtered(own_.axioms(), [&](Expr axiom) {
      if (expressions_.construct(axiom) != Construct::InverseObjectProperties) return false;
      const std::span<const Expr> roles = expressions_.arguments(axiom);
      if (!expressions_.is_entity(roles.front()) || !expressions_.is_entity(roles.back())) return false;
      const bool is_hidden = expressions_.mentions(roles.front(), hidden_);
      return is_hidden == expressions_.mentions(roles.back(), hidden_) && (is_hidden || other_.states(axiom));
    });
    expressions_.sort(found);
    return found;
  }

  void decide(OneWayDifference& side) {
    std::vector<Expr> goals;
    for (const auto& [axiom, candidate] : candidates_) {
      if (candidate.is_needed || !expressions_.mentions(axiom, hidden_)) goals.push_back(axiom);
    }
    expressions_.sort(goals);
    const std::vector<Answer> answers = ask_other(goals);
    InverseNames inverse_names(expressions_, harmless_inverses());
    IdSet<Expr> listed;
    for (std::size_t at = 0; at < goals.size(); ++at) {
      WitnessCandidate& candidate = candidates_[goals[at]];
      const WitnessStatus status = expressions_.mentions(goals[at], hidden_) ? WitnessStatus::HasUnsharedName
                                   : answers[at] == Answer::No               ? WitnessStatus::Confirmed
                                                                             : WitnessStatus::Unconfirmed;
      if (answers[at] == Answer::Yes || (!candidate.is_needed && status != WitnessStatus::Confirmed)) continue;
      const Expr axiom = own_.states(goals[at]) ? goals[at] : inverse_names.renamed(goals[at], candidate.origins);
      if (!listed.insert(axiom)) continue;
      Justification causes = justify(expressions_, own_, axiom, std::move(candidate.origins), options_.reasoning);
      expressions_.sort(causes.axioms);
      side.witnesses.push_back({.axiom = axiom,
                                .is_explicit = own_.states(axiom),
                                .status = status,
                                .form = form_of_witness(expressions_, axiom),
                                .causes = std::move(causes.axioms),
                                .is_minimal = causes.is_minimal});
    }
    std::ranges::stable_sort(side.witnesses, {}, [&](const DiffWitness& witness) {
      return std::tuple(witness.status, witness.form, !witness.is_explicit,
                        witness.is_explicit ? 0 : expressions_.depth(witness.axiom));
    });
    if (other_.stopped()) stopped = other_.stopped();
  }

  Ontology& host_;
  Expressions& expressions_;
  ModularReasoner& own_;
  ModularReasoner& other_;
  std::span<const Symbol> shared_;
  IdSet<Symbol> visible_;
  IdSet<Symbol> hidden_;
  const DiffOptions& options_;
  bool other_has_idle_rules_;  ///< It has rules, and no individual for them to apply to.
  std::map<Expr, WitnessCandidate> candidates_;
};

std::vector<Symbol> names_outside(const Symbols& symbols, std::vector<Symbol> names, const IdSet<Symbol>& others) {
  std::erase_if(names, [&](Symbol name) {
    return others.contains(name) || !counts_as_a_name(symbols, name) ||
           symbols.kind(name) == EntityKind::AnonymousIndividual;
  });
  std::ranges::sort(names, {}, [&](Symbol name) { return symbols.iri(name); });
  return names;
}

/// The listed names, and the names of other kinds that either version uses to say something about them.
void narrow(const Expressions& expressions, std::vector<Symbol>& shared, std::span<const Symbol> listed,
            std::initializer_list<const ModularReasoner*> versions) {
  const Symbols& symbols = expressions.symbols;
  const bool lists_a_role = std::ranges::any_of(listed, [&](Symbol name) { return symbols.is_role(name); });
  IdSet<Symbol> wanted(listed);
  for (const ModularReasoner* version : versions) {
    for (const Symbol name :
         symbols_in(expressions, module_of(expressions, version->axioms(), listed, ModuleKind::Bottom))) {
      if (symbols.kind(name) != EntityKind::Class && !(lists_a_role && symbols.is_role(name))) wanted.insert(name);
    }
  }
  std::erase_if(shared, [&](Symbol name) { return !wanted.contains(name); });
}

}  // namespace

std::size_t OneWayDifference::count(WitnessStatus status) const {
  return static_cast<std::size_t>(std::ranges::count(witnesses, status, &DiffWitness::status));
}

Answer Difference::differs(DiffDirection direction) const {
  if (direction == DiffDirection::Removed) return answer(terms.count(TermFate::Removed) > 0);
  return any_answer(std::array{DiffDirection::Gained, DiffDirection::Lost}, [&](DiffDirection one_way) {
    const OneWayDifference& side = one_way == DiffDirection::Gained ? gained : lost;
    if ((direction != DiffDirection::Any && direction != one_way) || side.is_empty()) return Answer::No;
    return side.count(WitnessStatus::Confirmed) > 0 ? Answer::Yes : Answer::Unknown;
  });
}

Contents add_new_version(Ontology& host, const Contents& new_version) {
  Contents old_version = static_cast<const Contents&>(host);
  host.axioms.insert(host.axioms.begin(), new_version.axioms.begin(), new_version.axioms.end());
  return old_version;
}

Difference diff(Ontology& host, const Contents& old_version, const Contents& new_version, const DiffOptions& options) {
  Expressions& expressions = host.expressions;
  DiffOptions settled = options;
  settled.reasoning.tuning.question_work =
      std::min(options.reasoning.tuning.question_work, options.reasoning.tuning.diff_question_work);
  ModularReasoner before(expressions, logical_axioms(expressions, old_version.axioms), settled.reasoning);
  ModularReasoner after(expressions, logical_axioms(expressions, new_version.axioms), settled.reasoning);

  Difference difference{.terms = compare_terms(host, old_version, new_version, options.signature),
                        .is_narrowed = options.signature.has_value()};
  std::vector<Symbol> shared = host.signature_of(old_version);
  const std::vector<Symbol> new_names = host.signature_of(new_version);
  const IdSet<Symbol> in_new(new_names);
  difference.gained.own_names = names_outside(expressions.symbols, new_names, IdSet<Symbol>(shared));
  difference.lost.own_names = names_outside(expressions.symbols, shared, in_new);
  // The label of an anonymous individual means nothing outside its file, and nor does a fixpoint's variable.
  std::erase_if(shared, [&](Symbol name) {
    return !in_new.contains(name) || expressions.symbols.kind(name) == EntityKind::AnonymousIndividual ||
           binder_of(expressions.symbols, name);
  });
  if (options.signature) narrow(expressions, shared, *options.signature, {&before, &after});

  for (const bool is_gain : {true, false}) {
    Comparison comparison(host, is_gain ? after : before, is_gain ? before : after, shared, settled);
    comparison.run(is_gain ? difference.gained : difference.lost);
    if (comparison.stopped) difference.stopped = comparison.stopped;
    difference.work += comparison.forgetting_work;
  }
  difference.work += before.work() + after.work();
  difference.failure = before.failure().empty() ? after.failure() : before.failure();
  const IdSet<Symbol> removed(difference.lost.own_names);
  difference.is_conservative_extension =
      !difference.is_narrowed && difference.differs() == Answer::No &&
      std::ranges::none_of(before.axioms(), [&](Expr axiom) { return expressions.mentions(axiom, removed); });
  return difference;
}

}  // namespace elide
