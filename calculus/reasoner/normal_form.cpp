#include "calculus/reasoner/normal_form.hpp"

#include <algorithm>
#include <utility>

namespace elide {
namespace {

using Atoms = boost::container::small_vector<Atom, 4>;

std::span<const Atom> view(const Atoms& atoms) { return {atoms.data(), atoms.size()}; }

}  // namespace

NormalForm::NormalForm(Terms& terms, const Symbols& symbols, std::span<const Clause> clauses, const Tuning& tuning)
    : roles(terms, clauses), terms_(terms), symbols_(symbols), tuning_(tuning) {
  IdSet<Concept> unread;
  for (const Clause& clause : clauses) unread.insert(clause.body);
  add_definitions(clauses, unread);
  for (const Clause& clause : clauses) {
    if (!clause.is_about_roles()) {
      if (unread.contains(clause.body)) add_clause(clause.body, Atom::Top);
    } else if (!can_check(clause)) {
      // Then every model is in doubt.
      imply(Atom::Top, fresh(AtomKind::Opaque));
    }
  }
  is_loading_ = false;
  loaded_atoms_ = atoms_.size();

  std::vector<unsigned> uses(atoms_.size());
  for (const AtomRule& rule : unplaced_) {
    for (const Atom member : rule.body) ++uses[index(member)];
  }
  for (const AtomRule& rule : std::exchange(unplaced_, {})) {
    const Atom rarest = std::ranges::min(rule.body, {}, [&](Atom member) { return uses[index(member)]; });
    info(rarest).rules.push_back(rule);
  }
  const Atoms of_all(info(Atom::Top).implied.begin(), info(Atom::Top).implied.end());
  info(Atom::Top).implied.clear();
  for (const Atom implied : of_all) {
    if (!is_told_range(implied, view(of_all))) hold_everywhere(implied);
  }
}

bool NormalForm::can_check(const Clause& clause) {
  return !has(terms_.roles.parts(clause.sub), Role::Universal) &&
         (clause.form != ClauseForm::Disjoint || (roles.is_simple(clause.sub) && roles.is_simple(clause.super)));
}

/// Through what they imply, and through their fillers. The atoms themselves are among them.
std::vector<Atom> NormalForm::reached_from(std::vector<Atom> open) {
  std::vector<Atom> found;
  IdSet<Atom> seen;
  while (!open.empty()) {
    const Atom atom = open.back();
    open.pop_back();
    if (!seen.insert(atom)) continue;
    found.push_back(atom);
    const AtomInfo& own = unfolded(atom);
    open.insert(open.end(), own.implied.begin(), own.implied.end());
    open.push_back(own.filler);
  }
  return found;
}

/// A range of a role with chains needs no automaton if the last link of each chain is told to have that range too. Then
/// this puts it on the role's own edges.
bool NormalForm::is_told_range(Atom range, std::span<const Atom> of_all) {
  const AtomInfo& own = info(range);
  if (own.kind != AtomKind::Path || own.role == Role::Universal) return false;
  const auto ends_in_range = [&](const RoleBox::Chain& chain) {
    if (!roles.includes(own.role, chain.super)) return true;
    std::vector<Atom> told;
    for (const Atom other : of_all) {
      const bool is_range = info(other).kind == AtomKind::All || info(other).kind == AtomKind::Path;
      if (is_range && roles.includes(info(other).role, terms_.roles.parts(chain.links).back())) {
        told.push_back(info(other).filler);
      }
    }
    for (std::size_t next = 0; next < told.size() && told[next] != own.filler; ++next) {
      if (info(told[next]).kind <= AtomKind::Name) add_new(told, info(told[next]).implied);
    }
    return has(told, own.filler);
  };
  if (!std::ranges::all_of(roles.chains(), ends_in_range)) return false;
  everywhere_.push_back(restriction(AtomKind::All, own.role, own.filler));
  return true;
}

/// Ranges and domains are applied to edges. As atoms, all of them would have to be derived for every element.
void NormalForm::hold_everywhere(Atom atom) {
  if (info(atom).kind == AtomKind::All && info(atom).role != Role::Universal) {
    everywhere_.push_back(atom);
  } else if (info(atom).kind == AtomKind::Path) {
    unfolded(atom);
    for (const Atom implied : std::exchange(info(atom).implied, {})) hold_everywhere(implied);
  } else {
    info(Atom::Top).implied.push_back(atom);
  }
}

const std::vector<Atom>& NormalForm::ranges(Role role) {
  const auto [entry, is_new] = ranges_.try_emplace(role);
  if (!is_new) return entry->second;
  for (const Atom universal : everywhere_) {
    if (roles.includes(info(universal).role, role)) entry->second.push_back(info(universal).filler);
  }
  return entry->second;
}

const std::vector<Atom>& NormalForm::universals_over(Role role) {
  const auto [entry, is_new] = universals_.try_emplace(role);
  if (!is_new) return entry->second;
  std::vector<Atom> open;
  for (std::uint32_t at = 0; at < loaded_atoms_; ++at) open.push_back(Atom{at});
  entry->second = filtered(reached_from(std::move(open)), [&](Atom atom) {
    return info(atom).kind == AtomKind::All && roles.includes(info(atom).role, role);
  });
  std::ranges::sort(entry->second);
  return entry->second;
}

bool NormalForm::is_data(Role role) const {
  const Symbol symbol = terms_.roles.symbol(terms_.roles.parts(role).front());
  return symbol != none<Symbol> && symbols_.kind(symbol) == EntityKind::DataProperty;
}

const std::vector<Role>& NormalForm::disjoint_from(Role role) {
  const auto [entry, is_new] = disjoint_.try_emplace(role);
  if (!is_new) return entry->second;
  for (const auto& [one, other] : roles.disjoint_pairs()) {
    if (roles.includes(one, role)) entry->second.push_back(other);
    if (roles.includes(other, role)) entry->second.push_back(one);
  }
  sort_unique(entry->second);
  return entry->second;
}

bool NormalForm::is_impossible(Role role) {
  return !roles.disjoint_pairs().empty() &&
         std::ranges::any_of(disjoint_from(role), [&](Role other) { return roles.includes(other, role); });
}

Atom NormalForm::fresh(AtomKind kind) {
  atoms_.push_back({kind});
  return static_cast<Atom>(atoms_.size() - 1);
}

Atom NormalForm::restriction(AtomKind kind, Role role, Atom filler, std::uint32_t count) {
  const auto is_it = [&](Atom atom) {
    const AtomInfo& known = info(atom);
    return known.kind == kind && known.role == role && known.filler == filler && known.count == count;
  };
  const std::uint64_t hash = mix(mix(mix(index(kind), index(role)), index(filler)), count);
  return restrictions_.intern_near(index(filler), hash, is_it, [&] {
    const bool implies_nothing = kind == AtomKind::All || kind == AtomKind::IfSelf;
    atoms_.push_back({.kind = kind, .is_unfolded = implies_nothing, .role = role, .filler = filler, .count = count});
    if (kind == AtomKind::Some || kind == AtomKind::Self) note_existential(role);
    if (kind == AtomKind::Self) note_existential(terms_.roles.inverse(role));
    return static_cast<Atom>(atoms_.size() - 1);
  });
}

/// A ≤1 at either end of an edge can make it one with an edge that goes the other way. So then its inverse leads down
/// too.
void NormalForm::note_existential(Role role) {
  if (!existential_roles_.insert(role).second) return;
  for (const Role super : roles.above(role)) down_.insert(super);
  if (std::ranges::any_of(functional_roles_, [&](Role functional) { return is_below_either_way(functional, role); })) {
    note_existential(terms_.roles.inverse(role));
  }
}

void NormalForm::note_functional(Role role) {
  if (!functional_roles_.insert(role).second) return;
  for (const Role below : filtered(existential_roles_, [&](Role other) { return is_below_either_way(role, other); })) {
    note_existential(terms_.roles.inverse(below));
  }
}

bool NormalForm::is_below_either_way(Role super, Role sub) {
  return roles.includes(super, sub) || roles.includes(super, terms_.roles.inverse(sub));
}

Atom NormalForm::existential(Role role, Atom filler, std::uint32_t count) {
  return restriction(AtomKind::Some, role, filler, count);
}

Atom NormalForm::universal(Role role, Atom filler, Atom origin) {
  if (filler == Atom::Top) return filler;
  has_globals = has_globals || (is_loading_ && role == Role::Universal);
  return roles.is_simple(role) ? restriction(AtomKind::All, role, filler) : path_state(role, filler, 0, origin);
}

Atom NormalForm::path_state(Role role, Atom filler, std::uint32_t state, Atom origin) {
  const std::size_t known = atoms_.size();
  const Atom made = restriction(AtomKind::Path, role, filler, state);
  if (index(made) >= known) info(made).origin = origin;
  return made;
}

const AtomInfo& NormalForm::unfolded(Atom atom) {
  AtomInfo& own = info(atom);
  if (std::exchange(own.is_unfolded, true)) return own;
  if (own.kind == AtomKind::Path) {
    unfold_path(atom);
    return own;
  }
  const Role back = terms_.roles.inverse(own.role);
  for (const Atom domain : ranges(back)) own.implied.push_back(domain);
  if (own.kind == AtomKind::Self) std::ranges::copy(ranges(own.role), std::back_inserter(own.implied));
  if (is_impossible(own.kind == AtomKind::Self ? terms_.roles.conjunction(std::array{own.role, back}) : own.role)) {
    own.implied.push_back(Atom::Bottom);
  }
  return own;
}

/// A `Path` is a state of its role's automaton, on the way to its filler.
void NormalForm::unfold_path(Atom path) {
  const AtomInfo& own = info(path);
  if (own.role == Role::Universal) {
    info(path).implied = {own.filler, restriction(AtomKind::All, own.role, path)};
    return;
  }
  // Only chains that are not regular lead back to the same role again and again.
  std::size_t returns = 0;
  for (Atom outer = own.origin; outer != none<Atom>; outer = info(outer).origin) {
    returns += info(outer).role == own.role ? 1U : 0U;
  }
  const std::vector<RoleAutomaton::State>& states = automata_.of(own.role).states;
  if (states[own.count].is_final) imply(path, own.filler);
  for (const auto& [letter, target] : states[own.count].transitions) {
    const Atom next =
        states[target].transitions.empty() ? own.filler : path_state(own.role, own.filler, target, own.origin);
    const bool is_cut = letter.is_path && returns + 1 >= tuning_.chain_returns && !is_regular(own.role);
    imply(path, letter.is_path && !is_cut ? universal(letter.role, next, path)
                                          : restriction(AtomKind::All, letter.role, next));
    if (is_cut) imply(path, fresh(AtomKind::Opaque));
  }
}

void NormalForm::imply(Atom premise, Atom conclusion) {
  if (conclusion != Atom::Top) info(premise).implied.push_back(conclusion);
}

Atom NormalForm::atom(Concept term) {
  if (term == Concept::Top || term == Concept::Bottom) return term == Concept::Top ? Atom::Top : Atom::Bottom;
  if (positive_[term] != Atom::Top) return positive_[term];
  const Atom built = build(term);
  return positive_[term] = built;
}

Atom NormalForm::alias(Concept term) {
  const auto [entry, is_new] = aliases_.try_emplace(term);
  if (is_new) imply(entry->second = fresh(), atom(term));
  return entry->second;
}

Atom NormalForm::implying(std::span<const Atom> atoms) {
  const Atom made = fresh();
  for (const Atom atom : atoms) imply(made, atom);
  return made;
}

Atom NormalForm::conjunction(std::vector<Atom> atoms) {
  sort_unique(atoms);
  if (atoms.size() == 1) return atoms.front();
  const auto [entry, is_new] = conjunctions_.try_emplace(std::move(atoms));
  if (is_new) is_conjunction_.insert(entry->second = implying(entry->first));
  return entry->second;
}

void NormalForm::add_conjuncts(std::vector<Atom>& list, Atom atom) const {
  if (!is_conjunction_.contains(atom)) return list.push_back(atom);
  list.insert(list.end(), (*this)[atom].implied.begin(), (*this)[atom].implied.end());
}

/// The atom only carries the term to the data theory.
Atom NormalForm::range_atom(Concept range) {
  if (range == Concept::Top || range == Concept::Bottom) return atom(range);
  if (positive_[range] == Atom::Top) info(positive_[range] = fresh()).term = range;
  return positive_[range];
}

Atom NormalForm::at_most(Concept term) {
  const Role role = terms_.role(term);
  if (!roles.is_simple(role)) return fresh(AtomKind::Opaque);
  const Concept counted = negate(terms_.filler(term));
  const Atom known = is_data(role) ? none<Atom> : condition(counted);
  // Each neighbour will have to be put in the class or outside it. The nominals and ∇ in it must be known by then.
  if (known == none<Atom>) {
    filler_atom(role, counted);
    filler_atom(role, negate(counted));
  }
  const Atom filler = known == none<Atom> ? Atom::Top : known;
  const Atom made = fresh();
  info(made) = {
      .kind = AtomKind::AtMost, .role = role, .filler = filler, .count = terms_.count(term) - 1, .term = counted};
  if (info(made).count == 1) note_functional(role);
  is_horn = is_horn && !is_loading_;
  return made;
}

Atom NormalForm::build(Concept term) {
  const Kind kind = terms_.kind(term);
  const Role role = terms_.role(term);
  if (kind == Kind::All) return universal(role, filler_atom(role, terms_.filler(term)));
  if (kind == Kind::AllBut) return at_most(term);
  if (kind == Kind::Self) return self(role);
  if (kind == Kind::NotSelf) {
    return roles.is_simple(role) ? restriction(AtomKind::IfSelf, role, Atom::Bottom) : fresh(AtomKind::Opaque);
  }
  if (kind == Kind::Some || kind == Kind::AtLeast) {
    const Atom made = existential(role, filler_atom(role, terms_.filler(term)), terms_.count(term));
    info(made).term = terms_.filler(term);
    return made;
  }

  const bool is_data_term = kind == Kind::Data || kind == Kind::NotData;
  const Atom made = fresh(is_data_term            ? AtomKind::Opaque
                          : kind == Kind::Name    ? AtomKind::Name
                          : kind == Kind::Nominal ? AtomKind::Nominal
                                                  : AtomKind::Plain);
  info(made).term = term;
  if (kind == Kind::Nominal && is_loading_) nominals.push_back(made);
  if (kind == Kind::And) {
    for (const Concept operand : terms_.operands(term)) imply(made, atom(operand));
  } else if (kind == Kind::Or) {
    add_clause(term, made);
  } else if (is_negation(kind)) {
    add_rule(std::array{made, kind == Kind::NotName ? condition(negate(term)) : atom(negate(term))}, {},
             ListedAt::First);
  }
  return made;
}

bool NormalForm::is_condition(Concept term) {
  const Kind kind = terms_.kind(term);
  if (kind == Kind::Top || kind == Kind::Name || kind == Kind::Nominal) return true;
  if (kind == Kind::Data) return terms_.needs_a_value(term);
  if (negative_.get(term) != Atom::Top) return true;
  // Later it would add to what older atoms imply, which the finished contexts have not seen.
  if (!is_loading_) return false;
  if (kind == Kind::Self) return roles.is_simple(terms_.role(term));
  if (kind != Kind::And && kind != Kind::Or && kind != Kind::Some) return false;
  if (kind == Kind::Some && is_data(terms_.role(term))) return terms_.filler(term) == Concept::Top;
  return std::ranges::all_of(terms_.operands(term), [&](Concept operand) { return is_condition(operand); });
}

Atom NormalForm::condition(Concept term) {
  if (!is_condition(term)) return none<Atom>;
  if (negative_.get(term) != Atom::Top) return negative_[term];
  if (terms_.is_atom(term) && terms_.kind(term) != Kind::Self) return atom(term);
  Atoms parts;
  for (const Concept operand : terms_.operands(term)) parts.push_back(condition(operand));
  const Atom made = negative_[term] = fresh();
  if (terms_.kind(term) == Kind::And) {
    add_rule(view(parts), {&made, 1}, ListedAt::Rarest);
  } else if (terms_.kind(term) == Kind::Self) {
    const Role role = terms_.role(term);
    imply(condition(terms_.some(role, Concept::Top)), restriction(AtomKind::IfSelf, role, made));
  } else {
    for (const Atom part : parts) {
      imply(part, terms_.kind(term) == Kind::Or ? made : universal(terms_.roles.inverse(terms_.role(term)), made));
    }
  }
  return made;
}

/// The name that the clause concludes from some conditions, if there is a clause from that name to each of them too.
Concept NormalForm::defined_by(Concept body, const IdSet<Concept>& stated) {
  if (terms_.kind(body) != Kind::Or) return none<Concept>;
  const std::span<const Concept> disjuncts = terms_.operands(body);
  const auto name = std::ranges::find(disjuncts, Kind::Name, [&](Concept part) { return terms_.kind(part); });
  if (name == disjuncts.end() || std::ranges::all_of(disjuncts, [&](Concept part) { return terms_.is_atom(part); })) {
    return none<Concept>;
  }
  const auto is_part = [&](Concept disjunct) {
    return disjunct == *name ||
           (is_condition(negate(disjunct)) && stated.contains(terms_.either(negate(*name), negate(disjunct))));
  };
  return std::ranges::all_of(disjuncts, is_part) ? *name : none<Concept>;
}

/// Takes their clauses out of `unread`.
void NormalForm::add_definitions(std::span<const Clause> clauses, IdSet<Concept>& unread) {
  std::vector<std::pair<Concept, Concept>> definitions;
  for (const Clause& clause : clauses) {
    const Concept name = defined_by(clause.body, unread);
    if (name == none<Concept> || positive_.get(name) != Atom::Top) continue;
    definitions.emplace_back(name, clause.body);
    negative_[name] = build(name);
    positive_[name] = implying({&negative_[name], 1});
    info(positive_[name]).term = name;
  }
  for (const auto& [name, body] : definitions) {
    Atoms conditions;
    for (const Concept disjunct : terms_.operands(body)) {
      if (disjunct == name) continue;
      conditions.push_back(condition(negate(disjunct)));
      imply(positive_[name], atom(negate(disjunct)));
      unread.erase(terms_.either(negate(name), negate(disjunct)));
    }
    add_rule(view(conditions), {&negative_[name], 1}, ListedAt::Rarest);
    unread.erase(body);
  }
}

/// The domain of a role with chains is stated as the range of its inverse, for is_told_range().
bool NormalForm::add_domain(Concept body) {
  if (terms_.kind(body) != Kind::Or || terms_.operands(body).size() != 2) return false;
  for (const Concept disjunct : terms_.operands(body)) {
    const Role role = terms_.role(disjunct);
    const Concept domain = terms_.operands(body)[disjunct == terms_.operands(body)[0] ? 1 : 0];
    if (terms_.kind(disjunct) == Kind::All && terms_.filler(disjunct) == Concept::Bottom && role != Role::Universal &&
        terms_.kind(domain) == Kind::Name && !roles.is_simple(role)) {
      imply(Atom::Top, universal(terms_.roles.inverse(role), atom(domain)));
      return true;
    }
  }
  return false;
}

/// A condition that the term implies.
Concept NormalForm::weakened(Concept term) {
  const Kind kind = terms_.kind(term);
  if (kind == Kind::Name || kind == Kind::Nominal) return term;
  if (terms_.is_junction(term)) return terms_.map(term, [&](Concept operand) { return weakened(operand); });
  const Role role = terms_.role(term);
  if ((kind != Kind::Some && kind != Kind::AtLeast && kind != Kind::Self) || role == Role::Universal)
    return Concept::Top;
  return terms_.some(role, kind == Kind::Self || is_data(role) ? Concept::Top : weakened(terms_.filler(term)));
}

/// Adds `guard` ⊑ `body`. Each disjunct whose negation can be a condition moves to the left, which saves a choice. If a
/// choice is left, it is made only where the negations of the others may hold (Steigmiller, Glimm and Liebig,
/// "Optimised absorption for expressive description logics", DL 2014). A ≤n of all elements is likewise kept to its
/// role's domain.
void NormalForm::add_clause(Concept body, Atom guard) {
  if (body == Concept::Top || (guard == Atom::Top && add_domain(body))) return;
  Atoms conditions;
  Atoms head;
  if (guard != Atom::Top) conditions.push_back(guard);
  const auto absorb = [&](Concept term) {
    const Atom absorbed = condition(term);
    if (absorbed != none<Atom> && absorbed != Atom::Top && !has(conditions, absorbed)) conditions.push_back(absorbed);
    return absorbed != none<Atom>;
  };
  boost::container::small_vector<Concept, 4> left;
  for (const Concept disjunct :
       terms_.kind(body) == Kind::Or ? terms_.operands(body) : std::span<const Concept>(&body, 1)) {
    if (absorb(negate(disjunct))) continue;
    left.push_back(disjunct);
    head.push_back(atom(disjunct));
  }
  const bool is_global_limit = conditions.empty() && head.size() == 1 &&
                               (info(head[0]).kind == AtomKind::AtMost || info(head[0]).kind == AtomKind::Opaque);
  if (is_loading_ && (head.size() > 1 || is_global_limit)) {
    for (const Concept disjunct : left) absorb(weakened(negate(disjunct)));
  }
  if (conditions.empty()) conditions.push_back(Atom::Top);
  if (conditions.size() == 1 && head.size() == 1 && info(conditions[0]).kind == AtomKind::Nominal &&
      info(head[0]).kind == AtomKind::Nominal) {
    equalities.emplace_back(conditions[0], head[0]);
  }
  add_rule(view(conditions), view(head), guard == Atom::Top ? ListedAt::Rarest : ListedAt::First);
}

void NormalForm::add_rule(std::span<const Atom> body, std::span<const Atom> head, ListedAt place) {
  if (body.size() == 1 && head.size() <= 1) return imply(body.front(), head.empty() ? Atom::Bottom : head.front());
  is_horn = is_horn && (head.size() <= 1 || !is_loading_);
  const AtomRule rule{arena_.store(body), arena_.store(head)};
  (place == ListedAt::First ? info(body.front()).rules : unplaced_).push_back(rule);
}

}  // namespace elide
