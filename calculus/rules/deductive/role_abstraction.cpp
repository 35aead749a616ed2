#include "calculus/rules/deductive/role_abstraction.hpp"

#include <algorithm>

#include "calculus/rules/deductive/conflicts.hpp"
#include "calculus/rules/deductive/fresh_edges.hpp"
#include "calculus/rules/deductive/role_paths.hpp"

namespace elide {
namespace {

class Abstractor : DeductiveStep {
 public:
  explicit Abstractor(const DeductiveStep& step) : DeductiveStep(step) {}

  Abstraction run() {
    read_role_clauses();
    read_class_clauses();
    std::optional<Workspace::ReasonerScope> scope;
    if (is_seen_) {
      scope.emplace(workspace_);
      result_.rule = Rule::RolePaths;
      // Paths of any length over the roles below would have to be stated for the roles above.
      if (!below_.empty() && (is_transitive_ || !loops_.empty())) give_up({Cause::Cycle, role_clauses_});
      if (has_forced_edges() || is_symmetric_ || !disjointness_.empty()) give_up(Reason::SuperRoles);
    }
    if (!workspace_.rules.allows(result_.rule)) give_up(Reason::None);
    for (const ClauseId id : disjointness_) pass_down_disjointness(id);
    // A lemma can bring in restrictions that were nested in others, and those can take part in conflicts.
    std::size_t done = 0;
    do {
      for (; done < literals_.size(); ++done) add_lemmas(literals_[done]);
      for (const Role role : is_symmetric_ ? std::vector{own_} : std::vector{own_, back(own_)}) name_parent_facts(role);
    } while (done < literals_.size());
    for (const Role role : is_symmetric_ ? std::vector{own_} : std::vector{own_, back(own_)}) add_conflicts(role);
    return std::move(result_);
  }

 private:
  /// A chain with the role at one end, in the direction of the role's name.
  struct Loop {
    Role links;  ///< The others.
    bool is_at_the_start;
  };
  /// Each element of `source` has an edge of the role to the individual.
  struct Edge {
    Concept source;
    Role role;
    Concept individual;
  };
  /// Something that may hold of an element, as the reasoner and as the clauses say it.
  struct Assumption {
    Concept asked;
    Concept literal;
  };

  [[nodiscard]] Role back(Role role) const { return is_symmetric_ ? own_ : roles_.inverse(role); }
  [[nodiscard]] Role direction(Role role) const { return is_symmetric_ ? own_ : role; }
  [[nodiscard]] bool is_own(Role role) const { return roles_.symbol(role) == name_; }
  [[nodiscard]] bool has_forced_edges() const { return !below_.empty() || !edges_.empty() || has_loops_; }

  void read_role_clauses() {
    for (const ClauseId id : premises_) {
      const Clause clause = workspace_.derivation.clause(id);
      if (!clause.is_about_roles()) continue;
      role_clauses_.push_back(id);
      if (clause.form == ClauseForm::Disjoint) {
        disjointness_.push_back(id);
      } else if (!is_own(clause.super)) {
        is_seen_ = true;
      } else if (!read_lower_bound(roles_.oriented_like(clause.super, clause.sub))) {
        give_up({Cause::NoRule, {id}});
      }
    }
    if (is_symmetric_) {
      for (const Role role : std::vector(below_)) below_.push_back(roles_.inverse(role));
      for (const Loop loop : std::vector(loops_)) loops_.push_back({roles_.inverse(loop.links), !loop.is_at_the_start});
    }
  }

  /// False if the chain is not regular.
  bool read_lower_bound(Role sub) {
    const std::span<const Role> links = roles_.parts(sub);
    const auto own_links = std::ranges::count_if(links, [&](Role link) { return is_own(link); });
    if (own_links == 0) {
      below_.push_back(sub);
    } else if (links.size() == 1) {
      is_symmetric_ = true;
    } else if (std::ranges::equal(links, std::array{own_, own_})) {
      is_transitive_ = true;
    } else if (own_links == 1 && links.front() == own_) {
      loops_.push_back({roles_.chain(links.subspan(1)), false});
    } else if (own_links == 1 && links.back() == own_) {
      loops_.push_back({roles_.chain(links.first(links.size() - 1)), true});
    } else {
      return false;
    }
    return true;
  }

