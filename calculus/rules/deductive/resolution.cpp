#include "calculus/rules/deductive/resolution.hpp"

#include <algorithm>
#include <queue>
#include <set>
#include <unordered_map>

#include <boost/unordered/unordered_flat_set.hpp>

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/rules/deductive/definer_form.hpp"
#include "calculus/rules/deductive/interaction.hpp"

namespace elide {
namespace {

using Literals = std::vector<Concept>;

/// Its literals cannot all hold, unless `conclusion` does.
struct Lemma {
  Literals literals;
  Concept conclusion = Concept::Bottom;
};

Literals united(const Literals& one, const Literals& other) {
  Literals both;
  both.reserve(one.size() + other.size());
  std::ranges::set_union(one, other, std::back_inserter(both));
  return both;
}

class Resolver {
 public:
  Resolver(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, const RoleContext& roles,
           DeductionLimits limits)
      : workspace_(workspace),
        terms_(workspace.terms),
        premises_(premises),
        name_(name),
        roles_(roles),
        limits_(limits),
        form_(definer_form(workspace, premises, name, roles, limits)) {}

  Deduction run() {
    const bool is_role = workspace_.symbols.is_role(name_);
    result_.rule = is_role ? Rule::RoleCombination : form_.was_reduced ? Rule::Combination : Rule::Resolution;
    if (!workspace_.rules.allows(result_.rule) && !limits_.depth) give_up();
    if (is_role) {
      add_conflicts();
    } else {
      add_lemma({{terms_.name(name_), negate(terms_.name(name_))}});
    }
    for (FlatClause& clause : form_.clauses) offer(std::move(clause));
    while (!waiting_.empty()) {
      const std::size_t next = waiting_.top().second;
      waiting_.pop();
      take(next);
    }
    write_conclusions();
    std::ranges::copy(roles_.bridges, std::back_inserter(result_.conclusions));
    return std::move(result_);
  }

 private:
  void give_up(Reason reason = Reason::None) const {
    if (!limits_.depth) throw Abandon(Obstacle::no_rule(premises_, reason));
  }

  /// For definers that must not all hold of one individual, or of a given one. The asserted edges show where they do
  /// only if different names are different individuals.
  void require_separate_individuals(const Literals& definers) {
    const auto reaches_one = [&](Concept definer) { return !edges_into(definer).empty(); };
    if (limits_.depth || are_individuals_separate_ || !std::ranges::all_of(definers, reaches_one)) return;
    if (std::optional<Obstacle> obstacle = interaction_with(workspace_, premises_, ModelChange::SeparateIndividuals)) {
      throw Abandon(std::move(*obstacle));
    }
    are_individuals_separate_ = true;
  }

  [[nodiscard]] bool is_box(Concept literal) const {
    const auto found = terms_.has_filler(literal) ? form_.boxes.find(terms_.filler(literal)) : form_.boxes.end();
    return found != form_.boxes.end() && found->second.literal == literal;
  }

  /// The definers that a clause is about, sorted.
  [[nodiscard]] Literals definers_of(const Literals& literals) const {
    Literals found;
    for (const Concept literal : literals) {
      if (terms_.kind(literal) == Kind::NotName && form_.boxes.contains(negate(literal))) {
        found.push_back(negate(literal));
      }
    }
    return found;
  }

  [[nodiscard]] Literals without_definers(Literals literals) const {
    std::erase_if(literals, [&](Concept literal) { return form_.boxes.contains(negate(literal)); });
    return literals;
  }

  [[nodiscard]] Concept existential_among(const Literals& definers) const {
    const auto found =
        std::ranges::find_if(definers, [&](Concept definer) { return !form_.boxes.at(definer).is_universal; });
    return found == definers.end() ? none<Concept> : *found;
  }

  /// The highest roles whose successors can be in all of the definers.
  std::vector<Role> shared_roles(const Literals& definers) {
    RoleBox& box = *workspace_.hierarchy;
    const Concept existential = existential_among(definers);
    const auto is_shared = [&](Role role) {
      return std::ranges::all_of(definers, [&](Concept definer) {
        return definer == existential ||
               (form_.boxes.at(definer).is_universal && box.includes(form_.boxes.at(definer).role, role));
      });
    };
    std::vector<Role> open{form_.boxes.at(existential != none<Concept> ? existential : definers.front()).role};
    std::vector<Role> found;
    for (std::size_t next = 0; next < open.size(); ++next) {
      if (is_shared(open[next])) {
        found.push_back(open[next]);
      } else if (existential == none<Concept>) {
        std::ranges::copy_if(box.children(open[next]), std::back_inserter(open),
                             [&](Role child) { return !has(open, child); });
      }
    }
    return found;
  }

