#include "src/entailment/konclude.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <fmt/core.h>

#include "grammar/owlxml/owlxml.hpp"
#include "src/entailment/counterexamples.hpp"
#include "src/entailment/konclude_fragment.hpp"
#include "src/files/output_file.hpp"
#include "src/files/subprocess.hpp"

namespace elide {
namespace {

using enum Construct;

/// So many classes are tried in one run, each on an individual of its own.
constexpr std::size_t most_tests_at_once = 256;

/// The question as an ontology of its own, under plain names, so that nothing in a user's IRIs can trouble Konclude.
/// It misses what needs ObjectInverseOf and goes wrong on cyclic definitions, so each inverse is given a name, and each
/// definition is written as inclusions.
class Question {
 public:
  explicit Question(const Expressions& source) : source_(source) { ontology_.iri = "urn:elide:question"; }

  void add_axiom(Expr axiom) {
    const Expr copied = copy(axiom);
    const std::span<const Expr> parts = own_.arguments(copied);
    if (own_.construct(copied) == EquivalentClasses) {
      equate(parts);
    } else if (own_.construct(copied) == DisjointUnion) {
      equate(std::array{parts[0], own_.make(ObjectUnionOf, parts.subspan(1))});
      state(own_.make(DisjointClasses, parts.subspan(1)));
    } else {
      state(copied);
    }
  }

  void add_member_of(Expr expr) {
    state(own_.make(ClassAssertion, {copy(expr), name(EntityKind::NamedIndividual, "member", expr)}));
  }

  void write(const std::string& path) {
    OutputFile file(path);
    Warnings unwanted;
    write_owl_xml({ontology_, file.out(), unwanted});
    file.finish();
    file.commit();
  }

 private:
  void state(Expr axiom) { ontology_.axioms.push_back({axiom}); }

  void equate(std::span<const Expr> classes) {
    for (std::size_t at = 0; at < classes.size(); ++at) {
      state(own_.make(SubClassOf, {classes[at], classes[(at + 1) % classes.size()]}));
    }
  }

  Expr name(EntityKind kind, std::string_view stem, Expr original) {
    return own_.entity(kind, fmt::format("urn:elide:question#{}{}", stem, index(original)));
  }

  Expr copy(Expr expr) {
    const Construct construct = source_.construct(expr);
    if (construct == Entity) {
      const EntityKind kind = source_.is_blank(expr) ? EntityKind::NamedIndividual : source_.kind(expr);
      return Symbols::is_built_in(source_.symbol(expr)) ? own_.entity(source_.symbol(expr)) : name(kind, "n", expr);
    }
    if (is_leaf(construct)) return own_.leaf(construct, source_.text(expr));
    const std::vector<Expr> parts = mapped(source_.arguments(expr), [&](Expr part) { return copy(part); });
    if (construct != ObjectInverseOf) return own_.make(construct, parts);
    const Expr inverse = name(EntityKind::ObjectProperty, "inverse", expr);
    if (inverses_.insert(inverse)) state(own_.make(InverseObjectProperties, {parts[0], inverse}));
    return inverse;
  }

  const Expressions& source_;
  Ontology ontology_;
  Expressions& own_ = ontology_.expressions;
  IdSet<Expr> inverses_;
};

struct KoncludeFailure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Throws a KoncludeFailure unless it ends well, with a verdict.
bool konclude_finds_consistent(Question& question, WorkMeter& meter) {
  const ScratchFile input;
  const ScratchFile verdict;
  const ScratchFile log;
  question.write(input.path());
  // With one worker it never ends.
  const Ending ending = run_program({"Konclude", "consistency", "-w", "2", "-i", input.path(), "-o", verdict.path()},
                                    {&input, &verdict}, log, meter);
  if (ending.signal != 0) {
    throw KoncludeFailure(fmt::format("Konclude crashed: it was ended by signal {}.", ending.signal));
  }
  if (ending.exit_code != 0) {
    throw KoncludeFailure(fmt::format("Konclude crashed: it exited with code {}.", ending.exit_code));
  }
  // After an error it goes on with what it has read, exits with 0, and writes a verdict on that.
  const std::string messages = "\n" + log.text();
  if (const std::size_t start = messages.find("\n{error}"); start != std::string::npos) {
    const std::string line = messages.substr(start + 1, messages.find('\n', start + 1) - start - 1);
    throw KoncludeFailure("Konclude failed: " + clipped(printable(line)));
  }
  const std::string word = verdict.text();
  if (word != "true\n" && word != "false\n") throw KoncludeFailure("Konclude failed: it wrote no verdict.");
  return word == "true\n";
}

/// Is a class empty in every model?
struct EmptinessTest {
  Expr expr;
  bool can_deny;  ///< It and the axioms are in the fragment for denials.
  Answer is_empty = Answer::Unknown;
};

class Consultation {
 public:
  Consultation(const Expressions& expressions, std::span<const Expr> axioms, WorkMeter& meter)
      : expressions_(expressions), meter_(meter), fragment_(expressions, axioms) {
    for (const Expr axiom : axioms) {
      const Trust own = fragment_.trust_in(axiom);
      if (own != Trust::None) axioms_.push_back(axiom);
      trust_ = std::min(trust_, own);
    }
  }

