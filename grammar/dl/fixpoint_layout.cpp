#include "grammar/dl/fixpoint_layout.hpp"

#include <set>

#include "calculus/logic/containers.hpp"

namespace elide::dl {
namespace {

/// How many symbols the copies of one fixpoint may have together. More are easier to read as an equation.
constexpr std::int64_t most_inline_symbols = 60;

}  // namespace

FixpointLayout::FixpointLayout(const Expressions& expressions, std::span<const Expr> axioms,
                               std::span<const Expr> descriptions, const std::function<bool(Expr)>& is_in_notation)
    : expressions_(expressions) {
  for (const Expr axiom : axioms) {
    if (const std::optional<VariableBound> bound = as_defining_axiom(expressions, axiom)) {
      Fixpoint& fixpoint = fixpoints_[bound->variable];
      if (binder_of(expressions.symbols, bound->variable) == Binder::Greatest) fixpoint.binder = Binder::Greatest;
      fixpoint.bodies.push_back(bound->body);
    }
  }
  if (fixpoints_.empty()) return;
  for (const Expr axiom : axioms) {
    std::vector<Symbol> unfit = variables_in(expressions, axiom);
    if (unfit.empty()) continue;
    if (expressions.annotations(axiom).empty() && (!expressions.is_logical(axiom) || is_in_notation(axiom))) {
      const std::optional<VariableBound> bound = as_defining_axiom(expressions, axiom);
      unfit = bound ? misplaced_variables(expressions, *bound) : misplaced_variables(expressions, axiom);
    }
    for (const Symbol variable : unfit) fixpoints_.erase(variable);
  }
  std::vector<Expr> statements(axioms.begin(), axioms.end());
  for (const Expr description : descriptions) {
    for (const Symbol variable : variables_in(expressions, description)) fixpoints_.erase(variable);
    statements.push_back(description);
  }
  give_names(statements);
  choose_inline(axioms);
}

const FixpointLayout::Fixpoint* FixpointLayout::find(Symbol symbol) const {
  const auto found = fixpoints_.find(symbol);
  return found == fixpoints_.end() ? nullptr : &found->second;
}

bool FixpointLayout::covers(Expr axiom) const {
  if (fixpoints_.empty()) return false;
  if (expressions_.construct(axiom) == Construct::Declaration) {
    return fixpoints_.contains(expressions_.symbol(expressions_.arguments(axiom)[0]));
  }
  const std::optional<VariableBound> bound = as_defining_axiom(expressions_, axiom);
  return bound && fixpoints_.contains(bound->variable);
}

std::vector<Symbol> FixpointLayout::equations() const {
  return filtered(order_, [&](Symbol variable) { return !fixpoints_.at(variable).is_inline; });
}

/// A variable hides a class that is spelt alike, so no other IRI may end in its name.
void FixpointLayout::give_names(std::span<const Expr> statements) {
  const Symbols& symbols = expressions_.symbols;
  std::set<std::string_view, std::less<>> taken;
  for (const Symbol symbol : symbols_in(expressions_, statements)) {
    const std::string_view iri = symbols.iri(symbol);
    if (fixpoints_.contains(symbol)) {
      order_.push_back(symbol);
    } else if (const std::size_t start = iri.rfind('X'); start != std::string_view::npos) {
      taken.insert(iri.substr(start));
    }
  }
  std::ranges::sort(order_, {}, [&](Symbol variable) {
    const std::string_view iri = symbols.iri(variable);
    return std::tuple(local_name(iri).size(), local_name(iri), iri);
  });
  unsigned count = 0;
  for (const Symbol variable : order_) {
    std::string name = order_.size() == 1 ? "X" : "X" + std::to_string(++count);
    while (taken.contains(name)) name = "X" + std::to_string(++count);
    fixpoints_.at(variable).name = name;
  }
}

void FixpointLayout::choose_inline(std::span<const Expr> axioms) {
  std::map<Symbol, std::int64_t> places;
  IdSet<Symbol> too_deep;
  std::vector<Symbol> used;
  for (const Expr axiom : axioms) {
    const std::optional<VariableBound> bound = as_defining_axiom(expressions_, axiom);
    const std::vector<Symbol> variables = variables_in(expressions_, axiom);
    const bool is_deep = !variables.empty() && expressions_.depth(axiom) > max_nesting / 2;
    for (const Symbol variable : variables) {
      if (is_deep) too_deep.insert(variable);
      if (covers(axiom) && (!bound || bound->variable == variable)) continue;
      ++places[variable];
      if (!covers(axiom)) used.push_back(variable);
    }
  }
  // One that no axiom leads to would not be written at all.
  IdSet<Symbol> reached;
  while (!used.empty()) {
    const Symbol variable = used.back();
    used.pop_back();
    const auto found = fixpoints_.find(variable);
    if (found == fixpoints_.end() || !reached.insert(variable)) continue;
    std::vector<Symbol> open{variable};
    std::int64_t room = too_deep.contains(variable) ? 0 : most_inline_symbols / places.at(variable);
    Fixpoint& fixpoint = found->second;
    fixpoint.is_inline = std::ranges::all_of(fixpoint.bodies, [&](Expr body) { return fits(body, open, room); });
    for (const Expr body : fixpoint.bodies)
      std::ranges::copy(variables_in(expressions_, body), std::back_inserter(used));
  }
}

/// Is there room for the expression, with every fixpoint in it written out?
bool FixpointLayout::fits(Expr expr, std::vector<Symbol>& open, std::int64_t& room) const {
  if (--room < 0) return false;
  const auto all_fit = [&](std::span<const Expr> parts) {
    return std::ranges::all_of(parts, [&](Expr part) { return fits(part, open, room); });
  };
  if (!expressions_.is_entity(expr)) return all_fit(expressions_.arguments(expr));
  const Fixpoint* fixpoint = find(expressions_.symbol(expr));
  if (fixpoint == nullptr || has(open, expressions_.symbol(expr))) return true;
  open.push_back(expressions_.symbol(expr));
  const bool has_room = all_fit(fixpoint->bodies);
  open.pop_back();
  return has_room;
}

}  // namespace elide::dl
