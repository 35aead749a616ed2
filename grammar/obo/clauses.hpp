/// The lines of a header or a stanza while they are written: their escapes, their qualifiers and their order.
#pragma once

#include "grammar/obo/id_speller.hpp"
#include "grammar/obo/tags.hpp"

namespace elide::obo {

/// Where a text stands, which decides what needs a backslash.
enum class Place : std::uint8_t { Value, Comment, Quotes, Xref };

class Clauses {
 public:
  struct Clause {
    std::string_view tag;
    std::size_t rank;
    std::string_view first;  ///< The values by which the OWL API sorts.
    std::string_view second;
    std::size_t begin;
    std::size_t end;
  };

  Clauses(const Expressions& expressions, IdSpeller& ids) : expressions_(expressions), ids_(ids) {}

  /// Drops all lines. Those to come have one of these tags, and are sorted in this order.
  void reset(std::span<const std::string_view> order);

  [[nodiscard]] bool allows(std::string_view tag) const { return has(order_, tag); }
  [[nodiscard]] std::size_t count(std::string_view tag) const;
  [[nodiscard]] std::size_t size() const { return clauses_.size(); }
  void truncate(std::size_t size) { clauses_.resize(size); }

  /// Begins a line. The views must outlast it. Nothing comes of it unless finish() succeeds.
  Clauses& start(std::string_view tag, std::string_view first = {}, std::string_view second = {});

  /// Each of these puts a space first. An empty id spoils the line.
  Clauses& id(std::string_view id);
  Clauses& text(std::string_view text, Place place = Place::Value);
  Clauses& quoted(std::string_view text);

  /// Of flat annotations with the property of xrefs.
  Clauses& xref_list(std::span<const Expr> xrefs);

  Clauses& qualifier(std::string_view name, std::string_view value);

  /// An annotation that no qualifier can hold spoils the line.
  Clauses& qualifiers(std::span<const Expr> annotations);

  /// False if the line is spoilt. The names go into a comment.
  bool finish(std::string_view name = {}, std::string_view second_name = {});

  /// A whole `property_value` for a flat annotation or assertion.
  bool property_value(Expr statement);

  /// They last until the next change.
  std::span<const Clause> sorted();
  [[nodiscard]] std::string_view line(const Clause& clause) const {
    return std::string_view(text_).substr(clause.begin, clause.end - clause.begin);
  }

  /// The format has no escape for one, so it is written as a line break.
  [[nodiscard]] bool met_carriage_return() const { return met_carriage_return_; }

 private:
  void escape(std::string_view text, Place place);
  std::string_view qualifier_name(Expr property);

  const Expressions& expressions_;
  IdSpeller& ids_;
  std::span<const std::string_view> order_;
  std::vector<Clause> clauses_;
  std::string text_;
  bool met_carriage_return_ = false;

  // The line that is being written.
  Clause clause_{};
  bool is_spoilt_ = false;
  std::vector<std::pair<std::string_view, std::string_view>> qualifiers_;
  std::vector<Expr> xrefs_;
};

/// Can it be a value without quotes? Readers cut the white space off one, and only a blank has an escape.
bool is_free_text(std::string_view text);

}  // namespace elide::obo
