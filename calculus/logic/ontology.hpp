/// An OWL 2 ontology document: header, prefixes and axioms.
#pragma once

#include <string>
#include <vector>

#include "calculus/logic/expressions.hpp"

namespace elide {

struct Prefix {
  std::string name;  ///< Without the colon.
  std::string iri;
};

struct Axiom {
  Expr expr;
  std::uint32_t line = 0;  ///< Where it was read; 0 for a derived or an imported axiom.
};

/// What one document says.
struct Contents {
  std::vector<Prefix> prefixes;
  std::string iri;
  std::string version_iri;
  std::vector<std::string> imports;
  std::vector<Expr> annotations;
  std::vector<Axiom> axioms;
  std::vector<Expr> descriptions;  ///< Class expressions that a problem file states for their own sake.
};

struct Ontology : Contents {
  Expressions expressions;

  /// Adds the prefix, or gives an existing one this IRI.
  void set_prefix(std::string_view name, std::string_view prefix_iri);

  /// The entities that occur in axioms, declarations included, in order of first occurrence.
  [[nodiscard]] std::vector<Symbol> signature() const { return signature_of(*this); }

  /// The same for other contents, whose expressions are in this ontology's store.
  [[nodiscard]] std::vector<Symbol> signature_of(const Contents& contents) const;

  /// These are without repeats, in the order in which they are written.
  [[nodiscard]] std::vector<std::string> sorted_imports() const;
  [[nodiscard]] std::vector<Expr> sorted_annotations() const;
  [[nodiscard]] std::vector<Expr> sorted_axioms() const;

  /// The sorted axioms, with a declaration for each entity that lacks one. OWL 2 DL asks for them.
  std::vector<Expr> declared_axioms(unsigned threads = 1);

  [[nodiscard]] std::size_t logical_axiom_count() const;
};

/// The contents of `source`, as expressions of `host`. The host gains the prefixes that it lacks, and no axiom.
Contents copy_into(Ontology& host, const Ontology& source);

}  // namespace elide
