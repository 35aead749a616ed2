/// Clauses as rules over atoms, the form that the saturation and the hypertableau work on:
///
///      A₁ ⊓ … ⊓ Aₙ ⊑ B₁ ⊔ … ⊔ Bₘ        A ⊑ ∃R.B        A ⊑ ∀R.B
///
/// An atom stands for a term. ∃R.C on the left of ⊑ becomes C ⊑ ∀R⁻.X, so Horn clauses give Horn rules. A universal
/// over a role with chains is unfolded, as it is met, into the states of the role's automaton. That ends for the
/// regular chains that OWL 2 allows; for others it is cut off.
///
/// A term can have two atoms: one that implies it, for heads, and one that it implies, for bodies. Nominals, data
/// restrictions and most names have the same for both. A name with a definition A ≡ D, where D is a condition, has two,
/// so that an element which is found to be in D is not given D's successors a second time:
///
///      A⁺ ⊑ D        A⁺ ⊑ A⁻        D ⊑ A⁻
///
/// D is monotone, so in any model of these it has a fixpoint between A⁺ and A⁻, and that is a value for A.
///
/// The invariant: once the clauses are loaded, a question adds only new atoms and rules that start from new atoms. So a
/// context that was saturated for an earlier question stays saturated.
#pragma once

#include <deque>
#include <set>

#include <boost/container/small_vector.hpp>

#include "calculus/logic/symbols.hpp"
#include "calculus/reasoner/role_automata.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

enum class Atom : std::uint32_t { Top, Bottom };

enum class AtomKind : std::uint8_t {
  Plain,
  Name,  ///< It is derived wherever the name holds.
  Nominal,
  Some,    ///< At least `count` successors over `role` are in `filler`.
  All,     ///< The neighbours over `role` itself, chains aside, are in `filler`.
  Path,    ///< As `All`, with chains, from the state `count` of the role's automaton. It only implies other atoms.
  AtMost,  ///< At most `count` successors are in `term`. Those are all in `filler`.
  Self,
  IfSelf,  ///< With a loop over `role`, the element is in `filler`.
  Opaque,  ///< It says something that the reasoner cannot check.
};

struct AtomRule {
  std::span<const Atom> body;
  std::span<const Atom> head;
};

struct AtomInfo {  // NOLINT(bugprone-exception-escape): moving a small_vector of one size never allocates.
  AtomKind kind = AtomKind::Plain;
  bool is_unfolded = true;  ///< Otherwise `implied` is filled in when the atom is first derived.
  Role role = none<Role>;
  Atom filler = Atom::Top;
  std::uint32_t count = 0;
  Concept term = none<Concept>;  ///< What a name, nominal or data range is; the filler of `Some` and `AtMost`.
  Atom origin = none<Atom>;      ///< The `Path` that this one is nested in.
  boost::container::small_vector<Atom, 2> implied{};
  std::vector<AtomRule> rules{};  ///< Each rule is listed at one atom of its body.
};

class NormalForm {
 public:
  NormalForm(Terms& terms, const Symbols& symbols, std::span<const Clause> clauses, const Tuning& tuning);

  /// An atom that implies the term. This never adds to what an older atom implies.
  Atom atom(Concept term);
  /// The same, but one that no other term has.
  Atom alias(Concept term);

  /// An atom that is derived wherever the term holds, for the body of a rule. None if the term is not built from ⊓, ⊔,
  /// ∃ and Self alone, or, once the clauses are loaded, if none of them has it as a condition.
  Atom condition(Concept term);

  /// As atom(), for the filler of a restriction on the role. A data range is not taken apart.
  Atom filler_atom(Role role, Concept filler) { return is_data(role) ? range_atom(filler) : atom(filler); }
  Atom range_atom(Concept range);

  Atom fresh(AtomKind kind = AtomKind::Plain);
  /// A new atom that implies these.
  Atom implying(std::span<const Atom> atoms);
  /// The same, but the same atoms give the same one, and add_conjuncts() takes it apart again.
  Atom conjunction(std::vector<Atom> atoms);
  void add_conjuncts(std::vector<Atom>& list, Atom atom) const;

  Atom existential(Role role, Atom filler, std::uint32_t count = 1);
  Atom universal(Role role, Atom filler, Atom origin = none<Atom>);
  Atom self(Role role) { return restriction(AtomKind::Self, role, Atom::Top); }

  /// References stay valid as atoms are added.
  const AtomInfo& operator[](Atom atom) const { return atoms_[index(atom)]; }

