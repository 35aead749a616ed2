#include "src/frontend/translator.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

/// Each construct about data, with the one about objects that has its form.
constexpr auto twins = [] {
  using enum Construct;
  return std::to_array<std::pair<Construct, Construct>>({
      {DataSomeValuesFrom, ObjectSomeValuesFrom},
      {DataAllValuesFrom, ObjectAllValuesFrom},
      {DataHasValue, ObjectHasValue},
      {DataMinCardinality, ObjectMinCardinality},
      {DataMaxCardinality, ObjectMaxCardinality},
      {DataExactCardinality, ObjectExactCardinality},
      {SubDataPropertyOf, SubObjectPropertyOf},
      {EquivalentDataProperties, EquivalentObjectProperties},
      {DisjointDataProperties, DisjointObjectProperties},
      {DataPropertyDomain, ObjectPropertyDomain},
      {DataPropertyRange, ObjectPropertyRange},
      {FunctionalDataProperty, FunctionalObjectProperty},
      {DataPropertyAssertion, ObjectPropertyAssertion},
      {NegativeDataPropertyAssertion, NegativeObjectPropertyAssertion},
  });
}();

/// Is the data restriction false of an element that has no values?
bool needs_a_value(const Expressions& expressions, Expr restriction) {
  using enum Construct;
  const Construct construct = expressions.construct(restriction);
  const bool counts_some = (construct == DataMinCardinality || construct == DataExactCardinality) &&
                           expressions.text(expressions.arguments(restriction)[0]) != "0";
  const auto is_built_in = [&](Expr part) {
    return expressions.is_a(part, EntityKind::DataProperty) && vocabulary::built_in_kind(expressions.text(part));
  };
  return (construct == DataSomeValuesFrom || construct == DataHasValue || counts_some) &&
         std::ranges::none_of(expressions.arguments(restriction), is_built_in);
}

}  // namespace

Construct Translator::construct_of(Expr expr) const {
  const Construct construct = expressions_.construct(expr);
  if (mode_ == DataMode::Atoms) return construct;
  const auto* twin = std::ranges::find(twins, construct, &std::pair<Construct, Construct>::first);
  const bool is_on_several =
      (construct == Construct::DataSomeValuesFrom || construct == Construct::DataAllValuesFrom) &&
      expressions_.arguments(expr).size() > 2;
  return twin == twins.end() || is_on_several ? construct : twin->second;
}

Concept Translator::individual(Expr expr) {
  if (!expressions_.is_entity(expr)) return terms_.data(expressions_.make(Construct::DataOneOf, {expr}));
  const Concept nominal = terms_.nominal(expressions_.symbol(expr));
  if (expressions_.is_blank(expr)) terms_.mark_anonymous(nominal);
  return nominal;
}

std::optional<Concept> Translator::whole_term(Expr expr) {
  result_ = {};
  const Concept result = term(expr);
  return result_.complete ? std::optional(result) : std::nullopt;
}

Translation Translator::translate(Expr axiom, const IdSet<Symbol>& to_forget) {
  const Construct construct = construct_of(axiom);
  const std::span<const Expr> arguments = expressions_.arguments(axiom);
  result_ = {};
  const bool known = translate_class_axiom(construct, arguments, to_forget) ||
                     translate_role_axiom(construct, arguments) || translate_assertion(construct, arguments);
  if (!known || !result_.complete) return {.clauses = {}, .complete = false};
  return std::exchange(result_, {});
}

Role Translator::role(Expr expr) {
  const std::span<const Expr> arguments = expressions_.arguments(expr);
  if (expressions_.construct(expr) == Construct::ObjectInverseOf) return terms_.roles.inverse(role(arguments[0]));
  if (expressions_.construct(expr) == Construct::ObjectPropertyChain) {
    return terms_.roles.chain(mapped(arguments, [&](Expr link) { return role(link); }));
  }
  const Symbol symbol = expressions_.symbol(expr);
  if (symbol == Symbols::top_role) return Role::Universal;
  if (expressions_.kind(expr) == EntityKind::DataProperty && vocabulary::built_in_kind(expressions_.text(expr))) {
    if (expressions_.text(expr).ends_with("bottomDataProperty")) return Role::Empty;
    result_.complete = false;
  }
  return symbol == Symbols::bottom_role ? Role::Empty : terms_.roles.name(symbol);
}

Concept Translator::term(Expr expr) {
  if (expressions_.is_entity(expr)) {
    const Symbol symbol = expressions_.symbol(expr);
    if (symbol == Symbols::thing || symbol == Symbols::any_literal) return Concept::Top;
    if (expressions_.kind(expr) == EntityKind::Datatype) return terms_.data(expr);
    return symbol == Symbols::nothing ? Concept::Bottom : terms_.name(symbol);
  }
  const Concept result = build(expr);
  // Nested exact cardinalities double in size at each level when they are spelt out as ≥ and ≤.
  if (terms_.size(result) <= largest_clause) return result;
  result_.complete = false;
  return Concept::Top;
}

