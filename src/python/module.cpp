/// `elide._core`: the public header for Python. Options come as dictionaries and results go back as dictionaries, which
/// the package's Python files turn into keywords and classes.
#include <array>
#include <atomic>
#include <chrono>
#include <exception>
#include <span>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "src/elide/elide.hpp"

namespace elide::v1 {
namespace {

namespace py = pybind11;
using namespace py::literals;
using Texts = std::vector<std::string>;

// The names of the enumerators, in their order.
using Words = std::span<const char* const>;
constexpr std::array methods{"auto", "semantic", "uniform", "eli", "approximate"};
constexpr std::array leftovers{"keep", "helper", "approximate", "fixpoint"};
constexpr std::array guarantees{"exact", "consequences", "sound", "links"};
constexpr std::array causes{"cycle", "too-large", "too-deep", "no-rule", "interrupted", "outside-logic", "too-costly"};
constexpr std::array answers{"no", "yes", "unknown"};
constexpr std::array module_kinds{"bot", "top", "star"};

template <class Enum>
const char* word_for(Words words, Enum value) {
  return words[static_cast<std::size_t>(value)];
}

/// Leaves the target as it is if there is no such option.
template <class Value>
void read(const py::dict& options, const char* key, Value& target) {
  if (!options.contains(key) || options[key].is_none()) return;
  try {
    target = options[key].cast<Value>();
  } catch (const py::cast_error&) {
    throw py::type_error(std::string(key) + " cannot be " + py::repr(options[key]).cast<std::string>());
  }
}

template <class Enum>
void read(const py::dict& options, const char* key, Words words, Enum& target) {
  std::string given = word_for(words, target);
  read(options, key, given);
  std::string known;
  for (std::size_t at = 0; at < words.size(); ++at) {
    target = static_cast<Enum>(at);
    if (given == words[at]) return;
    known.append(known.empty() ? "" : ", ").append(words[at]);
  }
  throw py::value_error(std::string(key) + " must be one of " + known + ", not '" + given + "'");
}

/// One call of the library, during which other Python threads run. An exception from a callback or from a signal's
/// handler, such as Ctrl-C's, stops the work and is raised when that has ended.
class Call {
 public:
  explicit Call(py::dict options) : options_(std::move(options)) {}

  Control control() {
    Control made{.cancel = [this] { return should_stop(); }};
    read(options_, "time_limit", made.time_limit);
    read(options_, "memory_limit", made.memory_limit);
    read(options_, "threads", made.threads);
    // The library takes 0 for no limit.
    for (const char* key : {"time_limit", "memory_limit"}) {
      double limit = 1;
      read(options_, key, limit);
      if (!(limit > 0)) throw py::value_error(std::string(key) + " must be above 0, or None");
    }
    if (has_callback("progress")) {
      made.progress = [this](std::size_t done, std::size_t total) {
        in_python([&] { options_["progress"](done, total); });
      };
    }
    return made;
  }

  std::function<double(const Candidate&)> heuristic() {
    if (!has_callback("heuristic")) return {};
    return [this](const Candidate& name) {
      double score = 0;
      in_python([&] {
        score = options_["heuristic"](name.iri, name.is_role, name.positive, name.negative, name.size).cast<double>();
      });
      return score;
    };
  }

  template <class Work>
  auto run(Work work) {
    auto result = [&] {
      const py::gil_scoped_release unlocked;
      return work();
    }();
    if (failure_) std::rethrow_exception(failure_);
    return result;
  }

 private:
  using Clock = std::chrono::steady_clock;

  /// Taking the lock can mean a wait for another thread, so signals are not looked for at each chance.
  static constexpr std::chrono::milliseconds between_signal_checks{50};

  [[nodiscard]] bool has_callback(const char* key) const { return options_.contains(key) && !options_[key].is_none(); }

  void in_python(const std::function<void()>& work) {
    if (has_failed_) return;
    const py::gil_scoped_acquire locked;
    try {
      work();
    } catch (...) {
      failure_ = std::current_exception();
      has_failed_ = true;
    }
  }

