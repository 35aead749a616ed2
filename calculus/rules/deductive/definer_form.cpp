#include "calculus/rules/deductive/definer_form.hpp"

#include <algorithm>
#include <set>

#include "calculus/rules/semantic/functionality.hpp"
#include "calculus/rules/semantic/surfacing.hpp"

namespace elide {
namespace {

class Flattener : DeductiveStep {
 public:
  Flattener(const DeductiveStep& step, const RoleContext& roles, Interaction& interaction)
      : DeductiveStep(step), roles_(roles), interaction_(interaction) {}

  DefinerForm run() {
    if (is_role_) check_role();
    for (const ClauseId id : premises_) {
      const Clause clause = workspace_.derivation.clause(id);
      if (clause.is_about_roles()) continue;
      current_ = id;
      form_.was_reduced = form_.was_reduced && is_reduced(clause.body);
      flatten({}, {clause.body}, /*is_plain=*/true);
    }
    return std::move(form_);
  }

 private:
  void require(bool condition, std::span<const ClauseId> blamed = {}, Reason reason = Reason::None) const {
    if (!condition) give_up(Obstacle::no_rule(blamed.empty() ? std::span(&current_, 1) : blamed, reason));
  }

  void require_safe(ModelChange change, Role role) {
    if (limits_.depth || !safe_changes_.emplace(change, role).second) return;
    if (std::optional<Obstacle> obstacle = interaction_.with(change, role)) {
      if (current_ != none<ClauseId>) obstacle->clauses = {current_};
      throw Abandon(std::move(*obstacle));
    }
  }

  [[nodiscard]] bool is_on_pivot(Concept term) const { return terms_.is_on_role(term, name_); }

  [[nodiscard]] bool is_reduced(Concept body) const {
    const std::vector<Concept> found = filtered(terms_.disjuncts(body), [&](Concept part) { return has_name(part); });
    return found.size() == 1 && terms_.depth(found.front()) <= 1 && !terms_.is_junction(found.front());
  }

  /// Forgetting a role gives each of its successors a model of its own, which no other role may reach. This checks
  /// that the role clauses and the other axioms allow it.
  void check_role() {
    require(roles_.unreduced.empty(), roles_.unreduced);
    require(!roles_.is_symmetric, premises_, Reason::Inverses);
    const Role own = terms_.roles.name(name_);
    for (const ClauseId id : premises_) {
      for_each_subterm(terms_, workspace_.derivation.body(id), [&](Concept part) {
        if (terms_.kind(part) != Kind::Some || !is_on_pivot(part)) return;
        existential_roles_.insert(terms_.role(part));
        if (terms_.is_has_value(part)) has_assertions_ = true;
      });
    }
    if (has_assertions_) existential_roles_.insert({own, terms_.roles.inverse(own)});
    if (existential_roles_.empty()) return;
    require(roles_.above.empty(), premises_, Reason::SuperRoles);
    require_safe(ModelChange::AttachUnseenTree, own);
  }

  /// May an element of a tree have its parent as a successor over the role?
  bool reaches_parents(Role role) {
    if (!workspace_.language.inverses || limits_.depth) return false;
    return limits_.copies == Copies::Whole || interaction_.merging().is_generated(terms_.roles.inverse(role));
  }

  Concept new_definer() { return workspace_.definer(++form_.definers); }

  /// A restriction like `term` on the role, with a new definer as its filler.
  DefinerForm::Box& add_box(Concept term, Role role) {
    const bool is_universal = terms_.kind(term) == Kind::All;
    if (is_negation(terms_.kind(term))) require_safe(ModelChange::MoveEdges, role);
    if (!is_universal) require_safe(ModelChange::AttachCopy, role);
    const Concept definer = new_definer();
    return form_.boxes[definer] = {.literal = terms_.like(term, role, definer),
                                   .is_universal = is_universal,
                                   .role = role,
                                   .filler = terms_.filler(term)};
  }