  void read_class_clauses() {
    for (const ClauseId id : premises_) {
      const Clause clause = workspace_.derivation.clause(id);
      if (clause.is_about_roles()) continue;
      const std::optional<HornClause> horn = as_horn(terms_, clause.body);
      if (horn && horn->is_asserted_edge(terms_)) {
        edges_.push_back({horn->condition, direction(terms_.role(horn->head)), terms_.filler(horn->head)});
        edge_clauses_.push_back(id);
      } else {
        current_ = id;
        conclude({abstracted(clause.body)}, {id});
      }
    }
    // A lemma may use the filler of a restriction in either polarity, so all that could force an edge is named now.
    for (const ClauseId id : premises_) {
      if (has(edge_clauses_, id)) continue;
      current_ = id;
      for_each_subterm(terms_, workspace_.derivation.body(id), [&](Concept part) {
        if (!terms_.is_on_role(part, name_)) return;
        if (terms_.kind(part) == Kind::Self) has_loops_ = true;
        if (terms_.is_has_value(part) && values_.insert(canonical(part))) {
          edges_.push_back({abstracted(part), direction(terms_.role(part)), terms_.filler(part)});
        }
      });
    }
  }

  Concept canonical(Concept restriction) {
    if (!terms_.has_filler(restriction)) return restriction;
    return terms_.like(restriction, direction(terms_.role(restriction)), terms_.filler(restriction));
  }

  Concept new_definer() {
    const Symbol symbol = workspace_.symbols.fresh(EntityKind::Class);
    workspace_.clauses.track(symbol);
    result_.definers.push_back(symbol);
    return terms_.name(symbol);
  }

  /// The term with definers for its outermost restrictions on the role, which are noted as they stand in it.
  Concept abstracted(Concept term) {
    workspace_.meter.spend(1);
    if (!has_name(term)) return term;
    if (!terms_.is_on_role(term, name_)) return terms_.map(term, [&](Concept operand) { return abstracted(operand); });
    if (!is_own(terms_.role(term))) give_up(Reason::None);
    const Concept literal = canonical(term);
    const bool is_negative = is_negation(terms_.kind(literal));
    if (origins_.try_emplace(literal, current_).second) literals_.push_back(literal);
    const auto [entry, is_new] = definers_.try_emplace(is_negative ? negate(literal) : literal);
    if (is_new) entry->second = new_definer();
    return is_negative ? negate(entry->second) : entry->second;
  }

  /// The term for the left of ⊑.
  Concept as_condition(Concept term) { return negate(abstracted(negate(term))); }

  void conclude(const Clause& clause, std::vector<ClauseId> premises) {
    written_ += size(terms_, clause);
    workspace_.meter.spend(10 + size(terms_, clause));
    if (written_ > 4 * limits_.room) throw Abandon(Obstacle::overflow({written_}));
    const ClauseId parent = premises.front();
    sort_unique(premises);
    std::erase(premises, parent);
    result_.conclusions.push_back(
        workspace_.derivation.add(clause, result_.rule, parent, workspace_.derivation.share(premises)));
  }

  /// A lemma about the restriction at hand and the role clauses.
  void include(Concept sub, Concept super) {
    std::vector<ClauseId> premises{current_};
    premises.insert(premises.end(), role_clauses_.begin(), role_clauses_.end());
    conclude({terms_.either(negate(sub), super)}, std::move(premises));
  }

  void pass_down_disjointness(ClauseId id) {
    current_ = id;
    const Clause clause = workspace_.derivation.clause(id);
    if (!workspace_.hierarchy->is_simple(own_)) give_up({Cause::NoRule, {id}});
    for (const Clause& part : disjointness_below(terms_, clause, name_, below_)) conclude(part, {id});
    const Role other = is_own(clause.sub) ? roles_.oriented_like(clause.sub, clause.super)
                                          : roles_.oriented_like(clause.super, clause.sub);
    if (has_loops_) include(as_condition(terms_.both(terms_.self(own_), terms_.self(other))), Concept::Bottom);
    for (const Edge& edge : edges_) {
      for (const Role role : is_symmetric_ ? std::vector{other, roles_.inverse(other)} : std::vector{other}) {
        const Concept same_edge = terms_.some(roles_.oriented_like(edge.role, role), edge.individual);
        include(terms_.both(edge.source, as_condition(same_edge)), Concept::Bottom);
      }
    }
  }

