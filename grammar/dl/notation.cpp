#include "grammar/dl/notation.hpp"

#include <algorithm>

#include "grammar/dl/names.hpp"
#include "grammar/dl/short_forms.hpp"

namespace elide::dl {
namespace {

using enum Construct;

std::vector<Prefix> usable(std::span<const Prefix> prefixes) {
  std::vector<Prefix> kept = with_standard_prefixes(prefixes);
  std::erase_if(kept, [](const Prefix& prefix) {
    return !is_prefix_name(prefix.name) || word_length(prefix.name) != prefix.name.size() || prefix.iri.empty() ||
           prefix.iri.starts_with('=');
  });
  std::ranges::stable_sort(kept, {}, &Prefix::name);
  return kept;
}

/// The word that begins a statement about one role, if there is one.
std::string_view characteristic_word(Construct construct) {
  constexpr std::array<std::string_view, 7> words{"functional", "functional", "reflexive", "irreflexive",
                                                  "symmetric",  "asymmetric", "transitive"};
  if (construct < FunctionalObjectProperty || construct > TransitiveObjectProperty) return {};
  return words[index(construct) - index(FunctionalObjectProperty)];
}

}  // namespace

Notation::Notation(const Expressions& expressions, std::span<const Prefix> prefixes, Output& out, Gloss gloss)
    : expressions_(expressions),
      out_(out),
      gloss_(std::move(gloss)),
      prefixes_(usable(prefixes)),
      abbreviator_(expressions.symbols, prefixes_),
      functional_(expressions, abbreviator_, out) {}

bool Notation::can_spell_part(Expr expr) const {
  const Construct construct = expressions_.construct(expr);
  if (construct == Entity) return !expressions_.text(expr).starts_with('=');
  const bool known = construct == Number || construct == ObjectInverseOf || construct == ObjectPropertyChain ||
                     (construct >= ObjectOneOf && construct <= ObjectExactCardinality);
  return known && std::ranges::all_of(expressions_.children(expr), [&](Expr part) { return can_spell_part(part); });
}

bool Notation::can_spell(Expr axiom) const {
  const std::span<const Expr> arguments = expressions_.arguments(axiom);
  const auto is_named = [&](Expr role) {
    return expressions_.is_entity(role) && !expressions_.is(role, Symbols::top_role);
  };
  if (!std::ranges::all_of(arguments, [&](Expr part) { return can_spell_part(part); })) return false;
  switch (const Construct construct = expressions_.construct(axiom)) {
    case EquivalentClasses:
    case DisjointClasses:
    case EquivalentObjectProperties:
    case DisjointObjectProperties:
      return arguments.size() >= 2;
    case SameIndividual:
    case DifferentIndividuals:
      return arguments.size() == 2;
    case InverseObjectProperties:
    case FunctionalObjectProperty:
    case InverseFunctionalObjectProperty:
      return std::ranges::all_of(arguments, is_named);
    default:
      return construct == SubClassOf || (construct >= SubObjectPropertyOf && construct <= TransitiveObjectProperty) ||
             (construct >= ClassAssertion && construct <= NegativeObjectPropertyAssertion);
  }
}

void Notation::write_name(Symbol symbol) {
  constexpr std::array<std::string_view, 3> built_in{"⊤", "⊥", "∇"};
  const std::string_view iri = expressions_.symbols.iri(symbol);
  if (index(symbol) < built_in.size() || expressions_.symbols.kind(symbol) == EntityKind::AnonymousIndividual) {
    out_ << (index(symbol) < built_in.size() ? built_in[index(symbol)] : iri);
    return;
  }
  if (layout_ == nullptr ? binder_of(expressions_.symbols, symbol).has_value() : layout_->find(symbol) != nullptr) {
    out_ << (layout_ == nullptr ? variable_label(iri) : layout_->find(symbol)->name);
    return;
  }
  const Prefix* best = nullptr;
  for (const Prefix& prefix : prefixes_) {
    const bool fits = iri.size() > prefix.iri.size() && iri.starts_with(prefix.iri) &&
                      word_length(iri.substr(prefix.iri.size())) == iri.size() - prefix.iri.size();
    if (fits && (best == nullptr || prefix.iri.size() > best->iri.size())) best = &prefix;
  }
  if (best == nullptr) {
    write_full_iri(out_, iri);
  } else {
    const std::string_view local = iri.substr(best->iri.size());
    if (!best->name.empty() || name_length(local) == 0 || is_statement_word(local)) out_ << best->name << ':';
    out_ << local;
  }
  if (gloss_) gloss_(out_, symbol);
}

const FixpointLayout::Fixpoint* Notation::inline_fixpoint(Expr expr) const {
  if (layout_ == nullptr || !expressions_.is_entity(expr)) return nullptr;
  const FixpointLayout::Fixpoint* found = layout_->find(expressions_.symbol(expr));
  return found != nullptr && found->is_inline && !has(open_fixpoints_, expressions_.symbol(expr)) ? found : nullptr;
}

void Notation::write_fixpoint(Symbol variable, std::string_view joint, Level least) {
  const FixpointLayout::Fixpoint& fixpoint = *layout_->find(variable);
  const bool is_junction = fixpoint.bodies.size() > 1;
  const bool is_enclosed = is_junction && least > Level::And;
  out_ << sign_of(fixpoint.binder) << fixpoint.name << joint << (is_enclosed ? "(" : "");
  open_fixpoints_.push_back(variable);
  write_joined(fixpoint.bodies, fixpoint.binder == Binder::Least ? " ⊔ " : " ⊓ ", is_junction ? Level::Unary : least);
  open_fixpoints_.pop_back();
  if (is_enclosed) out_ << ')';
}

void Notation::write_equation(Symbol variable) { write_fixpoint(variable, " ≡ ", Level::Or); }

Notation::Level Notation::level(Expr expr) const {
  if (inline_fixpoint(expr) != nullptr) return Level::Unary;
  const Construct construct = expressions_.construct(expr);
  if (construct == ObjectUnionOf) return Level::Or;
  if (construct == ObjectIntersectionOf) return Level::And;
  return construct >= ObjectComplementOf && construct <= ObjectExactCardinality ? Level::Unary : Level::Atom;
}

void Notation::write_at(Expr expr, Level least) {
  if (level(expr) >= least) return write_expression(expr);
  out_ << '(';
  write_expression(expr);
  out_ << ')';
}

void Notation::write_joined(std::span<const Expr> exprs, std::string_view sign, Level least) {
  for (const Expr& expr : exprs) {
    if (&expr != exprs.data()) out_ << sign;
    write_at(expr, least);
  }
}

/// The arguments are a role and perhaps a filler.
void Notation::write_restriction(std::string_view sign, std::span<const Expr> arguments) {
  out_ << sign;
  write_joined(arguments, ".", Level::Unary);
}

void Notation::write_expression(Expr expr) {
  const std::span<const Expr> arguments = expressions_.arguments(expr);
  switch (const Construct construct = expressions_.construct(expr)) {
    case Entity:
      if (inline_fixpoint(expr) != nullptr) return write_fixpoint(expressions_.symbol(expr), ".", Level::Unary);
      return write_name(expressions_.symbol(expr));
    case ObjectInverseOf:
      write_expression(arguments[0]);
      out_ << "⁻";
      return;
    case ObjectPropertyChain:
      return write_joined(arguments, " ∘ ");
    case ObjectOneOf:
      out_ << '{';
      write_joined(arguments, ", ");
      out_ << '}';
      return;
    case ObjectComplementOf:
      return write_restriction("¬", arguments);
    case ObjectIntersectionOf:
    case ObjectUnionOf:
      return write_joined(arguments, construct == ObjectUnionOf ? " ⊔ " : " ⊓ ", Level::Unary);
    case ObjectSomeValuesFrom:
      out_ << "∃";
      write_expression(arguments[0]);
      out_ << '.';
      // Without parentheses it would be read as ObjectHasValue.
      return write_at(arguments[1], expressions_.construct(arguments[1]) == ObjectOneOf &&
                                            expressions_.arguments(arguments[1]).size() == 1
                                        ? Level::Enclosed
                                        : Level::Unary);
    case ObjectAllValuesFrom:
      return write_restriction("∀", arguments);
    case ObjectHasValue:
    case ObjectHasSelf:
      out_ << "∃";
      write_joined(arguments, ".{");
      out_ << (construct == ObjectHasSelf ? ".Self" : "}");
      return;
    case ObjectMinCardinality:
    case ObjectMaxCardinality:
    case ObjectExactCardinality:
      out_ << (construct == ObjectMinCardinality   ? "≥"
               : construct == ObjectMaxCardinality ? "≤"
                                                   : "=")
           << expressions_.text(arguments[0]);
      return write_restriction(" ", arguments.subspan(1));
    default:
      return functional_.write(expr);
  }
}

void Notation::write_axiom(Expr axiom) {
  const std::span<const Expr> arguments = expressions_.arguments(axiom);
  switch (const Construct construct = expressions_.construct(axiom)) {
    case SubClassOf:
    case SubObjectPropertyOf:
      write_at(arguments[0], short_form(expressions_, arguments[0], arguments[1]) ? Level::Enclosed : Level::Or);
      out_ << " ⊑ ";
      return write_expression(arguments[1]);
    case EquivalentClasses:
    case EquivalentObjectProperties:
    case InverseObjectProperties:
      write_joined(arguments, " ≡ ");
      if (construct == InverseObjectProperties) out_ << "⁻";
      return;
    case DisjointClasses:
    case DisjointObjectProperties:
      out_ << "disjoint ";
      return write_joined(arguments, ", ");
    case ObjectPropertyDomain:
      out_ << "∃";
      return write_joined(arguments, ".⊤ ⊑ ");
    case ObjectPropertyRange:
      return write_restriction("⊤ ⊑ ∀", arguments);
    case SameIndividual:
    case DifferentIndividuals:
      return write_joined(arguments, construct == SameIndividual ? " = " : " ≠ ");
    case ClassAssertion:
    case ObjectPropertyAssertion:
    case NegativeObjectPropertyAssertion:
      if (construct == NegativeObjectPropertyAssertion) out_ << "¬";
      write_at(arguments[0], Level::Atom);
      out_ << '(';
      write_joined(arguments.subspan(1), ", ");
      out_ << ')';
      return;
    default:
      out_ << characteristic_word(construct) << ' ';
      write_expression(arguments[0]);
      if (construct == InverseFunctionalObjectProperty) out_ << "⁻";
  }
}

void Notation::write(Expr expr) {
  const Construct construct = expressions_.construct(expr);
  if (!is_axiom(construct)) return write_expression(expr);
  if (can_spell(expr) || construct == SubClassOf || construct == ClassAssertion) return write_axiom(expr);
  out_ << shape(construct).keyword << '(';
  write_joined(expressions_.arguments(expr), " ", Level::Unary);
  out_ << ')';
}

}  // namespace elide::dl