  /// Qr.D for the restriction Qr.F, with a definer D, or its switch. The first time, it also writes their clauses.
  Concept boxed(Concept term) {
    const auto [entry, is_new] = known_.try_emplace(term);
    if (!is_new) return entry->second;
    const Role role = terms_.role(term);
    const Concept literal = entry->second = add_box(term, role).literal;
    const Concept definer = terms_.filler(literal);
    const bool is_universal = terms_.kind(term) == Kind::All;
    if (is_universal && reaches_parents(role)) {
      entry->second = new_definer();
      add_switch(entry->second, term, literal);
    }
    if (is_universal && box_.is_transitive(role)) emit({negate(definer), entry->second});
    flatten({negate(definer)}, {terms_.filler(term)}, /*is_plain=*/false);
    return entry->second;
  }

  void add_switch(Concept name, Concept universal, Concept literal) {
    form_.switches.push_back(name);
    form_.pivots.insert({name, negate(name)});
    form_.was_reduced = false;
    DefinerForm::Box& turned = add_box(universal, terms_.roles.inverse(terms_.role(universal)));
    turned.is_turned = true;
    emit({negate(name), literal});
    emit({negate(terms_.filler(turned.literal)), negate(name)});
    if (box_.is_transitive(terms_.role(universal))) emit({name, turned.literal});
    flatten({turned.literal}, {terms_.filler(universal)}, /*is_plain=*/false);
  }

  /// A copy keeps the loops that axioms ask for, and over those a universal speaks of the element itself.
  void add_loops(Concept universal, std::vector<Concept>& literals) {
    const Role role = terms_.role(universal);
    for (const auto& [looping, uses] : workspace_.features().uses(Feature::Self)) {
      if (!box_.includes(role, looping) && !box_.includes(role, terms_.roles.inverse(looping))) continue;
      if (interaction_.merging().one_in_force(uses) == none<ClauseId>) continue;
      const Concept loop = terms_.self(looping);
      const bool is_reflexive = workspace_.clauses.find({loop}) != none<ClauseId>;
      require(is_reflexive || box_.is_simple(looping), {}, Reason::ForcedEdge);
      if (is_reflexive || box_.is_simple(looping)) {
        literals.push_back(terms_.either(is_reflexive ? Concept::Bottom : negate(loop), terms_.filler(universal)));
      }
    }
  }

  /// The literals that a restriction with the name is the conjunction of.
  std::vector<Concept> literals_for(Concept term) {
    const Kind kind = terms_.kind(term);
    const Role role = terms_.role(term);

    // With inverse roles a ≤n would count the parent too.
    const bool is_counted_box =
        !is_on_pivot(term) && (kind == Kind::AtLeast || (kind == Kind::AllBut && !workspace_.language.inverses));
    if ((kind != Kind::Some && kind != Kind::All && !is_counted_box) || terms_.roles.symbol(role) == none<Symbol>) {
      require(false);
      return {};
    }
    if (!is_on_pivot(term)) {
      std::vector<Concept> found{boxed(term)};
      for (const RoleBox::Chain& chain : box_.chains()) {
        if (kind == Kind::All && !box_.is_transitive(role) && box_.is_transitivity(chain) &&
            box_.includes(role, chain.super)) {
          found.push_back(boxed(terms_.all(chain.super, terms_.filler(term))));
        }
      }
      if (kind == Kind::All) add_loops(term, found);
      return found;
    }
    const auto goes_back = [&](Concept part) { return terms_.role(part) == terms_.roles.inverse(role); };
    require(!any_subterm(terms_, terms_.filler(term), goes_back), {}, Reason::Inverses);
    form_.pivots.insert(term);
    std::vector<Concept> found{term};
    for (const Role other : roles_.oriented(terms_.roles, role, kind == Kind::All ? roles_.below : roles_.above)) {
      const std::span<const Role> links = terms_.roles.parts(other);
      found.push_back(kind == Kind::All ? terms_.all_along(links, terms_.filler(term))
                                        : terms_.some(other, terms_.filler(term)));
    }
    return found;
  }

