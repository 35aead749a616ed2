/// From syntax trees to formulas. It binds the variables, and checks that each name is used in one way only.
#pragma once

#include <unordered_map>

#include "calculus/logic/theory.hpp"
#include "grammar/formulas/syntax_tree.hpp"

namespace elide::fo {

class Elaborator {
 public:
  explicit Elaborator(Formulas& formulas) : formulas_(formulas) {}

  /// Sets the formula and its predicates. In a clause, free variables are universal; elsewhere they are an error.
  Statement statement(const Source& source, const Node& node, bool is_clause = false);

  /// Has a name of the last statement been quoted without need? Some provers take 'p' and p for different names.
  [[nodiscard]] bool has_met_needless_quotes() const { return has_met_needless_quotes_; }

 private:
  /// A bound name stands for an individual or for a predicate, as its uses show.
  struct Binder {
    std::string name;
    Term variable;
    bool is_used_as_term = false;
    Symbol predicate = none<Symbol>;
  };

  [[noreturn]] void fail(const Node& node, const std::string& cause) const;
  Binder* binder_of(const Node& node);
  void bind(const Node& node);
  Symbol declare(const Node& node, EntityKind kind);
  Term term(const Node& node);
  TermList terms(std::span<const Node> nodes);
  Formula atom(const Node& node);
  Formula quantified(const Node& node);
  Formula fixpoint(const Node& node);
  Formula connective(const Node& node);
  Formula formula(const Node& node);

  Formulas& formulas_;
  const Source* source_ = nullptr;
  bool is_clause_ = false;
  bool has_met_needless_quotes_ = false;
  std::unordered_map<std::string, Symbol> declared_;
  std::vector<Binder> scope_;
  std::vector<Binder> unbound_;
  std::vector<Symbol> predicates_;
};

}  // namespace elide::fo
