#include "grammar/tptp/translation.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"

namespace elide::tptp {
namespace {

using enum Construct;
using fo::Formula;
using fo::FormulaList;
using fo::negate;
using fo::TermList;

/// n different elements take n² inequalities.
constexpr unsigned largest_count = 200;

/// The members of a disjointness are a set: one that is repeated is not disjoint from itself, unless it is the only
/// one.
std::vector<Expr> disjoint_members(std::span<const Expr> listed) {
  std::vector<Expr> members(listed.begin(), listed.end());
  members.erase(std::unique(members.begin(), members.end()), members.end());
  if (members.size() == 1 && listed.size() > 1) members.push_back(members.front());
  return members;
}

}  // namespace

fo::Term Translation::constant(const std::string& name) {
  return formulas_.apply(formulas_.declare(fo::Formulas::function_kind, name, 0), {});
}

Formula Translation::atom(const std::string& name, const TermList& arguments) {
  return formulas_.atom(formulas_.declare(fo::Formulas::predicate_kind, name, arguments.size()), arguments);
}

Formula Translation::all_alike(const FormulaList& parts) {
  FormulaList pairs;
  for (std::size_t at = 1; at < parts.size(); ++at) pairs.push_back(formulas_.iff(parts[at - 1], parts[at]));
  return all(pairs);
}

Formula Translation::no_two(const FormulaList& parts) {
  FormulaList pairs;
  for (std::size_t at = 0; at < parts.size(); ++at) {
    for (const Formula other : std::span(parts).first(at)) pairs.push_back(negate(formulas_.both(parts[at], other)));
  }
  return all(pairs);
}

Formula Translation::different(const TermList& terms) {
  FormulaList pairs;
  for (std::size_t at = 0; at < terms.size(); ++at) {
    for (const Term other : std::span(terms).first(at)) pairs.push_back(negate(formulas_.equal(terms[at], other)));
  }
  return all(pairs);
}

fo::Term Translation::term(Expr expr) {
  if (expressions_.construct(expr) == Literal) return constant(names_.spelt_out(expr));
  if (expressions_.construct(expr) == Variable) return rule_variables_.try_emplace(expr, fresh()).first->second;
  const auto unknown = unknowns_.find(expressions_.symbol(expr));
  return unknown != unknowns_.end() ? unknown->second : constant(names_.of(expressions_.symbol(expr)));
}

Formula Translation::edge(Expr property, Term from, Term to) {
  const std::span<const Expr> parts = expressions_.arguments(property);
  if (expressions_.construct(property) == ObjectInverseOf) return edge(parts[0], to, from);
  if (expressions_.construct(property) == ObjectPropertyChain) {
    TermList between;
    FormulaList links;
    for (const Expr& link : parts) {
      const Term start = between.empty() ? from : between.back();
      links.push_back(edge(link, start, &link == &parts.back() ? to : between.emplace_back(fresh())));
    }
    return formulas_.exists(between, all(links));
  }
  const std::string_view iri = expressions_.text(property);
  if (expressions_.is(property, Symbols::top_role)) return all({element(from), element(to)});
  if (vocabulary::is(iri, vocabulary::owl, "topDataProperty")) return all({element(from), negate(element(to))});
  if (expressions_.is(property, Symbols::bottom_role) || vocabulary::is(iri, vocabulary::owl, "bottomDataProperty")) {
    return Formula::False;
  }
  return atom(names_.of(expressions_.symbol(property)), {from, to});
}

/// The parts are a property and perhaps a filler.
Formula Translation::successor(std::span<const Expr> parts, Term from, Term to) {
  const Formula link = edge(parts.front(), from, to);
  return parts.size() == 1 ? link : formulas_.both(link, member(parts.back(), to));
}

/// The filler is written once, so that nesting does not multiply it.
Formula Translation::counted(Construct construct, std::span<const Expr> parts, Term subject) {
  const std::string digits(expressions_.text(parts[0]));
  if (digits.size() > 3 || std::stoul(digits) > largest_count) {
    throw InputError(Fault::Input, fmt::format("the cardinality {} is too large for TPTP, where {} is the most",
                                               clipped(digits), largest_count));
  }
  const bool is_most = construct == ObjectMaxCardinality || construct == DataMaxCardinality;
  const bool is_exact = construct == ObjectExactCardinality || construct == DataExactCardinality;
  const Term any = fresh();
  const TermList chosen = formulas_.fresh_variables(std::stoul(digits) + (is_most ? 1 : 0));
  const FormulaList sides{formulas_.any_of(mapped(chosen, [&](Term one) { return formulas_.equal(any, one); })),
                          successor(parts.subspan(1), subject, any)};
  const Formula are_successors = formulas_.for_all(std::array{any}, is_exact ? all_alike(sides) : implies(sides));
  return with_sign(!is_most, formulas_.exists(chosen, all({different(chosen), are_successors})));
}

Formula Translation::member(Expr expr, Term subject) {
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const auto in_part = [&](Expr part) { return member(part, subject); };
  switch (const Construct construct = expressions_.construct(expr)) {
    case Entity:
      if (Symbols::is_built_in(expressions_.symbol(expr))) return fo::truth(!expressions_.is(expr, Symbols::nothing));
      return atom(names_.of(expressions_.symbol(expr)), {subject});
    case DatatypeRestriction:
      return all({in_part(parts[0]), atom(names_.spelt_out(expr), {subject})});
    case ObjectOneOf:
    case DataOneOf:
      return formulas_.any_of(mapped(parts, [&](Expr part) { return formulas_.equal(subject, term(part)); }));
    case ObjectComplementOf:
    case DataComplementOf:
      return negate(in_part(parts[0]));
    case ObjectIntersectionOf:
    case DataIntersectionOf:
      return all(mapped(parts, in_part));
    case ObjectUnionOf:
    case DataUnionOf:
      return formulas_.any_of(mapped(parts, in_part));
    case ObjectSomeValuesFrom:
    case DataSomeValuesFrom:
    case ObjectAllValuesFrom:
    case DataAllValuesFrom: {
      if (parts.size() > 2) {
        throw InputError(Fault::Input, "a restriction on several data properties cannot be written in TPTP");
      }
      const Term next = fresh();
      if (construct == ObjectSomeValuesFrom || construct == DataSomeValuesFrom) {
        return formulas_.exists(std::array{next}, successor(parts, subject, next));
      }
      return formulas_.for_all(std::array{next}, implies({edge(parts[0], subject, next), member(parts[1], next)}));
    }
    case ObjectHasValue:
    case DataHasValue:
    case ObjectHasSelf:
      return edge(parts[0], subject, construct == ObjectHasSelf ? subject : term(parts[1]));
    default:
      return counted(construct, parts, subject);
  }
}

Formula Translation::about_classes(Construct construct, std::span<const Expr> parts) {
  const Term subject = fresh();
  const auto memberships = [&](std::span<const Expr> classes) {
    return mapped(classes, [&](Expr part) { return member(part, subject); });
  };
  Formula body = Formula::True;
  if (construct == DisjointClasses) {
    body = no_two(memberships(disjoint_members(parts)));
  } else if (construct == DisjointUnion) {
    const Formula whole = member(parts[0], subject);
    const FormulaList members = memberships(disjoint_members(parts.subspan(1)));
    body = all({formulas_.iff(whole, formulas_.any_of(members)), no_two(members)});
  } else {
    body = construct == SubClassOf ? implies(memberships(parts)) : all_alike(memberships(parts));
  }
  return formulas_.for_all(std::array{subject},
                           formulas_.implies(with_sign(construct != DatatypeDefinition, element(subject)), body));
}

/// To be closed by ∀x∀y∀z.
Formula Translation::about_properties(Construct construct, std::span<const Expr> parts, Term x, Term y, Term z) {
  const Formula first = edge(parts[0], x, y);
  const auto own = [&](Term from, Term to) { return edge(parts[0], from, to); };
  const auto edges = [&](std::span<const Expr> properties) {
    return mapped(properties, [&](Expr part) { return edge(part, x, y); });
  };
  switch (construct) {
    case SubObjectPropertyOf:
    case SubDataPropertyOf:
      return implies({first, edge(parts[1], x, y)});
    case EquivalentObjectProperties:
    case EquivalentDataProperties:
      return all_alike(edges(parts));
    case DisjointObjectProperties:
    case DisjointDataProperties:
      return no_two(edges(disjoint_members(parts)));
    case InverseObjectProperties:
      return formulas_.iff(first, edge(parts[1], y, x));
    case FunctionalObjectProperty:
    case FunctionalDataProperty:
      return implies({all({first, own(x, z)}), formulas_.equal(y, z)});
    case InverseFunctionalObjectProperty:
      return implies({all({first, own(z, y)}), formulas_.equal(x, z)});
    case ReflexiveObjectProperty:
      return implies({element(x), own(x, x)});
    case IrreflexiveObjectProperty:
      return negate(own(x, x));
    case SymmetricObjectProperty:
    case AsymmetricObjectProperty:
      return implies({first, with_sign(construct == SymmetricObjectProperty, own(y, x))});
    case TransitiveObjectProperty:
      return implies({all({first, own(y, z)}), own(x, z)});
    default:
      return implies(
          {first, member(parts[1], construct == ObjectPropertyDomain || construct == DataPropertyDomain ? x : y)});
  }
}

Formula Translation::about_individuals(Construct construct, std::span<const Expr> parts) {
  const auto terms = [&](std::span<const Expr> some) { return mapped(some, [&](Expr part) { return term(part); }); };
  if (construct == ClassAssertion) return member(parts[0], term(parts[1]));
  if (construct == DifferentIndividuals) return different(terms(disjoint_members(parts)));
  if (construct == SameIndividual) {
    const TermList same = terms(parts);
    return all(mapped(same, [&](Term one) { return formulas_.equal(same.front(), one); }));
  }
  const TermList ends = terms(parts.subspan(1));
  return with_sign(construct == ObjectPropertyAssertion || construct == DataPropertyAssertion,
                   edge(parts[0], ends[0], ends[1]));
}

Formula Translation::key(std::span<const Expr> parts) {
  TermList variables{fresh(), fresh()};
  FormulaList conditions = mapped(variables, [&](Term one) {
    return all({atom("named", {one}), member(parts[0], one)});
  });
  for (const Expr list : parts.subspan(1)) {
    for (const Expr property : expressions_.arguments(list)) {
      const Term value = variables.emplace_back(fresh());
      if (expressions_.construct(list) == ObjectKeys) conditions.push_back(atom("named", {value}));
      conditions.push_back(all({edge(property, variables[0], value), edge(property, variables[1], value)}));
    }
  }
  return formulas_.for_all(variables, implies({all(conditions), formulas_.equal(variables[0], variables[1])}));
}

Formula Translation::rule_atom(Expr expr, FormulaList& guards) {
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const bool is_comparison = construct == SameIndividualAtom || construct == DifferentIndividualsAtom;
  TermList terms;
  for (const Expr part : parts.subspan(is_comparison ? 0 : 1)) {
    const bool is_value =
        construct == DataRangeAtom || construct == BuiltInAtom || (construct == DataPropertyAtom && !terms.empty());
    terms.push_back(term(part));
    if (expressions_.construct(part) != Variable) continue;
    guards.push_back(is_value ? negate(element(terms.back())) : atom("named", {terms.back()}));
  }
  if (construct == BuiltInAtom) {
    return atom(encoded(fmt::format("BuiltIn/{} {}", terms.size(), expressions_.text(parts[0]))), terms);
  }
  if (is_comparison) return with_sign(construct == SameIndividualAtom, formulas_.equal(terms[0], terms[1]));
  return terms.size() == 1 ? member(parts[0], terms[0]) : edge(parts[0], terms[0], terms[1]);
}

Formula Translation::rule(std::span<const Expr> parts) {
  rule_variables_.clear();
  FormulaList guards;
  const auto atoms = [&](Expr list) {
    return mapped(expressions_.arguments(list), [&](Expr one) { return rule_atom(one, guards); });
  };
  const FormulaList body = atoms(parts[0]);
  const FormulaList head = atoms(parts[1]);
  TermList variables = mapped(rule_variables_, [](const auto& entry) { return entry.second; });
  std::ranges::sort(variables);
  return formulas_.for_all(variables,
                           implies({all({all(guards), all(body)}), head.empty() ? Formula::False : all(head)}));
}

Formula Translation::axiom(Expr expr) {
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  if (construct == DLSafeRule) return rule(parts);
  if (construct == HasKey) return key(parts);
  if (construct >= ClassAssertion) return about_individuals(construct, parts);
  if (construct >= DatatypeDefinition) return about_classes(construct, parts);
  const TermList variables = formulas_.fresh_variables(3);
  return formulas_.for_all(variables, about_properties(construct, parts, variables[0], variables[1], variables[2]));
}

Formula Translation::typing(Symbol name, bool with_named) {
  const EntityKind kind = expressions_.symbols.kind(name);
  if (kind == EntityKind::NamedIndividual || kind == EntityKind::AnonymousIndividual) {
    const Term individual = constant(names_.of(name));
    const bool is_named = with_named && kind == EntityKind::NamedIndividual;
    return all({is_named ? atom("named", {individual}) : Formula::True, element(individual)});
  }
  if (!with_data_ || (kind != EntityKind::ObjectProperty && kind != EntityKind::DataProperty)) return Formula::True;
  const TermList ends = formulas_.fresh_variables(2);
  return formulas_.for_all(
      ends, implies({atom(names_.of(name), ends),
                     all({element(ends[0]), with_sign(kind == EntityKind::ObjectProperty, element(ends[1]))})}));
}

}  // namespace elide::tptp
