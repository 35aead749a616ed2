/// For each role with chains, an automaton of the paths that count as an edge of it (Horrocks, Kutz and Sattler, KR
/// 2006).
///
/// Each state is an atom at each element that a universal reaches, and each set of states may need a context. So the
/// automata are made deterministic and minimal. That of a link is built into those that use it, unless it is large or
/// the chains are not regular. Then a transition stands for a whole path over the link.
#pragma once

#include <map>

#include "calculus/reasoner/role_box.hpp"

namespace elide {

struct RoleAutomaton {
  struct Letter {
    Role role;
    bool is_path;  ///< Otherwise it is one edge, of the role or of one below it.

    friend auto operator<=>(const Letter&, const Letter&) = default;
  };
  struct Transition {
    Letter letter;
    std::uint32_t target;

    friend auto operator<=>(const Transition&, const Transition&) = default;
  };
  struct State {
    bool is_final = false;
    std::vector<Transition> transitions{};
  };

  std::vector<State> states;  ///< The first is the start.
  bool is_regular = true;     ///< Otherwise its paths nest without end.
};

class RoleAutomata {
 public:
  RoleAutomata(const Roles& roles, RoleBox& box) : roles_(roles), box_(box) {}

  /// The role is not simple, and not ∇. The reference stays valid.
  const RoleAutomaton& of(Role role);

 private:
  class Builder;

  const Roles& roles_;
  RoleBox& box_;
  std::map<Role, RoleAutomaton> automata_;  ///< One that is being built has no state.
};

}  // namespace elide
