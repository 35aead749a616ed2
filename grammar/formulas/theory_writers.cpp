#include "grammar/formulas/theory_writers.hpp"

#include <set>

#include <fmt/core.h>

#include "grammar/formulas/printer.hpp"
#include "grammar/formulas/words.hpp"
#include "grammar/latex/latex.hpp"

namespace elide::fo {
namespace {

/// TeX reads a line at a time, into a buffer of a fixed size.
constexpr std::size_t longest_tex_line = 1000;

class TptpWriter {
 public:
  explicit TptpWriter(const TheoryWriting& writing) : writing_(writing) {
    for (const auto* statements : {&writing.theory.axioms, &writing.theory.conjectures}) {
      for (const Statement& statement : *statements) names_.insert(statement.name);
    }
    if (writing.quotes_all_names) printer_.spelling = [this](Symbol name) { return in_quotes(formulas_.name(name)); };
  }

  void run() {
    for (const Statement& axiom : writing_.theory.axioms) write(axiom);
    if (written_ == 0) write({Formula::True});
    for (const Statement& conjecture : writing_.theory.conjectures) write(conjecture);
    if (!helpers_.empty()) {
      writing_.warnings.emplace_back(
          "TPTP has no fixpoints, so each is written as a new predicate, and other provers do not know that it is the "
          "least one; --format dl keeps them");
    }
    if (left_out_ > 0) {
      writing_.warnings.emplace_back(
          "TPTP has no predicate quantifiers, so an axiom with one is only a comment; --format dl keeps it");
    }
  }

 private:
  std::string new_name() {
    for (;;) {
      std::string name = "derived_" + std::to_string(++numbered_);
      if (!names_.contains(name)) return name;
    }
  }

  void write(const Statement& statement) {
    Output& out = writing_.out;
    if (formulas_.has_predicate_quantifier(statement.formula)) {
      out << "% " << Printer(formulas_, Style::Text).print(statement.formula) << '\n';
      ++left_out_;
      return;
    }
    ++written_;
    if (!statement.text.empty()) {
      out << statement.text << '\n';
      return;
    }
    const std::string text = printer_.print(without_fixpoints(statement.formula));
    out << fmt::format("fof({}, {}, {}).\n", statement.name.empty() ? new_name() : statement.name, statement.role,
                       text);
  }

  /// Writes the definitions that the result needs.
  Formula without_fixpoints(Formula formula) {
    if (!formulas_.has_fixpoint(formula)) return formula;
    if (is_negation(formula)) return negate(without_fixpoints(negate(formula)));
    if (formulas_.is_fixpoint(formula)) return helper_atom(formula);
    if (formulas_.is_quantifier(formula)) {
      const Lambda inner = formulas_.open(formula);
      return formulas_.for_all(inner.parameters, without_fixpoints(inner.body));
    }
    return formulas_.with_parts(
        formula, mapped(formulas_.parts(formula), [&](Formula part) { return without_fixpoints(part); }));
  }

  /// The other variables of the body become further arguments.
  Formula helper_atom(Formula fixpoint) {
    const Lambda inner = formulas_.open(fixpoint);
    const TermList others = filtered(formulas_.free(inner.body), [&](Term one) { return !has(inner.parameters, one); });
    const auto with_others = [&](std::span<const Term> own) {
      TermList all(own.begin(), own.end());
      all.insert(all.end(), others.begin(), others.end());
      return all;
    };
    const TermList parameters = with_others(inner.parameters);
    const Symbol predicate = formulas_.symbol(fixpoint);
    const Formula general =
        formulas_.for_all(parameters, formulas_.least(predicate, inner.parameters, inner.body, inner.parameters));
    const auto [entry, is_new] = helpers_.try_emplace(general);
    if (is_new) {
      const Symbol helper = entry->second = formulas_.fresh_symbol(Formulas::predicate_kind, "mu", parameters.size());
      const Formula head = formulas_.atom(helper, parameters);
      const TermList own = formulas_.fresh_variables(inner.parameters.size());
      const Formula body =
          without_fixpoints(formulas_.replace(inner.body, predicate, {own, formulas_.atom(helper, with_others(own))}));
      writing_.out << fmt::format("% {} is the least predicate that satisfies this definition.\n",
                                  formulas_.name(helper));
      write({.formula = formulas_.for_all(parameters, formulas_.iff(head, body)), .role = "definition"});
    }
    return formulas_.atom(entry->second, with_others(formulas_.terms(fixpoint)));
  }

  const TheoryWriting& writing_;
  Formulas& formulas_ = writing_.theory.formulas;
  Printer printer_{formulas_, Style::Tptp};
  std::set<std::string, std::less<>> names_;
  std::map<Formula, Symbol> helpers_;
  std::size_t numbered_ = 0;
  std::size_t written_ = 0;
  std::size_t left_out_ = 0;
};

}  // namespace

void write_notation(const TheoryWriting& writing) {
  Printer printer(writing.theory.formulas, Style::Text);
  writing.out << "logic first-order\n";
  for (const Statement& axiom : writing.theory.axioms) writing.out << printer.print(axiom.formula) << '\n';
  if (writing.theory.axioms.empty()) writing.out << "⊤\n";
  for (const Statement& conjecture : writing.theory.conjectures) {
    writing.out << "% conjecture " << printer.print(conjecture.formula) << '\n';
  }
}

void write_latex(const TheoryWriting& writing) {
  Printer printer(writing.theory.formulas, Style::Latex);
  writing.out << latex::preamble << "\\everypar{\\hangindent2em}\n";
  const auto write_line = [&](std::string_view label, Formula formula) {
    std::string text = printer.print(formula);
    for (std::size_t at = 0; (at = text.find(' ', at + longest_tex_line)) != std::string::npos;) text[at] = '\n';
    writing.out << label << "\\(" << text << "\\)\\par\n";
  };
  for (const Statement& axiom : writing.theory.axioms) write_line("", axiom.formula);
  if (writing.theory.axioms.empty()) write_line("", Formula::True);
  for (const Statement& conjecture : writing.theory.conjectures) write_line("Conjecture: ", conjecture.formula);
  writing.out << latex::ending;
}

void write_tptp(const TheoryWriting& writing) { TptpWriter(writing).run(); }

}  // namespace elide::fo