  bool should_stop() {
    if (Clock::now() >= next_signal_check_.load()) {
      next_signal_check_ = Clock::now() + between_signal_checks;
      in_python([] {
        if (PyErr_CheckSignals() != 0) throw py::error_already_set();
      });
    }
    return has_failed_;
  }

  py::dict options_;
  std::exception_ptr failure_;
  std::atomic<bool> has_failed_ = false;
  std::atomic<Clock::time_point> next_signal_check_ = Clock::now() + between_signal_checks;
};

ForgetOptions forget_options(const py::dict& given, Call& call) {
  ForgetOptions options{.heuristic = call.heuristic(), .control = call.control()};
  read(given, "forget", options.forget);
  read(given, "keep", options.keep);
  read(given, "forget_roles", options.forget_roles);
  read(given, "method", methods, options.method);
  read(given, "leftover", leftovers, options.leftover);
  read(given, "depth", options.depth);
  read(given, "order", options.order);
  read(given, "forget_random", options.forget_random);
  read(given, "seed", options.seed);
  read(given, "fragment", options.fragment);
  read(given, "inverses", options.inverses);
  read(given, "backtrack", options.backtrack);
  read(given, "max_growth", options.max_growth);
  read(given, "max_axiom_size", options.max_axiom_size);
  read(given, "patience", options.patience);
  read(given, "strict_order", options.strict_order);
  read(given, "dsqel_rules", options.dsqel_rules);
  read(given, "without", options.without);
  read(given, "tuning", options.tuning);
  read(given, "trace", options.trace);
  read(given, "witnesses", options.witnesses);
  return options;
}

SubsetOptions subset_options(const py::dict& given, Call& call) {
  SubsetOptions options{.control = call.control()};
  read(given, "keep", options.keep);
  read(given, "subsets", options.subsets);
  read(given, "branches", options.branches);
  read(given, "ancestors", options.ancestors);
  read(given, "prefixes", options.prefixes);
  read(given, "exclude", options.exclude);
  read(given, "annotation_properties", options.annotation_properties);
  read(given, "ontology_iri", options.ontology_iri);
  read(given, "version_iri", options.version_iri);
  return options;
}

template <class Value>
py::list list_of(const std::vector<Value>& values, py::object (*convert)(const Value&)) {
  py::list list;
  for (const Value& value : values) list.append(convert(value));
  return list;
}

py::object tree_fields(const Expression& tree) {
  return py::make_tuple(tree.kind, tree.value, list_of(tree.parts, tree_fields));
}

py::object left_fields(const LeftName& left) {
  return py::dict("name"_a = left.iri, "cause"_a = word_for(causes, left.cause), "axioms"_a = left.axioms,
                  "helper"_a = left.helper);
}

py::object line_fields(const DerivationLine& line) {
  return py::dict("number"_a = line.number, "clause"_a = line.clause, "rule"_a = line.rule, "parents"_a = line.parents,
                  "unsimplified"_a = line.unsimplified);
}

py::object step_fields(const DerivationStep& step) {
  return py::make_tuple(step.heading, list_of(step.lines, line_fields));
}

py::object witness_fields(const Witness& witness) {
  return py::dict("axiom"_a = witness.axiom, "is_explicit"_a = witness.is_explicit,
                  "is_confirmed"_a = witness.is_confirmed, "causes"_a = witness.causes);
}

py::dict statistics_fields(const Statistics& figures) {
  return py::dict("work"_a = figures.work, "seconds"_a = figures.seconds, "names"_a = figures.names,
                  "axioms_in"_a = figures.axioms_in, "axioms_out"_a = figures.axioms_out, "rules"_a = figures.rules);
}

/// With `is_last_use`, Python has loaded the ontology for this call alone, and it is used up.
Ontology given_up_or_shared(Ontology& ontology, bool is_last_use) {
  return is_last_use ? std::exchange(ontology, Ontology()) : ontology;
}

py::dict call_forget(Ontology& ontology, bool is_last_use, const py::dict& given) {
  Call call(given);
  const ForgetOptions options = forget_options(given, call);
  const ForgetResult result =
      call.run([&] { return forget_consuming(given_up_or_shared(ontology, is_last_use), options); });
  return py::dict("ontology"_a = result.ontology, "method"_a = word_for(methods, result.method),
                  "guarantee"_a = word_for(guarantees, result.guarantee), "logic"_a = result.logic,
                  "left"_a = list_of(result.left, left_fields), "helpers"_a = result.helpers, "bound"_a = result.bound,
                  "leaked"_a = result.leaked, "is_inconsistent"_a = result.is_inconsistent,
                  "was_stopped"_a = result.was_stopped, "links_kept"_a = result.links_kept,
                  "statistics"_a = statistics_fields(result.statistics), "derivation"_a = result.derivation);
}

py::dict call_eliminate(const Theory& theory, const py::dict& given) {
  Call call(given);
  const ForgetOptions options = forget_options(given, call);
  const EliminationResult result = call.run([&] { return eliminate(theory, options); });
  return py::dict("theory"_a = result.theory, "left"_a = list_of(result.left, left_fields),
                  "witnesses"_a = result.witnesses, "warnings"_a = result.warnings,
                  "is_inconsistent"_a = result.is_inconsistent, "was_stopped"_a = result.was_stopped,
                  "statistics"_a = statistics_fields(result.statistics), "derivation"_a = result.derivation);
}

py::dict call_subset(Ontology& ontology, bool is_last_use, const py::dict& given) {
  Call call(given);
  const SubsetOptions options = subset_options(given, call);
  const SubsetResult result =
      call.run([&] { return subset_consuming(given_up_or_shared(ontology, is_last_use), options); });
  return py::dict("ontology"_a = result.ontology, "guarantee"_a = word_for(guarantees, result.guarantee),
                  "unusable"_a = result.unusable, "warnings"_a = result.warnings,
                  "is_inconsistent"_a = result.is_inconsistent, "was_stopped"_a = result.was_stopped);
}

py::dict call_module(Ontology& ontology, bool is_last_use, const py::dict& given) {
  Call call(given);
  const SubsetOptions options = subset_options(given, call);
  ModuleKind kind = ModuleKind::Star;
  read(given, "kind", module_kinds, kind);
  Texts warnings;
  const Ontology part =
      call.run([&] { return locality_module(given_up_or_shared(ontology, is_last_use), options, kind, warnings); });
  return py::dict("ontology"_a = part, "warnings"_a = warnings);
}

py::dict call_classify(Ontology& ontology, bool is_last_use, const py::dict& given) {
  Call call(given);
  ClassifyOptions options{.control = call.control()};
  read(given, "types", options.types);
  const Hierarchy result = call.run([&] { return classify(given_up_or_shared(ontology, is_last_use), options); });
  return py::dict("ontology"_a = result.ontology, "unsatisfiable"_a = result.unsatisfiable,
                  "incomplete"_a = result.incomplete, "is_inconsistent"_a = result.is_inconsistent,
                  "was_stopped"_a = result.was_stopped);
}

const char* call_entails(const Ontology& ontology, const Ontology& goals, const py::dict& given) {
  Call call(given);
  const Control control = call.control();
  return word_for(answers, call.run([&] { return entails(ontology, goals, control); }));
}

const char* call_is_consistent(const Ontology& ontology, const py::dict& given) {
  Call call(given);
  const Control control = call.control();
  return word_for(answers, call.run([&] { return is_consistent(ontology, control); }));
}

py::dict call_diff(const Ontology& old_version, const Ontology& new_version, const py::dict& given) {
  Call call(given);
  DiffOptions options{.control = call.control()};
  read(given, "signature", options.signature);
  const Difference result = call.run([&] { return diff(old_version, new_version, options); });
  return py::dict("differs"_a = word_for(answers, result.differs),
                  "is_conservative_extension"_a = result.is_conservative_extension,
                  "gained"_a = list_of(result.gained, witness_fields), "lost"_a = list_of(result.lost, witness_fields),
                  "was_stopped"_a = result.was_stopped);
}

py::dict call_verify(const Ontology& original, const Ontology& made, const py::dict& given) {
  Call call(given);
  VerifyOptions options{.control = call.control()};
  read(given, "forget", options.forget);
  read(given, "guarantee", guarantees, options.guarantee);
  const Verification result = call.run([&] { return verify(original, made, options); });
  return py::dict("passes"_a = word_for(answers, result.passes), "not_entailed"_a = result.not_entailed,
                  "lost"_a = result.lost, "still_there"_a = result.still_there, "unchecked"_a = result.unchecked,
                  "was_stopped"_a = result.was_stopped);
}

py::dict call_correspond(const std::string& formula, const py::dict& given) {
  Call call(given);
  CorrespondOptions options{.control = call.control()};
  read(given, "fixpoint", options.fixpoint);
  read(given, "trace", options.trace);
  const FrameCondition result = call.run([&] { return correspond(formula, options); });
  return py::dict("text"_a = result.text, "tptp"_a = result.tptp, "latex"_a = result.latex,
                  "warnings"_a = result.warnings, "was_stopped"_a = result.was_stopped,
                  "derivation"_a = result.derivation);
}

template <class Document>
std::pair<std::string, Texts> text_and_warnings(const Document& document, const std::string& syntax) {
  Texts warnings;
  std::string text = document.text(syntax, warnings);
  return {std::move(text), std::move(warnings)};
}

Ontology read_ontology(std::string source, bool is_path, std::string syntax, bool follow_imports, std::string catalog,
                       bool strict) {
  const LoadOptions options{
      .syntax = std::move(syntax), .follow_imports = follow_imports, .catalog = std::move(catalog), .strict = strict};
  return is_path ? Ontology::load(source, options) : Ontology::parse(std::move(source), options);
}

void raise_in_python(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(std::move(thrown));
  } catch (const Error& error) {
    const py::object type = py::module_::import("elide").attr(error.is_system_error ? "FileError" : "Error");
    PyErr_SetObject(type.ptr(), type(error.what(), error.file, error.line, error.column).ptr());
  }
}

void define_module(py::module_& core) {
  const py::call_guard<py::gil_scoped_release> unlocked;
  py::register_local_exception_translator(raise_in_python);
  py::class_<Ontology>(core, "Ontology")
      .def("save", &Ontology::save, unlocked)
      .def("text", text_and_warnings<Ontology>, unlocked)
      .def("classes", &Ontology::classes, unlocked)
      .def("roles", &Ontology::roles, unlocked)
      .def("axioms", &Ontology::axioms, unlocked)
      .def("axiom_trees", [](const Ontology& ontology) { return list_of(ontology.axiom_trees(), tree_fields); })
      .def("warnings", &Ontology::warnings);
  py::class_<Theory>(core, "Theory")
      .def("save", &Theory::save, unlocked)
      .def("text", text_and_warnings<Theory>, unlocked)
      .def("formulas", &Theory::formulas)
      .def("predicates", &Theory::predicates)
      .def("warnings", &Theory::warnings);
  py::class_<Derivation>(core, "Derivation")
      .def("steps", [](const Derivation& derivation) { return list_of(derivation.steps(), step_fields); })
      .def("text", &Derivation::text)
      .def("latex", &Derivation::latex)
      .def("page", &Derivation::page)
      .def("html", &Derivation::html);
  core.def("version", version)
      .def("read_ontology", read_ontology, unlocked)
      .def("load_theory", Theory::load, unlocked)
      .def("parse_theory", Theory::parse, unlocked)
      .def("forget", call_forget)
      .def("eliminate", call_eliminate)
      .def("subset", call_subset)
      .def("module", call_module)
      .def("classify", call_classify)
      .def("entails", call_entails)
      .def("is_consistent", call_is_consistent)
      .def("diff", call_diff)
      .def("verify", call_verify)
      .def("correspond", call_correspond);
}

}  // namespace
}  // namespace elide::v1

PYBIND11_MODULE(_core, core) { elide::v1::define_module(core); }
