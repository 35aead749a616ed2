#include "src/tasks/classify.hpp"

#include <atomic>
#include <bit>
#include <future>
#include <thread>

#include "calculus/logic/fixpoint_variables.hpp"
#include "calculus/logic/parallel.hpp"
#include "src/entailment/axiom_reasoner.hpp"
#include "src/tasks/forget_defaults.hpp"

namespace elide {
namespace {

class Classifier {
 public:
  Classifier(Ontology& ontology, const ClassifyOptions& options)
      : ontology_(ontology), expressions_(ontology.expressions), options_(options) {
    for (const Symbol name : signature_) {
      if (binder_of(expressions_.symbols, name)) continue;
      const EntityKind kind = expressions_.symbols.kind(name);
      if (kind == EntityKind::Class && name != Symbols::thing && name != Symbols::nothing) classes_.push_back(name);
      if (kind == EntityKind::NamedIndividual && options.with_types) individuals_.push_back(name);
    }
    result_.classes = classes_.size();
    classes_.push_back(Symbols::thing);
    entities_ = mapped(classes_, [&](Symbol name) { return expressions_.entity(name); });
    lists_.resize(classes_.size(), {.names = {}, .is_complete = false});
  }

  Classification run() {
    unless_stopped([&] { find_superclasses(); });
    const Taxonomy taxonomy(expressions_.symbols, classes_, gather_superclasses());
    state_hierarchy(taxonomy);
    if (!result_.is_inconsistent) state_types(taxonomy);
    if (!result_.incomplete.empty()) unless_stopped([&] { find_axioms_beyond(); });
    if (has_stopped_) result_.stopped = stop_reason_;
    result_.work = meter_.work() + work_of_pieces_;
    replace_contents();
    return std::move(result_);
  }

 private:
  /// A key may give types to an individual that is only declared.
  std::vector<Expr> axioms_to_reason_with() {
    std::vector<Expr> axioms = logical_axioms(expressions_, ontology_.axioms);
    for (const Symbol name : signature_) {
      if (!options_.with_types || expressions_.symbols.kind(name) != EntityKind::NamedIndividual) continue;
      axioms.push_back(expressions_.make(Construct::ClassAssertion,
                                         {expressions_.entity(Symbols::thing), expressions_.entity(name)}));
    }
    return axioms;
  }

  /// Any thread may ask. Only the caller's asks the caller.
  std::optional<StopReason> check() {
    if (!has_stopped_ && std::this_thread::get_id() == caller_) {
      if (options_.on_progress) options_.on_progress(done_, classes_.size() + individuals_.size());
      if (const std::optional<StopReason> reason = options_.should_stop ? options_.should_stop() : std::nullopt) {
        stop_reason_ = *reason;
        has_stopped_ = true;
      }
    }
    return has_stopped_ ? std::optional(stop_reason_) : std::nullopt;
  }

  template <class Work>
  void unless_stopped(Work work) {
    try {
      if (!has_stopped_) work();
    } catch (const Interrupted&) {
      // check() has noted why.
    }
  }

  void classify_here(std::span<const std::size_t> places) {
    for (const std::size_t place : places) {
      lists_[place] = reasoner_.superclasses(classes_[place]);
      ++done_;
    }
  }

  /// A reasoner adds to its store of expressions, so this one has a copy.
  void classify_apart(std::span<const std::size_t> places) {
    Expressions own;
    Transfer copy(expressions_, own);
    IdVector<Symbol, Symbol> originals;
    for (const Expr entity : entities_) originals.grow(own.symbol(copy(entity))) = expressions_.symbol(entity);
    WorkMeter meter([this] { return check(); });
    AxiomReasoner reasoner(own, mapped(axioms_, std::ref(copy)), meter, options_.tuning, options_.tuning.question_work);
    for (const std::size_t place : places) {
      Superclasses found = reasoner.superclasses(own.symbol(copy(entities_[place])));
      for (Symbol& name : found.names) name = originals[name];
      lists_[place] = std::move(found);
      ++done_;
    }
    work_of_pieces_ += meter.work();
  }

