/// The links A ⊑ ∃r.B of a slim.
///
/// The reasoner lists all that follow. Most come from another by the hierarchy of classes or of roles, and are dropped
/// at once. The rest are tested against the slim's graph: its hierarchy, its links and the axioms of its roles. Class
/// definitions are no part of that, since the tools that walk a slim do not read them.
///
/// To take out one link and ask for it needs a reasoner of its own. So one reasoner first finds the suspects: the links
/// of A that follow for anything with A's parents and A's other links. No other link is redundant. Those that follow
/// with all suspects taken out go together, and only what is left, which lies on cycles, is tested one by one.
#include <map>

#include "src/tasks/slim.hpp"

namespace elide {
namespace {

using enum Construct;

Expr axiom_of(Slim& slim, ClassLink link) {
  return slim.expressions.make(SubClassOf, {slim.expressions.entity(link.subject),
                                            slim.make(ObjectSomeValuesFrom, {link.link.role, link.link.filler})});
}

class LinkFinder {
 public:
  LinkFinder(Slim& slim, std::span<const Symbol> roles) : slim_(slim), roles_(roles) {
    const IdSet<Symbol> allowed(roles);
    const Symbols& symbols = slim.expressions.symbols;
    for (const Symbol role : roles) {
      std::vector<Symbol>& supers = roles_above_.grow(role);
      for (const DirectedRole super : slim.source.told_roles().above({role})) {
        if (super.is_inverse || !allowed.contains(super.name)) continue;
        // Of equivalent roles, the first by its IRI counts as the lowest.
        if (!slim.source.told_roles().includes(role, super.name) || symbols.iri(role) < symbols.iri(super.name)) {
          supers.push_back(super.name);
        }
      }
    }
  }

  FoundLinks run() {
    FoundLinks found;
    IdSet<Symbol> seen;
    for (const Symbol name : slim_.nodes) {
      const std::vector<Symbol> parents = slim_.parents(name);
      std::vector<Link> links = links_of(name, parents);
      const std::vector<Link> weaker = weakenings_of(links);
      for (const Link link : links) {
        if (seen.insert(link.role)) found.roles.push_back(link.role);
        if (!std::ranges::binary_search(weaker, link) && !is_inherited(link, parents)) {
          found.specific.push_back({.subject = name, .link = link});
        }
      }
      links_.grow(name) = std::move(links);
    }
    return found;
  }

 private:
  [[nodiscard]] bool is_inherited(Link link, std::span<const Symbol> parents) const {
    return std::ranges::any_of(parents, [&](Symbol parent) {
      return links_.holds(parent) && std::ranges::binary_search(links_[parent], link);
    });
  }

  /// Those to kept classes, with nodes as their fillers.
  [[nodiscard]] std::vector<Link> to_nodes(std::vector<Link> links) const {
    for (Link& link : links) {
      link.filler =
          slim_.is_kept(link.filler) || link.filler == Symbols::thing ? slim_.node(link.filler) : none<Symbol>;
    }
    std::erase_if(links, [](Link link) { return link.filler == none<Symbol> || link.filler == Symbols::nothing; });
    sort_unique(links);
    return links;
  }

  /// Sorted.
  std::vector<Link> links_of(Symbol name, std::span<const Symbol> parents) {
    LinkCandidates candidates = slim_.source.links(name, roles_);
    bool is_complete = candidates.is_complete;
    const std::vector<Link> certain = to_nodes(std::move(candidates.certain));
    std::vector<Link> links = to_nodes(std::move(candidates.links));
    std::erase_if(links, [&](Link link) {
      if (std::ranges::binary_search(certain, link) || is_inherited(link, parents)) return false;
      const Answer found = slim_.source.ask(axiom_of(slim_, {.subject = name, .link = link}));
      is_complete = is_complete && found != Answer::Unknown;
      return found != Answer::Yes;
    });
    if (!is_complete) slim_.outcome.in_doubt.push_back(name);
    return links;
  }

  /// What one step up either hierarchy makes of the links. Sorted.
  [[nodiscard]] std::vector<Link> weakenings_of(std::span<const Link> links) const {
    std::vector<Link> weaker;
    for (const Link link : links) {
      for (const Symbol super : slim_.parents(link.filler)) weaker.push_back({.role = link.role, .filler = super});
      for (const Symbol super : roles_above_[link.role]) weaker.push_back({.role = super, .filler = link.filler});
    }
    sort_unique(weaker);
    return weaker;
  }

  Slim& slim_;
  std::span<const Symbol> roles_;
  IdMap<Symbol, std::vector<Symbol>> roles_above_;
  IdMap<Symbol, std::vector<Link>> links_;
};

bool is_in_the_graph(const Expressions& expressions, Expr axiom) {
  const std::span<const Expr> parts = expressions.arguments(axiom);
  switch (expressions.construct(axiom)) {
    case SubClassOf:
    case EquivalentClasses:
      return link_in(expressions, axiom) ||
             std::ranges::all_of(parts, [&](Expr part) { return expressions.is_entity(part); });
    case ObjectPropertyDomain:
    case ObjectPropertyRange:
      return expressions.is_entity(parts[1]);
    case SubObjectPropertyOf:
    case EquivalentObjectProperties:
    case InverseObjectProperties:
    case FunctionalObjectProperty:
    case InverseFunctionalObjectProperty:
    case ReflexiveObjectProperty:
    case SymmetricObjectProperty:
    case TransitiveObjectProperty:
      return true;
    default:
      return false;
  }
}

class LinkReduction {
 public:
  explicit LinkReduction(Slim& slim)
      : slim_(slim),
        expressions_(slim.expressions),
        graph_(filtered(slim.axioms(), [&](Expr axiom) { return is_in_the_graph(expressions_, axiom); })),
        root_(expressions_.entity(slim.probe())) {}

