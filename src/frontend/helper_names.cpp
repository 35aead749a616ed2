#include "src/frontend/helper_names.hpp"

#include <fmt/core.h>

namespace elide {
namespace {

std::uint64_t with_letters(std::uint64_t hash, std::string_view text) {
  for (const char letter : text) hash = mix(hash, static_cast<unsigned char>(letter));
  return hash;
}

/// Each part is hashed once, since it may be shared by very many axioms.
std::uint64_t hash_of_content(const Expressions& expressions, Expr expr, std::vector<std::uint64_t>& known) {
  if (known[index(expr)] != 0) return known[index(expr)];
  std::uint64_t hash = mix(0, index(expressions.construct(expr)));
  const bool is_unnamed = expressions.is_entity(expr) && !expressions.symbols.has_iri(expressions.symbol(expr));
  if (is_leaf(expressions.construct(expr)) && !is_unnamed) hash = with_letters(hash, expressions.text(expr));
  for (const Expr part : expressions.arguments(expr)) hash = mix(hash, hash_of_content(expressions, part, known));
  return known[index(expr)] = hash;
}

}  // namespace

std::uint64_t hash_of_job(const Ontology& ontology, std::span<const Symbol> names) {
  const Expressions& expressions = ontology.expressions;
  std::vector<std::uint64_t> known(expressions.size());
  std::uint64_t hash = 0;
  for (const Axiom& axiom : ontology.axioms) {
    if (expressions.is_logical(axiom.expr)) hash += hash_of_content(expressions, axiom.expr, known);
  }
  for (const Symbol name : names) hash = with_letters(hash, expressions.symbols.iri(name));
  return hash;
}

const std::string& HelperNames::space() {
  if (space_.empty() && ontology_ != nullptr) {
    space_ = fmt::format("urn:elide:{:012x}#", hash_of_job(*ontology_, names_) >> 16U);
  }
  return space_;
}

}  // namespace elide