  /// For each existential on the role, the universals that it cannot meet together.
  void add_conflicts() {
    std::map<Role, Literals> universals;
    for (const Concept pivot : form_.pivots) {
      if (terms_.kind(pivot) == Kind::All) universals[terms_.role(pivot)].push_back(pivot);
    }
    Literals given;
    for (const FlatClause& clause : form_.clauses) {
      if (clause.literals.size() == 1) given.push_back(clause.literals.front());
    }
    for (const Concept pivot : form_.pivots) {
      if (terms_.kind(pivot) != Kind::Some) continue;
      Literals known{terms_.filler(pivot)};
      Literals open;
      Literals fillers;
      for (const Concept universal : universals[terms_.role(pivot)]) {
        const Concept filler =
            roles_.is_transitive ? terms_.both(terms_.filler(universal), universal) : terms_.filler(universal);
        (has(given, universal) ? known : fillers).push_back(filler);
        if (!has(given, universal)) open.push_back(universal);
      }
      const auto conflicts = workspace_.input_reasoner().conflicts(terms_.conjunction(known), fillers);
      if (!conflicts) give_up(Reason::Undecided);
      for (const std::vector<std::size_t>& conflict : conflicts.value_or(std::vector<std::vector<std::size_t>>{})) {
        Lemma lemma{{pivot}};
        for (const std::size_t place : conflict) lemma.literals.push_back(open[place]);
        add_lemma(std::move(lemma));
      }
    }
  }

  void spend(Size size) {
    spent_ += size;
    workspace_.meter.spend(40 + 4 * size);
    if (spent_ > 8 * limits_.room) throw Abandon(Obstacle::overflow({4 * limits_.room}));
  }

  void add_lemma(Lemma lemma) {
    spend(std::ssize(lemma.literals));
    for (const Concept literal : lemma.literals) lemmas_with_[literal].push_back(lemmas_.size());
    lemmas_.push_back(std::move(lemma));
    resolve(lemmas_.back(), 0, none<Concept>, {});
  }

  /// Resolves the lemma's literals from `from` on with the clauses so far, in every way. `given` has been resolved.
  void resolve(const Lemma& lemma, std::size_t from, Concept given, const FlatClause& so_far) {
    if (from == lemma.literals.size()) {
      return offer({lemma.conclusion == Concept::Bottom ? so_far.literals : united(so_far.literals, {lemma.conclusion}),
                    so_far.premises});
    }
    const Concept literal = lemma.literals[from];
    if (literal == given) return resolve(lemma, from + 1, given, so_far);
    for (const std::size_t other : clauses_with_[literal]) {
      FlatClause longer{united(so_far.literals, without(other, literal)), so_far.premises};
      std::ranges::copy(clauses_[other].premises, std::back_inserter(longer.premises));
      workspace_.meter.spend(25);
      if (!is_void(longer.literals)) resolve(lemma, from + 1, given, longer);
    }
  }

  [[nodiscard]] Literals without(std::size_t clause, Concept literal) const {
    Literals rest = clauses_[clause].literals;
    std::erase(rest, literal);
    return rest;
  }

  /// Is it a tautology, or about a kind of successor that no model needs?
  bool is_void(const Literals& literals) {
    if (std::ranges::adjacent_find(literals, [](Concept one, Concept next) { return next == negate(one); }) !=
        literals.end()) {
      return true;
    }
    const Literals definers = definers_of(literals);
    return definers.size() > 1 && shared_roles(definers).empty() && !meet_at_an_individual(definers);
  }

  const std::multimap<Concept, Concept>& edges_into(Concept definer) {
    const auto [entry, is_new] = edges_.try_emplace(definer);
    const DefinerForm::Box& box = form_.boxes.at(definer);
    if (is_new && box.is_universal && !box.is_range) {
      for (const AssertedEdge edge : asserted_edges(workspace_, box.role)) {
        entry->second.emplace(edge.object, edge.subject);
      }
    }
    return entry->second;
  }

