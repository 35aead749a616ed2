/// Cardinalities with large numbers, by atomic decomposition (Ohlbach and Koehler, Artificial Intelligence 109, 1999).
///
/// Take a ≤n of a node, the existentials whose successors it may count, the other ≤n that may count those, and so on. A
/// kind of successor says which of these existentials it meets, and for each ≤n whether it is in the counted class.
/// That there is one of a kind is itself an existential, and gets one child. How many there are of each kind is an
/// integer program. If that has no solution over the kinds that the node has so far, then
///
///      the node has another kind   ∨   two of its fixed neighbours are equal   ∨   one of those meets one more
///      existential
///
/// The fixed neighbours are the parent, the roots and the node itself. In the model the children of the kinds are
/// copied as the solution says, and the other children of these existentials are left out.
///
/// That needs children that can be copied. If one is merged or gains a role, the node spells its numbers out after all.
#include <algorithm>

#include "calculus/reasoner/hypertableau/hypertableau.hpp"
#include "calculus/reasoner/hypertableau/integer_program.hpp"

namespace elide {

class Hypertableau::Arithmetic {
 public:
  Arithmetic(Hypertableau& search, NodeId id, Atom at_most)
      : search_(search), graph_(search.graph_), form_(search.form_), trail_(search.trail_), id_(id) {
    add_at_most({.atom = at_most, .fact = graph_.find_member(id, at_most)});
  }

  /// False if arithmetic does not serve.
  bool check() {
    if (!list_kinds() || !has_plain_children()) return false;
    if (!count_fixed_neighbours()) return true;
    const IntegerSolution present = solve([&](Fact kind) { return trail_.is_true(kind); });
    if (present.exists != Answer::No) return present.exists == Answer::Yes;
    const IntegerSolution allowed = solve([&](Fact kind) { return trail_.is_true(kind) || !trail_.is_refuted(kind); });
    if (allowed.exists == Answer::Unknown) return false;

    Facts heads;
    for (const std::size_t kind : allowed.support) {
      if (!trail_.is_true(kinds_[kind].fact)) heads.push_back(kinds_[kind].fact);
    }
    heads.insert(heads.end(), fixed_heads_.begin(), fixed_heads_.end());
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      const Fact fact = kinds_[kind].fact;
      if (trail_.is_true(fact) || has(allowed.support, kind)) continue;
      // With no solution over all that are allowed, only a kind that has been refuted can help.
      if (allowed.exists == Answer::Yes || trail_.is_refuted(fact)) heads.push_back(fact);
    }
    trail_.require(body_, heads);
    return true;
  }

  [[nodiscard]] std::vector<Atom> at_mosts() const {
    return mapped(at_mosts_, [](const Bound& bound) { return bound.restriction.atom; });
  }

 private:
  struct Bound {
    Membership restriction;
    std::int64_t count;  ///< What the fixed neighbours leave of its number.
  };
  struct SuccessorKind {
    std::vector<std::size_t> meets{};   ///< Places among the existentials,
    std::vector<std::size_t> counts{};  ///< and among the ≤n.
    std::vector<Role> roles{};
    std::vector<Atom> atoms{};
    Fact fact = none<Fact>;
  };

  static bool lists(const std::vector<Bound>& bounds, Atom atom) {
    return std::ranges::any_of(bounds, [&](const Bound& bound) { return bound.restriction.atom == atom; });
  }

  void add_at_most(Membership at_most) {
    at_mosts_.push_back({.restriction = at_most, .count = form_[at_most.atom].count});
    body_.push_back(at_most.fact);
    for (const Membership& existential : graph_[id_].existentials) {
      const AtomInfo& info = form_[existential.atom];
      search_.meter_.spend(1 + std::ssize(existentials_));
      if (search_.is_kind_.contains(existential.atom) || !search_.covers(at_most.atom, info.role) ||
          lists(existentials_, existential.atom)) {
        continue;
      }
      existentials_.push_back({.restriction = existential, .count = info.count});
      body_.push_back(existential.fact);
      for (const Membership& other : graph_[id_].at_mosts) {
        if (search_.covers(other.atom, info.role) && !lists(at_mosts_, other.atom)) add_at_most(other);
      }
    }
  }

  /// Each of the kinds with and without the ≤n's class, if it has a role that the ≤n counts.
  void split_kinds(std::size_t place) {
    const Atom at_most = at_mosts_[place].restriction.atom;
    const AtomInfo& limit = form_[at_most];
    for (std::size_t at = 0, known = kinds_.size(); at < known; ++at) {
      if (std::ranges::none_of(kinds_[at].roles, [&](Role role) { return search_.covers(at_most, role); })) continue;
      const Atom inside = form_.atom(limit.term);
      const Atom outside = form_.atom(negate(limit.term));
      if (has(kinds_[at].atoms, outside)) continue;
      if (inside != Atom::Top && !has(kinds_[at].atoms, inside)) {
        kinds_.push_back(SuccessorKind(kinds_[at]));
        kinds_.back().atoms.push_back(outside);
      }
      kinds_[at].atoms.push_back(inside);
      kinds_[at].counts.push_back(place);
    }
  }

