/// Compares the links A ⊑ ∃r.B. Both sides read theirs off the saturation, so a question is needed only where they
/// differ or a choice was made. One link that the result entails settles it for all below A and all above B.
#include <set>

#include "src/tasks/audit.hpp"

namespace elide {
namespace {

class LinkComparison {
 public:
  LinkComparison(Audit& audit, std::span<const Symbol> roles) : audit_(audit), roles_(roles), kept_(audit.classes) {}

  void run() {
    std::vector<Symbol> from_the_top = audit_.classes;
    std::ranges::stable_sort(from_the_top, {}, [&](Symbol name) { return depth(name); });
    std::vector<Symbol> open;
    for (const Symbol name : from_the_top) {
      if (audit_.must_stop()) {
        audit_.leave_unchecked(name);
        continue;
      }
      LinkCandidates candidates = audit_.original.links(name, roles_);
      compare(name, std::move(candidates.links));
      if (!candidates.is_complete) open.push_back(name);
    }
    const bool checks_all = audit_.can_check_all(open.size() * roles_.size() * audit_.classes.size());
    for (const Symbol name : open) {
      if (checks_all) {
        compare(name, all_links());
      } else {
        audit_.leave_unchecked(name);
      }
    }
  }

 private:
  [[nodiscard]] std::size_t depth(Symbol name) const {
    return audit_.above_in_result[name].size() + (name == Symbols::thing ? 0 : 1);
  }

  [[nodiscard]] std::vector<Link> all_links() const {
    std::vector<Link> links;
    for (const Symbol role : roles_) {
      for (const Symbol filler : audit_.classes) links.push_back({.role = role, .filler = filler});
    }
    return links;
  }

  void compare(Symbol name, std::vector<Link> links) {
    std::erase_if(links, [&](Link link) { return !kept_.contains(link.filler); });
    if (links.empty()) return;
    const std::vector<Link> kept = audit_.result.links(name, roles_).certain;
    std::erase_if(links, [&](Link link) { return std::ranges::binary_search(kept, link); });
    std::ranges::stable_sort(links, std::greater(), [&](Link link) { return depth(link.filler); });
    for (const Link link : links) {
      if (is_confirmed(name, link)) continue;
      if (audit_.must_stop()) {
        audit_.leave_unchecked(name);
        return;
      }
      if (audit_.check(claim(name, link), name)) confirm(name, link);
    }
  }

  Expr claim(Symbol name, Link link) {
    Expressions& expressions = audit_.expressions;
    const Expr some = expressions.make(Construct::ObjectSomeValuesFrom,
                                       {expressions.entity(link.role), expressions.entity(link.filler)});
    return expressions.make(Construct::SubClassOf, {expressions.entity(name), some});
  }

  void confirm(Symbol name, Link link) {
    std::set<Link>& own = confirmed_.grow(name);
    own.insert(link);
    own.insert({.role = link.role, .filler = Symbols::thing});
    for (const Symbol super : audit_.above_in_result[link.filler]) own.insert({.role = link.role, .filler = super});
  }

  [[nodiscard]] bool is_confirmed(Symbol name, Link link) const {
    const auto has_it = [&](Symbol owner) { return confirmed_.holds(owner) && confirmed_[owner].contains(link); };
    return has_it(name) || std::ranges::any_of(audit_.above_in_result[name], has_it);
  }

  Audit& audit_;
  std::span<const Symbol> roles_;
  IdSet<Symbol> kept_;
  IdVector<Symbol, std::set<Link>> confirmed_;  ///< By a question to the result.
};

}  // namespace

Losses compare_links(Audit& audit, std::span<const Symbol> roles) {
  // A role that is only declared has no links.
  const IdSet<Symbol> used(symbols_in(audit.expressions, audit.original.axioms()));
  std::vector<Symbol> used_roles;
  std::ranges::copy_if(roles, std::back_inserter(used_roles), [&](Symbol role) { return used.contains(role); });
  if (used_roles.empty()) return {};
  audit.begin(audit.classes.size());
  LinkComparison(audit, used_roles).run();
  return audit.finish();
}

}  // namespace elide