  /// A class outside the fragment for proofs is not asked about.
  void add_test(Expr expr) {
    const Trust own = fragment_.trust_in(expr);
    if (own == Trust::None || !places_.try_emplace(expr, tests_.size()).second) return;
    tests_.push_back({.expr = expr, .can_deny = std::min(own, trust_) == Trust::ProofsAndDenials});
  }

  void run() {
    // One test costs no more than asking about the axioms alone.
    if (tests_.size() != 1 && !is_consistent_with({})) {
      is_inconsistent_ = true;
      return;
    }
    for (std::size_t at = 0; at < tests_.size(); at += most_tests_at_once) {
      decide(std::span(tests_).subspan(at, std::min(most_tests_at_once, tests_.size() - at)));
    }
  }

  [[nodiscard]] bool has_shown_inconsistency() const { return is_inconsistent_; }

  [[nodiscard]] Answer is_empty(Expr expr) const {
    const auto place = places_.find(expr);
    return place == places_.end() ? Answer::Unknown : tests_[place->second].is_empty;
  }

 private:
  bool is_consistent_with(std::span<const EmptinessTest> tests) {
    Question question(expressions_);
    for (const Expr axiom : axioms_) question.add_axiom(axiom);
    for (const EmptinessTest& test : tests) question.add_member_of(test.expr);
    return konclude_finds_consistent(question, meter_);
  }

  /// One model can have a member in each of the classes. If there is none, they are halved.
  void decide(std::span<EmptinessTest> tests) {
    if (is_consistent_with(tests)) {
      if (std::ranges::all_of(tests, &EmptinessTest::can_deny)) {
        for (EmptinessTest& test : tests) test.is_empty = Answer::No;
        return;
      }
      if (std::ranges::none_of(tests, &EmptinessTest::can_deny)) return;
    } else if (tests.size() == 1) {
      tests.front().is_empty = Answer::Yes;
      return;
    }
    decide(tests.first(tests.size() / 2));
    decide(tests.subspan(tests.size() / 2));
  }

  const Expressions& expressions_;
  WorkMeter& meter_;
  KoncludeFragment fragment_;
  std::vector<Expr> axioms_;               ///< Those in the fragment for proofs.
  Trust trust_ = Trust::ProofsAndDenials;  ///< In all the axioms.
  std::vector<EmptinessTest> tests_;
  boost::unordered_flat_map<Expr, std::size_t> places_;
  bool is_inconsistent_ = false;
};

}  // namespace

KoncludeAnswers ask_konclude(Expressions& expressions, std::span<const Expr> axioms, std::span<const Expr> goals,
                             WorkMeter& meter) {
  Consultation consultation(expressions, axioms, meter);
  std::vector<Counterexamples> reductions;
  for (const Expr goal : goals) {
    reductions.push_back(counterexamples(expressions, goal));
    for (const Expr expr : reductions.back().classes) consultation.add_test(expr);
  }
  KoncludeAnswers found;
  try {
    consultation.run();
  } catch (const KoncludeFailure& failure) {
    found.failure = failure.what();
  }
  for (std::size_t at = 0; at < goals.size(); ++at) {
    Answer follows = all_answers(reductions[at].classes, [&](Expr expr) { return consultation.is_empty(expr); });
    if (follows == Answer::Yes && !reductions[at].are_all) follows = Answer::Unknown;
    // In a goal an anonymous individual means "something", and only one particular thing has been tried.
    const auto is_blank = [&](Expr part) { return expressions.is_blank(part); };
    if (follows == Answer::No && expressions.any_part(goals[at], is_blank)) follows = Answer::Unknown;
    found.answers.push_back(consultation.has_shown_inconsistency() ? Answer::Yes : follows);
  }
  return found;
}

}  // namespace elide
