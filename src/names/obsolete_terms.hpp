/// Ids that are out of use: obsolete terms, and the alt_ids that are left when terms are merged.
#pragma once

#include <map>

#include "src/names/spelling.hpp"

namespace elide {

class ObsoleteTerms {
 public:
  explicit ObsoleteTerms(const Ontology& ontology);

  /// Such as "is obsolete, and replaced by GO:0000001". Empty if the term is in use.
  [[nodiscard]] std::string remark_on(Symbol name, Spelling& spelling) const;
  [[nodiscard]] bool has_remark_on(Symbol name) const;

  /// The term that has this CURIE or IRI as an alt_id. The ontology need not have an entity for the id itself.
  [[nodiscard]] std::optional<Symbol> owner_of(std::string_view id) const;

 private:
  [[nodiscard]] std::string spelt(const std::multimap<Text, Expr>& values, Symbol name, Spelling& spelling) const;

  const Expressions& expressions_;
  IdSet<Text> obsolete_;
  std::multimap<Text, Expr> replacements_;
  std::multimap<Text, Expr> suggestions_;
  std::map<std::string, Text> owners_;  ///< By the IRI of the alt_id.
};

}  // namespace elide
