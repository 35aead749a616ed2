#include "src/tasks/correspondence.hpp"

#include <unordered_set>

#include "calculus/first_order/simplifier.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "grammar/dl/names.hpp"
#include "src/driver/tactics.hpp"
#include "src/driver/trace.hpp"
#include "src/frontend/translator.hpp"
#include "src/tasks/frame_translation.hpp"

namespace elide {
namespace {

constexpr Size largest_condition = 20'000;

/// How many steps the search for an order may take in one case, for each letter.
constexpr std::size_t steps_per_letter = 4;
constexpr std::size_t last_steps_per_letter = 200;

/// The assertion that an individual is in a term.
struct Claim {
  Concept individual;
  Concept term;
};

class FrameSearch {
 public:
  FrameSearch(Expressions& expressions, Expr formula, const StopCheck& should_stop, const Tuning& tuning,
              bool with_trace)
      : expressions_(expressions),
        workspace_(expressions.symbols, {}, tuning, should_stop),
        should_stop_(should_stop),
        with_trace_(with_trace) {
    expressions.for_each_symbol(formula, [&](Symbol name) {
      if (!Symbols::is_built_in(name) && !expressions.symbols.is_role(name) && !has(letters_, name)) {
        letters_.push_back(name);
      }
    });
    for (const Symbol letter : letters_) workspace_.clauses.track(letter);
    root_ = {individual(), negate(Translator(expressions, terms_, workspace_.tuning).whole_term(formula).value())};
  }

  Correspondence run() {
    try {
      fo::FormulaList conditions;
      const bool is_solved = std::ranges::all_of(terms_.disjuncts(root_.term), [&](Concept alternative) {
        return solve({{root_.individual, alternative}}, conditions);
      });
      if (is_solved) {
        fo::Engine engine{formulas_, workspace_.meter, workspace_.tuning};
        result_.condition = simplify(engine, formulas_.all_of(conditions));
      } else {
        fall_back();
      }
    } catch (const Interrupted& interrupted) {
      result_.stuck = none<Symbol>;
      result_.stopped = interrupted.reason;
    }
    result_.work += workspace_.meter.work();
    return std::move(result_);
  }

 private:
  /// The first-order calculus on the standard translation.
  void fall_back() {
    result_.cases.clear();
    FrameTranslation translation(workspace_, formulas_);
    const ForgetOptions options{
        .tuning = workspace_.tuning, .leftover = Leftover::Fixpoint, .trace = with_trace_, .should_stop = should_stop_};
    const fo::Statement refutation{translation.somewhere(root_.term)};
    fo::Run run(formulas_, options);
    fo::Job job(run, {refutation}, mapped(letters_, [&](Symbol letter) { return translation.predicate_of(letter); }));
    job.eliminate_all();
    const fo::Formula condition =
        negate(formulas_.all_of(mapped(job.finish(), [](const fo::Statement& one) { return one.formula; })));
    result_.work = run.meter.work();
    result_.formula_steps = std::move(run.report.trace);
    if (run.report.figures.stopped) throw Interrupted(*run.report.figures.stopped);
    if (run.report.figures.left.empty())
      (formulas_.has_fixpoint(condition) ? result_.with_fixpoints : result_.condition) = condition;
  }

  Concept individual() { return terms_.nominal(workspace_.symbols.fresh(EntityKind::NamedIndividual)); }

  [[nodiscard]] bool has_a_letter(Concept term) const {
    return any_subterm(terms_, term, [&](Concept part) {
      return terms_.kind(part) == Kind::Name || terms_.kind(part) == Kind::NotName;
    });
  }

  std::vector<Claim> skolemized(std::vector<Claim> open) {
    std::vector<Claim> done;
    for (std::size_t next = 0; next < open.size(); ++next) {
      const Concept subject = open[next].individual;
      for (const Concept part : terms_.conjuncts(open[next].term)) {
        if (terms_.kind(part) != Kind::Some || !has_a_letter(part)) {
          done.push_back({subject, part});
          continue;
        }
        open.push_back({individual(), terms_.filler(part)});
        done.push_back({subject, terms_.some(terms_.role(part), open.back().individual)});
      }
    }
    return done;
  }

