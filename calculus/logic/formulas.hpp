/// First-order terms and formulas, with equality, predicate quantifiers and fixpoints. They are immutable and shared.
///
/// A formula is in negation normal form but for ↔, with its operands flattened and sorted. A quantifier numbers its
/// variables after those that are bound inside it, so formulas that differ only in such names have the same id.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "calculus/logic/symbols.hpp"
#include "calculus/logic/terms.hpp"

namespace elide::fo {

/// A variable, or a function with its arguments.
enum class Term : std::uint32_t {};

/// A formula and its negation differ in the lowest bit. Truth is the empty conjunction.
enum class Formula : std::uint32_t { True, False };

/// Each is followed by its negation.
enum class Form : std::uint8_t {
  And,
  Or,
  Atom,
  NotAtom,
  Equal,
  Unequal,
  Iff,
  Xor,
  ForAll,
  Exists,
  ForAllPredicates,
  ExistsPredicate,
  Least,  ///< [μp(x̄). part](terms). The part is positive in p.
  NotLeast,
};

using TermList = std::vector<Term>;
using FormulaList = std::vector<Formula>;

constexpr Formula negate(Formula formula) { return static_cast<Formula>(index(formula) ^ 1U); }
constexpr Formula with_sign(bool positive, Formula formula) { return positive ? formula : negate(formula); }
constexpr Formula truth(bool value) { return with_sign(value, Formula::True); }
constexpr bool is_negation(Formula formula) { return index(formula) % 2 == 1; }
constexpr bool is_constant(Formula formula) { return formula <= Formula::False; }
constexpr Form dual(Form form) { return static_cast<Form>(index(form) ^ 1U); }

/// Quantifiers and clauses use variables with small numbers. A fresh variable is never bound, so it serves as a
/// constant until a quantifier is put round it.
inline constexpr std::uint32_t first_variable = 1U << 30U;
inline constexpr std::uint32_t first_fresh_variable = 1U << 31U;
constexpr Term variable(std::size_t number) { return static_cast<Term>(first_variable + number); }
constexpr bool is_variable(Term term) { return index(term) >= first_variable; }
constexpr bool is_fresh(Term term) { return index(term) >= first_fresh_variable; }

struct Binding {
  Term variable;
  Term value;
};
using Bindings = std::vector<Binding>;

/// Each variable with the value in its place.
Bindings paired(std::span<const Term> variables, std::span<const Term> values);

/// λ parameters. body: what can be put for a predicate. All its free variables are fresh ones.
struct Lambda {
  TermList parameters;
  Formula body;
};

/// The polarities with which a predicate occurs.
struct Signs {
  bool positive = false;
  bool negative = false;

  [[nodiscard]] bool any() const { return positive || negative; }
  [[nodiscard]] bool both() const { return positive && negative; }
  [[nodiscard]] bool has(bool sign) const { return sign ? positive : negative; }
};

class Formulas {
 public:
  /// How the three sorts of symbol are filed. A number or a TPTP "distinct object" is a constant that keeps its
  /// spelling.
  static constexpr EntityKind predicate_kind = EntityKind::Class;
  static constexpr EntityKind function_kind = EntityKind::NamedIndividual;
  static constexpr EntityKind literal_kind = EntityKind::Datatype;

  Formulas();

  Symbol declare(EntityKind kind, std::string_view name, std::size_t arity);
  /// Its name is the stem and the first number that makes it new.
  Symbol fresh_symbol(EntityKind kind, std::string_view stem, std::size_t arity);
  [[nodiscard]] std::size_t arity(Symbol symbol) const { return arities_[symbol]; }
  [[nodiscard]] std::string_view name(Symbol symbol) const { return symbols.iri(symbol); }

  Term fresh_variable() { return static_cast<Term>(next_fresh_++); }
  TermList fresh_variables(std::size_t count);
  Term apply(Symbol function, std::span<const Term> arguments);

  /// None for a variable.
  [[nodiscard]] Symbol symbol(Term term) const { return is_variable(term) ? none<Symbol> : terms_[term].function; }
  [[nodiscard]] std::span<const Term> arguments(Term term) const {
    return is_variable(term) ? std::span<const Term>() : terms_[term].arguments;
  }
  [[nodiscard]] Size size(Term term) const { return is_variable(term) ? 1 : terms_[term].size; }
  [[nodiscard]] bool mentions(Term term, Term variable) const;
  /// Appends its variables.
  void add_variables(Term term, TermList& variables) const;

  Formula atom(Symbol predicate, std::span<const Term> arguments);
  Formula equal(Term one, Term other);
  Formula equal(std::span<const Term> some, std::span<const Term> others);
  Formula junction(Form form, std::span<const Formula> operands);
  Formula all_of(std::span<const Formula> operands) { return junction(Form::And, operands); }
  Formula any_of(std::span<const Formula> operands) { return junction(Form::Or, operands); }
  Formula both(Formula one, Formula other) { return all_of(std::array{one, other}); }
  Formula either(Formula one, Formula other) { return any_of(std::array{one, other}); }
  Formula implies(Formula premise, Formula conclusion) { return either(negate(premise), conclusion); }
  Formula iff(Formula one, Formula other);

  /// Variables and predicates that the body lacks are not bound.
  Formula quantified(Form form, std::span<const Term> variables, Formula body);
  Formula for_all(std::span<const Term> variables, Formula body) { return quantified(Form::ForAll, variables, body); }
  Formula exists(std::span<const Term> variables, Formula body) { return quantified(Form::Exists, variables, body); }
  Formula quantified(Form form, Symbol predicate, Formula body);
  Formula least(Symbol predicate, std::span<const Term> parameters, Formula body, std::span<const Term> arguments);

