/// Reads μ and ν as helper classes with defining axioms (calculus/logic/fixpoint_variables.hpp), and refuses a fixpoint
/// that no helper class can stand for.
#pragma once

#include <map>

#include "calculus/logic/fixpoint_variables.hpp"
#include "grammar/dl/parser.hpp"
#include "grammar/text/reading.hpp"

namespace elide::dl {

class FixpointReader {
 public:
  explicit FixpointReader(const Reading& reading) : reading_(reading), expressions_(reading.ontology.expressions) {}

  /// νX.C. The variable is in scope while `read_body` runs.
  Expr bind(const Node& node, const std::function<Expr()>& read_body);

  /// The variable that the name means here, or none.
  [[nodiscard]] Expr in_scope(const Node& name) const;

  /// `fixpoint νX ≡ C`. The class `name` is the variable, throughout the file.
  void add_equation(const Node& node, Expr name, Expr body);

  /// Adds the definitions to the ontology, when it has all other axioms.
  void finish();

 private:
  struct Definition {
    Symbol variable;
    Expr body;
    std::string_view sign;  ///< In the source.
    std::string_view name;
  };

  Symbol new_variable(const Node& node);
  Expr with_variables(Expr expr);
  void refuse_any(std::span<const Symbol> misplaced, std::uint32_t line) const;

  const Reading& reading_;
  Expressions& expressions_;
  std::optional<VariableNames> names_;
  std::vector<std::pair<std::string_view, Symbol>> scope_;
  std::map<Symbol, Symbol> equations_;
  std::vector<Definition> definitions_;
};

}  // namespace elide::dl
