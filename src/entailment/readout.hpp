/// Reads links and types off the saturation, so that nobody has to ask about each pair of names.
///
/// For the links of A, an element of A is also put in ∀r.Mᵣ for each role r, with new classes Mᵣ. They mark its
/// r-successors, by whatever chain, inverse or loop those are reached. The contexts that the element reaches stand for
/// a model, unless one is in doubt. So A ⊑ ∃r.B can follow only if one of them may be in both Mᵣ and B. If no choice
/// was made on the way, it does follow.
#pragma once

#include <unordered_set>

#include "calculus/reasoner/saturation.hpp"
#include "src/entailment/taxonomy.hpp"

namespace elide {

/// The right side of A ⊑ ∃role.filler. The filler may be owl:Thing.
struct Link {
  Symbol role;
  Symbol filler;

  friend auto operator<=>(const Link&, const Link&) = default;
};

struct LinkCandidates {
  std::vector<Link> links{};    ///< Sorted.
  std::vector<Link> certain{};  ///< Those of them that follow with no choice, sorted.
  bool is_complete = false;     ///< No other link follows.
};

struct TypeCandidates {
  std::vector<Symbol> classes{};
  bool is_complete = false;  ///< The individual need not be in any other class, but for those that hold everything.
};

class Readout {
 public:
  Readout(Terms& terms, Symbols& symbols, std::span<const Clause> clauses, WorkMeter& meter, const Tuning& tuning,
          DataTheory data);

  /// Over these roles. It leaves the ABox aside, as ClauseReasoner::superclasses() does.
  LinkCandidates links(Concept term, std::span<const Symbol> roles, std::int64_t budget);

  /// Among the classes of the tree. It goes down only through those that the individual may be in.
  TypeCandidates types(Symbol individual, const ClassTree& tree, std::int64_t budget);

 private:
  enum class Certainty : std::uint8_t { Certain, Possible };

  void make_probe(std::span<const Symbol> roles);
  void note_unmarked(const Summary& start);
  void read_links(const Summary& context, Certainty certainty, std::vector<Link>& links);
  std::vector<Link> links_below(const Summary& root, Certainty certainty);

  Terms& terms_;
  Symbols& symbols_;
  WorkMeter& meter_;
  NormalForm form_;
  Saturation saturation_;
  IdSet<Atom> nominals_;

  std::vector<Symbol> probed_roles_;
  Atom probe_ = Atom::Top;  ///< It implies each ∀r.Mᵣ.
  boost::unordered_flat_map<Atom, Symbol> role_of_marker_;
  std::unordered_set<const Summary*> unmarked_;  ///< Contexts that are reached without the probe.
};

}  // namespace elide
