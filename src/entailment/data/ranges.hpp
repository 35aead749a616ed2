/// Data ranges with their literals read and their definitions unfolded, as a graph of shared nodes.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>

#include "src/entailment/data/regions.hpp"

namespace elide::data {

/// Gives equal values one id.
class ValueTable {
 public:
  ValueId intern(Value value);
  const Value& operator[](ValueId id) const { return *values_[index(id)]; }

 private:
  std::map<Value, ValueId> ids_;
  std::vector<const Value*> values_;
};

struct Range {
  enum class Form : std::uint8_t {
    Intersection,
    Union,
    Complement,
    Enumeration,
    Region,
    Foreign,  ///< A datatype that is neither known nor defined.
    Opaque,   ///< Some set of values.
  };

  Form form = Form::Opaque;
  std::vector<const Range*> parts{};
  std::vector<ValueId> values{};  ///< Of an enumeration, sorted.
  bool has_loose_value = false;
  Region region{};
  std::string iri{};  ///< Of a datatype.
  unsigned depth = 0;
  bool is_decided = false;
  bool has_date_type = false;  ///< xsd:date is in it.
};

class RangeTable {
 public:
  explicit RangeTable(const Expressions& expressions) : expressions_(expressions) {}

  /// False if the datatype is built in, is defined otherwise, or would be part of its own definition.
  /// Ranges that were given out before are no longer valid.
  bool define(Expr datatype, Expr range);

  const Range* range(Expr expr) { return read(expr, 0); }
  const Range* complement(const Range* range);

  ValueTable values;

 private:
  const Range* read(Expr expr, unsigned depth);
  Range build(Expr expr, unsigned depth);
  Range datatype(Expr expr, unsigned depth);
  Range enumeration(std::span<const Expr> literals);
  const Range* facet(Expr base, Expr restriction);
  [[nodiscard]] bool depends_on(Expr range, Expr datatype) const;

  const Expressions& expressions_;
  std::map<Expr, Expr> definitions_;
  std::deque<Range> ranges_;
  std::unordered_map<Expr, const Range*> of_expr_;
  std::map<std::pair<Expr, Expr>, const Range*> of_facet_;
  std::unordered_map<const Range*, const Range*> complements_;
};

/// The ranges and all their parts, each once.
std::vector<const Range*> all_parts(std::span<const Range* const> ranges);

}  // namespace elide::data
