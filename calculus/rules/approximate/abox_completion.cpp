#include "calculus/rules/approximate/abox_completion.hpp"

#include "calculus/rules/deductive/descriptions.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

class Completer {
 public:
  Completer(Workspace& workspace, std::span<const Symbol> names)
      : workspace_(workspace), terms_(workspace.terms), names_(names) {
    for (const ClauseId id : workspace.clauses.all()) {
      const Concept body = workspace.derivation.body(id);
      const Concept subject = anchor(terms_, body);
      if (subject == none<Concept>) {
        if (has_a_name(body)) terminology_.push_back(body);
        continue;
      }
      const Concept claim = terms_.without(body, subject);
      if (terms_.is_has_value(claim)) {
        edges_.push_back({id, negate(subject), terms_.role(claim), terms_.filler(claim)});
      } else if (!any_subterm(terms_, claim, [&](Concept part) {
                   return terms_.kind(part) == Kind::Nominal || terms_.kind(part) == Kind::NotNominal;
                 })) {
        labels_[negate(subject)].push_back(claim);
      }
    }
    if (terms_.size(terms_.conjunction(terminology_)) > workspace.tuning.completion_terminology) terminology_.clear();
  }

  void run(unsigned depth) {
    order_from_roots();
    for (unsigned turn = 0; turn <= (has_cycle_ ? depth : 0); ++turn) {
      for (const Edge& edge : edges_) {
        const Concept known = terms_.both(terms_.conjunction(labels_[edge.subject]), terms_.conjunction(terminology_));
        state(edge, edge.object, universal_part(workspace_, known, edge.role));
      }
    }
    for (auto edge = edges_.rbegin(); edge != edges_.rend(); ++edge) {
      state(*edge, edge->subject, terms_.some(edge->role, terms_.conjunction(labels_[edge->object])));
    }
  }

 private:
  struct Edge {
    ClauseId id;
    Concept subject;
    Role role;
    Concept object;
  };

  [[nodiscard]] bool has_a_name(Concept term) const { return mentions_any(terms_, term, names_); }

  /// An edge comes after those into its subject, as far as the cycles allow.
  void order_from_roots() {
    std::map<Concept, std::size_t> incoming;
    std::multimap<Concept, Edge> outgoing;
    for (const Edge& edge : edges_) {
      ++incoming[edge.object];
      outgoing.emplace(edge.subject, edge);
    }
    std::vector<Concept> ready;
    for (const Edge& edge : std::exchange(edges_, {})) {
      if (!incoming.contains(edge.subject)) ready.push_back(edge.subject);
    }
    while (!outgoing.empty()) {
      has_cycle_ = has_cycle_ || ready.empty();
      if (ready.empty()) ready.push_back(outgoing.begin()->first);
      const Concept subject = ready.back();
      ready.pop_back();
      while (const auto entry = outgoing.extract(subject)) {
        edges_.push_back(entry.mapped());
        if (--incoming[entry.mapped().object] == 0) ready.push_back(entry.mapped().object);
      }
    }
  }

  void state(const Edge& edge, Concept individual, Concept claim) {
    const Clause clause{terms_.either(negate(individual), claim)};
    if (claim == Concept::Top || terms_.size(claim) > workspace_.tuning.completion_label ||
        has(labels_[individual], claim) || !workspace_.language.admits(terms_, clause)) {
      return;
    }
    labels_[individual].push_back(claim);
    if (!has_a_name(claim) && !has_a_name(workspace_.derivation.body(edge.id))) return;
    // It follows from the others, so it must not go through the simplifier.
    Step step{.rule = Rule::Completion, .names = {}, .start = workspace_.checkpoint()};
    derive_clauses(workspace_, clause.body, Rule::Completion, edge.id, step.ends);
    std::erase_if(step.ends, [&](ClauseId id) { return !workspace_.clauses.add(id); });
    if (!step.ends.empty()) workspace_.record(std::move(step));
  }

  Workspace& workspace_;
  Terms& terms_;
  IdSet<Symbol> names_;
  std::vector<Edge> edges_;
  std::map<Concept, std::vector<Concept>> labels_;
  std::vector<Concept> terminology_;
  bool has_cycle_ = false;
};

}  // namespace

void complete_abox(Workspace& workspace, std::span<const Symbol> names, unsigned depth) {
  if (!workspace.features().uses(Feature::AssertedEdge).empty()) Completer(workspace, names).run(depth);
}

}  // namespace elide
