#include "src/tasks/correspondence.hpp"

#include <unordered_set>

#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"
#include "src/frontend/translator.hpp"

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

/// The standard translation of the clauses into first-order logic: roles become relations, and nominals variables.
class FrameTranslation {
 public:
  explicit FrameTranslation(Workspace& workspace) : workspace_(workspace), terms_(workspace.terms) {}

  /// The sentence that no choice of the individuals makes all clauses true.
  FirstOrder denial() {
    std::vector<FirstOrder> failures;
    for (const ClauseId id : workspace_.clauses.all()) {
      const World world = fresh();
      failures.push_back(FirstOrder::quantified(Exists, {world}, at(negate(workspace_.derivation.body(id)), world)));
    }
    return FirstOrder::quantified(ForAll, individuals_, FirstOrder::junction(Or, failures));
  }

 private:
  using enum FirstOrder::Form;

  /// Individuals come first, in the order in which they were made.
  World fresh() { return World{static_cast<std::uint32_t>(workspace_.symbols.size()) + count_++}; }

  FirstOrder at(Concept term, World world) {
    workspace_.meter.spend(50 * terms_.size(term));
    const Kind kind = terms_.kind(term);
    if (is_negation(kind)) return at(negate(term), world).negated();
    if (kind == Kind::Nominal) {
      const auto individual = static_cast<World>(terms_.symbol(term));
      if (!has(individuals_, individual)) individuals_.push_back(individual);
      return FirstOrder::atom(Equal, none<Symbol>, world, individual);
    }
    std::vector<FirstOrder> parts;
    if (kind != Kind::Some) {
      for (const Concept operand : terms_.operands(term)) parts.push_back(at(operand, world));
      return FirstOrder::junction(And, parts);
    }
    const World next = fresh();
    const Role role = terms_.role(term);
    const bool is_converse = terms_.roles.kind(role) == RoleKind::Inverse;
    if (role != Role::Universal) {
      parts.push_back(
          FirstOrder::atom(Edge, terms_.roles.symbol(role), is_converse ? next : world, is_converse ? world : next));
    }
    parts.push_back(at(terms_.filler(term), next));
    return FirstOrder::quantified(Exists, {next}, FirstOrder::junction(And, parts));
  }

  Workspace& workspace_;
  Terms& terms_;
  std::vector<World> individuals_;
  std::uint32_t count_ = 0;
};

class FrameSearch {
 public:
  FrameSearch(Expressions& expressions, Expr formula, const StopCheck& should_stop, const Tuning& tuning)
      : workspace_(expressions.symbols, {}, tuning, should_stop) {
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
      std::vector<FirstOrder> conditions;
      for (const Concept alternative : terms_.disjuncts(root_.term)) {
        if (!solve({{root_.individual, alternative}}, conditions)) return result_;
      }
      result_.condition = FirstOrder::junction(FirstOrder::Form::And, conditions);
    } catch (const Interrupted& interrupted) {
      result_ = {.stopped = interrupted.reason};
    }
    return result_;
  }

  [[nodiscard]] std::int64_t work() const { return workspace_.meter.work(); }

 private:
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

  bool solve(const std::vector<Claim>& given, std::vector<FirstOrder>& conditions) {
    std::vector<Claim> claims = skolemized(given);
    const auto split = std::ranges::find_if(
        claims, [&](Claim claim) { return terms_.kind(claim.term) == Kind::Or && has_a_letter(claim.term); });
    if (std::optional<FirstOrder> found = without_splitting(claims, split == claims.end())) {
      conditions.push_back(std::move(*found));
      return true;
    }
    return split != claims.end() && std::ranges::all_of(terms_.disjuncts(split->term), [&](Concept alternative) {
             split->term = alternative;
             return solve(claims, conditions);
           });
  }

  /// Least values often give a shorter condition than greatest ones, and as often a longer one.
  std::optional<FirstOrder> without_splitting(const std::vector<Claim>& claims, bool is_last_chance) {
    std::optional<FirstOrder> best;
    for (const bool negative_first : {false, true}) {
      const Transaction undone(workspace_);
      for (const Claim claim : claims) {
        const Clause clause{terms_.either(negate(claim.individual), claim.term)};
        if (!clause.is_tautology()) workspace_.clauses.add(workspace_.derivation.add(clause, Rule::Input));
      }
      seen_.clear();
      steps_left_ =
          letters_.size() * (letters_.size() + (is_last_chance && !best ? last_steps_per_letter : steps_per_letter));
      if (!search(negative_first)) continue;
      remove_subsumed(workspace_, workspace_.clauses.all(), SearchMode::Thorough);
      FirstOrder found = FrameTranslation(workspace_).denial();
      if (!best || found.size() < best->size()) best = std::move(found);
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
          result_ = {.stuck = letter, .cause = obstacle->cause};
        } else if (search(negative_first)) {
          transaction.commit();
          return true;
        }
      }
    }
    return false;
  }

  Workspace workspace_;
  Terms& terms_ = workspace_.terms;
  std::vector<Symbol> letters_;
  Claim root_{};
  std::unordered_set<std::uint64_t> seen_;
  std::size_t steps_left_ = 0;
  Correspondence result_;
};

}  // namespace

Correspondence correspond(Expressions& expressions, Expr formula, const StopCheck& should_stop, const Tuning& tuning) {
  FrameSearch search(expressions, formula, should_stop, tuning);
  Correspondence found = search.run();
  found.work = search.work();
  return found;
}

}  // namespace elide