  [[nodiscard]] Form form(Formula formula) const {
    return static_cast<Form>(index(node(formula).form) | (index(formula) & 1U));
  }
  /// The predicate of an atom, or the one that is bound.
  [[nodiscard]] Symbol symbol(Formula formula) const { return node(formula).symbol; }
  [[nodiscard]] std::span<const Term> terms(Formula formula) const { return node(formula).terms; }
  [[nodiscard]] std::span<const Term> bound(Formula formula) const { return node(formula).bound; }
  [[nodiscard]] std::span<const Formula> parts(Formula formula) const {
    return is_negation(formula) ? node(formula).negated_parts : node(formula).parts;
  }
  [[nodiscard]] Formula body(Formula formula) const { return parts(formula).front(); }
  /// Sorted.
  [[nodiscard]] std::span<const Term> free(Formula formula) const { return node(formula).free; }
  [[nodiscard]] bool mentions(Formula formula, Term variable) const;
  [[nodiscard]] Size size(Formula formula) const { return node(formula).size; }
  [[nodiscard]] unsigned depth(Formula formula) const { return node(formula).depth; }

  [[nodiscard]] bool is_junction(Formula formula) const { return form(formula) <= Form::Or; }
  [[nodiscard]] bool is_atomic(Formula formula) const { return node(formula).form == Form::Atom; }
  [[nodiscard]] bool is_equation(Formula formula) const { return node(formula).form == Form::Equal; }
  [[nodiscard]] bool is_literal(Formula formula) const { return is_atomic(formula) || is_equation(formula); }
  [[nodiscard]] bool is_equivalence(Formula formula) const { return node(formula).form == Form::Iff; }
  [[nodiscard]] bool is_quantifier(Formula formula) const { return node(formula).form == Form::ForAll; }
  [[nodiscard]] bool is_fixpoint(Formula formula) const { return node(formula).form == Form::Least; }
  [[nodiscard]] bool binds_predicate(Formula formula) const { return form(formula) >= Form::ForAllPredicates; }
  /// Anywhere inside it.
  [[nodiscard]] bool has_predicate_quantifier(Formula formula) const { return node(formula).has_predicate_quantifier; }
  [[nodiscard]] bool has_fixpoint(Formula formula) const { return node(formula).has_fixpoint; }

  /// The operands if it is this junction, and otherwise itself.
  [[nodiscard]] FormulaList members(Form junction, Formula formula) const;
  [[nodiscard]] FormulaList conjuncts(Formula formula) const { return members(Form::And, formula); }
  [[nodiscard]] FormulaList disjuncts(Formula formula) const { return members(Form::Or, formula); }

  /// The same form over other parts, or a literal over other terms.
  Formula with_parts(Formula formula, std::span<const Formula> parts);
  Formula with_terms(Formula literal, std::span<const Term> terms);

  /// An equivalence or its negation, as a conjunction of two disjunctions or the other way round.
  Formula spelt_out(Formula equivalence, Form junction);

  /// All at once, and without capture.
  Term substitute(Term term, std::span<const Binding> bindings);
  Formula substitute(Formula formula, std::span<const Binding> bindings);

  /// The body of a quantifier or fixpoint, with fresh variables in the place of those that it binds.
  Lambda open(Formula formula);

  /// Puts the value for each free occurrence of the predicate.
  Formula replace(Formula formula, Symbol predicate, const Lambda& value);

  [[nodiscard]] Signs signs(Formula formula, Symbol predicate) const;
  [[nodiscard]] bool holds(Formula formula, Symbol predicate) const { return signs(formula, predicate).any(); }

  /// Visits each atom whose predicate is free, with the polarities of its place.
  void for_each_atom(Formula formula, const std::function<void(Formula atom, Signs)>& visit) const;
  /// The free ones, sorted.
  [[nodiscard]] std::vector<Symbol> predicates(Formula formula) const;

  Symbols symbols;

 private:
  struct TermNode {
    Symbol function;
    std::span<const Term> arguments;
    std::span<const Term> free;
    Size size;
    unsigned depth;
  };
  struct Node {
    Form form;
    Symbol symbol = none<Symbol>;
    std::span<const Term> terms{};
    std::span<const Term> bound{};
    std::span<const Formula> parts{};
    std::span<const Formula> negated_parts{};
    std::span<const Term> free{};
    std::uint64_t predicates = 0;  ///< A bit for each, by its id modulo 64.
    Size size = 1;
    unsigned depth = 0;
    unsigned height = 0;  ///< No variable from this number on is bound in it.
    bool has_predicate_quantifier = false;
    bool has_fixpoint = false;
  };

  [[nodiscard]] const Node& node(Formula formula) const { return nodes_[index(formula) / 2]; }
  [[nodiscard]] unsigned depth(Term term) const { return is_variable(term) ? 0 : terms_[term].depth; }
  Formula intern(const Node& key);
  Node completed(Node made);
  Formula bind(Node key, std::span<const Term> variables, Formula body);

  IdVector<Symbol, std::size_t> arities_;
  std::map<std::string, std::size_t, std::less<>> stems_;
  std::uint32_t next_fresh_ = first_fresh_variable;
  Arena<Term> term_arena_;
  Arena<Formula> formula_arena_;
  IdVector<Term, TermNode> terms_;
  InternTable<Term> term_table_;
  std::vector<Node> nodes_;
  InternTable<Formula> table_;
};

constexpr std::uint64_t predicate_bit(Symbol predicate) { return std::uint64_t{1} << (index(predicate) % 64); }

}  // namespace elide::fo