  /// False if there are too many.
  bool list_kinds() {
    const std::size_t most = search_.tuning_.successor_kinds;
    kinds_.emplace_back();
    for (std::size_t place = 0; place < existentials_.size() && kinds_.size() <= most; ++place) {
      const AtomInfo& info = form_[existentials_[place].restriction.atom];
      for (std::size_t at = 0, known = kinds_.size(); at < known; ++at) {
        SuccessorKind larger = kinds_[at];
        larger.meets.push_back(place);
        larger.roles.push_back(info.role);
        larger.atoms.push_back(info.filler);
        kinds_.push_back(std::move(larger));
      }
    }
    kinds_.erase(kinds_.begin());
    for (std::size_t place = 0; place < at_mosts_.size() && kinds_.size() < most; ++place) split_kinds(place);
    search_.meter_.spend(20 * std::ssize(kinds_));
    if (kinds_.size() >= most) return false;
    for (SuccessorKind& kind : kinds_) {
      sort_unique(kind.atoms);
      const Role role = search_.terms_.roles.conjunction(kind.roles);
      const auto [entry, is_new] = search_.kinds_.try_emplace({role, kind.atoms});
      if (is_new) search_.is_kind_.insert(entry->second = form_.existential(role, form_.implying(kind.atoms)));
      kind.fact = graph_.member(id_, entry->second);
    }
    return true;
  }

  bool is_counted_role(Role role) {
    return std::ranges::any_of(at_mosts_,
                               [&](const Bound& bound) { return search_.covers(bound.restriction.atom, role); });
  }

  /// The children of the kinds have only their own edge, and no child of another existential is counted.
  bool has_plain_children() {
    return std::ranges::all_of(graph_[id_].children, [&](NodeId child) {
      const Atom origin = graph_[child].origin;
      if (lists(existentials_, origin)) return true;
      const NodeId standing = graph_.representative(child);
      const std::vector<Role> roles = search_.roles_to_parent(standing);
      if (search_.is_kind_.contains(origin)) return standing == child && roles.size() == 1;
      return graph_[standing].parent != id_ || std::ranges::none_of(roles, [&](Role role) {
               return is_counted_role(search_.terms_.roles.inverse(role));
             });
    });
  }

  /// Takes them off the bounds. False if it is still to be chosen which of them are counted.
  bool count_fixed_neighbours() {
    std::vector<NodeId> fixed;
    for (Bound& bound : at_mosts_) {
      std::vector<Counted> neighbours = search_.neighbours_under(id_, bound.restriction.atom);
      std::erase_if(neighbours, [&](const Counted& neighbour) { return graph_[neighbour.node].parent == id_; });
      if (search_.choose_fillers(bound.restriction, neighbours)) return false;
      bound.count -= std::ssize(neighbours);
      for (const Counted& neighbour : neighbours) {
        fixed.push_back(neighbour.node);
        body_.push_back(neighbour.edge);
        if (neighbour.filler != none<Fact>) body_.push_back(neighbour.filler);
      }
    }
    sort_unique(fixed);
    search_.meter_.spend(std::ssize(fixed) * std::ssize(fixed));
    for (std::size_t at = 0; at < fixed.size(); ++at) {
      for (Bound& bound : existentials_) {
        const Fact witness = graph_.witness(id_, fixed[at], bound.restriction.atom);
        trail_.is_true(witness) ? void(--bound.count) : fixed_heads_.push_back(witness);
      }
      for (const NodeId other : std::span(fixed).first(at)) fixed_heads_.push_back(graph_.equal(fixed[at], other));
    }
    return true;
  }

  /// The support is given as places among all kinds.
  template <class Test>
  IntegerSolution solve(Test may_be_used) {
    std::vector<Inequality> system;
    for (const Bound& bound : existentials_)
      system.push_back({.variables = {}, .is_upper = false, .bound = bound.count});
    for (const Bound& bound : at_mosts_) system.push_back({.variables = {}, .is_upper = true, .bound = bound.count});
    std::vector<std::size_t> used;
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      if (!may_be_used(kinds_[kind].fact)) continue;
      for (const std::size_t place : kinds_[kind].meets) system[place].variables.push_back(used.size());
      for (const std::size_t place : kinds_[kind].counts) {
        system[existentials_.size() + place].variables.push_back(used.size());
      }
      used.push_back(kind);
    }
    IntegerSolution solution =
        solve_in_naturals(used.size(), std::move(system), search_.tuning_.integer_branches, search_.meter_);
    for (std::size_t& kind : solution.support) kind = used[kind];
    return solution;
  }

  Hypertableau& search_;
  CompletionGraph& graph_;
  NormalForm& form_;
  Trail& trail_;
  NodeId id_;
  std::vector<Bound> at_mosts_;
  std::vector<Bound> existentials_;
  std::vector<SuccessorKind> kinds_;
  Facts body_;
  Facts fixed_heads_;
};

/// Gives the ≤n that it has seen to.
std::vector<Atom> Hypertableau::check_by_arithmetic(NodeId id, Atom at_most) {
  Arithmetic arithmetic(*this, id, at_most);
  if (arithmetic.check()) return arithmetic.at_mosts();
  graph_.spell_out(id);
  return {};
}

}  // namespace elide
