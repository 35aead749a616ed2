#include "src/driver/trace_cases.hpp"

#include "calculus/rules/semantic/case_splitting.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

bool joins_cases(const Line& line) { return line.rule == Rule::CaseSplitting && !line.sides.empty(); }

/// For each case that the line joins, the lines that assume it. Attempts that failed have left earlier ones.
std::vector<std::vector<ClauseId>> assumptions_of(Workspace& workspace, ClauseId join, Symbol name) {
  const Derivation& derivation = workspace.derivation;
  const ClauseId split = derivation.line(join).parent;
  const std::vector<Concept> cases = split_cases(workspace.terms, derivation.body(split), name);
  std::vector<std::vector<ClauseId>> found(cases.size());
  std::size_t at = index(join);
  for (std::size_t place = cases.size(); place-- > 0;) {
    const std::size_t count = clausal_form(workspace.terms, cases[place]).size();
    while (found[place].size() < count && at > index(split)) {
      const auto id = static_cast<ClauseId>(--at);
      const Line line = derivation.line(id);
      if (line.rule == Rule::CaseSplitting && line.parent == split) found[place].insert(found[place].begin(), id);
    }
  }
  return found;
}

}  // namespace

std::vector<CaseLine> lines_by_case(Workspace& workspace, const Step& step, IdSet<ClauseId>& seen) {
  const Derivation& derivation = workspace.derivation;
  std::vector<ClauseId> ids;
  const auto collect = [&](ClauseId end) { derivation.walk(end, seen, [&](ClauseId id) { ids.push_back(id); }); };
  std::ranges::for_each(step.ends, collect);
  IdSet<ClauseId> openings;
  for (const ClauseId join : filtered(ids, [&](ClauseId id) { return joins_cases(derivation.line(id)); })) {
    for (const std::vector<ClauseId>& assumed : assumptions_of(workspace, join, step.names.front())) {
      if (!assumed.empty()) openings.insert(assumed.front());
      std::ranges::for_each(assumed, collect);
    }
  }
  std::ranges::sort(ids);

  std::vector<CaseLine> lines;
  std::vector<ClauseId> open;
  for (const ClauseId id : ids) {
    const Line line = derivation.line(id);
    const bool ends_a_case = openings.contains(id) || joins_cases(line);
    if (ends_a_case && !open.empty() && derivation.line(open.back()).parent == line.parent) open.pop_back();
    if (openings.contains(id)) open.push_back(id);
    lines.push_back({.id = id, .opening = open.empty() ? none<ClauseId> : open.back()});
  }
  return lines;
}

}  // namespace elide
