#include "src/tasks/answer_check.hpp"

#include <charconv>

#include "calculus/logic/fixpoint_variables.hpp"
#include "grammar/tptp/tptp.hpp"
#include "src/frontend/assembly.hpp"
#include "src/names/spelling.hpp"
#include "src/tasks/questions.hpp"
#include "src/tasks/verify.hpp"

namespace elide {
namespace {

constexpr std::size_t most_helper_readings = 200;

/// The translation to first-order logic writes a byte beyond ASCII as % and its code.
std::string without_escapes(std::string_view name) {
  std::string plain;
  while (!name.empty()) {
    unsigned char byte = 0;
    const bool is_escape = name.starts_with('%') && name.size() >= 3;
    if (is_escape) std::from_chars(name.data() + 1, name.data() + 3, byte, 16);
    plain += is_escape ? static_cast<char>(byte) : name.front();
    name.remove_prefix(is_escape ? 3 : 1);
  }
  return plain;
}

class AnswerChecker {
 public:
  AnswerChecker(Ontology& host, const Labels& labels, const ReasoningOptions& options, AnswerCheck& found)
      : host_(host), spelling_(host, labels), options_(options), found_(found) {}

  void note_names(Flaw::Kind kind, std::span<const Symbol> names) {
    if (!names.empty()) found_.flaws.push_back({kind, mapped(names, [&](Symbol one) { return spelling_.name(one); })});
  }

  /// Notes the simplest goal that does not follow. The goals with `helpers` must follow together, for some values of
  /// those. `support` adds nothing to the premises, but has names that the helpers may stand for.
  void require(Flaw::Kind kind, const std::vector<Axiom>& premises, const std::vector<Axiom>& support,
               const std::vector<Axiom>& goals, std::span<const Symbol> helpers) {
    const Expressions& expressions = host_.expressions;
    const IdSet<Symbol> is_helper(helpers);
    std::vector<Axiom> plain;
    std::vector<Expr> with_helpers;
    for (const Axiom& goal : goals) {
      if (!expressions.is_logical(goal.expr)) continue;
      expressions.mentions(goal.expr, is_helper) ? with_helpers.push_back(goal.expr) : plain.push_back(goal);
    }
    std::ranges::stable_sort(plain, {}, [&](const Axiom& goal) { return expressions.depth(goal.expr); });
    host_.axioms = premises;
    for (const auto& [goal, answer] : ask(plain).list) {
      if (answer == Answer::Yes) continue;
      Flaw flaw{
          .kind = kind, .subjects = {spelling_.expression(goal.expr)}, .countermodel = countermodel({goal.expr}, {})};
      if (answer == Answer::No || flaw.countermodel) return found_.flaws.push_back(std::move(flaw));
      found_.doubts.push_back(std::move(flaw));
    }
    if (with_helpers.empty()) return;
    host_.axioms.insert(host_.axioms.end(), support.begin(), support.end());
    if (follow_under_some_reading(with_helpers, helpers)) return;

    host_.axioms = premises;
    Flaw flaw{.kind = kind,
              .subjects = mapped(with_helpers, [&](Expr goal) { return spelling_.expression(goal); }),
              .unknowns = spelling_.names(helpers)};
    const auto is_a_predicate = [&](Symbol helper) { return expressions.symbols.is_forgettable(helper); };
    if (std::ranges::none_of(helpers, is_a_predicate)) flaw.countermodel = countermodel(with_helpers, helpers);
    (flaw.countermodel ? found_.flaws : found_.doubts).push_back(std::move(flaw));
  }

 private:
  Answers ask(std::span<const Axiom> goals) {
    Answers answers = answer_all(host_, goals, options_);
    if (answers.stopped) found_.stopped = answers.stopped;
    return answers;
  }

  /// Tries the names of the premises for the helpers, the latest first.
  bool follow_under_some_reading(const std::vector<Expr>& goals, std::span<const Symbol> helpers) {
    Expressions& expressions = host_.expressions;
    std::vector<Symbol> signature = host_.signature();
    std::ranges::sort(signature, std::greater());
    std::vector<std::map<Symbol, Symbol>> readings(1);
    for (const Symbol helper : helpers) {
      for (const std::map<Symbol, Symbol>& so_far : std::exchange(readings, {})) {
        for (const Symbol name : signature) {
          const bool fits = expressions.symbols.kind(name) == expressions.symbols.kind(helper);
          if (fits && readings.size() < most_helper_readings) readings.emplace_back(so_far)[helper] = name;
        }
      }
    }
    return std::ranges::any_of(readings, [&](const std::map<Symbol, Symbol>& reading) {
      return ask(mapped(goals, [&](Expr goal) { return Axiom{renamed(expressions, goal, reading)}; })).all() ==
             Answer::Yes;
    });
  }