  bool meet_at_an_individual(const Literals& definers) {
    require_separate_individuals(definers);
    return std::ranges::any_of(edges_into(definers.front()), [&](const auto& edge) {
      return std::ranges::all_of(definers, [&](Concept definer) { return edges_into(definer).contains(edge.first); });
    });
  }

  void offer(FlatClause clause) {
    if (is_void(clause.literals) || !seen_.insert(clause.literals).second) return;
    Size size = 0;
    for (const Concept literal : clause.literals) size += terms_.size(literal);
    spend(size);
    const ClauseId first = clause.premises.front();
    sort_unique(clause.premises);
    std::iter_swap(clause.premises.begin(), std::ranges::find(clause.premises, first));
    waiting_.emplace(clause.literals.size(), clauses_.size());
    clauses_.push_back(std::move(clause));
  }

  bool is_subsumed(const Literals& literals) {
    const auto subsumes = [&](std::size_t other) { return std::ranges::includes(literals, clauses_[other].literals); };
    return std::ranges::any_of(literals, [&](Concept literal) {
      workspace_.meter.spend(std::ssize(watched_by_[literal]));
      return std::ranges::any_of(watched_by_[literal], subsumes);
    });
  }

  void take(std::size_t at) {
    const Literals& literals = clauses_[at].literals;
    if (is_subsumed(literals)) return;
    const auto pivot = std::find_if(literals.rbegin(), literals.rend(),
                                    [&](Concept literal) { return form_.pivots.contains(literal); });
    Literals resolved;
    if (pivot != literals.rend()) {
      resolved.push_back(*pivot);
    } else if (keep(at)) {
      std::ranges::copy_if(literals, std::back_inserter(resolved), [&](Concept literal) { return is_box(literal); });
    } else {
      return;
    }
    if (!literals.empty()) {
      watched_by_[*std::ranges::min_element(literals, {}, [&](Concept literal) { return watched_by_[literal].size(); })]
          .push_back(at);
    }
    for (const Concept literal : resolved) clauses_with_[literal].push_back(at);
    for (const Concept literal : resolved) {
      for (const std::size_t lemma : lemmas_with_[literal]) {
        resolve(lemmas_[lemma], 0, literal, {without(at, literal), clauses_[at].premises});
      }
    }
  }

  /// Files a clause without the name, and draws the lemmas that it gives. False if it is of no more use.
  bool keep(std::size_t at) {
    const Literals definers = definers_of(clauses_[at].literals);
    const Literals rest = without_definers(clauses_[at].literals);
    const auto subject =
        std::ranges::find(rest, Kind::NotNominal, [&](Concept literal) { return terms_.kind(literal); });
    if (!definers.empty() && subject != rest.end() &&
        (!workspace_.language.nominals || terms_.is_anonymous(*subject))) {
      return about_an_individual(definers, rest, negate(*subject));
    }
    if (definers.size() > 1 && workspace_.rules.allows(Rule::Subsumption) &&
        workspace_.tableau.entails({terms_.disjunction(rest)}, SearchMode::Quick)) {
      return false;
    }
    if (definers.size() > 1 && meet_at_an_individual(definers)) give_up(Reason::AssertedEdges);
    const bool is_first = !kept_.contains(definers);
    kept_[definers].push_back(at);
    if (definers.size() < 2) return true;
    if (rest.empty()) {
      impossible_.push_back(definers);
      combine(definers, Concept::Bottom);
    } else if (is_first) {
      combine_with_others(definers);
    }
    return true;
  }

  /// A successor that is no individual is never in the nominal. An individual is reached by asserted edges only.
  bool about_an_individual(const Literals& definers, const Literals& rest, Concept individual) {
    require_separate_individuals(definers);
    if (!std::ranges::all_of(definers, [&](Concept definer) { return edges_into(definer).contains(individual); })) {
      return false;
    }
    if (definers.size() > 1 || rest.size() > 1) {
      give_up(Reason::AssertedEdges);
      return false;
    }
    for (auto [edge, last] = edges_into(definers.front()).equal_range(individual); edge != last; ++edge) {
      add_lemma({{form_.boxes.at(definers.front()).literal}, negate(edge->second)});
    }
    return false;
  }

  void combine(const Literals& definers, Concept filler) {
    Literals boxes;
    for (const Concept definer : definers) boxes.push_back(form_.boxes.at(definer).literal);
    const bool is_universal = existential_among(definers) == none<Concept>;
    for (const Role role : shared_roles(definers)) {
      if (filler == Concept::Top) filler = workspace_.definer(form_.boxes.size() + 1 + combined_.size());
      if (filler != Concept::Bottom) combined_[filler] = definers;
      add_lemma({boxes, is_universal ? terms_.all(role, filler) : terms_.some(role, filler)});
    }
  }

