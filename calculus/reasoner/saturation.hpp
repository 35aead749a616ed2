/// The graph of contexts (Simančík, Motik and Horrocks, Artificial Intelligence 209, 2014; Bate and others, JAIR 63,
/// 2018). An existential is sent to the context of what its successor is known to be, and may be; what that context
/// exports comes back as a rule. Once nothing more follows, the contexts are closed: they keep a summary, never change
/// again, and serve all later questions.
///
/// The invariant: the contexts before `first_open_` are closed, and have edges only to closed ones. The others belong
/// to the question at hand. If that runs out of budget or is interrupted, those of them are dropped that have work
/// left, or lead to one that has. The others are closed.
///
/// The rules are complete for SRI, and with functional roles where there is no choice. Beyond that they are sound. A
/// context is `in_doubt` unless the model that it stands for plainly meets its cardinalities, nominals and data ranges.
#pragma once

#include <functional>
#include <memory>

#include "calculus/reasoner/context.hpp"
#include "calculus/reasoner/data_theory.hpp"

namespace elide {

/// What is left of a closed context.
struct Summary {
  struct Successor {
    const Summary* context;
    Atom existential;
    bool is_certain;  ///< The existential holds in every model.
  };

  std::vector<Export> exports;
  std::vector<Atom> plain_exports;  ///< As in Context.
  std::vector<Atom> certain;        ///< The names, nominals and plain atoms that hold in every model. Sorted.
  std::vector<Atom> possible;       ///< Those that may be in the model that was found, but are not certain. Sorted.
  std::vector<Successor> successors;
  bool has_clash = false;
  bool in_doubt = false;
  bool has_choices = false;  ///< Here or in a successor.
  /// The edge from the parent may need a further role. Then the parent is told of a successor that takes this one's
  /// place.
  bool is_superseded = false;
};

inline bool may_be_in(const Summary& summary, Atom atom) {
  return !summary.has_clash &&
         (std::ranges::binary_search(summary.certain, atom) || std::ranges::binary_search(summary.possible, atom));
}

class Saturation {
 public:
  /// With no data theory, nothing is known of data ranges.
  Saturation(Terms& terms, NormalForm& form, DataTheory* data, WorkMeter& meter, const Tuning& tuning)
      : terms_(terms), form_(form), data_(data), meter_(meter), tuning_(tuning) {}

  /// What follows for an element in all of `core`, and in any of `assumptions`, which its exports then name. The TBox
  /// alone is used. Null if the budget runs out.
  const Summary* root(std::vector<Atom> core, std::vector<Atom> assumptions, std::int64_t budget);

  /// The same for a successor over the role. Its exports are what it tells its parent.
  const Summary* successor(Role role, std::vector<Atom> core, std::int64_t budget);

  /// Has some question needed the cautious strategy? Then what looks like a choice may be only an assumption.
  [[nodiscard]] bool has_been_cautious() const { return has_been_cautious_; }

  /// Is the ABox consistent with the TBox? It is tried again only with a larger budget.
  Answer is_consistent(std::int64_t budget);
  [[nodiscard]] bool has_saturated_abox() const { return consistency_.has_value(); }

  /// How many saturations have run out of budget, or were refused since they had before.
  [[nodiscard]] std::size_t failures() const { return failures_; }

  /// As before, with one more atom for the individual of a nominal; for any element if that is none.
  Answer is_consistent_with(Atom nominal, Atom atom, std::int64_t budget);

  /// Has the ABox shown that the individual is in the atom? `Unknown` unless that is plain.
  [[nodiscard]] Answer is_instance(Atom nominal, Atom name) const;

 private:
  /// How a successor learns what the universals of its parent say.
  enum class Strategy : std::uint8_t {
    /// Each set of certain universals gets a context of its own. That is quick and makes no assumption, but along an
    /// inverse transitive role there can be exponentially many sets.
    Eager,
    /// One context assumes all the universals that could reach it, and exports what follows from which.
    Cautious,
  };

  enum class Outcome : std::uint8_t { Finished, OutOfBudget, TooManyContexts };

