#include "src/entailment/data/values.hpp"

#include <bit>
#include <cmath>
#include <cstdlib>

#include "grammar/text/input_error.hpp"
#include "grammar/text/utf8.hpp"
#include "grammar/xml/markup.hpp"
#include "src/entailment/data/calendar.hpp"
#include "src/entailment/data/regions.hpp"

namespace elide::data {
namespace {

std::optional<mpq_class> read_decimal(std::string_view text, bool may_have_point) {
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t point = may_have_point ? std::min(text.find('.'), text.size()) : text.size();
  const std::string_view fraction = text.substr(std::min(point + 1, text.size()));
  const std::string digits = std::string(text.substr(0, point)).append(fraction);
  if (!is_number(digits)) return std::nullopt;
  mpq_class number(mpz_class(digits, 10), mpz_class("1" + std::string(fraction.size(), '0'), 10));
  number.canonicalize();
  return is_negative ? mpq_class(-number) : number;
}

std::optional<mpq_class> read_fraction(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return std::nullopt;
  const std::optional<mpq_class> above = read_decimal(text.substr(0, slash), /*may_have_point=*/false);
  const std::optional<mpq_class> below = read_decimal(text.substr(slash + 1), /*may_have_point=*/false);
  if (!above || !below || *below <= 0) return std::nullopt;
  return mpq_class(*above / *below);
}

std::optional<Value> read_number(std::string_view text, Spaces spaces) {
  if (spaces.has(Space::Real)) return std::nullopt;
  const std::optional<mpq_class> number =
      spaces.has(Space::Rational) ? read_fraction(text) : read_decimal(text, spaces.has(Space::Decimal));
  if (!number) return std::nullopt;
  return Value{space_of(*number), *number};
}

std::optional<Value> read_floating(const std::string& text, bool is_double) {
  if (text == "NaN") return Value{is_double ? Space::DoubleNan : Space::FloatNan};
  const bool is_infinite = text == "INF" || text == "-INF" || text == "+INF";
  if (text.empty() || (!is_infinite && text.find_first_not_of("0123456789+-.eE") != std::string::npos)) {
    return std::nullopt;
  }
  char* end = nullptr;
  Value value = is_double ? Value{Space::Double, rank_of(std::strtod(text.c_str(), &end))}
                          : Value{Space::Float, rank_of(std::strtof(text.c_str(), &end))};
  if (*end != '\0') return std::nullopt;
  return value;
}

std::optional<Value> read_boolean(std::string_view text) {
  if (text != "true" && text != "1" && text != "false" && text != "0") return std::nullopt;
  return Value{Space::Boolean, text == "true" || text == "1" ? 1 : 0};
}

std::optional<Value> read_text(Space space, std::string_view text, std::string language = {}) {
  for (std::string_view rest = text; !rest.empty();) {
    const CodePoint next = decode_utf8(rest);
    if (next.length == 0 || !xml_characters().has(next.value)) return std::nullopt;
    rest.remove_prefix(next.length);
  }
  return Value{space, character_count(text), std::string(text), std::move(language)};
}

/// Each digit gives `width` bits. Those that fill no octet must be zeros.
std::optional<Value> read_octets(Space space, std::string_view text, std::string_view digits, unsigned width) {
  Value value{space, text.size() * width / 8};
  unsigned bits = 0;
  unsigned count = 0;
  for (const char letter : text) {
    const std::size_t digit = digits.find(letter);
    if (digit == std::string_view::npos) return std::nullopt;
    bits = bits << width | static_cast<unsigned>(digit);
    count += width;
    if (count < 8) continue;
    count -= 8;
    append_utf8(value.text, bits >> count);
    bits &= (1U << count) - 1;
  }
  if (bits != 0 || count >= width) return std::nullopt;
  return value;
}

std::optional<Value> read_base64(std::string text) {
  std::erase_if(text, is_space);
  if (text.size() % 4 != 0) return std::nullopt;
  for (int padding = 0; padding < 2 && text.ends_with('='); ++padding) text.pop_back();
  return read_octets(Space::Base64Binary, text, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", 6);
}

class CanonicalXml : public xml::Handler {
 public:
  void open(const xml::Tag& tag) override { markup.open(tag); }
  void text(std::string_view piece, std::size_t /*offset*/) override { markup.text(piece); }
  void comment(std::string_view text) override { markup.comment(text); }
  void instruction(std::string_view target, std::string_view data) override { markup.instruction(target, data); }
  void close(std::size_t /*offset*/) override { markup.close(); }

  xml::Markup markup;
};

/// Only canonical XML is in the lexical space.
std::optional<Value> read_xml(std::string_view text) {
  const std::string document = "<x>" + std::string(text) + "</x>";
  CanonicalXml canonical;
  try {
    xml::parse(Source{"", document}, "", canonical);
  } catch (const InputError&) {
    return std::nullopt;
  }
  if (canonical.markup.take() != document) return std::nullopt;
  return Value{Space::Xml, 0, std::string(text)};
}

std::optional<Value> read_value(std::string_view text, Spaces spaces) {
  if (spaces.has(Space::String)) return read_text(Space::String, text);
  if (spaces.has(Space::Uri)) return read_text(Space::Uri, text);
  if (spaces.has(Space::Xml)) return read_xml(text);
  text = trimmed(text);
  if (spaces.meets(numbers)) return read_number(text, spaces);
  if (spaces.meets({Space::Double, Space::Float})) return read_floating(std::string(text), spaces.has(Space::Double));
  if (spaces.has(Space::Boolean)) return read_boolean(text);
  if (spaces.meets(times)) return read_time(text);
  if (spaces.meets(dates)) return read_date(text);
  if (spaces.has(Space::HexBinary)) {
    return read_octets(Space::HexBinary, lowered(text), "0123456789abcdef", 4);
  }
  if (spaces.has(Space::Base64Binary)) return read_base64(std::string(text));
  return std::nullopt;
}

}  // namespace

bool operator<(const Value& left, const Value& right) {
  if (left.space != right.space) return left.space < right.space;
  if (const int order = cmp(left.position, right.position); order != 0) return order < 0;
  return std::tie(left.text, left.tag) < std::tie(right.text, right.tag);
}

Value value_of(const Expressions& expressions, Expr literal) {
  const std::span<const Expr> parts = expressions.children(literal);
  const std::string_view text = expressions.text(parts[0]);
  if (parts.size() == 1) {
    if (std::optional<Value> value = read_text(Space::String, text)) return *value;
    return {Space::Loose, 0, std::string(text), std::string(vocabulary::xsd) + "string"};
  }
  const std::string_view tag = expressions.text(parts[1]);
  if (!expressions.is_entity(parts[1])) {
    if (std::optional<Value> value = read_text(Space::TaggedString, text, lowered(tag))) return *value;
    return {Space::Loose, 0, std::string(text) + "@" + lowered(tag), std::string(vocabulary::rdf) + "PlainLiteral"};
  }
  if (const Region* type = known_datatype(tag)) {
    const std::optional<Value> value = read_value(text, type->spaces);
    if (value && type->holds(*value) == Answer::Yes) return *value;
  }
  const bool is_year = vocabulary::is(tag, vocabulary::xsd, "gYear") && text.size() == 4 && is_number(text);
  return {is_year ? Space::Other : Space::Loose, 0, std::string(text), std::string(tag)};
}

Space space_of(const mpq_class& number) {
  mpz_class rest = number.get_den();
  if (rest == 1) return Space::Integer;
  for (const int factor : {2, 5}) mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(factor).get_mpz_t());
  return rest == 1 ? Space::Decimal : Space::Rational;
}

mpq_class rank_of(double number) {
  const auto rank = std::bit_cast<std::int64_t>(std::fabs(number));
  return std::signbit(number) ? -1 - rank : rank;
}

mpq_class rank_of(float number) {
  const auto rank = std::bit_cast<std::int32_t>(std::fabs(number));
  return std::signbit(number) ? -1 - rank : rank;
}

double floating_number(const Value& value) {
  const std::int64_t rank = value.position.get_num().get_si();
  const std::int64_t bits = rank < 0 ? -1 - rank : rank;
  const double size = value.space == Space::Double
                          ? std::bit_cast<double>(bits)
                          : static_cast<double>(std::bit_cast<float>(static_cast<std::int32_t>(bits)));
  return rank < 0 ? -size : size;
}

}  // namespace elide::data