  /// As above, with `implied` complete.
  const AtomInfo& unfolded(Atom atom);

  /// What every element at the end of such an edge is in.
  const std::vector<Atom>& ranges(Role role);

  /// The universals of the clauses, as opposed to those of questions, that reach over an edge of the role. Sorted.
  const std::vector<Atom>& universals_over(Role role);

  [[nodiscard]] std::size_t loaded_atoms() const { return loaded_atoms_; }

  /// Could a universal over this role ever reach a successor?
  [[nodiscard]] bool leads_down(Role role) const {
    return role == Role::Universal || down_.contains(role) || terms_.roles.kind(role) == RoleKind::Conjunction;
  }

  /// Is it what atom() gives for a class name?
  [[nodiscard]] bool is_name(Atom atom) const {
    return (*this)[atom].kind <= AtomKind::Name && (*this)[atom].term != none<Concept> &&
           terms_.kind((*this)[atom].term) == Kind::Name;
  }

  [[nodiscard]] bool is_data(Role role) const;

  /// Can the rules check this clause about roles?
  bool can_check(const Clause& clause);

  /// Does the role's automaton come to an end?
  bool is_regular(Role role) { return automata_.of(role).is_regular; }

  /// The roles that are told to be disjoint from one above this.
  const std::vector<Role>& disjoint_from(Role role);

  /// Do disjoint roles rule out an edge of this role?
  bool is_impossible(Role role);

  RoleBox roles;
  bool is_horn = true;                            ///< No rule of the clauses has a choice, and none counts.
  bool has_globals = false;                       ///< Some clause has a universal over ∇ that does not always hold.
  std::vector<Atom> nominals;                     ///< Those of the clauses.
  std::vector<std::pair<Atom, Atom>> equalities;  ///< Of nominals, as the clauses state them.

 private:
  /// The atom of its body that a rule is listed at. Later rules must start from their new atom, which is the first.
  enum class ListedAt : std::uint8_t { First, Rarest };

  AtomInfo& info(Atom atom) { return atoms_[index(atom)]; }
  Atom restriction(AtomKind kind, Role role, Atom filler, std::uint32_t count = 0);
  Atom build(Concept term);
  void note_existential(Role role);
  void note_functional(Role role);
  bool is_below_either_way(Role super, Role sub);
  Atom at_most(Concept term);
  Atom path_state(Role role, Atom filler, std::uint32_t state, Atom origin);
  void unfold_path(Atom path);
  std::vector<Atom> reached_from(std::vector<Atom> open);

  bool is_condition(Concept term);
  Concept weakened(Concept term);
  Concept defined_by(Concept body, const IdSet<Concept>& stated);
  void add_definitions(std::span<const Clause> clauses, IdSet<Concept>& unread);
  bool add_domain(Concept body);
  void add_clause(Concept body, Atom guard);
  void add_rule(std::span<const Atom> body, std::span<const Atom> head, ListedAt place);
  void imply(Atom premise, Atom conclusion);
  bool is_told_range(Atom range, std::span<const Atom> of_all);
  void hold_everywhere(Atom atom);

  Terms& terms_;
  const Symbols& symbols_;
  const Tuning& tuning_;
  RoleAutomata automata_{terms_.roles, roles};
  std::deque<AtomInfo> atoms_{2};
  SparseIdVector<Concept, Atom> positive_;  ///< What atom() has given, or `Top`.
  SparseIdVector<Concept, Atom> negative_;  ///< What condition() has given, or `Top`.
  std::map<Concept, Atom> aliases_;
  std::map<std::vector<Atom>, Atom> conjunctions_;
  IdSet<Atom> is_conjunction_;
  InternTable<Atom> restrictions_;
  Arena<Atom> arena_;
  std::vector<AtomRule> unplaced_;  ///< Rules that wait for the end of loading, when the rarest atoms are known.
  std::vector<Atom> everywhere_;    ///< The universals that hold of every element.
  std::map<Role, std::vector<Atom>> ranges_;
  std::map<Role, std::vector<Role>> disjoint_;
  std::size_t loaded_atoms_ = 0;
  std::map<Role, std::vector<Atom>> universals_;
  IdSet<Role> down_;  ///< The roles above that of some existential or loop, also of one that a merge can make.
  std::set<Role> existential_roles_;
  std::set<Role> functional_roles_;  ///< Of each ≤1.
  bool is_loading_ = true;
};

}  // namespace elide
