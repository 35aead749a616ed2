/// Elide as a library: load an ontology, cut a slim, forget names, compare two versions, ask what follows, and save.
/// It also eliminates predicates from first-order formulas, and finds the frame conditions of modal ones.
///
///     elide::Ontology whole = elide::Ontology::load("go.obo");
///     elide::SubsetResult part = elide::subset(whole, {.keep = {"GO:0008150", "cell cycle"}});
///     part.ontology.save("slim.owl");
///
/// This is the only public header. Later releases may add enumerators, and fields at the end of a struct. They may
/// also reach a result with the same guarantee by other steps, so its axioms, its derivation, its count of work and the
/// names of the tuning values belong to one release. Texts for people may be worded anew.
///
/// Nothing is global, so any of these may be called from several threads at once. Bad input and failed output throw
/// `Error`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)

namespace elide::v1 {

/// Such as "0.1.0".
const char* version();

/// Its message has the file, line, column and cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  std::string file{};  ///< Empty, and the two numbers 0, unless the cause has a place in a text.
  std::size_t line = 0;
  std::size_t column = 0;
  bool is_system_error = false;  ///< A file could not be read or written.
};

struct LoadOptions {
  std::string syntax{};        ///< dl, ofn, owl, owx, ttl, omn, obo, json or nt. If empty, the content decides.
  bool follow_imports = true;  ///< Through local files only.
  std::string catalog{};       ///< If empty, the catalog-v001.xml beside the file.
  bool strict = false;         ///< Triples that map to no axiom are an error.
};

/// An axiom, or a part of one, in the structure of OWL 2.
struct Expression {
  /// A keyword of the functional syntax, such as SubClassOf or Class. What has none is a Number, a Literal, a String,
  /// a LanguageTag, an IRI, an AnonymousIndividual, a FacetRestriction, ObjectKeys or DataKeys.
  std::string kind;
  std::string value{};  ///< The IRI of a name, or the text of another leaf.
  std::vector<Expression> parts{};
};

/// It never changes, and is cheap to copy.
class Ontology {
 public:
  /// With no axiom.
  Ontology();
  static Ontology load(const std::string& path, const LoadOptions& options = {});
  static Ontology parse(std::string text, const LoadOptions& options = {});

  /// The syntax is dl, ofn, owl, owx, ttl, omn, obo, json, tptp or latex; if empty, the extension gives it. A failure
  /// leaves an older file whole. Returns warnings about what the syntax cannot hold.
  std::vector<std::string> save(const std::string& path, const std::string& syntax = {}) const;

  /// As json holds only a part of OWL, the first throws where that would lose something. The second adds warnings.
  [[nodiscard]] std::string text(const std::string& syntax = "ofn") const;
  [[nodiscard]] std::string text(const std::string& syntax, std::vector<std::string>& warnings) const;

  /// Sorted IRIs.
  [[nodiscard]] std::vector<std::string> classes() const;
  [[nodiscard]] std::vector<std::string> roles() const;

  /// The logical axioms, in the notation of textbooks. They are for people; text() is for programs.
  [[nodiscard]] std::vector<std::string> axioms() const;

  /// The same axioms in the same order, as trees and without their annotations.
  [[nodiscard]] std::vector<Expression> axiom_trees() const;

  /// From reading it.
  [[nodiscard]] const std::vector<std::string>& warnings() const;

 private:
  friend struct Access;
  struct State;
  std::shared_ptr<const State> state_;
};

/// A call that is stopped returns what it has, and that is correct. Both callbacks run on the caller's thread.
struct Control {
  std::function<void(std::size_t done, std::size_t total)> progress{};  ///< After each name that goes.
  std::function<bool()> cancel{};  ///< Asked many times a second; true stops the work.
  double time_limit = 0;           ///< In seconds; 0 for none.
  unsigned threads = 0;            ///< 0 for one on each core. The result is the same for any number.
  double memory_limit = 0;         ///< In megabytes, for the peak of the whole process; 0 for none.
};

