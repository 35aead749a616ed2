/// A first-order statement as it was written, in TPTP or in the notation of problem files.
#pragma once

#include <vector>

#include "grammar/text/source.hpp"

namespace elide::fo {

enum class Op : std::uint8_t {
  Blank,
  // Terms. The children of a name are its arguments.
  Name,
  Variable,  ///< In TPTP. In a problem file it is a name that is bound.
  Literal,   ///< A number, or a "distinct object".
  // Formulas.
  True,
  False,
  Equal,
  Unequal,
  Not,
  And,
  Or,
  Nand,
  Nor,
  Implies,
  ImpliedBy,
  Iff,
  Xor,
  ForAll,  ///< These two have what they bind, and then the body.
  Exists,
  Least,  ///< These two have the predicate with its parameters, the body, and then the arguments.
  Greatest,
  // Statements of TPTP. The first two have a name, a role and a formula; the third has a file and names.
  Fof,
  Cnf,
  Include,
  // Statements of a problem file.
  Forget,
  Keep,
  Order,
  Witnesses,
  Circumscribe,  ///< Its last child may be `Vary`.
  Vary,
  Necessary,
  Sufficient,
  Expect,
  ExpectStatus,
  ExpectLeft,
};

struct Node {
  Op op = Op::Blank;
  std::string_view text;  ///< A view into the source: a name, or else the node's own token.
  std::vector<Node> children;
};

/// Parses the line of a problem file from `offset`, and moves that to the next line. A line without a statement is
/// `Blank`.
Node parse_line(const Source& source, std::size_t& offset);

/// Parses the TPTP statement at `offset`, and moves that past its full stop.
Node parse_tptp_statement(const Source& source, std::size_t& offset);

}  // namespace elide::fo
