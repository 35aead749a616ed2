#include "src/entailment/datatypes.hpp"

#include "src/entailment/data_values.hpp"

namespace elide {
namespace {

using enum Construct;

/// More values than this are not looked for.
constexpr std::uint32_t most_values = 300;

/// Definitions can be circular, or double in size at each step.
constexpr int most_unfoldings = 100;

struct Range {
  Expr expr;
  bool is_positive;
};

class ValueSearch {
 public:
  ValueSearch(const Expressions& expressions, const std::map<Expr, Expr>& definitions, std::uint32_t count)
      : expressions_(expressions), definitions_(definitions), count_(count) {}

  void add(Expr range, bool is_positive) {
    range = resolved(range);
    const Construct construct = expressions_.construct(range);
    if (construct == DataComplementOf) return add(expressions_.arguments(range)[0], !is_positive);
    if (construct != (is_positive ? DataIntersectionOf : DataUnionOf)) return ranges_.push_back({range, is_positive});
    for (const Expr part : expressions_.arguments(range)) add(part, is_positive);
  }

  Answer run() {
    std::optional<BuiltInType> type;
    for (const Range& range : ranges_) {
      const bool is_denied = std::ranges::any_of(
          ranges_, [&](const Range& other) { return other.expr == range.expr && !other.is_positive; });
      if (is_denied && (range.is_positive || expressions_.is(range.expr, Symbols::any_literal))) return Answer::No;
      if (!range.is_positive) continue;
      if (expressions_.construct(range.expr) == DataOneOf) {
        gather(range.expr);
        return counted(/*are_all=*/true);
      }
      const Expr base = expressions_.construct(range.expr) == DatatypeRestriction
                            ? expressions_.arguments(range.expr)[0]
                            : range.expr;
      const BuiltInType own = expressions_.is_entity(base) ? built_in_type(expressions_.text(base)) : BuiltInType{};
      if (own.family == Family::Other) continue;
      if (type && type->family != own.family) return Answer::No;
      if (!type || own.is_whole) type = own;
    }
    for (const Range& range : ranges_) gather(range.expr);
    add_neighbours();
    // Between two of the numbers that were gathered all integers are alike, and so are all other numbers unless a
    // datatype is denied.
    const bool denies = std::ranges::any_of(ranges_, [&](const Range& range) {
      return !range.is_positive || expressions_.construct(range.expr) == DataUnionOf;
    });
    return counted(type && count_ <= most_values &&
                   (type->is_whole || type->family == Family::Boolean ||
                    (type->family == Family::Number && !denies && count_ == 1)));
  }

 private:
  Expr resolved(Expr range) {
    for (auto found = definitions_.find(range); found != definitions_.end() && ++unfoldings_ < most_unfoldings;
         found = definitions_.find(range)) {
      range = found->second;
    }
    return range;
  }

  Answer holds(const DataValue& value, Expr range) {
    range = resolved(range);
    const std::span<const Expr> parts = expressions_.arguments(range);
    const auto in_part = [&](Expr part) { return holds(value, part); };
    switch (expressions_.construct(range)) {
      case DataUnionOf:
      case DataOneOf:
        return any_answer(parts, in_part);
      case DataIntersectionOf:
      case DatatypeRestriction:
        return all_answers(parts, in_part);
      case DataComplementOf:
        return opposite(in_part(parts[0]));
      case FacetRestriction:
        return meets(value, expressions_.text(parts[0]), value_of(expressions_, parts[1]));
      case Literal:
        return are_equal(value, value_of(expressions_, range));
      default:
        return definitions_.contains(range) ? Answer::Unknown : is_of_type(value, expressions_.text(range));
    }
  }

  void add_number(const mpq_class& number) {
    values_.push_back({.family = Family::Number, .type = vocabulary::owl, .number = number, .is_exact = true});
  }

