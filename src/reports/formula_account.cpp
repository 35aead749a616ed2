#include "src/reports/formula_account.hpp"

#include <fmt/format.h>

#include "src/reports/reasons.hpp"

namespace elide::fo {
namespace {

constexpr std::size_t most_predicates_explained = 25;
constexpr std::size_t most_statements_shown = 6;

Lines summary_of(const Problem& solved, const Report& report, std::size_t formulas_in) {
  const ForgetReport& figures = report.figures;
  const std::string helpers =
      figures.helpers.empty() ? "" : " and " + counted(figures.helpers.size(), "new helper name");
  const bool is_whole = figures.left.empty();
  std::string meaning = "the same models, up to the forgotten predicates" + helpers;
  if (solved.circumscription) meaning = "the minimal models, up to the forgotten predicates" + helpers;
  if (solved.condition) {
    meaning = solved.condition->is_sufficient ? "weakest sufficient" : "strongest necessary";
    meaning = fmt::format("the {} condition under the axioms{}", meaning,
                          is_whole ? "" : ", with the predicates that are left");
  }
  return {
      fmt::format("Forgot {} of {}; {} in, {} out.", report.listed - figures.remaining().size(),
                  counted(report.listed, "predicate"), counted(formulas_in, "formula"), solved.theory.axioms.size()),
      fmt::format("Guarantee: exact ({}).", meaning)};
}

void explain_leftovers(const Report& report, Printer& printer, Lines& lines) {
  const std::vector<LeftName>& all = report.figures.left;
  for (std::size_t at = 0; at < std::min(all.size(), most_predicates_explained); ++at) {
    const LeftName& left = all[at];
    const std::string fate =
        left.helper == none<Symbol> ? "is left" : "is replaced by the helper " + printer.name(left.helper);
    lines.push_back(fmt::format("{} {}: {}", printer.name(left.name), fate, why(left)));
    const std::span<const Statement> blockers = report.blockers[at];
    for (const Statement& one : blockers.first(std::min(blockers.size(), most_statements_shown))) {
      const std::string place = one.line != 0      ? fmt::format("line {}: ", one.line)
                                : one.name.empty() ? ""
                                                   : one.name + ": ";
      lines.push_back("    " + place + clipped(printer.print(one.formula)));
    }
    if (blockers.size() > most_statements_shown)
      lines.push_back(fmt::format("    and {} more", blockers.size() - most_statements_shown));
  }
  if (all.size() > most_predicates_explained) {
    lines.push_back(fmt::format("And {} more; --stats lists them all, with their reasons.",
                                all.size() - most_predicates_explained));
  }
}

void add_remedies(const ForgetReport& figures, const ForgetOptions& options, Lines& lines) {
  if (figures.remaining().empty()) return;
  const auto any_left = [&](Cause cause) { return std::ranges::count(figures.left, cause, &LeftName::cause) > 0; };
  Lines found;
  if (any_left(Cause::Interrupted)) found.emplace_back("A higher limit lets the run go on.");
  if (any_left(Cause::TooLarge)) found.emplace_back("A higher --max-growth allows larger steps.");
  if (any_left(Cause::TooCostly)) found.emplace_back("A higher --patience allows longer attempts.");
  if (any_left(Cause::Cycle) && options.leftover != Leftover::Fixpoint) {
    found.emplace_back("--leftover fixpoint binds a predicate on a cycle by μ or ν, and loses nothing.");
  }
  if (any_left(Cause::Cycle) || any_left(Cause::NoRule)) lines.emplace_back("There may be no first-order result.");
  if (!found.empty()) lines.emplace_back("What can help:");
  for (const std::string& line : found) lines.push_back("    " + line);
}

}  // namespace

std::string_view condition_on_formulas(Rule rule) {
  switch (rule) {
    case Rule::Purify:
      return "the predicate has one polarity only";
    case Rule::Definition:
      return "a premise makes the predicate equivalent to a formula without it";
    case Rule::Ackermann:
      return "the occurrences of one polarity are all bounds on the predicate, and the bounds do not hold it";
    case Rule::CyclePurify:
    case Rule::Unrolling:
      return "the premises provably imply what they say of the values that are put for the predicate";
    case Rule::CaseSplitting:
      return "the predicate can go in each case";
    case Rule::ConstraintResolution:
      return "resolution comes to an end, and the Skolem functions can be taken out again";
    case Rule::Fixpoint:
      return "the occurrences of one polarity are all bounds on the predicate";
    case Rule::Subsumption:
      return "the other sentences imply what is dropped";
    default:
      return "";
  }
}

Lines account_lines(Problem& solved, const Report& report, std::size_t formulas_in, const ForgetOptions& options,
                    bool quiet) {
  Printer printer(solved.theory.formulas, Style::Text);
  Lines lines = quiet ? Lines{} : summary_of(solved, report, formulas_in);
  for (const auto& [predicate, value] : report.witnesses) {
    lines.push_back(value ? "Witness: " + printer.print(predicate, *value)
                          : "The rules give no witness for " + printer.name(predicate) + ".");
  }
  if (report.figures.inconsistent) lines.emplace_back("warning: the input is inconsistent, and so is the result");
  if (report.figures.stopped) lines.push_back(stop_line(*report.figures.stopped));
  explain_leftovers(report, printer, lines);
  add_remedies(report.figures, options, lines);
  return lines;
}

std::size_t Narrator::number_of(Formula formula) {
  const auto [entry, is_new] = numbers_.try_emplace(formula, count_ + 1);
  count_ += is_new ? 1 : 0;
  return entry->second;
}

std::vector<Narrative::Scene> Narrator::scenes_of(const StepRecord& step, std::size_t number) {
  Narrative::Scene scene{.heading = fmt::format("Step {}: {}", number, info(step.rule).name),
                         .condition = std::string(condition_on_formulas(step.rule)),
                         .pivots = mapped(step.names, [&](Symbol name) { return printer_.name(name); })};
  if (!step.names.empty()) scene.heading += fmt::format(" removes {}", fmt::join(scene.pivots, ", "));
  std::vector<std::size_t> premises;
  for (const Formula premise : step.premises) {
    scene.premises.emplace_back(premises.emplace_back(number_of(premise)), printer_.print(premise));
  }
  std::ranges::sort(premises);
  if (step.names.empty() && step.conclusions.empty())
    scene.heading += fmt::format(" drops {}", fmt::join(premises, ", "));

  // The last move of the step's own rule gives the conclusions, which follow.
  std::span<const Move> moves = step.moves;
  const Move* last = moves.empty() ? nullptr : &moves.back();
  if (last != nullptr && (last->rule != step.rule || last->branch != 0 || !last->parents.empty())) last = nullptr;
  const Formula whole = formulas_.all_of(step.conclusions);
  const bool shows_conclusions = last != nullptr && last->substitution && last->formula == whole;
  if (last != nullptr && !last->substitution) moves = moves.first(moves.size() - 1);

  const std::size_t first = count_ + 1;
  std::map<std::size_t, std::string> deeds;
  for (const Move& move : moves) {
    Narrative::Row row{++count_, printer_.print(move.formula), move.rule,
                       mapped(move.parents, [&](std::size_t place) { return first + place; }), move.branch};
    if (const std::optional<Substitution>& made = move.substitution) {
      std::string& deed = deeds[move.branch];
      deed += (deed.empty() ? "" : ", or ") + printer_.print(made->predicate, made->value);
      row.unsimplified = printer_.print(made->formula, made->predicate, made->value);
      if (row.unsimplified == row.clause) row.unsimplified.clear();
    }
    scene.rows.push_back(std::move(row));
  }
  if (deeds.contains(0)) scene.heading += "; " + deeds[0];
  if (shows_conclusions) scene.rows.back().parents = premises;
  const std::size_t source = count_;
  for (const Formula conclusion : step.conclusions) {
    if (!shows_conclusions) {
      scene.rows.push_back({++count_, printer_.print(conclusion), step.rule, premises, 0});
    } else if (conclusion != whole) {
      scene.rows.push_back({++count_, printer_.print(conclusion), Rule::Clausify, {source}, 0});
    }
    numbers_[conclusion] = scene.added.emplace_back(count_);
  }
  if (step.conclusions.empty() && !step.names.empty() && !shows_conclusions) {
    scene.rows.push_back({++count_, "⊤", step.rule, premises, 0});
  }
  std::vector<Rule> rules = mapped(step.moves, [](const Move& move) { return move.rule; });
  rules.push_back(step.rule);
  scene.drawings = illustrator_.drawings_of(rules);
  return scenes_by_case(std::move(scene), number, deeds);
}

Narrative Narrator::narrate(std::span<const StepRecord> trace) {
  Narrative narrative{.scenes = {{.heading = "Formulas with a predicate to forget", .is_input = true}}};
  IdSet<Formula> seen;
  for (const StepRecord& step : trace) {
    for (const Formula premise : step.premises) {
      if (!seen.insert(premise)) continue;
      narrative.scenes[0].added.push_back(number_of(premise));
      narrative.scenes[0].rows.push_back({number_of(premise), printer_.print(premise), Rule::Input, {}, 0});
    }
    for (const Formula conclusion : step.conclusions) seen.insert(conclusion);
  }
  for (std::size_t at = 0; at < trace.size(); ++at) {
    std::ranges::move(scenes_of(trace[at], at + 1), std::back_inserter(narrative.scenes));
  }
  return narrative;
}

}  // namespace elide::fo