std::vector<Concept> Translator::terms(std::span<const Expr> exprs) {
  return mapped(exprs, [&](Expr expr) { return term(expr); });
}

Concept Translator::build(Expr expr) {
  using enum Construct;
  const std::span<const Expr> arguments = expressions_.arguments(expr);
  switch (const Construct construct = construct_of(expr)) {
    case ObjectIntersectionOf:
      return terms_.conjunction(terms(arguments));
    case ObjectUnionOf:
      return terms_.disjunction(terms(arguments));
    case ObjectComplementOf:
      return negate(term(arguments[0]));
    case ObjectOneOf:
      return terms_.disjunction(mapped(arguments, [&](Expr member) { return individual(member); }));
    case ObjectSomeValuesFrom:
    case ObjectAllValuesFrom:
    case ObjectHasValue: {
      const Role over = role(arguments[0]);
      const Concept filler = construct == ObjectHasValue ? individual(arguments[1]) : term(arguments[1]);
      return construct == ObjectAllValuesFrom ? terms_.all(over, filler) : terms_.some(over, filler);
    }
    case ObjectHasSelf:
      return terms_.self(role(arguments[0]));
    case ObjectMinCardinality:
    case ObjectMaxCardinality:
    case ObjectExactCardinality:
      return cardinality(construct, arguments);
    default:
      if (mode_ == DataMode::Atoms && needs_a_value(expressions_, expr)) terms_.mark_needs_a_value(terms_.data(expr));
      return terms_.data(expr);
  }
}

Concept Translator::cardinality(Construct construct, std::span<const Expr> arguments) {
  const std::string_view digits = expressions_.text(arguments[0]);
  std::uint32_t count = 0;
  if (std::from_chars(digits.begin(), digits.end(), count).ec != std::errc{} || count == UINT32_MAX) {
    result_.complete = false;
    return Concept::Top;
  }
  const Role over = role(arguments[1]);
  const Concept filler = arguments.size() > 2 ? term(arguments[2]) : Concept::Top;
  const Concept enough =
      construct == Construct::ObjectMaxCardinality ? Concept::Top : terms_.at_least(count, over, filler);
  if (construct == Construct::ObjectMinCardinality) return enough;
  return terms_.both(enough, negate(terms_.at_least(count + 1, over, filler)));
}

void Translator::state(Concept body) {
  for (const Concept part : clausal_form(terms_, body)) result_.clauses.push_back({part});
}

void Translator::state(const Clause& clause) {
  if (clause.is_about_roles()) {
    result_.clauses.push_back(clause);
  } else {
    state(clause.body);
  }
}

/// Each class is equated with one of them: a kept one if there is one, so that what is kept stays together.
void Translator::equate(std::span<const Expr> classes, const IdSet<Symbol>& to_forget) {
  const auto kept = std::ranges::find_if(classes, [&](Expr expr) { return !expressions_.mentions(expr, to_forget); });
  const Expr centre = kept != classes.end() ? *kept : classes.front();
  const Concept hub = term(centre);
  for (const Expr other : classes) {
    if (other == centre) continue;
    const Concept spoke = term(other);
    include(hub, spoke);
    include(spoke, hub);
  }
}

void Translator::separate(std::span<const Expr> classes, const IdSet<Symbol>& to_forget) {
  // The operands are a set, so one that is repeated is not disjoint from itself, unless it is the only one.
  std::vector<Expr> members(classes.begin(), classes.end());
  sort_unique(members);
  if (members.size() == 1 && classes.size() > 1) return state(negate(term(members.front())));

  std::vector<Expr> touched;
  std::vector<Expr> kept;
  for (const Expr expr : members) (expressions_.mentions(expr, to_forget) ? touched : kept).push_back(expr);
  const bool needs_pairs = !allows_unions && !touched.empty();
  if (touched.empty()) touched.swap(kept);
  if (needs_pairs && touched.size() * members.size() > tuning_.disjoint_pairs_in_el) {
    result_.complete = false;
    return;
  }
  if (kept.size() > 1) result_.remainder = expressions_.make(Construct::DisjointClasses, kept);

  std::vector<Concept> all = terms(touched);
  const std::vector<Concept> others = terms(kept);
  if (!needs_pairs && touched.size() * members.size() > tuning_.disjoint_pairs) {
    all.push_back(terms_.disjunction(others));
    return separate_halves(all);
  }
  all.insert(all.end(), others.begin(), others.end());
  for (std::size_t first = 0; first < touched.size(); ++first) {
    for (std::size_t second = first + 1; second < all.size(); ++second) include(all[first], negate(all[second]));
  }
}

