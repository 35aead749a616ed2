#include "grammar/formulas/printer.hpp"

#include <utility>

#include <fmt/format.h>

#include "grammar/formulas/words.hpp"
#include "grammar/latex/latex.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::fo {
namespace {

struct Connectives {
  std::string_view truth, falsehood, negation, conjunction, disjunction, implication, equivalence, unequal, all, some;
  std::string_view least, greatest;
};

constexpr std::array connectives{
    Connectives{"⊤", "⊥", "¬", " ∧ ", " ∨ ", " → ", " ↔ ", " ≠ ", "∀", "∃", "μ", "ν"},
    Connectives{"$true", "$false", "~ ", " & ", " | ", " => ", " <=> ", " != ", "!", "?", "", ""},
    Connectives{"\\top", "\\bot", "\\neg ", " \\land ", " \\lor ", " \\rightarrow ", " \\leftrightarrow ", " \\neq ",
                "\\forall ", "\\exists ", "\\mu ", "\\nu "}};

/// Sorting the variables of a longer prefix takes too long, and helps nobody.
constexpr std::size_t longest_sorted_prefix = 12;

const Connectives& signs_of(Style style) { return connectives[index(style)]; }

/// TPTP has only ASCII. The result is no other name.
std::string in_ascii(const Symbols& symbols, std::string_view name) {
  std::string text;
  for (const char byte : name)
    text += is_ascii(byte) ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  while (text != name && symbols.find(text)) text += '%';
  return text;
}

}  // namespace

std::string Printer::name(Symbol symbol) const {
  if (spelling) return spelling(symbol);
  const std::string_view own = formulas_.name(symbol);
  const bool is_literal = formulas_.symbols.kind(symbol) == Formulas::literal_kind;
  if (style_ == Style::Latex) {
    return own.size() == 1 && is_letter(own.front()) ? std::string(own) : "\\textit{" + latex::text(own) + "}";
  }
  if (style_ == Style::Tptp) {
    if (is_lower_word(own)) return std::string(own);
    return is_literal ? in_ascii(formulas_.symbols, own) : in_quotes(in_ascii(formulas_.symbols, own));
  }
  return is_literal || (word_length(own) == own.size() && !is_reserved(own)) ? std::string(own) : in_quotes(own);
}

/// Does it read better as the negation of a premise?
bool Printer::looks_negative(Formula formula) const {
  if (formulas_.is_literal(formula) || formulas_.is_fixpoint(formula)) return is_negation(formula);
  return !formulas_.is_equivalence(formula) &&
         std::ranges::all_of(formulas_.parts(formula), [&](Formula part) { return looks_negative(part); });
}

std::size_t Printer::number_of(Term term) const {
  const auto found = std::find_if(scope_.rbegin(), scope_.rend(), [&](Letter one) { return one.variable == term; });
  return found == scope_.rend() ? SIZE_MAX : found->number;
}

std::string Printer::letter(std::size_t number) const {
  const std::string_view letters = style_ == Style::Tptp ? "XYZUVW" : "xyzuvw";
  std::string text(1, letters[number % letters.size()]);
  if (number < letters.size()) return text;
  return style_ == Style::Latex ? fmt::format("{}_{{{}}}", text, number / letters.size())
                                : text + std::to_string(number / letters.size());
}

std::vector<std::string> Printer::bind(std::span<const Term> variables) {
  return mapped(variables, [&](Term one) {
    std::size_t number = scope_.empty() ? 0 : scope_.back().number + 1;
    while (style_ != Style::Tptp && formulas_.symbols.find(letter(number))) ++number;
    scope_.push_back({one, number});
    return letter(number);
  });
}

std::string Printer::term(Term one) {
  if (!is_variable(one)) return name(formulas_.symbol(one)) + arguments(formulas_.arguments(one));
  if (const std::size_t number = number_of(one); number != SIZE_MAX) return letter(number);
  if (const auto argument = arguments_.find(one); argument != arguments_.end()) return argument->second;
  const auto [entry, is_new] = constants_.try_emplace(one);
  if (is_new) entry->second = formulas_.fresh_symbol(Formulas::function_kind, "c", 0);
  return name(entry->second);
}

std::string Printer::arguments(std::span<const Term> terms) {
  std::string text;
  for (const Term one : terms) text.append(text.empty() ? "(" : ",").append(term(one));
  return text.empty() ? text : text + ")";
}