  /// One successor has to serve all the universals that hold, so for an existential the unions of its sets count too.
  void combine_with_others(const Literals& definers) {
    const Concept existential = existential_among(definers);
    std::set<Literals>& sets = sets_of_[existential];
    std::vector<Literals> unions{definers};
    if (existential != none<Concept>) {
      std::ranges::transform(sets, std::back_inserter(unions),
                             [&](const Literals& other) { return united(definers, other); });
    }
    for (const Literals& set : unions) {
      spend(std::ssize(set));
      const bool is_impossible =
          std::ranges::any_of(impossible_, [&](const Literals& other) { return std::ranges::includes(set, other); });
      if (!is_impossible && sets.insert(set).second) combine(set, Concept::Top);
    }
  }

  void define(Concept definer, const Literals& members) {
    const Concept existential = existential_among(members);
    const std::vector<Role> roles = shared_roles(members);
    Deduction::Definition definition{roles.size() == 1 ? roles.front() : Role::Universal, Concept::Top};
    // What a transitive role passes on is implied by the universal itself.
    const bool passes_on =
        existential == none<Concept> && roles.size() == 1 && workspace_.hierarchy->is_transitive(roles.front());
    Literals parts;
    for (auto entry = members.size() == 1 || existential == none<Concept> ? kept_.find(members) : kept_.begin();
         entry != kept_.end(); ++entry) {
      workspace_.meter.spend(5);
      if (entry->first != members &&
          (!has(entry->first, existential) || !std::ranges::includes(members, entry->first))) {
        continue;
      }
      for (const std::size_t clause : entry->second) {
        if (passes_on && has(clauses_[clause].literals, terms_.all(roles.front(), definer))) continue;
        parts.push_back(terms_.disjunction(without_definers(clauses_[clause].literals)));
        std::ranges::copy(clauses_[clause].premises, std::back_inserter(definition.premises));
      }
      if (members.size() == 1 || existential == none<Concept>) break;
    }
    definition.bound = terms_.conjunction(parts);
    sort_unique(definition.premises);
    result_.definitions[definer] = std::move(definition);
  }

  void write_conclusions() {
    for (const auto& entry : form_.boxes) define(entry.first, {entry.first});
    for (const auto& [definer, members] : combined_) define(definer, members);
    for (const std::size_t clause : kept_[{}]) {
      result_.conclusions.push_back({{terms_.disjunction(clauses_[clause].literals)}, clauses_[clause].premises});
    }
  }

  Workspace& workspace_;
  Terms& terms_;
  std::span<const ClauseId> premises_;
  Symbol name_;
  const RoleContext& roles_;
  DeductionLimits limits_;
  DefinerForm form_;
  Deduction result_{Rule::Resolution};
  Size spent_ = 0;
  bool are_individuals_separate_ = false;

  std::deque<FlatClause> clauses_;
  boost::unordered_flat_set<Literals> seen_;
  std::priority_queue<std::pair<std::size_t, std::size_t>, std::vector<std::pair<std::size_t, std::size_t>>,
                      std::greater<>>
      waiting_;                                                         ///< Shortest first.
  std::unordered_map<Concept, std::vector<std::size_t>> clauses_with_;  ///< By the literals that may be resolved.
  std::unordered_map<Concept, std::vector<std::size_t>> watched_by_;    ///< Each clause under one of its literals.
  std::deque<Lemma> lemmas_;
  std::unordered_map<Concept, std::vector<std::size_t>> lemmas_with_;

  std::map<Literals, std::vector<std::size_t>> kept_;  ///< The clauses without the name, by their definers.
  std::map<Concept, std::set<Literals>> sets_of_;      ///< The sets that have been combined, by their existential.
  std::vector<Literals> impossible_;
  std::map<Concept, Literals> combined_;  ///< The definer of each set.
  std::map<Concept, std::multimap<Concept, Concept>> edges_;
};

}  // namespace

Deduction forget_by_resolution(Workspace& workspace, std::span<const ClauseId> premises, Symbol name,
                               const RoleContext& roles, DeductionLimits limits) {
  return Resolver(workspace, premises, name, roles, limits).run();
}

}  // namespace elide
