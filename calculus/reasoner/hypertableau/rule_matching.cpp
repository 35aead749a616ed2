/// Keys and DL-safe rules. They are matched against the model once all else holds, and each match that breaks a rule
/// becomes a disjunction.
///
/// An atom of the body that the graph shows wherever it holds must be found there. Any other is made a head, negated:
/// the individual is outside the class, the two are equal, the values differ. A path over a role with chains is made an
/// edge first. Each named individual sends a marker back along the role's automaton for that.
#include <algorithm>

#include "calculus/reasoner/hypertableau/hypertableau.hpp"

namespace elide {

class Hypertableau::RuleMatcher {
 public:
  explicit RuleMatcher(Hypertableau& search)
      : search_(search), graph_(search.graph_), form_(search.form_), trail_(search.trail_) {
    for (const Concept nominal : search.rules_.individuals) named_.push_back(home(nominal));
    sort_unique(named_);
  }

  void add_edges_for_paths() {
    for (const NodeId end : search_.path_ends_) {
      const NodeId id = graph_.representative(end);
      search_.meter_.spend(std::ssize(graph_[id].label));
      for (const Membership& membership : graph_[id].label) {
        const auto marker = search_.path_markers_.find(membership.atom);
        if (marker == search_.path_markers_.end()) continue;
        trail_.derive(graph_.edge(id, marker->second.second, marker->second.first), {&membership.fact, 1});
      }
    }
  }

  void apply(const SafeRule& rule) {
    rule_ = &rule;
    nodes_.assign(rule.fixed.size(), none<NodeId>);
    match(mapped(rule.body, [](const RuleAtom& atom) { return &atom; }), {});
  }

 private:
  using Kind = RuleAtom::Kind;
  using Atoms = std::vector<const RuleAtom*>;

  /// What has been found for the atoms so far.
  struct Match {  // NOLINT(bugprone-exception-escape): moving a small_vector of one size never allocates.
    Facts body{};
    Facts heads{};           ///< Ways in which the body can fail after all.
    bool is_unsure = false;  ///< It has an atom that cannot be evaluated.
  };

  NodeId home(Concept nominal) {
    return graph_.representative(graph_.active_node(none<NodeId>, form_.atom(nominal), 0));
  }
  NodeId& node(RuleVariable variable) { return nodes_[index(variable)]; }
  bool is_bound(RuleVariable variable) { return node(variable) != none<NodeId>; }
  [[nodiscard]] bool is_fixed(RuleVariable variable) const { return rule_->fixed[variable] != none<Concept>; }
  Fact outside(NodeId value, Concept range) { return graph_.member(value, form_.range_atom(negate(range))); }

  /// The lower, the sooner an atom is matched: tests, then edges from what is bound, then the rest. Data comes last.
  int cost(const RuleAtom& atom) {
    if (atom.kind == Kind::Range || atom.kind == Kind::BuiltIn) return 5;
    const auto is_known = [&](RuleVariable variable) { return is_bound(variable) || is_fixed(variable); };
    if (std::ranges::all_of(atom.arguments, is_known)) return 0;
    if (atom.kind != Kind::Edge && atom.kind != Kind::Value) return atom.kind == Kind::Class ? 3 : 4;
    return std::ranges::any_of(atom.arguments, is_known) ? 1 : 2;
  }

  /// Binds the variable to the node, if that is a named individual or the one that it is fixed to, and goes on.
  template <class Next>
  void with_individual(RuleVariable variable, NodeId id, Match found, const Next& next) {
    search_.meter_.spend(4);
    if (is_bound(variable)) return node(variable) == id ? next(found) : void();
    const Fact fact = graph_.find_member(id, is_fixed(variable) ? form_.atom(rule_->fixed[variable]) : search_.named_);
    if (fact == none<Fact> || !graph_[id].is_live()) return;
    found.body.push_back(fact);
    node(variable) = id;
    next(found);
    node(variable) = none<NodeId>;
  }