std::string Printer::literal(Formula formula) {
  const Connectives& signs = signs_of(style_);
  if (formulas_.is_atomic(formula)) {
    if (formulas_.symbol(formula) == replaced_) return instance(formula);
    return std::string(is_negation(formula) ? signs.negation : "") + name(formulas_.symbol(formula)) +
           arguments(formulas_.terms(formula));
  }
  TermList sides(formulas_.terms(formula).begin(), formulas_.terms(formula).end());
  std::ranges::stable_sort(sides, {}, [&](Term one) {
    return std::pair(-formulas_.size(one), arguments_.contains(one) ? 0 : number_of(one));
  });
  std::string text = term(sides[0]);
  return text.append(is_negation(formula) ? signs.unequal : " = ").append(term(sides[1]));
}

/// The value's own quantifiers get the next letters, so they capture no argument.
std::string Printer::instance(Formula literal) {
  for (const Binding& one : paired(value_->parameters, formulas_.terms(literal))) {
    arguments_[one.variable] = term(one.value);
  }
  // A fixpoint in the value binds the predicate itself.
  const Symbol predicate = std::exchange(replaced_, none<Symbol>);
  const Formula body = value_->body;
  const std::string text = formulas_.is_equation(body) ? "(" + print(body) + ")" : operand(body);
  replaced_ = predicate;
  arguments_.clear();
  return std::string(is_negation(literal) ? signs_of(style_).negation : "") + text;
}

std::string Printer::operand(Formula formula) {
  const auto is_equation = [&](Formula part) { return formulas_.is_equation(part); };
  // That is printed as ¬(A ∧ B).
  const bool is_denial = formulas_.form(formula) == Form::Or && looks_negative(formula) &&
                         std::ranges::none_of(formulas_.parts(formula), is_equation);
  const bool is_open =
      (formulas_.is_junction(formula) && !is_constant(formula) && !is_denial) || formulas_.is_equivalence(formula);
  return is_open ? "(" + print(formula) + ")" : print(formula);
}

/// Literals come first, in the order of their variables.
std::string Printer::list(const FormulaList& parts, std::string_view sign) {
  auto keyed = mapped(parts, [&](Formula part) {
    std::size_t last = 0;
    for (const Term one : formulas_.free(part)) last = std::max(last, number_of(one) + 1);
    std::vector<std::size_t> key{formulas_.is_literal(part) ? last : SIZE_MAX, formulas_.is_equation(part) ? 1U : 0U};
    for (const Term one : formulas_.terms(part)) key.push_back(number_of(one) + 1);
    return std::pair(key, part);
  });
  std::ranges::sort(keyed);
  std::string text;
  for (const auto& entry : keyed) text.append(text.empty() ? "" : sign).append(operand(entry.second));
  return text;
}

/// TPTP has no precedence among connectives.
std::string Printer::side(const FormulaList& parts, std::string_view sign) {
  if (parts.size() == 1 && formulas_.form(parts[0]) == Form::And) {
    return side(formulas_.conjuncts(parts[0]), signs_of(style_).conjunction);
  }
  return style_ == Style::Tptp && parts.size() > 1 ? "(" + list(parts, sign) + ")" : list(parts, sign);
}

std::string Printer::disjunction(Formula formula) {
  const Connectives& signs = signs_of(style_);
  FormulaList premises;
  FormulaList conclusions;
  for (const Formula part : formulas_.parts(formula)) (looks_negative(part) ? premises : conclusions).push_back(part);
  const auto is_equation = [&](Formula part) { return formulas_.is_equation(part); };
  if (conclusions.empty()) {
    conclusions = filtered(premises, is_equation);
    std::erase_if(premises, is_equation);
  }
  if (premises.empty()) return list(conclusions, signs.disjunction);
  premises = mapped(premises, negate);
  if (conclusions.empty()) return fmt::format("{}({})", signs.negation, list(premises, signs.conjunction));
  std::string text = side(premises, signs.conjunction);
  return text.append(signs.implication).append(side(conclusions, signs.disjunction));
}

