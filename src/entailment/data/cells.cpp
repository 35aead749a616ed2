#include "src/entailment/data/cells.hpp"

#include <limits>

#include "calculus/logic/containers.hpp"
#include "grammar/text/utf8.hpp"
#include "src/entailment/data/calendar.hpp"
#include "src/entailment/data/string_classes.hpp"

namespace elide::data {
namespace {

/// A space whose values are in the order of their positions.
struct Line {
  Space space;
  long step = 0;  ///< Between positions; 0 if they are dense.
  std::vector<mpq_class> ends{};
  Size at_a_position{1, 1};

  [[nodiscard]] bool has(const mpq_class& position) const {
    if (!ends.empty() && (position < ends[0] || position > ends[1])) return false;
    if (step != 0) return mpq_class(position / step).get_den() == 1;
    return !numbers.has(space) || space_of(position) == space;
  }
};

const std::vector<Line>& all_lines() {
  using enum Space;
  constexpr double double_end = std::numeric_limits<double>::infinity();
  constexpr float float_end = std::numeric_limits<float>::infinity();
  constexpr std::uint64_t zones = 2 * widest_offset + 1;
  static const std::vector<Line> lines{
      {Integer, 1},
      {Decimal},
      {Rational},
      {Real},
      {Double, 1, {rank_of(-double_end), rank_of(double_end)}},
      {DoubleNan, 1, {0, 0}},
      {Float, 1, {rank_of(-float_end), rank_of(float_end)}},
      {FloatNan, 1, {0, 0}},
      {Boolean, 1, {0, 1}},
      {ZonedTime, 0, {}, {zones, zones}},
      {LocalTime},
      {ZonedDate, seconds_a_minute, {}, {1, 2}},
      {LocalDate, seconds_a_day},
  };
  return lines;
}

mpz_class rounded_down(const mpq_class& number) {
  mpz_class whole;
  mpz_fdiv_q(whole.get_mpz_t(), number.get_num_mpz_t(), number.get_den_mpz_t());
  return whole;
}

class Partition {
 public:
  Partition(const ValueTable& values, std::span<const Range* const> ranges) : values_(values) {
    for (const Range* part : all_parts(ranges)) {
      named_.insert(named_.end(), part->values.begin(), part->values.end());
      if (part->form == Range::Form::Region) regions_.push_back(&part->region);
      if (part->form == Range::Form::Foreign) add_witness(part->iri);
    }
    sort_unique(named_);
  }

  std::vector<Cell> cells() && {
    for (const ValueId value : named_) cells_.push_back(named_cell(values_, value));
    for (const Line& line : all_lines()) cut(line);
    for (const Space space : {Space::String, Space::Uri}) add(strings(space, xml_characters()));
    for (const Space space : {Space::HexBinary, Space::Base64Binary}) add(strings(space, {{0, 255}}));
    add_tagged_strings();
    for (const Space space : {Space::Xml, Space::Other}) cells_.push_back({{space}, {many, many}});
    return std::move(cells_);
  }

 private:
  void add(const std::vector<Cell>& more) { cells_.insert(cells_.end(), more.begin(), more.end()); }

  void add_witness(const std::string& iri) {
    const bool is_primitive = is_other_primitive(iri);
    cells_.push_back({{.space = is_primitive ? Space::Other : Space::Loose, .tag = iri}, {is_primitive ? many : 1, 0}});
  }

  [[nodiscard]] std::vector<const Bound*> bounds_on(Space space) const {
    std::vector<const Bound*> found;
    for (const Region* region : regions_) {
      for (const Bound& bound : region->bounds) {
        if (bound.spaces.has(space)) found.push_back(&bound);
      }
    }
    return found;
  }

  void cut(const Line& line) {
    std::map<mpq_class, Size> points;
    for (const mpq_class& end : line.ends) points.emplace(end, line.at_a_position);
    for (const Bound* bound : bounds_on(line.space)) points.emplace(bound->position, line.at_a_position);
    for (const ValueId id : named_) {
      const Value& value = values_[id];
      if (value.space == line.space) points.emplace(value.position, line.at_a_position).first->second.remove_one();
    }
    const mpq_class* previous = nullptr;
    for (const auto& [position, size] : points) {
      if (previous != nullptr || line.ends.empty()) add_gap(line, previous, &position);
      if (size.most > 0 && line.has(position)) {
        cells_.push_back({{line.space, position}, size, line.at_a_position.most == 1});
      }
      previous = &position;
    }
    if (line.ends.empty()) add_gap(line, previous, nullptr);
  }

  /// What lies strictly between two positions. Null is no end.
  void add_gap(const Line& line, const mpq_class* from, const mpq_class* to) {
    if (from == nullptr || to == nullptr) {
      const mpq_class position = from != nullptr ? *from + 1 : to != nullptr ? mpq_class(*to - 1) : mpq_class(0);
      cells_.push_back({{line.space, position}, {many, many}});
    } else if (line.step == 0) {
      cells_.push_back({{line.space, (*from + *to) / 2}, {many, many}});
    } else {
      const mpz_class first = rounded_down(*from / line.step) + 1;
      const mpz_class steps = -rounded_down(-*to / line.step) - first;
      if (steps <= 0) return;
      const std::uint64_t count = steps < many ? steps.get_ui() : many;
      const Size size{capped_product(count, line.at_a_position.least), capped_product(count, line.at_a_position.most)};
      cells_.push_back({{line.space, mpq_class(first * line.step)}, size, size.most == 1});
    }
  }

