#include "src/entailment/data/ranges.hpp"

#include <unordered_set>

#include "calculus/logic/containers.hpp"

namespace elide::data {
namespace {

/// Definitions can nest a range deeper than any reader allows. What lies below this is opaque.
constexpr unsigned deepest_range = max_nesting + 100;

Range composite(Range::Form form, std::vector<const Range*> parts) {
  Range range{.form = form, .parts = std::move(parts), .is_decided = true};
  for (const Range* part : range.parts) {
    range.depth = std::max(range.depth, part->depth + 1);
    range.is_decided = range.is_decided && part->is_decided;
    range.has_date_type = range.has_date_type || part->has_date_type;
  }
  return range.depth > deepest_range ? Range{} : range;
}

}  // namespace

ValueId ValueTable::intern(Value value) {
  const auto [place, is_new] = ids_.try_emplace(std::move(value), ValueId{static_cast<std::uint32_t>(values_.size())});
  if (is_new) values_.push_back(&place->first);
  return place->second;
}

bool RangeTable::define(Expr datatype, Expr range) {
  if (const auto found = definitions_.find(datatype); found != definitions_.end()) return found->second == range;
  if (vocabulary::built_in_kind(expressions_.text(datatype)) || depends_on(range, datatype)) return false;
  definitions_.emplace(datatype, range);
  of_expr_.clear();
  of_facet_.clear();
  complements_.clear();
  ranges_.clear();
  return true;
}

bool RangeTable::depends_on(Expr range, Expr datatype) const {
  std::unordered_set<Expr> seen;
  for (std::vector<Expr> pending{range}; !pending.empty();) {
    const Expr expr = pending.back();
    pending.pop_back();
    if (expr == datatype) return true;
    if (!seen.insert(expr).second || expressions_.construct(expr) == Construct::Literal) continue;
    if (const auto found = definitions_.find(expr); found != definitions_.end()) pending.push_back(found->second);
    for (const Expr part : expressions_.arguments(expr)) pending.push_back(part);
  }
  return false;
}

const Range* RangeTable::complement(const Range* range) {
  const Range*& known = complements_[range];
  if (known == nullptr) known = &ranges_.emplace_back(composite(Range::Form::Complement, {range}));
  return known;
}

const Range* RangeTable::read(Expr expr, unsigned depth) {
  if (const auto found = of_expr_.find(expr); found != of_expr_.end()) return found->second;
  Range built = depth > deepest_range ? Range{} : build(expr, depth + 1);
  return of_expr_[expr] = &ranges_.emplace_back(std::move(built));
}

Range RangeTable::build(Expr expr, unsigned depth) {
  using enum Range::Form;
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const auto read_part = [&](Expr part) { return read(part, depth); };
  switch (expressions_.construct(expr)) {
    case Construct::Entity:
      return datatype(expr, depth);
    case Construct::DataIntersectionOf:
      return composite(Intersection, mapped(parts, read_part));
    case Construct::DataUnionOf:
      return composite(Union, mapped(parts, read_part));
    case Construct::DataComplementOf:
      return composite(Complement, mapped(parts, read_part));
    case Construct::DataOneOf:
      return enumeration(parts);
    case Construct::Literal:
      return enumeration({&expr, 1});
    case Construct::DatatypeRestriction:
      return composite(Intersection, mapped(parts, [&](Expr part) {
                         return part == parts[0] ? read_part(part) : facet(parts[0], part);
                       }));
    default:
      return {};
  }
}

Range RangeTable::datatype(Expr expr, unsigned depth) {
  if (expressions_.is(expr, Symbols::any_literal)) return composite(Range::Form::Intersection, {});
  if (const auto found = definitions_.find(expr); found != definitions_.end()) {
    return composite(Range::Form::Intersection, {read(found->second, depth)});
  }
  const std::string iri(expressions_.text(expr));
  const Region* known = known_datatype(iri);
  if (known == nullptr) return {.form = Range::Form::Foreign, .iri = iri};
  const bool is_date = known->spaces.meets(dates);
  return {.form = Range::Form::Region, .region = *known, .iri = iri, .is_decided = !is_date, .has_date_type = is_date};
}

Range RangeTable::enumeration(std::span<const Expr> literals) {
  Range range{.form = Range::Form::Enumeration, .is_decided = true};
  for (const Expr literal : literals) {
    range.values.push_back(values.intern(value_of(expressions_, literal)));
    const Space space = values[range.values.back()].space;
    if (space == Space::Loose) range.has_loose_value = true;
    if (space == Space::Loose || space == Space::Other || dates.has(space)) range.is_decided = false;
  }
  sort_unique(range.values);
  return range;
}

const Range* RangeTable::facet(Expr base, Expr restriction) {
  const Range*& known = of_facet_[{base, restriction}];
  if (known != nullptr) return known;
  const std::span<const Expr> parts = expressions_.arguments(restriction);
  const Region* type = definitions_.contains(base) ? nullptr : known_datatype(expressions_.text(base));
  const std::optional<Region> region =
      type == nullptr ? std::nullopt
                      : facet_region(*type, expressions_.text(parts[0]), value_of(expressions_, parts[1]));
  if (!region) return known = &ranges_.emplace_back();
  const bool is_decided = !region->pattern && region->language_range.find('-') == std::string::npos;
  return known = &ranges_.emplace_back(Range{.form = Range::Form::Region, .region = *region, .is_decided = is_decided});
}

std::vector<const Range*> all_parts(std::span<const Range* const> ranges) {
  std::vector<const Range*> found;
  std::unordered_set<const Range*> seen;
  const auto add = [&](const Range* range) {
    if (seen.insert(range).second) found.push_back(range);
  };
  for (const Range* range : ranges) add(range);
  for (std::size_t next = 0; next < found.size();) {
    for (const Range* part : found[next++]->parts) add(part);
  }
  return found;
}

}  // namespace elide::data
