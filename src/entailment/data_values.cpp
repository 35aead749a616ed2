#include "src/entailment/data_values.hpp"

#include <cmath>
#include <cstdlib>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

std::string_view xsd_name(std::string_view iri) {
  return iri.starts_with(vocabulary::xsd) ? iri.substr(vocabulary::xsd.size()) : "";
}

std::optional<mpq_class> decimal(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t dot = std::min(text.find('.'), text.size());
  const std::string_view fraction = text.substr(std::min(dot + 1, text.size()));
  const std::string digits = std::string(text.substr(0, dot)).append(fraction);
  if (!is_number(digits)) return std::nullopt;
  mpq_class number(mpz_class(digits, 10), mpz_class("1" + std::string(fraction.size(), '0'), 10));
  number.canonicalize();
  return is_negative ? -number : number;
}

void read_number(DataValue& value) {
  const std::string_view text = trimmed(value.text);
  std::optional<mpq_class> number;
  if (vocabulary::is(value.type, vocabulary::owl, "rational")) {
    const std::size_t slash = std::min(text.find('/'), text.size());
    const std::optional<mpq_class> below = decimal(text.substr(std::min(slash + 1, text.size())));
    number = below && *below > 0 ? decimal(text.substr(0, slash)) : std::nullopt;
    if (number) *number /= *below;
  } else {
    number = decimal(text);
  }
  value.number = number.value_or(0);
  value.is_exact = true;
  if (!number || is_of_type(value, value.type) != Answer::Yes) value = {};
}

/// The two zeros, the infinities and NaN have rules of their own, and are left as they are spelt.
void read_floating(DataValue& value) {
  const std::string text(trimmed(value.text));
  char* end = nullptr;
  const double number = value.family == Family::Float ? static_cast<double>(std::strtof(text.c_str(), &end))
                                                      : std::strtod(text.c_str(), &end);
  const bool is_special = text == "INF" || text == "-INF" || text == "+INF" || text == "NaN";
  if (!is_special && (text.empty() || *end != '\0' || text.find_first_not_of("0123456789+-.eE") != std::string::npos)) {
    value = {};
  } else if (std::isfinite(number) && number != 0) {
    value.number = number;
    value.is_exact = true;
  }
}

bool is_decimal_number(const mpq_class& number) {
  mpz_class rest = number.get_den();
  for (const int factor : {2, 5}) mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(factor).get_mpz_t());
  return rest == 1;
}

}  // namespace

BuiltInType built_in_type(std::string_view iri) {
  if (vocabulary::built_in_kind(iri) != EntityKind::Datatype) return {};
  if (iri.starts_with(vocabulary::owl)) return {Family::Number};
  if (iri.starts_with(vocabulary::rdf)) return {iri.ends_with("XMLLiteral") ? Family::Xml : Family::Text};
  const std::string_view name = xsd_name(iri);
  for (const auto& [own, family] : {std::pair("double", Family::Double),
                                    {"float", Family::Float},
                                    {"boolean", Family::Boolean},
                                    {"anyURI", Family::Uri},
                                    {"dateTime", Family::Time},
                                    {"dateTimeStamp", Family::Time},
                                    {"hexBinary", Family::HexBinary},
                                    {"base64Binary", Family::Base64Binary},
                                    {"", Family::Other}}) {
    if (name == own) return {family};
  }
  if (name == "decimal") return {.family = Family::Number, .is_decimal = true};
  BuiltInType whole{.family = Family::Number, .is_whole = true, .is_decimal = true};
  if (name == "nonNegativeInteger" || name == "positiveInteger") whole.least = name == "positiveInteger" ? 1 : 0;
  if (name == "nonPositiveInteger" || name == "negativeInteger") whole.most = name == "negativeInteger" ? -1 : 0;
  for (const auto& [own, bits] : {std::pair("byte", 8U), {"short", 16U}, {"int", 32U}, {"long", 64U}}) {
    if (name != own && lowered(name) != std::string("unsigned") + own) continue;
    whole.least = name == own ? mpz_class(-(mpz_class(1) << (bits - 1))) : mpz_class(0);
    whole.most = mpz_class(*whole.least + (mpz_class(1) << bits) - 1);
  }
  return name == "integer" || whole.least || whole.most ? whole : BuiltInType{Family::Text};
}

DataValue value_of(const Expressions& expressions, Expr literal) {
  const std::span<const Expr> parts = expressions.children(literal);
  DataValue value{.family = Family::Text,
                  .type = "http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral",
                  .text = std::string(expressions.text(parts[0]))};
  if (parts.size() == 1 || !expressions.is_entity(parts[1])) {
    value.language = parts.size() == 1 ? "" : lowered(expressions.text(parts[1]));
    value.is_exact = true;
    return value;
  }
  value.type = expressions.text(parts[1]);
  value.family = built_in_type(value.type).family;
  value.is_exact = value.family == Family::Uri || value.family == Family::Boolean;
  if (value.family == Family::Number) read_number(value);
  if (value.family == Family::Double || value.family == Family::Float) read_floating(value);
  if (value.family == Family::Boolean) {
    const std::string_view word = trimmed(value.text);
    if (word != "true" && word != "1" && word != "false" && word != "0") return {};
    value.text = word == "true" || word == "1" ? "true" : "false";
  }
  return value;
}

Answer are_equal(const DataValue& one, const DataValue& other) {
  if (one.type.empty() || other.type.empty()) return Answer::Unknown;
  if (one.is_exact && other.is_exact && one.family == other.family) {
    return answer(one.family <= Family::Float ? one.number == other.number
                                              : one.text == other.text && one.language == other.language);
  }
  if (one.type == other.type && one.text == other.text) return Answer::Yes;
  return one.family == other.family || one.family == Family::Other || other.family == Family::Other ? Answer::Unknown
                                                                                                    : Answer::No;
}

Answer is_of_type(const DataValue& value, std::string_view iri) {
  if (vocabulary::is(iri, vocabulary::rdfs, "Literal")) return value.type.empty() ? Answer::Unknown : Answer::Yes;
  const BuiltInType type = built_in_type(iri);
  if (value.family == Family::Number && type.family == Family::Number) {
    return answer((!type.is_whole || value.number.get_den() == 1) &&
                  (!type.is_decimal || is_decimal_number(value.number)) &&
                  (!type.least || value.number >= *type.least) && (!type.most || value.number <= *type.most));
  }
  if (value.type == iri) return Answer::Yes;
  if (value.family == Family::Other || type.family == Family::Other) return Answer::Unknown;
  if (value.family != type.family) return Answer::No;
  if (iri.ends_with("#PlainLiteral") || xsd_name(iri) == "dateTime") return Answer::Yes;
  if (iri.ends_with("#langString")) return answer(!value.language.empty());
  if (value.family == Family::Text && (xsd_name(iri) == "string" || !value.language.empty())) {
    return answer(value.language.empty());
  }
  return Answer::Unknown;
}

Answer meets(const DataValue& value, std::string_view facet, const DataValue& bound) {
  const std::string_view name = xsd_name(facet);
  if (!value.is_exact || !bound.is_exact) return Answer::Unknown;
  const bool is_length = name == "length" || name.ends_with("Length");
  if (is_length ? value.family != Family::Text || bound.family != Family::Number
                : value.family > Family::Float || value.family != bound.family || !name.ends_with("clusive")) {
    return Answer::Unknown;
  }
  const int order = cmp(is_length ? mpq_class(character_count(value.text)) : value.number, bound.number);
  if (order == 0) return answer(!name.ends_with("Exclusive"));
  return answer(name.starts_with(order > 0 ? "min" : "max"));
}

}  // namespace elide
