#include "calculus/rules/semantic/clausify.hpp"

namespace elide {

std::vector<Concept> clausify(Terms& terms, Concept body, Pivot pivot) {
  for (const Concept holder : holders(terms, body, pivot)) {
    if (terms.kind(holder) != Kind::And) continue;
    const Concept rest = terms.without(body, holder);
    std::vector<Concept> clauses;
    std::vector<Concept> others;
    for (const Concept conjunct : terms.operands(holder)) {
      if (occurs(terms, conjunct, pivot)) {
        clauses.push_back(terms.either(rest, conjunct));
      } else {
        others.push_back(conjunct);
      }
    }
    if (!others.empty()) clauses.push_back(terms.either(rest, terms.conjunction(others)));
    return clauses;
  }
  return {};
}

}  // namespace elide
