#include "src/reports/forget_account.hpp"

#include <filesystem>

#include "src/reports/answer_lines.hpp"
#include "src/reports/forget_page.hpp"

namespace elide {
namespace {

Lines concatenated(std::initializer_list<Lines> parts) {
  Lines all;
  for (const Lines& part : parts) all.insert(all.end(), part.begin(), part.end());
  return all;
}

Lines whole_summary(const ForgetAccount& account) {
  const ForgetReport& report = account.outcome.report;
  return concatenated(
      {dropped_lines(report, account.result.expressions, account.spelling), summary(report, account.statistics)});
}

}  // namespace

Warnings ForgetAccount::warnings(bool is_quiet) const {
  Warnings all = leaks(outcome.report, spelling);
  if (is_quiet && !all.empty()) {
    std::vector<Symbol> names = mapped(outcome.report.leaks, [](const Leak& leak) { return leak.name; });
    sort_unique(names);
    all = {"the texts of the result give away " + counted(names.size(), "forgotten name") + "; --stats lists which"};
  }
  if (!outcome.conjectures.failure.empty()) all.push_back(outcome.conjectures.failure);
  if (!result.imports.empty()) {
    all.emplace_back("the result keeps the imports that were ignored, and those may bring forgotten names back");
  }
  return all;
}

Lines ForgetAccount::lines(bool is_quiet) const {
  const bool only_asks = !outcome.conjectures.list.empty() && statistics.listed_names == 0;
  return concatenated({answer_lines(outcome.conjectures, GoalsShown::All, spelling),
                       is_quiet || only_asks ? Lines{} : whole_summary(*this), reasons(outcome.report, spelling),
                       verification});
}

Narrative ForgetAccount::derivation() const {
  Narrative told = narrate(outcome.report.trace, spelling);
  if (told.scenes.empty()) return told;
  told.title = "Derivation for " + std::filesystem::path(input).filename().string();
  told.outcome = concatenated({whole_summary(*this), reasons(outcome.report, spelling), verification});
  told.result = spelling.axioms(result);
  return told;
}

void ForgetAccount::write_html(Output& out) const {
  write_forget_page(input, concatenated({whole_summary(*this), alarms(outcome.report, spelling), verification}),
                    outcome.report, result, labels, out);
}

}  // namespace elide
