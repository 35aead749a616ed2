/// The axioms of one entity as the lines of its stanza (OBO 1.4, sections 5.2 to 5.8, read backwards).
#pragma once

#include "grammar/obo/clauses.hpp"
#include "grammar/obo/outline.hpp"

namespace elide::obo {

class StanzaWriter {
 public:
  StanzaWriter(Outline& outline, Clauses& clauses)
      : outline_(outline), expressions_(outline.expressions), tags_(outline.tags), clauses_(clauses) {}

  /// Puts the lines, all but the id, in the place of the clauses so far. What gets none is left to the outline.
  /// False if the stanza would say nothing.
  bool write(const Entry& entry);

 private:
  struct Restriction;

  bool annotation(Expr axiom);
  bool tag_line(const Tag& tag, Expr axiom);
  bool text_with_xrefs(const Tag& tag, Expr axiom);
  bool xref(Expr axiom);
  [[nodiscard]] bool would_rename_relation(std::string_view target) const;
  bool other_annotation(Expr axiom);

  bool logical(Expr axiom);
  bool link(std::string_view tag, Expr target, Expr axiom);
  bool inclusion(Expr axiom);
  bool definition(Expr axiom);
  bool chain(Expr axiom);
  [[nodiscard]] std::optional<Restriction> restriction_in(Expr expr) const;
  bool start_operand(std::string_view tag_of_name, std::string_view tag_of_restriction, Expr operand);
  bool finish_logical(std::span<const Expr> annotations);
  void name_in_comment(Expr term, bool is_last);

  [[nodiscard]] bool is_first(std::string_view tag) const { return clauses_.count(tag) == 0; }

  Outline& outline_;
  Expressions& expressions_;
  const Tags& tags_;
  Clauses& clauses_;
  const Entry* entry_ = nullptr;
  Text iri_ = none<Text>;
  std::array<std::string_view, 2> comment_;
  std::vector<Expr> xrefs_;
  std::vector<Expr> others_;
};

}  // namespace elide::obo
