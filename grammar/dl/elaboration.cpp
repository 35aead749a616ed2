#include "grammar/dl/elaboration.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "grammar/dl/short_forms.hpp"

namespace elide::dl {
namespace {

using enum Construct;

bool is_relation(Op op) {
  return op == Op::Included || op == Op::Includes || op == Op::Equivalent || op == Op::Disjoint;
}
bool is_surely_a_role(const Node& node) {
  return node.op == Op::Inverse || node.op == Op::Chain || node.op == Op::Universal;
}

}  // namespace

void Elaborator::fail(const Node& node, std::string_view cause) const {
  reading_.source.fail(reading_.source.offset_of(node.text), cause);
}

std::string Elaborator::iri(const Node& name) {
  if (name.text.starts_with('<')) return std::string(name.text.substr(1, name.text.size() - 2));
  const std::size_t colon = name.text.find(':');
  const std::optional<std::string_view> full =
      prefixes_.expand((colon == std::string_view::npos ? ":" : "") + std::string(name.text));
  if (!full) fail(name, fmt::format("the prefix '{}' is not declared", name.text.substr(0, colon + 1)));
  return std::string(*full);
}

Expr Elaborator::entity(const Node& name, EntityKind kind) {
  const std::string full = iri(name);
  const bool as_role = kind == EntityKind::ObjectProperty;
  if (as_role || kind == EntityKind::Class) {
    if (const std::optional<std::size_t> other = kinds_.note(full, as_role, reading_.source.offset_of(name.text))) {
      fail(name, fmt::format("{} is a {} here, but a {} on line {}", name.text, as_role ? "role" : "class",
                             as_role ? "class" : "role", LineCounter(reading_.source.text).line_at(*other)));
    }
  }
  return expressions_.entity(kind, full);
}

Expr Elaborator::individual(const Node& name) {
  if (name.op != Op::Name) fail(name, "expected an individual");
  return name.text.starts_with("_:") ? reading_.blank(name.text.substr(2)) : entity(name, EntityKind::NamedIndividual);
}

Expr Elaborator::role(const Node& node) {
  if (node.op == Op::Universal) return expressions_.entity(Symbols::top_role);
  if (node.op == Op::Inverse) return expressions_.make(ObjectInverseOf, {role(node.children[0])});
  if (node.op == Op::Chain) fail(node, "a chain of roles can stand only on the left of '⊑'");
  if (node.op != Op::Name) fail(node, "expected a role, found a class expression");
  return entity(node, EntityKind::ObjectProperty);
}

Expr Elaborator::role_or_chain(const Node& node) {
  if (node.op != Op::Chain) return role(node);
  std::vector<Expr> links;
  for (const Node& link : node.children) links.push_back(role(link));
  return expressions_.make(ObjectPropertyChain, links);
}

Expr Elaborator::restriction(const Node& node, unsigned depth) {
  const Node& last = node.children.back();
  if (node.op == Op::Some || node.op == Op::All) {
    const Expr over = role(node.children[0]);
    if (node.op == Op::Some && last.op == Op::Self) return expressions_.make(ObjectHasSelf, {over});
    if (node.op == Op::Some && last.op == Op::Nominals && last.children.size() == 1 && !last.in_parentheses) {
      return expressions_.make(ObjectHasValue, {over, individual(last.children[0])});
    }
    return expressions_.make(node.op == Op::Some ? ObjectSomeValuesFrom : ObjectAllValuesFrom,
                             {over, class_expression(last, depth + 1)});
  }
  std::vector<Expr> arguments{expressions_.leaf(Number, canonical_number(node.children[0].text)),
                              role(node.children[1])};
  if (node.children.size() > 2) arguments.push_back(class_expression(last, depth + 1));
  return expressions_.make(node.op == Op::AtLeast  ? ObjectMinCardinality
                           : node.op == Op::AtMost ? ObjectMaxCardinality
                                                   : ObjectExactCardinality,
                           arguments);
}

Expr Elaborator::class_expression(const Node& node, unsigned depth) {
  if (!node.children.empty()) reading_.check_depth(depth, reading_.source.offset_of(node.text));
  std::vector<Expr> operands;
  switch (node.op) {
    case Op::Name:
      if (const Expr variable = fixpoints_.in_scope(node); variable != none<Expr>) return variable;
      return entity(node, EntityKind::Class);
    case Op::Least:
    case Op::Greatest:
      return fixpoints_.bind(node, [&] { return class_expression(node.children[1], depth + 1); });
    case Op::Top:
      return expressions_.entity(Symbols::thing);
    case Op::Bottom:
      return expressions_.entity(Symbols::nothing);
    case Op::Nominals:
      for (const Node& member : node.children) operands.push_back(individual(member));
      return expressions_.make(ObjectOneOf, operands);
    case Op::Not:
    case Op::And:
    case Op::Or:
      for (const Node& operand : node.children) operands.push_back(class_expression(operand, depth + 1));
      return expressions_.make(node.op == Op::Not   ? ObjectComplementOf
                               : node.op == Op::And ? ObjectIntersectionOf
                                                    : ObjectUnionOf,
                               operands);
    case Op::Self:
      fail(node, "Self can follow only '∃r.'");
    default:
      if (is_surely_a_role(node)) fail(node, "expected a class expression, found a role");
      return restriction(node, depth);
  }
}

Expr Elaborator::assertion(const Node& statement) {
  const Node& head = statement.children[0];
  if (statement.children.size() == 2) {
    return expressions_.make(ClassAssertion, {class_expression(head), individual(statement.children[1])});
  }
  const bool denied = head.op == Op::Not;
  return expressions_.make(
      denied ? NegativeObjectPropertyAssertion : ObjectPropertyAssertion,
      {role(denied ? head.children[0] : head), individual(statement.children[1]), individual(statement.children[2])});
}

Expr Elaborator::role_relation(const Node& statement) {
  const std::vector<Node>& sides = statement.children;
  if (statement.op == Op::Included) {
    return expressions_.make(SubObjectPropertyOf, {role_or_chain(sides[0]), role(sides[1])});
  }
  if (statement.op == Op::Includes) {
    return expressions_.make(SubObjectPropertyOf, {role_or_chain(sides[1]), role(sides[0])});
  }
  if (statement.op == Op::Equivalent && sides.size() == 2 && sides[0].op == Op::Name && sides[1].op == Op::Inverse) {
    return expressions_.make(InverseObjectProperties, {role(sides[0]), role(sides[1].children[0])});
  }
  std::vector<Expr> roles;
  roles.reserve(sides.size());
  for (const Node& side : sides) roles.push_back(role(side));
  return expressions_.make(statement.op == Op::Equivalent ? EquivalentObjectProperties : DisjointObjectProperties,
                           roles);
}

/// `∃r.⊤ ⊑ C` is a domain axiom and `⊤ ⊑ ∀r.C` a range axiom.
Expr Elaborator::relation(const Node& statement) {
  if (is_about_roles(statement)) return role_relation(statement);
  std::vector<Expr> classes;
  for (const Node& side : statement.children) classes.push_back(class_expression(side));
  if (statement.op == Op::Equivalent) return expressions_.make(EquivalentClasses, classes);
  if (statement.op == Op::Disjoint) return expressions_.make(DisjointClasses, classes);
  if (statement.op == Op::Includes) std::swap(classes[0], classes[1]);
  const std::optional<Construct> form =
      statement.children[0].in_parentheses ? std::nullopt : short_form(expressions_, classes[0], classes[1]);
  if (form == ObjectPropertyDomain) {
    return expressions_.make(*form, {expressions_.arguments(classes[0])[0], classes[1]});
  }
  if (form) return expressions_.make(*form, expressions_.arguments(classes[1]));
  return expressions_.make(SubClassOf, classes);
}

Expr Elaborator::characteristic(Op op, const Node& subject) {
  if (op == Op::Functional && subject.op == Op::Inverse) {
    return expressions_.make(InverseFunctionalObjectProperty, {role(subject.children[0])});
  }
  constexpr std::array constructs{TransitiveObjectProperty, SymmetricObjectProperty,   AsymmetricObjectProperty,
                                  ReflexiveObjectProperty,  IrreflexiveObjectProperty, FunctionalObjectProperty};
  return expressions_.make(constructs[index(op) - index(Op::Transitive)], {role(subject)});
}

std::vector<Expr> Elaborator::axioms(const Node& statement) {
  const Op op = statement.op;
  if (is_relation(op)) return {relation(statement)};
  if (op == Op::Assertion) return {assertion(statement)};
  if (op == Op::Same || op == Op::Different) {
    return {expressions_.make(op == Op::Same ? SameIndividual : DifferentIndividuals,
                              {individual(statement.children[0]), individual(statement.children[1])})};
  }
  std::vector<Expr> result;
  for (const Node& subject : statement.children) {
    if (op >= Op::Transitive && op <= Op::Functional) {
      result.push_back(characteristic(op, subject));
    } else {
      const EntityKind kind = op == Op::Classes ? EntityKind::Class
                              : op == Op::Roles ? EntityKind::ObjectProperty
                                                : EntityKind::NamedIndividual;
      result.push_back(expressions_.make(Declaration, {entity(subject, kind)}));
    }
  }
  return result;
}

bool Elaborator::is_ambiguous(const Node& statement) {
  return is_relation(statement.op) &&
         std::ranges::all_of(statement.children, [](const Node& side) { return side.op == Op::Name; });
}

bool Elaborator::is_about_roles(const Node& statement) {
  return is_ambiguous(statement) ? kinds_.is_role(iri(statement.children[0]))
                                 : std::ranges::any_of(statement.children, is_surely_a_role);
}

void Elaborator::learn_from(const Node& statement) {
  for (const Node& side : statement.children) kinds_.connect(iri(side), iri(statement.children[0]));
}

void Elaborator::learn_from(const Expressions& expressions, Expr axiom) {
  const Symbols& symbols = expressions.symbols;
  expressions.for_each_symbol(axiom, [&](Symbol symbol) {
    if (symbols.is_role(symbol) || symbols.kind(symbol) == EntityKind::Class) {
      kinds_.hint(std::string(symbols.iri(symbol)), symbols.is_role(symbol));
    }
  });
}

}  // namespace elide::dl
