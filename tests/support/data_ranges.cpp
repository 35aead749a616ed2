#include "tests/support/data_ranges.hpp"

namespace elide::test {

Expr DataQuestions::read_axiom(const std::string& axiom) {
  const Ontology ontology = parse("Prefix(:=<urn:x#>) Ontology(" + axiom + ")").ontology;
  return Transfer(ontology.expressions, expressions_)(ontology.axioms.at(0).expr);
}

Expr DataQuestions::read_range(const std::string& range) {
  return expressions_.arguments(read_axiom("DataPropertyRange(:p " + range + ")"))[1];
}

std::vector<Concept> DataQuestions::terms(const Strings& ranges) {
  return mapped(ranges, [&](const std::string& range) {
    return range.starts_with('-') ? negate(terms_.data(read_range(range.substr(1)))) : terms_.data(read_range(range));
  });
}

bool DataQuestions::define(const std::string& name, const std::string& range) {
  return datatypes_.define(read_axiom("DatatypeDefinition(" + name + " " + range + ")"));
}

Answer DataQuestions::has_values(const Strings& ranges, std::uint32_t count) {
  return datatypes_.has_values(terms(ranges), count);
}

Answer DataQuestions::can_differ(const std::vector<Strings>& variables,
                                 const std::vector<std::pair<std::size_t, std::size_t>>& pairs) {
  return datatypes_.can_differ(mapped(variables, [&](const Strings& ranges) { return terms(ranges); }), pairs);
}

std::optional<std::uint32_t> DataQuestions::only_value(const Strings& ranges) {
  return datatypes_.only_value(terms(ranges));
}

Answer DataQuestions::holds_built_in(const std::string& name, const Strings& literals) {
  return datatypes_.holds_built_in(
      "http://www.w3.org/2003/11/swrlb#" + name,
      mapped(literals, [&](const std::string& literal) { return only_value({one_of(literal)}).value(); }));
}

}  // namespace elide::test