void Translator::separate_halves(std::span<const Concept> members) {
  if (members.size() < 2) return;
  const std::span<const Concept> left = members.first(members.size() / 2);
  const std::span<const Concept> right = members.subspan(members.size() / 2);
  const Concept one_side = terms_.disjunction(left);
  include(one_side, negate(terms_.disjunction(right)));
  separate_halves(left);
  separate_halves(right);
}

bool Translator::translate_class_axiom(Construct construct, std::span<const Expr> arguments,
                                       const IdSet<Symbol>& to_forget) {
  using enum Construct;
  switch (construct) {
    case SubClassOf: {
      const Concept sub = term(arguments[0]);
      include(sub, term(arguments[1]));
      return true;
    }
    case EquivalentClasses:
      equate(arguments, to_forget);
      return true;
    case DisjointClasses:
      separate(arguments, to_forget);
      return true;
    case DisjointUnion:
      equate(std::array{arguments[0], expressions_.make(ObjectUnionOf, arguments.subspan(1))}, to_forget);
      separate(arguments.subspan(1), to_forget);
      return true;
    case ObjectPropertyDomain:
    case ObjectPropertyRange: {
      const Role over = role(arguments[0]);
      const Concept limit = term(arguments[1]);
      state(construct == ObjectPropertyRange ? terms_.all(over, limit)
                                             : terms_.either(terms_.all(over, Concept::Bottom), limit));
      return true;
    }
    case DataPropertyDomain: {
      const Concept has_value =
          term(expressions_.make(DataSomeValuesFrom, {arguments[0], expressions_.entity(Symbols::any_literal)}));
      include(has_value, term(arguments[1]));
      return true;
    }
    default:
      return false;
  }
}

bool Translator::translate_role_axiom(Construct construct, std::span<const Expr> arguments) {
  using enum Construct;
  if (construct < SubObjectPropertyOf || construct > TransitiveObjectProperty) return false;
  std::vector<Role> roles = mapped(arguments, [&](Expr expr) { return role(expr); });
  const Role first = roles.front();
  const Role inverse = terms_.roles.inverse(first);
  const auto equate_roles = [&](Role left, Role right) {
    state(Clause::inclusion(terms_, left, right));
    state(Clause::inclusion(terms_, right, left));
  };
  switch (construct) {
    case SubObjectPropertyOf:
      state(Clause::inclusion(terms_, first, roles[1]));
      break;
    case EquivalentObjectProperties:
      for (const Role other : roles) equate_roles(first, other);
      break;
    case InverseObjectProperties:
      equate_roles(inverse, roles[1]);
      break;
    case DisjointObjectProperties:
      sort_unique(roles);
      if (roles.size() == 1 && arguments.size() > 1) state(Clause::disjoint(terms_, first, first));
      for (auto left = roles.begin(); left != roles.end(); ++left) {
        std::for_each(left + 1, roles.end(), [&](Role right) { state(Clause::disjoint(terms_, *left, right)); });
      }
      break;
    case FunctionalObjectProperty:
    case InverseFunctionalObjectProperty:
      state(negate(terms_.at_least(2, construct == FunctionalObjectProperty ? first : inverse, Concept::Top)));
      break;
    case ReflexiveObjectProperty:
      state(terms_.self(first));
      break;
    case IrreflexiveObjectProperty:
      state(negate(terms_.self(first)));
      break;
    case SymmetricObjectProperty:
      state(Clause::inclusion(terms_, first, inverse));
      break;
    case AsymmetricObjectProperty:
      state(Clause::disjoint(terms_, first, inverse));
      break;
    case TransitiveObjectProperty:
      state(Clause::inclusion(terms_, terms_.roles.chain(std::array{first, first}), first));
      break;
    default:
      return false;
  }
  return true;
}

bool Translator::translate_assertion(Construct construct, std::span<const Expr> arguments) {
  using enum Construct;
  if (construct == ClassAssertion) {
    const Concept subject = individual(arguments[1]);
    include(subject, term(arguments[0]));
    return true;
  }
  if (construct == SameIndividual || construct == DifferentIndividuals) {
    std::vector<Concept> nominals = mapped(arguments, [&](Expr member) { return individual(member); });
    sort_unique(nominals);
    if (construct == SameIndividual) {
      for (const Concept other : nominals) include(nominals.front(), other);
    } else if (nominals.size() == 1 && arguments.size() > 1) {
      state(Concept::Bottom);
    } else {
      separate_halves(nominals);
    }
    return true;
  }
  if (construct != ObjectPropertyAssertion && construct != NegativeObjectPropertyAssertion) return false;
  const Concept subject = individual(arguments[1]);
  const Concept edge = terms_.some(role(arguments[0]), individual(arguments[2]));
  include(subject, construct == ObjectPropertyAssertion ? edge : negate(edge));
  return true;
}

}  // namespace elide
