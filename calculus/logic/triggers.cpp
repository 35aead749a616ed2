#include "calculus/logic/triggers.hpp"

#include <optional>

namespace elide {
namespace {

/// Lower is more selective.
int rank(const Terms& terms, Concept disjunct) {
  switch (terms.kind(disjunct)) {
    case Kind::NotNominal:
      return 0;
    case Kind::NotName:
    case Kind::NotData:
      return 1;
    case Kind::And:
      return 2;
    default:
      return 3;
  }
}

/// Terms of which one must hold before `term` can be false.
std::optional<std::vector<Concept>> guards(Terms& terms, Concept term) {
  switch (terms.kind(term)) {
    case Kind::NotName:
    case Kind::NotNominal:
    case Kind::NotData:
    case Kind::NotSelf:
      return {{negate(term)}};
    case Kind::All:
    case Kind::AllBut:
      if (terms.is_global(term)) return std::nullopt;
      return {{terms.some(terms.role(term), Concept::Top)}};
    case Kind::And: {
      std::vector<Concept> all;
      for (const Concept operand : terms.operands(term)) {
        const auto part = guards(terms, operand);
        if (!part) return std::nullopt;
        all.insert(all.end(), part->begin(), part->end());
      }
      sort_unique(all);
      return all;
    }
    case Kind::Or:
      for (int wanted = 0; wanted <= 3; ++wanted) {
        // Newer names tend to be the more specific ones.
        for (auto operand = terms.operands(term).rbegin(); operand != terms.operands(term).rend(); ++operand) {
          if (rank(terms, *operand) != wanted) continue;
          if (auto found = guards(terms, *operand)) return found;
        }
      }
      return std::nullopt;
    default:
      return std::nullopt;
  }
}

}  // namespace

void find_triggers(Terms& terms, Concept body, std::vector<Trigger>& found) {
  found.clear();
  if (const std::span<const Concept> pair = terms.operands(body); terms.kind(body) == Kind::Or && pair.size() == 2) {
    for (const auto& [sub, super] : {std::pair(pair[0], pair[1]), std::pair(pair[1], pair[0])}) {
      const bool is_told = terms.kind(super) == Kind::Name || terms.kind(super) == Kind::Some;
      if (terms.kind(sub) == Kind::NotName && is_told) return found.push_back({negate(sub), Tier::Told});
    }
  }
  const std::vector<Concept> disjuncts = terms.disjuncts(body);
  const auto count = [&](Kind kind) {
    return std::ranges::count_if(disjuncts, [&](Concept term) { return terms.kind(term) == kind; });
  };
  const auto head = std::ranges::find_if(disjuncts, [&](Concept term) { return terms.kind(term) == Kind::Name; });
  const bool one_premise =
      count(Kind::NotName) + count(Kind::NotNominal) == 1 && count(Kind::All) + count(Kind::And) == 0;
  const bool domain = disjuncts.size() == 2 && std::ranges::any_of(disjuncts, [&](Concept term) {
                        return terms.kind(term) == Kind::All && terms.filler(term) == Concept::Bottom;
                      });
  // The sufficient condition for a class is used backwards, when that class is to be shown.
  const bool backwards = head != disjuncts.end() && !one_premise && !domain;

  if (backwards) found.push_back({negate(*head), Tier::Conditional});
  if (const auto forwards = guards(terms, body)) {
    for (const Concept guard : *forwards) {
      const bool is_told = disjuncts.size() == 1 || (disjuncts.size() == 2 && has(disjuncts, negate(guard)));
      found.push_back({guard, backwards ? Tier::Remote : is_told ? Tier::Told : Tier::Conditional});
    }
  } else {
    found.push_back({Concept::Top, disjuncts.size() <= 1 ? Tier::Told : Tier::Remote});
  }
}

}  // namespace elide