  /// Turned round, a condition ∃r.A ⊑ C would make each copy in A speak of r-predecessors, though it has none.
  bool is_better_left_in_place(Concept universal) {
    return limits_.copies == Copies::Needed && !is_role_ && !occurs(terms_, universal, positively(name_)) &&
           !reaches_parents(terms_.role(universal)) &&
           !interaction_.with(ModelChange::MoveEdges, terms_.role(universal));
  }

  /// For a clause `rest` ⊔ `term` whose only restriction with the name is `term`: writes it as seen from the other end
  /// of the edge, where that is needed. True if that replaces the clause.
  bool turn_round(const std::vector<Concept>& rest, Concept term) {
    const Concept others = terms_.disjunction(rest);
    if (!is_on_pivot(term)) {
      if (terms_.kind(term) != Kind::All || !workspace_.language.inverses || terms_.is_global(term)) return false;
      if (is_better_left_in_place(term)) return false;
      flatten({}, {surface_once(terms_, terms_.either(others, term), term)}, /*is_plain=*/true);
      return true;
    }
    if (!terms_.has_filler(term) || has_name(terms_.filler(term))) return false;
    const Role back = terms_.roles.inverse(terms_.role(term));
    if (terms_.is_has_value(term) && terms_.kind(others) == Kind::NotNominal) {
      emit_pivot({others}, terms_.some(terms_.role(term), Concept::Top));
      emit_pivot({negate(terms_.filler(term))}, terms_.some(back, Concept::Top));
      return true;
    }
    if (terms_.kind(term) != Kind::All) return false;
    // Of an asserted edge, only a domain or a range says something about one of its ends alone.
    const bool is_about_one_end = rest.empty() || terms_.filler(term) == Concept::Bottom;
    require(!has_assertions_ || is_about_one_end, {}, Reason::AssertedEdges);
    // Transitivity would join the trees on the two sides of an element, which the reasoner sees one at a time.
    require(!roles_.is_transitive || existential_roles_.size() < 2 || is_about_one_end, {}, Reason::Inverses);
    if (existential_roles_.contains(back)) emit_pivot(terms_.disjuncts(terms_.filler(term)), terms_.all(back, others));
    is_turned_ = true;
    return false;
  }

  void emit_pivot(std::vector<Concept> literals, Concept pivot) {
    if (pivot == Concept::Top) return;
    form_.pivots.insert(pivot);
    literals.push_back(pivot);
    emit(std::move(literals));
  }

  void emit(std::vector<Concept> literals) {
    for (const Concept literal : literals) spent_ += terms_.size(literal);
    workspace_.meter.spend(10 * std::ssize(literals));
    if (spent_ > 4 * limits_.room) throw Abandon(Obstacle::overflow({spent_}));
    sort_unique(literals);
    form_.clauses.push_back({std::move(literals), {current_}});
  }

  /// Writes the clauses of `done` ⊔ `open`. `is_plain` says that `done` has no literal that held the name.
  void flatten(std::vector<Concept> done, const std::vector<Concept>& open, bool is_plain) {
    std::vector<Concept> holding;
    for (const Concept term : open) {
      for (const Concept disjunct : terms_.disjuncts(term)) (has_name(disjunct) ? holding : done).push_back(disjunct);
    }
    if (has(done, Concept::Top)) return;
    if (holding.empty()) return emit(std::move(done));
    const auto conjunction = std::ranges::find(holding, Kind::And, [&](Concept term) { return terms_.kind(term); });
    if (conjunction != holding.end()) std::iter_swap(conjunction, holding.end() - 1);
    const Concept term = holding.back();
    holding.pop_back();
    if (terms_.kind(term) != Kind::And) return take_literal(std::move(done), holding, term, is_plain);

    std::vector<Concept> parts = terms_.conjuncts(term);
    const auto free = std::stable_partition(parts.begin(), parts.end(), [&](Concept part) { return has_name(part); });
    const Concept together = terms_.conjunction({free, parts.end()});
    parts.erase(free, parts.end());
    parts.push_back(together);
    for (const Concept part : parts) {
      holding.push_back(part);
      flatten(done, holding, is_plain);
      holding.pop_back();
    }
  }

