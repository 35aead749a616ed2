#include "calculus/rules/deductive/conflicts.hpp"

#include <algorithm>
#include <set>

#include "calculus/reasoner/clause_reasoner.hpp"

namespace elide {
namespace {

class HittingSetTree {
 public:
  HittingSetTree(Workspace& workspace, Concept term, std::span<const Concept> assumptions)
      : workspace_(workspace), term_(term), assumptions_(assumptions) {}

  std::optional<std::vector<Conflict>> run() {
    Conflict all;
    for (std::size_t place = 0; place < assumptions_.size(); ++place) all.push_back(place);
    std::vector<Conflict> open{all};
    while (!open.empty() && !is_undecided_) {
      const Conflict set = std::move(open.back());
      open.pop_back();
      workspace_.meter.spend(std::ssize(set) * (1 + std::ssize(found_)));
      for (const std::size_t place : conflict_in(set)) {
        Conflict smaller = set;
        std::erase(smaller, place);
        if (seen_.insert(smaller).second) open.push_back(std::move(smaller));
      }
    }
    return is_undecided_ ? std::nullopt : std::optional(found_);
  }

 private:
  /// A minimal conflict within the set. Empty if there is none.
  Conflict conflict_in(Conflict set) {
    for (const Conflict& known : found_) {
      if (std::ranges::includes(set, known)) return known;
    }
    if (!clashes(set)) return {};
    for (const std::size_t place : Conflict(set)) {
      Conflict smaller = set;
      std::erase(smaller, place);
      if (clashes(smaller)) set = std::move(smaller);
    }
    return found_.emplace_back(std::move(set));
  }

  bool clashes(const Conflict& set) {
    if (is_undecided_ || ++questions_ > workspace_.tuning.role_conflict_questions) {
      is_undecided_ = true;
      return false;
    }
    std::vector<Concept> parts = mapped(set, [&](std::size_t place) { return assumptions_[place]; });
    parts.push_back(term_);
    const Concept together = workspace_.terms.conjunction(parts);
    const Answer has_model = workspace_.has_anonymous_model(together);
    is_undecided_ = has_model == Answer::Unknown;
    return has_model == Answer::No;
  }

  Workspace& workspace_;
  Concept term_;
  std::span<const Concept> assumptions_;
  std::vector<Conflict> found_;
  std::set<Conflict> seen_;
  std::size_t questions_ = 0;
  bool is_undecided_ = false;
};

}  // namespace

std::optional<std::vector<Conflict>> minimal_conflicts(Workspace& workspace, Concept term,
                                                       std::span<const Concept> assumptions) {
  std::optional<std::vector<Conflict>> found = workspace.input_reasoner().conflicts(term, assumptions);
  if (!found) return HittingSetTree(workspace, term, assumptions).run();
  std::ranges::stable_sort(*found, {}, &Conflict::size);
  std::vector<Conflict> minimal;
  for (Conflict& set : *found) {
    std::ranges::sort(set);
    workspace.meter.spend(std::ssize(minimal));
    const auto is_within = [&](const Conflict& smaller) { return std::ranges::includes(set, smaller); };
    if (std::ranges::none_of(minimal, is_within)) minimal.push_back(std::move(set));
  }
  return minimal;
}

}  // namespace elide