/// Variables are lettered from the roots of the edges among them, so that those read from left to right.
TermList Printer::in_reading_order(Formula formula) const {
  TermList waiting(formulas_.bound(formula).begin(), formulas_.bound(formula).end());
  if (waiting.size() == 1 || waiting.size() > longest_sorted_prefix) return waiting;
  const bool is_all = formulas_.form(formula) == Form::ForAll;
  const FormulaList edges =
      filtered(formulas_.conjuncts(with_sign(!is_all, formulas_.body(formula))),
               [&](Formula part) { return formulas_.is_atomic(part) && formulas_.terms(part).size() >= 2; });
  const auto has_a_parent = [&](Term one) {
    return std::ranges::any_of(edges, [&](Formula edge) {
      const std::span<const Term> ends = formulas_.terms(edge);
      return !is_negation(edge) && ends[1] == one && ends[0] != one && has(waiting, ends[0]);
    });
  };
  // Among equals, the start of an edge of any kind comes before its end.
  std::ranges::stable_sort(waiting, {}, [&](Term one) {
    return std::ranges::none_of(edges, [&](Formula edge) { return formulas_.terms(edge)[0] == one; });
  });
  TermList ordered;
  while (!waiting.empty()) {
    const auto root = std::ranges::find_if_not(waiting, has_a_parent);
    ordered.push_back(root == waiting.end() ? waiting.front() : *root);
    std::erase(waiting, ordered.back());
  }
  return ordered;
}

std::string Printer::quantifier(Formula formula) {
  const std::size_t outer = scope_.size();
  const std::string_view sign = is_negation(formula) ? signs_of(style_).some : signs_of(style_).all;
  const std::vector<std::string> names =
      formulas_.is_quantifier(formula) ? bind(in_reading_order(formula)) : std::vector{name(formulas_.symbol(formula))};
  const Formula body = formulas_.body(formula);
  const std::string inside = formulas_.is_equation(body) ? "(" + print(body) + ")" : operand(body);
  scope_.resize(outer);
  if (style_ == Style::Tptp) return fmt::format("{} [{}] : {}", sign, fmt::join(names, ","), inside);
  const bool is_prefix = formulas_.form(body) >= Form::ForAll && !formulas_.is_fixpoint(body);
  return fmt::format("{}{}{}{}", sign, fmt::join(names, sign),
                     style_ == Style::Latex ? "\\, "
                     : is_prefix            ? ""
                                            : " ",
                     inside);
}

/// [μp. A] is ¬[νp. ¬A[p/¬p]]. The one with fewer negations is printed.
std::string Printer::fixpoint(Formula formula) {
  const Connectives& signs = signs_of(style_);
  const Symbol predicate = formulas_.symbol(formula);
  Formula body = formulas_.body(formula);
  Size balance = 0;
  formulas_.for_each_atom(body, [&](Formula atom, Signs place) {
    if (formulas_.symbol(atom) != predicate) balance += (place.positive ? 1 : 0) - (place.negative ? 1 : 0);
  });
  const bool is_greatest = balance < 0;
  if (is_greatest) {
    const TermList own = formulas_.fresh_variables(formulas_.arity(predicate));
    body = negate(formulas_.replace(body, predicate, {own, negate(formulas_.atom(predicate, own))}));
  }
  const std::size_t outer = scope_.size();
  bind(formulas_.bound(formula));
  const std::string head = name(predicate) + arguments(formulas_.bound(formula));
  const std::string inside = print(body);
  scope_.resize(outer);
  return fmt::format("{}[{}{}.{}{}]{}", is_negation(formula) != is_greatest ? signs.negation : "",
                     is_greatest ? signs.greatest : signs.least, head, style_ == Style::Latex ? "\\, " : " ", inside,
                     arguments(formulas_.terms(formula)));
}

std::string Printer::print(Formula formula) {
  const Connectives& signs = signs_of(style_);
  if (is_constant(formula)) return std::string(formula == Formula::True ? signs.truth : signs.falsehood);
  if (formulas_.is_literal(formula)) return literal(formula);
  if (formulas_.form(formula) == Form::And) return list(formulas_.conjuncts(formula), signs.conjunction);
  if (formulas_.form(formula) == Form::Or) return disjunction(formula);
  if (formulas_.is_fixpoint(formula)) return fixpoint(formula);
  if (!formulas_.is_equivalence(formula)) return quantifier(formula);
  FormulaList sides(formulas_.parts(formula).begin(), formulas_.parts(formula).end());
  std::ranges::stable_sort(sides, {}, [&](Formula one) { return !formulas_.is_atomic(one); });
  std::string text = side({sides[0]}, "");
  return text.append(signs.equivalence).append(side({with_sign(!is_negation(formula), sides[1])}, ""));
}

std::string Printer::print(Formula formula, Symbol predicate, const Lambda& value) {
  replaced_ = predicate;
  value_ = &value;
  std::string text = print(formula);
  replaced_ = none<Symbol>;
  value_ = nullptr;
  return text;
}

std::string Printer::print(Symbol predicate, const Lambda& value) {
  bind(value.parameters);
  std::string text = name(predicate) + arguments(value.parameters);
  text.append(" := ").append(print(value.body));
  scope_.clear();
  return text;
}

}  // namespace elide::fo