  /// A model of the premises in which the goals do not all hold, whatever the unknown individuals are.
  std::optional<fo::FiniteModel> countermodel(const std::vector<Expr>& goals, std::span<const Symbol> unknowns) {
    try {
      Warnings inexact;
      const fo::Theory theory = translate_ontology(host_, goals, unknowns, inexact).theory;
      if (!inexact.empty()) return std::nullopt;
      fo::FormulaList sentences = mapped(theory.axioms, [](const fo::Statement& one) { return one.formula; });
      sentences.push_back(fo::negate(theory.conjectures.front().formula));
      WorkMeter meter(options_.should_stop);
      std::optional<fo::FiniteModel> model = find_small_model(theory.formulas, sentences, meter);
      if (!model) return std::nullopt;
      for (fo::FiniteModel::Extension& extension : model->extensions) extension.name = without_escapes(extension.name);
      return model;
    } catch (const InputError&) {
      return std::nullopt;  // A cardinality is too large to spell out.
    } catch (const Interrupted& interrupted) {
      found_.stopped = interrupted.reason;
      return std::nullopt;
    }
  }

  Ontology& host_;
  Spelling spelling_;
  const ReasoningOptions& options_;
  AnswerCheck& found_;
};

}  // namespace

AnswerCheck check_answer(Ontology& problem, const Labels& labels, std::span<const Symbol> names, const Contents& answer,
                         ForgetOptions options, const ReasoningOptions& reasoning) {
  const Expressions& expressions = problem.expressions;
  if (!problem.descriptions.empty()) throw InputError(Fault::Input, "an answer for a concept line cannot be checked");
  const auto has_a_fixpoint = [&](const Axiom& axiom) { return !variables_in(expressions, axiom.expr).empty(); };
  if (std::ranges::any_of(answer.axioms, has_a_fixpoint) || std::ranges::any_of(problem.axioms, has_a_fixpoint)) {
    throw InputError(Fault::Input, "an answer cannot be checked if it or its problem has a fixpoint");
  }
  const Contents original = static_cast<const Contents&>(problem);
  AnswerCheck found;
  AnswerChecker checker(problem, labels, reasoning, found);
  const IdSet<Symbol> used(problem.signature_of(answer));
  checker.note_names(Flaw::Kind::ForgottenName, filtered(names, [&](Symbol name) { return used.contains(name); }));

  // No finite answer says all about a true cycle. What it misses shows a little deeper than it goes itself.
  const bool is_to_be_approximate = options.may_approximate();
  if (!is_to_be_approximate) {
    options.leftover = Leftover::Approximate;
    for (const Axiom& axiom : answer.axioms) options.depth = std::max(options.depth, expressions.depth(axiom.expr));
  }
  const ForgetReport report = forget(problem, names, options);
  const std::vector<Axiom> result = problem.axioms;
  found.has_whole_result = is_to_be_approximate || report.guarantee != Guarantee::Sound;
  found.stopped = report.stopped;

  // A new class or role is a slip of the pen, unless the result needs one too.
  const std::vector<Symbol> own_names = new_names(problem, original, answer);
  const auto is_needless = [&](Symbol name) {
    const auto is_alike = [&](Symbol helper) {
      return expressions.symbols.kind(helper) == expressions.symbols.kind(name);
    };
    return expressions.symbols.is_forgettable(name) && std::ranges::none_of(report.helpers, is_alike);
  };
  checker.note_names(Flaw::Kind::UnknownName, filtered(own_names, is_needless));
  if (!found.flaws.empty()) return found;
  checker.require(Flaw::Kind::TooMuch, original.axioms, result, answer.axioms, own_names);
  checker.require(Flaw::Kind::Missing, answer.axioms, {}, result, report.helpers);
  return found;
}

}  // namespace elide
