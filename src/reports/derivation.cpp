#include "src/reports/derivation.hpp"

#include <map>

#include <fmt/format.h>

#include "grammar/syntax.hpp"
#include "grammar/text/utf8.hpp"
#include "src/reports/rule_notes.hpp"

namespace elide {
namespace {

constexpr std::size_t widest_clause_column = 60;

std::string heading_of(const TraceStep& step, std::size_t number, Spelling& spelling) {
  if (step.rule == Rule::Input) return "Clauses with a name to forget";
  std::string text = fmt::format("Step {}: {}", number, info(step.rule).name);
  if (!step.names.empty()) text += " removes " + spelling.names(step.names);
  if (step.sign_switched) text += ", with its sign switched";
  if (step.value != none<Expr>) text += "; in its place: " + spelling.expression(step.value);
  return text;
}

std::string setback_line(const TraceSetback& setback, Spelling& spelling) {
  const std::string stuck = fmt::format("{} cannot go", spelling.name(setback.name));
  if (setback.undone.empty()) return fmt::format("{} yet, because {}.", stuck, cause_in_words(setback.cause));
  return fmt::format("Abandoned order: after {}, {}, because {}.", spelling.names(setback.undone), stuck,
                     cause_in_words(setback.cause));
}

Narrative::Row row_of(const TraceLine& line, std::size_t branch, Spelling& spelling) {
  return {.number = line.number,
          .clause = spelling.expression(line.clause),
          .rule = line.rule,
          .parents = line.parents,
          .branch = branch,
          .unsimplified = line.unsimplified == none<Expr> ? "" : spelling.expression(line.unsimplified)};
}

std::vector<Rule> rules_in(const TraceStep& step) {
  std::vector<Rule> rules;
  if (step.sign_switched) rules.push_back(Rule::SignSwitching);
  for (const TraceLine& line : step.lines) rules.push_back(line.rule);
  rules.push_back(step.rule);
  return rules;
}

std::vector<Narrative::Scene> scenes_of(const TraceStep& step, std::size_t number,
                                        const std::map<std::size_t, Expr>& clauses,
                                        std::vector<Narrative::Drawing> drawings, Spelling& spelling) {
  Narrative::Scene scene{.heading = heading_of(step, number, spelling),
                         .condition = std::string(side_condition(step.rule)),
                         .added = step.added,
                         .drawings = std::move(drawings),
                         .is_input = step.rule == Rule::Input};
  for (const TraceSetback& setback : step.setbacks) scene.setbacks.push_back(setback_line(setback, spelling));
  for (const Symbol name : step.names) scene.pivots.push_back(spelling.name(name));
  std::map<std::size_t, std::size_t> cases{{0, 0}};
  std::map<std::size_t, std::string> deeds;
  for (const TraceLine& line : step.lines) {
    const std::size_t branch = cases.try_emplace(line.branch, cases.size()).first->second;
    scene.rows.push_back(row_of(line, branch, spelling));
    if (line.value == none<Expr>) continue;
    deeds[branch] = fmt::format("{} removes {}; in its place: {}", info(line.rule).name, spelling.names(step.names),
                                spelling.expression(line.value));
  }
  for (const std::size_t premise : step.removed) {
    scene.premises.emplace_back(premise, spelling.marked(clauses.at(premise), step.names));
  }
  if (step.omitted > 0) {
    scene.remarks.push_back(
        fmt::format("The saturation has {} more, which are not listed.", counted(step.omitted, "clause")));
  }
  return scenes_by_case(std::move(scene), number, deeds);
}

}  // namespace

std::string Narrative::Row::reason() const {
  return fmt::format("{}{}{}", info(rule).name, parents.empty() ? "" : " ", fmt::join(parents, ", "));
}

std::vector<Narrative::Drawing> Illustrator::drawings_of(std::vector<Rule> rules) {
  std::vector<Narrative::Drawing> drawings;
  for (auto rule = rules.begin(); rule != rules.end(); ++rule) {
    const std::optional<Schema> schema = schema_of(*rule, kind_);
    if (schema && std::find(rules.begin(), rule, *rule) == rule) drawings.push_back({*schema, !has(drawn_, *rule)});
  }
  add_new(drawn_, rules);
  return drawings;
}

std::vector<Narrative::Scene> scenes_by_case(Narrative::Scene whole, std::size_t step,
                                             const std::map<std::size_t, std::string>& deeds) {
  const std::vector<Narrative::Row> rows = std::exchange(whole.rows, {});
  std::vector<Narrative::Scene> scenes{whole};
  std::vector<std::size_t> met{0};
  for (const Narrative::Row& row : rows) {
    if (row.branch != met.back()) {
      std::string heading = fmt::format("Step {}.{}", step, scenes.size());
      if (row.branch != 0) heading += fmt::format(", case {}", row.branch);
      if (has(met, row.branch)) {
        heading += row.branch == 0 ? ": the cases are joined" : ": its cases are joined";
      } else if (deeds.contains(row.branch)) {
        heading += ": " + deeds.at(row.branch);
      }
      met.push_back(row.branch);
      scenes.back().is_partial = true;
      scenes.push_back({.heading = heading, .pivots = whole.pivots, .premises = whole.premises, .added = whole.added});
    }
    scenes.back().rows.push_back(row);
  }
  return scenes;
}

Narrative narrate(std::span<const TraceStep> trace, Spelling& spelling, std::size_t from) {
  Narrative narrative;
  Illustrator illustrator(Premises::Clauses);
  std::map<std::size_t, Expr> clauses;
  std::size_t number = 0;
  for (std::size_t at = 0; at < trace.size(); ++at) {
    const TraceStep& step = trace[at];
    number = step.rule == Rule::Input ? 0 : number + 1;
    for (const TraceLine& line : step.lines) clauses[line.number] = line.clause;
    std::vector<Narrative::Drawing> drawings = illustrator.drawings_of(rules_in(step));
    if (at < from) continue;
    std::ranges::move(scenes_of(step, number, clauses, std::move(drawings), spelling),
                      std::back_inserter(narrative.scenes));
  }
  return narrative;
}

std::vector<std::string> scene_lines(const Narrative::Scene& scene) {
  std::vector<std::string> lines = scene.setbacks;
  lines.push_back(scene.heading);
  for (const auto& [schema, is_first_use] : scene.drawings) {
    if (!is_first_use) continue;
    lines.push_back(fmt::format("      {}:  {}  ⟹  {}", info(schema.rule).name, schema.premises, schema.conclusion));
  }
  const auto first_form = [](const Narrative::Row& row) -> const std::string& {
    return row.unsimplified.empty() ? row.clause : row.unsimplified;
  };
  std::size_t width = 0;
  for (const Narrative::Row& row : scene.rows) {
    width = std::max(width, std::min(character_count(first_form(row)), widest_clause_column));
  }
  for (const Narrative::Row& row : scene.rows) {
    const std::string& clause = first_form(row);
    lines.push_back(fmt::format("{:>4}. {}{}   [{}]", row.number, clause,
                                std::string(width - std::min(width, character_count(clause)), ' '), row.reason()));
    if (!row.unsimplified.empty()) lines.push_back("    = " + row.clause);
  }
  lines.insert(lines.end(), scene.remarks.begin(), scene.remarks.end());
  return lines;
}

void write_derivation(const std::string& path, const Narrative& narrative, Output& out) {
  const std::string name = lowered(path);
  if (name.ends_with(".html") || name.ends_with(".htm")) return write_derivation_page(narrative, out);
  (syntax_of_path(name) == syntax_named("latex") ? write_derivation_latex : write_derivation_text)(narrative, out);
}

void write_derivation_text(const Narrative& narrative, Output& out) {
  for (const Narrative::Scene& scene : narrative.scenes) {
    out << fmt::format("{}\n", fmt::join(scene_lines(scene), "\n"));
  }
  out << "Result\n";
  for (const std::string& axiom : narrative.result) out << "      " << axiom << '\n';
  for (const std::string& line : narrative.outcome) out << line << '\n';
}

}  // namespace elide