  void find_superclasses() {
    meter_.check_now();
    std::array<std::vector<std::size_t>, 2> samples;
    std::vector<std::size_t> rest;
    const std::size_t stride = std::max<std::size_t>(2, classes_.size() / options_.tuning.classify_sample);
    for (std::size_t place = 0; place < classes_.size(); ++place) {
      (place % stride == 0 ? samples[0] : place % stride == stride / 2 ? samples[1] : rest).push_back(place);
    }
    classify_here(samples[0]);
    const std::int64_t setup = meter_.work();
    classify_here(samples[1]);
    const std::int64_t expected = (meter_.work() - setup) * static_cast<std::int64_t>(stride - 2);
    // Setting up the reasoners may add a quarter.
    const auto paying = static_cast<std::size_t>(expected / (4 * setup + 1));
    classify_in_pieces(rest, std::bit_floor(std::clamp<std::size_t>(paying, 1, options_.tuning.classify_pieces)));
  }

  void classify_in_pieces(std::span<const std::size_t> places, std::size_t pieces) {
    const auto take_piece = [&](unsigned /*thread*/, std::size_t piece) {
      const std::size_t first = places.size() * piece / pieces;
      const std::span<const std::size_t> own = places.subspan(first, places.size() * (piece + 1) / pieces - first);
      piece == 0 ? classify_here(own) : classify_apart(own);
    };
    const unsigned threads = thread_count(options_.threads);
    if (threads == 1 || pieces == 1) return in_parallel(1, pieces, take_piece);
    // The caller's thread stays free, to ask whether to stop.
    std::future<void> all = std::async([&] { in_parallel(threads, pieces, take_piece); });
    try {
      while (all.wait_for(std::chrono::milliseconds(10)) == std::future_status::timeout) check();
    } catch (...) {
      has_stopped_ = true;
      throw;
    }
    all.get();
  }

  /// Where the reasoner has not finished, the stated superclasses count too.
  IdMap<Symbol, std::vector<Symbol>> gather_superclasses() {
    IdMap<Symbol, std::vector<Symbol>> above;
    for (std::size_t place = 0; place < classes_.size(); ++place) {
      Superclasses& list = lists_[place];
      above.grow(classes_[place]) = list.is_unsatisfiable ? std::vector{Symbols::nothing} : std::move(list.names);
      if (!list.is_complete) result_.incomplete.push_back(classes_[place]);
    }
    const IdSet<Symbol> is_incomplete(result_.incomplete);
    for (const Expr axiom : axioms_) {
      const std::span<const Expr> sides = expressions_.arguments(axiom);
      if (expressions_.construct(axiom) == Construct::SubClassOf && expressions_.is_entity(sides[0]) &&
          expressions_.is_entity(sides[1]) && is_incomplete.contains(expressions_.symbol(sides[0]))) {
        above[expressions_.symbol(sides[0])].push_back(expressions_.symbol(sides[1]));
      }
    }
    return above;
  }

  void find_axioms_beyond() {
    IdSet<Expr> beyond(reasoner_.beyond_the_reasoner());
    for (const Axiom& axiom : ontology_.axioms) {
      if (!expressions_.is_logical(axiom.expr)) continue;
      const Expr bare = expressions_.annotated(axiom.expr, {});
      if (beyond.contains(bare)) result_.beyond.push_back({.expr = bare, .line = axiom.line});
      beyond.erase(bare);
    }
  }

  void state(Construct construct, std::span<const Symbol> names) {
    const Expr axiom =
        expressions_.make(construct, mapped(names, [&](Symbol name) { return expressions_.entity(name); }));
    if (construct != Construct::Declaration && !stated_.contains(axiom)) ++result_.inferred;
    output_.push_back({.expr = axiom});
  }

