/// Syntax trees of a problem file to OWL 2 axioms.
#pragma once

#include "grammar/dl/fixpoint_reader.hpp"
#include "grammar/dl/parser.hpp"
#include "grammar/dl/role_inference.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/reading.hpp"

namespace elide::dl {

class Elaborator {
 public:
  Elaborator(const Reading& reading, PrefixMap& prefixes)
      : reading_(reading), expressions_(reading.ontology.expressions), prefixes_(prefixes) {}

  /// The axioms of a statement. An ambiguous one must wait until all others have been read.
  std::vector<Expr> axioms(const Node& statement);

  /// True for a statement among bare names, which can be about classes or about roles.
  static bool is_ambiguous(const Node& statement);

  /// Takes note of what an ambiguous statement, or an axiom in functional syntax, says about the kinds of names.
  void learn_from(const Node& statement);
  void learn_from(const Expressions& expressions, Expr axiom);

  std::string iri(const Node& name);
  Expr class_expression(const Node& node, unsigned depth = 2);

  FixpointReader& fixpoints() { return fixpoints_; }

 private:
  [[noreturn]] void fail(const Node& node, std::string_view cause) const;
  Expr entity(const Node& name, EntityKind kind);
  Expr individual(const Node& name);
  Expr role(const Node& node);
  Expr role_or_chain(const Node& node);
  Expr restriction(const Node& node, unsigned depth);
  Expr assertion(const Node& statement);
  Expr relation(const Node& statement);
  Expr role_relation(const Node& statement);
  Expr characteristic(Op op, const Node& subject);
  bool is_about_roles(const Node& statement);

  const Reading& reading_;
  Expressions& expressions_;
  PrefixMap& prefixes_;
  RoleInference kinds_;
  FixpointReader fixpoints_{reading_};
};

}  // namespace elide::dl