  template <class Next>
  void with_each_individual(RuleVariable variable, const Match& found, const Next& next) {
    if (is_fixed(variable)) return with_individual(variable, home(rule_->fixed[variable]), found, next);
    for (const NodeId id : named_) with_individual(variable, id, found, next);
  }

  std::optional<std::uint32_t> number_of(NodeId value, Facts& reasons) {
    return search_.data_.only_value(search_.ranges_of(value, reasons));
  }

  std::optional<std::uint32_t> number_of(RuleVariable variable, Facts& reasons) {
    if (is_fixed(variable)) return search_.data_.only_value({&rule_->fixed[variable], 1});
    return is_bound(variable) ? number_of(node(variable), reasons) : std::nullopt;
  }

  void with_value(RuleVariable variable, NodeId value, Match found, const Atoms& rest) {
    if (!is_fixed(variable) && !is_bound(variable)) {
      node(variable) = value;
      match(rest, found);
      node(variable) = none<NodeId>;
      return;
    }
    if (node(variable) == value) return match(rest, found);
    Facts reasons;
    const std::optional<std::uint32_t> wanted = number_of(variable, reasons);
    const std::optional<std::uint32_t> own = number_of(value, reasons);
    if (wanted && own) {
      if (wanted != own) return;
      found.body.insert(found.body.end(), reasons.begin(), reasons.end());
    } else {
      found.heads.push_back(is_fixed(variable) ? outside(value, rule_->fixed[variable])
                                               : graph_.distinct(value, node(variable)));
    }
    match(rest, found);
  }

  /// The named individuals that may have the value of the variable. So a key does not try each pair.
  std::vector<NodeId> owners_of(RuleVariable variable) {
    Facts ignored;
    const std::optional<std::uint32_t> wanted = number_of(variable, ignored);
    if (!wanted) return named_;
    if (owners_.empty()) {
      owners_.try_emplace(std::nullopt);
      for (const NodeId id : named_) {
        for (const NodeId child : graph_[id].children) {
          ignored.clear();
          if (graph_[child].kind == NodeKind::Value) owners_[number_of(child, ignored)].push_back(id);
        }
      }
    }
    std::vector<NodeId> found = owners_[wanted];
    found.insert(found.end(), owners_[std::nullopt].begin(), owners_[std::nullopt].end());
    sort_unique(found);
    return found;
  }

  void match_edges(const RuleAtom& atom, const Atoms& rest, const Match& found) {
    const bool is_forward = is_bound(atom.arguments[0]);
    const Role role = is_forward ? atom.role : search_.terms_.roles.inverse(atom.role);
    const RuleVariable far = atom.arguments[is_forward ? 1 : 0];
    const std::vector<Neighbour>& edges = graph_[node(atom.arguments[is_forward ? 0 : 1])].edges;
    search_.meter_.spend(std::ssize(edges) / 4);
    for (const Neighbour& neighbour : edges) {
      if (!form_.roles.includes(role, neighbour.role) || !graph_[neighbour.node].is_live()) continue;
      Match longer = found;
      longer.body.push_back(neighbour.fact);
      if (atom.kind == Kind::Value) {
        with_value(far, neighbour.node, longer, rest);
      } else {
        with_individual(far, neighbour.node, longer, [&](const Match& bound) { match(rest, bound); });
      }
    }
  }

