#include "tests/support/fixpoint_semantics.hpp"

#include <algorithm>
#include <bit>
#include <span>
#include <stdexcept>
#include <utility>

namespace elide::test {
namespace {

unsigned whole_domain(const SmallModel& model) { return (1U << model.size) - 1; }

unsigned successors_in(const SmallModel& model, const dl::Node& role, unsigned from) {
  if (role.op == dl::Op::Universal) return whole_domain(model);
  unsigned found = 0;
  for (unsigned to = 0; to < model.size; ++to) {
    const unsigned bits = role.op == dl::Op::Inverse ? successors_in(model, role.children[0], to) >> from
                                                     : model.edges.at(std::string(role.text)) >> (3 * from + to);
    found |= (bits & 1U) << to;
  }
  return found;
}

unsigned extension_in(const SmallModel& model, const dl::Node& node);

unsigned restriction_in(const SmallModel& model, const dl::Node& node) {
  using dl::Op;
  const bool counts = node.op != Op::Some && node.op != Op::All;
  const int count = counts ? std::stoi(std::string(node.children[0].text)) : 1;
  const dl::Node& last = node.children.back();
  const bool has_filler = last.op != Op::Self && (!counts || node.children.size() == 3);
  const unsigned filler = has_filler ? extension_in(model, last) : whole_domain(model);
  unsigned found = 0;
  for (unsigned from = 0; from < model.size; ++from) {
    const unsigned next = successors_in(model, node.children[counts ? 1 : 0], from);
    const int inside = std::popcount(next & (last.op == Op::Self ? 1U << from : filler));
    const bool holds = node.op == Op::All       ? (next & ~filler) == 0
                       : node.op == Op::AtMost  ? inside <= count
                       : node.op == Op::Exactly ? inside == count
                                                : inside >= count;
    if (holds) found |= 1U << from;
  }
  return found;
}

/// Iterates from ⊥ for each μ and from ⊤ for each ν, until nothing changes.
void solve_in(SmallModel& model, std::span<const dl::Node> equations) {
  for (const dl::Node& equation : equations) {
    model.sets[std::string(equation.children[0].text)] = equation.op == dl::Op::Least ? 0 : whole_domain(model);
  }
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (const dl::Node& equation : equations) {
      const unsigned next = extension_in(model, equation.children[1]);
      unsigned& value = model.sets[std::string(equation.children[0].text)];
      if ((equation.op == dl::Op::Least ? value & ~next : next & ~value) != 0) throw std::logic_error("not monotone");
      has_changed = std::exchange(value, next) != next || has_changed;
    }
  }
}

unsigned extension_in(const SmallModel& model, const dl::Node& node) {
  using dl::Op;
  unsigned found = node.op == Op::And || node.op == Op::Top ? whole_domain(model) : 0;
  switch (node.op) {
    case Op::Name:
      return model.sets.at(std::string(node.text));
    case Op::Not:
      return whole_domain(model) & ~extension_in(model, node.children[0]);
    case Op::Top:
    case Op::And:
      for (const dl::Node& operand : node.children) found &= extension_in(model, operand);
      return found;
    case Op::Bottom:
    case Op::Or:
    case Op::Nominals:
      for (const dl::Node& operand : node.children) found |= extension_in(model, operand);
      return found;
    case Op::Least:
    case Op::Greatest: {
      SmallModel inner = model;
      solve_in(inner, {&node, 1});
      return extension_in(inner, node.children[0]);
    }
    default:
      return restriction_in(model, node);
  }
}

bool has_characteristic(const SmallModel& model, dl::Op op, const dl::Node& role) {
  for (unsigned from = 0; from < model.size; ++from) {
    const unsigned next = successors_in(model, role, from);
    const bool has_loop = ((next >> from) & 1U) != 0;
    if (op == dl::Op::Functional ? std::popcount(next) > 1 : has_loop != (op == dl::Op::Reflexive)) return false;
  }
  return true;
}

bool is_true_in(const SmallModel& model, const dl::Node& axiom) {
  using dl::Op;
  const std::vector<dl::Node>& parts = axiom.children;
  const auto part = [&](std::size_t at) { return extension_in(model, parts[at]); };
  switch (axiom.op) {
    case Op::Included:
      return (part(0) & ~part(1)) == 0;
    case Op::Equivalent:
    case Op::Same:
      return std::ranges::all_of(parts, [&](const dl::Node& side) { return extension_in(model, side) == part(0); });
    case Op::Disjoint:
    case Op::Different: {
      unsigned covered = 0;
      for (std::size_t at = 0; at < parts.size(); ++at) {
        if ((std::exchange(covered, covered | part(at)) & part(at)) != 0) return false;
      }
      return true;
    }
    case Op::Assertion: {
      if (parts.size() == 2) return (part(0) & part(1)) != 0;
      const bool is_denied = parts[0].op == Op::Not;
      const auto from = static_cast<unsigned>(std::countr_zero(part(1)));
      return ((successors_in(model, is_denied ? parts[0].children[0] : parts[0], from) & part(2)) == 0) == is_denied;
    }
    case Op::Functional:
    case Op::Reflexive:
    case Op::Irreflexive:
      return has_characteristic(model, axiom.op, parts[0]);
    default:
      throw std::logic_error("no meaning for " + std::string(axiom.text));
  }
}

}  // namespace

FixpointTheory::FixpointTheory(std::string text) : source_{.name = "theory", .text = std::move(text)} {
  for (std::size_t offset = 0; offset < source_.text.size(); dl::finish_line(source_, offset)) {
    dl::Node statement = dl::parse_statement(source_, offset);
    if (statement.op == dl::Op::Fixpoint) {
      equations_.push_back(std::move(statement.children[0]));
    } else if (statement.op < dl::Op::Blank) {
      axioms_.push_back(std::move(statement));
    }
  }
}

bool FixpointTheory::holds_in(SmallModel model) const {
  solve_in(model, equations_);
  return std::ranges::all_of(axioms_, [&](const dl::Node& axiom) { return is_true_in(model, axiom); });
}

}  // namespace elide::test
