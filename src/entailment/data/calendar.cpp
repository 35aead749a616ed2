#include "src/entailment/data/calendar.hpp"

#include <array>

#include "grammar/text/utf8.hpp"

namespace elide::data {
namespace {

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

/// The mark, and then two digits that make at most `most`.
std::optional<long> take_field(std::string_view& text, char mark, long most) {
  if (!text.starts_with(mark)) return std::nullopt;
  text.remove_prefix(1);
  const std::string_view digits = take_digits(text);
  if (digits.size() != 2) return std::nullopt;
  const long field = (digits[0] - '0') * 10L + (digits[1] - '0');
  return field <= most ? std::optional(field) : std::nullopt;
}

/// How many multiples of `step` there are from 0 up to the year, which is left out.
mpz_class multiples_before(const mpz_class& year, unsigned long step) {
  mpz_class count;
  mpz_cdiv_q_ui(count.get_mpz_t(), year.get_mpz_t(), step);
  return count;
}

/// The seconds from the start of the year 0 to the start of the day.
std::optional<mpq_class> take_day(std::string_view& text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative) text.remove_prefix(1);
  const std::string_view digits = take_digits(text);
  if (digits.size() < 4 || (digits.size() > 4 && digits[0] == '0')) return std::nullopt;
  const mpz_class year = mpz_class(std::string(digits), 10) * (is_negative ? -1 : 1);
  const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  const std::array<long, 12> lengths{31, is_leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  const auto month = static_cast<std::size_t>(take_field(text, '-', 12).value_or(0));
  const long day = month == 0 ? 0 : take_field(text, '-', lengths[month - 1]).value_or(0);
  if (day == 0) return std::nullopt;
  mpz_class days = year * 365 + multiples_before(year, 4) - multiples_before(year, 100) + multiples_before(year, 400);
  for (std::size_t earlier = 0; earlier + 1 < month; ++earlier) days += lengths[earlier];
  return mpq_class((days + day - 1) * seconds_a_day);
}

std::optional<mpq_class> take_time_of_day(std::string_view& text) {
  const std::optional<long> hour = take_field(text, 'T', 24);
  const std::optional<long> minute = take_field(text, ':', 59);
  const std::optional<long> second = take_field(text, ':', 59);
  if (!hour || !minute || !second) return std::nullopt;
  mpq_class seconds = (*hour * 60 + *minute) * seconds_a_minute + *second;
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    const std::string digits(take_digits(text));
    if (digits.empty()) return std::nullopt;
    seconds += mpq_class(mpz_class(digits, 10)) / mpz_class("1" + std::string(digits.size(), '0'), 10);
  }
  if (seconds > seconds_a_day) return std::nullopt;
  return seconds;
}

/// `zone` is the rest of the literal.
std::optional<Value> in_zone(const mpq_class& seconds, std::string_view zone, Space zoned, Space local) {
  if (zone.empty()) return Value{local, seconds};
  if (zone == "Z") zone = "+00:00";
  const bool is_west = zone.starts_with('-');
  const std::optional<long> hours = take_field(zone, is_west ? '-' : '+', 14);
  const std::optional<long> minutes = take_field(zone, ':', 59);
  if (!hours || !minutes || !zone.empty() || *hours * 60 + *minutes > widest_offset) return std::nullopt;
  const long offset = (*hours * 60 + *minutes) * (is_west ? -1 : 1);
  return Value{zoned, seconds - offset * seconds_a_minute, std::to_string(offset)};
}

}  // namespace

std::optional<Value> read_time(std::string_view text) {
  const std::optional<mpq_class> day = take_day(text);
  const std::optional<mpq_class> time = take_time_of_day(text);
  if (!day || !time) return std::nullopt;
  return in_zone(*day + *time, text, Space::ZonedTime, Space::LocalTime);
}

std::optional<Value> read_date(std::string_view text) {
  const std::optional<mpq_class> day = take_day(text);
  if (!day) return std::nullopt;
  return in_zone(*day, text, Space::ZonedDate, Space::LocalDate);
}

}  // namespace elide::data
