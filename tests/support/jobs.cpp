#include "tests/support/jobs.hpp"

#include <fmt/format.h>

namespace elide::test {

std::string as_lines(const Strings& lines) {
  std::string text;
  for (const std::string& line : lines) text += line + "\n";
  return text.empty() ? "% No axioms.\n" : text;
}

Strings minimised(Strings lines, const std::function<bool(const Strings&)>& passes) {
  for (std::size_t at = lines.size(); at-- > 0;) {
    Strings fewer = lines;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(at));
    if (passes(fewer)) lines = std::move(fewer);
  }
  return lines;
}

Strings forgettable_names(const Ontology& ontology) {
  const Symbols& symbols = ontology.expressions.symbols;
  Strings names;
  for (const Symbol name : ontology.signature()) {
    if (symbols.is_forgettable(name)) names.emplace_back(local_name(symbols.iri(name)));
  }
  sort_unique(names);
  return names;
}

Solution ForgetJob::run() const {
  // The order that `elide forget` takes, so that the command in the transcript gives the same result.
  const std::unique_ptr<Heuristic> order = heuristics().front().make(0);
  return solve(fmt::format("{}forget {}\n", as_lines(axioms), fmt::join(names, ", ")),
               {.method = method, .depth = depth, .order = order.get(), .leftover = leftover, .by_module = by_module});
}

std::string ForgetJob::transcript() const {
  constexpr std::array leftovers{"keep", "helper", "approximate"};
  constexpr std::array guarantees{"exact", "consequences", "sound"};
  const Solution solution = run();
  std::string text = fmt::format("elide forget - --method {}", method_names[index(method)]);
  if (leftover != Leftover::Keep) text += fmt::format(" --leftover {}", leftovers[index(leftover)]);
  if (leftover == Leftover::Approximate || method == MethodId::Approximate) text += fmt::format(" --depth {}", depth);
  if (by_module) text += " --forget-roles";
  for (const std::string& name : forgettable_names(solution.input.ontology)) {
    if (by_module && !has(names, name)) text += " --keep " + name;
    if (!by_module && has(names, name)) text += " --forget " + name;
  }
  text += fmt::format(" <<'END'\n{}END\n# Guarantee: {} {}\n", as_lines(axioms),
                      guarantees[index(solution.report.guarantee)], solution.report.logic);
  for (const std::string& axiom : axioms_of(solution.result.ontology)) text += "#   " + axiom + "\n";
  return text;
}

void Tally::add(const Solution& solution) {
  listed += solution.forgotten.size();
  gone += solution.forgotten.size() - solution.report.left.size();
  for (const RuleInfo& row : rule_table) {
    if (row.removes_a_name && row.guarantee == Guarantee::Consequences) gone_deductively += solution.count(row.rule);
  }
}

}  // namespace elide::test
