#include "src/reports/derivation.hpp"

#include <map>

#include <fmt/format.h>

#include "grammar/latex/latex.hpp"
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

std::string case_label(const Narrative::Row& row) {
  return row.branch == 0 ? "" : fmt::format("case {}: ", row.branch);
}

}  // namespace

Narrative narrate(std::span<const TraceStep> trace, Spelling& spelling) {
  Narrative narrative;
  std::map<std::size_t, Expr> clauses;
  for (const TraceStep& step : trace) {
    Narrative::Scene scene{heading_of(step, narrative.scenes.size(), spelling),
                           {},
                           std::string(side_condition(step.rule)),
                           {},
                           {},
                           {},
                           step.added};
    for (const TraceSetback& setback : step.setbacks) scene.setbacks.push_back(setback_line(setback, spelling));
    for (const Symbol name : step.names) scene.pivots.push_back(spelling.name(name));
    std::map<std::size_t, std::size_t> cases{{0, 0}};
    for (const TraceLine& line : step.lines) {
      clauses[line.number] = line.clause;
      scene.rows.push_back(
          {line.number, spelling.expression(line.clause),
           fmt::format("{}{}{}", info(line.rule).name, line.parents.empty() ? "" : " ", fmt::join(line.parents, ", ")),
           cases.try_emplace(line.branch, cases.size()).first->second});
    }
    for (const std::size_t number : step.removed) {
      scene.premises.emplace_back(number, spelling.marked(clauses.at(number), step.names));
    }
    narrative.scenes.push_back(std::move(scene));
  }
  return narrative;
}

std::vector<std::string> scene_lines(const Narrative::Scene& scene) {
  std::vector<std::string> lines = scene.setbacks;
  lines.push_back(scene.heading);
  std::size_t width = 0;
  for (const Narrative::Row& row : scene.rows) {
    width = std::max(width, std::min(character_count(case_label(row) + row.clause), widest_clause_column));
  }
  for (const Narrative::Row& row : scene.rows) {
    const std::string clause = case_label(row) + row.clause;
    lines.push_back(fmt::format("{:>4}. {}{}   [{}]", row.number, clause,
                                std::string(width - std::min(width, character_count(clause)), ' '), row.reason));
  }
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

void write_derivation_latex(const Narrative& narrative, Output& out) {
  using latex::text;
  out << latex::preamble << "\\section*{" << text(narrative.title) << "}\n";
  const auto write_row = [&](const std::string& number, const std::string& clause, const std::string& reason) {
    out << fmt::format(
        "{{\\leftskip3em\\leavevmode\\llap{{{}\\ }}\\textsf{{{}}}\\hfill\\quad{{\\small\\itshape {}}}\\par}}\n", number,
        text(clause), text(reason));
  };
  for (const Narrative::Scene& scene : narrative.scenes) {
    for (const std::string& setback : scene.setbacks) out << "\\medskip\\emph{" << text(setback) << "}\\par\n";
    out << "\\bigskip\\textbf{" << text(scene.heading) << "}\\par\\nopagebreak\n";
    if (!scene.condition.empty()) out << "Side condition: " << text(scene.condition) << ".\\par\n";
    out << "\\smallskip\n";
    for (const auto& [number, clause] : scene.premises) write_row(fmt::format("({})", number), clause, "premise");
    for (const Narrative::Row& row : scene.rows) {
      write_row(fmt::format("{}.", row.number), case_label(row) + row.clause, row.reason);
    }
  }
  out << "\\bigskip\\textbf{Result}\\par\\nopagebreak\\smallskip\n";
  for (const std::string& axiom : narrative.result) write_row("", axiom, "");
  for (const std::string& line : narrative.outcome) out << "\\smallskip " << text(line) << "\\par\n";
  out << latex::ending;
}

}  // namespace elide