  void run(std::span<const ClassLink> links) {
    const std::vector<ClassLink> unstated =
        filtered(links, [&](ClassLink link) { return !slim_.states(axiom_of(slim_, link)); });
    std::vector<Expr> suspects = set_suspects_aside(unstated);
    if (!suspects.empty()) {
      ModularReasoner others(expressions_, graph_, slim_.options);
      std::erase_if(suspects, [&](Expr suspect) { return others.ask_whole(suspect) == Answer::Yes; });
      slim_.outcome.work += others.work();
    }
    if (!suspects.empty()) test_one_by_one(suspects);
  }

 private:
  void state(Expr link) {
    slim_.state(link);
    graph_.push_back(link);
  }

  /// States the others.
  std::vector<Expr> set_suspects_aside(std::span<const ClassLink> links) {
    std::vector<Expr> all = graph_;
    for (const ClassLink link : links) all.push_back(axiom_of(slim_, link));
    std::map<Symbol, std::vector<Expr>> by_subject;
    for (const Expr axiom : all) {
      const std::optional<ClassLink> link = link_in(expressions_, axiom);
      if (link) by_subject[slim_.node(link->subject)].push_back(axiom);
    }
    ModularReasoner whole(expressions_, std::move(all), slim_.options);
    std::vector<Expr> suspects;
    for (const ClassLink link : links) {
      const Expr axiom = axiom_of(slim_, link);
      if (whole.ask_whole(suspicion(link, by_subject[link.subject])) == Answer::Yes) {
        suspects.push_back(axiom);
      } else {
        state(axiom);
      }
    }
    slim_.outcome.work += whole.work();
    return suspects;
  }

  /// The element is not known to be in A, so a link from A to A may end at the element itself.
  Expr suspicion(ClassLink link, std::vector<Expr> others) {
    std::erase(others, axiom_of(slim_, link));
    std::vector<Expr> known = mapped(others, [&](Expr axiom) { return expressions_.arguments(axiom)[1]; });
    for (const Symbol parent : slim_.parents(link.subject)) known.push_back(expressions_.entity(parent));
    known.push_back(root_);
    Expr filler = expressions_.entity(link.link.filler);
    if (link.link.filler == link.subject) filler = expressions_.make(ObjectUnionOf, {filler, root_});
    const Expr wanted = expressions_.make(ObjectSomeValuesFrom, {expressions_.entity(link.link.role), filler});
    return expressions_.make(SubClassOf, {expressions_.make(ObjectIntersectionOf, known), wanted});
  }

  void test_one_by_one(std::span<const Expr> suspects) {
    std::vector<Expr> all = graph_;
    all.insert(all.end(), suspects.begin(), suspects.end());
    Locality locality(expressions_, std::move(all), ModuleKind::Bottom);
    IdSet<Expr> taken_out;
    const auto is_redundant = [&](Expr suspect) {
      std::vector<Expr> others = locality.module(std::array{expressions_.symbol(expressions_.arguments(suspect)[0])});
      std::erase_if(others, [&](Expr axiom) { return axiom == suspect || taken_out.contains(axiom); });
      ModularReasoner reasoner(expressions_, std::move(others), slim_.options);
      const Answer found = reasoner.ask_whole(suspect);
      slim_.outcome.work += reasoner.work();
      return found == Answer::Yes;
    };
    for (const Expr suspect : suspects) {
      if (!slim_.must_stop() && is_redundant(suspect)) {
        taken_out.insert(suspect);
      } else {
        state(suspect);
      }
    }
  }

  Slim& slim_;
  Expressions& expressions_;
  std::vector<Expr> graph_;
  Expr root_;  ///< Marks the element that a suspicion is about.
};

}  // namespace

std::optional<ClassLink> link_in(const Expressions& expressions, Expr axiom) {
  const std::span<const Expr> sides = expressions.arguments(axiom);
  if (expressions.construct(axiom) != SubClassOf || expressions.construct(sides[1]) != ObjectSomeValuesFrom) return {};
  const std::span<const Expr> parts = expressions.arguments(sides[1]);
  if (!expressions.is_entity(sides[0]) || !expressions.is_entity(parts[0]) || !expressions.is_entity(parts[1]))
    return {};
  return ClassLink{.subject = expressions.symbol(sides[0]),
                   .link = {.role = expressions.symbol(parts[0]), .filler = expressions.symbol(parts[1])}};
}

FoundLinks find_links(Slim& slim, std::span<const Symbol> roles) {
  return roles.empty() ? FoundLinks{} : LinkFinder(slim, roles).run();
}

void state_links(Slim& slim, std::span<const ClassLink> links) { LinkReduction(slim).run(links); }

}  // namespace elide
