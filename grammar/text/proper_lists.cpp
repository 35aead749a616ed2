#include "grammar/text/proper_lists.hpp"

#include <fmt/core.h>

namespace elide {
namespace {

using enum Construct;

constexpr std::array equivalence_lists{EquivalentClasses, EquivalentObjectProperties, EquivalentDataProperties,
                                       SameIndividual};
constexpr std::array disjointness_lists{DisjointClasses, DisjointObjectProperties, DisjointDataProperties,
                                        DifferentIndividuals};

/// The members are sorted, so repeats stand side by side.
bool has_improper_list(const Expressions& expressions, Expr axiom) {
  const Construct construct = expressions.construct(axiom);
  if (construct != DisjointUnion && !has(equivalence_lists, construct) && !has(disjointness_lists, construct)) {
    return false;
  }
  const std::span<const Expr> members = expressions.arguments(axiom).subspan(construct == DisjointUnion ? 1 : 0);
  return members.size() < 2 || std::ranges::adjacent_find(members) != members.end();
}

class ListMender {
 public:
  ListMender(Expressions& expressions, std::vector<Expr>& out) : expressions_(expressions), out_(out) {}

  void mend(Expr axiom) {
    original_ = axiom;
    const Construct construct = expressions_.construct(axiom);
    const std::span<const Expr> arguments = expressions_.arguments(axiom);
    const std::span<const Expr> listed = arguments.subspan(construct == DisjointUnion ? 1 : 0);
    std::vector<Expr> members(listed.begin(), listed.end());
    sort_unique(members);
    if (members.size() > 1) {
      if (construct == DisjointUnion) members.insert(members.begin(), arguments.front());
      return add(construct, members);
    }
    const Expr member = members.front();
    if (has(equivalence_lists, construct)) return add_equivalence(construct, member, member);
    if (construct == DisjointUnion) add_equivalence(EquivalentClasses, arguments.front(), member);
    if (listed.size() > 1) {
      add_emptiness(construct, member);
    } else if (construct != DisjointUnion && is_annotated()) {
      ++lost_with_annotations_;
    }
  }

  [[nodiscard]] std::size_t lost_with_annotations() const { return lost_with_annotations_; }

 private:
  [[nodiscard]] bool is_annotated() const { return !expressions_.annotations(original_).empty(); }

  void add(Construct construct, std::span<const Expr> arguments) {
    const Expr bare = expressions_.make(construct, arguments);
    out_.push_back(expressions_.annotated(bare, expressions_.annotations(original_)));
  }

  void add_equivalence(Construct construct, Expr left, Expr right) {
    if (left != right || is_annotated()) add(construct, std::array{left, right});
  }

  /// What it means for something to be disjoint from itself.
  void add_emptiness(Construct construct, Expr member) {
    const Expr nothing = expressions_.entity(Symbols::nothing);
    switch (construct) {
      case DisjointObjectProperties:
        return add(ObjectPropertyDomain, std::array{member, nothing});
      case DisjointDataProperties:
        return add(DataPropertyDomain, std::array{member, nothing});
      case DifferentIndividuals:
        return add(ClassAssertion, std::array{nothing, member});
      default:
        return add(SubClassOf, std::array{member, nothing});
    }
  }

  Expressions& expressions_;
  std::vector<Expr>& out_;
  Expr original_ = none<Expr>;
  std::size_t lost_with_annotations_ = 0;
};

}  // namespace

std::vector<Expr> with_proper_lists(const Writing& writing, std::vector<Expr> axioms) {
  Expressions& expressions = writing.ontology.expressions;
  const auto is_improper = [&](Expr axiom) { return has_improper_list(expressions, axiom); };
  std::vector<Expr> improper;
  std::ranges::copy_if(axioms, std::back_inserter(improper), is_improper);
  if (improper.empty()) return axioms;

  std::erase_if(axioms, is_improper);
  ListMender mender(expressions, axioms);
  for (const Expr axiom : improper) mender.mend(axiom);
  sort_unique(axioms);
  expressions.sort(axioms);
  if (mender.lost_with_annotations() > 0) {
    writing.warnings.push_back(
        fmt::format("a disjointness or DifferentIndividuals of one member says nothing, and is not OWL 2; left out, "
                    "with annotations: {}",
                    mender.lost_with_annotations()));
  }
  return axioms;
}

}  // namespace elide