struct DerivationLine {
  std::size_t number;
  std::string clause;
  std::string rule;
  std::vector<std::size_t> parents{};
  std::string unsimplified{};  ///< What a substitution gave at first, if that is not the clause.
};

/// The input, a step, or a case of a step.
struct DerivationStep {
  std::string heading;
  std::vector<DerivationLine> lines{};
};

/// It is empty unless a trace was asked for.
class Derivation {
 public:
  [[nodiscard]] std::vector<DerivationStep> steps() const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string latex() const;
  [[nodiscard]] std::string page() const;  ///< A file of HTML to step through.
  [[nodiscard]] std::string html() const;  ///< To stand inside another page. It has no script.

 private:
  friend struct Access;
  struct State;
  std::shared_ptr<const State> state_;
};

struct Statistics {
  std::int64_t work = 0;  ///< A count of small steps, which is the same on every machine.
  double seconds = 0;
  std::size_t names = 0;      ///< That were to go.
  std::size_t axioms_in = 0;  ///< Logical axioms, or formulas.
  std::size_t axioms_out = 0;
  std::map<std::string, std::size_t> rules{};  ///< For a rule that removes names, how many; else its conclusions.
};

enum class Method : std::uint8_t { Auto, Semantic, Uniform, Eli, Approximate };

/// What becomes of a name that cannot go. `Approximate` is only for an ontology.
enum class Leftover : std::uint8_t { Keep, Helper, Approximate, Fixpoint };

enum class Guarantee : std::uint8_t {
  Exact,         ///< The same models, up to the forgotten names and the helpers.
  Consequences,  ///< The same consequences over the kept names, in the logic that the result names.
  Sound,         ///< Every axiom follows from the input; consequences may be lost.
  Links,         ///< Every axiom follows from the input; the hierarchy and the links between kept classes are whole.
};

/// A name that waits for its turn.
struct Candidate {
  std::string_view iri;  ///< It lasts only as long as the call of the heuristic.
  bool is_role;
  std::int64_t positive;  ///< Its occurrences in the current clauses,
  std::int64_t negative;
  std::int64_t size;  ///< and how many symbols those clauses have together.
};

/// A name is an IRI, a CURIE, a local name or a label. One that the ontology lacks is an `Error`.
struct ForgetOptions {
  std::vector<std::string> forget{};  ///< Classes, properties and individuals.
  std::vector<std::string> keep{};    ///< If it has any, all other classes go, and all other roles if it has a role.
  bool forget_roles = false;          ///< All roles go that are not kept.
  Method method = Method::Auto;
  Leftover leftover = Leftover::Keep;
  unsigned depth = 2;   ///< At which an approximation cuts cycles.
  std::string order{};  ///< One of the heuristics of `elide forget --order`; if empty, its default.

  /// The caller's own heuristic, in the place of `order`: the lowest score goes first. It may be asked about a name
  /// many times.
  std::function<double(const Candidate&)> heuristic{};
  Control control{};

  /// The most symbols that one derived axiom may have; 0 for no bound. A name whose step would pass it is left.
  std::size_t max_axiom_size = 0;

  // These are the flags of `elide forget` with the same names.
  double forget_random = 0;  ///< In percent.
  std::uint64_t seed = 0;    ///< For that sample, and for the order `random`.
  std::string fragment{};
  bool inverses = false;
  unsigned backtrack = 100;
  double max_growth = 10;
  double patience = 1;
  bool strict_order = false;
  bool dsqel_rules = false;
  std::vector<std::string> without{};            ///< The rules of `--no-RULE`.
  std::map<std::string, std::int64_t> tuning{};  ///< The values of `--set`.
  bool trace = false;
  bool witnesses = false;  ///< For a theory.
};

enum class Cause : std::uint8_t { Cycle, TooLarge, TooDeep, NoRule, Stopped, OutsideLogic, TooCostly };

struct LeftName {
  std::string iri;
  Cause cause;
  std::vector<std::string> axioms{};  ///< Of the input, that the cause goes through.
  std::string helper{};               ///< The IRI that stands for it, under `Leftover::Helper`.
};

