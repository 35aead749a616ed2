/// The content of an element as the text of an rdf:XMLLiteral, in the form of Exclusive XML Canonicalization.
///
/// The text stands alone: entities are expanded, and each namespace is declared where it is first used.
#pragma once

#include <map>

#include "grammar/text/output.hpp"
#include "grammar/xml/parser.hpp"

namespace elide::xml {

class Markup {
 public:
  void open(const Tag& tag);
  void text(std::string_view piece);
  void comment(std::string_view text);
  void instruction(std::string_view target, std::string_view data);
  void close();

  [[nodiscard]] bool has_open_element() const { return !open_.empty(); }

  /// The text so far. What follows is a new literal.
  std::string take() { return out_.take(); }

 private:
  struct Element {
    std::string name;
    std::vector<std::string> declared_prefixes;
  };

  void write_attribute(std::string_view name, std::string_view value);

  Output out_;
  std::vector<Element> open_;
  std::map<std::string, std::vector<std::string>>
      spaces_;  ///< What the open elements bind a prefix to, innermost last.
};

}  // namespace elide::xml
