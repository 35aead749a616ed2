/// Reads links and types off the models that the reasoner finds, so that nobody has to ask about each pair of names.
///
/// For the links of A, an element of A is also put in ∀r.Mᵣ for each role r, with new classes Mᵣ. They mark its
/// r-successors, by whatever chain, inverse or loop those are reached. So A ⊑ ∃r.B can follow only if some element of
/// the model may be in both Mᵣ and B. If no choice was made on the way, it does follow.
#pragma once

#include <unordered_set>

#include "calculus/reasoner/hybrid_reasoner.hpp"
#include "src/entailment/candidates.hpp"
#include "src/entailment/taxonomy.hpp"

namespace elide {

class Readout {
 public:
  Readout(Terms& terms, Symbols& symbols, ClauseReasoner& reasoner, WorkMeter& meter)
      : terms_(terms), symbols_(symbols), meter_(meter), form_(reasoner.form()), saturation_(reasoner.saturation()) {}

  /// Over these roles. `whole` is built on the same ClauseReasoner.
  LinkCandidates links(Concept term, std::span<const Symbol> roles, HybridReasoner& whole);

  /// Those that the saturation finds with no choice. It leaves the ABox aside. Sorted.
  std::vector<Link> certain_links(Concept term, std::span<const Symbol> roles, std::int64_t budget);

 private:
  enum class Certainty : std::uint8_t { Certain, Possible };
  using Contexts = std::unordered_set<const Summary*>;

  Atom probe(std::span<const Symbol> roles);
  void note_unmarked(const Summary& start);
  template <class Element>
  void read_links(const Element& element, Certainty certainty, std::vector<Link>& links);
  void read_below(const Summary& start, Certainty certainty, Contexts& seen, std::vector<Link>& links);
  std::vector<Link> links_below(const Summary& root, Certainty certainty);
  std::vector<Link> links_in(std::span<const Hypertableau::Element> elements, Certainty certainty);

  Terms& terms_;
  Symbols& symbols_;
  WorkMeter& meter_;
  NormalForm& form_;
  Saturation& saturation_;

  std::vector<Symbol> probed_roles_;
  Atom probe_ = Atom::Top;  ///< It implies each ∀r.Mᵣ.
  boost::unordered_flat_map<Atom, Symbol> role_of_marker_;
  std::unordered_set<const Summary*> unmarked_;  ///< Contexts from which no marked one is reached.
};

/// Among the classes of the tree. It goes down only through those that the individual may be in.
TypeCandidates read_types(Terms& terms, HybridReasoner& reasoner, WorkMeter& meter, Symbol individual,
                          const ClassTree& tree);

}  // namespace elide