struct ForgetResult {
  Ontology ontology{};
  Method method = Method::Auto;  ///< The one that was used.
  Guarantee guarantee = Guarantee::Exact;
  std::string logic{};  ///< Such as "EL" or "ALCH", with `Guarantee::Consequences`.
  std::vector<LeftName> left{};
  std::vector<std::string> helpers{};  ///< The IRIs of the new names.
  std::vector<std::string> leaked{};   ///< Forgotten names whose label or IRI survives in some text.
  bool is_inconsistent = false;        ///< The input was found to be; false says nothing.
  bool was_stopped = false;
  bool links_kept = true;  ///< False if an approximation may have lost an inclusion or a link between kept classes.
  std::vector<std::string> bound{};  ///< The IRIs of the names that `Leftover::Fixpoint` has bound by μ or ν.
  Statistics statistics{};
  Derivation derivation{};
};

ForgetResult forget(const Ontology& ontology, const ForgetOptions& options);

/// The same, but if the ontology has no other copy it is used up, which saves time and memory.
ForgetResult forget_consuming(Ontology ontology, const ForgetOptions& options);

/// The first five add up to the list of terms. If no role is named, those that the slim uses stay.
struct SubsetOptions {
  std::vector<std::string> keep{};
  std::vector<std::string> subsets{};    ///< Tags.
  std::vector<std::string> branches{};   ///< Each with all below it.
  std::vector<std::string> ancestors{};  ///< Each with all above it.
  std::vector<std::string> prefixes{};
  std::vector<std::string> exclude{};
  std::vector<std::string> annotation_properties{};  ///< If it has any, no other stays.
  std::string ontology_iri{};                        ///< If empty, that of the input.
  std::string version_iri{};
  Control control{};  ///< Its `progress` is not called.
};

struct SubsetResult {
  Ontology ontology{};
  Guarantee guarantee = Guarantee::Links;  ///< Or else `Sound`.
  std::vector<std::string> unusable{};     ///< Then, the axioms that may matter and are beyond the reasoner.
  std::vector<std::string> warnings{};     ///< Such as of an obsolete term in the list.
  bool is_inconsistent = false;            ///< The input was found to be; false says nothing.
  bool was_stopped = false;
};

/// A slim: the terms with their hierarchy and their links, as plain axioms. An empty list is an `Error`.
SubsetResult subset(const Ontology& ontology, const SubsetOptions& options);
SubsetResult subset_consuming(Ontology ontology, const SubsetOptions& options);

/// The one with the superclasses, the one with the subclasses, and the smallest.
enum class ModuleKind : std::uint8_t { Bottom, Top, Star };

/// The locality module of the terms that `terms` lists. It adds warnings such as those of subset(). There is no partial
/// module, so `terms.control` does not stop it. An ontology that has no other copy is used up, here and in classify().
Ontology locality_module(Ontology ontology, const SubsetOptions& terms, ModuleKind kind,
                         std::vector<std::string>& warnings);

enum class Answer : std::uint8_t { No, Yes, Unknown };

/// Does every logical axiom of `goals` follow?
Answer entails(const Ontology& ontology, const Ontology& goals, const Control& control = {});
Answer is_consistent(const Ontology& ontology, const Control& control = {});

struct ClassifyOptions {
  bool types = false;  ///< Add the direct types of the individuals.
  Control control{};   ///< Its progress counts classes and individuals.
};

struct Hierarchy {
  Ontology ontology{};  ///< Direct inclusions, equivalent and unsatisfiable classes, and the labels.
  std::vector<std::string> unsatisfiable{};
  std::vector<std::string> incomplete{};  ///< The IRIs of the names about which more may follow.
  bool is_inconsistent = false;
  bool was_stopped = false;
};

Hierarchy classify(Ontology ontology, const ClassifyOptions& options = {});

