#include "src/frontend/declausification.hpp"

#include <algorithm>
#include <map>

#include "calculus/rules/semantic/definition.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "src/frontend/axiom_renderer.hpp"

namespace elide {
namespace {

using enum Construct;

class Declausifier {
 public:
  Declausifier(Workspace& workspace, Expressions& expressions, TermRenderer& renderer)
      : workspace_(workspace), terms_(workspace.terms), expressions_(expressions), renderer_(renderer) {}

  std::vector<Rendered> run(std::span<const ClauseId> clauses) {
    listed_ = IdSet<ClauseId>(clauses);
    for (const ClauseId id : clauses) {
      if (!written_.contains(id)) join_equivalence(id);
    }
    for (const ClauseId id : clauses) {
      if (!written_.contains(id)) join_cardinalities(id);
    }
    AxiomRenderer single(expressions_, terms_, renderer_, workspace_.language);
    for (const ClauseId id : clauses) {
      if (written_.contains(id)) continue;
      const Expr axiom = single.axiom(joined_.contains(id) ? Clause{joined_[id]} : workspace_.derivation.clause(id));
      if (expressions_.construct(axiom) == DisjointClasses) {
        const std::span<const Expr> pair = expressions_.arguments(axiom);
        disjoint_[pair[0]][pair[1]] = id;
        disjoint_[pair[1]][pair[0]] = id;
      } else {
        axioms_.push_back({axiom, {id}});
      }
    }
    join_disjoint_classes();
    for (const Expr axiom : renderer_.conjunction_axioms()) axioms_.push_back({axiom, {}});
    return std::move(axioms_);
  }

 private:
  void write(Construct construct, const std::vector<Expr>& operands, std::vector<ClauseId> clauses) {
    axioms_.push_back({expressions_.make(construct, operands), std::move(clauses)});
  }

  /// Those of the clauses that are among the ones to write.
  std::vector<ClauseId> listed(std::span<const Concept> bodies) {
    std::vector<ClauseId> ids;
    for (const Concept body : bodies) {
      const ClauseId id = workspace_.clauses.find({body});
      if (id != none<ClauseId> && listed_.contains(id)) ids.push_back(id);
    }
    return ids;
  }

  void join_equivalence(ClauseId id) {
    const Clause clause = workspace_.derivation.clause(id);
    if (clause.form == ClauseForm::Inclusion) return join_roles(id, clause);
    if (clause.is_about_roles() || terms_.kind(clause.body) != Kind::Or) return;
    for (const Kind kind : {Kind::Name, Kind::NotName}) {
      for (const Concept literal : terms_.operands(clause.body)) {
        if (terms_.kind(literal) == kind && join_definition(id, literal)) return;
      }
    }
  }

  bool join_definition(ClauseId id, Concept literal) {
    const Concept body = workspace_.derivation.body(id);
    const bool positive = terms_.kind(literal) == Kind::Name;
    const auto is_rival = [&](Concept other) { return other != literal && terms_.kind(other) == terms_.kind(literal); };
    const bool is_wide = terms_.operands(body).size() > workspace_.tuning.definition_width;
    if (is_wide && std::ranges::any_of(terms_.operands(body), is_rival)) return false;
    const Concept rest = terms_.without(body, literal);
    // ¬A ⊔ ∃r.B is left to its converse, which may hold more: A ⊔ ∀r.¬B ⊔ ¬C.
    if (!positive && terms_.kind(rest) != Kind::Or) return false;
    if (!workspace_.language.booleans && !is_in_el(terms_, positive ? negate(rest) : rest)) return false;
    std::vector<ClauseId> converse = listed(clausal_form(terms_, terms_.either(negate(literal), negate(rest))));
    if (converse.empty() || !defines(workspace_, body, {terms_.symbol(literal), positive})) return false;

    converse.push_back(id);
    for (const ClauseId part : converse) written_.insert(part);
    write(EquivalentClasses,
          {renderer_.entity(terms_.symbol(literal)), renderer_.expression(positive ? negate(rest) : rest)}, converse);
    return true;
  }

  /// C ⊑ ≥n r.D and C ⊑ ≤n r.D are written with =n.
  void join_cardinalities(ClauseId id) {
    const Concept body = workspace_.derivation.body(id);
    for (const Concept upper : terms_.disjuncts(body)) {
      if (terms_.kind(upper) != Kind::AllBut) continue;
      const Concept rest = terms_.without(body, upper);
      const Concept lower = terms_.at_least(terms_.count(upper) - 1, terms_.role(upper), negate(terms_.filler(upper)));
      for (const ClauseId other : listed(std::array{terms_.either(rest, lower)})) {
        if (joined_.contains(other) || !written_.insert(other)) continue;
        joined_[id] = terms_.either(rest, terms_.both(lower, upper));
        return;
      }
    }
  }

  void join_roles(ClauseId id, const Clause& clause) {
    const Roles& roles = terms_.roles;
    if (roles.kind(clause.sub) != RoleKind::Name) return;
    const ClauseId converse = workspace_.clauses.find(Clause::inclusion(terms_, clause.super, clause.sub));
    if (converse == none<ClauseId> || converse == id || !listed_.contains(converse)) return;
    written_.insert(id);
    written_.insert(converse);
    write(roles.kind(clause.super) == RoleKind::Inverse ? InverseObjectProperties : EquivalentObjectProperties,
          {renderer_.entity(roles.symbol(clause.sub)), renderer_.entity(roles.symbol(clause.super))}, {id, converse});
  }

  /// Covers the disjoint pairs with cliques, greedily.
  void join_disjoint_classes() {
    for (auto& [first, neighbours] : disjoint_) {
      while (!neighbours.empty()) {
        std::vector<Expr> clique{first};
        std::vector<ClauseId> clauses;
        for (const auto& neighbour : neighbours) {
          const std::map<Expr, ClauseId>& others = disjoint_[neighbour.first];
          if (!std::ranges::all_of(clique, [&](Expr member) { return others.contains(member); })) continue;
          for (const Expr member : clique) clauses.push_back(others.at(member));
          clique.push_back(neighbour.first);
        }
        for (const Expr member : clique) {
          for (const Expr other : clique) disjoint_[member].erase(other);
        }
        write(DisjointClasses, clique, std::move(clauses));
      }
    }
  }

  Workspace& workspace_;
  Terms& terms_;
  Expressions& expressions_;
  TermRenderer& renderer_;
  IdSet<ClauseId> listed_;
  IdSet<ClauseId> written_;
  std::map<ClauseId, Concept> joined_;
  std::map<Expr, std::map<Expr, ClauseId>> disjoint_;
  std::vector<Rendered> axioms_;
};

}  // namespace

std::vector<Rendered> declausify(Workspace& workspace, Expressions& expressions, TermRenderer& renderer,
                                 std::span<const ClauseId> clauses) {
  return Declausifier(workspace, expressions, renderer).run(clauses);
}

}  // namespace elide
