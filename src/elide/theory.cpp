/// First-order elimination and frame conditions.
#include "grammar/formulas/theory_writers.hpp"
#include "grammar/modal/parser.hpp"
#include "grammar/text/utf8.hpp"
#include "src/elide/access.hpp"
#include "src/elide/options.hpp"
#include "src/files/output_file.hpp"
#include "src/reports/formula_account.hpp"
#include "src/reports/frame_condition.hpp"

namespace elide::v1 {
namespace {

std::string theory_text(fo::Theory& theory, const Syntax* syntax, const std::string& given, Warnings& warnings) {
  Output out;
  const fo::TheoryWriting writing{theory, out, warnings};
  if (syntax == syntax_named("tptp")) {
    fo::write_tptp(writing);
  } else if (syntax == syntax_named("dl")) {
    fo::write_notation(writing);
  } else if (syntax == syntax_named("latex")) {
    fo::write_latex(writing);
  } else {
    throw Error("'" + printable(given) + "' gives no syntax for first-order formulas; there are tptp, dl and latex");
  }
  return out.take();
}

std::string text_of_theory(const Theory& theory, const Syntax* syntax, const std::string& given, Warnings& warnings) {
  const Document document = Access::document_of(theory);
  const fo::Problem& problem = *document.formulas;
  if (problem.condition || problem.circumscription || problem.keep || !problem.forget.empty()) {
    warnings.emplace_back("only the formulas are written, and not the statements that say what to do with them");
  }
  return theory_text(document.formulas->theory, syntax, given, warnings);
}

/// In a list to keep, a function or a constant is passed over, since those always stay.
std::vector<Symbol> predicates_named(const fo::Problem& problem, const std::vector<std::string>& names,
                                     bool is_to_keep) {
  std::vector<Symbol> found;
  for (const std::string& name : names) {
    const std::vector<Symbol> symbols = problem.theory.formulas.symbols.named(name);
    const std::vector<Symbol> predicates = filtered(symbols, [&](Symbol one) { return has(problem.predicates, one); });
    if (is_to_keep ? symbols.empty() : predicates.empty()) {
      throw Error("no axiom has the predicate '" + printable(name) + "'");
    }
    add_new(found, predicates);
  }
  return found;
}

std::vector<Symbol> predicates_to_forget(const fo::Problem& problem, const ForgetOptions& options) {
  std::vector<Symbol> names;
  std::optional<std::vector<Symbol>> keep = problem.keep;
  if (options.forget.empty() && options.keep.empty()) {
    add_new(names, problem.forget);
  } else {
    names = predicates_named(problem, options.forget, false);
    keep = options.keep.empty() ? std::nullopt : std::optional(predicates_named(problem, options.keep, true));
  }
  if (!keep) return names;
  for (const Symbol name : names) {
    if (has(*keep, name))
      throw Error(printable(problem.theory.formulas.name(name)) + " is listed both to keep and to forget");
  }
  add_new(names, filtered(problem.predicates, [&](Symbol name) { return !has(*keep, name); }));
  return names;
}

void check_options_for_a_theory(const ForgetOptions& options) {
  const std::array refused{
      std::pair("this method", options.method != Method::Auto && options.method != Method::Semantic),
      std::pair("an approximation", options.leftover == Leftover::Approximate),
      std::pair("a fragment", !options.fragment.empty()),
      std::pair("max_axiom_size", options.max_axiom_size > 0),
      std::pair("forget_random", options.forget_random > 0),
      std::pair("forget_roles", options.forget_roles)};
  for (const auto& [what, is_given] : refused) {
    if (is_given) throw Error(std::string(what) + " is for ontologies, and not for first-order formulas");
  }
}

/// TPTP keeps the names of its statements, but has no fixpoints and no predicate quantifiers.
Theory theory_from(fo::Theory& theory, const Syntax* syntax, Warnings& warnings) {
  const auto is_beyond_tptp = [&](const fo::Statement& one) {
    return theory.formulas.has_fixpoint(one.formula) || theory.formulas.has_predicate_quantifier(one.formula);
  };
  if (std::ranges::any_of(theory.axioms, is_beyond_tptp)) syntax = syntax_named("dl");
  return Access::read_theory({"result", theory_text(theory, syntax, "", warnings)}, syntax, {});
}

}  // namespace

Theory Access::read_theory(Source source, const Syntax* syntax, Warnings warnings) {
  const Document document = elide::load(source, {.syntax = syntax, .takes_formulas = true}, warnings);
  if (!document.formulas) {
    throw Error(printable(source.name) +
                ": this is an ontology; first-order formulas are TPTP, or begin with the line "
                "'logic first-order'");
  }
  fo::Theory& theory = document.formulas->theory;
  // A file for no formula at all has ⊤.
  std::erase_if(theory.axioms, [](const fo::Statement& one) { return one.formula == fo::Formula::True; });
  fo::Printer printer(theory.formulas, fo::Style::Text);
  Theory wrapped;
  wrapped.state_ = std::make_shared<Theory::State>(Theory::State{
      .source = std::move(source),
      .syntax = document.syntax,
      .formulas = mapped(theory.axioms, [&](const fo::Statement& one) { return printer.print(one.formula); }),
      .predicates =
          mapped(document.formulas->predicates, [&](Symbol name) { return std::string(theory.formulas.name(name)); }),
      .warnings = std::move(warnings)});
  return wrapped;
}

Document Access::document_of(const Theory& theory) {
  Warnings known;
  return elide::load(theory.state_->source, {.syntax = theory.state_->syntax, .takes_formulas = true}, known);
}

Theory::Theory() : state_(std::make_shared<State>()) {}

Theory Theory::load(const std::string& path) {
  return with_public_errors([&] {
    Warnings warnings;
    Source source = load_source(path, warnings);
    return Access::read_theory(std::move(source), nullptr, warnings);
  });
}

Theory Theory::parse(std::string text) {
  return with_public_errors([&] {
    Warnings warnings;
    Source source = decode_source("text", std::move(text), warnings);
    return Access::read_theory(std::move(source), nullptr, warnings);
  });
}

std::vector<std::string> Theory::save(const std::string& path, const std::string& syntax) const {
  return with_public_errors([&] {
    Warnings warnings;
    const std::string written = syntax.empty() ? text_of_theory(*this, syntax_of_path(path), path, warnings)
                                               : text_of_theory(*this, syntax_named(syntax), syntax, warnings);
    OutputFile::check(path);
    OutputFile file(path);
    file.out() << written;
    file.finish();
    file.commit();
    return warnings;
  });
}

std::string Theory::text(const std::string& syntax, std::vector<std::string>& warnings) const {
  return with_public_errors([&] { return text_of_theory(*this, syntax_named(syntax), syntax, warnings); });
}

const std::vector<std::string>& Theory::formulas() const { return state_->formulas; }
const std::vector<std::string>& Theory::predicates() const { return state_->predicates; }
const std::vector<std::string>& Theory::warnings() const { return state_->warnings; }

EliminationResult eliminate(const Theory& theory, const ForgetOptions& options) {
  check_options_for_a_theory(options);
  return with_public_errors([&] {
    elide::ForgetOptions settled = options_for(options);
    const Document document = Access::document_of(theory);
    fo::Problem& problem = *document.formulas;
    fo::Formulas& formulas = problem.theory.formulas;
    std::unique_ptr<Heuristic> order = order_for(options, formulas.symbols);
    if (!options.heuristic && options.order.empty() && !problem.order.empty()) {
      order = listed_order(problem.order, std::move(order));
    }
    settled.order = order.get();
    problem.wants_witnesses = problem.wants_witnesses || options.witnesses;
    const std::size_t formulas_in = problem.theory.axioms.size();
    const Clock::time_point start = Clock::now();
    EliminationResult result;
    const fo::Report report = perform(problem, predicates_to_forget(problem, options), settled, result.warnings);

    result.statistics = statistics_of(report.figures, start);
    result.statistics.names = report.listed;
    result.statistics.axioms_in = formulas_in;
    result.statistics.axioms_out = problem.theory.axioms.size();
    result.is_inconsistent = report.figures.inconsistent;
    result.was_stopped = report.figures.stopped.has_value();
    result.theory = theory_from(problem.theory, document.syntax, result.warnings);
    fo::Narrator narrator(formulas);
    fo::Printer& printer = narrator.printer();
    for (std::size_t at = 0; at < report.figures.left.size(); ++at) {
      const elide::LeftName& left = report.figures.left[at];
      result.left.push_back(
          {.iri = std::string(formulas.name(left.name)),
           .cause = static_cast<Cause>(left.cause),
           .axioms = mapped(report.blockers[at], [&](const fo::Statement& one) { return printer.print(one.formula); }),
           .helper = std::string(left.helper == none<Symbol> ? "" : formulas.name(left.helper))});
    }
    for (const auto& [predicate, value] : report.witnesses) {
      if (value) result.witnesses[std::string(formulas.name(predicate))] = printer.print(predicate, *value);
    }
    if (options.trace) {
      Narrative narrative = narrator.narrate(report.trace);
      narrative.title = "Elimination of predicates";
      narrative.result = result.theory.formulas();
      result.derivation = Access::wrap(std::move(narrative));
    }
    return result;
  });
}

FrameCondition correspond(const std::string& formula, const CorrespondOptions& options) {
  return with_public_errors([&] {
    FrameCondition result;
    elide::Ontology store;
    const Expr read =
        read_modal_formula(decode_source("formula", formula, result.warnings), store.expressions, result.warnings);
    Correspondence found = elide::correspond(store.expressions, read, stop_check(options.control), {}, options.trace);
    result.was_stopped = found.stopped.has_value();
    if (options.trace) result.derivation = Access::wrap(elide::derivation_of(found, store, read));
    const std::optional<fo::Formula> condition =
        options.fixpoint && !found.condition ? found.with_fixpoints : found.condition;
    if (!condition) return result;
    Warnings of_tptp;  // The text says the same in a comment.
    result.text = trimmed(printed(found, *condition, fo::Style::Text, of_tptp));
    result.latex = trimmed(printed(found, *condition, fo::Style::Latex, of_tptp));
    result.tptp = printed(found, *condition, fo::Style::Tptp, of_tptp);
    return result;
  });
}

}  // namespace elide::v1
