#include "calculus/simplify/shrinking.hpp"

#include <algorithm>
#include <utility>

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "calculus/simplify/context_pruning.hpp"

namespace elide {
namespace {

bool is_worth_a_look(const Workspace& workspace, ClauseId id) {
  const Terms& terms = workspace.terms;
  const Clause clause = workspace.derivation.clause(id);
  // OWL 2 EL wants some ranges stated, though they follow.
  const bool is_el_range = !workspace.language.booleans && terms.kind(clause.body) == Kind::All;
  return !clause.is_about_roles() && terms.size(clause.body) > workspace.tuning.plain_clause && !is_el_range &&
         !has_role_conjunction(terms, clause.body);
}

/// The clauses that together say A ≡ C. They are written as one axiom, which is shorter than its pruned halves.
IdSet<ClauseId> halves_of_definitions(Workspace& workspace, std::span<const ClauseId> ids) {
  Terms& terms = workspace.terms;
  IdSet<ClauseId> halves;
  for (const ClauseId id : ids) {
    const Concept body = workspace.derivation.body(id);
    if (terms.kind(body) != Kind::Or || terms.operands(body).size() > workspace.tuning.definition_width) continue;
    for (const Concept literal : terms.operands(body)) {
      if (terms.kind(literal) != Kind::Name && terms.kind(literal) != Kind::NotName) continue;
      const Concept converse = terms.either(negate(literal), negate(terms.without(body, literal)));
      const std::vector<ClauseId> parts =
          mapped(clausal_form(terms, converse), [&](Concept part) { return workspace.clauses.find({part}); });
      workspace.meter.spend(std::ssize(parts));
      if (parts.empty() || has(parts, none<ClauseId>)) continue;
      halves.insert(id);
      for (const ClauseId part : parts) halves.insert(part);
    }
  }
  return halves;
}

class Shrinker {
 public:
  Shrinker(Workspace& workspace, std::vector<ClauseId> ids) : workspace_(workspace), ids_(std::move(ids)) {}

  void ask_the_tableau(std::int64_t work) {
    start(work);
    Transaction transaction(workspace_);
    for (const ClauseId id : std::exchange(ids_, {})) {
      judge(id, [&](std::span<const Concept> terms) { return workspace_.refutes(terms, SearchMode::Quick, id); });
    }
    record();
    transaction.commit();
  }

  void ask_the_reasoner(std::int64_t work) {
    // If not even one reasoner over the whole set can be afforded, it gets the role clauses only.
    const std::int64_t affordable = work / (workspace_.tuning.shrinking_batch_work * (1 + workspace_.clauses.size()));
    if (affordable == 0 && workspace_.is_in_el()) return;  // The quick proof knows the role clauses as well.
    start(work);
    const std::size_t batches =
        std::clamp<std::size_t>(static_cast<std::size_t>(affordable), 1, workspace_.tuning.shrinking_batches);
    const std::vector<ClauseId> ids = std::exchange(ids_, {});
    const std::size_t length = (ids.size() + batches - 1) / batches;
    Transaction transaction(workspace_);
    for (std::span<const ClauseId> waiting = ids; !waiting.empty();) {
      const std::unique_ptr<ClauseReasoner> reasoner =
          workspace_.reasoner_for(affordable > 0 ? clauses_but(waiting) : role_clauses());
      const auto refutes = [&](std::span<const Concept> terms) {
        const std::vector<Atom> core = mapped(terms, [&](Concept term) { return reasoner->form().atom(term); });
        const Summary* summary = reasoner->saturation().root(core, {}, workspace_.tuning.shrinking_question_work);
        return summary != nullptr && summary->has_clash;
      };
      const std::span<const ClauseId> batch = waiting.first(std::min(length, waiting.size()));
      for (const ClauseId id : batch) judge(id, refutes);
      waiting = waiting.subspan(batch.size());
    }
    record();
    transaction.commit();
  }

 private:
  void start(std::int64_t work) {
    const Terms& terms = workspace_.terms;
    std::ranges::stable_sort(ids_, {}, [&](ClauseId id) { return terms.size(workspace_.derivation.body(id)); });
    end_ = workspace_.meter.work() + work;
    size_left_ = workspace_.size_of(ids_);
    step_ = {.rule = Rule::Simplification, .names = {}, .start = workspace_.checkpoint()};
  }

