/// Axioms and expressions in textbook notation, as problem files spell them.
#pragma once

#include <functional>

#include "grammar/dl/fixpoint_layout.hpp"
#include "grammar/functional/writer.hpp"

namespace elide::dl {

class Notation {
 public:
  /// Is called after each name, for messages that show a label beside it.
  using Gloss = std::function<void(Output&, Symbol)>;

  Notation(const Expressions& expressions, std::span<const Prefix> prefixes, Output& out, Gloss gloss = {});

  /// Has the notation a spelling for the axiom, annotations aside?
  [[nodiscard]] bool can_spell(Expr axiom) const;

  /// An axiom without its annotations, or a part of one. What the notation lacks is written in functional syntax.
  void write(Expr expr);
  void write_name(Symbol symbol);
  void write_functional(Expr expr) { functional_.write(expr); }

  /// From now on its fixpoints are written with μ and ν. Without a layout a variable is shown with its sign, as νX1.
  void use(const FixpointLayout& layout) { layout_ = &layout; }

  /// νX ≡ C, for one of the layout's equations.
  void write_equation(Symbol variable);

  [[nodiscard]] const std::vector<Prefix>& prefixes() const { return prefixes_; }

 private:
  /// How tightly an expression binds.
  enum class Level : std::uint8_t { Or, And, Unary, Atom, Enclosed };

  [[nodiscard]] Level level(Expr expr) const;
  [[nodiscard]] bool can_spell_part(Expr expr) const;
  void write_at(Expr expr, Level least);
  void write_joined(std::span<const Expr> exprs, std::string_view sign, Level least = Level::Or);
  void write_expression(Expr expr);
  void write_restriction(std::string_view sign, std::span<const Expr> arguments);
  void write_axiom(Expr axiom);
  [[nodiscard]] const FixpointLayout::Fixpoint* inline_fixpoint(Expr expr) const;
  void write_fixpoint(Symbol variable, std::string_view joint, Level least);

  const Expressions& expressions_;
  Output& out_;
  Gloss gloss_;
  std::vector<Prefix> prefixes_;
  Abbreviator abbreviator_;
  FunctionalWriter functional_;
  const FixpointLayout* layout_ = nullptr;
  std::vector<Symbol> open_fixpoints_;
};

}  // namespace elide::dl