  void add_lemmas(Concept literal) {
    current_ = origins_.at(literal);
    const Kind kind = terms_.kind(literal);
    if (kind == Kind::AllBut && has_forced_edges()) give_up(Obstacle::no_rule({&current_, 1}, Reason::CountedEdges));
    if (kind == Kind::All) force_restriction(negate(literal));
    if (kind == Kind::NotSelf) force_loop();
    if (is_seen_ && (kind == Kind::AllBut || kind == Kind::AtLeast)) give_up(Reason::SuperRoles);
    if (is_seen_ && kind == Kind::Some) {
      for (const RolePath& path : role_paths(*this, literal)) {
        include(terms_.some_along(path.prefix, definers_.at(literal)), abstracted(path.existential));
      }
    }
  }

  /// The chains of the loops at the start of a path of the role, or at its end.
  std::vector<Role> loops_at(Role role, bool at_the_start) {
    std::vector<Role> found;
    for (const Loop loop : loops_) {
      if ((loop.is_at_the_start == (role == own_)) == at_the_start)
        found.push_back(roles_.oriented_like(role, loop.links));
    }
    return found;
  }

  /// For a negative ∃R.D: the elements to which one edge of R is enough to make it true.
  Concept end_of(Concept existential) {
    if (const auto known = ends_.find(existential); known != ends_.end()) return known->second;
    Concept end = as_condition(terms_.filler(existential));
    if (is_transitive_) end = terms_.either(end, definers_.at(existential));
    if (const std::vector<Role> loops = loops_at(terms_.role(existential), false);
        !loops.empty() && end != Concept::Top) {
      const Concept first = std::exchange(end, new_definer());
      include(first, end);
      for (const Role loop : loops) include(terms_.some_along(roles_.parts(loop), end), end);
    }
    return ends_[existential] = end;
  }

  void force_restriction(Concept existential) {
    const Role role = terms_.role(existential);
    const Concept definer = definers_.at(existential);
    for (const Role loop : loops_at(role, true)) include(terms_.some_along(roles_.parts(loop), definer), definer);
    for (const Role sub : below_) {
      include(terms_.some_along(roles_.parts(roles_.oriented_like(role, sub)), end_of(existential)), definer);
    }
    if (has_loops_) include(terms_.both(abstracted(terms_.self(own_)), end_of(existential)), definer);
    const auto holds_of = [&](Concept individual, Concept term) {
      result_.has_universal_role = true;
      // An individual is in a class just if it is not in the complement, and one of the two may be in EL.
      if (is_in_el(terms_, negate(term)))
        return negate(terms_.some(Role::Universal, terms_.both(individual, negate(term))));
      return terms_.some(Role::Universal, terms_.both(individual, term));
    };
    for (const Edge& edge : edges_) {
      const Concept end = end_of(existential);
      if (edge.role == role) include(terms_.both(edge.source, holds_of(edge.individual, end)), definer);
      if (back(edge.role) == role) include(terms_.both(edge.source, end), holds_of(edge.individual, definer));
    }
  }

  void force_loop() {
    if (!workspace_.hierarchy->is_simple(own_)) give_up({Cause::NoRule, {current_}});
    const Concept definer = definers_.at(terms_.self(own_));
    for (const Role sub : below_) include(terms_.self(sub), definer);
    for (const Edge& edge : edges_) include(terms_.both(edge.source, edge.individual), definer);
  }

  /// The restrictions with a filler, as they stand in the clauses, on one direction of the role.
  std::vector<Concept> literals_on(Role role) {
    return filtered(literals_,
                    [&](Concept literal) { return terms_.has_filler(literal) && terms_.role(literal) == role; });
  }

  /// Those that ask for a new successor.
  std::vector<Concept> existentials_on(Role role) {
    return filtered(literals_on(role),
                    [&](Concept literal) { return !is_negation(terms_.kind(literal)) && !values_.contains(literal); });
  }

  /// All the restrictions on the direction, also those inside others. A successor's model has any of them.
  std::vector<Concept> restrictions_on(Role role) {
    std::vector<Concept> found;
    for (const ClauseId id : premises_) {
      for_each_subterm(terms_, workspace_.derivation.body(id), [&](Concept part) {
        workspace_.meter.spend(1);
        if (terms_.has_filler(part) && is_own(terms_.role(part)) && direction(terms_.role(part)) == role) {
          found.push_back(canonical(part));
        }
      });
    }
    sort_unique(found);
    return found;
  }