  /// What an anonymous context starts from. Existentials with the same key share one context.
  struct Key {
    Role up;                        ///< As for Context.
    std::vector<Atom> core;         ///< What the element is certain to be.
    std::vector<Atom> assumptions;  ///< The universals that its parent may have.

    friend bool operator==(const Key&, const Key&) = default;
    friend std::size_t hash_value(const Key& key) {
      return mix_all(mix_all(mix(index(key.up), key.core.size()), std::span(key.core)), std::span(key.assumptions));
    }
  };
  struct Edge {
    ContextId parent;
    SlotId existential;
    Role up;
  };
  struct Node {
    Summary summary;
    std::unique_ptr<Context> open;  ///< Null once it is closed.
    std::vector<Edge> parents{};
    bool is_queued = false;
    bool is_dropped = false;
  };

  Node& node(ContextId id) { return nodes_[index(id)]; }
  void normalise(Key& key, bool is_root) const;
  ContextId context_for(Key key, bool is_root = false);
  const Summary* summary_for(Key key, bool is_root, std::int64_t budget);
  ContextId add(std::unique_ptr<Context> context);
  void wake(ContextId id);
  bool run(std::int64_t budget, const std::function<void()>& start);
  Outcome run_with(Strategy strategy, std::int64_t budget, std::size_t most_contexts,
                   const std::function<void()>& start);
  bool saturate(std::size_t most_contexts);
  void deliver(const Export& message, const Edge& edge);
  void deliver(std::span<const Atom> universals, const Edge& edge);
  void summarise(Context& context, Summary& summary);
  void close();
  void abandon();

  // The edges of a point, in successors.cpp.
  void connect(ContextId id, Point point);
  void apply_loops(Context& context, Point point);
  void apply_at_most(ContextId id, Point point);
  bool is_counted(const AtomInfo& existential, const AtomInfo& at_most);
  void merge(Context& context, Point point, const AtomInfo& at_most);
  void merge_with_parent(Context& context, const AtomInfo& at_most, Summary& summary);
  void link_individuals(Context& context, Point point, std::size_t at, std::size_t first_universal);
  void connect_existential(ContextId id, Point point, std::size_t at);
  void check_values(ContextId id, SlotId existential, const Key& key, std::uint32_t count);
  [[nodiscard]] Point named_target(const Context& context, SlotId existential) const;
  [[nodiscard]] Point point_of(Atom nominal) const {
    return points_.holds(nominal) && points_[nominal] != Point{} ? points_[nominal] : none<Point>;
  }

  // The check of a model, in doubts.cpp.
  bool is_in_doubt(Context& context);
  bool is_witness(const Context& context, const Context::Existential& one, const Context::Existential& other);
  std::vector<std::uint32_t> successors_needed(Context& context, Point point);
  bool exceeds(Context& context, Point point, const AtomInfo& at_most, std::span<const std::uint32_t> needed);

  Terms& terms_;
  NormalForm& form_;
  DataTheory* data_;
  WorkMeter& meter_;
  const Tuning& tuning_;
  std::deque<Node> nodes_;
  boost::unordered_flat_map<Key, ContextId> known_;
  std::vector<std::pair<Key, ContextId>> open_keys_;
  std::vector<ContextId> agenda_;
  ContextId at_work_ = none<ContextId>;
  std::vector<std::unique_ptr<Context>> spare_;  ///< Closed ones, for their memory.
  std::size_t first_open_ = 0;
  Strategy strategy_ = Strategy::Eager;
  bool has_been_cautious_ = false;
  boost::unordered_flat_map<Key, std::int64_t> failed_;  ///< The roots that have used up a budget, with that budget.

  /// The point of each nominal in the ground context. Individuals that are stated to be equal share one. The first
  /// point is not among them: it is for an arbitrary element, or for an individual that only a question names.
  IdVector<Atom, Point> points_;
  std::vector<Atom> names_of_points_;  ///< A nominal for each point. For the first it is that of the question, or none.
  std::unique_ptr<Context> ground_;    ///< The saturated ABox. A question that adds to it works on a copy.
  std::optional<Answer> consistency_;
  std::int64_t failed_abox_ = -1;  ///< The budget that the ABox has used up.
  std::size_t failures_ = 0;
};

}  // namespace elide
