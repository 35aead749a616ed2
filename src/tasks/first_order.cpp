#include "src/tasks/first_order.hpp"

#include <functional>
#include <map>
#include <utility>

#include "calculus/logic/interning.hpp"

namespace elide {
namespace {

using Form = FirstOrder::Form;

/// A larger formula is not copied to distribute a quantifier.
constexpr std::size_t largest_copy = 60;

Form dual(Form form) { return static_cast<Form>(index(form) ^ 1U); }
FirstOrder constant(bool truth) { return {truth ? Form::And : Form::Or}; }

FirstOrder with_atoms(const FirstOrder& formula, const std::function<FirstOrder(const FirstOrder&)>& change) {
  if (formula.is_atom()) return change(formula);
  std::vector<FirstOrder> parts;
  parts.reserve(formula.parts.size());
  for (const FirstOrder& part : formula.parts) parts.push_back(with_atoms(part, change));
  if (parts == formula.parts) return formula;
  return formula.form >= Form::Exists ? FirstOrder::quantified(formula.form, formula.worlds, parts.front())
                                      : FirstOrder::junction(formula.form, std::move(parts));
}

FirstOrder substituted(const FirstOrder& formula, World old, World value) {
  const auto put = [&](World world) { return world == old ? value : world; };
  return with_atoms(formula, [&](const FirstOrder& atom) {
    return FirstOrder::atom(atom.form, atom.relation, put(atom.worlds[0]), put(atom.worlds[1]));
  });
}

/// Equal but for the names of bound variables, and for the order of parts.
bool is_variant(const FirstOrder& one, const FirstOrder& other, std::map<World, World> renaming) {
  if (one.form != other.form || one.relation != other.relation || one.worlds.size() != other.worlds.size() ||
      one.parts.size() != other.parts.size()) {
    return false;
  }
  std::vector<World> worlds = one.worlds;
  for (std::size_t at = 0; at < worlds.size(); ++at) {
    if (!one.is_atom()) renaming[worlds[at]] = other.worlds[at];
    if (const auto found = renaming.find(worlds[at]); found != renaming.end()) worlds[at] = found->second;
  }
  if (one.form == Form::Equal || one.form == Form::Unequal) std::ranges::sort(worlds);
  return worlds == other.worlds && std::is_permutation(one.parts.begin(), one.parts.end(), other.parts.begin(),
                                                       [&](const FirstOrder& left, const FirstOrder& right) {
                                                         return is_variant(left, right, renaming);
                                                       });
}

}  // namespace

bool FirstOrder::operator==(const FirstOrder& other) const {
  return form == other.form && relation == other.relation && worlds == other.worlds && parts == other.parts;
}

bool FirstOrder::mentions(World world) const {
  return has(worlds, world) ? is_atom()
                            : std::ranges::any_of(parts, [&](const FirstOrder& part) { return part.mentions(world); });
}

std::size_t FirstOrder::size() const {
  std::size_t total = 1;
  for (const FirstOrder& part : parts) total += part.size();
  return total;
}

FirstOrder FirstOrder::negated() const {
  FirstOrder result{dual(form), relation, worlds};
  for (const FirstOrder& part : parts) result.parts.push_back(part.negated());
  return result;
}

FirstOrder FirstOrder::atom(Form form, Symbol relation, World from, World to) {
  if (form < Form::Equal) return {form, relation, {from, to}};
  return from == to ? constant(form == Form::Equal)
                    : FirstOrder{form, none<Symbol>, {std::min(from, to), std::max(from, to)}};
}

FirstOrder FirstOrder::junction(Form form, std::vector<FirstOrder> parts) {
  FirstOrder zero{dual(form)};
  for (const FirstOrder& part : std::exchange(parts, {})) {
    for (FirstOrder& member : part.members(form)) {
      if (member == zero) return zero;
      if (std::ranges::none_of(parts, [&](const FirstOrder& known) { return is_variant(member, known, {}); })) {
        parts.push_back(std::move(member));
      }
    }
  }
  for (const FirstOrder& literal : parts) {
    if (!literal.is_atom()) continue;
    const FirstOrder opposite = literal.negated();
    for (FirstOrder& sibling : parts) {
      if (&sibling == &literal) continue;
      FirstOrder simpler = with_atoms(sibling, [&](const FirstOrder& atom) {
        return atom == literal ? FirstOrder{form} : atom == opposite ? zero : atom;
      });
      if (simpler == sibling) continue;
      sibling = std::move(simpler);
      return junction(form, std::move(parts));
    }
  }
  return parts.size() == 1 ? parts.front() : FirstOrder{form, none<Symbol>, {}, std::move(parts)};
}

FirstOrder FirstOrder::quantified(Form form, std::vector<World> worlds, const FirstOrder& body) {
  const Form inner = form == Form::ForAll ? Form::Or : Form::And;
  const auto defines = [&](const FirstOrder& part) {
    return part.form == (form == Form::ForAll ? Form::Unequal : Form::Equal) &&
           (has(worlds, part.worlds[0]) || has(worlds, part.worlds[1]));
  };
  std::vector<FirstOrder> parts = body.members(inner);
  std::erase_if(worlds, [&](World world) { return !body.mentions(world); });
  if (worlds.empty()) return body;

  if (const auto equation = std::ranges::find_if(parts, defines); equation != parts.end()) {
    const bool later_goes = has(worlds, equation->worlds[1]);
    return quantified(form, worlds,
                      substituted(body, equation->worlds[later_goes ? 1 : 0], equation->worlds[later_goes ? 0 : 1]));
  }
  // A copy of a part binds the same variables as its original, and must stay apart from it.
  const auto can_join = [&](const FirstOrder& part) {
    return part.form == form && std::ranges::none_of(part.worlds, [&](World world) { return has(worlds, world); });
  };
  if (const auto nested = std::ranges::find_if(parts, can_join); nested != parts.end()) {
    worlds.insert(worlds.end(), nested->worlds.begin(), nested->worlds.end());
    *nested = FirstOrder(nested->parts.front());
    return quantified(form, worlds, junction(inner, parts));
  }
  const auto is_worth_splitting = [&](const FirstOrder& part) {
    const auto has_equation = [&](const FirstOrder& member) {
      return std::ranges::any_of(member.members(inner), defines);
    };
    return part.form == dual(inner) &&
           (parts.size() == 1 || (body.size() <= largest_copy && std::ranges::any_of(part.parts, has_equation)));
  };
  if (const auto wide = std::ranges::find_if(parts, is_worth_splitting); wide != parts.end()) {
    std::vector<FirstOrder> cases = wide->parts;
    for (FirstOrder& one : cases) {
      *wide = one;
      one = quantified(form, worlds, junction(inner, parts));
    }
    return junction(dual(inner), cases);
  }
  std::ranges::sort(worlds);
  return {form, none<Symbol>, worlds, {body}};
}

}  // namespace elide
