/// Compares the links A ⊑ ∃r.B. Both sides read theirs off the saturation, so a question is needed only where they
/// differ or a choice was made. One link that the result entails settles it for all below A and all above B.
#include <set>

#include "src/tasks/loss_search.hpp"

namespace elide {
namespace {

class LinkComparison {
 public:
  LinkComparison(LossSearch& search, std::span<const Symbol> roles)
      : search_(search), roles_(roles), kept_(search.classes) {}

  void run() {
    std::vector<Symbol> from_the_top = search_.classes;
    std::ranges::stable_sort(from_the_top, {}, [&](Symbol name) { return depth(name); });
    std::vector<Symbol> open;
    for (const Symbol name : from_the_top) {
      if (search_.must_stop()) {
        search_.leave_unchecked(name);
        continue;
      }
      LinkCandidates candidates = search_.original.links(name, roles_);
      compare(name, std::move(candidates.links));
      if (!candidates.is_complete) open.push_back(name);
    }
    const bool checks_all = search_.can_check_all(open.size() * roles_.size() * search_.classes.size());
    for (const Symbol name : open) {
      if (checks_all) {
        compare(name, all_links());
      } else {
        search_.leave_unchecked(name);
      }
    }
  }

 private:
  [[nodiscard]] std::size_t depth(Symbol name) const {
    return search_.above_in_result[name].size() + (name == Symbols::thing ? 0 : 1);
  }

  [[nodiscard]] std::vector<Link> all_links() const {
    std::vector<Link> links;
    for (const Symbol role : roles_) {
      for (const Symbol filler : search_.classes) links.push_back({.role = role, .filler = filler});
    }
    return links;
  }

  void compare(Symbol name, std::vector<Link> links) {
    std::erase_if(links, [&](Link link) { return !kept_.contains(link.filler); });
    if (links.empty()) return;
    const std::vector<Link> kept = search_.result.links(name, roles_).certain;
    std::erase_if(links, [&](Link link) { return std::ranges::binary_search(kept, link); });
    std::ranges::stable_sort(links, std::greater(), [&](Link link) { return depth(link.filler); });
    for (const Link link : links) {
      if (is_confirmed(name, link)) continue;
      if (search_.must_stop()) {
        search_.leave_unchecked(name);
        return;
      }
      if (search_.check(claim(name, link), name)) confirm(name, link);
    }
  }

  Expr claim(Symbol name, Link link) {
    Expressions& expressions = search_.expressions;
    const Expr some = expressions.make(Construct::ObjectSomeValuesFrom,
                                       {expressions.entity(link.role), expressions.entity(link.filler)});
    return expressions.make(Construct::SubClassOf, {expressions.entity(name), some});
  }

  void confirm(Symbol name, Link link) {
    std::set<Link>& own = confirmed_.grow(name);
    own.insert(link);
    own.insert({.role = link.role, .filler = Symbols::thing});
    for (const Symbol super : search_.above_in_result[link.filler]) own.insert({.role = link.role, .filler = super});
  }

  [[nodiscard]] bool is_confirmed(Symbol name, Link link) const {
    const auto has_it = [&](Symbol owner) { return confirmed_.holds(owner) && confirmed_[owner].contains(link); };
    return has_it(name) || std::ranges::any_of(search_.above_in_result[name], has_it);
  }

  LossSearch& search_;
  std::span<const Symbol> roles_;
  IdSet<Symbol> kept_;
  IdVector<Symbol, std::set<Link>> confirmed_;  ///< By a question to the result.
};

}  // namespace

Losses compare_links(LossSearch& search, std::span<const Symbol> roles) {
  // A role that is only declared has no links.
  const IdSet<Symbol> used(symbols_in(search.expressions, search.original.axioms()));
  std::vector<Symbol> used_roles;
  std::ranges::copy_if(roles, std::back_inserter(used_roles), [&](Symbol role) { return used.contains(role); });
  if (used_roles.empty()) return {};
  search.begin(search.classes.size());
  LinkComparison(search, used_roles).run();
  return search.finish();
}

}  // namespace elide
