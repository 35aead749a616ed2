/// Syntactic locality (Cuenca Grau, Horrocks, Kazakov and Sattler, JAIR 31, 2008), for all of OWL 2 and SWRL.
///
/// An axiom is local if it plainly holds when all classes and properties outside a signature are empty (⊥), or are
/// everything (⊤). The axioms that are not local are a module: each of its models can be made one of the ontology by
/// changing only other names. So it has the same consequences over the signature, in any logic.
///
/// Keys and rules range over the named individuals, and a module may lack some of those. A local axiom holds whatever
/// its individuals are, so each that is lacking can be made the same as one that the module has. That gives the keys
/// and rules nothing new to apply to. So a module with a rule also takes an axiom that names an individual, if it has
/// none and the ontology has one. A key needs none: with a single named element it has nothing to equate.
///
/// "Is empty", "is everything" and "is local" only ever turn false as the signature grows. Each is a gate that holds
/// while enough of its inputs do, so one module costs time in its own size, and the gates serve any number of them.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>

#include "calculus/logic/expressions.hpp"

namespace elide {

enum class ModuleKind : std::uint8_t { Bottom, Top, Star };

class Locality {
 public:
  /// `kind` is not `Star`. The axioms are logical ones.
  Locality(const Expressions& expressions, std::vector<Expr> axioms, ModuleKind kind);

  /// In the order of the axioms.
  std::vector<Expr> module(std::span<const Symbol> signature);

 private:
  enum class Gate : std::uint32_t { Never, Always };
  using Gates = std::vector<Gate>;
  enum class Extreme : std::uint8_t { Empty, Full };

  struct Node {
    std::int32_t slack = 0;  ///< How many more inputs may fail.
    std::uint32_t last_wire = 0;
  };
  struct Wire {
    std::uint32_t target;        ///< A gate, or the place of an axiom.
    std::uint32_t previous = 0;  ///< The next older wire from the same gate; 0 ends the list.
    bool to_axiom;
  };

  Gate at_least(std::ptrdiff_t count, Gates inputs);
  Gate any(Gates inputs) { return at_least(1, std::move(inputs)); }
  Gate either(Gate first, Gate second);
  Gate all(const Gates& inputs) { return at_least(std::ssize(inputs), inputs); }
  void connect(Gate from, Wire wire);

  Gate is_outside(Expr entity);
  Gate is(Extreme extreme, Expr expr);
  Gates each(Extreme extreme, std::span<const Expr> exprs);
  Gate of_entity(Extreme extreme, Expr entity);
  Gate of_class(Extreme extreme, Expr expr);
  Gate has_successors(Extreme extreme, std::string_view count, std::span<const Expr> parts, bool in_complement = false);
  Gate is_local(Expr axiom);
  Gate is_local_rule(std::span<const Expr> parts);
  [[nodiscard]] std::optional<std::uint32_t> individual_for_rules(std::span<const std::uint32_t> taken) const;

  const Expressions& expressions_;
  std::vector<Expr> axioms_;
  Extreme outside_;
  LargeVector<Node, Gate> nodes_{2};
  LargeVector<Wire> wires_{1};
  boost::unordered_flat_map<Symbol, Gate> symbols_;
  boost::unordered_flat_map<std::uint64_t, Gate> known_;
  std::vector<std::uint32_t> never_local_;
  bool has_rule_;
};

/// The star module takes the other two in turn, until neither shrinks it.
std::vector<Expr> module_of(const Expressions& expressions, std::vector<Expr> axioms, std::span<const Symbol> signature,
                            ModuleKind kind = ModuleKind::Star);

}  // namespace elide
