#include "src/entailment/axiom_reasoner.hpp"

#include "calculus/simplify/clausal_form.hpp"
#include "src/entailment/counterexamples.hpp"
#include "src/entailment/readout.hpp"
#include "src/entailment/rule_translation.hpp"
#include "src/frontend/dl_safe.hpp"

namespace elide {
namespace {

using enum Construct;

/// Editors write this tautology, and the top data property has no role.
bool is_below_top_data_property(const Expressions& expressions, Expr axiom) {
  if (expressions.construct(axiom) != SubDataPropertyOf) return false;
  const std::string_view super = expressions.text(expressions.arguments(axiom)[1]);
  return vocabulary::built_in_kind(super) && super.ends_with("topDataProperty");
}

}  // namespace

std::vector<Expr> logical_axioms(Expressions& expressions, std::span<const Axiom> axioms) {
  std::vector<Expr> found;
  IdSet<Expr> seen;
  for (const Axiom& axiom : axioms) {
    if (!expressions.is_logical(axiom.expr)) continue;
    if (const Expr bare = expressions.annotated(axiom.expr, {}); seen.insert(bare)) found.push_back(bare);
  }
  if (!has_rule(expressions, found)) return found;
  IdSet<Symbol> mentioned(named_individuals(expressions, found));
  for (const Axiom& axiom : axioms) {
    if (expressions.construct(axiom.expr) != Declaration) continue;
    const Expr entity = expressions.arguments(axiom.expr)[0];
    if (expressions.is_a(entity, EntityKind::NamedIndividual) && mentioned.insert(expressions.symbol(entity))) {
      found.push_back(expressions.make(ClassAssertion, {expressions.entity(Symbols::thing), entity}));
    }
  }
  return found;
}

AxiomReasoner::AxiomReasoner(Expressions& expressions, std::span<const Expr> axioms, WorkMeter& meter,
                             const Tuning& tuning, std::int64_t budget)
    : expressions_(expressions),
      meter_(meter),
      tuning_(tuning),
      axioms_(axioms.begin(), axioms.end()),
      budget_(budget) {}

AxiomReasoner::~AxiomReasoner() = default;

void AxiomReasoner::read(Expr axiom, std::vector<Clause>& clauses) {
  meter_.spend(30);
  const Construct construct = expressions_.construct(axiom);
  bool is_read = false;
  if (construct == DatatypeDefinition) {
    is_read = datatypes_.define(axiom);
  } else if (is_key_or_rule(construct)) {
    std::optional<SafeRule> rule = translate_key_or_rule(expressions_, translator_, axiom);
    is_read = rule.has_value();
    if (rule) rules_.rules.push_back(std::move(*rule));
  } else {
    const Translation translation = translator_.translate(axiom, {});
    is_read = translation.complete || is_below_top_data_property(expressions_, axiom);
    clauses.insert(clauses.end(), translation.clauses.begin(), translation.clauses.end());
  }
  if (!is_read) unread_.push_back(axiom);
}

HybridReasoner& AxiomReasoner::reasoner() {
  if (!reasoner_) {
    // An interrupt may have left half of it.
    rules_ = {};
    unread_.clear();
    std::vector<Clause> clauses;
    terms_.reserve(axioms_.size());
    for (const Expr axiom : axioms_) read(axiom, clauses);
    if (!rules_.rules.empty()) individuals_ = named_individuals(expressions_, axioms_);
    rules_.individuals = mapped(individuals_, [&](Symbol name) { return terms_.nominal(name); });
    reasoner_ =
        std::make_unique<HybridReasoner>(terms_, expressions_.symbols, clauses, rules_, datatypes_, meter_, tuning_);
  }
  reasoner_->budget = budget_;
  return *reasoner_;
}

Answer AxiomReasoner::are_empty(std::span<const Expr> classes) {
  HybridReasoner& own = reasoner();
  const Answer found = all_answers(classes, [&](Expr expr) {
    const std::optional<Concept> term = translator_.whole_term(expr);
    if (!term) return Answer::Unknown;
    return all_answers(clausal_form(terms_, negate(*term)), [&](Concept body) { return own.entails(body); });
  });
  return found == Answer::No && !unread_.empty() ? Answer::Unknown : found;
}

/// For what no class expression without a nominal can test.
Answer AxiomReasoner::by_role_box(Expr axiom) {
  RoleBox& roles = reasoner().clause_reasoner().roles();
  const Translation translation = translator_.translate(axiom, {});
  if (!translation.complete) return is_below_top_data_property(expressions_, axiom) ? Answer::Yes : Answer::Unknown;
  const Answer found = all_answers(translation.clauses, [&](const Clause& clause) {
    if (!clause.is_about_roles()) return reasoner().entails(clause.body);
    if (clause.form == ClauseForm::Inclusion) {
      return roles.includes(clause.super, clause.sub) ? Answer::Yes : Answer::Unknown;
    }
    if (!roles.is_simple(clause.sub) || !roles.is_simple(clause.super)) return Answer::Unknown;
    return reasoner().entails(
        terms_.all(terms_.roles.conjunction(std::array{clause.sub, clause.super}), Concept::Bottom));
  });
  return found == Answer::No && !unread_.empty() ? Answer::Unknown : found;
}

Answer AxiomReasoner::entails(Expr axiom) {
  reasoner();
  // Keys and rules also apply to the individuals of the goal.
  std::vector<Expr> more;
  if (!rules_.rules.empty()) {
    for (const Symbol name : named_individuals(expressions_, {&axiom, 1})) {
      if (std::ranges::binary_search(individuals_, name)) continue;
      more.push_back(
          expressions_.make(ClassAssertion, {expressions_.entity(Symbols::thing), expressions_.entity(name)}));
    }
  }
  const Answer found = more.empty() ? decide(axiom) : with(more)->decide(axiom);
  return found == Answer::Unknown && has(axioms_, axiom) ? Answer::Yes : found;
}

std::unique_ptr<AxiomReasoner> AxiomReasoner::with(std::vector<Expr> more) {
  more.insert(more.begin(), axioms_.begin(), axioms_.end());
  return std::make_unique<AxiomReasoner>(expressions_, more, meter_, tuning_, budget_);
}

Answer AxiomReasoner::decide(Expr axiom) {
  if (reasoner().is_consistent() == Answer::No) return Answer::Yes;
  if (has(std::array{DisjointObjectProperties, AsymmetricObjectProperty, SubDataPropertyOf, EquivalentDataProperties,
                     DisjointDataProperties},
          expressions_.construct(axiom))) {
    if (const Answer found = by_role_box(axiom); found != Answer::Unknown) return found;
  }
  const Counterexamples tests = counterexamples(expressions_, axiom);
  const Answer found =
      tests.definitions.empty() ? are_empty(tests.classes) : with(tests.definitions)->are_empty(tests.classes);
  if (found == Answer::Yes) return tests.are_all ? found : Answer::Unknown;
  // In a conclusion an anonymous individual means "something", and only one particular thing has been tried.
  return expressions_.any_part(axiom, [&](Expr part) { return expressions_.is_blank(part); }) ? Answer::Unknown : found;
}

Superclasses AxiomReasoner::superclasses(Symbol name) {
  HybridReasoner& own = reasoner();
  Superclasses found = own.superclasses(class_term(name));
  found.is_complete = found.is_complete && (found.is_unsatisfiable || unread_.empty());
  return found;
}

LinkCandidates AxiomReasoner::links(Symbol name, std::span<const Symbol> roles) {
  HybridReasoner& own = reasoner();
  if (!readout_) readout_ = std::make_unique<Readout>(terms_, expressions_.symbols, own.clause_reasoner(), meter_);
  LinkCandidates found = readout_->links(class_term(name), roles, own);
  found.is_complete = found.is_complete && unread_.empty();
  return found;
}

TypeCandidates AxiomReasoner::types(Symbol individual, const ClassTree& tree) {
  HybridReasoner& own = reasoner();
  TypeCandidates found = read_types(terms_, own, meter_, individual, tree);
  // A rule may put an individual that the axioms do not name in a class that does not hold everything.
  const bool is_new_to_rules = !rules_.rules.empty() && !std::ranges::binary_search(individuals_, individual);
  found.is_complete = found.is_complete && unread_.empty() && !is_new_to_rules;
  return found;
}

Answer AxiomReasoner::can_overlap(std::span<const Symbol> classes, std::int64_t budget) {
  meter_.spend(100 + 10 * std::ssize(classes));
  HybridReasoner& own = reasoner();
  NormalForm& form = own.clause_reasoner().form();
  own.is_consistent();
  own.budget = std::min(budget, budget_);
  const Answer found =
      own.find_element(mapped(classes, [&](Symbol name) { return form.atom(class_term(name)); })).exists;
  return found == Answer::Yes && !unread_.empty() ? Answer::Unknown : found;
}

bool AxiomReasoner::is_checked(Concept term) {
  NormalForm& form = reasoner().clause_reasoner().form();
  return !any_subterm(terms_, term, [&](Concept part) {
    const Kind kind = terms_.kind(part);
    if (kind == Kind::AllBut || kind == Kind::NotSelf) return !form.roles.is_simple(terms_.role(part));
    if (kind != Kind::Data && kind != Kind::NotData) return false;
    const Expr range = terms_.restriction(part);
    return !expressions_.fits(range, Sort::DataRange) || !datatypes_.is_decided(range);
  });
}

bool AxiomReasoner::is_checked(const Clause& clause) {
  NormalForm& form = reasoner().clause_reasoner().form();
  if (!clause.is_about_roles()) return is_checked(clause.body);
  return form.can_check(clause) && (terms_.roles.kind(clause.sub) != RoleKind::Chain || form.is_regular(clause.super));
}

std::vector<Expr> AxiomReasoner::beyond_the_reasoner() {
  reasoner();
  const IdSet<Expr> is_unread(unread_);
  const auto is_unchecked_atom = [&](Expr part) {
    const Construct construct = expressions_.construct(part);
    if (construct == BuiltInAtom) return !is_query_atom(expressions_, part);
    if (construct != ClassAtom && construct != DataRangeAtom) return false;
    const std::optional<Concept> term = translator_.whole_term(expressions_.arguments(part)[0]);
    return !term || !is_checked(*term) || !is_checked(negate(*term));
  };
  return filtered(axioms_, [&](Expr axiom) {
    meter_.spend(30);
    const Construct construct = expressions_.construct(axiom);
    if (is_unread.contains(axiom)) return true;
    if (construct == DatatypeDefinition) return !datatypes_.is_decided(expressions_.arguments(axiom)[1]);
    if (is_key_or_rule(construct)) return expressions_.any_part(axiom, is_unchecked_atom);
    return !std::ranges::all_of(translator_.translate(axiom, {}).clauses,
                                [&](const Clause& clause) { return is_checked(clause); });
  });
}

}  // namespace elide
