#include "src/entailment/data/built_ins.hpp"

#include <cmath>
#include <compare>

namespace elide::data {
namespace {

constexpr std::string_view built_in_namespace = "http://www.w3.org/2003/11/swrlb#";
constexpr Spaces floating_spaces{Space::Double, Space::Float};
constexpr Spaces nan_spaces{Space::DoubleNan, Space::FloatNan};

using Order = std::optional<std::partial_ordering>;

/// XPath would round the exact number first. Nothing if that might matter.
Order mixed_order(const mpq_class& exact, double floating) {
  constexpr double smallest = 1e-37;
  constexpr double largest = 1e38;
  if (abs(exact) > largest || (exact != 0 && abs(exact) < smallest)) return std::nullopt;
  if (std::isinf(floating)) return 0 <=> floating;
  const mpq_class gap = exact - floating;
  if (gap != 0 && abs(gap) * 1'000'000 < abs(exact)) return std::nullopt;
  return sgn(gap) <=> 0;
}

Order order_of(const Value& left, const Value& right) {
  const auto is_numeric = [](Space space) {
    return numbers.has(space) || floating_spaces.has(space) || nan_spaces.has(space);
  };
  if (is_numeric(left.space) && is_numeric(right.space)) {
    if (nan_spaces.has(left.space) || nan_spaces.has(right.space)) return std::partial_ordering::unordered;
    if (numbers.has(left.space) && numbers.has(right.space)) return cmp(left.position, right.position) <=> 0;
    if (numbers.has(left.space)) return mixed_order(left.position, floating_number(right));
    if (!numbers.has(right.space)) return floating_number(left) <=> floating_number(right);
    const Order reverse = mixed_order(right.position, floating_number(left));
    return reverse ? Order(0 <=> *reverse) : std::nullopt;
  }
  if (left.space != right.space) return std::nullopt;
  if (left.space == Space::String || left.space == Space::Uri) return left.text.compare(right.text) <=> 0;
  if (left.space == Space::Boolean || times.has(left.space) || dates.has(left.space)) {
    return cmp(left.position, right.position) <=> 0;
  }
  return std::nullopt;
}

Answer holds_comparison(std::string_view name, const Value& left, const Value& right) {
  const Order order = order_of(left, right);
  if (!order) return Answer::Unknown;
  if (name == "equal") return answer(std::is_eq(*order));
  if (name == "notEqual") return answer(!std::is_eq(*order));
  if (name == "lessThan") return answer(std::is_lt(*order));
  if (name == "lessThanOrEqual") return answer(std::is_lteq(*order));
  if (name == "greaterThan") return answer(std::is_gt(*order));
  if (name == "greaterThanOrEqual") return answer(std::is_gteq(*order));
  return Answer::Unknown;
}

mpq_class truncated(const mpq_class& number) { return {mpz_class(number.get_num() / number.get_den())}; }

std::optional<mpq_class> unary_result(std::string_view name, const mpq_class& number) {
  if (name == "unaryPlus") return number;
  if (name == "unaryMinus") return mpq_class(-number);
  if (name == "abs") return mpq_class(abs(number));
  const mpq_class whole = truncated(number);
  if (name == "floor") return mpq_class(whole - (whole > number ? 1 : 0));
  if (name == "ceiling") return mpq_class(whole + (whole < number ? 1 : 0));
  return std::nullopt;
}

std::optional<mpq_class> binary_result(std::string_view name, const mpq_class& left, const mpq_class& right) {
  if (name == "subtract") return mpq_class(left - right);
  if (right == 0) return std::nullopt;
  const mpq_class quotient = left / right;
  // XPath leaves open where a quotient without end is cut.
  if (name == "divide" && space_of(quotient) != Space::Rational) return quotient;
  if (name == "integerDivide") return truncated(quotient);
  if (name == "mod") return mpq_class(left - truncated(quotient) * right);
  return std::nullopt;
}

std::optional<mpq_class> arithmetic_result(std::string_view name, std::span<const Value> operands) {
  if (name == "add" || name == "multiply") {
    mpq_class result = name == "add" ? 0 : 1;
    for (const Value& operand : operands) {
      result = name == "add" ? mpq_class(result + operand.position) : mpq_class(result * operand.position);
    }
    return result;
  }
  if (operands.size() == 1) return unary_result(name, operands[0].position);
  if (operands.size() == 2) return binary_result(name, operands[0].position, operands[1].position);
  return std::nullopt;
}

Answer holds_of_strings(std::string_view name, const std::string& first, std::span<const Value> rest) {
  if (name == "stringConcat") {
    std::string whole;
    for (const Value& part : rest) whole += part.text;
    return answer(first == whole);
  }
  if (rest.size() != 1) return Answer::Unknown;
  if (name == "contains") return answer(first.find(rest[0].text) != std::string::npos);
  if (name == "startsWith") return answer(first.starts_with(rest[0].text));
  if (name == "endsWith") return answer(first.ends_with(rest[0].text));
  return Answer::Unknown;
}

}  // namespace

Answer holds_built_in(std::string_view iri, std::span<const Value> arguments) {
  if (!iri.starts_with(built_in_namespace) || arguments.size() < 2) return Answer::Unknown;
  const std::string_view name = iri.substr(built_in_namespace.size());
  const Value& first = arguments[0];
  const std::span<const Value> rest = arguments.subspan(1);
  const auto are = [&](Spaces of_first, Spaces of_rest) {
    return of_first.has(first.space) &&
           std::ranges::all_of(rest, [&](const Value& value) { return of_rest.has(value.space); });
  };
  if (rest.size() == 1) {
    if (const Answer found = holds_comparison(name, first, rest[0]); found != Answer::Unknown) return found;
    if (name == "stringLength" && are(numbers, {Space::String})) return answer(first.position == rest[0].position);
    if (name == "booleanNot" && are({Space::Boolean}, {Space::Boolean})) {
      return answer(first.position != rest[0].position);
    }
  }
  if (are({Space::String}, {Space::String})) return holds_of_strings(name, first.text, rest);
  const std::optional<mpq_class> result = are(numbers, numbers) ? arithmetic_result(name, rest) : std::nullopt;
  return result ? answer(*result == first.position) : Answer::Unknown;
}

}  // namespace elide::data