  /// If one of them needs ASCII text, the last one tells whether a text is such.
  [[nodiscard]] std::vector<const Pattern*> patterns_on(Space space) const {
    static const Pattern ascii = Pattern::read("[\\t-\x7F]*").value();
    std::vector<const Pattern*> found;
    for (const Region* region : regions_) {
      if (region->pattern && region->spaces.has(space)) found.push_back(region->pattern.get());
    }
    if (std::ranges::any_of(found, &Pattern::needs_ascii)) found.push_back(&ascii);
    return found;
  }

  [[nodiscard]] std::vector<Cell> strings(Space space, const Characters& alphabet) const {
    std::vector<std::uint64_t> starts{0};
    for (const Bound* bound : bounds_on(space)) {
      starts.push_back(bound->position.get_num().get_ui() + (bound->is_lower ? 0 : 1));
    }
    sort_unique(starts);
    std::vector<const Pattern*> patterns = patterns_on(space);
    auto classes = string_classes(alphabet, patterns, starts);
    if (!classes) {
      patterns.clear();
      classes = string_classes(alphabet, patterns, starts);
    }
    for (const ValueId id : named_) {
      const Value& value = values_[id];
      if (value.space != space || space == Space::TaggedString) continue;
      const std::uint64_t start =
          *std::prev(std::upper_bound(starts.begin(), starts.end(), value.position.get_num().get_ui()));
      const auto accepts = [&](const Pattern* pattern) { return pattern->accepts(pattern->run(value.text)); };
      classes->at({start, mapped(patterns, accepts)}).size.remove_one();
    }
    std::vector<Cell> found;
    for (const auto& [kind, own] : *classes) {
      if (own.size.most == 0) continue;
      Cell& cell = found.emplace_back(Cell{{space, kind.first}, own.size, own.only.has_value()});
      if (own.only) cell.sample = {space, character_count(*own.only), *own.only};
      for (std::size_t at = 0; at < patterns.size(); ++at) {
        if (!patterns[at]->needs_ascii() || kind.second.back())
          cell.matches.emplace_back(patterns[at], kind.second[at]);
      }
    }
    return found;
  }

  /// Every language range has infinitely many tags. The tag `*` stands for those in none, and `de-*` for all of `de`.
  void add_tagged_strings() {
    std::vector<std::string> tags{"*"};
    for (const Region* region : regions_) {
      const std::string& range = region->language_range;
      if (!range.empty()) tags.push_back(range);
      if (const std::size_t end = range.find('-'); end != std::string::npos)
        tags.push_back(range.substr(0, end) + "-*");
    }
    sort_unique(tags);
    for (Cell& cell : strings(Space::TaggedString, xml_characters())) {
      cell.size = {capped_product(cell.size.least, many), many};
      cell.is_sample_exact = false;
      for (const std::string& tag : tags) {
        cell.sample.tag = tag;
        cells_.push_back(cell);
      }
    }
  }

  const ValueTable& values_;
  std::vector<ValueId> named_;
  std::vector<const Region*> regions_;
  std::vector<Cell> cells_;
};

using Enumerated = std::optional<std::vector<ValueId>>;

/// `visits_left` guards against definitions that double at each step.
Enumerated smallest_enumeration(std::span<const Range* const> ranges, int& visits_left) {
  Enumerated best;
  for (const Range* range : ranges) {
    if (--visits_left < 0) break;
    Enumerated own;
    if (range->form == Range::Form::Enumeration && (!best || range->values.size() < best->size())) own = range->values;
    if (range->form == Range::Form::Intersection) own = smallest_enumeration(range->parts, visits_left);
    if (range->form == Range::Form::Union) own.emplace();
    for (std::size_t at = 0; range->form == Range::Form::Union && own && at < range->parts.size(); ++at) {
      const Enumerated part = smallest_enumeration({&range->parts[at], 1}, visits_left);
      if (part) own->insert(own->end(), part->begin(), part->end());
      if (!part) own.reset();
    }
    if (own && (!best || own->size() < best->size())) best = std::move(own);
  }
  return best;
}

}  // namespace

Cell named_cell(const ValueTable& values, ValueId value) {
  return {values[value], {1, 1}, values[value].space != Space::Loose, value};
}

std::vector<Cell> cells_for(const ValueTable& values, std::span<const Range* const> ranges) {
  return Partition(values, ranges).cells();
}

std::optional<std::vector<ValueId>> enumerated_values(std::span<const Range* const> ranges) {
  for (const Range* range : ranges) {
    if (range->values.size() == 1) return range->values;
  }
  int visits_left = 1000;
  Enumerated found = smallest_enumeration(ranges, visits_left);
  if (found) sort_unique(*found);
  return found;
}

}  // namespace elide::data
