/// The grammar of problem files (docs/problem-files.md): one line to one syntax tree.
///
/// Roles and classes share one expression grammar, because `r ⊑ s` and `A ⊑ B` look alike. The reader tells them apart.
#pragma once

#include <vector>

#include "grammar/text/source.hpp"

namespace elide::dl {

enum class Op : std::uint8_t {
  // Expressions.
  Name,
  Number,
  Top,
  Bottom,
  Universal,
  Self,
  Inverse,
  Chain,
  Nominals,
  Not,
  And,
  Or,
  Some,
  All,
  AtLeast,
  AtMost,
  Exactly,
  Least,
  Greatest,
  // Axioms.
  Included,
  Includes,
  Equivalent,
  Same,
  Different,
  Assertion,
  Disjoint,
  Transitive,
  Symmetric,
  Asymmetric,
  Reflexive,
  Irreflexive,
  Functional,
  Owl,  ///< An axiom in functional syntax follows.
  // Other statements.
  Blank,
  Prefix,
  Ontology,
  Import,
  Classes,
  Roles,
  Individuals,
  Forget,
  Keep,
  Order,
  Expect,
  ExpectStatus,
  ExpectLeft,
  Conjecture,
  Concept,
  Method,
  Fixpoint,
};

struct Node {
  Op op = Op::Blank;
  std::string_view text;  ///< A view into the source: a name or number, or else the node's first token.
  std::vector<Node> children;
  bool in_parentheses = false;
};

/// Parses the statement at `offset`, and moves that to its end; for an `Owl` statement, to where its axiom begins.
Node parse_statement(const Source& source, std::size_t& offset);

/// Moves past the blanks and the comment that may follow a statement, and past the end of the line.
void finish_line(const Source& source, std::size_t& offset);

}  // namespace elide::dl
