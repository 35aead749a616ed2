#include "src/driver/method_choice.hpp"

#include <algorithm>

#include "calculus/simplify/clausal_form.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

bool has_inverse(const Expressions& expressions, Expr expr) {
  using enum Construct;
  return has(std::array{ObjectInverseOf, InverseObjectProperties, SymmetricObjectProperty,
                        InverseFunctionalObjectProperty},
             expressions.construct(expr)) ||
         std::ranges::any_of(expressions.arguments(expr), [&](Expr part) { return has_inverse(expressions, part); });
}

/// Can the ELI rules do the job? They can if all is Horn that the classes and roles of the touched clauses lead to,
/// and nothing else restricts those roles.
bool is_job_in_eli(Workspace& workspace, const Clausification& input) {
  Terms& terms = workspace.terms;
  const Outline& outline = workspace.outline();
  if (outline.is_horn && outline.wild.empty()) return true;
  std::vector<ClauseId> reached;
  IdSet<ClauseId> taken;
  IdSet<Concept> seen;
  for (std::size_t id = index(input.first_touched); id < input.origin.size(); ++id) {
    reached.push_back(static_cast<ClauseId>(id));
  }
  const auto follow = [&](Concept trigger) {
    if (!seen.insert(trigger)) return;
    for (const Tier tier : {Tier::First, Tier::Second}) {
      for (const ClauseSet::Entry entry : workspace.clauses.triggered_by(trigger, tier)) {
        if (input.is_background(entry.id) && taken.insert(entry.id)) reached.push_back(entry.id);
      }
    }
  };
  follow(Concept::Top);
  bool is_tame = true;
  for (std::size_t next = 0; next < reached.size() && is_tame; ++next) {
    const Clause clause = workspace.derivation.clause(reached[next]);
    const std::optional<HornClause> horn = as_horn(terms, clause.body);
    if (!horn || clause.form == ClauseForm::Disjoint) return false;
    for_each_subterm(terms, horn->head, [&](Concept part) {
      if (terms.is_atom(part)) return follow(part);
      if (!terms.has_role(part) || seen.contains(terms.some(terms.role(part), Concept::Top))) return;
      for (const Role role : {terms.role(part), terms.roles.inverse(terms.role(part))}) {
        is_tame = is_tame && std::ranges::none_of(
                                 outline.wild, [&](Role wild) { return workspace.hierarchy->takes_part(role, wild); });
        std::ranges::for_each(workspace.hierarchy->implied_existentials(role), follow);
      }
    });
  }
  return is_tame;
}

}  // namespace

bool has_inverses(const Ontology& ontology) {
  const Expressions& expressions = ontology.expressions;
  return std::ranges::any_of(ontology.axioms, [&](const Axiom& axiom) {
    return is_logical_axiom(expressions.construct(axiom.expr)) && has_inverse(expressions, axiom.expr);
  });
}

MethodChoice choose_method(Workspace& workspace, const Clausification& input, const ForgetOptions& options) {
  if (options.method == MethodId::Semantic) return {MethodId::Semantic, semantic_method()};
  Language whole = Language::smallest();
  Language touched = Language::smallest();
  bool has_individuals = false;
  for (std::size_t at = 0; at < input.origin.size(); ++at) {
    const auto id = static_cast<ClauseId>(at);
    const Clause clause = workspace.derivation.clause(id);
    (input.is_background(id) ? whole : touched).extend(workspace.terms, clause);
    has_individuals = has_individuals || anchor(workspace.terms, clause.body) != none<Concept>;
  }
  MethodId id = options.method;
  if (id == MethodId::Auto) {
    id = !touched.booleans && is_job_in_eli(workspace, input) ? MethodId::Eli : MethodId::Uniform;
  }

  // OWL 2 EL has nominals, so in EL an assertion is enough to allow them.
  workspace.language = {.booleans = id != MethodId::Eli || touched.booleans,
                        .inverses = whole.inverses || touched.inverses || options.with_inverses,
                        .nominals = whole.nominals || touched.nominals || (id == MethodId::Eli && has_individuals),
                        .universal_role = whole.universal_role || touched.universal_role,
                        .role_conjunctions = false};
  workspace.rules.switch_off(Rule::Skolemization);
  if (!workspace.language.inverses || !workspace.language.booleans) workspace.rules.switch_off(Rule::Surfacing);
  return {id, id == MethodId::Eli ? eli_method() : uniform_method()};
}

std::string logic_name(Workspace& workspace, MethodId method) {
  const char* inverses = workspace.language.inverses ? "I" : "";
  if (method == MethodId::Eli) return std::string("EL") + inverses;
  return std::string(workspace.clauses.role_clauses().empty() ? "ALC" : "ALCH") + inverses;
}

}  // namespace elide
