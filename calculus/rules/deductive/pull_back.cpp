#include "calculus/rules/deductive/pull_back.hpp"

#include <algorithm>

namespace elide {
namespace {

class PullBack {
 public:
  PullBack(Workspace& workspace, Interaction& interaction, Symbol name)
      : workspace_(workspace), interaction_(interaction), name_(name) {}

  /// From the inside out, so that what has been pulled to a parent may be pulled further.
  Concept rewrite(Concept term) {
    workspace_.meter.spend(1);
    if (!mentions(terms_, term, name_)) return term;
    const Concept inner = terms_.map(term, [&](Concept operand) { return rewrite(operand); });
    return terms_.kind(term) == Kind::Some ? pull(inner) : inner;
  }

 private:
  Concept pull(Concept existential) {
    if (terms_.kind(existential) != Kind::Some || terms_.roles.symbol(terms_.role(existential)) == none<Symbol>) {
      return existential;
    }
    const Role role = terms_.role(existential);
    const Concept filler = terms_.filler(existential);
    const Concept universal = universal_in(filler, terms_.roles.inverse(role));
    if (universal == none<Concept> || interaction_.with(ModelChange::AttachCopy, role)) return existential;
    const auto with = [&](Concept value) { return pull(terms_.some(role, replaced(filler, universal, value))); };
    if (!workspace_.hierarchy->includes(terms_.role(universal), terms_.roles.inverse(role))) return with(Concept::Top);
    const Concept if_it_holds = with(Concept::Top);
    return terms_.both(if_it_holds, terms_.either(terms_.filler(universal), with(Concept::Bottom)));
  }

  /// One that the rule applies to, for an element whose edge to its parent has the role `back`; or none.
  Concept universal_in(Concept term, Role back) {
    workspace_.meter.spend(1);
    if (terms_.is_junction(term)) {
      for (const Concept operand : terms_.operands(term)) {
        if (const Concept found = universal_in(operand, back); found != none<Concept>) return found;
      }
    }
    if (terms_.kind(term) != Kind::All || terms_.is_global(term) || !mentions(terms_, term, name_))
      return none<Concept>;
    RoleBox& box = *workspace_.hierarchy;
    Merging& merging = interaction_.merging();
    const Role role = terms_.role(term);
    const bool is_known = box.includes(role, back) ? box.is_simple(role) : !merging.may_take_part(back, role);
    return is_known && !merging.is_generated(role) ? term : none<Concept>;
  }

  Concept replaced(Concept term, Concept part, Concept value) {
    workspace_.meter.spend(1);
    if (!terms_.is_junction(term)) return term == part ? value : term;
    return terms_.map(term, [&](Concept operand) { return replaced(operand, part, value); });
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  Interaction& interaction_;
  Symbol name_;
};

}  // namespace

Concept pull_back(Workspace& workspace, Interaction& interaction, Concept body, Symbol name) {
  return PullBack(workspace, interaction, name).rewrite(body);
}

}  // namespace elide