  bool solve(const std::vector<Claim>& given, fo::FormulaList& conditions) {
    std::vector<Claim> claims = skolemized(given);
    const auto split = std::ranges::find_if(
        claims, [&](Claim claim) { return terms_.kind(claim.term) == Kind::Or && has_a_letter(claim.term); });
    if (std::optional<Correspondence::Case> found = without_splitting(claims, split == claims.end())) {
      conditions.push_back(found->condition);
      for (const TraceStep& step : found->steps) lines_ += step.lines.size();
      if (with_trace_) result_.cases.push_back(std::move(*found));
      return true;
    }
    return split != claims.end() && std::ranges::all_of(terms_.disjuncts(split->term), [&](Concept alternative) {
             split->term = alternative;
             return solve(claims, conditions);
           });
  }

  /// Least values often give a shorter condition than greatest ones, and as often a longer one.
  std::optional<Correspondence::Case> without_splitting(const std::vector<Claim>& claims, bool is_last_chance) {
    std::optional<Correspondence::Case> best;
    for (const bool negative_first : {false, true}) {
      const Transaction undone(workspace_);
      for (const Claim claim : claims) {
        const Clause clause{terms_.either(negate(claim.individual), claim.term)};
        if (!clause.is_tautology()) workspace_.clauses.add(workspace_.derivation.add(clause, Rule::Input));
      }
      const std::vector<ClauseId> input = workspace_.clauses.all();
      seen_.clear();
      steps_left_ =
          letters_.size() * (letters_.size() + (is_last_chance && !best ? last_steps_per_letter : steps_per_letter));
      if (!search(negative_first)) continue;
      remove_subsumed(workspace_, workspace_.clauses.all(), SearchMode::Thorough);
      const fo::Formula found = FrameTranslation(workspace_, formulas_).denial();
      if (best && formulas_.size(found) >= formulas_.size(best->condition)) continue;
      best = Correspondence::Case{.steps = {}, .condition = found};
      if (with_trace_) best->steps = make_trace(workspace_, input, expressions_, renderer_, lines_ + 1).steps;
    }
    return best;
  }

  bool search(bool negative_first) {
    std::vector<Symbol> left = letters_;
    std::erase_if(left, [&](Symbol letter) { return !workspace_.clauses.holds(letter); });
    if (left.empty()) return true;
    if (!seen_.insert(workspace_.clauses.fingerprint()).second) return false;
    static constexpr std::array<Tactic, 2> plain{try_purify, try_chosen_pivot};
    const std::array ways{std::pair(Method{plain, {}}, negative_first), std::pair(Method{plain, {}}, !negative_first),
                          std::pair(semantic_method(), false)};
    for (const auto& [method, is_negative] : ways) {
      for (const Symbol letter : left) {
        if (steps_left_ == 0) return false;
        --steps_left_;
        Transaction transaction(workspace_);
        if (const std::optional<Obstacle> obstacle =
                eliminate(workspace_, method, letter,
                          {.allowance = largest_condition - workspace_.clauses.size(),
                           .last_resort = true,
                           .second_choice = is_negative})) {
          result_.stuck = letter;
          result_.cause = obstacle->cause;
        } else if (search(negative_first)) {
          transaction.commit();
          return true;
        }
      }
    }
    return false;
  }

  Expressions& expressions_;
  Workspace workspace_;
  const StopCheck& should_stop_;
  bool with_trace_;
  Terms& terms_ = workspace_.terms;
  HelperNames worlds_{workspace_.symbols, std::string(dl::default_namespace)};
  TermRenderer renderer_{expressions_, terms_, worlds_};
  std::size_t lines_ = 0;  ///< Of the trace, in the cases so far.
  std::vector<Symbol> letters_;
  Claim root_{};
  std::unordered_set<std::uint64_t> seen_;
  std::size_t steps_left_ = 0;
  Correspondence result_;
  fo::Formulas& formulas_ = result_.theory.formulas;
};

}  // namespace

Correspondence correspond(Expressions& expressions, Expr formula, const StopCheck& should_stop, const Tuning& tuning,
                          bool with_trace) {
  return FrameSearch(expressions, formula, should_stop, tuning, with_trace).run();
}

}  // namespace elide