/// An axiom that follows from one version, and perhaps not from the other.
struct Witness {
  std::string axiom;
  bool is_explicit;                   ///< Its version states it.
  bool is_confirmed;                  ///< It has only shared names, and was shown not to follow from the other version.
  std::vector<std::string> causes{};  ///< Axioms of its version that it follows from.
};

struct DiffOptions {
  std::vector<std::string> signature{};  ///< If it has any, only these names count.
  Control control{};
};

struct Difference {
  Answer differs = Answer::Unknown;  ///< `No` only if that was shown.
  bool is_conservative_extension = false;
  std::vector<Witness> gained{};
  std::vector<Witness> lost{};
  bool was_stopped = false;
};

Difference diff(const Ontology& old_version, const Ontology& new_version, const DiffOptions& options = {});

struct VerifyOptions {
  std::vector<std::string> forget{};  ///< The names that were to go. If it has none, those that the result lacks.
  Guarantee guarantee = Guarantee::Consequences;  ///< What is checked. `Exact` is checked as `Consequences`.
  Control control{};
};

struct Verification {
  Answer passes = Answer::Unknown;
  std::vector<std::string> not_entailed{};  ///< Axioms of the result that do not follow from the original.
  std::vector<std::string> lost{};          ///< Axioms that follow from the original, and not from the result.
  std::vector<std::string> still_there{};   ///< The IRIs of names that were to go.
  std::vector<std::string> unchecked{};     ///< Axioms that were not decided, and names about which more may be lost.
  bool was_stopped = false;
};

/// Checks a result with the reasoner alone, as `elide verify` does.
Verification verify(const Ontology& original, const Ontology& result, const VerifyOptions& options = {});

/// A first-order problem, from TPTP or from a problem file that begins with `logic first-order`. It never changes, and
/// is cheap to copy; but the files that TPTP includes are read at each use.
class Theory {
 public:
  /// With no formula.
  Theory();
  static Theory load(const std::string& path);
  static Theory parse(std::string text);

  /// The syntax is tptp, dl or latex. Otherwise these are as for an ontology.
  std::vector<std::string> save(const std::string& path, const std::string& syntax = {}) const;
  [[nodiscard]] std::string text(const std::string& syntax, std::vector<std::string>& warnings) const;

  /// The axioms, in the notation of textbooks.
  [[nodiscard]] const std::vector<std::string>& formulas() const;
  [[nodiscard]] const std::vector<std::string>& predicates() const;
  [[nodiscard]] const std::vector<std::string>& warnings() const;

 private:
  friend struct Access;
  struct State;
  std::shared_ptr<const State> state_;
};

/// The theory has the same models as the input, up to the predicates that went and the helpers.
struct EliminationResult {
  Theory theory{};
  std::vector<LeftName> left{};                    ///< A predicate's name stands in the place of an IRI.
  std::map<std::string, std::string> witnesses{};  ///< A definition for each predicate that the rules give one for.
  std::vector<std::string> warnings{};
  bool is_inconsistent = false;
  bool was_stopped = false;
  Statistics statistics{};
  Derivation derivation{};
};

/// Eliminates the predicate quantifiers and the listed predicates; with no list, those that the problem lists itself.
/// It also does what else the problem asks for, such as circumscription. An option for ontologies only is an `Error`.
EliminationResult eliminate(const Theory& theory, const ForgetOptions& options = {});

struct CorrespondOptions {
  bool fixpoint = false;  ///< The condition may have fixpoints, if no first-order one is found.
  bool trace = false;
  Control control{};
};

/// The three texts are empty if no condition was found, which does not prove that there is none.
struct FrameCondition {
  std::string text{};
  std::string tptp{};
  std::string latex{};
  std::vector<std::string> warnings{};
  bool was_stopped = false;
  Derivation derivation{};
};

/// The condition under which a modal formula, such as `[]p -> p`, is valid on a frame.
FrameCondition correspond(const std::string& formula, const CorrespondOptions& options = {});

}  // namespace elide::v1

#pragma GCC visibility pop

#ifndef ELIDE_INTERNAL
namespace elide {
using namespace v1;
}
#endif
