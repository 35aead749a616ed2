#include "src/frontend/declausification.hpp"

#include <algorithm>
#include <map>

#include "calculus/rules/semantic/definition.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "calculus/simplify/grouping.hpp"
#include "src/frontend/axiom_renderer.hpp"
#include "src/frontend/disjoint_pairs.hpp"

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
    std::vector<ClauseGroup> groups;
    for (const ClauseId id : clauses) {
      if (written_.contains(id)) continue;
      groups.push_back({joined_.contains(id) ? Clause{joined_[id]} : workspace_.derivation.clause(id), {id}});
    }
    for (ClauseGroup& group : group_clauses(workspace_, std::move(groups))) write_group(std::move(group));
    for (Rendered& rendered : pairs_.cover()) axioms_.push_back(std::move(rendered));
    for (const Expr axiom : renderer_.conjunction_axioms()) axioms_.push_back({axiom, {}});
    return std::move(axioms_);
  }

 private:
  void write(Construct construct, const std::vector<Expr>& operands, std::vector<ClauseId> clauses) {
    axioms_.push_back({expressions_.make(construct, operands), std::move(clauses)});
  }

  /// A disjoint pair waits for the others.
  void write_group(ClauseGroup group) {
    const ClauseId first = group.members.front();
    const Concept body = group.clause.body;
    const bool is_grouped = body != (joined_.contains(first) ? joined_[first] : workspace_.derivation.body(first));
    Rendered rendered{single_.axiom(group.clause), std::move(group.members), is_grouped};
    const Construct construct = expressions_.construct(rendered.axiom);
    const bool is_pair = terms_.kind(body) == Kind::Or && terms_.operands(body).size() == 2;
    if ((construct == DisjointClasses && is_pair) ||
        (construct == SubClassOf && workspace_.rules.allows(Rule::Grouping) && is_disjointness(terms_, body))) {
      pairs_.add(negate(terms_.operands(body)[0]), negate(terms_.operands(body)[1]), std::move(rendered));
    } else {
      axioms_.push_back(std::move(rendered));
    }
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

  Workspace& workspace_;
  Terms& terms_;
  Expressions& expressions_;
  TermRenderer& renderer_;
  IdSet<ClauseId> listed_;
  IdSet<ClauseId> written_;
  std::map<ClauseId, Concept> joined_;
  AxiomRenderer single_{expressions_, terms_, renderer_, workspace_.language};
  DisjointPairs pairs_{workspace_, expressions_, renderer_};
  std::vector<Rendered> axioms_;
};

}  // namespace

std::vector<Rendered> declausify(Workspace& workspace, Expressions& expressions, TermRenderer& renderer,
                                 std::span<const ClauseId> clauses) {
  return Declausifier(workspace, expressions, renderer).run(clauses);
}

}  // namespace elide