  /// For an atom that binds nothing. False if it does not hold.
  bool test(const RuleAtom& atom, Match& found) {
    if (atom.kind == Kind::BuiltIn) {
      std::vector<std::uint32_t> numbers;
      for (const RuleVariable variable : atom.arguments) {
        if (const std::optional<std::uint32_t> number = number_of(variable, found.body)) numbers.push_back(*number);
      }
      const Answer holds = numbers.size() == atom.arguments.size()
                               ? search_.data_.holds_built_in(atom.built_in, numbers)
                               : Answer::Unknown;
      found.is_unsure = found.is_unsure || holds == Answer::Unknown;
      return holds != Answer::No;
    }
    const NodeId first = node(atom.arguments[0]);
    if (atom.kind == Kind::Range) {
      first == none<NodeId> ? void(found.is_unsure = true) : found.heads.push_back(outside(first, atom.term));
    } else if (atom.kind != Kind::Class) {
      const NodeId second = node(atom.arguments[1]);
      if (atom.kind == Kind::Different) found.heads.push_back(graph_.equal(first, second));
      return (first == second) == (atom.kind == Kind::Same);
    } else if (const Atom condition = form_.condition(atom.term); condition == none<Atom>) {
      found.heads.push_back(graph_.member(first, form_.atom(negate(atom.term))));
    } else {
      found.body.push_back(graph_.find_member(first, condition));
      return found.body.back() != none<Fact>;
    }
    return true;
  }

  /// The arguments that stand for individuals.
  static std::span<const RuleVariable> subjects(const RuleAtom& atom) {
    if (atom.kind == Kind::Range || atom.kind == Kind::BuiltIn) return {};
    return std::span(atom.arguments).first(atom.kind == Kind::Value ? 1 : atom.arguments.size());
  }

  void match(const Atoms& atoms, Match found) {
    search_.meter_.spend(4 + std::ssize(atoms));
    if (trail_.has_clash()) return;
    if (atoms.empty()) return conclude(found);
    const RuleAtom* atom = *std::ranges::min_element(atoms, {}, [&](const RuleAtom* one) { return cost(*one); });
    const Atoms rest = filtered(atoms, [&](const RuleAtom* other) { return other != atom; });
    const std::span<const RuleVariable> own = subjects(*atom);
    const auto is_open = [&](RuleVariable variable) { return !is_bound(variable); };
    const auto again = [&](const Match& bound) { match(atoms, bound); };
    const bool is_edge = atom->kind == Kind::Edge || atom->kind == Kind::Value;
    if (is_edge && !std::ranges::all_of(own, is_open)) return match_edges(*atom, rest, found);
    if (atom->kind == Kind::Value && !is_fixed(own[0])) {
      for (const NodeId id : owners_of(atom->arguments[1])) with_individual(own[0], id, found, again);
    } else if (const auto open = std::ranges::find_if(own, is_open); open != own.end()) {
      with_each_individual(is_edge && is_fixed(own.back()) ? own.back() : *open, found, again);
    } else if (test(*atom, found)) {
      match(rest, found);
    }
  }

  /// The data range of the one value that the variable has, or none.
  Concept literal_of(RuleVariable variable, Facts& reasons) {
    if (is_fixed(variable) || !is_bound(variable)) return rule_->fixed[variable];
    for (const Membership& membership : graph_[node(variable)].label) {
      const Concept range = search_.range_of(membership.atom);
      if (!search_.data_.only_value({&range, 1})) continue;
      reasons.push_back(membership.fact);
      return range;
    }
    return none<Concept>;
  }

  /// None if no fact can say it.
  Fact fact_of(const RuleAtom& atom, Facts& reasons) {
    if (atom.kind == Kind::BuiltIn) return none<Fact>;
    const NodeId first = node(atom.arguments[0]);
    if (atom.kind == Kind::Class) return graph_.member(first, form_.atom(atom.term));
    if (atom.kind == Kind::Range) return first == none<NodeId> ? none<Fact> : outside(first, negate(atom.term));
    const NodeId second = node(atom.arguments[1]);
    if (atom.kind == Kind::Edge) return graph_.edge(first, second, atom.role);
    if (atom.kind == Kind::Same) return graph_.equal(first, second);
    if (atom.kind == Kind::Different) return graph_.distinct(first, second);
    const Concept literal = literal_of(atom.arguments[1], reasons);
    return literal == none<Concept> ? none<Fact>
                                    : graph_.member(first, form_.atom(search_.terms_.some(atom.role, literal)));
  }