  void record() {
    if (!step_.ends.empty()) workspace_.record(step_);
  }

  std::vector<Clause> clauses_but(std::span<const ClauseId> left_out) {
    const IdSet<ClauseId> is_out(left_out);
    return mapped(filtered(workspace_.clauses.all(), [&](ClauseId id) { return !is_out.contains(id); }),
                  [&](ClauseId id) { return workspace_.derivation.clause(id); });
  }

  std::vector<Clause> role_clauses() {
    return mapped(workspace_.clauses.role_clauses(),
                  [&](ClauseSet::Entry entry) { return workspace_.derivation.clause(entry.id); });
  }

  /// Each clause has a share of the work that is left, by its size. What stands for it afterwards is listed again.
  void judge(ClauseId id, const ContextPruner::Refuter& refutes) {
    Terms& terms = workspace_.terms;
    const Concept body = workspace_.derivation.body(id);
    const std::int64_t left = end_ - workspace_.meter.work();
    const std::int64_t share = left <= 0 ? -1 : left / size_left_ * terms.size(body);
    size_left_ -= terms.size(body);
    const Concept pruned = ContextPruner(workspace_, refutes, share).prune_clause(body);
    if (pruned == body || !replace(id, clausal_form(terms, pruned))) ids_.push_back(id);
  }

  bool replace(ClauseId id, std::span<const Concept> parts) {
    const auto is_admitted = [&](Concept part) { return workspace_.language.admits(workspace_.terms, {part}); };
    const Rule rule = parts.empty() ? Rule::Subsumption : Rule::Simplification;
    if (!workspace_.rules.allows(rule) || !std::ranges::all_of(parts, is_admitted)) return false;
    workspace_.clauses.remove(id);
    if (parts.empty()) step_.ends.push_back(workspace_.derivation.add({}, rule, id));
    for (const Concept part : parts) {
      const ClauseId line = workspace_.derivation.add({part}, rule, id);
      const bool is_new = workspace_.clauses.add(line);
      step_.ends.push_back(is_new ? line : workspace_.derivation.add({}, Rule::Subsumption, line));
      if (is_new && is_worth_a_look(workspace_, line)) ids_.push_back(line);
    }
    return true;
  }

  Workspace& workspace_;
  std::vector<ClauseId> ids_;
  Step step_{};
  std::int64_t end_ = 0;
  Size size_left_ = 0;  ///< Of the clauses that this pass has yet to judge.
};

}  // namespace

void shrink(Workspace& workspace, std::vector<ClauseId> derived) {
  if (!workspace.rules.allows(Rule::Subsumption) && !workspace.rules.allows(Rule::Simplification)) return;
  const Tuning& tuning = workspace.tuning;
  std::erase_if(derived, [&](ClauseId id) { return !is_worth_a_look(workspace, id); });
  if (derived.empty()) return;
  const Size bulk = workspace.size_of(derived) - tuning.plain_clause * std::ssize(derived);
  const Size plain = workspace.clauses.size() - bulk;
  // A result that is mostly plain has little to gain, and gets less again.
  const double share = static_cast<double>(bulk) / static_cast<double>(bulk + plain) * static_cast<double>(bulk) /
                       static_cast<double>(std::max(bulk, plain));
  const std::int64_t work =
      std::min(tuning.shrinking_most_work,
               static_cast<std::int64_t>(share * static_cast<double>(tuning.shrinking_work + workspace.meter.work())));
  if (work == 0) return;
  const std::int64_t end = workspace.meter.work() + work;

  const IdSet<ClauseId> halves = halves_of_definitions(workspace, derived);
  std::erase_if(derived, [&](ClauseId id) { return halves.contains(id); });
  Shrinker shrinker(workspace, std::move(derived));
  shrinker.ask_the_reasoner(work / tuning.shrinking_reasoner_share);
  shrinker.ask_the_tableau(end - workspace.meter.work());
}

}  // namespace elide