  /// Works out what a successor over the role can see of its parent.
  void name_parent_facts(Role role) {
    if (existentials_on(role).empty()) return;
    const std::vector<Concept> looking_back = restrictions_on(back(role));
    const bool counts_parents =
        std::ranges::any_of(looking_back, [&](Concept part) { return terms_.kind(part) == Kind::AllBut; });
    if (counts_parents && has_forced_edges()) give_up(Reason::CountedEdges);
    std::vector<Assumption>& facts = parent_facts_[role] = {};
    for (const Concept restriction : looking_back) {
      const Concept filler = terms_.filler(restriction);
      if (filler == Concept::Top || filler == Concept::Bottom) continue;
      if (counts_parents) {
        // The new parent must be in the filler if the old one is.
        if (any_subterm(terms_, filler, [&](Concept part) { return terms_.kind(part) == Kind::Nominal; })) {
          give_up(Reason::Enumeration);
        }
        facts.push_back({negate(filler), as_condition(negate(filler))});
      } else if (terms_.kind(restriction) == Kind::All) {
        abstracted(restriction);
        facts.push_back({terms_.all(role, negate(restriction)), end_of(negate(restriction))});
      }
    }
  }

  void add_conflicts(Role role) {
    const std::vector<Concept> existentials = existentials_on(role);
    if (existentials.empty()) return;
    if (auto obstacle = Interaction(workspace_, premises_, name_).with(ModelChange::AttachUnseenTree, role))
      give_up(*obstacle);
    std::vector<Assumption> assumptions = parent_facts_[role];
    bool is_counted = false;
    for (const Concept literal : literals_on(role)) {
      if (!is_negation(terms_.kind(literal))) continue;
      is_counted = is_counted || terms_.kind(literal) == Kind::AllBut;
      // The reasoner knows what is a clause by itself.
      if (workspace_.clauses.find({literal}) == none<ClauseId>) assumptions.push_back({literal, abstracted(literal)});
    }
    for (const Concept existential : existentials) {
      const Assumption own{existential, abstracted(existential)};
      if (is_counted) {
        assumptions.push_back(own);
      } else {
        add_conflicts(own, assumptions);
      }
    }
    if (is_counted) add_conflicts({Concept::Top, Concept::Top}, assumptions);
  }

  void add_conflicts(Assumption given, const std::vector<Assumption>& assumptions) {
    // The reasoner wants each term once. It holds if any of its literals does.
    std::map<Concept, Concept> literal_of;
    for (const Assumption& assumption : assumptions) {
      Concept& literal = literal_of.try_emplace(assumption.asked, Concept::Bottom).first->second;
      literal = terms_.either(literal, assumption.literal);
    }
    const std::vector<Concept> asked = mapped(literal_of, [](const auto& entry) { return entry.first; });
    const std::optional<std::vector<Conflict>> conflicts = minimal_conflicts(workspace_, given.asked, asked);
    if (!conflicts) throw Abandon(Obstacle::no_rule(premises_, Reason::Undecided));
    for (const Conflict& conflict : *conflicts) {
      std::vector<Concept> together{given.literal};
      std::vector<ClauseId> premises;
      if (origins_.contains(given.asked)) premises.push_back(origins_.at(given.asked));
      for (const std::size_t place : conflict) {
        together.push_back(literal_of.at(asked[place]));
        if (origins_.contains(asked[place])) premises.push_back(origins_.at(asked[place]));
      }
      if (premises.empty()) premises.push_back(premises_.front());
      conclude({negate(terms_.conjunction(together))}, std::move(premises));
    }
  }

  Roles& roles_ = terms_.roles;
  Role own_ = roles_.name(name_);
  Abstraction result_{Rule::RoleAbstraction};
  ClauseId current_ = none<ClauseId>;  ///< The premise that the work at hand comes from.
  Size written_ = 0;

  std::vector<ClauseId> role_clauses_;
  std::vector<ClauseId> disjointness_;
  std::vector<Role> below_;  ///< Chains too.
  std::vector<Loop> loops_;
  bool is_symmetric_ = false;  ///< Then r stands for r⁻ as well.
  bool is_transitive_ = false;
  bool is_seen_ = false;

  std::vector<Edge> edges_;
  std::vector<ClauseId> edge_clauses_;
  IdSet<Concept> values_;  ///< The restrictions ∃R.{b} that are among the edges.
  bool has_loops_ = false;

  std::vector<Concept> literals_;        ///< The restrictions that have been named, each in each polarity that it has.
  std::map<Concept, ClauseId> origins_;  ///< Of each of those.
  std::map<Concept, Concept> definers_;  ///< By the positive form of the restriction.
  std::map<Concept, Concept> ends_;
  std::map<Role, std::vector<Assumption>> parent_facts_;
};

}  // namespace

Abstraction abstract_role(const DeductiveStep& step) { return Abstractor(step).run(); }

}  // namespace elide
