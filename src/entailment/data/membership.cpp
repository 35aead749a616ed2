#include "src/entailment/data/membership.hpp"

namespace elide::data {
namespace {

/// On how many ranges of unknown meaning one question may reason by cases.
constexpr std::size_t most_cases = 6;

enum class Aim : std::uint8_t { Inside, Outside };

class Membership {
 public:
  Membership(const Cell& cell, Aim aim) : cell_(cell), value_(cell.sample), aim_(aim) {}

  bool proves(std::span<const Range* const> ranges) {
    known_.clear();
    open_ = nullptr;
    asks_of_dates_ = std::ranges::any_of(ranges, &Range::has_date_type);
    const Answer found = all_answers(ranges, [&](const Range* range) { return holds(range); });
    if (found != Answer::Unknown) return found == answer(aim_ == Aim::Inside);
    if (cases_.size() == most_cases) return false;
    cases_.emplace_back(open_, true);
    bool is_proved = proves(ranges);
    cases_.back().second = false;
    is_proved = is_proved && proves(ranges);
    cases_.pop_back();
    return is_proved;
  }

 private:
  Answer holds(const Range* range) {
    const Range* const open_before = open_;
    const Answer found = range->form <= Range::Form::Complement ? in_composite(range) : in_leaf(range);
    if (found != Answer::Unknown) open_ = open_before;
    return found;
  }

  Answer in_composite(const Range* range) {
    const auto in_part = [&](const Range* part) { return holds(part); };
    if (range->form == Range::Form::Complement) return opposite(holds(range->parts[0]));
    if (const auto found = known_.find(range); found != known_.end()) {
      if (open_ == nullptr) open_ = found->second.open;
      return found->second.answer;
    }
    const Answer found =
        range->form == Range::Form::Union ? any_answer(range->parts, in_part) : all_answers(range->parts, in_part);
    if (range->depth > 1) known_.emplace(range, Known{found, open_});
    return found;
  }

  Answer in_leaf(const Range* range) {
    for (const auto& [assumed, truth] : cases_) {
      if (assumed == range) return answer(truth);
    }
    const Answer found = range->form == Range::Form::Enumeration ? in_enumeration(*range)
                         : range->form == Range::Form::Region    ? in_region(*range)
                         : range->form == Range::Form::Foreign   ? in_foreign_datatype(*range)
                                                                 : Answer::Unknown;
    if (found == Answer::Unknown && open_ == nullptr) open_ = range;
    return found;
  }

  [[nodiscard]] Answer in_enumeration(const Range& range) const {
    if (cell_.named && std::ranges::binary_search(range.values, *cell_.named)) return Answer::Yes;
    if (value_.space == Space::Loose) return Answer::Unknown;
    if (!range.has_loose_value) return Answer::No;
    if (cell_.named) return Answer::Unknown;
    // The loose values have cells of their own, and a large cell has enough values without them.
    return aim_ == Aim::Outside || cell_.size.least == many ? Answer::No : Answer::Unknown;
  }

  [[nodiscard]] Answer in_foreign_datatype(const Range& range) const {
    const bool has_datatype = value_.space == Space::Other || value_.space == Space::Loose;
    if (has_datatype && value_.tag == range.iri) return Answer::Yes;
    if (aim_ == Aim::Outside || value_.space == Space::Loose) return Answer::Unknown;
    return is_other_primitive(range.iri) || (has_datatype && value_.tag.empty()) ? Answer::No : Answer::Unknown;
  }

  [[nodiscard]] Answer in_region(const Range& range) const {
    const Region& region = range.region;
    if (value_.space == Space::Loose) {
      return aim_ == Aim::Inside && value_.tag == range.iri ? Answer::Yes : Answer::Unknown;
    }
    if (aim_ == Aim::Outside && may_overlap(region.spaces)) return Answer::Unknown;
    if (cell_.is_sample_exact) return region.holds(value_);
    const Answer found = region.holds_but_for_pattern(value_);
    if (found != Answer::Yes || !region.pattern) return found;
    for (const auto& [pattern, matches] : cell_.matches) {
      if (pattern == region.pattern.get()) return answer(matches);
    }
    return Answer::Unknown;
  }

  /// OWL 2 does not say that dates differ from its own values. Those that do not are counted in the cells of dates.
  [[nodiscard]] bool may_overlap(Spaces spaces) const {
    if (dates.has(value_.space)) return (cell_.named || asks_of_dates_) && !spaces.meets(dates);
    return cell_.named && (value_.space == Space::Other || spaces.meets(dates));
  }

  struct Known {
    Answer answer;
    const Range* open;
  };

  const Cell& cell_;
  const Value& value_;
  Aim aim_;
  bool asks_of_dates_ = false;
  std::vector<std::pair<const Range*, bool>> cases_;
  std::unordered_map<const Range*, Known> known_;
  const Range* open_ = nullptr;  ///< The first leaf whose unknown answer still matters.
};

}  // namespace

Size size_within(const Cell& cell, std::span<const Range* const> ranges) {
  if (cell.size.least > 0 && Membership(cell, Aim::Inside).proves(ranges)) return cell.size;
  return {0, cell.size.most == 0 || Membership(cell, Aim::Outside).proves(ranges) ? 0 : cell.size.most};
}

}  // namespace elide::data