  /// Goes on with the clause `done` ⊔ `open` ⊔ `term`, where `term` holds the name and is no junction.
  void take_literal(std::vector<Concept> done, const std::vector<Concept>& open, Concept term, bool is_plain) {
    if (!terms_.has_role(term)) {
      form_.pivots.insert(term);
      done.push_back(term);
      return flatten(std::move(done), open, /*is_plain=*/false);
    }
    if (const std::optional<Concept> universal = as_universal(workspace_, term, name_)) {
      std::vector<Concept> rest = open;
      rest.push_back(*universal);
      form_.was_reduced = false;
      return flatten(std::move(done), rest, is_plain);
    }
    is_turned_ = false;
    if (is_plain && open.empty() && turn_round(done, term)) return;
    const bool is_universal = terms_.kind(term) == Kind::All;
    require(!is_on_pivot(term) || !is_universal || is_turned_ ||
                !existential_roles_.contains(terms_.roles.inverse(terms_.role(term))),
            {}, Reason::Inverses);
    const std::vector<Concept> literals = literals_for(term);
    if (is_plain && open.empty() && done.empty() && is_universal && !is_on_pivot(term) && !literals.empty() &&
        terms_.has_filler(literals.front())) {
      form_.boxes[terms_.filler(literals.front())].is_range = true;
      for (const AssertedEdge edge : asserted_edges(workspace_, terms_.role(term))) {
        flatten({negate(edge.object)}, {terms_.filler(term)}, /*is_plain=*/false);
      }
    }
    for (const Concept literal : literals) {
      const bool is_final = literal == literals.front() || (!is_on_pivot(term) && !has_name(literal));
      std::vector<Concept> longer = done;
      std::vector<Concept> rest = open;
      (is_final ? longer : rest).push_back(literal);
      flatten(std::move(longer), rest, /*is_plain=*/false);
    }
  }

  RoleBox& box_ = *workspace_.hierarchy;
  const RoleContext& roles_;
  Interaction& interaction_;
  DefinerForm form_;
  std::map<Concept, Concept> known_;
  std::set<std::pair<ModelChange, Role>> safe_changes_;
  std::set<Role> existential_roles_;  ///< The directions in which the pivot role has successors.
  bool has_assertions_ = false;
  bool is_turned_ = false;  ///< The universal at hand has also been written from the other end of its edge.
  ClauseId current_ = none<ClauseId>;
  Size spent_ = 0;
};

}  // namespace

DefinerForm definer_form(const DeductiveStep& step, const RoleContext& roles, Interaction& interaction) {
  return Flattener(step, roles, interaction).run();
}

std::vector<AssertedEdge> asserted_edges(Workspace& workspace, Role role) {
  std::vector<AssertedEdge> edges;
  for (const auto& [stated, uses] : workspace.features().uses(Feature::AssertedEdge)) {
    const bool is_forward = workspace.hierarchy->includes(role, stated);
    const bool is_backward = workspace.hierarchy->includes(role, workspace.terms.roles.inverse(stated));
    for (const FeatureIndex::Use& use : uses) {
      if (!is_forward && !is_backward) break;
      if (is_forward) edges.push_back({.subject = use.condition, .object = use.term, .role = stated});
      if (is_backward) {
        edges.push_back({.subject = use.term, .object = use.condition, .role = workspace.terms.roles.inverse(stated)});
      }
    }
  }
  return edges;
}

}  // namespace elide
