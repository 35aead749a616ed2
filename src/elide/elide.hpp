/// Elide as a library: load an ontology, cut a slim, forget names, compare two versions, ask what follows, and save.
///
///     elide::Ontology whole = elide::Ontology::load("go.obo");
///     elide::SubsetResult part = elide::subset(whole, {.keep = {"GO:0008150", "cell cycle"}});
///     part.ontology.save("slim.owl");
///
/// This is the only public header. Later releases may add enumerators, and fields at the end of a struct. Nothing is
/// global, so any of these may be called from several threads at once. Bad input and failed output throw `Error`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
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
};

struct LoadOptions {
  std::string syntax{};        ///< dl, ofn, owl, owx, ttl, omn, obo, json or nt. If empty, the content decides.
  bool follow_imports = true;  ///< Through local files only.
  std::string catalog{};       ///< If empty, the catalog-v001.xml beside the file.
  bool strict = false;         ///< Triples that map to no axiom are an error.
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
};

enum class Method : std::uint8_t { Auto, Semantic, Uniform, Eli, Approximate };

/// What becomes of a name that cannot go.
enum class Leftover : std::uint8_t { Keep, Helper, Approximate, Fixpoint };

enum class Guarantee : std::uint8_t {
  Exact,         ///< The same models, up to the forgotten names and the helpers.
  Consequences,  ///< The same consequences over the kept names, in the logic that the result names.
  Sound,         ///< Every axiom follows from the input; consequences may be lost.
  Links,         ///< Every axiom follows from the input; the hierarchy and the links between kept classes are whole.
};

/// A name that waits for its turn.
struct Candidate {
  std::string_view iri;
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

  /// The caller's own heuristic, in the place of `order`: the lowest score goes first. It is asked again whenever the
  /// clauses of a name have changed.
  std::function<double(const Candidate&)> heuristic{};
  Control control{};

  /// The most symbols that one derived axiom may have; 0 for no bound. A name whose step would pass it is left.
  std::size_t max_axiom_size = 0;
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
};

ForgetResult forget(const Ontology& ontology, const ForgetOptions& options);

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

Hierarchy classify(const Ontology& ontology, const ClassifyOptions& options = {});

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

}  // namespace elide::v1

#pragma GCC visibility pop

#ifndef ELIDE_INTERNAL
namespace elide {
using namespace v1;
}
#endif
