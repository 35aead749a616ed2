#include "src/cli/verification.hpp"

#include <fmt/core.h>

#include "grammar/tptp/tptp.hpp"
#include "src/cli/answers.hpp"
#include "src/cli/console.hpp"
#include "src/cli/delivery.hpp"
#include "src/frontend/assembly.hpp"

namespace elide {
namespace {

constexpr std::size_t most_shown = 20;

template <class Items, class Show>
void add_list(Lines& lines, std::string_view heading, const Items& items, Show show) {
  if (items.empty()) return;
  lines.push_back(fmt::format("{} ({}):", heading, items.size()));
  for (const auto& item : std::span(items).first(std::min(items.size(), most_shown))) {
    lines.push_back("    " + clipped(show(item)));
  }
  if (items.size() > most_shown) lines.push_back(fmt::format("    and {} more", items.size() - most_shown));
}

Promise promise_of(const ForgetReport& report) {
  if (report.guarantee != Guarantee::Sound) return Promise::Consequences;
  return report.links_kept.value_or(true) ? Promise::Links : Promise::Sound;
}

std::string success_line(const Verification& found) {
  const std::string sound =
      fmt::format("Verified: the original entails the result ({})", counted(found.axioms, "axiom"));
  if (found.promise == Promise::Sound) return sound + ". The result promises no more.";
  const std::string classes = counted(found.classes, "kept class");
  if (found.promise == Promise::Links) {
    return fmt::format("{}, and both have the same hierarchy and links ({}).", sound, classes);
  }
  return fmt::format("{}, and both have the same hierarchy, links, disjointness and types ({}, {}).", sound, classes,
                     counted(found.individuals, "individual"));
}

}  // namespace

Verification verify_forgetting(Ontology& result, Contents original, std::vector<Symbol> names,
                               const ForgetReport& report, const ReasoningOptions& options) {
  Expressions& expressions = result.expressions;
  std::map<Symbol, Symbol> helpers;
  for (const LeftName& left : report.left) {
    if (left.helper != none<Symbol>) helpers[left.name] = left.helper;
  }
  IdSet<Expr> dropped;
  for (const Axiom& axiom : report.dropped) dropped.insert(axiom.expr);
  std::erase_if(original.axioms, [&](const Axiom& axiom) { return dropped.contains(axiom.expr); });
  for (Axiom& axiom : std::span(original.axioms).first(helpers.empty() ? 0 : original.axioms.size())) {
    axiom.expr = renamed(expressions, axiom.expr, helpers);
  }
  const IdSet<Symbol> remaining(report.remaining());
  std::erase_if(names, [&](Symbol name) { return remaining.contains(name); });
  return verify(result, original, result, names, promise_of(report), options);
}

std::string_view szs_status(const Verification& found) {
  return found.passes() == Answer::Yes  ? "Success"
         : found.passes() == Answer::No ? "CounterSatisfiable"
                                        : szs_status(found.stopped);
}

Lines verification_lines(const Arguments& arguments, const Verification& found, Spelling& spelling) {
  const auto name = [&](Symbol symbol) { return spelling.name(symbol); };
  const auto axiom = [&](const Axiom& one) {
    return (one.line == 0 ? "" : fmt::format("line {}: ", one.line)) + spelling.expression(one.expr);
  };
  const auto claim = [&](Expr expr) { return spelling.expression(expr); };
  Lines lines;
  add_list(lines, "Fault: axioms that do not follow from the original", found.not_entailed, axiom);
  if (found.keeps_consistency == Answer::No)
    lines.emplace_back("Fault: the original is inconsistent, and the result is not.");
  add_list(lines, "Fault: subclass relations that are lost", found.hierarchy.lost, claim);
  add_list(lines, "Fault: links that are lost", found.links.lost, claim);
  add_list(lines, "Fault: disjointness that is lost", found.disjointness.lost, claim);
  add_list(lines, "Fault: types of individuals that are lost", found.types.lost, claim);
  add_list(lines, "Fault: listed names that are still there", found.still_there, name);
  add_list(lines, "Not checked: axioms with a name that the original lacks", found.with_helpers, axiom);
  add_list(lines, "Not checked: axioms that the reasoner could not decide", found.undecided, axiom);
  if (found.keeps_consistency == Answer::Unknown)
    lines.emplace_back("Not checked: whether both are consistent, or neither.");
  add_list(lines, "Not checked: classes whose superclasses the reasoner could not all find", found.hierarchy.unchecked,
           name);
  add_list(lines, "Not checked: classes whose links the reasoner could not all find", found.links.unchecked, name);
  add_list(lines, "Not checked: classes that may be disjoint from more than the result says",
           found.disjointness.unchecked, name);
  add_list(lines, "Not checked: individuals whose types the reasoner could not all find", found.types.unchecked, name);
  if (found.is_out_of_work)
    lines.emplace_back("Some of this was left because the comparison used up its budget of steps.");
  if (found.has_open_questions()) lines.push_back(advice(arguments, found.stopped, found.failure));
  if (found.passes() == Answer::Unknown) lines.emplace_back("No fault was found in the rest.");
  if (found.passes() == Answer::Yes && !arguments.quiet) lines.push_back(success_line(found));
  return lines;
}

void deliver_claim(const Arguments& arguments, Document& document, std::span<const Axiom> goals,
                   std::span<const Symbol> helpers) {
  const Expressions& expressions = document.ontology.expressions;
  std::vector<Symbol> unknowns;
  IdSet<Symbol> predicates;
  for (const Symbol helper : helpers) {
    const EntityKind kind = expressions.symbols.kind(helper);
    kind == EntityKind::NamedIndividual || kind == EntityKind::AnonymousIndividual
        ? unknowns.push_back(helper)
        : static_cast<void>(predicates.insert(helper));
  }
  IdSet<Expr> stated;
  for (const Axiom& axiom : document.ontology.axioms) stated.insert(axiom.expr);
  std::vector<Expr> claims;
  for (const Axiom& goal : goals) {
    if (is_logical_axiom(expressions.construct(goal.expr)) && stated.insert(goal.expr)) claims.push_back(goal.expr);
  }
  Warnings warnings;
  if (const std::size_t count =
          std::erase_if(claims, [&](Expr claim) { return expressions.mentions(claim, predicates); });
      count > 0) {
    warnings.push_back(
        fmt::format("the claim leaves out {} with a helper class or role, which no first-order formula can ask for",
                    counted(count, "axiom")));
  }
  Delivery delivery(arguments);
  write_tptp_claim({document.ontology, delivery.open(arguments.output), warnings}, claims, unknowns);
  show_warnings(warnings);
  delivery.commit(document.ontology, {}, {});
}

}  // namespace elide