  void require(Match found, const RuleAtom* head) {
    const Fact fact = head == nullptr ? none<Fact> : fact_of(*head, found.body);
    if (fact != none<Fact>) found.heads.push_back(fact);
    if (std::ranges::any_of(found.heads, [&](Fact one) { return trail_.is_true(one); })) return;
    if (found.is_unsure || (head != nullptr && fact == none<Fact>)) {
      search_.is_rule_in_doubt_ = true;
    } else {
      sort_unique(found.body);
      trail_.require(found.body, found.heads);
    }
  }

  /// A variable that only the head has stands for each named individual.
  void conclude(const Match& found) {
    for (const RuleAtom& head : rule_->head) {
      for (const RuleVariable variable : subjects(head)) {
        if (!is_bound(variable))
          return with_each_individual(variable, found, [&](const Match& bound) { conclude(bound); });
      }
    }
    if (rule_->head.empty()) require(found, nullptr);
    for (const RuleAtom& head : rule_->head) {
      if (head.kind != Kind::Same || node(head.arguments[0]) != node(head.arguments[1])) require(found, &head);
    }
  }

  Hypertableau& search_;
  CompletionGraph& graph_;
  NormalForm& form_;
  Trail& trail_;
  std::vector<NodeId> named_;
  std::map<std::optional<std::uint32_t>, std::vector<NodeId>> owners_;  ///< Of each value, and of those not known.
  const SafeRule* rule_ = nullptr;
  std::vector<NodeId> nodes_;  ///< Of each variable, or none.
};

void Hypertableau::prepare_rules() {
  if (rules_.rules.empty()) return;
  named_ = form_.fresh();
  std::vector<Role> with_chains;
  const auto add_individual = [&](Concept term) {
    if (terms_.kind(term) == Kind::Nominal) path_ends_.push_back(nominal_node(form_.atom(term)));
    if (terms_.kind(term) == Kind::NotNominal) nominal_node(form_.atom(negate(term)));
  };
  for (const SafeRule& rule : rules_.rules) {
    for (std::uint32_t variable = 0; variable < rule.fixed.size(); ++variable) {
      if (const Concept fixed = rule.fixed[RuleVariable{variable}]; fixed != none<Concept>) add_individual(fixed);
    }
    for (const std::vector<RuleAtom>* side : {&rule.body, &rule.head}) {
      for (const RuleAtom& atom : *side) {
        if (atom.kind == RuleAtom::Kind::Class) for_each_subterm(terms_, atom.term, add_individual);
        if (side == &rule.body && atom.kind == RuleAtom::Kind::Edge && !form_.roles.is_simple(atom.role)) {
          with_chains.push_back(atom.role);
        }
      }
    }
  }
  sort_unique(with_chains);
  for (const Concept nominal : rules_.individuals) {
    path_ends_.push_back(nominal_node(form_.atom(nominal)));
    derive(path_ends_.back(), named_, {});
  }
  sort_unique(path_ends_);
  if (with_chains.empty()) path_ends_.clear();
  for (const NodeId id : path_ends_) {
    for (const Role role : with_chains) {
      const Atom marker = form_.fresh();
      path_markers_.emplace(marker, std::pair(role, id));
      derive(id, form_.universal(terms_.roles.inverse(role), marker), {});
    }
  }
}

/// True if some rule has led to something.
bool Hypertableau::apply_rules() {
  if (rules_.rules.empty() || !std::exchange(graph_.has_root_changed, false)) return false;
  const std::uint64_t before = trail_.conclusions();
  is_rule_in_doubt_ = false;
  RuleMatcher matcher(*this);
  matcher.add_edges_for_paths();
  for (const SafeRule& rule : rules_.rules) {
    if (trail_.conclusions() == before) matcher.apply(rule);
  }
  graph_.has_root_changed = trail_.conclusions() != before;
  return graph_.has_root_changed;
}

}  // namespace elide
