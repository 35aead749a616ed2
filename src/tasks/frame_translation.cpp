#include "src/tasks/frame_translation.hpp"

#include "calculus/first_order/quantifiers.hpp"
#include "calculus/first_order/simplifier.hpp"

namespace elide {

fo::Formula FrameTranslation::somewhere(Concept term) {
  const std::array world{formulas_.fresh_variable()};
  return quantify(engine_, fo::Form::Exists, world, at(term, world[0]));
}

fo::Formula FrameTranslation::denial() {
  const fo::FormulaList failures =
      mapped(workspace_.clauses.all(), [&](ClauseId id) { return somewhere(negate(workspace_.derivation.body(id))); });
  // Individuals come in the order in which they were made.
  const fo::TermList variables = mapped(individuals_, [](const auto& entry) { return entry.second; });
  return simplify(engine_, formulas_.for_all(variables, formulas_.any_of(failures)));
}

/// Names that begin with r are left to the relations.
Symbol FrameTranslation::predicate_of(Symbol letter) {
  const auto [entry, is_new] = letters_.try_emplace(letter);
  const std::string_view name = local_name(workspace_.symbols.iri(letter));
  if (is_new) {
    const bool is_free = !name.starts_with('r') && !name.starts_with('R') && !formulas_.symbols.find(name);
    entry->second = is_free ? formulas_.declare(fo::Formulas::predicate_kind, name, 1)
                            : formulas_.fresh_symbol(fo::Formulas::predicate_kind, "p", 1);
  }
  return entry->second;
}

fo::Formula FrameTranslation::at(Concept term, fo::Term world) {
  const Terms& terms = workspace_.terms;
  workspace_.meter.spend(terms.size(term));
  const Kind kind = terms.kind(term);
  if (is_negation(kind)) return negate(at(negate(term), world));
  if (kind == Kind::Name) return formulas_.atom(predicate_of(terms.symbol(term)), std::array{world});
  if (kind == Kind::Nominal) {
    return formulas_.equal(world,
                           individuals_.try_emplace(terms.symbol(term), formulas_.fresh_variable()).first->second);
  }
  if (kind != Kind::Some)
    return formulas_.all_of(mapped(terms.operands(term), [&](Concept operand) { return at(operand, world); }));

  const fo::Term next = formulas_.fresh_variable();
  const Role role = terms.role(term);
  fo::Formula edge = fo::Formula::True;
  if (role != Role::Universal) {
    const bool is_converse = terms.roles.kind(role) == RoleKind::Inverse;
    const Symbol relation = formulas_.declare(fo::Formulas::predicate_kind,
                                              local_name(workspace_.symbols.iri(terms.roles.symbol(role))), 2);
    edge = formulas_.atom(relation, std::array{is_converse ? next : world, is_converse ? world : next});
  }
  return quantify(engine_, fo::Form::Exists, std::array{next}, formulas_.both(edge, at(terms.filler(term), next)));
}

}  // namespace elide
