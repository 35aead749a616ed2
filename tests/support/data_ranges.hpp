/// Questions to `Datatypes` about data ranges in functional syntax. A range may begin with `-` for a negated term.
#pragma once

#include "src/entailment/datatypes.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {

class DataQuestions {
 public:
  bool define(const std::string& name, const std::string& range);
  Answer has_values(const Strings& ranges, std::uint32_t count = 1);
  Answer can_differ(const std::vector<Strings>& variables,
                    const std::vector<std::pair<std::size_t, std::size_t>>& pairs);
  std::optional<std::uint32_t> only_value(const Strings& ranges);
  Answer holds_built_in(const std::string& name, const Strings& literals);
  bool is_decided(const std::string& range) { return datatypes_.is_decided(read_range(range)); }

 private:
  Expr read_axiom(const std::string& axiom);
  Expr read_range(const std::string& range);
  std::vector<Concept> terms(const Strings& ranges);

  Expressions expressions_;
  Terms terms_;
  Datatypes datatypes_{expressions_, terms_};
};

/// The literal with a datatype of XML Schema.
inline std::string typed(const std::string& text, const std::string& type) { return '"' + text + "\"^^xsd:" + type; }
inline std::string one_of(const std::string& literals) { return "DataOneOf(" + literals + ")"; }

inline std::string restricted(const std::string& type, const std::string& facet, const std::string& literal) {
  return "DatatypeRestriction(" + type + " " + facet + " " + literal + ")";
}

}  // namespace elide::test
