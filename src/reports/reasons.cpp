#include "src/reports/reasons.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <gmpxx.h>

namespace elide {
namespace {

std::string roughly(Estimate estimate) {
  const std::string digits = decimal(estimate);
  return digits.size() <= 9 ? digits : fmt::format("{}.{}e{}", digits[0], digits[1], digits.size() - 1);
}

std::string_view needed(Reason reason) {
  switch (reason) {
    case Reason::NeedsInverses:
      return "an inverse role, which the input does not use";
    case Reason::NeedsNominals:
      return "a nominal, which the input does not use";
    case Reason::NeedsUniversalRole:
      return "the universal role, which the input does not use";
    case Reason::NeedsRoleConjunction:
      return "a conjunction of roles, which OWL does not have";
    case Reason::NeedsAnonymousNominal:
      return "an anonymous individual in a nominal, which OWL 2 DL does not allow";
    default:
      return "more than EL";
  }
}

}  // namespace

std::string decimal(Estimate estimate) { return mpz_class(mpz_class(estimate.base) << estimate.doublings).get_str(); }

std::string why(const LeftName& left) {
  switch (left.cause) {
    case Cause::Cycle:
      return "it is on a cycle, through";
    case Cause::TooLarge:
      if (left.reason == Reason::TooManyCases) return "what a successor can learn from its parent has too many cases";
      if (left.reason == Reason::LargeAxiom) return "the step would give an axiom larger than --max-axiom-size allows";
      if (!has_estimate(left)) return "the step was given up when it outgrew what --max-growth or a limit allows";
      return fmt::format("the step would add some {} symbols, more than --max-growth or a limit allows",
                         roughly(left.growth));
    case Cause::TooDeep:
      if (left.reason == Reason::DeepTree) return "the tree of its successors is too deep or too large to write down";
      return fmt::format("the result would be nested more than {} levels deep", max_nesting);
    case Cause::NoRule:
      return "no rule can take it out of";
    case Cause::OutsideLogic:
      return fmt::format("the answer that the rules find needs {}; it comes from", needed(left.reason));
    case Cause::TooCostly:
      if (left.reason == Reason::TooManyPaths) return "it is on a cycle with too many paths to follow";
      return "the attempt took more work than --patience allows";
    case Cause::Interrupted:
      break;
  }
  return "the run was stopped first";
}

std::string_view hindrance(const LeftName& left) {
  switch (left.reason) {
    case Reason::NotHorn:
      return "a successor with the name may meet an axiom that is not Horn";
    case Reason::Counting:
      return "a role that leads to the name may be counted";
    case Reason::CountedValue:
      return "a successor with the name may need an edge to an individual, on a role that is counted";
    case Reason::ForcedEdge:
      return "a restriction with the name may meet an edge that another axiom makes";
    case Reason::Enumeration:
      return "a successor with the name may have to be one of some individuals";
    case Reason::Equality:
      return "two names of individuals may stand for one";
    case Reason::UniversalRole:
      return "the universal role reaches every successor";
    case Reason::Unread:
      return "an axiom is beyond the rules, and may meet it";
    case Reason::Inverses:
      return "a restriction with the name may be met from the other end of its edge";
    case Reason::Choice:
      return "a successor with the name has cases to choose from";
    case Reason::Undecided:
      return "the reasoner could not decide what holds of a successor";
    case Reason::EndlessPaths:
      return "role chains lead to it by more kinds of path than the rules can write down";
    case Reason::SuperRoles:
      return "its edges would have to be told through the roles above it";
    case Reason::AssertedEdges:
      return "restrictions with the name meet at an asserted edge";
    case Reason::CountedEdges:
      return "it is counted, and other roles or assertions give it edges";
    default:
      return "";
  }
}

std::vector<std::string> remedies(const ForgetReport& report) {
  const auto any_left = [&](auto test) {
    return std::ranges::any_of(report.left,
                               [&](const LeftName& left) { return left.helper == none<Symbol> && test(left); });
  };
  std::vector<std::string> lines;
  if (any_left([](const LeftName& left) { return left.cause == Cause::Interrupted; })) {
    lines.emplace_back("A higher limit lets the run go on.");
  }
  if (any_left([](const LeftName& left) {
        return left.cause == Cause::TooLarge && left.reason != Reason::TooManyCases &&
               left.reason != Reason::LargeAxiom;
      })) {
    lines.emplace_back("A higher --max-growth allows larger steps.");
  }
  if (any_left([](const LeftName& left) { return left.reason == Reason::LargeAxiom; })) {
    lines.emplace_back("A higher --max-axiom-size allows larger axioms.");
  }
  if (any_left([](const LeftName& left) { return left.cause == Cause::TooCostly && left.reason == Reason::None; })) {
    lines.emplace_back("A higher --patience allows longer attempts.");
  }
  if (any_left([](const LeftName& left) { return left.reason == Reason::NeedsInverses; })) {
    lines.emplace_back("--inverses allows inverse roles.");
  }
  if (report.method != MethodId::Semantic &&
      any_left([](const LeftName& left) { return left.cause == Cause::OutsideLogic; })) {
    lines.emplace_back("--method semantic allows all of OWL 2 in the result.");
  }
  if (!report.tried_fixpoints && any_left([](const LeftName& left) { return left.cause == Cause::Cycle; })) {
    lines.emplace_back("--leftover fixpoint binds a class on a cycle by μ or ν where it can, and loses nothing.");
  }
  if (!report.remaining().empty()) {
    lines.emplace_back("--leftover helper gives what is left meaningless names, and loses nothing.");
    lines.emplace_back("--leftover approximate removes it, and may lose consequences beyond the hierarchy and links.");
  }
  return lines;
}

}  // namespace elide