  void state_hierarchy(const Taxonomy& taxonomy) {
    result_.is_inconsistent = taxonomy.is_unsatisfiable(Symbols::thing);
    if (result_.is_inconsistent) {
      result_.incomplete.clear();
      return state(Construct::SubClassOf, std::array{Symbols::thing, Symbols::nothing});
    }
    result_.unsatisfiable = taxonomy.equivalents(Symbols::nothing);
    for (const Symbol name : result_.unsatisfiable) state(Construct::SubClassOf, std::array{name, Symbols::nothing});
    const auto state_group = [&](Symbol name) {
      std::vector<Symbol> group = taxonomy.equivalents(name);
      group.push_back(name);
      if (group.size() > 1) state(Construct::EquivalentClasses, group);
    };
    state_group(Symbols::thing);
    for (const Symbol name : taxonomy.representatives()) {
      state_group(name);
      for (const Symbol parent : taxonomy.parents(name)) {
        if (parent != Symbols::thing) state(Construct::SubClassOf, std::array{name, parent});
      }
    }
  }

  /// False if it may have more.
  bool find_types(Symbol individual, const ClassTree& tree, std::vector<Symbol>& types) {
    const TypeCandidates candidates = reasoner_.types(individual, tree);
    bool is_complete = candidates.is_complete;
    for (const Symbol name : candidates.classes) {
      const Answer found = reasoner_.entails(
          expressions_.make(Construct::ClassAssertion, {expressions_.entity(name), expressions_.entity(individual)}));
      if (found == Answer::Yes) types.push_back(name);
      is_complete = is_complete && found != Answer::Unknown;
    }
    return is_complete;
  }

  void state_types(const Taxonomy& taxonomy) {
    const ClassTree tree = individuals_.empty() ? ClassTree{} : taxonomy.tree();
    for (const Symbol individual : individuals_) {
      std::vector<Symbol> types;
      bool is_complete = false;
      unless_stopped([&] { is_complete = find_types(individual, tree, types); });
      if (!is_complete) result_.incomplete.push_back(individual);
      for (const Symbol type : taxonomy.most_specific(std::move(types))) {
        if (type != Symbols::thing) state(Construct::ClassAssertion, std::array{type, individual});
      }
      ++done_;
    }
  }

  void replace_contents() {
    IdSet<Text> subjects;
    for (const std::vector<Symbol>* names : {&classes_, &individuals_}) {
      for (const Symbol name : *names) {
        if (name == Symbols::thing) continue;
        subjects.insert(expressions_.symbols.iri_text(name));
        state(Construct::Declaration, {&name, 1});
      }
    }
    const Expr label = expressions_.entity(EntityKind::AnnotationProperty, vocabulary::label);
    for (const Axiom& axiom : ontology_.axioms) {
      if (expressions_.construct(axiom.expr) != Construct::AnnotationAssertion) continue;
      const std::span<const Expr> parts = expressions_.arguments(axiom.expr);
      if (parts[0] == label && subjects.contains(expressions_.text_id(parts[1]))) {
        output_.push_back({.expr = expressions_.annotated(axiom.expr, {})});
      }
    }
    static_cast<Contents&>(ontology_) = {.prefixes = std::move(ontology_.prefixes), .axioms = std::move(output_)};
  }

  Ontology& ontology_;
  Expressions& expressions_;
  const ClassifyOptions& options_;
  std::vector<Symbol> signature_ = ontology_.signature();
  std::vector<Expr> axioms_ = axioms_to_reason_with();
  IdSet<Expr> stated_{axioms_};
  WorkMeter meter_{[this] { return check(); }};
  AxiomReasoner reasoner_{expressions_, axioms_, meter_, options_.tuning, options_.tuning.question_work};

  std::vector<Symbol> classes_;  ///< With owl:Thing.
  std::vector<Expr> entities_;   ///< One for each class, as are the lists.
  std::vector<Superclasses> lists_;
  std::vector<Symbol> individuals_;
  std::vector<Axiom> output_;
  Classification result_;

  std::thread::id caller_ = std::this_thread::get_id();
  StopReason stop_reason_ = StopReason::User;  ///< It is set before the flag.
  std::atomic<bool> has_stopped_ = false;
  std::atomic<std::size_t> done_ = 0;
  std::atomic<std::int64_t> work_of_pieces_ = 0;
};

}  // namespace

Classification classify(Ontology& ontology, const ClassifyOptions& options) {
  return Classifier(ontology, options).run();
}

}  // namespace elide