  void gather(Expr range) {
    range = resolved(range);
    if (expressions_.construct(range) == Literal) return values_.push_back(value_of(expressions_, range));
    for (const Expr part : expressions_.children(range)) gather(part);
    if (!expressions_.is_entity(range) || definitions_.contains(range)) return;
    const BuiltInType type = built_in_type(expressions_.text(range));
    for (const std::optional<mpz_class>& bound : {type.least, type.most}) {
      if (bound) add_number(*bound);
    }
    if (type.family != Family::Number && type.family != Family::Boolean) {
      values_.push_back({.family = type.family, .type = expressions_.text(range), .text = std::string(1, '\0')});
    }
  }

  void add_neighbours() {
    add_number(0);
    std::vector<mpq_class> marks;
    for (const DataValue& value : values_) {
      if (value.family == Family::Number) marks.push_back(value.number);
    }
    sort_unique(marks);
    const std::uint32_t reach = std::min(count_, most_values) + 1;
    for (std::size_t at = 0; at < marks.size(); ++at) {
      const mpz_class whole = marks[at].get_num() / marks[at].get_den();
      for (std::uint32_t step = 0; step <= 2 * reach; ++step) add_number(whole + step - reach);
      // A decimal number that lies strictly between this mark and the next.
      const mpq_class gap = at + 1 < marks.size() ? mpq_class(marks[at + 1] - marks[at]) : mpq_class(1);
      mpq_class unit(1, 2);
      while (unit * 3 >= gap) unit /= 2;
      const mpq_class units = marks[at] / unit;
      add_number((mpz_class(units.get_num() / units.get_den()) + 2) * unit);
    }
    for (const char* word : {"true", "false"}) {
      values_.push_back({.family = Family::Boolean,
                         .type = "http://www.w3.org/2001/XMLSchema#boolean",
                         .text = word,
                         .is_exact = true});
    }
    for (std::uint32_t length = 0; length < reach + 8; ++length) {
      values_.push_back({.family = Family::Text,
                         .type = "http://www.w3.org/2001/XMLSchema#string",
                         .text = std::string(length, 'x'),
                         .is_exact = true});
    }
  }

  /// `are_all` says that the gathered values stand for every value that could be in the ranges.
  Answer counted(bool are_all) {
    std::vector<const DataValue*> certain;
    std::vector<const DataValue*> possible;
    for (const DataValue& value : values_) {
      unfoldings_ = 0;
      const Answer inside = all_answers(ranges_, [&](const Range& range) {
        return range.is_positive ? holds(value, range.expr) : opposite(holds(value, range.expr));
      });
      const auto equals = [&](const DataValue* other) { return are_equal(value, *other); };
      if (inside == Answer::Yes && !value.type.empty() && any_answer(certain, equals) == Answer::No) {
        certain.push_back(&value);
      }
      if (certain.size() >= count_) return Answer::Yes;
      if (inside != Answer::No && possible.size() < count_ && any_answer(possible, equals) != Answer::Yes) {
        possible.push_back(&value);
      }
    }
    return are_all && possible.size() < count_ ? Answer::No : Answer::Unknown;
  }

  const Expressions& expressions_;
  const std::map<Expr, Expr>& definitions_;
  std::uint32_t count_;
  std::vector<Range> ranges_;
  std::vector<DataValue> values_;
  int unfoldings_ = 0;
};

}  // namespace

bool Datatypes::define(Expr axiom) {
  const std::span<const Expr> parts = expressions_.arguments(axiom);
  return !vocabulary::built_in_kind(expressions_.text(parts[0])) &&
         definitions_.try_emplace(parts[0], parts[1]).first->second == parts[1];
}

Answer Datatypes::has_values(std::span<const Concept> ranges, std::uint32_t count) const {
  ValueSearch search(expressions_, definitions_, count);
  for (const Concept range : ranges) {
    if (range != Concept::Top) search.add(terms_.restriction(range), terms_.kind(range) == Kind::Data);
  }
  return search.run();
}

}  // namespace elide
