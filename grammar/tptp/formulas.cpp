#include "grammar/tptp/formulas.hpp"

#include <fmt/format.h>

#include "grammar/text/input_error.hpp"

namespace elide::tptp {
namespace {

using enum Construct;
using Formula = Formulas::Formula;
using List = std::vector<Formula>;

/// n different elements take n² inequalities.
constexpr unsigned largest_count = 200;

Formula negated(const Formula& formula) { return "~ " + formula; }
Formula both(const Formula& one, const Formula& other) { return Formulas::joined({one, other}, "&"); }
Formula implies(const Formula& one, const Formula& other) {
  return one == "$true" ? other : fmt::format("({} => {})", one, other);
}
Formula equal(const Formula& one, const Formula& other) { return fmt::format("({} = {})", one, other); }

Formula bound(char quantifier, const List& variables, const Formula& body) {
  return variables.empty() ? body : fmt::format("({} [{}] : {})", quantifier, fmt::join(variables, ", "), body);
}

template <class Each>
List each(std::span<const Expr> parts, Each make) {
  List list;
  for (const Expr part : parts) list.push_back(make(part));
  return list;
}

Formula all_alike(const List& formulas) {
  List pairs;
  for (std::size_t at = 1; at < formulas.size(); ++at) {
    pairs.push_back(fmt::format("({} <=> {})", formulas[at - 1], formulas[at]));
  }
  return Formulas::joined(pairs, "&");
}

/// The members of a disjointness are a set: one that is repeated is not disjoint from itself, unless it is the only
/// one.
std::vector<Expr> disjoint_members(std::span<const Expr> listed) {
  std::vector<Expr> members(listed.begin(), listed.end());
  members.erase(std::unique(members.begin(), members.end()), members.end());
  if (members.size() == 1 && listed.size() > 1) members.push_back(members.front());
  return members;
}

Formula no_two(const List& items, Formula (*together)(const Formula&, const Formula&)) {
  List pairs;
  for (std::size_t at = 0; at < items.size(); ++at) {
    for (const Formula& other : std::span(items).subspan(at + 1)) pairs.push_back(negated(together(items[at], other)));
  }
  return Formulas::joined(pairs, "&");
}

}  // namespace

Formula Formulas::joined(const List& parts, std::string_view sign) {
  const char* unit = sign == "&" ? "$true" : "$false";
  List rest = parts;
  std::erase(rest, unit);
  return rest.empty()       ? unit
         : rest.size() == 1 ? rest.front()
                            : fmt::format("({})", fmt::join(rest, fmt::format(" {} ", sign)));
}

Formulas::Term Formulas::make_variable(Symbol individual) {
  const Term name = "N" + std::to_string(unknowns_.size() + 1);
  return unknowns_.try_emplace(individual, name).first->second;
}

Formulas::Term Formulas::term(Expr expr) {
  if (expressions_.construct(expr) == Literal) return names_.spelt_out(expr);
  if (expressions_.construct(expr) == Variable) return rule_variables_.try_emplace(expr, fresh()).first->second;
  const auto unknown = unknowns_.find(expressions_.symbol(expr));
  return unknown != unknowns_.end() ? unknown->second : names_.of(expressions_.symbol(expr));
}

Formula Formulas::edge(Expr property, const Term& from, const Term& to) {
  const std::span<const Expr> parts = expressions_.arguments(property);
  if (expressions_.construct(property) == ObjectInverseOf) return edge(parts[0], to, from);
  if (expressions_.construct(property) == ObjectPropertyChain) {
    List between;
    List links;
    for (const Expr& link : parts) {
      const Term start = between.empty() ? from : between.back();
      links.push_back(edge(link, start, &link == &parts.back() ? to : between.emplace_back(fresh())));
    }
    return bound('?', between, joined(links, "&"));
  }
  const std::string_view iri = expressions_.text(property);
  if (expressions_.is(property, Symbols::top_role)) return both(element(from), element(to));
  if (vocabulary::is(iri, vocabulary::owl, "topDataProperty")) return both(element(from), negated(element(to)));
  if (expressions_.is(property, Symbols::bottom_role) || vocabulary::is(iri, vocabulary::owl, "bottomDataProperty")) {
    return "$false";
  }
  return fmt::format("{}({}, {})", term(property), from, to);
}

/// The parts are a property and perhaps a filler.
Formula Formulas::successor(std::span<const Expr> parts, const Term& from, const Term& to) {
  const Formula link = edge(parts.front(), from, to);
  return parts.size() == 1 ? link : both(link, member(parts.back(), to));
}

/// The filler is written once, so that nesting does not multiply it.
Formula Formulas::counted(Construct construct, std::span<const Expr> parts, const Term& subject) {
  const std::string digits(expressions_.text(parts[0]));
  if (digits.size() > 3 || std::stoul(digits) > largest_count) {
    throw InputError(Fault::Input, fmt::format("the cardinality {} is too large for TPTP, where {} is the most",
                                               clipped(digits), largest_count));
  }
  const bool is_most = construct == ObjectMaxCardinality || construct == DataMaxCardinality;
  const bool is_exact = construct == ObjectExactCardinality || construct == DataExactCardinality;
  const Term any = fresh();
  List chosen(std::stoul(digits) + (is_most ? 1 : 0));
  List choices;
  for (Term& one : chosen) choices.push_back(equal(any, one = fresh()));
  const Formula are_successors = bound('!', {any},
                                       fmt::format("({} {} {})", joined(choices, "|"), is_exact ? "<=>" : "=>",
                                                   successor(parts.subspan(1), subject, any)));
  const Formula exist = bound('?', chosen, both(no_two(chosen, equal), are_successors));
  return is_most ? negated(exist) : exist;
}

Formula Formulas::member(Expr expr, const Term& subject) {
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const auto in_part = [&](Expr part) { return member(part, subject); };
  switch (const Construct construct = expressions_.construct(expr)) {
    case Entity:
      if (Symbols::is_built_in(expressions_.symbol(expr))) {
        return expressions_.is(expr, Symbols::nothing) ? "$false" : "$true";
      }
      return fmt::format("{}({})", term(expr), subject);
    case DatatypeRestriction:
      return both(in_part(parts[0]), fmt::format("{}({})", names_.spelt_out(expr), subject));
    case ObjectOneOf:
    case DataOneOf:
      return joined(each(parts, [&](Expr part) { return equal(subject, term(part)); }), "|");
    case ObjectComplementOf:
    case DataComplementOf:
      return negated(in_part(parts[0]));
    case ObjectIntersectionOf:
    case DataIntersectionOf:
      return joined(each(parts, in_part), "&");
    case ObjectUnionOf:
    case DataUnionOf:
      return joined(each(parts, in_part), "|");
    case ObjectSomeValuesFrom:
    case DataSomeValuesFrom:
    case ObjectAllValuesFrom:
    case DataAllValuesFrom: {
      if (parts.size() > 2) {
        throw InputError(Fault::Input, "a restriction on several data properties cannot be written in TPTP");
      }
      const Term next = fresh();
      if (construct == ObjectSomeValuesFrom || construct == DataSomeValuesFrom) {
        return bound('?', {next}, successor(parts, subject, next));
      }
      const Formula link = edge(parts[0], subject, next);
      return bound('!', {next}, implies(link, member(parts[1], next)));
    }
    case ObjectHasValue:
    case DataHasValue:
    case ObjectHasSelf:
      return edge(parts[0], subject, construct == ObjectHasSelf ? subject : term(parts[1]));
    default:
      return counted(construct, parts, subject);
  }
}

Formula Formulas::about_classes(Construct construct, std::span<const Expr> parts) {
  const Term subject = fresh();
  const auto memberships = [&](std::span<const Expr> classes) {
    return each(classes, [&](Expr part) { return member(part, subject); });
  };
  Formula body;
  if (construct == DisjointClasses) {
    body = no_two(memberships(disjoint_members(parts)), both);
  } else if (construct == DisjointUnion) {
    const Formula whole = member(parts[0], subject);
    const List members = memberships(disjoint_members(parts.subspan(1)));
    body = both(all_alike({whole, joined(members, "|")}), no_two(members, both));
  } else {
    const List members = memberships(parts);
    body = construct == SubClassOf ? implies(members[0], members[1]) : all_alike(members);
  }
  return bound('!', {subject},
               implies(construct == DatatypeDefinition ? negated(element(subject)) : element(subject), body));
}

Formula Formulas::about_properties(Construct construct, std::span<const Expr> parts) {
  const Term x = fresh();
  const Term y = fresh();
  const Term z = fresh();
  const Formula first = edge(parts[0], x, y);
  const auto own = [&](const Term& from, const Term& to) { return edge(parts[0], from, to); };
  const auto edges = [&](std::span<const Expr> properties) {
    return each(properties, [&](Expr part) { return edge(part, x, y); });
  };
  switch (construct) {
    case SubObjectPropertyOf:
    case SubDataPropertyOf:
      return bound('!', {x, y}, implies(first, edge(parts[1], x, y)));
    case EquivalentObjectProperties:
    case EquivalentDataProperties:
      return bound('!', {x, y}, all_alike(edges(parts)));
    case DisjointObjectProperties:
    case DisjointDataProperties:
      return bound('!', {x, y}, no_two(edges(disjoint_members(parts)), both));
    case InverseObjectProperties:
      return bound('!', {x, y}, all_alike({first, edge(parts[1], y, x)}));
    case FunctionalObjectProperty:
    case FunctionalDataProperty:
      return bound('!', {x, y, z}, implies(both(first, own(x, z)), equal(y, z)));
    case InverseFunctionalObjectProperty:
      return bound('!', {x, y, z}, implies(both(first, own(z, y)), equal(x, z)));
    case ReflexiveObjectProperty:
    case IrreflexiveObjectProperty:
      return bound('!', {x},
                   construct == ReflexiveObjectProperty ? implies(element(x), own(x, x)) : negated(own(x, x)));
    case SymmetricObjectProperty:
    case AsymmetricObjectProperty:
      return bound('!', {x, y}, implies(first, construct == SymmetricObjectProperty ? own(y, x) : negated(own(y, x))));
    case TransitiveObjectProperty:
      return bound('!', {x, y, z}, implies(both(first, own(y, z)), own(x, z)));
    default:
      return bound(
          '!', {x, y},
          implies(first,
                  member(parts[1], construct == ObjectPropertyDomain || construct == DataPropertyDomain ? x : y)));
  }
}

Formula Formulas::about_individuals(Construct construct, std::span<const Expr> parts) {
  if (construct == ClassAssertion) return member(parts[0], term(parts[1]));
  if (construct == DifferentIndividuals)
    return no_two(each(disjoint_members(parts), [&](Expr part) { return term(part); }), equal);
  if (construct == SameIndividual) {
    return joined(each(parts.subspan(1), [&](Expr part) { return equal(term(parts[0]), term(part)); }), "&");
  }
  const Formula link = edge(parts[0], term(parts[1]), term(parts[2]));
  return construct == ObjectPropertyAssertion || construct == DataPropertyAssertion ? link : negated(link);
}

Formula Formulas::key(std::span<const Expr> parts) {
  List variables{fresh(), fresh()};
  List conditions;
  for (const Term& one : variables) conditions.push_back(both("named(" + one + ")", member(parts[0], one)));
  for (const Expr list : parts.subspan(1)) {
    for (const Expr property : expressions_.arguments(list)) {
      const Term value = variables.emplace_back(fresh());
      if (expressions_.construct(list) == ObjectKeys) conditions.push_back("named(" + value + ")");
      conditions.push_back(both(edge(property, variables[0], value), edge(property, variables[1], value)));
    }
  }
  return bound('!', variables, implies(joined(conditions, "&"), equal(variables[0], variables[1])));
}

Formula Formulas::rule_atom(Expr expr, List& guards) {
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const bool is_comparison = construct == SameIndividualAtom || construct == DifferentIndividualsAtom;
  List terms;
  for (const Expr part : parts.subspan(is_comparison ? 0 : 1)) {
    const bool is_value =
        construct == DataRangeAtom || construct == BuiltInAtom || (construct == DataPropertyAtom && !terms.empty());
    terms.push_back(term(part));
    const Formula guard = is_value ? negated(element(terms.back())) : "named(" + terms.back() + ")";
    if (expressions_.construct(part) == Variable && !has(guards, guard)) guards.push_back(guard);
  }
  if (construct == BuiltInAtom) {
    return fmt::format("{}({})", atom(fmt::format("BuiltIn/{} {}", terms.size(), expressions_.text(parts[0]))),
                       fmt::join(terms, ", "));
  }
  if (is_comparison) {
    return construct == SameIndividualAtom ? equal(terms[0], terms[1]) : negated(equal(terms[0], terms[1]));
  }
  return terms.size() == 1 ? member(parts[0], terms[0]) : edge(parts[0], terms[0], terms[1]);
}

Formula Formulas::rule(std::span<const Expr> parts) {
  rule_variables_.clear();
  List guards;
  const auto atoms = [&](Expr list) {
    return each(expressions_.arguments(list), [&](Expr one) { return rule_atom(one, guards); });
  };
  const List body = atoms(parts[0]);
  const List head = atoms(parts[1]);
  List variables;
  for (const auto& entry : rule_variables_) variables.push_back(entry.second);
  std::ranges::sort(variables);
  return bound('!', variables,
               implies(both(joined(guards, "&"), joined(body, "&")), head.empty() ? "$false" : joined(head, "&")));
}

Formula Formulas::axiom(Expr expr) {
  variables_ = 0;
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  if (construct == DLSafeRule) return rule(parts);
  if (construct == HasKey) return key(parts);
  if (construct >= ClassAssertion) return about_individuals(construct, parts);
  return construct >= DatatypeDefinition ? about_classes(construct, parts) : about_properties(construct, parts);
}

}  // namespace elide::tptp
